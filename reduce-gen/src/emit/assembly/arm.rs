//! Arm's instructions as text. Every register is an operand that the compiler places.

use super::Syntax;
use crate::ir::assembly::Instruction::{Arm, Move, Store, X86};
use crate::ir::assembly::arm::{Binary, Instruction};
use crate::ir::assembly::{self, Address, InstructionSet, Register, Source, Unary};
use proc_macro2::TokenStream;
use quote::quote;

pub const AARCH64: Syntax = Syntax {
    suffix: "aarch64",
    // Miri has no assembly.
    condition: || quote!(all(target_arch = "aarch64", target_pointer_width = "64", not(miri))),
    features: "AArch64",
    detection: None,
    register: name,
    class: Some("reg"),
    instruction: text,
    is_inlined: true,
    by_value: None,
    divsteps: None,
};

/// Of the bare targets that have UMAAL, only those of the M profile lack atomics of 64 bits, and they have only Thumb.
fn is_m_profile() -> TokenStream {
    quote!(all(not(target_has_atomic = "64"), any(target_os = "none", target_os = "nuttx")))
}

pub const THUMB: Syntax = Syntax {
    suffix: "thumb",
    condition: || {
        let profile = is_m_profile();
        quote!(all(target_arch = "arm", #profile, not(miri)))
    },
    features: "UMAAL",
    is_inlined: false,
    ..AARCH64
};

pub const ARM: Syntax = Syntax {
    suffix: "umaal",
    condition: || {
        let profile = is_m_profile();
        quote!(all(target_arch = "arm", not(#profile), not(miri)))
    },
    ..THUMB
};

fn name(register: Register) -> String {
    format!("w{}", register.0)
}

fn text(set: InstructionSet, instruction: assembly::Instruction) -> String {
    let (is_64, bits) = (set == InstructionSet::AArch64, set.word().bits().0);
    let of = |register| format!("{{{}}}", name(register));
    let at = |Address { base, index }| match index * bits as usize / 8 {
        0 => format!("[{}]", of(base)),
        offset => format!("[{}, #{offset}]", of(base)),
    };
    let source = |source| match source {
        Source::Register(register) => of(register),
        Source::Memory(address) => at(address),
        Source::Immediate(0) if is_64 => "xzr".into(),
        Source::Immediate(constant @ ..4096) => format!("#{constant}"),
        Source::Immediate(constant) => format!("#{constant:#x}"),
    };
    let pair = if is_64 { "p" } else { "rd" };
    let instruction = match instruction {
        Move { to, from: Source::Memory(from) } => return format!("ldr {}, {}", of(to), at(from)),
        Move { to, from } => return format!("mov {}, {}", of(to), source(from)),
        Store { to, from } => return format!("str {}, {}", of(from), at(to)),
        Arm(instruction) => instruction,
        X86(_) => unreachable!("a block has only the instructions of its set"),
    };
    match instruction {
        Instruction::Binary { op, to, a, b } => {
            let mnemonic = match op {
                Binary::Add => "add",
                Binary::Adds => "adds",
                Binary::Adcs => "adcs",
                Binary::Subs => "subs",
                Binary::Sbcs => "sbcs",
                Binary::And => "and",
                Binary::Mul => "mul",
                Binary::Umulh => "umulh",
            };
            format!("{mnemonic} {}, {}, {}", of(to), source(a), source(b))
        }
        Instruction::Unary { op, to, from } => match (op, of(to), of(from)) {
            (Unary::Neg, to, from) if is_64 => format!("neg {to}, {from}"),
            (Unary::Neg, to, from) => format!("rsb {to}, {from}, #0"),
            (Unary::Shl(count), to, from) => format!("lsl {to}, {from}, #{count}"),
            (Unary::Shr(count), to, from) => format!("lsr {to}, {from}, #{count}"),
            (Unary::SpreadSign, to, from) => format!("asr {to}, {from}, #{}", bits - 1),
        },
        Instruction::Extract { to, high, low, start } => {
            format!("extr {}, {}, {}, #{start}", of(to), of(high), of(low))
        }
        Instruction::OrShifted { to, a, b, count } => format!("orr {}, {}, {}, lsl #{count}", of(to), of(a), of(b)),
        Instruction::SpreadCarry(to) => format!("csetm {}, cs", of(to)),
        Instruction::Select { to, negative, otherwise } => {
            format!("csel {}, {}, {}, mi", of(to), of(negative), of(otherwise))
        }
        Instruction::Product { low, high, a, b, adds } => {
            format!("{} {}, {}, {}, {}", if adds { "umaal" } else { "umull" }, of(low), of(high), of(a), of(b))
        }
        Instruction::LoadPair { to, from } => format!("ld{pair} {}, {}, {}", of(to[0]), of(to[1]), at(from)),
        Instruction::StorePair { to, from } => format!("st{pair} {}, {}, {}", of(from[0]), of(from[1]), at(to)),
    }
}
