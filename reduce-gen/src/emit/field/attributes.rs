//! The attributes of the items that are generated beside a user's.

use crate::spec::attributes::{Conditional, unfolded};
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::{Attribute, Meta};

/// Clippy's advice is for code that people write.
pub fn allowed() -> TokenStream {
    quote!(#[allow(clippy::all, clippy::pedantic, clippy::nursery, clippy::restriction)])
}

/// What they take from its `attributes`: where it exists, and which lints it allows.
pub fn inherited(attributes: &[Attribute]) -> TokenStream {
    taken(attributes, |meta| match meta.path().get_ident()?.to_string().as_str() {
        "cfg" => Some(meta.to_token_stream()),
        "allow" | "expect" => {
            let lints = &meta.require_list().ok()?.tokens;
            Some(quote!(allow(#lints)))
        }
        "deprecated" => Some(quote!(allow(deprecated))),
        _ => None,
    })
}

/// What a function needs before it may call one with these `attributes`.
pub fn target_features(attributes: &[Attribute]) -> TokenStream {
    taken(attributes, |meta| meta.path().is_ident("target_feature").then(|| meta.to_token_stream()))
}

/// What `take` makes of each attribute, under the conditions that the attribute has.
fn taken(attributes: &[Attribute], take: impl Fn(&Meta) -> Option<TokenStream>) -> TokenStream {
    // The compiler reports a malformed one, on the user's own item.
    let all = attributes.iter().flat_map(|attribute| unfolded(&attribute.meta).unwrap_or_default());
    let conditional = |Conditional { meta, conditions }| {
        let inner = conditions.iter().rfold(take(&meta)?, |inner, condition| quote!(cfg_attr(#condition, #inner)));
        Some(quote!(#[#inner]))
    };
    all.filter_map(conditional).collect()
}
