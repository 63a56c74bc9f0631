//! Parts: the graphs that are planned and proved one at a time. Each is the body of a formula, or a turn of a loop.

use super::graph::{Graph, Map, Node, NodeId, Operator, PartId, Sort};
use crate::spec::tower::Level;
use num_bigint::BigInt;
use std::collections::BTreeSet;
use std::rc::Rc;

/// The most operations that one on an extension counts for. One of that size is always a call.
const MAX_WEIGHT: usize = 300;

#[derive(Clone)]
pub struct Part {
    /// What a report calls it.
    pub name: String,
    /// Beside the parameters, only what the results depend on.
    pub graph: Graph,
    pub parameters: usize,
    pub results: Vec<NodeId>,
    /// With calls expanded, and with each loop counted once.
    pub operations: usize,
    /// About how many nodes it would have if each loop of its body had one turn.
    pub written: usize,
}

/// What becomes of a parameter that no result depends on.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Unused {
    Keep,
    Drop,
}

/// A part that is being copied into a graph.
struct Copying<'a> {
    part: &'a Part,
    /// What each of its nodes has become so far.
    moved: Vec<NodeId>,
}

impl Part {
    /// Keeps those nodes of `graph` which `results` depend on.
    /// Also gives the old position of each parameter that is left. It may call the `earlier` parts.
    pub(super) fn new(
        name: String,
        graph: &Graph,
        results: &[NodeId],
        unused: Unused,
        earlier: &[Self],
    ) -> (Self, Vec<usize>) {
        let mut is_live = vec![false; graph.nodes.len()];
        results.iter().for_each(|result| is_live[result.0] = true);
        for (index, node) in graph.nodes.iter().enumerate().rev() {
            if is_live[index] {
                node.operands().into_iter().for_each(|operand| is_live[operand.0] = true);
            }
        }
        let (mut kept, mut moved, mut parameters) = (Graph::default(), Vec::<NodeId>::new(), Vec::new());
        for (index, node) in graph.nodes.iter().enumerate() {
            let id = match *node {
                Node::Parameter(position) if is_live[index] || unused == Unused::Keep => {
                    parameters.push(position);
                    kept.parameter(graph.sorts[index])
                }
                Node::Further(first) if is_live[first.0] => NodeId(moved[first.0].0 + index - first.0),
                _ if is_live[index] => {
                    kept.intern(node.on(|operand| moved[operand.0]), &graph.sorts[graph.results_of(NodeId(index))])
                }
                _ => {
                    moved.push(NodeId(usize::MAX));
                    continue;
                }
            };
            kept.take_notes(id, graph, NodeId(index));
            moved.push(id);
        }
        let operations = kept.nodes.iter().map(|node| operations(node, earlier)).sum();
        let results = results.iter().map(|result| moved[result.0]).collect();
        (
            Self {
                name,
                graph: kept,
                parameters: parameters.len(),
                results,
                operations,
                written: graph.nodes.len() - graph.repeated,
            },
            parameters,
        )
    }

    pub fn takes(&self) -> &[Sort] {
        &self.graph.sorts[..self.parameters]
    }

    pub fn gives(&self) -> Vec<Sort> {
        self.results.iter().map(|result| self.graph.sorts[result.0]).collect()
    }

    /// The operators of its nodes.
    pub fn operators(&self) -> impl Iterator<Item = &Operator> {
        self.graph
            .nodes
            .iter()
            .filter_map(|node| if let Node::Apply(operator, _) = node { Some(operator) } else { None })
    }

    /// The levels that it has operations on.
    pub fn extensions(&self) -> impl Iterator<Item = (&Rc<Level>, Map)> {
        self.operators().filter_map(|operator| {
            if let Operator::Extension(level, map) = operator { Some((level, *map)) } else { None }
        })
    }

    /// The same function modulo `p`, with the body of each `merged` part in the place of every call of it.
    pub(super) fn merging(&self, merged: &BTreeSet<PartId>, parts: &[Self], p: &BigInt) -> Self {
        let mut graph = Graph::default();
        let arguments = Vec::from_iter(self.takes().iter().map(|&sort| graph.parameter(sort)));
        let results = self.copy_into(&mut graph, arguments, merged, parts, p);
        (0..self.parameters).map(NodeId).for_each(|id| graph.take_notes(id, &self.graph, id));
        Self::new(self.name.clone(), &graph, &results, Unused::Keep, parts).0
    }

    /// Adds its nodes to `graph`, on these `arguments`, and gives its results. Calls of the `merged` parts are copied too.
    pub(super) fn copy_into(
        &self,
        graph: &mut Graph,
        arguments: Vec<NodeId>,
        merged: &BTreeSet<PartId>,
        parts: &[Self],
        p: &BigInt,
    ) -> Vec<NodeId> {
        // Calls may be nested thousands deep.
        let mut open = vec![Copying { part: self, moved: arguments }];
        loop {
            let Copying { part, moved } = open.last_mut().expect("the outermost returns below");
            let (source, index) = (&part.graph, NodeId(moved.len()));
            let Some(node) = source.nodes.get(index.0) else {
                moved
                    .iter()
                    .enumerate()
                    .skip(part.parameters)
                    .for_each(|(old, &new)| graph.take_notes(new, source, NodeId(old)));
                let results = Vec::from_iter(part.results.iter().map(|result| moved[result.0]));
                open.pop();
                match open.last_mut() {
                    Some(caller) => caller.moved.extend(results),
                    None => return results,
                }
                continue;
            };
            match node.on(|operand| moved[operand.0]) {
                Node::Apply(Operator::Call(callee), arguments) if merged.contains(&callee) => {
                    open.push(Copying { part: &parts[callee.0], moved: arguments });
                }
                node @ Node::Apply(Operator::Call(_) | Operator::Loop(_) | Operator::Extension(..), _) => {
                    let sorts = &source.sorts[source.results_of(index)];
                    let first = graph.intern(node, sorts).0;
                    moved.extend((first..first + sorts.len()).map(NodeId));
                }
                node => moved.push(graph.add(node, p)),
            }
        }
    }
}

impl Graph {
    /// Notes of `id` what `source` notes of its own node `old`.
    fn take_notes(&mut self, id: NodeId, source: &Self, old: NodeId) {
        if let Some(name) = source.names.get(&old) {
            self.names.insert(id, name.clone());
        }
        self.summed.extend(source.summed.contains(&old).then_some(id));
    }
}

/// How many `node` counts for.
pub(super) fn operations(node: &Node, parts: &[Part]) -> usize {
    match node {
        Node::Parameter(_) | Node::Constant(_) | Node::Truth(_) | Node::Further(_) => 0,
        Node::Apply(operator, _) if let Some(part) = operator.part() => parts[part.0].operations.max(1),
        Node::Apply(Operator::Extension(level, _), _) => level.dimension().pow(2).min(MAX_WEIGHT),
        _ => 1,
    }
}
