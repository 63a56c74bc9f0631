//! The calls that stand for nodes as they are.

use super::expansion::Expansion;
use crate::ir::{Call, Callee, Fused, Kind, Logic, Operation, Sequence, StepName, TurnInputs, Unit};
use crate::spec::formula::{Loop, Node, Operator, PartId, Sort};

pub fn kinds(sorts: &[Sort]) -> Vec<Kind> {
    let kind = |sort: &Sort| match sort {
        Sort::Element => Kind::Residue,
        Sort::Flag => Kind::Flags(1),
        Sort::Prepared => Kind::Prepared,
    };
    sorts.iter().map(kind).collect()
}

/// What computes `node` from its operands. A parameter and a further result need nothing, and an extension is spelt out.
pub fn callee(node: &Node) -> Option<Callee> {
    let step = |operation| Callee::Step(StepName::Operation(operation));
    Some(match node {
        Node::Parameter(_) | Node::Further(_) => return None,
        Node::Constant(constant) => Callee::Constant(constant.clone()),
        Node::Truth(truth) => Callee::Truth(*truth),
        Node::Add(..) => step(Operation::Add),
        Node::Sub(..) => step(Operation::Sub),
        Node::Mul(a, b) => step(if a == b { Operation::Square } else { Operation::Mul }),
        Node::Apply(operator, _) => match operator {
            Operator::Select => Callee::Select,
            Operator::IsZero => Callee::IsZero,
            Operator::Invert => Callee::Invert,
            Operator::Power(exponent) => Callee::Power(exponent.clone()),
            Operator::And => Callee::Logic(Logic::And),
            Operator::Or => Callee::Logic(Logic::Or),
            Operator::Xor => Callee::Logic(Logic::Xor),
            Operator::ByPrepared => Callee::Step(StepName::ByPrepared),
            Operator::Extension(..) => return None,
            Operator::Call(part) => Callee::Sequence(part.0),
            Operator::Loop(Loop { turn, turns, fixed, streams, tables }) => Callee::Loop {
                turn: Callee::Sequence(turn.0).into(),
                turns: *turns,
                inputs: TurnInputs { fixed: *fixed, streams: *streams, tables: tables.clone() },
            },
        },
    })
}

/// A call of one of the type's operations for each node.
pub fn unfused(id: PartId, expansion: &Expansion) -> Fused {
    let part = &*expansion.part;
    // The parameters are the first nodes, so each node is the value with its own number.
    let call = |(index, node): (usize, &Node)| {
        let mut arguments = Vec::from_iter(node.operands().into_iter().map(|operand| operand.0));
        arguments.truncate(if matches!(node, Node::Mul(a, b) if a == b) { 1 } else { usize::MAX });
        Some(Call {
            callee: callee(node)?,
            arguments,
            node: Some(index).filter(|_| !matches!(node, Node::Constant(_))),
        })
    };
    let calls = Vec::from_iter(part.graph.nodes.iter().enumerate().filter_map(call));
    let cuts =
        calls.iter().filter(|call| matches!(call.callee, Callee::Step(_))).filter_map(|call| call.node).collect();
    let results = part.results.iter().map(|node| node.0).collect();
    let sequence = Sequence { parameters: kinds(part.takes()), calls, results, gives: kinds(&part.gives()) };
    let (sequence, cuts) = expansion.translated(sequence, &cuts);
    Fused { part: id.0, unit: Unit::Scalar, sequence, merged: [].into(), cuts, least_lanes: 0, beats_body: false }
}
