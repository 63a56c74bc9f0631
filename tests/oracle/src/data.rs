//! The published vectors.

use crate::two_to;
use num_bigint::BigInt;
use serde_json::Value;
use std::collections::HashMap;
use std::{env, fs, path::Path};

/// Names the folder of BoringSSL's `mod_mul_tests.txt` and its neighbours, which are not part of this project.
pub const BORINGSSL: &str = "BORINGSSL_VECTORS";

/// Each of the primes that fiat-crypto benchmarks, as it is written and as a value.
pub fn primes() -> Vec<(&'static str, BigInt)> {
    let term = |text: &str| -> BigInt {
        let factor = |factor: &str| match factor.strip_prefix("2^") {
            Some(exponent) => two_to(exponent.parse().unwrap()),
            None => factor.parse().unwrap(),
        };
        text.split('*').map(factor).product()
    };
    let value = |line: &str| line.replace("- ", "+ -1*").split(" + ").map(term).sum();
    include_str!("../../data/primes.txt").lines().map(|line| (line, value(line))).collect()
}

/// The worked examples of the papers, and the inputs that their listings get wrong.
pub fn papers() -> Value {
    serde_json::from_str(include_str!("../../data/papers.json")).unwrap()
}

/// A JSON string that holds a decimal or hex integer.
pub fn integer(value: &Value) -> BigInt {
    let text = value.as_str().unwrap_or_else(|| panic!("{value} is not a number"));
    text.strip_prefix("0x")
        .map_or_else(|| text.parse().unwrap(), |hex| BigInt::parse_bytes(hex.as_bytes(), 16).unwrap())
}

pub fn list(value: &Value) -> &[Value] {
    value.as_array().unwrap_or_else(|| panic!("{value} is not a list"))
}

pub fn integers(value: &Value) -> Vec<BigInt> {
    list(value).iter().map(integer).collect()
}

/// An input of a kind that some library has got wrong.
pub struct HardCase {
    pub op: String,
    pub modulus: BigInt,
    pub operands: Vec<BigInt>,
    pub expected: BigInt,
}

pub fn hard_cases() -> Vec<HardCase> {
    let cases: Value = serde_json::from_str(include_str!("../../data/hard-cases.json")).unwrap();
    let case = |case: &Value| HardCase {
        op: case["op"].as_str().unwrap().into(),
        modulus: integer(&case["modulus"]),
        operands: integers(&case["operands"]),
        expected: integer(&case["expected"]),
    };
    list(&cases).iter().map(case).collect()
}

/// The records of one of BoringSSL's files, or `None` if [`BORINGSSL`] is not set.
pub fn boringssl(file: &str) -> Option<Vec<HashMap<String, BigInt>>> {
    let path = Path::new(&env::var_os(BORINGSSL)?).join(file);
    let text = fs::read_to_string(&path).unwrap_or_else(|error| panic!("{}: {error}", path.display()));
    let field = |line: &str| {
        let (key, hex) = line.split_once(" = ").filter(|_| !line.starts_with('#'))?;
        Some((key.to_owned(), BigInt::parse_bytes(hex.trim().as_bytes(), 16).unwrap()))
    };
    let records = text.split("\n\n").map(|record| record.lines().filter_map(field).collect::<HashMap<_, _>>());
    Some(records.filter(|record| !record.is_empty()).collect())
}
