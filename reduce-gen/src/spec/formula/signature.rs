//! A function that is marked `#[formula]`: its tokens, kept as written, and what it takes and gives.

use super::shapes::{Declared, Pattern, Tree, Types};
use super::syntax::at;
use crate::depth;
use crate::tokens::{has_word, is_punct, mentions, transparent};
use proc_macro2::{Delimiter, Group, Ident, Span, TokenStream, TokenTree};
use quote::ToTokens;
use syn::parse::{ParseStream, Parser};
use syn::{Attribute, Error, FnArg, Meta, Result, ReturnType, Visibility};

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
        [head.clone(), body.stream()].into_iter().try_for_each(|tokens| depth::screen(tokens, depth::FORMULA))?;
        let mut signature = Signature::read(&syn::parse2(head.clone())?, body.span_open(), types)?;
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
    let options = transparent(options);
    let known = match &options[..] {
        [first, rest @ ..] if has_word([first], &["slices"]) => {
            1 + usize::from(rest.first().is_some_and(|comma| is_punct(comma, &[','])))
        }
        _ => 0,
    };
    match options.get(known) {
        Some(other) => {
            Err(Error::new(other.span(), "the only option of a formula is `slices`; the others go beside the modulus"))
        }
        None => Ok(options.into_iter().next()),
    }
}

impl Signature {
    /// The function's body starts at `end`.
    fn read(signature: &syn::Signature, end: Span, types: &Types) -> Result<Self> {
        let plain = format!("a formula is a plain function, with no qualifier or generics, as in {EXAMPLE}");
        let syn::Signature { ident, generics, inputs, variadic, output, .. } = signature;
        let has_qualifier = !has_word(signature.to_token_stream().into_iter().next().as_ref(), &["fn"]);
        let extras: [(bool, &dyn ToTokens); 4] = [
            (has_qualifier, signature),
            (generics.lt_token.is_some(), &generics.lt_token),
            (generics.where_clause.is_some(), &generics.where_clause),
            (variadic.is_some(), variadic),
        ];
        if let Some((_, extra)) = extras.into_iter().find(|(is_there, _)| *is_there) {
            return Err(at(extra, plain));
        }
        let parameter = |input: &FnArg| match input {
            FnArg::Typed(typed) if typed.attrs.is_empty() => {
                Ok(Parameter { pattern: Pattern::read(&typed.pat)?, ty: types.read(&typed.ty)? })
            }
            _ => Err(at(input, &plain)),
        };
        let parameters = inputs.iter().map(parameter).collect::<Result<Vec<_>>>()?;
        let ReturnType::Type(_, ty) = output else {
            return Err(Error::new(end, format!("a formula returns its results, as in {EXAMPLE}")));
        };
        let returned = types.read(ty)?;
        if !returned.references.is_empty() {
            return Err(at(ty, "a formula returns its results by value; remove the `&`"));
        }
        Tree::Tuple(parameters.iter().map(|parameter| parameter.ty.shape.clone()).collect()).checked(end)?;
        Ok(Self { name: ident.clone(), parameters, returned, overwritten: None })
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
