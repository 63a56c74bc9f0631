//! Helpers that compute nothing, and keep the compiler from making a branch or a product on some chip.

use super::{Body, Form, Helper, Helpers, cfg_among};
use crate::emit::syntax::{Expr, ident, index, word_type};
use crate::units::Width;
use proc_macro2::{Ident, TokenStream};
use quote::quote;

impl Helpers {
    pub fn hides(&self) -> bool {
        !self.is_plain(Helper::Hidden)
    }

    /// `value`, behind a barrier on the chips that compare by branching.
    pub fn hidden(&mut self, value: Expr) -> Expr {
        if self.hides() { self.apply(|_| Helper::Hidden, self.limb, &[value]) } else { value }
    }

    /// A statement that hides what a caller knows of the parameter `name`, such as that only one bit of it varies.
    pub fn hide_parameter(&mut self, name: &str) -> Option<TokenStream> {
        let targets = self.targets_that_inline_entry();
        if self.is_plain_on(Helper::Hidden, &targets) {
            return None;
        }
        let (name, hidden) = (ident(name), self.call_on(Helper::Hidden, &targets));
        let gate = cfg_among(&targets, &self.targets);
        Some(quote!(#gate let #name = #hidden(#name);))
    }
}

pub fn zero(width: Width, body: &mut Body) -> TokenStream {
    let (ty, zero) = (word_type(width), body.guarded(quote!(0)));
    quote!(() -> #ty { #zero })
}

pub fn hidden(body: &mut Body) -> TokenStream {
    let value = body.guarded(quote!(value));
    quote!(<T: ::core::marker::Copy>(value: T) -> T { #value })
}

/// The signature and the body of a barrier for a `const fn` that cannot call `black_box`. The value comes back through
/// an address that a call has worked out.
pub fn in_old_const() -> TokenStream {
    quote! {
        <T: ::core::marker::Copy>(value: T) -> T {
            #[repr(C)]
            struct Second<T>([u8; 1], T);
            #[inline(never)]
            const fn second<T>(pair: &Second<T>) -> &T {
                &pair.1
            }
            *second(&Second([0], value))
        }
    }
}

/// If a compiler sees that two parts are equal, it makes a product of them.
pub fn join(from: Width, to: Width, body: &mut Body) -> TokenStream {
    let (part, word, count) = (word_type(from), word_type(to), from.count(to.bits()));
    let names = |stem, count| (0..count).map(|position| ident(&format!("{stem}{position}"))).collect::<Vec<_>>();
    // Passed by value, the array would be joined before the barrier.
    let hide = body.is_guarded().then(|| body.barrier(quote!(&parts))).map(|hidden| quote!(let &parts = #hidden;));
    let parts = names("part", count);
    let block = if from == Width::W8 {
        quote!(#hide #word::from_le_bytes(parts))
    } else if body.form == Form::Bytes {
        let bytes = names("byte", Width::W8.count(to.bits()));
        let groups = bytes.chunks(Width::W8.count(from.bits())).map(|group| quote!([#(#group),*]));
        quote! {
            let [#(#parts),*] = parts;
            #(let #groups = #parts.to_le_bytes();)*
            let parts = [#(#bytes),*];
            #hide
            #word::from_le_bytes(parts)
        }
    } else {
        let placed = |(position, part): (usize, &Ident)| {
            Expr::token(part.clone()).cast(from, to).shift_left(from.bits() * position)
        };
        let joined = Expr::any(parts.iter().enumerate().map(placed).collect());
        quote!(#hide let [#(#parts),*] = parts; #joined)
    };
    let count = index(count);
    quote!((parts: [#part; #count]) -> #word { #block })
}
