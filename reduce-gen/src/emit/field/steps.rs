//! One step as a function: its signature, its doc and its stages.

use super::operands::{Operand, inlining};
use super::shapes::type_in;
use crate::check::Checked;
use crate::emit::assembly::{safety, syntax};
use crate::emit::dialect::Dialect;
use crate::emit::facts;
use crate::emit::helpers::{Detail, Helpers};
use crate::emit::stages::Stages;
use crate::emit::syntax::ident;
use crate::ir::{Assembly, Holding, Operation, Step, StepName};
use proc_macro2::TokenStream;
use quote::{format_ident, quote};

/// How the type is written of what an operation takes or gives.
#[derive(Clone, Copy)]
enum Alias {
    Element,
    Sum,
    Small,
    Words,
}

/// An operation's doc, its parameters and its result.
fn describe(operation: Operation) -> (&'static str, &'static [(&'static str, Alias)], Alias) {
    const ONE: &[(&str, Alias)] = &[("a", Alias::Element)];
    const TWO: &[(&str, Alias)] = &[("a", Alias::Element), ("b", Alias::Element)];
    match operation {
        Operation::Mul => ("`a·b`.", TWO, Alias::Element),
        Operation::Add => ("`a + b`.", TWO, Alias::Element),
        Operation::Sub => ("`a - b`.", TWO, Alias::Element),
        Operation::Square => ("`a·a`.", ONE, Alias::Element),
        Operation::MulSmall => ("`a·k`.", &[("a", Alias::Element), ("k", Alias::Small)], Alias::Element),
        Operation::SumOfTwo => {
            const FOUR: &[(&str, Alias)] = &[TWO[0], TWO[1], ("c", Alias::Element), ("d", Alias::Element)];
            ("`a·b + c·d`.", FOUR, Alias::Element)
        }
        Operation::Accumulate => {
            ("`s + a·b`, unreduced.", &[("a", Alias::Element), ("b", Alias::Element), ("s", Alias::Sum)], Alias::Sum)
        }
        Operation::Settle => ("A sum of products, as an element.", &[("s", Alias::Sum)], Alias::Element),
        Operation::Import => ("Any number, as an element.", &[("x", Alias::Words)], Alias::Element),
        Operation::Export => ("The value of `a`, below `p`.", ONE, Alias::Words),
        Operation::Normalize => ("Words that are the same for equal elements, and zero for zero.", ONE, Alias::Words),
        Operation::ExportOdd => ("The value of `a` modulo the odd part of `p`.", ONE, Alias::Words),
    }
}

/// The operands of `step`, and its result. Those of an operation have short names, and aliases for their types.
fn operands<P>(step: &Step<P>, dialect: Dialect) -> (Vec<Operand<'_>>, Operand<'_>) {
    fn spelt<'a>(name: String, holding: &'a Holding, alias: Option<Alias>, dialect: Dialect) -> Operand<'a> {
        let (ty, shape) = match alias {
            None => (type_in(dialect, &holding.shape), Some(&holding.shape)),
            Some(Alias::Element) if dialect.is_vector() => (quote!(Element<S>), Some(&holding.shape)),
            Some(Alias::Element) => (quote!(Element), Some(&holding.shape)),
            Some(Alias::Sum) => (quote!(Sum), Some(&holding.shape)),
            Some(Alias::Small) => (quote!(u32), None),
            Some(Alias::Words) => (quote!([u64; WORDS]), None),
        };
        Operand { name, ty, shape }
    }
    let described = if let StepName::Operation(operation) = step.name { Some(describe(operation)) } else { None };
    let operand = |(nth, holding): (usize, _)| match described.map(|(_, parameters, _)| parameters[nth]) {
        Some((name, alias)) => spelt(name.into(), holding, Some(alias), dialect),
        None => spelt(format!("x{nth}"), holding, None, dialect),
    };
    let result = spelt("y".into(), &step.result, described.map(|(.., alias)| alias), dialect);
    (step.operands.iter().enumerate().map(operand).collect(), result)
}

/// The names of the inputs of its plan.
pub fn inputs<P>(step: &Step<P>) -> Vec<String> {
    match step.name {
        StepName::ByPrepared => {
            ["a".into()].into_iter().chain((1..step.operands.len()).map(|nth| format!("row{}", nth - 1))).collect()
        }
        _ => operands(step, Dialect::Scalar).0.iter().flat_map(Operand::parts).collect(),
    }
}

