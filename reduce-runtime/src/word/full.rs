//! `u64`, whose products need two machine words.
//!
//! How many bits the modulus leaves spare decides how a product is reduced. Below, `B` is `2^64`.

use super::sealed::{Divisor, Sealed};
use super::{Modulus, Word, reciprocal};
use crate::Error;
use crate::column::Column;
use core::hint::select_unpredictable;

impl Word for u64 {
    type Wide = u128;
}

impl Sealed for u64 {
    type Divisor = FullDivisor;

    #[inline]
    fn truncate(value: u64) -> Self {
        value
    }
}

impl Modulus<u64> {
    /// Prepares the modulus `p`, with one `u64` division.
    ///
    /// # Errors
    ///
    /// [`Error::ZeroModulus`].
    #[inline]
    pub const fn new(p: u64) -> Result<Self, Error> {
        if p == 0 { Err(Error::ZeroModulus) } else { Ok(Self { divisor: FullDivisor::new(p) }) }
    }

    /// The modulus `u64::MAX + 1`, which `new` cannot be given.
    pub const fn wrapping() -> Self {
        // With `p = 0`, every quotient is multiplied away, and the low word is left.
        Self { divisor: FullDivisor { p: 0, inverse: 0, reciprocal: 0, shift: 0, headroom: Headroom::Half } }
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Headroom {
    /// A product of residues fits a word, or only its low word counts.
    Half,
    /// `2p` fits a word.
    OneBit,
    None,
}

#[derive(Clone, Copy)]
pub struct FullDivisor {
    /// Zero stands for `B`.
    pub(crate) p: u64,
    /// `floor((B - 1) / p)`.
    pub(crate) inverse: u64,
    /// `floor((B^2 - 1) / d) - B`, where `d = p << shift` has its top bit set.
    pub(crate) reciprocal: u64,
    pub(crate) shift: u32,
    headroom: Headroom,
}

#[inline]
fn product(a: u64, b: u64) -> u128 {
    u128::from(a).wrapping_mul(b.into())
}

#[inline]
fn halves(x: u128) -> (u64, u64) {
    (x as u64, (x >> 64) as u64)
}

impl FullDivisor {
    /// `p` is not zero.
    #[inline]
    pub(crate) const fn new(p: u64) -> Self {
        let shift = p.leading_zeros();
        let reciprocal = reciprocal::of_u64(p << shift);
        let headroom = match shift {
            0 => Headroom::None,
            1..32 => Headroom::OneBit,
            _ => Headroom::Half,
        };
        Self { p, inverse: (reciprocal >> (64 - shift)) as u64, reciprocal: reciprocal as u64, shift, headroom }
    }

    /// `x mod p`, for `x < 2p`.
    #[inline]
    fn correct(&self, x: u64) -> u64 {
        x.min(x.wrapping_sub(self.p))
    }

    /// Möller and Granlund's division of `x < d * B` by `d`, which is `p << shift`.
    #[inline]
    pub(crate) fn divide_normalized(&self, x: u128, d: u64) -> (u64, u64) {
        let (low, high) = halves(x);
        let (fraction, estimate) = halves(product(high, self.reciprocal).wrapping_add(x));
        let taken = estimate.wrapping_mul(d);
        let (plain, lower) = (low.wrapping_sub(taken), low.wrapping_sub(d).wrapping_sub(taken));
        let overshot = lower > fraction;
        let (quotient, remainder) =
            (estimate.wrapping_add(u64::from(!overshot)), select_unpredictable(overshot, plain, lower));
        if remainder >= d {
            // So rare that a branch is cheaper than a second selection.
            core::hint::cold_path();
            return (quotient + 1, core::hint::black_box(remainder - d));
        }
        (quotient, remainder)
    }

    /// `(high * B + low) mod p`, for `high < p`.
    #[inline]
    fn reduce_pair(&self, high: u64, low: u64) -> u64 {
        if self.p == 0 {
            return low;
        }
        let x = u128::from(high) << 64 | u128::from(low);
        self.divide_normalized(x << (self.shift % 64), self.p << self.shift).1 >> self.shift
    }

    /// `b * B / p` is less than 2 above `fraction`. As `a < B / 2`, the quotient is at most 1 short.
    #[inline]
    fn mul_with_a_spare_bit(&self, a: u64, b: u64) -> u64 {
        let scaled = b << self.shift;
        let fraction = halves(product(scaled, self.reciprocal)).1.wrapping_add(scaled);
        let quotient = halves(product(a, fraction)).1;
        self.correct(a.wrapping_mul(b).wrapping_sub(quotient.wrapping_mul(self.p)))
    }

    /// Shoup's product `a * b mod p`, where `fraction = floor(b * B / p)`.
    ///
    /// It needs no spare bit. If `q * B + f = a * fraction`, then `r = a * b - (q + 1) * p` lies
    /// in `-p..p`. It is below `f` if it is not negative, and wraps to above `f` if it is.
    #[inline]
    pub(crate) fn shoup(a: u64, b: u64, fraction: u64, p: u64) -> u64 {
        let (f, q) = halves(product(a, fraction));
        let plain = a.wrapping_mul(b).wrapping_sub(q.wrapping_mul(p));
        let lower = plain.wrapping_sub(p);
        select_unpredictable(lower > f, plain, lower)
    }

    /// `a - b mod p`, for `a < p` and `b <= p`.
    #[inline]
    pub(crate) fn difference(a: u64, b: u64, p: u64) -> u64 {
        let (difference, borrow) = a.overflowing_sub(b);
        select_unpredictable(borrow, difference.wrapping_add(p), difference)
    }
}

/// Long inputs are taken this many limbs at a time, which breaks the chain of dependent reductions.
const BLOCK: usize = 8;

impl Divisor<u64> for FullDivisor {
    /// Rounded down, to 64 places.
    type Fraction = u64;

    #[inline]
    fn max(&self) -> u64 {
        self.p.wrapping_sub(1)
    }

    #[inline]
    fn add(&self, a: u64, b: u64) -> u64 {
        self.sub(a, self.p.wrapping_sub(b))
    }

    #[inline]
    fn sub(&self, a: u64, b: u64) -> u64 {
        Self::difference(a, b, self.p)
    }

    #[inline]
    fn reduce(&self, x: u64) -> u64 {
        self.div_rem(x).1
    }

    #[inline]
    fn div_rem(&self, x: u64) -> (u64, u64) {
        let estimate = halves(product(x, self.inverse)).1;
        let rest = x.wrapping_sub(estimate.wrapping_mul(self.p));
        (estimate.wrapping_add(u64::from(rest > self.max())), self.correct(rest))
    }

    #[inline]
    fn reduce_wide(&self, x: u128) -> u64 {
        let (low, high) = halves(x);
        self.reduce_pair(self.reduce(high), low)
    }

    fn reduce_limbs(&self, limbs: &[u64]) -> u64 {
        let horner = |limbs: &[u64]| limbs.iter().rfold(0, |high, &low| self.reduce_pair(high, low));
        if limbs.len() < 3 * BLOCK {
            return horner(limbs);
        }
        // The residues of `B^i`, for a block and for the three words of state above it.
        let mut powers = [self.reduce(1); BLOCK + 3];
        for index in 1..powers.len() {
            powers[index] = self.reduce_pair(powers[index - 1], 0);
        }
        let (blocks, top) = limbs.as_chunks::<BLOCK>();
        let step = |state: [u64; 3], block: &[u64; BLOCK]| {
            let mut sum = Column([block[0], 0, 0]);
            block.iter().chain(&state).zip(&powers).skip(1).for_each(|(&limb, &power)| sum.add_product(limb, power));
            sum.0
        };
        horner(&blocks.iter().rfold([horner(top), 0, 0], step))
    }

    #[inline]
    fn mul(&self, a: u64, b: u64) -> u64 {
        match self.headroom {
            Headroom::Half => self.reduce(a.wrapping_mul(b)),
            Headroom::OneBit => self.mul_with_a_spare_bit(a, b),
            Headroom::None => self.divide_normalized(product(a, b), self.p).1,
        }
    }

    fn mul_slices(&self, xs: &mut [u64], ys: &[u64]) {
        let pairs = xs.iter_mut().zip(ys);
        let with = |headroom| move |(x, &y): (&mut u64, &u64)| *x = Self { headroom, ..*self }.mul(*x, y);
        match self.headroom {
            Headroom::Half => pairs.for_each(with(Headroom::Half)),
            Headroom::OneBit => pairs.for_each(with(Headroom::OneBit)),
            Headroom::None => pairs.for_each(with(Headroom::None)),
        }
    }

    #[inline]
    fn fraction(&self, b: u64) -> u64 {
        if self.p == 0 { b } else { self.divide_normalized(u128::from(b << self.shift) << 64, self.p << self.shift).0 }
    }

    #[inline]
    fn mul_by(&self, a: u64, b: u64, fraction: u64) -> u64 {
        Self::shoup(a, b, fraction, self.p)
    }
}
