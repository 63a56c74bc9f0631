//! Calls compiled reducers with big integers, and compares them with the oracle.

use oracle::requests::Shape;
use oracle::{BigInt, Number, Random, centered_div_rem, div_rem, two_to};
use std::hint::black_box;

/// The quotient, if one is returned, and the remainder.
pub type Outcome = (Option<BigInt>, BigInt);

pub struct Case {
    pub item: &'static str,
    pub modulus: &'static str,
    pub input: Shape,
    pub max: Option<&'static str>,
    pub run: fn(&BigInt) -> Outcome,
}

pub trait Returned<const PAIR: bool> {
    fn outcome(&self) -> Outcome;
}

impl<R: Number> Returned<false> for R {
    fn outcome(&self) -> Outcome {
        (None, self.to_big())
    }
}

impl<Q: Number, R: Number> Returned<true> for (Q, R) {
    fn outcome(&self) -> Outcome {
        (Some(self.0.to_big()), self.1.to_big())
    }
}

#[inline(never)]
pub fn by_value<X: Number, R: Returned<PAIR>, const PAIR: bool>(f: fn(X) -> R, x: &BigInt) -> Outcome {
    black_box(f)(X::from_big(x)).outcome()
}

#[inline(never)]
pub fn by_reference<X: Number, R: Returned<PAIR>, const PAIR: bool>(f: fn(&X) -> R, x: &BigInt) -> Outcome {
    black_box(f)(&X::from_big(x)).outcome()
}

#[inline(never)]
pub fn by_slice<L: Copy + Default, R: Number>(f: fn(&[L]) -> R, x: &BigInt) -> Outcome
where
    Vec<L>: Number,
{
    let mut limbs = Vec::from_big(x);
    let residue = black_box(f)(&limbs).to_big();
    limbs.extend([L::default(); 3]);
    assert_eq!(black_box(f)(&limbs).to_big(), residue, "zeros on top changed the residue of {x:#x}");
    (None, residue)
}

impl Case {
    pub fn modulus(&self) -> BigInt {
        self.modulus.parse().unwrap()
    }

    /// Checks edge inputs of every kind.
    pub fn check(&self, effort: u32) {
        let p = self.modulus();
        let (min, top) = self.input.range().into_inner();
        let range = min..=self.max.map_or(top, |max| max.parse().unwrap());
        let mut random = Random::new(self.item.len() as u64);
        let mut inputs = random.edges(&range, &p, effort);
        let is_centered = self.item.contains("centered");
        if is_centered {
            let beside_halves = inputs.iter().flat_map(|x| [x + &p / 2, x - &p / 2]);
            inputs.extend(beside_halves.filter(|x| range.contains(x)).collect::<Vec<_>>());
        }
        let divide = if is_centered { centered_div_rem } else { div_rem };
        assert!(!inputs.is_empty());
        for x in &inputs {
            if let Shape::Lanes(bits, count) = self.input {
                // The neighbours are edge values too.
                let lanes: Vec<_> =
                    (0..count).map(|_| if random.one_in(2) { x.clone() } else { random.pick(&inputs) }).collect();
                let pack =
                    |lanes: &[BigInt]| lanes.iter().fold(BigInt::ZERO, |word, lane| word * two_to(bits / count) + lane);
                let expected: Vec<_> = lanes.iter().map(|lane| lane % &p).collect();
                assert_eq!((self.run)(&pack(&lanes)).1, pack(&expected), "{} on {lanes:?}", self.item);
            } else {
                let ((quotient, remainder), expected) = ((self.run)(x), divide(x, &p));
                assert_eq!(remainder, expected.1, "{} on {x:#x}", self.item);
                assert!(
                    quotient.is_none_or(|quotient| quotient == expected.0),
                    "the quotient of {} on {x:#x}",
                    self.item
                );
            }
        }
    }
}
