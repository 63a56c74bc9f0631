//! Arranges a sum into rows: sets of words, at most one to a column, that one carry chain can add.

use super::builder::Builder;
use crate::plan::recode::{Digit, Product, Recipe, Slice};
use crate::program::{Piece, ValueId};
use crate::units::{Bits, Layout, Width};

/// From this many products, whole rows of them no longer fit the registers. Each is then a row
/// of its own, so that they are added column by column: one more addition each, but no spills.
const BY_COLUMN: usize = 30;

pub enum Cell {
    Constant(u64),
    Word(ValueId),
    /// Bits moved into place.
    Pieces(Vec<Piece>),
    /// A word times a limb. Its high half goes in the next column.
    Product(Slice, u64),
}

pub struct Row {
    pub negative: bool,
    /// With their columns, ascending.
    pub cells: Vec<(usize, Cell)>,
}

impl Row {
    /// About how many bits the row's value can have.
    fn length(&self, width: Width) -> Bits {
        let size = |limb: &u64| Bits(u64::BITS - limb.leading_zeros());
        self.cells.last().map_or(Bits::ZERO, |(column, cell)| {
            let within = match cell {
                Cell::Constant(limb) => size(limb),
                Cell::Word(_) => width.bits(),
                Cell::Pieces(pieces) => pieces.last().map_or(Bits::ZERO, |piece| piece.at + piece.len),
                Cell::Product(slice, factor) => slice.len + size(factor),
            };
            width.bits() * *column + within
        })
    }
}

/// The rows of `recipe`. The shortest come first, so that most carries land in an empty column or do not arise.
pub fn rows(builder: &mut Builder, recipe: &Recipe, width: Width) -> Vec<Row> {
    let mut rows = by_sign(&recipe.constant, |digit| {
        let (column, limb) = digit.in_limb(width);
        Some((column, Cell::Constant(limb)))
    });
    let mut placements = Vec::new();
    let mut products = Vec::new();
    for product in &recipe.products {
        if product.gated {
            rows.extend(gated_rows(builder, product, width));
            continue;
        }
        let Product { slice, digits, .. } = product;
        let (shifts, factors): (Vec<Digit>, Vec<Digit>) = digits.iter().partition(|digit| digit.magnitude == 1);
        let source = builder.input(slice.source);
        placements.extend(shifts.iter().map(|shift| {
            let len = slice.len.min(recipe.bits - shift.position);
            (shift.negative, Piece { source, start: slice.start, len, at: shift.position })
        }));
        products.extend(product_rows(*slice, &factors, recipe.bits, width));
    }
    let by_column = products.iter().map(|row| row.cells.len()).sum::<usize>() >= BY_COLUMN;
    if by_column {
        let singly = |Row { negative, cells }| cells.into_iter().map(move |cell| Row { negative, cells: vec![cell] });
        products = products.into_iter().flat_map(singly).collect();
    }
    rows.extend(products);
    rows.extend(shifted_rows(placements, recipe.bits, width));
    rows.retain(|row| !row.cells.is_empty());
    // Among single products, only the column counts: a carry must not be left to wait in a register.
    rows.sort_by_key(|row| match row.cells[..] {
        [(column, Cell::Product(..))] if by_column => width.bits() * (column + 2),
        _ => row.length(width),
    });
    rows
}

/// One row for the positive digits, and one for the negative.
fn by_sign(digits: &[Digit], mut cell: impl FnMut(&Digit) -> Option<(usize, Cell)>) -> Vec<Row> {
    let row = |negative| Row {
        negative,
        cells: digits.iter().filter(|digit| digit.negative == negative).filter_map(&mut cell).collect(),
    };
    [false, true].map(row).into()
}

fn gated_rows(builder: &mut Builder, product: &Product, width: Width) -> Vec<Row> {
    let bit = builder.slice(product.slice, Layout::Word(width), builder.role_of(product.slice));
    let limbs: Vec<_> = product.digits.iter().map(|digit| digit.in_limb(width)).collect();
    let masked = builder.gate(bit, &limbs);
    by_sign(&product.digits, |digit| {
        let index = product.digits.iter().position(|other| other == digit)?;
        Some((limbs[index].0, Cell::Word(masked[index])))
    })
}

/// Long multiplication, with the rows running along the longer operand. Columns from `bits` up are left out.
fn product_rows(slice: Slice, factors: &[Digit], bits: Bits, width: Width) -> Vec<Row> {
    let offsets: Vec<_> = Bits::ZERO.steps(slice.len, width.bits()).collect();
    let cell = |offset: Bits, factor: &Digit| {
        let word = Slice { start: slice.start + offset, len: slice.len - offset, ..slice }.up_to(width.bits());
        let position = offset + factor.position;
        (position < bits).then(|| (width.locate(position).0, Cell::Product(word, factor.magnitude)))
    };
    if offsets.len() >= factors.len() {
        let row = |factor: &Digit| Row {
            negative: factor.negative,
            cells: offsets.iter().filter_map(|&offset| cell(offset, factor)).collect(),
        };
        factors.iter().map(row).collect()
    } else {
        offsets.iter().flat_map(|&offset| by_sign(factors, |factor| cell(offset, factor))).collect()
    }
}

/// Packs shifted slices into few rows. Slices that do not overlap share a row, joined by OR with no carry.
fn shifted_rows(mut placements: Vec<(bool, Piece)>, bits: Bits, width: Width) -> Vec<Row> {
    // Neighbours that move by the same distance are one slice.
    let motion =
        |(negative, piece): &(bool, Piece)| (*negative, piece.source, i64::from(piece.at.0) - i64::from(piece.start.0));
    placements.sort_by_key(|placement| (motion(placement), placement.1.at));
    placements.dedup_by(|upper, lower| {
        let joins = motion(upper) == motion(lower) && lower.1.at + lower.1.len == upper.1.at;
        if joins {
            lower.1.len += upper.1.len;
        }
        joins
    });

    placements.sort_by_key(|(_, piece)| piece.at);
    let mut planes: Vec<(bool, Vec<Piece>)> = Vec::new();
    for (negative, piece) in placements {
        let has_room = |(sign, plane): &&mut (bool, Vec<Piece>)| {
            *sign == negative && plane.last().is_none_or(|last| last.at + last.len <= piece.at)
        };
        match planes.iter_mut().find(has_room) {
            Some((_, plane)) => plane.push(piece),
            None => planes.push((negative, vec![piece])),
        }
    }
    let row = |(negative, plane): (bool, Vec<Piece>)| {
        let cells = Bits::ZERO.steps(bits, width.bits()).enumerate().filter_map(|(column, from)| {
            let pieces: Vec<_> = plane.iter().filter_map(|piece| piece.within(from, width.bits())).collect();
            (!pieces.is_empty()).then_some((column, Cell::Pieces(pieces)))
        });
        Row { negative, cells: cells.collect() }
    };
    planes.into_iter().map(row).collect()
}
