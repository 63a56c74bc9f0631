//! What each Arm instruction does to the registers and the flags.
//!
//! C is one flag, but is known in one of two ways: as the carry of an addition, or as 1 less the borrow of a subtraction.

use super::processor::{Processor, known};
use crate::check::Proof;
use crate::ir::Operand;
use crate::ir::assembly::arm::{Binary, Instruction};
use crate::ir::assembly::{Source, Unary};

/// Returns the word that the instruction computes, and the high word of a product.
pub fn execute(processor: &mut Processor, instruction: Instruction) -> Proof<[Option<Operand>; 2]> {
    let (to, result) = match instruction {
        Instruction::Binary { op, to, a, b } => {
            let operands = [processor.word(a)?, processor.word(b)?];
            (to, binary(processor, op, operands)?)
        }
        Instruction::Unary { op, to, from } => (to, processor.unary(op, processor.register(from)?)?),
        Instruction::Extract { to, high, low, start } => {
            let below = processor.unary(Unary::Shr(start), processor.register(low)?)?;
            let above = processor.unary(Unary::Shl(processor.rest_of_word(start)?), processor.register(high)?)?;
            (to, processor.or(below, above)?)
        }
        Instruction::OrShifted { to, a, b, count } => {
            let shifted = processor.unary(Unary::Shl(count), processor.register(b)?)?;
            (to, processor.or(processor.register(a)?, shifted)?)
        }
        Instruction::SpreadCarry(to) => (to, processor.mask(known(processor.carry, NO_CARRY)?)?),
        Instruction::Select { to, negative, otherwise } => {
            (to, processor.undo_if_negative(processor.register(otherwise)?, processor.register(negative)?)?)
        }
        Instruction::Product { low, high, a, b, adds } => {
            let addends = if adds { [processor.register(low)?, processor.register(high)?] } else { [Operand::ZERO; 2] };
            let words = processor.product(processor.register(a)?, processor.register(b)?, addends);
            processor.set(low, words[0])?;
            processor.set(high, words[1])?;
            return Ok(words.map(Some));
        }
        Instruction::LoadPair { to, from } => {
            // Either may be the register that holds the address.
            processor.copy(&[(to[0], Source::Memory(from)), (to[1], Source::Memory(from.next()))])?;
            return Ok([None; 2]);
        }
        Instruction::StorePair { to, from } => {
            processor.store(to, from[0])?;
            return processor.store(to.next(), from[1]).map(|()| [None; 2]);
        }
    };
    processor.set(to, result)?;
    Ok([Some(result), None])
}

const NO_CARRY: &str = "C is not known to be a carry";

fn binary(processor: &mut Processor, op: Binary, [a, b]: [Operand; 2]) -> Proof<Operand> {
    let flag = match op {
        Binary::Add => return Ok(processor.add(a, b, Operand::ZERO)[0]),
        Binary::And => return processor.and(a, b),
        Binary::Mul | Binary::Umulh => return Ok(processor.halves(a, b)[usize::from(op == Binary::Umulh)]),
        Binary::Adds | Binary::Subs => Operand::ZERO,
        Binary::Adcs => known(processor.carry, NO_CARRY)?,
        Binary::Sbcs => known(processor.borrow, "C is not known to be the opposite of a borrow")?,
    };
    if matches!(op, Binary::Adds | Binary::Adcs) {
        let [sum, carry] = processor.add(a, b, flag);
        (processor.carry, processor.borrow, processor.sign) = (Some(carry), None, None);
        return Ok(sum);
    }
    let [difference, borrow] = processor.subtract(a, b, flag);
    (processor.carry, processor.borrow) = (None, Some(borrow));
    processor.take_sign_of(difference);
    Ok(difference)
}
