//! Sums in one word, and in two.

use super::Printer;
use crate::emit::c::syntax::{Expr, Place};
use crate::emit::syntax::{magnitude, ones};
use crate::ir::{Addend, Hint, Op, Piece, ValueId};
use crate::units::{Bits, Layout, Width, is_negative, is_zero};
use num_bigint::BigInt;

/// The words of a constant of up to 128 bits. A zero at the top is left out.
fn constant_words(constant: u128) -> Place {
    let words = [constant as u64].into_iter().chain(Some((constant >> 64) as u64).filter(|&high| high != 0));
    Place::Words(words.map(Expr::constant).collect())
}

impl Printer<'_> {
    pub(super) fn word_sum(&mut self, out: ValueId, addends: &[Addend], offset: &BigInt, position: usize) {
        let (width, mut terms) = (self.width(out), Vec::new());
        for (index, addend) in addends.iter().enumerate() {
            terms.push(if addend.gated {
                let mask = Expr::call("mask", width, [self.word(addend.value)]).promoted(width);
                ("+", mask.and(magnitude(&width.bits().truncate(&addend.factor)) as u64))
            } else {
                let scaled = self.scaled(addend, width);
                let is_apart = self.has(Hint::Apart(out, index));
                let scaled = if is_apart { self.context.behind("apart", width, scaled) } else { scaled };
                (if is_negative(&addend.factor) { "-" } else { "+" }, scaled.promoted(width))
            });
        }
        let first = terms.iter().position(|(sign, _)| *sign == "+").map(|position| terms.remove(position).1);
        if !is_zero(offset) {
            let constant = Expr::constant(self.context.in_every_lane(magnitude(offset) as u64));
            terms.push((if is_negative(offset) { "-" } else { "+" }, constant));
        }
        let sum = Expr::chain(first.unwrap_or(Expr::constant(0).promoted(width)), terms).stored(width);
        if addends.len() == 1 && self.stays_in_place(out, position) {
            self.leave_in_place(out, vec![sum])
        } else {
            self.define(out, position, sum)
        }
    }

    /// Whether `id` was gathered into the low half of a word of `width`.
    fn is_half(&self, id: ValueId, width: Width) -> bool {
        let is_low = |piece: &Piece| (piece.at + piece.len) * 2 <= width.bits();
        let is_gathered = |op: &Op| matches!(op, Op::Gather { out, pieces } if *out == id && pieces.iter().all(is_low));
        // With lanes, each piece is in all of them.
        self.context.swar.is_none() && self.routine.ops.iter().any(is_gathered)
    }

    /// The magnitude of `addend`.
    fn scaled(&self, addend: &Addend, width: Width) -> Expr {
        let factor = magnitude(&addend.factor) as u64;
        let (other, is_half) = match addend.times {
            Some(other) => (self.factor(other), self.is_half(other, width)),
            None if factor == 1 => return self.word(addend.value),
            None if factor.is_power_of_two() => {
                return self.word(addend.value).promoted(width).shift_left(Bits(factor.trailing_zeros()));
            }
            None => (Expr::constant(factor), u128::from(factor) <= ones(Bits(width.bits().0 / 2))),
        };
        let helper =
            if addend.narrow || is_half && self.is_half(addend.value, width) { "mul_halves" } else { "mul_low" };
        match self.context.is_plain(helper, width) {
            true => self.word(addend.value).promoted(width).binary("*", other),
            false => Expr::call(helper, width, [self.factor(addend.value), other]),
        }
    }

    /// A sum of 128 bits, term by term.
    pub(super) fn double_sum(&mut self, out: ValueId, addends: &[Addend], offset: &BigInt, position: usize) {
        let join = |words: &Place| format!("$join({}, {})", words.at(0), words.at(1));
        let mut terms = Vec::new();
        for addend @ Addend { value, factor, gated, times, .. } in addends {
            let (a, size) = (self.place(*value), magnitude(factor));
            let term = match times {
                _ if *gated => {
                    let (mask, whole) =
                        (Expr::call("mask", Width::W64, [a.at(0)]), Width::W128.bits().truncate(factor));
                    let words = [0, 64].map(|shift| mask.clone().and((magnitude(&whole) >> shift) as u64));
                    join(&Place::Words(words.into()))
                }
                Some(other) => self.double_product(a, self.place(*other)),
                None if size.is_power_of_two() => {
                    let at = Bits(size.trailing_zeros());
                    let piece = Piece { source: *value, start: Bits::ZERO, len: Width::W128.bits() - at, at };
                    join(&Place::Words(self.words(&[piece], Width::W64, false, false)))
                }
                None => self.double_product(a, &constant_words(size)),
            };
            terms.push((is_negative(&addend.factor) && !gated, term));
        }
        terms.extend((!is_zero(offset)).then(|| (is_negative(offset), join(&constant_words(magnitude(offset))))));
        let first = terms.iter().position(|(is_negative, _)| !is_negative).map(|position| terms.remove(position).1);
        let stem = self.stem(out, position.checked_sub(1));
        let name = self.locals.of_type(&stem, "$double64", Layout::Word(Width::W128));
        self.text += &format!("{name} = {};\n", first.unwrap_or(join(&constant_words(0))));
        for (is_negative, term) in terms {
            self.text += &format!("{name} = ${}({name}, {term});\n", if is_negative { "minus" } else { "plus" });
        }
        self.places[out.0] =
            Some(Place::Words(["low", "high"].map(|half| Expr::word(format!("${half}({name})"))).into()));
    }

    /// The low 128 bits of the product of `a` and `b`.
    fn double_product(&self, a: &Place, b: &Place) -> String {
        let crossed = [(a, b), (b, a)]
            .into_iter()
            .filter_map(|(a, b)| Some(Expr::call("mul_low", Width::W64, [a.get(1)?, b.at(0)])));
        let product = format!("$times({}, {})", a.at(0), b.at(0));
        crossed.fold(product, |sum, high| format!("$plus({sum}, $join(0u, {high}))"))
    }
}
