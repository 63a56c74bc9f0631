//! Forces each back end in turn, and compares it with the scalar code, which other tests compare with num-bigint.
//!
//! The back end is global, and one that is missing must show as skipped, so this has no test harness.

mod generated;
mod runtime;

use reduce_runtime::simd::Backend;
use std::fmt::Debug;

/// Every length up to this is tried.
const LONGEST: usize = 130;

/// A seeded sequence of words, with no dependency: Knuth's linear congruential generator.
fn words(seed: u64) -> impl Iterator<Item = u64> {
    let step = |state: &u64| Some(state.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407));
    std::iter::successors(Some(seed), step).skip(2).map(|state| state ^ state >> 29)
}

/// Checks that `vector` does to a slice what `scalar` does to each pair, and touches nothing beside it.
///
/// It tries every length at changing alignments, and then every pair of `values` in every lane.
fn compare<T: Copy + PartialEq + Debug>(
    name: &str,
    values: &[T],
    scalar: impl Fn(T, T) -> T,
    vector: impl Fn(&mut [T], &[T]),
) {
    let check = |pairs: &[(T, T)], margin: usize| {
        let (mut a, b): (Vec<_>, Vec<_>) = pairs.iter().copied().unzip();
        let inner = margin..pairs.len() - margin;
        vector(&mut a[inner.clone()], &b[inner.clone()]);
        for (index, (&(x, y), found)) in pairs.iter().zip(a).enumerate() {
            let expected = if inner.contains(&index) { scalar(x, y) } else { x };
            assert!(
                found == expected,
                "{name}, element {index} of {}: {x:?} and {y:?} gave {found:?}, not {expected:?}",
                pairs.len()
            );
        }
    };
    let pairs: Vec<_> = values.iter().flat_map(|&a| values.iter().map(move |&b| (a, b))).collect();
    let mut picks = words(1).map(|word| pairs[word as usize % pairs.len()]);
    for length in 0..=LONGEST {
        let margin = length % 5;
        check(&picks.by_ref().take(length + 2 * margin).collect::<Vec<_>>(), margin);
    }
    check(&pairs.iter().flat_map(|&pair| [pair; 16]).collect::<Vec<_>>(), 0);
}

fn main() {
    let (mut passed, mut skipped) = (0, 0);
    for &backend in Backend::ALL {
        let suites: [(&str, fn()); 6] = [
            ("reducers", generated::reducers),
            ("fields", generated::fields),
            ("powers", generated::powers),
            ("moduli", runtime::moduli),
            ("long moduli", runtime::long_moduli),
            ("rns", runtime::rns),
        ];
        for (name, suite) in suites {
            if backend.make_current() {
                assert_eq!(Backend::current(), backend);
                suite();
                println!("test {backend:?}::{name} ... ok");
                passed += 1;
            } else {
                println!("test {backend:?}::{name} ... skipped, this processor lacks it");
                skipped += 1;
            }
        }
    }
    generated::unequal_lengths_panic_before_anything_is_written();
    println!("{passed} passed, 0 failed, {skipped} skipped");
}
