//! Plans for whole formulas.
//!
//! In: a formula's graph, and a representation. Out: a sequence of calls of small steps, which is cheaper than the
//! body as written if it can be. [`cuts`] merges the body into a few polynomials, [`karatsuba`] shares their products, and [`calls`]
//! carries each value's bound through them. Each representation plans its own steps, which [`pool`] keeps.

mod calls;
mod cuts;
mod expression;
mod karatsuba;
mod order;
mod pool;

pub use calls::Operations;
pub use expression::{Expression, balanced, is_small};
pub use pool::{Fuser, Goal, Pool, Solution, Task, rounded, single};

use crate::ir::{Call, Callee, Fused, Kind, Operation, Sequence, StepName, Unit};
use crate::spec::formula::{Formula, Node, NodeId};
use crate::target::Cost;
use calls::Policy;
use num_bigint::BigInt;

/// A formula with more products than this shares them however short they are, which keeps expansion quick.
const MAX_UNSHARED_PRODUCTS: Cost = 64;

/// How many of each of the type's operations `formula` takes as it is written.
fn as_written<'a>(formula: &'a Formula, p: &'a BigInt) -> impl Iterator<Item = Operation> + 'a {
    let nodes = &formula.graph.nodes;
    let is_small = |id: NodeId| matches!(&nodes[id.0], Node::Constant(constant) if is_small(&balanced(constant, p)));
    nodes.iter().filter_map(move |node| match *node {
        Node::Parameter(_) | Node::Constant(_) => None,
        Node::Add(..) => Some(Operation::Add),
        Node::Sub(..) => Some(Operation::Sub),
        Node::Mul(a, b) if is_small(a) || is_small(b) => Some(Operation::MulSmall),
        Node::Mul(a, b) => Some(if a == b { Operation::Square } else { Operation::Mul }),
    })
}

fn cost_of(wanted: Operation, operations: Operations) -> Cost {
    operations.iter().find(|(operation, _)| *operation == wanted).map_or(0, |(_, cost)| *cost)
}

pub fn cost_as_written(formula: &Formula, operations: Operations, p: &BigInt) -> Cost {
    as_written(formula, p).map(|operation| cost_of(operation, operations)).sum()
}

/// Whether code of its own for each product would cost more than `limit`.
pub fn is_long(formula: &Formula, operations: Operations, limit: Cost, p: &BigInt) -> bool {
    let products = as_written(formula, p)
        .filter(|operation| matches!(operation, Operation::Mul | Operation::Square))
        .count() as Cost;
    products > MAX_UNSHARED_PRODUCTS || products * cost_of(Operation::Mul, operations) > limit
}

/// A call of one of the type's operations for each node.
pub fn unfused((position, formula): (usize, &Formula), p: &BigInt) -> Fused {
    // The parameters are the first nodes, so each node is the value with its own number.
    let call = |(index, node): (usize, &Node)| {
        let (operation, arguments) = match *node {
            Node::Parameter(_) => return None,
            Node::Constant(ref constant) => return Some(Call::new(Callee::Constant((constant % p + p) % p), [])),
            Node::Add(a, b) => (Operation::Add, vec![a.0, b.0]),
            Node::Sub(a, b) => (Operation::Sub, vec![a.0, b.0]),
            Node::Mul(a, b) if a == b => (Operation::Square, vec![a.0]),
            Node::Mul(a, b) => (Operation::Mul, vec![a.0, b.0]),
        };
        Some(Call { callee: Callee::Step(StepName::Operation(operation)), arguments, node: Some(index) })
    };
    let calls = Vec::from_iter(formula.graph.nodes.iter().enumerate().filter_map(call));
    let (cuts, results) =
        (calls.iter().filter_map(|call| call.node).collect(), formula.results.iter().map(|node| node.0));
    let sequence = Sequence::new(vec![Kind::Residue; formula.parameters.len()], calls, results.collect(), &[]);
    Fused { formula: position, unit: Unit::Scalar, sequence, cuts, least_lanes: 0, beats_body: false }
}

/// The cheapest sequence found, and its cost. Each choice is tried once, and kept if it helps.
pub fn cheapest(
    (position, formula): (usize, &Formula),
    shares: bool,
    pool: &mut Pool,
    operations: Operations,
    p: &BigInt,
) -> Option<(Fused, Cost)> {
    let parameters = formula.parameters.len();
    let mut best = None::<(Fused, Cost)>;
    let mut improves = |decomposition: &cuts::Decomposition, policy| {
        let found = calls::sequence(decomposition, parameters, policy, pool, operations, p);
        let better = found.filter(|(_, cost)| best.as_ref().is_none_or(|(_, least)| cost < least));
        let fused = |sequence| Fused {
            formula: position,
            unit: pool.unit,
            sequence,
            cuts: decomposition.cuts.clone(),
            least_lanes: 0,
            beats_body: true,
        };
        better.map(|(sequence, cost)| best = Some((fused(sequence), cost))).is_some()
    };
    let laziest = if shares { Goal::Element } else { Goal::Addend };
    let (mut decomposition, mut policy) =
        (cuts::decompose(formula, p, true), Policy { laziest, keeps_products: false, shares });
    improves(&decomposition, policy);
    let changes: [fn(Policy) -> Policy; 3] = [
        |policy| Policy { laziest: Goal::Factor, ..policy },
        |policy| Policy { laziest: Goal::Element, ..policy },
        |policy| Policy { keeps_products: true, ..policy },
    ];
    for change in changes.into_iter().filter(|_| !shares) {
        if improves(&decomposition, change(policy)) {
            policy = change(policy);
        }
    }
    let as_written = cuts::decompose(formula, p, false);
    if as_written != decomposition && improves(&as_written, policy) {
        decomposition = as_written;
    }
    let traded = karatsuba::traded(decomposition.clone(), p);
    if traded != decomposition {
        improves(&traded, policy);
    }
    best
}
