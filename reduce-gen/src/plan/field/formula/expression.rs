//! Polynomials of at most the second degree, with their coefficients as near zero as the modulus allows.

use crate::ir::Polynomial;
use crate::units::{Bits, is_zero};
use num_bigint::BigInt;

/// A coefficient of up to this many bits merges into its neighbours. A longer one is a factor in its own right.
const SMALL: Bits = Bits(20);

pub fn is_small(coefficient: &BigInt) -> bool {
    Bits::of(coefficient) <= SMALL
}

/// The residue of `value` that is nearest zero.
pub fn balanced(value: &BigInt, p: &BigInt) -> BigInt {
    let residue = (value % p + p) % p;
    if &residue * 2u32 > *p { residue - p } else { residue }
}

#[derive(Clone, Default, PartialEq)]
pub struct Expression(pub Polynomial);

impl Expression {
    pub fn term(mut factors: Vec<usize>, coefficient: impl Into<BigInt>) -> Self {
        factors.sort_unstable();
        Self([(factors, coefficient.into())].into())
    }

    pub fn variable(variable: usize) -> Self {
        Self::term(vec![variable], 1)
    }

    /// This, plus `other` times `factor`.
    pub fn plus(mut self, other: &Self, factor: &BigInt, p: &BigInt) -> Self {
        for (factors, coefficient) in &other.0 {
            let sum = balanced(&(self.0.remove(factors).unwrap_or_default() + coefficient * factor), p);
            self.0.extend((!is_zero(&sum)).then(|| (factors.clone(), sum)));
        }
        self
    }

    /// This, plus one term.
    pub fn with(self, factors: Vec<usize>, coefficient: &BigInt, p: &BigInt) -> Self {
        self.plus(&Self::term(factors, 1), coefficient, p)
    }

    pub fn scaled(&self, factor: &BigInt, p: &BigInt) -> Self {
        Self::default().plus(self, factor, p)
    }

    /// The same polynomial in what `rename` gives for each variable.
    pub fn renamed(&self, mut rename: impl FnMut(usize) -> usize, p: &BigInt) -> Self {
        self.0.iter().fold(Self::default(), |sum, (factors, coefficient)| {
            sum.with(factors.iter().map(|&factor| rename(factor)).collect(), coefficient, p)
        })
    }

    pub fn products(&self) -> impl Iterator<Item = ([usize; 2], &BigInt)> + Clone {
        self.0.iter().filter_map(|(factors, coefficient)| Some((factors[..].try_into().ok()?, coefficient)))
    }

    pub fn linear(&self) -> impl Iterator<Item = (usize, &BigInt)> + Clone {
        self.0.iter().filter(|(factors, _)| factors.len() == 1).map(|(factors, coefficient)| (factors[0], coefficient))
    }

    pub fn constant(&self) -> BigInt {
        self.0.get(&Vec::new()).cloned().unwrap_or_default()
    }

    pub fn is_constant(&self) -> bool {
        self.0.keys().all(Vec::is_empty)
    }

    /// The variable and its coefficient, if that is all there is.
    pub fn multiple(&self) -> Option<(usize, &BigInt)> {
        self.linear().next().filter(|_| self.0.len() == 1)
    }

    pub fn as_variable(&self) -> Option<usize> {
        self.multiple().filter(|(_, coefficient)| **coefficient == BigInt::ONE).map(|(variable, _)| variable)
    }

    /// This over the magnitude that all its coefficients have, and that magnitude. If they differ, it is 1.
    pub fn without_common_factor(&self) -> (Self, BigInt) {
        let mut magnitudes = self.0.values().map(BigInt::magnitude);
        let common = magnitudes.next().filter(|&first| magnitudes.all(|other| other == first));
        let common = common.map_or(BigInt::ONE, |common| common.clone().into());
        (Self(self.0.iter().map(|(factors, coefficient)| (factors.clone(), coefficient / &common)).collect()), common)
    }

    /// The coefficient of the products, if there are some and they all have the same.
    pub fn common_coefficient(&self) -> Option<&BigInt> {
        let (_, first) = self.products().next()?;
        self.products().all(|(_, coefficient)| coefficient == first).then_some(first)
    }
}
