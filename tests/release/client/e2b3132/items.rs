use reduce_macros::{field, reduce, ring};

#[reduce(3329, centered)]
pub fn around_zero(xs: &mut [i16]);
#[reduce(3329, centered, rust = "1.85")]
pub const fn nearest(x: i32) -> (i32, i16);
#[reduce(3329, runtime = crate::renamed_runtime)]
pub fn each(xs: &mut [u32]);
#[reduce("2^61 - 1", targets = "64-bit, wasm32")]
pub fn each_long(xs: &mut [u64]);
#[reduce("2^256 - 2^32 - 977", asm, targets = "64-bit")]
pub fn from_product(x: &[u64; 8]) -> [u64; 4];

// One type for each kind of vector code, since a committed file calls the runtime's hidden items.
#[field(3329, full, simd, zeroize, num_traits, rand, serde = "hex", targets = "64-bit, 32-bit")]
pub mod tiny {
    pub struct Tiny;

    #[formula(slices)]
    pub fn butterfly(a: Tiny, b: Tiny, w: Tiny) -> (Tiny, Tiny) {
        let t = b * w;
        (a + t, a - t)
    }
}

#[field("15*2^27+1", full, simd, montgomery, serde, ff, generator = 31, ff_bits, repr = "big", repr_type = [u8; 6],
    runtime = crate::renamed_runtime, targets = "64-bit")]
pub mod short {
    pub struct Short;
    pub type Pair = [Short; 2];

    #[formula(slices)]
    pub fn extension_mul(a: Pair, b: &Pair) -> Pair {
        [a[0] * b[0] + (a[1] * b[1]).mul_small(11), a[0] * b[1] + a[1] * b[0]]
    }
}

#[ring("2^64 - 2^32 + 1", simd, montgomery, serde = "hex", num_traits, targets = "64-bit")]
pub struct Word;

#[field("0x30644e72e131a029b85045b68181585d97816a916871ca8d3c208c16d87cfd47", full, simd, asm, montgomery,
    serde = "hex", ff = "0.14", generator = 3, targets = "64-bit")]
pub mod dense {
    pub struct Dense;

    #[formula(slices)]
    pub fn mul_add(a: Dense, b: Dense, c: Dense) -> Dense {
        a * b + c
    }
}

#[field("2^255 - 19", asm, serde, targets = "64-bit")]
pub mod special {
    pub struct Special;

    pub const PASSED_THROUGH: u8 = 7;

    #[formula]
    pub fn curve(x: &Special) -> Special {
        let (square, a) = (x.square(), Special::constant("486662"));
        square * (*x + a) + x
    }

    #[formula]
    pub fn mixed((x, y): (Special, Special)) -> [Special; 2] {
        let both = { [curve(&x), -y.double()] };
        [both[0] * Special::from_u64(9) - Special::ONE, both[1] * Special::constant("-0x10") + Special::ZERO]
    }
}

#[ring("10^40", full, vartime, rust = "1.85", serde, rand, targets = "64-bit")]
pub struct Even;

// Its powers are the runtime's.
#[ring("2^1024 + 643", simd, targets = "64-bit")]
pub struct Huge;
