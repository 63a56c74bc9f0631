//! Spells names as the compiler does. It takes `é` and `e` with an accent for one name, and gives macros only the first.

use crate::tokens::unraw;
use proc_macro2::{Group, Ident, TokenStream, TokenTree};
use unicode_normalization::{UnicodeNormalization, is_nfc};

/// `tokens`, which were read from `source`, with each name in Unicode's form NFC.
pub fn normalized(tokens: TokenStream, source: &str) -> TokenStream {
    if is_nfc(source) { tokens } else { tokens.into_iter().map(respelt).collect() }
}

fn respelt(token: TokenTree) -> TokenTree {
    match token {
        TokenTree::Ident(name) if !is_nfc(&name.to_string()) => {
            let make = if name.to_string().starts_with("r#") { Ident::new_raw } else { Ident::new };
            make(&unraw(&name).nfc().collect::<String>(), name.span()).into()
        }
        TokenTree::Group(group) => {
            let mut copy = Group::new(group.delimiter(), group.stream().into_iter().map(respelt).collect());
            copy.set_span(group.span());
            copy.into()
        }
        other => other,
    }
}
