//! The first half of the proof, on whole numbers: ranges, the residue and the quotient.

use super::contract::Contract;
use super::form::Form;
use super::identities::{range_of, vanishes};
use super::{Failure, Proof, range, require};
use crate::ir::{Number, NumberId, Part, Plan, Stage, Sum, Term};
use crate::units::{Bits, Range};
use num_bigint::BigInt;

pub fn prove(plan: &Plan, contract: &Contract) -> Proof {
    let p = contract.modulus;
    require(plan.inputs.len() == contract.inputs.len(), "there are too few or too many inputs")?;
    require(plan.table == contract.table, "the inputs do not come as it expects")?;
    for (input, promised) in plan.inputs.iter().zip(&contract.inputs) {
        require(input.layout == promised.layout, "an input has the wrong type")?;
        require(input.range.contains(&promised.range), "not every input is planned for")?;
        fits(input, contract)?;
    }
    require(plan.outputs.len() == contract.outputs.len(), "there are too few or too many results")?;
    require(plan.outputs.iter().chain(&plan.quotient).all(|&id| plan.has(id)), "a result is never computed")?;
    for (&id, (promised, _)) in plan.outputs.iter().zip(&contract.outputs) {
        require(plan.number(id).layout == promised.layout, "a result has the wrong type")?;
        require(promised.range.contains(&plan.number(id).range), "a result is not reduced far enough")?;
    }

    for (index, stage) in plan.stages.iter().enumerate() {
        bounded(stage, NumberId::Stage(index), plan, contract)
            .map_err(|failure| failure.within(format!("stage {}", index + 1)))?;
    }
    require(vanishes(shortfall(plan, contract), plan, Some(p)), "the result does not have the right residue")?;

    let quotient_fits = match (plan.quotient.map(|id| plan.number(id)), &contract.quotient) {
        (Some(given), Some(ty)) => given.layout == ty.layout && ty.range.contains(&given.range),
        (given, ty) => given.is_none() && ty.is_none(),
    };
    require(quotient_fits, "the quotient does not fit its type")?;
    let right = plan.quotient.is_none_or(|id| is_quotient(&Sum::part(id, Part::WHOLE), plan, contract));
    require(right, "the quotient and the remainder do not add up to the input")
}

fn fits(number: &Number, contract: &Contract) -> Proof {
    let range = &number.range;
    require(range.min <= range.max && range.bits() <= number.layout.bits(), "a number does not fit its limbs")?;
    require(contract.lane.is_none_or(|lane| !range.is_signed() && range.bits() <= lane), "a number leaves its lane")
}

/// Proves the ranges that `stage` claims, given those of the numbers before `id`.
fn bounded(stage: &Stage, id: NumberId, plan: &Plan, contract: &Contract) -> Proof {
    let is_known = |source| source < id && plan.has(source);
    require(stage.sum.terms.iter().flat_map(Term::sources).all(is_known), "it reads a number before that is computed")?;
    fits(&stage.total, contract)?;
    fits(&stage.output, contract)?;
    let claim = &stage.total.range;
    require(stage.output.range.contains(&claim.shifted_right(stage.shift)), "its output can leave its range")?;

    if stage.wraps {
        return require(*claim == Range::up_to(claim.bits().ones()), "it wraps at something other than a power of two");
    }
    let mut form = Form::new();
    form.add_sum(&stage.sum, &BigInt::ONE);
    let mut known = range_of(form, plan);
    for rule in [range_by_expansion, range_above_low_bits] {
        if !claim.contains(&known)
            && let Some(range) = rule(&stage.sum, plan, contract)
        {
            known = Range { min: known.min.max(range.min), max: known.max.min(range.max) };
        }
    }
    if claim.contains(&known) {
        return Ok(());
    }
    // If `x = p * sum + r` and `min <= r < min + p`, the sum is the floor of `(x - min) / p`.
    let p = contract.modulus;
    if contract.quotient.is_some()
        && let [remainder] = plan.outputs[..]
        && remainder < id
        && let Range { min, max } = &plan.number(remainder).range
        && max - min < *p
        && is_quotient(&stage.sum, plan, contract)
        && claim.contains(&plan.inputs[0].range.offset(&-min).divided(p))
    {
        return Ok(());
    }
    Err(Failure("its sum can leave its range".into()))
}

/// The range of `sum`, with its latest number replaced by that number's own sum.
///
/// If `q = floor(e / 2^t)`, then `2^t * q = e - dropped` with `0 <= dropped < 2^t`. So
/// `2^t * (x - p * q)` is a form in `x` alone, plus `p * dropped`: the error of a quotient estimate.
fn range_by_expansion(sum: &Sum, plan: &Plan, contract: &Contract) -> Option<Range> {
    let latest = sum.terms.iter().map(|term| term.source).max()?;
    let definition = plan.stage(latest).filter(|stage| !stage.wraps)?;
    let (expanded, kept): (Vec<Term>, _) = sum.terms.iter().cloned().partition(|term| term.source == latest);
    let [Term { part: Part::WHOLE, coefficient, times: None, .. }] = &expanded[..] else {
        return None;
    };
    let shift = definition.shift;
    let mut form = Form::new();
    form.add_sum(&Sum::of(kept).plus(&sum.constant), &shift.power());
    form.add_sum(&definition.sum, coefficient);
    let scaled =
        range::add(&range_with_given(form, plan, contract), &range::scaled(&Range::up_to(shift.ones()), &-coefficient));
    Some(Range { min: &(scaled.min + shift.ones()) >> shift, max: &scaled.max >> shift })
}

/// The range of `form`. If its products are just those whose sum the contract bounds, they vary together.
fn range_with_given(mut form: Form<NumberId>, plan: &Plan, contract: &Contract) -> Range {
    let Some((sum, range)) = &contract.given else { return range_of(form, plan) };
    let mut given = Form::new();
    given.add_sum(sum, &BigInt::ONE);
    if form.products != given.products {
        return range_of(form, plan);
    }
    form.products.clear();
    range::add(&range_of(form, plan), range)
}

/// The range of `x + 2^j * c * q + constant`, as `(x mod 2^j) + 2^j * ((x >> j) + c * q) + constant`.
///
/// That the bracket is a whole number makes this tighter than expanding the sum as it stands.
fn range_above_low_bits(sum: &Sum, plan: &Plan, contract: &Contract) -> Option<Range> {
    let [x @ Term { part: Part::WHOLE, times: None, .. }, q @ Term { times: None, .. }] = &sum.terms[..] else {
        return None;
    };
    let low = Bits::trailing_zeros(&q.coefficient);
    let upper = Sum::of([Term::new(x.source, Part::From(low), 1), Term::new(q.source, q.part, &q.coefficient >> low)]);
    let upper = range_by_expansion(&upper, plan, contract).filter(|_| x.coefficient == BigInt::ONE)?;
    Some(range::add(&range::scaled(&upper, &low.power()), &Range::up_to(low.ones())).offset(&sum.constant))
}

/// What the contract asks for, less what the plan's outputs give.
fn shortfall(plan: &Plan, contract: &Contract) -> Form<NumberId> {
    let mut form = Form::new();
    form.add_sum(&contract.expected, &BigInt::ONE);
    plan.outputs.iter().zip(&contract.outputs).for_each(|(&id, (_, weight))| form.add_tail(id, Bits::ZERO, -weight));
    form
}

fn is_quotient(sum: &Sum, plan: &Plan, contract: &Contract) -> bool {
    let mut form = shortfall(plan, contract);
    form.add_sum(sum, &-contract.modulus);
    vanishes(form, plan, None)
}
