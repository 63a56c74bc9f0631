//! Formulas: functions that are planned and proved whole.
//!
//! In: the items of a module, some of which are marked `#[formula]`. Out: parts, each a graph of what is done to
//! elements and flags. Those graphs are what the checker takes the functions to mean.
//!
//! ```text
//! tokens -> syntax -> evaluate -> trace -> build -> parts
//! ```

mod broadcast;
mod build;
mod declarations;
mod evaluate;
mod extension;
mod graph;
mod limit;
mod part;
mod signature;
mod syntax;
mod trace;
mod turns;
mod types;

pub use declarations::{Declarations, ImplId};
pub use evaluate::Binding;
pub use extension::{Base, Builtin, Extension, Marked};
pub use graph::{Graph, Loop, Map, Node, NodeId, Operator, PartId, Sort};
pub use part::Part;
pub use signature::{Function, Options, Origin, Parameter, Role, Signature};
pub use syntax::Access;
pub use types::{Form, Layout, Leaf, Struct, Type};

use super::tower::Level;
use build::{Callee, Source};
use evaluate::{Evaluated, Evaluator};
use num_bigint::BigInt;
use part::Unused;
use std::borrow::Cow;
use std::collections::BTreeSet;
use syn::Error;
use trace::Event;

#[derive(Default)]
pub struct Formulas {
    /// One for each marked function of the module, in order, and then for each that an extension has.
    pub functions: Vec<Formula>,
    pub parts: Vec<Part>,
    pub extensions: Vec<Extension>,
}

impl Formulas {
    /// The part of `builtin` on `level`.
    pub fn builtin(&self, level: &Level, builtin: Builtin) -> Option<PartId> {
        let is_wanted = |formula: &&Formula| {
            formula.builtin.is_some_and(|(nth, own)| own == builtin && *self.extensions[nth].level == *level)
        };
        self.functions.iter().find(is_wanted).map(|formula| formula.entry.part)
    }

    /// Whether `part` is that of a formula with no body to run in its place.
    pub fn is_builtin(&self, part: PartId) -> bool {
        self.functions.iter().any(|formula| formula.entry.part == part && formula.builtin.is_some())
    }

    /// The part `id` modulo `p`, with the body of each `merged` part in the place of every call of it.
    pub fn merging(&self, id: PartId, merged: &BTreeSet<usize>, p: &BigInt) -> Cow<'_, Part> {
        match &self.parts[id.0] {
            part if merged.is_empty() => Cow::Borrowed(part),
            part => Cow::Owned(part.merging(&merged.iter().copied().map(PartId).collect(), &self.parts, p)),
        }
    }
}

/// How a marked function is computed.
pub struct Formula {
    /// Its part gives all that the function returns, and then the new value of each that is `updated`.
    pub entry: Entry,
    /// The positions of the values that it changes through `&mut` parameters.
    pub updated: Vec<usize>,
    pub bindings: Vec<Binding>,
    pub has_return: bool,
    /// Whether it has a form for slices that takes and gives no flags, which vectors do not hold.
    pub suits_vectors: bool,
    /// The same with its `broadcast` parameters prepared as factors, if it multiplies by any.
    pub prepared: Option<Entry>,
    /// If an extension has it: the position of that, and which it is.
    pub builtin: Option<(usize, Builtin)>,
}

impl Formula {
    pub fn entries(&self) -> impl Iterator<Item = &Entry> {
        [&self.entry].into_iter().chain(&self.prepared)
    }
}

/// A part that generated code calls from outside the kernel.
pub struct Entry {
    pub part: PartId,
    /// The position of each of its parameters, among all the elements and flags of the function's.
    pub inputs: Vec<usize>,
}

/// Works out the signature of each of `functions`, and then their parts. Those of the extensions are added to them.
/// The extensions are given even if something is at fault.
pub fn read(
    functions: &mut Vec<Function>,
    marked: &[Marked],
    items: &Declarations,
    base: Base,
) -> (Vec<Extension>, Result<Formulas, Vec<Error>>) {
    let (mut evaluator, written, p) = (Evaluator::new(items, base), functions.len(), base.p);
    let (extensions, mut of_extensions) = (evaluator.read_extensions(marked), Vec::new());
    for (nth, extension) in extensions.iter().enumerate() {
        for builtin in Builtin::all(&extension.level, base) {
            let (options, signature, body) = evaluator.builtin_formula(extension, builtin, functions.len());
            let (attributes, visibility, origin) =
                (Vec::new(), syn::Visibility::Inherited, Origin::Extension(nth, builtin));
            functions.push(Function { attributes, visibility, origin, options, signature: Some(signature) });
            of_extensions.push(body);
        }
    }
    let item = |function: &Function| if let Origin::Written { item, .. } = function.origin { Some(item) } else { None };
    for function in &mut functions[..written] {
        function.signature = item(function).and_then(|item| evaluator.signature(item, &function.options));
    }
    let mut evaluated = Vec::from_iter(functions.iter().filter_map(item).map(|item| evaluator.formula(item)));
    evaluated.extend(of_extensions);
    let mut errors = evaluator.into_errors();

    let (mut parts, mut callees) = (Vec::new(), vec![None; functions.len()]);
    let mut formulas = Vec::from_iter(functions.iter().map(|_| None));
    for position in callees_first(&evaluated, written, &mut errors) {
        let (Some(body), Some(signature)) = (evaluated[position].take(), &functions[position].signature) else {
            continue;
        };
        if calls(&body).all(|(callee, _)| callees[callee].is_some()) {
            match formula(&functions[position], signature, body, &callees, &mut parts, p) {
                Ok((formula, callee)) => (formulas[position], callees[position]) = (Some(formula), Some(callee)),
                Err(error) => errors.push(error),
            }
        }
    }
    let functions = formulas.into_iter().collect::<Option<_>>().filter(|_| errors.is_empty());
    (extensions.clone(), functions.map(|functions| Formulas { functions, parts, extensions }).ok_or(errors))
}

