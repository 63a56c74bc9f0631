impl __Type {
    /// 0 for zero, 1 for any other square, and -1 for the rest. It costs about one inversion.
    #[must_use]
    pub fn legendre(&self) -> ::core::primitive::i8 {
        arithmetic::legendre(&self.limbs)
    }
}

const _: () = _ = __Type::legendre;
