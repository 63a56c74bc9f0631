//! The constants that the templates are written in.

use crate::emit::syntax::{array_constant, count, hex, ident, index};
use crate::plan::field::{Derived, words};
use crate::spec::field::TypeSpec;
use crate::units::Width;
use proc_macro2::TokenStream;
use quote::quote;

pub fn all(spec: &TypeSpec) -> TokenStream {
    let bits = spec.bits();
    let layout = words(bits);
    let derived = Derived::new(spec);
    let numbers = derived.numbers.iter().map(|(name, meaning, value)| {
        let (name, doc, value) = (ident(name), format!(" {meaning}"), array_constant(value, layout));
        quote!(#[doc = #doc] pub(super) const #name: [u64; WORDS] = #value;)
    });
    let (bytes, words) = (index(Width::W8.count(bits)), index(layout.count()));
    let chunk = index(Width::W8.count(derived.chunk));
    let [bits, twos, odd_bits, two_adicity] = [bits, derived.twos, derived.odd_bits, derived.two_adicity].map(count);
    let (is_field, vartime, odd_inverse) =
        (spec.non_square.is_some(), spec.options.vartime, hex(derived.odd_inverse.into()));
    let modulus = spec
        .ff
        .then(|| format!("{:#x}", spec.modulus.value))
        .map(|text| quote!(pub(super) const MODULUS_HEX: &str = #text;));
    quote! {
        pub(super) const BITS: u32 = #bits;
        pub(super) const BYTES: usize = #bytes;
        const WORDS: usize = #words;
        const CHUNK: usize = #chunk;
        const IS_FIELD: bool = #is_field;
        const VARTIME: bool = #vartime;
        /// `p` is `2^TWOS` times `ODD`, which has `ODD_BITS` bits.
        const TWOS: u32 = #twos;
        const ODD_BITS: u32 = #odd_bits;
        /// The inverse of `ODD` modulo `2^64`.
        const ODD_INVERSE: u64 = #odd_inverse;
        /// `p - 1` is `2^TWO_ADICITY` times an odd `q`.
        pub(super) const TWO_ADICITY: u32 = #two_adicity;
        #modulus
        #(#numbers)*
    }
}
