impl __Extension {
    /// `self` with the other root of the polynomial in the place of its letter.
    #[inline]
    #[must_use]
    pub fn conjugate(&self) -> Self {
        Self::__conjugate(self)
    }
}

const _: () = _ = __Extension::conjugate;
