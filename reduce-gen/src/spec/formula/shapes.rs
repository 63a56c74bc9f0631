//! The types and patterns of the formula language: elements, and arrays and tuples of them.

use super::cursor::Cursor;
use crate::tokens::unraw;
use proc_macro2::{Delimiter, Ident, Literal, TokenStream};
use quote::quote;
use std::collections::BTreeMap;
use syn::{Error, Result};

/// The most elements in one value.
pub const MAX_ELEMENTS: usize = 2000;
const PATTERNS: &str =
    "a pattern in a formula is a name, `_`, or an array or a tuple of patterns, with at most one `..`";

/// A type if `T` is `()`, and a value if it is a node. References make no difference to a value, and are left out.
#[derive(Clone, PartialEq)]
pub enum Tree<T> {
    Element(T),
    Array(Vec<Self>),
    Tuple(Vec<Self>),
}

pub type Type = Tree<()>;

impl<T: Copy> Tree<T> {
    /// An element has none.
    pub fn parts(&self) -> &[Self] {
        if let Self::Array(parts) | Self::Tuple(parts) = self { parts } else { &[] }
    }

    /// Its elements, in order.
    pub fn elements(&self) -> Vec<T> {
        match self {
            Self::Element(element) => vec![*element],
            Self::Array(parts) | Self::Tuple(parts) => parts.iter().flat_map(Self::elements).collect(),
        }
    }

    pub fn map<U>(&self, convert: &mut impl FnMut(T) -> U) -> Tree<U> {
        match self {
            Self::Element(element) => Tree::Element(convert(*element)),
            Self::Array(parts) => Tree::Array(parts.iter().map(|part| part.map(convert)).collect()),
            Self::Tuple(parts) => Tree::Tuple(parts.iter().map(|part| part.map(convert)).collect()),
        }
    }

