//! `serde` and `serde = "hex"` in readable and binary formats.

use reduce_macros::{field, ring};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

#[field("2^255 - 19", serde = "hex", full, limb = 64)]
struct Long;

#[ring(1_000_000, serde = "hex", full, limb = 64)]
struct Short;

#[ring("2^32 - 5", serde, limb = 64)]
struct Plain;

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

fn through_cbor<T: DeserializeOwned>(value: &impl Serialize) -> Result<T, String> {
    let mut bytes = Vec::new();
    ciborium::into_writer(value, &mut bytes).unwrap();
    ciborium::from_reader(&bytes[..]).map_err(|error| error.to_string())
}

#[test]
fn a_longer_element_is_not_cut_short() {
    assert!(through_cbor::<Short>(&Long::ONE).unwrap_err().contains("invalid length 32"));
}

/// Serde reads these into a buffer first, which says that it is readable whatever it came from.
#[test]
fn tags_and_flattening_keep_binary_elements() {
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    struct Pair {
        long: Long,
        plain: Plain,
    }
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    #[serde(tag = "kind")]
    enum Tagged {
        Only(Pair),
    }
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    #[serde(untagged)]
    enum Untagged {
        Only(Pair),
    }
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    struct All {
        tagged: Tagged,
        untagged: Untagged,
        #[serde(flatten)]
        flat: Pair,
    }

    let pair = || Pair { long: Long::MINUS_ONE, plain: Plain::from_u64(875_770_417) };
    let all = All { tagged: Tagged::Only(pair()), untagged: Untagged::Only(pair()), flat: pair() };
    assert_eq!(through_cbor::<All>(&all).unwrap(), all);
    assert_eq!(rmp_serde::from_slice::<All>(&rmp_serde::to_vec_named(&all).unwrap()).unwrap(), all);
    assert_eq!(serde_json::from_str::<All>(&serde_json::to_string(&all).unwrap()).unwrap(), all);
}

#[test]
fn json_without_an_allocator_gives_back_what_it_was_given() {
    let (pair, mut text) = ((Long::MINUS_ONE, Plain::from_u64(0xff22_005c)), [0; 100]);
    let len = serde_json_core::to_slice(&pair, &mut text).unwrap();
    assert_eq!(text[..len], serde_json::to_vec(&pair).unwrap());
    assert_eq!(serde_json_core::from_slice::<(Long, Plain)>(&text[..len]).unwrap().0, pair);
}

#[test]
fn erased_json_does_not_take_digits_for_bytes() {
    let read = |text| {
        let mut json = serde_json::Deserializer::from_str(text);
        erased_serde::deserialize::<Plain>(&mut <dyn erased_serde::Deserializer>::erase(&mut json))
    };
    assert_eq!(read("[49, 50, 51, 52]").unwrap(), Plain::from_u64(875_770_417));
    assert!(read(r#""1234""#).unwrap_err().to_string().contains("the text of a number"));
}

/// CSV does not mark bytes, so those that spell digits are still bytes.
#[test]
fn csv_reads_numbers_as_hex_elements_and_gives_back_plain_ones() {
    let (row, mut writer) = ((Short::from(1234), Plain::from_u64(875_770_417)), csv::Writer::from_writer(Vec::new()));
    writer.serialize(row).unwrap();
    let text = [writer.into_inner().unwrap(), b"1234,1234\n".into()].concat();
    let rows = csv::ReaderBuilder::new().has_headers(false).from_reader(&text[..]).into_deserialize();
    assert_eq!(rows.collect::<Result<Vec<(Short, Plain)>, _>>().unwrap(), [row; 2]);
}

#[test]
fn padded_hex_with_no_prefix_is_refused() {
    let error = serde_json::from_str::<Long>(&format!("\"{:064}\"", 10)).unwrap_err();
    assert!(error.to_string().contains("padded hex"));
}
