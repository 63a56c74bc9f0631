//! The body of one stage: a `let` for each operation.
//!
//! With packed lanes the same operations act on every lane of a word at once;
//! only masks and constants change, by being repeated in each lane.

mod sums;

use super::dialect::Dialect;
use super::helpers::{Helper, Helpers};
use super::loops;
use super::names::{Names, Scope};
use super::syntax::{Expr, ident, index, literal, ones, repeated, word_type};
use crate::plan::{IFMA_BITS, Packing};
use crate::program::{Addend, Op, Operand, Piece, Role, Routine, Value, ValueId};
use crate::units::{Bits, Layout, Width};
use num_bigint::BigInt;
use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};
use std::collections::{BTreeSet, HashMap};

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
        whole_halves: HashMap::new(),
        zeros: BTreeSet::new(),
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
            printer.gather(&[whole], layout, false)
        } else {
            printer.value(routine.output)
        }
    });
    let zeros = printer.zeros.iter().map(|&width| {
        let (name, zero) = (zero_name(width), printer.helpers.apply(Helper::Zero, width, &[]));
        quote!(let #name = #zero;)
    });
    quote!(#(#zeros)* #body #result)
}

fn zero_name(width: Width) -> Ident {
    ident(&format!("zero{}", width.bits()))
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
        let name = self.bind(out, Some(position));
        if op.reads().is_empty() || !layout.is_word() {
            let ty = self.helpers.dialect.ty(layout);
            return quote!(let #name: #ty = #value;);
        }
        quote!(let #name = #value;)
    }

    fn op(&mut self, op: &Op, position: usize) -> Printed {
        let (helper, operands): (fn(Width) -> Helper, _) = match *op {
            Op::Gather { out, ref pieces } if self.helpers.hides() && self.routine.values[out.0].bits == Bits::ONE => {
                return Printed::Value(out, self.lone_bit(out, pieces));
            }
            Op::Gather { out, ref pieces } if self.helpers.hides() && self.drops_low_half(out, pieces) => {
                return Printed::Value(out, self.gather_hidden(out, pieces));
            }
            Op::Gather { out, ref pieces } => {
                let is_row = matches!(self.routine.values[out.0].role, Role::Row(_));
                return Printed::Value(out, self.gather(pieces, self.routine.layout(out), is_row));
            }
            Op::Sum { out, ref addends, ref constant } => {
                return match self.routine.layout(out) {
                    Layout::Word(width) => Printed::Value(out, self.word_sum(addends, constant, width)),
                    layout => Printed::Statements(self.array_sum(out, addends, constant, layout, position)),
                };
            }
            Op::Gate { bit, ref outputs } => return Printed::Statements(self.gate(bit, outputs, position)),
            Op::MulWide { a, b: b @ Operand::Constant(_), addends: [c, d], .. } if !self.helpers.all_multiply() => {
                (Helper::ScaleAdd, vec![a, b, c, d])
            }
            Op::MulWide { a, b, addends: [Operand::ZERO, Operand::ZERO], .. } => (Helper::MulWide, vec![a, b]),
            Op::MulWide { a, b, addends: [c, d], .. } => (Helper::MulAdd, vec![a, b, c, d]),
            Op::AddCarry { a, b, carry_in, .. } => (Helper::AddCarry, vec![a, b, carry_in]),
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

    /// The one bit `id`, for a chip that compares by branching.
    ///
    /// A compiler may get a carry from a comparison, and use any bit for one. A sign that becomes a mask is safe as it is.
    fn lone_bit(&mut self, id: ValueId, pieces: &[Piece]) -> Expr {
        let is_gate = |op: &Op| match op {
            Op::Gate { bit, .. } => *bit == id,
            Op::Sum { addends, .. } => addends.iter().any(|addend| addend.gated && addend.value == id),
            _ => false,
        };
        let becomes_mask = self.routine.ops.iter().any(is_gate);
        let Value { bits, layout, .. } = self.routine.values[pieces[0].source.0];
        let bit = if layout.is_word() && !(becomes_mask && bits == layout.bits()) {
            self.gather_hidden(id, pieces)
        } else {
            self.gather(pieces, self.routine.layout(id), false)
        };
        if becomes_mask { bit } else { self.helpers.hidden(bit) }
    }

    /// Whether `id` is the top of a sum of several terms in a word. A compiler may get the carry into it from a comparison.
    fn drops_low_half(&self, id: ValueId, pieces: &[Piece]) -> bool {
        let Routine { total, output, ops, .. } = self.routine;
        let has_terms = |op: &Op| matches!(op, Op::Sum { out, addends, .. } if out == total && addends.len() > 1);
        id == *output
            && matches!(pieces, [piece] if piece.start > Bits::ZERO)
            && self.routine.layout(*total).is_word()
            && ops.iter().any(has_terms)
    }

    /// Gathers `id` from a source that is behind a barrier.
    fn gather_hidden(&mut self, id: ValueId, pieces: &[Piece]) -> Expr {
        let source = pieces[0].source;
        let plain = self.value(source);
        self.known[source.0] = Some(self.helpers.hidden(plain.clone()));
        let gathered = self.gather(pieces, self.routine.layout(id), false);
        self.known[source.0] = Some(plain);
        gathered
    }

    /// `id` as the operand of a product by `helper`. Cut into parts, it may have a part of one bit.
    fn factor(&mut self, id: ValueId, helper: Helper) -> Expr {
        let has_lone_bit = Width::W8.locate(self.routine.values[id.0].bits).1 == Bits::ONE;
        if has_lone_bit && !self.helpers.is_plain(helper) {
            self.helpers.hidden(self.value(id))
        } else {
            self.value(id)
        }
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

    /// A row of a sum may hold shifted copies of what other rows hold.
    fn gather(&mut self, pieces: &[Piece], layout: Layout, is_row: bool) -> Expr {
        if let ([piece], Layout::Limbs(_, count)) = (pieces, layout)
            && let source @ Layout::Limbs(from, _) = self.routine.layout(piece.source)
            && (self.routine.looped || count.max(from.count(piece.len)) > MAX_MOVES)
            && let Some(call) = loops::gather(self.borrowed(piece.source), source, *piece, layout, self.helpers)
        {
            return Expr::Tight(call);
        }
        self.words(pieces, layout, is_row)
    }

    fn words(&mut self, pieces: &[Piece], layout: Layout, is_row: bool) -> Expr {
        let width = layout.width();
        let words = Bits::ZERO.steps(layout.bits(), width.bits()).map(|from| {
            let parts: Vec<_> = pieces.iter().filter_map(|piece| piece.within(from, width.bits())).collect();
            if let Some(joined) = self.joined(&parts, width) {
                return joined;
            }
            let parts: Vec<_> = parts.into_iter().flat_map(|piece| self.moved(piece, width, is_row)).collect();
            if parts.is_empty() && self.is_vector() { self.helpers.dialect.zero(width) } else { Expr::any(parts) }
        });
        let mut words: Vec<_> = words.collect();
        if layout.is_word() { words.remove(0) } else { Expr::Tight(quote!([#(#words),*])) }
    }

    /// `pieces` as a word of `width`, if they come from several narrower words, and some target needs a helper for that.
    fn joined(&mut self, pieces: &[Piece], width: Width) -> Option<Expr> {
        let (first, last) = (pieces.first()?, pieces.last()?);
        let from = self.width(first.source);
        let is_several =
            last.at + last.len > from.bits() && pieces.iter().all(|piece| self.width(piece.source) == from);
        if from >= width || !is_several || self.helpers.is_plain(Helper::Join(from, width)) {
            return None;
        }
        let parts = self.words(pieces, Layout::Limbs(from, from.count(width.bits())), false);
        let join = self.helpers.call(Helper::Join(from, width));
        Some(Expr::Tight(quote!(#join(#parts))))
    }

    /// The bits of `piece` in a word of `width`: one expression for each source word that they come from.
    fn moved(&mut self, piece: Piece, width: Width, is_row: bool) -> Vec<Expr> {
        let source = self.routine.layout(piece.source);
        let from = source.width();
        let whole = self.value(piece.source);
        let element = |position: usize| {
            let (value, position) = (whole.clone(), index(position));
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
            parts.push(if is_row && at > Bits::ZERO {
                self.apart(part.shift_left(at), width)
            } else {
                part.shift_left(at)
            });
            done += len;
        }
        parts
    }

    /// `copy`, such that a compiler does not join it and other shifts of its value into a product that the chip lacks.
    fn apart(&mut self, copy: Expr, width: Width) -> Expr {
        if self.helpers.is_plain(Helper::Zero(width)) {
            return copy;
        }
        self.zeros.insert(width);
        let (copy, zero) = (copy.operand(), zero_name(width));
        Expr::Loose(quote!(#copy ^ #zero))
    }

    fn is_vector(&self) -> bool {
        self.helpers.dialect == Dialect::Vector
    }

    /// If `piece` is from an IFMA product: that, and the name of the half.
    fn half_of_product(&self, piece: Piece) -> Option<(Expr, &'static str)> {
        let half = if piece.start == Bits::ZERO { "low" } else { "high" };
        (self.is_vector() && self.width(piece.source) == Width::W128).then(|| (self.value(piece.source), half))
    }

    fn in_every_lane(&self, constant: u128) -> u128 {
        self.packing.map_or(constant, |packing| repeated(constant, packing))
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
