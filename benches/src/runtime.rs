//! `Modulus` and `BigModulus` against their peers. Every modulus is hidden from the compiler.

use crate::gmp;
use crate::race::{Job, race, race_for};
use crate::reducers::random_values;
use crypto_bigint::{BoxedUint, NonZero};
use num_modular::{PreMulInv2by1, Reducer};
use oracle::report::{figure, mean, ratio, row, table, versus};
use oracle::{Number, Random, limbs};
use reduce_runtime::{BigModulus, Modulus};
use std::hint::black_box;
use std::time::Duration;
use strength_reduce::{StrengthReducedU32, StrengthReducedU64};

const COUNT: usize = 1024;

/// The product as Mathemagix's notes give it, with `H` corrections: what `Modulus::mul` would otherwise be.
#[derive(Clone, Copy)]
struct Published {
    p: u64,
    inverse: u64,
    s: u32,
    t: u32,
    h: u32,
}

impl Published {
    fn new(p: u64) -> Self {
        let r = u64::BITS - (p - 1).leading_zeros();
        let (s, t, h) = match r {
            ..=62 => (r - 2, r + 3, 1),
            63 => (r - 1, r + 1, 2),
            _ => (r - 1, r, 3),
        };
        Self { p, inverse: ((1u128 << (s + t)) / u128::from(p)) as u64, s, t, h }
    }

    #[inline(always)]
    fn mul(self, a: u64, b: u64) -> u64 {
        let (x, p) = (u128::from(a) * u128::from(b), u128::from(self.p));
        if self.h == 1 {
            let q = ((u128::from((x >> (self.s % 64)) as u64) * u128::from(self.inverse)) >> self.t) as u64;
            let c = (x as u64).wrapping_sub(q.wrapping_mul(self.p));
            return c.min(c.wrapping_sub(self.p));
        }
        let q = (((x >> (self.s % 64)) * u128::from(self.inverse)) >> 64) as u64;
        let correct = |c: u128| c.min(c.wrapping_sub(p));
        let c = correct(correct(x - u128::from(q) * p));
        (if self.h == 3 { correct(c) } else { c }) as u64
    }
}

/// Rows for one modulus: its name, then pairs of times for the array and for the chain.
fn rows(name: &str, operation: &str, times: &[f64], goals: &[Option<f64>]) {
    let (array, chain) = times.split_at(times.len() / 2);
    for (mode, times) in [("array", array), ("chain", chain)] {
        let peers = times[1..].iter().zip(goals).map(|(&peer, &goal)| versus(times[0], peer, goal));
        row(&[name.into(), format!("{operation}, {mode}"), figure(times[0])]
            .into_iter()
            .chain(peers)
            .collect::<Vec<_>>());
    }
}

