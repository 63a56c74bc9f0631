// The methods of a `__Transform` with a fixed length.

#[inline(always)]
fn __tables(choice: bool) -> arithmetic::transform::Tables<'static> {
    arithmetic::transform::fixed_tables(__TABLES, choice, __LEVELS, __IS_NEGACYCLIC)
}

impl __Transform {
    /// How many elements it takes.
    pub const LEN: usize = __LEN;

    /// Replaces the coefficients of a polynomial, lowest first, by its transform in bit-reversed order.
    #[inline]
    pub fn forward(values: &mut [__Type; __LEN]) {
        arithmetic::transform::run_fixed::<__Type, __LEN, false>(values, __tables);
    }

    /// Undoes [`Self::forward`], scaling included.
    #[inline]
    pub fn inverse(values: &mut [__Type; __LEN]) {
        arithmetic::transform::run_fixed::<__Type, __LEN, true>(values, __tables);
    }

    /// From the transforms of two polynomials, makes `a` that of their product.
    #[inline]
    pub fn mul(a: &mut [__Type; __LEN], b: &[__Type; __LEN]) {
        arithmetic::transform::mul_fixed(a, b, __tables);
    }

    /// Takes a transform from bit-reversed order to natural order, or back.
    #[inline]
    pub fn bit_reverse(values: &mut [__Type; __LEN]) {
        arithmetic::transform::bit_reverse(values, __LEVELS);
    }
}

const _: () =
    _ = (__Transform::LEN, __Transform::forward, __Transform::inverse, __Transform::mul, __Transform::bit_reverse);
