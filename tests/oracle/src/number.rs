//! Conversions between big integers and the types in signatures.

use num_bigint::{BigInt, Sign};

pub trait Number: Sized {
    /// Panics if `value` does not fit.
    fn from_big(value: &BigInt) -> Self;
    fn to_big(&self) -> BigInt;
}

macro_rules! integers {
    ($($ty:ty)*) => {$(
        impl Number for $ty {
            fn from_big(value: &BigInt) -> Self {
                value.try_into().expect("the value fits")
            }
            fn to_big(&self) -> BigInt {
                (*self).into()
            }
        }
    )*};
}
integers!(u8 u16 u32 u64 u128 i8 i16 i32 i64 i128);

macro_rules! limbs {
    ($($ty:ty)*) => {$(
        impl Number for Vec<$ty> {
            fn from_big(value: &BigInt) -> Self {
                assert!(value.sign() != Sign::Minus);
                let mut bytes = value.magnitude().to_bytes_le();
                bytes.resize(value.bits().div_ceil(<$ty>::BITS.into()) as usize * size_of::<$ty>(), 0);
                bytes.as_chunks().0.iter().map(|limb| <$ty>::from_le_bytes(*limb)).collect()
            }
            fn to_big(&self) -> BigInt {
                BigInt::from_bytes_le(Sign::Plus, &self.iter().flat_map(|limb| limb.to_le_bytes()).collect::<Vec<_>>())
            }
        }

        impl<const N: usize> Number for [$ty; N] {
            fn from_big(value: &BigInt) -> Self {
                let limbs = Vec::from_big(value);
                let mut array = [0; N];
                array[..limbs.len()].copy_from_slice(&limbs);
                array
            }
            fn to_big(&self) -> BigInt {
                self.to_vec().to_big()
            }
        }
    )*};
}
limbs!(u8 u16 u32 u64);
