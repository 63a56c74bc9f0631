//! BN254's scalars for ark-ff, on generated arithmetic. Both keep the same words, so nothing is converted.

use ark_ff::{BigInt, Fp256, MontBackend, MontConfig};

#[reduce_macros::field(
    "21888242871839275222246405745257275088548364400416034343698204186575808495617",
    montgomery,
    asm,
    full
)]
struct Inner;

pub struct Config;
pub type Fr = Fp256<MontBackend<Config, 4>>;

const fn inner(x: &Fr) -> Inner {
    Inner::from_montgomery_words(&x.0.0)
}

const fn outer(x: Inner) -> Fr {
    Fr::new_unchecked(BigInt(x.to_montgomery_words()))
}

impl MontConfig<4> for Config {
    const MODULUS: BigInt<4> = BigInt(Inner::MODULUS_WORDS);
    const GENERATOR: Fr = outer(Inner::from_u64(5));
    const TWO_ADIC_ROOT_OF_UNITY: Fr =
        outer(Inner::constant("19103219067921713944291392827692070036145651957329286315305642004821462161904"));

    #[inline(always)]
    fn add_assign(a: &mut Fr, b: &Fr) {
        *a = outer(inner(a) + inner(b));
    }

    #[inline(always)]
    fn sub_assign(a: &mut Fr, b: &Fr) {
        *a = outer(inner(a) - inner(b));
    }

    #[inline(always)]
    fn mul_assign(a: &mut Fr, b: &Fr) {
        *a = outer(inner(a) * inner(b));
    }

    #[inline(always)]
    fn square_in_place(a: &mut Fr) {
        *a = outer(inner(a).square());
    }

    fn inverse(a: &Fr) -> Option<Fr> {
        inner(a).invert().map(outer)
    }
}
