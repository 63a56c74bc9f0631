//! Published vectors, through generated code.

use crate::harness::Case;
use oracle::data::{self, integer, integers, list};
use oracle::requests::Shape;
use oracle::{BigInt, two_to};
use reduce_macros::{pseudo_mersenne, reduce};

include!(concat!(env!("OUT_DIR"), "/published.rs"));

fn with_modulus<'a>(cases: &'a [Case], p: &BigInt) -> Vec<&'a Case> {
    let p = p.magnitude().to_string();
    cases.iter().filter(|case| case.modulus == p).collect()
}

#[track_caller]
fn assert_residue(x: &BigInt, p: &BigInt, expected: &BigInt) {
    let cases = with_modulus(CASES, p);
    assert_eq!(cases.len(), 6, "reducers for {p}");
    for case in cases {
        assert_eq!(&(case.run)(x).1, expected, "{} on {x}", case.item);
    }
}

#[test]
fn the_coefficient_tables_are_the_residues_of_the_place_values() {
    let papers = data::papers();
    let tables = list(&papers["pseudo-mersenne"]["tables"]);
    assert_eq!(tables.len(), 6);
    let non_canonical = &papers["pseudo-mersenne"]["non_canonical_table"];
    let tables = tables.iter().map(|table| (table, integer(&table["modulus"]), "coefficients"));
    for (table, p, key) in tables.chain([(non_canonical, 243.into(), "expected")]) {
        let limb = u32::try_from(integer(&table["limb_bits"])).unwrap();
        for (index, coefficient) in (0..).zip(integers(&table[key])) {
            assert_residue(&two_to(limb * index), &p, &coefficient);
        }
    }
}

#[test]
fn factorial_97_modulo_secp256k1() {
    #[pseudo_mersenne(n = 256, omega = 0x1000003d1, limb = 32)]
    fn secp256k1(x: &[u32; 16]) -> [u32; 8];

    let example = &data::papers()["pseudo-mersenne"]["factorial_97"];
    let limbs = |key: &str| integers(&example[key]).iter().map(|limb| limb.try_into().unwrap()).collect::<Vec<u32>>();
    assert_eq!(secp256k1(&limbs("x_limbs32").try_into().unwrap())[..], limbs("expected_limbs32"));
    assert_residue(&(1..=97).product(), &integer(&example["modulus"]), &integer(&example["expected"]));
}

#[test]
fn the_inputs_that_the_papers_get_wrong() {
    let papers = data::papers();
    for (paper, records, [p, x, expected]) in [
        ("naccache-msilti", "examples", ["X", "Y", "result"]),
        ("naccache-msilti", "counterexamples", ["X", "Y", "expected"]),
        ("pseudo-mersenne", "counterexamples", ["modulus", "x", "expected"]),
        ("jones-modulus", "counterexamples", ["modulus", "a", "expected"]),
        ("mathemagix-moduli", "reduction_cases", ["p", "a", "expected"]),
    ] {
        for record in list(&papers[paper][records]) {
            assert_residue(&integer(&record[x]), &integer(&record[p]), &integer(&record[expected]));
        }
    }
    for record in list(&papers["mathemagix-moduli"]["product_cases"]) {
        assert_residue(
            &(integer(&record["a"]) * integer(&record["b"])),
            &integer(&record["p"]),
            &integer(&record["expected"]),
        );
    }
}

#[test]
fn the_papers_faults_of_form() {
    #[reduce(3, lanes = 4)]
    fn packed(x: u32) -> u32;
    #[pseudo_mersenne(n = 8, omega = 129, limb = 8)]
    fn large_omega(x: u8) -> u8;
    #[pseudo_mersenne(n = 7, omega = 1, limb = 8)]
    fn n_within_a_limb(x: u8) -> u8;
    #[pseudo_mersenne(n = 8, omega = 17, limb = 8, max = "2^20 - 1")]
    fn input_within_a_limb(x: &[u8; 3]) -> u8;

    let lanes = &data::papers()["jones-modulus"]["simd_mod3_counterexample"];
    assert_eq!(BigInt::from(packed(integer(&lanes["a"]).try_into().unwrap())), integer(&lanes["expected"]));
    assert_eq!((large_omega(254), n_within_a_limb(128), input_within_a_limb(&[0, 0, 1])), (0, 1, 50));
}

#[test]
fn hard_cases_and_their_kinds() {
    for case in data::hard_cases() {
        match (&case.op[..], &case.operands[..]) {
            ("reduce", [x]) => assert_residue(x, &case.modulus, &case.expected),
            ("mul", [a, b]) => assert_residue(&(a * b), &case.modulus, &case.expected),
            ("quotient", [x]) => {
                let quotient = with_modulus(CASES, &case.modulus).iter().find_map(|case| (case.run)(x).0);
                assert_eq!(quotient, Some(case.expected));
            }
            _ => {}
        }
    }
    CASES.iter().for_each(|case| case.check(32));
}

/// Runs the one reducer for `p` that does, or does not, return a quotient.
fn boringssl_reduce(x: &BigInt, p: &BigInt, with_quotient: bool) -> (BigInt, BigInt) {
    let cases = with_modulus(crate::boringssl::CASES, p);
    let case =
        cases.iter().find(|case| case.item.contains("-> (") == with_quotient).expect("a reducer for each modulus");
    let (quotient, remainder) = (case.run)(&x.magnitude().clone().into());
    (quotient.unwrap_or_default(), remainder)
}

#[test]
#[cfg_attr(not(boringssl), ignore = "BORINGSSL_VECTORS is not set")]
fn boringssl_products() {
    let records = data::boringssl("mod_mul_tests.txt").unwrap();
    assert!(!records.is_empty());
    for record in records {
        let (product, p) = (&record["A"] * &record["B"], &record["M"]);
        let magnitude = boringssl_reduce(&product, p, false).1;
        let negate = product < BigInt::ZERO && magnitude != BigInt::ZERO;
        assert_eq!(if negate { p - magnitude } else { magnitude }, record["ModMul"]);
    }
}

#[test]
#[cfg_attr(not(boringssl), ignore = "BORINGSSL_VECTORS is not set")]
fn boringssl_quotients() {
    let records = data::boringssl("quotient_tests.txt").unwrap();
    assert!(!records.is_empty());
    for record in records {
        // The records round toward zero, so their magnitudes are those of the unsigned division.
        let (quotient, remainder) = boringssl_reduce(&record["A"], &record["B"], true);
        assert_eq!(
            [quotient.magnitude(), remainder.magnitude()],
            ["Quotient", "Remainder"].map(|key| record[key].magnitude())
        );
    }
}
