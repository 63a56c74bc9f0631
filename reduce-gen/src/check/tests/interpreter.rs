//! Runs a limb program as a machine would, wrapping included, whether or not it is right.

use super::emulator;
use crate::ir::{Addend, Assembly, NumberId, Op, Operand, Program, Routine, ValueId};
use crate::units::Bits;
use num_bigint::BigInt;
use std::collections::BTreeMap;

/// The stored bits of each output and then of the quotient, for those of the inputs.
/// `spread` has a 1 at the bottom of each SWAR lane.
pub fn run(program: &Program, inputs: &[BigInt], spread: &BigInt) -> Vec<BigInt> {
    let mut numbers: BTreeMap<_, _> =
        inputs.iter().enumerate().map(|(index, x)| (NumberId::Input(index), x.clone())).collect();
    for (index, routine) in program.routines.iter().enumerate() {
        numbers.insert(NumberId::Stage(index), run_routine(routine, &numbers, spread));
    }
    program.plan.outputs.iter().chain(&program.plan.quotient).map(|id| numbers[id].clone()).collect()
}

/// The same for a program's assembly. It gives nothing if the block does what it may not.
pub fn run_assembly(Assembly { plan, routines, block }: &Assembly, inputs: &[BigInt]) -> Option<Vec<BigInt>> {
    let mut numbers: BTreeMap<_, _> = (0..).map(NumberId::Input).zip(inputs.iter().cloned()).collect();
    let first = routines.iter().position(Option::is_none);
    for (index, routine) in routines.iter().enumerate() {
        if let Some(routine) = routine {
            numbers.insert(NumberId::Stage(index), run_routine(routine, &numbers, &BigInt::ONE));
        } else if Some(index) == first {
            let sized = numbers.iter().map(|(&id, value)| (id, (value.clone(), plan.number(id).layout.count())));
            let table: Vec<_> = numbers.keys().copied().filter(|&id| plan.row_of(id).is_some()).collect();
            numbers.extend(emulator::run(block, &sized.collect(), &table)?);
        }
    }
    plan.outputs.iter().chain(&plan.quotient).map(|id| numbers.get(id).cloned()).collect()
}

pub fn run_routine(routine: &Routine, numbers: &BTreeMap<NumberId, BigInt>, spread: &BigInt) -> BigInt {
    let mut values = vec![BigInt::ZERO; routine.values.len()];
    for (number, value) in &routine.inputs {
        values[value.0] = numbers[number].clone();
    }
    let size = |id: ValueId| routine.layout(id).bits();
    for op in &routine.ops {
        let read = |operand: Operand| match operand {
            Operand::Value(id) => values[id.0].clone(),
            Operand::Constant(constant) => constant.into(),
        };
        let halves = |low, high, whole: BigInt| vec![(high, &whole >> size(low)), (low, whole)];
        let results = match *op {
            Op::Gather { out, ref pieces } => {
                let moved = pieces
                    .iter()
                    .map(|piece| &((&values[piece.source.0] >> piece.start) & (piece.len.ones() * spread)) << piece.at);
                vec![(out, moved.fold(BigInt::ZERO, |all, piece| all | piece))]
            }
            Op::Sum { out, ref addends, ref constant } => {
                let product = |addend: &Addend| {
                    let kept = |id: ValueId| {
                        if addend.narrow { Bits(size(out).0 / 2).truncate(&values[id.0]) } else { values[id.0].clone() }
                    };
                    kept(addend.value) * &addend.factor * addend.times.map_or(BigInt::ONE, kept)
                };
                vec![(out, addends.iter().map(product).sum::<BigInt>() + constant * spread)]
            }
            Op::MulWide { low, high, a, b, addends: [c, d] } => {
                halves(low, high, read(a) * read(b) + read(c) + read(d))
            }
            Op::AddCarry { sum, carry, a, b, carry_in } => halves(sum, carry, read(a) + read(b) + read(carry_in)),
            Op::SubBorrow { difference, borrow, a, b, borrow_in } => {
                let whole = read(a) - read(b) - read(borrow_in);
                vec![(borrow, Bits::ONE.truncate(&(&whole >> size(difference)))), (difference, whole)]
            }
            Op::AddIfNegative { out, value, addend } => {
                vec![(out, size(out).truncate(&(&values[value.0] + addend)).min(values[value.0].clone()))]
            }
            Op::Gate { bit, ref outputs } => {
                outputs.iter().map(|&(out, constant)| (out, -&values[bit.0] & BigInt::from(constant))).collect()
            }
        };
        for (id, value) in results {
            values[id.0] = size(id).truncate(&value);
        }
    }
    values.swap_remove(routine.output.0)
}
