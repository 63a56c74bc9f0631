//! Finds the generated items of a file, by the request that each begins with.

use super::facts::Facts;
use super::module::content;
use super::original::{self, mark};
use super::refuse;
use crate::depth;
use crate::emit::request::{MARK, WITH_FORMULAS};
use crate::spec::field::TypeMacro;
use proc_macro2::{Ident, TokenStream};
use std::ops::RangeInclusive;
use syn::parse::{ParseStream, Parser};
use syn::visit::{self, Visit};
use syn::{AttrStyle, Attribute, Block, Expr, File, Item, ItemMod, ItemStruct, LitStr, Result, Signature, Stmt};

/// Files of format 1 have no request, and are known by this in the doc of each module.
const PROVED: &str = "The residue and every bound below were proved when this code was generated.";

/// What to do with generated code that has no request of this format.
#[derive(Clone, Copy, PartialEq)]
pub enum Strays {
    Refuse,
    /// It was in the input, and has only been passed through.
    Ignore,
}

/// One generated item.
pub struct Found<'a> {
    /// The string that holds its request.
    pub mark: &'a LitStr,
    /// The arguments of its macro.
    pub arguments: TokenStream,
    pub code: Code<'a>,
}

pub enum Code<'a> {
    Function(&'a Signature, &'a Block),
    Type(FoundType<'a>),
}

pub struct FoundType<'a> {
    pub kind: TypeMacro,
    pub declaration: &'a ItemStruct,
    /// All the items of its module, and those among them from the struct to the unnamed constant.
    pub siblings: &'a [&'a Item],
    pub range: RangeInclusive<usize>,
    /// Whether the formulas among those are its own.
    pub has_formulas: bool,
    /// The attribute of each extension and transform among them, with the name of its struct.
    pub marked: Vec<(Attribute, Ident)>,
}

impl FoundType<'_> {
    /// The item that the macro was put on.
    pub fn source(&self) -> TokenStream {
        let unit = original::unit_struct(self.declaration);
        if self.has_formulas { original::module(self.siblings, self.range.clone(), unit, &self.marked) } else { unit }
    }
}

/// Shows `visit` each item of `file` that has one of these `formats`.
pub fn each(
    file: &File,
    formats: RangeInclusive<u32>,
    strays: Strays,
    visit: &mut dyn FnMut(Found) -> Result<()>,
) -> Result<()> {
    let mut finder = Finder { formats, strays, visit, outcome: Ok(()) };
    finder.siblings(&Vec::from_iter(&file.items));
    finder.visit_file(file);
    finder.outcome
}

struct Finder<'a> {
    formats: RangeInclusive<u32>,
    strays: Strays,
    visit: &'a mut dyn FnMut(Found) -> Result<()>,
    outcome: Result<()>,
}

/// A macro's name, its arguments, and for a type the name of that and of its marked structs.
type Request = (Ident, TokenStream, Names);
type Names = (Option<Ident>, Vec<(Attribute, Ident)>);

fn request_in(block: &Block) -> Option<&LitStr> {
    mark(block).filter(|text| text.value().starts_with(MARK))
}

pub fn generated_block(item: &Item) -> Option<(&Block, &LitStr)> {
    match item {
        Item::Const(constant) if let Expr::Block(inner) = &*constant.expr => {
            Some((&inner.block, request_in(&inner.block)?))
        }
        _ => None,
    }
}

