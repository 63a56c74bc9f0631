//! Runs a block, with each instruction going to the definitions of its set.

use super::processor::{Processor, Trace};
use super::{arm, x86};
use crate::check::{Proof, require};
use crate::ir::NumberId;
use crate::ir::assembly::{Block, Instruction};
use crate::units::Layout;
use std::collections::BTreeMap;

/// `available` are the numbers that exist when the block starts, with their layouts. Some may be in a `table`.
pub fn run(block: &Block, available: &BTreeMap<NumberId, Layout>, table: Vec<NumberId>) -> Proof<Trace> {
    Processor::run(block, available, table, |processor, instruction| {
        require(instruction.is_in(block.set), "its set has no such instruction")?;
        match instruction {
            Instruction::Move { to, from } => processor.copy(&[(to, from)]).map(|()| [None; 2]),
            Instruction::Store { to, from } => processor.store(to, from).map(|()| [None; 2]),
            Instruction::X86(instruction) => x86::execute(processor, instruction),
            Instruction::Arm(instruction) => arm::execute(processor, instruction),
        }
    })
}
