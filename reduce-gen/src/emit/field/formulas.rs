//! The formulas in a kernel: their steps, and for each part a function that calls those in turn.

use super::sequences::{Scope, Style, template, together, type_of, variable};
use super::shapes::shape_type;
use super::steps;
use crate::check::Checked;
use crate::emit::assembly::{Body, Dispatch, syntax};
use crate::emit::facts;
use crate::emit::helpers::Helpers;
use crate::emit::syntax::{ident, index};
use crate::ir::assembly::InstructionSet;
use crate::ir::{Arithmetic, Callee, Fused, Kind, StepName, Unit};
use crate::spec::field::TypeSpec;
use crate::spec::formula::{Formula, PartId};
use crate::tokens::mentions;
use crate::units::{Layout, Width};
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};
use std::collections::BTreeSet;

/// A sequence with more calls than this uses its variables again.
const MAX_VARIABLES: usize = 400;
/// A callee of short elements is inlined up to this many calls.
const SHORT_CALLEE: usize = 32;
/// Results of up to this many limbs in all are taken from the fallback one by one.
const MAX_LIVE_LIMBS: usize = 48;

/// The kernel's function for `part`, and the constant that says whether it has any use.
pub fn names(part: PartId) -> [Ident; 2] {
    [format_ident!("formula{}", part.0 + 1), format_ident!("FUSES{}", part.0 + 1)]
}

/// That function, where another sequence calls it.
pub fn callee_name(part: usize) -> Ident {
    format_ident!("{}_as_callee", names(PartId(part))[0])
}

/// The same for a turn of a loop, in the assembly of one `set` if it has any.
pub fn turn_name(part: usize, set: Option<InstructionSet>, has_assembly: bool) -> Ident {
    let [name, _] = names(PartId(part));
    match set {
        _ if !has_assembly => name,
        Some(set) => format_ident!("{name}_with_{}", syntax(set).suffix),
        None => format_ident!("{name}_portable"),
    }
}

struct Printer<'a> {
    spec: &'a TypeSpec,
    arithmetic: &'a Arithmetic<Checked>,
    /// For each part: what it gives, and the instruction sets for which it has a function of its own.
    gives: Vec<Vec<Kind>>,
    sets: Vec<BTreeSet<InstructionSet>>,
}

impl<'a> Printer<'a> {
    fn new(spec: &'a TypeSpec, arithmetic: &'a Arithmetic<Checked>) -> Self {
        let mut this = Self { spec, arithmetic, gives: Vec::new(), sets: Vec::new() };
        for part in 0..spec.formulas.parts.len() {
            let sequence = &this.scalar(part).sequence;
            let sets = |callee: &Callee| match callee {
                Callee::Step(name) => this.sets_of(*name).collect(),
                Callee::Loop { turn, .. } if let Callee::Sequence(turn) = **turn => this.sets[turn].clone(),
                _ => BTreeSet::new(),
            };
            this.sets.push(sequence.calls.iter().flat_map(|call| sets(&call.callee)).collect());
            this.gives.push(sequence.gives.clone());
        }
        this
    }

