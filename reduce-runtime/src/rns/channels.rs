//! The loops over all residues of a number. Everything else in this module is built on them.
//!
//! Each per-channel constant has an array of its own, so that a loop reads them all with unit stride.

use crate::Modulus;
use crate::word::{Divisor, FullDivisor};
use alloc::vec::Vec;

/// One factor for each channel, prepared for the product by a constant.
#[derive(Clone)]
pub struct Factors {
    pub values: Vec<u64>,
    /// `floor(value * 2^64 / p)`.
    pub fractions: Vec<u64>,
}

pub struct Channels {
    pub moduli: Vec<Modulus<u64>>,
    pub p: Vec<u64>,
    /// The length of the longest modulus.
    bits: u32,
    /// The paper's `Ω`: the inverse of `M / p` modulo `p`, over `p`, to 128 places. High words, then low words.
    pub omega: [Vec<u64>; 2],
}

impl Channels {
    /// `inverses` are those of `M / p` modulo each `p`.
    pub fn new(moduli: Vec<Modulus<u64>>, inverses: &[u64]) -> Self {
        let p: Vec<_> = moduli.iter().map(|modulus| modulus.divisor.p).collect();
        let bits = p.iter().map(|p| p.ilog2() + 1).max().unwrap_or_default();
        let omega = moduli.iter().zip(inverses).map(|(Modulus { divisor }, &inverse)| {
            let high = divisor.fraction(inverse);
            (high, divisor.fraction(high.wrapping_mul(divisor.p).wrapping_neg()))
        });
        let omega: (Vec<_>, Vec<_>) = omega.unzip();
        Self { moduli, p, bits, omega: omega.into() }
    }

    pub fn factors(&self, values: Vec<u64>) -> Factors {
        let fractions =
            self.moduli.iter().zip(&values).map(|(modulus, &value)| modulus.divisor.fraction(value)).collect();
        Factors { values, fractions }
    }

    pub fn reduce_limbs(&self, limbs: &[u64]) -> Vec<u64> {
        self.moduli.iter().map(|modulus| modulus.reduce_limbs(limbs)).collect()
    }

    pub fn add(&self, xs: &mut [u64], ys: &[u64]) {
        for ((x, &y), &p) in xs.iter_mut().zip(ys).zip(&self.p) {
            *x = FullDivisor::difference(*x, p - y, p);
        }
    }

    pub fn sub(&self, xs: &mut [u64], ys: &[u64]) {
        for ((x, &y), &p) in xs.iter_mut().zip(ys).zip(&self.p) {
            *x = FullDivisor::difference(*x, y, p);
        }
    }

    pub fn mul(&self, xs: &mut [u64], ys: &[u64]) {
        for ((x, &y), modulus) in xs.iter_mut().zip(ys).zip(&self.moduli) {
            *x = modulus.mul(*x, y);
        }
    }

    /// `x = x * factor`.
    pub fn scale(&self, xs: &mut [u64], factors: &Factors) {
        for (((x, &value), &fraction), &p) in xs.iter_mut().zip(&factors.values).zip(&factors.fractions).zip(&self.p) {
            *x = FullDivisor::shoup(*x, value, fraction, p);
        }
    }

    /// Takes one `digit` of a quotient: `rest = rest * radix + digit * negated`, and `quotient = quotient * radix + digit`.
    /// Returns the [`Self::fraction`] of the new rest. Both may be left unreduced, until [`Self::normalize`].
    pub fn take_digit(&self, [rest, quotient]: [&mut [u64]; 2], radix: &Factors, digit: u64, negated: &Factors) -> u64 {
        let n = self.p.len();
        let (rest, quotient) = (&mut rest[..n], &mut quotient[..n]);
        let [p, radix, radix_fraction, negated, negated_fraction] =
            [&self.p, &radix.values, &radix.fractions, &negated.values, &negated.fractions].map(|array| &array[..n]);
        let high = |a: u64, b: u64| a.carrying_mul(b, 0).1;
        if self.bits <= 62 {
            // Each product by a constant is below `2p` without its correction, and two of them fit a word.
            for i in 0..n {
                let multiples = high(rest[i], radix_fraction[i]).wrapping_add(high(digit, negated_fraction[i]));
                let sum = rest[i].wrapping_mul(radix[i]).wrapping_add(digit.wrapping_mul(negated[i]));
                rest[i] = sum.wrapping_sub(multiples.wrapping_mul(p[i]));
                let multiples = high(quotient[i], radix_fraction[i]);
                quotient[i] = quotient[i].wrapping_mul(radix[i]).wrapping_sub(multiples.wrapping_mul(p[i])) + digit;
            }
        } else {
            for (i, modulus) in self.moduli.iter().enumerate() {
                let shifted = |x| FullDivisor::shoup(x, radix[i], radix_fraction[i], p[i]);
                rest[i] =
                    modulus.add(shifted(rest[i]), FullDivisor::shoup(digit, negated[i], negated_fraction[i], p[i]));
                quotient[i] =
                    modulus.add(shifted(quotient[i]), if digit < p[i] { digit } else { modulus.reduce(digit) });
            }
        }
        self.fraction(rest)
    }

    pub fn normalize(&self, xs: &mut [u64]) {
        xs.iter_mut().zip(&self.moduli).for_each(|(x, modulus)| *x = modulus.reduce(*x));
    }

    /// The most bits that a digit may have.
    pub fn digit_bits(&self) -> u32 {
        63
    }

    /// `X / M` to 64 places, modulo 1. It is never too large, and too small by less than [`Self::fraction_error`].
    pub fn fraction(&self, xs: &[u64]) -> u64 {
        // Each term loses less than 1 to the rounding of `Ω`, and less than 1 to its own.
        let term =
            |((&x, &high), &low): ((&u64, &u64), &u64)| x.wrapping_mul(high).wrapping_add(x.carrying_mul(low, 0).1);
        xs.iter().zip(&self.omega[0]).zip(&self.omega[1]).map(term).fold(0, u64::wrapping_add)
    }

    pub fn fraction_error(&self) -> u64 {
        2 * self.p.len() as u64
    }
}
