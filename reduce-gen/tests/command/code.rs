//! What `code` prints.

use crate::{Folder, body};
use expect_test::expect_file;
use oracle::Random;
use oracle::requests::{Request, Shape};
use reduce_gen::__macros::{Destination, Macro, expand, verify};
use std::process::Command;

/// Compiles `source` by itself, and returns how many of its tests passed and failed.
fn own_tests(folder: &Folder, source: &str) -> (usize, usize) {
    folder.write("subject.rs", source);
    let mut rustc = Command::new("rustc");
    let built =
        rustc.args(["--edition=2021", "--test", "-Dwarnings", "subject.rs"]).current_dir(&folder.0).output().unwrap();
    assert!(built.status.success(), "{}", String::from_utf8_lossy(&built.stderr));
    let log = String::from_utf8(Command::new(folder.0.join("subject")).output().unwrap().stdout).unwrap();
    (log.matches("... ok").count(), log.matches("... FAILED").count())
}

#[test]
fn expansions_are_as_pinned() {
    let folder = Folder::new("pinned");
    expect_file!["snapshots/mod_3329.txt"].assert_eq(&folder.run(&["code", "3329", "--tests"]));
    expect_file!["snapshots/mod_25519.txt"].assert_eq(&folder.run(&["code", "2^255 - 19", "--limb", "64"]));
    folder.write("items.rs", "mersenne_mod!(pub 255, u16);");
    expect_file!["snapshots/mod_255.txt"].assert_eq(&folder.run(&["code", "--file", "items.rs"]));
}

#[test]
#[ignore = "slow: `.ci/run` runs it"]
fn macro_build_script_and_command_give_the_same_code() {
    let folder = Folder::new("same");
    for (kind, name, arguments, item) in [
        (Macro::Reduce, "reduce", "\"2^255 - 19\"", "pub fn f(x: &[u8; 64]) -> [u8; 32];"),
        (Macro::Reduce, "reduce", "3329", "fn f(xs: &mut [u32]);"),
        (Macro::PseudoMersenne, "pseudo_mersenne", "n = 61, omega = 1", "const fn f(x: u128) -> u64;"),
        (Macro::Field, "field", "2^64 - 2^32 + 1, simd", "pub struct F;"),
        (Macro::Ring, "ring", "10^18", "struct R;"),
    ] {
        let tokens = expand(kind, [arguments, item].map(|text| text.parse().unwrap()), &Destination::Unknown, verify);
        let of_macro = prettyplease::unparse(&syn::parse2(tokens).unwrap());
        let source = format!("#[{name}({arguments})] {item}");
        folder.write("items.rs", &source);
        let of_script = reduce_gen::generate(&source).unwrap().to_string();
        assert!(prettyplease::unparse(&syn::parse_file(&of_script).unwrap()) == of_macro, "{source}");
        assert!(body(&folder.run(&["code", "--file", "items.rs"])) == body(&of_script), "{source}");
    }
}

#[test]
fn the_flags_choose_the_signature() {
    let folder = Folder::new("signatures");
    for (arguments, signature) in [
        (&["3329"][..], "pub fn reduce(x: u32) -> u16"),
        (&["2^61", "-", "1", "--name", "hash"], "pub fn hash(x: u128) -> u64"),
        (&["7", "--input-bits", "300", "--limb", "32"], "pub fn reduce(x: &[u32; 10]) -> [u32; 1]"),
        (&["7", "--input-bits", "12"], "promised maximum, 4095"),
        (&["2^255 - 19"], "pub fn reduce(x: &[u64; 8]) -> [u64; 4]"),
        (&["3329", "--with", "centered"], "pub fn reduce(x: u32) -> i16"),
        (&["97", "--field", "--with", "full", "--with", "serde = \"hex\"", "--target", "wasm32"], "pub fn legendre"),
        (&["1"], "pub fn reduce(x: u8) -> u8"),
        (&["97", "--field", "--name", "F97"], "pub struct F97"),
    ] {
        assert!(folder.run(&[&["code"], arguments].concat()).contains(signature), "{arguments:?}");
    }
}

