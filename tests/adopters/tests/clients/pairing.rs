//! The example's pairing against the bls12_381 crate's.

#[allow(dead_code)]
#[path = "../../../../examples/pairing.rs"]
mod example;

use bls12_381::{G1Affine, G2Affine, Scalar};
use example::bls::{Fp, Fp2, pairing};

/// The coordinates of a point, which that crate writes with the highest coefficient first.
fn coordinates<const N: usize>(bytes: &[u8]) -> [Fp; N] {
    std::array::from_fn(|nth| Fp::from_be_bytes(bytes[48 * nth..][..48].try_into().unwrap()).unwrap())
}

#[test]
fn pairings_of_multiples_of_the_generators_agree() {
    for (a, b) in [(1, 1), (2, 3), (u64::MAX, 0x0123_4567_89ab_cdef)] {
        let p = G1Affine::from(G1Affine::generator() * Scalar::from(a).square());
        let q = G2Affine::from(G2Affine::generator() * Scalar::from(b).square());
        let [x1, x0, y1, y0] = coordinates(&q.to_uncompressed());
        let points = (coordinates(&p.to_uncompressed()), [Fp2([x0, x1]), Fp2([y0, y1])]);
        assert_eq!(points == (example::P, example::Q), a == 1);

        // Its result has no encoding but what it prints.
        let printed = format!("{:?}", bls12_381::pairing(&p, &q));
        let theirs = printed.split("0x").skip(1).map(|rest| Fp::constant(&format!("0x{}", &rest[..96])));
        assert!(theirs.eq(pairing(&points.0, &points.1).0.iter().flat_map(|level| level.0).flat_map(|level| level.0)));
    }
}
