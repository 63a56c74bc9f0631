//! The item that a type was generated from, worked out from what was generated. If that goes wrong, the two do not match.

use crate::emit::request::WRITTEN_BODY;
use crate::tokens::has_word;
use proc_macro2::{Group, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use std::ops::RangeInclusive;
use syn::{Block, Expr, ExprBlock, ExprLit, Item, ItemFn, ItemStruct, Lit, LitStr, Local, Stmt};

/// The string of a first statement like `const _: () = _ = "...";`.
pub fn mark(block: &Block) -> Option<&LitStr> {
    match block.stmts.first()? {
        Stmt::Item(Item::Const(constant)) if let Expr::Assign(assignment) = &*constant.expr => match &*assignment.right
        {
            Expr::Lit(ExprLit { lit: Lit::Str(text), .. }) => Some(text),
            _ => None,
        },
        _ => None,
    }
}

/// The function, and whether it has a form for slices, if `item` is a formula.
pub fn formula(item: &Item) -> Option<(&ItemFn, bool)> {
    let Item::Fn(function) = item else { return None };
    is_formula(function).then(|| (function, mark(&function.block).is_some_and(|text| text.value() != "#[formula]")))
}

pub fn is_formula(function: &ItemFn) -> bool {
    mark(&function.block).is_some_and(|text| ["#[formula]", "#[formula(slices)]"].contains(&&text.value()[..]))
}

pub fn unit_struct(ItemStruct { attrs, vis, ident, .. }: &ItemStruct) -> TokenStream {
    quote!(#(#attrs)* #vis struct #ident;)
}

/// A module with the formulas among `items`. Those in the range `generated` were generated for the struct `unit`.
pub fn module(items: &[&Item], generated: RangeInclusive<usize>, unit: TokenStream) -> TokenStream {
    let (mut all, mut rest) = (TokenStream::new(), items.iter().enumerate());
    while let Some((index, item)) = rest.next() {
        match formula(item) {
            _ if generated.contains(&index) => all.extend((index == *generated.start()).then(|| unit.clone())),
            Some((ItemFn { attrs, vis, sig, block, .. }, has_slices)) => {
                let body = block.stmts.iter().find_map(written_body).unwrap_or(block);
                let body = body.stmts[1..]
                    .iter()
                    .skip_while(|statement| is_old_call(statement))
                    .map(ToTokens::to_token_stream)
                    .collect();
                let (body, slices) = (with_plain_constants(body), has_slices.then(|| quote!((slices))));
                all.extend(quote!(#[formula #slices] #(#attrs)* #vis #sig { #body }));
                // The form for slices follows, and a use of that.
                if has_slices {
                    rest.nth(1);
                }
            }
            None => item.to_tokens(&mut all),
        }
    }
    quote!(mod original { #all })
}

/// In format 2, the user's statements came after this call of the fused code.
fn is_old_call(statement: &Stmt) -> bool {
    matches!(statement, Stmt::Expr(Expr::If(choice), _) if choice.cond.to_token_stream().to_string().contains("__FUSES"))
}

/// The user's own block, if `statement` is the one of a fused formula that holds it.
fn written_body(statement: &Stmt) -> Option<&Block> {
    let Stmt::Local(Local { init: Some(value), .. }) = statement else { return None };
    let Expr::Block(ExprBlock { block, .. }) = &*value.expr else { return None };
    is_written_body(block).then_some(block)
}

pub fn is_written_body(block: &Block) -> bool {
    mark(block).is_some_and(|text| text.value() == WRITTEN_BODY)
}

/// `body`, with `X` for each `::core::convert::identity(const { X })`.
fn with_plain_constants(body: TokenStream) -> TokenStream {
    let (mut tokens, path) = (Vec::<TokenTree>::new(), quote!(::core::convert::identity).into_iter().count());
    for token in body {
        let TokenTree::Group(group) = token else {
            tokens.push(token);
            continue;
        };
        match &Vec::from_iter(group.stream())[..] {
            [keyword, TokenTree::Group(inner), ..]
                if has_word([keyword], &["const"]) && has_word(tokens.last(), &["identity"]) =>
            {
                tokens.truncate(tokens.len().saturating_sub(path));
                tokens.extend(inner.stream());
            }
            _ => tokens.push(Group::new(group.delimiter(), with_plain_constants(group.stream())).into()),
        }
    }
    tokens.into_iter().collect()
}
