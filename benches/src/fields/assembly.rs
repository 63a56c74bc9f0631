//! The peers that are written in assembly. Each works in place, through pointers, and is checked before it is timed.

use super::contestant::{COUNT, Contestant, INVERTED_BITS, Kind, pairs};
use crate::race::Job;
use oracle::{BigInt, Number};

/// The functions are the product, the square and, if the peer has one, the inverse, on limbs that hold `x * 2^scale`.
macro_rules! in_place {
    ($name:literal, $p:expr, $limbs:literal, scale $scale:literal, $mul:path, $square:path $(, $invert:path)?) => {{
        type Limbs = [u64; $limbs];
        // SAFETY, for each call: every argument points to as many limbs as the function takes, and it lets them overlap.
        let mul = |a: &mut Limbs, b: &Limbs| {
            let a = a.as_mut_ptr();
            unsafe { $mul(a.cast(), a.cast(), b.as_ptr().cast()) }
        };
        let square = |a: &mut Limbs| {
            let a = a.as_mut_ptr();
            unsafe { $square(a.cast(), a.cast()) }
        };
        let stored = |x: &BigInt| Limbs::from_big(&((x << $scale) % $p));
        for (x, y) in pairs($p, COUNT, |bytes| bytes.to_vec().to_big()) {
            let (mut product, mut squared) = (stored(x), stored(x));
            mul(&mut product, &stored(y));
            square(&mut squared);
            assert_eq!([product, squared], [stored(&(x * y)), stored(&(x * x))], $name);
            $(
                let mut inverse = [0; $limbs];
                unsafe { $invert(inverse.as_mut_ptr().cast(), stored(x).as_ptr().cast()) };
                assert_eq!(inverse, stored(&x.modinv($p).unwrap()), $name);
            )?
        }
        let many = pairs($p, INVERTED_BITS / $p.bits() as usize, |bytes| stored(&bytes.to_vec().to_big()));
        let pairs = &many[..COUNT];
        let jobs = vec![
            ("mul, chain", Job::chain_by_pointer(pairs, pairs[0].0, move |a, (_, b)| mul(a, b))),
            ("mul, array", Job::in_place(pairs, |pair| pair.0, move |a, (_, b)| mul(a, b))),
            ("square, chain", Job::chain_by_pointer(pairs, pairs[0].0, move |a, _| square(a))),
            ("square, array", Job::in_place(pairs, |pair| pair.0, move |a, _| square(a))),
            $(("invert", Job::in_place(many, |pair| pair.0, |out: &mut Limbs, (a, _)| unsafe {
                $invert(out.as_mut_ptr().cast(), a.as_ptr().cast())
            })),)?
        ];
        Contestant { name: $name, kind: Kind::Assembly, jobs }
    }};
}

macro_rules! s2n {
    ($($function:ident: $limbs:literal, scale $scale:literal, $mul:ident, $square:ident $(, $invert:ident)?;)*) => {$(
        fn $function(p: &BigInt) -> Contestant {
            unsafe extern "C" {
                fn $mul(out: *mut u64, a: *const u64, b: *const u64);
                fn $square(out: *mut u64, a: *const u64);
                $(fn $invert(out: *mut u64, a: *const u64);)?
            }
            in_place!("s2n-bignum", p, $limbs, scale $scale, $mul, $square $(, $invert)?)
        }
    )*};
}

s2n! {
    secp256k1: 4, scale 0, bignum_mul_p256k1, bignum_sqr_p256k1;
    curve25519: 4, scale 0, bignum_mul_p25519, bignum_sqr_p25519, bignum_inv_p25519;
    p256: 4, scale 256, bignum_montmul_p256, bignum_montsqr_p256, bignum_montinv_p256;
    p384: 6, scale 384, bignum_montmul_p384, bignum_montsqr_p384, bignum_montinv_p384;
    p521: 9, scale 0, bignum_mul_p521, bignum_sqr_p521, bignum_inv_p521;
}

fn bls12_381(p: &BigInt) -> Contestant {
    in_place!("blst", p, 6, scale 384, blst::blst_fp_mul, blst::blst_fp_sqr, blst::blst_fp_inverse)
}

fn bn254(p: &BigInt) -> Contestant {
    use halo2curves::bn256::Fq;
    let element = |x: &BigInt| Fq::from_raw(Number::from_big(&(x % p)));
    for (x, y) in pairs(p, COUNT, |bytes| bytes.to_vec().to_big()) {
        assert_eq!([element(x) * element(y), element(x).square()], [element(&(x * y)), element(&(x * x))]);
    }
    let make = |bytes: &[u8]| element(&bytes.to_vec().to_big());
    crate::contestant!("halo2curves", Kind::Assembly, p, make, |a, b| *a *= b, *a = a.square())
}

/// The peer for the prime of this name, if it has one that this processor can run.
pub fn peer(prime: &str, p: &BigInt) -> Option<Contestant> {
    Some(match prime {
        _ if !(is_x86_feature_detected!("adx") && is_x86_feature_detected!("bmi2")) => return None,
        "secp256k1 p" => secp256k1(p),
        "2^255 - 19" => curve25519(p),
        "P-256" => p256(p),
        "P-384" => p384(p),
        "2^521 - 1" => p521(p),
        "BN254" => bn254(p),
        "BLS12-381" => bls12_381(p),
        _ => return None,
    })
}
