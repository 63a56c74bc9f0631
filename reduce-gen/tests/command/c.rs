//! `code --lang c`, as far as it can be tested with no C compiler. `tests/cross/run c` does the rest.

use crate::{Folder, body};

const FIELD: [&str; 7] = ["code", "2^255 - 19", "--field", "--name", "fe", "--lang", "c"];

#[test]
fn the_header_for_one_class_is_short_and_names_only_its_own() {
    let folder = Folder::new("c-short");
    for class in ["64-bit", "32-bit", "thumbv6m", "riscv32i", "wasm32", "8-bit", "msp430"] {
        let header = folder.run(&[&FIELD[..], &["--target", class]].concat());
        assert!(header.lines().count() <= 1000 && header.is_ascii(), "{class}: {}", header.lines().count());
        for included in header.lines().filter_map(|line| line.strip_prefix("#include ")) {
            assert!(["<stddef.h>", "<stdint.h>", "<intrin.h>"].contains(&included));
        }
        assert!(
            header
                .lines()
                .filter_map(|line| line.strip_prefix("#define "))
                .all(|name| name[..3].eq_ignore_ascii_case("fe_"))
        );
    }
}

#[test]
fn a_function_takes_words_by_value_and_arrays_by_pointer() {
    let folder = Folder::new("c-signatures");
    for (arguments, signature) in [
        (&["3329", "--name", "mod"][..], "uint16_t mod(uint32_t x)"),
        (&["3329", "--with", "centered"], "int16_t reduce(uint32_t x)"),
        (&["2^61 - 1"], "uint64_t reduce(const uint64_t x[2])"),
        (&["2^127 - 1", "--input-bits", "64"], "void reduce(uint64_t out[2], uint64_t x)"),
        (&["2^255 - 19", "--limb", "8"], "void reduce(uint8_t out[32], const uint8_t x[64])"),
    ] {
        let header = folder.run(&[&["code", "--lang", "c", "--target", "32-bit"], arguments].concat());
        assert!(header.contains(&format!("static inline {signature} {{")), "{arguments:?}");
    }
}

#[test]
fn its_own_command_and_a_build_script_give_the_same_header() {
    let (folder, items) = (Folder::new("c-again"), "#[ring(1000)] struct r; mersenne_mod!(7);");
    folder.write("items.rs", items);
    let arguments = ["code", "--file", "items.rs", "--lang", "c", "--output", "r.h"];
    folder.run(&arguments);
    let (header, check) = (folder.read("r.h"), [&arguments[..], &["--check"]].concat());
    assert_eq!(body(&header), body(&reduce_gen::generate_c(items).unwrap().to_string()));
    let command = header.lines().nth(1).unwrap().strip_prefix("//     reduce-gen ").unwrap();
    assert_eq!(folder.run(&Vec::from_iter(command.split(' '))), header);

    folder.write("r.h", header.replace('\n', "\r\n"));
    folder.run(&check);
    assert!(folder.fail(1, &["verify", "r.h"]).contains("the C printer is tested, not proved"));
    assert!(folder.fail(1, &["upgrade", "r.h"]).contains("it is a C header"));
    folder.write("r.h", header.replacen(" + ", " - ", 1));
    assert!(folder.fail(1, &check).contains("is stale from line"));
}

#[test]
fn what_c_cannot_have_is_an_error_at_its_token() {
    let within = |items: &str| format!("#[field(7)] mod m {{ struct f; {items} }}");
    for (source, token, cause) in [
        ("#[reduce(7)] fn double(x: u8) -> u8;".into(), "double", "a keyword of C"),
        ("#[field(7)] struct class;".into(), "class", "a keyword of C"),
        ("#[field(7)] struct größe;".into(), "größe", "no C identifier"),
        ("#[field(7)] struct _f;".into(), "_f", "reserved"),
        ("#[field(7)] struct f_;".into(), "f_;", "reserved"),
        ("#[field(7)] struct uint8_t;".into(), "uint8_t", "C's own headers"),
        ("#[field(7)] struct fe; #[field(5)] struct Fe;".into(), "Fe", "clashes"),
        ("#[field(7)] struct f; #[reduce(7)] fn f_add(x: u8) -> u8;".into(), "f_add", "already has"),
        ("#[reduce(7)] fn g_add(x: u8) -> u8; #[ring(7)] struct g;".into(), "g;", "`g_add`"),
        ("#[reduce(7)] fn g_impl_x(x: u8) -> u8; #[ring(7)] struct g;".into(), "g;", "`g_impl_x`"),
        ("#[reduce(7)] fn f(x: &u128) -> u8;".into(), "u128", "[u64; 2]"),
        ("#[field(7, simd)] struct f;".into(), "simd", "reduce-runtime"),
        ("#[field(7, serde)] struct f;".into(), "serde", "a Rust crate"),
        ("#[field(7, full)] struct f;".into(), "full", "Rust methods"),
        ("#[reduce(7, rust = \"1.85\")] fn f(x: u8) -> u8;".into(), "rust", "a Rust compiler"),
        ("#[cfg(unix)] #[field(7)] struct f;".into(), "#[cfg", "cannot tell"),
        ("#[field(7)] struct f; fn main() {}".into(), "fn main", "plain Rust"),
        (within("#[extension(\"u^2 + 1\")] struct e([f; 2]);"), "\"u^2", "no extensions"),
        (within("#[transform(len = 2)] struct t;"), "transform(", "no transforms"),
        (within("fn plain() {}"), "plain", "only a formula"),
        (within("#[formula] fn add(a: f) -> f { a }"), "add", "`f_add`"),
        (within("#[formula] fn g(a: [f; 0]) -> f { f::ONE }"), "g(", "no elements"),
        (within("struct s { int: f } #[formula] fn g(a: &s) -> f { a.int }"), "int:", "a keyword of C"),
    ] {
        let error = reduce_gen::generate_c(&source).unwrap_err();
        let rest = String::from_iter(source.chars().skip(error.column().unwrap() - 1));
        assert!(rest.starts_with(token) && error.to_string().contains(cause), "{source}: {error}");
    }
    let folder = Folder::new("c-errors");
    for (name, cause) in
        [("int", "a keyword of C"), ("1x", "no C identifier"), ("a-b", "no C identifier"), ("self", "Rust")]
    {
        assert!(folder.fail(2, &["code", "7", "--lang", "c", "--name", name]).contains(cause), "{name}");
    }
    folder.write("empty.rs", "use reduce_macros::field;");
    assert!(folder.fail(1, &["code", "--lang", "c", "--file", "empty.rs"]).contains("no items"));
}
