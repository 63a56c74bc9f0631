//! The barriers that hints ask for, so that a small chip's compiler finds no comparison or product in it.

use super::Printer;
use crate::emit::helpers::Helper;
use crate::emit::syntax::{Expr, ident};
use crate::ir::{Hint, Piece, Role, ValueId};
use crate::units::Width;
use proc_macro2::{Ident, TokenStream};
use quote::quote;

fn zero_name(width: Width) -> Ident {
    ident(&format!("zero{}", width.bits()))
}

impl Printer<'_> {
    /// Gathers `id`, with the barriers that its hints ask for.
    pub(super) fn guarded_gather(&mut self, id: ValueId, pieces: &[Piece]) -> Expr {
        let (layout, is_row) = (self.routine.layout(id), matches!(self.routine.values[id.0].role, Role::Row(_)));
        let gathered = if self.helpers.hides() && self.has(Hint::HideSource(id)) {
            let source = pieces[0].source;
            let plain = self.value(source);
            self.known[source.0] = Some(self.helpers.hidden(plain.clone()));
            let gathered = self.gather(pieces, layout, false);
            self.known[source.0] = Some(plain);
            gathered
        } else {
            self.gather(pieces, layout, is_row)
        };
        if self.has(Hint::Hide(id)) { self.helpers.hidden(gathered) } else { gathered }
    }

    /// `id` as the operand of a product by `helper`.
    pub(super) fn factor(&mut self, id: ValueId, helper: Helper) -> Expr {
        if self.has(Hint::HideFactor(id)) && !self.helpers.is_plain(helper) {
            self.helpers.hidden(self.value(id))
        } else {
            self.value(id)
        }
    }

    /// `copy`, such that a compiler does not join it and other shifts of its value into a product that the chip lacks.
    pub(super) fn apart(&mut self, copy: Expr, width: Width) -> Expr {
        if self.helpers.is_plain(Helper::Zero(width)) {
            return copy;
        }
        self.zeros.insert(width);
        let (copy, zero) = (copy.operand(), zero_name(width));
        Expr::Loose(quote!(#copy ^ #zero))
    }

    /// The statements that define the zeros which [`Self::apart`] has used.
    pub(super) fn zeros(&mut self) -> TokenStream {
        let define = |&width: &Width| {
            let (name, zero) = (zero_name(width), self.helpers.apply(Helper::Zero, width, &[]));
            quote!(let #name = #zero;)
        };
        self.zeros.iter().flat_map(define).collect()
    }
}
