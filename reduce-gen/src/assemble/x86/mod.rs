//! Assembly for x86-64 with BMI2 and ADX.

mod passes;
mod select;
mod timing;

use super::schedule::{Choice, Schedule};
use super::{Assembler, LimbsIn};
use crate::ir::assembly::x86::{Binary, Instruction, RBX, RDX};
use crate::ir::assembly::{self, InstructionSet, Register};

pub const ASSEMBLER: Assembler = Assembler {
    set: InstructionSet::X86,
    general: &[
        Register(8),
        Register(9),
        Register(10),
        Register(11),
        Register(0),
        Register(1),
        Register(6),
        Register(7),
        Register(12),
        Register(13),
        Register(14),
        Register(15),
        RBX,
    ],
    operands: 12,
    scratch: 8,
    is_chosen_by_compiler: false,
    implicit: Some(RDX),
    limbs_in: LimbsIn { product: 4, table: 6, sum: 10 },
    has_conditional_moves: true,
    other_product: None,
    is_immediate: |constant| Binary::Add.encodes(constant),
    schedule: Schedule::of(&[Choice::LongShiftsByProducts]),
    choices: &[Choice::ShiftsByProducts, Choice::StraightRows, Choice::Immediates],
    sum: passes::sum,
    arrange: |_, _| {},
    preload: |allocator, free| allocator.preload_first_row(free),
    select: |allocator, instruction| allocator.select_for_x86(instruction),
    worth: |allocator, word| allocator.worth_on_x86(word),
    pair: None,
    written,
    estimate: timing::estimate,
    margin: 3,
};

fn written(instruction: &assembly::Instruction) -> [Option<Register>; 2] {
    match *instruction {
        assembly::Instruction::Move { to, .. } => [Some(to), None],
        assembly::Instruction::Store { .. } | assembly::Instruction::Arm(_) => [None; 2],
        assembly::Instruction::X86(instruction) => match instruction {
            Instruction::Mulx { high, low, .. } => [Some(high), Some(low)],
            Instruction::Clear(to)
            | Instruction::SpreadCarry(to)
            | Instruction::MoveIfNegative { to, .. }
            | Instruction::Binary { to, .. }
            | Instruction::Unary { to, .. } => [Some(to), None],
        },
    }
}
