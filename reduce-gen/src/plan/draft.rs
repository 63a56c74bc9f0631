//! A plan under construction, with its cost so far.

use super::machine::Machine;
use super::recode::recipe;
use crate::ir::{Factor, Method, Number, NumberId, Part, Plan, Stage, Sum, Term};
use crate::target::Cost;
use crate::units::{Bits, Layout, Range, Width, is_zero};
use num_bigint::BigInt;
use std::rc::Rc;

/// Each stage lengthens the chain of dependent instructions, which its size does not show.
const STAGE_COST: Cost = 1;

#[derive(Clone)]
pub struct Draft {
    pub plan: Plan,
    /// The number that the next stage should reduce.
    current: NumberId,
    pub machine: Machine,
    pub cost: Cost,
    /// If a quotient is wanted: how many times the modulus has been taken away so far.
    quotient: Option<Sum>,
    /// What is added to the input at first and taken from the residue at last, which moves the quotient too.
    pub bias: BigInt,
}

/// A plan so far, and a sum of its numbers that is congruent to what is wanted.
pub type Partial = (Draft, Sum);

impl Draft {
    pub fn new(inputs: Vec<Number>, machine: Machine, with_quotient: bool) -> Self {
        let plan = Plan { inputs: inputs.into(), table: None, stages: Vec::new(), outputs: Vec::new(), quotient: None };
        Self {
            plan,
            current: NumberId::INPUT,
            machine,
            cost: 0,
            quotient: with_quotient.then(Sum::default),
            bias: BigInt::ZERO,
        }
    }

    pub fn current(&self) -> NumberId {
        self.current
    }

    /// This plan, with its current number for the sum.
    pub fn whole(self) -> Partial {
        let sum = Sum::part(self.current, Part::WHOLE);
        (self, sum)
    }

    /// Whether stages may be signed, and need not each keep the residue: neither lanes nor a quotient are involved.
    pub fn is_free_form(&self) -> bool {
        self.quotient.is_none() && self.machine.lane.is_none()
    }

    pub fn range(&self) -> &Range {
        &self.plan.number(self.current()).range
    }

    fn push(&mut self, stage: Stage) -> NumberId {
        self.cost += STAGE_COST + recipe(&stage, &self.plan, &self.machine).cost;
        self.plan.stages.push(Rc::new(stage));
        NumberId::Stage(self.plan.stages.len() - 1)
    }

    /// Adds the number `floor(sum / 2^shift)`, where `sum` lies in `range`, without making it current.
    pub fn aside(&mut self, method: Method, sum: Sum, range: Range, shift: Bits) -> NumberId {
        let output = self.machine.number(range.shifted_right(shift));
        self.push(Stage { wraps: false, method, sum, total: self.machine.number(range), shift, output })
    }

    /// The range of `sum`, if its terms vary independently.
    pub fn range_of(&self, sum: &Sum) -> Range {
        let of_part = |(id, part): Factor| {
            let range = &self.plan.number(id).range;
            match part {
                Part::From(start) => range.shifted_right(start),
                Part::Field { len, .. } if range.is_signed() => Range::up_to(len.ones()),
                Part::Field { start, len } => Range::up_to((&range.max >> start).min(len.ones())),
                Part::Sign => Range::up_to(BigInt::ONE),
            }
        };
        let mut total = Range { min: sum.constant.clone(), max: sum.constant.clone() };
        for term in &sum.terms {
            // The factors of a product are never negative.
            let Range { min, max } = of_part((term.source, term.part));
            let max = term.times.map_or(max.clone(), |other| max * of_part(other).max);
            let ends = [min * &term.coefficient, max * &term.coefficient];
            total.min += (&ends[0]).min(&ends[1]);
            total.max += (&ends[0]).max(&ends[1]);
        }
        Range { min: total.min.min(BigInt::ZERO), ..total }
    }

    /// Adds the number `sum`, with that range, without making it current.
    pub fn sum(&mut self, method: Method, sum: Sum) -> NumberId {
        let range = self.range_of(&sum);
        self.aside(method, sum, range, Bits::ZERO)
    }

    /// Adds the number `sum mod 2^bits`, without making it current.
    pub fn low_bits(&mut self, method: Method, sum: Sum, bits: Bits) -> NumberId {
        let total = self.machine.number(Range::up_to(bits.ones()));
        self.push(Stage { method, sum, output: total.clone(), total, wraps: true, shift: Bits::ZERO })
    }

    /// Adds a product for IFMA, which is at most `max`. Its halves cost nothing beyond the sums that take them in.
    pub fn product52(&mut self, term: Term, max: BigInt) -> NumberId {
        let total = Number { range: Range::up_to(max), layout: Layout::Word(Width::W128) };
        let stage = Stage {
            method: Method::Multiply,
            sum: Sum::of([term]),
            output: total.clone(),
            total,
            wraps: false,
            shift: Bits::ZERO,
        };
        self.plan.stages.push(Rc::new(stage));
        NumberId::Stage(self.plan.stages.len() - 1)
    }

