//! Refuses what could change the meaning of statements without being one: attributes, generics, and code in types.

use crate::emit::assembly::condition;
use crate::verify::refuse;
use crate::verify::syntax::text;
use proc_macro2::TokenStream;
use quote::ToTokens;
use syn::visit::{self, Visit};
use syn::{Attribute, Block, Expr, GenericArgument, Item, ItemFn, Macro, Result, Stmt, Type};

/// The attributes that the reader of statements deals with.
pub fn own_attributes(statement: &Stmt) -> &[Attribute] {
    match statement {
        Stmt::Local(local) => &local.attrs,
        Stmt::Expr(Expr::Block(block), None) => &block.attrs,
        _ => &[],
    }
}

/// That `function` is there on a processor that `is_x86` or not, and means what its statements say.
pub fn function(function: &ItemFn, is_x86: bool) -> Result<()> {
    let is_harmless = |attribute: &&Attribute| {
        let only_inlines = |own: String| {
            let inner = own.strip_prefix("cfg_attr(").and_then(|rest| rest.split_once(','));
            inner.is_some_and(|(_, rest)| ["inline(always))", "inline(never))"].contains(&rest))
                || (is_x86 && own == format!("cfg({})", text(condition())))
        };
        ["doc", "inline", "cold"].iter().any(|name| attribute.path().is_ident(name))
            || only_inlines(text(&attribute.meta))
    };
    if let Some(attribute) = function.attrs.iter().find(|attribute| !is_harmless(attribute)) {
        return refuse(attribute, "this attribute is not understood here");
    }
    let (signature, generics) = (&function.sig, &function.sig.generics);
    let has_plain_generics = generics.params.is_empty() || text(generics) == "<S:Simd>";
    if !has_plain_generics
        || generics.where_clause.is_some()
        || signature.asyncness.is_some()
        || signature.abi.is_some()
    {
        return refuse(signature, "this signature is not understood");
    }
    let mut hidden = Hidden::default();
    hidden.visit_signature(signature);
    for statement in function.block.stmts.iter().filter(|own| !matches!(own, Stmt::Item(Item::Fn(_)))) {
        hidden.allowed = own_attributes(statement);
        hidden.visit_stmt(statement);
    }
    hidden.verdict()
}

pub fn expression(expression: &Expr) -> Result<()> {
    let mut hidden = Hidden::default();
    hidden.visit_expr(expression);
    hidden.verdict()
}

/// Finds any attribute that is not `allowed`, and any block or macro in a type, where it could define items.
#[derive(Default)]
struct Hidden<'a> {
    allowed: &'a [Attribute],
    is_in_type: bool,
    found: Option<TokenStream>,
}

impl Hidden<'_> {
    fn note(&mut self, is_hidden: bool, node: impl ToTokens) {
        if is_hidden {
            self.found.get_or_insert_with(|| node.into_token_stream());
        }
    }

    fn in_type(&mut self, visit: impl FnOnce(&mut Self)) {
        let outer = std::mem::replace(&mut self.is_in_type, true);
        visit(self);
        self.is_in_type = outer;
    }

    fn verdict(self) -> Result<()> {
        self.found.map_or(Ok(()), |tokens| refuse(tokens, "this is not understood here"))
    }
}

impl<'a> Visit<'a> for Hidden<'a> {
    fn visit_attribute(&mut self, attribute: &'a Attribute) {
        self.note(!self.allowed.iter().any(|own| std::ptr::eq(own, attribute)), attribute);
    }

    fn visit_type(&mut self, ty: &'a Type) {
        self.in_type(|this| visit::visit_type(this, ty));
    }

    fn visit_generic_argument(&mut self, argument: &'a GenericArgument) {
        self.in_type(|this| visit::visit_generic_argument(this, argument));
    }

    fn visit_block(&mut self, block: &'a Block) {
        self.note(self.is_in_type, block);
        visit::visit_block(self, block);
    }

    fn visit_macro(&mut self, call: &'a Macro) {
        self.note(self.is_in_type, call);
    }
}
