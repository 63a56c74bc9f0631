//! AArch64, and 32-bit Arm with UMAAL. They have the same arithmetic, and differ in their products.
//!
//! Each comment gives the instruction's definition in Arm's manual, as far as it may be relied on. Only those that say
//! so change the flags.

use super::{Address, InstructionSet, Register, Registers, Source, Unary};
use crate::units::Bits;

/// The compiler chooses every register, so none is the stack pointer, the frame pointer or the platform's own.
const fn chosen(count: u8) -> Registers {
    Registers { count, borrowed: &[], untouchable: &[] }
}

pub const REGISTERS_64: Registers = chosen(24);
pub const REGISTERS_32: Registers = chosen(12);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Binary {
    /// The sum.
    Add,
    /// The sum, with its carry in C and its top bit in N.
    Adds,
    /// The same, and adds C.
    Adcs,
    /// The difference, with 1 in C unless it borrows, and its top bit in N.
    Subs,
    /// The same, and subtracts `1 - C`.
    Sbcs,
    /// The bits that both have.
    And,
    /// The low word of the product.
    Mul,
    /// Its high word, unsigned.
    Umulh,
}

/// An operand that is `Source::Immediate(0)` may be AArch64's zero register.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Instruction {
    Binary {
        op: Binary,
        to: Register,
        a: Source,
        b: Source,
    },
    Unary {
        op: Unary,
        to: Register,
        from: Register,
    },
    /// `extr`: the word from bit `start` of `high` and `low` side by side.
    Extract {
        to: Register,
        high: Register,
        low: Register,
        start: Bits,
    },
    /// `orr`, with `b` shifted left first.
    OrShifted {
        to: Register,
        a: Register,
        b: Register,
        count: Bits,
    },
    /// `csetm` on `cs`: C, in every bit.
    SpreadCarry(Register),
    /// `csel` on `mi`: `negative` if N is set, and else `otherwise`.
    Select {
        to: Register,
        negative: Register,
        otherwise: Register,
    },
    /// `umull`: the two words of `a·b`, unsigned. `umaal`, which `adds`: those of `a·b + low + high`.
    Product {
        low: Register,
        high: Register,
        a: Register,
        b: Register,
        adds: bool,
    },
    /// `ldp` or `ldrd`: the word at `from` and the next.
    LoadPair {
        to: [Register; 2],
        from: Address,
    },
    /// `stp` or `strd`.
    StorePair {
        to: Address,
        from: [Register; 2],
    },
}

/// Whether `constant` is a run of ones, rotated, that repeats throughout the word.
fn is_bit_mask(constant: u64) -> bool {
    let edges = (constant ^ constant.rotate_left(1)).count_ones();
    edges.is_power_of_two() && edges >= 2 && constant.rotate_left(128 / edges) == constant
}

/// Whether an instruction of a 32-bit `set` can hold `constant`.
fn is_modified_immediate(set: InstructionSet, constant: u64) -> bool {
    let Ok(constant) = u32::try_from(constant) else { return false };
    let (byte, second) = (constant & 0xff, constant & 0xff00);
    let repeats = [byte * 0x0001_0001, byte * 0x0101_0101, second * 0x0001_0001].contains(&constant);
    let step = if set == InstructionSet::Thumb { 1 } else { 2 };
    (0..=24).step_by(step).any(|shift| constant & !(0xff << shift) == 0) || set == InstructionSet::Thumb && repeats
}

/// Whether one `mov` loads `constant`. The assembler makes it `movw`, `mvn`, `movn` or `orr` as it needs.
pub fn is_loadable(set: InstructionSet, constant: u64) -> bool {
    let is_short = |word: u64| (0..64).step_by(16).any(|shift| word & !(0xffff << shift) == 0);
    match set {
        InstructionSet::AArch64 => is_short(constant) || is_short(!constant) || is_bit_mask(constant),
        _ => Binary::And.encodes(set, constant) || set == InstructionSet::Thumb && constant <= 0xffff,
    }
}

/// Whether a load or a store of one word reaches `address`.
pub fn reaches(set: InstructionSet, Address { index, .. }: Address) -> bool {
    index < if set == InstructionSet::AArch64 { 4096 } else { 1024 }
}

impl Binary {
    /// Whether `constant` can be its second operand, where the first is a register.
    pub fn encodes(self, set: InstructionSet, constant: u64) -> bool {
        match (self, set) {
            (Self::Add | Self::Adds | Self::Subs, InstructionSet::AArch64) => constant < 4096,
            (Self::And, InstructionSet::AArch64) => constant == 0 || is_bit_mask(constant),
            (_, InstructionSet::AArch64) => constant == 0,
            (Self::Mul | Self::Umulh, _) => false,
            // The assembler makes `bic` of the second.
            (Self::And, _) => [constant, constant ^ 0xffff_ffff].iter().any(|&form| is_modified_immediate(set, form)),
            _ => is_modified_immediate(set, constant),
        }
    }
}

impl Instruction {
    /// Whether `set` has it, with a result that the manual defines.
    pub fn is_in(self, set: InstructionSet) -> bool {
        let is_64 = set == InstructionSet::AArch64;
        // In A32, the registers of a pair would have to be neighbours.
        let reaches = |Address { index, .. }| index < if is_64 { 64 } else { 256 } && set != InstructionSet::Arm;
        match self {
            Self::Binary { op: Binary::Umulh, .. } if !is_64 => false,
            Self::Binary { op, a, b, .. } => match (a, b) {
                (Source::Register(_), Source::Register(_)) => true,
                (Source::Register(_), Source::Immediate(constant)) => op.encodes(set, constant),
                // Beside another constant, that number is the stack pointer's.
                (Source::Immediate(0), Source::Register(_) | Source::Immediate(0)) => is_64,
                _ => false,
            },
            Self::Unary { .. } => true,
            Self::Extract { .. } | Self::SpreadCarry(_) | Self::Select { .. } => is_64,
            Self::OrShifted { .. } => !is_64,
            Self::Product { low, high, .. } => !is_64 && low != high,
            Self::LoadPair { to: [first, second], from } => first != second && reaches(from),
            Self::StorePair { to, .. } => reaches(to),
        }
    }
}
