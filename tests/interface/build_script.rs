//! `reduce_gen::generate`.

use crate::code;

#[test]
fn other_items_pass_through_and_imports_of_the_macros_go() {
    let text = code(
        "use reduce_macros::reduce; use core::fmt; const N: [u8; 2] = { [1, 2] };
         pub mod inner { pub struct S; impl S { #[doc = \"Kept.\"] #[reduce_macros::reduce(7)] #[cold] pub(crate) fn f(x: u8) -> u8; } }",
    );
    for kept in
        ["use core::fmt;", "const N: [u8; 2]", "pub struct S;", "///Kept.", "#[cold]", "pub(crate) fn f(x: u8) -> u8 {"]
    {
        assert!(text.contains(kept), "{kept} is not in {text}");
    }
    assert!(!text.contains("reduce_macros"));
}

#[test]
fn errors_show_their_line_and_column() {
    let error = reduce_gen::generate("mersenne_mod!(3);\n\n#[reduce(7, limbs = 8)]\nfn f(x: u8) -> u8;").unwrap_err();
    let expected = "line 3, column 13: unknown option `limbs`; did you mean `limb`?\n  | #[reduce(7, limbs = 8)]\n  |             ^^^^^";
    assert_eq!((error.to_string(), format!("{error:?}")), (expected.into(), expected.into()));
    for (source, line, cause) in [("\nfn f(x: u8) -> u8;", 2, "needs `#[reduce"), ("\n\nfn f() { (", 3, "unmatched")] {
        let error = reduce_gen::generate(source).unwrap_err();
        assert!(error.line() == Some(line) && error.to_string().contains(cause), "{error}");
    }
}

#[test]
fn macros_are_expanded_in_any_block_of_items() {
    let text = code(
        "const _: () = { #[reduce(7)] fn a(x: u8) -> u8; };
         fn f(x: bool) { if !x { mersenne_mod!(3); } else { S { x }; } }
         struct Form { #[field(name = \"kept\")] a: u8, b: fn() }
         macro_rules! m { ($a:meta) => { #[$a] fn g() {} }; }",
    );
    for present in ["modulo `p = 7`", "fn mod3", "#[field(name = \"kept\")]", "macro_rules! m"] {
        assert!(text.contains(present), "{present} is not in {text}");
    }
}

#[test]
fn what_cannot_be_expanded_or_formatted_is_an_error() {
    let deep = format!("const A: i8 = {}1;", "- ".repeat(20_000));
    let long = format!("fn f() {{ {}a; }}", "a = ".repeat(20_000));
    for (source, cause) in [
        ("fn f() { fn g(); }", "incomplete"),
        ("trait T { pub fn g(); }", "incomplete"),
        ("extern \"C\" { fn g() {} }", "incomplete"),
        ("fn f() { become g(); }", "unstable"),
        (&deep, "too deep"),
        (&long, "too long"),
        ("#[cfg_attr(all(), reduce(7))] fn f(x: u8) -> u8 {}", "`reduce` cannot be expanded"),
        ("macro_rules! m { () => { #[field(7)] struct F; }; }", "`field` cannot be expanded"),
        ("fn f() { g({ mersenne_mod!(3); }) }", "`mersenne_mod` cannot be expanded"),
        ("use reduce_macros::{field, reduce as r};", "own names"),
        ("use {reduce_macros::reduce, core::mem};", "own names"),
        ("#[field(7)] #[cfg_attr(unix, cfg_attr(all(), derive(PartialOrd)))] struct F;", "private representation"),
        ("#[ring(7)] struct Result;", "choose another"),
    ] {
        let error = reduce_gen::generate(source).unwrap_err();
        assert!(error.line() == Some(1) && error.to_string().contains(cause), "{error}");
    }
}

#[test]
fn the_build_scripts_that_users_copy_run_again_only_when_they_change() {
    for script in [include_str!("../../reduce-gen/README.md"), include_str!("../../examples/build-script/build.rs")] {
        assert!(script.contains(r#"println!("cargo::rerun-if-changed=build.rs");"#));
    }
}
