//! Derives on a generated type. One below the macro would see the private representation, and one above it no fields.

use super::attributes::{Conditional, unfolded};
use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::punctuated::Punctuated;
use syn::{Attribute, Error, Meta, Path, Result, Token};

/// The type has these already, so deriving them below the macro is harmless and is dropped.
pub const PROVIDED: [&str; 7] = ["Clone", "Copy", "Debug", "Default", "PartialEq", "Eq", "Hash"];

/// A trait that is derived, with the conditions of the `cfg_attr`s around it.
struct Derive {
    path: Path,
    conditions: Vec<TokenStream>,
}

impl Derive {
    fn name(&self) -> String {
        self.path.segments.last().map(|last| last.ident.to_string()).unwrap_or_default()
    }

    fn is_provided(&self) -> bool {
        PROVIDED.contains(&&self.name()[..])
    }
}

fn derives(meta: &Meta) -> Result<Vec<Derive>> {
    let mut found = Vec::new();
    for Conditional { meta, conditions } in unfolded(meta)? {
        if meta.path().segments.last().is_some_and(|last| last.ident == "derive") {
            let paths = meta.require_list()?.parse_args_with(Punctuated::<Path, Token![,]>::parse_terminated)?;
            found.extend(paths.into_iter().map(|path| Derive { path, conditions: conditions.clone() }));
        }
    }
    Ok(found)
}

/// Refuses an attribute below the macro, if it derives what cannot simply be dropped.
pub fn check_below(meta: &Meta) -> Result<()> {
    let is_dropped = |derive: &Derive| derive.is_provided() && meta.path().is_ident("derive");
    match derives(meta)?.into_iter().find(|derive| !is_dropped(derive)) {
        None => Ok(()),
        Some(derive) => Err(Error::new_spanned(
            derive.path,
            "a derive would see the private representation, where equal values can differ; \
             use the `serde` or `zeroize` option, or write the trait in terms of `to_be_bytes`",
        )),
    }
}

/// Takes from the `attributes` of a marked struct the derives that are `provided` for that `kind`.
pub fn take_provided(attributes: &mut Vec<Attribute>, kind: &str, provided: &[&str]) -> Result<()> {
    let is_provided = |derive: &&Derive| provided.contains(&&derive.name()[..]);
    for attribute in std::mem::take(attributes) {
        let all = derives(&attribute.meta).unwrap_or_default();
        match all.iter().find(is_provided) {
            None => attributes.push(attribute),
            Some(derive) if !attribute.path().is_ident("derive") => {
                return Err(Error::new_spanned(
                    &derive.path,
                    format!("{kind} has this trait already; remove the derive"),
                ));
            }
            Some(_) => {
                let others =
                    Vec::from_iter(all.iter().filter(|derive| !is_provided(derive)).map(|derive| &derive.path));
                attributes.extend((!others.is_empty()).then(|| syn::parse_quote!(#[derive(#(#others),*)])));
            }
        }
    }
    Ok(())
}

/// An error at `call` for what the attribute with this `text` derives, under the same conditions.
///
/// If it `may_be_below` the macro after all, what is allowed there is let through.
pub fn refuse_above(text: &str, may_be_below: bool, call: Span) -> TokenStream {
    let found = syn::parse_str(text).and_then(|meta| derives(&meta)).unwrap_or_default();
    let mut found: Vec<_> = found.into_iter().filter(|derive| !(may_be_below && derive.is_provided())).collect();
    // One error for each list, and for the derive in it that matters most.
    found.sort_by_key(Derive::is_provided);
    found.dedup_by_key(|derive| derive.conditions.iter().map(ToString::to_string).collect::<Vec<_>>());
    let refuse = |derive: Derive| {
        let advice = match derive.is_provided() {
            true => "the type has this trait already, so remove the derive",
            false => "use the `serde` or `zeroize` option, or write the trait in terms of `to_be_bytes`",
        };
        let message = format!(
            "`#[derive({})]` stands above this attribute, so it sees a struct with no fields, \
             whose values are all alike; {advice}",
            derive.name()
        );
        let (conditions, error) = (derive.conditions, quote_spanned!(call=> ::core::compile_error!(#message);));
        quote!(#(#[cfg(#conditions)])* #error)
    };
    found.into_iter().flat_map(refuse).collect()
}
