//! The loops over all residues of a number. Everything else in this module is built on them.

use super::constants::{Channels, Factors, Multiplier, Radix};
use super::vector::{Fraction, IFMA_BITS, InPlace, Loop};
use crate::Modulus;
use crate::simd::{Available, Backend};
use crate::word::vector::{DOUBLE_BITS, in_doubles};
use crate::word::{Divisor, FullDivisor};
use alloc::vec::Vec;
use core::ops::Range;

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
        let backend = Available::current();
        let multiplier = match backend.kind() {
            Backend::Avx512Ifma if bits <= IFMA_BITS => Multiplier::Ifma,
            Backend::Avx2 | Backend::Avx512 if bits <= DOUBLE_BITS => Multiplier::Doubles,
            _ => Multiplier::Scalar,
        };
        let are_alike = multiplier == Multiplier::Ifma && p.iter().all(|p| p.ilog2() + 1 == bits);
        let reciprocals = moduli.iter().filter(|_| are_alike).map(|modulus| modulus.divisor.reciprocal).collect();
        let doubles = p.iter().filter(|_| multiplier == Multiplier::Doubles).map(|&p| in_doubles(p).into());
        let doubles: (Vec<_>, Vec<_>) = doubles.unzip();
        Self { moduli, p, bits, reciprocals, backend, multiplier, doubles: doubles.into(), omega: omega.into() }
    }

    fn multiplies_in_vectors(&self) -> bool {
        self.multiplier != Multiplier::Scalar
    }

    /// Runs `work` on the first channels, in vectors, if it `applies`. Returns the indices of the others.
    #[inline]
    fn rest_after(&self, applies: bool, xs: &mut [u64], work: Loop) -> Range<usize> {
        let done = if applies { self.backend.run(InPlace(self, xs, work)) } else { 0 };
        done..self.p.len()
    }

    pub fn factors(&self, values: Vec<u64>) -> Factors {
        let fractions =
            self.moduli.iter().zip(&values).map(|(modulus, &value)| modulus.divisor.fraction(value)).collect();
        Factors { values, fractions }
    }

    pub fn reduce_limbs(&self, limbs: &[u64]) -> Vec<u64> {
        self.moduli.iter().map(|modulus| modulus.reduce_limbs(limbs)).collect()
    }

    /// The same by Horner's rule in vectors, if they serve. `radix` is `2^HORNER_BITS`.
    pub fn encode(&self, limbs: &[u64], radix: Radix) -> Vec<u64> {
        let mut xs = alloc::vec![0; self.p.len()];
        let others = self.rest_after(self.multiplies_in_vectors(), &mut xs, Loop::Horner { limbs, radix });
        if self.multiplier == Multiplier::Ifma {
            self.normalize(&mut xs[..others.start]);
        }
        others.for_each(|i| xs[i] = self.moduli[i].reduce_limbs(limbs));
        xs
    }

    pub fn add(&self, xs: &mut [u64], ys: &[u64]) {
        for i in self.rest_after(true, xs, Loop::Add(ys)) {
            xs[i] = FullDivisor::difference(xs[i], self.p[i] - ys[i], self.p[i]);
        }
    }

    pub fn sub(&self, xs: &mut [u64], ys: &[u64]) {
        for i in self.rest_after(true, xs, Loop::Sub(ys)) {
            xs[i] = FullDivisor::difference(xs[i], ys[i], self.p[i]);
        }
    }

    pub fn mul(&self, xs: &mut [u64], ys: &[u64]) {
        for i in
            self.rest_after(self.multiplier == Multiplier::Doubles || !self.reciprocals.is_empty(), xs, Loop::Mul(ys))
        {
            xs[i] = self.moduli[i].mul(xs[i], ys[i]);
        }
    }

    /// `x = x * factor`.
    pub fn scale(&self, xs: &mut [u64], factors: &Factors) {
        let first = self.rest_after(self.multiplies_in_vectors(), xs, Loop::Scale(factors)).start;
        let constants = factors.values[first..].iter().zip(&factors.fractions[first..]).zip(&self.p[first..]);
        for (x, ((&value, &fraction), &p)) in xs[first..].iter_mut().zip(constants) {
            *x = FullDivisor::shoup(*x, value, fraction, p);
        }
    }

    /// Takes one `digit` of a quotient: `rest = rest * radix + digit * negated`, and `quotient = quotient * radix + digit`.
    /// Returns the [`Self::fraction`] of the new rest. Both may be left unreduced, until [`Self::normalize`].
    pub fn take_digit(&self, [rest, quotient]: [&mut [u64]; 2], radix: Radix, digit: u64, negated: &Factors) -> u64 {
        let Range { start: first, end: n } =
            self.rest_after(self.multiplies_in_vectors(), rest, Loop::TakeDigit { quotient, radix, digit, negated });
        let (rest, quotient) = (&mut rest[..n], &mut quotient[..n]);
        let [p, radix, radix_fraction, negated, negated_fraction] =
            [&self.p, &radix.factors.values, &radix.factors.fractions, &negated.values, &negated.fractions]
                .map(|array| &array[..n]);
        let high = |a: u64, b: u64| a.carrying_mul(b, 0).1;
        if self.bits <= 62 {
            // Each product by a constant is below `2p` without its correction, and two of them fit a word.
            for i in first..n {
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
        // It must fit a product's operand, and with IFMA so must its sum with an unreduced quotient.
        match self.multiplier {
            Multiplier::Scalar => 63,
            Multiplier::Doubles => 49,
            Multiplier::Ifma => 51,
        }
    }

    /// `X / M` to 64 places, modulo 1. It is never too large, and too small by less than [`Self::fraction_error`].
    pub fn fraction(&self, xs: &[u64]) -> u64 {
        // Each term loses less than 1 to the rounding of `Ω`, and less than 1 to its own.
        let term =
            |((&x, &high), &low): ((&u64, &u64), &u64)| x.wrapping_mul(high).wrapping_add(x.carrying_mul(low, 0).1);
        let (sum, done) = if self.multiplies_in_vectors() { self.backend.run(Fraction(self, xs)) } else { (0, 0) };
        xs[done..].iter().zip(&self.omega[0][done..]).zip(&self.omega[1][done..]).map(term).fold(sum, u64::wrapping_add)
    }

    pub fn fraction_error(&self) -> u64 {
        let of_each = match self.multiplier {
            Multiplier::Scalar => 2,
            Multiplier::Doubles => 4,
            Multiplier::Ifma => 2 << 12,
        };
        of_each * self.p.len() as u64
    }
}
