//! Shorter forms for the columns of a long product, which would otherwise take several lines for each term.

use super::Printer;
use crate::emit::helpers::Helper;
use crate::emit::syntax::{Expr, literal};
use crate::ir::{Op, Operand, Role, ValueId};
use proc_macro2::TokenStream;
use quote::quote;

impl Printer<'_> {
    /// Whether `out`, which `op` gives, needs no name. No later `let` can hide the inputs that it comes from.
    pub(super) fn stays_in_place(&self, op: &Op, out: ValueId) -> bool {
        let routine = self.routine;
        let is_short = matches!(op, Op::Gather { .. }) || routine.values[out.0].role == Role::Scaled;
        if !self.is_column
            || !is_short
            || !routine.layout(out).is_word()
            || [routine.total, routine.output].contains(&out)
        {
            return false;
        }
        let reads = op.reads();
        let is_cast = matches!(reads[..], [source] if self.width(source) < self.width(out));
        !reads.is_empty()
            && reads.iter().all(|read| self.is_input(*read) || self.in_place.contains(read))
            && (is_cast || self.scope.readers(out) == 1)
    }

    /// One statement for the four operations from `position`, if they add a product to a sum of three words.
    pub(super) fn product_into_column(&mut self, position: usize) -> Option<TokenStream> {
        use Operand::{Constant, Value};
        let [
            Op::MulWide { low, high, a: Value(a), b: Value(b), addends: [Operand::ZERO, Operand::ZERO] },
            Op::AddCarry { sum: first, carry: lower, a: Value(with_low), b: old_first, carry_in: Operand::ZERO },
            Op::AddCarry { sum: second, carry: upper, a: Value(with_high), b: old_second, carry_in: Value(with_lower) },
            Op::AddCarry { sum: third, carry: lost, a: old_third, b: Operand::ZERO, carry_in: Value(with_upper) },
        ] = *self.routine.ops.get(position..position + 4)?
        else {
            return None;
        };
        let (inner, old) = ([low, high, lower, upper], [old_first, old_second, old_third]);
        let is_chain = inner == [with_low, with_high, with_lower, with_upper]
            && inner.iter().all(|&value| self.scope.readers(value) == 1)
            && !old.contains(&Value(first))
            && !old.contains(&Value(second));
        if !is_chain || self.scope.is_read(lost) || self.is_vector() {
            return None;
        }
        let width = self.width(low);
        let mut operands = Vec::from([a, b].map(|factor| self.factor(factor, Helper::MulAdd(width))));
        operands.extend(old.map(|word| match word {
            Value(id) => self.value(id),
            Constant(constant) => Expr::token(literal(constant.into())),
        }));
        let call = self.helpers.apply(Helper::MulInto, width, &operands);
        let names = [first, second, third].map(|sum| self.bind(sum, Some(position + 3)));
        Some(quote!(let (#(#names),*) = #call;))
    }
}
