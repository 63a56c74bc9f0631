//! A function that is marked `#[formula]`: its tokens, kept as written, and what it takes and gives.

use super::cursor::Cursor;
use super::shapes::{Declared, Pattern, Tree, Types};
use crate::tokens::{has_word, mentions, transparent};
use proc_macro2::{Delimiter, Group, Ident, TokenStream, TokenTree};
use quote::ToTokens;
use syn::parse::{ParseStream, Parser};
use syn::spanned::Spanned;
use syn::{Attribute, Error, Meta, Result, Visibility};

const EXAMPLE: &str = "`fn name(a: Fe, b: &[Fe; 2]) -> (Fe, Fe) { ... }`";

pub struct Function {
    /// All but ours.
    pub attributes: Vec<Attribute>,
    pub visibility: Visibility,
    /// Everything from there to the body.
    pub head: TokenStream,
    pub body: Group,
    pub signature: Signature,
}

pub struct Signature {
    pub name: Ident,
    pub parameters: Vec<Parameter>,
    pub returned: Declared,
    /// With `slices`, how many of the first parameters the results overwrite.
    pub overwritten: Option<usize>,
}

pub struct Parameter {
    pub pattern: Pattern,
    pub ty: Declared,
}

impl Function {
    /// `ours` is the attribute that marks it, and `rest` is all that follows the attributes.
    pub fn read(ours: &Attribute, attributes: Vec<Attribute>, rest: TokenStream, types: &Types) -> Result<Self> {
        let split = |input: ParseStream| Ok((input.parse::<Visibility>()?, input.parse::<TokenStream>()?));
        let (visibility, rest) = split.parse2(rest)?;
        let mut head = Vec::from_iter(rest);
        let body = match &transparent(head.pop())[..] {
            [TokenTree::Group(body)] if body.delimiter() == Delimiter::Brace && has_word(&head, &["fn"]) => {
                body.clone()
            }
            _ => return Err(Error::new_spanned(ours, format!("this goes on a function with a body, as in {EXAMPLE}"))),
        };
        let head = TokenStream::from_iter(head);
        let mut signature = Signature::read(Cursor::new(head.clone(), body.span_open()), types)?;
        if let Some(option) = slices(ours)? {
            signature.overwritten = Some(signature.overwritten().ok_or_else(|| {
                let message = "with `slices`, the results overwrite the first parameters, so they must have the same \
                               types; reorder the parameters, or remove `slices`";
                Error::new(option.span(), message)
            })?);
            let mut lifetimes = signature.parameters.iter().flat_map(|parameter| &parameter.ty.references).flatten();
            if let Some(lifetime) = lifetimes.find(|&lifetime| lifetime == "static") {
                let message = "with `slices`, an element is lent only for the call; remove `'static`";
                return Err(Error::new(lifetime.span(), message));
            }
        }
        Ok(Self { attributes, visibility, head, body, signature })
    }
}

/// The text of each of `attributes` that can leave its item out of the build.
pub fn conditions(attributes: &[Attribute]) -> impl Iterator<Item = String> {
    let is_condition = |tokens: &TokenStream| mentions(tokens, "cfg");
    attributes
        .iter()
        .map(|attribute| attribute.meta.to_token_stream())
        .filter(is_condition)
        .map(|tokens| tokens.to_string())
}

/// The word `slices`, if `attribute` has it.
fn slices(attribute: &Attribute) -> Result<Option<TokenTree>> {
    let options = match &attribute.meta {
        Meta::Path(_) => return Ok(None),
        Meta::List(list) => list.tokens.clone(),
        Meta::NameValue(pair) => pair.eq_token.into_token_stream(),
    };
    let mut cursor = Cursor::new(options, attribute.span());
    cursor.unwrap();
    let first = cursor.peek().cloned();
    _ = cursor.eat_word("slices") && cursor.eat(",");
    cursor.finish("the only option of a formula is `slices`; the others go beside the modulus").map(|()| first)
}

impl Signature {
    fn read(mut cursor: Cursor, types: &Types) -> Result<Self> {
        let plain = format!("a formula is a plain function, with no qualifier or generics, as in {EXAMPLE}");
        let name = cursor.eat_word("fn").then(|| cursor.ident()).flatten().ok_or_else(|| cursor.error(&plain))?;
        let list = cursor.group(Delimiter::Parenthesis).ok_or_else(|| cursor.error(&plain))?;
        let parameter = |inner: &mut Cursor| {
            let pattern = Pattern::read(inner)?;
            if inner.eat(":") { Ok(Parameter { pattern, ty: types.read(inner)? }) } else { Err(inner.error(&plain)) }
        };
        let (parameters, _) = cursor.inside(&list)?.list(&plain, parameter)?;
        if !cursor.eat("->") {
            return Err(cursor.error(format!("a formula returns its results, as in {EXAMPLE}")));
        }
        let (start, returned) = (cursor.span(), types.read(&mut cursor)?);
        if !returned.references.is_empty() {
            return Err(Error::new(start, "a formula returns its results by value; remove the `&`"));
        }
        Tree::Tuple(parameters.iter().map(|parameter| parameter.ty.shape.clone()).collect()).checked(&cursor)?;
        cursor.finish(&plain).map(|()| Self { name, parameters, returned, overwritten: None })
    }

    fn overwritten(&self) -> Option<usize> {
        let types: Vec<_> = self.parameters.iter().map(|parameter| parameter.ty.shape.clone()).collect();
        match &self.returned.shape {
            whole if types.first() == Some(whole) => Some(1),
            Tree::Array(parts) | Tree::Tuple(parts) if !parts.is_empty() && types.starts_with(parts) => {
                Some(parts.len())
            }
            _ => None,
        }
    }
}
