//! Formulas: functions that are planned and proved whole.
//!
//! In: the functions of a module that are marked `#[formula]`. Out: each as a graph of sums, differences and products,
//! with its calls expanded. That graph is what the checker takes the function to mean.

mod body;
mod graph;
mod shapes;
mod signature;
mod syntax;

pub use graph::{Graph, Node, NodeId};
pub use shapes::{Pattern, Tree, Types};
pub use signature::{Function, Parameter, Signature, conditions};

use crate::tokens::unraw;
use body::{Body, Context, Stop};
use num_bigint::BigInt;
use proc_macro2::{TokenStream, TokenTree};
use std::collections::BTreeMap;
use syn::{Error, Result};

pub struct Formula {
    pub name: String,
    /// Only what the results depend on.
    pub graph: Graph,
    /// The elements that the graph calls its parameters.
    pub parameters: Vec<Element>,
    /// Those of the returned value, in order.
    pub results: Vec<NodeId>,
    /// How many operations it is written in, with calls expanded.
    pub operations: usize,
    pub has_slices: bool,
}

/// One element of a function's parameters.
pub struct Element {
    /// Its position among them all.
    pub position: usize,
    /// How the body names it.
    pub place: TokenStream,
}

pub fn read(functions: &[&Function], types: &Types, modulus: &BigInt) -> Result<Vec<Formula>> {
    let mut formulas: Vec<(_, Option<Body>)> = functions.iter().map(|&function| (function, None)).collect();
    let mut named = BTreeMap::<_, Vec<_>>::new();
    for (index, function) in functions.iter().enumerate() {
        named.entry(unraw(&function.signature.name)).or_default().push(index);
    }
    for first in callees_first(functions, &named) {
        // Each waits for the next, which it calls.
        let mut waiting = Vec::from_iter(formulas[first].1.is_none().then_some(first));
        while let Some(&index) = waiting.last() {
            match body::read(functions[index], &Context { types, modulus, formulas: &formulas, named: &named }) {
                Ok(body) => formulas[index].1 = waiting.pop().and(Some(body)),
                Err(Stop::Needs(callee, span)) if waiting.contains(&callee) => {
                    return Err(Error::new(span, "this call leads back to its own formula, so it would never end"));
                }
                Err(Stop::Needs(callee, _)) => waiting.push(callee),
                Err(Stop::Error(error)) => return Err(error),
            }
        }
    }
    let formula = |(Function { signature, .. }, body): (&Function, Option<Body>)| {
        let Body { graph, result, places, operations } = body.expect("every body has been read");
        let mut results = result.elements();
        let (graph, used) = graph.pruned(&mut results);
        let parameters = used.into_iter().map(|position| Element { position, place: places[&position].clone() });
        let (name, has_slices) = (signature.name.to_string(), signature.overwritten.is_some());
        Formula { name, graph, parameters: parameters.collect(), results, operations, has_slices }
    };
    Ok(formulas.into_iter().map(formula).collect())
}

/// An order in which a body seldom has to be read again because a formula that it calls has not been.
fn callees_first(functions: &[&Function], named: &BTreeMap<String, Vec<usize>>) -> Vec<usize> {
    let (mut order, mut is_seen) = (Vec::new(), vec![false; functions.len()]);
    // A formula is taken twice: to look at its body, and when all that it names are in the order.
    let mut pending = Vec::from_iter((0..functions.len()).rev().map(|index| (index, false)));
    while let Some((index, is_ready)) = pending.pop() {
        if is_ready {
            order.push(index);
        } else if !std::mem::replace(&mut is_seen[index], true) {
            pending.push((index, true));
            let mut tokens = Vec::from_iter(functions[index].body.stream());
            while let Some(token) = tokens.pop() {
                match token {
                    TokenTree::Group(group) => tokens.extend(group.stream()),
                    TokenTree::Ident(name) => {
                        pending.extend(named.get(&unraw(&name)).into_iter().flatten().map(|&callee| (callee, false)));
                    }
                    _ => {}
                }
            }
        }
    }
    order
}
