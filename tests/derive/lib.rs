//! Macros that put a `#[field]` beside the item that they are on.

use proc_macro::TokenStream;

fn field(name: &str) -> TokenStream {
    format!("#[::reduce_macros::field(97, limb = 32)] struct {name};").parse().unwrap()
}

#[proc_macro_derive(Curve)]
pub fn derive_curve(_: TokenStream) -> TokenStream {
    field("Derived")
}

#[proc_macro_attribute]
pub fn with_field(_: TokenStream, item: TokenStream) -> TokenStream {
    [item, field("Attached")].into_iter().collect()
}
