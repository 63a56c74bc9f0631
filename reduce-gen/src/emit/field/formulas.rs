//! The formulas in a kernel: their steps, and for each formula a function that calls those in turn.

use super::sequences::{Scope, variable};
use super::steps;
use crate::check::Checked;
use crate::emit::assembly::{Body, Dispatch, syntax};
use crate::emit::facts;
use crate::emit::helpers::Helpers;
use crate::emit::syntax::{ident, index};
use crate::ir::assembly::InstructionSet;
use crate::ir::{Arithmetic, Call, Callee, Fused, Step, StepName, Unit};
use crate::spec::field::TypeSpec;
use crate::spec::formula::Formula;
use crate::tokens::mentions;
use crate::units::{Layout, Width};
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};
use std::collections::BTreeSet;

/// A long product that one formula calls more often than this is not inlined.
const MAX_COPIES: usize = 8;
/// In vectors, a formula with more long products than this inlines no step. The compiler's time grows faster than a
/// function's length.
const MAX_VECTOR_PRODUCTS: usize = 2;
/// Results of up to this many limbs in all are taken from the fallback one by one.
const MAX_LIVE_LIMBS: usize = 48;

/// The kernel's function for the formula at `position`, and the constant that says whether it has any use.
pub fn names(position: usize) -> [Ident; 2] {
    [format_ident!("formula{}", position + 1), format_ident!("FUSES{}", position + 1)]
}

fn parameters(formula: &Formula) -> Vec<Ident> {
    (0..formula.parameters.len()).map(variable).collect()
}

/// The instruction sets for which a formula's step has a function of its own.
fn sets_of(name: StepName, arithmetic: &Arithmetic<Checked>) -> impl Iterator<Item = InstructionSet> {
    let step = arithmetic.step(name, Unit::Scalar).filter(|_| matches!(name, StepName::Formula(_)));
    step.into_iter().flat_map(|step| &step.code.assembly).map(|assembly| assembly.block.set)
}

