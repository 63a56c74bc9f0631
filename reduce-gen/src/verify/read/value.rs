//! What an expression stands for, while its operands are unknown.

use crate::ir::assembly::Place;
use crate::ir::{Addend, NumberId, ValueId};
use crate::units::{Bits, Layout, Width};
use crate::verify::facts::Outcome;
use num_bigint::BigInt;

/// References are not told from what they refer to: nothing that is borrowed ever changes.
#[derive(Clone, PartialEq)]
pub enum Value {
    /// It has the type of what it meets.
    Literal(u128),
    Moved(Moved),
    /// The same bits, in a signed word.
    Signed(Moved),
    Total(Total),
    /// All ones if this bit is set, and zero if not.
    Mask(Width, ValueId),
    /// An array or a tuple.
    List(Vec<Value>),
    /// The caller's array of the rows of a prepared factor.
    Table(Vec<Value>),
    /// A value of a formula by its position, and one of its limbs.
    Element(usize),
    Limb(usize, usize),
    /// A name that is no variable. Only a call in a sequence has a use for one.
    Name(String),
    /// The token of a vector back end.
    Simd,
    /// A block of assembly's constants, its buffer of so many words, a variable that it is to set, and a result.
    Constants(Vec<u64>),
    Buffer(usize),
    Unset,
    Place(Place),
    /// The code panics.
    Unreachable,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Source {
    Number(NumberId),
    /// A value of the stage that is being read.
    Local(ValueId),
}

/// `len` bits of `source`, from bit `start`, at bit `at`.
#[derive(Clone, Copy, PartialEq)]
pub struct Run {
    pub source: Source,
    pub start: Bits,
    pub len: Bits,
    pub at: Bits,
}

/// Bits of other values, with zeros between them. The runs ascend, and no two could be one.
#[derive(Clone, PartialEq)]
pub struct Moved {
    pub layout: Layout,
    pub runs: Vec<Run>,
}

/// A sum modulo the capacity of its layout, to which more may yet be added.
#[derive(Clone, PartialEq)]
pub struct Total {
    pub layout: Layout,
    pub addends: Vec<Addend>,
    pub constant: BigInt,
}

impl Moved {
    pub fn zero(layout: Layout) -> Self {
        Self { layout, runs: Vec::new() }
    }

    pub fn whole(source: Source, layout: Layout) -> Self {
        Self { layout, runs: vec![Run { source, start: Bits::ZERO, len: layout.bits(), at: Bits::ZERO }] }
    }

    /// Its `len` bits from `start`, at bit `at` of a value of `layout`. What does not fit is lost.
    pub fn field(&self, start: Bits, len: Bits, at: Bits, layout: Layout) -> Self {
        let end = start + len.min(layout.bits().saturating_sub(at));
        let cut = |run: &Run| {
            let (first, last) = (run.at.max(start), (run.at + run.len).min(end));
            (first < last).then(|| Run {
                source: run.source,
                start: run.start + (first - run.at),
                len: last - first,
                at: at + (first - start),
            })
        };
        Self { layout, runs: self.runs.iter().filter_map(cut).collect() }
    }

    /// All its bits from `start`, as far as `layout` has room.
    pub fn tail(&self, start: Bits, layout: Layout) -> Self {
        self.field(start, layout.bits(), Bits::ZERO, layout)
    }

    /// The bitwise or of `parts`, which must have no bit in common.
    pub fn union(layout: Layout, parts: impl IntoIterator<Item = Self>) -> Outcome<Self> {
        let mut all = Vec::from_iter(parts.into_iter().flat_map(|part| part.runs));
        all.sort_by_key(|run| run.at);
        let mut runs = Vec::<Run>::new();
        for run in all {
            match runs.last_mut() {
                Some(last) if last.at + last.len > run.at => return Err("the parts of this overlap".into()),
                Some(last)
                    if Run { start: last.start + last.len, at: last.at + last.len, len: run.len, ..*last } == run =>
                {
                    last.len += run.len
                }
                _ => runs.push(run),
            }
        }
        Ok(Self { layout, runs })
    }

    /// Its bits that are set in `mask`.
    pub fn masked(&self, mut mask: u128) -> Outcome<Self> {
        let mut parts = Vec::new();
        while mask != 0 {
            let start = mask.trailing_zeros();
            let len = (mask >> start).trailing_ones();
            parts.push(self.field(Bits(start), Bits(len), Bits(start), self.layout));
            mask &= u128::MAX.unbounded_shl(start + len);
        }
        Self::union(self.layout, parts)
    }
}

impl Total {
    pub fn of(layout: Layout, addends: Vec<Addend>) -> Self {
        Self { layout, addends, constant: BigInt::ZERO }
    }

    pub fn constant(layout: Layout, constant: BigInt) -> Self {
        Self { layout, addends: Vec::new(), constant }
    }

    pub fn plus(mut self, other: Self) -> Self {
        self.addends.extend(other.addends);
        self.constant += other.constant;
        self
    }

    pub fn negated(mut self) -> Self {
        self.addends.iter_mut().for_each(|addend| addend.factor = -&addend.factor);
        Self { constant: -self.constant, ..self }
    }
}

impl Value {
    pub fn nothing() -> Self {
        Self::List(Vec::new())
    }

    fn parts(&self) -> &[Self] {
        if let Self::List(parts) | Self::Table(parts) = self { parts } else { &[] }
    }

    pub fn depth(&self) -> usize {
        self.parts().iter().map(|part| part.depth() + 1).max().unwrap_or(0)
    }

    /// About how long it takes to copy.
    pub fn size(&self) -> usize {
        let outermost = match self {
            Self::Moved(moved) | Self::Signed(moved) => moved.runs.len(),
            Self::Total(total) => total.addends.len(),
            Self::Constants(words) => words.len(),
            _ => 0,
        };
        self.parts().iter().map(Self::size).sum::<usize>() + outermost + 1
    }

    pub fn has_total(&self) -> bool {
        matches!(self, Self::Total(_)) || self.parts().iter().any(Self::has_total)
    }

    /// Its type, where it knows that.
    pub fn layout(&self) -> Option<Layout> {
        match self {
            Self::Moved(Moved { layout, .. }) | Self::Total(Total { layout, .. }) => Some(*layout),
            Self::Mask(width, _) => Some(Layout::Word(*width)),
            _ => None,
        }
    }

    pub fn width(&self) -> Outcome<Width> {
        match self.layout() {
            Some(Layout::Word(width)) => Ok(width),
            _ => Err("this is not known to be a word".into()),
        }
    }

    /// Its words, if it is an array of literals.
    pub fn literals(&self) -> Option<Vec<u128>> {
        let Self::List(words) = self else { return None };
        words.iter().map(|word| if let Self::Literal(word) = word { Some(*word) } else { None }).collect()
    }
}
