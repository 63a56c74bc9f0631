//! The instructions and the registers of each set.

use super::{Address, Register, Registers, Source, x86};
use crate::target::InstructionSet;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Instruction {
    /// Every set has this and `Store`, and they leave the flags alone.
    Move {
        to: Register,
        from: Source,
    },
    Store {
        to: Address,
        from: Register,
    },
    X86(x86::Instruction),
}

impl Registers {
    pub fn of(set: InstructionSet) -> &'static Self {
        match set {
            InstructionSet::X86 => &x86::REGISTERS,
        }
    }
}
