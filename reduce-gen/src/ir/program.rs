//! The limb program: what each stage does to machine words.
//!
//! Every value is unsigned and is defined once, before it is used. Each operation
//! is defined by an equation between whole numbers, which is all that the checker
//! knows of it and all that a back end must implement. Nothing here is specific to Rust.

use super::assembly::Block;
use super::plan::{NumberId, Plan};
use crate::units::{Bits, Layout};
use num_bigint::BigInt;
use std::collections::BTreeSet;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct ValueId(pub usize);

/// What a value is for. It names the value in the output.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Input,
    Low,
    High,
    Digit,
    Bit,
    Scaled,
    Row(usize),
    Masked(usize),
    ProductLow(usize),
    ProductHigh(usize),
    Sum(usize),
    Difference(usize),
    Carry,
    Borrow,
    Total,
    Output,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Value {
    pub layout: Layout,
    pub role: Role,
    /// The length of its bound. It tells where a barrier is needed, and no proof relies on it.
    pub bits: Bits,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Operand {
    Value(ValueId),
    Constant(u64),
}

impl Operand {
    pub const ZERO: Self = Self::Constant(0);

    pub fn value(self) -> Option<ValueId> {
        match self {
            Self::Value(id) => Some(id),
            Self::Constant(_) => None,
        }
    }
}

/// `len` bits of `source`, from bit `start`, placed at bit `at`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Piece {
    pub source: ValueId,
    pub start: Bits,
    pub len: Bits,
    pub at: Bits,
}

impl Piece {
    /// The part of this piece that lands in the `len` bits from `from`, relative to `from`.
    pub fn within(self, from: Bits, len: Bits) -> Option<Self> {
        let (first, end) = (self.at.max(from), (self.at + self.len).min(from + len));
        (first < end).then(|| Self {
            source: self.source,
            start: self.start + (first - self.at),
            len: end - first,
            at: first - from,
        })
    }
}

/// `value * factor`, and perhaps times another value.
#[derive(Clone, Debug, PartialEq)]
pub struct Addend {
    pub value: ValueId,
    pub factor: BigInt,
    /// `value` is 0 or 1, and selects the factor instead of multiplying it.
    pub gated: bool,
    pub times: Option<ValueId>,
    /// Everything that is multiplied fits half the word, which makes the product cheaper in vectors and on small chips.
    pub narrow: bool,
}

impl Addend {
    pub fn new(value: ValueId, factor: impl Into<BigInt>) -> Self {
        Self { value, factor: factor.into(), gated: false, times: None, narrow: false }
    }
}

/// Below, `w` is the width of the words involved.
#[derive(Clone, Debug, PartialEq)]
pub enum Op {
    /// `out` is its pieces, which ascend and do not overlap. This is every cast, mask, shift and regrouping.
    Gather { out: ValueId, pieces: Vec<Piece> },
    /// `out = constant + addends`, modulo the capacity of `out`. On arrays, it stands for loops.
    Sum { out: ValueId, addends: Vec<Addend>, constant: BigInt },
    /// `low + 2^w * high = a * b + addends[0] + addends[1]`.
    MulWide { low: ValueId, high: ValueId, a: Operand, b: Operand, addends: [Operand; 2] },
    /// `sum + 2^w * carry = a + b + carry_in`, where `carry_in` is 0 or 1.
    AddCarry { sum: ValueId, carry: ValueId, a: Operand, b: Operand, carry_in: Operand },
    /// `difference - 2^w * borrow = a - b - borrow_in`, where `borrow_in` is 0 or 1.
    SubBorrow { difference: ValueId, borrow: ValueId, a: Operand, b: Operand, borrow_in: Operand },
    /// Each output is `bit` times its constant, where `bit` is 0 or 1.
    Gate { bit: ValueId, outputs: Vec<(ValueId, u64)> },
    /// `out = value + addend * (value >> (w - 1)) mod 2^w`, where `value + addend` wraps around exactly if that top bit
    /// is set. So it is also the smaller of the two, which vectors find with one instruction.
    AddIfNegative { out: ValueId, value: ValueId, addend: u64 },
}

