//! A kernel's module of vector code, and how its packed values are stored.

use super::formulas;
use super::operations::function;
use super::shapes::limbs;
use crate::check::Checked;
use crate::emit::helpers::Helpers;
use crate::emit::syntax::{ident, index};
use crate::ir::{Arithmetic, NumberId, Operation, Sum, Term, Vectorized};
use crate::spec::field::TypeSpec;
use crate::units::{Layout, Width};
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

/// An operation that has no vector form has a stand-in, and needs more lanes than there are.
pub fn module(spec: &TypeSpec, arithmetic: &Arithmetic<Checked>, helpers: &Helpers) -> TokenStream {
    let representation = &arithmetic.representation;
    let lane = representation.in_lanes().numbers[0].layout;
    let mut helpers = helpers.for_vectors(lane.width());
    let (mut functions, mut least) = (TokenStream::new(), Vec::new());
    let find = |operation, ifma| {
        arithmetic.vectors.iter().find(|vector| (vector.operation, vector.needs_ifma) == (operation, ifma))
    };
    let lanes_for = |vector: Option<&Vectorized<_>>| {
        vector.map_or(quote!(usize::MAX), |vector| index(vector.least_lanes).into_token_stream())
    };
    for (name, operation, ifma) in [
        ("add", Operation::Add, false),
        ("sub", Operation::Sub, false),
        ("mul", Operation::Mul, false),
        ("mul_ifma", Operation::Mul, true),
    ] {
        let vector = find(operation, ifma);
        least.push(lanes_for(vector.or(find(operation, false))));
        functions.extend(match (vector, ident(name)) {
            (Some(vector), _) => function(operation, name, &vector.code, representation, &mut helpers),
            (None, name) if ifma => quote!(pub(crate) use self::mul as #name;),
            (None, name) => quote!(pub(crate) fn #name<S: Simd>(_: S, _: &Element<S>, _: &Element<S>) -> Element<S> { ::core::unreachable!() }),
        });
    }
    functions.extend(formulas::in_vectors(spec, arithmetic, &mut helpers));
    let packed = packed(arithmetic, &mut helpers);

    let is_whole_product = |vector: &Vectorized<Checked>| {
        vector.code.plan.stages[0].sum == Sum::of([Term::whole(NumberId::INPUT, 1).times(NumberId::Input(1))])
    };
    let multiplies_halves =
        find(Operation::Mul, true).is_none() && find(Operation::Mul, false).is_some_and(is_whole_product);
    let (word, count) = limbs(&representation.element);
    let is_short = lane == Layout::Word(Width::W16);
    let kind = if is_short { quote!(Short<#word>) } else { quote!(#word) };
    let lanes = helpers.dialect.ty(Layout::Word(if is_short { Width::W16 } else { lane.width().max(Width::W32) }));
    quote! {
        pub(crate) mod lanes {
            use ::reduce_runtime::simd::*;
            /// The limbs, and the lanes that they take.
            pub(crate) type Kind = #kind;
            pub(crate) type Element<S> = [#lanes; #count];
            /// The fewest 64-bit lanes with which `add`, `sub`, `mul` and `mul_ifma` beat scalar code.
            pub(crate) const LEAST_LANES: [usize; 4] = [#(#least),*];
            pub(crate) const MULTIPLIES_HALVES: bool = #multiplies_halves;
            #functions
            #packed
        }
    }
}

/// The type that a packed value is stored in.
pub fn storage(arithmetic: &Arithmetic<Checked>) -> TokenStream {
    let (word, count) = limbs(&arithmetic.representation.element);
    match arithmetic.packed.as_ref().map(|packed| index(packed.enter.result.shape.numbers.len())) {
        Some(digits) => quote!(::reduce_runtime::simd::Digits<#count, #digits>),
        None => quote!(::reduce_runtime::simd::Rows<#word, #count>),
    }
}

/// That type as `Packed`, with the steps that the runtime needs for one in digits.
fn packed(arithmetic: &Arithmetic<Checked>, helpers: &mut Helpers) -> TokenStream {
    let storage = storage(arithmetic);
    let digits = arithmetic.packed.as_ref().map(|packed| {
        let steps = packed.named().map(|(name, step)| formulas::function(name, step, false, helpers));
        let [(_, limbs), (_, digits)] = [&arithmetic.representation.element, &packed.enter.result.shape].map(limbs);
        let (element, digit_array) = (quote!(Element<S>), quote!([U64s<S>; #digits]));
        quote! {
            #(#steps)*
            impl<T: super::super::Stored, const WHICH: u8> OnDigits<#limbs, #digits> for super::super::Lanewise<T, WHICH> {
                type Converter = super::super::Lanewise<T, { super::super::ADD }>;
                #[inline(always)]
                fn enter<S: Simd>(simd: S, limbs: &#element) -> #digit_array { digits_enter(simd, limbs) }
                #[inline(always)]
                fn leave<S: Simd>(simd: S, digits: &#digit_array) -> #element { digits_leave(simd, digits) }
                #[inline(always)]
                fn digits<S: Simd>(simd: S, a: &#digit_array, b: &#digit_array) -> #digit_array {
                    if const { WHICH == super::super::ADD } {
                        digits_add(simd, a, b)
                    } else if const { WHICH == super::super::SUB } {
                        digits_sub(simd, a, b)
                    } else {
                        digits_mul(simd, a, b)
                    }
                }
            }
        }
    });
    quote!(pub(crate) type Packed = #storage; #digits)
}
