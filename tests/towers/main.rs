//! Extensions, compiled and run against polynomial arithmetic on num-bigint. `build.rs` lists the towers.

// A warning in generated code is a fault.
#![deny(unused)]
// References are among the operands that are tested.
#![allow(clippy::op_ref)]

mod subject;
mod written;

use oracle::towers::{Element, Tower};
use oracle::{BigInt, Random, adx};
use reduce_runtime::simd::Backend;
use subject::{Operand, Run};

include!(concat!(env!("OUT_DIR"), "/towers.rs"));

/// A ring of up to so many elements has every pair of them tried.
const TINY: usize = 125;

struct Case {
    name: &'static str,
    modulus: &'static str,
    polynomials: &'static [&'static str],
    levels: &'static [Run],
}

/// Each level of each case: its name, its tower, and its code.
fn levels() -> impl Iterator<Item = (String, Tower, Run)> {
    CASES.iter().flat_map(|case| {
        let levels =
            case.polynomials.iter().map(|level| level.split(' ').map(|entry| entry.parse().unwrap()).collect());
        let tower = Tower { p: case.modulus.parse().unwrap(), levels: levels.collect() };
        (1..).zip(case.levels).map(move |(level, &run)| {
            (format!("{} {:?}", case.name, &case.polynomials[..level]), tower.up_to(level), run)
        })
    })
}

/// Every element of a tiny ring. For any other: the largest lazy one, zero, one, and mixes of that with edge values.
fn operands(tower: &Tower, count: usize) -> Vec<Operand> {
    if let Ok(order @ ..=TINY) = usize::try_from(tower.order()) {
        return (0..order).map(|nth| tower.nth(nth).into_iter().map(Some).collect()).collect();
    }
    let mut random = Random::new(1);
    let edges = random.edges(&(BigInt::ZERO..=&tower.p - 1), &tower.p, 8);
    let mut coordinate = |nth: usize, position: usize| match (nth, random.within(0..=3)) {
        (2 | 3, _) => Some(u8::from(nth == 3 && position == 0).into()),
        (0, _) | (_, 0) => None,
        (_, 1) => Some(BigInt::ZERO),
        _ => Some(random.pick(&edges)),
    };
    (0..count).map(|nth| (0..tower.dimension()).map(|position| coordinate(nth, position)).collect()).collect()
}

/// Shows `check` the tower, two operands and the results, wherever there is an operation with this `name`. With
/// `all_pairs`, each operand meets itself too, and in a tiny ring every other.
fn each(name: &str, count: usize, all_pairs: bool, check: impl Fn(&Tower, &Element, &Element, &[Element]) -> bool) {
    let mut tried = 0;
    for (case, tower, run) in levels() {
        let operands = operands(&tower, count);
        let distances = match all_pairs {
            true => 0..if tower.order() <= TINY.into() { operands.len() } else { 2 },
            false => 1..2,
        };
        for (nth, distance) in
            (0..operands.len()).flat_map(|nth| distances.clone().map(move |distance| (nth, distance)))
        {
            let (a, b) = (&operands[nth], &operands[(nth + distance) % operands.len()]);
            let (Some(results), Some(values)) = (run(name, a, b), run("operands", a, b)) else { break };
            assert!(
                check(&tower, &values[0], &values[1], &results),
                "{name} in {case} of {values:?} gives {results:?}"
            );
            adx::both_ways(|| {
                assert!(!case.contains("asm") || run(name, a, b).as_ref() == Some(&results), "{name} in {case}")
            });
            tried += 1;
        }
    }
    assert!(tried > 0, "no tower has {name}");
}

#[test]
fn operators_agree_with_polynomial_arithmetic() {
    each("arithmetic", 30, true, |ring, a, b, results| {
        let (lower, base) = (ring.lifted(&b[..ring.below().dimension()]), ring.lifted(&b[..1]));
        let sums = [ring.add(a, b), ring.sub(a, b), ring.sub(&ring.number(0), a), ring.add(a, a)];
        results == [&sums[..], &[b, a, &lower, &base].map(|factor| ring.mul(a, factor)), &[base]].concat()
    });
    each("assigning", 6, false, |ring, a, b, results| {
        let (product, lower) = (ring.mul(a, b), ring.lifted(&b[..ring.below().dimension()]));
        results
            == [
                ring.sub(&ring.mul(&ring.add(&product, a), &lower), b),
                ring.add(&ring.add(a, b), a),
                ring.mul(&product, b),
            ]
    });
}

#[test]
fn choices_bytes_and_powers_are_right() {
    each("choices", 8, true, |ring, a, b, results| {
        results.iter().eq([b, a, a, b, &ring.number((a == b).into()), &ring.number((*a == ring.number(0)).into())])
    });
    each("bytes", 8, false, |_, a, _, results| results == [a.clone()]);
    let exponent = (BigInt::from(5) << 64) + 0xf05a_0001_3c00_0007u64;
    each("pow", 3, false, |ring, a, _, results| results == [ring.number(1), ring.number(1), ring.pow(a, &exponent)]);
}

#[test]
fn inverses_and_roots_are_right() {
    each("invert", 6, false, |field, a, _, results| match results {
        [inverse, same] => inverse == same && field.mul(a, inverse) == field.number(1),
        _ => *a == field.number(0) && results == [a.clone()],
    });
    each("sqrt", 5, false, |field, a, _, results| {
        // An element is a square if its power is, in the prime field.
        let is_square = || {
            field.p == 2.into() || field.pow(a, &(field.order() / 2)) != field.sub(&field.number(0), &field.number(1))
        };
        field.mul(&results[0], &results[0]) == field.mul(a, a)
            && results.get(1).map_or_else(|| !is_square(), |root| field.mul(root, root) == *a)
    });
}

#[test]
fn frobenius_and_the_norm_are_powers() {
    each("frobenius", 2, false, |field, a, _, results| {
        results[0] == *a && results.windows(2).all(|pair| field.pow(&pair[0], &field.p) == pair[1])
    });
    each("conjugate", 2, false, |field, a, _, results| results == [field.pow(a, &field.below().order())]);
    each("norm", 2, false, |field, a, _, results| {
        results == [field.pow(a, &((field.order() - 1) / (field.below().order() - 1)))]
    });
}

#[test]
fn formulas_and_slices_agree_on_every_back_end() {
    for _ in Backend::ALL.iter().filter(|backend| backend.make_current()) {
        each("formulas", 6, false, |ring, a, b, results| {
            results == [vec![ring.sparse(a, b); 3], vec![ring.chain(a, b)]].concat()
        });
        if CASES.iter().any(|case| case.name.contains("simd")) {
            each("slices", 6, false, |ring, a, b, results| {
                let products = [ring.mul(a, b), ring.mul(b, b), ring.mul(a, a)];
                let sum = products.iter().fold(ring.number(0), |sum, product| ring.add(&sum, product));
                results
                    == [&products.map(|product| ring.mul(&product, b))[..], &[ring.mul(&sum, &ring.number(61))]]
                        .concat()
            });
        }
    }
}
