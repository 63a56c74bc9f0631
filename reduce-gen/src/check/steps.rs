//! Which steps a type must have, and what each must do.

use super::contract::Contract;
use super::shapes::{is_well_formed, product, value, weighted};
use super::{Failure, Proof, butterflies, prepared, require};
use crate::ir::{
    Arithmetic, ButterflyStep, Holding, NumberId, Operation, PackedOperation, Part, Plan, Program, Step, StepName, Sum,
    Term, TwiddleForm, Unit,
};
use crate::units::{Bits, Layout, Width};
use num_bigint::BigInt;

/// That every step is there which the templates call.
pub fn require_all(arithmetic: &Arithmetic<Program>, p: &BigInt) -> Proof {
    let Arithmetic { representation, steps, aliases, prepared, .. } = arithmetic;
    let has = |operation| arithmetic.step(StepName::Operation(operation), Unit::Scalar).is_some();
    for (name, operation) in Operation::NAMES.into_iter().filter(|&(_, operation)| operation != Operation::SumOfTwo) {
        let shared = aliases.iter().filter(|(alias, _)| *alias == operation).count();
        let proof = require(shared == 1 || (shared == 0 && has(operation)), "it is missing, or is given twice");
        proof.map_err(|failure| failure.within(format!("`{name}`")))?;
    }
    for &(alias, original) in aliases {
        let [wanted, given] = [alias, original].map(|operation| representation.signature(operation, Unit::Scalar, p));
        let is_same = Step { name: wanted.name, ..given } == wanted && alias.modulus(p) == original.modulus(p);
        let proof = require(has(original) && is_same, "it shares the code of an operation that does something else");
        proof.map_err(|failure| failure.within(format!("`{}`", alias.name())))?;
    }
    let packed =
        PackedOperation::NAMES.map(|(_, operation)| arithmetic.step(StepName::Packed(operation), Unit::Ifma).is_some());
    require(packed.iter().all(|&is_there| is_there == packed[0]), "a step of packed values is missing")?;
    let has_product = arithmetic.step(StepName::ByPrepared, Unit::Scalar).is_some();
    require(prepared.is_some() == has_product, "the product by a prepared factor is missing")?;
    // An operation may be there again for `const` code, since its name fixes its signature.
    let mut names = Vec::from_iter(
        steps.iter().filter(|step| !matches!(step.name, StepName::Operation(_))).map(|step| (step.name, step.unit)),
    );
    names.sort();
    require(names.is_sorted_by(|a, b| a < b), "two steps have one name")
}

pub fn modulus(name: StepName, p: &BigInt) -> BigInt {
    if let StepName::Operation(operation) = name { operation.modulus(p) } else { p.clone() }
}

/// The contract of `step`, if its signature is the one that its name requires.
pub fn contract<'a>(
    step: &Step<Program>,
    arithmetic: &Arithmetic<Program>,
    p: &BigInt,
    modulus: &'a BigInt,
) -> Proof<Contract<'a>> {
    use Operation::{Accumulate, Add, Mul, Sub};
    let required = match (step.name, step.unit) {
        (StepName::Operation(operation), Unit::Scalar) | (StepName::Operation(operation @ (Add | Sub | Mul)), _) => {
            arithmetic.representation.signature(operation, step.unit, p)
        }
        (StepName::Packed(operation), Unit::Ifma) => packed(operation, arithmetic)?,
        (StepName::Row(index), Unit::Scalar) => prepared::row(index, step, arithmetic)?,
        (StepName::ByPrepared, Unit::Scalar) => return prepared::product(step, arithmetic, modulus),
        (StepName::Butterfly(name), Unit::Scalar | Unit::Vectors) => {
            Step { polynomial: name.like().polynomial(), ..step.signature() }
        }
        (StepName::Formula(_), _) => step.signature(),
        _ => return Err(Failure("it has no such form".into())),
    };
    require(step.signature() == required, "it does something else")?;
    if step.name == StepName::Operation(Accumulate) {
        let mut plans = [&step.code.plan].into_iter().chain(step.code.assembly.iter().map(|assembly| &assembly.plan));
        require(plans.all(only_adds), "a sum of products can outgrow its bound")?;
    }
    let contract =
        Contract { has_short_lanes: arithmetic.representation.has_short_lanes(), ..of_signature(step, modulus)? };
    if step.name != StepName::Butterfly(ButterflyStep::ByTwiddle) || step.operands.len() != 3 {
        return Ok(contract);
    }
    match arithmetic.twiddle_form() {
        TwiddleForm::WithQuotient(width) => butterflies::with_quotient(contract, width),
        _ => butterflies::at_two_scales(contract, step),
    }
}

/// Every step that takes or gives digits has the same bounds for them, so any sequence of steps is safe.
fn packed(operation: PackedOperation, arithmetic: &Arithmetic<Program>) -> Proof<Step<()>> {
    let enter =
        arithmetic.step(StepName::Packed(PackedOperation::Enter), Unit::Ifma).expect("all five are there, or none");
    let (element, digits) = (arithmetic.representation.element_on(Unit::Ifma), enter.result.clone());
    let has_room = |limbs| matches!(limbs, Layout::Limbs(Width::W64, count) if count <= digits.shape.numbers.len());
    let are_rows = matches!(&element.shape.numbers[..], [number] if has_room(number.layout))
        && digits.shape.numbers.iter().all(|digit| digit.layout == Layout::Word(Width::W64));
    require(are_rows, "its digits cannot take the place of its limbs")?;
    let (operands, like, result) = match operation {
        PackedOperation::Enter => (vec![element], Operation::Import, digits),
        PackedOperation::Leave => (vec![digits], Operation::Export, element),
        PackedOperation::Add => (vec![digits.clone(); 2], Operation::Add, digits),
        PackedOperation::Sub => (vec![digits.clone(); 2], Operation::Sub, digits),
        PackedOperation::Mul => (vec![digits.clone(); 2], Operation::Mul, digits),
    };
    Ok(Step::new(StepName::Packed(operation), Unit::Ifma, operands, like.polynomial(), result))
}

/// Both sides are multiplied by the largest power of two that either is divided by.
fn of_signature<'a, P>(step: &Step<P>, modulus: &'a BigInt) -> Proof<Contract<'a>> {
    let Step { operands, polynomial, result, unit, .. } = step;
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
    Ok(Contract { unit: *unit, ..Contract::new(modulus, inputs, outputs, expected) })
}

/// That each number of the new sum is that of the old one, plus terms in `a` and `b` alone.
///
/// The contract bounds the last of `terms` steps, and so bounds what those terms can add.
/// Each earlier step adds no more, so the sum is always within what the next step accepts.
fn only_adds(plan: &Plan) -> bool {
    let first = plan.inputs.len().saturating_sub(plan.outputs.len());
    let adds = |(index, &output): (usize, &NumberId)| {
        let old = Term::new(NumberId::Input(first + index), Part::WHOLE, 1);
        plan.has(output)
            && plan.stage(output).is_some_and(|stage| {
                let others =
                    stage.sum.terms.iter().filter(|term| term.sources().any(|source| source >= NumberId::Input(first)));
                stage.shift == Bits::ZERO && !stage.wraps && others.eq([&old])
            })
    };
    plan.outputs.iter().enumerate().all(adds)
}
