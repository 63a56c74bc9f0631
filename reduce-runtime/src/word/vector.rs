//! The slice methods of a word modulus, in vectors. The methods are those of `full.rs`, on lanes of 32 or 64 bits.

use super::full::FullDivisor;
use super::{Divisor, Modulus, Word};
use crate::simd::{self, Lanes, Limb, Operand, Operation, Simd, U32s, U64s};

/// The longest modulus that the 52-bit products serve: twice it must fit them.
const IFMA_BITS: u32 = 51;
/// The longest that doubles serve.
pub const DOUBLE_BITS: u32 = 50;

/// `x mod p`, for `x < 2p`.
#[inline(always)]
pub fn correct<L: Lanes>(x: L, p: impl Operand<L>) -> L {
    x.wrapping_sub(p).wrapping_add(x.below(p).and(p))
}

/// `a * b mod p`, or that plus `p`, for `fraction = floor(b * 2^52 / p)`. `negated` is `2^52 - p`. The top 12 bits are junk.
#[inline(always)]
pub fn shoup52<S: Simd>(a: U64s<S>, b: impl Operand<U64s<S>>, fraction: U64s<S>, negated: U64s<S>) -> U64s<S> {
    a.times52(b).low().add_low(a.times52(fraction).high().times52(negated))
}

pub const LOW_52: u64 = (1 << 52) - 1;

/// `a * b mod p`, for a modulus of at most 51 bits. `shift` and `reciprocal` are those of `FullDivisor`.
#[inline(always)]
pub fn mul52<S: Simd>(a: U64s<S>, b: U64s<S>, p: U64s<S>, shift: u32, reciprocal: U64s<S>) -> U64s<S> {
    let scaled = b << (shift - 12);
    let fraction = scaled.add_high(scaled.times52(reciprocal >> 12));
    correct(shoup52(a, b, fraction, U64s::splat(a.simd(), 1 << 52).wrapping_sub(p)) & LOW_52, p)
}

/// Within `2^51` of this, a double is whole, and its bits count up with it.
const ANCHOR: u64 = ((3u64 << 51) as f64).to_bits();
const ONE: u64 = 1f64.to_bits();

/// `a * b mod p` in doubles, for `a` below `2^50`, and `b` below `p`, which is too. The `constants` are
/// the [`in_doubles`] of `p`.
///
/// `high` is `a·b` rounded, and `low` is exactly what that lost, at most `2^47`. `high` and the inverse of `p` are each
/// off by at most `2^-53` of themselves, and `a·b/p` is below `2^50 - 2`, so their product is within 1/4 of it. Rounded
/// to a whole `quotient`, it is within 3/4, so `a·b - quotient·p` is between `-p` and `p`. That number and
/// `high - quotient·p` are whole and below `2^51`, so neither is rounded. Rust runs only with rounding to nearest.
#[inline(always)]
pub fn mul_in_doubles<S: Simd, C: Operand<U64s<S>>>(
    a: U64s<S>,
    b: U64s<S>,
    p: C,
    [inverse, negated]: [C; 2],
) -> U64s<S> {
    let (a, b) = (a.wrapping_add(ANCHOR).fused(ONE, ANCHOR, true), b.wrapping_add(ANCHOR).fused(ONE, ANCHOR, true));
    let high = a.fused(b, 0, true);
    let low = a.fused(b, high, true);
    let quotient = high.fused(inverse, ANCHOR, false).fused(ONE, ANCHOR, true);
    let rest = quotient.fused(negated, high, false).fused(ONE, low, false);
    rest.fused(ONE, ANCHOR, false).wrapping_sub(ANCHOR).add_if_negative(p)
}

/// `(a * radix + digit) mod p` in doubles, where `a` is below `p`, `radix` is the double of a power of two up to `2^48`,
/// and `digit` is a whole double below `2^49`. The rest is as for [`mul_in_doubles`].
///
/// `a·radix` is exact. The sum is below `2^50·p`, so its quotient is again within 1. The difference is whole, and below
/// `2^51` with or without the digit.
#[inline(always)]
#[cfg(feature = "alloc")]
pub fn push_digit_in_doubles<S: Simd>(
    a: U64s<S>,
    [radix, digit]: [f64; 2],
    p: U64s<S>,
    [inverse, negated]: [U64s<S>; 2],
) -> U64s<S> {
    let anchor = f64::from_bits(ANCHOR);
    let shifted = a.wrapping_add(ANCHOR).fused(radix.to_bits(), (anchor * radix).to_bits(), true);
    let quotient = shifted.fused(ONE, digit.to_bits(), false).fused(inverse, ANCHOR, false).fused(ONE, ANCHOR, true);
    let rest = quotient.fused(negated, shifted, false);
    rest.fused(ONE, (anchor + digit).to_bits(), false).wrapping_sub(ANCHOR).add_if_negative(p)
}

