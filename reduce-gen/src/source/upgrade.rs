//! Generates the items of a generated file again, each from the request that it records, and keeps every other byte.

use super::decode::{Reader, decode};
use super::{Error, format, items};
use crate::depth;
use crate::emit::request::FORMAT;
use crate::emit::tests;
use crate::pipeline::{self, Built, Invocation, Macro};
use crate::spec::field::TypeMacro;
use crate::target::Possible;
use crate::tokens::{mentions, unraw};
use crate::verify::Strays;
use crate::verify::find::{self, Code, Found, FoundType};
use crate::verify::original::{Function, Sibling};
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use std::ops::Range;
use syn::spanned::Spanned;
use syn::{File, Item, Result};

/// The first format that records requests.
const OLDEST_FORMAT: u32 = 2;

/// The new text, which has been verified, and how many items it has.
pub fn upgrade(file: &[u8]) -> std::result::Result<(String, usize), Error> {
    super::require_short(file)?;
    decode(file, Reader::Compiler)?;
    let whole =
        str::from_utf8(file).map_err(|_| Error::new("the compiler reads only UTF-8; save the file as that".into()))?;
    let text = whole.trim_start_matches('\u{feff}');
    let (mut edits, mut count) = (Vec::new(), 0);
    let found = parsed(text).and_then(|file| {
        find::each(&file, OLDEST_FORMAT..=FORMAT, Strays::Refuse, &mut |found| {
            count += 1;
            replacements(text, &found).map(|replacements| edits.extend(replacements))
        })
    });
    found.map_err(|error| Error::in_source(&error, text))?;

    let newline = if text.split_once('\n').is_some_and(|(first, _)| first.ends_with('\r')) { "\r\n" } else { "\n" };
    let (mut upgraded, mut done) = (String::from(&whole[..whole.len() - text.len()]), 0);
    edits.sort_by_key(|(range, _): &(Range<usize>, String)| range.start);
    for (range, new) in edits {
        let between =
            text.get(done..range.start).ok_or_else(|| Error::new("two of its generated items overlap".into()))?;
        upgraded.extend([between, &new.replace('\n', newline)]);
        done = range.end;
    }
    upgraded += &text[done..];
    let refusal =
        |error| Error::new(format!("it was left as it is, because the upgraded text could not be verified\n{error}"));
    super::verify(upgraded.as_bytes()).map_err(refusal)?;
    Ok((upgraded, count))
}

fn parsed(text: &str) -> Result<File> {
    syn::parse2(items::tokens(text, depth::GENERATED)?)
}

