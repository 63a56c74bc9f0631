//! A block as `asm!`, and the test that chooses between it and the portable code.

use super::facts;
use super::helpers::Helpers;
use super::names::Names;
use super::syntax::{call_once_unsafe, ident, index, limb_array};
use crate::check::Checked;
use crate::ir::assembly::{
    Address, Area, Argument, Binary, Block, Instruction, Mark, Place, Register, Source, Unary, Witness,
};
use crate::ir::{NumberId, Plan};
use crate::units::Bits;
use proc_macro2::TokenStream;
use quote::quote;
use std::collections::BTreeSet;

const NAMES: [&str; Register::COUNT] =
    ["rax", "rcx", "rdx", "rbx", "rsp", "rbp", "rsi", "rdi", "r8", "r9", "r10", "r11", "r12", "r13", "r14", "r15"];

/// The targets that can run a block. Miri has no assembly, and an enclave cannot ask the processor what it has.
pub fn condition() -> TokenStream {
    quote!(all(target_arch = "x86_64", target_pointer_width = "64", not(miri), not(target_env = "sgx")))
}

/// The attributes of an `unsafe fn` that runs blocks.
pub fn safety() -> TokenStream {
    let condition = condition();
    quote! {
        /// # Safety
        ///
        /// The processor must have BMI2 and ADX. The rest was proved: a block reads only its arguments, writes
        /// only its buffer, reads none of that before it is written, and changes only the registers that it names.
        #[cfg(#condition)]
    }
}

