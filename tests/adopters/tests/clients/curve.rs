use adopters::nist_p384::{Bytes, Point, Scalar};
use elliptic_curve::group::GroupEncoding;
use elliptic_curve::ops::{LinearCombination, MulVartime, Reduce};
use elliptic_curve::scalar::IsHigh;
use ff::{Field, PrimeField};

#[test]
fn p384_agrees_with_the_p384_crate() {
    let (mut rng, half) = (crate::seeded(), Scalar::MINUS_ONE.half());
    let edges = [Scalar::ONE, Scalar::TWO, Scalar::MINUS_ONE, half, half + Scalar::ONE];
    let (mut ours, mut theirs) = (Point::GENERATOR, p384::ProjectivePoint::GENERATOR);
    for k in edges.into_iter().chain([(); 3].map(|()| Scalar::random(&mut rng))) {
        let same = p384::Scalar::from_repr(k.to_repr()).unwrap();
        assert_eq!(bool::from(k.is_high()), bool::from(same.is_high()));
        assert_eq!(ours.mul_vartime(&k), ours * k);
        ours = Point::lincomb(&[(ours, k), (Point::GENERATOR, k.square())]) + ours * k;
        theirs = theirs * same.double() + p384::ProjectivePoint::GENERATOR * same.square();
        assert_eq!(ours.to_bytes(), theirs.to_bytes());
        // This takes a square root.
        assert_eq!(Point::from_bytes(&theirs.to_bytes()).unwrap(), ours);
    }
    assert_eq!(ours * Scalar::ZERO, Point::IDENTITY);
    let ones = Bytes::from([0xff; 48]);
    assert_eq!(Scalar::reduce(&ones).to_repr(), p384::Scalar::reduce(&ones).to_repr());
    assert!(bool::from(Scalar::from_repr(ones).is_none()));
}
