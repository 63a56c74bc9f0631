//! The first half of the proof, on whole numbers: ranges, the residue and the quotient.

use super::form::{Form, Tails};
use super::{Contract, Failure, Proof, range, require};
use crate::plan::{Number, NumberId, Part, Plan, Stage, Sum, Term};
use crate::units::{Bits, Range, is_zero};
use num_bigint::BigInt;

pub fn prove(plan: &Plan, contract: &Contract) -> Proof {
    let p = contract.modulus;
    let input = &plan.input;
    require(input.layout == contract.input.layout, "the input has the wrong type")?;
    require(input.range.contains(&contract.input.range), "not every input is planned for")?;
    fits(input, contract)?;
    let exists = |id: NumberId| id.0 <= plan.stages.len();
    require(exists(plan.residue) && plan.quotient.is_none_or(exists), "a result is never computed")?;
    let residue = plan.number(plan.residue);
    require(residue.layout == contract.residue.layout, "the result has the wrong type")?;
    require(contract.residue.range.contains(&residue.range), "the result is not fully reduced")?;

    for (index, stage) in plan.stages.iter().enumerate() {
        bounded(stage, NumberId::of_stage(index), plan, contract)
            .map_err(|failure| failure.within(format!("stage {}", index + 1)))?;
    }
    require(vanishes(input_minus_residue(plan), plan, Some(p)), "the result is not congruent to the input")?;

    require(plan.quotient.map(|id| plan.number(id).layout) == contract.quotient, "the quotient has the wrong type")?;
    let right = plan.quotient.is_none_or(|id| is_quotient(&Sum::part(id, Part::WHOLE), plan, p));
    require(right, "the quotient and the remainder do not add up to the input")
}

fn fits(number: &Number, contract: &Contract) -> Proof {
    let range = &number.range;
    require(range.min <= range.max && range.bits() <= number.layout.bits(), "a number does not fit its limbs")?;
    require(contract.lane.is_none_or(|lane| !range.is_signed() && range.bits() <= lane), "a number leaves its lane")
}

/// Proves the ranges that `stage` claims, given those of the numbers before `id`.
fn bounded(stage: &Stage, id: NumberId, plan: &Plan, contract: &Contract) -> Proof {
    require(stage.sum.terms.iter().all(|term| term.source < id), "it reads a number before that is computed")?;
    fits(&stage.total, contract)?;
    fits(&stage.output, contract)?;
    let claim = &stage.total.range;
    require(stage.output.range.contains(&claim.shifted_right(stage.shift)), "its output can leave its range")?;

    let mut form = Form::new();
    form.add_sum(&stage.sum, &BigInt::ONE);
    let mut known = range_of(form, plan);
    for rule in [range_by_expansion, range_above_low_bits] {
        if !claim.contains(&known)
            && let Some(range) = rule(&stage.sum, plan)
        {
            known = Range { min: known.min.max(range.min), max: known.max.min(range.max) };
        }
    }
    if claim.contains(&known) {
        return Ok(());
    }
    // If `x = p * sum + r` and `0 <= r < p`, the sum is the floor of `x / p`.
    let p = contract.modulus;
    let remainder_is_known = plan.residue < id && plan.number(plan.residue).range.max < *p;
    if remainder_is_known && is_quotient(&stage.sum, plan, p) && claim.contains(&plan.input.range.divided(p)) {
        return Ok(());
    }
    Err(Failure("its sum can leave its range".into()))
}

fn take(form: &mut Form<NumberId>, id: NumberId, plan: &Plan) -> Tails {
    let range = &plan.number(id).range;
    form.take(id, range.bits(), range.is_signed())
}

/// The range of `form`, if its numbers vary independently.
fn range_of(mut form: Form<NumberId>, plan: &Plan) -> Range {
    let mut total = Range::up_to(BigInt::ZERO).offset(&form.constant);
    while let Some(&id) = form.variables.keys().next() {
        total = range::add(&total, &range::of_tails(&take(&mut form, id, plan), &plan.number(id).range));
    }
    total
}

/// The range of `sum`, with its latest number replaced by that number's own sum.
///
/// If `q = floor(e / 2^t)`, then `2^t * q = e - dropped` with `0 <= dropped < 2^t`. So
/// `2^t * (x - p * q)` is a form in `x` alone, plus `p * dropped`: the error of a quotient estimate.
fn range_by_expansion(sum: &Sum, plan: &Plan) -> Option<Range> {
    let latest = sum.terms.iter().map(|term| term.source).max()?;
    let definition = &plan.stages[latest.0.checked_sub(1)?];
    let (expanded, kept): (Vec<Term>, _) = sum.terms.iter().cloned().partition(|term| term.source == latest);
    let [Term { part: Part::WHOLE, coefficient, .. }] = &expanded[..] else {
        return None;
    };
    let shift = definition.shift;
    let mut form = Form::new();
    form.add_sum(&Sum::of(kept).plus(&sum.constant), &shift.power());
    form.add_sum(&definition.sum, coefficient);
    let scaled = range::add(&range_of(form, plan), &range::scaled(&Range::up_to(shift.ones()), &-coefficient));
    Some(Range { min: &(scaled.min + shift.ones()) >> shift, max: &scaled.max >> shift })
}

/// The range of `x + 2^j * c * q + constant`, as `(x mod 2^j) + 2^j * ((x >> j) + c * q) + constant`.
///
/// That the bracket is a whole number makes this tighter than expanding the sum as it stands.
fn range_above_low_bits(sum: &Sum, plan: &Plan) -> Option<Range> {
    let [x @ Term { part: Part::WHOLE, .. }, q] = &sum.terms[..] else {
        return None;
    };
    let low = Bits::trailing_zeros(&q.coefficient);
    let upper = Sum::of([Term::new(x.source, Part::From(low), 1), Term::new(q.source, q.part, &q.coefficient >> low)]);
    let upper = range_by_expansion(&upper, plan).filter(|_| x.coefficient == BigInt::ONE)?;
    Some(range::add(&range::scaled(&upper, &low.power()), &Range::up_to(low.ones())).offset(&sum.constant))
}

fn input_minus_residue(plan: &Plan) -> Form<NumberId> {
    let mut form = Form::new();
    form.add_tail(NumberId::INPUT, Bits::ZERO, BigInt::ONE);
    form.add_tail(plan.residue, Bits::ZERO, BigInt::NEG_ONE);
    form
}

fn is_quotient(sum: &Sum, plan: &Plan, p: &BigInt) -> bool {
    let mut form = input_minus_residue(plan);
    form.add_sum(sum, &-p);
    vanishes(form, plan, None)
}

/// Whether `form` is zero for every input: modulo `modulus`, or exactly if there is none.
///
/// From the last number to the first, each is replaced by its sum. That is only
/// possible if the form uses it whole; anything else of it must cancel.
fn vanishes(mut form: Form<NumberId>, plan: &Plan, modulus: Option<&BigInt>) -> bool {
    let reduced = |value: BigInt| modulus.map_or_else(|| value.clone(), |modulus| &value % modulus);
    while let Some(&id) = form.variables.keys().next_back() {
        for (bit, coefficient) in take(&mut form, id, plan) {
            let coefficient = reduced(coefficient);
            match id.0.checked_sub(1).map(|index| &plan.stages[index]) {
                _ if is_zero(&coefficient) => {}
                Some(stage) if bit == Bits::ZERO && stage.shift == Bits::ZERO => form.add_sum(&stage.sum, &coefficient),
                _ => return false,
            }
        }
    }
    is_zero(&reduced(form.constant))
}
