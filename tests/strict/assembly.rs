use ::reduce_macros::{field, reduce, ring};

#[field("2^255 - 19", asm, simd, vartime)]
struct Unused;

/// One word, where only inversion has assembly.
#[ring(97, asm)]
pub struct Short;

/// With results that do not fit the registers.
#[ring("3^440", asm = "umaal")]
pub struct Long;

/// With a quotient.
#[reduce("3^100", asm)]
pub fn fixed(x: &[u64; 5]) -> ([u64; 3], [u64; 3]);

/// A slice.
#[reduce("2^256 - 2^32 - 977", asm)]
pub fn slice(x: &[u8]) -> [u64; 4];

/// This has no assembly, and so no `unsafe`.
#[reduce("3^100", asm)]
pub const fn constant(x: &[u64; 5]) -> [u64; 3];

#[field("2^255 - 19", asm, simd, full)]
mod formulas {
    struct Fe;

    #[formula(slices)]
    fn unused(a: Fe, b: Fe) -> (Fe, Fe) {
        (a * b + a.square(), Fe::ONE)
    }

    const _: () = _ = unused;
}

#[field(0x3064_4e72_e131_a029_b850_45b6_8181_585d_2833_e848_79b9_7091_43e1_f593_f000_0001, asm, simd, targets = "64-bit")]
mod transforms {
    struct Fr;
    #[transform(len = 4)]
    struct Ntt;
}
