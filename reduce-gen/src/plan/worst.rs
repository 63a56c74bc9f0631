//! Inputs that drive each stage of a plan toward the ends of its range, for the tests that generated code can carry.

use super::evaluate;
use crate::ir::{Part, Plan, Term};
use crate::units::{Bits, Range, div_floor, is_negative};
use num_bigint::BigInt;
use std::collections::BTreeSet;

/// Of a longer sum, only so many digits are tried as the place where the input falls below its maximum.
const MAX_CUTS: usize = 32;

/// The values at which a stage's own sum is extreme, and the bounds of the stages themselves.
fn seeds(plan: &Plan, max: &BigInt) -> Vec<BigInt> {
    let mut seeds = Vec::new();
    for stage in &plan.stages {
        let field = |term: &Term| match term.part {
            Part::Field { start, len } => (start, &len.ones() << start),
            Part::From(start) => (start, &(max >> start) << start),
            Part::Sign => (Bits::ZERO, BigInt::ZERO),
        };
        // Every digit of one sign at its largest, and the others zero.
        let of_sign = |negative| {
            let terms = stage.sum.terms.iter().filter(|term| is_negative(&term.coefficient) == negative);
            terms.fold(BigInt::ZERO, |value, term| value | field(term).1)
        };
        seeds.extend([of_sign(false), of_sign(true), stage.output.range.min.clone(), stage.output.range.max.clone()]);
        for (start, _) in stage.sum.terms.iter().rev().take(MAX_CUTS).map(field) {
            let top = &(max >> start) << start;
            seeds.extend([&top - 1u32, top, start.power()]);
        }
    }
    seeds
}

/// The ends of `range`, the multiples of `p` nearest to them, and for each stage the seeds that take it furthest.
pub fn inputs(plan: &Plan, range: &Range, p: &BigInt) -> BTreeSet<BigInt> {
    let beside_multiples = |seed: &BigInt| {
        let multiple = div_floor(seed, p) * p;
        [seed.clone(), &multiple - 1u32, &multiple + p - 1u32, multiple]
    };
    let near = |seeds: &[BigInt]| -> BTreeSet<_> {
        seeds.iter().flat_map(beside_multiples).filter(|x| range.min <= *x && *x <= range.max).collect()
    };
    let mut chosen = near(&[range.min.clone(), BigInt::ZERO, p.clone(), range.max.clone()]);
    let runs: Vec<_> = near(&seeds(plan, &range.max)).into_iter().map(|x| (evaluate::stages(plan, &x), x)).collect();
    for index in 0..plan.stages.len() {
        let ranked = || runs.iter().map(|(outputs, x)| (&outputs[index], x));
        chosen.extend(ranked().min().into_iter().chain(ranked().max()).map(|(_, x)| x.clone()));
    }
    chosen
}
