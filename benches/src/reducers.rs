//! `#[reduce]` against GMP, num-bigint and the compiler's `%`.

use crate::gmp;
use crate::race::{Job, race};
use num_bigint::BigUint;
use oracle::report::{figure, row, table, versus};
use oracle::{BigInt, Number, Random};
use reduce_macros::reduce;
use std::hint::black_box;

pub fn random_values<T: Number>(count: usize, bits: u32) -> Vec<T> {
    let mut random = Random::new(1);
    (0..count).map(|_| T::from_big(&random.bits(bits))).collect()
}

/// Reads the modulus, and checks that `f` reduces by it.
fn modulus_of<const N: usize, const M: usize>(hex: &str, f: impl Fn(&[u64; N]) -> [u64; M]) -> BigInt {
    let p = BigInt::parse_bytes(&hex.as_bytes()[2..], 16).unwrap();
    for x in random_values::<[u64; N]>(16, 64 * N as u32) {
        assert_eq!(f(&x).to_big(), x.to_big() % &p);
    }
    p
}

fn wide_row(name: &str, hex: &str, f: impl Fn(&[u64; 8]) -> [u64; 4] + Copy, goals: [Option<f64>; 2]) {
    let p = modulus_of(hex, f);
    let (limbs, big) = (<[u64; 4]>::from_big(&p), p.magnitude());
    let by_gmp = |x: &[u64; 8]| {
        let mut remainder = [0; 4];
        gmp::div_rem(x, &limbs, &mut [0; 5], &mut remainder);
        remainder
    };
    let inputs = random_values::<[u64; 8]>(256, 512);
    let bigs: Vec<BigUint> = inputs.iter().map(|x| x.to_big().magnitude().clone()).collect();
    let above = |r: [u64; 4], x: &[u64; 8]| [x[0], x[1], x[2], x[3], r[0], r[1], r[2], r[3]];
    let times = race(vec![
        Job::array(&inputs, f),
        Job::array(&inputs, by_gmp),
        Job::array(&bigs, |x| x % big),
        Job::chain(&inputs, [1; 4], |r, x| f(&above(r, x))),
        Job::chain(&inputs, [1; 4], |r, x| by_gmp(&above(r, x))),
    ]);
    let [array, gmp, big, chain, gmp_chain] = times[..] else { unreachable!() };
    row(&[
        name.into(),
        figure(array),
        versus(array, gmp, goals[0]),
        versus(array, big, goals[1]),
        figure(chain),
        versus(chain, gmp_chain, None),
    ]);
}

pub fn wide() {
    table(
        "512 bits by a 256-bit modulus, ns",
        &["Modulus", "Ours, array", "GMP `mpn_tdiv_qr`", "num-bigint", "Ours, chain", "GMP, chain"],
    );
    macro_rules! wide {
        ($name:literal, $p:literal $($option:ident)?, $goals:expr $(, $constness:tt)?) => {{
            #[reduce($p $(, $option)?)]
            $($constness)? fn f(x: &[u64; 8]) -> [u64; 4];
            wide_row($name, $p, f, $goals);
        }};
    }
    let (best, twice) = ([Some(10.0), Some(15.0)], [Some(2.0), None]);
    wide!("secp256k1 p", "0xfffffffffffffffffffffffffffffffffffffffffffffffffffffffefffffc2f", best);
    wide!("secp256k1 p, `const fn`", "0xfffffffffffffffffffffffffffffffffffffffffffffffffffffffefffffc2f", best, const);
    wide!("secp256k1 p, `asm`", "0xfffffffffffffffffffffffffffffffffffffffffffffffffffffffefffffc2f" asm, [Some(12.0), None]);
    wide!("2^255 - 19", "0x7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffed", twice);
    wide!("secp256k1 n", "0xfffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141", twice);
    wide!("P-256", "0xffffffff00000001000000000000000000000000ffffffffffffffffffffffff", twice);
    wide!("random", "0xb5c0fbcfec4d3b2fe9b5dba58189dbbc3956c25bf348b53859f111f1b605d019", twice);
    wide!("random, `asm`", "0xb5c0fbcfec4d3b2fe9b5dba58189dbbc3956c25bf348b53859f111f1b605d019" asm, twice);
    wide!("random, `const fn`", "0xb5c0fbcfec4d3b2fe9b5dba58189dbbc3956c25bf348b53859f111f1b605d019", twice, const);
}

