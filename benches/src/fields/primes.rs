//! The primes, and every library that has each.

use super::contestant::{Contestant, Kind};
use super::peers;
use crate::contestant;
use oracle::BigInt;

/// A name, the prime in decimal, and the contestants: ours of each kind, and then the peers in Rust.
pub type Prime = (&'static str, &'static str, fn(&BigInt) -> Vec<Contestant>);

/// ark-ff and crypto-bigint have every prime. They want it in decimal and in padded hex.
macro_rules! prime {
    ($name:literal, $decimal:tt, $limbs:literal, $uint:ident, $hex:literal, |$p:ident| [$($peer:expr),*]) => {
        ($name, $decimal, |$p| {
            vec![
                ours!($p, $decimal, Kind::Portable),
                ours!($p, $decimal, Kind::Branching, vartime),
                ours!($p, $decimal, Kind::Assembly, asm),
                $($peer,)*
                ark!($p, $decimal, $limbs), bigint!($p, $uint, $hex),
            ]
        })
    };
}

pub const PRIMES: &[Prime] = &[
    prime!(
        "secp256k1 p",
        "115792089237316195423570985008687907853269984665640564039457584007908834671663",
        4,
        U256,
        "fffffffffffffffffffffffffffffffffffffffffffffffffffffffefffffc2f",
        |p| [crrl!(p, crrl::field::GFsecp256k1), secp256k1_dettman(p), k256_field(p)]
    ),
    prime!(
        "secp256k1 n",
        "115792089237316195423570985008687907852837564279074904382605163141518161494337",
        4,
        U256,
        "fffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141",
        |p| [
            crrl!(p, crrl::secp256k1::Scalar),
            fiat_montgomery!(
                p,
                secp256k1_montgomery_scalar_64,
                fiat_secp256k1_montgomery_scalar_montgomery_domain_field_element,
                fiat_secp256k1_montgomery_scalar_from_bytes,
                fiat_secp256k1_montgomery_scalar_mul,
                fiat_secp256k1_montgomery_scalar_square,
                fiat_secp256k1_montgomery_scalar_add
            ),
            k256_scalar(p)
        ]
    ),
    prime!(
        "2^255 - 19",
        "57896044618658097711785492504343953926634992332820282019728792003956564819949",
        4,
        U256,
        "7fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffed",
        |p| [
            crrl!(p, crrl::field::GF25519),
            fiat_unsaturated!(
                p,
                curve25519_64,
                fiat_25519_tight_field_element,
                fiat_25519_loose_field_element,
                fiat_25519_from_bytes,
                fiat_25519_carry_mul,
                fiat_25519_carry_square,
                fiat_25519_add,
                fiat_25519_carry
            )
        ]
    ),
    prime!(
        "P-256",
        "115792089210356248762697446949407573530086143415290314195533631308867097853951",
        4,
        U256,
        "ffffffff00000001000000000000000000000000ffffffffffffffffffffffff",
        |p| [
            crrl!(p, crrl::field::GFp256),
            fiat_montgomery!(
                p,
                p256_64,
                fiat_p256_montgomery_domain_field_element,
                fiat_p256_from_bytes,
                fiat_p256_mul,
                fiat_p256_square,
                fiat_p256_add
            )
        ]
    ),
    prime!(
        "P-384",
        "39402006196394479212279040100143613805079739270465446667948293404245721771496870329047266088258938001861606973112319",
        6,
        U384,
        "fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffeffffffff0000000000000000ffffffff",
        |p| [fiat_montgomery!(
            p,
            p384_64,
            fiat_p384_montgomery_domain_field_element,
            fiat_p384_from_bytes,
            fiat_p384_mul,
            fiat_p384_square,
            fiat_p384_add
        )]
    ),
    prime!(
        "2^448 - 2^224 - 1",
        "726838724295606890549323807888004534353641360687318060281490199180612328166730772686396383698676545930088884461843637361053498018365439",
        7,
        U448,
        "fffffffffffffffffffffffffffffffffffffffffffffffffffffffeffffffffffffffffffffffffffffffffffffffffffffffffffffffff",
        |p| [
            crrl!(p, crrl::field::GF448),
            fiat_unsaturated!(
                p,
                p448_solinas_64,
                fiat_p448_tight_field_element,
                fiat_p448_loose_field_element,
                fiat_p448_from_bytes,
                fiat_p448_carry_mul,
                fiat_p448_carry_square,
                fiat_p448_add,
                fiat_p448_carry
            )
        ]
    ),
    prime!(
        "2^521 - 1",
        "6864797660130609714981900799081393217269435300143305409394463459185543183397656052122559640661454554977296311391480858037121987999716643812574028291115057151",
        9,
        U576,
        "00000000000001ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffff",
        |p| [fiat_unsaturated!(
            p,
            p521_64,
            fiat_p521_tight_field_element,
            fiat_p521_loose_field_element,
            fiat_p521_from_bytes,
            fiat_p521_carry_mul,
            fiat_p521_carry_square,
            fiat_p521_add,
            fiat_p521_carry
        )]
    ),
    prime!(
        "2^130 - 5",
        "1361129467683753853853498429727072845819",
        3,
        U192,
        "0000000000000003fffffffffffffffffffffffffffffffb",
        |p| [fiat_unsaturated!(
            p,
            poly1305_64,
            fiat_poly1305_tight_field_element,
            fiat_poly1305_loose_field_element,
            fiat_poly1305_from_bytes,
            fiat_poly1305_carry_mul,
            fiat_poly1305_carry_square,
            fiat_poly1305_add,
            fiat_poly1305_carry
        )]
    ),
    prime!(
        "BN254",
        "21888242871839275222246405745257275088696311157297823662689037894645226208583",
        4,
        U256,
        "30644e72e131a029b85045b68181585d97816a916871ca8d3c208c16d87cfd47",
        |p| [
            crrl!(p, crrl::field::ModInt256<0x3c208c16d87cfd47, 0x97816a916871ca8d, 0xb85045b68181585d, 0x30644e72e131a029>)
        ]
    ),
    prime!(
        "BLS12-381",
        "4002409555221667393417789825735904156556882819939007885332058136124031650490837864442687629129015664037894272559787",
        6,
        U384,
        "1a0111ea397fe69a4b1ba7b6434bacd764774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab",
        |p| []
    ),
    prime!("Goldilocks", "18446744069414584321", 1, U64, "ffffffff00000001", |p| [
        plonky3!(p, Kind::Branching, p3_goldilocks::Goldilocks),
        operator!(p, u64, u128, 0xffff_ffff_0000_0001)
    ]),
    prime!("2^31 - 1", "2147483647", 1, U64, "000000007fffffff", |p| [
        plonky3!(p, Kind::Portable, p3_mersenne_31::Mersenne31),
        operator!(p, u32, u64, 2147483647)
    ]),
    prime!("BabyBear", "2013265921", 1, U64, "0000000078000001", |p| [
        plonky3!(p, Kind::Portable, p3_baby_bear::BabyBear),
        operator!(p, u32, u64, 2013265921)
    ]),
    prime!("KoalaBear", "2130706433", 1, U64, "000000007f000001", |p| [
        plonky3!(p, Kind::Portable, p3_koala_bear::KoalaBear),
        operator!(p, u32, u64, 2130706433)
    ]),
    prime!("998244353", "998244353", 1, U64, "000000003b800001", |p| [operator!(p, u32, u64, 998244353)]),
];

