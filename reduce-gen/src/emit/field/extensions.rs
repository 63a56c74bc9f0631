//! The methods and operators of an extension. All that multiplies is one of its formulas, or a call on a level below.

use super::blanks::Blanks;
use super::operators::{Side, binary, folds};
use super::{attributes, entries, slices, templates};
use crate::emit::syntax::{ident, index};
use crate::spec::field::TypeSpec;
use crate::spec::formula::{Builtin, Extension, Origin, Parameter, Signature};
use crate::spec::module::Module;
use crate::units::Bits;
use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};

/// An element of up to this size has its sums inlined, and one of up to the next its products too.
const SHORT_SUM: Bits = Bits(1024);
const SHORT_PRODUCT: Bits = Bits(256);

pub struct Printer<'a> {
    pub module: &'a Module,
    pub spec: &'a TypeSpec,
    pub position: usize,
}

impl Printer<'_> {
    fn extension(&self) -> &Extension {
        &self.module.extensions[self.position]
    }

    /// Its formulas, each with its position among all those of the module.
    fn builtins(&self) -> impl Iterator<Item = (usize, Builtin, &Signature)> {
        self.module.functions.iter().enumerate().filter_map(|(position, function)| match function.origin {
            Origin::Extension(own, builtin) if own == self.position => {
                Some((position, builtin, function.signature.as_ref()?))
            }
            _ => None,
        })
    }

    /// All its impls, in an unnamed constant.
    pub fn impls(&self) -> TokenStream {
        let (Extension { name, mark, level, lower, .. }, element) = (self.extension(), &self.module.items.element);
        let (marked, builtins) =
            (&self.module.marked[*mark], Vec::from_iter(self.builtins().map(|(_, builtin, _)| builtin)));
        let maps = builtins.iter().filter(|builtin| matches!(builtin, Builtin::Frobenius(_))).map(|map| map.method());
        let (below, degree) = (lower[0].spelling(element), index(level.degree).into_token_stream());
        let words = [
            ("__Extension", quote!(#name)),
            ("__Below", below),
            ("__DEGREE", degree),
            ("__MAPS", quote!(&[#(Self::#maps),*])),
        ];
        let blanks =
            Blanks::new(words.into(), &marked.visibility, templates::random(self.spec, templates::sample_coefficients));
        let (public, formulas) = (
            blanks.filled(templates::of_extension(self.spec, &builtins)),
            self.builtins().map(|own| self.formula(own)),
        );
        let (inherited, operators) = (attributes::inherited(&marked.attributes), self.operators());
        quote!(#inherited const _: () = { #public #operators impl #name { #(#formulas)* } };)
    }

    fn bits(&self) -> Bits {
        self.spec.bits() * self.extension().level.dimension()
    }

    /// The private method for a formula, which has no body of its own, and any form of it for slices.
    fn formula(&self, (position, builtin, signature): (usize, Builtin, &Signature)) -> TokenStream {
        let (Signature { name, parameters, returned, .. }, element) = (signature, &self.module.items.element);
        let names = Vec::from_iter(parameters.iter().map(|parameter| &parameter.name));
        let body = match self.spec.formulas.functions.get(position) {
            Some(formula) => {
                let (call, sorts) =
                    (entries::call(element, formula), self.spec.formulas.parts[formula.entry.part.0].gives());
                let results = entries::assembled(&returned.layout(&mut 0), &sorts, element, self.spec.bits());
                quote!(let __results = #call; #results)
            }
            // This stands in for a module that is at fault.
            None => quote!(let _ = (#(#names,)*); ::core::unreachable!()),
        };
        let is_short = self.bits() <= SHORT_PRODUCT && matches!(builtin, Builtin::Mul | Builtin::Square);
        let inline = match self.bits() {
            _ if is_short => quote!(#[cfg_attr(not(debug_assertions), inline(always))]),
            bits if bits <= SHORT_SUM => quote!(#[inline]),
            _ => quote!(#[inline(never)]),
        };
        let (types, returned) =
            (parameters.iter().map(|Parameter { ty, .. }| ty.spelling(element)), returned.spelling(element));
        let slices = slices::Printer::new(self.module, self.spec, position)
            .map(|slices| slices.function(&self.module.functions[position]));
        quote!(#inline fn #name(#(#names: #types),*) -> #returned { #body } #slices)
    }

    fn operators(&self) -> TokenStream {
        let (Extension { name, level, lower, .. }, element) = (self.extension(), &self.module.items.element);
        let (ty, mut tokens, all) = (quote!(#name), TokenStream::new(), Vec::from_iter((0..level.degree).map(index)));
        let inline = if self.bits() <= SHORT_SUM { quote!(#[inline(always)]) } else { quote!(#[inline]) };
        let mut operator = |operator: &str, right: &TokenStream, method: Ident| {
            let reference = |Side { place, is_copy }: &Side| if *is_copy { quote!(&#place) } else { quote!(#place) };
            let result = |left: &Side, right: &Side| {
                let [left, right] = [left, right].map(reference);
                quote!(#name::#method(#left, #right))
            };
            tokens.extend(binary([&ty, right], operator, result, |right| {
                let right = reference(right);
                quote!(*self = #name::#method(self, #right);)
            }));
        };
        let mut methods = quote! {
            #inline fn __add(a: &Self, b: &Self) -> Self { Self([#(&a.0[#all] + &b.0[#all]),*]) }
            #inline fn __sub(a: &Self, b: &Self) -> Self { Self([#(&a.0[#all] - &b.0[#all]),*]) }
        };
        ["Add", "Sub", "Mul"]
            .into_iter()
            .for_each(|own| operator(own, &ty, ident(&format!("__{}", own.to_lowercase()))));
        let mut conversions = TokenStream::new();
        for (nth, lower) in lower.iter().map(|lower| lower.spelling(element)).enumerate() {
            let method = ident(&format!("__by_lower{nth}"));
            methods.extend(quote!(#[inline] fn #method(a: &Self, b: &#lower) -> Self { Self([#(&a.0[#all] * b),*]) }));
            operator("Mul", &lower, method);
            conversions.extend(quote! {
                impl ::core::convert::From<#lower> for #name {
                    #[inline]
                    fn from(value: #lower) -> Self {
                        let mut other = Self::ZERO;
                        other.0[0] = ::core::convert::From::from(value);
                        other
                    }
                }
            });
        }
        let folds = folds(&ty);
        quote! {
            impl #name { #methods }
            impl ops::Neg for &#name {
                type Output = #name;

                #inline
                fn neg(self) -> #name { #name([#(-&self.0[#all]),*]) }
            }
            #tokens #conversions #folds
        }
    }
}
