//! What a part costs in the type's own operations.

use super::expression::{balanced, is_small};
use super::inlining::fetching;
use crate::ir::Operation;
use crate::spec::formula::{Node, NodeId, Operator, Part, PartId};
use crate::target::Cost;
use num_bigint::BigInt;

/// About how many products an inverse or a long power takes. Either is the same code whether it is fused or not.
const LONG_CALL: Cost = 100;

pub struct Prices {
    pub operations: Vec<(Operation, Cost)>,
    pub by_prepared: Cost,
    /// Entering a function that is not inlined, and taking its results from memory.
    pub call: Cost,
    pub in_assembly: bool,
    /// Whether an element fits a register of 64 bits.
    pub is_one_word: bool,
}

pub fn is_by_small(product: &Node, part: &Part, p: &BigInt) -> bool {
    let is_small =
        |id: NodeId| matches!(&part.graph.nodes[id.0], Node::Constant(constant) if is_small(&balanced(constant, p)));
    product.operands().into_iter().any(is_small)
}

fn total(costs: impl Iterator<Item = Cost>) -> Cost {
    costs.fold(0, Cost::saturating_add)
}

impl Prices {
    pub fn of(&self, wanted: Operation) -> Cost {
        self.operations.iter().find(|(operation, _)| *operation == wanted).map_or(0, |(_, cost)| *cost)
    }

    pub fn product(&self) -> Cost {
        self.of(Operation::Mul)
    }

    /// `costs` has that of each earlier part.
    pub fn operator(&self, operator: &Operator, costs: &dyn Fn(PartId) -> Cost) -> Cost {
        match operator {
            Operator::Select => self.of(Operation::Add),
            Operator::IsZero => self.of(Operation::Export),
            Operator::Invert | Operator::Power(_) => LONG_CALL * self.product(),
            Operator::And | Operator::Or | Operator::Xor => 1,
            Operator::ByPrepared => self.by_prepared,
            Operator::Extension(level, _) => {
                level.dimension().pow(2) as Cost * (self.product() + self.of(Operation::Add))
            }
            Operator::Call(part) => costs(*part).saturating_add(self.call),
            Operator::Loop(repeat) => costs(repeat.turn).saturating_mul(repeat.turns as Cost),
        }
    }

    fn node(&self, node: &Node, costs: &dyn Fn(PartId) -> Cost) -> Cost {
        match node {
            Node::Add(..) => self.of(Operation::Add),
            Node::Sub(..) => self.of(Operation::Sub),
            Node::Mul(a, b) => self.of(if a == b { Operation::Square } else { Operation::Mul }),
            Node::Apply(operator, _) => self.operator(operator, costs),
            Node::Parameter(_) | Node::Constant(_) | Node::Truth(_) | Node::Further(_) => 0,
        }
    }

    /// With one call for each node.
    pub fn unfused(&self, part: &Part, costs: &dyn Fn(PartId) -> Cost) -> Cost {
        let length = self.length(part);
        total(part.graph.nodes.iter().map(|node| self.node(node, costs))).saturating_add(fetching(
            length,
            length,
            self.in_assembly,
        ))
    }

    /// That of the code of its own operations, if each is inlined.
    fn length(&self, part: &Part) -> Cost {
        total(
            part.graph.nodes.iter().filter(|node| !matches!(node, Node::Apply(..))).map(|node| self.node(node, &|_| 0)),
        )
    }

    /// As the compiler runs its body, which may have `mul_small` and `sum_of_products`.
    pub fn as_written(&self, part: &Part, costs: &dyn Fn(&Operator, PartId) -> Cost, p: &BigInt) -> Cost {
        let graph = &part.graph;
        let cost = |(index, node): (usize, &Node)| match node {
            Node::Mul(..) if is_by_small(node, part, p) => self.of(Operation::MulSmall).min(self.product()),
            Node::Apply(operator, _) => self.node(node, &|part| costs(operator, part)),
            _ if graph.summed.contains(&NodeId(index)) => 0,
            _ => self.node(node, &|_| 0),
        };
        // Each term after the first saves its reduction.
        let saved = graph.summed.len() as Cost * self.product().saturating_sub(self.of(Operation::Accumulate));
        // Its loops are not unrolled, so its code is shorter than its graph.
        let length = self.length(part) * part.written.min(graph.nodes.len()) as Cost / graph.nodes.len().max(1) as Cost;
        total(graph.nodes.iter().enumerate().map(cost)).saturating_sub(saved).saturating_add(fetching(
            length,
            length,
            self.in_assembly,
        ))
    }
}
