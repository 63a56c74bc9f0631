//! `BigModulus`'s powers against OpenSSL's and GMP's, with an exponent as long as the modulus.

use crate::gmp;
use crate::race::{Job, race};
use oracle::report::{figure, row, table, versus};
use oracle::{BigInt, Number, Random, limbs};
use reduce_runtime::BigModulus;
use reduce_runtime::simd::Backend;
use std::ffi::{c_int, c_void};

type Pointer = *mut c_void;

// These need Debian's `libssl-dev`, or its like.
#[link(name = "crypto")]
unsafe extern "C" {
    fn BN_lebin2bn(bytes: *const u8, len: c_int, out: Pointer) -> Pointer;
    fn BN_cmp(a: Pointer, b: Pointer) -> c_int;
    fn BN_CTX_new() -> Pointer;
    fn BN_MONT_CTX_new() -> Pointer;
    fn BN_MONT_CTX_set(montgomery: Pointer, modulus: Pointer, context: Pointer) -> c_int;
    fn BN_mod_exp_mont_consttime(
        out: Pointer,
        base: Pointer,
        exponent: Pointer,
        modulus: Pointer,
        context: Pointer,
        montgomery: Pointer,
    ) -> c_int;
}

/// OpenSSL's power, with its modulus prepared. It is checked to give `expected`.
fn openssl(operands: [&BigInt; 3], expected: &BigInt) -> impl Fn() -> c_int + use<> {
    // SAFETY: every pointer is one that the library has just made, and none is ever freed.
    unsafe {
        let number = |value: &BigInt| {
            let bytes = value.to_bytes_le().1;
            BN_lebin2bn(bytes.as_ptr(), bytes.len() as c_int, std::ptr::null_mut())
        };
        let ([base, exponent, modulus], out) = (operands.map(number), number(&BigInt::ZERO));
        let (context, montgomery) = (BN_CTX_new(), BN_MONT_CTX_new());
        assert_eq!(BN_MONT_CTX_set(montgomery, modulus, context), 1);
        let run = move || BN_mod_exp_mont_consttime(out, base, exponent, modulus, context, montgomery);
        assert_eq!((run(), BN_cmp(out, number(expected))), (1, 0));
        run
    }
}

pub fn all() {
    table("`BigModulus`: powers, µs", &["Bits", "Back end", "`pow`", "GMP", "OpenSSL", "`pow_secret`", "OpenSSL"]);
    let (mut random, best) = (Random::new(1), Backend::current());
    for bits in [1024, 1536, 2048, 3072, 4096] {
        let (p, exponent) = (random.of_length(bits) | BigInt::ONE, random.of_length(bits));
        let base = random.below(&p);
        let (expected, [x, e, m]) = (base.modpow(&exponent, &p), [&base, &exponent, &p].map(limbs));
        let (ours, peer) = (BigModulus::new(&m, 0).unwrap(), openssl([&base, &exponent, &p], &expected));
        for backend in [Backend::Avx512Ifma, Backend::Avx2].into_iter().filter(|backend| backend.make_current()) {
            let [mut a, mut b, mut c] = [(); 3].map(|()| m.clone());
            let times = race(vec![
                Job::new(1000, || ours.pow(&x, &e, &mut a)),
                Job::new(1000, || ours.pow_secret(&x, &e, &mut b)),
                Job::new(1000, || gmp::pow([&x, &e, &m], &mut c)),
                Job::new(1000, &peer),
            ]);
            assert!([a, b, c].iter().all(|own| own.to_big() == expected));
            let has_ifma = backend == Backend::Avx512Ifma;
            row(&[
                bits.to_string(),
                if has_ifma { "IFMA" } else { "AVX2" }.into(),
                figure(times[0]),
                versus(times[0], times[2], (!has_ifma).then_some(0.9)),
                versus(
                    times[0],
                    times[3],
                    Some(if !has_ifma {
                        1.0
                    } else if bits < 2048 {
                        1.3
                    } else {
                        2.3
                    }),
                ),
                figure(times[1]),
                versus(times[1], times[3], Some(if has_ifma && bits == 2048 { 2.0 } else { 1.0 })),
            ]);
        }
    }
    best.make_current();
}
