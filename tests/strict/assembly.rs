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
