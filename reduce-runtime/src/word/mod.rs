//! Moduli of one word.

mod full;
mod modulus;
mod multiplier;
mod narrow;
mod reciprocal;
mod residue;
pub(crate) mod vector;

#[cfg(feature = "alloc")]
pub(crate) use full::FullDivisor;
pub use modulus::Modulus;
pub use multiplier::Multiplier;
pub use residue::Residue;

use core::fmt::{Debug, Display};
use core::hash::Hash;

/// The words that a [`Modulus`] can have: `u8`, `u16`, `u32` and `u64`.
pub trait Word:
    sealed::Sealed + Copy + Ord + Hash + Default + Debug + Display + Into<u64> + Send + Sync + 'static
{
    /// The word of twice the width.
    type Wide: Copy + Ord + Debug + From<Self> + Into<u128> + Send + Sync;
}

mod sealed {
    use super::Word;
    use core::fmt::Debug;

    pub trait Sealed: super::vector::Slices {
        #[doc(hidden)]
        type Divisor: Divisor<Self>
        where
            Self: Word;

        /// The low bits of `value`.
        #[doc(hidden)]
        fn truncate(value: u64) -> Self;
    }

    /// What is precomputed for a modulus `p`, and the operations that use it. `p` may be `2^BITS`.
    pub trait Divisor<T: Word>: Copy + Send + Sync {
        /// What is precomputed for a factor `b`: the fraction `b / p`.
        type Fraction: Copy + Debug + Send + Sync;

        /// `p - 1`.
        fn max(&self) -> T;
        fn add(&self, a: T, b: T) -> T;
        fn sub(&self, a: T, b: T) -> T;
        fn reduce(&self, x: T) -> T;
        fn div_rem(&self, x: T) -> (T, T);
        fn reduce_wide(&self, x: T::Wide) -> T;
        fn reduce_limbs(&self, limbs: &[T]) -> T;
        fn mul(&self, a: T, b: T) -> T;
        fn fraction(&self, b: T) -> Self::Fraction;
        /// `a * b mod p`, for any `a`.
        fn mul_by(&self, a: T, b: T, fraction: Self::Fraction) -> T;

        fn mul_slices(&self, xs: &mut [T], ys: &[T]) {
            xs.iter_mut().zip(ys).for_each(|(x, &y)| *x = self.mul(*x, y));
        }
    }
}

pub(crate) use sealed::Divisor;
