//! Warnings from a macro. On stable Rust, the only way to raise one is to use a deprecated item.

use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use quote::{quote, quote_spanned};
use syn::Error;

/// `code`, with items that raise `warnings`. A function has them in its body, since it may be in an `impl`.
pub fn attached(code: TokenStream, warnings: &[Error], is_function: bool) -> TokenStream {
    if warnings.is_empty() {
        return code;
    }
    let raise = |warning: &Error| {
        let (note, name) = (warning.to_string(), quote_spanned!(warning.span()=> AMBIGUOUS_EXPRESSION));
        quote!(const _: () = { #[deprecated(note = #note)] const #name: () = (); #name };)
    };
    let (items, mut tokens) = (TokenStream::from_iter(warnings.iter().map(raise)), Vec::from_iter(code));
    match tokens.last_mut() {
        Some(TokenTree::Group(body)) if is_function => {
            *body = Group::new(Delimiter::Brace, [items, body.stream()].into_iter().collect());
        }
        _ => tokens.extend(items),
    }
    tokens.into_iter().collect()
}
