//! Appends operations to a routine, keeping an upper bound on every value.
//!
//! A bound may be too high, which costs a spare carry. It must never be too low,
//! because a carry or a high half whose bound is zero is left out.

use crate::ir::{Addend, NumberId, Op, Operand, Piece, Plan, Role, Routine, Value, ValueId};
use crate::plan::recode::Slice;
use crate::units::{Bits, Layout, Width, is_negative};
use num_bigint::BigInt;
use std::collections::HashMap;

pub struct Builder<'a> {
    plan: &'a Plan,
    lane: Option<Bits>,
    values: Vec<Value>,
    maxima: Vec<BigInt>,
    inputs: Vec<(NumberId, ValueId)>,
    ops: Vec<Op>,
    gathered: HashMap<(Vec<Piece>, Layout), ValueId>,
}

impl<'a> Builder<'a> {
    pub fn new(plan: &'a Plan, lane: Option<Bits>) -> Self {
        Self { plan, lane, values: vec![], maxima: vec![], inputs: vec![], ops: vec![], gathered: HashMap::new() }
    }

    pub fn finish(mut self, total: ValueId, output: ValueId, looped: bool) -> Routine {
        let mut live = vec![false; self.values.len()];
        (live[total.0], live[output.0]) = (true, true);
        self.ops.reverse();
        self.ops.retain(|op| {
            let needed = op.writes().iter().any(|id| live[id.0]);
            if needed {
                op.reads().iter().for_each(|id| live[id.0] = true);
            }
            needed
        });
        self.ops.reverse();
        self.inputs.retain(|(_, id)| live[id.0]);
        self.inputs.sort();
        Routine {
            values: self.values,
            inputs: self.inputs,
            ops: self.ops,
            total,
            output,
            looped,
            hints: Default::default(),
        }
    }

    fn define(&mut self, layout: Layout, role: Role, max: BigInt) -> ValueId {
        self.values.push(Value { layout, role, bits: Bits::of(&max).min(layout.bits()) });
        self.maxima.push(if Bits::of(&max) > layout.bits() { layout.bits().ones() } else { max });
        ValueId(self.values.len() - 1)
    }

    fn max(&self, operand: Operand) -> BigInt {
        match operand {
            Operand::Value(id) => self.maxima[id.0].clone(),
            Operand::Constant(constant) => constant.into(),
        }
    }

    /// The value that holds the number `id`.
    pub fn input(&mut self, id: NumberId) -> ValueId {
        if let Some((_, value)) = self.inputs.iter().find(|(number, _)| *number == id) {
            return *value;
        }
        let number = self.plan.number(id);
        let max = if number.range.is_signed() { number.layout.bits().ones() } else { number.range.max.clone() };
        let value = self.define(number.layout, Role::Input, max);
        self.inputs.push((id, value));
        value
    }

    pub fn role_of(&self, slice: Slice) -> Role {
        if slice.start == Bits::ZERO {
            Role::Low
        } else if slice.len == Bits::ONE {
            Role::Bit
        } else if slice.start + slice.len >= self.plan.number(slice.source).range.bits() {
            Role::High
        } else {
            Role::Digit
        }
    }

    pub fn slice(&mut self, slice: Slice, layout: Layout, role: Role) -> ValueId {
        let source = self.input(slice.source);
        self.cut(source, slice.start, slice.len, layout, role)
    }

    /// `len` bits of `source`, from bit `start`.
    pub fn cut(&mut self, source: ValueId, start: Bits, len: Bits, layout: Layout, role: Role) -> ValueId {
        let keeps_all = len >= self.lane.unwrap_or(layout.bits()).min(Bits::of(&self.maxima[source.0]));
        if start == Bits::ZERO && keeps_all && self.values[source.0].layout == layout {
            return source;
        }
        let piece = Piece { source, start, len, at: Bits::ZERO };
        self.gather(Vec::from_iter((len > Bits::ZERO).then_some(piece)), layout, role)
    }

    pub fn gather(&mut self, mut pieces: Vec<Piece>, layout: Layout, role: Role) -> ValueId {
        if let Some(top) = pieces.last_mut().filter(|_| self.lane.is_none()) {
            // Taking along bits that are known to be zero saves the mask that would drop them.
            let end = top.start + top.len;
            if end >= Bits::of(&self.maxima[top.source.0]) {
                let word_end = end.round_up(self.values[top.source.0].layout.width().bits());
                top.len = (word_end - top.start).min(layout.bits() - top.at);
            }
        }
        let key = (pieces, layout);
        if let Some(&known) = self.gathered.get(&key) {
            return known;
        }
        let piece_max =
            |piece: &Piece| &(&self.maxima[piece.source.0] >> piece.start).min(piece.len.ones()) << piece.at;
        let out = self.define(layout, role, key.0.iter().map(piece_max).sum());
        self.ops.push(Op::Gather { out, pieces: key.0.clone() });
        self.gathered.insert(key, out);
        out
    }

