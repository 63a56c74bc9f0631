// The methods of an extension of a field.

impl arithmetic::FieldLevel for __Extension {
    const MAPS: &'static [fn(&Self) -> Self] = __MAPS;

    #[inline(always)]
    fn inverted(&self) -> Self {
        Self::__invert_or_zero(self)
    }
}

impl __Extension {
    /// The inverse, or `None` for zero. The time reveals only which.
    #[inline]
    #[must_use]
    pub fn invert(&self) -> Option<Self> {
        arithmetic::level_if(arithmetic::level_invert(self))
    }

    /// The inverse, or zero for zero.
    #[inline]
    #[must_use]
    pub fn invert_or_zero(&self) -> Self {
        Self::__invert_or_zero(self)
    }

    /// Replaces each of `values` by its [`invert_or_zero`](Self::invert_or_zero), for about three products each.
    #[inline]
    pub fn batch_invert(values: &mut [Self]) {
        arithmetic::level_batch_invert(values);
    }

    /// One of the square roots, or `None` if there is none. The time reveals only which.
    #[inline]
    #[must_use]
    pub fn sqrt(&self) -> Option<Self> {
        arithmetic::level_if(arithmetic::level_sqrt(self))
    }

    /// `self` to the power `p^exponent`. The exponent is public.
    #[inline]
    #[must_use]
    pub fn frobenius(&self, exponent: usize) -> Self {
        arithmetic::frobenius(self, exponent)
    }

    /// The product of the conjugates of `self` over the level below.
    #[inline]
    #[must_use]
    pub fn norm(&self) -> __Below {
        Self::__norm(self)
    }
}

const _: () = {
    _ = (__Extension::invert, __Extension::invert_or_zero, __Extension::batch_invert, __Extension::sqrt);
    _ = (__Extension::frobenius, __Extension::norm);
};
