//! One operation of a type as a function: its name, its parameters and its stages.

use super::operands::{Operand, inlining};
use crate::check::Checked;
use crate::emit::helpers::Helpers;
use crate::emit::stages::Stages;
use crate::emit::syntax::{doc, ident};
use crate::ir::{Operation, Representation};
use proc_macro2::TokenStream;
use quote::quote;

/// What an operation takes or gives.
#[derive(Clone, Copy)]
enum Kind {
    Element,
    Sum,
    Small,
    Words,
}

/// An operation's name, its doc, its parameters and its result.
fn describe(operation: Operation) -> (&'static str, &'static str, &'static [(&'static str, Kind)], Kind) {
    const ONE: &[(&str, Kind)] = &[("a", Kind::Element)];
    const TWO: &[(&str, Kind)] = &[("a", Kind::Element), ("b", Kind::Element)];
    match operation {
        Operation::Mul => ("mul", "`a·b`.", TWO, Kind::Element),
        Operation::Add => ("add", "`a + b`.", TWO, Kind::Element),
        Operation::Sub => ("sub", "`a - b`.", TWO, Kind::Element),
        Operation::Square => ("square", "`a·a`.", ONE, Kind::Element),
        Operation::MulSmall => ("mul_small", "`a·k`.", &[("a", Kind::Element), ("k", Kind::Small)], Kind::Element),
        Operation::SumOfTwo => {
            const FOUR: &[(&str, Kind)] = &[TWO[0], TWO[1], ("c", Kind::Element), ("d", Kind::Element)];
            ("sum_of_two", "`a·b + c·d`.", FOUR, Kind::Element)
        }
        Operation::Accumulate => (
            "accumulate",
            "`s + a·b`, unreduced.",
            &[("a", Kind::Element), ("b", Kind::Element), ("s", Kind::Sum)],
            Kind::Sum,
        ),
        Operation::Settle => ("settle", "A sum of products, as an element.", &[("s", Kind::Sum)], Kind::Element),
        Operation::Import => ("import", "Any number, as an element.", &[("x", Kind::Words)], Kind::Element),
        Operation::Export => ("export", "The value of `a`, below `p`.", ONE, Kind::Words),
        Operation::Normalize => {
            ("normalize", "Words that are the same for equal elements, and zero for zero.", ONE, Kind::Words)
        }
        Operation::ExportOdd => ("export_odd", "The value of `a` modulo the odd part of `p`.", ONE, Kind::Words),
    }
}

fn operand<'a>(name: &str, kind: Kind, representation: &'a Representation, is_vector: bool) -> Operand<'a> {
    let (ty, shape) = match kind {
        Kind::Element if is_vector => (quote!(Element<S>), Some(&representation.element)),
        Kind::Element => (quote!(Element), Some(&representation.element)),
        Kind::Sum => (quote!(Sum), Some(&representation.product)),
        Kind::Small => (quote!(u32), None),
        Kind::Words => (quote!([u64; WORDS]), None),
    };
    Operand { name: name.into(), ty, shape }
}

pub fn name(operation: Operation) -> &'static str {
    describe(operation).0
}

/// The name of an operation, and those of its plan's inputs.
pub fn signature(operation: Operation, representation: &Representation) -> (&'static str, Vec<String>) {
    let (name, _, parameters, _) = describe(operation);
    (
        name,
        parameters
            .iter()
            .flat_map(|&(parameter, kind)| operand(parameter, kind, representation, false).parts())
            .collect(),
    )
}

pub fn function(
    operation: Operation,
    name: &str,
    program: &Checked,
    representation: &Representation,
    helpers: &mut Helpers,
) -> TokenStream {
    let (_, purpose, parameters, result_kind) = describe(operation);
    let (is_vector, [generics, receives, _]) = (helpers.dialect.is_vector(), helpers.dialect.context());
    let (mut declared, mut unpacking) = (Vec::new(), TokenStream::new());
    for &(parameter, kind) in parameters {
        let operand = operand(parameter, kind, representation, is_vector);
        let (binding, ty) = (ident(parameter), &operand.ty);
        declared.push(if matches!(kind, Kind::Small) { quote!(#binding: #ty) } else { quote!(#binding: &#ty) });
        if matches!(kind, Kind::Small | Kind::Words) {
            unpacking.extend(helpers.hide_parameter(parameter));
        }
        unpacking.extend(operand.unpacking());
    }
    let inputs = signature(operation, representation).1;
    let stages = if helpers.is_const { Stages::portable } else { Stages::new };
    let Stages { calls, doc: columns, functions, names } = stages(program, &format!("{name}_"), inputs, None, helpers);
    let result = operand(name, result_kind, representation, is_vector);
    let (ty, outputs) = (&result.ty, helpers.ending(program, result.packing(&program.plan, &names)));
    let is_hot =
        matches!(result_kind, Kind::Element | Kind::Sum) && !matches!(operation, Operation::Import | Operation::Settle);
    let inline = inlining(program, is_hot, helpers);
    let (doc, keyword, name) = (doc([purpose]), helpers.keyword(), ident(name));
    let body = calls.giving(outputs);
    quote! {
        #doc
        #columns
        #inline
        pub(crate) #keyword #name #generics(#receives #(#declared),*) -> #ty { #unpacking #body }
        #functions
    }
}
