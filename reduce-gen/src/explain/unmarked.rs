//! How few reductions a formula could take with no mark, in the type's own operations. Each of those ends in one.
//!
//! What is written twice counts once. A sum of products is one `sum_of_products`, or two and a difference, and a run of
//! doublings is one `mul_small`. The formulas that it calls keep their marks.

use crate::spec::formula::{Node, NodeId, Operator, Part, PartId};

/// A sum that need not be computed yet.
#[derive(Clone, Copy, Default)]
struct Pending {
    /// Whether it has products that are added, and any that are subtracted, and how many other terms it has.
    products: [bool; 2],
    terms: usize,
}

impl Pending {
    const VALUE: Self = Self { products: [false; 2], terms: 1 };

    /// One for each `sum_of_products`, and one to join each further piece.
    fn reductions(self) -> usize {
        let sums = self.products.iter().filter(|&&has_any| has_any).count();
        sums + (sums + self.terms).saturating_sub(1)
    }
}

/// `callees` gives the count for a part that an operator runs.
pub fn reductions(part: &Part, callees: &dyn Fn(&Operator, PartId) -> usize) -> usize {
    let (nodes, mut uses) = (&part.graph.nodes, vec![0; part.graph.nodes.len()]);
    for mut operands in nodes.iter().map(Node::operands).chain([part.results.clone()]) {
        operands.dedup();
        operands.into_iter().for_each(|operand| uses[operand.0] += 1);
    }
    let is_small = |id: NodeId| matches!(&nodes[id.0], Node::Constant(constant) if u32::try_from(constant).is_ok());
    // For each node: what it is a small multiple of, and what it leaves to its one user.
    let (mut bases, mut pending, mut total) = (Vec::<NodeId>::new(), Vec::<Pending>::new(), 0usize);
    for (index, node) in nodes.iter().enumerate() {
        let base = match *node {
            Node::Add(a, b) if bases[a.0] == bases[b.0] => bases[a.0],
            Node::Mul(a, b) if is_small(a) != is_small(b) => bases[if is_small(a) { b.0 } else { a.0 }],
            _ => NodeId(index),
        };
        let mut take = |id: NodeId| std::mem::replace(&mut pending[id.0], Pending::VALUE);
        let (own, more) = match *node {
            Node::Add(a, b) | Node::Sub(a, b) if base.0 == index => {
                let (first, mut second) = (take(a), take(b));
                if matches!(node, Node::Sub(..)) {
                    second.products.reverse();
                }
                (
                    Pending {
                        products: [0, 1].map(|sign| first.products[sign] || second.products[sign]),
                        terms: first.terms + second.terms,
                    },
                    0,
                )
            }
            _ => {
                let operands = node.operands().into_iter().map(|operand| take(operand).reductions()).sum::<usize>();
                match node {
                    // It takes the place of any multiple that it is made from, if nothing else uses that.
                    _ if base.0 != index => {
                        let replaces =
                            |operand: &NodeId| bases[operand.0] == base && *operand != base && uses[operand.0] == 1;
                        (Pending::VALUE, operands + usize::from(!node.operands().iter().any(replaces)))
                    }
                    Node::Mul(..) => (Pending { products: [true, false], terms: 0 }, operands),
                    // One `sum_of_products` for each coordinate, as if every constant were free.
                    Node::Apply(Operator::Extension(level, _), _) => (Pending::VALUE, operands + level.dimension()),
                    Node::Apply(operator @ Operator::Call(callee), _) => {
                        (Pending::VALUE, operands.saturating_add(callees(operator, *callee)))
                    }
                    Node::Apply(operator @ Operator::Loop(repeat), _) => (
                        Pending::VALUE,
                        callees(operator, repeat.turn).saturating_mul(repeat.turns).saturating_add(operands),
                    ),
                    _ => (Pending::VALUE, operands + usize::from(matches!(node, Node::Apply(Operator::ByPrepared, _)))),
                }
            }
        };
        let is_computed = uses[index] > 1 || part.results.contains(&NodeId(index));
        total = total.saturating_add(more).saturating_add(if is_computed { own.reductions() } else { 0 });
        pending.push(if is_computed { Pending::VALUE } else { own });
        bases.push(base);
    }
    total
}
