//! What each x86-64 instruction does to the registers and the flags.

use super::processor::{Processor, known};
use crate::check::{Proof, require};
use crate::ir::Operand;
use crate::ir::assembly::Source;
use crate::ir::assembly::x86::{Binary, Instruction, RDX};

/// Returns the word that the instruction computes, and the high word of a product.
pub fn execute(processor: &mut Processor, instruction: Instruction) -> Proof<[Option<Operand>; 2]> {
    processor.sign.take_if(|_| !matches!(instruction, Instruction::MoveIfNegative { .. }));
    let (to, result) = match instruction {
        Instruction::Mulx { high, low, factor } => {
            require(high != low && !matches!(factor, Source::Immediate(_)), "`mulx` has no such form")?;
            let words = processor.product(processor.register(RDX)?, processor.word(factor)?, [Operand::ZERO; 2]);
            processor.set(low, words[0])?;
            processor.set(high, words[1])?;
            return Ok(words.map(Some));
        }
        Instruction::MoveIfNegative { to, from } => {
            require(!matches!(from, Source::Immediate(_)), "`cmovs` has no such form")?;
            (to, processor.undo_if_negative(processor.register(to)?, processor.word(from)?)?)
        }
        Instruction::Clear(to) => {
            (processor.carry, processor.overflow) = (Some(Operand::ZERO), Some(Operand::ZERO));
            (to, Operand::ZERO)
        }
        Instruction::SpreadCarry(to) => {
            processor.overflow = None;
            (to, processor.mask(known(processor.carry, "CF is not known")?)?)
        }
        Instruction::Binary { op, to, from } => {
            require(!matches!(from, Source::Immediate(constant) if !op.encodes(constant)), "a constant is too long")?;
            let operands = [processor.register(to)?, processor.word(from)?];
            (to, binary(processor, op, operands)?)
        }
        Instruction::Unary { op, to } => {
            (processor.carry, processor.overflow) = (None, None);
            (to, processor.unary(op, processor.register(to)?)?)
        }
    };
    processor.set(to, result)?;
    Ok([Some(result), None])
}

fn binary(processor: &mut Processor, op: Binary, [a, b]: [Operand; 2]) -> Proof<Operand> {
    let flag = match op {
        Binary::Add | Binary::Sub => Operand::ZERO,
        Binary::Adc | Binary::Sbb | Binary::Adcx => known(processor.carry, "CF is not known")?,
        Binary::Adox => known(processor.overflow, "OF is not known")?,
        Binary::And | Binary::Or | Binary::Imul => {
            (processor.carry, processor.overflow) = (None, None);
            return match op {
                Binary::And => processor.and(a, b),
                Binary::Or => processor.or(a, b),
                _ => Ok(processor.product(a, b, [Operand::ZERO; 2])[0]),
            };
        }
    };
    let subtracts = matches!(op, Binary::Sub | Binary::Sbb);
    let [result, carry] = if subtracts { processor.subtract(a, b, flag) } else { processor.add(a, b, flag) };
    if subtracts {
        processor.take_sign_of(result);
    }
    (processor.carry, processor.overflow) = match op {
        Binary::Adcx => (Some(carry), processor.overflow),
        Binary::Adox => (processor.carry, Some(carry)),
        _ => (Some(carry), None),
    };
    Ok(result)
}
