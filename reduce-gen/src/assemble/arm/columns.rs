//! Adds up columns of words on the one carry chain that Arm has.

use crate::assemble::code::{Binary, Code, Word};
use crate::assemble::rows::{Cell, Row};
use crate::units::Bits;
use num_bigint::BigInt;

/// A sum modulo the word to the power of its number of columns.
pub struct Columns<'a> {
    pub code: &'a mut Code,
    /// The words that are still to be added in each, with the newest last.
    pub words: Vec<Vec<Word>>,
    /// The most that the rows so far can add up to, and the column that holds the top of that. No carry leaves it.
    bound: BigInt,
    last: usize,
    /// Whether a carry waits for the next column.
    carries: bool,
}

impl<'a> Columns<'a> {
    pub fn new(code: &'a mut Code, count: usize) -> Self {
        Self { code, words: vec![Vec::new(); count], bound: BigInt::ZERO, last: 0, carries: false }
    }

    /// Takes in the words of `row`, and returns its products, which the caller must add.
    pub fn add(&mut self, row: Row) -> Vec<(usize, [Word; 2])> {
        let (mut products, count) = (Vec::new(), self.words.len());
        for (column, cell) in row.into_iter().filter(|(column, _)| *column < count) {
            self.bound += &BigInt::from(cell.max(self.code)) << (self.code.width.bits() * column);
            match cell {
                Cell::Word(word) => self.put(column, word),
                Cell::Product { multiplier, factor } => products.push((column, [multiplier, factor])),
            }
        }
        self.last = self.code.width.count(Bits::of(&self.bound)).min(count).saturating_sub(1);
        products
    }

    pub fn put(&mut self, column: usize, word: Word) {
        if column < self.words.len() && self.code.max(word) > 0 {
            self.words[column].push(word);
        }
    }

    pub fn height(&self) -> usize {
        self.words.iter().map(Vec::len).max().unwrap_or(0)
    }

    /// Adds the two oldest words of `column`, and any carry.
    pub fn step(&mut self, column: usize) {
        let words = &mut self.words[column];
        if self.carries || words.len() > 1 {
            let addends = Vec::from_iter(words.drain(..words.len().min(2)));
            self.join(column, &addends);
        }
    }

    /// Adds up the words of `column` that are too short to carry, where they would otherwise take another chain.
    pub fn merge_short(&mut self, column: usize) {
        while self.words[column].len() > 2 {
            let mut words = self.words[column].clone();
            words.sort_by_key(|&word| std::cmp::Reverse(self.code.max(word)));
            let [a, b] = [(); 2].map(|()| words.pop().expect("there are three"));
            let max = self.code.max(a) + self.code.max(b);
            if max > self.code.ones().into() {
                return;
            }
            words.push(self.code.binary(Binary::AddAlone, a, b, max));
            self.words[column] = words;
        }
    }

    fn join(&mut self, column: usize, addends: &[Word]) {
        let zero = self.code.constant(0);
        let [a, b] = [0, 1].map(|index| addends.get(index).copied().unwrap_or(zero));
        let max = self.code.max(a) + self.code.max(b) + u128::from(self.carries);
        let sum = self.code.binary(if self.carries { Binary::AddCarry } else { Binary::Add }, a, b, max);
        self.words[column].insert(0, sum);
        self.carries = column < self.last && max > self.code.ones().into();
    }

    /// Leaves at most one word in each column. The tallest go first, and each chain ends in the first word with room
    /// for its carry, such as the high half of a product. So only the last one has to run to the top.
    pub fn flatten(&mut self) {
        while let height @ 2.. = self.height() {
            for column in 0..self.words.len() {
                let has_room = |&word: &Word| self.code.max(word) < self.code.ones().into();
                let roomy = self.words[column].iter().rposition(has_room).filter(|_| column < self.last);
                match roomy {
                    _ if self.words[column].len() == height => self.step(column),
                    _ if !self.carries => {}
                    Some(index) => {
                        let word = self.words[column].remove(index);
                        self.join(column, &[word]);
                    }
                    None => self.step(column),
                }
            }
        }
    }

    /// The word of each column. One that nothing reaches is `None`.
    pub fn total(mut self) -> Vec<Option<Word>> {
        self.flatten();
        self.words.iter().map(|words| words.first().copied()).collect()
    }
}
