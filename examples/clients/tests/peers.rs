use clients::{poly1305::poly1305, secp256k1::Point, x25519::x25519};
use oracle::{Number, Random, two_to};

/// Edge patterns, values beside `2^255 - 19`, and random ones.
fn keys(count: usize) -> Vec<[u8; 32]> {
    let mut random = Random::new(1);
    let mut values = vec![0.into(), 1.into(), two_to(255) - 19, two_to(255) - 18, two_to(256) - 1];
    values.extend((0..count).map(|index| if index % 2 == 0 { random.bits(256) } else { random.runs(256) }));
    values.iter().map(Number::from_big).collect()
}

#[test]
fn x25519_agrees_with_dalek() {
    let keys = keys(12);
    for (&scalar, &u) in keys.iter().rev().zip(&keys) {
        assert_eq!(x25519(scalar, u), x25519_dalek::x25519(scalar, u));
    }
}

#[test]
fn poly1305_agrees_with_the_poly1305_crate() {
    use poly1305::{Poly1305, universal_hash::KeyInit};
    let keys = keys(12);
    for message in [keys.as_flattened(), &[0xff; 200]] {
        for (key, length) in keys.iter().cycle().zip(0..200) {
            let expected = Poly1305::new(key.into()).compute_unpadded(&message[..length]);
            assert_eq!(poly1305(key, &message[..length]), expected[..]);
        }
    }
}

#[test]
fn secp256k1_agrees_with_k256() {
    use k256::elliptic_curve::{ops::Reduce, point::AffineCoordinates};
    for scalar in keys(4) {
        let expected =
            (k256::ProjectivePoint::GENERATOR * k256::Scalar::reduce(&k256::FieldBytes::from(scalar))).to_affine();
        let found =
            Point::GENERATOR.times(&scalar).affine().map(|point| point.map(|coordinate| coordinate.to_be_bytes()));
        assert_eq!(found, (scalar != [0; 32]).then(|| [expected.x().into(), expected.y().into()]));
    }
}

#[test]
fn vsss_shares_a_secret_in_a_generated_field() {
    use rand::SeedableRng;
    use vsss_rs::{DefaultShare, IdentifierPrimeField, ReadableShareSet, shamir};

    #[reduce_macros::field("2^127 - 1", ff, generator = 43)]
    struct Fe;
    type Share = DefaultShare<IdentifierPrimeField<Fe>, IdentifierPrimeField<Fe>>;

    let secret = IdentifierPrimeField(Fe::from_le_bytes_reduced(b"a secret"));
    let shares = shamir::split_secret::<Share>(3, 5, &secret, rand::rngs::StdRng::seed_from_u64(1)).unwrap();
    assert_eq!(shares[2..].to_vec().combine().unwrap(), secret);
    assert_ne!(shares[..2].to_vec().combine().unwrap(), secret);
}
