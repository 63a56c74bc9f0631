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

/// Cells with their columns. No two are in one column.
pub type Row = Vec<(usize, Cell)>;

/// `plus - minus`, on one borrow chain.
pub fn difference(code: &mut Code, plus: Vec<Option<Word>>, minus: Vec<Option<Word>>) -> Vec<Word> {
    let (zero, mut op) = (code.constant(0), Binary::Sub);
    let subtract = |(a, b): (Option<Word>, Option<Word>)| match (a.unwrap_or(zero), b, op) {
        (a, None, Binary::Sub) => a,
        (a, b, _) => code.binary(std::mem::replace(&mut op, Binary::SubBorrow), a, b.unwrap_or(zero), u128::MAX),
    };
    plus.into_iter().zip(minus).map(subtract).collect()
}
