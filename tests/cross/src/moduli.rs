//! Moduli of different shapes.

use oracle::{BigInt, two_to};

pub fn curve25519() -> BigInt {
    two_to(255) - 19
}

pub fn secp256k1() -> BigInt {
    two_to(256) - two_to(32) - 977
}

pub fn p256() -> BigInt {
    two_to(256) - two_to(224) + two_to(192) + two_to(96) - 1
}

pub fn bn254() -> BigInt {
    BigInt::parse_bytes(b"30644e72e131a029b85045b68181585d97816a916871ca8d3c208c16d87cfd47", 16).unwrap()
}

pub fn p384() -> BigInt {
    two_to(384) - two_to(128) - two_to(96) + two_to(32) - 1
}

pub fn p521() -> BigInt {
    two_to(521) - 1
}

pub fn brainpool256() -> BigInt {
    BigInt::parse_bytes(b"a9fb57dba1eea9bc3e660a909d838d726e3bf623d52620282013481d1f6e5377", 16).unwrap()
}

pub fn bls12_381() -> BigInt {
    let digits = b"1a0111ea397fe69a4b1ba7b6434bacd764774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab";
    BigInt::parse_bytes(digits, 16).unwrap()
}

pub fn decimal() -> BigInt {
    BigInt::from(10).pow(18)
}

/// With their names, and whether each is a `field` or a `ring`.
pub fn shapes() -> [(&'static str, &'static str, BigInt); 11] {
    [
        ("BN254", "field", bn254()),
        ("P-256", "field", p256()),
        ("secp256k1", "field", secp256k1()),
        ("2^255 - 19", "field", curve25519()),
        ("2^130 - 5", "field", two_to(130) - 5),
        ("Goldilocks", "field", two_to(64) - two_to(32) + 1),
        ("10^18", "ring", decimal()),
        ("2^61 - 1", "field", two_to(61) - 1),
        ("BabyBear", "field", 2_013_265_921.into()),
        ("3329", "field", 3329.into()),
        ("251", "field", 251.into()),
    ]
}

/// A prime of so many `bits` that has transforms.
pub fn with_roots(bits: u32) -> BigInt {
    oracle::transforms::prime_beside(&(two_to(bits) * 7 / 8), 12, false)
}
