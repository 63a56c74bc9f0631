//! A sequence as statements.

use crate::emit::syntax::{array_constant, ident, index};
use crate::ir::{Call, Callee, Kind, Logic, Sequence, StepName, TurnInputs, Unit};
use crate::units::{Bits, Layout, Width};
use num_bigint::BigInt;
use proc_macro2::{Ident, Literal, TokenStream};
use quote::{format_ident, quote};
use std::collections::{BTreeMap, BTreeSet};

/// Where a sequence is printed.
#[derive(Clone, Copy)]
pub struct Scope<'a> {
    pub unit: Unit,
    /// The layout of a constant.
    pub words: Layout,
    /// The function of each step, and of each sequence when it is called and when it is the turn of a loop.
    pub step: &'a dyn Fn(StepName) -> Ident,
    pub called: &'a dyn Fn(usize) -> Ident,
    pub turn: &'a dyn Fn(usize) -> Ident,
    /// What each of those sequences gives.
    pub gives: &'a [Vec<Kind>],
    /// Where no step is inlined, each variable takes room on the stack, so those that are dead are used again. This
    /// names the type of each residue that may have such a variable.
    pub storage: &'a dyn Fn(&Callee) -> Option<String>,
    pub style: Style,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Style {
    /// A sequence gives one value, and a loop is a call of a function that is shared.
    Root,
    /// A sequence gives its values [`together`], and a loop is a `for`.
    Formula,
}

pub fn variable(value: usize) -> Ident {
    format_ident!("v{value}")
}

