//! The form of a formula in which its `broadcast` parameters are prepared factors.

use super::Entry;
use super::graph::{Graph, Node, NodeId, Operator, PartId, Sort};
use super::part::{Part, Unused};
use super::signature::{Role, Signature};
use num_bigint::BigInt;

/// Each prepared factor takes several times an element's room.
const MAX_FACTORS: usize = 16;

/// Adds the part for `entry` in which each product by such a parameter is one by its prepared form, if there is any.
pub fn prepared(entry: &Entry, signature: &Signature, parts: &mut Vec<Part>, p: &BigInt) -> Option<Entry> {
    let layouts = signature.layouts().into_iter().zip(&signature.parameters);
    let leaves =
        layouts.filter(|(_, parameter)| parameter.role == Role::Broadcast).flat_map(|(layout, _)| layout.leaves());
    let broadcast = Vec::from_iter(leaves.filter(|leaf| leaf.sort == Sort::Element).map(|leaf| leaf.position));
    if broadcast.is_empty() || broadcast.len() > MAX_FACTORS {
        return None;
    }
    let merged = (0..entry.part.0).filter(|&part| parts[part].extensions().next().is_none());
    let whole = parts[entry.part.0].merging(&merged.map(PartId).collect(), parts, p);
    let is_factor = |id: NodeId| entry.inputs.get(id.0).is_some_and(|position| broadcast.contains(position));

    let mut graph = Graph::default();
    let mut moved = Vec::from_iter(whole.takes().iter().map(|&sort| graph.parameter(sort)));
    let factors = Vec::from_iter(entry.inputs.iter().map(|_| graph.parameter(Sort::Prepared)));
    // The compiler takes what is the same at every index out of the loop.
    let mut varies = Vec::from_iter((0..whole.parameters).map(|index| !is_factor(NodeId(index))));
    for (index, node) in whole.graph.nodes.iter().enumerate().skip(whole.parameters) {
        varies.push(node.operands().iter().any(|operand| varies[operand.0]));
        let node = match *node {
            Node::Mul(a, b)
                if let Some((factor, other)) =
                    [(a, b), (b, a)].into_iter().find(|&(a, b)| is_factor(a) && varies[b.0]) =>
            {
                Node::Apply(Operator::ByPrepared, vec![moved[other.0], factors[factor.0]])
            }
            Node::Further(first) => {
                moved.push(NodeId(moved[first.0].0 + index - first.0));
                continue;
            }
            _ => node.on(|operand| moved[operand.0]),
        };
        moved.push(graph.intern(node, &whole.graph.sorts[whole.graph.results_of(NodeId(index))]));
    }
    graph.names = whole.graph.names.iter().map(|(node, name)| (moved[node.0], name.clone())).collect();
    for (nth, &factor) in factors.iter().enumerate() {
        graph.names.extend(whole.graph.names.get(&NodeId(nth)).map(|name| (factor, name.clone())));
    }
    let results = Vec::from_iter(whole.results.iter().map(|result| moved[result.0]));
    let (part, used) =
        Part::new(format!("{}, with prepared factors", whole.name), &graph, &results, Unused::Drop, parts);
    part.takes().contains(&Sort::Prepared).then(|| {
        parts.push(part.clone());
        Entry {
            part: PartId(parts.len() - 1),
            inputs: used.into_iter().map(|nth| entry.inputs[nth % whole.parameters]).collect(),
        }
    })
}
