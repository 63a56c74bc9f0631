//! Extensions as users write them: other crates' traits, spellings, and cases from other libraries' bug reports.

use ff::Field;
use reduce_macros::field;
use std::collections::HashSet;
use subtle::{ConditionallySelectable, ConstantTimeEq};

#[field("0x1a0111ea397fe69a4b1ba7b6434bacd764774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab")]
mod bls {
    pub struct Fp;
    #[extension("u^2 = -1")]
    pub struct Fp2(pub [Fp; 2]);
}

#[field("2^64 - 2^32 + 1", serde = "hex")]
mod goldilocks {
    pub struct Fp;
    #[extension("x² − 7")]
    pub struct Fp2(pub [Fp; 2]);
}

/// The levels are out of order, two are over one, and the types of their arrays are spelt in other ways.
#[field(7, ff, generator = 3, serde, zeroize, rand)]
mod small {
    const THREE: usize = 3;
    type Base = F49;

    /// With derives that it does not need.
    #[derive(Clone, Copy, Debug, PartialEq)]
    #[extension("t^3 - (2i + 1)")]
    pub struct Top(pub [Base; THREE]);
    #[extension("i^{2} + 1")]
    pub struct F49(pub [F7; 2]);
    #[extension("i^3 + 5")]
    pub struct F343(pub [self::F7; 1 + 2]);
    pub struct F7;

    impl F49 {
        #[formula]
        pub fn of_a_field(&self) -> (Self, F7) {
            (self.frobenius(3) * Self::conjugate(self).invert_or_zero(), self.norm())
        }
    }

    impl Top {
        #[formula]
        pub fn of_a_field(self) -> (Self, F49) {
            const TWO: Top = Top([F49([F7::from_u64(2), F7::ZERO]), F49::ZERO, F49::ONE]);
            (self.frobenius(Top::BYTES - 1) * self.invert_or_zero() + TWO.frobenius(1).invert_or_zero(), self.norm())
        }
    }
}
use small::{F7, F49, F343, Top};

fn all_of_49() -> impl Iterator<Item = F49> + Clone {
    (0..49).map(|nth| F49([F7::from_u64(nth / 7), F7::from_u64(nth)]))
}

#[test]
fn a_root_of_minus_four_is_imaginary() {
    use bls::{Fp, Fp2};
    let (root, two) = (Fp2([-Fp::from_u64(4), Fp::ZERO]).sqrt().unwrap(), Fp2([Fp::ZERO, Fp::from_u64(2)]));
    assert!(root == two || root == -two);
}

#[test]
fn frobenius_over_goldilocks_negates_the_letter() {
    use goldilocks::{Fp, Fp2};
    assert_eq!(Fp2([Fp::ONE, Fp::from_u64(2)]).frobenius(1), Fp2([Fp::ONE, -Fp::from_u64(2)]));
}

#[test]
fn formulas_have_the_methods_of_a_field() {
    for a in all_of_49() {
        assert_eq!(a.of_a_field(), (if a == F49::ZERO { a } else { F49::ONE }, a.0[0].square() + a.0[1].square()));
        let (top, two) = (Top([a, F49::ONE, a.square()]), Top([F49::ONE.double(), F49::ZERO, F49::ONE]));
        let expected = top.pow(&[7u64.pow(5) - 1]) + two.pow(&[7 * (7u64.pow(6) - 2)]);
        assert_eq!(top.of_a_field(), (expected, top.pow(&[1 + 49 + 49 * 49]).0[0]));
    }
}

#[test]
fn bytes_and_serde_go_from_the_lowest_coefficient() {
    let a = F343([1, 2, 6].map(F7::from_u64));
    assert_eq!((a.to_le_bytes(), F343::from_le_bytes(&[1, 2, 6]), F343::BYTES), ([1, 2, 6], Some(a), 3));
    assert_eq!([[7, 2, 6], [1, 7, 6], [1, 2, 7]].map(|bytes| F343::from_le_bytes(&bytes)), [None; 3]);
    assert_eq!(format!("{a:?}"), "F343([F7(1), F7(2), F7(6)])");
    assert_eq!(serde_json::to_string(&a).unwrap(), "[[1],[2],[6]]");
    assert_eq!(serde_json::from_str::<F343>("[[1],[2],[6]]").unwrap(), a);
    for wrong in ["[[1],[2]]", "[[1],[2],[6],[0]]", "[[1],[2],[7]]", "5"] {
        assert!(serde_json::from_str::<F343>(wrong).is_err(), "{wrong}");
    }
    let b = goldilocks::Fp2([10.into(), 11.into()]);
    assert_eq!(serde_json::to_string(&b).unwrap(), r#"["0x000000000000000a","0x000000000000000b"]"#);
    assert_eq!(serde_json::from_str::<goldilocks::Fp2>(r#"[10, "0xb"]"#).unwrap(), b);
}

#[test]
fn the_traits_of_ff_keep_their_contracts() {
    let mut factors = HashSet::new();
    for (a, b) in all_of_49().flat_map(|a| all_of_49().map(move |b| (a, b))) {
        assert_eq!((a.ct_eq(&b).into(), F49::conditional_select(&a, &b, 1.into())), (a == b, b));
        let (ratio, (is_square, root)) = (a * b.invert_or_zero(), F49::sqrt_ratio(&a, &b));
        let has_root = all_of_49().any(|root| root.square() == ratio);
        assert_eq!(bool::from(is_square), a == F49::ZERO || b != F49::ZERO && has_root);
        assert!(!has_root || root.square() == ratio);
        factors.extend((!has_root).then(|| root.square() * ratio.invert_or_zero()));
    }
    assert_eq!(Vec::from_iter(factors.iter().map(F49::sqrt)), [None]);
    assert!(
        all_of_49().all(|a| Option::from(Field::invert(&a)) == a.invert() && Option::from(Field::sqrt(&a)) == a.sqrt())
    );
}

struct Generator(oracle::Random);

impl rand_core::TryRng for Generator {
    type Error = core::convert::Infallible;

    fn try_next_u32(&mut self) -> Result<u32, Self::Error> {
        Ok(self.0.word() as u32)
    }

    fn try_next_u64(&mut self) -> Result<u64, Self::Error> {
        Ok(self.0.word())
    }

    fn try_fill_bytes(&mut self, bytes: &mut [u8]) -> Result<(), Self::Error> {
        bytes.fill_with(|| self.0.word() as u8);
        Ok(())
    }
}

#[test]
fn random_elements_reach_the_whole_field_and_can_be_wiped() {
    use rand::distr::{Distribution, StandardUniform};
    let generator = &mut Generator(oracle::Random::new(1));
    assert_eq!(HashSet::<F49>::from_iter((0..1000).map(|_| F49::random(generator))).len(), 49);
    assert_eq!(HashSet::<F343>::from_iter((0..9000).map(|_| StandardUniform.sample(generator))).len(), 343);
    let mut secret = Top::ONE;
    zeroize::Zeroize::zeroize(&mut secret);
    assert_eq!(secret, Top::ZERO);
}
