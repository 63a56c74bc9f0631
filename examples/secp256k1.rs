//! Reduces 97!, a 505-bit number, by the two moduli of the secp256k1 curve.

use num_bigint::BigUint;
use reduce_macros::{pseudo_mersenne, reduce};

/// The field prime, `2^256 - 2^32 - 977`.
#[pseudo_mersenne(n = 256, omega = 0x1000003d1)]
fn mod_p(x: &[u32; 16]) -> [u32; 8];

/// The group order, pasted as the standard prints it.
#[reduce("0x FFFFFFFF FFFFFFFF FFFFFFFF FFFFFFFE BAAEDCE6 AF48A03B BFD25E8C D0364141")]
fn mod_n(x: &[u32; 16]) -> [u32; 8];

fn main() {
    let factorial: BigUint = (1..=97u32).product();
    let mut limbs = factorial.to_u32_digits();
    limbs.resize(16, 0);
    let limbs: [u32; 16] = limbs.try_into().expect("sixteen limbs");

    let p = (BigUint::ONE << 256u32) - 0x1000003d1u64;
    let n = (BigUint::ONE << 256u32) - 0x4551231950b75fc4402da1732fc9bebfu128 - (BigUint::ONE << 128u32);
    for (name, modulus, residue) in [("p", p, mod_p(&limbs)), ("n", n, mod_n(&limbs))] {
        let residue = BigUint::from_slice(&residue);
        assert_eq!(residue, &factorial % modulus, "num-bigint disagrees");
        println!("97! mod {name} = {residue:#066x}");
    }
}
