//! The classes of processor that get their own code, and what the planner may assume of each.
//!
//! A macro runs on the host and cannot see the target. So code is generated for
//! every class, and `cfg` in the output picks one.

use crate::units::Width;

/// A class of processor.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Target {
    Bits64,
    Bits32,
    /// Cortex-M0 and its like, whose product has only 32 bits.
    Thumb1,
    /// RISC-V with no multiplier.
    Rv32i,
    /// 64-bit words, but no carry flag and no product wider than they are.
    Wasm,
    /// AVR and other chips with 16-bit pointers.
    Bits8,
}

/// What the user says of the processor's multiplier, where `cfg` cannot tell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Multiplier {
    /// It gives both words of a product.
    Wide,
    /// It gives only the low word.
    Narrow,
    None,
}

impl Multiplier {
    pub const NAMES: [(&str, Self); 3] = [("wide", Self::Wide), ("narrow", Self::Narrow), ("none", Self::None)];
}

impl Target {
    pub const ALL: [Self; 6] = [Self::Bits64, Self::Bits32, Self::Thumb1, Self::Rv32i, Self::Wasm, Self::Bits8];

    pub fn name(self) -> &'static str {
        match self {
            Self::Bits64 => "64-bit",
            Self::Bits32 => "32-bit",
            Self::Thumb1 => "thumbv6m",
            Self::Rv32i => "riscv32i",
            Self::Wasm => "wasm32",
            Self::Bits8 => "8-bit",
        }
    }

    /// The word that long arithmetic uses unless the user names one.
    pub fn limb(self) -> Width {
        match self {
            Self::Bits64 => Width::W64,
            Self::Bits8 => Width::W8,
            _ => Width::W32,
        }
    }

    /// The widest words whose whole product the processor gives. It also gives the low half for words of twice that.
    pub fn product(self, multiplier: Option<Multiplier>) -> Option<Width> {
        let own = match self {
            Self::Thumb1 => Multiplier::Narrow,
            Self::Rv32i => Multiplier::None,
            _ => Multiplier::Wide,
        };
        match (multiplier.unwrap_or(own), self) {
            (Multiplier::None, _) => None,
            (Multiplier::Wide, _) | (_, Self::Wasm | Self::Bits8) => Some(self.limb()),
            (Multiplier::Narrow, _) => Some(self.limb().half()),
        }
    }

    /// Whether it may take a branch to turn a comparison into a number.
    pub fn compares_by_branching(self, multiplier: Option<Multiplier>) -> bool {
        match self {
            Self::Thumb1 | Self::Bits8 => true,
            // Cortex-M23 does, and `cfg` shows it as any other ARM.
            Self::Bits32 => self.product(multiplier) != Some(self.limb()),
            _ => false,
        }
    }
}
