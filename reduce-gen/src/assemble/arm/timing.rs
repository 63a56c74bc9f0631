//! What a block costs: its instructions, and on AArch64 also the longest chain of them.

use crate::ir::assembly::Instruction::{Arm, Move, Store, X86};
use crate::ir::assembly::arm::{Binary, Instruction, REGISTERS_64};
use crate::ir::assembly::{self, Area, Argument, Block, Register, Source};
use crate::target::Cost;

/// Costs are in quarters of an instruction, so that a product can be a little dearer than a sum.
const INSTRUCTION: Cost = 4;
/// A function need not keep so many registers for its caller, besides the one with the address of its result.
pub const SCRATCH: usize = 17;
const PRODUCT_CYCLES: Cost = 3;

pub fn written(instruction: &assembly::Instruction) -> [Option<Register>; 2] {
    match *instruction {
        Move { to, .. } => [Some(to), None],
        Store { .. } | X86(_) => [None; 2],
        Arm(instruction) => match instruction {
            Instruction::StorePair { .. } => [None; 2],
            Instruction::Product { low, high, .. } | Instruction::LoadPair { to: [low, high], .. } => {
                [Some(low), Some(high)]
            }
            Instruction::Binary { to, .. }
            | Instruction::Unary { to, .. }
            | Instruction::Extract { to, .. }
            | Instruction::OrShifted { to, .. }
            | Instruction::SpreadCarry(to)
            | Instruction::Select { to, .. } => [Some(to), None],
        },
    }
}

fn is_product(instruction: &assembly::Instruction) -> bool {
    matches!(instruction, Arm(Instruction::Binary { op: Binary::Mul | Binary::Umulh, .. }))
}

/// With the instructions that the compiler puts around it.
pub fn count(block: &Block) -> Cost {
    let has = |area| usize::from(block.arguments.iter().any(|&(_, argument)| argument == Argument::Address(area)));
    let saved = block.clobbers.len().saturating_sub(SCRATCH).next_multiple_of(2);
    let all = block.instructions.len() + 2 * has(Area::Constants) + 3 * has(Area::Buffer) + saved;
    INSTRUCTION * all as Cost + block.instructions.iter().filter(|instruction| is_product(instruction)).count() as Cost
}

/// A cycle of waiting counts as half an instruction, since other work often fills it.
pub fn count_and_latency(block: &Block) -> Cost {
    let (mut ready, mut flags) = ([0; REGISTERS_64.count as usize], 0);
    for instruction in &block.instructions {
        let when = |register: Register| ready[register.index()];
        let of = |source| if let Source::Register(register) = source { when(register) } else { 0 };
        let start = match *instruction {
            Arm(Instruction::Binary { op: Binary::Adcs | Binary::Sbcs, a, b, .. }) => of(a).max(of(b)).max(flags),
            Arm(Instruction::Binary { a, b, .. }) => of(a).max(of(b)),
            Arm(Instruction::Unary { from, .. }) | Move { from: Source::Register(from), .. } => when(from),
            Arm(Instruction::Extract { high, low, .. }) => when(high).max(when(low)),
            Arm(Instruction::SpreadCarry(_) | Instruction::Select { .. }) => flags,
            _ => 0,
        };
        let done = start + if is_product(instruction) { PRODUCT_CYCLES } else { 1 };
        if let Arm(Instruction::Binary { op: Binary::Adds | Binary::Adcs | Binary::Subs | Binary::Sbcs, .. }) =
            instruction
        {
            flags = done;
        }
        written(instruction).into_iter().flatten().for_each(|register| ready[register.index()] = done);
    }
    count(block) + INSTRUCTION / 2 * ready.into_iter().max().unwrap_or(0)
}
