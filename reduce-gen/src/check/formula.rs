//! That a sequence of calls computes a formula as it is written.
//!
//! Each step is proved once against its own polynomial. Then the calls are followed with polynomials for values, and
//! so is the formula's graph. Where a call claims to give a node, the two must be equal, and from there on both are
//! one new unknown. So no polynomial grows with the body, whatever its degree.

use super::shapes::fits;
use super::{Failure, Proof, require};
use crate::ir::{Arithmetic, Call, Callee, Fused, Holding, Kind, Operation, Polynomial, Sequence, StepName, Unit};
use crate::spec::field::TypeSpec;
use crate::spec::formula::{Formula, Node};
use crate::units::{is_negative, is_zero};
use num_bigint::BigInt;

/// With the right cuts, no polynomial comes near this many terms, or factors in one.
const MAX_TERMS: usize = 4096;
const MAX_DEGREE: usize = 8;

/// The steps are taken for what their signatures say.
pub fn prove_all<P>(arithmetic: &Arithmetic<P>, spec: &TypeSpec) -> Proof {
    let has_code = |position| arithmetic.formula(position, Unit::Scalar).is_some();
    require((0..spec.formulas.len()).all(has_code), "a formula has no sequence")?;
    for fused in &arithmetic.formulas {
        let formula = spec.formulas.get(fused.formula).ok_or_else(|| Failure("there is no such formula".into()))?;
        let (p, unit, element) = (&spec.modulus.value, fused.unit, arithmetic.representation.element_on(fused.unit));
        let proof = Follower { p, unit, element, arithmetic }.prove(fused, formula);
        proof.map_err(|failure| failure.within(format!("the formula `{}`", formula.name)))?;
    }
    Ok(())
}

struct Follower<'a, P> {
    p: &'a BigInt,
    unit: Unit,
    element: Holding,
    arithmetic: &'a Arithmetic<P>,
}

fn unknown(node: usize) -> Polynomial {
    [(vec![node], BigInt::ONE)].into()
}

impl<P> Follower<'_, P> {
    fn prove(
        &self,
        Fused { sequence: Sequence { parameters, calls, results, .. }, cuts, .. }: &Fused,
        formula: &Formula,
    ) -> Proof {
        require(*parameters == vec![Kind::Residue; formula.parameters.len()], "it has other parameters")?;
        // For each node, what it is in the unknowns before it, and what later nodes take it for.
        let (mut definitions, mut uses) = (Vec::new(), Vec::<Polynomial>::new());
        let mut values = Vec::new();
        for (index, node) in formula.graph.nodes.iter().enumerate() {
            let of = |operation: Operation, a: usize, b: usize| {
                self.evaluate(&operation.polynomial(), &[&uses[a], &uses[b]])
            };
            definitions.push(match *node {
                Node::Parameter(position) => {
                    require(position == values.len(), "the parameters are out of order")?;
                    values.push((&self.element, unknown(index)));
                    unknown(index)
                }
                Node::Constant(ref constant) => self.constant(constant)?,
                Node::Add(a, b) => of(Operation::Add, a.0, b.0)?,
                Node::Sub(a, b) => of(Operation::Sub, a.0, b.0)?,
                Node::Mul(a, b) => of(Operation::Mul, a.0, b.0)?,
            });
            uses.push(if cuts.contains(&index) { unknown(index) } else { definitions[index].clone() });
        }
        require(values.len() == formula.parameters.len(), "a parameter has no node")?;

        for (index, call) in calls.iter().enumerate() {
            let within = |failure: Failure| failure.within(format!("call {}", index + 1));
            let (holding, mut meaning) = self.follow(call, &values).map_err(within)?;
            if let Some(node) = call.node {
                require(definitions.get(node) == Some(&meaning), "it is not the value that it claims")
                    .map_err(within)?;
                meaning = unknown(node);
            }
            values.push((holding, meaning));
        }
        require(results.len() == formula.results.len(), "there are too few or too many results")?;
        for (&result, node) in results.iter().zip(&formula.results) {
            let (holding, meaning) = values.get(result).ok_or_else(|| Failure("a result is never computed".into()))?;
            require(fits(holding, &self.element), "a result is not within the type's bound")?;
            require(*meaning == uses[node.0], "a result is not what the body gives")?;
        }
        Ok(())
    }

    /// How the result of `call` is held, and what it is congruent to. `values` have the same for all before it.
    fn follow(&self, call: &Call, values: &[(&Holding, Polynomial)]) -> Proof<(&Holding, Polynomial)> {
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
            let (holding, meaning) =
                values.get(argument).ok_or_else(|| Failure("an argument is not computed yet".into()))?;
            require(fits(holding, operand), "an argument is beyond what the step accepts")?;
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
