//! That a sequence of calls computes a formula as it is written.
//!
//! Each step is proved once against its own polynomial. Then the calls are followed with polynomials for values, and
//! so is the graph of the part. Where a call claims to give a node, the two must be equal, and from there on both are
//! one new unknown. So no polynomial grows with the body, whatever its degree.
//!
//! An operation on an extension is the polynomials that its table gives, however the calls come by them. Those may
//! include a call of a part that is only polynomials, such as the product on the level below.
//!
//! A node that is no polynomial, such as a select or a loop, must be claimed by a call that does the same to equal
//! arguments. Every part takes any elements within the type's bound, and gives elements within it. So one may call
//! another, and each turn of a loop keeps that bound for the next.

use super::shapes::fits;
use super::tower::Table;
use super::{Failure, Proof, require};
use crate::ir::{
    Arithmetic, Call, Callee, Fused, Holding, Kind, Logic, Operation, Polynomial, Sequence, StepName, Unit,
};
use crate::spec::field::TypeSpec;
use crate::spec::formula::{Node, NodeId, Operator, Part, PartId, Sort};
use crate::units::{is_negative, is_zero};
use num_bigint::BigInt;
use std::collections::{BTreeMap, BTreeSet};

/// With the right cuts, no polynomial comes near this many terms, or factors in one.
const MAX_TERMS: usize = 1 << 16;
const MAX_DEGREE: usize = 8;

/// The steps are taken for what their signatures say.
pub fn prove_all<P>(arithmetic: &Arithmetic<P>, spec: &TypeSpec) -> Proof {
    let (p, parts) = (&spec.modulus.value, &spec.formulas.parts);
    let has_code = |part| arithmetic.formula(part, Unit::Scalar).is_some();
    require((0..parts.len()).all(has_code), "a formula has no sequence")?;
    let levels = spec.formulas.extensions.iter().map(|extension| &extension.level);
    let tables = &levels.map(|level| (level.number, Table::of(level))).collect();
    for fused in &arithmetic.formulas {
        require(fused.part < parts.len(), "there is no such formula")?;
        let (part, unit) = (spec.formulas.merging(PartId(fused.part), &fused.merged, p), fused.unit);
        let (element, earlier) = (arithmetic.representation.element_on(unit), &parts[..fused.part]);
        let proof = Follower { p, unit, element, arithmetic, earlier, tables }.prove(fused, &part);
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
    /// The parts that it may call, and the table of each level by its number.
    earlier: &'a [Part],
    tables: &'a BTreeMap<usize, Table<'a>>,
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
        let mut values = Vec::from_iter((0..part.parameters).map(of_node));
        let [definitions, uses] = self.meanings(part, (0..part.parameters).map(unknown).collect(), cuts)?;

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
                && !matches!(node, Node::Apply(Operator::Extension(..), _))
            {
                require(self.does(&call.callee, node), "it does something else than its node").map_err(within)?;
                require_nodes(&values, &call.arguments, &node.operands()).map_err(within)?;
                values.extend(graph.results_of(NodeId(first)).map(of_node));
                continue;
            }
            if let Callee::Sequence(callee) = call.callee {
                let results = self.follow_part(callee, &call.arguments, &values).map_err(within)?;
                values.extend(results.into_iter().map(|meaning| Value { holding: Some(&self.element), meaning }));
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

    /// For each node of `part` on these `arguments`: what it is in the unknowns before it, and what later nodes take it for.
    fn meanings(&self, part: &Part, arguments: Vec<Polynomial>, cuts: &BTreeSet<usize>) -> Proof<[Vec<Polynomial>; 2]> {
        let (nodes, mut definitions, mut uses) = (&part.graph.nodes, arguments, Vec::<Polynomial>::new());
        require(
            (0..part.parameters).map(Node::Parameter).eq(nodes.iter().take(definitions.len()).cloned()),
            "the parameters are out of order",
        )?;
        for (index, node) in nodes.iter().enumerate() {
            let operands = Vec::from_iter(node.operands().into_iter().map(|operand| &uses[operand.0]));
            let polynomials = match node {
                _ if index < definitions.len() => Vec::new(),
                Node::Constant(constant) => vec![[(Vec::new(), constant.clone())].into()],
                Node::Add(..) => vec![Operation::Add.polynomial()],
                Node::Sub(..) => vec![Operation::Sub.polynomial()],
                Node::Mul(..) => vec![Operation::Mul.polynomial()],
                Node::Apply(Operator::Extension(level, map), _) => self.tables[&level.number].polynomials(*map),
                Node::Parameter(_) | Node::Truth(_) | Node::Apply(..) | Node::Further(_) => {
                    definitions.push(unknown(index));
                    Vec::new()
                }
            };
            for polynomial in polynomials {
                definitions.push(self.evaluate(&polynomial, &operands)?);
            }
            uses.push(if cuts.contains(&index) { unknown(index) } else { definitions[index].clone() });
        }
        Ok([definitions, uses])
    }

    /// What the results of the part `callee` are congruent to, which must be only polynomials.
    fn follow_part(&self, callee: usize, arguments: &[usize], values: &[Value]) -> Proof<Vec<Polynomial>> {
        let part = self.earlier.get(callee).filter(|_| self.arithmetic.formula(callee, self.unit).is_some());
        let is_polynomial = |part: &&Part| {
            part.graph.sorts.iter().all(|&sort| sort == Sort::Element)
                && part.operators().all(|operator| matches!(operator, Operator::Extension(..)))
        };
        let part = part.filter(is_polynomial).ok_or_else(|| Failure("this cannot be called here".into()))?;
        let arguments = self.arguments(arguments, &vec![&self.element; part.parameters], values)?;
        let [definitions, _] = self.meanings(part, arguments.into_iter().cloned().collect(), &BTreeSet::new())?;
        Ok(part.results.iter().map(|result| definitions[result.0].clone()).collect())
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
                (Vec::new(), [(Vec::new(), constant.clone())].into(), &self.element)
            }
            _ => return Err(Failure("this cannot be called here".into())),
        };
        Ok((result, self.evaluate(&polynomial, &self.arguments(&call.arguments, &operands, values)?)?))
    }

    /// What the `values` at these `positions` are congruent to, if they fit the `operands`.
    fn arguments<'v>(
        &self,
        positions: &[usize],
        operands: &[&Holding],
        values: &'v [Value],
    ) -> Proof<Vec<&'v Polynomial>> {
        require(operands.len() == positions.len(), "there are too few or too many arguments")?;
        let mut arguments = Vec::new();
        for (&argument, operand) in positions.iter().zip(operands) {
            let Value { holding, meaning } =
                values.get(argument).ok_or_else(|| Failure("an argument is not computed yet".into()))?;
            require(
                holding.is_some_and(|holding| fits(holding, operand)),
                "an argument is beyond what the step accepts",
            )?;
            arguments.push(meaning);
        }
        Ok(arguments)
    }

    /// `polynomial` at `arguments`, with no coefficient of zero, and each above `-p/2` and at most `p/2`.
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
            // Most are small, and a division is slow.
            if coefficient.bits() + 2 > self.p.bits() {
                let below = (self.p - 1u32) / 2u32;
                *coefficient = ((&*coefficient + &below) % self.p + self.p) % self.p - below;
            }
            !is_zero(coefficient)
        });
        Ok(total)
    }
}
