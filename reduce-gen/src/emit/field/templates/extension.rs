// The public methods and traits of `__Extension`, whose `__DEGREE` coefficients are each a `__Below`.

impl __Extension {
    /// Zero.
    pub const ZERO: Self = Self([__Below::ZERO; __DEGREE]);
    /// One.
    pub const ONE: Self = {
        let mut value = Self::ZERO;
        value.0[0] = __Below::ONE;
        value
    };
    /// The degree over the level below.
    pub const DEGREE: usize = __DEGREE;
    /// The length of an element's byte encoding.
    pub const BYTES: usize = __DEGREE * __Below::BYTES;

    /// The element whose coefficients have these little-endian bytes, from the lowest, or `None` if one is not below
    /// the modulus.
    #[inline]
    #[must_use]
    pub fn from_le_bytes(bytes: &[u8; __Extension::BYTES]) -> Option<Self> {
        arithmetic::level_if(arithmetic::level_from_bytes(bytes))
    }

    /// The little-endian bytes of each coefficient, from the lowest.
    #[inline]
    #[must_use]
    pub fn to_le_bytes(&self) -> [u8; __Extension::BYTES] {
        arithmetic::level_to_bytes(self)
    }

    /// Whether this is zero.
    #[inline]
    #[must_use]
    pub fn is_zero(&self) -> bool {
        arithmetic::is_set(arithmetic::level_is_zero(self))
    }

    /// `self * self`, but faster.
    #[inline(always)]
    #[must_use]
    pub fn square(&self) -> Self {
        Self::__square(self)
    }

    /// `self + self`.
    #[inline(always)]
    #[must_use]
    pub fn double(&self) -> Self {
        self + self
    }

    /// `self` to a power given in little-endian words. Their number is public, and their values need not be.
    #[inline]
    #[must_use]
    pub fn pow(&self, exponent: &[u64]) -> Self {
        arithmetic::level_pow(self, exponent)
    }

    /// `b` if `choice` is true, and `a` if not, with no branch.
    #[inline]
    #[must_use]
    pub fn select(a: &Self, b: &Self, choice: bool) -> Self {
        arithmetic::level_select(a, b, choice as u8)
    }

    /// Exchanges `a` and `b` if `choice` is true, with no branch.
    #[inline]
    pub fn swap(a: &mut Self, b: &mut Self, choice: bool) {
        (*a, *b) = (Self::select(a, b, choice), Self::select(b, a, choice));
    }
}

const _: () = {
    _ = (__Extension::DEGREE, __Extension::from_le_bytes, __Extension::to_le_bytes, __Extension::is_zero);
    _ = (__Extension::double, __Extension::pow, __Extension::swap);
};

impl arithmetic::Level for __Extension {
    const DIMENSION: usize = __DEGREE * <__Below as arithmetic::Level>::DIMENSION;
    const NOTHING: Self = Self::ZERO;
    const UNIT: Self = Self::ONE;

    #[inline]
    fn visit(&mut self, other: &Self, f: &mut impl ::core::ops::FnMut(&mut arithmetic::Element, &arithmetic::Element)) {
        for (a, b) in ::core::iter::zip(&mut self.0, &other.0) {
            arithmetic::Level::visit(a, b, f);
        }
    }

    #[inline(always)]
    fn squared(&self) -> Self {
        Self::square(self)
    }
}

impl ::core::marker::Copy for __Extension {}

impl ::core::clone::Clone for __Extension {
    #[inline]
    fn clone(&self) -> Self {
        *self
    }
}

impl ::core::default::Default for __Extension {
    #[inline]
    fn default() -> Self {
        Self::ZERO
    }
}

impl ::core::cmp::PartialEq for __Extension {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        arithmetic::is_set(arithmetic::level_equal(self, other))
    }
}

impl ::core::cmp::Eq for __Extension {}

impl hash::Hash for __Extension {
    fn hash<__H: hash::Hasher>(&self, other: &mut __H) {
        arithmetic::each_coordinate(self, |value| arithmetic::hash(value, other));
    }
}

impl fmt::Debug for __Extension {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple(::core::stringify!(__Extension)).field(&self.0).finish()
    }
}

impl ops::Neg for __Extension {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        -&self
    }
}
