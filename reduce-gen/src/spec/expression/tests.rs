use super::*;

fn value(text: &str) -> Result<BigInt> {
    evaluate(text.parse().unwrap(), Span::call_site()).map(|located| located.value)
}

fn quoted(text: &str) -> Result<BigInt> {
    value(&format!("{text:?}"))
}

#[test]
fn operators_bind_as_documented() {
    for (text, expected) in [
        ("2^3^2", 512),
        ("2**3 * 2", 16),
        ("-2^2", -4),
        ("2 * -3", -6),
        ("10 - 3 - 2", 5),
        ("1 << 4 - 1", 8),
        ("(1 << 4) - 1", 15),
        ("1 << 2 << 3", 32),
        ("2^{3 + 1}", 16),
        ("0^0", 1),
        ("(-1)^(2^100 + 1)", -1),
        ("0b101 + 0o17 + 0xfu8 + 1_0u64 + 010", 55),
        ("0x1f32", 0x1f32),
    ] {
        assert_eq!(value(text).unwrap(), expected.into(), "{text}");
        assert_eq!(quoted(text).unwrap(), expected.into(), "{text}, quoted");
    }
}

#[test]
fn what_is_ambiguous_or_too_large_names_its_cause() {
    let deep = format!("{}1{}", "(".repeat(65), ")".repeat(65));
    for (text, cause) in [
        ("1,000", "comma"),
        ("1.000", "point"),
        ("1e9", "10^9"),
        ("FFFFFFFF", "hex without `0x`"),
        ("7fffffff", "hex without `0x`"),
        ("12345678 9abcdef0", "hex without `0x`"),
        ("00:ff:12", "hex without `0x`"),
        ("MODULUS", "constant"),
        ("2^8 100", "operator is missing"),
        ("2^8\n1", "operator is missing"),
        ("12 34", "operator is missing"),
        ("0xff 0xff", "operator is missing"),
        ("3(4)", "operator is missing"),
        ("0xfg", "base 16"),
        ("0x", "digits are missing"),
        ("7 / 2", "not an operator"),
        ("(7", "closing"),
        ("(7}", "closes nothing"),
        ("7 -", "number is missing"),
        ("", "number is missing"),
        ("2^-1", "negative exponent"),
        ("1 << -1", "negative"),
        ("2^2^2^2^2^2", "more than 65536 bits"),
        ("1 << 99999999999999999999", "more than 65536 bits"),
        ("2^40000 * 2^40000", "more than 65536 bits"),
        (&"9".repeat(1 << 20), "more than 65536 bits"),
        (&deep, "64 levels"),
        (&"-".repeat(100), "64 levels"),
        (&"1^".repeat(100), "64 levels"),
    ] {
        let message = quoted(text).unwrap_err().to_string();
        assert!(message.contains(cause), "{text:.40}: {message}");
    }
    assert_eq!(quoted(&deep[1..deep.len() - 1]).unwrap(), BigInt::ONE);
    assert!(value(&deep).unwrap_err().to_string().contains("64 levels"));
}
