//! What the steps of a packed value in digits must do.

use super::contract::Contract;
use super::formula::{of_operation, with_contract};
use super::{Proof, require};
use crate::ir::{Holding, Operation, Packed, Polynomial, Program, Representation, Step, Unit};
use crate::units::{Layout, Width};
use num_bigint::BigInt;

/// Gives each program of `packed` to `judge`, with its contract. Every step that takes or gives digits has the same
/// bounds for them, so any sequence of steps is safe.
pub(super) fn with_contracts<T>(
    Packed { enter, leave, add, sub, mul }: Packed<Program>,
    representation: &Representation,
    p: &BigInt,
    mut judge: impl FnMut(Program, &Contract) -> Proof<T>,
) -> Proof<Packed<T>> {
    let element = &Holding { shape: representation.in_lanes(), scale: representation.scale };
    let digits = &enter.result.clone();
    let has_room = |limbs| matches!(limbs, Layout::Limbs(Width::W64, count) if count <= digits.shape.numbers.len());
    let are_rows = matches!(&element.shape.numbers[..], [number] if has_room(number.layout))
        && digits.shape.numbers.iter().all(|digit| digit.layout == Layout::Word(Width::W64));
    require(are_rows, "its digits cannot take the place of its limbs")?;

    let mut prove = |step: Step<Program>, polynomial, operands: &[&Holding], result: &Holding| {
        let is_as_named = step.polynomial == polynomial && step.operands.iter().eq(operands.iter().copied());
        require(is_as_named && step.result == *result, "a step does something else")?;
        with_contract(step, p, Unit::Ifma, &mut judge)
    };
    let copy = || Polynomial::from([(vec![0], BigInt::ONE)]);
    Ok(Packed {
        enter: prove(enter, copy(), &[element], digits)?,
        leave: prove(leave, copy(), &[digits], element)?,
        add: prove(add, of_operation(Operation::Add)?.0, &[digits; 2], digits)?,
        sub: prove(sub, of_operation(Operation::Sub)?.0, &[digits; 2], digits)?,
        mul: prove(mul, of_operation(Operation::Mul)?.0, &[digits; 2], digits)?,
    })
}
