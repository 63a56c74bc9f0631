//! Matches what is not proved with the generator's own code, token for token.
//!
//! Both sides first lose the bodies that are proved, the docs, and the few differences that formatting makes: commas before a
//! closing bracket, braces around a lone expression, and the order of imports.

use super::module::{Module, Role, Roles};
use super::read::{functions_in, is_assertion};
use super::syntax::text;
use super::{Tally, refuse};
use crate::emit::helpers::Helpers;
use crate::emit::stages::ELIDED;
use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::visit::{self, Visit};
use syn::visit_mut::{self, VisitMut};
use syn::{Block, Expr, ExprLit, Item, ItemFn, ItemUse, Lit, Result, Stmt, UseTree};

/// That the helpers of `module` are those of the generator for it.
pub fn match_helpers(module: &Module, generators: &Helpers, tally: &mut Tally) -> Result<()> {
    for (function, helper) in module.helpers() {
        let found = tokens_of_item(&Item::Fn(function.clone()), &|_| None)?;
        let is_same = |definition| {
            let expected = syn::parse2(definition).and_then(|item| tokens_of_item(&item, &|_| None));
            expected.is_ok_and(|expected| difference(&found, &expected).is_none())
        };
        if !generators.possible_definitions(helper).any(is_same) {
            return refuse(
                &function.sig.ident,
                format!("the helper `{}` is not the generator's own{ADVICE}", function.sig.ident),
            );
        }
        module.note(function, Role::Helper);
        tally.helpers += 1;
    }
    Ok(())
}

const ADVICE: &str = "; the file was edited, or is from another version of reduce-gen";

/// That `found` is the `outline`, but for the functions that have `roles`.
pub fn match_block(found: &Block, outline: TokenStream, roles: &Roles) -> Result<()> {
    let roles = roles.borrow();
    let is_elided = |statement: &Stmt| matches!(statement, Stmt::Macro(call) if call.mac.path.is_ident(ELIDED));
    let expected = tokens(&syn::parse2(quote!({ #outline }))?, &|function| {
        function.block.stmts.iter().any(is_elided).then_some(Role::Proved)
    })?;
    let found = tokens(found, &|function| roles.get(&(function as _)).copied())?;
    let Some(at) = difference(&found, &expected) else { return Ok(()) };
    let before = found[..at].windows(2).rev().find(|pair| ["fn", "mod", "struct"].contains(&&pair[0].0[..]));
    let place = before.map(|pair| format!("at or after `{}`: ", pair[1].0)).unwrap_or_default();
    let wanted = expected
        .get(at)
        .map_or("nothing more".into(), |(text, _)| format!("`{}`", String::from_iter(text.chars().take(80))));
    let span = found.get(at).or(found.last()).map_or(Span::call_site(), |(_, span)| *span);
    Err(syn::Error::new(span, format!("{place}the generator has {wanted} here{ADVICE}")))
}

type Token = (String, Span);

fn difference(found: &[Token], expected: &[Token]) -> Option<usize> {
    let same = found.iter().zip(expected).take_while(|(a, b)| a.0 == b.0).count();
    (same < found.len().max(expected.len())).then_some(same)
}

type RoleOf<'a> = &'a dyn Fn(&ItemFn) -> Option<Role>;

fn tokens_of_item(item: &Item, role: RoleOf) -> Result<Vec<Token>> {
    tokens(&Block { brace_token: Default::default(), stmts: vec![Stmt::Item(item.clone())] }, role)
}

fn tokens(block: &Block, role: RoleOf) -> Result<Vec<Token>> {
    let mut census = Census { role, roles: Vec::new(), unread: None };
    census.visit_block(block);
    if let Some(function) = census.unread {
        return refuse(&function.sig.ident, format!("nothing calls `{}`, so it is not proved", function.sig.ident));
    }
    let (mut block, mut tokens) = (block.clone(), Vec::new());
    Canonical { roles: census.roles.into_iter() }.visit_block_mut(&mut block);
    flatten(block.into_token_stream(), &mut tokens);
    Ok(tokens)
}

fn flatten(stream: TokenStream, tokens: &mut Vec<Token>) {
    let close = |tokens: &mut Vec<Token>, bracket: &str, span| {
        tokens.pop_if(|(last, _)| last == ",");
        tokens.push((bracket.into(), span));
    };
    for token in stream {
        match token {
            TokenTree::Group(group) => {
                let [opening, closing] = match group.delimiter() {
                    Delimiter::Parenthesis | Delimiter::None => ["(", ")"],
                    Delimiter::Brace => ["{", "}"],
                    Delimiter::Bracket => ["[", "]"],
                };
                tokens.push((opening.into(), group.span_open()));
                flatten(group.stream(), tokens);
                close(tokens, closing, group.span_close());
            }
            TokenTree::Punct(bracket) if bracket.as_char() == '>' => close(tokens, ">", bracket.span()),
            _ => tokens.push((token.to_string(), token.span())),
        }
    }
}

/// The role of each function in turn. They go by their places, which a copy does not keep.
struct Census<'a> {
    role: RoleOf<'a>,
    roles: Vec<Option<Role>>,
    unread: Option<&'a ItemFn>,
}

impl<'a> Census<'a> {
    fn require_read(&mut self, outer: &'a ItemFn) {
        for inner in functions_in(outer) {
            self.unread = self.unread.or((self.role)(inner).is_none().then_some(inner));
            self.require_read(inner);
        }
    }
}

impl<'a> Visit<'a> for Census<'a> {
    fn visit_item_fn(&mut self, function: &'a ItemFn) {
        let role = (self.role)(function);
        self.roles.push(role);
        match role {
            Some(Role::Proved | Role::Callee) => self.require_read(function),
            Some(Role::Helper) => {}
            None => visit::visit_item_fn(self, function),
        }
    }
}

