//! Finds the generated items of a file, by the request that each begins with.

use super::facts::Facts;
use super::module::{content, modules};
use super::original::{self, mark};
use super::{Verified, field, function, refuse, within};
use crate::depth;
use crate::emit::docs::PROVED;
use crate::emit::request::{FORMAT, MARK, WITH_FORMULAS};
use crate::spec::field::{TypeMacro, parse};
use proc_macro2::{Ident, TokenStream};
use syn::parse::{ParseStream, Parser};
use syn::visit::{self, Visit};
use syn::{AttrStyle, Attribute, Block, Expr, File, Item, ItemMod, LitStr, Result, Signature, Stmt};

/// What to do with generated code that has no request of this format.
#[derive(Clone, Copy, PartialEq)]
pub enum Strays {
    Refuse,
    /// It was in the input, and has only been passed through.
    Ignore,
}

/// Verifies every generated item of `file`.
pub fn items(file: &File, strays: Strays) -> Result<Vec<Verified>> {
    let mut finder = Finder { strays, verified: Ok(Vec::new()) };
    finder.siblings(&Vec::from_iter(&file.items));
    finder.visit_file(file);
    finder.verified
}

struct Finder {
    strays: Strays,
    verified: Result<Vec<Verified>>,
}

/// A macro's name, its arguments, and for a type the name of that.
type Request = (Ident, TokenStream, Option<Ident>);

fn request_in(block: &Block) -> Option<&LitStr> {
    mark(block).filter(|text| text.value().starts_with(MARK))
}

fn generated_block(item: &Item) -> Option<(&Block, &LitStr)> {
    match item {
        Item::Const(own) if let Expr::Block(inner) = &*own.expr => Some((&inner.block, request_in(&inner.block)?)),
        _ => None,
    }
}

impl Finder {
    fn add(&mut self, text: &LitStr, verify: impl FnOnce(Request) -> Result<Verified>) {
        let Ok(all) = &mut self.verified else { return };
        let value = text.value();
        let outcome = match value.strip_prefix(&format!("{MARK}{FORMAT}: ")) {
            Some(request) => read_request(request.trim_end_matches(WITH_FORMULAS))
                .or_else(|error| refuse(text, format!("this request cannot be read: {error}"))),
            None if self.strays == Strays::Ignore => return,
            None => refuse(
                text,
                format!(
                    "this is from another version of reduce-gen, and this one reads format {FORMAT}; generate it again, or use that version"
                ),
            ),
        };
        match outcome.and_then(verify) {
            Ok(verified) => all.push(verified),
            Err(error) => self.verified = Err(error),
        }
    }

    /// Whether `body` is that of a generated function.
    fn function(&mut self, attributes: &[Attribute], signature: &Signature, body: &Block) -> bool {
        let inner = attributes.iter().find(|own| matches!(own.style, AttrStyle::Inner(_)));
        let verify = |(kind, arguments, _): Request| match kind == "reduce" {
            _ if let Some(inner) = inner => refuse(inner, "generated code has no such attribute"),
            true => function::verify(arguments, signature, body).map_err(within(&signature.ident)),
            false => refuse(&signature.ident, "this function has the request of a type"),
        };
        request_in(body).map(|text| self.add(text, verify)).is_some()
    }

    /// Verifies the types among the items of one module or block.
    fn siblings(&mut self, items: &[&Item]) {
        for (end, (_, text)) in
            items.iter().enumerate().filter_map(|(index, item)| Some((index, generated_block(item)?)))
        {
            self.add(text, |request| arithmetic_type(request, text, items, end));
        }
    }
}

fn read_request(text: &str) -> Result<Request> {
    // Parsing recurses, and this text has not been screened with the file.
    let tokens: TokenStream = text.parse()?;
    depth::screen(tokens.clone(), depth::GENERATED)?;
    let parser = |input: ParseStream| match &input.call(Attribute::parse_outer)?[..] {
        [only] => Ok((only.path().require_ident()?.clone(), only.meta.require_list()?.tokens.clone(), input.parse()?)),
        _ => Err(input.error("it is not one attribute")),
    };
    parser.parse2(tokens)
}

