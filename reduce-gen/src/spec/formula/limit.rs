//! How long a formula may be.

use crate::tokens::is_punct;
use proc_macro2::{Span, TokenStream, TokenTree};
use syn::{Error, Result};

pub const MAX_OPERATIONS: usize = 20_000;
/// Not every sign is an operation on elements, but a body with so many is not worth parsing.
const MAX_SIGNS: usize = 3 * MAX_OPERATIONS;

pub fn too_long(span: Span) -> Error {
    let message = format!(
        "a formula has at most {MAX_OPERATIONS} operations, with its calls expanded, and this one passes that here; \
         split it, and call the parts from a plain function. A loop counts once if its turns are alike and each \
         overwrites what the last one wrote"
    );
    Error::new(span, message)
}

/// Refuses a `body` that is far too long. There have been so many `signs` before it.
pub fn screen(body: TokenStream, signs: &mut usize) -> Result<()> {
    body.into_iter().try_for_each(|token| {
        *signs += usize::from(is_punct(&token, &['+', '-', '*']));
        match token {
            TokenTree::Group(group) => screen(group.stream(), signs),
            _ if *signs > MAX_SIGNS => Err(too_long(token.span())),
            _ => Ok(()),
        }
    })
}
