//! Helpers that multiply, with what the processor has.
//!
//! For a product that it lacks, the compiler would call a routine of its own, which stops early on small operands.

use super::{Body, Form, Helper};
use crate::emit::syntax::{count, double_type, halves, hex, ident, joined, ones, word_type};
use crate::units::{Bits, Width};
use proc_macro2::{Ident, TokenStream};
use quote::quote;

pub fn mul_wide(width: Width, body: &mut Body) -> TokenStream {
    let (ty, double, bits) = (word_type(width), double_type(width), count(width.bits()));
    let block = if matches!(body.form, Form::Plain | Form::Isolated) {
        quote! {
            let product = (a as #double).wrapping_mul(b as #double);
            (product as #ty, (product >> #bits) as #ty)
        }
    } else {
        let mul_add = body.call(Helper::MulAdd(width));
        quote!(#mul_add(a, b, 0, 0))
    };
    quote!((a: #ty, b: #ty) -> (#ty, #ty) { #block })
}

pub fn mul_into(width: Width, body: &mut Body) -> TokenStream {
    let (ty, mul_wide, add_carry) =
        (word_type(width), body.call(Helper::MulWide(width)), body.call(Helper::AddCarry(width)));
    quote! {
        (a: #ty, b: #ty, first: #ty, second: #ty, third: #ty) -> (#ty, #ty, #ty) {
            let (low, high) = #mul_wide(a, b);
            let (first, carry) = #add_carry(low, first, 0);
            let (second, carry) = #add_carry(high, second, carry);
            (first, second, #add_carry(third, 0, carry).0)
        }
    }
}

fn with_addends(width: Width, block: TokenStream) -> TokenStream {
    let ty = word_type(width);
    quote!((a: #ty, b: #ty, c: #ty, d: #ty) -> (#ty, #ty) { #block })
}

/// `statements` leave `a·b` in `product`.
fn adding_to(width: Width, statements: TokenStream) -> TokenStream {
    let (ty, double, bits) = (word_type(width), double_type(width), count(width.bits()));
    quote! {
        #statements
        let total = product.wrapping_add(c as #double).wrapping_add(d as #double);
        (total as #ty, (total >> #bits) as #ty)
    }
}

/// Statements that leave `a·b + c + d` in the halves `r0` to `r3`, from the halves of each. `part` gives the two
/// halves of one product plus two halves, so that nothing has a carry.
fn four_products(part: &Ident) -> TokenStream {
    quote! {
        let (r0, carry) = #part(a0, b0, c0, d0);
        let (middle, upper) = #part(a1, b0, carry, c1);
        let (r1, carry) = #part(a0, b1, middle, d1);
        let (r2, r3) = #part(a1, b1, upper, carry);
    }
}

fn by_halves(width: Width, helper: fn(Width) -> Helper, body: &mut Body) -> TokenStream {
    let (split, products) = (halves(&["a", "b", "c", "d"], width), four_products(&body.call(helper(width.half()))));
    let (low, high) = (joined(["r0", "r1"], width), joined(["r2", "r3"], width));
    quote!(#split #products (#low, #high))
}

/// The same, where a product of halves is one instruction on whole words, so that the halves stay in those.
fn by_quarters(width: Width) -> TokenStream {
    let (ty, bits, mask) = (word_type(width), count(width.half().bits()), hex(ones(width.half().bits())));
    let products = four_products(&ident("part"));
    quote! {
        #[inline(always)]
        const fn split(word: #ty) -> (#ty, #ty) {
            (word & #mask, word >> #bits)
        }
        #[inline(always)]
        const fn part(a: #ty, b: #ty, c: #ty, d: #ty) -> (#ty, #ty) {
            split(a.wrapping_mul(b).wrapping_add(c).wrapping_add(d))
        }
        let ((a0, a1), (b0, b1), (c0, c1), (d0, d1)) = (split(a), split(b), split(c), split(d));
        #products
        (r0 | r1 << #bits, r2 | r3 << #bits)
    }
}

/// The block of `mul_add`, where the processor has the product.
pub fn multiply_and_add(width: Width) -> TokenStream {
    let double = double_type(width);
    adding_to(width, quote!(let product = (a as #double).wrapping_mul(b as #double);))
}

pub fn mul_add(width: Width, body: &mut Body) -> TokenStream {
    let (ty, double) = (word_type(width), double_type(width));
    let (bits, top) = (count(width.bits()), count(width.bits() - Bits::ONE));
    let block = match body.form {
        Form::Halves => by_halves(width, Helper::MulAdd, body),
        Form::Quarters => by_quarters(width),
        // The unknown zero hides that the mask has only two values.
        Form::Shifts => adding_to(width, {
            let hidden = body.barrier(quote!((0, b)));
            quote! {
                let (zero, b): (#ty, _) = #hidden;
                let (mut product, mut rest, mut step): (#double, _, u8) = (0, b, 0);
                while step < #bits {
                    let mask = (rest >> #top).wrapping_neg() ^ zero;
                    product = (product << 1).wrapping_add((a & mask) as #double);
                    (rest, step) = (rest << 1, step + 1);
                }
            }
        }),
        _ => multiply_and_add(width),
    };
    with_addends(width, block)
}

pub fn scale_add(width: Width, body: &mut Body) -> TokenStream {
    let double = double_type(width);
    let block = match body.form {
        Form::Halves => by_halves(width, Helper::ScaleAdd, body),
        // The branches depend only on the constant. If the compiler knew that, it would find the product.
        Form::Shifts => adding_to(width, {
            let hidden = body.barrier(quote!(b));
            quote! {
                let (mut product, mut row, mut rest): (#double, _, _) = (0, a as #double, #hidden);
                while rest != 0 {
                    if rest & 1 != 0 {
                        product = product.wrapping_add(row);
                    }
                    (row, rest) = (row << 1, rest >> 1);
                }
            }
        }),
        _ => {
            let mul_add = body.call(Helper::MulAdd(width));
            quote!(#mul_add(a, b, c, d))
        }
    };
    with_addends(width, block)
}

/// If the operands are `narrow`, their high halves are zero.
pub fn mul_low(width: Width, narrow: bool, body: &mut Body) -> TokenStream {
    let ty = word_type(width);
    let block = match body.form {
        Form::Halves => {
            let (half, mul_wide) = (word_type(width.half()), body.call(Helper::MulWide(width.half())));
            let crossed = (!narrow).then(|| {
                let (mul_low, bits) = (body.call(Helper::MulLow(width.half())), count(width.half().bits()));
                quote! {
                    let high = high.wrapping_add(#mul_low((a >> #bits) as #half, b as #half));
                    let high = high.wrapping_add(#mul_low(a as #half, (b >> #bits) as #half));
                }
            });
            let word = joined(["low", "high"], width);
            quote!(let (low, high) = #mul_wide(a as #half, b as #half); #crossed #word)
        }
        Form::Shifts => {
            let mul_wide = body.call(Helper::MulWide(width));
            quote!(#mul_wide(a, b).0)
        }
        _ => quote!(a.wrapping_mul(b)),
    };
    quote!((a: #ty, b: #ty) -> #ty { #block })
}
