//! The instruction sets that `asm` has code for.

use super::costs::Costs;
use crate::units::Width;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum InstructionSet {
    /// With BMI2 and ADX.
    X86,
    AArch64,
    /// Thumb-2 with UMAAL, as on a Cortex-M4.
    Thumb,
    /// What Armv6 and later have both in A32 and in Thumb-2, since `cfg` does not tell which is being compiled.
    Arm,
}

impl InstructionSet {
    pub const ALL: [Self; 4] = [Self::X86, Self::AArch64, Self::Thumb, Self::Arm];

    pub fn name(self) -> &'static str {
        match self {
            Self::X86 => "x86-64",
            Self::AArch64 => "AArch64",
            Self::Thumb => "Thumb",
            Self::Arm => "32-bit Arm",
        }
    }

    /// The width of a register.
    pub fn word(self) -> Width {
        match self {
            Self::X86 | Self::AArch64 => Width::W64,
            Self::Thumb | Self::Arm => Width::W32,
        }
    }

    /// The `costs` of compiled code, as they are in this assembly.
    pub fn costs(self, costs: Costs) -> Costs {
        match self {
            // Both halves of a product are added with no moves, and a long shift is a product.
            Self::X86 => Costs { multiply_add: 4, funnel_shift: 4, mask: 1, ..costs },
            Self::AArch64 => Costs { multiply_add: 4, funnel_shift: 1, mask: 1, ..costs },
            // A product and its two additions are one instruction, but few words fit the registers.
            Self::Thumb | Self::Arm => Costs { multiply_add: 2, funnel_shift: 2, mask: 1, strip: 4, ..costs },
        }
    }
}

/// Some instruction sets.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Sets(u8);

impl Sets {
    pub const NONE: Self = Self(0);
    pub const ALL: Self = Self::of(&InstructionSet::ALL);
    /// Those of a plain `asm`.
    pub const USUAL: Self = Self::of(&[InstructionSet::X86, InstructionSet::AArch64]);
    /// The values of `asm`, each of which promises what `cfg` cannot tell.
    pub const NAMES: [(&str, Self); 1] = [("umaal", Self::ALL)];

    pub const fn of(sets: &[InstructionSet]) -> Self {
        match sets {
            [] => Self::NONE,
            [first, rest @ ..] => Self(1 << *first as u8 | Self::of(rest).0),
        }
    }

    /// Those that the built-in target `triple` may be able to build.
    pub fn possible_for(triple: &str) -> Self {
        let rows: [(&str, &[InstructionSet]); 8] = [
            ("x86_64", &[InstructionSet::X86]),
            ("aarch64", &[InstructionSet::AArch64]),
            ("arm64", &[InstructionSet::AArch64]),
            ("thumbv7em", &[InstructionSet::Thumb]),
            ("thumbv8m", &[InstructionSet::Thumb]),
            ("armv7", &[InstructionSet::Arm]),
            ("arm", &[InstructionSet::Thumb, InstructionSet::Arm]),
            ("thumb", &[InstructionSet::Thumb, InstructionSet::Arm]),
        ];
        rows.iter().find(|(start, _)| triple.starts_with(start)).map_or(Self::NONE, |(_, sets)| Self::of(sets))
    }

    pub fn has(self, set: InstructionSet) -> bool {
        self.0 >> set as u8 & 1 == 1
    }

    pub fn is_empty(self) -> bool {
        self == Self::NONE
    }

    pub fn iter(self) -> impl Iterator<Item = InstructionSet> + Clone {
        InstructionSet::ALL.into_iter().filter(move |&set| self.has(set))
    }

    pub fn those(self, is_kept: impl Fn(InstructionSet) -> bool) -> Self {
        Self::of(&Vec::from_iter(self.iter().filter(|&set| is_kept(set))))
    }
}

/// The values of `target_arch` on which a compiler can be made to choose between two words without a branch.
pub const WITH_CONDITIONAL_MOVE: [&str; 2] = ["x86_64", "aarch64"];
