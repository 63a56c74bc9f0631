//! What a program must do.

use super::{Proof, require};
use crate::ir::{Number, NumberId, Part, Sum, Unit};
use crate::units::{Bits, Layout, Range};
use num_bigint::BigInt;

#[derive(PartialEq)]
pub struct Contract<'a> {
    pub modulus: &'a BigInt,
    pub inputs: Vec<Number>,
    /// The inputs from this one on come as one array.
    pub table: Option<usize>,
    /// Each result's type and range, and its weight.
    pub outputs: Vec<(Number, BigInt)>,
    /// What the weighted results must add up to, modulo the modulus.
    pub expected: Sum,
    /// Products of inputs, and the range that the caller keeps their sum in.
    pub given: Option<(Sum, Range)>,
    /// The caller's type for the quotient: its layout, and the values that it can stand for.
    pub quotient: Option<Number>,
    /// With SWAR lanes, the bits that each has to itself.
    pub lane: Option<Bits>,
    pub unit: Unit,
    /// In vectors, whether the caller loads its elements into lanes of 16 bits.
    pub has_short_lanes: bool,
}

impl<'a> Contract<'a> {
    /// For scalar code with no table, quotient or lanes.
    pub fn new(modulus: &'a BigInt, inputs: Vec<Number>, outputs: Vec<(Number, BigInt)>, expected: Sum) -> Self {
        let (table, given, quotient, lane) = (None, None, None, None);
        Self {
            modulus,
            inputs,
            table,
            outputs,
            expected,
            given,
            quotient,
            lane,
            unit: Unit::Scalar,
            has_short_lanes: false,
        }
    }

    /// `output` is congruent to `input`.
    pub fn reduction(modulus: &'a BigInt, input: Number, output: Number) -> Self {
        Self::new(modulus, vec![input], vec![(output, BigInt::ONE)], Sum::part(NumberId::INPUT, Part::WHOLE))
    }
}

/// Every residue, in a type of `layout` that is `signed` or not. It fails if that type cannot stand for them all.
pub fn residues(modulus: &BigInt, centered: bool, layout: Layout, signed: bool) -> Proof<Number> {
    let max = if centered { modulus >> 1u32 } else { modulus - 1u32 };
    let range = Range { min: &max - modulus + 1u32, max };
    require(layout.range(signed).contains(&range), "a remainder does not fit its type")?;
    Ok(Number { range, layout })
}
