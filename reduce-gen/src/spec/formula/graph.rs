//! A formula's body as operations on earlier values. One that is written twice is one node.

use crate::spec::tower::Level;
use crate::units::is_zero;
use num_bigint::BigInt;
use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct NodeId(pub usize);

/// A [`Part`], by its position. Each calls only those before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct PartId(pub usize);

/// What kind of value a node is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Sort {
    Element,
    /// A `bool`, which may be secret.
    Flag,
    /// An element that has been prepared as a factor.
    Prepared,
}

/// The arguments of a loop are its first state, then what is the same in every turn, and then each stream whole. A
/// turn takes its state, those fixed values, and one entry of each stream and of each table. It gives the next state.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Loop {
    pub turn: PartId,
    pub turns: usize,
    pub fixed: usize,
    pub streams: usize,
    pub tables: Vec<Vec<BigInt>>,
}

/// What gives an element of an extension, by its coordinates.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Map {
    /// Of the first half of the operands and the second.
    Product,
    /// By its position among the maps of the level.
    Frobenius(usize),
}

/// What is done to values and is no single sum, difference or product.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Operator {
    /// Of two elements and a flag: the second if that is set, and the first if not.
    Select,
    IsZero,
    /// The inverse, or zero if there is none.
    Invert,
    Power(BigInt),
    And,
    Or,
    Xor,
    /// An element times a prepared one.
    ByPrepared,
    /// Each result is a polynomial in the operands. How it is computed is left to the planner.
    Extension(Rc<Level>, Map),
    Call(PartId),
    Loop(Loop),
}

impl Operator {
    /// For one that runs no part.
    pub(super) fn gives_flag(&self) -> bool {
        matches!(self, Self::IsZero | Self::And | Self::Or | Self::Xor)
    }

    pub fn part(&self) -> Option<PartId> {
        if let Self::Call(part) | Self::Loop(Loop { turn: part, .. }) = self { Some(*part) } else { None }
    }
}

/// Its operands come before it.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Node {
    Parameter(usize),
    /// A residue, from 0 to `p - 1`.
    Constant(BigInt),
    Truth(bool),
    Add(NodeId, NodeId),
    Sub(NodeId, NodeId),
    Mul(NodeId, NodeId),
    /// The first result. Any others are the nodes right after it.
    Apply(Operator, Vec<NodeId>),
    /// One of those, with the node of the first.
    Further(NodeId),
}

impl Node {
    pub fn operands(&self) -> Vec<NodeId> {
        match *self {
            Self::Add(a, b) | Self::Sub(a, b) | Self::Mul(a, b) => vec![a, b],
            Self::Apply(_, ref operands) => operands.clone(),
            Self::Further(first) => vec![first],
            Self::Parameter(_) | Self::Constant(_) | Self::Truth(_) => Vec::new(),
        }
    }

    /// The same operation, on what `moved` gives for each operand.
    pub fn on(&self, moved: impl Fn(NodeId) -> NodeId) -> Self {
        match *self {
            Self::Add(a, b) => Self::Add(moved(a), moved(b)),
            Self::Sub(a, b) => Self::Sub(moved(a), moved(b)),
            Self::Mul(a, b) => Self::Mul(moved(a), moved(b)),
            Self::Apply(ref operator, ref operands) => {
                Self::Apply(operator.clone(), operands.iter().map(|&id| moved(id)).collect())
            }
            Self::Further(first) => Self::Further(moved(first)),
            _ => self.clone(),
        }
    }
}

/// The parameters are its first nodes.
#[derive(Clone, Default)]
pub struct Graph {
    pub nodes: Vec<Node>,
    pub sorts: Vec<Sort>,
    /// What the user first called a value.
    pub names: BTreeMap<NodeId, String>,
    /// The additions that are written as a `sum_of_products`.
    pub summed: BTreeSet<NodeId>,
    /// How many nodes come from a loop's turns after its first.
    pub(super) repeated: usize,
    known: BTreeMap<Node, NodeId>,
}

impl Graph {
    pub(super) fn parameter(&mut self, sort: Sort) -> NodeId {
        self.intern(Node::Parameter(self.nodes.len()), &[sort])
    }

    /// The node that is already there, or else a new one with a result of each of these `sorts`.
    pub(super) fn intern(&mut self, node: Node, sorts: &[Sort]) -> NodeId {
        *self.known.entry(node).or_insert_with_key(|node| {
            let first = NodeId(self.nodes.len());
            self.nodes.push(node.clone());
            self.nodes.resize(first.0 + sorts.len(), Node::Further(first));
            self.sorts.extend(sorts);
            first
        })
    }

