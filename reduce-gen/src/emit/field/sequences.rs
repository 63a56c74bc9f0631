//! A sequence as statements, and the sequences of a square root as functions.

use crate::emit::syntax::{array_constant, ident, index};
use crate::ir::{Call, Callee, Kind, Operation, Sequence, StepName, Unit};
use crate::units::Layout;
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};
use std::collections::BTreeSet;

/// The function of the last sequence of a square root.
pub const ROOT: &str = "root_of_square";

/// Where a sequence is printed.
#[derive(Clone, Copy)]
pub struct Scope<'a> {
    pub unit: Unit,
    /// The layout of a constant.
    pub words: Layout,
    /// The function of each step.
    pub step: &'a dyn Fn(StepName) -> Ident,
    /// The sequences that it may call.
    pub parts: &'a [Sequence],
    /// Where no step is inlined, each variable takes room on the stack, so those that are dead are used again.
    pub reuses_variables: bool,
}

pub fn part_name(position: usize) -> Ident {
    format_ident!("root_part{}", position + 1)
}

pub fn variable(value: usize) -> Ident {
    format_ident!("v{value}")
}

impl Scope<'_> {
    fn function(&self, callee: &Callee) -> Ident {
        match *callee {
            Callee::Step(name) => (self.step)(name),
            Callee::Sequence(part) => part_name(part),
            Callee::Constant(_) => ident("import"),
            Callee::Power(_) => ident("pow"),
            Callee::Equal => ident("equal_flag"),
            Callee::Select => ident("select_by_flag"),
            Callee::Join => ident("join_flags"),
            Callee::Loop { ref turn, .. } if matches!(**turn, Callee::Step(_)) => ident("repeat"),
            Callee::Loop { .. } => ident("repeat_with_flags"),
        }
    }

    /// `arguments` are references.
    fn call(&self, callee: &Callee, arguments: &[TokenStream]) -> TokenStream {
        let (function, simd) = (self.function(callee), (self.unit != Unit::Scalar).then(|| quote!(simd,)));
        match (callee, arguments) {
            (Callee::Constant(constant), _) => {
                let words = array_constant(constant, self.words);
                quote!(const { #function(&#words) })
            }
            (Callee::Power(exponent), _) => {
                let words = array_constant(exponent, self.words);
                quote!(#function(#(#arguments,)* &#words, true))
            }
            (Callee::Loop { turn, turns }, _) if matches!(**turn, Callee::Step(_)) => {
                let (turn, turns) = (self.function(turn), index(*turns));
                quote!(#function(#turn, #(#arguments,)* #turns))
            }
            (Callee::Loop { turn, .. }, [state @ .., flags]) => {
                let (turn, state) = (self.function(turn), state.iter().map(copy));
                quote!(#function(#turn, &[#(#state),*], #flags))
            }
            _ => quote!(#function(#simd #(#arguments),*)),
        }
    }

    /// Statements that make every call, and an expression for each result. The parameters are references.
    pub fn statements(
        &self,
        sequence @ Sequence { parameters, calls, results, .. }: &Sequence,
    ) -> (TokenStream, Vec<TokenStream>) {
        let (kinds, mut firsts) = sequence.kinds(self.parts);
        firsts.push(kinds.len());
        let mut last_use = vec![None; kinds.len()];
        calls
            .iter()
            .enumerate()
            .for_each(|(position, call)| call.arguments.iter().for_each(|&value| last_use[value] = Some(position)));
        results.iter().for_each(|&value| last_use[value] = Some(calls.len()));

        // The variable of each value is named after the first value that it holds.
        let (mut holders, mut dead) = (Vec::from_iter(0..kinds.len()), Vec::new());
        // The last call needs no variable if it gives the one result.
        let tail = calls.len().checked_sub(1).filter(|&last| self.reuses_variables && *results == [firsts[last]]);
        let is_reusing = |position| self.reuses_variables && Some(position) != tail;
        for (position, Call { arguments, .. }) in calls.iter().enumerate().filter(|&(position, _)| is_reusing(position))
        {
            let is_local = |value: usize| value >= parameters.len() && kinds[value] == Kind::Residue;
            if firsts[position + 1] == firsts[position] + 1 && is_local(firsts[position]) {
                holders[firsts[position]] = dead.pop().unwrap_or(firsts[position]);
            }
            let ended = BTreeSet::from_iter(
                arguments.iter().filter(|&&value| is_local(value) && last_use[value] == Some(position)),
            );
            dead.extend(ended.into_iter().map(|&value| holders[value]));
        }
        let mutable =
            BTreeSet::from_iter((0..kinds.len()).filter(|&value| holders[value] != value).map(|value| holders[value]));
        let reference = |&value: &usize| {
            let (borrow, name) = ((value >= parameters.len()).then(|| quote!(&)), variable(holders[value]));
            quote!(#borrow #name)
        };
        let binding = |value: usize| {
            let (mutable, name) = (mutable.contains(&value).then(|| quote!(mut)), variable(value));
            if last_use[value].is_some() { quote!(#mutable #name) } else { quote!(_) }
        };

        let unread = (0..parameters.len()).filter(|&value| last_use[value].is_none()).map(variable);
        let mut statements = quote!(#(let _ = #unread;)*);
        let mut results = Vec::from_iter(results.iter().map(|result| copy(&reference(result))));
        for (position, Call { callee, arguments, .. }) in calls.iter().enumerate() {
            let call = self.call(callee, &Vec::from_iter(arguments.iter().map(reference)));
            let (first, bindings) = (firsts[position], (firsts[position]..firsts[position + 1]).map(binding));
            let holder = variable(holders[first]);
            statements.extend(match callee {
                Callee::Loop { turn, .. } if matches!(**turn, Callee::Sequence(_)) => {
                    quote!(let [#(#bindings),*] = #call;)
                }
                _ if Some(position) == tail => {
                    results = vec![call];
                    continue;
                }
                _ if holders[first] != first => quote!(#holder = #call;),
                _ => quote!(let #(#bindings)* = #call;),
            });
        }
        (statements, results)
    }
}

/// The value behind a `reference` to a variable.
fn copy(reference: &TokenStream) -> TokenStream {
    let name = reference.clone().into_iter().last();
    if reference.clone().into_iter().count() > 1 { quote!(#name) } else { quote!(*#name) }
}

/// The sequences of a square root. They are the same on every target, and call the type's outlined product.
pub fn square_root(parts: &[Sequence], words: Layout) -> TokenStream {
    let step = |name: StepName| {
        ident(&if name == StepName::Operation(Operation::Mul) { "times".into() } else { name.on(Unit::Scalar) })
    };
    let scope = Scope { unit: Unit::Scalar, words, step: &step, parts, reuses_variables: true };
    let ty = |kind: &Kind| match *kind {
        Kind::Residue => quote!(Element),
        Kind::Flags(count) => {
            let count = index(count);
            quote!([u8; #count])
        }
    };
    let function = |(position, sequence): (usize, &Sequence)| {
        let (names, (statements, results)) = ((0..sequence.parameters.len()).map(variable), scope.statements(sequence));
        if let [state @ .., flag @ Kind::Flags(_)] = &sequence.parameters[..] {
            let (name, count, flag, last) = (part_name(position), index(state.len()), ty(flag), variable(state.len()));
            let state = names.take(state.len());
            return quote! {
                #[inline(always)]
                fn #name([#(#state),*]: &[Element; #count], #last: &#flag) -> [Element; #count] { #statements [#(#results),*] }
            };
        }
        let (types, returned) = (sequence.parameters.iter().map(ty), ty(&sequence.gives[0]));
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
