//! Helpers on whole arrays: loops whose counts do not depend on the data.

use super::{Body, Form, Helper, products};
use crate::emit::syntax::{count, index, word_type};
use crate::target::Multiplier;
use crate::units::{Bits, Width};
use proc_macro2::TokenStream;
use quote::quote;

fn log2(width: Width) -> u32 {
    width.bits().0.ilog2()
}

pub fn add_masked(width: Width, body: &mut Body) -> TokenStream {
    let (ty, add_carry) = (word_type(width), body.call(Helper::AddCarry(width)));
    quote! {
        (sum: &mut [#ty], offset: usize, limbs: &[#ty], mask: #ty) {
            let mut carry = 0;
            let mut i = 0;
            while offset + i < sum.len() {
                let limb = if i < limbs.len() { limbs[i] & mask } else { 0 };
                (sum[offset + i], carry) = #add_carry(sum[offset + i], limb, carry);
                i += 1;
            }
        }
    }
}

/// `multiply` is the helper for one limb of `inner` times one of `outer`.
pub fn add_product(width: Width, multiply: Helper, body: &mut Body) -> TokenStream {
    let (ty, add_carry) = (word_type(width), body.call(Helper::AddCarry(width)));
    let has_product = body.module.multiplies && body.module.multiplier != Some(Multiplier::None) && width == Width::W8;
    let multiply = if body.form == Form::Isolated && has_product {
        // This function is isolated already, and a call for each byte would double its time.
        let block = products::multiply_and_add(width);
        quote!({ let (a, b, c, d) = (inner[j], outer[i], row[j], carry); #block })
    } else {
        let multiply = body.call(multiply);
        quote!(#multiply(inner[j], outer[i], row[j], carry))
    };
    // With a known factor of 1, a product's high word would be a comparison.
    let hidden = body.is_guarded().then(|| body.barrier(quote!((outer, inner))));
    let hidden = hidden.map(|hidden| quote!(let (outer, inner) = #hidden;));
    quote! {
        (sum: &mut [#ty], offset: usize, outer: &[#ty], inner: &[#ty]) {
            #hidden
            let mut overflow = 0;
            let mut i = 0;
            while i < outer.len() && offset + i < sum.len() {
                let row = sum.split_at_mut(offset + i).1;
                let len = if inner.len() < row.len() { inner.len() } else { row.len() };
                let mut carry = 0;
                let mut j = 0;
                while j < len {
                    (row[j], carry) = #multiply;
                    j += 1;
                }
                if len < row.len() {
                    (row[len], overflow) = #add_carry(row[len], carry, overflow);
                }
                i += 1;
            }
            let mut column = offset + outer.len() + inner.len();
            while column < sum.len() {
                (sum[column], overflow) = #add_carry(sum[column], 0, overflow);
                column += 1;
            }
        }
    }
}

pub fn negate(width: Width, body: &mut Body) -> TokenStream {
    let (ty, add_carry) = (word_type(width), body.call(Helper::AddCarry(width)));
    quote! {
        (sum: &mut [#ty]) {
            let mut carry = 1;
            let mut i = 0;
            while i < sum.len() {
                (sum[i], carry) = #add_carry(!sum[i], 0, carry);
                i += 1;
            }
        }
    }
}

pub fn extract(width: Width) -> TokenStream {
    let (ty, bits, log) = (word_type(width), count(width.bits()), count(Bits(log2(width))));
    let last = count(width.bits() - Bits::ONE);
    quote! {
        <const N: usize>(source: &[#ty], start: u32, len: u32) -> [#ty; N] {
            let (first, shift) = ((start >> #log) as usize, start & #last);
            let (whole, partial) = ((len >> #log) as usize, len & #last);
            let mut limbs = [0; N];
            let mut i = 0;
            while i < whole + (partial != 0) as usize {
                limbs[i] = source[first + i] >> shift;
                if shift != 0 && first + i + 1 < source.len() {
                    limbs[i] |= source[first + i + 1] << (#bits - shift);
                }
                i += 1;
            }
            if partial != 0 {
                limbs[whole] &= (1 << partial) - 1;
            }
            limbs
        }
    }
}

pub fn regroup(from: Width, to: Width, body: &mut Body) -> TokenStream {
    let (source, limb) = (word_type(from), word_type(to));
    let ratio_log = log2(from).abs_diff(log2(to));
    let (log, last, narrow_log) =
        (count(Bits(ratio_log)), index((1 << ratio_log) - 1), count(Bits(log2(from.min(to)))));
    let loops = if from == to {
        quote! {
            while i < N && i < source.len() {
                limbs[i] = source[i];
                i += 1;
            }
        }
    } else if from > to {
        quote! {
            while i < N && (i >> #log) < source.len() {
                limbs[i] = (source[i >> #log] >> ((i & #last) << #narrow_log)) as #limb;
                i += 1;
            }
        }
    } else {
        let (join, ratio) = (body.call(Helper::Join(from, to)), index(1 << ratio_log));
        let groups = if !body.module.compiler.has_const_slices {
            quote! {
                let mut rest = source;
                while i < N {
                    let ::core::option::Option::Some((group, others)) = rest.split_first_chunk::<#ratio>() else { break };
                    (limbs[i], rest) = (#join(*group), others);
                    i += 1;
                }
            }
        } else {
            quote! {
                let (groups, rest) = source.as_chunks::<#ratio>();
                while i < N && i < groups.len() {
                    limbs[i] = #join(groups[i]);
                    i += 1;
                }
            }
        };
        quote! {
            #groups
            let mut j = 0;
            while i < N && j < rest.len() {
                limbs[i] |= (rest[j] as #limb) << (j << #narrow_log);
                j += 1;
            }
        }
    };
    quote! {
        <const N: usize>(source: &[#source]) -> [#limb; N] {
            let mut limbs = [0; N];
            let mut i = 0;
            #loops
            limbs
        }
    }
}

pub fn at_most(width: Width, body: &mut Body) -> TokenStream {
    let (ty, sub_borrow) = (word_type(width), body.call(Helper::SubBorrow(width)));
    quote! {
        (x: &[#ty], max: &[#ty]) -> bool {
            let mut borrow = 0;
            let mut i = 0;
            while i < x.len() {
                borrow = #sub_borrow(max[i], x[i], borrow).1;
                i += 1;
            }
            borrow == 0
        }
    }
}

pub fn shared_product(width: Width, body: &mut Body) -> TokenStream {
    let (ty, add_product) = (word_type(width), body.call(Helper::AddProduct(width)));
    quote!((sum: &mut [#ty], offset: usize, outer: &[#ty], inner: &[#ty]) { #add_product(sum, offset, outer, inner) })
}
