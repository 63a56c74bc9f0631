//! Transforms on each back end, against plain evaluation and schoolbook products. `build.rs` lists the fields.
//!
//! The back end is global, so this has no test harness. Words on the command line select fields by their attributes.

// A warning in generated code is a fault.
#![deny(unused)]

mod subject;
mod written;

use oracle::transforms::{Ring, convolution};
use oracle::{BigInt, Random, adx};
use reduce_runtime::simd::Backend;
use std::cell::OnceCell;
use subject::{Coefficients, Kind, Subject, Work};

include!(concat!(env!("OUT_DIR"), "/fields.rs"));

fn is_thorough() -> bool {
    std::env::var_os("REDUCE_TEST_ALL").is_some()
}

/// What `run` gives, which must be the same on every back end, and with assembly and without.
fn everywhere<T: PartialEq>(name: &str, run: impl Fn() -> T) -> T {
    let first = OnceCell::new();
    for backend in Backend::ALL.iter().filter(|backend| backend.make_current()) {
        let compare = || {
            let found = run();
            assert!(first.get().is_none_or(|first| *first == found), "{name}: {backend:?} differs");
            _ = first.set(found);
        };
        if name.contains("asm") { _ = adx::both_ways(compare) } else { compare() }
    }
    first.into_inner().unwrap()
}

/// Polynomials of `len` coefficients. The first is random.
fn polynomials(p: &BigInt, len: usize, random: &mut Random) -> [Vec<Option<BigInt>>; 5] {
    let (edges, zero) = (random.edges(&(BigInt::ZERO..=p - 1), p, 8), Some(BigInt::ZERO));
    [
        (0..len).map(|_| Some(random.below(p))).collect(),
        vec![Some(p - 1u32); len],
        // The inverse's sums reach their bounds on the largest elements, and the forward differences on products of zero.
        vec![None; len],
        (0..len).map(|power| if power == 0 { None } else { zero.clone() }).collect(),
        (0..len).map(|_| (!random.one_in(3)).then(|| random.pick(&edges))).collect(),
    ]
}

fn check(name: &str, subject: Subject, ring: &Ring, kind: Kind, random: &mut Random) {
    let (name, len, root, largest) =
        (&format!("{name}, {kind:?} of {}", ring.len), ring.len, ring.root(), (subject.largest)());
    let values = |a: &Coefficients| Vec::from_iter(a.iter().map(|value| value.clone().unwrap_or(largest.clone())));
    let run =
        |work, a: &Coefficients, b: &Coefficients| everywhere(name, || (subject.run)(kind, work, [a, b], len % 7));
    // Evaluating at every point, and a dense schoolbook product, take quadratic time.
    let is_short = len <= 64 || (is_thorough() && ring.p.bits() <= 64);
    let is_transform = |a: &[BigInt], found: &[BigInt], is_whole: bool, random: &mut Random| {
        let (last, size) = (ring.blocks() - 1, len / ring.blocks());
        let blocks =
            if is_whole { (0..=last).collect() } else { vec![0, last, random.within(0..=last as u32) as usize] };
        blocks.into_iter().all(|nth| ring.block(a, &root, nth) == found[nth * size..][..size])
    };
    let all = polynomials(&ring.p, len, random);
    for (nth, a) in all.iter().enumerate() {
        let (coefficients, is_whole) = (values(a), is_short && (len <= 256 || nth == 0));
        let found = run(Work::Forward, a, &[]);
        assert!(is_transform(&coefficients, &found, is_whole, random), "{name}: polynomial {nth}, forward");
        assert!(
            is_transform(&run(Work::Inverse, a, &[]), &coefficients, is_whole, random),
            "{name}: polynomial {nth}, inverse"
        );
        if nth == 0 {
            let size = len / ring.blocks();
            let natural = (0..ring.blocks()).flat_map(|nth| &found[ring.reversed(nth) * size..][..size]);
            assert!(natural.eq(&run(Work::Natural, a, &[])), "{name}: natural order");
        }
    }
    for (a, b) in [(&all[0], &all[4]), (&all[2], &all[2])] {
        let mut b = b.clone();
        b.iter_mut().filter(|_| len > 64 && !random.one_in(len as u32 / 8)).for_each(|term| *term = Some(BigInt::ZERO));
        assert!(run(Work::Product, a, &b) == ring.product(&values(a), &values(&b)), "{name}: product");
    }
}

fn convolutions(name: &str, subject: Subject, p: &BigInt, longest: usize, random: &mut Random) {
    for [a, b] in [[0, 0], [0, 5], [3, 0], [1, 1], [2, 1], [9, 8], [9, 9], [1, 70], [200, 57], [200, 58]] {
        let [a, b] = [a, b].map(|len| Vec::from_iter((0..len).map(|_| random.below(p))));
        let right = Some(convolution(&a, &b, p)).filter(|product| product.len() <= longest);
        let [a, b] = [a, b].map(|values| Vec::from_iter(values.into_iter().map(Some)));
        assert!(everywhere(name, || (subject.convolve)([&a, &b])) == right, "{name}: {} by {}", a.len(), b.len());
    }
}

fn main() {
    let words = Vec::from_iter(std::env::args().skip(1).filter(|word| !word.starts_with('-')));
    for &(name, p, subject) in CASES.iter().filter(|(name, ..)| words.iter().all(|word| name.contains(word))) {
        let (p, random): (BigInt, _) = (p.parse().unwrap(), &mut Random::new(1));
        let twos = (&p - 1u32).trailing_zeros().unwrap() as u32;
        for is_negacyclic in [false, true] {
            let most = (twos + 3 - u32::from(is_negacyclic)).min(if is_thorough() || p.bits() <= 64 { 12 } else { 10 });
            let plans = (0..=most).map(|bits| (1 << bits, false));
            for (len, is_fixed) in plans.chain([(subject.lengths[usize::from(is_negacyclic)], true)]) {
                check(
                    name,
                    subject,
                    &Ring { p: p.clone(), len, is_negacyclic },
                    Kind { is_fixed, is_negacyclic },
                    random,
                );
            }
        }
        convolutions(name, subject, &p, 8 << twos.min(20), random);
        println!("test {name} ... ok");
    }
    for backend in Backend::ALL {
        let is_there = backend.make_current();
        is_there.then(written::all);
        println!("test {backend:?} ... {}", if is_there { "ok" } else { "skipped, this processor lacks it" });
    }
}
