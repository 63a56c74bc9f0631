//! Adding 0 or 1 to a `u128`, which LLVM 22 for the AVR gets wrong if it knows the addend.

/// `bit` as a number.
#[inline(always)]
pub const fn carry(bit: bool) -> u8 {
    if cfg!(target_arch = "avr") { core::hint::black_box(bit as u8) } else { bit as u8 }
}
