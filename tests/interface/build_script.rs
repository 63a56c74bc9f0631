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
