//! That a sequence of calls computes a formula as it is written.
//!
//! Each step is proved once against its own polynomial. Then the calls are followed with polynomials for values, and
//! so is the graph of the part. Where a call claims to give a node, the two must be equal, and from there on both are
//! one new unknown. So no polynomial grows with the body, whatever its degree.
//!
//! A node that is no polynomial, such as a select or a loop, must be claimed by a call that does the same to equal
//! arguments. Every part takes any elements within the type's bound, and gives elements within it. So one may call
//! another, and each turn of a loop keeps that bound for the next.

use super::shapes::fits;
use super::{Failure, Proof, require};
use crate::ir::{
    Arithmetic, Call, Callee, Fused, Holding, Kind, Logic, Operation, Polynomial, Sequence, StepName, Unit,
};
use crate::spec::field::TypeSpec;
use crate::spec::formula::{Node, NodeId, Operator, Part, PartId, Sort};
use crate::units::{is_negative, is_zero};
use num_bigint::BigInt;

/// With the right cuts, no polynomial comes near this many terms, or factors in one.
const MAX_TERMS: usize = 4096;
const MAX_DEGREE: usize = 8;

/// The steps are taken for what their signatures say.
pub fn prove_all<P>(arithmetic: &Arithmetic<P>, spec: &TypeSpec) -> Proof {
    let (p, parts) = (&spec.modulus.value, &spec.formulas.parts);
    let has_code = |part| arithmetic.formula(part, Unit::Scalar).is_some();
    require((0..parts.len()).all(has_code), "a formula has no sequence")?;
    for fused in &arithmetic.formulas {
        require(fused.part < parts.len(), "there is no such formula")?;
        let (part, unit) = (spec.formulas.merging(PartId(fused.part), &fused.merged, p), fused.unit);
        let proof =
            Follower { p, unit, element: arithmetic.representation.element_on(unit), arithmetic }.prove(fused, &part);
        proof.map_err(|failure| failure.within(format!("the formula `{}`", part.name)))?;
    }
    Ok(())
}

pub fn kind(sort: Sort) -> Kind {
    match sort {
        Sort::Element => Kind::Residue,
        Sort::Flag => Kind::Flags(1),
        Sort::Prepared => Kind::Prepared,
    }
}

struct Follower<'a, P> {
    p: &'a BigInt,
    unit: Unit,
    element: Holding,
    arithmetic: &'a Arithmetic<P>,
}

/// A value of a sequence.
struct Value<'a> {
    /// Only a residue has one.
    holding: Option<&'a Holding>,
    /// What it is congruent to. A flag or a prepared factor is always one unknown.
    meaning: Polynomial,
}

fn unknown(node: usize) -> Polynomial {
    [(vec![node], BigInt::ONE)].into()
}

