//! The values that shapes stand for, as terms of a contract.

use crate::ir::{Holding, Number, NumberId, Shape, Term};
use crate::units::Bits;
use num_bigint::BigInt;

/// Zero is stored as all zeros, the first number counts units, and the numbers of a shape are one array.
pub fn is_well_formed(Shape { numbers, offsets }: &Shape) -> bool {
    let is_alike = |number: &Number| number.range.min == BigInt::ZERO && number.layout == numbers[0].layout;
    offsets.first() == Some(&Bits::ZERO) && numbers.len() == offsets.len() && numbers.iter().all(is_alike)
}

/// The terms that add up a value of `shape`, whose numbers are the inputs from `first`.
pub fn value(shape: &Shape, first: usize) -> Vec<Term> {
    shape
        .offsets
        .iter()
        .enumerate()
        .map(|(index, offset)| Term::whole(NumberId::Input(first + index), offset.power()))
        .collect()
}

pub fn product(a: &[Term], b: &[Term]) -> Vec<Term> {
    let pair = |a: &Term, b: &Term| Term::whole(a.source, &a.coefficient * &b.coefficient).times(b.source);
    a.iter().flat_map(|a| b.iter().map(move |b| pair(a, b))).collect()
}

/// The numbers of `shape` as results, whose sum counts `2^scale` times.
pub fn weighted(shape: &Shape, scale: Bits) -> Vec<(Number, BigInt)> {
    shape.numbers.iter().cloned().zip(shape.offsets.iter().map(|&offset| (offset + scale).power())).collect()
}

/// Whether every value of `given` is one of `wanted`, and stands for the same.
pub fn fits(given: &Holding, wanted: &Holding) -> bool {
    let is_within =
        |(given, wanted): (&Number, &Number)| given.layout == wanted.layout && wanted.range.contains(&given.range);
    given.scale == wanted.scale
        && given.shape.offsets == wanted.shape.offsets
        && given.shape.numbers.iter().zip(&wanted.shape.numbers).all(is_within)
}
