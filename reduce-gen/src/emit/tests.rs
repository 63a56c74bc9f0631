//! The tests that `reduce-gen code --tests` puts beside an item.

use super::cases::{self, Case};
use super::conditions::cfg;
use super::field::shapes;
use super::syntax::{array_constant, limb_array, literal, magnitude, number_type};
use crate::check::field::ProvedType;
use crate::check::function::ProvedFunction;
use crate::spec::{Input, NumberType};
use crate::units::{Bits, Layout, Width, is_negative};
use num_bigint::BigInt;
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

/// Enough copies of an element to fill the widest vector, and leave a tail.
const COPIES: usize = 67;

fn value(value: &BigInt, layout: Layout) -> TokenStream {
    if !layout.is_word() {
        return array_constant(value, layout);
    }
    let (sign, digits) = (is_negative(value).then(|| quote!(-)), literal(magnitude(value)));
    quote!(#sign #digits)
}

/// The name of the test of `item`.
pub fn name(item: &Ident) -> Ident {
    format_ident!("{}_at_worst_cases", item)
}

fn test(item: &Ident, purpose: &str, body: TokenStream) -> TokenStream {
    let name = name(item);
    quote! {
        #[doc = #purpose]
        #[cfg(test)]
        #[test]
        #[allow(non_snake_case, clippy::all, clippy::pedantic, clippy::nursery, clippy::restriction)]
        fn #name() { #body }
    }
}

/// A test of a function, whose path is `prefix` and its name.
pub fn of_function(prefix: &TokenStream, proved: &ProvedFunction) -> TokenStream {
    let (spec, all) = (proved.spec(), cases::of_function(proved));
    let name = &spec.name;
    // With `self::`, no name in the test can hide the function.
    let path = quote!(self::#prefix #name);
    let result = |case: &Case| {
        let remainder = value(&case.residue, spec.residue.layout);
        let quotient = spec.quotient.map(|ty| value(&case.quotient, ty.layout));
        quotient.map_or(remainder.clone(), |quotient| quote!((#quotient, #remainder)))
    };
    let each = |layout| all.iter().map(|case| (value(&case.input, layout), result(case))).collect();
    let borrow = spec.argument.by_reference.then(|| quote!(&));
    let plain = |ty: NumberType| {
        let ty = number_type(ty);
        quote!(let x: #ty = ::core::hint::black_box(x); let found = #path(#borrow x);)
    };
    let (cases, call): (Vec<_>, _) = match spec.input {
        Input::Fixed { ty, .. } => (each(ty.layout), plain(ty)),
        Input::Slice(width) => {
            let as_slice = |case: &Case| {
                let array = array_constant(&case.input, Layout::Limbs(width, width.count(Bits::of(&case.input))));
                (quote!(&#array[..]), result(case))
            };
            (all.iter().map(as_slice).collect(), quote!(let found = #path(::core::hint::black_box(x));))
        }
        Input::InPlace { word, .. } => {
            let (ty, copies) = (number_type(spec.residue), literal(COPIES as u128));
            let call = quote! {
                let (mut found, expected) = ([x; #copies], [expected; #copies]);
                #path(::core::hint::black_box::<&mut [#ty]>(&mut found));
            };
            (each(Layout::Word(word)), call)
        }
        Input::Lanes { word, .. } => (each(Layout::Word(word)), plain(spec.residue)),
    };
    let cases = cases.into_iter().map(|(x, expected)| quote!((#x, #expected)));
    let body = quote! {
        for (x, expected) in [#(#cases),*] {
            #call
            ::core::assert_eq!(found, expected, "for {:?}", x);
        }
    };
    let owner: String = prefix.to_string().chars().filter(|&c| c.is_alphanumeric() || c == '_').collect();
    let name = if owner.is_empty() { name.clone() } else { format_ident!("{}_{}", owner, name) };
    test(&name, " Inputs that drive each stage toward the ends of its proved range.", body)
}

/// A test of the type `name`.
pub fn of_type(name: &Ident, proved: &ProvedType) -> TokenStream {
    let spec = proved.spec();
    let largest = proved.code().variants.iter().map(|variant| {
        let (cfg, limbs) = (cfg(&variant.targets), limb_array(&shapes::largest(&variant.code.representation.element)));
        quote!(#cfg limbs: #limbs)
    });
    let layout = Layout::Limbs(Width::W8, Width::W8.count(spec.bits()));
    let cases = cases::of_type(spec).into_iter().map(|case| {
        let numbers = case.map(|value| array_constant(&value, layout));
        quote!([#(#numbers),*])
    });
    let body = quote! {
        let read = |bytes| #name::from_le_bytes(&::core::hint::black_box(bytes)).unwrap();
        let results = |a: #name, b: #name| [a + b, a - b, a * b].map(|result| result.to_le_bytes());
        for [a, b, sum, difference, product] in [#(#cases),*] {
            ::core::assert_eq!(results(read(a), read(b)), [sum, difference, product]);
        }
        let largest = ::core::hint::black_box(#name { #(#largest),* });
        let reduced = read(largest.to_le_bytes());
        for (a, b) in [(largest, largest), (largest, reduced), (reduced, largest)] {
            ::core::assert_eq!(results(a, b), results(reduced, reduced));
        }
        ::core::assert_eq!(largest.square(), reduced * reduced);
    };
    test(name, " Operands at the edges, and with every limb at its proved bound.", body)
}
