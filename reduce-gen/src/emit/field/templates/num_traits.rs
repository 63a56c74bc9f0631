// The traits of the `num-traits` crate, but for `Pow`.

impl ::num_traits::Zero for __Type {
    #[inline]
    fn zero() -> Self {
        Self::ZERO
    }

    #[inline]
    fn is_zero(&self) -> bool {
        Self::is_zero(self)
    }
}

impl ::num_traits::One for __Type {
    #[inline]
    fn one() -> Self {
        Self::ONE
    }
}

impl ::num_traits::Inv for __Type {
    type Output = Self;

    /// It panics if there is no inverse.
    #[inline]
    #[track_caller]
    fn inv(self) -> Self {
        Self { limbs: arithmetic::reciprocal(&self.limbs) }
    }
}

impl ::num_traits::Inv for &__Type {
    type Output = __Type;

    /// It panics if there is no inverse.
    #[inline]
    #[track_caller]
    fn inv(self) -> __Type {
        ::num_traits::Inv::inv(*self)
    }
}
