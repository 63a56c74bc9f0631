//! Looks through `cfg_attr`.

use proc_macro2::{TokenStream, TokenTree};
use syn::parse::ParseStream;
use syn::punctuated::Punctuated;
use syn::{Meta, Result, Token};

/// An attribute, with the conditions of the `cfg_attr`s around it.
pub struct Conditional {
    pub meta: Meta,
    pub conditions: Vec<TokenStream>,
}

/// The attributes that `meta` stands for.
pub fn unfolded(meta: &Meta) -> Result<Vec<Conditional>> {
    if !meta.path().is_ident("cfg_attr") {
        return Ok(vec![Conditional { meta: meta.clone(), conditions: Vec::new() }]);
    }
    meta.require_list()?.parse_args_with(|input: ParseStream| {
        let mut condition = TokenStream::new();
        while !input.is_empty() && input.parse::<Option<Token![,]>>()?.is_none() {
            condition.extend([input.parse::<TokenTree>()?]);
        }
        let mut found = Vec::new();
        for inner in Punctuated::<Meta, Token![,]>::parse_terminated(input)? {
            found.extend(unfolded(&inner)?);
        }
        found.iter_mut().for_each(|attribute| attribute.conditions.insert(0, condition.clone()));
        Ok(found)
    })
}
