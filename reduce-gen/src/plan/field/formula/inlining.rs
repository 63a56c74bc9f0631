//! Which steps of a sequence are called and not inlined, and what the length of its code then costs.

use crate::ir::{Callee, Sequence, Step, StepName, Unit};
use crate::plan::Planned;
use crate::target::Cost;
use std::collections::{BTreeMap, BTreeSet};

/// A long product that one sequence calls more often than this is not inlined.
const MAX_COPIES: usize = 8;
/// Nor is any in a sequence that has more than this many. The compiler's time grows faster than a function's length.
const MAX_PRODUCTS: usize = 64;
/// In vectors, a sequence with more long products than this inlines no step.
const MAX_VECTOR_PRODUCTS: usize = 2;
/// A sequence with more calls than this inlines no step of several limbs that it repeats.
const MAX_CALLS: usize = 400;
/// A sequence that adds up products of more limbs than this inlines no long step.
const MAX_LIVE_LIMBS: usize = 7;
/// Code of up to so many bytes runs at full speed. From half as long again, it waits for the next cache for about
/// as long as it computes.
const CACHE: Cost = 36 << 10;
/// About how many bytes each unit of cost takes, in assembly and in compiled code.
const BYTES_IN_ASSEMBLY: Cost = 5;
const BYTES_COMPILED: Cost = 8;

type Steps<'a> = &'a [(Step<Planned>, Cost)];

fn is_long(step: &Step<Planned>) -> bool {
    step.result.shape.limbs() > 2
}

/// How often `sequence` calls each of the pool's steps.
fn copies(sequence: &Sequence) -> BTreeMap<usize, usize> {
    let mut copies = BTreeMap::new();
    for call in &sequence.calls {
        if let Callee::Step(StepName::Formula(index)) = call.callee {
            *copies.entry(index).or_default() += 1;
        }
    }
    copies
}

/// What it costs that so much `work` is done by code of this `length`.
pub fn fetching(length: Cost, work: Cost, in_assembly: bool) -> Cost {
    let bytes = length.saturating_mul(if in_assembly { BYTES_IN_ASSEMBLY } else { BYTES_COMPILED });
    length.min(work) * bytes.saturating_sub(CACHE).min(CACHE / 2) / (CACHE * 3 / 4)
}

/// What the steps of scalar `sequence` cost beyond their own instructions, if each that is `outlined` takes a `call`.
fn overhead_with(outlined: &BTreeSet<usize>, sequence: &Sequence, steps: Steps, call: Cost) -> Cost {
    let (mut length, mut work, mut calls) = (0, 0, 0);
    for (index, copies) in copies(sequence) {
        let (cost, copies) = (steps[index].1, copies as Cost);
        let own_calls = if outlined.contains(&index) { copies } else { 0 };
        length += if own_calls > 0 { cost + call * copies } else { cost * copies };
        (work, calls) = (work + cost * copies, calls + own_calls);
    }
    calls * call + fetching(length, work, steps.iter().any(|(step, _)| !step.code.for_assembly.is_empty()))
}

/// Those of `steps` that must not be inlined for the sake of `sequence`, and what then comes on top of their costs.
pub fn outlined(sequence: &Sequence, steps: Steps, call: Cost) -> (BTreeSet<usize>, Cost) {
    let is_long_product =
        |index: usize| is_long(&steps[index].0) && steps[index].0.polynomial.keys().any(|factors| factors.len() == 2);
    let copies = copies(sequence);
    let products: usize = copies.iter().filter(|&(&index, _)| is_long_product(index)).map(|(_, copies)| copies).sum();
    let those = |holds: &dyn Fn(usize, usize) -> bool| {
        BTreeSet::from_iter(copies.iter().filter(|&(&index, &copies)| holds(index, copies)).map(|(&index, _)| index))
    };
    if steps.first().is_some_and(|(step, _)| step.unit != Unit::Scalar) {
        return (those(&|_, _| products > MAX_VECTOR_PRODUCTS), 0);
    }
    let few = those(&|index, copies| is_long_product(index) && (copies > MAX_COPIES || products > MAX_PRODUCTS));
    // Products that are too long for registers go through memory anyway.
    let element = steps.iter().flat_map(|(step, _)| &step.operands).map(|operand| operand.shape.limbs()).min();
    let most = element.map_or(0, |limbs| limbs + 1).max(MAX_LIVE_LIMBS);
    let adds_products = |&index: &usize| {
        let Step { operands, result, .. } = &steps[index].0;
        operands.iter().chain([result]).all(|holding| holding.shape.limbs() > most)
    };
    let is_in_memory = copies.keys().any(adds_products);
    let all = those(&|index, copies| few.contains(&index) || is_long(&steps[index].0) && (copies > 1 || is_in_memory));
    let [few, all] = [few, all].map(|outlined| (overhead_with(&outlined, sequence, steps, call), outlined));
    let (overhead, outlined) =
        if sequence.calls.len() > MAX_CALLS || is_in_memory || all.0 < few.0 { all } else { few };
    (outlined, overhead)
}
