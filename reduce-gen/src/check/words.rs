//! The second half of the proof, on words: each routine computes its stage's sum.
//!
//! Start from `total - sum`, and walk the routine backwards, replacing each value by
//! the equation that defines it. A carry must cancel against the word below it, or
//! have the bound zero, or have a weight that vanishes modulo the result's size.
//! If nothing is left at the top of the routine, the two agree for every input.

use super::contract::Contract;
use super::form::{Expanded, Form, multiply_out};
use super::intervals::Intervals;
use super::{Failure, Proof, carries, require, vectors};
use crate::ir::{Factor, Number, NumberId, Op, Operand, Part, Plan, Routine, Stage, Unit, ValueId};
use crate::units::{Bits, is_zero};
use num_bigint::BigInt;

pub fn prove(routine: &Routine, index: usize, plan: &Plan, contract: &Contract) -> Proof {
    let lane = contract.lane;
    let stage = &plan.stages[index];
    let intervals = Intervals::of(routine, NumberId::Stage(index), plan, lane)?;
    super::hints::prove(routine)?;
    if contract.unit == Unit::Scalar {
        require(!routine.ops.iter().any(|op| matches!(op, Op::AddIfNegative { .. })), "only vectors have a minimum")?;
    } else {
        vectors::prove(routine, &intervals, contract.unit, contract.has_short_lanes)?;
        require(routine.hints.is_empty(), "vectors take no hints")?;
    }
    // Two numbers below `2^k` that agree modulo `2^k` are equal. Two's complement is a residue already.
    let walk = |value: ValueId, number: &Number| {
        let size = Bits::of(intervals.max(value)?).max(number.range.bits());
        require(routine.layout(value) == number.layout, "a result has the wrong type")?;
        let modulus = if number.range.is_signed() { number.layout.bits() } else { size };
        // What wraps out of a SWAR lane is not lost, so there the identity must be exact.
        let mut walk =
            Walk { routine, intervals: &intervals, modulus: lane.is_none().then_some(modulus), form: Form::new() };
        walk.form.add_tail(value, Bits::ZERO, BigInt::ONE);
        Ok(walk)
    };

    let mut total = walk(routine.total, &stage.total)?;
    require(!stage.wraps || total.modulus == Some(stage.total.range.bits()), "the sum does not wrap where it should")?;
    total.subtract_sum(stage, plan)?;
    total.run()?;

    if stage.total.range.is_signed() {
        let keeps_sign = stage.shift + stage.output.layout.bits() <= stage.total.layout.bits();
        require(keeps_sign && stage.output.range.is_signed(), "the sign is not extended")?;
    }
    let mut output = walk(routine.output, &stage.output)?;
    output.form.add_tail(routine.total, stage.shift, BigInt::NEG_ONE);
    output.run()
}

/// A form that must turn out to be zero, modulo `2^modulus` if there is one.
struct Walk<'a> {
    routine: &'a Routine,
    intervals: &'a Intervals<'a>,
    modulus: Option<Bits>,
    form: Form<ValueId>,
}