/// The bits of the doubles `1/p` and `-p`.
#[inline(always)]
pub fn in_doubles(p: u64) -> [u64; 2] {
    [1.0 / p as f64, -(p as f64)].map(f64::to_bits)
}

/// What differs between lanes of 32 and of 64 bits.
pub trait Width: Lanes {
    const BITS: u32;

    /// The low bits of `value` in every lane.
    fn low(simd: Self::Simd, value: u64) -> Self;

    /// The high bits of `fraction` in every lane.
    #[inline(always)]
    fn high(simd: Self::Simd, fraction: u64) -> Self {
        Self::low(simd, fraction >> (64 - Self::BITS))
    }

    /// The product, if the back end has a short way for a modulus of at most `bits`.
    #[inline(always)]
    fn mul_short(self, _: Self, _: &FullDivisor, _bits: u32) -> Option<Self> {
        None
    }
}

impl<S: Simd> Width for U32s<S> {
    const BITS: u32 = 32;

    #[inline(always)]
    fn low(simd: S, value: u64) -> Self {
        Self::splat(simd, value as u32)
    }
}

impl<S: Simd> Width for U64s<S> {
    const BITS: u32 = 64;

    #[inline(always)]
    fn low(simd: S, value: u64) -> Self {
        Self::splat(simd, value)
    }

    #[inline(always)]
    fn mul_short(self, other: Self, modulus: &FullDivisor, bits: u32) -> Option<Self> {
        let (p, reciprocal) = (Self::low(self.simd(), modulus.p), Self::low(self.simd(), modulus.reciprocal));
        if S::IFMA && bits <= IFMA_BITS {
            Some(mul52(self, other, p, modulus.shift, reciprocal))
        } else if S::FMA && bits <= DOUBLE_BITS {
            Some(mul_in_doubles(self, other, modulus.p, in_doubles(modulus.p)))
        } else {
            None
        }
    }
}

/// One way to compute with a modulus. The choice is made once for a slice.
pub trait Method: Copy {
    /// The longest modulus that it is used for.
    const BITS: u32 = 64;

    fn scalar<T: Word>(self, modulus: &Modulus<T>, a: T, b: T) -> T {
        modulus.divisor.mul(a, b)
    }
    fn vector<L: Width>(self, modulus: &FullDivisor, a: L, b: L) -> L;
}

#[derive(Clone, Copy)]
struct Reduce;

impl Method for Reduce {
    fn scalar<T: Word>(self, modulus: &Modulus<T>, a: T, _: T) -> T {
        modulus.reduce(a)
    }

    #[inline(always)]
    fn vector<L: Width>(self, modulus: &FullDivisor, x: L, _: L) -> L {
        let (simd, p) = (x.simd(), L::low(x.simd(), modulus.p));
        correct(x.wrapping_sub(L::mul_wide(simd, x, L::high(simd, modulus.inverse)).1.wrapping_mul(p)), p)
    }
}

/// With the factor's fraction to 64 places.
#[derive(Clone, Copy)]
struct ByConstant(u64);

impl Method for ByConstant {
    fn scalar<T: Word>(self, modulus: &Modulus<T>, a: T, b: T) -> T {
        T::truncate(FullDivisor::shoup(a.into(), b.into(), self.0, modulus.get() as u64))
    }

    #[inline(always)]
    fn vector<L: Width>(self, modulus: &FullDivisor, a: L, b: L) -> L {
        let (simd, p) = (a.simd(), L::low(a.simd(), modulus.p));
        let (fraction, quotient) = L::mul_wide(simd, a, L::high(simd, self.0));
        let lower = a.wrapping_mul(b).wrapping_sub(quotient.wrapping_mul(p)).wrapping_sub(p);
        lower.wrapping_add(fraction.below(lower).and(p))
    }
}

/// For a modulus with a spare bit. It has at most `BITS`.
#[derive(Clone, Copy)]
struct MulWithSpareBit<const BITS: u32>;

impl<const BITS: u32> Method for MulWithSpareBit<BITS> {
    const BITS: u32 = BITS;

