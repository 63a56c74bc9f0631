//! What GNU C needs for each instruction set.

use crate::ir::assembly::InstructionSet;

pub struct Dialect {
    /// The compiler's own macros, which tell that the target has every instruction.
    pub macros: &'static str,
    /// The lines before and after the instructions.
    pub around: [&'static str; 2],
    /// Registers that no platform reserves. A block takes its scratch from these, since its operands are limited.
    pub scratch: &'static [&'static str],
}

pub fn dialect(set: InstructionSet) -> Dialect {
    let plain = |macros| Dialect { macros, around: [""; 2], scratch: &[] };
    match set {
        InstructionSet::X86 => Dialect {
            // What stands in braces is left out under `-masm=intel`.
            around: ["{.intel_syntax noprefix|}", "{.att_syntax|}"],
            ..plain("defined(__x86_64__) && defined(__BMI2__) && defined(__ADX__) && !defined(__ILP32__)")
        },
        InstructionSet::AArch64 => Dialect {
            scratch: &["x17", "x16", "x15", "x14", "x13", "x12", "x11", "x10", "x9", "x8", "x7", "x6", "x5", "x4"],
            ..plain("defined(__aarch64__) && !defined(__ILP32__)")
        },
        InstructionSet::Thumb => {
            plain("defined(__thumb2__) && defined(__ARM_FEATURE_DSP) && __ARM_ARCH_PROFILE == 'M'")
        }
        InstructionSet::Arm => plain(
            "defined(__arm__) && __ARM_ARCH >= 6 && defined(__ARM_FEATURE_DSP) && (defined(__thumb2__) || !defined(__thumb__))",
        ),
    }
}