/// The type whose request is `text`, in the item at `end`.
fn arithmetic_type((kind, arguments, name): Request, text: &LitStr, items: &[&Item], end: usize) -> Result<Verified> {
    let kind = match &kind.to_string()[..] {
        "field" => TypeMacro::Field,
        "ring" => TypeMacro::Ring,
        _ => return refuse(text, "this is not the request of a type"),
    };
    let own = items[..end].iter().enumerate().rev().find_map(|(index, item)| match item {
        Item::Struct(own) if Some(&own.ident) == name.as_ref() => Some((index, own)),
        _ => None,
    });
    let Some((start, own)) = own else { return refuse(text, "the struct of this type is missing") };
    let unit = original::unit_struct(own);
    let is_theirs = text.value().ends_with(WITH_FORMULAS);
    let (source, found) = match is_theirs {
        true => (original::module(items, start..=end, unit), items),
        false => (unit, &items[start..=end]),
    };
    let (item, spec) = parse(kind, arguments, source, text.span());
    let spec = spec.or_else(|error| refuse(text, format!("this request is not valid: {error}")))?;
    let item = item.expect("a spec is read from a struct");

    let mut statements = Vec::from_iter(found.iter().map(|&item| Stmt::Item(item.clone())));
    if is_theirs {
        let mut module: ItemMod = syn::parse_quote!(
            mod original {}
        );
        module.content.iter_mut().for_each(|(_, inner)| inner.extend(found.iter().map(|&item| item.clone())));
        statements = vec![Stmt::Item(Item::Mod(module))];
    }
    let found = Block { brace_token: Default::default(), stmts: statements };
    let last = match &found.stmts[found.stmts.len() - 1] {
        Stmt::Item(Item::Mod(module)) => &content(module)[end],
        Stmt::Item(item) => item,
        _ => unreachable!("these statements are items"),
    };
    let inner = generated_block(last).into_iter().flat_map(|(block, _)| &block.stmts);
    let inner = inner.filter_map(|statement| if let Stmt::Item(item) = statement { Some(item) } else { None });
    let Some(arithmetic) = modules(inner, "arithmetic").next() else { return refuse(text, "`arithmetic` is missing") };
    field::verify(&item, spec, &found, arithmetic).map_err(within(&own.ident))
}

impl Visit<'_> for Finder {
    fn visit_item(&mut self, item: &Item) {
        if generated_block(item).is_none() {
            visit::visit_item(self, item);
        }
    }

    fn visit_item_fn(&mut self, item: &syn::ItemFn) {
        if !self.function(&item.attrs, &item.sig, &item.block) {
            visit::visit_item_fn(self, item);
        }
    }

    fn visit_impl_item_fn(&mut self, item: &syn::ImplItemFn) {
        if !self.function(&item.attrs, &item.sig, &item.block) {
            visit::visit_impl_item_fn(self, item);
        }
    }

    fn visit_trait_item_fn(&mut self, item: &syn::TraitItemFn) {
        if !item.default.as_ref().is_some_and(|body| self.function(&item.attrs, &item.sig, body)) {
            visit::visit_trait_item_fn(self, item);
        }
    }

    fn visit_lit_str(&mut self, text: &LitStr) {
        if self.strays == Strays::Refuse && self.verified.is_ok() && text.value().starts_with(MARK) {
            self.verified = refuse(text, "this request is not the first statement of a generated item");
        }
    }

    fn visit_block(&mut self, block: &Block) {
        let items = block.stmts.iter().filter_map(|own| if let Stmt::Item(item) = own { Some(item) } else { None });
        self.siblings(&Vec::from_iter(items));
        visit::visit_block(self, block);
    }

    fn visit_item_mod(&mut self, module: &ItemMod) {
        if self.strays == Strays::Refuse && self.verified.is_ok() && Facts::of(&module.attrs).text().contains(PROVED) {
            self.verified = refuse(
                &module.ident,
                "this code is from an older reduce-gen, whose docs leave out what a proof needs; it still works, \
                 and can be verified once it is generated again",
            );
        }
        self.siblings(&Vec::from_iter(content(module)));
        visit::visit_item_mod(self, module);
    }
}
