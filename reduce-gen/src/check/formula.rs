//! That a sequence of calls computes a formula as it is written.
//!
//! Each step is proved once against its own polynomial. Then the calls are followed with polynomials for values, and
//! so is the formula's graph. Where a call claims to give a node, the two must be equal, and from there on both are
//! one new unknown. So no polynomial grows with the body, whatever its degree.

use super::contract::Contract;
use super::shapes::{is_well_formed, product, value, weighted};
use super::{Failure, Proof, require};
use crate::ir::{
    Call, Callee, Fused, Holding, Number, Operation, Polynomial, Program, Representation, Sequence, Step, Sum, Term,
    Unit,
};
use crate::spec::field::TypeSpec;
use crate::spec::formula::{Formula, Node};
use crate::units::{Bits, is_negative, is_zero};
use num_bigint::BigInt;

/// With the right cuts, no polynomial comes near this many terms, or factors in one.
const MAX_TERMS: usize = 4096;
const MAX_DEGREE: usize = 8;

/// Gives each program of `fused` to `judge`, with its contract, and proves the sequences that call them.
pub(super) fn with_contracts<T>(
    Fused { unit, steps, sequences }: Fused<Program>,
    representation: &Representation,
    spec: &TypeSpec,
    mut judge: impl FnMut(Program, &Contract) -> Proof<T>,
) -> Proof<Fused<T>> {
    let p = &spec.modulus.value;
    let mut proved = Vec::new();
    for (index, step) in steps.into_iter().enumerate() {
        let within = |failure: Failure| {
            failure.within(format!("`{}step{}`", if unit == Unit::Ifma { "ifma_" } else { "" }, index + 1))
        };
        proved.push(with_contract(step, p, unit, &mut judge).map_err(within)?);
    }
    let shape = if unit == Unit::Scalar { representation.element.clone() } else { representation.in_lanes() };
    let element = Holding { shape, scale: representation.scale };
    require(sequences.len() == spec.formulas.len(), "there are too few or too many formulas")?;
    let follower = Follower { p, unit, element, steps: &proved };
    for (formula, sequence) in spec.formulas.iter().zip(&sequences) {
        let proof = sequence.iter().try_for_each(|sequence| follower.prove(sequence, formula));
        proof.map_err(|failure| failure.within(format!("the formula `{}`", formula.name)))?;
    }
    Ok(Fused { unit, steps: proved, sequences })
}

/// Gives the program of `step` to `judge`, with its contract.
pub(super) fn with_contract<T>(
    step: Step<Program>,
    p: &BigInt,
    unit: Unit,
    judge: impl FnOnce(Program, &Contract) -> Proof<T>,
) -> Proof<Step<T>> {
    let contract = contract(&step, p, unit)?;
    let Step { operands, polynomial, result, code } = step;
    Ok(Step { operands, polynomial, result, code: judge(code, &contract)? })
}

/// Both sides are multiplied by the largest power of two that either is divided by.
fn contract<'a>(step: &Step<Program>, modulus: &'a BigInt, unit: Unit) -> Proof<Contract<'a>> {
    let Step { operands, polynomial, result, .. } = step;
    require(operands.iter().chain([result]).all(|holding| is_well_formed(&holding.shape)), "a shape is malformed")?;
    let is_known = |factors: &Vec<usize>| factors.len() <= 2 && factors.iter().all(|&factor| factor < operands.len());
    require(polynomial.keys().all(is_known), "a term is malformed")?;
    let scale = |factors: &[usize]| factors.iter().fold(Bits::ZERO, |scale, &factor| scale + operands[factor].scale);
    let top = polynomial.keys().map(|factors| scale(factors)).fold(result.scale, Bits::max);
    let is_scaled = top > Bits::ZERO || operands.iter().any(|operand| operand.scale > Bits::ZERO);
    require(!is_scaled || modulus.bit(0), "Montgomery's factor has no inverse")?;

    let (mut inputs, mut values, mut expected) = (Vec::new(), Vec::new(), Sum::default());
    for Holding { shape, .. } in operands {
        values.push(value(shape, inputs.len()));
        inputs.extend(shape.numbers.iter().cloned());
    }
    for (factors, coefficient) in polynomial {
        let weight = coefficient << (top - scale(factors));
        let terms = match factors[..] {
            [a, b] => product(&values[a], &values[b]),
            [a] => values[a].clone(),
            _ => {
                expected.constant += weight;
                continue;
            }
        };
        expected.terms.extend(terms.into_iter().map(|term| Term { coefficient: &term.coefficient * &weight, ..term }));
    }
    let outputs = weighted(&result.shape, top - result.scale);
    Ok(Contract { modulus, inputs, table: None, outputs, expected, quotient: None, lane: None, unit })
}

struct Follower<'a, T> {
    p: &'a BigInt,
    unit: Unit,
    element: Holding,
    steps: &'a [Step<T>],
}

fn unknown(node: usize) -> Polynomial {
    [(vec![node], BigInt::ONE)].into()
}

/// The polynomial of one of the type's own operations, and how many operands it has.
pub(super) fn of_operation(operation: Operation) -> Proof<(Polynomial, usize)> {
    let (terms, count): (&[(&[usize], i8)], _) = match operation {
        Operation::Add => (&[(&[0], 1), (&[1], 1)], 2),
        Operation::Sub => (&[(&[0], 1), (&[1], -1)], 2),
        Operation::Mul => (&[(&[0, 1], 1)], 2),
        Operation::Square => (&[(&[0, 0], 1)], 1),
        _ => return Err(Failure("a formula cannot call this operation".into())),
    };
    Ok((terms.iter().map(|&(factors, coefficient)| (factors.to_vec(), coefficient.into())).collect(), count))
}

/// Whether every value of `given` is one of `wanted`, and stands for the same.
pub(super) fn fits(given: &Holding, wanted: &Holding) -> bool {
    let is_within = |(own, other): (&Number, &Number)| own.layout == other.layout && other.range.contains(&own.range);
    given.scale == wanted.scale
        && given.shape.offsets == wanted.shape.offsets
        && given.shape.numbers.iter().zip(&wanted.shape.numbers).all(is_within)
}

impl<T> Follower<'_, T> {
    fn prove(&self, Sequence { calls, results, cuts, .. }: &Sequence, formula: &Formula) -> Proof {
        // For each node, what it is in the unknowns before it, and what later nodes take it for.
        let (mut definitions, mut uses) = (Vec::new(), Vec::<Polynomial>::new());
        let mut values = Vec::new();
        for (index, node) in formula.graph.nodes.iter().enumerate() {
            let of = |operation, a: usize, b: usize| self.evaluate(&of_operation(operation)?.0, &[&uses[a], &uses[b]]);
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
        let is_scalar = self.unit == Unit::Scalar;
        let (operands, polynomial, result) = match &call.callee {
            Callee::Step(index) => {
                let step = self.steps.get(*index).ok_or_else(|| Failure("there is no such step".into()))?;
                (step.operands.iter().collect(), step.polynomial.clone(), &step.result)
            }
            Callee::Operation(operation) if is_scalar => {
                let (polynomial, count) = of_operation(*operation)?;
                (vec![&self.element; count], polynomial, &self.element)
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
                terms = pairs.map(|((own, a), (other, b))| ([&own[..], other].concat(), a * b)).collect();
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
