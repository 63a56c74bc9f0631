// The methods of a `__Transform` that is a plan.

fn len() {}

impl __Transform {
    const __ROOT_OF_UNITY: arithmetic::Element = arithmetic::import(&__ROOT);

    /// A plan for `len` elements. Its tables take at most twice their memory.
    ///
    /// # Errors
    ///
    /// If `len` is no power of two, if the field has too few roots of unity for it, or if there is no memory.
    #[inline]
    pub fn new(len: usize) -> Result<Self, __Runtime::Error> {
        let value = arithmetic::transform::plan::<__Type, { 4 * ::core::mem::size_of::<__Type>() }>;
        Ok(Self { plan: value(len, __IS_NEGACYCLIC, Self::__ROOT_OF_UNITY, __ORDER)? })
    }

    /// How many elements it takes.
    #[inline]
    #[must_use]
    pub fn len(&self) -> usize {
        self.plan.len
    }

    /// Replaces the coefficients of a polynomial, lowest first, by its transform in bit-reversed order.
    ///
    /// # Panics
    ///
    /// If the slice has another length than the plan, before anything is written.
    #[inline]
    #[track_caller]
    pub fn forward(&self, values: &mut [__Type]) {
        let other = arithmetic::transform::tables_for(&self.plan, values.len(), __IS_NEGACYCLIC);
        arithmetic::transform::run_plan::<__Type, false>(self.plan.route, values, other);
    }

    /// Undoes [`Self::forward`], scaling included.
    ///
    /// # Panics
    ///
    /// If the slice has another length than the plan, before anything is written.
    #[inline]
    #[track_caller]
    pub fn inverse(&self, values: &mut [__Type]) {
        let other = arithmetic::transform::tables_for(&self.plan, values.len(), __IS_NEGACYCLIC);
        arithmetic::transform::run_plan::<__Type, true>(self.plan.route, values, other);
    }

    /// From the transforms of two polynomials, makes `a` that of their product.
    ///
    /// # Panics
    ///
    /// If a slice has another length than the plan, before anything is written.
    #[inline]
    #[track_caller]
    pub fn mul(&self, a: &mut [__Type], b: &[__Type]) {
        arithmetic::transform::tables_for(&self.plan, a.len(), __IS_NEGACYCLIC);
        let other = arithmetic::transform::tables_for(&self.plan, b.len(), __IS_NEGACYCLIC);
        arithmetic::transform::mul_plan(self.plan.route, a, b, other);
    }

    /// Takes a transform from bit-reversed order to natural order, or back.
    ///
    /// # Panics
    ///
    /// If the slice has another length than the plan, before anything is written.
    #[inline]
    #[track_caller]
    pub fn bit_reverse(&self, values: &mut [__Type]) {
        let other = arithmetic::transform::tables_for(&self.plan, values.len(), __IS_NEGACYCLIC);
        arithmetic::transform::bit_reverse(values, other.levels);
    }

    /// The whole product of two polynomials of any lengths, lowest coefficient first. It is empty if either is.
    ///
    /// # Errors
    ///
    /// If the field has too few roots of unity for the product's length, or if there is no memory.
    #[inline]
    pub fn convolve(a: &[__Type], b: &[__Type]) -> Result<__Runtime::transform::Vec<__Type>, __Runtime::Error> {
        arithmetic::transform::convolve(a, b, Self::__ROOT_OF_UNITY, __ORDER)
    }
}

impl ::core::clone::Clone for __Transform {
    #[inline]
    fn clone(&self) -> Self {
        Self { plan: ::core::clone::Clone::clone(&self.plan) }
    }
}

impl fmt::Debug for __Transform {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct(__NAME).field("len", &self.plan.len).finish()
    }
}

const _: () = {
    _ = (len, __Transform::new, __Transform::len, __Transform::forward, __Transform::inverse);
    _ = (__Transform::mul, __Transform::bit_reverse, __Transform::convolve);
};
