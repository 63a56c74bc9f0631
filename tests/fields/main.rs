//! Generated fields and rings, compiled and run against num-bigint. `build/fields.rs` lists them.

// A warning in generated code is a fault.
#![deny(unused)]

mod model;
mod optional;
mod registers;
#[cfg(all(target_arch = "x86_64", target_os = "linux", target_env = "gnu"))]
mod sampled_stacks;
mod text_and_const;
mod traits;

use model::Model;
use oracle::{BigInt, Random, adx, data, div_rem, limbs, two_to};
use registers::{Case, Op};

macro_rules! generated {
    ($($name:ident)*) => {$(
        mod $name {
            use crate::registers::Case;
            include!(concat!(env!("OUT_DIR"), "/", stringify!($name), ".rs"));
        }
    )*};
}
generated!(fields_assembly fields_inverses fields_32 fields_64 fields_shapes fields_words fields_small fields_published);
generated!(fields_full);

fn wander(cases: &[Case]) {
    cases.iter().for_each(|case| Model::new(case).wander(if case.modulus.len() < 200 { 500 } else { 50 }));
}

#[test]
fn the_79_primes_in_32_bit_limbs() {
    assert!(fields_32::CASES.len() == 79 || cfg!(sampled));
    wander(fields_32::CASES);
}

#[test]
fn the_79_primes_in_64_bit_limbs() {
    assert!(fields_64::CASES.len() == 79 || cfg!(sampled));
    wander(fields_64::CASES);
}

#[test]
fn the_79_primes_and_random_moduli_in_assembly_and_in_its_fallback() {
    for case in fields_assembly::CASES {
        let ran_assembly = adx::both_ways(|| Model::new(case).wander(1000));
        assert!(ran_assembly != Some(false) || adx::may_stay_portable(&case.modulus()), "{}", case.name);
    }
}

/// Values whose top bits agree for long mislead the binary GCD, and those beside powers of two take the most divsteps.
#[test]
fn inverses_of_edge_values_by_each_method() {
    for case in fields_inverses::CASES {
        let (p, mut model, mut random) = (case.modulus(), Model::new(case), Random::new(1));
        let fractions = (1..20u32).flat_map(|n| (1..n).map(move |m| (m, n))).map(|(m, n)| &p * m / n);
        let near = (0..p.bits() as u32).flat_map(|bit| [&p - two_to(bit), (&p >> bit) + 1, &p - random.bits(bit)]);
        let values: Vec<_> = fractions.chain(near).collect();
        for x in values.into_iter().chain(random.edges(&(BigInt::ZERO..=&p - 1), &p, 60)) {
            let index = model.load(&x);
            model.run(Op::Invert(index));
        }
    }
}

/// Exponents on both sides of the one that repays a table, with zeros on top and between, by each method.
#[test]
fn powers_with_short_and_sparse_exponents() {
    let ones = |count: u32| two_to(count) - 1u32;
    let exponents =
        (0..5).map(BigInt::from).chain([ones(32), ones(33), ones(64), two_to(63), two_to(64), two_to(128) + 1]);
    for case in fields_inverses::CASES.iter().chain(fields_words::CASES) {
        let mut model = Model::new(case);
        let bases =
            [model.load(&BigInt::ZERO), model.load(&Random::new(1).bits(400)), model.run(Op::WorstCase).unwrap()];
        for (exponent, base) in exponents.clone().flat_map(|exponent| bases.map(|base| (limbs(&exponent), base))) {
            model.run(Op::Pow(base, [&exponent[..], &[0]].concat()));
            model.run(Op::Pow(base, exponent));
        }
    }
}

#[test]
fn the_methods_behind_options_at_the_edges() {
    let wide =
        [i128::MIN, i128::MAX, -1, 0, 1, i64::MIN.into(), u64::MAX.into(), -128, 1 << 64, -(1 << 64), 0x8000_8080];
    wander(fields_full::CASES);
    for case in fields_full::CASES {
        let (p, mut model, mut random) = (case.modulus(), Model::new(case), Random::new(17));
        model.run(Op::WorstCase);
        for x in [BigInt::ZERO, BigInt::ONE, &p / 2, &p / 2 + 1, &p - 1, random.below(&p)] {
            model.load(&x);
        }
        let effort = if p.bits() < 600 { 4 } else { 0 };
        random.edges(&(BigInt::ZERO..=&p - 1), &p, 4).iter().take(10 * effort).for_each(|x| _ = model.load(x));
        let count = model.values.len();
        for (index, &n) in wide.iter().cycle().enumerate().take(count.max(wide.len())) {
            model.check_optional(index % count, [index, index + 1, 3 * index + 2][index % 3] % count, n);
        }
    }
}