impl<P> Follower<'_, P> {
    fn prove(
        &self,
        Fused { sequence: Sequence { parameters, calls, results, .. }, cuts, .. }: &Fused,
        part: &Part,
    ) -> Proof {
        require(parameters.iter().copied().eq(part.takes().iter().copied().map(kind)), "it has other parameters")?;
        let graph = &part.graph;
        require(
            self.unit == Unit::Scalar || graph.sorts.iter().all(|&sort| sort == Sort::Element),
            "vectors hold only elements",
        )?;
        let of_node = |node: usize| Value {
            holding: (graph.sorts[node] == Sort::Element).then_some(&self.element),
            meaning: unknown(node),
        };
        // For each node, what it is in the unknowns before it, and what later nodes take it for.
        let (mut definitions, mut uses) = (Vec::new(), Vec::<Polynomial>::new());
        let mut values = Vec::new();
        for (index, node) in graph.nodes.iter().enumerate() {
            let of = |operation: Operation, a: NodeId, b: NodeId| {
                self.evaluate(&operation.polynomial(), &[&uses[a.0], &uses[b.0]])
            };
            definitions.push(match *node {
                Node::Parameter(position) => {
                    require(position == values.len(), "the parameters are out of order")?;
                    values.push(of_node(index));
                    unknown(index)
                }
                Node::Constant(ref constant) => self.constant(constant)?,
                Node::Add(a, b) => of(Operation::Add, a, b)?,
                Node::Sub(a, b) => of(Operation::Sub, a, b)?,
                Node::Mul(a, b) => of(Operation::Mul, a, b)?,
                Node::Truth(_) | Node::Apply(..) | Node::Further(_) => unknown(index),
            });
            uses.push(if cuts.contains(&index) { unknown(index) } else { definitions[index].clone() });
        }
        require(values.len() == part.parameters, "a parameter has no node")?;

        // That the values at these `positions` are these `nodes`, in the form that the type stores.
        let require_nodes = |values: &[Value], positions: &[usize], nodes: &[NodeId]| {
            require(positions.len() == nodes.len(), "there are too few or too many values")?;
            positions.iter().zip(nodes).try_for_each(|(&position, node)| {
                let Value { holding, meaning } =
                    values.get(position).ok_or_else(|| Failure("a value is not computed yet".into()))?;
                require(holding.is_some() == (graph.sorts[node.0] == Sort::Element), "a value is of another kind")?;
                require(
                    holding.is_none_or(|holding| fits(holding, &self.element)),
                    "a value is not within the type's bound",
                )?;
                require(*meaning == uses[node.0], "a value is not what the body has there")
            })
        };
        for (index, call) in calls.iter().enumerate() {
            let within = |failure: Failure| failure.within(format!("call {}", index + 1));
            if let Some((first, node @ (Node::Truth(_) | Node::Apply(..)))) =
                call.node.and_then(|first| Some((first, graph.nodes.get(first)?)))
            {
                require(self.does(&call.callee, node), "it does something else than its node").map_err(within)?;
                require_nodes(&values, &call.arguments, &node.operands()).map_err(within)?;
                values.extend(graph.results_of(NodeId(first)).map(of_node));
                continue;
            }
            let (holding, mut meaning) = self.follow(call, &values).map_err(within)?;
            if let Some(node) = call.node {
                require(definitions.get(node) == Some(&meaning), "it is not the value that it claims")
                    .map_err(within)?;
                meaning = unknown(node);
            }
            values.push(Value { holding: Some(holding), meaning });
        }
        require_nodes(&values, results, &part.results).map_err(|failure| failure.within("its results"))
    }

    /// Whether `callee` does what `node` does, which is no polynomial.
    fn does(&self, callee: &Callee, node: &Node) -> bool {
        // Every sequence is proved against its own part.
        let runs = |callee: &Callee, part: &PartId| {
            *callee == Callee::Sequence(part.0) && self.arithmetic.formula(part.0, self.unit).is_some()
        };
        let operator = match node {
            Node::Apply(operator, _) => operator,
            _ => return matches!((callee, node), (Callee::Truth(given), Node::Truth(wanted)) if given == wanted),
        };
        match (operator, callee) {
            (Operator::Call(part), _) => runs(callee, part),
            (Operator::Loop(wanted), Callee::Loop { turn, turns, inputs }) => {
                runs(turn, &wanted.turn)
                    && (*turns, inputs.fixed, inputs.streams) == (wanted.turns, wanted.fixed, wanted.streams)
                    && inputs.tables == wanted.tables
            }
            _ if self.unit != Unit::Scalar => false,
            (Operator::Power(wanted), Callee::Power(given)) => wanted == given,
            (Operator::Select, Callee::Select)
            | (Operator::IsZero, Callee::IsZero)
            | (Operator::Invert, Callee::Invert)
            | (Operator::And, Callee::Logic(Logic::And))
            | (Operator::Or, Callee::Logic(Logic::Or))
            | (Operator::Xor, Callee::Logic(Logic::Xor))
            | (Operator::ByPrepared, Callee::Step(StepName::ByPrepared)) => true,
            _ => false,
        }
    }

    /// How the result of `call` is held, and what it is congruent to. `values` are all before it.
    fn follow(&self, call: &Call, values: &[Value]) -> Proof<(&Holding, Polynomial)> {
        use Operation::{Add, Mul, Square, Sub};
        let is_scalar = self.unit == Unit::Scalar;
        let (operands, polynomial, result) = match &call.callee {
            Callee::Step(name @ (StepName::Formula(_) | StepName::Operation(Add | Sub | Mul | Square))) => {
                let step =
                    self.arithmetic.step(*name, self.unit).ok_or_else(|| Failure("there is no such step".into()))?;
                (step.operands.iter().collect(), step.polynomial.clone(), &step.result)
            }
            Callee::Constant(constant) if is_scalar && !is_negative(constant) && constant < self.p => {
                (Vec::new(), self.constant(constant)?, &self.element)
            }
            _ => return Err(Failure("this cannot be called here".into())),
        };
        require(operands.len() == call.arguments.len(), "there are too few or too many arguments")?;
        let mut arguments = Vec::new();
        for (&argument, operand) in call.arguments.iter().zip(operands) {
            let Value { holding, meaning } =
                values.get(argument).ok_or_else(|| Failure("an argument is not computed yet".into()))?;
            require(
                holding.is_some_and(|holding| fits(holding, operand)),
                "an argument is beyond what the step accepts",
            )?;
            arguments.push(meaning);
        }
        Ok((result, self.evaluate(&polynomial, &arguments)?))
    }

    fn constant(&self, constant: &BigInt) -> Proof<Polynomial> {
        self.evaluate(&[(Vec::new(), constant.clone())].into(), &[])
    }

    /// `polynomial` at `arguments`, with every coefficient from 1 to `p - 1`.
    fn evaluate(&self, polynomial: &Polynomial, arguments: &[&Polynomial]) -> Proof<Polynomial> {
        let mut total = Polynomial::new();
        for (factors, coefficient) in polynomial {
            let mut terms = vec![(Vec::new(), coefficient.clone())];
            for &factor in factors {
                require(terms.len() * arguments[factor].len() <= MAX_TERMS, "a polynomial is too long to follow")?;
                let pairs = terms.iter().flat_map(|term| arguments[factor].iter().map(move |other| (term, other)));
                terms = pairs.map(|((left, a), (right, b))| ([&left[..], right].concat(), a * b)).collect();
            }
            for (mut unknowns, coefficient) in terms {
                require(unknowns.len() <= MAX_DEGREE, "a polynomial is too long to follow")?;
                unknowns.sort_unstable();
                *total.entry(unknowns).or_default() += coefficient;
            }
        }
        total.retain(|_, coefficient| {
            *coefficient = (&*coefficient % self.p + self.p) % self.p;
            !is_zero(coefficient)
        });
        Ok(total)
    }
}