impl Finder<'_> {
    fn add<'a>(&mut self, mark: &'a LitStr, locate: impl FnOnce(Ident, Names) -> Result<Code<'a>>) {
        let value = mark.value();
        let (format, request) = value[MARK.len()..].split_once(": ").unwrap_or_default();
        let request = match format.parse() {
            _ if self.outcome.is_err() => return,
            Ok(format) if self.formats.contains(&format) => read_request(request.trim_end_matches(WITH_FORMULAS))
                .or_else(|error| refuse(mark, format!("this request cannot be read: {error}"))),
            _ if self.strays == Strays::Ignore => return,
            Ok(format @ 2..) if format < *self.formats.start() => refuse(
                mark,
                format!(
                    "this is in format {format}, from an older reduce-gen; it still works, and can be verified after `reduce-gen upgrade`"
                ),
            ),
            _ => refuse(
                mark,
                format!(
                    "this is from another version of reduce-gen, and this one has format {}; use that version, or generate it again",
                    self.formats.end()
                ),
            ),
        };
        self.outcome = request
            .and_then(|(kind, arguments, name)| (self.visit)(Found { mark, arguments, code: locate(kind, name)? }));
    }

    /// Whether `body` is that of a generated function.
    fn function(&mut self, attributes: &[Attribute], signature: &Signature, body: &Block) -> bool {
        let inner = attributes.iter().find(|attribute| matches!(attribute.style, AttrStyle::Inner(_)));
        let locate = |kind: Ident, _| match kind == "reduce" {
            _ if let Some(inner) = inner => refuse(inner, "generated code has no such attribute"),
            true => Ok(Code::Function(signature, body)),
            false => refuse(&signature.ident, "this function has the request of a type"),
        };
        request_in(body).map(|mark| self.add(mark, locate)).is_some()
    }

    /// Finds the types among the items of one module or block.
    fn siblings(&mut self, siblings: &[&Item]) {
        for (end, (_, mark)) in
            siblings.iter().enumerate().filter_map(|(index, item)| Some((index, generated_block(item)?)))
        {
            self.add(mark, |kind, (name, marked)| {
                let kind = match &kind.to_string()[..] {
                    "field" => TypeMacro::Field,
                    "ring" => TypeMacro::Ring,
                    _ => return refuse(mark, "this is not the request of a type"),
                };
                let declared = siblings[..end].iter().enumerate().rev().find_map(|(index, item)| match item {
                    Item::Struct(declaration) if Some(&declaration.ident) == name.as_ref() => {
                        Some((index, declaration))
                    }
                    _ => None,
                });
                let Some((start, declaration)) = declared else {
                    return refuse(mark, "the struct of this type is missing");
                };
                let has_formulas = mark.value().ends_with(WITH_FORMULAS);
                Ok(Code::Type(FoundType { kind, declaration, siblings, range: start..=end, has_formulas, marked }))
            });
        }
    }
}

fn read_request(text: &str) -> Result<Request> {
    // Parsing recurses, and this text has not been screened with the file.
    let tokens: TokenStream = text.parse()?;
    depth::screen(tokens.clone(), depth::GENERATED)?;
    let attribute = |input: ParseStream| {
        let all = <[Attribute; 1]>::try_from(input.call(Attribute::parse_outer)?);
        all.map(|[only]| only).map_err(|_| input.error("it is not one attribute"))
    };
    let parser = |input: ParseStream| {
        let (first, name, mut marked) = (attribute(input)?, input.parse()?, Vec::new());
        while input.parse::<Option<syn::Token![,]>>()?.is_some() {
            marked.push((attribute(input)?, input.parse()?));
        }
        Ok((first.path().require_ident()?.clone(), first.meta.require_list()?.tokens.clone(), (name, marked)))
    };
    parser.parse2(tokens)
}

impl Visit<'_> for Finder<'_> {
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
        if self.strays == Strays::Refuse && self.outcome.is_ok() && text.value().starts_with(MARK) {
            self.outcome = refuse(text, "this request is not the first statement of a generated item");
        }
    }

    fn visit_block(&mut self, block: &Block) {
        let items =
            block.stmts.iter().filter_map(|statement| if let Stmt::Item(item) = statement { Some(item) } else { None });
        self.siblings(&Vec::from_iter(items));
        visit::visit_block(self, block);
    }

    fn visit_item_mod(&mut self, module: &ItemMod) {
        if self.strays == Strays::Refuse && self.outcome.is_ok() && Facts::of(&module.attrs).text().contains(PROVED) {
            self.outcome = refuse(
                &module.ident,
                "this code is from an older reduce-gen, which did not record its request; it still works, and can be \
                 verified once it is generated again from its source",
            );
        }
        self.siblings(&Vec::from_iter(content(module)));
        visit::visit_item_mod(self, module);
    }
}
