//! From proved limb programs to Rust.
//!
//! The user's function keeps its signature, and gets a body that holds one private
//! module for each class of target. A module sees none of the user's names, so
//! nothing can clash, in a macro or in a file. The emitter knows no number theory.

mod conditions;
mod dialect;
pub mod docs;
mod entry;
pub mod field;
mod helpers;
mod in_place;
mod loops;
pub mod names;
mod routine;
mod stages;
mod syntax;
#[cfg(feature = "cli")]
pub mod tests;

use crate::check::Proved;
use crate::plan::Kernel;
use crate::program::Program;
use crate::spec::{Function, Input, Spec};
use crate::target::Target;
use crate::units::Width;
use conditions::cfg;
use helpers::Helpers;
use proc_macro2::TokenStream;
use quote::quote;

/// The code for some classes of target.
pub struct Variant<T> {
    pub targets: Vec<Target>,
    pub code: T,
    pub limb: Width,
}

pub type FunctionVariant = Variant<Proved<Kernel<Program>>>;

pub fn function(function: &Function, spec: &Spec, variants: &[FunctionVariant]) -> TokenStream {
    let Function { attributes, head, .. } = function;
    let inline = (!function.has_attribute("inline")).then(|| quote!(#[inline]));
    let modules = variants.iter().map(|variant| module(spec, variant));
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
    quote! {
        #(#attributes)*
        #inline
        #[allow(clippy::must_use_candidate, clippy::trivially_copy_pass_by_ref, clippy::too_many_lines)]
        #head {
            #(#modules)*
            reduction::run(#argument)
        }
    }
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

fn module(spec: &Spec, variant: &FunctionVariant) -> TokenStream {
    let mut helpers = Helpers::new(&spec.settings(), variant);
    let functions = entry::functions(spec, &variant.code, &mut helpers);
    let helpers = helpers.definitions();
    let doc = docs::module(&spec.settings(), variant.limb);
    let cfg = cfg(&variant.targets);
    quote! {
        #doc
        #cfg
        #[allow(clippy::all, clippy::pedantic, clippy::nursery, clippy::restriction)]
        mod reduction {
            #functions
            #helpers
        }
    }
}
