//! What evaluating a body leaves: every operation on its data in turn, with marks around the turns of each loop.

use super::graph::{Operator, Sort};
use num_bigint::BigInt;
use proc_macro2::Span;
use std::rc::Rc;

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub enum Operand {
    /// From 0 to `p - 1`.
    Constant(Rc<BigInt>),
    Truth(bool),
    /// The value of the entry at this position.
    Traced(usize),
}

#[derive(Clone, PartialEq)]
pub enum Event {
    Parameter,
    /// An assignment. So all that one turn of a loop hands to the next is a value of its own.
    Copy,
    Add,
    /// An addition within `sum_of_products`.
    AddTerm,
    Sub,
    Mul,
    /// The results of one on an extension follow.
    Apply(Operator),
    /// Of the formula with this position, on every value of its parameters. What it returns follows, and then every
    /// value behind its `&mut` parameters.
    Call(usize),
    Result,
    LoopStart,
    Turn,
    /// The last turn is to be done so many times more. Then it was like the turn before it.
    LoopEnd {
        repeats: usize,
    },
}

#[derive(Clone)]
pub struct Entry {
    pub event: Event,
    pub operands: Vec<Operand>,
    pub sort: Sort,
    pub span: Span,
    pub name: Option<String>,
}

/// The parameters come first.
#[derive(Default)]
pub struct Trace {
    pub entries: Vec<Entry>,
    pub results: Vec<Operand>,
}

impl Trace {
    pub fn push(&mut self, event: Event, operands: Vec<Operand>, sort: Sort, span: Span) -> Operand {
        self.entries.push(Entry { event, operands, sort, span, name: None });
        Operand::Traced(self.entries.len() - 1)
    }

    pub fn sort_of(&self, operand: &Operand) -> Sort {
        match *operand {
            Operand::Constant(_) => Sort::Element,
            Operand::Truth(_) => Sort::Flag,
            Operand::Traced(position) => self.entries[position].sort,
        }
    }

    /// For each entry, the position of the last that reads it. A result is read after them all.
    pub fn last_uses(&self) -> Vec<usize> {
        let mut last = vec![0; self.entries.len()];
        for (position, operands) in self.entries.iter().map(|entry| &entry.operands).chain([&self.results]).enumerate()
        {
            for operand in operands {
                if let Operand::Traced(source) = *operand {
                    last[source] = position;
                }
            }
        }
        last
    }
}