    /// What selects each element, such as `[1].0`.
    pub fn paths(&self) -> Vec<TokenStream> {
        let (Self::Array(parts) | Self::Tuple(parts)) = self else { return vec![TokenStream::new()] };
        let within = |(index, part): (usize, &Self)| {
            let index = Literal::usize_unsuffixed(index);
            let first = if matches!(self, Self::Array(_)) { quote!([#index]) } else { quote!(.#index) };
            part.paths().into_iter().map(move |rest| quote!(#first #rest))
        };
        parts.iter().enumerate().flat_map(within).collect()
    }

    /// How much room it takes, and how deep it is. Both are bounded, so that no body can make them explode.
    fn size(&self) -> (usize, usize) {
        let (Self::Array(parts) | Self::Tuple(parts)) = self else { return (1, 0) };
        let (room, depth) = parts.iter().map(Self::size).fold((0, 0), |(a, b), (c, d)| (a + c, b.max(d)));
        (room.max(1), depth + 1)
    }

    /// This, if it is not too large. `cursor` is where it ends.
    pub(super) fn checked(self, cursor: &Cursor) -> Result<Self> {
        let (room, depth) = self.size();
        if room > MAX_ELEMENTS || depth > 8 { Err(too_large(cursor)) } else { Ok(self) }
    }

    /// An array of as many copies as `count` says.
    pub(super) fn repeated(self, count: Cursor, after: &Cursor) -> Result<Self> {
        let error = too_large(&count);
        match count.number::<usize>("the length of an array in a formula is a literal")? {
            count if count.saturating_mul(self.size().0) > MAX_ELEMENTS => Err(error),
            count => Self::Array(vec![self; count]).checked(after),
        }
    }
}

fn too_large(cursor: &Cursor) -> Error {
    cursor.error(format!("a value in a formula has at most {MAX_ELEMENTS} elements, nested at most 8 deep"))
}

/// The names that stand for types in a module: that of its struct, and its aliases with their tokens.
pub struct Types {
    pub element: Ident,
    pub aliases: BTreeMap<String, Vec<TokenStream>>,
}

/// A type in a signature.
pub struct Declared {
    pub shape: Type,
    /// Its tokens, with no alias and no reference.
    pub spelling: TokenStream,
    /// The lifetime of each reference before it, if one is named.
    pub references: Vec<Option<Ident>>,
}

impl Types {
    /// The type that is next.
    pub fn read(&self, cursor: &mut Cursor) -> Result<Declared> {
        cursor.unwrap();
        let mut references = Vec::new();
        while cursor.eat("&") {
            references.push(cursor.eat("'").then(|| cursor.ident()).flatten());
        }
        let (shape, spelling) = self.value(cursor, &mut 200)?;
        Ok(Declared { shape, spelling, references })
    }

    /// At most `aliases` more are followed, which ends any cycle among them.
    fn value(&self, cursor: &mut Cursor, aliases: &mut usize) -> Result<(Type, TokenStream)> {
        let element = &self.element;
        let allowed = format!(
            "a formula takes and gives `{element}`, and arrays or tuples of it; a parameter may also be a `&` reference"
        );
        cursor.unwrap();
        if let Some(group) = cursor.group(Delimiter::Bracket) {
            let mut inner = cursor.inside(&group)?;
            let (part, spelling) = self.value(&mut inner, aliases)?;
            let array = if inner.eat(";") { part.repeated(inner, cursor)? } else { return Err(inner.error(allowed)) };
            let len = Literal::usize_unsuffixed(array.parts().len());
            return Ok((array, quote!([#spelling; #len])));
        }
        if let Some(group) = cursor.group(Delimiter::Parenthesis) {
            return match cursor.inside(&group)?.list(&allowed, |inner| self.value(inner, aliases))? {
                (mut parts, false) if parts.len() == 1 => Ok(parts.remove(0)),
                (parts, _) => {
                    let (parts, spellings): (_, Vec<_>) = parts.into_iter().unzip();
                    Ok((Tree::Tuple(parts).checked(cursor)?, quote!((#(#spellings,)*))))
                }
            };
        }
        _ = cursor.eat_word("self") && cursor.eat("::");
        let (span, name) = (cursor.span(), cursor.ident().map(|name| unraw(&name)).unwrap_or_default());
        match self.aliases.get(&name).map(Vec::as_slice) {
            _ if name == unraw(element) => Ok((Tree::Element(()), quote!(#element))),
            Some([tokens]) if *aliases > 0 => {
                *aliases -= 1;
                let mut alias = cursor.inside(&proc_macro2::Group::new(Delimiter::None, tokens.clone()))?;
                self.value(&mut alias, aliases).and_then(|ty| alias.finish(&allowed).map(|()| ty))
            }
            _ => Err(Error::new(span, allowed)),
        }
    }
}

pub enum Pattern {
    Name(Ident),
    Ignored,
    Rest,
    /// With where it is.
    Parts(Vec<Self>, proc_macro2::Span),
}

impl Pattern {
    pub fn read(cursor: &mut Cursor) -> Result<Self> {
        cursor.unwrap();
        while cursor.eat("&") || cursor.eat_word("ref") || cursor.eat_word("mut") {}
        if let Some(group) = cursor.group(Delimiter::Bracket).or_else(|| cursor.group(Delimiter::Parenthesis)) {
            let part = |inner: &mut Cursor| if inner.eat("..") { Ok(Self::Rest) } else { Self::read(inner) };
            let (mut parts, has_comma) = cursor.inside(&group)?.list(PATTERNS, part)?;
            let is_bracketed = group.delimiter() == Delimiter::Parenthesis && !has_comma;
            return Ok(match parts[..] {
                [Self::Name(_) | Self::Ignored | Self::Parts(..)] if is_bracketed => parts.remove(0),
                _ => Self::Parts(parts, group.span()),
            });
        }
        let name = cursor.ident().ok_or_else(|| cursor.error(PATTERNS))?;
        Ok(if name == "_" { Self::Ignored } else { Self::Name(name) })
    }

    /// Each name, with its part of `value`.
    pub fn bind<T: Clone>(&self, value: Tree<T>) -> Result<Vec<(Ident, Tree<T>)>> {
        let (patterns, span) = match self {
            Self::Name(name) => return Ok(vec![(name.clone(), value)]),
            Self::Ignored | Self::Rest => return Ok(Vec::new()),
            Self::Parts(patterns, span) => (patterns, *span),
        };
        let (Tree::Array(mut parts) | Tree::Tuple(mut parts)) = value else {
            return Err(Error::new(span, "this pattern has parts, but the value is one element"));
        };
        let is_rest = |pattern: &Self| matches!(pattern, Self::Rest);
        let named: Vec<_> = patterns.iter().filter(|pattern| !is_rest(pattern)).collect();
        if let Some((first, skipped)) = patterns.iter().position(is_rest).zip(parts.len().checked_sub(named.len())) {
            parts.drain(first..first + skipped);
        }
        if named.len() != parts.len() {
            let message = format!("this pattern has {} parts, but the value has {}", named.len(), parts.len());
            return Err(Error::new(span, message));
        }
        let bound = named.into_iter().zip(parts).map(|(pattern, part)| pattern.bind(part));
        Ok(bound.collect::<Result<Vec<_>>>()?.into_iter().flatten().collect())
    }
}
