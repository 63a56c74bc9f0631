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
        ("0b101 + 0o17 + 0xfu8 + 1_0u64 + 007", 52),
        ("0x1f32", 0x1f32),
        ("12 / 2 * 3", 18),
        ("2 + 12 / 2^2", 5),
        ("3(4)(1 + 1)^2", 48),
        ("2^3(4)", 32),
        ("-2i32.pow(2)", -4),
        ("2^3.pow(2)", 512),
        ("u8::MAX as u16 + 1 >> 4", 16),
        ("std::i8::MIN + INT8_MAX + u32::BITS + UINT8_MAX", 286),
        ("u8::pow(2, 1 + 2) + 2.5e1", 33),
        ("p = 2^4 + 1 = 17", 17),
        ("p: 2^8 - 5", 251),
        ("2^{3}3^{2} - 1", 71),
        ("2^3 3^2 5^1 - 1", 359),
        ("z = -2; p = (z - 1)^2 (z^4 - z^2 + 1)/3 + z", 37),
        ("u = 1; 36u^4 + 36u^3 + 24u^2 + 6u + 1;", 103),
        ("seed = 3; x = seed + 1; (x - 1)x - 2seed", 6),
        ("(2 + 1)(2 + 1)", 9),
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
        ("12e9", "`12 * 10^9` for a power of ten, or `0x12e9` for hex"),
        ("1.25e1", "whole number"),
        ("9e60000", "more than 65536 bits"),
        ("FFFFFFFF", "hex without `0x`"),
        ("7fffffff", "hex without `0x`"),
        ("12345678 9abcdef0", "hex without `0x`"),
        ("00:ff:12", "hex without `0x`"),
        ("MODULUS", "constant"),
        ("2^8 100", "operator is missing"),
        ("2^8\n1", "operator is missing"),
        ("12 34", "operator is missing"),
        ("2 61 - 1", "`^` for a power"),
        ("0xff 0xff", "operator is missing"),
        ("(3)4", "operator is missing"),
        ("8/2(2)", "two readings"),
        ("2^127 + 1/3", "not exact: 1 over 3 leaves 1"),
        ("7/0", "divides by zero"),
        ("p = 2^4 = 17", "sides differ"),
        ("limbs = 8", "is a name"),
        ("usize::MAX", "depends on the target"),
        ("256 as u8", "does not fit"),
        ("pow(2, 8, 5)", "`pow` is called as in"),
        ("2.sqrt()", "only method"),
        ("010001", "put `0x` in front for hex"),
        ("0777UL", "octal"),
        ("0xfg", "base 16"),
        ("0x", "digits are missing"),
        ("7 % 2", "not an operator"),
        ("3329 (0xd01)", "remark"),
        ("3329(13 * 2^8 + 1)", "remark"),
        ("2^8 - 5 (0xfb)", "remark"),
        ("2^255 - 19 [12]", "remark"),
        ("~0ULL", "flip the bits"),
        ("2^64 + ~58", "flip the bits"),
        ("2^256 2^32 - 977", "operator is missing"),
        ("36u^4 + 1", "`u` has no value"),
        ("p = 7; q = 3", "`p` is defined but not used"),
        ("z = 1; z = 2; z", "defined twice"),
        ("7; 3", "only be a definition"),
        ("z = y + 1; z", "`y` is a name"),
        ("a0:12", "hex without `0x`"),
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
    assert_eq!(value("010").unwrap(), 10.into());
    assert_eq!(quoted(&deep[1..deep.len() - 1]).unwrap(), BigInt::ONE);
    assert!(value(&deep).unwrap_err().to_string().contains("64 levels"));
}

#[test]
fn lost_superscripts_are_refused_and_either_meaning_can_be_written() {
    for (text, powers) in [
        ("2384 − 2128 − 296 + 232 − 1", "`2^384`, `2^128`, `2^96`, `2^32`, and for plain numbers `2_384`, `2_128`"),
        ("p = 2224(232 - 1) + 2192 + 296 - 1", "`2^224`, `2^32`, `2^192`, `2^96`"),
        ("2 255 − 19", "`2^255`"),
        ("2\n255\n-19", "`2^255`"),
        ("2 256", "`2^256`"),
        ("2130 - 5", "`2^130`"),
        ("261 - 1", "`2^61`"),
        ("264 - 1", "`2^64`"),
        ("15 * 227 + 1", "`2^27`"),
        ("109 + 7", "`10^9`"),
    ] {
        let message = quoted(text).unwrap_err().to_string();
        assert!(message.contains(powers), "{text}: {message}");
    }
    for (text, expected) in [
        ("256 + 1", 257),
        ("256 - 5", 251),
        ("2048 + 5", 2053),
        ("2000 + 3", 2003),
        ("255 + 2", 257),
        ("2 * 251 + 1", 503),
        ("2^8 + 261", 517),
        ("2255", 2255),
        ("2 255", 2255),
        ("2_255 − 19", 2236),
        ("1 000 000 007", 1_000_000_007),
    ] {
        assert_eq!(quoted(text).unwrap(), expected.into(), "{text}");
    }
    assert_eq!(value("2384 - 2128 - 296 + 232 - 1").unwrap(), 191.into());
}

#[test]
fn every_listed_prime_is_refused_without_its_superscripts() {
    for (text, _) in oracle::data::primes() {
        assert!(quoted(&text.replace('^', "")).unwrap_err().to_string().contains("superscripts"), "{text}");
    }
}

#[test]
fn published_moduli_have_their_values() {
    let hex = |digits: &str| BigInt::parse_bytes(digits.as_bytes(), 16).unwrap();
    let bls12_381 = "1a0111ea397fe69a4b1ba7b6434bacd764774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab";
    let sike = (BigInt::ONE << 216u32) * BigInt::from(3).pow(137) - 1u32;
    for (text, expected) in [
        ("p: 2^256 - 2^32 - 977", hex("fffffffffffffffffffffffffffffffffffffffffffffffffffffffefffffc2f")),
        ("2^{216}3^{137} - 1", sike.clone()),
        ("2²¹⁶3¹³⁷ − 1", sike),
        ("z = -0xd201000000010000; p = (z - 1)^2 (z^4 - z^2 + 1)/3 + z", hex(bls12_381)),
        ("x₀ = 2; x₁ = 3; x₀x₁ + x₁", 9.into()),
        ("2^{8}~-~5", 251.into()),
        ("1~000~003", 1_000_003.into()),
    ] {
        assert_eq!(quoted(text).unwrap(), expected, "{text}");
    }
}

#[test]
fn a_sum_inside_a_shift_keeps_its_value_and_gets_a_warning() {
    let warns = |text: &str| {
        [text.into(), format!("{text:?}")].map(|spelling: String| warning(&spelling.parse().unwrap()).is_some())
    };
    assert_eq!(quoted("1<<64 - 1<<32 + 1").unwrap(), BigInt::ONE << 96u32);
    for text in ["1<<64 - 1<<32 + 1", "3 + 1 << 4", "2 * (1 << 61 - 1)", "256 >> 1 + 1"] {
        assert_eq!(warns(text), [true; 2], "{text}");
    }
    for text in ["(1 << 61) - 1", "1 << (61 - 1)", "-1 << 3", "3 * 1 << 4", "z = 1 << 4; z + 1"] {
        assert_eq!(warns(text), [false; 2], "{text}");
    }
}
