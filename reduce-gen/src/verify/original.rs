//! The item that a type was generated from, worked out from what was generated. If that goes wrong, the two do not match.

use crate::emit::request::WRITTEN_BODY;
use crate::spec::module::is_transform;
use crate::tokens::{has_word, mentions};
use proc_macro2::{Group, Ident, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use std::ops::RangeInclusive;
use syn::{
    Attribute, Block, Expr, ExprBlock, ExprLit, ImplItem, ImplItemFn, Item, ItemFn, ItemImpl, ItemStruct, Lit, LitStr,
    Local, Signature, Stmt, Visibility,
};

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

/// A function of a module, or of an `impl` in it.
#[derive(Clone, Copy)]
pub struct Function<'a> {
    attrs: &'a [Attribute],
    vis: &'a Visibility,
    pub sig: &'a Signature,
    pub block: &'a Block,
}

/// An item of a module or of an `impl`.
pub struct Sibling<'a> {
    pub tokens: &'a dyn ToTokens,
    pub function: Option<Function<'a>>,
}

impl<'a> Sibling<'a> {
    pub fn of(item: &'a Item) -> Self {
        let function = if let Item::Fn(ItemFn { attrs, vis, sig, block, .. }) = item {
            Some(Function { attrs, vis, sig, block })
        } else {
            None
        };
        Self { tokens: item, function }
    }

    /// The items in `item`, if that is an `impl`.
    pub fn within(item: &'a Item) -> Vec<Self> {
        let inner = |item: &'a ImplItem| {
            let function = if let ImplItem::Fn(ImplItemFn { attrs, vis, sig, block, .. }) = item {
                Some(Function { attrs, vis, sig, block })
            } else {
                None
            };
            Self { tokens: item, function }
        };
        if let Item::Impl(block) = item { block.items.iter().map(inner).collect() } else { Vec::new() }
    }

    /// If it is a formula: that, its attribute, and how many of the next items were generated for it. Those are its form
    /// for slices, and a use of that unless it `is_associated`.
    pub fn formula(&self, is_associated: bool) -> Option<(Function<'a>, TokenStream, usize)> {
        let (function, attribute) = self.function.and_then(|function| Some((function, attribute(function.block)?)))?;
        let followers = if mentions(&attribute, "slices") { 2 - usize::from(is_associated) } else { 0 };
        Some((function, attribute, followers))
    }
}

/// `item` if it is a function, or else those within it.
pub fn functions(item: &Item) -> impl Iterator<Item = Function<'_>> {
    [Sibling::of(item)].into_iter().chain(Sibling::within(item)).filter_map(|sibling| sibling.function)
}

/// The attribute of the formula that has this `body`, if it is one's.
pub fn attribute(body: &Block) -> Option<TokenStream> {
    let text = mark(body)?.value();
    let is_plain = |c: char| c.is_alphanumeric() || "#_, ()".contains(c) || !c.is_ascii();
    let options = text.strip_prefix("#[formula")?.strip_suffix(']')?;
    (options.is_empty()
        || options.starts_with("(slices") && options.matches('(').count() <= 2 && options.chars().all(is_plain))
    .then(|| text.parse().ok())?
}

pub fn unit_struct(ItemStruct { attrs, vis, ident, .. }: &ItemStruct) -> TokenStream {
    quote!(#(#attrs)* #vis struct #ident;)
}

/// A module with the formulas and the `marked` structs among `items`. Those in the range `generated` were generated for the struct `unit`.
pub fn module(
    items: &[&Item],
    generated: RangeInclusive<usize>,
    unit: TokenStream,
    marked: &[(Attribute, Ident)],
) -> TokenStream {
    let (mut all, mut rest) = (TokenStream::new(), items.iter().enumerate());
    while let Some((index, &item)) = rest.next() {
        match item {
            _ if generated.contains(&index) => all.extend((index == *generated.start()).then(|| unit.clone())),
            Item::Struct(own) if let Some((mark, _)) = marked.iter().find(|(_, name)| *name == own.ident) => {
                let written = if is_transform(mark) { unit_struct(own) } else { own.to_token_stream() };
                all.extend(quote!(#mark #written));
            }
            Item::Impl(block) => {
                let (mut inner, mut members) = (Sibling::within(item).into_iter(), Vec::new());
                while let Some(member) = inner.next() {
                    members.push(ImplItem::Verbatim(written(&member, true, &mut inner)));
                }
                ItemImpl { items: members, ..block.clone() }.to_tokens(&mut all);
            }
            _ => all.extend(written(&Sibling::of(item), false, &mut rest)),
        }
    }
    quote!(mod original { #all })
}

/// `item` as the user wrote it. What was generated for it is taken from the `rest`.
fn written(item: &Sibling, is_associated: bool, rest: &mut impl Iterator) -> TokenStream {
    let Some((Function { attrs, vis, sig, block }, attribute, followers)) = item.formula(is_associated) else {
        return item.tokens.to_token_stream();
    };
    rest.take(followers).for_each(drop);
    let body = block.stmts.iter().find_map(written_body).unwrap_or(block);
    let body = with_plain_constants(
        body.stmts[1..].iter().skip_while(|statement| is_old_call(statement)).map(ToTokens::to_token_stream).collect(),
    );
    quote!(#attribute #(#attrs)* #vis #sig { #body })
}

/// In format 2, the user's statements came after this call of the fused code.
fn is_old_call(statement: &Stmt) -> bool {
    matches!(statement, Stmt::Expr(Expr::If(choice), _) if choice.cond.to_token_stream().to_string().contains("__FUSES"))
}

/// The user's own block, if `statement` is the one of a fused formula that holds it.
fn written_body(statement: &Stmt) -> Option<&Block> {
    let Stmt::Local(Local { init: Some(value), .. }) = statement else { return None };
    // It may be in a closure, and that in a block which lends the `&mut` parameters again.
    let mut value = &*value.expr;
    loop {
        value = match value {
            Expr::Block(ExprBlock { block, .. }) if is_written_body(block) => return Some(block),
            Expr::Block(ExprBlock { block, .. }) if let Some(Stmt::Expr(last, None)) = block.stmts.last() => last,
            Expr::Call(call) => call.args.first()?,
            Expr::Closure(closure) => &closure.body,
            _ => return None,
        };
    }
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