pub fn type_of(kind: Kind) -> TokenStream {
    match kind {
        Kind::Residue => quote!(Element),
        Kind::Flags(count) => {
            let count = index(count);
            quote!([u8; #count])
        }
        Kind::Prepared => quote!(Prepared),
    }
}

/// Values or patterns of these `kinds`: in an array if they are all residues, and otherwise in a tuple.
pub fn together(kinds: &[Kind], values: impl IntoIterator<Item = TokenStream>) -> TokenStream {
    let values = values.into_iter();
    if kinds.iter().all(|&kind| kind == Kind::Residue) { quote!([#(#values),*]) } else { quote!((#(#values,)*)) }
}

/// The function of `callee`, if that is one of the templates.
pub fn template(callee: &Callee) -> Option<&'static str> {
    Some(match callee {
        Callee::Power(_) => "pow",
        Callee::Invert => "inverse_or_zero",
        Callee::Truth(_) => "known_flag",
        Callee::Logic(Logic::And) => "and_flags",
        Callee::Logic(Logic::Or) => "or_flags",
        Callee::Logic(Logic::Xor) => "xor_flags",
        Callee::IsZero => "zero_flag",
        Callee::Equal => "equal_flag",
        Callee::Select => "select_by_flag",
        Callee::Join => "join_flags",
        Callee::Step(_) | Callee::Sequence(_) | Callee::Constant(_) | Callee::Loop { .. } => return None,
    })
}

impl Scope<'_> {
    fn constant(&self, constant: &BigInt) -> TokenStream {
        let words = array_constant(constant, self.words);
        quote!(const { import(&#words) })
    }

    fn simd(&self) -> Option<TokenStream> {
        (self.unit != Unit::Scalar).then(|| quote!(simd,))
    }

    /// `arguments` are references.
    fn call(&self, callee: &Callee, arguments: &[TokenStream]) -> TokenStream {
        let function = match *callee {
            Callee::Step(name) => (self.step)(name),
            Callee::Sequence(part) => (self.called)(part),
            Callee::Constant(ref constant) => return self.constant(constant),
            Callee::Loop { ref turn, turns, .. } => return self.shared_loop(turn, turns, arguments),
            _ => ident(template(callee).expect("the others are templates")),
        };
        match callee {
            Callee::Power(exponent) => {
                let count = self.words.count().max(Width::W64.count(Bits::of(exponent)));
                let words = array_constant(exponent, Layout::Limbs(Width::W64, count));
                quote!(#function(#(#arguments,)* &#words, true))
            }
            Callee::Truth(truth) => {
                let bit = index((*truth).into());
                quote!(#function(#bit))
            }
            _ => {
                let simd = self.simd();
                quote!(#function(#simd #(#arguments),*))
            }
        }
    }

    fn shared_loop(&self, turn: &Callee, turns: usize, arguments: &[TokenStream]) -> TokenStream {
        match (turn, arguments) {
            (&Callee::Sequence(turn), [state @ .., flags]) => {
                let (turn, state) = ((self.turn)(turn), state.iter().map(copy));
                quote!(repeat_with_flags(#turn, &[#(#state),*], #flags))
            }
            (&Callee::Step(turn), _) => {
                let (turn, turns) = ((self.step)(turn), index(turns));
                quote!(repeat(#turn, #(#arguments,)* #turns))
            }
            _ => unreachable!("the checker allows no other loop"),
        }
    }

    /// A `for`, whose state is in the variables from `first` on. `arguments` are references, to values of these `kinds`.
    fn for_loop(
        &self,
        (turn, turns, inputs): (usize, usize, &TurnInputs),
        first: usize,
        arguments: &[TokenStream],
        kinds: &[Kind],
    ) -> TokenStream {
        let (gives, TurnInputs { fixed, tables, .. }) = (&self.gives[turn], inputs);
        let (state, (fixed, streams)) = (&arguments[..gives.len()], arguments[gives.len()..].split_at(*fixed));
        let names = Vec::from_iter((first..first + state.len()).map(variable));
        let mut each = Vec::from_iter(names.iter().map(|name| quote!(&#name)).chain(fixed.iter().cloned()));
        let (declared, start) =
            (together(gives, names.iter().map(|name| quote!(mut #name))), together(gives, state.iter().map(copy)));
        let mut statements = quote!(let #declared = #start;);
        for (nth, (stream, kinds)) in
            streams.chunks(turns).zip(kinds[kinds.len() - streams.len()..].chunks(turns)).enumerate()
        {
            // A flag is smaller than its address.
            let (name, is_flag) = (format_ident!("v{first}_stream{nth}"), kinds[0] != Kind::Residue);
            let entries = stream.iter().map(|entry| if is_flag { copy(entry) } else { entry.clone() });
            statements.extend(quote!(let #name = [#(#entries),*];));
            each.push(if is_flag { quote!(&#name[turn]) } else { quote!(#name[turn]) });
        }
        for table in tables {
            let entries = table.iter().map(|entry| self.constant(entry));
            let entry = quote!(&const { &[#(#entries),*] }[turn]);
            each.push(if self.unit == Unit::Scalar { entry } else { quote!(&splat::<Kind, S, _>(simd, #entry)) });
        }
        let (counter, end) = match streams.is_empty() && tables.is_empty() {
            true if i32::try_from(turns).is_err() => (quote!(_), Literal::u64_suffixed(turns as u64)),
            true => (quote!(_), index(turns)),
            false => (quote!(turn), index(turns)),
        };
        let (function, simd, next) =
            ((self.turn)(turn), self.simd(), together(gives, names.iter().map(|name| quote!(#name))));
        quote!(#statements for #counter in 0..#end { #next = #function(#simd #(#each),*); })
    }

    /// The value after which the variable of each is named, which is the first that it holds. The `tail` call has none.
    fn holders(
        &self,
        Sequence { calls, .. }: &Sequence,
        firsts: &[usize],
        last_use: &[Option<usize>],
        tail: Option<usize>,
    ) -> Vec<usize> {
        let (mut holders, mut types) = (Vec::from_iter(0..last_use.len()), vec![None; last_use.len()]);
        let mut dead = BTreeMap::<String, Vec<usize>>::new();
        for (position, Call { callee, arguments, .. }) in
            calls.iter().enumerate().filter(|&(position, _)| Some(position) != tail)
        {
            let (values, ty) = (firsts[position]..firsts[position + 1], (self.storage)(callee));
            if let Some(ty) = ty.as_ref().filter(|_| values.len() == 1) {
                holders[values.start] = dead.get_mut(ty).and_then(Vec::pop).unwrap_or(values.start);
            }
            types[values].fill(ty);
            for &value in BTreeSet::from_iter(arguments.iter().filter(|&&value| last_use[value] == Some(position))) {
                types[value].iter().for_each(|ty| dead.entry(ty.clone()).or_default().push(holders[value]));
            }
        }
        holders
    }

    /// Statements that make every call, and an expression for each result. The parameters are references.
    pub fn statements(
        &self,
        sequence @ Sequence { parameters, calls, results, .. }: &Sequence,
    ) -> (TokenStream, Vec<TokenStream>) {
        let (kinds, mut firsts) = sequence.kinds(self.gives);
        firsts.push(kinds.len());
        let mut last_use = vec![None; kinds.len()];
        for (position, values) in calls.iter().map(|call| &call.arguments).chain([results]).enumerate() {
            values.iter().for_each(|&value| last_use[value] = Some(position));
        }
        // The last call needs no variable if it gives the one result.
        let tail = calls.len().checked_sub(1).filter(|&last| self.style == Style::Root && *results == [firsts[last]]);
        let holders = self.holders(sequence, &firsts, &last_use, tail);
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
            let (values, references) =
                (firsts[position]..firsts[position + 1], Vec::from_iter(arguments.iter().map(reference)));
            if let (Style::Formula, Callee::Loop { turn, turns, inputs }) = (self.style, callee)
                && let Callee::Sequence(turn) = **turn
            {
                let taken = Vec::from_iter(arguments.iter().map(|&value| kinds[value]));
                statements.extend(self.for_loop((turn, *turns, inputs), values.start, &references, &taken));
                continue;
            }
            let (call, holder, bindings) =
                (self.call(callee, &references), variable(holders[values.start]), values.clone().map(binding));
            let gives_several = match callee {
                Callee::Loop { turn, .. } => matches!(**turn, Callee::Sequence(_)),
                _ => self.style == Style::Formula && matches!(callee, Callee::Sequence(_)),
            };
            if gives_several {
                let pattern = together(&kinds[values], bindings);
                statements.extend(quote!(let #pattern = #call;));
            } else if Some(position) == tail {
                results = vec![call];
            } else if holders[values.start] != values.start {
                statements.extend(quote!(#holder = #call;));
            } else {
                statements.extend(quote!(let #(#bindings)* = #call;));
            }
        }
        (statements, results)
    }
}

/// The value behind a `reference` to a variable.
fn copy(reference: &TokenStream) -> TokenStream {
    let name = reference.clone().into_iter().last();
    if reference.clone().into_iter().count() > 1 { quote!(#name) } else { quote!(*#name) }
}
