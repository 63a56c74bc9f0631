//! Sums: one expression in a word, and calls of loops on arrays.

use super::Printer;
use crate::emit::helpers::Helper;
use crate::emit::loops;
use crate::emit::syntax::{Expr, literal, magnitude, ones};
use crate::ir::{Addend, Op, Piece, ValueId};
use crate::units::{Bits, Layout, Width, is_negative, is_zero};
use num_bigint::BigInt;
use proc_macro2::TokenStream;

fn constant(value: u128) -> Expr {
    Expr::token(literal(value))
}

impl Printer<'_> {
    pub(super) fn word_sum(&mut self, addends: &[Addend], offset: &BigInt, width: Width) -> Expr {
        let (gated, plain): (Vec<_>, Vec<_>) = addends.iter().partition(|addend| addend.gated);
        let is_half = |addend: &&Addend| {
            addend.factor == BigInt::ONE && addend.times.is_none() && self.whole_halves.contains_key(&addend.value)
        };
        let (halves, plain): (Vec<_>, Vec<_>) =
            plain.into_iter().partition(|addend| is_half(addend) && width == Width::W64);

        let keeps_apart = plain.len() > 1 && !self.helpers.is_plain(Helper::Zero(width));
        let may_be_joined = |index: usize, addend: &Addend| {
            let is_copy = plain[..index].iter().any(|earlier| earlier.value == addend.value && earlier.times.is_none());
            // Compilers also join a shifted high part with the low part of the same number.
            is_copy
                || (addend.times.is_none() && addend.factor.bits() > 1 && addend.factor.magnitude().count_ones() == 1)
        };
        let term = |(index, addend): (usize, &&Addend)| {
            let scaled = self.scaled(addend, width);
            let scaled = if keeps_apart && may_be_joined(index, addend) { self.apart(scaled, width) } else { scaled };
            (is_negative(&addend.factor), scaled)
        };
        let mut terms: Vec<_> = plain.iter().enumerate().map(term).collect();
        terms.sort_by_key(|(negative, _)| *negative);
        let has_positive_term = terms.first().is_some_and(|(negative, _)| !negative);
        let mut sum = if has_positive_term { terms.remove(0).1 } else { self.helpers.dialect.zero(width) };
        for (product, half) in halves.iter().map(|addend| &self.whole_halves[&addend.value]) {
            sum = sum.call(&format!("add_{half}"), product);
        }
        if !is_zero(offset) {
            terms.push((is_negative(offset), constant(self.in_every_lane(magnitude(offset)))));
        }
        for term in terms {
            sum = self.plus(sum, term, width);
        }
        for Addend { value, factor, .. } in gated {
            let helper = if self.rare && self.helpers.vartime { Helper::AddIfEver } else { Helper::AddIf };
            let addend = constant(magnitude(&width.bits().truncate(factor)));
            sum = self.helpers.apply(helper, width, &[self.value(*value), sum, addend]);
        }
        sum
    }

    /// Rust's `method`, unless some target needs the `helper` for it.
    fn operation(&mut self, method: &str, helper: fn(Width) -> Helper, width: Width, [a, b]: [Expr; 2]) -> Expr {
        if self.helpers.is_plain(helper(width)) {
            a.call(method, b)
        } else {
            self.helpers.apply(helper, width, &[a, b])
        }
    }

    fn plus(&mut self, sum: Expr, (negative, term): (bool, Expr), width: Width) -> Expr {
        if negative {
            self.operation("wrapping_sub", Helper::Sub, width, [sum, term])
        } else {
            self.operation("wrapping_add", Helper::Add, width, [sum, term])
        }
    }

    /// The magnitude of `addend`.
    fn scaled(&mut self, addend: &Addend, width: Width) -> Expr {
        let (value, factor) = (self.value(addend.value), magnitude(&addend.factor));
        let (twos, odd) = (Bits(factor.trailing_zeros()), factor >> factor.trailing_zeros());
        let is_ifma = self.is_vector() && width == Width::W128;
        let is_beside_power =
            !matches!(odd, 3 | 5 | 9) && (odd.wrapping_add(1).is_power_of_two() || (odd - 1).is_power_of_two());
        let half = Bits(width.bits().0 / 2);
        let helper = if addend.narrow { Helper::MulHalves } else { Helper::MulLow };
        let operands = match addend.times {
            Some(other) => [addend.value, other].map(|id| self.factor(id, helper(width))),
            None if odd == 1 && !is_ifma => return value.shift_left(twos),
            // The shift needs no mask, and so ends a cycle sooner than a product. With no branch, a borrow takes longer.
            None if self.helpers.vartime
                && factor == ones(half)
                && let Some(piece) = self.low_half(addend.value) =>
            {
                let shifted = self.gather(&[Piece { at: half, ..piece }], Layout::Word(width), true);
                return shifted.call("wrapping_sub", value);
            }
            // Apart, the shift merges with the one before it, and the rest is a shift and an addition.
            // Compilers find that for themselves with 3, 5 and 9.
            None if is_beside_power && !self.is_vector() && self.helpers.is_plain(helper(width)) => {
                [value.shift_left(twos), constant(odd)]
            }
            None => [self.factor(addend.value, helper(width)), constant(factor)],
        };
        let method = match self.is_vector() {
            true if is_ifma => "times52",
            true if addend.narrow => "mul_halves",
            _ => "wrapping_mul",
        };
        self.operation(method, helper, width, operands)
    }

    /// Where `id` is from, if it is the low half of a word of an input.
    fn low_half(&self, id: ValueId) -> Option<Piece> {
        let width = self.width(id);
        self.routine
            .ops
            .iter()
            .find_map(|op| match op {
                Op::Gather { out, pieces } if *out == id => {
                    <[Piece; 1]>::try_from(&pieces[..]).ok().map(|[piece]| piece)
                }
                _ => None,
            })
            .filter(|piece| self.is_input(piece.source) && piece.at == Bits::ZERO && piece.len * 2 == width.bits())
            .filter(|piece| self.width(piece.source) == width && width.locate(piece.start).1 == Bits::ZERO)
    }

    pub(super) fn array_sum(
        &mut self,
        out: ValueId,
        addends: &[Addend],
        constant: &BigInt,
        layout: Layout,
        position: usize,
    ) -> TokenStream {
        let term = |addend: &Addend| loops::Term {
            factor: addend.factor.clone(),
            operand: match addend.times {
                Some(other) => loops::Operand::Arrays([addend.value, other].map(|id| self.borrowed(id))),
                None if addend.gated => loops::Operand::Bit(self.value(addend.value)),
                None => loops::Operand::Array(self.borrowed(addend.value), self.routine.layout(addend.value).count()),
            },
        };
        let mut terms: Vec<_> = addends.iter().map(term).collect();
        terms.push(loops::Term { factor: constant.clone(), operand: loops::Operand::One });
        // The sum is declared before its operands are read, so it must not take the name of one.
        let name = self.bind(out, position.checked_sub(1));
        loops::sum(&name, layout, &terms, self.helpers)
    }
}
