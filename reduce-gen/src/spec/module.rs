//! A module that `#[field]` or `#[ring]` is put on: its struct, its formulas, and the items that pass through.

use super::formula::{Function, Types, conditions};
use crate::tokens::{has_word, is_punct, take_item, transparent, unraw, visible};
use proc_macro2::{Delimiter, Group, Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use std::collections::BTreeMap;
use syn::parse::{ParseStream, Parser};
use syn::{Attribute, Error, Result, Visibility};

pub struct Module {
    /// Everything before the braces.
    pub head: TokenStream,
    pub braces: Span,
    pub members: Vec<Member>,
    pub types: Types,
}

pub enum Member {
    /// The type goes here.
    Struct,
    Formula(Box<Function>),
    Other(TokenStream),
}

/// An item's attributes, and its other tokens.
type Written = (Vec<Attribute>, Vec<TokenTree>);

/// What could be read of a module.
pub struct Reading {
    /// With the tokens of its struct. A formula at fault is there as a plain function.
    pub module: Option<(Module, TokenStream)>,
    pub fault: Option<Error>,
}

impl Module {
    /// Gives nothing if `item` is no module.
    pub fn read(item: TokenStream) -> Option<Reading> {
        let mut head = transparent(item);
        let (last, is_module) = (head.pop()?, has_word(&head, &["mod"]));
        let refusal = |fault| Reading { module: None, fault: Some(fault) };
        is_module.then(|| match &last {
            TokenTree::Group(braces) => Self::of(head.into_iter().collect(), braces).unwrap_or_else(refusal),
            _ => refusal(Error::new(
                last.span(),
                "a macro cannot see another file; put the module's items here, in braces",
            )),
        })
    }

    fn of(head: TokenStream, braces: &Group) -> Result<Reading> {
        let split = |input: ParseStream| {
            let (inner, mut items) = (input.call(Attribute::parse_inner)?, Vec::new());
            while !input.is_empty() {
                items.push(attributes_apart.parse2(transparent(take_item(input)?).into_iter().collect())?);
            }
            Ok((inner, items))
        };
        let (inner, items) = split.parse2(braces.stream())?;
        let mut structs = items.iter().enumerate().filter_map(|(index, item)| Some((index, unit_struct(item)?)));
        let one = "the module holds one struct with no fields, such as `pub struct Fe;`, which becomes the type";
        let (position, element) = structs.next().ok_or_else(|| Error::new(braces.span_open(), one))?;
        if let Some((_, second)) = structs.next() {
            return Err(Error::new(second.span(), format!("{one}; move this one out")));
        }
        let mut aliases = BTreeMap::<_, Vec<_>>::new();
        items.iter().filter_map(alias).for_each(|(name, ty)| aliases.entry(name).or_default().push(ty));
        let (types, declaration) = (Types { element, aliases }, joined(&items[position]));

        let (mut members, mut fault) = (vec![Member::Other(quote!(#(#inner)*))], None);
        for (index, (mut attributes, tokens)) in items.into_iter().enumerate() {
            let ours: Vec<_> = attributes.extract_if(.., |attribute| is_called(attribute, &["formula"])).collect();
            let rest = with_visible_value(tokens);
            let function = match &ours[..] {
                [] => Ok(None),
                [ours] => Function::read(ours, attributes.clone(), rest.clone(), &types).map(Some),
                [_, second, ..] => Err(Error::new_spanned(second, "`formula` is given twice; remove one")),
            };
            let function = function.unwrap_or_else(|error| {
                fault.get_or_insert(error);
                None
            });
            members.push(match function {
                Some(function) => Member::Formula(function.into()),
                None if index == position => Member::Struct,
                None => Member::Other(quote!(#(#attributes)* #rest)),
            });
        }
        Ok(Reading { module: Some((Self { head, braces: braces.span(), members, types }, declaration)), fault })
    }

    pub fn functions(&self) -> impl Iterator<Item = &Function> {
        self.members
            .iter()
            .filter_map(|member| if let Member::Formula(function) = member { Some(&**function) } else { None })
    }
}

fn attributes_apart(input: ParseStream) -> Result<Written> {
    Ok((input.call(Attribute::parse_outer)?, input.parse::<TokenStream>()?.into_iter().collect()))
}

/// An item's tokens. The value of a `const` or a `static` is the only expression that is in no brackets of its own.
fn with_visible_value(tokens: Vec<TokenTree>) -> TokenStream {
    let is_item =
        has_word(&tokens, &["const", "static"]) && !has_word(&tokens, &["fn", "struct", "impl", "trait", "enum"]);
    let equals = tokens.iter().position(|token| is_punct(token, &['='])).filter(|_| is_item).unwrap_or(tokens.len());
    tokens.into_iter().enumerate().map(|(index, token)| if index > equals { visible(token) } else { token }).collect()
}

fn joined((attributes, tokens): &Written) -> TokenStream {
    quote!(#(#attributes)* #(#tokens)*)
}

/// Whether `attribute` is one of our macros with these `names`.
pub fn is_called(attribute: &Attribute, names: &[&str]) -> bool {
    let path = attribute.path().to_token_stream().to_string().replace(' ', "");
    let path = path.trim_start_matches("::");
    names.contains(&path.strip_prefix("reduce_macros::").unwrap_or(path))
}

fn after_visibility(tokens: &[TokenTree]) -> Vec<TokenTree> {
    let skip = |input: ParseStream| input.parse::<Visibility>().and_then(|_| input.parse::<TokenStream>());
    skip.parse2(tokens.iter().cloned().collect()).map(Vec::from_iter).unwrap_or_default()
}

/// Its name, unless it has a modulus of its own.
fn unit_struct((attributes, tokens): &Written) -> Option<Ident> {
    let is_taken = attributes.iter().any(|attribute| is_called(attribute, &["field", "ring"]));
    let is_empty = |end: &TokenTree| match end {
        TokenTree::Group(fields) => fields.delimiter() == Delimiter::Brace && fields.stream().is_empty(),
        _ => is_punct(end, &[';']),
    };
    match &after_visibility(tokens)[..] {
        [TokenTree::Ident(word), TokenTree::Ident(name), end] if word == "struct" && is_empty(end) && !is_taken => {
            Some(name.clone())
        }
        _ => None,
    }
}

/// One that may be left out of the build could stand for anything.
fn alias((attributes, tokens): &Written) -> Option<(String, TokenStream)> {
    if conditions(attributes).next().is_some() {
        return None;
    }
    match &after_visibility(tokens)[..] {
        [TokenTree::Ident(word), TokenTree::Ident(name), equals, ty @ .., _]
            if word == "type" && is_punct(equals, &['=']) =>
        {
            Some((unraw(name), ty.iter().cloned().collect()))
        }
        _ => None,
    }
}
