//! Decides which of a formula's values are ever computed. All the others merge into the one that uses them.

use super::expansion::Expansion;
use super::expression::{Expression, balanced, is_small};
use crate::spec::formula::{Node, NodeId};
use num_bigint::BigInt;
use std::collections::BTreeSet;

/// A longer sum is cut, which keeps the work for each node bounded.
const MAX_TERMS: usize = 16;

/// A value to compute. Variables below the number of nodes are nodes, and any others are the planner's own.
#[derive(Clone, PartialEq)]
pub struct Definition {
    pub variable: usize,
    pub source: Source,
}

#[derive(Clone, PartialEq)]
pub enum Source {
    Polynomial(Expression),
    /// One product, which is shared before it is reduced.
    SharedProduct(Expression),
    /// The node is no polynomial. It takes these, each as an element unless it is a flag.
    Applied(Vec<Expression>),
}

impl Source {
    pub fn expressions(&self) -> &[Expression] {
        match self {
            Self::Polynomial(only) | Self::SharedProduct(only) => std::slice::from_ref(only),
            Self::Applied(arguments) => arguments,
        }
    }

    pub fn expressions_mut(&mut self) -> &mut [Expression] {
        match self {
            Self::Polynomial(only) | Self::SharedProduct(only) => std::slice::from_mut(only),
            Self::Applied(arguments) => arguments,
        }
    }
}

#[derive(Clone, PartialEq)]
pub struct Decomposition {
    /// Each uses only parameters and those before it.
    pub definitions: Vec<Definition>,
    pub results: Vec<Expression>,
    pub cuts: BTreeSet<usize>,
    /// How many variables there are.
    pub variables: usize,
}

/// A node as a small multiple of another, or of itself.
type Multiple = (BigInt, usize);

struct Cutter<'a> {
    p: &'a BigInt,
    pulls: bool,
    origins: &'a [Option<usize>],
    multiples: Vec<Multiple>,
    expressions: Vec<Expression>,
    decomposition: Decomposition,
}

/// If it `pulls` small multiples out of products, `(3·x)·y` becomes `3·(x·y)`, and the 3 joins a later sum.
pub fn decompose(Expansion { part, origins, operands }: &Expansion, p: &BigInt, pulls: bool) -> Decomposition {
    let nodes = &part.graph.nodes;
    let multiples = multiples(nodes, p, pulls);
    let mut uses = vec![0; nodes.len()];
    part.results.iter().for_each(|result| uses[multiples[result.0].1] += 1);
    for (index, node) in nodes.iter().enumerate().rev() {
        if uses[index] > 0 {
            node.operands().into_iter().for_each(|operand| uses[multiples[operand.0].1] += 1);
        }
    }
    operands.iter().for_each(|operand| uses[multiples[operand.0].1] = uses[multiples[operand.0].1].min(1) * 2);

    let decomposition =
        Decomposition { definitions: Vec::new(), results: Vec::new(), cuts: BTreeSet::new(), variables: nodes.len() };
    let mut cutter = Cutter { p, pulls, origins, multiples, expressions: Vec::new(), decomposition };
    for (index, node) in nodes.iter().enumerate() {
        let expression = if uses[index] > 0 { cutter.of(index, node) } else { Expression::default() };
        let is_cut = uses[index] > 1 || expression.0.len() > MAX_TERMS;
        cutter.expressions.push(expression);
        if is_cut {
            cutter.cut(index);
        }
    }
    let results = part.results.iter().map(|&result| cutter.times(result, &BigInt::ONE)).collect();
    Decomposition { results, ..cutter.decomposition }
}

fn multiples(nodes: &[Node], p: &BigInt, pulls: bool) -> Vec<Multiple> {
    let constant = |id: NodeId| if let Node::Constant(constant) = &nodes[id.0] { Some(constant) } else { None };
    let is_product = |node: &&Node| matches!(**node, Node::Mul(a, b) if constant(a).or(constant(b)).is_none());
    let factors: BTreeSet<_> = nodes.iter().filter(is_product).flat_map(Node::operands).collect();
    let mut multiples = Vec::<Multiple>::new();
    for (index, node) in nodes.iter().enumerate() {
        let (of, base) = (|id: NodeId| &multiples[id.0].0, |id: NodeId| multiples[id.0].1);
        let multiple = match *node {
            Node::Add(a, b) if base(a) == base(b) => Some((of(a) + of(b), base(a))),
            Node::Sub(a, b) if base(a) == base(b) => Some((of(a) - of(b), base(a))),
            Node::Sub(a, b) if constant(a) == Some(&BigInt::ZERO) => Some((-of(b), base(b))),
            Node::Mul(a, b) => [(a, b), (b, a)].into_iter().find_map(|(a, b)| Some((constant(a)? * of(b), base(b)))),
            _ => None,
        };
        let multiple = multiple.map(|(factor, base)| (balanced(&factor, p), base));
        let merges = |(factor, _): &Multiple| is_small(factor) && (pulls || !factors.contains(&NodeId(index)));
        multiples.push(multiple.filter(merges).unwrap_or((BigInt::ONE, index)));
    }
    multiples
}

