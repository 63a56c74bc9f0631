//! The code of a `#[field]` or `#[ring]` type.
//!
//! A proved `kernel` for each class of target has the basic operations. The rest is written once,
//! on top of it, in the files of `templates/`. Everything but the struct is inside an unnamed
//! constant, so no name leaks out.

mod constants;
mod kernel;
mod operators;

pub use kernel::signature;

use super::syntax::ident;
use super::{Variant, cfg};
use crate::check::Proved;
use crate::plan::field::Arithmetic;
use crate::program::Program;
use crate::spec::field::{Item, TypeSpec};
use proc_macro2::{Group, Ident, TokenStream, TokenTree};
use quote::{format_ident, quote};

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
    let mut outer = vec![template!("methods"), operators::of_element()];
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
    if spec.simd {
        inner.push(template!("simd"));
        outer.extend([template!("simd_methods"), operators::of_packed()]);
    }
    let packed = format_ident!("{}Packed", name);
    let outer = outer.into_iter().map(|tokens| named(tokens, [name, &packed]));
    let bindings = BINDINGS.map(ident);
    let conditions: Vec<_> = attributes.iter().filter(|attribute| attribute.path().is_ident("cfg")).collect();
    let packed = spec.simd.then(|| {
        let rows = variants.iter().map(|variant| {
            let (cfg, (limb, count)) = (cfg(&variant.targets), kernel::limbs(&variant.code.representation.element));
            quote!(#cfg rows: [[#limb; ::reduce_runtime::simd::PACKED]; #count])
        });
        let doc = format!(
            " Sixteen [`{name}`] in the form that vectors take, so that many operations pay for one conversion."
        );
        quote! {
            #(#conditions)*
            #[doc = #doc]
            #[repr(align(64))]
            #[allow(dead_code)]
            #visibility struct #packed { #(#rows),* }
        }
    });
    quote! {
        #(#attributes)*
        #visibility struct #name { #(#fields),* }
        #packed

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

/// `tokens`, with the `names` for every `__Type` and `__Packed`.
fn named(tokens: TokenStream, names: [&Ident; 2]) -> TokenStream {
    let replace = |token| match token {
        TokenTree::Ident(word) if word == "__Type" => names[0].clone().into(),
        TokenTree::Ident(word) if word == "__Packed" => names[1].clone().into(),
        TokenTree::Group(group) => Group::new(group.delimiter(), named(group.stream(), names)).into(),
        other => other,
    };
    tokens.into_iter().map(replace).collect()
}
