//! A kernel's module of vector code, and how its packed values are stored.

use super::shapes::limbs;
use super::{formulas, steps, transforms};
use crate::check::Checked;
use crate::emit::helpers::Helpers;
use crate::emit::syntax::{ident, index};
use crate::ir::Operation::{Add, Mul, Sub};
use crate::ir::{Arithmetic, NumberId, PackedOperation, Shape, Step, StepName, Sum, Term, Unit};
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
    let find = |operation, unit| arithmetic.step(StepName::Operation(operation), unit);
    for (operation, unit) in [(Add, Unit::Vectors), (Sub, Unit::Vectors), (Mul, Unit::Vectors), (Mul, Unit::Ifma)] {
        let (step, name) = (find(operation, unit), StepName::Operation(operation).on(unit));
        let serving = step.or(find(operation, Unit::Vectors));
        least.push(serving.map_or(quote!(usize::MAX), |step| index(step.least_lanes).into_token_stream()));
        functions.extend(match (step, ident(&name)) {
            (Some(step), _) => steps::function(step, &name, &mut helpers),
            (None, name) if unit == Unit::Ifma => quote!(pub(crate) use self::mul as #name;),
            (None, name) => quote!(pub(crate) fn #name<S: Simd>(_: S, _: &Element<S>, _: &Element<S>) -> Element<S> { ::core::unreachable!() }),
        });
    }
    functions.extend(formulas::in_vectors(spec, arithmetic, &mut helpers));
    functions.extend(transforms::in_vectors(spec, arithmetic, &mut helpers));
    let packed = packed(spec, arithmetic, &mut helpers);
    let runtime = spec.options.runtime_path();

    let is_whole_product = |vector: &Step<Checked>| {
        vector.code.plan.stages[0].sum == Sum::of([Term::whole(NumberId::INPUT, 1).times(NumberId::Input(1))])
    };
    let multiplies_halves = find(Mul, Unit::Ifma).is_none() && find(Mul, Unit::Vectors).is_some_and(is_whole_product);
    let (word, count) = limbs(&representation.element);
    let is_short = representation.has_short_lanes();
    let kind = if is_short { quote!(Short<#word>) } else { quote!(#word) };
    let lanes = helpers.dialect.ty(Layout::Word(if is_short { Width::W16 } else { lane.width().max(Width::W32) }));
    quote! {
        pub(crate) mod lanes {
            use #runtime::simd::*;
            /// The limbs, and the lanes that they take.
            pub(crate) type Kind = #kind;
            pub(crate) type Element<S> = [#lanes; #count];
            /// The fewest 64-bit lanes with which `add`, `sub`, `mul` and `ifma_mul` beat scalar code.
            pub(crate) const LEAST_LANES: [usize; 4] = [#(#least),*];
            pub(crate) const MULTIPLIES_HALVES: bool = #multiplies_halves;
            #functions
            #packed
        }
    }
}

/// The shape of a packed value, if it stays in digits.
fn digits(arithmetic: &Arithmetic<Checked>) -> Option<&Shape> {
    arithmetic.step(StepName::Packed(PackedOperation::Enter), Unit::Ifma).map(|enter| &enter.result.shape)
}

/// The type that a packed value is stored in.
pub fn storage(spec: &TypeSpec, arithmetic: &Arithmetic<Checked>) -> TokenStream {
    let runtime = spec.options.runtime_path();
    let (word, count) = limbs(&arithmetic.representation.element);
    match digits(arithmetic).map(|shape| index(shape.numbers.len())) {
        Some(digits) => quote!(#runtime::simd::Digits<#count, #digits>),
        None => quote!(#runtime::simd::Rows<#word, #count>),
    }
}

/// That type as `Packed`, with the steps that the runtime needs for one in digits.
fn packed(spec: &TypeSpec, arithmetic: &Arithmetic<Checked>, helpers: &mut Helpers) -> TokenStream {
    let storage = storage(spec, arithmetic);
    let digits = digits(arithmetic).map(|shape| {
        let steps = arithmetic.steps.iter().filter(|step| matches!(step.name, StepName::Packed(_)));
        let steps = steps.map(|step| steps::function(step, &step.name.on(step.unit), helpers));
        let [(_, limbs), (_, digits)] = [&arithmetic.representation.element, shape].map(limbs);
        let (element, digit_array) = (quote!(Element<S>), quote!([U64s<S>; #digits]));
        quote! {
            #(#steps)*
            impl<T: super::super::Stored, const WHICH: u8> OnDigits<#limbs, #digits> for super::super::Lanewise<T, WHICH> {
                type Converter = super::super::Lanewise<T, { super::super::ADD }>;
                #[inline(always)]
                fn enter<S: Simd>(simd: S, limbs: &#element) -> #digit_array { ifma_digits_enter(simd, limbs) }
                #[inline(always)]
                fn leave<S: Simd>(simd: S, digits: &#digit_array) -> #element { ifma_digits_leave(simd, digits) }
                #[inline(always)]
                fn digits<S: Simd>(simd: S, a: &#digit_array, b: &#digit_array) -> #digit_array {
                    if const { WHICH == super::super::ADD } {
                        ifma_digits_add(simd, a, b)
                    } else if const { WHICH == super::super::SUB } {
                        ifma_digits_sub(simd, a, b)
                    } else {
                        ifma_digits_mul(simd, a, b)
                    }
                }
            }
        }
    });
    quote!(pub(crate) type Packed = #storage; #digits)
}
