//! x86-64 in Rust: its instructions as text, its feature detection, and what portable code borrows from it.

use super::Syntax;
use crate::emit::syntax::ident;
use crate::ir::assembly::Instruction::{Arm, Move, Store, X86};
use crate::ir::assembly::x86::{Binary, Instruction};
use crate::ir::assembly::{self, Address, Register, Source, Unary};
use crate::spec::Compiler;
use proc_macro2::TokenStream;
use quote::quote;

pub const SYNTAX: Syntax = Syntax {
    suffix: "adx",
    // Miri has no assembly, and an enclave cannot ask the processor what it has.
    condition: || quote!(all(target_arch = "x86_64", target_pointer_width = "64", not(miri), not(target_env = "sgx"))),
    features: "BMI2 and ADX",
    detection: Some(detection),
    register: |register| name(register).into(),
    class: None,
    instruction: |_, instruction| text(instruction),
    is_inlined: true,
    by_value: Some(include_str!("../field/templates/by_value.rs")),
    divsteps: Some(include_str!("../field/templates/word_steps_x86.rs")),
};

const NAMES: [&str; 16] =
    ["rax", "rcx", "rdx", "rbx", "rsp", "rbp", "rsi", "rdi", "r8", "r9", "r10", "r11", "r12", "r13", "r14", "r15"];

/// A call of a `function` of this `signature` that is safe on every x86-64, but that old compilers mark `unsafe`. Through
/// a pointer, no compiler finds the block needless.
fn call_intrinsic(
    function: TokenStream,
    signature: TokenStream,
    arguments: TokenStream,
    compiler: Compiler,
) -> TokenStream {
    match compiler.has_safe_intrinsics {
        true => quote!(#function #arguments),
        false => quote!(unsafe { (#function as unsafe #signature) #arguments }),
    }
}

/// The body of a helper that adds or `subtracts` the words `a` and `b` and a flag. Elsewhere it is the `portable` one.
pub fn with_carry_flag(subtracts: bool, portable: TokenStream, compiler: Compiler) -> TokenStream {
    let [flag, intrinsic] =
        if subtracts { ["borrow", "_subborrow_u64"] } else { ["carry", "_addcarry_u64"] }.map(ident);
    let (intrinsic, arguments) = (quote!(::core::arch::x86_64::#intrinsic), quote!((#flag as u8, a, b, &mut word)));
    let call = call_intrinsic(intrinsic, quote!(fn(u8, u64, u64, &mut u64) -> u8), arguments, compiler);
    quote! {
        #[cfg(target_arch = "x86_64")]
        {
            let mut word = 0;
            let #flag = #call;
            (word, #flag as u64)
        }
        #[cfg(not(target_arch = "x86_64"))]
        { #portable }
    }
}

fn detection(compiler: Compiler) -> TokenStream {
    let [first, seventh] = [quote!((0, 0)), quote!((7, 0))].map(|leaf| {
        let signature = quote!(fn(u32, u32) -> ::core::arch::x86_64::CpuidResult);
        call_intrinsic(quote!(__cpuid_count), signature, leaf, compiler)
    });
    quote! {
        mod adx {
            use ::core::arch::x86_64::__cpuid_count;
            use ::core::sync::atomic::{AtomicU8, Ordering};

            const UNKNOWN: u8 = 0;
            const ABSENT: u8 = 1;
            const PRESENT: u8 = 2;
            static STATE: AtomicU8 = AtomicU8::new(UNKNOWN);

            /// Whether the processor is known to have BMI2 and ADX. Without target flags, that takes a call of `detect`.
            #[inline(always)]
            pub(super) fn is_present() -> bool {
                ::core::cfg!(all(target_feature = "bmi2", target_feature = "adx")) || STATE.load(Ordering::Relaxed) == PRESENT
            }

            #[inline]
            pub(super) fn detect() {
                const BMI2_AND_ADX: u32 = 1 << 8 | 1 << 19;
                if STATE.load(Ordering::Relaxed) == UNKNOWN {
                    let has_both = #first.eax >= 7 && #seventh.ebx & BMI2_AND_ADX == BMI2_AND_ADX;
                    STATE.store(if has_both { PRESENT } else { ABSENT }, Ordering::Relaxed);
                }
            }
        }
    }
}

fn name(register: Register) -> &'static str {
    NAMES[register.index()]
}

fn address(Address { base, index }: Address) -> String {
    if index == 0 {
        format!("qword ptr [{}]", name(base))
    } else {
        format!("qword ptr [{} + {}]", name(base), 8 * index)
    }
}

fn source(source: Source) -> String {
    match source {
        Source::Register(register) => name(register).into(),
        Source::Memory(place) => address(place),
        Source::Immediate(constant) => match i32::try_from(constant.cast_signed()) {
            Ok(short) => short.to_string(),
            Err(_) => format!("{constant:#x}"),
        },
    }
}

/// In Intel's syntax.
fn text(instruction: assembly::Instruction) -> String {
    let instruction = match instruction {
        Move { to, from } => return format!("mov {}, {}", name(to), source(from)),
        Store { to, from } => return format!("mov {}, {}", address(to), name(from)),
        X86(instruction) => instruction,
        Arm(_) => unreachable!("a block has only the instructions of its set"),
    };
    match instruction {
        Instruction::MoveIfNegative { to, from } => format!("cmovs {}, {}", name(to), source(from)),
        Instruction::Clear(register) => format!("xor {0}, {0}", name(register)),
        Instruction::SpreadCarry(register) => format!("sbb {0}, {0}", name(register)),
        Instruction::Binary { op, to, from } => {
            let mnemonic = match op {
                Binary::Add => "add",
                Binary::Adc => "adc",
                Binary::Sub => "sub",
                Binary::Sbb => "sbb",
                Binary::Adcx => "adcx",
                Binary::Adox => "adox",
                Binary::And => "and",
                Binary::Or => "or",
                Binary::Imul => "imul",
            };
            format!("{mnemonic} {}, {}", name(to), source(from))
        }
        Instruction::Unary { op: Unary::Neg, to } => format!("neg {}", name(to)),
        Instruction::Unary { op: Unary::Shl(count), to } => format!("shl {}, {count}", name(to)),
        Instruction::Unary { op: Unary::Shr(count), to } => format!("shr {}, {count}", name(to)),
        Instruction::Unary { op: Unary::SpreadSign, to } => format!("sar {}, 63", name(to)),
        Instruction::Mulx { high, low, factor } => format!("mulx {}, {}, {}", name(high), name(low), source(factor)),
    }
}
