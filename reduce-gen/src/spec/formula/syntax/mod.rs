//! The syntax of the formula language.
//!
//! In: Rust, as `syn` parses it. Out: a small tree in which every variable is a numbered slot. Whatever is outside the
//! language becomes an error at its token and a `Faulty` node, so that reading goes on. Nothing is evaluated here.

mod expressions;
mod names;
mod patterns;
mod statements;
mod tree;

pub use tree::*;

use super::limit;
use crate::depth;
use crate::tokens::{is_punct, unraw};
use names::Meaning;
use proc_macro2::{Group, Ident, Span, TokenStream};
use quote::ToTokens;
use std::collections::BTreeMap;
use std::fmt::Display;
use syn::parse::Parser as _;
use syn::{Attribute, Error, FnArg, GenericParam, ReceiverKind, ReturnType};

/// Where the first token of `node` is.
pub fn start(node: &dyn ToTokens) -> Span {
    node.to_token_stream().into_iter().next().map_or(Span::call_site(), |token| token.span())
}

/// Reads one item.
#[derive(Default)]
pub struct Parser {
    pub errors: Vec<Error>,
    variables: Vec<Variable>,
    /// What each name may stand for, the innermost last.
    scope: BTreeMap<String, Vec<Meaning>>,
    /// The names in that, in the order in which they were bound.
    bound: Vec<String>,
    /// For each closure that is being read: its first slot, and the earlier ones that it uses.
    closures: Vec<(Slot, Vec<Slot>)>,
    imported_traits: Vec<String>,
    has_return: bool,
    /// Whether the pattern that is being read is that of an arm of a `match`.
    is_in_arm: bool,
}

impl Parser {
    /// `head` is a function's signature. With no `body`, it gets an empty one.
    pub fn function(&mut self, head: &TokenStream, body: Option<&Group>) -> syn::Result<Function> {
        depth::screen(head.clone(), depth::FORMULA)?;
        let signature: syn::Signature = syn::parse2(head.clone())?;
        self.require_concrete(&signature.generics);
        let is_generic = !self.errors.is_empty();
        let parameters = signature.inputs.iter().map(|input| self.parameter(input)).collect();
        let returned = match &signature.output {
            ReturnType::Type(_, ty) => self.ty(ty),
            ReturnType::Default => Type { span: signature.ident.span(), kind: TypeKind::Tuple(Vec::new()) },
        };
        let (bound_by_parameters, tokens) = (self.variables.len(), body.map(Group::stream).unwrap_or_default());
        depth::screen(tokens.clone(), depth::FORMULA).and_then(|()| limit::screen(tokens.clone(), &mut 0))?;
        if let [hash, bang, ..] = &Vec::from_iter(tokens.clone().into_iter().take(2))[..]
            && is_punct(hash, &['#'])
            && is_punct(bang, &['!'])
        {
            return Err(Error::new(
                hash.span(),
                "a formula has no inner attributes; put this above the function, without the `!`",
            ));
        }
        let end = body.map_or(signature.ident.span(), Group::span_close);
        let body = self.block(&syn::Block::parse_within.parse2(tokens)?, end);
        Ok(Function {
            has_receiver: signature.receiver().is_some(),
            parameters,
            returned,
            body,
            variables: std::mem::take(&mut self.variables),
            bound_by_parameters,
            imported_traits: std::mem::take(&mut self.imported_traits),
            has_return: self.has_return,
            is_generic,
            errors: std::mem::take(&mut self.errors),
        })
    }

    /// `tokens` are those of a `const` item, from that word on.
    pub fn constant_item(&mut self, tokens: &TokenStream) -> syn::Result<Constant> {
        depth::screen(tokens.clone(), depth::FORMULA)?;
        Ok(self.constant(&syn::parse2(tokens.clone())?))
    }

    fn constant(&mut self, item: &syn::ItemConst) -> Constant {
        let (ty, value) = (self.ty(&item.ty), self.expression(&item.expr));
        Constant { ty, value }
    }

    /// Lifetimes make no difference to a value.
    pub fn require_concrete(&mut self, generics: &syn::Generics) {
        for parameter in &generics.params {
            let advice = match parameter {
                GenericParam::Lifetime(_) => continue,
                GenericParam::Type(_) => "name the module's own type in its place",
                GenericParam::Const(_) => "make it a `const` item of the module",
            };
            self.fault(start(parameter), format!("a formula cannot have generics, since it is planned once; {advice}"));
        }
    }

    fn parameter(&mut self, input: &FnArg) -> (Pattern, Type) {
        match input {
            FnArg::Typed(typed) => {
                self.require_unconditional(&typed.attrs);
                (self.pattern(&typed.pat), self.ty(&typed.ty))
            }
            FnArg::Receiver(receiver) => {
                self.require_unconditional(&receiver.attrs);
                let span = receiver.self_token.span;
                let own = Type { span, kind: TypeKind::Named("Self".into()) };
                let ty = match &receiver.kind {
                    ReceiverKind::Reference(.., mutable) => {
                        Type { span, kind: TypeKind::Reference(own.into(), Access::of(mutable)) }
                    }
                    ReceiverKind::Typed(_, ty) => self.ty(ty),
                    _ => own,
                };
                let slot = self.declare(&Ident::new("self", span), receiver.mutability.is_some());
                (
                    Pattern {
                        span,
                        kind: PatternKind::Variable { slot, borrows: None, is_mutable: false, name: "self".into() },
                    },
                    ty,
                )
            }
        }
    }

    fn fault(&mut self, span: Span, message: impl Display) {
        self.errors.push(Error::new(span, message));
    }

    /// A `cfg` could take away what it stands on.
    fn require_unconditional(&mut self, attributes: &[Attribute]) {
        const HARMLESS: [&str; 7] = ["allow", "expect", "warn", "deny", "forbid", "doc", "rustfmt"];
        for attribute in attributes {
            if !HARMLESS.contains(&&unraw(&attribute.path().segments[0].ident)[..]) {
                let message = "a formula cannot tell what this attribute does; put any `cfg` on the whole function";
                self.fault(attribute.pound_token.span, message);
            }
        }
    }
}
