//! The rows that a stage's sum is written in. How they are added up depends on the instruction set.

use super::code::{Binary, Code, Word};

#[derive(Clone, Copy)]
pub enum Cell {
    Word(Word),
    /// Its high half goes in the next column.
    Product {
        multiplier: Word,
        factor: Word,
    },
}

impl Cell {
    pub fn max(self, code: &Code) -> u128 {
        match self {
            Self::Word(word) => code.max(word),
            Self::Product { multiplier, factor } => code.max(multiplier) * code.max(factor),
        }
    }
}

/// Cells with their columns. No two are in one column.
pub type Row = Vec<(usize, Cell)>;

/// In this order, carries have few columns to run through.
pub fn shortest_first(mut rows: Vec<Row>) -> Vec<Row> {
    let end = |&(column, cell): &(usize, Cell)| match cell {
        Cell::Word(_) => (column, false),
        Cell::Product { .. } => (column + 1, true),
    };
    rows.sort_by_key(|row| row.last().map(end));
    rows
}

/// `plus - minus`, on one borrow chain.
pub fn difference(code: &mut Code, plus: Vec<Option<Word>>, minus: Vec<Option<Word>>) -> Vec<Word> {
    let (zero, mut op) = (code.constant(0), Binary::Sub);
    let subtract = |(a, b): (Option<Word>, Option<Word>)| match (a.unwrap_or(zero), b, op) {
        (a, None, Binary::Sub) => a,
        (a, b, _) => code.binary(std::mem::replace(&mut op, Binary::SubBorrow), a, b.unwrap_or(zero), u128::MAX),
    };
    plus.into_iter().zip(minus).map(subtract).collect()
}
