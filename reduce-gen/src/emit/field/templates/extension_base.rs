// The lowest level of every tower.

impl arithmetic::Level for __Type {
    const DIMENSION: usize = 1;
    const NOTHING: Self = Self::ZERO;
    const UNIT: Self = Self::ONE;

    #[inline(always)]
    fn visit(&mut self, other: &Self, f: &mut impl ::core::ops::FnMut(&mut arithmetic::Element, &arithmetic::Element)) {
        f(&mut self.limbs, &other.limbs);
    }

    #[inline(always)]
    fn squared(&self) -> Self {
        Self::square(self)
    }
}

const _: () = _ = <__Type as arithmetic::Level>::DIMENSION;
