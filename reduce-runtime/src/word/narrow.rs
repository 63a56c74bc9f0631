//! `u8`, `u16` and `u32`, whose products fit a machine word.
//!
//! With an inverse of twice the width, no modulus is a special case: a word is reduced with
//! no correction at all, by the direct remainder of Lemire, Kaser and Kurz, and a product with one.

use super::sealed::{Divisor, Sealed};
use super::{Modulus, Word, reciprocal};
use crate::Error;

#[derive(Clone, Copy)]
pub struct NarrowDivisor<Wide> {
    pub(crate) p: Wide,
    /// `floor((2^(2 * BITS) - 1) / p)`.
    pub(crate) inverse: Wide,
}

macro_rules! narrow {
    ($($word:ty, $wide:ty, $quad:ty, $reciprocal:ident;)*) => {$(
        impl Word for $word {
            type Wide = $wide;
        }

        impl Sealed for $word {
            type Divisor = NarrowDivisor<$wide>;

            #[inline]
            fn truncate(value: u64) -> Self {
                value as Self
            }
        }

        impl Modulus<$word> {
            #[doc = concat!("Prepares the modulus `p`, with one `", stringify!($word), "` division.")]
            ///
            /// # Errors
            ///
            /// [`Error::ZeroModulus`].
            #[inline]
            pub const fn new(p: $word) -> Result<Self, Error> {
                if p == 0 {
                    return Err(Error::ZeroModulus);
                }
                let shift = p.leading_zeros();
                let (d, p) = (p << shift, p as $wide);
                // The reciprocal gives the top bits, and then divides their remainder to give the rest.
                let top = reciprocal::$reciprocal(d);
                let rest = <$wide>::MAX - top * d as $wide;
                let mut inverse = (top << shift) + (rest * top).unbounded_shr(<$wide>::BITS - shift);
                while <$wide>::MAX - inverse * p >= p {
                    inverse += 1;
                }
                Ok(Self { divisor: NarrowDivisor { p, inverse } })
            }

            #[doc = concat!("The modulus `", stringify!($word), "::MAX + 1`, which `new` cannot be given.")]
            pub const fn wrapping() -> Self {
                Self { divisor: NarrowDivisor { p: 1 << <$word>::BITS, inverse: <$word>::MAX as $wide } }
            }
        }

        impl NarrowDivisor<$wide> {
            #[inline]
            fn high(a: $wide, b: $wide) -> $wide {
                (<$quad>::from(a).wrapping_mul(b.into()) >> <$wide>::BITS) as $wide
            }

            /// `x mod p`, for `x < 2p`.
            #[inline]
            fn correct(&self, x: $wide) -> $word {
                core::hint::select_unpredictable(x < self.p, x, x.wrapping_sub(self.p)) as $word
            }

            /// An estimate of `x / p` that is at most 1 too small, and what it leaves.
            #[inline]
            fn estimate(&self, x: $wide) -> ($wide, $wide) {
                let quotient = Self::high(x, self.inverse);
                (quotient, x.wrapping_sub(quotient.wrapping_mul(self.p)))
            }
        }

        impl Divisor<$word> for NarrowDivisor<$wide> {
            /// Rounded up, to `2 * BITS` places.
            type Fraction = $wide;

            #[inline]
            fn max(&self) -> $word {
                (self.p - 1) as $word
            }

            #[inline]
            fn add(&self, a: $word, b: $word) -> $word {
                self.sub(a, (self.p as $word).wrapping_sub(b))
            }

            #[inline]
            fn sub(&self, a: $word, b: $word) -> $word {
                let (difference, borrow) = a.overflowing_sub(b);
                core::hint::select_unpredictable(borrow, difference.wrapping_add(self.p as $word), difference)
            }

            #[inline]
            fn reduce(&self, x: $word) -> $word {
                self.mul_by(x, 1, self.inverse.wrapping_add(1))
            }

            #[inline]
            fn div_rem(&self, x: $word) -> ($word, $word) {
                let quotient = Self::high(<$wide>::from(x) + 1, self.inverse) as $word;
                (quotient, x.wrapping_sub(quotient.wrapping_mul(self.p as $word)))
            }

            #[inline]
            fn reduce_wide(&self, x: $wide) -> $word {
                self.correct(self.estimate(x).1)
            }

            fn reduce_limbs(&self, limbs: &[$word]) -> $word {
                limbs.iter().rfold(0, |high, &low| self.reduce_wide(<$wide>::from(high) << <$word>::BITS | <$wide>::from(low)))
            }

            #[inline]
            fn mul(&self, a: $word, b: $word) -> $word {
                self.reduce_wide(<$wide>::from(a).wrapping_mul(b.into()))
            }

            #[inline]
            fn fraction(&self, b: $word) -> $wide {
                // `2^(2 * BITS) = inverse * p + rest`, with `rest <= p`.
                let (b, rest) = (<$wide>::from(b), self.inverse.wrapping_mul(self.p).wrapping_neg());
                let (quotient, left) = self.estimate(b.wrapping_mul(rest));
                b.wrapping_mul(self.inverse).wrapping_add(quotient).wrapping_add(<$wide>::from(left >= self.p) + 1)
            }

            /// The fractional part of `a * b / p`, times `p`, is the remainder.
            #[inline]
            fn mul_by(&self, a: $word, _: $word, fraction: $wide) -> $word {
                Self::high(fraction.wrapping_mul(a.into()), self.p) as $word
            }
        }
    )*};
}

narrow! {
    u8, u16, u32, of_u8;
    u16, u32, u64, of_u16;
    u32, u64, u128, of_u32;
}
