//! Reads the registers and the instructions of each set.

use super::{arm, x86};
use crate::ir::assembly::{Instruction, InstructionSet, Register};

/// The register of an operand that is written `name = kind(place)`, or with no `name`.
pub fn register(set: InstructionSet, name: Option<&str>, place: &str) -> Option<Register> {
    match set {
        InstructionSet::X86 if name.is_none() => x86::register(place.strip_prefix('"')?.strip_suffix('"')?),
        InstructionSet::X86 => None,
        _ => arm::register(name.filter(|_| place == "reg")?),
    }
}

pub fn instruction(set: InstructionSet, text: &str) -> Option<Instruction> {
    match set {
        InstructionSet::X86 => x86::instruction(text),
        _ => arm::instruction(set, text),
    }
}
