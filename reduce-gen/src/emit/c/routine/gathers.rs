//! Bits moved from some words into others: every cast, mask, shift and regrouping.

use super::{Context, Printer};
use crate::emit::c::syntax::{Expr, Place};
use crate::emit::syntax::ones;
use crate::ir::{Hint, Piece, Role, ValueId};
use crate::units::{Bits, Layout, Width};

/// Some bits of one word, and where they go in another.
struct Move {
    source: Expr,
    from: Width,
    start: Bits,
    len: Bits,
    at: Bits,
}

/// The moves that bring `len` bits of the words in `place`, from bit `start`, to bit `at`.
fn moves(place: &Place, from: Width, [start, len, at]: [Bits; 3]) -> Vec<Move> {
    let (mut all, mut done) = (Vec::new(), Bits::ZERO);
    while done < len {
        let (index, start) = from.locate(start + done);
        let len = (from.bits() - start).min(len - done);
        all.extend(place.get(index).map(|source| Move { source, from, start, len, at: at + done }));
        done += len;
    }
    all
}

/// The word of `width` that `moves` make. A row of a sum may hold shifted copies of what other rows hold.
fn joined(moves: Vec<Move>, width: Width, is_row: bool, context: Context) -> Expr {
    let is_several = moves.len() > 1;
    let moved = |Move { source, from, start, len, at }| {
        let is_masked = context.swar.is_some() || (start + len < from.bits() && at + len < width.bits());
        let (source, start) = match context.is_plain("shift_right", from) || Width::W8.locate(start).1 == Bits::ZERO {
            true => (source, start),
            false => (Expr::call("shift_right", from, [source, Expr::constant(start.0.into())]), Bits::ZERO),
        };
        if at == Bits::ZERO && !is_masked && !is_several && (from != width || start == Bits::ZERO) {
            return if from == width { source } else { source.shift_right(start).cast(width) };
        }
        let mut part = match from == width {
            true => source.promoted(width).shift_right(start),
            false => source.shift_right(start).resized(width),
        };
        if is_masked {
            part = part.and(context.in_every_lane(ones(len) as u64));
        }
        // A compiler that sees two parts to be equal makes a product of them.
        let may_be_joined = at > Bits::ZERO && (is_row || (is_several && from < width && from >= Width::W32));
        let part = part.shift_left(at);
        if may_be_joined { context.behind("apart", width, part).promoted(width) } else { part }
    };
    let mut parts = moves.into_iter().map(moved);
    let first = parts.next().unwrap_or(Expr::constant(0));
    Expr::chain(first, parts.map(|part| ("|", part)).collect()).stored(width)
}

/// The first `count` digits, of `radix` bits and in words of `width`, of a number whose own `digits` are in `place`.
/// Those are described the same way, and have no bits above their radix.
pub fn regrouped(
    place: &Place,
    digits: (Width, Bits, usize),
    (width, radix, count): (Width, Bits, usize),
    context: Context,
) -> Vec<Expr> {
    let (from, len, available) = digits;
    let word = |index: usize| {
        let pieces =
            (0..available).map(|nth| (nth, Piece { source: ValueId(0), start: Bits::ZERO, len, at: len * nth }));
        let within = pieces.filter_map(|(nth, piece)| Some((nth, piece.within(radix * index, radix)?)));
        let moves =
            within.map(|(nth, Piece { start, len, at, .. })| Move { source: place.at(nth), from, start, len, at });
        joined(moves.collect(), width, false, context)
    };
    (0..count).map(word).collect()
}

impl Printer<'_> {
    /// The words of `pieces`, without those at the top that none of them reaches.
    pub(super) fn words(&self, pieces: &[Piece], width: Width, hides: bool, is_row: bool) -> Vec<Expr> {
        let end = pieces.last().map_or(Bits::ZERO, |last| last.at + last.len);
        let of_piece = |Piece { source, start, len, at }| {
            let from = self.width(source).min(Width::W64);
            let mut all = moves(self.place(source), from, [start, len, at]);
            for Move { source, .. } in all.iter_mut().filter(|_| hides) {
                *source = self.context.behind("guard", from, source.clone());
            }
            all
        };
        let word = |from: Bits| {
            let within = pieces.iter().filter_map(|piece| piece.within(from, width.bits()));
            joined(within.flat_map(of_piece).collect(), width, is_row, self.context)
        };
        Bits::ZERO.steps(end, width.bits()).map(word).collect()
    }

    pub(super) fn gather(&mut self, out: ValueId, pieces: &[Piece], position: usize) {
        if self.gather_by_loop(out, pieces, position) {
            return;
        }
        let (layout, width) = (self.routine.layout(out), self.width(out).min(Width::W64));
        let is_row = matches!(self.routine.values[out.0].role, Role::Row(_));
        let mut words = self.words(pieces, width, self.has(Hint::HideSource(out)), is_row);
        if self.has(Hint::Hide(out)) {
            words = words.into_iter().map(|word| self.context.behind("guard", width, word)).collect();
        }
        // `x[3]`, or a cast of it, says more than any name for it would.
        let is_only_a_name = matches!((&words[..], pieces), ([word], &[Piece { source, start, .. }]) if {
            let from = self.width(source).min(Width::W64);
            let whole = self.place(source).at(from.locate(start).0);
            self.is_lasting(&[source]) && *word == if from == width { whole } else { whole.cast(width) }
        });
        if layout.is_word() && (is_only_a_name && out != self.routine.output || self.stays_in_place(out, position)) {
            self.leave_in_place(out, words);
        } else if layout == Layout::Word(Width::W128) {
            words.resize(words.len().max(1), Expr::constant(0));
            let stem = self.stem(out, position.checked_sub(1));
            let names = [stem.clone(), stem + "_top"].into_iter().take(words.len());
            let place =
                Place::Words(names.map(|name| Expr::word(self.locals.get(&name, Layout::Word(width)))).collect());
            self.text += &place.assign(words);
            self.places[out.0] = Some(place);
        } else if layout.is_word() {
            self.define(out, position, words.pop().unwrap_or(Expr::constant(0)));
        } else {
            words.resize(layout.count(), Expr::constant(0));
            let place = self.bind(out, position);
            self.text += &place.assign(words);
        }
    }
}
