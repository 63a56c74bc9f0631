//! Bits moved from some words into others: every cast, mask, shift and regrouping.

use super::Printer;
use crate::emit::helpers::Helper;
use crate::emit::loops;
use crate::emit::syntax::{Expr, ident, index, ones, word_type};
use crate::ir::{IFMA_BITS, Piece};
use crate::units::{Bits, Layout, Width};
use quote::quote;

/// Moving more limbs than this takes a loop, even in an unrolled stage.
pub const MAX_MOVES: usize = 128;

impl Printer<'_> {
    /// A row of a sum may hold shifted copies of what other rows hold.
    pub(super) fn gather(&mut self, pieces: &[Piece], layout: Layout, is_row: bool) -> Expr {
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
            let mut part = self.helpers.dialect.cast(element(position), start, from, width);
            if self.swar.is_some() || (start + len < from.bits() && at + len < width.bits()) {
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

    /// If `piece` is from an IFMA product: that, and the name of the half.
    pub(super) fn half_of_product(&self, piece: Piece) -> Option<(Expr, &'static str)> {
        let half = if piece.start == Bits::ZERO { "low" } else { "high" };
        (self.is_vector() && self.width(piece.source) == Width::W128).then(|| (self.value(piece.source), half))
    }
}
