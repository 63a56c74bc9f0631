// Every kind of item, and every option that goes with `rust`.

#[field("2^255 - 19", rust = "1.85", full, ff, generator = 2, ff_bits, serde = "hex", zeroize, num_traits, rand)]
pub struct Lazy;

#[field("2^384 - 2^128 - 2^96 + 2^32 - 1", rust = "1.85", asm, montgomery, ff, generator = 19, repr = "big", serde)]
pub struct Assembly;

#[field("2^64 - 2^32 + 1", rust = "1.85", vartime, full)]
pub struct Word;

#[ring("10^30", rust = "1.85", full, limb = 16, multiplier = "none")]
pub struct Even;

#[ring("3^700", rust = "1.85", montgomery, targets = "64-bit")]
pub struct Long;

#[field(97, rust = "1.85", full)]
struct Unused;

#[field("2^130 - 5", rust = "1.85", asm)]
pub mod formulas {
    pub struct Fe;

    #[formula(slices)]
    pub fn butterfly(a: Fe, b: Fe, w: Fe) -> (Fe, Fe) {
        let t = b * w;
        (a + t, a - t)
    }
}

#[reduce("2^256 - 2^32 - 977", rust = "1.85", asm)]
pub fn wide(x: &[u64; 8]) -> [u64; 4];

#[reduce("3^100", rust = "1.85", unroll = false, max = "3^200")]
pub const fn loops(x: &[u8; 40]) -> ([u16; 10], [u8; 20]);

#[reduce("3^100", rust = "1.85", strategy = "shift-add")]
pub const fn shifts(x: [u64; 5]) -> [u64; 3];

#[reduce(1_000_000_007, rust = "1.85")]
pub const fn constant_slice(x: &[u8]) -> u32;

#[reduce("2^127 - 1", rust = "1.85")]
pub fn slice(x: &[u32]) -> u128;

#[reduce(3329, rust = "1.85", centered)]
pub fn centered(x: i64) -> (i64, i16);

#[reduce(5, rust = "1.85", lanes = 8)]
pub fn lanes(x: u64) -> u64;

#[field(7, rust = "1.85")]
pub mod tower {
    pub struct Fp;
    #[extension("u^2 + 1")]
    pub struct Fp2(pub [Fp; 2]);
}

#[field(3329, rust = "1.85")]
pub mod transforms {
    pub struct Zq;
    #[transform(len = 256, negacyclic)]
    pub struct Ntt;
}
