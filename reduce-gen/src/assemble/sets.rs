//! The assembler of each instruction set.

use super::{Assembler, arm, x86};
use crate::ir::assembly::InstructionSet;

pub fn assembler(set: InstructionSet) -> &'static Assembler {
    match set {
        InstructionSet::X86 => &x86::ASSEMBLER,
        InstructionSet::AArch64 => &arm::AARCH64,
        InstructionSet::Thumb => &arm::THUMB,
        InstructionSet::Arm => &arm::ARM,
    }
}
