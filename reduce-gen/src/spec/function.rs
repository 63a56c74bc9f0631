//! The function that a macro is put on: its tokens, kept as written, and what its signature asks for.

use super::Located;
use super::types::{self, Parameter, Returned};
use crate::tokens::has_word;
use proc_macro2::{Delimiter, Ident, TokenStream, TokenTree};
use quote::ToTokens;
use syn::parse::{ParseStream, Parser};
use syn::{Attribute, Error, Result, ReturnType, Token, Type, Visibility, parenthesized};

const EXAMPLE: &str = "`fn name(x: u64) -> u32;`";

pub struct Function {
    pub attributes: Vec<Attribute>,
    /// Everything from the visibility to the return type.
    pub head: TokenStream,
    body: Option<TokenTree>,
}

pub struct Signature {
    pub name: Ident,
    pub is_const: bool,
    pub argument: Ident,
    pub parameter: Located<Parameter>,
    pub returned: Returned,
}

impl Function {
    /// Separates attributes and body from the rest. Fails only if `item` is no function at all.
    pub fn split(item: TokenStream) -> Result<Self> {
        let parts = |input: ParseStream| Ok((input.call(Attribute::parse_outer)?, input.parse::<TokenStream>()?));
        let (attributes, rest) = parts.parse2(item)?;
        let mut tokens: Vec<_> = rest.clone().into_iter().collect();
        if !has_word(&tokens, &["fn"]) {
            return Err(Error::new_spanned(rest, format!("this attribute goes on a function, such as {EXAMPLE}")));
        }
        let body = match tokens.last().map(without_invisible_brackets) {
            Some(TokenTree::Punct(end)) if end.as_char() == ';' => tokens.pop().and(None),
            Some(TokenTree::Group(block)) if block.delimiter() == Delimiter::Brace => {
                tokens.pop().filter(|_| !block.stream().is_empty())
            }
            _ => None,
        };
        Ok(Self { attributes, head: tokens.into_iter().collect(), body })
    }

    pub fn has_attribute(&self, name: &str) -> bool {
        self.attributes.iter().any(|attribute| attribute.path().is_ident(name))
    }

    pub fn is_unsafe(&self) -> bool {
        has_word(&Vec::from_iter(self.head.clone()), &["unsafe"])
    }

    pub fn signature(&self) -> Result<Signature> {
        if let Some(body) = &self.body {
            return Err(Error::new_spanned(
                body,
                "the body is generated, so this one would be lost; replace it with `;`",
            ));
        }
        signature.parse2(self.head.clone())
    }
}

fn without_invisible_brackets(token: &TokenTree) -> TokenTree {
    match token {
        TokenTree::Group(group) if group.delimiter() == Delimiter::None => {
            group.stream().into_iter().next().unwrap_or_else(|| token.clone())
        }
        _ => token.clone(),
    }
}

fn signature(input: ParseStream) -> Result<Signature> {
    input.parse::<Visibility>()?;
    let constness = input.parse::<Option<Token![const]>>()?;
    if input.peek(Token![async]) {
        return Err(input.error("a reduction never waits; remove `async`"));
    }
    input.parse::<Option<Token![unsafe]>>()?;
    input.parse::<Option<syn::Abi>>()?;
    input.parse::<Token![fn]>()?;
    let name = input.parse()?;
    let generics: syn::Generics = input.parse()?;
    if generics.lifetimes().count() != generics.params.len() {
        return Err(Error::new_spanned(
            generics,
            "the code depends on the sizes, so it cannot be generic; write one function per size",
        ));
    }

    let list;
    let brackets = parenthesized!(list in input).span.join();
    let one_argument = format!("the function takes one named argument, the number to reduce, as in {EXAMPLE}");
    if list.is_empty() {
        return Err(Error::new(brackets, one_argument));
    }
    list.call(Attribute::parse_outer)?;
    list.parse::<Option<Token![mut]>>()?;
    let argument = list.parse::<Ident>().map_err(|error| Error::new(error.span(), &one_argument))?;
    list.parse::<Token![:]>()?;
    let ty: Type = list.parse()?;
    list.parse::<Option<Token![,]>>()?;
    if !list.is_empty() {
        return Err(Error::new_spanned(list.parse::<TokenStream>()?, one_argument));
    }
    let parameter = Located::new(types::parameter(&ty)?, ty.to_token_stream());

    let returned = match (parameter.value, input.parse()?) {
        (Parameter::MutableSlice(_), ReturnType::Type(_, ty)) => {
            return Err(Error::new_spanned(ty, "the elements are reduced in place; remove the return type"));
        }
        (Parameter::MutableSlice(_), _) if constness.is_some() => {
            return Err(Error::new_spanned(
                constness,
                "this form asks the processor for its vector units; remove `const`",
            ));
        }
        (Parameter::MutableSlice(element), _) => Returned { quotient: None, residue: Located::new(element, &ty) },
        (_, ReturnType::Type(_, ty)) => types::returned(&ty)?,
        _ => return Err(Error::new(brackets, format!("the return type is missing; add one, as in {EXAMPLE}"))),
    };
    input.parse::<Option<syn::WhereClause>>()?;
    Ok(Signature { name, is_const: constness.is_some(), argument, parameter, returned })
}