macro_rules! word_benchmarks {
    ($module:ident, $word:ty, $wide:ty, $reduced:ty) => {
        mod $module {
            use super::*;

            pub fn products(name: &str, p: $word) {
                let (p, ours, peer) = black_box((p, Modulus::<$word>::new(p).unwrap(), PreMulInv2by1::<$word>::new(p)));
                let published = black_box(Published::new(p.into()));
                let values: Vec<_> = random_values::<$word>(2 * COUNT, <$word>::BITS).iter().map(|x| x % p).collect();
                let pairs: Vec<_> = values.chunks(2).map(|pair| (pair[0], pair[1])).collect();
                // num-modular keeps its values shifted, and is not charged for the conversion.
                let shifted: Vec<_> = pairs.iter().map(|&(a, b)| (peer.transform(a), peer.transform(b))).collect();
                let plain = move |a: $word, b: $word| (<$wide>::from(a) * <$wide>::from(b) % <$wide>::from(p)) as $word;
                let by_paper = move |a: $word, b: $word| published.mul(a.into(), b.into()) as $word;
                assert!(pairs.iter().all(|&(a, b)| [ours.mul(a, b), by_paper(a, b)] == [plain(a, b); 2]));
                let times = race(vec![
                    Job::tight_array(&pairs, move |&(a, b)| ours.mul(a, b)),
                    Job::tight_array(&shifted, move |(a, b)| peer.mul(a, b)),
                    Job::tight_array(&pairs, move |&(a, b)| plain(a, b)),
                    Job::tight_array(&pairs, move |&(a, b)| by_paper(a, b)),
                    Job::chain(&pairs, 1, move |a, &(_, b)| ours.mul(a, b)),
                    Job::chain(&shifted, peer.transform(1), move |a, (_, b)| peer.mul(&a, b)),
                    Job::chain(&pairs, 1, move |a, &(_, b)| plain(a, b)),
                    Job::chain(&pairs, 1, move |a, &(_, b)| by_paper(a, b)),
                ]);
                rows(name, "`mul`", &times, &[Some(1.0), Some(1.0), None]);

                let (b, shifted_b) = black_box((pairs[0].1, shifted[0].1));
                let by_b = black_box(ours.multiplier(b));
                let times = race(vec![
                    Job::tight_array(&pairs, move |&(a, _)| by_b.mul(a)),
                    Job::tight_array(&shifted, move |(a, _)| peer.mul(a, &shifted_b)),
                    Job::tight_array(&pairs, move |&(a, _)| plain(a, b)),
                    Job::tight_array(&pairs, move |&(a, _)| by_paper(a, b)),
                    Job::chain(&pairs, 1, move |a, _| by_b.mul(a)),
                    Job::chain(&pairs, peer.transform(1), move |a, _| peer.mul(&a, &shifted_b)),
                    Job::chain(&pairs, 1, move |a, _| plain(a, b)),
                    Job::chain(&pairs, 1, move |a, _| by_paper(a, b)),
                ]);
                rows(name, "by a constant", &times, &[(u64::from(p) < 1 << 63).then_some(1.5), None, None]);
            }

            pub fn reductions(name: &str, p: $word) {
                let (p, ours, peer) = black_box((p, Modulus::<$word>::new(p).unwrap(), <$reduced>::new(p)));
                let values = random_values::<$word>(COUNT, <$word>::BITS);
                let times = race(vec![
                    Job::tight_array(&values, move |&x| x % ours),
                    Job::tight_array(&values, move |&x| x % peer),
                    Job::tight_array(&values, move |&x| x % p),
                    Job::chain(&values, 0, move |r, x| (x ^ r) % ours),
                    Job::chain(&values, 0, move |r, x| (x ^ r) % peer),
                    Job::chain(&values, 0, move |r, x| (x ^ r) % p),
                ]);
                rows(name, "`reduce`", &times, &[Some(1.0), None]);
            }

            pub fn set_up(name: &str, p: $word) {
                let moduli: Vec<_> =
                    random_values::<$word>(COUNT, <$word>::BITS).iter().map(|x| p - x % (p / 4)).collect();
                let (p, ours) = black_box((p, Modulus::<$word>::new(p).unwrap()));
                let values = random_values::<$word>(COUNT, <$word>::BITS);
                let times = race(vec![
                    Job::array(&moduli, |&p| Modulus::<$word>::new(p)),
                    Job::tight_array(&values, move |&x| x % ours),
                    Job::tight_array(&values, move |&x| x % p),
                    Job::tight_array(&moduli, move |&a| ours.mul(a / 2, a / 4)),
                    Job::tight_array(&moduli, move |&a| <$wide>::from(a / 2) * <$wide>::from(a / 4) % <$wide>::from(p)),
                ]);
                let uses = |ours: f64, plain: f64| {
                    if ours < plain { (times[0] / (plain - ours)).ceil().to_string() } else { "never".into() }
                };
                row(&[name.into(), figure(times[0]), uses(times[1], times[2]), uses(times[3], times[4])]);
            }
        }
    };
}
word_benchmarks!(narrow, u32, u64, StrengthReducedU32);
word_benchmarks!(full, u64, u128, StrengthReducedU64);

pub fn words() {
    let each = |narrow: fn(&str, u32), full: fn(&str, u64)| {
        narrow("30 bits, `u32`", 1_000_000_007);
        for bits in [30, 60, 63, 64] {
            full(&format!("{bits} bits, `u64`"), 0xb504_f333_f9de_6484 >> (64 - bits) | 1);
        }
    };
    table(
        "`Modulus`: products, ns",
        &["Modulus", "Operation", "Ours", "num-modular", "Double-width `%`", "The published method"],
    );
    each(narrow::products, full::products);
    table("`Modulus`: reducing a word, ns", &["Modulus", "Operation", "Ours", "strength_reduce", "`%`"]);
    each(narrow::reductions, full::reductions);
    table(
        "`Modulus`: uses until `new` has paid for itself, against `%`",
        &["Modulus", "`new`, ns", "`reduce`", "`mul`"],
    );
    each(narrow::set_up, full::set_up);
}

