//! Operations on whole arrays, as calls to loops whose counts are fixed.

use super::helpers::{Helper, Helpers};
use super::syntax::{Expr, count, double_type, ident, index, limb_array, value_type, word_type};
use crate::program::Piece;
use crate::units::{Bits, Layout, Width, is_negative, is_zero, limbs_of};
use num_bigint::BigInt;
use proc_macro2::TokenStream;
use quote::quote;

pub enum Operand {
    One,
    Bit(Expr),
    /// A reference to an array, and its length.
    Array(TokenStream, usize),
    /// References to two arrays, whose product is the term.
    Arrays([TokenStream; 2]),
}

pub struct Term {
    pub operand: Operand,
    pub factor: BigInt,
}

/// A call that moves `piece` of the array `source` into a new array, if one of the loops can.
pub fn gather(
    source: TokenStream,
    from: Layout,
    piece: Piece,
    to: Layout,
    helpers: &mut Helpers,
) -> Option<TokenStream> {
    if piece.at != Bits::ZERO {
        None
    } else if from.width() == to.width() {
        let (helper, start, len) = (helpers.call(Helper::Extract(to.width())), count(piece.start), count(piece.len));
        Some(quote!(#helper(#source, #start, #len)))
    } else if piece.start == Bits::ZERO && piece.len == from.bits().min(to.bits()) {
        let helper = helpers.call(Helper::Regroup(from.width(), to.width()));
        Some(quote!(#helper(#source)))
    } else {
        None
    }
}

/// Statements that declare `name` and leave the sum of `terms` in it.
pub fn sum(name: &Expr, layout: Layout, terms: &[Term], helpers: &mut Helpers) -> TokenStream {
    let (width, ty, len) = (layout.width(), value_type(layout), index(layout.count()));
    let mut statements = quote!(let mut #name: #ty = [0; #len];);
    let (negative, positive): (Vec<_>, Vec<_>) =
        terms.iter().filter(|term| !is_zero(&term.factor)).partition(|term| is_negative(&term.factor));
    // Adding up the negative terms first and negating once needs no subtracting loops.
    statements.extend(negative.iter().map(|term| add(name, term, width, helpers)));
    if !negative.is_empty() {
        let negate = helpers.call(Helper::Negate(width));
        statements.extend(quote!(#negate(&mut #name);));
    }
    statements.extend(positive.iter().map(|term| add(name, term, width, helpers)));
    statements
}

/// Adds the magnitude of `term`.
fn add(sum: &Expr, term: &Term, width: Width, helpers: &mut Helpers) -> TokenStream {
    let skipped = width.locate(Bits::trailing_zeros(&term.factor)).0;
    let limbs = &limbs_of(&term.factor, width)[skipped..];
    let (offset, factor, ty) = (index(skipped), limb_array(limbs), word_type(width));
    let (helper, arguments) = match &term.operand {
        Operand::One => (Helper::AddMasked(width), quote!(&#factor, #ty::MAX)),
        Operand::Bit(bit) => {
            let mask = helpers.call(Helper::Mask(width));
            (Helper::AddMasked(width), quote!(&#factor, #mask(#bit)))
        }
        Operand::Arrays([outer, inner]) => (Helper::AddProduct(width), quote!(#outer, #inner)),
        Operand::Array(array, _) if limbs == [1] => (Helper::AddMasked(width), quote!(#array, #ty::MAX)),
        // The inner loop should be the long one.
        Operand::Array(array, len) if *len < limbs.len() && helpers.multiplies => {
            (Helper::AddProduct(width), quote!(#array, &#factor))
        }
        Operand::Array(array, _) => (Helper::AddProduct(width), quote!(&#factor, #array)),
    };
    let helper = helpers.call(helper);
    quote!(#helper(&mut #sum, #offset, #arguments);)
}

fn log2(width: Width) -> u32 {
    width.bits().0.ilog2()
}

pub fn add_masked(width: Width, helpers: &mut Helpers) -> TokenStream {
    let (ty, add_carry) = (word_type(width), helpers.call(Helper::AddCarry(width)));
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

pub fn add_product(width: Width, helpers: &mut Helpers) -> TokenStream {
    let (ty, double, bits) = (word_type(width), double_type(width), count(width.bits()));
    let add_carry = helpers.call(Helper::AddCarry(width));
    let accumulate = if helpers.multiplies {
        quote!(let total = (inner[j] as #double).wrapping_mul(outer[i] as #double).wrapping_add(total);)
    } else {
        // `outer` is the constant here, so the branch does not depend on the data.
        quote! {
            let mut total = total;
            let mut ones = outer[i];
            while ones != 0 {
                total = total.wrapping_add((inner[j] as #double) << ones.trailing_zeros());
                ones &= ones - 1;
            }
        }
    };
    quote! {
        (sum: &mut [#ty], offset: usize, outer: &[#ty], inner: &[#ty]) {
            let mut overflow = 0;
            let mut i = 0;
            while i < outer.len() && offset + i < sum.len() {
                let row = sum.split_at_mut(offset + i).1;
                let len = if inner.len() < row.len() { inner.len() } else { row.len() };
                let mut carry = 0;
                let mut j = 0;
                while j < len {
                    let total = (row[j] as #double).wrapping_add(carry as #double);
                    #accumulate
                    (row[j], carry) = (total as #ty, (total >> #bits) as #ty);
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

pub fn negate(width: Width, helpers: &mut Helpers) -> TokenStream {
    let (ty, add_carry) = (word_type(width), helpers.call(Helper::AddCarry(width)));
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

pub fn regroup(from: Width, to: Width) -> TokenStream {
    let (source, limb) = (word_type(from), word_type(to));
    let ratio_log = log2(from).abs_diff(log2(to));
    let (log, last, narrow_log) =
        (count(Bits(ratio_log)), index((1 << ratio_log) - 1), count(Bits(log2(from.min(to)))));
    let body = if from == to {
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
        // Whole limbs are spelt out, which compilers turn into one load each.
        let group = ident("group");
        let parts = (0..1 << ratio_log).map(|position| {
            let at = index(position);
            Expr::Tight(quote!(#group[#at])).cast(from, to).shift_left(from.bits() * position)
        });
        let (joined, ratio) = (Expr::any(parts.collect()), index(1 << ratio_log));
        quote! {
            let (groups, rest) = source.as_chunks::<#ratio>();
            while i < N && i < groups.len() {
                let #group = &groups[i];
                limbs[i] = #joined;
                i += 1;
            }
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
            #body
            limbs
        }
    }
}

pub fn at_most(width: Width, helpers: &mut Helpers) -> TokenStream {
    let (ty, sub_borrow) = (word_type(width), helpers.call(Helper::SubBorrow(width)));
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
