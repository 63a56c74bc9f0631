//! Programs that exercise each part of the product, with results from the oracle.

pub mod lazy;
pub mod reducers;
pub mod runtime;
pub mod towers;
pub mod transforms;
pub mod types;

use oracle::{BigInt, Random};

/// The code that a build script would get for `items`.
pub fn generated(items: &str) -> String {
    reduce_gen::__tokens(items).unwrap_or_else(|error| panic!("{error}"))
}

/// `count` values from `min` to `max`: those two, a random one, `p`, `p - 1`, and a seeded choice of other edges.
fn edges(min: &BigInt, max: &BigInt, p: &BigInt, count: usize) -> Vec<BigInt> {
    let mut random = Random::new(p.bits());
    let all = random.edges(&(min.clone()..=max.clone()), p, 8);
    let ends = [min.clone(), max.clone(), random.below(&(max + 1)), p.min(max).clone(), (p - 1u32).min(max.clone())];
    ends.into_iter().chain(std::iter::repeat_with(|| random.pick(&all))).take(count).collect()
}