/// Statements that make every call, in the assembly of one `set` where there is some, and then give the results.
fn calls(spec: &TypeSpec, fused: &Fused, arithmetic: &Arithmetic<Checked>, set: Option<InstructionSet>) -> TokenStream {
    let step = |name: StepName| match set.filter(|set| sets_of(name, arithmetic).any(|other| other == *set)) {
        Some(set) => format_ident!("{}_with_{}", name.on(fused.unit), syntax(set).suffix),
        None => ident(&name.on(fused.unit)),
    };
    let words = Layout::Limbs(Width::W64, Width::W64.count(spec.bits()));
    let scope = Scope { unit: fused.unit, words, step: &step, parts: &[], reuses_variables: false };
    let (statements, results) = scope.statements(&fused.sequence);
    quote!(#statements [#(#results),*])
}

pub fn scalar(spec: &TypeSpec, arithmetic: &Arithmetic<Checked>, helpers: &mut Helpers) -> TokenStream {
    let mut items = steps_on(Unit::Scalar, arithmetic, helpers);
    for (position, formula) in spec.formulas.iter().enumerate() {
        let fused = arithmetic.formula(position, Unit::Scalar).expect("the checker has seen every formula");
        let ([name, fuses], parameters, count) = (names(position), parameters(formula), index(formula.results.len()));
        let step = |call: &Call| if let Callee::Step(name) = call.callee { Some(name) } else { None };
        let sets = BTreeSet::from_iter(
            fused.sequence.calls.iter().filter_map(step).flat_map(|name| sets_of(name, arithmetic)),
        );
        let (mut body, mut callees) = (calls(spec, fused, arithmetic, None), TokenStream::new());
        if !sets.is_empty() {
            let in_assembly = |set| {
                let calls = calls(spec, fused, arithmetic, Some(set));
                (set, Body { doc: TokenStream::new(), statements: quote!(unsafe { #calls }) })
            };
            let dispatch = Dispatch {
                stem: &name.to_string(),
                parameters: parameters.iter().map(|name| [quote!(#name), quote!(&Element)]).collect(),
                table: None,
                returned: quote!([Element; #count]),
                results: quote!(results),
                copies: parameters.iter().map(|name| quote!(&{ *#name })).collect(),
                by_limb: by_limb(formula.results.len(), arithmetic.representation.element.numbers[0].layout.count()),
            };
            let portable = Body { doc: TokenStream::new(), statements: body };
            (callees, body) = dispatch.print(portable, sets.into_iter().map(in_assembly).collect());
            body.extend(quote!(results));
        }
        let (beats_body, doc) = (fused.beats_body, doc_of(formula, [fused]));
        items.extend(quote! {
            /// If not, the formula's body runs as it is written.
            pub(crate) const #fuses: bool = #beats_body;
            #doc
            #[inline(always)]
            pub(crate) fn #name(#(#parameters: &Element),*) -> [Element; #count] { #body }
            #callees
        });
    }
    items
}

/// So many `results`, of so many `limbs`.
fn by_limb(results: usize, limbs: usize) -> TokenStream {
    let element = |result| {
        let (result, limbs) = (index(result), (0..limbs).map(index));
        quote!([#(results[#result][#limbs]),*])
    };
    let elements = (0..results).map(element);
    if results * limbs <= MAX_LIVE_LIMBS { quote!([#(#elements),*]) } else { quote!(results) }
}

/// For the proof, it says which node of the formula each call gives, and at which nodes to cut.
fn doc_of<'a>(formula: &Formula, units: impl IntoIterator<Item = &'a Fused>) -> TokenStream {
    let hints = |Fused { unit, sequence, cuts, .. }: &Fused| {
        let prefix = if *unit == Unit::Ifma { "ifma " } else { "" };
        let nodes = sequence.calls.iter().map(|call| call.node.map_or("_".into(), |node| node.to_string()));
        let [nodes, cuts] =
            [facts::list(&format!("{prefix}nodes"), nodes), facts::list(&format!("{prefix}cuts"), cuts)];
        format!("The calls give the body's {nodes}, and the proof has {cuts}.")
    };
    facts::wrapped([format!("The formula `{}`.", formula.name)].into_iter().chain(units.into_iter().map(hints)))
}

/// The vector code of the formulas that take slices. `helpers` are those for vectors.
pub fn in_vectors(spec: &TypeSpec, arithmetic: &Arithmetic<Checked>, helpers: &mut Helpers) -> TokenStream {
    let units = [Unit::Vectors, Unit::Ifma];
    let mut items: TokenStream = units.into_iter().flat_map(|unit| steps_on(unit, arithmetic, helpers)).collect();
    for (position, formula) in spec.formulas.iter().enumerate().filter(|(_, formula)| formula.has_slices) {
        let ([name, fuses], parameters, count) = (names(position), parameters(formula), index(formula.results.len()));
        let forms @ [plain, ifma] = units.map(|unit| arithmetic.formula(position, unit));
        let least = [plain, ifma.or(plain)].map(|form| match form.map(|fused| index(fused.least_lanes)) {
            Some(lanes) => quote!(#lanes),
            None => quote!(usize::MAX),
        });
        let calls = |fused| calls(spec, fused, arithmetic, None);
        let plain = plain.map_or(quote!(let _ = (#(#parameters,)*); ::core::unreachable!()), calls);
        let body = ifma.map(calls).map_or(plain.clone(), |ifma| quote!(if const { S::IFMA } { #ifma } else { #plain }));
        let simd = if mentions(&body, "simd") { quote!(simd) } else { quote!(_) };
        let doc = doc_of(formula, forms.into_iter().flatten());
        items.extend(quote! {
            /// The fewest 64-bit lanes with which the formula beats scalar code, without IFMA and with it.
            pub(crate) const #fuses: [usize; 2] = [#(#least),*];
            #doc
            #[cfg_attr(not(debug_assertions), inline(always))]
            pub(crate) fn #name<S: Simd>(#simd: S, #(#parameters: &Element<S>),*) -> [Element<S>; #count] { #body }
        });
    }
    items
}

fn is_long_product(step: &Step<Checked>) -> bool {
    let limbs: usize = step.result.shape.numbers.iter().map(|number| number.layout.count()).sum();
    limbs > 2 && step.polynomial.keys().any(|factors| factors.len() == 2)
}

fn steps_on(unit: Unit, arithmetic: &Arithmetic<Checked>, helpers: &mut Helpers) -> TokenStream {
    let all = arithmetic.steps.iter().filter(|step| step.unit == unit && matches!(step.name, StepName::Formula(_)));
    let most_calls = |names: &[StepName]| {
        let is_counted = |call: &&Call| matches!(call.callee, Callee::Step(name) if names.contains(&name));
        let formulas = arithmetic.formulas.iter().filter(|fused| fused.unit == unit);
        formulas.map(|fused| fused.sequence.calls.iter().filter(is_counted).count()).max().unwrap_or(0)
    };
    let long_products =
        most_calls(&Vec::from_iter(all.clone().filter(|step| is_long_product(step)).map(|step| step.name)));
    let function = |step: &Step<Checked>| {
        let is_outlined = match unit {
            Unit::Scalar => is_long_product(step) && most_calls(&[step.name]) > MAX_COPIES,
            Unit::Vectors | Unit::Ifma => long_products > MAX_VECTOR_PRODUCTS,
        };
        steps::function(step, &step.name.on(unit), is_outlined, helpers)
    };
    all.flat_map(function).collect()
}
