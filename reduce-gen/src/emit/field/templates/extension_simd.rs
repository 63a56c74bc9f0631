// The slice methods of an extension.

impl __Extension {
    /// `a[i] *= b[i]`, with SIMD.
    ///
    /// # Panics
    ///
    /// If the lengths differ, before anything is written.
    #[inline]
    #[track_caller]
    pub fn mul_slices(a: &mut [Self], b: &[Self]) {
        Self::__mul_slices(a, b);
    }

    /// `values[i] *= other`, with SIMD.
    #[inline]
    pub fn scale_slice(values: &mut [Self], other: Self) {
        Self::__scale_slices(values, &other);
    }

    /// `a[0] * b[0] + a[1] * b[1] + ...`, with SIMD.
    ///
    /// # Panics
    ///
    /// If the lengths differ.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn dot(a: &[Self], b: &[Self]) -> Self {
        // The sums fill whole vectors on every back end, and take at most about this many bytes.
        const __SUMS: usize = 16 * (1 + 2048 / 16 / ::core::mem::size_of::<__Extension>());
        arithmetic::assert_same_length(a.len(), b.len());
        let mut values = [Self::ZERO; __SUMS];
        for (a, b) in ::core::iter::zip(a.chunks(__SUMS), b.chunks(__SUMS)) {
            Self::__dot_slices(&mut values[..a.len()], a, b);
        }
        ::core::iter::Iterator::sum(::core::iter::Iterator::take(values.iter(), a.len()))
    }
}

const _: () = _ = (__Extension::mul_slices, __Extension::scale_slice, __Extension::dot);
