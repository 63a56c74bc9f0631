//! The body of one stage: a `let` for each operation.
//!
//! With packed lanes the same operations act on every lane of a word at once;
//! only masks and constants change, by being repeated in each lane.

use super::dialect::Dialect;
use super::helpers::{Helper, Helpers};
use super::loops;
use super::names::{Names, Scope};
use super::syntax::{Expr, ident, index, literal, magnitude, ones, repeated, word_type};
use crate::plan::{IFMA_BITS, Packing};
use crate::program::{Addend, Op, Operand, Piece, Routine, ValueId};
use crate::units::{Bits, Layout, Width, is_negative, is_zero};
use num_bigint::BigInt;
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

/// Moving more limbs than this takes a loop, even in an unrolled stage.
const MAX_MOVES: usize = 128;

/// If the stage's gates are `rare`, and branches are allowed, they become branches.
pub fn body(
    routine: &Routine,
    numbers: &Names,
    packing: Option<Packing>,
    rare: bool,
    helpers: &mut Helpers,
) -> TokenStream {
    let mut printer = Printer {
        routine,
        packing,
        rare,
        helpers,
        scope: Scope::new(routine),
        known: vec![None; routine.values.len()],
    };
    for (number, value) in &routine.inputs {
        printer.known[value.0] = Some(Expr::token(numbers.ident(*number)));
    }
    let mut body = TokenStream::new();
    let mut result = None;
    for (position, op) in routine.ops.iter().enumerate() {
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
            printer.gather(&[whole], layout)
        } else {
            printer.value(routine.output)
        }
    });
    quote!(#body #result)
}

enum Printed {
    Statements(TokenStream),
    Value(ValueId, Expr),
}

struct Printer<'a> {
    routine: &'a Routine,
    packing: Option<Packing>,
    rare: bool,
    helpers: &'a mut Helpers,
    scope: Scope<'a>,
    /// How to refer to each value that is defined so far.
    known: Vec<Option<Expr>>,
}

