//! What the steps of a prepared factor must do.

use super::contract::Contract;
use super::shapes::{fits, weighted};
use super::{Failure, Proof, require};
use crate::ir::{Arithmetic, NumberId, Operation, Part, Prepared, Program, Step, Sum, Term, Unit};
use crate::units::Bits;
use num_bigint::BigInt;

/// The signature that the row at `index` must have. It stands for what the row before it does, within any bound.
pub fn row(index: usize, step: &Step<Program>, arithmetic: &Arithmetic<Program>) -> Proof<Step<()>> {
    let (rows, element) = (arithmetic.rows(), arithmetic.representation.element_on(Unit::Scalar));
    require(index < rows.len(), "a row before it is missing")?;
    let previous = index.checked_sub(1).map_or(&element, |before| &rows[before].result);
    let follows = matches!(&step.operands[..], [operand] if fits(previous, operand));
    require(follows && step.result.shape.offsets == [Bits::ZERO], "a row is not the factor")?;
    Ok(Step { polynomial: Operation::Import.polynomial(), ..step.signature() })
}

/// Every row stands for the factor. So if the digits make up the other element, the sum of each digit at its place
/// value times what its row stands for is the product.
pub fn product<'a>(step: &Step<Program>, arithmetic: &Arithmetic<Program>, modulus: &'a BigInt) -> Proof<Contract<'a>> {
    let (rows, element) = (arithmetic.rows(), arithmetic.representation.element_on(Unit::Scalar));
    let &Prepared { ref digits, early } =
        arithmetic.prepared.as_ref().ok_or_else(|| Failure("it has no digits".into()))?;
    require(modulus.bit(0) && element.shape.offsets == [Bits::ZERO], "this representation has none")?;
    let operands = [&element].into_iter().chain(rows.iter().map(|row| &row.result));
    require(step.operands.iter().eq(operands) && step.result == element, "it does something else")?;
    let (inputs, product) = (step.inputs(), &step.code);
    require(inputs.iter().all(|input| input.layout == inputs[0].layout), "the rows are not one array")?;
    let ascends = digits.first().is_some_and(|first| first.0 == Bits::ZERO) && digits.is_sorted_by(|a, b| a.0 < b.0);
    require(ascends && digits.iter().all(|(_, row)| *row < rows.len()), "the digits do not make up an element")?;
    let mut first = product.routines.iter().take(early).flat_map(|routine| &routine.inputs);
    let is_early = early < product.routines.len() && first.all(|(source, _)| *source != NumberId::INPUT);
    require(is_early && (early == 0 || product.assembly.is_empty()), "a stage cannot be done with the rows")?;

    let top = rows.iter().map(|row| row.result.scale).max().unwrap_or_default();
    let term = |(index, &(start, row)): (usize, &(Bits, usize))| {
        let part = digits.get(index + 1).map_or(Part::From(start), |next| Part::Field { start, len: next.0 - start });
        Term::new(NumberId::INPUT, part, (start + top - rows[row].result.scale).power()).times(NumberId::Input(row + 1))
    };
    let (expected, outputs) = (Sum::of(digits.iter().enumerate().map(term)), weighted(&element.shape, top));
    Ok(Contract { table: Some(1), ..Contract::new(modulus, inputs, outputs, expected) })
}
