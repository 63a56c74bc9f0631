//! Formulas and prepared factors, compiled and run against their plain bodies and num-bigint.
//! `build/formulas.rs` lists the types.

// A warning in generated code is a fault.
#![deny(unused)]

mod as_written;
mod constructs;
mod language;
mod passes;
mod subject;
mod vector_edges;

use oracle::formulas::seeded;
use oracle::{BigInt, Random, adx};
use reduce_runtime::simd::Backend;
use subject::{Case, Row};

include!(concat!(env!("OUT_DIR"), "/formulas.rs"));

/// Operands that are all the largest lazy value, and then mixes of that with edge values.
fn rows(p: &BigInt, count: usize) -> Vec<Row> {
    let mut random = Random::new(1);
    let edges = random.edges(&(BigInt::ZERO..=p - 1), p, 8);
    let mut operand = |row| (row > 0 && !random.one_in(3)).then(|| random.pick(&edges));
    (0..count).map(|row| std::array::from_fn(|_| operand(row))).collect()
}

/// Runs each formula three times over, so that lazy results are operands too.
fn assert_right(case: &Case, ways: &[usize], count: usize) {
    let p = case.modulus.parse().unwrap();
    let (rows, largest) = (rows(&p, count), (case.subject.largest)());
    for (formula, runs) in seeded(case.seed, &p).iter().zip(case.subject.runs) {
        let expected = |row: &Row| {
            let mut values = row.clone().map(|operand| operand.unwrap_or(largest.clone()));
            for _ in 0..subject::ROUNDS {
                let results = formula.results(&values, &p);
                values[..results.len()].clone_from_slice(&results);
            }
            values[..3].to_vec()
        };
        let expected: Vec<_> = rows.iter().map(expected).collect();
        for &way in ways {
            assert!(runs[way](&rows) == expected, "{}, way {way}: {}", case.name, formula.text("f", ""));
        }
    }
}

#[test]
fn random_formulas_agree_with_their_plain_bodies_and_the_oracle() {
    for case in CASES {
        let ran = adx::both_ways(|| assert_right(case, &[subject::PLAIN, subject::FUSED], 60));
        assert!(ran.is_none_or(|ran| ran == case.name.contains("asm")), "{}", case.name);
    }
}

#[test]
fn slices_of_any_length_agree_on_every_back_end() {
    for backend in Backend::ALL.iter().filter(|backend| backend.make_current()) {
        for case in CASES.iter().filter(|case| case.name.contains("simd") || *backend == Backend::Portable) {
            [0, 3, 16, 63].into_iter().for_each(|length| assert_right(case, &[subject::SLICES], length));
        }
        vector_edges::assert_all_right();
        passes::assert_all_right();
    }
}

#[test]
fn a_prepared_factor_gives_the_product() {
    for case in CASES {
        let p = case.modulus.parse().unwrap();
        let (rows, largest) = (rows(&p, 200), (case.subject.largest)());
        let expected = |row: &Row| {
            let [a, b, ..] = row.clone().map(|operand| operand.unwrap_or(largest.clone()));
            a * &b * b % &p
        };
        adx::both_ways(|| {
            assert!(rows.iter().all(|row| (case.subject.twice_by)(row) == expected(row)), "{}", case.name)
        });
    }
}
