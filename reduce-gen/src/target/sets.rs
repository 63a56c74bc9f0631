//! The instruction sets that `asm` has code for.

use crate::units::Width;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum InstructionSet {
    /// With BMI2 and ADX.
    X86,
}

impl InstructionSet {
    pub const ALL: [Self; 1] = [Self::X86];

    pub fn name(self) -> &'static str {
        match self {
            Self::X86 => "x86-64",
        }
    }

    /// The width of a register.
    pub fn word(self) -> Width {
        match self {
            Self::X86 => Width::W64,
        }
    }
}

/// The values of `target_arch` on which a compiler can be made to choose between two words without a branch.
pub const WITH_CONDITIONAL_MOVE: [&str; 2] = ["x86_64", "aarch64"];
