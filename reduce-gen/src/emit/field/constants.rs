//! The constants that the templates are written in.

use crate::check::field::ProvedType;
use crate::emit::syntax::{array_constant, count, hex, ident, index, value_type};
use crate::ir::{Constants, FieldConstants, GeneratorConstants};
use crate::units::{Bits, Layout, Width};
use num_bigint::BigInt;
use proc_macro2::TokenStream;
use quote::quote;

pub fn all(proved: &ProvedType) -> TokenStream {
    let (spec, constants) = (proved.spec(), &proved.code().constants);
    let Constants {
        max,
        bits,
        bytes,
        words,
        twos,
        odd,
        odd_bits,
        odd_inverse,
        divsteps,
        chunk,
        chunk_place_value,
        half,
        montgomery: _,
        field,
    } = constants;
    let number = |name: &str, meaning: &str, value: &BigInt| {
        let (name, doc, value) = (ident(name), format!(" {meaning}"), array_constant(value, *words));
        quote!(#[doc = #doc] pub(super) const #name: [u64; WORDS] = #value;)
    };
    let mut numbers = vec![
        number("MAX", "`p - 1`.", max),
        number("ODD", "The odd part of `p`.", odd),
        number("CHUNK_PLACE_VALUE", "`2^(8·CHUNK)` modulo `p`.", chunk_place_value),
    ];
    numbers.extend(half.iter().map(|half| number("TWO_INV", "The inverse of 2.", half)));
    let p = &spec.modulus.value;
    if spec.needs().modulus_text {
        let text = format!("{p:#x}");
        numbers.push(quote!(pub(super) const MODULUS_HEX: &str = #text;));
    }
    if spec.needs().modulus_words {
        let layout = Layout::Limbs(Width::W64, Width::W64.count(Bits::of(p)));
        let (ty, value) = (value_type(layout), array_constant(p, layout));
        numbers.push(quote!(pub(super) const MODULUS: #ty = #value;));
    }
    if let Some(FieldConstants { two_adicity, root_of_unity, ff }) = field {
        numbers.push(number(
            "ROOT_OF_UNITY",
            "An element whose order is the largest power of two in `p - 1`.",
            root_of_unity,
        ));
        if let Some(GeneratorConstants { generator, root_of_unity_inverse, delta, zeta }) = ff {
            let two_adicity = count(*two_adicity);
            numbers.push(quote!(pub(super) const TWO_ADICITY: u32 = #two_adicity;));
            numbers.extend(zeta.iter().map(|zeta| number("ZETA", "An element of order 3.", zeta)));
            numbers.extend([
                number("GENERATOR", "The user's generator of the multiplicative group.", generator),
                number("ROOT_OF_UNITY_INV", "The inverse of `ROOT_OF_UNITY`.", root_of_unity_inverse),
                number("DELTA", "The generator to the power `2^TWO_ADICITY`.", delta),
            ]);
        }
    }
    let [bytes, words, chunk] = [*bytes, words.count(), *chunk].map(index);
    let [bits, twos, odd_bits, steps] = [*bits, *twos, *odd_bits, Bits(*divsteps)].map(count);
    let (is_field, vartime, odd_inverse) = (field.is_some(), spec.options.vartime, hex((*odd_inverse).into()));
    let compares_in_secret = spec.needs().compares_in_secret;
    quote! {
        pub(super) const BITS: u32 = #bits;
        pub(super) const BYTES: usize = #bytes;
        pub(super) const WORDS: usize = #words;
        const CHUNK: usize = #chunk;
        const IS_FIELD: bool = #is_field;
        const VARTIME: bool = #vartime;
        /// Whether comparing, selecting and negating take a constant time. With `subtle`'s traits, they always do.
        const COMPARES_IN_SECRET: bool = #compares_in_secret;
        /// `p` is `2^TWOS` times `ODD`, which has `ODD_BITS` bits.
        const TWOS: u32 = #twos;
        const ODD_BITS: u32 = #odd_bits;
        /// The inverse of `ODD` modulo `2^64`.
        const ODD_INVERSE: u64 = #odd_inverse;
        /// This many divsteps, with delta starting at a half, are enough for any inverse modulo `ODD`.
        const STEPS: u32 = #steps;
        #(#numbers)*
    }
}