    /// Adds `sum`, which lies in `range`, as the next of the plan's outputs.
    pub fn output(&mut self, method: Method, sum: Sum, range: Range, layout: Layout) {
        let id = self.aside(method, sum, range, Bits::ZERO);
        let id = self.deliver(id, layout);
        self.plan.outputs.push(id);
    }

    /// The same plan, to be lowered for `machine`.
    pub fn on(self, machine: Machine) -> Self {
        Self { machine, ..self }
    }

    /// Makes the number `id` current.
    pub fn focus(mut self, id: NumberId) -> Self {
        self.current = id;
        self
    }

    /// Makes `sum`, which lies in `range`, the current number.
    pub fn replace(mut self, method: Method, sum: Sum, range: Range) -> Self {
        self.current = self.aside(method, sum, range, Bits::ZERO);
        self
    }

    /// As [`Self::replace`], for a sum that is congruent to the current number modulo `p`.
    ///
    /// Its terms on the current number must cover all its bits, zero coefficients included.
    pub fn reduce(mut self, method: Method, sum: Sum, range: Range, p: &BigInt) -> Self {
        if let Some(mut quotient) = self.quotient.take() {
            let taken = self.taken(&sum, p);
            let total = self.machine.number(self.quotients(p));
            let alone = Stage { wraps: false, method, sum: taken, output: total.clone(), total, shift: Bits::ZERO };
            self.cost += recipe(&alone, &self.plan, &self.machine).cost;
            quotient.terms.extend(alone.sum.terms);
            self.quotient = Some(quotient.plus(&alone.sum.constant));
        }
        self.replace(method, sum, range)
    }

    fn quotients(&self, p: &BigInt) -> Range {
        self.plan.inputs[0].range.offset(&self.bias).divided(p)
    }

    /// Makes the current number plus `constant` current. If that is signed, its sign fills at least so many `bits`.
    pub fn offset(mut self, constant: &BigInt, bits: Bits) -> Self {
        let range = self.range().offset(constant);
        let range = if range.is_signed() { range } else { Range::up_to(range.max) };
        let layout = self.machine.layout(range.bits().max(bits));
        let (sum, total) = (Sum::part(self.current, Part::WHOLE).plus(constant), Number { range, layout });
        let stage =
            Stage { wraps: false, method: Method::Centre, sum, output: total.clone(), total, shift: Bits::ZERO };
        self.current = self.push(stage);
        self
    }

    /// `(current - sum) / p`.
    fn taken(&self, sum: &Sum, p: &BigInt) -> Sum {
        let terms = sum.terms.iter().map(|term| {
            let weight = match term.part {
                Part::Field { start, .. } | Part::From(start) if term.source == self.current() => start.power(),
                _ => BigInt::ZERO,
            };
            Term::new(term.source, term.part, (weight - &term.coefficient) / p)
        });
        Sum::of(terms.filter(|term| !is_zero(&term.coefficient))).plus(&(-&sum.constant / p))
    }

    /// Copies the current number into `layout`.
    pub fn regroup(mut self, method: Method, layout: Layout) -> Self {
        self.current = self.copy(method, self.current(), layout);
        self
    }

    fn copy(&mut self, method: Method, source: NumberId, layout: Layout) -> NumberId {
        let total = self.machine.number(self.plan.number(source).range.clone());
        let output = Number { range: total.range.clone(), layout };
        self.push(Stage { wraps: false, method, sum: Sum::part(source, Part::WHOLE), total, shift: Bits::ZERO, output })
    }

    /// Has the number `id`, which no stage reads yet, come out in `layout`.
    fn deliver(&mut self, id: NumberId, layout: Layout) -> NumberId {
        // A stage in assembly gives only limbs. One in Rust can also give any word, and must if that has a sign.
        let takes_limbs =
            !layout.is_word() || (self.machine.wants_assembly() && !self.plan.number(id).range.is_signed());
        let regrouped = takes_limbs && layout.width() != self.machine.limb;
        let count = self.plan.stages.len();
        match self.plan.stages.last_mut() {
            Some(last) if !regrouped && id == NumberId::Stage(count - 1) => {
                Rc::make_mut(last).output.layout = layout;
                id
            }
            _ => self.copy(Method::Store, id, layout),
        }
    }

    /// Ends the plan with the current number as the residue, and the quotient by `p` if one is wanted.
    pub fn finish(mut self, residue: Layout, quotient: Option<Layout>, p: &BigInt) -> Self {
        self.plan.outputs = vec![self.deliver(self.current, residue)];
        if let (Some(layout), Some(sum)) = (quotient, self.quotient.take()) {
            let output = self.machine.number(self.quotients(p));
            let mut total = output.clone();
            if total.range.is_signed() {
                // The sign must fill the caller's whole word.
                total.layout = self.machine.layout(layout.bits());
            }
            let id = self.push(Stage { wraps: false, method: Method::Quotient, sum, total, shift: Bits::ZERO, output });
            self.plan.quotient = Some(self.deliver(id, layout));
        }
        self
    }
}
