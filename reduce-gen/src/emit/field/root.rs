//! The sequences of a square root, as functions.

use super::sequences::{Scope, Style, type_of, variable};
use crate::emit::syntax::{ident, index};
use crate::ir::{Call, Callee, Kind, Operation, Sequence, StepName, Unit};
use crate::units::Layout;
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

/// The function of the last sequence.
pub const ROOT: &str = "root_of_square";

pub fn part_name(position: usize) -> Ident {
    format_ident!("root_part{}", position + 1)
}

/// They are the same on every target, and call the type's outlined product.
pub fn functions(parts: &[Sequence], words: Layout) -> TokenStream {
    let step = |name: StepName| {
        ident(&if name == StepName::Operation(Operation::Mul) { "times".into() } else { name.on(Unit::Scalar) })
    };
    let gives = &Sequence::gives_of(parts);
    let storage = |callee: &Callee| {
        let gives_flags =
            *callee == Callee::Join || Call::new(callee.clone(), []).gives(&[], gives)[0] != Kind::Residue;
        (!gives_flags).then(String::new)
    };
    let scope = Scope {
        unit: Unit::Scalar,
        words,
        step: &step,
        called: &part_name,
        turn: &part_name,
        gives,
        storage: &storage,
        style: Style::Root,
    };
    let function = |(position, sequence): (usize, &Sequence)| {
        let (names, (statements, results)) = ((0..sequence.parameters.len()).map(variable), scope.statements(sequence));
        if let [state @ .., flag @ Kind::Flags(_)] = &sequence.parameters[..] {
            let (name, count, flag, last) =
                (part_name(position), index(state.len()), type_of(*flag), variable(state.len()));
            let state = names.take(state.len());
            return quote! {
                #[inline(always)]
                fn #name([#(#state),*]: &[Element; #count], #last: &#flag) -> [Element; #count] { #statements [#(#results),*] }
            };
        }
        let (types, returned) = (sequence.parameters.iter().copied().map(type_of), type_of(sequence.gives[0]));
        let (doc, name) = match position + 1 == parts.len() {
            true => (
                quote!(#[doc = " A root of the square `v0`, by Tonelli and Shanks. `v1` is the root of unity."]),
                ident(ROOT),
            ),
            false => (quote!(#[doc = " The bits of the `e` for which `v0·v1^e` is 1."]), part_name(position)),
        };
        quote!(#doc #[inline(never)] fn #name(#(#names: &#types),*) -> #returned { #statements #(#results)* })
    };
    parts.iter().enumerate().flat_map(function).collect()
}
