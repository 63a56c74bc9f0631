//! Refuses what could change the meaning of code without being run: attributes, generics, items, macros and types.
//!
//! It sees all of a function, and the reader only what some processor runs.

use crate::emit::assembly::syntax;
use crate::ir::assembly::InstructionSet;
use crate::verify::refuse;
use crate::verify::syntax::text;
use proc_macro2::TokenStream;
use quote::ToTokens;
use syn::visit::{self, Visit};
use syn::{
    Attribute, Block, Expr, ExprBlock, ExprMethodCall, GenericArgument, Item, ItemFn, Macro, Result, Stmt, Type,
};

pub const UNREACHABLE: &str = "::core::unreachable!()";

/// The attributes that the reader of statements deals with.
pub fn own_attributes(statement: &Stmt) -> &[Attribute] {
    match statement {
        Stmt::Local(local) => &local.attrs,
        Stmt::Expr(Expr::Block(block), None) => &block.attrs,
        _ => &[],
    }
}

/// The macro of `unsafe { asm!(..) }`.
pub fn unsafe_macro(expression: &Expr) -> Option<&Macro> {
    let Expr::Unsafe(block) = expression else { return None };
    if let [Stmt::Expr(Expr::Macro(call), None)] = &block.block.stmts[..] { Some(&call.mac) } else { None }
}

/// The block of `simd.outlined(#[inline(always)] || -> _ { ... })`, which runs it once and gives its value.
pub fn outlined(call: &ExprMethodCall) -> Option<&Block> {
    let Some(Expr::Closure(work)) = call.args.first() else { return None };
    let Expr::Block(ExprBlock { attrs, label: None, block }) = &*work.body else { return None };
    let is_plain = text(work).starts_with("#[inline(always)]||->_{") && attrs.is_empty() && call.attrs.is_empty();
    (call.method == "outlined" && call.turbofish.is_none() && call.args.len() == 1 && is_plain).then_some(block)
}

/// That `function` is there on a processor with this instruction `set`, and means what its statements say.
pub fn function(function: &ItemFn, set: Option<InstructionSet>) -> Result<()> {
    let is_harmless = |attribute: &&Attribute| {
        let only_inlines = |meta: String| {
            let inner = meta.strip_prefix("cfg_attr(").and_then(|rest| rest.split_once(','));
            inner.is_some_and(|(_, rest)| ["inline(always))", "inline(never))"].contains(&rest))
                || set.is_some_and(|set| meta == format!("cfg({})", text((syntax(set).condition)())))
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
    for statement in &function.block.stmts {
        hidden.allowed = own_attributes(statement);
        // Items and macros can stand only here, where every run reads them or leaves them to be matched.
        hidden.allowed_macro = match statement {
            Stmt::Expr(effect, Some(_)) => unsafe_macro(effect),
            Stmt::Macro(call) => Some(&call.mac),
            _ => None,
        };
        match statement {
            Stmt::Item(Item::Fn(_)) => {}
            Stmt::Item(Item::Const(table)) => hidden.visit_item_const(table),
            _ => hidden.visit_stmt(statement),
        }
    }
    hidden.verdict()
}

pub fn expression(expression: &Expr) -> Result<()> {
    let mut hidden = Hidden::default();
    hidden.visit_expr(expression);
    hidden.verdict()
}

/// Whether `ty` itself is of a kind that the module defines. One from elsewhere, or a trait, could bring its own methods.
fn is_local(ty: &Type) -> bool {
    match ty {
        Type::Path(path) => path.qself.is_none() && path.path.leading_colon.is_none() && path.path.segments.len() == 1,
        other => {
            matches!(other, Type::Array(_) | Type::Slice(_) | Type::Tuple(_) | Type::Reference(_) | Type::Infer(_))
        }
    }
}

/// Finds any item, any attribute, macro or type that is not allowed, and any block in a type.
#[derive(Default)]
struct Hidden<'a> {
    allowed: &'a [Attribute],
    allowed_macro: Option<&'a Macro>,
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
        self.note(!self.allowed.iter().any(|allowed| std::ptr::eq(allowed, attribute)), attribute);
    }

    fn visit_expr_method_call(&mut self, call: &'a ExprMethodCall) {
        match outlined(call) {
            Some(work) => {
                self.visit_expr(&call.receiver);
                self.visit_block(work);
            }
            None => visit::visit_expr_method_call(self, call),
        }
    }

    fn visit_type(&mut self, ty: &'a Type) {
        self.note(!is_local(ty), ty);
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
        let is_allowed = self.allowed_macro.is_some_and(|allowed| std::ptr::eq(allowed, call));
        self.note(!is_allowed && text(call) != UNREACHABLE, call);
    }

    /// An `impl` counts wherever it is.
    fn visit_item(&mut self, item: &'a Item) {
        self.note(true, item);
    }
}
