//! What a plan of one input computes, on whole numbers.

use crate::ir::{Factor, NumberId, Part, Plan, Term};
use crate::units::is_negative;
use num_bigint::BigInt;

/// The output of each stage, for the input `x`.
pub fn stages(plan: &Plan, x: &BigInt) -> Vec<BigInt> {
    let mut outputs = Vec::new();
    for stage in &plan.stages {
        let factor = |(id, part): Factor| {
            let value = if let NumberId::Stage(index) = id { &outputs[index] } else { x };
            match part {
                Part::Field { start, len } => len.truncate(&(value >> start)),
                Part::From(start) => value >> start,
                Part::Sign => u8::from(is_negative(value)).into(),
            }
        };
        let term =
            |term: &Term| factor((term.source, term.part)) * term.times.map_or(BigInt::ONE, factor) * &term.coefficient;
        let total = stage.sum.terms.iter().map(term).sum::<BigInt>() + &stage.sum.constant;
        let total = if stage.wraps { stage.total.range.bits().truncate(&total) } else { total };
        outputs.push(&total >> stage.shift);
    }
    outputs
}
