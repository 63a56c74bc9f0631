//! Refuses what a header cannot have.

use crate::spec::field::Item;
use crate::spec::formula::Origin;
use crate::spec::module::{Braces, Member};
use crate::spec::{Error, Function, Input, Result, Spec};
use crate::tokens::{has_word, is_punct, mentions};
use crate::units::Width;
use proc_macro2::{TokenStream, TokenTree};
use quote::ToTokens;
use syn::{Attribute, ImplItem};

/// Why C has no use for an option.
fn reason(option: &str, has_formulas: bool) -> Option<&'static str> {
    Some(match option {
        "simd" | "runtime" => "calls the Rust crate `reduce-runtime`",
        "ff" | "generator" | "repr" | "repr_type" | "ff_bits" | "serde" | "zeroize" | "num_traits" | "rand" => {
            "is for the traits of a Rust crate"
        }
        "rust" => "names a Rust compiler",
        "montgomery" => "adds Rust functions for `const` code",
        "full" if !has_formulas => "adds Rust methods and traits",
        _ => return None,
    })
}

/// Looks at the `arguments` of a macro that stands on `item`.
pub fn options(arguments: &TokenStream, item: &TokenStream) -> Result<()> {
    for option in Vec::from_iter(arguments.clone()).split(|token| is_punct(token, &[','])) {
        if let [TokenTree::Ident(name), value @ ..] = option
            && let Some(reason) = reason(&name.to_string(), mentions(item, "formula"))
            && !has_word(value, &["false"])
        {
            return Err(Error::new(name.span(), format!("`{name}` {reason}, so a C header cannot have it; remove it")));
        }
    }
    Ok(())
}

/// Any other attribute says nothing about what an item computes.
pub fn attributes(all: &[Attribute]) -> Result<()> {
    let is_conditional = |attribute: &&Attribute| {
        attribute.path().is_ident("cfg") || attribute.path().is_ident("cfg_attr") && has_inner_cfg(attribute)
    };
    all.iter().find(is_conditional).map_or(Ok(()), |attribute| {
        Err(Error::new_spanned(attribute, "a C header cannot tell whether this `cfg` holds; remove it"))
    })
}

fn has_inner_cfg(attribute: &Attribute) -> bool {
    mentions(&attribute.meta.to_token_stream(), "cfg")
}

pub fn function(item: &Function, spec: &Spec) -> Result<()> {
    attributes(&item.attributes)?;
    let input = match spec.input {
        Input::Fixed { ty, .. } => ty.layout.width(),
        Input::Slice(word) | Input::InPlace { word, .. } | Input::Lanes { word, .. } => word,
    };
    if ![Some(spec.residue), spec.quotient]
        .iter()
        .flatten()
        .map(|ty| ty.layout.width())
        .chain([input])
        .any(|width| width == Width::W128)
    {
        return Ok(());
    }
    let is_long = |token: &TokenTree| ["u128", "i128"].iter().any(|name| mentions(&token.to_token_stream(), name));
    let mut blamed = item.head.clone().into_iter().find(is_long);
    while let Some(TokenTree::Group(group)) = &blamed {
        blamed = group.stream().into_iter().find(is_long);
    }
    let span = blamed.map_or(spec.name.span(), |token| token.span());
    Err(Error::new(span, "C99 has no integer of 128 bits; use an array, such as `[u64; 2]`"))
}

pub fn ty(item: &Item) -> Result<()> {
    attributes(&item.attributes)?;
    let Some(module) = &item.module else { return Ok(()) };
    if let Some(extension) = module.marked.first() {
        let message = "a C header has no extensions; write a struct, with a formula for each operation";
        return Err(Error::new(extension.polynomial.span(), message));
    }
    if let Some(transform) = module.transforms.first() {
        return Err(Error::new_spanned(
            transform.mark.path(),
            "a C header has no transforms; write the butterfly as a formula",
        ));
    }
    for function in module.functions.iter().filter(|function| matches!(function.origin, Origin::Written { .. })) {
        attributes(&function.attributes)?;
    }
    members(&module.whole)
}

/// A module may hold what its formulas read while they are generated.
fn members(Braces { head, members: all, .. }: &Braces) -> Result<()> {
    let outer =
        |input: syn::parse::ParseStream| Ok((input.call(Attribute::parse_outer)?, input.parse::<TokenStream>()?).0);
    attributes(&syn::parse::Parser::parse2(outer, head.clone())?)?;
    let is_impl = has_word(&Vec::from_iter(head.clone()), &["impl"]);
    all.iter().try_for_each(|member| match member {
        Member::Impl(block) => members(block),
        Member::Other(tokens) if is_impl => syn::parse2(tokens.clone()).ok().map_or(Ok(()), |item| in_impl(&item)),
        Member::Other(tokens) => syn::parse2::<syn::File>(tokens.clone())?.items.iter().try_for_each(in_module),
        Member::Struct | Member::Formula(_) | Member::Transform(_) => Ok(()),
    })
}

fn in_module(item: &syn::Item) -> Result<()> {
    match item {
        syn::Item::Fn(function) => plain_function(&function.sig),
        syn::Item::Impl(block) => block.items.iter().try_for_each(in_impl),
        syn::Item::Struct(_) | syn::Item::Const(_) | syn::Item::Type(_) | syn::Item::Trait(_) => Ok(()),
        _ => leftover(item),
    }
}

fn in_impl(item: &ImplItem) -> Result<()> {
    if let ImplItem::Fn(function) = item { plain_function(&function.sig) } else { Ok(()) }
}

fn plain_function(signature: &syn::Signature) -> Result<()> {
    match signature.constness {
        Some(_) => Ok(()),
        None => Err(Error::new(
            signature.ident.span(),
            "only a formula is translated to C; mark this `#[formula]`, or remove it",
        )),
    }
}

/// Looks at what is left of a file without our own items.
pub fn leftover(item: &syn::Item) -> Result<()> {
    match item {
        syn::Item::Use(_) => Ok(()),
        syn::Item::Mod(syn::ItemMod { attrs, content: Some((_, items)), .. }) => {
            attributes(attrs).and_then(|()| items.iter().try_for_each(leftover))
        }
        _ => Err(Error::new_spanned(
            item,
            "this is plain Rust, which is not translated to C; keep only items with `#[reduce]`, `#[field]` or their like",
        )),
    }
}
