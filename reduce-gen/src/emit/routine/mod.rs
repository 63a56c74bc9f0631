//! The body of one stage: a `let` for each operation.
//!
//! In: a checked routine, and the names of its inputs. Out: statements that compute exactly its operations, with the
//! barriers that the module's targets need. With SWAR lanes the same operations act on every lane of a word at
//! once; only masks and constants change, by being repeated in each lane.

mod barriers;
mod columns;
mod gathers;
mod sums;

pub use gathers::MAX_MOVES;

use super::helpers::{Helper, Helpers};
use super::names::{Names, Scope};
use super::syntax::{Expr, ident, literal, ones, repeated};
use crate::ir::{Hint, IFMA_BITS, Op, Operand, Piece, Routine, Swar, ValueId};
use crate::units::{Bits, Layout, Width};
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use std::collections::{BTreeSet, HashMap};

/// How a stage is printed.
#[derive(Clone, Copy)]
pub struct Style {
    pub swar: Option<Swar>,

    /// Whether it is one of a run of columns. The casts and shifts of its inputs are then written where they are used.
    pub is_column: bool,
}

/// The statements of a stage, and the expression that follows them.
pub fn body(routine: &Routine, numbers: &Names, style: Style, helpers: &mut Helpers) -> (TokenStream, Expr) {
    let Style { swar, is_column } = style;
    let mut printer = Printer {
        routine,
        swar,
        is_column,
        in_place: BTreeSet::new(),
        helpers,
        scope: Scope::new(routine),
        known: vec![None; routine.values.len()],
        whole_halves: HashMap::new(),
        zeros: BTreeSet::new(),
    };
    for (number, value) in &routine.inputs {
        printer.known[value.0] = Some(Expr::token(numbers.ident(*number)));
    }
    let mut body = TokenStream::new();
    let mut result = None;
    let mut ops = routine.ops.iter().enumerate();
    while let Some((position, op)) = ops.next() {
        if let Some(statement) = printer.product_into_column(position) {
            body.extend(statement);
            ops.nth(2);
            continue;
        }
        match printer.op(op, position) {
            Printed::Statements(statements) => body.extend(statements),
            Printed::Value(out, value) if out == routine.output && position + 1 == routine.ops.len() => {
                result = Some(value)
            }
            Printed::Value(out, value) => body.extend(printer.bind_value(op, position, out, value)),
        }
    }
    let result = result.unwrap_or_else(|| {
        // Gathering copies an array that is only borrowed.
        let layout = routine.layout(routine.output);
        let whole = Piece { source: routine.output, start: Bits::ZERO, len: layout.bits(), at: Bits::ZERO };
        if printer.is_input(routine.output) && !layout.is_word() {
            printer.gather(&[whole], layout, false)
        } else {
            printer.value(routine.output)
        }
    });
    let zeros = printer.zeros();
    (quote!(#zeros #body), result)
}

enum Printed {
    Statements(TokenStream),
    Value(ValueId, Expr),
}

struct Printer<'a> {
    routine: &'a Routine,
    swar: Option<Swar>,
    is_column: bool,
    /// The values that have no name, and are written out where they are read.
    in_place: BTreeSet<ValueId>,
    helpers: &'a mut Helpers,
    scope: Scope<'a>,
    /// How to refer to each value that is defined so far.
    known: Vec<Option<Expr>>,
    /// The values that are a whole half of an IFMA product, which a sum can take in with one instruction.
    whole_halves: HashMap<ValueId, (Expr, &'static str)>,
    /// The widths for which [`Self::apart`] needs a zero.
    zeros: BTreeSet<Width>,
}

impl Printer<'_> {
    fn value(&self, id: ValueId) -> Expr {
        self.known[id.0].clone().expect("the checker has seen every value defined")
    }

    fn width(&self, id: ValueId) -> Width {
        self.routine.layout(id).width()
    }

    fn is_input(&self, id: ValueId) -> bool {
        self.routine.is_input(id)
    }

    fn has(&self, hint: Hint) -> bool {
        self.routine.hints.contains(&hint)
    }

    /// An array as a slice argument. Inputs are references already.
    fn borrowed(&self, id: ValueId) -> TokenStream {
        let value = self.value(id);
        if self.is_input(id) { value.into_token_stream() } else { quote!(&#value) }
    }

    fn bind(&mut self, id: ValueId, done: Option<usize>) -> Expr {
        let name = Expr::token(ident(&self.scope.bind(id, done)));
        self.known[id.0] = Some(name.clone());
        name
    }

    fn bind_value(&mut self, op: &Op, position: usize, out: ValueId, value: Expr) -> TokenStream {
        let layout = self.routine.layout(out);
        if let Op::Gather { pieces, .. } = op
            && let [piece] = pieces[..]
            && self.is_input(piece.source)
            && let Layout::Limbs(width, _) = self.routine.layout(piece.source)
            && layout == Layout::Word(width)
            && piece.len == width.bits()
            && width.locate(piece.start).1 == Bits::ZERO
        {
            // `x[3]` says more than any name for it would.
            self.known[out.0] = Some(value);
            return TokenStream::new();
        }
        if let Op::Gather { pieces, .. } = op
            && let Some(&piece) = pieces.first().filter(|piece| piece.start + piece.len >= IFMA_BITS)
            // The name of any other product may be used again before the sum.
            && self.is_input(piece.source)
            && let Some(half) = self.half_of_product(piece)
        {
            self.whole_halves.insert(out, half);
            self.known[out.0] = Some(value);
            return TokenStream::new();
        }
        if self.stays_in_place(op, out) {
            self.in_place.insert(out);
            self.known[out.0] = Some(value);
            return TokenStream::new();
        }
        let name = self.bind(out, Some(position));
        if op.reads().is_empty() || !layout.is_word() {
            let ty = self.helpers.dialect.ty(layout);
            return quote!(let #name: #ty = #value;);
        }
        quote!(let #name = #value;)
    }

    fn op(&mut self, op: &Op, position: usize) -> Printed {
        let (helper, operands): (fn(Width) -> Helper, _) = match *op {
            Op::Gather { out, ref pieces } => return Printed::Value(out, self.guarded_gather(out, pieces)),
            Op::Sum { out, ref addends, ref constant } => {
                return match self.routine.layout(out) {
                    Layout::Word(width) => Printed::Value(out, self.word_sum(out, addends, constant, width)),
                    layout => Printed::Statements(self.array_sum(out, addends, constant, layout, position)),
                };
            }
            Op::AddIfNegative { out, value, addend } => {
                return Printed::Value(out, self.value(value).call("add_if_negative", literal(addend.into())));
            }
            Op::Gate { bit, ref outputs } => return Printed::Statements(self.gate(bit, outputs, position)),
            Op::MulWide { a, b: b @ Operand::Constant(_), addends: [c, d], .. } if !self.helpers.all_multiply() => {
                (Helper::ScaleAdd, vec![a, b, c, d])
            }
            Op::MulWide { a, b, addends: [Operand::ZERO, Operand::ZERO], .. } => (Helper::MulWide, vec![a, b]),
            Op::MulWide { a, b, addends: [c, d], .. } => (Helper::MulAdd, vec![a, b, c, d]),
            Op::AddCarry { a, b, carry_in, .. } => (Helper::AddCarry, vec![a, b, carry_in]),
            Op::SubBorrow { difference, borrow_in: Operand::Value(bit), .. }
                if self.helpers.vartime && self.has(Hint::Negation(difference)) =>
            {
                let bit = self.value(bit).operand();
                return Printed::Value(difference, Expr::Tight(quote!(#bit.wrapping_neg())));
            }
            Op::SubBorrow { a, b, borrow_in, .. } => (Helper::SubBorrow, vec![a, b, borrow_in]),
        };
        let outs = op.writes();
        let width = self.width(outs[0]);
        let print = |(position, operand)| match operand {
            Operand::Value(id) if position < 2 && matches!(op, Op::MulWide { .. }) => {
                self.factor(id, Helper::MulAdd(width))
            }
            Operand::Value(id) => self.value(id),
            Operand::Constant(constant) => Expr::token(literal(constant.into())),
        };
        let operands: Vec<_> = operands.into_iter().enumerate().map(print).collect();
        let call = self.helpers.apply(helper, width, &operands);
        let names = outs.into_iter().map(|out| self.bind(out, Some(position)));
        Printed::Statements(quote!(let (#(#names),*) = #call;))
    }

    fn gate(&mut self, bit: ValueId, outputs: &[(ValueId, u64)], position: usize) -> TokenStream {
        let width = self.width(bit);
        let mask = self.helpers.apply(Helper::Mask, width, &[self.value(bit)]);
        let mut statements = quote!(let mask = #mask;);
        for &(out, constant) in outputs {
            let mask = Expr::token(ident("mask"));
            let value = if u128::from(constant) == ones(width.bits()) { mask } else { mask.and(constant.into()) };
            let name = self.bind(out, Some(position));
            statements.extend(quote!(let #name = #value;));
        }
        statements
    }

    fn is_vector(&self) -> bool {
        self.helpers.dialect.is_vector()
    }

    fn in_every_lane(&self, constant: u128) -> u128 {
        self.swar.map_or(constant, |swar| repeated(constant, swar))
    }
}
