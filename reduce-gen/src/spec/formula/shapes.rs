//! The types and patterns of the formula language: elements, and arrays and tuples of them.

use super::syntax::{at, names, number};
use crate::depth;
use crate::tokens::unraw;
use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::quote;
use std::collections::BTreeMap;
use syn::punctuated::Punctuated;
use syn::spanned::Spanned;
use syn::{Error, Expr, Pat, Result};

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

    /// This, if it is not too large. It is written at `span`.
    pub(super) fn checked(self, span: Span) -> Result<Self> {
        let (room, depth) = self.size();
        if room > MAX_ELEMENTS || depth > 8 { Err(too_large(span)) } else { Ok(self) }
    }

    /// An array of as many copies as `count` says.
    pub(super) fn repeated(self, count: &Expr) -> Result<Self> {
        match number::<usize>(count, "the length of an array in a formula is a literal")? {
            copies if copies.saturating_mul(self.size().0) > MAX_ELEMENTS => Err(too_large(count.span())),
            copies => Self::Array(vec![self; copies]).checked(count.span()),
        }
    }
}

fn too_large(span: Span) -> Error {
    Error::new(span, format!("a value in a formula has at most {MAX_ELEMENTS} elements, nested at most 8 deep"))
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
    pub fn read(&self, mut ty: &syn::Type) -> Result<Declared> {
        let mut references = Vec::new();
        loop {
            match ty {
                syn::Type::Group(group) => ty = &group.elem,
                syn::Type::Reference(reference) if reference.mutability.is_none() => {
                    references.push(reference.lifetime.as_ref().map(|lifetime| lifetime.ident.clone()));
                    ty = &reference.elem;
                }
                _ => return self.value(ty, &mut 200).map(|(shape, spelling)| Declared { shape, spelling, references }),
            }
        }
    }

    /// At most `aliases` more are followed, which ends any cycle among them.
    fn value(&self, ty: &syn::Type, aliases: &mut usize) -> Result<(Type, TokenStream)> {
        let element = &self.element;
        let refusal = || {
            at(
                ty,
                format!(
                    "a formula takes and gives `{element}`, and arrays or tuples of it; a parameter may also be a `&` reference"
                ),
            )
        };
        let name = match ty {
            syn::Type::Group(syn::TypeGroup { elem, .. }) | syn::Type::Paren(syn::TypeParen { elem, .. }) => {
                return self.value(elem, aliases);
            }
            syn::Type::Array(array) => {
                let (part, spelling) = self.value(&array.elem, aliases)?;
                let array = part.repeated(&array.len)?;
                let len = Literal::usize_unsuffixed(array.parts().len());
                return Ok((array, quote!([#spelling; #len])));
            }
            syn::Type::Tuple(tuple) => {
                let (parts, spellings): (_, Vec<_>) =
                    tuple.elems.iter().map(|part| self.value(part, aliases)).collect::<Result<_>>()?;
                return Ok((Tree::Tuple(parts).checked(tuple.paren_token.span.join())?, quote!((#(#spellings,)*))));
            }
            syn::Type::Path(path)
                if path.qself.is_none()
                    && let [name] = names(&path.path)[..] =>
            {
                unraw(name)
            }
            _ => return Err(refusal()),
        };
        match self.aliases.get(&name).map(Vec::as_slice) {
            _ if name == unraw(element) => Ok((Tree::Element(()), quote!(#element))),
            Some([tokens]) if *aliases > 0 => {
                *aliases -= 1;
                depth::screen(tokens.clone(), depth::FORMULA)?;
                self.value(&syn::parse2(tokens.clone())?, aliases)
            }
            _ => Err(refusal()),
        }
    }
}

pub enum Pattern {
    Name(Ident),
    Ignored,
    Rest,
    /// With where it is.
    Parts(Vec<Self>, Span),
}

impl Pattern {
    pub fn read(pattern: &Pat) -> Result<Self> {
        let parts = |parts: &Punctuated<Pat, _>, span| {
            Ok(Self::Parts(parts.iter().map(Self::read).collect::<Result<_>>()?, span))
        };
        match pattern {
            Pat::Ident(name) if name.subpat.is_none() => Ok(Self::Name(name.ident.clone())),
            Pat::Wild(_) => Ok(Self::Ignored),
            Pat::Rest(_) => Ok(Self::Rest),
            Pat::Reference(syn::PatReference { pat, .. }) | Pat::Paren(syn::PatParen { pat, .. }) => Self::read(pat),
            Pat::Slice(array) => parts(&array.elems, array.bracket_token.span.join()),
            Pat::Tuple(tuple) => parts(&tuple.elems, tuple.paren_token.span.join()),
            _ => Err(at(pattern, PATTERNS)),
        }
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
