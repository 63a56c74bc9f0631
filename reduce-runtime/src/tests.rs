//! The code for long numbers on every back end, against num-bigint. AVX-512 is emulated where the processor lacks it.

use crate::BigModulus;
use crate::rns::Base;
use crate::simd::{Backend, OF_THIS_TEST};
use oracle::{BigInt, Number, Random, limbs, two_to};
use std::vec::Vec;

pub fn on_each_back_end(mut test: impl FnMut(Backend)) {
    let can_run =
        |backend: &&Backend| backend.is_available() || matches!(backend, Backend::Avx512 | Backend::Avx512Ifma);
    for &backend in Backend::ALL.iter().filter(can_run) {
        OF_THIS_TEST.set(Some(backend));
        test(backend);
    }
}

/// Moduli of `len` limbs. The top one is 1, all ones, or on either side of where the table keeps a limb less.
fn moduli(len: u32, random: &mut Random) -> [BigInt; 6] {
    let below = 64 * (len - 1);
    let with_top = |top: u64, rest: BigInt| (BigInt::from(top) << below) + rest;
    [
        with_top(1, BigInt::ONE),
        with_top(1, random.bits(below)),
        with_top(0xffff, random.runs(below)),
        with_top(0x1_0000, BigInt::ZERO),
        with_top(u64::MAX, random.bits(below)),
        two_to(64 * len) - 1,
    ]
}

#[test]
fn remainders_on_both_sides_of_every_switch() {
    let mut random = Random::new(1);
    // Vectors and blocks; one round and two; Karatsuba's thresholds; the fewest rows; no table.
    let lengths = (1..=26).chain([63, 64, 65, 95, 96, 97, 191, 192, 193, 256, 257, 400, 1025, 1280, 1281]);
    for len in lengths {
        for p in moduli(len, &mut random).into_iter().step_by(if len > 300 { 4 } else { 1 }) {
            let extras = [0, 1, 2, 3, len, len + 1, len + 2, len + 3, 2 * len + 7];
            let extras = &extras[if len > 300 { 4..5 } else { 0..9 }];
            let inputs = |&extra: &u32| {
                let (bits, multiple) = (64 * (len + extra), random.runs(64 * extra) * &p);
                [two_to(bits) - 1, random.bits(bits), &multiple + &p - 1, multiple]
                    .map(|x| (limbs(&x), &x / &p, x % &p))
            };
            let inputs: Vec<_> = extras.iter().flat_map(inputs).collect();
            let (a, b) = (random.runs(64 * len), random.bits(64 * len));
            on_each_back_end(|backend| {
                let (m, mut out) = (BigModulus::new(&limbs(&p), usize::MAX).unwrap(), limbs(&p));
                for (x, quotient, remainder) in &inputs {
                    m.reduce(x, &mut out).unwrap();
                    assert!(out.to_big() == *remainder, "{backend:?}: {x:x?} mod {p:#x}");
                    if backend == Backend::Portable {
                        let mut found = x.clone();
                        m.div_rem(x, &mut found, &mut out).unwrap();
                        assert!([&found.to_big(), &out.to_big()] == [quotient, remainder], "{x:x?} by {p:#x}");
                    }
                }
                m.mul(&limbs(&a), &limbs(&b), &mut out).unwrap();
                assert!(out.to_big() == &a * &b % &p, "{backend:?}: {a:#x} * {b:#x} mod {p:#x}");
            });
        }
    }
}

#[test]
fn a_modulus_is_the_same_whichever_back_end_made_it() {
    let (p, x, mut all) = ([7; 20], [u64::MAX; 40], Vec::new());
    on_each_back_end(|_| all.push(BigModulus::new(&p, usize::MAX).unwrap()));
    on_each_back_end(|_| {
        for m in &all {
            let mut out = p;
            m.reduce(&x, &mut out).unwrap();
            assert!(*m == all[0] && out.to_big() == x.to_big() % p.to_big());
        }
    });
}

/// The lengths are on both sides of each change in the size of a digit, and of a few in their number.
#[test]
fn powers_in_digits_of_every_size() {
    let mut random = Random::new(2);
    let edges = [1027, 28 * 40, 28 * 48, 28 * 112, 28 * 120, 27 * 496, 27 * 504];
    for bits in edges.into_iter().flat_map(|bits| [bits - 3, bits - 2, bits + 1]).chain([1024, 4096]) {
        for p in [two_to(bits) - 1, two_to(bits - 1) + 1, random.of_length(bits) | BigInt::ONE] {
            let m = BigModulus::new(&limbs(&p), usize::MAX).unwrap();
            for base in [&p - 1, BigInt::ONE, random.runs(bits)] {
                let (exponent, mut out) = ([0x1a7], limbs(&p));
                let expected = base.modpow(&exponent.to_big(), &p);
                on_each_back_end(|backend| {
                    m.pow(&limbs(&base), &exponent, &mut out).unwrap();
                    assert!(out.to_big() == expected, "{backend:?}: {base:#x} mod {p:#x}");
                    if bits < 1200 {
                        m.pow_secret(&limbs(&base), &[exponent[0], 0, 0, 0, 0], &mut out).unwrap();
                        assert!(out.to_big() == expected, "{backend:?}: {base:#x} mod {p:#x}, in secret");
                    }
                });
            }
        }
    }
}

#[test]
fn residues_divide_and_convert_with_every_multiplier() {
    let (mut random, primes) = (Random::new(3), Base::with_bits(50 * 200).unwrap().moduli().to_vec());
    let mut bases = Vec::from([1, 3, 4, 7, 8, 9, 21, 48, 49, 97, 200].map(|count| primes[..count].to_vec()));
    bases.extend(
        [2, 3, 1 << 49, (1 << 50) - 1, (1 << 50) + 1, u64::MAX].map(|first| [&[first], &primes[..16]].concat()),
    );
    bases.push(Vec::from([2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53]));
    for moduli in bases {
        let product: BigInt = moduli.iter().product();
        let bits = product.bits() as u32;
        let [whole, half, runs] = [random.bits(bits - 1), random.of_length(bits / 2), random.runs(bits - 1) + 1];
        let values = [&product - 1, whole, half, runs, BigInt::ONE];
        on_each_back_end(|backend| {
            let base = Base::new(&moduli).unwrap();
            let encode = |x: &BigInt| base.encode(&limbs(x)).unwrap();
            for x in &values {
                let residues: Vec<_> = moduli.iter().map(|&p| u64::from_big(&(x % p))).collect();
                assert!(encode(x).residues() == residues && encode(x).to_limbs().to_big() == *x, "{backend:?}: {x}");
                for y in values.iter().filter(|y| y.bits() > 0) {
                    let without_magnitude = encode(y) * -base.one() * -base.one();
                    let (quotient, remainder) = encode(x).div_rem(&without_magnitude).unwrap();
                    let found = [quotient, remainder, encode(x) * encode(y)].map(|number| number.to_limbs().to_big());
                    assert!(found == [x / y, x % y, x * y % &product], "{backend:?}: {x} and {y} of {product}");
                }
            }
        });
    }
}
