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
