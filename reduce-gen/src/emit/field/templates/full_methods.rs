// What `full` adds to `__Type`.

impl __Type {
    /// The modulus, in hex after `0x`.
    pub const MODULUS: &'static str = arithmetic::MODULUS_HEX;
    /// The modulus in little-endian words. They are as many as an element's, unless it is a power of `2^64`.
    pub const MODULUS_WORDS: [u64; arithmetic::MODULUS.len()] = arithmetic::MODULUS;
    /// How many 64-bit words the largest element takes.
    pub const WORDS: usize = arithmetic::WORDS;
    /// Two.
    pub const TWO: Self = Self::from_u64(2);
    /// The largest element.
    pub const MINUS_ONE: Self = Self { limbs: arithmetic::import(&arithmetic::MAX) };

    /// The value, which is below the modulus, as little-endian words.
    #[inline]
    #[must_use]
    pub const fn to_words(&self) -> [u64; arithmetic::WORDS] {
        arithmetic::to_words(&self.limbs)
    }

    /// The element with these little-endian words, or `None` if they are not below the modulus.
    #[inline]
    #[must_use]
    pub const fn from_words(values: &[u64; arithmetic::WORDS]) -> Option<Self> {
        if_it_exists(arithmetic::from_words(values))
    }

    /// The number with these little-endian words, of any length, reduced.
    #[inline]
    #[must_use]
    pub const fn from_words_reduced(values: &[u64]) -> Self {
        Self { limbs: arithmetic::from_words_reduced(values) }
    }

    /// The number with these big-endian bytes, of any length, reduced.
    #[must_use]
    pub fn from_be_bytes_reduced(bytes: &[u8]) -> Self {
        Self { limbs: arithmetic::from_be_bytes_reduced(bytes) }
    }

    /// Whether the value, which is below the modulus, is odd.
    #[inline]
    #[must_use]
    pub fn is_odd(&self) -> bool {
        arithmetic::is_odd(&self.limbs)
    }

    /// `self + other`, in `const`.
    #[inline]
    #[must_use]
    pub const fn const_add(self, other: Self) -> Self {
        Self { limbs: arithmetic::const_add(&self.limbs, &other.limbs) }
    }

    /// `self - other`, in `const`.
    #[inline]
    #[must_use]
    pub const fn const_sub(self, other: Self) -> Self {
        Self { limbs: arithmetic::const_sub(&self.limbs, &other.limbs) }
    }

    /// `self * other`, in `const`.
    #[inline]
    #[must_use]
    pub const fn const_mul(self, other: Self) -> Self {
        Self { limbs: arithmetic::const_mul(&self.limbs, &other.limbs) }
    }

    /// `-self`, in `const`.
    #[inline]
    #[must_use]
    pub const fn const_neg(self) -> Self {
        Self::ZERO.const_sub(self)
    }

    /// [`pow_u64`](Self::pow_u64), in `const`. It takes 128 products, so build a table of powers with `const_mul`.
    #[must_use]
    pub const fn const_pow(self, exponent: u64) -> Self {
        Self { limbs: arithmetic::const_pow(&self.limbs, exponent) }
    }

    /// [`invert`](Self::invert), in `const`.
    #[must_use]
    pub const fn const_invert(self) -> Option<Self> {
        if_it_exists(arithmetic::const_invert(&self.limbs))
    }

    /// `self` to a power, which need not be public.
    #[inline]
    #[must_use]
    pub fn pow_u64(&self, exponent: u64) -> Self {
        self.pow(&[exponent])
    }

    /// `self` to a public power, given in little-endian words. A short one takes little time.
    #[inline]
    #[must_use]
    pub fn pow_vartime(&self, exponent: impl ::core::convert::AsRef<[u64]>) -> Self {
        Self { limbs: arithmetic::pow(&self.limbs, exponent.as_ref(), true) }
    }

    /// The inverse of a public value, or `None` if there is none.
    #[must_use]
    pub fn invert_vartime(&self) -> Option<Self> {
        if_it_exists(arithmetic::invert_vartime(&self.limbs))
    }
}

const _: () = {
    _ = (__Type::MODULUS, __Type::MODULUS_WORDS, __Type::WORDS, __Type::TWO, __Type::MINUS_ONE);
    _ = (__Type::to_words, __Type::from_words, __Type::from_words_reduced, __Type::from_be_bytes_reduced);
    _ = (__Type::const_add, __Type::const_mul, __Type::const_neg, __Type::const_pow, __Type::const_invert);
    _ = (__Type::is_odd, __Type::pow_u64, __Type::invert_vartime, |value: __Type| value.pow_vartime([]));
};

impl ::core::cmp::Ord for __Type {
    /// By the values, which are below the modulus.
    #[inline]
    fn cmp(&self, other: &Self) -> ::core::cmp::Ordering {
        arithmetic::compare(&self.limbs, &other.limbs)
    }
}

impl ::core::cmp::PartialOrd for __Type {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<::core::cmp::Ordering> {
        Some(::core::cmp::Ord::cmp(self, other))
    }

    // The defaults would branch on the `Ordering`.
    #[inline]
    fn lt(&self, other: &Self) -> bool {
        arithmetic::is_less(&self.limbs, &other.limbs, true)
    }

    #[inline]
    fn gt(&self, other: &Self) -> bool {
        other < self
    }

    #[inline]
    fn le(&self, other: &Self) -> bool {
        arithmetic::is_less(&other.limbs, &self.limbs, false)
    }

    #[inline]
    fn ge(&self, other: &Self) -> bool {
        other <= self
    }
}

impl ::core::str::FromStr for __Type {
    type Err = num::ParseIntError;

    /// Reads a number below the modulus, in decimal or in hex after `0x`, perhaps after a sign.
    ///
    /// From 16 bytes, `2 * BYTES` digits that start with a zero look like padded hex, so without `0x` they are an
    /// `InvalidDigit`.
    fn from_str(text: &str) -> Result<Self, Self::Err> {
        arithmetic::parse_signed(text.as_bytes()).map(|value| Self { limbs: value })
    }
}

impl fmt::Debug for __Type {
    /// `0x`, and two hex digits for each byte.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        ::core::write!(f, "{:#01$x}", self, 2 * arithmetic::BYTES + 2)
    }
}
