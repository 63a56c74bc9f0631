//! The numbers that a type's inversion, square roots and conversions are written in.

use crate::units::{Bits, Layout};
use num_bigint::BigInt;

#[derive(Clone, Debug, PartialEq)]
pub struct Constants {
    /// `p - 1`.
    pub max: BigInt,
    /// Its length, and that length in bytes.
    pub bits: Bits,
    pub bytes: usize,
    /// The 64-bit words in which values enter and leave, on every target.
    pub words: Layout,
    /// `p` is `2^twos` times `odd`, which has `odd_bits` bits.
    pub twos: Bits,
    pub odd: BigInt,
    pub odd_bits: Bits,
    /// The inverse of `odd` modulo `2^64`.
    pub odd_inverse: u64,
    /// How many divsteps an inversion modulo `odd` takes.
    pub divsteps: u32,
    /// How many bytes of a long input are imported at a time.
    pub chunk: usize,
    /// `2^(8·chunk)` modulo `p`.
    pub chunk_place_value: BigInt,
    /// The inverse of 2, if the type has a use for it.
    pub half: Option<BigInt>,
    /// With `montgomery`, the capacity of the words modulo `p`, and its inverse.
    pub montgomery: Option<[BigInt; 2]>,
    pub field: Option<FieldConstants>,
}

/// Those of a field, where `p - 1` is `2^two_adicity` times an odd `q`.
#[derive(Clone, Debug, PartialEq)]
pub struct FieldConstants {
    pub two_adicity: Bits,
    /// An element of order `2^two_adicity`.
    pub root_of_unity: BigInt,
    pub ff: Option<GeneratorConstants>,
}

/// Those that `ff::PrimeField` asks for. The root of unity is then the generator to the power `q`.
#[derive(Clone, Debug, PartialEq)]
pub struct GeneratorConstants {
    pub generator: BigInt,
    pub root_of_unity_inverse: BigInt,
    /// The generator to the power `2^two_adicity`.
    pub delta: BigInt,
    /// With `full`, the smaller element of order 3, if there is one.
    pub zeta: Option<BigInt>,
}
