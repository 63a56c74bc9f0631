//! The classes of processor that get their own code, and what the planner may assume of each.
//!
//! A macro runs on the host and cannot see the target. So code is generated for
//! every class, and `cfg` in the output picks one.

use crate::units::Width;

/// A class of processor.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Target {
    Bits64,
    Bits32,
    /// 64-bit words, but no carry flag and no product wider than they are.
    Wasm,
    /// AVR and other chips with 16-bit pointers.
    Bits8,
}

impl Target {
    pub const ALL: [Self; 4] = [Self::Bits64, Self::Bits32, Self::Wasm, Self::Bits8];

    /// The word that the arithmetic uses unless the user names one.
    pub fn limb(self) -> Width {
        match self {
            Self::Bits64 => Width::W64,
            Self::Bits32 | Self::Wasm => Width::W32,
            Self::Bits8 => Width::W8,
        }
    }
}
