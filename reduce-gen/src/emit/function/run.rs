//! What every kind of input is printed with.

use crate::check::Checked;
use crate::emit::facts;
use crate::emit::helpers::Helpers;
use crate::emit::stages::Stages;
use crate::emit::syntax::{borrow, ident};
use crate::ir::Swar;
use crate::notation;
use crate::units::Range;
use proc_macro2::TokenStream;
use quote::quote;

/// The function `run` of a module.
pub struct Run {
    /// The type of its parameter, `x`.
    pub parameter: TokenStream,
    pub body: TokenStream,
    /// The items that it calls.
    pub rest: TokenStream,
}

/// A whole reduction as the function `name`, followed by its stages, whose names start with `prefix`.
pub fn reduction(
    [name, prefix, purpose]: [&str; 3],
    program: &Checked,
    swar: Option<Swar>,
    helpers: &mut Helpers,
) -> TokenStream {
    let Stages { calls, functions, names, .. } = Stages::new(program, prefix, vec!["x".into()], swar, helpers);
    let (input, result) = (program.plan.inputs[0].layout, program.plan.outputs[0]);
    let (borrow, input) = (borrow(input), helpers.dialect.ty(input));
    let (output, result) = (helpers.dialect.ty(program.plan.number(result).layout), names.ident(result));
    let (doc, keyword, name) = (taking(purpose, program), helpers.keyword(), ident(name));
    let body = calls.giving(result);
    let [generics, receives, _] = helpers.dialect.context();
    quote! {
        #doc
        #[inline(always)]
        #keyword #name #generics(#receives x: #borrow #input) -> #output { #body }
        #functions
    }
}

/// The doc of a function with this `purpose`, whose `x` is the input of `program`.
pub fn taking(purpose: &str, program: &Checked) -> TokenStream {
    facts::wrapped([format!("{purpose} It takes {}.", facts::bound("x", &program.plan.inputs[0].range))])
}

pub fn assert_promise(holds: TokenStream, range: &Range) -> TokenStream {
    let message = format!("the input is above its promised maximum, {}", notation::number(&range.max));
    quote!(::core::debug_assert!(#holds, #message);)
}