pub fn words() {
    table(
        "Words against `%` by the same constant, ns",
        &["Input", "Modulus", "Ours, array", "`%`", "Ours, chain", "`%`"],
    );
    macro_rules! word {
        ($constness:tt $input:ident -> $output:ident, $goal:literal: $($p:expr),*) => {$(word!(@one $constness $input -> $output, $p, $goal);)*};
        (@one [$($constness:tt)?] $input:ident -> $output:ident, $p:expr, $goal:literal) => {{
            #[reduce($p)]
            $($constness)? fn f(x: $input) -> $output;
            let by_operator = |x: $input| (x % ($p)) as $output;
            let inputs = random_values::<$input>(1024, $input::BITS);
            assert!(inputs.iter().all(|&x| f(x) == by_operator(x)));
            // The last result goes into both halves of a `u128`, so that no work can start early.
            let mix = |r: $output, x: &$input| x ^ (r as $input) ^ (r as $input).unbounded_shl(64);
            let times = race(vec![
                Job::tight_array(&inputs, |&x| f(x)),
                Job::tight_array(&inputs, |&x| by_operator(x)),
                Job::chain(&inputs, 0, |r, x| f(mix(r, x))),
                Job::chain(&inputs, 0, |r, x| by_operator(mix(r, x))),
            ]);
            let [array, peer_array, chain, peer_chain] = times[..] else { unreachable!() };
            row(&[
                concat!("`", stringify!($input), "`", $(", `", stringify!($constness), " fn`")?).into(),
                format!("`{}`", stringify!($p)),
                figure(array),
                versus(array, peer_array, Some($goal)),
                figure(chain),
                versus(chain, peer_chain, ($goal < 1.0).then_some($goal)),
            ]);
        }};
    }
    word!([] u128 -> u64, 2.5: (1 << 61) - 1);
    word!([const] u128 -> u64, 2.5: (1 << 61) - 1);
    word!([] u128 -> u64, 2.0: (1 << 64) - (1 << 32) + 1, 1_000_000_007);
    word!([const] u128 -> u64, 2.0: (1 << 64) - (1 << 32) + 1, 1_000_000_007);
    word!([] u128 -> u64, 0.95: 0x9e37_79b9_7f4a_7c15);
    word!([] u64 -> u64, 0.95: 3, 7, 10, 14, 3329, 1_000_000_007, (1 << 31) - 1, (1 << 61) - 1);
    word!([] u64 -> u64, 0.95: 0x1e37_79b9_7f4a_7c15, 0xffff_ffff_0000_0001);
    word!([const] u64 -> u64, 0.95: 1_000_000_007, 0xffff_ffff_0000_0001);
    word!([] u32 -> u32, 0.95: 3, 7, 10, 14, 255, 3329, 65535, 65537, 1_000_000_007, (1 << 31) - 1, 4_294_967_291);
    word!([const] u32 -> u32, 0.95: 3329, 4_294_967_291);
}

pub fn slices() {
    table("4096 limbs by one word, ns for each limb", &["Modulus", "Ours", "GMP `mpn_mod_1`"]);
    let limbs = random_values::<u64>(4096, 64);
    macro_rules! slices {
        ($($p:expr),*) => {$({
            #[reduce($p)]
            fn f(x: &[u64]) -> u64;
            assert_eq!(f(&limbs), gmp::rem_word(&limbs, $p));
            let times = race(vec![Job::new(4096, || f(black_box(&limbs))), Job::new(4096, || gmp::rem_word(black_box(&limbs), $p))]);
            row(&[format!("`{}`", stringify!($p)), figure(times[0]), versus(times[0], times[1], Some(0.9))]);
        })*};
    }
    slices!(3, 1_000_000_007, (1 << 61) - 1, 0x1e37_79b9_7f4a_7c15, 0x9e37_79b9_7f4a_7c15);
}

pub fn unrolling() {
    table(
        "Unrolling: a double-length input by a dense modulus, ns",
        &["Modulus, bits", "Default", "`unroll = true`", "`unroll = false`", "GMP"],
    );
    macro_rules! sizes {
        ($($limbs:literal: $power:literal),*) => {$({
            #[reduce(3^$power, limb = 64)]
            fn default(x: &[u64; 2 * $limbs]) -> [u64; $limbs];
            #[reduce(3^$power, limb = 64, unroll = true)]
            fn unrolled(x: &[u64; 2 * $limbs]) -> [u64; $limbs];
            #[reduce(3^$power, limb = 64, unroll = false)]
            fn looped(x: &[u64; 2 * $limbs]) -> [u64; $limbs];
            let p = <[u64; $limbs]>::from_big(&BigInt::from(3).pow($power));
            let by_gmp = |x: &[u64; 2 * $limbs]| {
                let mut remainder = [0; $limbs];
                gmp::div_rem(x, &p, &mut [0; $limbs + 1], &mut remainder);
                remainder
            };
            let inputs = random_values::<[u64; 2 * $limbs]>(16, 128 * $limbs);
            assert!(inputs.iter().all(|x| [default(x), unrolled(x), looped(x)] == [by_gmp(x); 3]));
            let times = race(vec![Job::array(&inputs, default), Job::array(&inputs, unrolled), Job::array(&inputs, looped), Job::array(&inputs, by_gmp)]);
            row(&[(64 * $limbs).to_string(), figure(times[0]), figure(times[1]), figure(times[2]), versus(times[0], times[3], None)]);
        })*};
    }
    sizes!(4: 161, 8: 323, 16: 646, 24: 969, 32: 1292);
}
