//! `#[formula]` against the same body without it, and against assembly.

#[macro_use]
mod bodies;
#[cfg(target_arch = "x86_64")]
mod assembly;
mod broadcast;
#[cfg(target_arch = "x86_64")]
mod curves;
mod factors;
mod permutations;
mod slices;
mod tower;

use crate::race::{Job, race};
use oracle::Random;
use oracle::report::{figure, mean, ratio, row, table};

/// How many independent states an array has.
const COUNT: usize = 32;

doubling_with_zero!(double_k256, ("2^256 - 2^32 - 977"));
doubling_with_minus_three!(double_p256, ("2^256 - 2^224 + 2^192 + 2^96 - 1"));
doubling_with_minus_three!(double_p384, ("2^384 - 2^128 - 2^96 + 2^32 - 1"));
doubling_with_minus_three!(double_p521, ("2^521 - 1"));
complete_addition!(add_k256, ("2^256 - 2^32 - 977"), 21);
complete_addition!(add_bn254, ("0x30644e72e131a029b85045b68181585d97816a916871ca8d3c208c16d87cfd47"), 9);
edwards_addition!(add_ed25519, ("2^255 - 19"));
ladder_step!(ladder, ("2^255 - 19"), 121_665);
complex_product!(complex_bn254, ("0x30644e72e131a029b85045b68181585d97816a916871ca8d3c208c16d87cfd47"));
complex_product!(
    complex_bls,
    ("0x1a0111ea397fe69a4b1ba7b6434bacd764774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab")
);
poseidon_round!(
    poseidon_bn254,
    ("0x30644e72e131a029b85045b68181585d2833e84879b9709143e1f593f0000001"),
    [
        m0 = "0xc87581b72158a09c12946390cf925b753202e296bdbdc705079da7f6097fc91",
        m1 = "0xb053e78a4907a3c51ca948a8948911ffb7f0910704a656c8fd777b529c5736f",
        m2 = "0x15e41f7136c1a5f55064824347b32d51bdd6b6a3700842ac94f6d85cf1d6fc05",
        m3 = "0xa3de0626d8c12e6cc95047f34555c4a1301e10555516b5f3bcbb766621662b7",
        m4 = "0x8d0933fcf77a1c08b2a2bcc2f0537a09f3abfca7c1032454877409a67048258"
    ],
    |x| x.square().square() * x
);
poseidon_round!(
    poseidon_baby_bear,
    ("15 * 2^27 + 1"),
    [m0 = "0x7934bd9", m1 = "0x1c500553", m2 = "0x2409055c", m3 = "0x5695bc8d", m4 = "0x54c4eadc"],
    |x| x.square().square() * (x.square() * x)
);
butterfly!(butterfly_bn254, ("0x30644e72e131a029b85045b68181585d2833e84879b9709143e1f593f0000001"));
butterfly!(butterfly_goldilocks, ("2^64 - 2^32 + 1"));
butterfly!(butterfly_baby_bear, ("15 * 2^27 + 1"));

/// The same states and operands for everyone, from little-endian bytes that are yet to be reduced.
fn operands<T: 'static, const N: usize, const M: usize>(make: impl Fn(&[u8]) -> T) -> &'static [([T; N], [T; M])] {
    let mut random = Random::new(1);
    let mut element = || make(&random.bits(700).to_bytes_le().1);
    let mut pair = |_| (std::array::from_fn(|_| element()), std::array::from_fn(|_| element()));
    Vec::from_iter((0..COUNT).map(&mut pair)).leak()
}

/// A job in which each call of `$function` waits for the last, or one in which none does.
macro_rules! job {
    (chain, $module:ident::$function:ident) => {{
        let all = operands($module::Fe::from_le_bytes_reduced);
        Job::chain_by_pointer(
            all,
            all[0].0,
            #[inline(always)]
            |state, (_, other)| *state = $module::$function(state, other),
        )
    }};
    (array, $module:ident::$function:ident) => {{
        let all = operands($module::Fe::from_le_bytes_reduced);
        Job::in_place(
            all,
            |own| own.0,
            #[inline(always)]
            |state, (_, other)| *state = $module::$function(state, other),
        )
    }};
}
use job;

pub fn all() {
    table("Formulas without `asm`, ns", &["Formula", "Runs as", "With the attribute", "Without", "Ratio"]);
    let mut ratios = Vec::new();
    macro_rules! rows {
        ($($name:literal, $kind:ident, $module:ident;)*) => {$(
            for (state, other) in operands($module::Fe::from_le_bytes_reduced) {
                assert_eq!($module::fused(state, other), $module::plain(state, other));
            }
            let times = race(vec![job!($kind, $module::fused), job!($kind, $module::plain)]);
            ratios.push(times[1] / times[0]);
            row(&[$name.into(), stringify!($kind).into(), figure(times[0]), figure(times[1]), ratio(times[1] / times[0], Some(0.98))]);
        )*};
    }
    rows! {
        "Doubling, secp256k1", chain, double_k256;
        "Doubling, P-256", chain, double_p256;
        "Doubling, P-384", chain, double_p384;
        "Doubling, P-521", chain, double_p521;
        "Complete addition, secp256k1", chain, add_k256;
        "Complete addition, BN254", chain, add_bn254;
        "Edwards addition, Ed25519", chain, add_ed25519;
        "Ladder step, X25519", chain, ladder;
        "Fp2 product, BN254", array, complex_bn254;
        "Fp2 product, BLS12-381", array, complex_bls;
        "Poseidon round, BN254", chain, poseidon_bn254;
        "Poseidon round, BabyBear", chain, poseidon_baby_bear;
        "Butterfly, BN254", array, butterfly_bn254;
        "Butterfly, Goldilocks", array, butterfly_goldilocks;
        "Butterfly, BabyBear", array, butterfly_baby_bear;
    }
    row(&["Geometric mean", "", "", "", &ratio(mean(&ratios), Some(1.2))]);
    #[cfg(target_arch = "x86_64")]
    assembly::all();
    #[cfg(target_arch = "x86_64")]
    curves::all();
    permutations::all();
    tower::all();
    factors::all();
    slices::all();
    broadcast::all();
}