    pub fn sum(&mut self, layout: Layout, mut addends: Vec<Addend>, constant: BigInt, role: Role) -> ValueId {
        let is_long_word = layout.is_word() && layout.width() >= Width::W64 && self.lane.is_none();
        for addend in addends.iter_mut().filter(|_| is_long_word) {
            let values = [addend.value].into_iter().chain(addend.times).map(|id| &self.maxima[id.0]);
            addend.narrow = values.chain([&addend.factor]).all(|max| Bits::of(max) <= layout.width().half().bits());
        }
        let subtracts = is_negative(&constant) || addends.iter().any(|addend| is_negative(&addend.factor));
        let max = if subtracts {
            layout.bits().ones()
        } else {
            let other = |addend: &Addend| addend.times.map_or(&BigInt::ONE, |id| &self.maxima[id.0]);
            addends.iter().map(|addend| &self.maxima[addend.value.0] * &addend.factor * other(addend)).sum::<BigInt>()
                + &constant
        };
        let out = self.define(layout, role, max);
        self.ops.push(Op::Sum { out, addends, constant });
        out
    }

    /// `slice`, in a word of `width`, times a `factor` that it has room for.
    pub fn scaled(&mut self, slice: Slice, factor: u64, width: Width) -> ValueId {
        let (layout, role) = (Layout::Word(width), self.role_of(slice));
        let value = self.slice(slice, layout, role);
        if factor == 1 { value } else { self.sum(layout, vec![Addend::new(value, factor)], BigInt::ZERO, Role::Scaled) }
    }

    /// `operand` as a value.
    pub fn materialize(&mut self, operand: Operand, width: Width, role: Role) -> ValueId {
        match operand {
            Operand::Value(id) => id,
            Operand::Constant(constant) => self.sum(Layout::Word(width), Vec::new(), constant.into(), role),
        }
    }

    /// The low word of `word * factor + addends`, and the high word if it is `wanted` and can be other than zero.
    pub fn multiply(
        &mut self,
        word: ValueId,
        factor: Operand,
        addends: [Operand; 2],
        column: usize,
        wanted: bool,
    ) -> (ValueId, Option<ValueId>) {
        let layout = self.values[word.0].layout;
        let max = &self.maxima[word.0] * self.max(factor) + self.max(addends[0]) + self.max(addends[1]);
        if !wanted || Bits::of(&max) <= layout.bits() {
            let (mut terms, mut constant) = (Vec::new(), BigInt::ZERO);
            terms.push(match factor {
                Operand::Constant(constant) => Addend::new(word, constant),
                Operand::Value(other) => Addend { times: Some(other), ..Addend::new(word, 1) },
            });
            for addend in addends {
                match addend {
                    Operand::Constant(value) => constant += value,
                    Operand::Value(value) => terms.push(Addend::new(value, 1)),
                }
            }
            return (self.sum(layout, terms, constant, Role::ProductLow(column)), None);
        }
        let high = self.define(layout, Role::ProductHigh(column + 1), &max >> layout.bits());
        let low = self.define(layout, Role::ProductLow(column), max);
        self.ops.push(Op::MulWide { low, high, a: Operand::Value(word), b: factor, addends });
        (low, Some(high))
    }

    /// The sum, and the carry out of it.
    pub fn add(&mut self, [a, b, carry_in]: [Operand; 3], width: Width, column: usize) -> (Operand, Operand) {
        let layout = Layout::Word(width);
        let max = self.max(a) + self.max(b) + self.max(carry_in);
        let carries = Bits::of(&max) > width.bits();
        let sum = self.define(layout, Role::Sum(column), max);
        let carry = self.define(layout, Role::Carry, u8::from(carries).into());
        self.ops.push(Op::AddCarry { sum, carry, a, b, carry_in });
        (Operand::Value(sum), if carries { Operand::Value(carry) } else { Operand::ZERO })
    }

    /// The difference, and the borrow out of it.
    pub fn subtract(&mut self, [a, b, borrow_in]: [Operand; 3], width: Width, column: usize) -> (Operand, Operand) {
        let layout = Layout::Word(width);
        let difference = self.define(layout, Role::Difference(column), width.bits().ones());
        let borrow = self.define(layout, Role::Borrow, BigInt::ONE);
        self.ops.push(Op::SubBorrow { difference, borrow, a, b, borrow_in });
        (Operand::Value(difference), Operand::Value(borrow))
    }

    pub fn add_if_negative(&mut self, source: NumberId, addend: u64) -> ValueId {
        let (value, layout) = (self.input(source), self.plan.number(source).layout);
        let out = self.define(layout, Role::Total, layout.bits().ones());
        self.ops.push(Op::AddIfNegative { out, value, addend });
        out
    }

    /// `bit` times each of `limbs`, which are given with their columns.
    pub fn gate(&mut self, bit: ValueId, limbs: &[(usize, u64)]) -> Vec<ValueId> {
        let layout = self.values[bit.0].layout;
        let outputs: Vec<_> = limbs
            .iter()
            .map(|&(column, limb)| (self.define(layout, Role::Masked(column), limb.into()), limb))
            .collect();
        let values = outputs.iter().map(|(id, _)| *id).collect();
        self.ops.push(Op::Gate { bit, outputs });
        values
    }
}
