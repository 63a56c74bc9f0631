//! Formulas with `asm` against s2n-bignum and blst. Each peer works through pointers, and is checked before it is timed.

use super::{job, operands};
use crate::race::{Job, race};
use oracle::Number;
use oracle::report::{figure, row, table, versus};

doubling_with_zero!(k256, ("2^256 - 2^32 - 977", asm));
doubling_with_minus_three!(p256, ("2^256 - 2^224 + 2^192 + 2^96 - 1", asm));
doubling_with_minus_three!(p384, ("2^384 - 2^128 - 2^96 + 2^32 - 1", asm));
complex_product!(
    bls,
    ("0x1a0111ea397fe69a4b1ba7b6434bacd764774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab", asm)
);

unsafe extern "C" {
    fn secp256k1_jdouble(out: *mut u64, point: *const u64);
    fn p256_montjdouble(out: *mut u64, point: *const u64);
    fn p384_montjdouble(out: *mut u64, point: *const u64);
}

/// A row against a peer that changes `$state` by `$other`, on limbs that hold `x * 2^scale`.
macro_rules! against {
    ($name:literal, $goal:literal, $kind:ident, $module:ident, $limbs:literal, scale $scale:literal, |$state:ident, $other:tt| $peer:expr) => {{
        let p = (-$module::Fe::ONE).to_le_bytes().to_vec().to_big() + 1;
        let stored = |x: $module::Fe| <[u64; $limbs]>::from_big(&((x.to_le_bytes().to_vec().to_big() << $scale) % &p));
        let ours = operands($module::Fe::from_le_bytes_reduced);
        let theirs: &[_] =
            Vec::from_iter(ours.iter().map(|(state, other)| (state.map(stored), other.map(stored)))).leak();
        // SAFETY: every argument points to as many limbs as the function takes, and it lets them overlap.
        let peer = |state: &mut [[u64; $limbs]; _], (_, other): &(_, [[u64; $limbs]; _])| {
            let ($state, $other) = (state.as_mut_ptr(), other.as_ptr());
            unsafe { $peer }
        };
        for ((state, other), own) in ours.iter().zip(theirs) {
            let mut next = own.0;
            peer(&mut next, own);
            let reduced = |limbs: [u64; $limbs]| limbs.to_big() % &p;
            assert_eq!(next.map(reduced), $module::fused(state, other).map(stored).map(reduced), $name);
        }
        let peer = match stringify!($kind) {
            "chain" => Job::chain_by_pointer(theirs, theirs[0].0, peer),
            _ => Job::in_place(theirs, |own| own.0, peer),
        };
        let times = race(vec![job!($kind, $module::fused), job!($kind, $module::plain), peer]);
        row(&[
            $name.into(),
            figure(times[0]),
            versus(times[0], times[1], None),
            versus(times[0], times[2], Some($goal)),
        ]);
    }};
}

pub fn all() {
    if !(is_x86_feature_detected!("adx") && is_x86_feature_detected!("bmi2")) {
        return;
    }
    table("Formulas with `asm`, ns", &["Formula and peer", "With the attribute", "Without", "Peer"]);
    against!("Doubling, secp256k1: s2n-bignum", 1.0, chain, k256, 4, scale 0, |a, _| secp256k1_jdouble(a.cast(), a.cast()));
    against!("Doubling, P-256: s2n-bignum", 1.0, chain, p256, 4, scale 256, |a, _| p256_montjdouble(a.cast(), a.cast()));
    against!("Doubling, P-384: s2n-bignum", 1.0, chain, p384, 6, scale 384, |a, _| p384_montjdouble(a.cast(), a.cast()));
    against!("Fp2 product, BLS12-381, chain: blst", 1.02, chain, bls, 6, scale 384, |a, b| blst::blst_fp2_mul(a.cast(), a.cast(), b.cast()));
    against!("Fp2 product, BLS12-381, array: blst", 1.02, array, bls, 6, scale 384, |a, b| blst::blst_fp2_mul(a.cast(), a.cast(), b.cast()));
}