    #[inline(always)]
    fn vector<L: Width>(self, modulus: &FullDivisor, a: L, b: L) -> L {
        if let Some(product) = a.mul_short(b, modulus, BITS) {
            return product;
        }
        let (simd, p) = (a.simd(), L::low(a.simd(), modulus.p));
        let scaled = b << (modulus.shift + L::BITS - 64);
        let fraction = L::mul_wide(simd, scaled, L::high(simd, modulus.reciprocal)).1.wrapping_add(scaled);
        correct(a.wrapping_mul(b).wrapping_sub(L::mul_wide(simd, a, fraction).1.wrapping_mul(p)), p)
    }
}

/// For a modulus that fills its lane.
#[derive(Clone, Copy)]
struct MulFull;

impl Method for MulFull {
    #[inline(always)]
    fn vector<L: Width>(self, modulus: &FullDivisor, a: L, b: L) -> L {
        let (simd, p) = (a.simd(), L::low(a.simd(), modulus.p));
        let (low, high) = L::mul_wide(simd, a, b);
        let (fraction, estimate) = L::mul_add(simd, high, L::high(simd, modulus.reciprocal), low, L::low(simd, 0));
        let lower = low.wrapping_sub(estimate.wrapping_add(high).wrapping_mul(p)).wrapping_sub(p);
        correct(lower.wrapping_add(fraction.below(lower).and(p)), p)
    }
}

#[derive(Clone, Copy)]
struct Kernel<T: Word, M>(Modulus<T>, FullDivisor, M);

macro_rules! kernels {
    ($($word:ty)*) => {$(
        impl<M: Method> Operation<1> for Kernel<$word, M> {
            type Element = $word;
            type Limb = $word;

            #[inline(always)]
            fn limbs(element: &$word) -> &[$word; 1] {
                core::array::from_ref(element)
            }

            #[inline(always)]
            fn limbs_mut(element: &mut $word) -> &mut [$word; 1] {
                core::array::from_mut(element)
            }

            #[inline(always)]
            fn scalar(self, [a]: &[$word; 1], [b]: &[$word; 1]) -> [$word; 1] {
                [self.2.scalar(&self.0, *a, *b)]
            }

            /// With only a few lanes, building 64-bit products out of 32-bit ones loses to scalar code.
            #[inline(always)]
            fn suits<S: Simd>(self) -> bool {
                <$word>::BITS < 64 || S::LANES >= 8 || (S::FMA && M::BITS <= DOUBLE_BITS)
            }

            #[inline(always)]
            fn vector<S: Simd>(self, _: S, [a]: [<$word as Limb>::Lanes<S>; 1], [b]: [<$word as Limb>::Lanes<S>; 1]) -> [<$word as Limb>::Lanes<S>; 1] {
                [self.2.vector(&self.1, a, b)]
            }
        }

        impl Slices for $word {
            fn try_vectors(modulus: &Modulus<Self>, xs: &mut [Self], with: With<'_, Self>) -> bool {
                let lane = <$word>::BITS.max(32);
                let fits = modulus.get() >> lane == 0;
                // Preparing the constants is not worth it for less than a vector.
                if !fits || xs.len() < simd::PACKED || simd::Backend::current() == simd::Backend::Portable {
                    return false;
                }
                let full = FullDivisor::new(modulus.get() as u64);
                macro_rules! kernel {
                    ($method:expr) => {
                        Kernel(*modulus, full, $method)
                    };
                }
                match (with, 64 - full.shift) {
                    (With::Nothing, _) => simd::scale(kernel!(Reduce), xs, &0),
                    (With::Constant(b), _) => simd::scale(kernel!(ByConstant(full.fraction(b.into()))), xs, &b),
                    (With::Each(ys), bits) if bits == lane => simd::zip(kernel!(MulFull), xs, ys),
                    (With::Each(ys), ..=DOUBLE_BITS) if lane == 64 => simd::zip(kernel!(MulWithSpareBit::<DOUBLE_BITS>), xs, ys),
                    (With::Each(ys), IFMA_BITS) if lane == 64 => simd::zip(kernel!(MulWithSpareBit::<IFMA_BITS>), xs, ys),
                    (With::Each(ys), _) => simd::zip(kernel!(MulWithSpareBit::<63>), xs, ys),
                }
                true
            }
        }
    )*};
}
kernels!(u8 u16 u32 u64);

/// What each element of a slice is multiplied by before it is reduced.
pub enum With<'a, T> {
    Nothing,
    Constant(T),
    Each(&'a [T]),
}

pub trait Slices: Sized {
    /// Does the work and returns true, unless scalar code should.
    fn try_vectors(modulus: &Modulus<Self>, xs: &mut [Self], with: With<'_, Self>) -> bool
    where
        Self: Word;
}
