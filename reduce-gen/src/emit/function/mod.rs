//! The code of a `#[reduce]` function.
//!
//! In: the user's function, and its proved programs. Out: the same signature with a body, which holds a module for
//! each class of target. That module's `run` meets the signature, and calls a function for each stage.

mod fixed;
mod in_place;
mod lanes;
mod run;
mod slice;

#[cfg(feature = "source")]
pub use lanes::lane_starts;

use super::assembly;
use super::conditions::{cfg, served};
use super::docs;
use super::helpers::{Detail, Helpers};
use super::request;
use super::syntax::number_type;
use crate::check::Checked;
use crate::check::function::ProvedFunction;
use crate::ir::{Reducer, Variant};
use crate::spec::{Function, Input, Spec};
use proc_macro2::TokenStream;
use quote::quote;
use run::{Run, taking};

pub fn item(function: &Function, proved: &ProvedFunction) -> TokenStream {
    let Function { attributes, head, .. } = function;
    let inline = (!function.has_attribute("inline")).then(|| quote!(#[inline]));
    let body = body(proved, Detail::Whole);
    quote! {
        #(#attributes)*
        #inline
        #[allow(clippy::must_use_candidate, clippy::trivially_copy_pass_by_ref, clippy::too_many_lines)]
        #head { #body }
    }
}

pub fn body(proved: &ProvedFunction, detail: Detail) -> TokenStream {
    let (spec, variants) = (proved.spec(), proved.code());
    let modules: TokenStream = variants.iter().flat_map(|variant| module(spec, variant, detail)).collect();
    let request = request::marked(&request::of_function(spec));
    let (served, refusal) = served(&spec.settings(), &spec.name);
    let name = &spec.argument.name;
    let is_word = match &spec.input {
        Input::Fixed { ty, .. } => ty.layout.is_word(),
        Input::Slice(_) | Input::InPlace { .. } => false,
        Input::Lanes { .. } => true,
    };
    let argument = match (is_word, spec.argument.by_reference) {
        (true, true) => quote!(*#name),
        (false, false) => quote!(&#name),
        _ => quote!(#name),
    };
    let end = matches!(spec.input, Input::InPlace { .. }).then(|| quote!(;));
    let call = quote!(reduction::run(#argument) #end);
    let call = served.map_or(call.clone(), |served| quote!(#served { #call }));
    quote!(#request #modules #call #refusal)
}

/// Stands in for a function that could not be generated, so that its callers raise no errors of their own.
pub fn stub(function: &Function) -> TokenStream {
    let Function { attributes, head, .. } = function;
    quote! {
        #(#attributes)*
        #[allow(warnings, unused)]
        #head { ::core::panic!("this function could not be generated") }
    }
}

fn module(spec: &Spec, variant: &Variant<Reducer<Checked>>, detail: Detail) -> TokenStream {
    let mut helpers = Helpers::new(&spec.settings(), variant, detail);
    let functions = functions(spec, &variant.code, &mut helpers);
    let (detection, helpers) = (assembly::detection(variant.code.parts(), helpers.compiler), helpers.definitions());
    let doc = docs::module(&spec.settings(), variant);
    let cfg = cfg(&variant.targets);
    quote! {
        #doc
        #cfg
        #[allow(clippy::all, clippy::pedantic, clippy::nursery, clippy::restriction)]
        mod reduction {
            #functions
            #helpers
            #detection
        }
    }
}

fn functions(spec: &Spec, reducer: &Reducer<Checked>, helpers: &mut Helpers) -> TokenStream {
    let Run { parameter, body, rest } = match (reducer, &spec.input) {
        (Reducer::Fixed(program), Input::Fixed { ty, range }) => fixed::run(spec, program, *ty, range, helpers),
        (Reducer::Slice { block, step, finish }, Input::Slice(element)) => {
            slice::run(spec, *element, *block, [step, finish], helpers)
        }
        (Reducer::Lanes { swar, plan }, Input::Lanes { word, range, .. }) => {
            lanes::run(plan, *swar, *word, range, helpers)
        }
        (Reducer::InPlace { scalar, vector }, Input::InPlace { range, .. }) => {
            in_place::run(scalar, vector.as_ref(), spec, range, helpers)
        }
        _ => unreachable!("the checker has matched the reducer with the input"),
    };
    let residue = number_type(spec.residue);
    let returned = match spec.quotient.map(number_type) {
        _ if matches!(reducer, Reducer::InPlace { .. }) => TokenStream::new(),
        Some(quotient) => quote!(-> (#quotient, #residue)),
        None => quote!(-> #residue),
    };
    let multiplies =
        if let Reducer::Fixed(program) = reducer { program.multiplies() } else { spec.options.multiplies() };
    let (keyword, inline) = (helpers.keyword(), helpers.entry_attributes(multiplies));
    let doc = if let Reducer::Fixed(program) = reducer { Some(taking("Reduces `x`.", program)) } else { None };
    quote! {
        #doc
        #inline
        pub(super) #keyword run(x: #parameter) #returned { #body }
        #rest
    }
}
