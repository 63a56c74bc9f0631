//! A forward pass over a routine: that it is well formed, and an upper bound on every value.
//!
//! Values are unsigned, so zero is always the lower bound. The bounds justify every
//! carry and high half that the code leaves out.

use super::{Failure, Proof, require};
use crate::ir::{Addend, NumberId, Op, Operand, Piece, Plan, Routine, Value, ValueId};
use crate::units::{Bits, Layout, Width, is_negative};
use num_bigint::BigInt;

pub struct Intervals<'a> {
    routine: &'a Routine,
    plan: &'a Plan,
    lane: Option<Bits>,
    maxima: Vec<Option<BigInt>>,
    /// Which values are sums that may have wrapped around.
    wraps: Vec<bool>,
    /// For each value but the inputs, the index of the operation that defines it.
    definitions: Vec<Option<usize>>,
}

impl<'a> Intervals<'a> {
    /// Analyses the routine that computes the number `id`.
    pub fn of(routine: &'a Routine, id: NumberId, plan: &'a Plan, lane: Option<Bits>) -> Proof<Self> {
        let count = routine.values.len();
        let mut this = Self {
            routine,
            plan,
            lane,
            maxima: vec![None; count],
            wraps: vec![false; count],
            definitions: vec![None; count],
        };
        let all_have_lanes = || {
            plan.inputs[0].layout.is_word() && routine.values.iter().all(|value| value.layout == plan.inputs[0].layout)
        };
        require(lane.is_none() || all_have_lanes(), "a value does not have every lane")?;
        let has_long_limbs = |value: &Value| matches!(value.layout, Layout::Limbs(Width::W128, _));
        require(!routine.values.iter().any(has_long_limbs), "a limb has more than 64 bits")?;
        for &(source, value) in &routine.inputs {
            require(source < id && plan.has(source), "an input is not computed yet")?;
            let number = plan.number(source);
            require(this.layout(value)? == number.layout, "an input has the wrong type")?;
            let max = if number.range.is_signed() { number.layout.bits().ones() } else { number.range.max.clone() };
            this.define(value, max)?;
        }
        for (index, op) in routine.ops.iter().enumerate() {
            this.visit(op).map_err(|failure| failure.within(format!("instruction {index}")))?;
            op.writes().iter().for_each(|value| this.definitions[value.0] = Some(index));
        }
        Ok(this)
    }

    pub fn max(&self, id: ValueId) -> Proof<&BigInt> {
        self.maxima
            .get(id.0)
            .and_then(Option::as_ref)
            .ok_or_else(|| Failure("a value is used before it is defined".into()))
    }

    pub fn definition(&self, id: ValueId) -> Option<usize> {
        self.definitions[id.0]
    }

    pub fn may_wrap(&self, id: ValueId) -> bool {
        self.wraps[id.0]
    }

    fn layout(&self, id: ValueId) -> Proof<Layout> {
        self.routine.values.get(id.0).map(|value| value.layout).ok_or_else(|| Failure("a value has no type".into()))
    }

    fn capacity(&self, id: ValueId) -> Proof<Bits> {
        Ok(self.lane.unwrap_or(self.layout(id)?.bits()))
    }

    /// Records that `id` is at most `max`, or wraps below its capacity.
    fn define(&mut self, id: ValueId, max: BigInt) -> Proof {
        let capacity = self.capacity(id)?;
        let max = if Bits::of(&max) > capacity { capacity.ones() } else { max };
        require(self.maxima[id.0].replace(max).is_none(), "a value is defined twice")
    }

    /// The bound of `operand`, which must be a `word`.
    fn operand(&self, operand: Operand, word: Layout) -> Proof<BigInt> {
        let (max, matches) = match operand {
            Operand::Value(id) => (self.max(id)?.clone(), self.layout(id)? == word),
            Operand::Constant(constant) => (constant.into(), true),
        };
        require(matches && word.is_word() && Bits::of(&max) <= word.bits(), "an operand has the wrong type")?;
        Ok(max)
    }

    fn bit(&self, operand: Operand, word: Layout) -> Proof<BigInt> {
        let max = self.operand(operand, word)?;
        require(max <= BigInt::ONE, "a carry or a condition can exceed 1")?;
        Ok(max)
    }

    /// Defines the two words of a result that is at most `max`.
    fn halves(&mut self, low: ValueId, high: ValueId, max: BigInt) -> Proof {
        let word = self.layout(low)?;
        require(self.layout(high)? == word, "two halves differ in type")?;
        self.define(high, &max >> word.bits())?;
        self.define(low, max)
    }

