//! Runs a block, with each instruction going to the definitions of its set.

use super::processor::{Processor, Trace};
use super::x86;
use crate::check::Proof;
use crate::ir::NumberId;
use crate::ir::assembly::{Block, Instruction, InstructionSet};
use crate::units::Layout;
use std::collections::BTreeMap;

/// `available` are the numbers that exist when the block starts, with their layouts. Some may be in a `table`.
pub fn run(block: &Block, available: &BTreeMap<NumberId, Layout>, table: Vec<NumberId>) -> Proof<Trace> {
    Processor::run(block, available, table, |processor, instruction| match (block.set, instruction) {
        (_, Instruction::Move { to, from }) => processor.copy(to, from).map(|()| [None; 2]),
        (_, Instruction::Store { to, from }) => processor.store(to, from).map(|()| [None; 2]),
        (InstructionSet::X86, Instruction::X86(instruction)) => x86::execute(processor, instruction),
    })
}
