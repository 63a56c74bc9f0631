//! A function that is marked `#[formula]`, or that an extension has: its tokens, kept as written, its options, and what it takes and gives.

use super::declarations::ItemId;
use super::extension::Builtin;
use super::syntax::Access;
use super::types::{Layout, Type};
use crate::tokens::{is_punct, transparent, unraw};
use proc_macro2::{Delimiter, Group, Ident, Span, TokenStream, TokenTree};
use quote::ToTokens;
use syn::{Attribute, Error, Meta, Result, Visibility};

pub enum Origin {
    Written {
        /// Everything from the visibility to the body.
        head: TokenStream,
        body: Group,
        item: ItemId,
    },
    /// The extension with this position has it.
    Extension(usize, Builtin),
}

pub struct Function {
    /// All but ours.
    pub attributes: Vec<Attribute>,
    pub visibility: Visibility,
    pub origin: Origin,
    pub options: Options,
    /// It is there once the types have been worked out, unless they are at fault.
    pub signature: Option<Signature>,
}

impl Function {
    pub fn builtin(&self) -> Option<Builtin> {
        if let Origin::Extension(_, builtin) = self.origin { Some(builtin) } else { None }
    }
}

#[derive(Default)]
pub struct Options {
    /// Where the word is, if it is given.
    pub slices: Option<Span>,
    pub broadcast: Vec<Ident>,
}

#[derive(Clone)]
pub struct Signature {
    pub name: Ident,
    pub parameters: Vec<Parameter>,
    pub returned: Type,
    /// Whether it is in an `impl`.
    pub is_associated: bool,
}

#[derive(Clone)]
pub struct Parameter {
    /// If its pattern is only that.
    pub name: Option<Ident>,
    pub ty: Type,
    pub role: Role,
}

impl Parameter {
    pub fn is_mutable(&self) -> bool {
        matches!(self.ty, Type::Reference(_, Access::Mutable))
    }
}

/// What a parameter becomes in the form for slices.
#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    Read,
    /// A slice that takes a result, or that the formula changes through a `&mut`.
    Overwritten,
    /// One value for the whole pass.
    Broadcast,
}

impl Options {
    pub fn read(attribute: &Attribute) -> Result<Self> {
        let tokens = match &attribute.meta {
            Meta::Path(_) => TokenStream::new(),
            Meta::List(list) => list.tokens.clone(),
            Meta::NameValue(pair) => pair.eq_token.into_token_stream(),
        };
        let (mut options, mut broadcast) = (Self::default(), None);
        for option in list(tokens) {
            match &option[..] {
                [TokenTree::Ident(word)] if word == "slices" && options.slices.is_none() => {
                    options.slices = Some(word.span())
                }
                [TokenTree::Ident(word), rest @ ..] if word == "broadcast" => {
                    broadcast = Some(word.span());
                    options.broadcast.extend(names(rest).ok_or_else(|| {
                        Error::new(word.span(), "`broadcast` takes the names of parameters, as in `broadcast(w)`")
                    })?);
                }
                _ => {
                    let message = "the options of a formula are `slices` and `broadcast(NAME)`, each once; the others go beside the modulus";
                    return Err(Error::new(
                        option.first().map_or(attribute.pound_token.span, TokenTree::span),
                        message,
                    ));
                }
            }
        }
        match (broadcast, options.slices) {
            (Some(span), None) => Err(Error::new(span, "`broadcast` is for the form over slices; add `slices`")),
            _ => Ok(options),
        }
    }

    /// As an attribute.
    pub fn text(&self) -> String {
        match (self.slices, Vec::from_iter(self.broadcast.iter().map(Ident::to_string)).join(", ")) {
            (None, _) => "#[formula]".into(),
            (_, names) if names.is_empty() => "#[formula(slices)]".into(),
            (_, names) => format!("#[formula(slices, broadcast({names}))]"),
        }
    }
}

/// What stands between the commas of `tokens`.
fn list(tokens: TokenStream) -> Vec<Vec<TokenTree>> {
    let mut all = Vec::from_iter(
        Vec::from_iter(tokens).split(|token| is_punct(token, &[','])).map(|part| transparent(part.to_vec())),
    );
    all.pop_if(|last| last.is_empty());
    all
}

/// The one or more names in a pair of round brackets.
fn names(tokens: &[TokenTree]) -> Option<Vec<Ident>> {
    let [TokenTree::Group(brackets)] = tokens else { return None };
    let name = |part: Vec<TokenTree>| if let [TokenTree::Ident(name)] = &part[..] { Some(name.clone()) } else { None };
    let names: Vec<_> = list(brackets.stream()).into_iter().map(name).collect::<Option<_>>()?;
    (brackets.delimiter() == Delimiter::Parenthesis && !names.is_empty()).then_some(names)
}

impl Signature {
    /// Of each parameter. The positions run on from one to the next.
    pub fn layouts(&self) -> Vec<Layout> {
        let next = &mut 0;
        self.parameters.iter().map(|parameter| parameter.ty.layout(next)).collect()
    }

    /// Gives each parameter its role under these `options`, which have `slices` at `span`.
    pub(super) fn assign_roles(&mut self, options: &Options, span: Span) -> Result<()> {
        let is_plain = |parameter: &Parameter| {
            let is_mutable_within = matches!(&parameter.ty, Type::Reference(inner, _) if inner.layout(&mut 0).leaves().iter().any(|leaf| leaf.is_writable));
            !parameter.ty.referent().has_reference() && !is_mutable_within
        };
        if !self.parameters.iter().all(is_plain) {
            return Err(Error::new(
                span,
                "with `slices`, a parameter may be a reference but cannot hold one; pass its parts one by one",
            ));
        }
        let types = Vec::from_iter(self.parameters.iter().map(|parameter| parameter.ty.referent().clone()));
        let overwritten = match &self.returned {
            returned if self.parameters.iter().any(Parameter::is_mutable) => (*returned == Type::unit()).then_some(0),
            whole if types.first() == Some(whole) => Some(1),
            Type::Array(part, len @ 1..) => {
                types.get(..*len).filter(|first| first.iter().all(|ty| ty == &**part)).map(<[_]>::len)
            }
            Type::Tuple(parts) if !parts.is_empty() && types.starts_with(parts) => Some(parts.len()),
            _ => None,
        };
        let overwritten = overwritten.ok_or_else(|| {
            let message = "with `slices`, the results overwrite the first parameters, so they must have the same types, \
                           and a formula with `&mut` parameters returns nothing; reorder the parameters, or remove `slices`";
            Error::new(span, message)
        })?;
        for (position, parameter) in self.parameters.iter_mut().enumerate() {
            parameter.role =
                if position < overwritten || parameter.is_mutable() { Role::Overwritten } else { Role::Read };
        }
        for name in &options.broadcast {
            let is_named =
                |parameter: &&mut Parameter| parameter.name.as_ref().is_some_and(|own| unraw(own) == unraw(name));
            let message = match self.parameters.iter_mut().find(is_named).map(|parameter| &mut parameter.role) {
                None => format!("no parameter is called `{name}`; `broadcast` takes whole parameters, by name"),
                Some(Role::Overwritten) => format!(
                    "`{name}` takes a result at each index, so it cannot be one value for all; move it after the others"
                ),
                Some(Role::Broadcast) => format!("`{name}` is given twice; remove one"),
                Some(role) => {
                    *role = Role::Broadcast;
                    continue;
                }
            };
            return Err(Error::new(name.span(), message));
        }
        Ok(())
    }
}
