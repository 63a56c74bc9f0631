//! Reads the registers and the instructions of each set.

use super::x86;
use crate::ir::assembly::{Instruction, InstructionSet, Register};

pub fn register(set: InstructionSet, name: &str) -> Option<Register> {
    match set {
        InstructionSet::X86 => x86::register(name),
    }
}

pub fn instruction(set: InstructionSet, text: &str) -> Option<Instruction> {
    match set {
        InstructionSet::X86 => x86::instruction(text),
    }
}
