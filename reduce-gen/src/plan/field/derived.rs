//! The number theory behind inversion, square roots and `ff`'s constants.

use super::{inverse, words};
use crate::spec::field::TypeSpec;
use crate::units::Bits;
use num_bigint::BigInt;

pub struct Derived {
    /// The modulus is `2^twos` times an odd number of `odd_bits` bits.
    pub twos: Bits,
    pub odd_bits: Bits,
    /// The inverse of that number modulo `2^64`.
    pub odd_inverse: u64,
    /// How many times 2 divides `p - 1`.
    pub two_adicity: Bits,
    /// How much of a long input is imported at a time. It is a power of two, so that counting chunks takes no division.
    pub chunk: Bits,
    /// Names, meanings and values. Each is below the modulus, or is the modulus if that is odd.
    pub numbers: Vec<(&'static str, &'static str, BigInt)>,
}

impl Derived {
    pub fn new(spec: &TypeSpec) -> Self {
        let p = &spec.modulus.value;
        let (twos, max) = (Bits::trailing_zeros(p), p - 1u32);
        let (odd, two_adicity) = (p >> twos, Bits::trailing_zeros(&max));
        let odd_inverse = inverse(&odd, Bits(64)).try_into().expect("it is below 2^64");
        let chunk = Bits(1 << words(spec.bits()).bits().0.ilog2());
        let mut numbers = vec![
            ("MAX", "`p - 1`.", max.clone()),
            ("ODD", "The odd part of `p`.", odd.clone()),
            ("CHUNK_PLACE_VALUE", "`2^(8·CHUNK)` modulo `p`.", chunk.power() % p),
        ];
        if let Some(z) = &spec.non_square {
            let q = &max >> two_adicity;
            // Only -1 has the order 2.
            let root = if two_adicity == Bits::ONE { max } else { z.modpow(&q, p) };
            if spec.ff {
                numbers.extend([
                    ("TWO_INV", "The inverse of 2.", (p + 1u32) / 2u32),
                    ("GENERATOR", "The user's generator of the multiplicative group.", z.clone()),
                    ("ROOT_OF_UNITY_INV", "The inverse of `ROOT_OF_UNITY`.", root.modpow(&two_adicity.ones(), p)),
                    ("DELTA", "The generator to the power `2^TWO_ADICITY`.", z.modpow(&two_adicity.power(), p)),
                ]);
            }
            numbers.extend([
                ("HALF_OF_Q", "`(q - 1) >> 1`.", q >> 1u32),
                ("ROOT_OF_UNITY", "An element of order `2^TWO_ADICITY`.", root),
            ]);
        }
        Self { twos, odd_bits: Bits::of(&odd), odd_inverse, two_adicity, chunk, numbers }
    }
}
