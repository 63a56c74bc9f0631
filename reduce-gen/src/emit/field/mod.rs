//! The code of a `#[field]` or `#[ring]` type.
//!
//! A proved `kernel` for each class of target has the basic operations. The rest is written once,
//! on top of it, in the files of `templates/`. Everything but the struct is inside an unnamed
//! constant, so no name leaks out.

mod constants;
mod kernel;

use super::syntax::ident;
use super::{Variant, cfg};
use crate::check::Proved;
use crate::plan::field::Arithmetic;
use crate::program::Program;
use crate::spec::field::{Item, TypeSpec};
use proc_macro2::{Group, Ident, TokenStream, TokenTree};
use quote::quote;

pub type TypeVariant = Variant<Proved<Arithmetic<Program>>>;

/// The names that the methods bind. A function of the same name keeps a user's constant from turning one into a pattern.
const BINDINGS: [&str; 10] = ["a", "b", "f", "bytes", "choice", "exponent", "other", "text", "value", "values"];

macro_rules! template {
    ($name:literal) => {
        include_str!(concat!("templates/", $name, ".rs")).parse::<TokenStream>().expect("a template is Rust")
    };
}

pub fn item(item: &Item, spec: &TypeSpec, variants: &[TypeVariant]) -> TokenStream {
    let Item { attributes, visibility, name } = item;
    let fields = variants.iter().map(|variant| {
        let (cfg, ty) = (cfg(&variant.targets), kernel::shape_type(&variant.code.representation.element));
        quote!(#cfg limbs: #ty)
    });
    let kernels = variants.iter().map(|variant| kernel::module(spec, variant));
    let constants = constants::all(spec);

    let mut inner = vec![template!("element"), template!("encoding"), template!("invert")];
    let mut outer = vec![template!("methods"), operators()];
    if spec.non_square.is_some() {
        inner.push(template!("sqrt"));
        outer.push(template!("field_methods"));
    }
    if spec.ff {
        let is_short = spec.bits().0 <= 256;
        inner.push(if is_short {
            quote!(
                pub type Repr = [u8; BYTES];
            )
        } else {
            template!("long_repr")
        });
        outer.push(template!("ff"));
    }
    outer.extend(spec.serde.then(|| template!("serde")));
    outer.extend(spec.zeroize.then(|| quote!(impl ::zeroize::DefaultIsZeroes for __Type {})));
    let outer = outer.into_iter().map(|tokens| named(tokens, name));
    let bindings = BINDINGS.map(ident);
    let conditions = attributes.iter().filter(|attribute| attribute.path().is_ident("cfg"));
    quote! {
        #(#attributes)*
        #visibility struct #name { #(#fields),* }

        #(#conditions)*
        #[allow(dead_code, deprecated, unreachable_pub, unused_imports, unused_qualifications)]
        #[allow(clippy::all, clippy::pedantic, clippy::nursery, clippy::restriction)]
        const _: () = {
            mod arithmetic {
                #constants
                #(#kernels)*
                #(#inner)*
            }
            #(fn #bindings() {})*
            #(#outer)*
        };
    }
}

/// `tokens`, with the type's `name` for every `__Type`.
fn named(tokens: TokenStream, name: &Ident) -> TokenStream {
    let replace = |token| match token {
        TokenTree::Ident(word) if word == "__Type" => name.clone().into(),
        TokenTree::Group(group) => Group::new(group.delimiter(), named(group.stream(), name)).into(),
        other => other,
    };
    tokens.into_iter().map(replace).collect()
}

/// `+`, `-` and `*` by value, by reference and assigning, and `Sum` and `Product`.
fn operators() -> TokenStream {
    let operands = [quote!(__Type), quote!(&__Type)];
    let mut tokens = TokenStream::new();
    for right in &operands {
        for name in ["Add", "Sub", "Mul"] {
            let (operator, method) = (ident(name), ident(&name.to_lowercase()));
            let (assigning, assign) = (ident(&format!("{name}Assign")), ident(&format!("{method}_assign")));
            tokens.extend(quote! {
                #(impl ops::#operator<#right> for #operands {
                    type Output = __Type;

                    #[inline(always)]
                    fn #method(self, other: #right) -> __Type {
                        __Type { limbs: arithmetic::#method(&self.limbs, &other.limbs) }
                    }
                })*
                impl ops::#assigning<#right> for __Type {
                    #[inline(always)]
                    fn #assign(&mut self, other: #right) {
                        self.limbs = arithmetic::#method(&self.limbs, &other.limbs);
                    }
                }
            });
        }
    }
    for (lifetime, element) in [(None, quote!(__Type)), (Some(quote!(<'a>)), quote!(&'a __Type))] {
        for (name, empty, operator) in [("Sum", "ZERO", quote!(+)), ("Product", "ONE", quote!(*))] {
            let (fold, method, empty) = (ident(name), ident(&name.to_lowercase()), ident(empty));
            tokens.extend(quote! {
                impl #lifetime iter::#fold<#element> for __Type {
                    fn #method<I: iter::Iterator<Item = #element>>(values: I) -> Self {
                        values.fold(Self::#empty, |a, b| a #operator b)
                    }
                }
            });
        }
    }
    tokens
}
