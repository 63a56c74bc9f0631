//! Identities between the numbers of a plan, exact or modulo some number.
//!
//! From the last number to the first, each is replaced by its sum. That is only possible where a form uses it whole.
//! Anything else of it is left as an unknown, and must cancel.

use super::form::{Expanded, Form, Tails, multiply_out};
use super::range;
use crate::ir::{NumberId, Part, Plan, Stage, Sum, Term};
use crate::units::{Bits, Range, is_zero};
use num_bigint::BigInt;

fn take(form: &mut Form<NumberId>, id: NumberId, plan: &Plan) -> Tails {
    let range = &plan.number(id).range;
    form.take(id, range.bits(), range.is_signed())
}

/// The range of `form`, if its numbers vary independently.
pub fn range_of(mut form: Form<NumberId>, plan: &Plan) -> Range {
    let mut total = Range::up_to(BigInt::ZERO).offset(&form.constant);
    for (factors, coefficient) in std::mem::take(&mut form.products) {
        let [a, b] = factors.map(|(id, part)| {
            let mut factor = Form::new();
            factor.add_part(id, part, BigInt::ONE);
            range_of(factor, plan)
        });
        total = range::add(&total, &range::scaled(&range::product(&a, &b), &coefficient));
    }
    while let Some(&id) = form.variables.keys().next() {
        total = range::add(&total, &range::of_tails(&take(&mut form, id, plan), &plan.number(id).range));
    }
    total
}

/// Whether `form` is zero for every input: modulo `modulus`, or exactly if there is none.
pub fn vanishes(form: Form<NumberId>, plan: &Plan, modulus: Option<&BigInt>) -> bool {
    Rewriter { plan, modulus, enters: |_| true }.rest(form).is_some_and(|rest| rest == Sum::default())
}

struct Rewriter<'a> {
    plan: &'a Plan,
    modulus: Option<&'a BigInt>,
    /// Whether a stage's output is to be replaced.
    enters: fn(&Stage) -> bool,
}

impl Rewriter<'_> {
    /// With a modulus, from zero up.
    fn reduced(&self, value: BigInt) -> BigInt {
        match self.modulus.map(|modulus| (&value % modulus, modulus)) {
            Some((residue, modulus)) if residue < BigInt::ZERO => residue + modulus,
            Some((residue, _)) => residue,
            None => value,
        }
    }

    /// A sum that is congruent to `form`, in what cannot be replaced. None of its coefficients is zero.
    fn rest(&self, mut form: Form<NumberId>) -> Option<Sum> {
        let linear = self.linear(&mut form);
        let pairs = multiply_out(form.products, |id, part| self.factor(id, part))?;
        let term = |(id, bit), coefficient| Term::new(id, Part::From(bit), self.reduced(coefficient));
        let product = |([a, (b, bit)], coefficient): ([_; 2], _)| Term {
            times: Some((b, Part::From(bit))),
            ..term(a, coefficient)
        };
        let terms =
            linear.into_iter().map(|(tail, coefficient)| term(tail, coefficient)).chain(pairs.into_iter().map(product));
        Some(Sum::of(terms.filter(|term| !is_zero(&term.coefficient))).plus(&self.reduced(form.constant)))
    }

    /// Takes every number out of the linear part of `form`, and returns the tails that cannot be replaced.
    fn linear(&self, form: &mut Form<NumberId>) -> Expanded<NumberId> {
        let mut left = Vec::new();
        while let Some(&id) = form.variables.keys().next_back() {
            for (bit, coefficient) in take(form, id, self.plan) {
                let coefficient = self.reduced(coefficient);
                let stage = self.plan.stage(id).filter(|stage| bit == Bits::ZERO && (self.enters)(stage));
                if !is_zero(&coefficient) && stage.is_none_or(|stage| !self.replace(stage, &coefficient, form)) {
                    left.push(((id, bit), coefficient));
                }
            }
        }
        left
    }

    /// A factor of a product in such tails, if it has no product and no constant of its own.
    fn factor(&self, id: NumberId, part: Part) -> Option<Expanded<NumberId>> {
        let mut form = Form::new();
        form.add_part(id, part, BigInt::ONE);
        let tails = self.linear(&mut form);
        (form.products.is_empty() && is_zero(&self.reduced(form.constant))).then_some(tails)
    }

    /// Adds to `form` what is congruent to `coefficient` times the output of `stage`, if anything is.
    ///
    /// A shift can be undone if the modulus is odd and the bits that it drops are known, as in a Montgomery step.
    fn replace(&self, stage: &Stage, coefficient: &BigInt, form: &mut Form<NumberId>) -> bool {
        // What a sum loses by wrapping must not count.
        if stage.wraps && !is_zero(&self.reduced(coefficient << stage.total.range.bits())) {
            return false;
        }
        if stage.shift == Bits::ZERO {
            form.add_sum(&stage.sum, coefficient);
            return true;
        }
        let Some(modulus) = self.modulus.filter(|modulus| modulus.bit(0) && !stage.wraps) else { return false };
        let Some(dropped) = dropped(stage, self.plan) else { return false };
        let halve = |value: BigInt, _| (if value.bit(0) { value + modulus } else { value }) >> 1u32;
        let scale = (0..stage.shift.0).fold(coefficient.clone(), halve);
        form.add_sum(&stage.sum, &scale);
        form.add_sum(&dropped, &-scale);
        true
    }
}

/// A sum of earlier numbers that equals the bits which the shift of `stage` drops. Any that is congruent to the
/// stage's sum modulo `2^shift`, and is from zero to below that, does.
fn dropped(stage: &Stage, plan: &Plan) -> Option<Sum> {
    let form_of = |sum: &Sum| {
        let mut form = Form::new();
        form.add_sum(sum, &BigInt::ONE);
        form
    };
    let modulus = Some(&stage.shift.power());
    if vanishes(form_of(&stage.sum), plan, modulus) {
        return Some(Sum::default());
    }
    // A number that does not wrap has a bound of its own, which its sum would hide.
    let mut rest = Rewriter { plan, modulus, enters: |stage| stage.wraps }.rest(form_of(&stage.sum))?;
    for term in rest.terms.iter_mut().filter(|term| Bits::of(&term.coefficient) == stage.shift) {
        term.coefficient -= stage.shift.power();
    }
    Range::up_to(stage.shift.ones()).contains(&range_of(form_of(&rest), plan)).then_some(rest)
}