struct Canonical {
    roles: std::vec::IntoIter<Option<Role>>,
}

impl VisitMut for Canonical {
    fn visit_item_mut(&mut self, item: &mut Item) {
        let role = if let Item::Fn(_) = item { self.roles.next().flatten() } else { None };
        match (role, &mut *item) {
            (Some(Role::Proved), Item::Fn(function)) => {
                function.attrs.retain(|attribute| attribute.path().is_ident("cfg"));
                function.block.stmts.retain(is_assertion);
            }
            (Some(_), _) => *item = Item::Verbatim(TokenStream::new()),
            (None, _) => visit_mut::visit_item_mut(self, item),
        }
    }

    fn visit_item_mod_mut(&mut self, module: &mut syn::ItemMod) {
        visit_mut::visit_item_mod_mut(self, module);
        if let Some((_, items)) = &mut module.content {
            let imports = sorted_imports(items.iter_mut());
            items.push(imports);
        }
    }

    fn visit_block_mut(&mut self, block: &mut Block) {
        visit_mut::visit_block_mut(self, block);
        let items = block
            .stmts
            .iter_mut()
            .filter_map(|statement| if let Stmt::Item(item) = statement { Some(item) } else { None });
        let imports = sorted_imports(items);
        block.stmts.retain(|statement| !matches!(statement, Stmt::Item(Item::Verbatim(tokens)) if tokens.is_empty()));
        if !matches!(&imports, Item::Verbatim(tokens) if tokens.is_empty()) {
            block.stmts.insert(0, Stmt::Item(imports));
        }
        // These have no value, so a `;` after them says nothing.
        if let Some(Stmt::Expr(last, end)) = block.stmts.last_mut()
            && (matches!(last, Expr::Return(_) | Expr::Break(_) | Expr::Continue(_) | Expr::Assign(_))
                || is_update(last))
        {
            *end = None;
        }
    }

    fn visit_expr_closure_mut(&mut self, closure: &mut syn::ExprClosure) {
        visit_mut::visit_expr_closure_mut(self, closure);
        closure.inputs.pop_punct();
        if matches!(closure.output, syn::ReturnType::Default) {
            unwrap(&mut closure.body);
        }
    }

    fn visit_arm_mut(&mut self, arm: &mut syn::Arm) {
        visit_mut::visit_arm_mut(self, arm);
        unwrap(&mut arm.body);
        arm.comma = Some(Default::default());
    }

    fn visit_expr_paren_mut(&mut self, paren: &mut syn::ExprParen) {
        visit_mut::visit_expr_paren_mut(self, paren);
        if let Expr::Paren(inner) = &*paren.expr
            && inner.attrs.is_empty()
        {
            paren.expr = inner.expr.clone();
        }
    }

    fn visit_where_clause_mut(&mut self, clause: &mut syn::WhereClause) {
        visit_mut::visit_where_clause_mut(self, clause);
        clause.predicates.pop_punct();
    }

    /// What a doc claims is proved or is not relied on, so its wording is free.
    fn visit_attributes_mut(&mut self, attributes: &mut Vec<syn::Attribute>) {
        let is_text = |pair: &syn::MetaNameValue| matches!(pair.value, Expr::Lit(ExprLit { lit: Lit::Str(_), .. }));
        attributes.retain(|attribute| {
            !(attribute.path().is_ident("doc") && attribute.meta.require_name_value().is_ok_and(is_text))
        });
    }
}

/// Whether it is like `a += b`.
fn is_update(expression: &Expr) -> bool {
    let assigns = |operator: String| operator.ends_with('=') && !["==", "!=", "<=", ">="].contains(&&operator[..]);
    matches!(expression, Expr::Binary(binary) if assigns(text(binary.op)))
}

fn unwrap(body: &mut Expr) {
    while let Expr::Block(braces) = body
        && braces.attrs.is_empty()
        && braces.label.is_none()
        && let [Stmt::Expr(only, None)] = &braces.block.stmts[..]
    {
        *body = only.clone();
    }
}

/// Empties each `use` among `items`, and gives one item with all their paths in order.
fn sorted_imports<'a>(items: impl Iterator<Item = &'a mut Item>) -> Item {
    fn paths(prefix: String, tree: &UseTree, all: &mut Vec<String>) {
        match tree {
            UseTree::Path(path) => paths(format!("{prefix}{}::", path.ident), &path.tree, all),
            UseTree::Group(group) => group.items.iter().for_each(|tree| paths(prefix.clone(), tree, all)),
            leaf => all.push(format!("{prefix}{}", leaf.to_token_stream()).trim_end_matches("::self").into()),
        }
    }
    let mut all = Vec::new();
    for item in items {
        if let Item::Use(ItemUse { attrs, vis, leading_colon, tree, use_token, .. }) = item {
            let (mut imported, span) = (Vec::new(), use_token.span);
            paths(format!("{} use {}", text(quote!(#(#attrs)* #vis)), text(leading_colon)), tree, &mut imported);
            all.extend(imported.into_iter().map(|path| (path, span)));
            *item = Item::Verbatim(TokenStream::new());
        }
    }
    all.sort_by(|a, b| a.0.cmp(&b.0));
    Item::Verbatim(all.iter().map(|(path, span)| syn::LitStr::new(path.trim(), *span).into_token_stream()).collect())
}