    fn visit(&mut self, op: &Op) -> Proof {
        if self.lane.is_some() {
            // Sums act on all lanes at once, and only the total is known to stay within each.
            let allowed = match op {
                Op::Gather { .. } => true,
                Op::Sum { out, addends, .. } => {
                    *out == self.routine.total
                        && addends.iter().all(|addend| !addend.gated && !addend.narrow && addend.times.is_none())
                }
                _ => false,
            };
            require(allowed, "it would mix SWAR lanes")?;
        }
        match *op {
            Op::Gather { out, ref pieces } => self.gather(out, pieces),
            Op::Sum { out, ref addends, ref constant } => self.sum(out, addends, constant),
            Op::MulWide { low, high, a, b, addends: [c, d] } => {
                let word = self.layout(low)?;
                self.halves(
                    low,
                    high,
                    self.operand(a, word)? * self.operand(b, word)? + self.operand(c, word)? + self.operand(d, word)?,
                )
            }
            Op::AddCarry { sum, carry, a, b, carry_in } => {
                let word = self.layout(sum)?;
                self.halves(sum, carry, self.operand(a, word)? + self.operand(b, word)? + self.bit(carry_in, word)?)
            }
            Op::SubBorrow { difference, borrow, a, b, borrow_in } => {
                let word = self.layout(difference)?;
                self.operand(a, word)?;
                self.operand(b, word)?;
                self.bit(borrow_in, word)?;
                self.halves(difference, borrow, (word.bits() + Bits::ONE).ones())
            }
            Op::AddIfNegative { out, value, addend } => {
                let word = self.layout(out)?;
                self.operand(Operand::Value(value), word)?;
                let addend = self.operand(Operand::Constant(addend), word)?;
                let source = self.routine.inputs.iter().find(|(_, input)| *input == value);
                let wraps_if_negative = source.map(|(id, _)| &self.plan.number(*id).range).is_some_and(|range| {
                    range.is_signed()
                        && !is_negative(&(&range.min + &addend))
                        && &range.max + &addend <= word.bits().ones()
                });
                require(wraps_if_negative, "a minimum is not the same as a correction")?;
                self.define(out, word.bits().ones())
            }
            Op::Gate { bit, ref outputs } => outputs.iter().try_for_each(|&(out, constant)| {
                let word = self.layout(out)?;
                self.bit(Operand::Value(bit), word)?;
                self.define(out, self.operand(Operand::Constant(constant), word)?)
            }),
        }
    }

    fn gather(&mut self, out: ValueId, pieces: &[Piece]) -> Proof {
        let mut max = BigInt::ZERO;
        let mut end = Bits::ZERO;
        for &Piece { source, start, len, at } in pieces {
            require(at >= end && len > Bits::ZERO, "pieces overlap or are empty")?;
            end = at + len;
            require(start + len <= self.capacity(source)? && end <= self.capacity(out)?, "a piece is out of bounds")?;
            max += &(self.max(source)? >> start).min(len.ones()) << at;
        }
        self.define(out, max)
    }

    fn sum(&mut self, out: ValueId, addends: &[Addend], constant: &BigInt) -> Proof {
        let layout = self.layout(out)?;
        let storable = |constant: &BigInt| require(Bits::of(constant) <= layout.bits(), "a constant does not fit");
        storable(constant)?;
        let (mut least, mut most) = (constant.clone(), constant.clone());
        for Addend { value, factor, gated, times, narrow } in addends {
            let is_short_enough = |number: &BigInt| {
                let fits_half = layout.width() >= Width::W64 && Bits::of(number) * 2 <= layout.width().bits();
                require(!narrow || fits_half, "a narrow product has a long operand")
            };
            is_short_enough(factor)?;
            storable(factor)?;
            require(*factor != BigInt::ZERO, "an addend has no weight")?;
            let mut reach = factor.clone();
            for &value in [value].into_iter().chain(times) {
                let of_value = self.layout(value)?;
                if *gated {
                    self.bit(Operand::Value(value), Layout::Word(layout.width()))?;
                } else {
                    require(
                        of_value.width() == layout.width() && of_value.is_word() == layout.is_word(),
                        "an addend has the wrong type",
                    )?;
                }
                is_short_enough(self.max(value)?)?;
                reach *= self.max(value)?;
            }
            require(times.is_none() || (!gated && *factor == BigInt::ONE), "a product of values has a factor too")?;
            *(if is_negative(factor) { &mut least } else { &mut most }) += reach;
        }
        let capacity = self.capacity(out)?;
        self.wraps[out.0] = is_negative(&least) || Bits::of(&most) > capacity;
        self.define(out, if self.wraps[out.0] { capacity.ones() } else { most })
    }
}