/// Each generated part of the item in `text`, with what is to take its place.
fn replacements(text: &str, found: &Found) -> Result<Vec<(Range<usize>, String)>> {
    require_only_generated(text, found)?;
    let (old, test) = (parts(found), test_of(found));
    let before = &text[..old.iter().map(|range| range.start).min().unwrap_or(0)];
    let line = &before[before.rfind('\n').map_or(0, |end| end + 1)..];
    let indent: usize = line
        .chars()
        .map_while(|c| [(' ', 1), ('\t', 4)].iter().find(|(blank, _)| *blank == c).map(|(_, width)| *width))
        .sum();

    let (kind, item) = match &found.code {
        Code::Function(signature, _) => (Macro::Reduce, quote!(#signature;)),
        Code::Type(ty) => (if ty.kind == TypeMacro::Field { Macro::Field } else { Macro::Ring }, ty.source()),
    };
    let invocation = Invocation { kind, arguments: found.arguments.clone(), item, call: found.mark.span() };
    let invalid = |error| syn::Error::new(found.mark.span(), format!("this request is not valid: {error}"));
    let built = pipeline::build(invocation, &Possible::any()).map_err(|refusal| invalid(refusal.error))?;
    // A type's test has the limbs of its largest element.
    let (beside, is_module) = match &built {
        Built::Type(item, proved) => (test.map(|_| tests::of_type(&item.name, proved)), item.module.is_some()),
        Built::Function(..) => (None, false),
    };
    // In as many modules as it is deep, it is laid out as the whole file would be.
    let nested = (usize::from(is_module)..(indent / 4).min(16))
        .fold(built.code(beside.unwrap_or_default()), |inner: TokenStream, _| quote!(mod outer { #inner }));
    let new_text = format::formatted(&syn::parse2(nested)?);

    let mut new = Vec::new();
    find::each(&parsed(&new_text)?, FORMAT..=FORMAT, Strays::Ignore, &mut |candidate| {
        // Other generated items may have been passed through with a module of formulas.
        if new.is_empty() && (!is_module || matches!(&candidate.code, Code::Type(ty) if ty.has_formulas)) {
            new = parts(&candidate);
        }
        Ok(())
    })?;
    match old.len() == new.len() {
        true => Ok(old.into_iter().zip(new).map(|(old, new)| (old, new_text[new].into())).collect()),
        false => {
            Err(syn::Error::new(found.mark.span(), "a part of this item is missing; generate it again from its source"))
        }
    }
}

/// That nothing of the user's stands among the items that are replaced together.
fn require_only_generated(text: &str, found: &Found) -> Result<()> {
    let Code::Type(ty) = &found.code else { return Ok(()) };
    // Each item comes with whether it is one that was generated.
    let require = |items: Vec<(&dyn ToTokens, bool)>| {
        items.windows(2).try_for_each(|pair| {
            let ((before, _), (item, is_ours)) = (pair[0], pair[1]);
            let gap = text.get(before.span().byte_range().end..item.span().byte_range().start);
            let is_adjacent = gap.and_then(|gap| gap.parse::<TokenStream>().ok()).is_some_and(|gap| gap.is_empty());
            let message =
                "this, or what stands before it, is among the generated items and would be lost; move it after them";
            if is_adjacent && is_ours { Ok(()) } else { Err(syn::Error::new_spanned(item, message)) }
        })
    };
    let name = unraw(&ty.declaration.ident);
    let is_ours = |item: &Item| match item {
        Item::Struct(other) => matches!(unraw(&other.ident).strip_prefix(&name), Some("Packed" | "Multiplier")),
        Item::Const(constant) => {
            find::generated_block(item).is_some() || mentions(&constant.expr.to_token_stream(), "compile_error")
        }
        _ => false,
    };
    require(ty.siblings[ty.range.clone()].iter().map(|&item| (item as _, is_ours(item))).collect())?;
    for (formula, items) in formulas(ty) {
        let name = format!("{}_slices", unraw(&formula.sig.ident));
        let is_ours = |item: &Sibling| match item.function {
            Some(function) => unraw(&function.sig.ident) == name,
            None => item.tokens.to_token_stream().to_string().ends_with(&format!("const _ : () = _ = {name} ;")),
        };
        require(items.iter().map(|item| (item.tokens, is_ours(item))).collect())?;
    }
    Ok(())
}

/// Each formula of a type, with its own item and those that were generated after it.
fn formulas<'a>(ty: &FoundType<'a>) -> Vec<(Function<'a>, Vec<Sibling<'a>>)> {
    let (siblings, mut found) = (ty.siblings.iter().copied().filter(|_| ty.has_formulas), Vec::new());
    let in_impls = siblings.clone().map(|item| (Sibling::within(item), true));
    for (items, is_associated) in [(siblings.map(Sibling::of).collect(), false)].into_iter().chain(in_impls) {
        let mut rest = items.into_iter();
        while let Some(item) = rest.next() {
            if let Some((formula, _, followers)) = item.formula(is_associated) {
                found.push((formula, [item].into_iter().chain(rest.by_ref().take(followers)).collect()));
            }
        }
    }
    found
}

/// The bytes of all that was generated for an item. The user's attributes and signatures are not among them.
fn parts(found: &Found) -> Vec<Range<usize>> {
    let bytes = |node: &dyn ToTokens| node.span().byte_range();
    let ty = match &found.code {
        Code::Function(_, body) => return vec![bytes(body)],
        Code::Type(ty) => ty,
    };
    let of_type = ty.declaration.struct_token.span.byte_range().start..bytes(ty.siblings[*ty.range.end()]).end;
    let mut parts = Vec::from_iter([of_type].into_iter().chain(test_of(found).map(|test| bytes(test))));
    let of_formula = |(formula, items): (Function, Vec<Sibling>)| {
        bytes(formula.block).start..bytes(items[items.len() - 1].tokens).end
    };
    parts.extend(formulas(ty).into_iter().map(of_formula));
    parts
}

fn test_of<'a>(found: &Found<'a>) -> Option<&'a Item> {
    let Code::Type(ty) = &found.code else { return None };
    let is_test =
        |item: &&Item| matches!(item, Item::Fn(function) if function.sig.ident == tests::name(&ty.declaration.ident));
    ty.siblings.iter().copied().find(is_test)
}
