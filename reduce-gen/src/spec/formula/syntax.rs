//! Small questions about the syntax of a formula.

use proc_macro2::{Ident, Span};
use quote::ToTokens;
use std::fmt::Display;
use std::str::FromStr;
use syn::{Error, Expr, ExprLit, Lit, Path, Result};

/// An error at the first token of `node`.
pub fn at(node: &dyn ToTokens, message: impl Display) -> Error {
    Error::new(node.to_token_stream().into_iter().next().map_or(Span::call_site(), |token| token.span()), message)
}

/// `expression`, without the invisible brackets that `macro_rules!` puts around it.
pub fn ungrouped(mut expression: &Expr) -> &Expr {
    while let Expr::Group(group) = expression {
        expression = &group.expr;
    }
    expression
}

/// The value of a literal that fits `T`.
pub fn number<T: FromStr<Err: Display>>(expression: &Expr, otherwise: &str) -> Result<T> {
    match ungrouped(expression) {
        Expr::Lit(ExprLit { lit: Lit::Int(digits), .. }) => digits.base10_parse(),
        other => Err(at(other, otherwise)),
    }
}

/// The names in `path`, after any `self::`. There are none if it has generics, or starts from the root.
pub fn names(path: &Path) -> Vec<&Ident> {
    let is_plain = path.leading_colon.is_none() && path.segments.iter().all(|segment| segment.arguments.is_none());
    let in_module = usize::from(path.segments.len() > 1 && path.segments[0].ident == "self");
    path.segments.iter().skip(in_module).filter(|_| is_plain).map(|segment| &segment.ident).collect()
}