/// The module that knows whether the processor has BMI2 and ADX, if any of `programs` asks.
pub fn detection<'a>(programs: impl IntoIterator<Item = &'a Checked>, helpers: &Helpers) -> TokenStream {
    if programs.into_iter().all(|program| program.assembly.is_none()) {
        return TokenStream::new();
    }
    let condition = condition();
    let [first, seventh] = [quote!((0, 0)), quote!((7, 0))].map(|leaf| {
        let signature = quote!(fn(u32, u32) -> ::core::arch::x86_64::CpuidResult);
        call_once_unsafe(quote!(__cpuid_count), signature, leaf, helpers.is_for_old_rust)
    });
    quote! {
        #[cfg(#condition)]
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

/// Statements that run `block`, and then the value of each of its results.
pub fn statements(block: &Block, plan: &Plan, names: &Names) -> (TokenStream, Vec<(NumberId, TokenStream)>) {
    let places = block.results.iter().flat_map(|(_, places)| places);
    let is_result = |register: &Register| places.clone().any(|place| *place == Place::Register(*register));
    let argument = |argument| match argument {
        Argument::Limb(number, limb) => {
            let (name, limb) = (names.ident(number), index(limb));
            // A bare name could be a reference, which `asm!` would take for an address.
            if plan.number(number).layout.is_word() { quote!(u64::from(#name)) } else { quote!(#name[#limb]) }
        }
        Argument::Address(Area::Number(number)) => {
            let name = names.ident(number);
            quote!(#name.as_ptr())
        }
        Argument::Address(Area::Table) => quote!(table.as_ptr()),
        Argument::Address(Area::Constants) => quote!(CONSTANTS.as_ptr()),
        Argument::Address(Area::Buffer) => quote!(buffer.as_mut_ptr()),
    };
    let operand = |register: Register| {
        let given = block.arguments.iter().find(|(own, _)| *own == register).map(|&(_, own)| argument(own));
        let (name, variable) = (name(register), ident(name(register)));
        let output = if is_result(&register) {
            Some(quote!(#variable))
        } else {
            block.clobbers.contains(&register).then(|| quote!(_))
        };
        match (given, output) {
            (Some(given), Some(output)) => Some(quote!(inout(#name) #given => #output)),
            (Some(given), None) => Some(quote!(in(#name) #given)),
            (None, output) => output.map(|output| quote!(out(#name) #output)),
        }
    };
    let operands = Register::all().filter_map(operand);
    let variables = Register::all().filter(is_result).map(|register| ident(name(register)));

    let lines = lines(block, plan, names);
    // Without `pure`, the compiler cannot move the block above the test for its instructions.
    let options = (block.buffer == 0).then(|| quote!(readonly)).into_iter().chain([quote!(nostack)]);

    let has_table = block.arguments.iter().any(|(_, own)| *own == Argument::Address(Area::Constants));
    let (table, len, words) = (limb_array(&block.constants), index(block.constants.len()), index(block.buffer));
    let table = has_table.then(|| quote!(const CONSTANTS: &[u64; #len] = &#table;));
    let buffer =
        (block.buffer > 0).then(|| quote!(let mut buffer = [::core::mem::MaybeUninit::<u64>::uninit(); #words];));
    let results = block.results.iter().map(|(id, places)| {
        let limbs = places.iter().map(|place| match *place {
            Place::Register(register) => quote::ToTokens::into_token_stream(ident(name(register))),
            Place::Buffer(position) => {
                let position = index(position);
                quote!(buffer[#position].assume_init())
            }
        });
        let value = if plan.number(*id).layout.is_word() { quote!(#(#limbs)*) } else { quote!([#(#limbs),*]) };
        let is_stored = places.iter().any(|place| matches!(place, Place::Buffer(_)));
        (*id, if is_stored { quote!(unsafe { #value }) } else { value })
    });
    let statements = quote! {
        #table
        #buffer
        #(let #variables: u64;)*
        unsafe { ::core::arch::asm!(#(#lines,)* #(#operands,)* options(#(#options),*)) };
    };
    (statements, results.collect())
}

/// The instructions, with a comment before each stage. Those whose results a comment names have a label after them.
fn lines(block: &Block, plan: &Plan, names: &Names) -> Vec<String> {
    let marks = block.witnesses.iter().flat_map(|witness| shown(witness, plan)).flat_map(|(_, marks)| marks);
    let instruction_of = |mark: &Mark| match *mark {
        Mark::Result(index) | Mark::High(index) | Mark::Carry(index) => Some(index),
        Mark::Constant(_) | Mark::Limb(..) => None,
    };
    let labelled = BTreeSet::from_iter(marks.filter_map(instruction_of));
    let (mut lines, mut witnesses) = (Vec::new(), block.witnesses.iter().peekable());
    for (position, &instruction) in block.instructions.iter().enumerate() {
        while let Some(witness) = witnesses.next_if(|witness| witness.start <= position) {
            lines.push(comment(witness, plan, names));
        }
        let label = if labelled.contains(&position) { format!(" /* #{position} */") } else { String::new() };
        lines.push(text(instruction) + &label);
    }
    lines.extend(witnesses.map(|witness| comment(witness, plan, names)));
    lines
}

/// The words of a stage's output, and those of its sum if a shift makes the two differ.
fn shown<'a>(witness: &'a Witness, plan: &Plan) -> impl Iterator<Item = (&'static str, &'a Vec<Mark>)> + use<'a> {
    let total = (plan.stages[witness.stage].shift > Bits::ZERO).then_some(("sum", &witness.total));
    total.into_iter().chain([("out", &witness.output)])
}

/// What a stage computes, which limbs it reads, and which words it gives.
fn comment(witness: &Witness, plan: &Plan, names: &Names) -> String {
    let mut reads = witness.reads.clone();
    reads.sort();
    let runs = reads.chunk_by(|a, b| (a.0, a.1 + 1) == *b);
    let runs = runs.map(|run| format!("{}[{}..{}]", names.get(run[0].0), run[0].1, run[0].1 + run.len()));
    let word = |mark: &Mark| match *mark {
        Mark::Constant(constant) => constant.to_string(),
        Mark::Limb(number, limb) => format!("{}[{limb}]", names.get(number)),
        Mark::Result(index) => format!("#{index}"),
        Mark::High(index) => format!("#{index}.high"),
        Mark::Carry(index) => format!("#{index}.carry"),
    };
    let is_word = plan.number(NumberId::Stage(witness.stage)).layout.is_word();
    let key = |key| if key == "out" && is_word { "word" } else { key };
    let words = shown(witness, plan).map(|(name, marks)| facts::list(key(name), marks.iter().map(word)));
    let hints = Vec::from_iter([facts::list("in", runs)].into_iter().chain(words)).join(" ");
    format!("/* `stage: {}` {} {hints} */", witness.stage + 1, facts::stage(plan, witness.stage, names))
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
        Source::Memory(own) => address(own),
        Source::Immediate(constant) => match i32::try_from(constant.cast_signed()) {
            Ok(short) => short.to_string(),
            Err(_) => format!("{constant:#x}"),
        },
    }
}

/// In Intel's syntax.
fn text(instruction: Instruction) -> String {
    match instruction {
        Instruction::Move { to, from } => format!("mov {}, {}", name(to), source(from)),
        Instruction::MoveIfNegative { to, from } => format!("cmovs {}, {}", name(to), source(from)),
        Instruction::Store { to, from } => format!("mov {}, {}", address(to), name(from)),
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
