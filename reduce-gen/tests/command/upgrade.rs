//! `reduce-gen upgrade`. `tests/release/run` also gives it all that a release generates.

use crate::Folder;
use std::fs;

/// What the release of that format printed for `code 3329 --target 64-bit`.
const FORMAT_2: &str = include_str!("snapshots/format_2.txt");

#[test]
fn a_file_of_format_2_verifies_once_it_is_upgraded() {
    let folder = Folder::new("upgrade");
    folder.write("old.rs", FORMAT_2);
    assert!(folder.fail(1, &["verify", "old.rs"]).contains("`reduce-gen upgrade`"));
    assert_eq!(folder.run(&["upgrade", "old.rs"]), "Upgraded 1 item in old.rs.\n");
    assert_eq!(folder.read("old.rs"), folder.run(&["code", "3329", "--target", "64-bit"]));
    assert_eq!(folder.run(&["upgrade", "old.rs"]), "old.rs is up to date.\n");
}

#[test]
fn every_byte_outside_the_generated_items_stays() {
    let folder = Folder::new("kept");
    let items = r#"#[ring(1000, targets = "64-bit")] pub mod m {
        /// Ours.
        pub struct T;
        #[extension("u^2 + 1")] pub struct E([T; 2]);
        #[reduce(7, targets = "64-bit")] fn r(x: u8) -> u8;
        #[formula(slices)] pub fn f(a: T, b: T) -> T { a * b + T::constant("7") }
        impl T { #[formula(slices, broadcast(c))] pub fn g(&mut self, c: T) { *self = *self * c + c * c; } }
    }"#;
    folder.write("items.rs", items);
    let code = folder.run(&["code", "--file", "items.rs", "--tests"]);
    let edited = |code: &str| {
        let code = code.replace("    /// Ours.", "    // größe\n    const  BY_HAND : u8=1;\n    /// Ours. /* Kept. */");
        format!("\u{feff}{}\n/* no line end */", code.replace("b: T) -> T", "b: T /* kept */) -> T"))
            .replace('\n', "\r\n")
    };
    let spoiled =
        code.replace("format 3", "format 2").replace("wrapping_add", "wrapping_sub").replace("limbs: [u", "limbs: [i");
    for (next, foreign) in [
        ("    #[allow(clippy::all", "impl T {}"),
        ("    /// `f` at each", "fn mine() {}"),
        ("        /// `g` at each", "fn mine() {}"),
        ("    /// `f` at each", "const _: () = ();"),
    ] {
        assert!(spoiled.contains(next), "{next}");
        folder.write("old.rs", spoiled.replacen(next, &format!("{foreign}\n{next}"), 1));
        assert!(folder.fail(1, &["upgrade", "old.rs"]).contains("would be lost"), "{foreign}");
    }
    folder.write("old.rs", edited(&spoiled));
    assert_eq!(folder.run(&["upgrade", "old.rs"]), "Upgraded 2 items in old.rs.\n");
    assert!(folder.read("old.rs") == edited(&code), "{}", folder.read("old.rs"));
}

#[test]
fn a_file_that_cannot_be_upgraded_is_left_as_it_is() {
    let folder = Folder::new("left");
    let format_1 =
        "fn f() { /// The residue and every bound below were proved when this code was generated.\n mod reduction {} }";
    let in_utf16 = Vec::from_iter(FORMAT_2.encode_utf16().flat_map(u16::to_le_bytes));
    for (contents, cause) in [
        (format!("{FORMAT_2}{format_1}").into_bytes(), "did not record its request"),
        (FORMAT_2.replace("format 2", "format 9").into_bytes(), "another version"),
        (FORMAT_2.replace("reduce(3329", "reduce(0").into_bytes(), "not valid"),
        (FORMAT_2.replace('}', "").into_bytes(), "not Rust"),
        (in_utf16, "UTF-8"),
        (b"fn main() {}".into(), "no generated code"),
    ] {
        folder.write("old.rs", &contents);
        let error = folder.fail(1, &["upgrade", "old.rs"]);
        assert!(error.contains(cause), "{error}");
        assert!(
            fs::read(folder.0.join("old.rs")).unwrap() == contents && fs::read_dir(&folder.0).unwrap().count() == 1
        );
    }
}
