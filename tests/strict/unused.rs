use ::reduce_macros::{field, reduce, ring};

// Nothing uses these types, and they are private. Between them they have every option and representation.

#[field(97, simd, serde, zeroize, ff, generator = 5)]
struct Short;

#[field("2^384 - 2^128 - 2^96 + 2^32 - 1", vartime, ff, generator = 19, limb = 64)]
pub(crate) struct Long;

#[field("2^130 - 5", vartime, ff, generator = 2)]
struct Unsaturated;

#[ring("10^30", simd, serde)]
struct Even;

#[ring("2^64", simd, limb = 8)]
struct Scalar;

#[field(97, full, simd, montgomery, zeroize, serde = "hex", num_traits, rand, ff, generator = 5, runtime = ::reduce_runtime)]
struct Full;

#[ring("10^30", full, limb = 32)]
struct FullAndEven;

#[field(2)]
#[deprecated]
struct Deprecated;

/// In vectors, with a promise.
#[reduce(3329, max = 10_000)]
pub fn each(xs: &mut [u16]);

/// A slice, with loops.
#[reduce("3^100", unroll = false)]
pub fn slice(x: &[u8]) -> [u64; 3];

/// Signed, in vectors.
#[reduce(3329, centered)]
pub fn centered(xs: &mut [i16]);

/// For an older compiler, and one class.
#[reduce("3^50", centered, rust = "1.85", targets = "64-bit")]
pub fn old(x: &[u64; 3]) -> ([u64; 2], i128);

/// Signatures and attributes that the form for slices must follow, among names that it might have used.
#[field("2^31 - 1", simd, targets = "64-bit, 32-bit")]
#[allow(non_camel_case_types, non_upper_case_globals, clippy::trivially_copy_pass_by_ref, clippy::must_use_candidate)]
pub mod signatures {
    /// An element.
    pub struct Fe;

    /// No word.
    pub type u32 = u8;
    /// No binding.
    pub const values1: u32 = 1;

    /// References to references.
    #[formula(slices)]
    pub fn twice_borrowed(a: &Fe, b: &&Fe) -> Fe {
        a * *b + **b * **b
    }

    /// No elements.
    #[formula(slices)]
    pub fn empty(a: [(Fe, Fe); 0], _: [[Fe; 2]; 0], _: ()) -> [(Fe, Fe); 0] {
        a
    }

    /// No parameter is read.
    #[formula(slices)]
    pub fn constant(_: Fe) -> Fe {
        Fe::constant("5") * Fe::from_u64(7) + Fe::ONE
    }

    /// The name of a numbered parameter.
    #[formula(slices)]
    #[cfg_attr(all(), inline, allow(clippy::used_underscore_binding))]
    pub fn values2([a, c]: [Fe; 2], _b: Fe) -> [Fe; 2] {
        [a * _b + _b * c, c]
    }

    /// Only for some processors.
    #[formula(slices)]
    #[cfg(target_arch = "x86_64")]
    #[target_feature(enable = "avx2")]
    #[allow(clippy::missing_safety_doc)]
    pub fn featured(a: Fe) -> Fe {
        a * a + a
    }

    #[formula(slices)]
    #[cfg(any())]
    pub fn absent(a: Fe) -> Fe {
        a * a + a
    }
}

// Nothing uses these extensions either.

#[field(7, simd, serde, zeroize, rand, ff, generator = 3, targets = "64-bit")]
mod tower {
    struct Fp;
    #[extension("u^2 + 1")]
    struct Fp2([Fp; 2]);
    #[extension("v^3 - 2u - 1")]
    struct Fp6([Fp2; 3]);
}

#[ring(8, targets = "64-bit")]
mod quotient {
    struct Ring;
    #[extension("x^2")]
    struct Dual([Ring; 2]);
}

// Nor these transforms: in lanes, in doubles, with no `simd`, and on limbs that vectors cannot hold.

#[field(3329, simd, targets = "64-bit, 8-bit")]
mod in_lanes {
    struct Zq;
    #[transform(len = 8)]
    struct Fixed;
}

#[field(1_125_899_904_679_937, simd, targets = "64-bit, 32-bit")]
mod in_doubles {
    struct Fe;
    #[transform(len = 8)]
    struct Fixed;
    #[transform]
    struct Plan;
}

#[field("2^255 - 19", runtime = ::reduce_runtime, targets = "64-bit")]
mod scalar_plan {
    struct Fe;
    #[transform(negacyclic)]
    struct Plan;
}

#[field(998_244_353, simd, limb = 8)]
mod narrow_limbs {
    struct Fe;
    #[transform]
    struct Plan;
}
