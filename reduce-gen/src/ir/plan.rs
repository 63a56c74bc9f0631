//! Plans: reductions written as a few sums of whole numbers, each with its worst case.
//!
//! Every method takes one form here. A [`Stage`] adds up constant multiples of bit
//! fields of earlier numbers, and may then shift the total right. A fold, a table,
//! a quotient estimate and a conditional subtraction differ only in their terms,
//! so later steps need no number theory, and a new method needs no new back end.

use crate::units::{Bits, Layout, Range};
use num_bigint::BigInt;
use std::rc::Rc;

/// Names a number in a plan. A stage reads only numbers that come before its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum NumberId {
    Input(usize),
    Stage(usize),
}

impl NumberId {
    /// The input of a plan that has only one.
    pub const INPUT: Self = Self::Input(0);
}

#[derive(Clone, Debug, PartialEq)]
pub struct Number {
    pub range: Range,
    pub layout: Layout,
}

impl Number {
    /// Any unsigned number that `layout` can store.
    pub fn filling(layout: Layout) -> Self {
        Self { range: layout.range(false), layout }
    }
}

/// Numbers that stand for their sum, each shifted left by its offset. They have one layout.
#[derive(Clone, Debug, PartialEq)]
pub struct Shape {
    pub numbers: Vec<Number>,
    pub offsets: Vec<Bits>,
}

impl Shape {
    pub fn limbs(&self) -> usize {
        self.numbers.iter().map(|number| number.layout.count()).sum()
    }
}

/// A part of a number `n`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    /// `floor(n / 2^start) mod 2^len`.
    Field { start: Bits, len: Bits },
    /// `floor(n / 2^start)`, which is negative if `n` is.
    From(Bits),
    /// 1 if `n` is negative, and 0 if not.
    Sign,
}

impl Part {
    pub const WHOLE: Self = Self::From(Bits::ZERO);

    pub fn low(len: Bits) -> Self {
        Self::Field { start: Bits::ZERO, len }
    }
}

/// A part of a number, as one of the two in a product.
pub type Factor = (NumberId, Part);

/// A part of a number times a constant, and perhaps times another part.
#[derive(Clone, Debug, PartialEq)]
pub struct Term {
    pub source: NumberId,
    pub part: Part,
    pub coefficient: BigInt,
    pub times: Option<Factor>,
}

impl Term {
    pub fn new(source: NumberId, part: Part, coefficient: impl Into<BigInt>) -> Self {
        Self { source, part, coefficient: coefficient.into(), times: None }
    }

    pub fn whole(source: NumberId, coefficient: impl Into<BigInt>) -> Self {
        Self::new(source, Part::WHOLE, coefficient)
    }

    pub fn times(self, other: NumberId) -> Self {
        Self { times: Some((other, Part::WHOLE)), ..self }
    }

    pub fn sources(&self) -> impl Iterator<Item = NumberId> {
        [self.source].into_iter().chain(self.times.map(|(other, _)| other))
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Sum {
    pub terms: Vec<Term>,
    pub constant: BigInt,
}

impl Sum {
    pub fn of(terms: impl IntoIterator<Item = Term>) -> Self {
        Self { terms: terms.into_iter().collect(), constant: BigInt::ZERO }
    }

    pub fn part(source: NumberId, part: Part) -> Self {
        Self::of([Term::new(source, part, 1)])
    }

    pub fn plus(mut self, constant: &BigInt) -> Self {
        self.constant += constant;
        self
    }
}

/// What a stage is for. It names the stage in the output; no proof relies on it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    /// Regroups the input into the machine's limbs.
    Load,
    /// Regroups a result into the caller's type.
    Store,
    /// Keeps the low bits, for a power of two.
    Mask,
    /// Adds a multiple of the modulus to a signed input.
    Lift,
    /// Moves a number so that its residue can be centered on zero.
    Centre,
    /// Sets aside the low bits that an even modulus leaves unchanged.
    Split,
    /// Puts those bits back.
    Join,
    Fold,
    Table,
    /// Estimates a quotient with a precomputed inverse.
    Estimate,
    /// Subtracts that many times the modulus.
    Remainder,
    /// Offsets a number so that one bit tells whether it reaches a multiple of the modulus.
    Compare,
    /// Adds or subtracts that multiple, as the bit says.
    Correct,
    /// Adds up how many times the other stages took the modulus away.
    Quotient,
    /// A product of elements, or one column of it.
    Multiply,
    /// A sum or a difference of elements.
    Combine,
    /// The multiple of the modulus that clears a low limb.
    Cancel,
    /// Adds that multiple, and drops the limb.
    Montgomery,
    /// Moves the top bits of an unsaturated limb into the next one.
    Carry,
}

/// `output = floor(sum / 2^shift)`.
#[derive(Clone, Debug, PartialEq)]
pub struct Stage {
    pub method: Method,
    pub sum: Sum,
    /// The sum itself, before the shift.
    pub total: Number,
    /// The sum is taken modulo the power of two above `total`'s range.
    pub wraps: bool,
    pub shift: Bits,
    pub output: Number,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Plan {
    pub inputs: Rc<[Number]>,
    /// The inputs from this one on are the rows of one array.
    pub table: Option<usize>,
    pub stages: Vec<Rc<Stage>>,
    /// The numbers that make up the result.
    pub outputs: Vec<NumberId>,
    pub quotient: Option<NumberId>,
}

impl Plan {
    pub fn number(&self, id: NumberId) -> &Number {
        match id {
            NumberId::Input(index) => &self.inputs[index],
            NumberId::Stage(index) => &self.stages[index].output,
        }
    }

    pub fn stage(&self, id: NumberId) -> Option<&Stage> {
        match id {
            NumberId::Input(_) => None,
            NumberId::Stage(index) => Some(&self.stages[index]),
        }
    }

    /// Which row of the table `id` is.
    pub fn row_of(&self, id: NumberId) -> Option<usize> {
        if let NumberId::Input(index) = id { index.checked_sub(self.table?) } else { None }
    }

    pub fn has(&self, id: NumberId) -> bool {
        match id {
            NumberId::Input(index) => index < self.inputs.len(),
            NumberId::Stage(index) => index < self.stages.len(),
        }
    }
}
