//! What users have added to generated types. Any of it would collide with a new method or impl of ours.
//!
//! None of it is called, so the bodies are stubs.

#[macro_export]
macro_rules! own_items {
    ($ty:ty: $($name:ident)*) => {
        #[allow(dead_code, non_snake_case)]
        impl $ty {
            $(fn $name() {})*
        }
    };
}

/// Implements each trait that has an `Output` and one method on two values.
#[macro_export]
macro_rules! own_operators {
    ($ty:ty: $($operator:ident<$other:ty> $method:ident),*) => {$(
        impl std::ops::$operator<$other> for $ty {
            type Output = ();
            fn $method(self, _: $other) {}
        }
    )*};
}

#[macro_export]
macro_rules! own_conversions {
    ($($from:ty => $to:ty),*) => {$(
        impl From<$from> for $to {
            fn from(_: $from) -> Self {
                unimplemented!()
            }
        }
    )*};
}

/// What no option gives an element.
#[macro_export]
macro_rules! own_additions {
    ($($ty:ident)*) => {$(
        $crate::own_items!($ty: jacobi frobenius frobenius_map norm trace conjugate is_square is_one is_even cube cbrt);
        $crate::own_items!($ty: new value inverse inv random order mul_add triple pow2k square_n sqrt_ratio batch_mul);
        $crate::own_items!($ty: from_hex from_str_radix from_u128 from_i64 to_centered to_bits from_uniform_bytes);
        $crate::own_items!($ty: const_square const_eq const_sqrt const_half const_div const_pow_vartime checked_div);
        $crate::own_items!($ty: sqrt_vartime legendre_vartime root_of_unity ntt THREE HALF MAX GENERATOR LIMBS R R2);
        $crate::own_operators!($ty: Add<u64> add, Sub<u64> sub, Mul<u64> mul, Rem<$ty> rem, BitXor<u64> bitxor);
        $crate::own_operators!($ty: Shl<u32> shl, Shr<u32> shr);
        $crate::own_operators!(u64: Mul<$ty> mul);
        $crate::own_conversions!(&$ty => $ty, &str => $ty, &[u8] => $ty, [u8; $ty::BYTES] => $ty, [u64; 4] => $ty);
        $crate::own_conversions!($ty => u16, $ty => usize, $ty => i64, $ty => [u8; $ty::BYTES], &$ty => u64);
        impl std::fmt::Binary for $ty {
            fn fmt(&self, _: &mut std::fmt::Formatter) -> std::fmt::Result {
                Ok(())
            }
        }
        impl num_traits::MulAdd for $ty {
            type Output = ();
            fn mul_add(self, _: Self, _: Self) {}
        }
        impl num_traits::Bounded for $ty {
            fn min_value() -> Self {
                Self::ZERO
            }
            fn max_value() -> Self {
                -Self::ONE
            }
        }
    )*};
}

/// What `full` would give, and no other option may.
#[macro_export]
macro_rules! own_additions_without_full {
    ($($ty:ident)*) => {$(
        $crate::own_items!($ty: MODULUS WORDS TWO half legendre to_words const_mul const_pow pow_u64 multiplier);
        $crate::own_operators!($ty: Div<$ty> div);
        $crate::own_conversions!(bool => $ty, $ty => u128);
    )*};
}

#[macro_export]
macro_rules! own_additions_to_packed {
    ($($packed:ident of $ty:ident),*) => {$(
        $crate::own_items!($packed: ZERO ONE WIDTH double pow invert sum select interleave from_slice from_fn);
        $crate::own_items!($ty: square_slice neg_slice mul_add_slices sum_slice pack unpack);
        $crate::own_operators!($packed: Div<$packed> div, Add<$ty> add, Mul<$ty> mul);
        $crate::own_conversions!($ty => $packed, [$ty; 16] => $packed);
    )*};
}

#[macro_export]
macro_rules! own_additions_to_multiplier {
    ($($multiplier:ident of $ty:ident),*) => {$(
        $crate::own_items!($multiplier: ONE new factor const_mul mul_slice);
        $crate::own_operators!($multiplier: Mul<$ty> mul);
        $crate::own_conversions!($ty => $multiplier, $multiplier => $ty);
        impl Default for $multiplier {
            fn default() -> Self {
                $ty::ONE.multiplier()
            }
        }
    )*};
}
