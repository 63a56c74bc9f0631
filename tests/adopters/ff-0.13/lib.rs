//! Shamir's secret sharing, generic over the traits of ff 0.13, and a generated field to run it on.

use ff::{Field, PrimeField};

#[reduce_macros::field("2^254 + 45560315531419706090280762371685220353", full, ff = "0.13", generator = 5, ff_bits)]
pub struct Fp;

/// `count` shares, of which any `needed` give back `secret`.
pub fn split<F: PrimeField>(secret: F, needed: usize, count: u64, mut rng: impl rand_core::RngCore) -> Vec<(F, F)> {
    let coefficients: Vec<_> = (1..needed).map(|_| F::random(&mut rng)).chain([secret]).collect();
    (1..=count).map(F::from).map(|x| (x, coefficients.iter().fold(F::ZERO, |sum, next| sum * x + next))).collect()
}

pub fn join<F: Field>(shares: &[(F, F)]) -> F {
    let others = |x: F| shares.iter().map(|share| share.0).filter(move |other| *other != x);
    let weight = |x: F| others(x).map(|other| other * (other - x).invert().unwrap()).product::<F>();
    shares.iter().map(|&(x, y)| y * weight(x)).sum()
}

#[cfg(test)]
mod tests {
    use super::{Fp, join, split};
    use ff::{FromUniformBytes, PrimeField, PrimeFieldBits};
    use rand_core::SeedableRng;

    #[test]
    fn enough_shares_give_the_secret_and_fewer_do_not() {
        let secret = Fp::from(-17);
        let shares = split(secret, 3, 5, rand_xorshift::XorShiftRng::seed_from_u64(17));
        assert_eq!([join(&shares[..3]), join(&shares[2..])], [secret; 2]);
        assert_ne!(join(&shares[..2]), secret);
    }

    fn facts<F: PrimeFieldBits + PrimeField<Repr = [u8; 32]> + FromUniformBytes<64>>() -> (Vec<[u8; 32]>, Vec<bool>) {
        let x = F::from_uniform_bytes(&[0xa7; 64]);
        let elements = [x, x.invert().unwrap(), F::TWO_INV, F::ROOT_OF_UNITY, F::ROOT_OF_UNITY_INV, F::DELTA];
        (elements.iter().map(F::to_repr).collect(), x.to_le_bits().into_iter().chain(F::char_le_bits()).collect())
    }

    #[test]
    fn it_agrees_with_pasta_curves() {
        assert_eq!(facts::<Fp>(), facts::<pasta_curves::Fp>());
    }
}
