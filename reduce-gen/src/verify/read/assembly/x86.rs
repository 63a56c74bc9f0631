//! x86-64 instructions in Intel's syntax, in only the spelling that the generator has for each.

use crate::ir::assembly::Instruction::X86;
use crate::ir::assembly::x86::{Binary, Instruction};
use crate::ir::assembly::{self, Address, Register, Source, Unary};
use crate::units::Bits;

pub fn register(name: &str) -> Option<Register> {
    let old = ["rax", "rcx", "rdx", "rbx", "rsp", "rbp", "rsi", "rdi"].iter().position(|known| *known == name);
    let new = || decimal(name.strip_prefix('r')?).filter(|number| (8..16).contains(number));
    old.map(|number| number as u8).or_else(|| Some(new()? as u8)).map(Register)
}

/// With a zero in front, the assembler would read octal.
fn decimal(text: &str) -> Option<i64> {
    text.parse::<i32>().ok().filter(|value| value.to_string() == text).map(i64::from)
}

fn words(bytes: &str) -> Option<usize> {
    usize::try_from(decimal(bytes)?).ok().filter(|bytes| bytes % 8 == 0).map(|bytes| bytes / 8)
}

fn address(text: &str) -> Option<Address> {
    let inner = text.strip_prefix("qword ptr [")?.strip_suffix(']')?;
    let (base, offset) = inner.split_once(" + ").unwrap_or((inner, "0"));
    Some(Address { base: register(base)?, index: words(offset)? })
}

fn source(text: &str) -> Option<Source> {
    let hex = || {
        text.strip_prefix("0x")
            .filter(|digits| !digits.starts_with('+'))
            .and_then(|digits| u64::from_str_radix(digits, 16).ok())
    };
    let immediate = || decimal(text).map(i64::cast_unsigned).or_else(hex).map(Source::Immediate);
    register(text).map(Source::Register).or_else(|| address(text).map(Source::Memory)).or_else(immediate)
}

fn count(text: &str) -> Option<Bits> {
    decimal(text)?.try_into().ok().map(Bits)
}

pub fn instruction(text: &str) -> Option<assembly::Instruction> {
    let (mnemonic, operands) = text.split_once(' ')?;
    let binary = match mnemonic {
        "add" => Some(Binary::Add),
        "adc" => Some(Binary::Adc),
        "sub" => Some(Binary::Sub),
        "sbb" => Some(Binary::Sbb),
        "adcx" => Some(Binary::Adcx),
        "adox" => Some(Binary::Adox),
        "and" => Some(Binary::And),
        "or" => Some(Binary::Or),
        "imul" => Some(Binary::Imul),
        _ => None,
    };
    let unary = |op, to| Some(X86(Instruction::Unary { op, to: register(to)? }));
    match (mnemonic, &Vec::from_iter(operands.split(", "))[..]) {
        ("mov", [to, from]) if let Some(to) = address(to) => {
            Some(assembly::Instruction::Store { to, from: register(from)? })
        }
        ("mov", [to, from]) => Some(assembly::Instruction::Move { to: register(to)?, from: source(from)? }),
        ("cmovs", [to, from]) => Some(X86(Instruction::MoveIfNegative { to: register(to)?, from: source(from)? })),
        ("xor", [to, from]) if to == from => register(to).map(Instruction::Clear).map(X86),
        ("sbb", [to, from]) if to == from => register(to).map(Instruction::SpreadCarry).map(X86),
        ("neg", [to]) => unary(Unary::Neg, to),
        ("shl", [to, by]) => unary(Unary::Shl(count(by)?), to),
        ("shr", [to, by]) => unary(Unary::Shr(count(by)?), to),
        ("sar", [to, "63"]) => unary(Unary::SpreadSign, to),
        ("mulx", [high, low, factor]) => {
            Some(X86(Instruction::Mulx { high: register(high)?, low: register(low)?, factor: source(factor)? }))
        }
        (_, [to, from]) => Some(X86(Instruction::Binary { op: binary?, to: register(to)?, from: source(from)? })),
        _ => None,
    }
}