/// fiat-crypto's fastest code for this prime. It has only the product and the square.
fn secp256k1_dettman(p: &BigInt) -> Contestant {
    use fiat_crypto::secp256k1_dettman_64::{
        fiat_secp256k1_dettman_mul as mul, fiat_secp256k1_dettman_square as square,
    };
    let make = |bytes: &[u8]| std::array::from_fn(|limb| u64::from_le_bytes(peers::padded(&bytes[6 * limb..][..6])));
    contestant!(
        "fiat-crypto",
        Kind::Portable,
        p,
        make,
        |a, b| *a = filled!(*a, mul, *a, *b),
        *a = filled!(*a, square, *a)
    )
}

fn big_endian(bytes: &[u8]) -> k256::FieldBytes {
    std::array::from_fn::<_, 32, _>(|index| bytes[31 - index]).into()
}

fn k256_field(p: &BigInt) -> Contestant {
    type Element = <k256::Secp256k1 as k256::elliptic_curve::hazmat::FieldArithmetic>::FieldElement;
    let make = |bytes: &[u8]| Element::from_bytes(&big_endian(bytes)).unwrap();
    contestant!(
        "k256",
        Kind::Portable,
        p,
        make,
        |a, b| *a *= b,
        *a = a.square(),
        *a = (*a + b).normalize_weak(),
        a.invert()
    )
}

fn k256_scalar(p: &BigInt) -> Contestant {
    let make = |bytes: &[u8]| <k256::Scalar as k256::elliptic_curve::ops::Reduce<_>>::reduce(&big_endian(bytes));
    contestant!("k256", Kind::Portable, p, make, |a, b| *a *= b, *a = a.square(), *a += b, a.invert())
}