#[cfg(unix)]
#[test]
fn the_command_in_the_header_gives_the_same_file() {
    let folder = Folder::new("header");
    folder.write("it's $odd.rs", "mersenne_mod!(3);");
    for arguments in [
        &["2²⁵⁵\n−\u{a0}19", "--strategy", "fold", "--limb", "64", "--tests"][..],
        &["--file", "it's $odd.rs"],
        &["--", "-3+10"],
    ] {
        let code = folder.run(&[&["code"], arguments].concat());
        let line = code.lines().nth(1).unwrap().replacen("//     reduce-gen", env!("CARGO_BIN_EXE_reduce-gen"), 1);
        let again = Command::new("sh").args(["-c", &line]).current_dir(&folder.0).output().unwrap();
        assert!(again.stdout == code.as_bytes(), "{line}");
    }
}

#[test]
#[ignore = "slow: `.ci/run` runs it"]
fn output_stands_alone_and_passes_its_own_tests() {
    let folder = Folder::new("tests");
    let requests = (0..40).map(|seed| Request::random(&mut Random::new(seed), 200));
    let requests: Vec<_> = requests.filter(|request| !matches!(request.input, Shape::InPlace(_))).collect();
    let mut items: String =
        requests.iter().enumerate().map(|(index, request)| request.item(&format!("f{index}"))).collect();
    items += "#[field(2^130 - 5)] pub struct Fe; #[ring(2)] pub struct I;
              mod inner { pub struct S; impl S { #[reduce(7)] fn r#fn(x: [u8; 3]) -> u8; } }
              #[cfg(any())] impl Missing { #[reduce(7)] fn f(x: u8) -> u8; }";
    folder.write("items.rs", items);
    assert_eq!(own_tests(&folder, &folder.run(&["code", "--file", "items.rs", "--tests"])), (requests.len() + 3, 0));

    folder.write("items.rs", "fn outer() {\n    mersenne_mod!(3);\n}");
    assert!(folder.fail(1, &["code", "--file", "items.rs", "--tests"]).contains("line 2"));
}

/// Random inputs would all but never need the last correction here.
#[test]
fn those_tests_notice_a_lost_correction() {
    let folder = Folder::new("mutant");
    let code = folder.run(&["code", "2^255 - 19", "--limb", "64", "--tests"]);
    let mutant = code.replace("black_box(bit.wrapping_neg())", "black_box(bit | u64::MAX)");
    assert_eq!([&code, &mutant].map(|source| own_tests(&folder, source)), [(1, 0), (0, 1)]);
}

#[test]
fn a_pasted_modulus_means_what_it_does_in_a_macro_and_so_does_the_command_in_the_header() {
    let folder = Folder::new("pasted");
    for (pasted, plain) in [
        ("1e9+7", "1000000007"),
        ("1'000'000'007ULL", "1000000007"),
        ("10000\n00007", "1000000007"),
        ("10000\\\r\n  00007\n", "1000000007"),
        ("(2^127 + 1)/3", "56713727820156410577229101238628035243"),
        ("p = 2^224(2^32 − 1) + 2^192 + 2^96 − 1", "2^256 - 2^224 + 2^192 + 2^96 - 1"),
        (r"$\left(2^{61}\,-\,1\right)$", "2^61 - 1"),
        ("2u64.pow(61) - 1", "2^61 - 1"),
        ("pow(2, 255) - 19", "2^255 - 19"),
        ("u64::MAX - 58", "2^64 - 59"),
    ] {
        let code = folder.run(&["code", pasted]);
        assert!(body(&code) == body(&folder.run(&["code", plain])), "{pasted}");
        let written = code.lines().nth(1).unwrap().split_once(" code ").unwrap().1;
        let written = written.trim_matches('\'').replace(r"'\''", "'");
        assert_eq!(folder.run(&["table", &written]), folder.run(&["table", plain]), "{written}");
    }
    for (pasted, cause) in [("2384 − 2128 − 296 + 232 − 1", "`2^384`"), ("010001", "`0x`"), ("7/2", "not exact")]
    {
        assert!(folder.fail(1, &["code", pasted]).contains(cause), "{pasted}");
    }
}
