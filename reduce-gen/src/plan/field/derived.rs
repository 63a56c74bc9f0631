//! The number theory behind inversion, square roots and `ff`'s constants.

use super::{inverse, words};
use crate::ir::{Constants, FieldConstants, GeneratorConstants};
use crate::spec::field::TypeSpec;
use crate::units::{Bits, Width};
use num_bigint::BigInt;

pub fn constants(spec: &TypeSpec) -> Constants {
    let (p, bits) = (&spec.modulus.value, spec.bits());
    let twos = Bits::trailing_zeros(p);
    let odd = p >> twos;
    // A power of two, so that counting chunks takes no division.
    let chunk = Bits(1 << words(bits).bits().0.ilog2());
    Constants {
        max: p - 1u32,
        bits,
        bytes: Width::W8.count(bits),
        words: words(bits),
        twos,
        odd_bits: Bits::of(&odd),
        odd_inverse: inverse(&odd, Bits(64)).try_into().expect("it is below 2^64"),
        divsteps: (9437 * Bits::of(&odd).0 + 1).div_ceil(4096),
        odd,
        chunk: Width::W8.count(chunk),
        chunk_place_value: chunk.power() % p,
        half: spec.needs().half.then(|| (p + 1u32) / 2u32),
        montgomery: spec.montgomery.then(|| {
            let factor = words(bits).bits().power() % p;
            [factor.clone(), factor.modinv(p).expect("the modulus is odd")]
        }),
        field: spec.non_square.as_ref().map(|z| of_field(spec, z)),
    }
}

/// `z` is not a square.
fn of_field(spec: &TypeSpec, z: &BigInt) -> FieldConstants {
    let p = &spec.modulus.value;
    let max = p - 1u32;
    let two_adicity = Bits::trailing_zeros(&max);
    let q = &max >> two_adicity;
    // Only -1 has the order 2.
    let root_of_unity = if two_adicity == Bits::ONE { max } else { z.modpow(&q, p) };
    let ff = spec.needs().generator.then(|| GeneratorConstants {
        generator: z.clone(),
        root_of_unity_inverse: root_of_unity.modpow(&two_adicity.ones(), p),
        delta: z.modpow(&two_adicity.power(), p),
        zeta: spec.needs().cube_root.then(|| {
            let root = z.modpow(&(p / 3u32), p);
            (p - 1u32 - &root).min(root)
        }),
    });
    FieldConstants { two_adicity, root_of_unity, ff }
}
