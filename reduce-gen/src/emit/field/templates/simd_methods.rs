// The slice methods of `__Type`, and `__Packed`.

impl __Type {
    /// `a[i] += b[i]`, with SIMD.
    ///
    /// # Panics
    ///
    /// If the lengths differ, before anything is written.
    #[inline]
    #[track_caller]
    pub fn add_slices(a: &mut [Self], b: &[Self]) {
        arithmetic::zip(arithmetic::operation::<Self, { arithmetic::ADD }>(), a, b);
    }

    /// `a[i] -= b[i]`, with SIMD.
    ///
    /// # Panics
    ///
    /// If the lengths differ, before anything is written.
    #[inline]
    #[track_caller]
    pub fn sub_slices(a: &mut [Self], b: &[Self]) {
        arithmetic::zip(arithmetic::operation::<Self, { arithmetic::SUB }>(), a, b);
    }

    /// `a[i] *= b[i]`, with SIMD.
    ///
    /// # Panics
    ///
    /// If the lengths differ, before anything is written.
    #[inline]
    #[track_caller]
    pub fn mul_slices(a: &mut [Self], b: &[Self]) {
        arithmetic::zip(arithmetic::operation::<Self, { arithmetic::MUL }>(), a, b);
    }

    /// `values[i] *= other`, with SIMD.
    #[inline]
    pub fn scale_slice(values: &mut [Self], other: Self) {
        arithmetic::scale(arithmetic::operation::<Self, { arithmetic::MUL }>(), values, &other);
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
        let (value, other) = arithmetic::dot(
            arithmetic::operation::<Self, { arithmetic::MUL }>(),
            arithmetic::operation::<Self, { arithmetic::ADD }>(),
            a,
            b,
        );
        Self { limbs: value } + Self::sum_of_products(&a[other..], &b[other..])
    }
}

impl __Packed {
    /// How many elements a packed value holds.
    pub const LANES: usize = arithmetic::PACKED;

    /// `value` in every lane.
    #[inline]
    #[must_use]
    pub fn splat(value: __Type) -> Self {
        Self { rows: arithmetic::pack::<__Type>(|_| value.limbs) }
    }

    /// One of `values` in each lane.
    #[inline]
    #[must_use]
    pub fn from_array(values: &[__Type; arithmetic::PACKED]) -> Self {
        Self { rows: arithmetic::pack::<__Type>(|value| values[value].limbs) }
    }

    /// The element in each lane.
    #[inline]
    #[must_use]
    pub fn to_array(&self) -> [__Type; arithmetic::PACKED] {
        arithmetic::unpack(&self.rows, |value| __Type { limbs: value })
    }

    /// The square of each lane.
    #[inline]
    #[must_use]
    pub fn square(&self) -> Self {
        self * self
    }
}

impl ::core::marker::Copy for __Packed {}

impl ::core::clone::Clone for __Packed {
    #[inline]
    fn clone(&self) -> Self {
        *self
    }
}

impl ::core::default::Default for __Packed {
    #[inline]
    fn default() -> Self {
        Self::splat(__Type::ZERO)
    }
}

// With `inline`, a crate that does not use these does not compile their vector code.
impl ::core::cmp::PartialEq for __Packed {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        let values = ::core::iter::zip(self.to_array(), other.to_array());
        ::core::iter::Iterator::fold(values, 1, |value, (a, b)| value & arithmetic::equal(&a.limbs, &b.limbs)) == 1
    }
}

impl ::core::cmp::Eq for __Packed {}

impl fmt::Debug for __Packed {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(&self.to_array(), f)
    }
}

impl ops::Neg for __Packed {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        <Self as ::core::default::Default>::default() - self
    }
}

const _: () = {
    _ = (__Type::add_slices, __Type::sub_slices, __Type::mul_slices, __Type::scale_slice, __Type::dot);
    _ = (__Packed::LANES, __Packed::from_array, __Packed::square);
};
