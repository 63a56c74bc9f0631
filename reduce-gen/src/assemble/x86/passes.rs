//! Adds up rows of words and products, on two carry chains at once.
//!
//! A pass runs over the columns from the lowest, and can add two words to each: one on CF, and one on OF. A row of
//! products fills a pass, with its low halves on one chain and its high halves on the other.

use crate::assemble::code::{Binary, Code, Virtual, Word};
use crate::assemble::rows::{self, Cell, Row};
use crate::units::Bits;
use num_bigint::BigInt;

/// What a column already holds, and a word for each chain.
const WORDS_IN_COLUMN: usize = 3;

/// A sum modulo `2^64` to the power of its number of columns.
struct Total<'a> {
    code: &'a mut Code,
    columns: Vec<Option<Word>>,
    /// The most that the rows so far can add up to. No carry leaves a column that holds all of it.
    bound: BigInt,
}

/// The words of the sum of `rows`, in `count` columns. One that nothing reaches is `None`.
pub fn sum(code: &mut Code, rows: Vec<Row>, count: usize) -> Vec<Option<Word>> {
    let mut total = Total { code, columns: vec![None; count], bound: BigInt::ZERO };
    let (mut pass, mut load) = (Row::new(), vec![0; count]);
    for mut row in rows::shortest_first(rows) {
        row.retain(|(column, _)| *column < count);
        let reached: Vec<_> = row.iter().flat_map(|&(column, cell)| total.reach(column, cell)).collect();
        reached.iter().for_each(|&column| load[column] += 1);
        if reached.iter().any(|&column| load[column] > WORDS_IN_COLUMN) {
            total.pass(std::mem::take(&mut pass));
            load = total.columns.iter().map(|word| usize::from(word.is_some())).collect();
            reached.iter().for_each(|&column| load[column] += 1);
        }
        pass.extend(row);
    }
    total.pass(pass);
    total.columns
}

impl Total<'_> {
    /// The columns that `cell` puts a word in.
    fn reach(&self, column: usize, cell: Cell) -> std::ops::Range<usize> {
        column..(column + 1 + usize::from(cell.max(self.code) > u64::MAX.into())).min(self.columns.len())
    }

    fn pass(&mut self, mut cells: Row) {
        for &(column, cell) in &cells {
            self.bound += &BigInt::from(cell.max(self.code)) << (self.code.width.bits() * column);
        }
        cells.sort_by_key(|&(column, cell)| (column, matches!(cell, Cell::Product { .. })));
        let last = self.code.width.count(Bits::of(&self.bound)).min(self.columns.len()).saturating_sub(1);
        let (start, zero) = (self.code.instructions.len(), self.code.constant(0));
        let (mut cells, mut highs) = (cells.into_iter().peekable(), Vec::new());
        // Whether a carry waits in CF and in OF, and the additions that have none to take in.
        let (mut waiting, mut openers) = ([false; 2], Vec::new());
        for column in 0..self.columns.len() {
            let mut addends = Vec::from_iter(self.columns[column].map(Cell::Word));
            addends.extend(std::iter::from_fn(|| cells.next_if(|(place, _)| *place == column)).map(|(_, cell)| cell));
            // What waits for a product comes last, and each is computed just before it is added.
            let ready = addends.iter().filter(|cell| matches!(cell, Cell::Word(_))).count();
            addends.splice(ready..ready, highs.drain(..).map(Cell::Word));
            let carried = waiting.iter().filter(|&&waits| waits).count();
            if addends.is_empty() && carried == 0 {
                continue;
            }
            addends.resize(addends.len().max(carried + 1), Cell::Word(zero));
            let chains = if waiting == [false, true] { [1, 0] } else { [0, 1] };
            let mut sum = self.word(column, addends[0], &mut highs);
            for (&cell, chain) in addends[1..].iter().zip(chains) {
                let addend = self.word(column, cell, &mut highs);
                let max = self.code.max(sum) + self.code.max(addend) + u128::from(waiting[chain]);
                openers.extend((!waiting[chain]).then_some(self.code.instructions.len()));
                sum = self.code.binary(Binary::AddOnChain(chain), sum, addend, max);
                waiting[chain] = column < last && max > u64::MAX.into();
            }
            self.columns[column] = Some(sum);
        }
        self.open_chains(start, &openers);
    }

    /// The word that `cell` puts in its own column. What it puts in the next joins `highs`.
    fn word(&mut self, column: usize, cell: Cell, highs: &mut Vec<Word>) -> Word {
        match cell {
            Cell::Word(word) => word,
            Cell::Product { multiplier, factor } => {
                let (low, high) = self.code.product(multiplier, factor, None);
                highs.extend((self.reach(column, cell).len() > 1).then_some(high));
                low
            }
        }
    }

    /// Clears the flags before the pass that begins at `start`. With one chain, plain `add` and `adc` need no such instruction.
    fn open_chains(&mut self, start: usize, openers: &[usize]) {
        let instructions = &mut self.code.instructions;
        if instructions[start..]
            .iter()
            .any(|instruction| matches!(instruction, Virtual::Binary { op: Binary::AddOnChain(1), .. }))
        {
            return instructions.insert(start, Virtual::ClearFlags);
        }
        for (index, instruction) in instructions.iter_mut().enumerate().skip(start) {
            if let Virtual::Binary { op, .. } = instruction {
                *op = if openers.contains(&index) { Binary::Add } else { Binary::AddCarry };
            }
        }
    }
}
