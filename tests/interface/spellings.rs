//! Every way to write a modulus gives the same code.

fn code(source: &str) -> String {
    reduce_gen::__tokens(source).unwrap_or_else(|error| panic!("{error}"))
}

fn assert_same_code(clean: &str, spellings: &[&str]) {
    let with = |modulus: &str| code(&format!("#[reduce({modulus})] fn f(x: &[u64; 8]) -> [u64; 4];"));
    let expected = with(clean);
    for spelling in spellings {
        assert!(with(spelling) == expected, "{spelling}");
    }
}

#[test]
fn expressions() {
    assert_same_code(
        "2^255 - 19",
        &[
            r#""2^255 - 19""#,
            r#""2**255-19""#,
            r#"r"2^255 - 19""#,
            "2 ** 255 - 19",
            "(1 << 255) - 19",
            "2^{255} - 19",
            r#""2^{255} - 19""#,
            "\"2^255\u{a0}-\u{a0}19\"",
            "\"2^255\u{202f}−\u{2009}19\"",
            r#""2^255 – 19""#,
            r#""2²⁵⁵ − 19""#,
            r#""2 × 2^254 - 19""#,
            r#""4·2²⁵³ - 19""#,
            r#"r"4 \cdot 2^{253} - 19""#,
            "\"2^255\r\n  - 19\"",
            "p = 2^255 - 19",
            r#"p = "2^255 - 19""#,
            r#""p₂₅ = 2²⁵⁵ − 19.""#,
            r#"r"$p_{25519} = 2^{255} - 19$""#,
            r#"r"\(\left(2^{255}\right)\,-\,19\)""#,
            r#"r"\frac{2^{256} - 38}{2}""#,
            "(2^256 - 38) / 2",
            "2^224(2^31 - 1) + 2^224 - 19",
            r#""2^224(2^31 − 1) + 2^224 − 19""#,
            "pow(2, 255) - 19",
            "2u64.pow(255) - 19",
            "578960446186580977117854925043439539266\n  34992332820282019728792003956564819949",
            "r\"578960446186580977117854925043439539266\\\n34992332820282019728792003956564819949\"",
            "57896044618658097711785492504343953926634992332820282019728792003956564819949",
            "\"578960446186580977117854925043439539266\n  34992332820282019728792003956564819949\"",
        ],
    );
}

#[test]
fn hex() {
    assert_same_code(
        "0xfffffffefffffc2f",
        &[
            "0xFFFF_FFFE_FFFF_FC2Fu64",
            "0XFFFFFFFEFFFFFC2F",
            "0xFFFFFFFEFFFFFC2FULL",
            "u64::MAX - (1 << 32) - 976",
            r#""UINT64_MAX - (1ULL << 32) - 976""#,
            r#""0XfFfFfFfEfFfFfC2f""#,
            r#""0xFFFFFFFE FFFFFC2F""#,
            r#""0x FFFFFFFE FFFFFC2F""#,
            "\"0xFFFFFFFE\u{a0}FFFFFC2F\"",
            "\"0xFFFFFFFE\n    FFFFFC2F\n\"",
            r#""0x00:ff:ff:ff:fe:ff:ff:fc:2f""#,
            "\"0xff:ff:ff:fe:\n  ff:ff:fc:2f\"",
            r#""0xffffffff 00000000 - 977""#,
        ],
    );
}

#[test]
fn decimal() {
    assert_same_code(
        "1000000007",
        &[
            "1_000_000_007u64",
            r#""1 000 000 007""#,
            "\"1\u{a0}000\u{a0}000\u{a0}007\"",
            "10^9 + 7",
            "1e9+7",
            r#""1E+9 + 7""#,
            "1000000007ULL",
            r#""1'000'000'007ull""#,
            r#"r"1\,000\,000\,007""#,
        ],
    );
}

#[test]
fn pseudo_mersenne_is_reduce_by_another_name() {
    let signature = "fn f(x: &[u32; 8]) -> [u32; 5];";
    for (arguments, modulus) in
        [("n = 130, omega = 5", "2^130 - 5"), ("omega = -51, n = 128", "2^128 + 51"), ("n = 100, omega = 0", "2^100")]
    {
        assert!(
            code(&format!("#[pseudo_mersenne({arguments})] {signature}"))
                == code(&format!("#[reduce({modulus})] {signature}"))
        );
    }
}