    /// The value of `node` modulo `p`, which is no parameter and has one result. What is known of it is worked out.
    pub(super) fn add(&mut self, node: Node, p: &BigInt) -> NodeId {
        let node = match node {
            Node::Add(a, b) => Node::Add(a.min(b), a.max(b)),
            Node::Mul(a, b) => Node::Mul(a.min(b), a.max(b)),
            other => other,
        };
        if let Some(operand) = self.equal_operand(&node) {
            return operand;
        }
        let known =
            |id: NodeId| matches!(self.nodes[id.0], Node::Constant(_) | Node::Truth(_)).then_some(&self.nodes[id.0]);
        let operands = node.operands().into_iter().map(known).collect::<Option<Vec<_>>>();
        let node = operands.and_then(|operands| folded(&node, &operands, p)).unwrap_or(node);
        let is_flag = match &node {
            Node::Apply(operator, _) => operator.gives_flag(),
            other => matches!(other, Node::Truth(_)),
        };
        self.intern(node, &[if is_flag { Sort::Flag } else { Sort::Element }])
    }

    fn equal_operand(&self, node: &Node) -> Option<NodeId> {
        let is_zero = |id: NodeId| matches!(&self.nodes[id.0], Node::Constant(constant) if is_zero(constant));
        let is_one = |id: NodeId| matches!(&self.nodes[id.0], Node::Constant(constant) if *constant == BigInt::ONE);
        let truth = |id: NodeId| if let Node::Truth(truth) = self.nodes[id.0] { Some(truth) } else { None };
        let either =
            |a, b, equals: &dyn Fn(NodeId, NodeId) -> bool| [(a, b), (b, a)].into_iter().find(|&(a, b)| equals(a, b));
        let found = match *node {
            Node::Add(a, b) => either(a, b, &|_, other| is_zero(other)),
            Node::Sub(a, b) => is_zero(b).then_some((a, b)),
            Node::Mul(a, b) => either(a, b, &|own, other| is_zero(own) || is_one(other)),
            Node::Apply(ref operator, ref operands) => match (operator, &operands[..]) {
                (Operator::Select, &[a, b, flag]) if a == b || truth(flag) == Some(false) => Some((a, b)),
                (Operator::Select, &[a, b, flag]) if truth(flag) == Some(true) => Some((b, a)),
                (Operator::And, &[a, b]) => {
                    either(a, b, &|own, other| truth(own) == Some(false) || truth(other) == Some(true))
                }
                (Operator::Or, &[a, b]) => {
                    either(a, b, &|own, other| truth(own) == Some(true) || truth(other) == Some(false))
                }
                (Operator::Xor, &[a, b]) => either(a, b, &|_, other| truth(other) == Some(false)),
                _ => None,
            },
            _ => None,
        };
        found.map(|(operand, _)| operand)
    }

    /// The nodes of the results of the operation at `first`.
    pub fn results_of(&self, first: NodeId) -> std::ops::Range<usize> {
        let further = self.nodes[first.0 + 1..].iter().take_while(|node| matches!(node, Node::Further(_)));
        first.0..first.0 + 1 + further.count()
    }
}

/// The constant that `node` is modulo `p`, where it has these constant `operands`.
pub(super) fn folded(node: &Node, operands: &[&Node], p: &BigInt) -> Option<Node> {
    use Node::{Apply, Constant, Truth};
    Some(match (node, operands) {
        (Node::Add(..), [Constant(a), Constant(b)]) => Constant((a + b) % p),
        (Node::Sub(..), [Constant(a), Constant(b)]) => Constant((a + p - b) % p),
        (Node::Mul(..), [Constant(a), Constant(b)]) => Constant(a * b % p),
        (Apply(Operator::IsZero, _), [Constant(a)]) => Truth(is_zero(a)),
        (Apply(Operator::Invert, _), [Constant(a)]) => Constant(a.modinv(p).unwrap_or_default()),
        (Apply(Operator::Power(exponent), _), [Constant(a)]) => Constant(a.modpow(exponent, p)),
        (Apply(Operator::Select, _), [a, b, Truth(flag)]) => (*if *flag { b } else { a }).clone(),
        (Apply(Operator::And, _), [Truth(a), Truth(b)]) => Truth(a & b),
        (Apply(Operator::Or, _), [Truth(a), Truth(b)]) => Truth(a | b),
        (Apply(Operator::Xor, _), [Truth(a), Truth(b)]) => Truth(a ^ b),
        _ => return None,
    })
}