impl Printer<'_> {
    fn value(&self, id: ValueId) -> Expr {
        self.known[id.0].clone().expect("the checker has seen every value defined")
    }

    fn operand(&self, operand: Operand) -> Expr {
        match operand {
            Operand::Value(id) => self.value(id),
            Operand::Constant(constant) => Expr::token(literal(constant.into())),
        }
    }

    fn width(&self, id: ValueId) -> Width {
        self.routine.layout(id).width()
    }

    fn is_input(&self, id: ValueId) -> bool {
        self.routine.inputs.iter().any(|(_, input)| *input == id)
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
        if self.whole_half(out).is_some() {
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
            Op::Gather { out, ref pieces } => {
                return Printed::Value(out, self.gather(pieces, self.routine.layout(out)));
            }
            Op::Sum { out, ref addends, ref constant } => {
                return match self.routine.layout(out) {
                    Layout::Word(width) => Printed::Value(out, self.word_sum(addends, constant, width)),
                    layout => Printed::Statements(self.array_sum(out, addends, constant, layout, position)),
                };
            }
            Op::Gate { bit, ref outputs } => return Printed::Statements(self.gate(bit, outputs, position)),
            Op::MulWide { a, b, addends: [Operand::ZERO, Operand::ZERO], .. } => (Helper::MulWide, vec![a, b]),
            Op::MulWide { a, b, addends: [c, d], .. } => (Helper::MulAdd, vec![a, b, c, d]),
            Op::AddCarry { a, b, carry_in, .. } => (Helper::AddCarry, vec![a, b, carry_in]),
            Op::SubBorrow { a, b, borrow_in, .. } => (Helper::SubBorrow, vec![a, b, borrow_in]),
        };
        let operands: Vec<_> = operands.into_iter().map(|operand| self.operand(operand)).collect();
        let outs = op.writes();
        let call = self.helpers.apply(helper, self.width(outs[0]), &operands);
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

    fn gather(&mut self, pieces: &[Piece], layout: Layout) -> Expr {
        let width = layout.width();
        if let ([piece], Layout::Limbs(_, count)) = (pieces, layout)
            && let source @ Layout::Limbs(from, _) = self.routine.layout(piece.source)
            && (self.routine.looped || count.max(from.count(piece.len)) > MAX_MOVES)
            && let Some(call) = loops::gather(self.borrowed(piece.source), source, *piece, layout, self.helpers)
        {
            return Expr::Tight(call);
        }
        let words = Bits::ZERO.steps(layout.bits(), width.bits()).map(|from| {
            let parts = pieces.iter().filter_map(|piece| piece.within(from, width.bits()));
            let parts: Vec<_> = parts.flat_map(|piece| self.moved(piece, width)).collect();
            if parts.is_empty() && self.is_vector() { self.helpers.dialect.zero(width) } else { Expr::any(parts) }
        });
        let mut words: Vec<_> = words.collect();
        if layout.is_word() { words.remove(0) } else { Expr::Tight(quote!([#(#words),*])) }
    }

    /// The bits of `piece` in a word of `width`: one expression for each source word that they come from.
    fn moved(&self, piece: Piece, width: Width) -> Vec<Expr> {
        let source = self.routine.layout(piece.source);
        let from = source.width();
        let element = |position: usize| {
            let (value, position) = (self.value(piece.source), index(position));
            if source.is_word() { value } else { Expr::Tight(quote!(#value[#position])) }
        };
        if let Some((product, half)) = self.half_of_product(piece) {
            let (half, is_short) = (ident(half), piece.start == Bits::ZERO && piece.len < IFMA_BITS);
            let half = Expr::Tight(quote!(#product.#half()));
            return vec![if is_short { half.and(ones(piece.len)) } else { half }];
        }
        let (first, offset) = from.locate(piece.start);
        if from == Width::W8 && width != from && offset == Bits::ZERO && piece.len == width.bits() {
            let (ty, bytes) = (word_type(width), (first..first + from.count(piece.len)).map(element));
            return vec![Expr::Tight(quote!(#ty::from_le_bytes([#(#bytes),*])))];
        }
        let mut parts = Vec::new();
        let mut done = Bits::ZERO;
        while done < piece.len {
            let (position, start) = from.locate(piece.start + done);
            let (len, at) = ((from.bits() - start).min(piece.len - done), piece.at + done);
            let mut part = self.helpers.dialect.cast(element(position).shift_right(start), from, width);
            if self.packing.is_some() || (start + len < from.bits() && at + len < width.bits()) {
                part = part.and(self.in_every_lane(ones(len)));
            }
            parts.push(part.shift_left(at));
            done += len;
        }
        parts
    }

    fn is_vector(&self) -> bool {
        self.helpers.dialect == Dialect::Vector
    }

    /// If `piece` is from an IFMA product: that, and the name of the half.
    fn half_of_product(&self, piece: Piece) -> Option<(Expr, &'static str)> {
        let half = if piece.start == Bits::ZERO { "low" } else { "high" };
        (self.is_vector() && self.width(piece.source) == Width::W128).then(|| (self.value(piece.source), half))
    }

    /// If `id` is a whole half of an IFMA product, which a sum can take in with one instruction.
    fn whole_half(&self, id: ValueId) -> Option<(Expr, &'static str)> {
        self.routine.ops.iter().filter(|_| self.is_vector()).find_map(|op| match op {
            Op::Gather { out, pieces } if *out == id => pieces
                .first()
                .filter(|piece| piece.start + piece.len >= IFMA_BITS)
                .and_then(|&piece| self.half_of_product(piece)),
            _ => None,
        })
    }

    fn in_every_lane(&self, constant: u128) -> u128 {
        self.packing.map_or(constant, |packing| repeated(constant, packing))
    }

    fn word_sum(&mut self, addends: &[Addend], constant: &BigInt, width: Width) -> Expr {
        let (gated, plain): (Vec<_>, Vec<_>) = addends.iter().partition(|addend| addend.gated);
        let is_half = |addend: &&Addend| {
            addend.factor == BigInt::ONE && addend.times.is_none() && self.whole_half(addend.value).is_some()
        };
        let (halves, plain): (Vec<_>, Vec<_>) =
            plain.into_iter().partition(|addend| is_half(addend) && width == Width::W64);
        let scaled = |addend: &&Addend| {
            let multiply = match width {
                Width::W128 if self.is_vector() => "times52",
                _ if addend.narrow && self.is_vector() => "mul_halves",
                _ => "wrapping_mul",
            };
            let (value, factor) = (self.value(addend.value), magnitude(&addend.factor));
            let (twos, odd) = (Bits(factor.trailing_zeros()), factor >> factor.trailing_zeros());
            let product = if let Some(other) = addend.times {
                value.call(multiply, self.value(other))
            } else if self.is_vector() && (odd != 1 || width == Width::W128) {
                value.call(multiply, literal(factor))
            } else if odd == 1 {
                value.shift_left(twos)
            } else if !matches!(odd, 3 | 5 | 9)
                && (odd.wrapping_add(1).is_power_of_two() || (odd - 1).is_power_of_two())
            {
                // Apart, the shift merges with the one before it, and the rest is a shift and an addition.
                // Compilers find that for themselves with 3, 5 and 9.
                value.shift_left(twos).call("wrapping_mul", literal(odd))
            } else {
                value.call("wrapping_mul", literal(factor))
            };
            (is_negative(&addend.factor), product)
        };
        let mut terms: Vec<_> = plain.iter().map(scaled).collect();
        terms.sort_by_key(|(negative, _)| *negative);
        let has_positive_term = terms.first().is_some_and(|(negative, _)| !negative);
        let mut sum = if has_positive_term { terms.remove(0).1 } else { self.helpers.dialect.zero(width) };
        for (product, half) in halves.iter().filter_map(|addend| self.whole_half(addend.value)) {
            sum = sum.call(&format!("add_{half}"), product);
        }
        if !is_zero(constant) {
            terms.push((is_negative(constant), Expr::token(literal(self.in_every_lane(magnitude(constant))))));
        }
        for (negative, term) in terms {
            sum = sum.call(if negative { "wrapping_sub" } else { "wrapping_add" }, term);
        }
        for Addend { value, factor, .. } in gated {
            let helper = if self.rare && self.helpers.vartime { Helper::AddIfEver } else { Helper::AddIf };
            let addend = Expr::token(literal(magnitude(&width.bits().truncate(factor))));
            sum = self.helpers.apply(helper, width, &[self.value(*value), sum, addend]);
        }
        sum
    }

    fn array_sum(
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
