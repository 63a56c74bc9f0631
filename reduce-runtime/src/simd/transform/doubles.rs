//! Butterflies on signed whole numbers in doubles, for a modulus below `2^50`. No checker sees them, so here is the argument.
//!
//! Let `u = 2^-53`, the relative error of one rounding. A twiddle has `|w| < p/2`, and every value `|y| <= LIMIT < 2^52`.
//!
//! 1. Sums and differences are below `2^53`, and so exact.
//! 2. `h` is `y·w` rounded, and `l = y·w - h` is exact by an FMA. It is a whole number, with `|l| <= 2^48`.
//! 3. `h` times the rounded `1/p` is `y·w/p·(1 + e)`, with `|e| <= 2u + u²`. That is below `2^51`, so an FMA that adds
//!    `3·2^51` to it rounds it once, to the nearest whole number `q`.
//! 4. So `t = y·w - q·p` has `|t| <= p/2 + |y·w·e| <= p/2 + p·|y|·u·(1 + u)`, which is below `p`.
//! 5. `h - q·p` is `t - l`: a whole number below `2^53`, which an FMA gives exactly. Adding `l` gives `t`.
//!
//! Shrinking is the same with `w = 1` and no `l`, and leaves at most `p/2 + 1`. Nothing is ever subnormal, so no operation's
//! time depends on the data.

use super::Butterflies;
use crate::simd::{Lanes, Simd, U64s};
use core::marker::PhantomData;

const LIMIT: u64 = (1 << 52) - 2;
const TWO_TO_52: f64 = (1u64 << 52) as f64;
/// Near this, doubles are the whole numbers, and their bits count up with them.
const ROUNDING: f64 = (3u64 << 51) as f64;

/// Elements that are one word, which is congruent to a fixed multiple of their value.
pub trait Residues {
    type Element;
    const MODULUS: u64;
    /// The largest word that an element may have.
    const MAX: u64;

    fn limbs(element: &Self::Element) -> &[u64; 1];
    fn limbs_mut(element: &mut Self::Element) -> &mut [u64; 1];
}

pub struct Doubles<R>(PhantomData<R>);

/// The most that a product can be, if what is multiplied is at most `max`.
const fn product(p: u64, max: u64) -> u64 {
    assert!(max <= LIMIT);
    p / 2 + ((p as u128 * max as u128) >> 53) as u64 + 2
}

/// The levels that must shrink. Each assertion is a step of the proof that no value passes `LIMIT`.
pub(super) const fn schedule(p: u64, max: u64) -> [u64; 2] {
    assert!(p < 1 << 50 && p - 1 <= max && max <= LIMIT / 2);
    let (shrunk, mut forward, mut inverse, mut shrinks, mut level) = (p / 2 + 1, max, max, [0; 2], 0);
    while level < u64::BITS {
        let t = product(p, forward);
        if forward + t > LIMIT {
            (forward, shrinks[0]) = (shrunk, shrinks[0] | 1 << level);
        }
        forward += t;
        // The inverse shrinks the sums of this level as they enter the next.
        let (mut sum, t) = (2 * inverse, product(p, 2 * inverse));
        if 2 * sum > LIMIT {
            (sum, shrinks[1]) = (shrunk, shrinks[1] | 2 << level);
        }
        inverse = if sum > t { sum } else { t };
        level += 1;
    }
    shrinks
}

impl<R: Residues> Doubles<R> {
    /// `x` less the multiple of the modulus that is nearest to it.
    #[inline(always)]
    fn centred<S: Simd>(x: U64s<S>) -> U64s<S> {
        let [inverse, negated] = const { [(1.0 / R::MODULUS as f64).to_bits(), (-(R::MODULUS as f64)).to_bits()] };
        x.fused(inverse, ROUNDING.to_bits(), false).minus(ROUNDING.to_bits()).fused(negated, x, false)
    }

    /// The residue of an `x` that is above `-p` and below `p`, as a word.
    #[inline(always)]
    fn word<S: Simd>(x: U64s<S>) -> U64s<S> {
        x.plus(ROUNDING.to_bits()).wrapping_sub(ROUNDING.to_bits()).add_if_negative(R::MODULUS)
    }
}

impl<R: Residues> Butterflies<1> for Doubles<R> {
    type Element = R::Element;
    type Limb = u64;
    const PARTS: usize = 1;
    const SHRINKS: [u64; 2] = schedule(R::MODULUS, R::MAX);
    const LEAST_LANES: [usize; 2] = [0; 2];
    const FITS_FOUR: bool = true;

    #[inline(always)]
    fn limbs(element: &R::Element) -> &[u64; 1] {
        R::limbs(element)
    }

    #[inline(always)]
    fn limbs_mut(element: &mut R::Element) -> &mut [u64; 1] {
        R::limbs_mut(element)
    }

    fn read(_: &[u8]) -> [u64; 1] {
        unreachable!("a double is stored as a lane holds it")
    }

    #[inline(always)]
    fn enter<S: Simd>(simd: S, [x]: [U64s<S>; 1]) -> [U64s<S>; 1] {
        [(x | U64s::splat(simd, TWO_TO_52.to_bits())).minus(TWO_TO_52.to_bits())]
    }

    #[inline(always)]
    fn times<S: Simd>(_: S, [y]: [U64s<S>; 1], &[[twiddle], _]: &[[U64s<S>; 1]; 2]) -> [U64s<S>; 1] {
        let high = y.times(twiddle);
        [Self::centred(high).plus(y.fused(twiddle, high, true))]
    }

    #[inline(always)]
    fn forward<S: Simd>(_: S, [x]: [U64s<S>; 1], [t]: [U64s<S>; 1]) -> [[U64s<S>; 1]; 2] {
        [[x.plus(t)], [x.minus(t)]]
    }

    #[inline(always)]
    fn inverse<S: Simd>(_: S, [x]: [U64s<S>; 1], [y]: [U64s<S>; 1]) -> [[U64s<S>; 1]; 2] {
        [[x.plus(y)], [y.minus(x)]]
    }

    #[inline(always)]
    fn shrink<S: Simd>(_: S, [x]: [U64s<S>; 1]) -> [U64s<S>; 1] {
        [Self::centred(x)]
    }

    #[inline(always)]
    fn after_forward<S: Simd>(_: S, [x]: [U64s<S>; 1]) -> [U64s<S>; 1] {
        [Self::word(Self::centred(x))]
    }

    #[inline(always)]
    fn after_inverse<S: Simd>(_: S, [x]: [U64s<S>; 1]) -> [U64s<S>; 1] {
        [Self::word(x)]
    }
}