impl Walk<'_> {
    fn is_null(&self, coefficient: &BigInt) -> bool {
        is_zero(coefficient) || self.modulus.is_some_and(|bits| Bits::trailing_zeros(coefficient) >= bits)
    }

    /// Subtracts the stage's sum, written in the stored bits of its sources.
    fn subtract_sum(&mut self, stage: &Stage, plan: &Plan) -> Proof {
        let mut sum = Form::new();
        sum.add_sum(&stage.sum, &BigInt::NEG_ONE);
        while let Some(&id) = sum.variables.keys().next() {
            let Number { range, layout } = plan.number(id);
            let stored = layout.bits();
            let signed = range.is_signed();
            let input = self.routine.inputs.iter().find(|(source, _)| *source == id);
            for (bit, coefficient) in sum.take(id, if signed { stored } else { range.bits() }, signed) {
                if self.is_null(&coefficient) {
                    continue;
                }
                let &(_, value) = input.ok_or_else(|| Failure("a term is never read".into()))?;
                if signed {
                    // The number is its stored bits, less `2^stored` times the top one.
                    self.form.add_tail(value, stored - Bits::ONE, -(&coefficient << (stored - bit)));
                }
                self.form.add_tail(value, bit, coefficient);
            }
        }
        for (factors, coefficient) in sum.products {
            let held = |(id, part): Factor| {
                let input =
                    self.routine.inputs.iter().find(|(source, _)| *source == id && !plan.number(id).range.is_signed());
                input
                    .map(|&(_, value)| (value, part))
                    .ok_or_else(|| Failure("a factor is signed, or never read".into()))
            };
            self.form.products.push(([held(factors[0])?, held(factors[1])?], coefficient));
        }
        self.form.constant += sum.constant;
        Ok(())
    }

    fn run(mut self) -> Proof {
        for (index, op) in self.routine.ops.iter().enumerate().rev() {
            self.substitute(op).map_err(|failure| failure.within(format!("instruction {index}")))?;
        }
        require(self.remainder()?.is_empty(), "the code weighs an input differently from the sum")?;
        require(self.is_null(&self.form.constant), "the code's constant differs from the sum's")?;
        let pairs = multiply_out(std::mem::take(&mut self.form.products), |value, part| self.in_inputs(value, part));
        require(
            pairs.is_some_and(|pairs| pairs.values().all(|pair| self.is_null(pair))),
            "the code's products differ from the sum's",
        )
    }

    /// What is left of the form's linear part at the top of the routine.
    fn remainder(&mut self) -> Proof<Expanded<ValueId>> {
        let mut terms = Vec::new();
        for &(_, value) in &self.routine.inputs {
            terms.extend(self.tails(value)?.into_iter().map(|(bit, coefficient)| ((value, bit), coefficient)));
        }
        Ok(terms)
    }

    /// A factor of a product in tails of the inputs, if it is linear in them with no constant.
    fn in_inputs(&self, value: ValueId, part: Part) -> Option<Expanded<ValueId>> {
        let mut walk = Walk { form: Form::new(), ..*self };
        walk.form.add_part(value, part, BigInt::ONE);
        while let Some(op) = walk.form.variables.keys().filter_map(|&value| self.intervals.definition(value)).max() {
            walk.substitute(&self.routine.ops[op]).ok()?;
        }
        walk.remainder().ok().filter(|_| walk.form.products.is_empty() && is_zero(&walk.form.constant))
    }

    /// Removes the terms of `value` from the form, and returns those that count.
    fn tails(&mut self, value: ValueId) -> Proof<Vec<(Bits, BigInt)>> {
        let tails = self.form.take(value, Bits::of(self.intervals.max(value)?), false);
        Ok(tails.into_iter().filter(|(_, coefficient)| !self.is_null(coefficient)).collect())
    }

    /// Removes `value` from the form, which must use it whole, and returns its coefficient.
    fn weight(&mut self, value: ValueId) -> Proof<BigInt> {
        let mut tails = self.tails(value)?;
        require(tails.iter().all(|(bit, _)| *bit == Bits::ZERO), "some bits of a result are lost or counted twice")?;
        Ok(tails.pop().map(|(_, coefficient)| coefficient).unwrap_or_default())
    }

    /// The coefficient of `low + 2^w * high`, or of `low - 2^w * high` for a `borrow`.
    fn joint_weight(&mut self, low: ValueId, high: ValueId, borrow: bool) -> Proof<BigInt> {
        let (weight, above) = (self.weight(low)?, self.weight(high)?);
        let expected = &weight << self.routine.layout(low).bits();
        let mismatch = if borrow { above + expected } else { above - expected };
        let is_kept = self.is_null(&mismatch) || carries::is_always_zero(high, self.routine, self.intervals);
        require(is_kept, "a carry is lost or misplaced")?;
        Ok(weight)
    }

    fn add(&mut self, operand: Operand, coefficient: BigInt) {
        match operand {
            Operand::Value(value) => self.form.add_tail(value, Bits::ZERO, coefficient),
            Operand::Constant(constant) => self.form.constant += coefficient * constant,
        }
    }

    fn add_product(&mut self, a: Operand, b: Operand, coefficient: BigInt) {
        match (a, b) {
            (Operand::Value(a), Operand::Value(b)) => {
                self.form.products.push(([(a, Part::WHOLE), (b, Part::WHOLE)], coefficient))
            }
            (other, Operand::Constant(factor)) | (Operand::Constant(factor), other) => {
                self.add(other, coefficient * factor)
            }
        }
    }

    fn substitute(&mut self, op: &Op) -> Proof {
        if op.writes().iter().all(|value| !self.form.variables.contains_key(value)) {
            return Ok(());
        }
        match *op {
            Op::Gather { out, ref pieces } => {
                let end = self.routine.layout(out).bits();
                for (bit, coefficient) in self.tails(out)? {
                    for piece in pieces.iter().filter_map(|piece| piece.within(bit, end)) {
                        self.form.add_field(piece.source, piece.start, piece.len, &coefficient << piece.at);
                    }
                }
            }
            Op::Sum { out, ref addends, ref constant } => {
                let weight = self.weight(out)?;
                // The only sum in a SWAR routine is its total, whose true value the first half confines to the lane.
                let exact = self.modulus.is_none() || !self.intervals.may_wrap(out);
                require(exact || self.is_null(&(&weight << self.routine.layout(out).bits())), "a sum can overflow")?;
                for addend in addends {
                    let times = addend.times.map_or(Operand::Constant(1), Operand::Value);
                    self.add_product(Operand::Value(addend.value), times, &weight * &addend.factor);
                }
                self.form.constant += weight * constant;
            }
            Op::MulWide { low, high, a, b, addends } => {
                let weight = self.joint_weight(low, high, false)?;
                addends.into_iter().for_each(|addend| self.add(addend, weight.clone()));
                self.add_product(a, b, weight);
            }
            Op::AddCarry { sum, carry, a, b, carry_in } => {
                let weight = self.joint_weight(sum, carry, false)?;
                [a, b, carry_in].into_iter().for_each(|operand| self.add(operand, weight.clone()));
            }
            Op::SubBorrow { difference, borrow, a, b, borrow_in } => {
                let weight = self.joint_weight(difference, borrow, true)?;
                [b, borrow_in].into_iter().for_each(|operand| self.add(operand, -&weight));
                self.add(a, weight);
            }
            Op::AddIfNegative { out, value, addend } => {
                let (weight, bits) = (self.weight(out)?, self.routine.layout(out).bits());
                // The sum wraps around exactly where the top bit is set.
                self.form.add_tail(value, bits - Bits::ONE, &weight * (addend - bits.power()));
                self.add(Operand::Value(value), weight);
            }
            Op::Gate { bit, ref outputs } => {
                for &(out, constant) in outputs {
                    let weight = self.weight(out)?;
                    self.add(Operand::Value(bit), weight * constant);
                }
            }
        }
        Ok(())
    }
}
