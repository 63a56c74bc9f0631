//! Sums: one expression in a word, and calls of loops on arrays.

use super::Printer;
use crate::emit::helpers::Helper;
use crate::emit::loops;
use crate::emit::syntax::{Expr, literal, magnitude};
use crate::ir::{Addend, Hint, Piece, ValueId};
use crate::units::{Bits, Layout, Width, is_negative, is_zero};
use num_bigint::BigInt;
use proc_macro2::TokenStream;

fn constant(value: u128) -> Expr {
    Expr::token(literal(value))
}

impl Printer<'_> {
    pub(super) fn word_sum(&mut self, out: ValueId, addends: &[Addend], offset: &BigInt, width: Width) -> Expr {
        let (mut gated, mut halves, mut terms) = (Vec::new(), Vec::new(), Vec::new());
        for (index, addend) in addends.iter().enumerate() {
            let is_whole = addend.factor == BigInt::ONE && addend.times.is_none() && width == Width::W64;
            if addend.gated {
                gated.push(addend);
            } else if is_whole && self.whole_halves.contains_key(&addend.value) {
                halves.push(addend);
            } else {
                let scaled = self.scaled(out, index, addend);
                let scaled = if self.has(Hint::Apart(out, index)) { self.apart(scaled, width) } else { scaled };
                terms.push((is_negative(&addend.factor), scaled));
            }
        }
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
            let helper =
                if self.has(Hint::RareGates) && self.helpers.vartime { Helper::AddIfEver } else { Helper::AddIf };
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

    /// The magnitude of the `addend` that `sum` has at `index`.
    fn scaled(&mut self, sum: ValueId, index: usize, addend: &Addend) -> Expr {
        let width = self.width(sum);
        let (value, factor) = (self.value(addend.value), magnitude(&addend.factor));
        let (twos, odd) = (Bits(factor.trailing_zeros()), factor >> factor.trailing_zeros());
        let is_ifma = self.is_vector() && width == Width::W128;
        let helper = if addend.narrow { Helper::MulHalves } else { Helper::MulLow };
        let operands = match addend.times {
            Some(other) => [addend.value, other].map(|id| self.factor(id, helper(width))),
            None if odd == 1 && !is_ifma => return value.shift_left(twos),
            None if self.helpers.vartime
                && self.has(Hint::ShiftAndSubtract(sum, index))
                && let Some(piece) = self.routine.low_half(addend.value) =>
            {
                let shifted = self.gather(&[Piece { at: piece.len, ..piece }], Layout::Word(width), true);
                return shifted.call("wrapping_sub", value);
            }
            None if self.has(Hint::ShiftFirst(sum, index)) && self.helpers.is_plain(helper(width)) => {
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
