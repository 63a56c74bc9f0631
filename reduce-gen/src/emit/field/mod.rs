//! The code of a `#[field]` or `#[ring]` type.
//!
//! In: the user's struct, and its proved operations and constants. Out: a `kernel` of those operations for each class
//! of target, and the rest of the type, which is written once on top of it in the files of `templates/`. Everything
//! but the struct is inside an unnamed constant, so no name leaks out.

mod attributes;
mod constants;
mod formulas;
mod kernel;
mod lanes;
mod module;
mod operands;
mod operations;
mod operators;
mod prepared;
pub mod shapes;

pub use formulas::step_signature;
pub use operations::signature;
pub use prepared::inputs as prepared_inputs;

use super::assembly;
use super::conditions::cfg;
use super::syntax::ident;
use crate::check::field::ProvedType;
use crate::spec::field::{Item, TypeSpec};
use crate::target::Multiplier;
use crate::units::{Bits, Width};
use attributes::{allowed, inherited};
use proc_macro2::{Delimiter, Group, Ident, TokenStream, TokenTree};
use quote::{format_ident, quote};
use syn::Visibility;

/// The names that the methods bind. A function of the same name keeps a user's constant from turning one into a pattern.
const BINDINGS: [&str; 10] = ["a", "b", "f", "bytes", "choice", "exponent", "other", "text", "value", "values"];

/// From this length, the runtime's powers beat those on a type's own products.
const LONG: Bits = Bits(1024);

macro_rules! template {
    ($name:literal) => {
        include_str!(concat!("templates/", $name, ".rs")).parse::<TokenStream>().expect("a template is Rust")
    };
}