pub fn big() {
    table(
        "`BigModulus::reduce` of a double-length input, ns",
        &["Modulus, bits", "Ours", "num-bigint", "crypto-bigint", "GMP", "`new`"],
    );
    let mut random = Random::new(1);
    for bits in [256, 512, 1024, 2048, 4096, 8192, 40960] {
        let p = random.of_length(bits);
        let bigs: Vec<_> = (0..8).map(|_| random.of_length(2 * bits).magnitude().clone()).collect();
        let inputs: Vec<_> = bigs.iter().map(|x| x.to_u64_digits()).collect();
        let boxed: Vec<_> = inputs.iter().map(|x| BoxedUint::from_words(x.iter().copied())).collect();
        let divisor = limbs(&p);
        let (ours, boxed_p) = (
            BigModulus::new(&divisor, 2 * bits as usize).unwrap(),
            NonZero::new(BoxedUint::from_words(divisor.clone())).unwrap(),
        );
        let (mut out, mut quotient, mut remainder) = (divisor.clone(), inputs[0].clone(), divisor.clone());
        ours.reduce(&inputs[0], &mut out).unwrap();
        assert_eq!(out.to_big(), inputs[0].to_big() % &p);
        let times = race(vec![
            Job::new(8, || inputs.iter().for_each(|x| ours.reduce(x, black_box(&mut out)).unwrap())),
            Job::array(&bigs, |x| x % p.magnitude()),
            Job::array(&boxed, |x| x.rem_vartime(&boxed_p)),
            Job::new(8, || inputs.iter().for_each(|x| gmp::div_rem(x, &divisor, &mut quotient, &mut remainder))),
            Job::new(1, || BigModulus::new(black_box(&divisor), 0)),
        ]);
        let goal = (bits <= 4096).then_some(if bits <= 512 { 2.0 } else { 1.0 });
        let against_gmp = match bits {
            1024 | 2048 => 1.8,
            4096 => 1.4,
            40960 => 0.8,
            _ => 1.0,
        };
        let peer = |index: usize, goal| versus(times[0], times[index], goal);
        row(&[
            bits.to_string(),
            figure(times[0]),
            peer(1, goal),
            peer(2, None),
            peer(3, Some(against_gmp)),
            figure(times[4]),
        ]);
    }
    every_length(&mut random);
}

/// Each number of limbs, with a top limb that is full, of one bit, and of half a word.
fn every_length(random: &mut Random) {
    table("The same at every length, against GMP", &["Modulus, bits", "Geometric mean", "Worst", "At"]);
    for limb_counts in [4..=8, 9..=16, 17..=32, 33..=64, 65..=128] {
        let lengths = limb_counts.flat_map(|count| [63, 32, 0].map(|spare| 64 * count - spare));
        let mut against_gmp = |bits: u32| {
            let divisor = limbs(&random.of_length(bits));
            let inputs: Vec<_> = (0..8).map(|_| limbs(&random.of_length(2 * bits))).collect();
            let ours = BigModulus::new(&divisor, 2 * bits as usize).unwrap();
            let (mut out, mut quotient, mut remainder) = (divisor.clone(), inputs[0].clone(), divisor.clone());
            let jobs = vec![
                Job::new(8, || inputs.iter().for_each(|x| ours.reduce(x, black_box(&mut out)).unwrap())),
                Job::new(8, || inputs.iter().for_each(|x| gmp::div_rem(x, &divisor, &mut quotient, &mut remainder))),
            ];
            let times = race_for(Duration::from_millis(20), jobs);
            assert_eq!(out, remainder);
            times[1] / times[0]
        };
        let (lengths, ratios): (Vec<_>, Vec<_>) =
            lengths.filter(|&bits| bits >= 256).map(|bits| (bits, against_gmp(bits))).unzip();
        let (worst, at) = ratios.iter().zip(&lengths).min_by(|a, b| a.0.total_cmp(b.0)).unwrap();
        let span = format!("{} to {}", lengths[0], lengths[lengths.len() - 1]);
        row(&[span, ratio(mean(&ratios), None), ratio(*worst, Some(1.0)), at.to_string()]);
    }
}
