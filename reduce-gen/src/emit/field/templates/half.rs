impl __Type {
    /// `self / 2`.
    #[inline]
    #[must_use]
    pub fn half(&self) -> Self {
        *self * const { Self { limbs: arithmetic::import(&arithmetic::TWO_INV) } }
    }
}

const _: () = _ = __Type::half;
