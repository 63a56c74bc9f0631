//! `serde = "hex"` in readable and binary formats.

use reduce_macros::{field, ring};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

#[field("2^255 - 19", serde = "hex", full, limb = 64)]
struct Long;

#[ring(1_000_000, serde = "hex", full, limb = 64)]
struct Short;

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Record {
    long: Vec<Long>,
    short: Vec<Short>,
    keys: BTreeMap<Long, Short>,
}

#[test]
fn every_format_gives_back_what_it_was_given() {
    let long = vec![Long::ZERO, Long::ONE, Long::MINUS_ONE, Long::MINUS_ONE.half()];
    let short = [0, 1, 500_000, -1].map(Short::from).to_vec();
    let record = Record { keys: long.iter().copied().zip(short.clone()).collect(), long, short };
    let copies: [Record; 6] = [
        serde_json::from_str(&serde_json::to_string(&record).unwrap()).unwrap(),
        serde_json::from_value(serde_json::to_value(&record).unwrap()).unwrap(),
        serde_yaml::from_str(&serde_yaml::to_string(&record).unwrap()).unwrap(),
        toml::from_str(&toml::to_string(&record).unwrap()).unwrap(),
        bincode::deserialize(&bincode::serialize(&record).unwrap()).unwrap(),
        postcard::from_bytes(&postcard::to_allocvec(&record).unwrap()).unwrap(),
    ];
    copies.iter().for_each(|copy| assert_eq!(*copy, record));
}

#[test]
fn text_is_hex_and_binary_is_exactly_the_bytes() {
    let x = Short::from(0x1e240);
    assert_eq!(serde_json::to_string(&x).unwrap(), r#""0x01e240""#);
    assert_eq!([bincode::serialize(&x).unwrap(), postcard::to_allocvec(&x).unwrap()], [[0x40, 0xe2, 1]; 2]);
    for text in ["123456", r#""123456""#, r#""0x1E240""#] {
        let in_toml: BTreeMap<String, Short> = toml::from_str(&format!("x = {text}")).unwrap();
        assert_eq!([serde_json::from_str(text).unwrap(), serde_yaml::from_str(text).unwrap(), in_toml["x"]], [x; 3]);
    }
    assert_eq!(serde_yaml::from_str::<Long>(&u128::MAX.to_string()).unwrap(), Long::from(u128::MAX));
}

#[test]
fn what_is_no_element_is_refused() {
    for text in ["1000000", "16777216", r#""1000000""#, "-1", r#""-1""#, "1.0", r#""""#, r#""0x""#, "[1, 0, 0]", "null"]
    {
        let error = serde_json::from_str::<Short>(text).unwrap_err().to_string();
        assert!(error.contains("below the modulus"), "{text}: {error}");
    }
    // JSON's reader makes this a float, which has lost digits.
    assert!(serde_json::from_str::<Long>("18446744073709551617").is_err());
    assert!(bincode::deserialize::<Short>(&[0x40, 0x42, 0x0f]).is_err());
    assert!(postcard::from_bytes::<Short>(&[1, 0]).is_err());
}
