//! What is precomputed for each channel. Each constant has an array of its own, so that a loop reads with unit stride.

use crate::Modulus;
use crate::simd::Available;
use alloc::vec::Vec;

/// One factor for each channel, prepared for the product by a constant.
#[derive(Clone)]
pub struct Factors {
    pub values: Vec<u64>,
    /// `floor(value * 2^64 / p)`.
    pub fractions: Vec<u64>,
}

pub struct Channels {
    pub moduli: Vec<Modulus<u64>>,
    pub p: Vec<u64>,
    /// The length of the longest modulus.
    pub bits: u32,
    /// Those of the moduli, for the vector product. It is empty unless they are equally long and suit IFMA.
    pub reciprocals: Vec<u64>,
    /// It is fixed, because it decides how precise a fraction is.
    pub backend: Available,
    /// Whether the back end has IFMA, and the moduli suit it.
    pub ifma: bool,
    /// The paper's `Ω`: the inverse of `M / p` modulo `p`, over `p`, to 128 places. High words, then low words.
    pub omega: [Vec<u64>; 2],
}
