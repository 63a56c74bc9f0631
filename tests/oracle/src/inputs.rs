//! Seeded inputs that reach the rare carries which uniform ones miss.

use crate::two_to;
use num_bigint::{BigInt, Sign};
use rand::rngs::Xoshiro256PlusPlus;
use rand::{Rng, RngExt, SeedableRng};
use std::ops::RangeInclusive;

pub struct Random(Xoshiro256PlusPlus);

impl Random {
    pub fn new(seed: u64) -> Self {
        Self(Xoshiro256PlusPlus::seed_from_u64(seed))
    }

    pub fn word(&mut self) -> u64 {
        self.0.next_u64()
    }

    pub fn within(&mut self, range: RangeInclusive<u32>) -> u32 {
        self.0.random_range(range)
    }

    pub fn one_in(&mut self, chances: u32) -> bool {
        self.within(1..=chances) == 1
    }

    pub fn pick<T: Clone>(&mut self, choices: &[T]) -> T {
        choices[self.0.random_range(0..choices.len())].clone()
    }

    /// Uniform below `2^bits`.
    pub fn bits(&mut self, bits: u32) -> BigInt {
        let mut bytes = vec![0; bits.div_ceil(8) as usize];
        self.0.fill_bytes(&mut bytes);
        BigInt::from_bytes_le(Sign::Plus, &bytes) % two_to(bits)
    }

    /// Exactly `bits` long.
    pub fn of_length(&mut self, bits: u32) -> BigInt {
        self.bits(bits - 1) + two_to(bits - 1)
    }

    pub fn below(&mut self, limit: &BigInt) -> BigInt {
        self.bits(limit.bits() as u32 + 32) % limit
    }

    /// Below `2^bits`, made of long runs of ones and zeros that often end at limb boundaries.
    pub fn runs(&mut self, bits: u32) -> BigInt {
        let step = self.pick(&[1, 8, 32, 64]);
        let mut value = BigInt::ZERO;
        for _ in 0..self.within(1..=6) {
            value ^= two_to((self.within(0..=bits.div_ceil(step)) * step).min(bits)) - 1;
        }
        value
    }

    /// A modulus of about `bits` bits, of any shape that some method has a path for.
    pub fn modulus(&mut self, bits: u32) -> BigInt {
        let power = two_to(bits);
        let omega_bits = self.within(0..=bits.min(14) - 1);
        let p = match self.within(0..=10) {
            0 => power - 1,
            1 => power - self.bits(omega_bits),
            2 => power / 2 + self.bits(omega_bits),
            3 => power - self.bits(bits / 2),
            4 => power / 2 + self.bits(bits / 2),
            5 => (0..3)
                .fold(power - 1, |p, _| p - self.pick(&[1, 1, -1]) * two_to(self.within(0..=bits - 1) / 8 * 8) / 4),
            6 => self.runs(bits),
            7 => {
                let twos = self.within(0..=bits - 1);
                self.of_length(bits - twos) << twos
            }
            8 => (two_to(bits + 1) - 1) / self.pick(&[3, 5, 7, 9, 17]),
            _ => self.of_length(bits),
        };
        p.clamp(BigInt::ONE, two_to(bits))
    }

    /// The largest up to a [`Self::modulus`].
    pub fn prime(&mut self, bits: u32) -> BigInt {
        prime_up_to(self.modulus(bits).max(2.into()))
    }

    /// Inputs in `range` for the modulus `p`: all of them if there are few, and otherwise every kind of edge.
    ///
    /// `effort` is about how many of each kind.
    pub fn edges(&mut self, range: &RangeInclusive<BigInt>, p: &BigInt, effort: u32) -> Vec<BigInt> {
        let (min, max) = (range.start(), range.end());
        if let Ok(span) = u32::try_from(max - min)
            && span <= 20 * effort
        {
            return (0..=span).map(|offset| min + offset).collect();
        }
        let bits = max.bits().max(min.bits()) as u32;
        let mut seeds = vec![BigInt::ZERO, p.clone(), p * 2, p * 3, (p - 1) * (p - 1), max.clone(), -min];
        let places =
            (0..bits).step_by(bits.div_ceil(4 * effort) as usize).chain([p.bits() as u32 - 1, p.bits() as u32]);
        for place in places.chain((0..bits).step_by(bits.div_ceil(effort).next_multiple_of(8) as usize)) {
            // The second is where a fold at this bit has its maximum, and the third where a negative one has its minimum.
            seeds.extend([two_to(place), (max >> place << place) - 1, max >> place << place]);
        }
        for _ in 0..effort {
            let short = self.within(0..=bits);
            seeds.extend([self.bits(bits), self.bits(short), self.runs(bits), self.runs(bits), max - self.bits(short)]);
        }
        let mut inputs = Vec::new();
        for seed in seeds {
            let multiple = &seed / p * p;
            for near in [&multiple - 1, &multiple + 1, &multiple + p - 1, multiple, seed] {
                inputs.extend([-&near, near]);
            }
        }
        inputs.retain(|input| range.contains(input));
        inputs.sort();
        inputs.dedup();
        inputs
    }
}

pub(crate) fn prime_up_to(mut limit: BigInt) -> BigInt {
    while !is_probably_prime(&limit) {
        limit -= 1;
    }
    limit
}

/// By trial for short numbers, and by Fermat's test for the rest.
pub(crate) fn is_probably_prime(n: &BigInt) -> bool {
    let has_small_factor =
        (2..1000).take_while(|&divisor| *n > divisor.into()).any(|divisor| n % divisor == BigInt::ZERO);
    let is_witness = |base: u32| BigInt::from(base).modpow(&(n - 1), n) != BigInt::ONE;
    !has_small_factor && (n.bits() < 20 || ![2, 3, 5].into_iter().any(is_witness))
}
