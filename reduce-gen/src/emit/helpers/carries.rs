//! Helpers that add and subtract.
//!
//! Compilers turn a carry into a comparison, and on some chips a comparison into a branch. There the
//! double word passes through a barrier, after which its halves are only bits.

use super::{Body, Form, Helper};
use crate::emit::assembly::with_carry_flag;
use crate::emit::syntax::{count, double_type, halves, ident, word_type};
use crate::units::{Bits, Width};
use proc_macro2::TokenStream;
use quote::quote;

pub fn add_carry(width: Width, body: &mut Body) -> TokenStream {
    let (ty, double, bits) = (word_type(width), double_type(width), count(width.bits()));
    let total = body.guarded(quote!((a as #double).wrapping_add(b as #double).wrapping_add(carry as #double)));
    let portable = quote!(let total = #total; (total as #ty, (total >> #bits) as #ty));
    link(width, Helper::AddCarry, "carry", portable, body)
}

pub fn sub_borrow(width: Width, body: &mut Body) -> TokenStream {
    let (ty, double, sign) = (word_type(width), double_type(width), count(width.bits() * 2 - Bits::ONE));
    let portable = if body.is_guarded() {
        let total = body.guarded(quote!((a as #double).wrapping_sub(b as #double).wrapping_sub(borrow as #double)));
        quote!(let total = #total; (total as #ty, (total >> #sign) as #ty))
    } else {
        quote! {
            let (partial, first) = a.overflowing_sub(b);
            let (difference, second) = partial.overflowing_sub(borrow);
            (difference, (first | second) as #ty)
        }
    };
    link(width, Helper::SubBorrow, "borrow", portable, body)
}

/// One link of a chain.
///
/// Intrinsics keep a chain in the carry flag even where an operand is a constant, which no portable spelling does.
/// They are not `const`, and for an old compiler they are `unsafe`.
fn link(width: Width, helper: fn(Width) -> Helper, flag: &str, portable: TokenStream, body: &mut Body) -> TokenStream {
    let (ty, flag, compiler) = (word_type(width), ident(flag), body.module.compiler);
    let block = if body.form == Form::Halves {
        let (split, half, link) =
            (halves(&["a", "b"], width), word_type(width.half()), body.call(helper(width.half())));
        let join = body.call(Helper::Join(width.half(), width));
        quote! {
            #split
            let (low, #flag) = #link(a0, b0, #flag as #half);
            let (high, #flag) = #link(a1, b1, #flag);
            (#join([low, high]), #flag as #ty)
        }
    } else if !body.module.is_const && width == Width::W64 && (compiler.has_safe_intrinsics || body.module.has_assembly)
    {
        with_carry_flag(helper(width) == Helper::SubBorrow(width), portable, compiler)
    } else {
        portable
    };
    quote!((a: #ty, b: #ty, #flag: #ty) -> (#ty, #ty) { #block })
}

/// Rust's `method`, or a chain of two `link`s.
pub fn wrapping(width: Width, method: &str, link: fn(Width) -> Helper, body: &mut Body) -> TokenStream {
    let (ty, method) = (word_type(width), ident(method));
    let block = if body.form == Form::Halves {
        let (split, link) = (halves(&["a", "b"], width), body.call(link(width.half())));
        let join = body.call(Helper::Join(width.half(), width));
        quote! {
            #split
            let (low, carry) = #link(a0, b0, 0);
            let (high, _) = #link(a1, b1, carry);
            #join([low, high])
        }
    } else {
        quote!(a.#method(b))
    };
    quote!((a: #ty, b: #ty) -> #ty { #block })
}
