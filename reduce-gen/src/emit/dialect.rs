//! What differs between the scalar and the vector back end: types, casts, constants and signatures.
//!
//! The vector types of `reduce_runtime::simd` have the operators and methods of a word, so the rest is printed alike.

use super::syntax::{Expr, ident, index, value_type, word_type};
use crate::units::{Layout, Width};
use proc_macro2::TokenStream;
use quote::quote;

#[derive(Clone, Copy, PartialEq)]
pub enum Dialect {
    Scalar,
    Vector,
}

impl Dialect {
    /// What a module of vector code starts with. If its elements are `narrow`, a 64-bit value takes two registers.
    pub fn vector_prelude(narrow: bool) -> TokenStream {
        let registers = index(1 + usize::from(narrow));
        quote! {
            use ::reduce_runtime::simd::{Lanes, Product52, Simd, U32s as U32, U64s};
            type U64<S> = U64s<S, #registers>;
        }
    }

    pub fn ty(self, layout: Layout) -> TokenStream {
        if self == Self::Scalar {
            return value_type(layout);
        }
        let word = match layout.width() {
            Width::W128 => quote!(Product52<S>),
            Width::W64 => quote!(U64<S>),
            _ => quote!(U32<S>),
        };
        let count = index(layout.count());
        if layout.is_word() { word } else { quote!([#word; #count]) }
    }

    /// A function's generics, its first parameter, and the argument for that.
    pub fn context(self) -> [Option<TokenStream>; 3] {
        [quote!(<S: Simd>), quote!(simd: S,), quote!(simd,)].map(|tokens| (self == Self::Vector).then_some(tokens))
    }

    pub fn zero(self, width: Width) -> Expr {
        let (word, lanes) = (word_type(width), self.ty(Layout::Word(width)));
        Expr::Tight(if self == Self::Scalar { quote!(#word::MIN) } else { quote!(<#lanes>::splat(simd, 0)) })
    }

    pub fn cast(self, value: Expr, from: Width, to: Width) -> Expr {
        let method = match (self, from, to) {
            (Self::Scalar, ..) => return value.cast(from, to),
            (_, Width::W32, Width::W64) => ident("widen"),
            (_, Width::W64, Width::W32) => ident("narrow"),
            _ => return value,
        };
        let value = value.operand();
        Expr::Tight(quote!(#value.#method()))
    }
}