fn calls(body: &Evaluated) -> impl Iterator<Item = (usize, proc_macro2::Span)> {
    body.trace
        .entries
        .iter()
        .filter_map(|entry| if let Event::Call(callee) = entry.event { Some((callee, entry.span)) } else { None })
}

/// The positions of the formulas, each after those that it calls. A call that makes that impossible is an error.
/// Those of extensions, which follow the `written` ones, come first: a plan for one may call those of a level below.
fn callees_first(bodies: &[Option<Evaluated>], written: usize, errors: &mut Vec<Error>) -> Vec<usize> {
    let (mut order, mut is_seen, mut is_done) = (Vec::new(), vec![false; bodies.len()], vec![false; bodies.len()]);
    let calls_of = |position: usize| (position, bodies[position].iter().flat_map(calls));
    for first in (written..bodies.len()).chain(0..written) {
        // Each waits for the next, which it calls.
        let mut waiting = Vec::from_iter((!std::mem::replace(&mut is_seen[first], true)).then(|| calls_of(first)));
        while let Some((position, rest)) = waiting.last_mut() {
            match rest.find(|&(callee, _)| !is_done[callee]) {
                Some((callee, _)) if !std::mem::replace(&mut is_seen[callee], true) => waiting.push(calls_of(callee)),
                cycle => {
                    errors.extend(cycle.map(|(_, span)| {
                        Error::new(span, "this call leads back to its own formula, so it would never end; write a loop")
                    }));
                    is_done[*position] = true;
                    order.push(*position);
                    waiting.pop();
                }
            }
        }
    }
    order
}

/// Adds the parts of `function`, and says how it is entered from outside and how from another formula.
fn formula(
    function: &Function,
    signature: &Signature,
    body: Evaluated,
    callees: &[Option<Callee>],
    parts: &mut Vec<Part>,
    p: &BigInt,
) -> syn::Result<(Formula, Callee)> {
    let Evaluated { trace, bindings, has_return, name } = body;
    let (graph, all) = build::graph(&name, &trace, callees, parts, p)?;
    let leaves = Vec::from_iter(signature.layouts().iter().flat_map(Layout::leaves));
    let writable = Vec::from_iter(leaves.iter().filter(|leaf| leaf.is_writable).map(|leaf| leaf.position));
    let returned = all.len() - writable.len();
    let (mut results, mut updated, mut sources) = (Vec::new(), Vec::new(), Vec::new());
    for (nth, &result) in all.iter().enumerate() {
        sources.push(match &graph.nodes[result.0] {
            Node::Parameter(position) => Source::Parameter(*position),
            known @ (Node::Constant(_) | Node::Truth(_)) => Source::Known(known.clone()),
            _ => Source::Part(results.len()),
        });
        let target = nth.checked_sub(returned).map(|nth| writable[nth]);
        if target.map(Node::Parameter).as_ref() != Some(&graph.nodes[result.0]) {
            results.push(result);
            updated.extend(target);
        }
    }
    let (part, inputs) = Part::new(name, &graph, &results, Unused::Drop, parts);
    let entry = Entry { part: PartId(parts.len()), inputs };
    parts.push(part);
    let callee = Callee { part: entry.part, inputs: entry.inputs.clone(), sources };
    let builtin = if let Origin::Extension(nth, builtin) = function.origin { Some((nth, builtin)) } else { None };
    let prepared = broadcast::prepared(&entry, signature, parts, p);
    let has_flags = leaves.iter().any(|leaf| leaf.sort == Sort::Flag);
    let suits_vectors = function.options.slices.is_some() && !has_flags;
    Ok((Formula { entry, updated, bindings, has_return, suits_vectors, prepared, builtin }, callee))
}
