//! Primes that have transforms, and what those must give: plain evaluation, and schoolbook products.

use crate::inputs::is_probably_prime;
use crate::{BigInt, Random, two_to};

/// A prime `p` with exactly so many `twos` in `p - 1`: the nearest one to `start` that is above it, or below.
pub fn prime_beside(start: &BigInt, twos: u32, is_above: bool) -> BigInt {
    let step = if is_above { two_to(twos + 1) } else { -two_to(twos + 1) };
    let first = (start >> (twos + 1) << (twos + 1)) + two_to(twos) + 1;
    let mut candidates = std::iter::successors(Some(first), |p| Some(p + &step).filter(|p| *p > BigInt::ONE));
    let prime = candidates.find(|p| (p > start) == is_above && is_probably_prime(p));
    prime.unwrap_or_else(|| prime_beside(start, twos, true))
}

/// Such a prime beside `2^bits`. Half of the time it is the very nearest.
pub fn prime_near(random: &mut Random, bits: u32, twos: u32, is_above: bool) -> BigInt {
    let distance = if random.one_in(2) { BigInt::ZERO } else { random.bits(bits.saturating_sub(5)) };
    prime_beside(&if is_above { two_to(bits) + distance } else { two_to(bits) - distance }, twos, is_above)
}

/// Polynomials of `len` coefficients modulo `p`, and modulo `x^len - 1`, or `x^len + 1` if it `is_negacyclic`.
pub struct Ring {
    pub p: BigInt,
    pub len: usize,
    pub is_negacyclic: bool,
}

impl Ring {
    /// The order of the root, as a power of two.
    pub fn order(&self) -> u32 {
        let twos = (&self.p - 1u32).trailing_zeros().unwrap() as u32;
        twos.min(self.len.ilog2() + u32::from(self.is_negacyclic))
    }

    pub fn blocks(&self) -> usize {
        1 << (self.order() - u32::from(self.is_negacyclic))
    }

    /// The default root: a power of the smallest non-square.
    pub fn root(&self) -> BigInt {
        let (p, minus_one) = (&self.p, &self.p - 1u32);
        let non_square = (2..).map(BigInt::from).find(|g| g.modpow(&(p / 2u32), p) == minus_one).unwrap();
        non_square.modpow(&(minus_one >> self.order()), p)
    }

    /// Where the block that is `nth` in natural order is after a transform, and the reverse.
    pub fn reversed(&self, nth: usize) -> usize {
        nth.reverse_bits().checked_shr(usize::BITS - self.blocks().ilog2()).unwrap_or(0)
    }

    /// The `nth` block of the transform of `a`: its remainder by `x^size - r`, for a power `r` of `root`.
    pub fn block(&self, a: &[BigInt], root: &BigInt, nth: usize) -> Vec<BigInt> {
        let exponent = if self.is_negacyclic { 2 * self.reversed(nth) + 1 } else { self.reversed(nth) };
        let (point, size) = (root.modpow(&exponent.into(), &self.p), self.len / self.blocks());
        let value = |power: usize| {
            let terms = a[power..].iter().step_by(size).rev();
            match (u64::try_from(&self.p), u128::try_from(&point)) {
                (Ok(p), Ok(point)) => {
                    terms.fold(0, |sum, term| (sum * point + u128::try_from(term).unwrap()) % u128::from(p)).into()
                }
                _ => terms.fold(BigInt::ZERO, |sum, term| (sum * &point + term) % &self.p),
            }
        };
        (0..size).map(value).collect()
    }

    pub fn product(&self, a: &[BigInt], b: &[BigInt]) -> Vec<BigInt> {
        let mut whole = convolution(a, b, &self.p);
        for (power, high) in whole.split_off(self.len).into_iter().enumerate() {
            whole[power] = (&whole[power] + if self.is_negacyclic { &self.p - high } else { high }) % &self.p;
        }
        whole
    }
}

/// The schoolbook product. It is quick if most of `b` is zero.
pub fn convolution(a: &[BigInt], b: &[BigInt], p: &BigInt) -> Vec<BigInt> {
    let mut sums = vec![BigInt::ZERO; if a.is_empty() || b.is_empty() { 0 } else { a.len() + b.len() - 1 }];
    for (power, b) in b.iter().enumerate().filter(|(_, b)| **b != BigInt::ZERO && !a.is_empty()) {
        sums[power..].iter_mut().zip(a).for_each(|(sum, a)| *sum += a * b);
    }
    sums.into_iter().map(|sum| sum % p).collect()
}
