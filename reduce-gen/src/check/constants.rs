//! Each constant of a type, by the identity that defines it.

use super::{Proof, require};
use crate::ir::{Constants, FieldConstants, GeneratorConstants};
use crate::spec::field::TypeSpec;
use crate::units::{Bits, Layout, Width, is_negative};
use num_bigint::BigInt;

pub fn prove(constants: &Constants, spec: &TypeSpec) -> Proof {
    // With no `..`, a constant that is added must be named here too.
    let Constants {
        max,
        bits,
        bytes,
        words,
        twos,
        odd,
        odd_bits,
        odd_inverse,
        divsteps,
        chunk,
        chunk_place_value,
        half,
        montgomery,
        field,
    } = constants;
    let p = &spec.modulus.value;
    require(max + 1u32 == *p && *p > BigInt::ONE, "MAX is wrong")?;
    require(*bits == Bits::of(max), "BITS is wrong")?;
    require(*bytes == Width::W8.count(*bits), "BYTES is wrong")?;
    require(*words == Layout::Limbs(Width::W64, Width::W64.count(*bits)), "WORDS is wrong")?;
    require(odd.bit(0) && odd << *twos == *p, "ODD or TWOS is wrong")?;
    require(*odd_bits == Bits::of(odd), "ODD_BITS is wrong")?;
    require(Bits(64).truncate(&(odd * odd_inverse)) == BigInt::ONE, "ODD_INVERSE is wrong")?;
    // With delta starting at a half, `n` divsteps bring `g` to zero for all `0 <= g <= f <= 2^b`
    // if `9437 b + 1 <= 4096 n`. HOL Light's divstep library has the proof.
    let is_enough = 9437 * u64::from(odd_bits.0) < 4096 * u64::from(*divsteps);
    require(is_enough && *divsteps <= 3 * odd_bits.0, "STEPS is too small, or too large to count in")?;
    // The templates count chunks with a mask, in bytes and in words.
    require(chunk.is_power_of_two() && (8..=8 * words.count()).contains(chunk), "CHUNK is wrong")?;
    require(*chunk_place_value == (Bits(8) * *chunk).power() % p, "CHUNK_PLACE_VALUE is wrong")?;
    require(half.is_some() == spec.needs().half, "TWO_INV is missing, or is of no use")?;
    require(half.iter().all(|half| are_inverses(half, &2.into(), p)), "TWO_INV is wrong")?;
    require(montgomery.is_some() == spec.montgomery, "MONTGOMERY is missing, or is of no use")?;
    let is_factor =
        |[factor, inverse]: &[BigInt; 2]| *factor == words.bits().power() % p && are_inverses(inverse, factor, p);
    require(montgomery.iter().all(is_factor), "MONTGOMERY is wrong")?;
    require(field.is_some() == spec.is_field(), "a field's constants are missing, or a ring has them")?;
    field.as_ref().map_or(require(!spec.needs().generator, "a ring has no `ff`"), |field| of_field(field, spec))
}

fn of_field(constants: &FieldConstants, spec: &TypeSpec) -> Proof {
    let FieldConstants { two_adicity, root_of_unity: root, ff } = constants;
    let p = &spec.modulus.value;
    let (max, q) = (p - 1u32, &(p - 1u32) >> *two_adicity);
    let squared = |value: &BigInt, times: Bits| (0..times.0).fold(value.clone(), |value, _| &value * &value % p);
    require(q.bit(0) && &q << *two_adicity == max, "TWO_ADICITY is wrong")?;
    // An element has the order `2^s` exactly if its `2^(s-1)`th power is -1. In the field of 2, that is 1.
    let half_turn = squared(root, two_adicity.saturating_sub(Bits::ONE));
    require(is_reduced(root, p) && half_turn == max, "ROOT_OF_UNITY is wrong")?;

    require(ff.is_some() == spec.needs().generator, "the constants of `ff` are missing, or were not asked for")?;
    let Some(GeneratorConstants { generator, root_of_unity_inverse, delta, zeta }) = ff else {
        return Ok(());
    };
    require(is_reduced(generator, p) && spec.non_square.as_ref() == Some(generator), "GENERATOR is not the user's")?;
    require(generator.modpow(&q, p) == *root, "ROOT_OF_UNITY is not the generator's")?;
    require(zeta.is_some() == spec.needs().cube_root, "ZETA is missing, or is of no use")?;
    let is_least_of_order_3 = |zeta: &BigInt| are_inverses(zeta, &(zeta * zeta), p) && *zeta < zeta * zeta % p;
    require(zeta.iter().all(is_least_of_order_3), "ZETA is wrong")?;
    require(are_inverses(root_of_unity_inverse, root, p), "ROOT_OF_UNITY_INV is wrong")?;
    require(*delta == squared(generator, *two_adicity), "DELTA is wrong")
}

fn is_reduced(value: &BigInt, p: &BigInt) -> bool {
    !is_negative(value) && value < p
}

/// It also requires `a` to be reduced.
fn are_inverses(a: &BigInt, b: &BigInt, p: &BigInt) -> bool {
    is_reduced(a, p) && a * b % p == BigInt::ONE
}