impl Cutter<'_> {
    fn of(&mut self, index: usize, node: &Node) -> Expression {
        let p = self.p;
        match *node {
            Node::Parameter(_) | Node::Further(_) => Expression::variable(index),
            Node::Truth(_) | Node::Apply(..) => {
                let arguments = node.operands().into_iter().map(|operand| self.times(operand, &BigInt::ONE)).collect();
                self.decomposition.definitions.push(Definition { variable: index, source: Source::Applied(arguments) });
                Expression::variable(index)
            }
            Node::Constant(ref constant) => Expression::default().with(Vec::new(), constant, p),
            Node::Add(a, b) => self.times(a, &BigInt::ONE).plus(&self.times(b, &BigInt::ONE), &BigInt::ONE, p),
            Node::Sub(a, b) => self.times(a, &BigInt::ONE).plus(&self.times(b, &BigInt::NEG_ONE), &BigInt::ONE, p),
            Node::Mul(a, b) => match (self.constant(a), self.constant(b)) {
                (Some(constant), _) => self.times(b, &constant),
                (_, Some(constant)) => self.times(a, &constant),
                _ => {
                    let [(x, c), (y, d)] = [a, b].map(|factor| self.factor(factor));
                    Expression::default().with(vec![x, y], &(c * d), p)
                }
            },
        }
    }

    fn constant(&self, node: NodeId) -> Option<BigInt> {
        let (factor, base) = &self.multiples[node.0];
        self.expressions[*base].is_constant().then(|| self.expressions[*base].constant() * factor)
    }

    /// `node` times `factor`. A sum is computed first, if that is cheaper than to multiply each of its terms.
    fn times(&mut self, node: NodeId, factor: &BigInt) -> Expression {
        let (multiple, base) = self.multiples[node.0].clone();
        let (factor, expression) = (balanced(&(multiple * factor), self.p), &self.expressions[base]);
        let terms = expression.0.keys().filter(|factors| !factors.is_empty()).count();
        let is_prepared = expression.linear().filter(|(_, coefficient)| !is_small(coefficient)).count() == terms;
        let spreads = match factor.bits() {
            0 | 1 => true,
            _ if is_small(&factor) => terms <= 2,
            _ => expression.multiple().is_some(),
        };
        if !spreads && !is_prepared {
            self.cut(base);
        }
        self.expressions[base].scaled(&factor, self.p)
    }

    /// `node` as a variable and a small coefficient.
    fn factor(&mut self, node: NodeId) -> (usize, BigInt) {
        let (factor, base) = self.multiples[node.0].clone();
        let is_pulled =
            |(variable, coefficient)| self.pulls && is_small(coefficient) && self.may_stand_for(variable, base);
        if !self.expressions[base].multiple().is_some_and(is_pulled) {
            self.cut(base);
        }
        let (variable, coefficient) = self.expressions[base].multiple().expect("a cut is a variable");
        (variable, factor * coefficient)
    }

    /// The checker never takes a node of the planner's own for an unknown, so that cannot end a polynomial.
    fn may_stand_for(&self, variable: usize, node: usize) -> bool {
        self.origins[variable].is_some() || self.origins[node].is_none()
    }

    fn cut(&mut self, node: usize) {
        let is_alias = self.expressions[node].as_variable().is_some_and(|variable| self.may_stand_for(variable, node));
        if !is_alias && !self.expressions[node].is_constant() {
            let expression = std::mem::replace(&mut self.expressions[node], Expression::variable(node));
            self.decomposition.definitions.push(Definition { variable: node, source: Source::Polynomial(expression) });
            self.decomposition.cuts.insert(node);
        }
    }
}
