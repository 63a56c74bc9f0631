//! Polynomials whose coefficients are of one level.

use super::level::{Coordinates, Level, is_nothing};
use crate::units::is_zero;
use num_bigint::BigInt;

#[derive(Clone)]
pub struct Polynomial<'a> {
    pub over: &'a Level,
    /// The lowest comes first, and the last is not zero.
    pub coefficients: Vec<Coordinates>,
}

impl<'a> Polynomial<'a> {
    pub fn new(over: &'a Level, coefficients: impl IntoIterator<Item = Coordinates>) -> Self {
        let mut coefficients = Vec::from_iter(coefficients);
        while coefficients.pop_if(|last| is_nothing(last)).is_some() {}
        Self { over, coefficients }
    }

    /// An element of an extension of `over`, as a polynomial in its letter.
    pub fn of_element(over: &'a Level, element: &[BigInt]) -> Self {
        Self::new(over, element.chunks(over.dimension()).map(Vec::from))
    }

    /// The one that defines `level`.
    pub fn defining(level: &'a Level) -> Option<Self> {
        let below = level.below.as_deref()?;
        Some(Self::of_element(below, &[level.negated(&level.tail), below.basis(0)].concat()))
    }

    /// That of zero is taken for 0.
    pub fn degree(&self) -> usize {
        self.coefficients.len().saturating_sub(1)
    }

    pub fn plus(&self, other: &Self) -> Self {
        let (zero, count) = (self.over.lifted(&[]), self.coefficients.len().max(other.coefficients.len()));
        let sum = |nth: usize| {
            let [a, b] = [self, other].map(|term| term.coefficients.get(nth).unwrap_or(&zero));
            self.over.add(a, b)
        };
        Self::new(self.over, (0..count).map(sum))
    }

    pub fn negated(&self) -> Self {
        Self::new(self.over, self.coefficients.iter().map(|coefficient| self.over.negated(coefficient)))
    }

    /// This times `factor`, and times the letter to some `power`.
    pub fn times_term(&self, factor: &[BigInt], power: usize) -> Self {
        let products = self.coefficients.iter().map(|coefficient| self.over.mul(coefficient, factor));
        Self::new(self.over, std::iter::repeat_n(self.over.lifted(&[]), power).chain(products))
    }

    pub fn times(&self, other: &Self) -> Self {
        let terms = other.coefficients.iter().enumerate().filter(|(_, factor)| !is_nothing(factor));
        terms.fold(Self::new(self.over, []), |sum, (power, factor)| sum.plus(&self.times_term(factor, power)))
    }

    /// As it is written in `letter`, with each coefficient multiplied out. It is read back as the same.
    pub fn text(&self, letter: &str) -> String {
        let (p, mut text) = (&self.over.p, String::new());
        for (position, residue) in self.coefficients.concat().iter().enumerate().rev() {
            if is_zero(residue) {
                continue;
            }
            let is_subtracted = residue * 2u32 > *p;
            let magnitude = if is_subtracted { p - residue } else { residue.clone() };
            let of_level = |level: &'a Level| {
                (&level.letter[..], position % level.dimension() / (level.dimension() / level.degree))
            };
            let mut powers = Vec::from_iter(self.over.downwards().map(of_level));
            powers.insert(0, (letter, position / self.over.dimension()));
            let letters = powers.into_iter().rev().filter(|&(_, power)| power > 0);
            let letters =
                letters.map(|(letter, power)| if power == 1 { letter.into() } else { format!("{letter}^{power}") });
            let number = (magnitude != BigInt::ONE || position == 0).then(|| magnitude.to_string());
            text += match (text.is_empty(), is_subtracted) {
                (true, true) => "-",
                (true, false) => "",
                (false, true) => " - ",
                (false, false) => " + ",
            };
            text += &Vec::from_iter(number.into_iter().chain(letters)).join("*");
        }
        text
    }
}
