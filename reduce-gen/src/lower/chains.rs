//! Adds up rows with carry chains.
//!
//! Positive and negative rows are added apart, and subtracted once at the end, so
//! that only one borrow has to run to the top.

use super::builder::Builder;
use super::rows::{Cell, rows};
use crate::plan::recode::Recipe;
use crate::program::{Operand, Piece, Role, ValueId};
use crate::units::{Bits, Layout, Width};

pub fn sum(builder: &mut Builder, recipe: &Recipe, layout: Layout) -> ValueId {
    let width = layout.width();
    let word = Layout::Word(width);
    let count = width.count(recipe.bits);
    let mut sides = [(); 2].map(|()| Columns { width, words: vec![Vec::new(); count] });
    for row in rows(builder, recipe, width) {
        let side = &mut sides[usize::from(row.negative)];
        for (column, cell) in row.cells {
            let operand = match cell {
                Cell::Constant(limb) => Operand::Constant(limb),
                Cell::Word(value) => Operand::Value(value),
                Cell::Pieces(pieces) => Operand::Value(builder.gather(pieces, word, Role::Row(column))),
                Cell::Product(slice, factor) => {
                    let value = builder.slice(slice, word, builder.role_of(slice));
                    let (low, high) = builder.multiply(value, factor, column, column + 1 < count);
                    if let Some(high) = high {
                        side.words[column + 1].push(Operand::Value(high));
                    }
                    Operand::Value(low)
                }
            };
            side.words[column].push(operand);
        }
        side.compress(builder);
    }

    let [plus, minus] = sides;
    let mut borrow = Operand::ZERO;
    let mut pieces = Vec::new();
    for column in 0..count {
        let mut limb = plus.word(column);
        if minus.word(column) != Operand::ZERO || borrow != Operand::ZERO {
            (limb, borrow) = builder.subtract([limb, minus.word(column), borrow], width, column);
        }
        if limb != Operand::ZERO {
            let at = width.bits() * column;
            let source = builder.materialize(limb, width, Role::Sum(column));
            pieces.push(Piece { source, start: Bits::ZERO, len: width.bits().min(recipe.bits - at), at });
        }
    }
    builder.gather(pieces, layout, Role::Total)
}

/// The words that are still to be added, by column.
struct Columns {
    width: Width,
    words: Vec<Vec<Operand>>,
}

impl Columns {
    fn word(&self, column: usize) -> Operand {
        self.words[column].first().copied().unwrap_or(Operand::ZERO)
    }

    /// Runs chains until no column has more than one word. A carry out of the top column is dropped.
    fn compress(&mut self, builder: &mut Builder) {
        while let Some(first) = self.words.iter().position(|words| words.len() > 1) {
            let mut carry = Operand::ZERO;
            for (column, words) in self.words.iter_mut().enumerate().skip(first) {
                if words.len() < 2 && carry == Operand::ZERO {
                    break;
                }
                let Some(a) = words.pop() else {
                    words.push(carry);
                    break;
                };
                let b = words.pop().unwrap_or(Operand::ZERO);
                let sum;
                (sum, carry) = builder.add([a, b, carry], self.width, column);
                words.push(sum);
            }
        }
    }
}
