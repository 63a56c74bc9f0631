//! The channel loops in vectors. Each does as many whole vectors as there are, and returns how many channels that was.

use super::constants::{Channels, Factors, Radix};
use crate::limbs;
use crate::simd::{Lanes, Simd, Task, U64s};
use crate::word::vector::{LOW_52, correct, mul_in_doubles, mul52, push_digit_in_doubles, shoup52};

/// With moduli of at most this many bits, the unreduced sum of two products still fits 52 bits.
pub const IFMA_BITS: u32 = 50;

/// The digits that a number is encoded by. Added to a product, one still fits either multiplier.
pub const HORNER_BITS: u32 = 48;

pub enum Loop<'a> {
    Add(&'a [u64]),
    Sub(&'a [u64]),
    /// The rest need a vector multiplier. With IFMA, this one also needs the moduli to be equally long.
    Mul(&'a [u64]),
    Scale(&'a Factors),
    /// With IFMA it leaves the channels unreduced.
    Horner {
        limbs: &'a [u64],
        radix: Radix<'a>,
    },
    TakeDigit {
        quotient: &'a mut [u64],
        radix: Radix<'a>,
        digit: u64,
        negated: &'a Factors,
    },
}

pub struct InPlace<'a>(pub &'a Channels, pub &'a mut [u64], pub Loop<'a>);

/// Replaces each whole vector `$x` of `$xs`, which starts at the channel `$at`, by `$body`.
macro_rules! each_vector {
    ($simd:ident, $xs:ident, |$x:ident, $at:ident| $body:expr) => {{
        for (index, chunk) in $xs.chunks_exact_mut(S::LANES).enumerate() {
            let ($x, $at) = (U64s::load($simd, chunk), index * S::LANES);
            $body.store(chunk);
        }
    }};
}

impl Task for InPlace<'_> {
    type Output = usize;

    #[inline(always)]
    fn vector<S: Simd>(self, simd: S) -> usize {
        #[inline(always)]
        fn get<S: Simd>(simd: S, array: &[u64], at: usize) -> U64s<S> {
            U64s::load(simd, &array[at..])
        }
        #[inline(always)]
        fn difference<S: Simd>(a: U64s<S>, b: U64s<S>, p: U64s<S>) -> U64s<S> {
            a.wrapping_sub(b).wrapping_add(a.below(b).and(p))
        }
        #[inline(always)]
        fn in_doubles<S: Simd>(a: U64s<S>, b: &[u64], channels: &Channels, at: usize) -> U64s<S> {
            let (simd, [inverses, negated]) = (a.simd(), &channels.doubles);
            mul_in_doubles(
                a,
                get(simd, b, at),
                get(simd, &channels.p, at),
                [get(simd, inverses, at), get(simd, negated, at)],
            )
        }
        /// `x * factor`. With IFMA it may be that plus `p`, and is under 12 bits of junk.
        #[inline(always)]
        fn times<S: Simd>(x: U64s<S>, factors: &Factors, channels: &Channels, at: usize) -> U64s<S> {
            if !S::IFMA {
                return in_doubles(x, &factors.values, channels, at);
            }
            let simd = x.simd();
            let negated = U64s::splat(simd, 0).wrapping_sub(get(simd, &channels.p, at));
            shoup52(x, get(simd, &factors.values, at), get(simd, &factors.fractions, at) >> 12, negated)
        }
        /// `x * radix + digit`. With IFMA it is not reduced.
        #[inline(always)]
        fn push<S: Simd>(x: U64s<S>, radix: Radix, digit: u64, channels: &Channels, at: usize) -> U64s<S> {
            if S::IFMA {
                return times(x, radix.factors, channels, at).wrapping_add(digit) & LOW_52;
            }
            let (simd, [inverses, negated]) = (x.simd(), &channels.doubles);
            let (scalars, p) = ([(1i64 << radix.bits) as f64, digit.cast_signed() as f64], get(simd, &channels.p, at));
            push_digit_in_doubles(x, scalars, p, [get(simd, inverses, at), get(simd, negated, at)])
        }

        let Self(channels, xs, work) = self;
        let p = &channels.p[..];
        match work {
            Loop::Add(ys) => each_vector!(simd, xs, |x, at| difference(
                x,
                get(simd, p, at).wrapping_sub(get(simd, ys, at)),
                get(simd, p, at)
            )),
            Loop::Sub(ys) => each_vector!(simd, xs, |x, at| difference(x, get(simd, ys, at), get(simd, p, at))),
            _ if !S::FMA => return 0,
            Loop::Mul(ys) if !S::IFMA => each_vector!(simd, xs, |x, at| in_doubles(x, ys, channels, at)),
            Loop::Mul(ys) => each_vector!(simd, xs, |x, at| {
                mul52(x, get(simd, ys, at), get(simd, p, at), 64 - channels.bits, get(simd, &channels.reciprocals, at))
            }),
            Loop::Scale(factors) => each_vector!(simd, xs, |x, at| {
                let product = times(x, factors, channels, at);
                if S::IFMA { correct(product & LOW_52, get(simd, p, at)) } else { product }
            }),
            Loop::Horner { limbs, radix } => {
                for start in (0..64 * limbs.len()).step_by(HORNER_BITS as usize).rev() {
                    let digit = limbs::from_bit(limbs, start) as u64 & ((1 << HORNER_BITS) - 1);
                    each_vector!(simd, xs, |x, at| push(x, radix, digit, channels, at));
                }
            }
            Loop::TakeDigit { quotient, radix, digit, negated } => each_vector!(simd, xs, |x, at| {
                push(get(simd, quotient, at), radix, digit, channels, at).store(&mut quotient[at..]);
                let sum = push(x, radix, 0, channels, at).wrapping_add(times(
                    U64s::splat(simd, digit),
                    negated,
                    channels,
                    at,
                ));
                if S::IFMA {
                    sum & LOW_52
                } else {
                    sum.wrapping_sub(get(simd, p, at)).add_if_negative(get(simd, p, at))
                }
            }),
        }
        xs.len() / S::LANES * S::LANES
    }

    fn scalar(self) -> usize {
        0
    }
}

/// The first channels' share of `Channels::fraction`. With IFMA it has 52 of its 64 places.
pub struct Fraction<'a>(pub &'a Channels, pub &'a [u64]);

impl Task for Fraction<'_> {
    type Output = (u64, usize);

    #[inline(always)]
    fn vector<S: Simd>(self, simd: S) -> (u64, usize) {
        let Self(Channels { omega: [high, low], .. }, xs) = self;
        let mut sums = [U64s::splat(simd, 0); 2];
        for ((x, high), low) in
            xs.chunks_exact(S::LANES).zip(high.chunks_exact(S::LANES)).zip(low.chunks_exact(S::LANES))
        {
            let (x, high, low) = (U64s::load(simd, x), U64s::load(simd, high), U64s::load(simd, low));
            sums = if S::IFMA {
                [sums[0].add_low(x.times52(high >> 12)), sums[1].add_high(x.times52(high << 40 | low >> 24))]
            } else {
                // The products of halves, by their place. The lowest is left out, and the two above it are rounded.
                let (x_top, low_top) = (x >> 32, low >> 32);
                let fractions = (x.mul_halves(low_top) >> 32).wrapping_add(x_top.mul_halves(low) >> 32);
                let units = x.mul_halves(high).wrapping_add(x_top.mul_halves(low_top)).wrapping_add(fractions);
                let upper = x.mul_halves(high >> 32).wrapping_add(x_top.mul_halves(high));
                [sums[0].wrapping_add(units), sums[1].wrapping_add(upper)]
            };
        }
        let mut lanes = [0; 8];
        let sum = if S::IFMA { sums[0].wrapping_add(sums[1]) << 12 } else { sums[0].wrapping_add(sums[1] << 32) };
        sum.store(&mut lanes);
        (lanes.into_iter().fold(0, u64::wrapping_add), xs.len() / S::LANES * S::LANES)
    }

    fn scalar(self) -> (u64, usize) {
        (0, 0)
    }
}