#[test]
fn the_methods_behind_options_on_every_element_of_small_rings() {
    for case in fields_full::CASES.iter().filter(|case| case.modulus().bits() <= 12) {
        let (p, mut model) = (case.modulus.parse().unwrap(), Model::new(case));
        (0..p).for_each(|a| _ = model.load(&a.into()));
        (0..p).for_each(|a: usize| model.check_optional(a, (a * a + 1) % p, a as i128 - 200));
    }
}

#[test]
fn every_representation_and_limb_width() {
    wander(fields_shapes::CASES);
    wander(fields_words::CASES);
    wander(fields_small::CASES);
}

#[test]
fn every_pair_in_small_rings() {
    for case in fields_small::CASES {
        let p: usize = case.modulus.parse().unwrap();
        let mut model = Model::new(case);
        for a in 0..p {
            model.load(&a.into());
        }
        for a in 0..p {
            model.run(Op::Invert(a));
            model.run(Op::Square(a));
            if case.is_field() {
                model.run(Op::Sqrt(a));
            }
            for b in 0..p {
                [Op::Add(a, b), Op::Sub(a, b), Op::Mul(a, b)].into_iter().for_each(|op| _ = model.run(op));
                model.compare(a, b);
            }
        }
    }
}

#[test]
fn batches_of_any_length_invert_with_zeros_and_non_units_among_them() {
    let cases = fields_small::CASES
        .iter()
        .map(|case| (case, 1100))
        .chain(fields_64::CASES.iter().take(2).map(|case| (case, 70)));
    for (case, longest) in cases {
        for length in [0, 1, 32, 33, longest] {
            let (mut model, mut random) = (Model::new(case), Random::new(1));
            (0..length).for_each(|index| _ = model.load(&if index % 9 == 4 { BigInt::ZERO } else { random.bits(300) }));
            model.batch_invert();
        }
    }
}

fn published(p: &BigInt) -> Model<'static> {
    Model::new(fields_published::CASES.iter().find(|case| case.modulus() == *p).expect("a type for each modulus"))
}

#[test]
fn hard_cases_and_their_kinds() {
    for case in data::hard_cases().iter().filter(|case| case.op != "quotient" && case.modulus != BigInt::ONE) {
        let mut model = published(&case.modulus);
        case.operands.iter().for_each(|x| _ = model.load(x));
        let result = match &case.op[..] {
            "add" => model.run(Op::Add(0, 1)),
            "sub" => model.run(Op::Sub(0, 1)),
            "mul" => model.run(Op::Mul(0, 1)),
            "invert" => model.run(Op::Invert(0)),
            _ => Some(0),
        };
        assert_eq!(model.values[result.unwrap()], case.expected);
        published(&case.modulus).wander(50);
        if case.op == "invert" {
            // Values beside powers of two, and beside the modulus, take the most steps.
            for bit in (0..case.modulus.bits() as u32).step_by(3) {
                for x in [two_to(bit), &case.modulus - two_to(bit), &case.modulus - bit] {
                    let index = model.load(&x);
                    model.run(Op::Invert(index));
                }
            }
        }
    }
    let mut fermat = published(&65537.into());
    for x in (0..65537).step_by(97) {
        let index = fermat.load(&x.into());
        fermat.run(Op::Sqrt(index));
    }
}

#[test]
#[cfg_attr(not(boringssl), ignore = "BORINGSSL_VECTORS is not set")]
fn boringssl_products_inverses_and_square_roots() {
    let records = |file| data::boringssl(file).filter(|records| !records.is_empty()).unwrap().into_iter();
    // There is no ring modulo 1.
    for (file, op, key) in
        [("mod_mul_tests.txt", Op::Mul(0, 1), "ModMul"), ("mod_inv_tests.txt", Op::Invert(0), "ModInv")]
    {
        for record in records(file).filter(|record| record["M"] != BigInt::ONE) {
            let mut model = published(&record["M"]);
            ["A", "B"].iter().filter_map(|&name| record.get(name)).for_each(|x| _ = model.load(x));
            let result = model.run(op.clone()).unwrap();
            assert_eq!(model.values[result], record[key]);
        }
    }
    for record in records("mod_sqrt_tests.txt") {
        let (p, mut model) = (&record["P"], published(&record["P"]));
        model.load(record.get("A").unwrap_or_else(|| &record["NotModSquare"]));
        let root = model.run(Op::Sqrt(0)).map(|index| model.values[index].clone());
        let smaller = |root: &BigInt| div_rem(&-root, p).1.min(root.clone());
        assert_eq!(root.as_ref().map(smaller), record.get("ModSqrt").map(smaller));
    }
}