    fn scalar(&self, part: usize) -> &'a Fused {
        self.arithmetic.formula(part, Unit::Scalar).expect("the checker has seen every part")
    }

    /// The instruction sets for which a formula's step has a function of its own.
    fn sets_of(&self, name: StepName) -> impl Iterator<Item = InstructionSet> {
        let step = self.arithmetic.step(name, Unit::Scalar).filter(|_| matches!(name, StepName::Formula(_)));
        step.into_iter().flat_map(|step| &step.code.assembly).map(|assembly| assembly.block.set)
    }

    /// Statements that make every call, in the assembly of one `set` where there is some, and then give the results.
    fn calls(&self, Fused { unit, sequence, .. }: &Fused, set: Option<InstructionSet>) -> TokenStream {
        let step = |name: StepName| match set.filter(|set| self.sets_of(name).any(|other| other == *set)) {
            Some(set) => format_ident!("{}_with_{}", name.on(*unit), syntax(set).suffix),
            None => ident(&name.on(*unit)),
        };
        let turn = |part: usize| {
            let sets = &self.sets[part];
            turn_name(part, set.filter(|set| sets.contains(set)), *unit == Unit::Scalar && !sets.is_empty())
        };
        let storage = |callee: &Callee| match callee {
            &Callee::Step(name) if sequence.calls.len() > MAX_VARIABLES => {
                self.arithmetic.step(name, *unit).map(|step| shape_type(&step.result.shape).to_string())
            }
            _ => None,
        };
        let words = Layout::Limbs(Width::W64, Width::W64.count(self.spec.bits()));
        let scope = Scope {
            unit: *unit,
            words,
            step: &step,
            called: &callee_name,
            turn: &turn,
            gives: &self.gives,
            storage: &storage,
            style: Style::Formula,
        };
        let (statements, results) = scope.statements(sequence);
        let results = together(&sequence.gives, results);
        quote!(#statements #results)
    }

    fn function(&self, fused @ Fused { part, sequence, beats_body, .. }: &Fused, is_called: bool) -> TokenStream {
        let ([name, fuses], arguments) =
            (names(PartId(*part)), Vec::from_iter((0..sequence.parameters.len()).map(variable)));
        let types = Vec::from_iter(sequence.parameters.iter().copied().map(type_of));
        let (count, limbs) =
            (index(sequence.gives.len()), self.arithmetic.representation.element.numbers[0].layout.count());
        let has_flags = sequence.gives.iter().any(|&kind| kind != Kind::Residue);
        let returned = if has_flags {
            together(&sequence.gives, sequence.gives.iter().copied().map(type_of))
        } else {
            quote!([Element; #count])
        };
        let (mut body, mut others) = (self.calls(fused, None), TokenStream::new());
        if !self.sets[*part].is_empty() {
            let in_assembly = |&set| {
                let calls = self.calls(fused, Some(set));
                (set, Body { doc: TokenStream::new(), statements: quote!(unsafe { #calls }) })
            };
            let dispatch = Dispatch {
                stem: &name.to_string(),
                parameters: arguments.iter().zip(&types).map(|(name, ty)| [quote!(#name), quote!(&#ty)]).collect(),
                table: None,
                returned: returned.clone(),
                results: quote!(results),
                copies: arguments.iter().map(|name| quote!(&{ *#name })).collect(),
                by_limb: if has_flags { quote!(results) } else { by_limb(sequence.gives.len(), limbs) },
            };
            let portable = Body { doc: TokenStream::new(), statements: body };
            (others, body) = dispatch.print(portable, self.sets[*part].iter().map(in_assembly).collect());
            body.extend(quote!(results));
        }
        let signature = quote!((#(#arguments: &#types),*) -> #returned);
        if is_called {
            let is_short = sequence.calls.len() <= SHORT_CALLEE && self.arithmetic.representation.element.limbs() <= 2;
            let (callee, inline) =
                (callee_name(*part), if is_short { quote!(#[inline]) } else { quote!(#[inline(never)]) });
            others.extend(quote!(#inline fn #callee #signature { #name(#(#arguments),*) }));
        }
        let is_entered = |formula: &Formula| formula.entries().any(|entry| entry.part.0 == *part);
        others.extend(
            (!self.spec.formulas.functions.iter().any(is_entered)).then(|| quote!(const _: () = _ = (#fuses, #name);)),
        );
        let doc = self.doc([fused]);
        quote! {
            /// If not, the formula's body runs as it is written.
            pub(crate) const #fuses: bool = #beats_body;
            #doc
            #[inline(always)]
            pub(crate) fn #name #signature { #body }
            #others
        }
    }

    /// For the proof, it says which calls are merged, which node of the graph each call gives, and at which nodes to cut.
    fn doc<'f>(&self, units: impl IntoIterator<Item = &'f Fused>) -> TokenStream {
        let hints = |Fused { part, unit, sequence, merged, cuts, .. }: &Fused| {
            let prefix = if *unit == Unit::Ifma { "ifma " } else { "" };
            let nodes = sequence.calls.iter().map(|call| call.node.map_or("_".into(), |node| node.to_string()));
            let [nodes, cuts] =
                [facts::list(&format!("{prefix}nodes"), nodes), facts::list(&format!("{prefix}cuts"), cuts)];
            let merged = (!merged.is_empty()).then(|| {
                format!(" It has {}.", facts::list(&format!("{prefix}merged"), merged.iter().map(|part| part + 1)))
            });
            let name = &self.spec.formulas.parts[*part].name;
            format!(
                "For `{name}`, the calls give the body's {nodes}, and the proof has {cuts}.{}",
                merged.unwrap_or_default()
            )
        };
        facts::wrapped(units.into_iter().map(hints))
    }
}

pub fn scalar(spec: &TypeSpec, arithmetic: &Arithmetic<Checked>, helpers: &mut Helpers) -> TokenStream {
    let printer = Printer::new(spec, arithmetic);
    let all = Vec::from_iter((0..spec.formulas.parts.len()).map(|part| printer.scalar(part)));
    let callees = || all.iter().flat_map(|fused| &fused.sequence.calls).map(|call| &call.callee);
    let imports = BTreeSet::from_iter(callees().filter_map(template)).into_iter().map(ident);
    let called = BTreeSet::from_iter(
        callees().filter_map(|callee| if let Callee::Sequence(part) = callee { Some(*part) } else { None }),
    );
    let (steps, functions) = (
        steps_on(Unit::Scalar, arithmetic, helpers),
        all.iter().map(|fused| printer.function(fused, called.contains(&fused.part))),
    );
    quote!(#(use super::#imports;)* #steps #(#functions)*)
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

/// The vector code of the formulas that take slices, and of their loops. `helpers` are those for vectors.
pub fn in_vectors(spec: &TypeSpec, arithmetic: &Arithmetic<Checked>, helpers: &mut Helpers) -> TokenStream {
    let (units, printer) = ([Unit::Vectors, Unit::Ifma], Printer::new(spec, arithmetic));
    let mut items: TokenStream = units.into_iter().flat_map(|unit| steps_on(unit, arithmetic, helpers)).collect();
    for (position, part) in spec.formulas.parts.iter().enumerate() {
        let forms @ [plain, ifma] = units.map(|unit| arithmetic.formula(position, unit));
        let is_entered =
            spec.formulas.functions.iter().any(|formula| formula.entry.part.0 == position && formula.suits_vectors);
        if !is_entered && forms == [None; 2] {
            continue;
        }
        let ([name, fuses], count) = (names(PartId(position)), index(part.results.len()));
        let parameters = Vec::from_iter((0..part.parameters).map(variable));
        let least = [plain, ifma.or(plain)].map(|form| match form.map(|fused| index(fused.least_lanes)) {
            Some(lanes) => quote!(#lanes),
            None => quote!(usize::MAX),
        });
        let calls = |fused| printer.calls(fused, None);
        let plain = plain.map_or(quote!(let _ = (#(#parameters,)*); ::core::unreachable!()), calls);
        let body = ifma.map(calls).map_or(plain.clone(), |ifma| quote!(if const { S::IFMA } { #ifma } else { #plain }));
        let simd = if mentions(&body, "simd") { quote!(simd) } else { quote!(_) };
        let (doc, used) =
            (printer.doc(forms.into_iter().flatten()), (!is_entered).then(|| quote!(const _: () = _ = #fuses;)));
        items.extend(quote! {
            /// The fewest 64-bit lanes with which the formula beats scalar code, without IFMA and with it.
            pub(crate) const #fuses: [usize; 2] = [#(#least),*];
            #used
            #doc
            #[cfg_attr(not(debug_assertions), inline(always))]
            pub(crate) fn #name<S: Simd>(#simd: S, #(#parameters: &Element<S>),*) -> [Element<S>; #count] { #body }
        });
    }
    let imports = mentions(&items, "import").then(|| {
        quote!(
            use super::import;
        )
    });
    quote!(#imports #items)
}

fn steps_on(unit: Unit, arithmetic: &Arithmetic<Checked>, helpers: &mut Helpers) -> TokenStream {
    let all = arithmetic.steps.iter().filter(|step| step.unit == unit && matches!(step.name, StepName::Formula(_)));
    all.flat_map(|step| steps::function(step, &step.name.on(unit), helpers)).collect()
}
