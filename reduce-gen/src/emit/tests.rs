//! The tests that `reduce-gen code --tests` puts beside an item. Their results come from plain division.

use super::conditions::cfg;
use super::field::shapes;
use super::syntax::{array_constant, limb_array, literal, magnitude, number_type};
use crate::check::Checked;
use crate::check::field::ProvedType;
use crate::check::function::ProvedFunction;
use crate::ir::{Reducer, Variant};
use crate::plan::worst;
use crate::spec::{Input, NumberType, Spec};
use crate::units::{Bits, Layout, Width, div_floor, is_negative};
use num_bigint::BigInt;
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};
use std::collections::BTreeSet;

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

/// The worst inputs of every variant's plan. For a slice, those of one step, and the largest of several lengths.
fn worst_inputs(spec: &Spec, variants: &[Variant<Reducer<Checked>>]) -> BTreeSet<BigInt> {
    let of_variant = |variant: &Variant<Reducer<Checked>>| {
        let plan = &variant.code.parts()[0].plan;
        let mut inputs = worst::inputs(plan, &plan.inputs[0].range, &spec.modulus.value);
        if let Reducer::Slice { block, .. } = variant.code {
            inputs.extend([1, 2, 3].map(|count| (variant.limb.bits() * block * count).ones()));
        }
        inputs
    };
    variants.iter().flat_map(of_variant).collect()
}

/// A test of a function, whose path is `prefix` and its name.
pub fn of_function(prefix: &TokenStream, proved: &ProvedFunction) -> TokenStream {
    let (spec, variants) = (proved.spec(), proved.code());
    let name = &spec.name;
    // With `self::`, no name in the test can hide the function.
    let path = quote!(self::#prefix #name);
    let (p, inputs) = (&spec.modulus.value, worst_inputs(spec, variants));
    let quotient = |x: &BigInt| div_floor(&(x - spec.residues().min), p);
    let residue = |x: &BigInt| x - quotient(x) * p;
    let result = |x: &BigInt| {
        let remainder = value(&residue(x), spec.residue.layout);
        let quotient = spec.quotient.map(|ty| value(&quotient(x), ty.layout));
        quotient.map_or(remainder.clone(), |quotient| quote!((#quotient, #remainder)))
    };
    let borrow = spec.argument.by_reference.then(|| quote!(&));
    let plain = |ty: NumberType| {
        let ty = number_type(ty);
        quote!(let x: #ty = ::core::hint::black_box(x); let found = #path(#borrow x);)
    };
    let (cases, call): (Vec<_>, _) = match spec.input {
        Input::Fixed { ty, .. } => (inputs.iter().map(|x| (value(x, ty.layout), result(x))).collect(), plain(ty)),
        Input::Slice(width) => {
            let case = |x| (array_constant(x, Layout::Limbs(width, width.count(Bits::of(x)))), result(x));
            let as_slice = |(array, result)| (quote!(&#array[..]), result);
            (inputs.iter().map(case).map(as_slice).collect(), quote!(let found = #path(::core::hint::black_box(x));))
        }
        Input::InPlace { word, .. } => {
            let (ty, copies) = (number_type(spec.residue), literal(COPIES as u128));
            let call = quote! {
                let (mut found, expected) = ([x; #copies], [expected; #copies]);
                #path(::core::hint::black_box::<&mut [#ty]>(&mut found));
            };
            (inputs.iter().map(|x| (value(x, Layout::Word(word)), result(x))).collect(), call)
        }
        Input::Lanes { word, count, .. } => {
            // Each value is in each lane in turn, beside the next ones.
            let lane = Bits(word.bits().0 / count as u32);
            let packed = |first: usize, map: &dyn Fn(&BigInt) -> BigInt| {
                let lanes = inputs.iter().cycle().skip(first).take(count);
                value(&lanes.fold(BigInt::ZERO, |high, low| (&high << lane) + map(low)), Layout::Word(word))
            };
            let cases = (0..inputs.len()).map(|first| (packed(first, &BigInt::clone), packed(first, &residue)));
            (cases.collect(), plain(spec.residue))
        }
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
    let p = &spec.modulus.value;
    let layout = Layout::Limbs(Width::W8, Width::W8.count(spec.bits()));
    let edges = BTreeSet::from([BigInt::ZERO, BigInt::ONE, p / 2u32, (spec.bits() - Bits::ONE).ones(), p - 1u32]);
    let bytes = |value: BigInt| array_constant(&(value % p), layout);
    let pairs = edges.iter().flat_map(|a| edges.range(a.clone()..).map(move |b| (a, b)));
    let cases = pairs.map(|(a, b)| {
        let numbers = [a.clone(), b.clone(), a + b, a + p - b, a * b].map(bytes);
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
