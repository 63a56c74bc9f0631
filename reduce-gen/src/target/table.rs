//! One row for each class of target, and one for each vector unit.

use super::costs::{Cost, Costs};
use super::{InstructionSet, Multiplier, Sets};
use crate::units::{Bits, Width};

pub struct Class {
    pub name: &'static str,
    /// The condition that picks it on stable Rust. With none, it has every target with its `pointers` that is left.
    pub cfg: Option<&'static str>,
    /// The condition that picks it in C. Those of the classes with a `cfg` are tried first, and the last is never.
    pub macros: &'static str,
    /// The widths of the pointers of its targets.
    pub pointers: &'static [u32],
    /// The architectures among its targets that have a compiler fault to work around.
    pub may_be: &'static [&'static str],
    /// The class whose plans it shares for long inputs. Its helpers are still its own.
    pub relative: Option<&'static str>,
    /// The word that long arithmetic uses unless the user names one.
    pub limb: Width,
    /// The word for inputs of up to 64 bits. The compiler adds its parts with the carry flag, which no limbs can reach.
    pub short_word: Width,
    pub multiplier: Multiplier,
    /// The widest words with a whole product, if the multiplier gives only low words.
    pub narrow_product: Width,
    /// The multipliers of those of its processors that may branch to turn a comparison into a number.
    pub branches_with: &'static [Multiplier],
    pub has_vectors: bool,
    /// Those of its targets that `asm` serves. Plans are priced for the first.
    pub instruction_sets: Sets,
    /// A stage of several limbs that costs more than this becomes loops. See `unrolling` in `docs/results.md`.
    pub unroll_limit: Cost,
    /// An operation of up to this many instructions is always inlined: passing elements through memory costs up to
    /// a fifth of its time.
    pub inline_limit: usize,
    /// A formula whose products cost more than this shares their code. With no limit, formulas run as written.
    pub formula_limit: Option<Cost>,
    pub costs: Costs,
}

const ANY_MULTIPLIER: &[Multiplier] = &[Multiplier::Wide, Multiplier::Narrow, Multiplier::None];

const SCALAR: Costs = Costs {
    register: Width::W64,
    has_double_words: true,
    cheap_carries: usize::MAX,
    multiply_add: Costs::MULTIPLY_ADD,
    funnel_shift: 2,
    strip: 1,
    wide_product: 0,
    lone_wide_product: 5,
    wait: 0,
    long_low_product: 0,
    select: 4,
    mask: 4,
    lone_bit: 0,
    copy_in_word: 0,
    copy_in_limbs: 0,
    widen: 0,
    narrow: 0,
    partial_product: 0,
    barrier: 0,
};

const BITS_32: Class = Class {
    name: "32-bit",
    cfg: None,
    macros: "SIZE_MAX == 0xffffffff",
    pointers: &[32],
    may_be: &["riscv"],
    relative: None,
    limb: Width::W32,
    short_word: Width::W32,
    multiplier: Multiplier::Wide,
    narrow_product: Width::W16,
    // Cortex-M23 does, and `cfg` shows it as any other ARM.
    branches_with: &[Multiplier::Narrow, Multiplier::None],
    has_vectors: false,
    instruction_sets: Sets::of(&[InstructionSet::Thumb, InstructionSet::Arm]),
    unroll_limit: 3000,
    inline_limit: 180,
    formula_limit: Some(1500),
    costs: SCALAR,
};

const BITS_8: Class = Class {
    name: "8-bit",
    macros: "SIZE_MAX < 0xffffffff",
    pointers: &[16],
    may_be: &["avr"],
    limb: Width::W8,
    narrow_product: Width::W8,
    branches_with: ANY_MULTIPLIER,
    instruction_sets: Sets::NONE,
    // These chips run out of program memory before they run out of time.
    unroll_limit: 48,
    inline_limit: 8,
    formula_limit: None,
    costs: Costs { register: Width::W8, partial_product: 7, barrier: 16, ..SCALAR },
    ..BITS_32
};

