//! The syntax of each instruction set.

pub use super::x86::with_carry_flag;

use super::{Syntax, arm, x86};
use crate::ir::assembly::InstructionSet;

pub fn syntax(set: InstructionSet) -> &'static Syntax {
    match set {
        InstructionSet::X86 => &x86::SYNTAX,
        InstructionSet::AArch64 => &arm::AARCH64,
        InstructionSet::Thumb => &arm::THUMB,
        InstructionSet::Arm => &arm::ARM,
    }
}
