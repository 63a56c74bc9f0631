//! A part with each operation on an extension spelt out, in nodes that are the planner's own.
//!
//! The checker knows only the part's nodes, and takes those that are cut for unknowns. So no node of the planner's ever
//! stands for one of them, even where the two are equal.

use super::expression::balanced;
use crate::ir::Sequence;
use crate::spec::formula::{Graph, Map, Node, NodeId, Operator, Part, Sort};
use crate::units::is_zero;
use num_bigint::BigInt;
use std::borrow::Cow;
use std::collections::{BTreeMap, BTreeSet};

pub struct Expansion<'a> {
    pub part: Cow<'a, Part>,
    /// For each node, the one of the original part that it is.
    pub origins: Vec<Option<usize>>,
    /// The operands of what was spelt out. They must be cut, or the checker's polynomials would grow from one to the next.
    pub operands: Vec<NodeId>,
}

/// The nodes so far.
pub struct Nodes<'a> {
    p: &'a BigInt,
    graph: Graph,
    origins: Vec<Option<usize>>,
    own: BTreeMap<Node, NodeId>,
}

/// Gives the results of an operation on an extension from its operands.
pub type Speller<'a> = &'a dyn Fn(&mut Nodes, &Operator, &[NodeId]) -> Vec<NodeId>;

impl<'a> Expansion<'a> {
    pub fn of(part: &'a Part, p: &BigInt, spell: Speller) -> Self {
        if part.extensions().next().is_none() {
            let origins = (0..part.graph.nodes.len()).map(Some).collect();
            return Self { part: Cow::Borrowed(part), origins, operands: Vec::new() };
        }
        let mut nodes = Nodes { p, graph: Graph::default(), origins: Vec::new(), own: BTreeMap::new() };
        let (mut moved, mut operands) = (Vec::<NodeId>::new(), Vec::new());
        while let Some(node) = part.graph.nodes.get(moved.len()) {
            match node.on(|operand| moved[operand.0]) {
                Node::Apply(operator @ Operator::Extension(_, Map::Product | Map::Frobenius(_)), arguments) => {
                    let zero = nodes.constant(&BigInt::ZERO);
                    for result in spell(&mut nodes, &operator, &arguments) {
                        moved.push(nodes.original(Node::Add(result, zero), Sort::Element, moved.len()));
                    }
                    operands.extend(arguments);
                }
                node => moved.push(nodes.original(node, part.graph.sorts[moved.len()], moved.len())),
            }
        }
        let (Nodes { graph, origins, .. }, results) =
            (nodes, part.results.iter().map(|result| moved[result.0]).collect());
        Self { part: Cow::Owned(Part { graph, results, name: String::new(), ..*part }), origins, operands }
    }

    /// A `sequence` for this and its `cuts`, as they are for the original part.
    pub fn translated(&self, mut sequence: Sequence, cuts: &BTreeSet<usize>) -> (Sequence, BTreeSet<usize>) {
        sequence.calls.iter_mut().for_each(|call| call.node = call.node.and_then(|node| self.origins[node]));
        (sequence, cuts.iter().filter_map(|&node| self.origins[node]).collect())
    }
}

impl Nodes<'_> {
    fn push(&mut self, node: Node, sort: Sort, origin: Option<usize>) -> NodeId {
        self.graph.nodes.push(node);
        self.graph.sorts.push(sort);
        self.origins.push(origin);
        NodeId(self.origins.len() - 1)
    }

    fn original(&mut self, node: Node, sort: Sort, origin: usize) -> NodeId {
        let node = self.folded(&node).map_or(node, Node::Constant);
        self.push(node, sort, Some(origin))
    }

    /// The value of `node`, if that is known.
    fn folded(&self, node: &Node) -> Option<BigInt> {
        match *node {
            Node::Mul(a, b) if self.is_zero(a) || self.is_zero(b) => Some(BigInt::ZERO),
            Node::Mul(a, b) => Some(self.value(a)? * self.value(b)? % self.p),
            Node::Add(a, b) => Some((self.value(a)? + self.value(b)?) % self.p),
            Node::Sub(a, b) => Some((self.value(a)? + self.p - self.value(b)?) % self.p),
            _ => None,
        }
    }

    fn own(&mut self, node: Node) -> NodeId {
        let node = self.folded(&node).map_or(node, Node::Constant);
        let id = self.own.get(&node).copied().unwrap_or_else(|| self.push(node.clone(), Sort::Element, None));
        *self.own.entry(node).or_insert(id)
    }

    pub fn value(&self, id: NodeId) -> Option<&BigInt> {
        if let Node::Constant(constant) = &self.graph.nodes[id.0] { Some(constant) } else { None }
    }

    pub fn is_zero(&self, id: NodeId) -> bool {
        self.value(id).is_some_and(is_zero)
    }

    pub fn constant(&mut self, residue: &BigInt) -> NodeId {
        self.own(Node::Constant(residue.clone()))
    }

    /// What `id` is the negative of, if it is written so.
    fn negated(&self, id: NodeId) -> Option<NodeId> {
        match self.graph.nodes[id.0] {
            Node::Sub(zero, positive) if self.is_zero(zero) && self.origins[id.0].is_none() => Some(positive),
            _ => None,
        }
    }

    pub fn add(&mut self, a: NodeId, b: NodeId) -> NodeId {
        match (self.negated(a), self.negated(b)) {
            _ if self.is_zero(a) => b,
            _ if self.is_zero(b) => a,
            (_, Some(b)) => self.own(Node::Sub(a, b)),
            (Some(a), _) => self.own(Node::Sub(b, a)),
            _ => self.own(Node::Add(a.min(b), a.max(b))),
        }
    }

    pub fn sub(&mut self, a: NodeId, b: NodeId) -> NodeId {
        match self.negated(b) {
            _ if self.is_zero(b) => a,
            Some(b) => self.add(a, b),
            None => self.own(Node::Sub(a, b)),
        }
    }

    pub fn mul(&mut self, a: NodeId, b: NodeId) -> NodeId {
        for (known, other) in [(a, b), (b, a)] {
            match self.value(known).and_then(|constant| i8::try_from(balanced(constant, self.p)).ok()) {
                Some(1) => return other,
                Some(-1) => {
                    let zero = self.constant(&BigInt::ZERO);
                    return self.sub(zero, other);
                }
                _ => {}
            }
        }
        self.own(Node::Mul(a.min(b), a.max(b)))
    }

    /// So many results of `operator`, which runs a part.
    pub fn apply(&mut self, operator: Operator, arguments: Vec<NodeId>, count: usize) -> Vec<NodeId> {
        let known = self.origins.len();
        let first = self.own(Node::Apply(operator, arguments));
        (1..count).filter(|_| first.0 == known).for_each(|_| _ = self.push(Node::Further(first), Sort::Element, None));
        (first.0..first.0 + count).map(NodeId).collect()
    }
}