impl Op {
    pub fn reads(&self) -> Vec<ValueId> {
        let values = |operands: &[&Operand]| operands.iter().filter_map(|operand| operand.value()).collect();
        match self {
            Self::Gather { pieces, .. } => pieces.iter().map(|piece| piece.source).collect(),
            Self::Sum { addends, .. } => {
                addends.iter().flat_map(|addend| [addend.value].into_iter().chain(addend.times)).collect()
            }
            Self::MulWide { a, b, addends: [c, d], .. } => values(&[a, b, c, d]),
            Self::AddCarry { a, b, carry_in: c, .. } | Self::SubBorrow { a, b, borrow_in: c, .. } => values(&[a, b, c]),
            Self::Gate { bit: value, .. } | Self::AddIfNegative { value, .. } => vec![*value],
        }
    }

    pub fn writes(&self) -> Vec<ValueId> {
        match self {
            Self::Gather { out, .. } | Self::Sum { out, .. } | Self::AddIfNegative { out, .. } => vec![*out],
            Self::MulWide { low: first, high: second, .. }
            | Self::AddCarry { sum: first, carry: second, .. }
            | Self::SubBorrow { difference: first, borrow: second, .. } => vec![*first, *second],
            Self::Gate { outputs, .. } => outputs.iter().map(|(out, _)| *out).collect(),
        }
    }
}

/// How a value must be written if a compiler is to make good code of it. Each counts only on the targets that need it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Hint {
    /// On a chip that compares by branching: a barrier on the word that this is gathered from, or on the value itself.
    HideSource(ValueId),
    Hide(ValueId),
    /// A barrier on this, where it is cut into parts to be multiplied.
    HideFactor(ValueId),
    /// For an addend of a sum, by its index. It must not be joined with the others into a product that the chip lacks.
    Apart(ValueId, usize),
    /// It is shifted by the twos of its factor, and then multiplied by the odd part.
    ShiftFirst(ValueId, usize),
    /// Where time may vary. It is the low half of a word times a half of ones, so it is that word shifted, less itself.
    ShiftAndSubtract(ValueId, usize),
    /// Where time may vary. This is `0 - 0 - borrow`, and the borrow out of it is not read, so it is a negation.
    Negation(ValueId),
    /// Where time may vary. The gates are so seldom open that they are worth a branch.
    RareGates,
}

/// The code of one stage.
#[derive(Clone, Debug, PartialEq)]
pub struct Routine {
    pub values: Vec<Value>,
    /// The numbers that it reads, and the values that hold them.
    pub inputs: Vec<(NumberId, ValueId)>,
    pub ops: Vec<Op>,
    /// The stage's sum, before its shift.
    pub total: ValueId,
    pub output: ValueId,
    /// Whether arrays should be handled by loops.
    pub looped: bool,
    pub hints: BTreeSet<Hint>,
}

impl Routine {
    pub fn layout(&self, id: ValueId) -> Layout {
        self.values[id.0].layout
    }

    pub fn is_input(&self, id: ValueId) -> bool {
        self.inputs.iter().any(|(_, input)| *input == id)
    }

    /// Where `id` is from, if it is the low half of a word of an input.
    pub fn low_half(&self, id: ValueId) -> Option<Piece> {
        let width = self.layout(id).width();
        let piece = self.ops.iter().find_map(|op| match op {
            Op::Gather { out, pieces } if *out == id && pieces.len() == 1 => Some(pieces[0]),
            _ => None,
        })?;
        let is_half = piece.at == Bits::ZERO && piece.len * 2 == width.bits();
        let starts_word = self.layout(piece.source).width() == width && width.locate(piece.start).1 == Bits::ZERO;
        (is_half && starts_word && self.is_input(piece.source)).then_some(piece)
    }
}

/// A plan, and one routine for each of its stages.
#[derive(Clone, Debug, PartialEq)]
pub struct Program {
    pub plan: Plan,
    pub routines: Vec<Routine>,
    /// Other ways to do the same, with at most one for each instruction set.
    pub assembly: Vec<Assembly>,
}

/// A plan, most of which is in assembly.
#[derive(Clone, Debug, PartialEq)]
pub struct Assembly {
    pub plan: Plan,
    /// For each stage, its routine, or none if it is in the block. The block runs in place of the first such stage.
    pub routines: Vec<Option<Routine>>,
    pub block: Block,
}

impl Program {
    /// Whether any operation is a product, other than a shift or a selection.
    pub fn multiplies(&self) -> bool {
        let is_product =
            |addend: &Addend| addend.times.is_some() || (!addend.gated && addend.factor.magnitude().count_ones() > 1);
        self.routines.iter().flat_map(|routine| &routine.ops).any(|op| match op {
            Op::Sum { addends, .. } => addends.iter().any(is_product),
            _ => matches!(op, Op::MulWide { .. }),
        })
    }
}