/// What its parameters are called.
pub fn operand_names<P>(step: &Step<P>) -> Vec<String> {
    operands(step, Dialect::Scalar).0.into_iter().map(|operand| operand.name).collect()
}

/// The paragraphs of its doc. The signature of any step but an operation is there, where `verify` finds it.
pub fn purpose<P>(step: &Step<P>) -> Vec<String> {
    if let StepName::Operation(operation) = step.name {
        return vec![describe(operation).0.into()];
    }
    let (operands, result) = operands(step, Dialect::Scalar);
    let formula = facts::polynomial(&step.polynomial, |nth| operands[nth].name.clone(), facts::EXACT);
    let held = operands.iter().zip(&step.operands).chain([(&result, &step.result)]);
    let held = held.map(|(operand, holding)| format!("- {}.", operand.facts(holding.scale)));
    [format!("Gives `y ≡ {formula}`."), String::new()].into_iter().chain(held).collect()
}

/// An operation or a butterfly's step chooses between its assembly and its portable code. Any other step has a function for
/// each, so that a formula chooses only once.
pub fn function(step: &Step<Checked>, name: &str, helpers: &mut Helpers) -> TokenStream {
    let (&Step { ref code, is_outlined, .. }, dialect) = (step, helpers.dialect);
    let ((operands, result), [generics, receives, _]) = (operands(step, dialect), dialect.context());
    let (mut declared, mut destructuring) = (Vec::new(), TokenStream::new());
    for (operand @ Operand { name, ty, shape }, holding) in operands.iter().zip(&step.operands) {
        let (binding, is_word) = (ident(name), shape.is_none() && holding.shape.numbers[0].layout.is_word());
        declared.push(if is_word { quote!(#binding: #ty) } else { quote!(#binding: &#ty) });
        destructuring.extend(shape.is_none().then(|| helpers.hide_parameter(name)).flatten());
        destructuring.extend(operand.destructuring());
    }
    let (returned, prefix) = (&result.ty, format!("{name}_"));
    let signature = quote!(#generics(#receives #(#declared),*) -> #returned);
    let (inputs, is_operation) =
        (Vec::from_iter(operands.iter().flat_map(Operand::parts)), matches!(step.name, StepName::Operation(_)));
    let never = (is_outlined && !dialect.is_vector()).then(|| quote!(#[inline(never)]));

    let is_apart = !is_operation && !matches!(step.name, StepName::Butterfly(_)) && !helpers.is_const;
    let in_assembly = |assembly @ Assembly { plan, block, .. }: &Assembly| {
        let Stages { calls, doc, functions, names } = Stages::in_assembly(assembly, &prefix, inputs.clone(), helpers);
        let (function, safety) = (format_ident!("{name}_with_{}", syntax(block.set).suffix), safety(block.set));
        let body = calls.giving(result.assembled(plan, &names));
        let inline = match syntax(block.set).is_inlined && !is_outlined {
            true => quote!(#[cfg_attr(not(debug_assertions), inline(always))]),
            false => quote!(#[inline(never)]),
        };
        quote!(#safety #doc #inline unsafe fn #function #signature { #functions #destructuring #body })
    };
    let in_assembly: TokenStream = code.assembly.iter().filter(|_| is_apart).flat_map(in_assembly).collect();

    let stages = if is_apart || helpers.is_const { Stages::portable } else { Stages::new };
    let Stages { calls, doc: columns, functions, names } = stages(code, &prefix, inputs, None, helpers);
    let body = calls.giving(helpers.ending(code, result.assembled(&code.plan, &names)));
    let body = match is_outlined && dialect.is_vector() && helpers.detail == Detail::Whole {
        true => quote!(simd.outlined(#[inline(always)] || -> _ { #destructuring #body })),
        false => quote!(#destructuring #body),
    };
    let is_hot =
        result.shape.is_some() && !matches!(step.name, StepName::Operation(Operation::Import | Operation::Settle));
    let (doc, inline) = (facts::wrapped(purpose(step)), never.unwrap_or_else(|| inlining(code, is_hot, helpers)));
    let (visibility, keyword, name) = (is_operation.then(|| quote!(pub(crate))), helpers.keyword(), ident(name));
    quote! {
        #doc
        #columns
        #inline
        #visibility #keyword #name #signature { #body }
        #functions
        #in_assembly
    }
}
