//! The loops of a long type's `const` arithmetic, with no calls and few turns.
//!
//! rustc stops a constant after two million steps, which are calls and turns of loops. `wrapping_mul` and `len` are
//! calls, so the usual loop takes five steps for each product of limbs, and this takes one for many. No sum here can
//! overflow its double word, so an optimised build drops the checks of the plain operators.

use crate::emit::syntax::{count, double_type, word_type};
use crate::units::Width;
use proc_macro2::TokenStream;
use quote::quote;

/// With no more limbs than this, the usual loops leave room for a power.
pub const MOST_USUAL_LIMBS: usize = 16;

/// Statements that add `term` and `carry` to `sum[column]`, and go on to the next column.
fn add_to_column(term: TokenStream, width: Width) -> TokenStream {
    let (ty, double, bits) = (word_type(width), double_type(width), count(width.bits()));
    quote! {
        let total = #term + sum[column] as #double + carry as #double;
        sum[column] = total as #ty;
        carry = (total >> #bits) as #ty;
        column += 1;
    }
}

/// A loop that adds `term` to each column below `end`, and does so `at_once` times in a turn.
fn add_to_columns(term: TokenStream, end: TokenStream, at_once: usize, width: Width) -> TokenStream {
    let step = add_to_column(term, width);
    let later_steps = vec![quote!(if column == #end { break; } #step); at_once - 1];
    quote!(while column < #end { #step #(#later_steps)* })
}

pub fn add_masked(width: Width) -> TokenStream {
    let (ty, double) = (word_type(width), double_type(width));
    let term = quote!((if column < end { limbs[column - offset] & mask } else { 0 }) as #double);
    let additions = add_to_columns(term, quote!(columns), 2, width);
    quote! {
        (sum: &mut [#ty], offset: usize, limbs: &[#ty], mask: #ty) {
            let (columns, end) = (sum.len(), offset + limbs.len());
            let (mut column, mut carry): (_, #ty) = (offset, 0);
            #additions
        }
    }
}

pub fn add_product(width: Width) -> TokenStream {
    let (ty, double, bits) = (word_type(width), double_type(width), count(width.bits()));
    let products = add_to_columns(quote!(factor * inner[column - start] as #double), quote!(end), 16, width);
    quote! {
        (sum: &mut [#ty], offset: usize, outer: &[#ty], inner: &[#ty]) {
            let (columns, rows, row_len) = (sum.len(), outer.len(), inner.len());
            let (mut start, mut overflow): (_, #ty) = (offset, 0);
            while start < offset + rows && start < columns {
                let end = if start + row_len < columns { start + row_len } else { columns };
                let factor = outer[start - offset] as #double;
                let (mut column, mut carry): (_, #ty) = (start, 0);
                #products
                if end < columns {
                    let total = sum[end] as #double + carry as #double + overflow as #double;
                    (sum[end], overflow) = (total as #ty, (total >> #bits) as #ty);
                }
                start += 1;
            }
            let mut column = offset + rows + row_len;
            while column < columns {
                let total = sum[column] as #double + overflow as #double;
                (sum[column], overflow) = (total as #ty, (total >> #bits) as #ty);
                column += 1;
            }
        }
    }
}
