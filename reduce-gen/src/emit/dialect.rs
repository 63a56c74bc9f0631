//! What differs between the scalar and the vector back end: types, casts, constants and signatures.
//!
//! The vector types of `reduce_runtime::simd` have the operators and methods of a word, so the rest is printed alike.

use super::syntax::{Expr, count, ident, index, value_type, word_type};
use crate::units::{Bits, Layout, Width};
use proc_macro2::TokenStream;
use quote::quote;

#[derive(Clone, Copy, PartialEq)]
pub enum Dialect {
    Scalar,
    /// A 64-bit value takes this many registers: two where the elements have 32-bit lanes, and so are twice as many.
    Vector {
        registers: usize,
    },
}

impl Dialect {
    /// For elements made of `word`s.
    pub fn vector(word: Width) -> Self {
        Self::Vector { registers: if word < Width::W64 { 2 } else { 1 } }
    }

    pub fn is_vector(self) -> bool {
        self != Self::Scalar
    }

    pub fn ty(self, layout: Layout) -> TokenStream {
        let word = match (self, layout.width()) {
            (Self::Scalar, _) => return value_type(layout),
            (_, Width::W128) => quote!(Product52<S>),
            (Self::Vector { registers: 1 }, Width::W64) => quote!(U64s<S>),
            (_, Width::W64) => quote!(U64s<S, 2>),
            (_, Width::W16) => quote!(U16s<S>),
            _ => quote!(U32s<S>),
        };
        let count = index(layout.count());
        if layout.is_word() { word } else { quote!([#word; #count]) }
    }

    /// A function's generics, its first parameter, and the argument for that.
    pub fn context(self) -> [Option<TokenStream>; 3] {
        [quote!(<S: Simd>), quote!(simd: S,), quote!(simd,)].map(|tokens| self.is_vector().then_some(tokens))
    }

    pub fn zero(self, width: Width) -> Expr {
        let (word, lanes) = (word_type(width), self.ty(Layout::Word(width)));
        Expr::Tight(if self == Self::Scalar { quote!(#word::MIN) } else { quote!(<#lanes>::splat(simd, 0)) })
    }

    /// The bits of `value` from `start`, in a word of another width.
    pub fn cast(self, value: Expr, start: Bits, from: Width, to: Width) -> Expr {
        if self.is_vector() && (from, to) == (Width::W64, Width::W32) && start > Bits::ZERO {
            return value.call("narrow_from", count(start));
        }
        let value = value.shift_right(start);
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
