// What `montgomery` adds to `__Type`.

impl __Type {
    /// The value times `2^(64·WORDS)`, below the modulus, as little-endian words. On 64-bit targets it is a copy.
    #[inline(always)]
    #[must_use]
    pub const fn to_montgomery_words(&self) -> [u64; arithmetic::WORDS] {
        arithmetic::kernel::to_montgomery(&self.limbs)
    }

    /// Undoes [`to_montgomery_words`](Self::to_montgomery_words).
    ///
    /// The words must be below the modulus, or later results may be wrong.
    ///
    /// # Panics
    ///
    /// If they are not, in a debug build.
    #[inline(always)]
    #[must_use]
    pub const fn from_montgomery_words(values: &[u64; arithmetic::WORDS]) -> Self {
        ::core::debug_assert!(arithmetic::is_canonical(values) == 1, "the words are not below the modulus");
        Self { limbs: arithmetic::kernel::from_montgomery(values) }
    }
}

const _: () = _ = (__Type::to_montgomery_words, __Type::from_montgomery_words);
