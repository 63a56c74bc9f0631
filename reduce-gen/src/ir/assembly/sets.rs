//! The instructions and the registers of each set.

use super::{Address, Register, Registers, Source, arm, x86};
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
    Arm(arm::Instruction),
}

impl Instruction {
    /// Whether an assembler for `set` has an encoding for it.
    pub fn is_in(self, set: InstructionSet) -> bool {
        match self {
            _ if set == InstructionSet::X86 => !matches!(self, Self::Arm(_)),
            Self::Move { from: Source::Register(_), .. } => true,
            Self::Move { from: Source::Immediate(constant), .. } => arm::is_loadable(set, constant),
            Self::Move { from: Source::Memory(address), .. } | Self::Store { to: address, .. } => {
                arm::reaches(set, address)
            }
            Self::Arm(instruction) => instruction.is_in(set),
            Self::X86(_) => false,
        }
    }
}

impl Registers {
    pub fn of(set: InstructionSet) -> &'static Self {
        match set {
            InstructionSet::X86 => &x86::REGISTERS,
            InstructionSet::AArch64 => &arm::REGISTERS_64,
            InstructionSet::Thumb | InstructionSet::Arm => &arm::REGISTERS_32,
        }
    }
}
