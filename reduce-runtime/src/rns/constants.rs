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

/// `2^bits` in every channel.
#[derive(Clone, Copy)]
pub struct Radix<'a> {
    pub bits: u32,
    pub factors: &'a Factors,
}

/// What the products of channels are done by, as the back end and the moduli allow.
#[derive(Clone, Copy, PartialEq)]
pub enum Multiplier {
    Scalar,
    Doubles,
    Ifma,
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
    pub multiplier: Multiplier,
    /// The `in_doubles` of each modulus, if that is the multiplier.
    pub doubles: [Vec<u64>; 2],
    /// The paper's `Ω`: the inverse of `M / p` modulo `p`, over `p`, to 128 places. High words, then low words.
    pub omega: [Vec<u64>; 2],
}