/// The type with the item that is to be `beside` it, in their module if there is one.
pub fn item(item: &Item, proved: &ProvedType, beside: TokenStream) -> TokenStream {
    let (spec, variants) = (proved.spec(), &proved.code().variants);
    let Item { attributes, visibility, name, module } = item;
    let is_fused = |&position: &usize| formulas::is_fused(variants.iter().map(|variant| &variant.code), position);
    let fused: Vec<_> = (0..spec.formulas.len()).filter(is_fused).collect();
    let module = module.as_ref().map(|module| module::Printer { module, spec, fused: &fused });
    let fields = variants.iter().map(|variant| {
        let (cfg, ty) = (cfg(&variant.targets), shapes::shape_type(&variant.code.representation.element));
        quote!(#cfg limbs: #ty)
    });
    let kernels = variants.iter().map(|variant| kernel::module(spec, variant, &fused));
    let constants = constants::all(proved);

    let [packed, multiplier] = ["Packed", "Multiplier"].map(|suffix| format_ident!("{}{suffix}", name));
    let filled = |template| filled(template, [name, &packed, &multiplier], matches!(visibility, Visibility::Public(_)));
    let secret = if spec.options.vartime && spec.ff { quote!(kernel::secret) } else { quote!(kernel as secret) };
    let mut inner = vec![template!("element"), template!("encoding"), powers(spec), inversion(spec)];
    let mut outer = vec![template!("methods"), operators::of_element()];
    inner.extend((spec.non_square.is_some() || spec.bits() > Width::W64.bits()).then(|| template!("squared")));
    if spec.non_square.is_some() {
        inner.push(template!("sqrt"));
        outer.push(template!("field_methods"));
    }
    if spec.ff {
        let is_short = proved.code().constants.bytes <= 32;
        inner.push(filled(if is_short { template!("short_repr") } else { template!("long_repr") }));
        outer.push(template!("ff"));
    }
    outer.extend(spec.full.then(|| template!("multiplier")));
    outer.extend(spec.serde.then(|| template!("serde")));
    outer.extend(spec.zeroize.then(|| quote!(impl ::zeroize::DefaultIsZeroes for __Type {})));
    if spec.simd {
        inner.push(template!("simd"));
        let has_passes = spec.formulas.iter().any(|formula| formula.has_slices);
        inner.extend(has_passes.then(|| {
            quote!(
                pub(super) use ::reduce_runtime::simd::{Pass, gather, pass, scatter};
            )
        }));
        outer.extend([template!("simd_methods"), operators::of_packed()]);
    }
    let outer = outer.into_iter().map(filled).chain(module.as_ref().map(module::Printer::methods));
    let bindings = BINDINGS.map(ident);
    let (inherited, allowed) = (inherited(attributes), allowed());
    let packed = spec.simd.then(|| {
        let rows = variants.iter().map(|variant| {
            let (cfg, ty) = (cfg(&variant.targets), lanes::storage(&variant.code));
            quote!(#cfg rows: #ty)
        });
        let doc = format!(
            " Sixteen [`{name}`] in the form that vectors take, so that many operations pay for one conversion."
        );
        quote! {
            #inherited
            #[doc = #doc]
            #[repr(align(64))]
            #visibility struct #packed { #(#rows),* }
        }
    });
    let multiplier = spec.full.then(|| {
        let rows = variants.iter().map(|variant| {
            let (cfg, ty) = (cfg(&variant.targets), prepared::stored_type(&variant.code));
            quote!(#cfg rows: #ty)
        });
        let doc = format!(" A [`{name}`] that has been prepared as a factor, which makes each product by it faster.");
        quote!(#inherited #[doc = #doc] #visibility struct #multiplier { #(#rows),* })
    });
    let own = quote! {
        #(#attributes)*
        #visibility struct #name { #(#fields),* }
        #packed
        #multiplier

        #inherited
        #allowed
        const _: () = {
            mod arithmetic {
                use ::core::prelude::v1::*;
                use self::#secret;
                #constants
                #(#kernels)*
                #(#inner)*
            }
            #(fn #bindings() {})*
            const _: () = _ = (#(#bindings),*);
            #(#outer)*
        };
        #beside
    };
    module.map_or(own.clone(), |module| module.module(own))
}

/// Whether the user has left the choice of multiplier to us, or has allowed the whole of it.
fn may_use_any_product(spec: &TypeSpec) -> bool {
    spec.options.multiplier.is_none_or(|multiplier| multiplier == Multiplier::Wide)
}

fn inversion(spec: &TypeSpec) -> TokenStream {
    let (portable, condition) = (template!("packed_steps"), assembly::condition());
    let steps = if spec.options.asm {
        let in_assembly = template!("packed_steps_x86");
        quote!(#[cfg(#condition)] #in_assembly #[cfg(not(#condition))] #portable)
    } else {
        portable
    };
    let (own, chosen) = match spec.options.vartime {
        _ if spec.bits() <= Width::W64.bits() && may_use_any_product(spec) => {
            (template!("word_gcd"), quote!(invert_word))
        }
        true => (template!("gcd"), quote!(invert_by_gcd)),
        false => (TokenStream::new(), quote!(invert_by_divsteps)),
    };
    let chosen = quote!(use self::#chosen as invert_modulo_odd;);
    [template!("digits"), steps, template!("divsteps"), own, chosen, template!("invert")].into_iter().collect()
}

fn powers(spec: &TypeSpec) -> TokenStream {
    let (own, chosen) = match spec.bits() {
        bits if bits <= Width::W64.bits() => return template!("word_pow"),
        bits if bits >= LONG && spec.simd && spec.modulus.value.bit(0) && may_use_any_product(spec) => {
            (template!("long_pow"), quote!(pow_in_runtime))
        }
        _ => (TokenStream::new(), quote!(pow_by_windows)),
    };
    [template!("pow"), own, quote!(pub(super) use self::#chosen as pow;)].into_iter().collect()
}

/// A template, with the `names` for every `__Type`, `__Packed` and `__Multiplier`. Unless the type `is_public`, nothing in it is.
fn filled(template: TokenStream, names: [&Ident; 3], is_public: bool) -> TokenStream {
    let (mut tokens, mut after_pub) = (Vec::new(), false);
    for token in template {
        let is_bracket = matches!(&token, TokenTree::Group(group) if group.delimiter() == Delimiter::Parenthesis);
        if std::mem::take(&mut after_pub) && !is_bracket {
            tokens.extend(quote!((crate)));
        }
        tokens.push(match token {
            TokenTree::Ident(word) => match &word.to_string()[..] {
                "__Type" => names[0].clone().into(),
                "__Packed" => names[1].clone().into(),
                "__Multiplier" => names[2].clone().into(),
                text => {
                    after_pub = text == "pub" && !is_public;
                    word.into()
                }
            },
            TokenTree::Group(group) => Group::new(group.delimiter(), filled(group.stream(), names, is_public)).into(),
            other => other,
        });
    }
    tokens.into_iter().collect()
}
