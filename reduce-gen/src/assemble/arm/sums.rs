//! Adds up rows of words and products: by their halves on AArch64, and by UMAAL on 32-bit Arm.

use super::columns::Columns;
use crate::assemble::code::{Binary, Code, Word};
use crate::assemble::rows::{self, Row};
use crate::assemble::schedule::Choice;

/// Rows wait until a column has this many words, as it does after a total and the two halves of a row.
const HEIGHT: usize = 3;
/// So many multipliers, as many words of the total, a factor and one word more fill the registers.
const STRIP: usize = 4;

/// Each half of a product is an instruction of its own.
pub fn by_halves(code: &mut Code, rows: Vec<Row>, count: usize) -> Vec<Option<Word>> {
    let mut columns = Columns::new(code, count);
    for row in rows::shortest_first(rows) {
        if columns.height() >= HEIGHT {
            columns.flatten();
        }
        for (column, [a, b]) in columns.add(row) {
            let max = columns.code.max(a) * columns.code.max(b);
            let high = max >> columns.code.width.bits().0;
            for (column, op, max) in [(column, Binary::MulLow, max), (column + 1, Binary::MulHigh, high)] {
                let half = columns.code.binary(op, a, b, max);
                columns.put(column, half);
            }
        }
    }
    columns.total()
}

/// `rows` in the fewest groups of at most `size`. The first has no total to load, and the last none to store, so the
/// short ones come between.
fn evenly<T>(mut rows: &[T], size: usize) -> impl Iterator<Item = &[T]> {
    let count = rows.len().div_ceil(size);
    let spare = count * size - rows.len();
    (0..count).filter_map(move |index| {
        let turn = (index + count - 1) % count;
        rows.split_off(..size - (spare + count - 1 - turn) / count)
    })
}

/// The products of `rows`, in strips: the multipliers of a few rows stay in registers while the factors pass by.
fn in_strips(rows: &[Vec<(usize, [Word; 2])>], size: usize) -> Vec<(usize, [Word; 2])> {
    let mut all = Vec::new();
    // A run is the rows of one long product, or those of a square with its diagonal.
    let runs = rows.chunk_by(|above, below| above[0].0 <= below[0].0 || below[0].1[0] == below[0].1[1]);
    for strip in runs.flat_map(|run| evenly(run, size)) {
        let mut keyed = Vec::new();
        for (index, row) in strip.iter().enumerate() {
            let lag = index.min(row[0].0.saturating_sub(strip[0][0].0));
            keyed.extend(row.iter().map(|&cell @ (column, [a, b])| ((column - lag, a != b), cell)));
        }
        keyed.sort_by_key(|(key, _)| *key);
        all.extend(keyed.into_iter().map(|(_, cell)| cell));
    }
    all
}

/// A product takes two words from its column, and gives one back and one to the next. It needs no carry flag.
pub fn by_umaal(code: &mut Code, rows: Vec<Row>, count: usize) -> Vec<Option<Word>> {
    let size = STRIP - usize::from(code.schedule.has(Choice::NarrowStrips));
    let reach = if code.schedule.has(Choice::FreshProducts) { STRIP - 1 } else { 1 };
    let (zero, mut columns) = (code.constant(0), Columns::new(code, count));
    let rows = Vec::from_iter(rows.into_iter().map(|row| columns.add(row)).filter(|products| !products.is_empty()));
    let products = in_strips(&rows, size);
    let (mut waiting, mut done) = (vec![0; count], 0);
    products.iter().for_each(|&(column, _)| waiting[column] += 1);
    for (index, &(column, [a, b])) in products.iter().enumerate() {
        let is_followed = products[index + 1..].iter().take(reach).any(|&(other, _)| other == column);
        let words = &mut columns.words[column];
        let addends = match words.len() {
            0 => None,
            1 if is_followed => None,
            _ => Some([(); 2].map(|()| words.pop().unwrap_or(zero))),
        };
        let (low, high) = columns.code.product(a, b, addends);
        columns.put(column, low);
        columns.put(column + 1, high);
        waiting[column] -= 1;
        // Words that no product takes are added while they are still in registers.
        while done < count && done <= column && waiting[done] == 0 {
            columns.merge_short(done);
            columns.step(done);
            done += 1;
        }
    }
    for column in (done..count).filter(|_| done > 0) {
        columns.merge_short(column);
        columns.step(column);
    }
    columns.total()
}