pub static CLASSES: &[Class] = &[
    Class {
        name: "64-bit",
        macros: "SIZE_MAX > 0xffffffff",
        pointers: &[64],
        limb: Width::W64,
        short_word: Width::W64,
        narrow_product: Width::W32,
        branches_with: &[],
        has_vectors: true,
        instruction_sets: Sets::of(&[InstructionSet::X86, InstructionSet::AArch64]),
        formula_limit: Some(8000),
        costs: Costs { select: 1, wait: 3, ..SCALAR },
        ..BITS_32
    },
    BITS_32,
    // Cortex-M0 and others whose product has only 32 bits. ARM's features are not visible, but these cores lack
    // compare-and-swap. NuttX emulates it, so there Cortex-M3 and up cannot be told apart, and take the safe class.
    Class {
        name: "thumbv6m",
        cfg: Some(
            r#"any(
                all(target_arch = "arm", any(
                    not(target_has_atomic = "8"),
                    all(target_os = "nuttx", target_abi = "eabi", not(target_has_atomic = "64"))
                )),
                target_arch = "csky",
                all(target_arch = "m68k", not(target_os = "none"))
            )"#,
        ),
        // The long products of a Cortex-M3 end early on small operands.
        macros: "defined(__thumb__) && !defined(__thumb2__) || defined(__ARM_ARCH_7M__) || defined(__csky__)",
        may_be: &[],
        relative: Some("32-bit"),
        multiplier: Multiplier::Narrow,
        branches_with: ANY_MULTIPLIER,
        instruction_sets: Sets::NONE,
        ..BITS_32
    },
    // 32-bit chips with no multiplier.
    Class {
        name: "riscv32i",
        cfg: Some(
            r#"any(
                all(target_arch = "riscv32", not(target_feature = "m")),
                all(any(target_arch = "m68k", target_arch = "sparc"), target_os = "none")
            )"#,
        ),
        macros: "defined(__riscv) && !defined(__riscv_mul) && !defined(__riscv_zmmul) || defined(__m68k__)",
        relative: Some("32-bit"),
        multiplier: Multiplier::None,
        branches_with: &[],
        instruction_sets: Sets::NONE,
        ..BITS_32
    },
    // 64-bit words, but no carry flag and no product wider than they are.
    Class {
        name: "wasm32",
        cfg: Some(r#"any(target_family = "wasm", target_arch = "bpf", target_arch = "sparc64")"#),
        macros: "defined(__wasm__) || defined(__bpf__) || defined(__sparc__) && defined(__arch64__)",
        pointers: &[32, 64],
        may_be: &[],
        narrow_product: Width::W32,
        branches_with: &[],
        instruction_sets: Sets::NONE,
        costs: Costs { cheap_carries: 2, ..SCALAR },
        ..BITS_32
    },
    BITS_8,
    Class {
        name: "msp430",
        cfg: Some(r#"target_arch = "msp430""#),
        macros: "defined(__MSP430__) || defined(__AVR__) && !defined(__AVR_HAVE_MUL__)",
        may_be: &[],
        relative: Some("8-bit"),
        multiplier: Multiplier::None,
        ..BITS_8
    },
];

pub struct VectorUnit {
    /// The widest lane that a program may use, and the narrowest.
    pub limb: Width,
    pub narrowest: Width,
    /// A long product is cut into digits of this size.
    pub digit: Bits,
    /// Whether it gives each half of a product of digits by an instruction of its own.
    pub is_ifma: bool,
    pub costs: Costs,
}

/// AVX2, AVX-512 and NEON, which multiply 32 bits by 32. A 64-bit product takes four of those, and a carry takes
/// a comparison. A column holds 63 products of two digits.
pub const VECTORS: VectorUnit = VectorUnit {
    limb: Width::W64,
    narrowest: Width::W32,
    digit: Bits(29),
    is_ifma: false,
    costs: Costs {
        has_double_words: false,
        wide_product: 4,
        lone_wide_product: 4,
        long_low_product: 4,
        select: 1,
        mask: 1,
        widen: 2,
        narrow: 2,
        ..SCALAR
    },
};

/// AVX-512 with IFMA.
pub const IFMA: VectorUnit = VectorUnit { digit: Bits(52), is_ifma: true, ..VECTORS };

/// The 16-bit lanes of any vector unit, which gives each half of their product by one instruction.
pub const SHORT_LANES: VectorUnit = VectorUnit {
    limb: Width::W16,
    narrowest: Width::W16,
    costs: Costs { multiply_add: 3, wide_product: 0, lone_wide_product: 0, widen: 0, narrow: 0, ..VECTORS.costs },
    ..VECTORS
};
