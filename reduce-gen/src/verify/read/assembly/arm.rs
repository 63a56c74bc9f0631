//! Arm's instructions, in only the spelling that the generator has for each.

use crate::ir::assembly::Instruction::{Arm, Move, Store};
use crate::ir::assembly::arm::{Binary, Instruction};
use crate::ir::assembly::{self, Address, InstructionSet, Register, Source, Unary};
use crate::units::Bits;

/// With a zero in front, the assembler would read octal.
fn decimal(text: &str) -> Option<u32> {
    text.parse::<u32>().ok().filter(|value| value.to_string() == text)
}

/// By the name of its operand.
pub fn register(name: &str) -> Option<Register> {
    decimal(name.strip_prefix('w')?)?.try_into().ok().map(Register)
}

/// Without the braces, it would be a register of the processor.
fn placed(text: &str) -> Option<Register> {
    register(text.strip_prefix('{')?.strip_suffix('}')?)
}

fn count(text: &str) -> Option<Bits> {
    decimal(text.strip_prefix('#')?).map(Bits)
}

fn source(set: InstructionSet, text: &str) -> Option<Source> {
    let hex = |digits: &str| u64::from_str_radix(digits, 16).ok().filter(|_| !digits.starts_with('+'));
    let constant = match text.strip_prefix("#0x") {
        Some(digits) => hex(digits),
        None if text == "xzr" => (set == InstructionSet::AArch64).then_some(0),
        None => count(text).map(|constant| constant.0.into()),
    };
    // On AArch64, an instruction with `#0` has no zero register.
    let is_plain = set != InstructionSet::AArch64 || constant != Some(0) || text == "xzr";
    placed(text).map(Source::Register).or(constant.filter(|_| is_plain).map(Source::Immediate))
}

fn address(set: InstructionSet, text: &str) -> Option<Address> {
    let inner = text.strip_suffix(']')?;
    let (base, offset) = inner.split_once(", #").unwrap_or((inner, "0"));
    let (offset, size) = (decimal(offset)?, set.word().bits().0 / 8);
    Some(Address { base: placed(base)?, index: (offset % size == 0).then_some((offset / size) as usize)? })
}

fn with_memory(set: InstructionSet, mnemonic: &str, registers: &str, at: Address) -> Option<assembly::Instruction> {
    let registers = registers.split(", ").map(placed).collect::<Option<Vec<_>>>()?;
    Some(match (mnemonic, &registers[..], set == InstructionSet::AArch64) {
        ("ldr", &[to], _) => Move { to, from: Source::Memory(at) },
        ("str", &[from], _) => Store { to: at, from },
        ("ldp", &[a, b], true) | ("ldrd", &[a, b], false) => Arm(Instruction::LoadPair { to: [a, b], from: at }),
        ("stp", &[a, b], true) | ("strd", &[a, b], false) => Arm(Instruction::StorePair { to: at, from: [a, b] }),
        _ => return None,
    })
}

pub fn instruction(set: InstructionSet, text: &str) -> Option<assembly::Instruction> {
    let (mnemonic, operands) = text.split_once(' ')?;
    if let Some((registers, at)) = operands.split_once(", [") {
        return with_memory(set, mnemonic, registers, address(set, at)?);
    }
    let (operands, is_64) = (Vec::from_iter(operands.split(", ")), set == InstructionSet::AArch64);
    let to = placed(operands[0])?;
    let unary = |op, from| Some(Instruction::Unary { op, to, from: placed(from)? });
    let binary = |op, a, b| Some(Instruction::Binary { op, to, a: source(set, a)?, b: source(set, b)? });
    Some(Arm(match (mnemonic, &operands[1..]) {
        ("mov", [from]) => return Some(Move { to, from: source(set, from)? }),
        ("add", [a, b]) => binary(Binary::Add, a, b)?,
        ("adds", [a, b]) => binary(Binary::Adds, a, b)?,
        ("adcs", [a, b]) => binary(Binary::Adcs, a, b)?,
        ("subs", [a, b]) => binary(Binary::Subs, a, b)?,
        ("sbcs", [a, b]) => binary(Binary::Sbcs, a, b)?,
        ("and", [a, b]) => binary(Binary::And, a, b)?,
        ("mul", [a, b]) => binary(Binary::Mul, a, b)?,
        ("umulh", [a, b]) => binary(Binary::Umulh, a, b)?,
        // On 32-bit Arm, `neg` sets the flags.
        ("neg", [from]) if is_64 => unary(Unary::Neg, from)?,
        ("rsb", [from, "#0"]) if !is_64 => unary(Unary::Neg, from)?,
        ("lsl", [from, by]) => unary(Unary::Shl(count(by)?), from)?,
        ("lsr", [from, by]) => unary(Unary::Shr(count(by)?), from)?,
        ("asr", [from, by]) if count(by)? == set.word().bits() - Bits::ONE => unary(Unary::SpreadSign, from)?,
        ("extr", [high, low, start]) => {
            Instruction::Extract { to, high: placed(high)?, low: placed(low)?, start: count(start)? }
        }
        ("orr", [a, b, shift]) => {
            Instruction::OrShifted { to, a: placed(a)?, b: placed(b)?, count: count(shift.strip_prefix("lsl ")?)? }
        }
        ("csetm", ["cs"]) => Instruction::SpreadCarry(to),
        ("csel", [negative, otherwise, "mi"]) => {
            Instruction::Select { to, negative: placed(negative)?, otherwise: placed(otherwise)? }
        }
        ("umull" | "umaal", [high, a, b]) => {
            let (high, a, b) = (placed(high)?, placed(a)?, placed(b)?);
            Instruction::Product { low: to, high, a, b, adds: mnemonic == "umaal" }
        }
        _ => return None,
    }))
}
