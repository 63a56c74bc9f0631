//! Finds the uses of our macros in a source file, and expands them in place.

use super::{names, screen};
use crate::depth::{self, Limits};
use crate::emit::c;
use crate::pipeline::{self, Built, Invocation, Macro};
use crate::spec::module::is_called;
use crate::spec::screen_literals;
use crate::target::Possible;
use crate::tokens::{has_word, mentions, take_item};
use proc_macro2::{Delimiter, Group, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::parse::{ParseStream, Parser};
use syn::spanned::Spanned;
use syn::{Attribute, Error, Meta, MetaList, Path, Result, Token, Visibility};

/// How an item can be named from the module that it is in.
#[derive(Clone)]
pub enum Reach {
    /// With this before its name: nothing, or the type whose `impl` it is in.
    Prefix(TokenStream),
    /// It is in a function, a trait, or an `impl` of more than a plain name.
    Hidden,
}

/// Sees each of our items, and may give one more item for its module.
pub type Visitor<'a> = &'a mut dyn FnMut(&Built, &Reach) -> Result<Option<TokenStream>>;

/// What the items are generated in.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Language {
    /// Each is replaced by its code.
    #[default]
    Rust,
    /// Each is removed, and the visitor prints it.
    C,
}

struct Expander<'a> {
    language: Language,
    visitor: Visitor<'a>,
    /// What the visitor gave, until there is a place for it in a module.
    pending: Vec<TokenStream>,
}

pub fn tokens(source: &str, limits: Limits) -> Result<TokenStream> {
    let tokens: TokenStream = source.parse().map_err(|error: proc_macro2::LexError| {
        Error::new(
            error.span(),
            "this is not Rust: look for an unmatched bracket or quote, or a stray character outside quotes",
        )
    })?;
    depth::screen(tokens.clone(), limits)?;
    screen_literals(tokens.clone()).map(|()| names::normalized(tokens, source))
}

pub fn expanded(source: &str, language: Language, visitor: Visitor) -> Result<TokenStream> {
    let written = tokens(source, depth::WRITTEN)?;
    let has_formulas = mentions(&written, "formula");
    let output = Expander { language, visitor, pending: Vec::new() }.items(written, None)?;
    if has_formulas { screen::unread_formulas(output.clone()).map(|()| output) } else { Ok(output) }
}

pub fn expand_file(source: &str, visitor: Visitor) -> Result<syn::File> {
    let file: syn::File = syn::parse2(expanded(source, Language::Rust, visitor)?)?;
    screen::formattable(&file)?;
    Ok(file)
}

fn macro_named(path: &Path) -> Option<Macro> {
    let ours = path.segments.len() == 1 || path.segments[0].ident == "reduce_macros";
    Macro::called(&path.segments.last().filter(|_| ours)?.ident)
}

impl Expander<'_> {
    /// The items of a module, or of another block if they have a `reach`.
    fn items(&mut self, tokens: TokenStream, reach: Option<&Reach>) -> Result<TokenStream> {
        let parser = |input: ParseStream| {
            let mut output = TokenStream::new();
            for attribute in input.call(Attribute::parse_inner)? {
                attribute.to_tokens(&mut output);
            }
            while !input.is_empty() {
                let (attributes, earlier) = (input.call(Attribute::parse_outer)?, self.pending.len());
                let conditions: Vec<_> =
                    attributes.iter().filter(|attribute| attribute.path().is_ident("cfg")).cloned().collect();
                output.extend(self.item(attributes, take_item(input)?, reach)?);
                self.pending[earlier..].iter_mut().for_each(|extra| *extra = quote!(#(#conditions)* #extra));
                if reach.is_none() {
                    output.extend(self.pending.drain(earlier..));
                }
            }
            Ok(output)
        };
        parser.parse2(tokens)
    }

    /// Expands the items in `block`.
    fn within(&mut self, block: &mut Group, reach: Option<&Reach>) -> Result<()> {
        let span = block.span();
        *block = Group::new(Delimiter::Brace, self.items(block.stream(), reach)?);
        block.set_span(span);
        Ok(())
    }

    fn expand(
        &mut self,
        kind: Macro,
        [arguments, item]: [TokenStream; 2],
        call: Span,
        reach: Option<&Reach>,
    ) -> Result<TokenStream> {
        let is_c = self.language == Language::C;
        if is_c {
            c::screen::options(&arguments, &item)?;
        }
        let possible = Possible { tells_features: is_c, ..Possible::any() };
        let built = pipeline::build(Invocation { kind, arguments, item, call }, &possible);
        let built = built.map_err(|refusal| refusal.error)?;
        let (is_module, plain) =
            (matches!(&built, Built::Type(item, _) if item.module.is_some()), Reach::Prefix(TokenStream::new()));
        let mut extra = (self.visitor)(&built, reach.filter(|_| !is_module).unwrap_or(&plain))?;
        let beside = extra.take_if(|_| is_module).unwrap_or_default();
        self.pending.extend(extra);
        Ok(if is_c { TokenStream::new() } else { built.code(beside) })
    }

    fn item(
        &mut self,
        mut attributes: Vec<Attribute>,
        mut tokens: Vec<TokenTree>,
        reach: Option<&Reach>,
    ) -> Result<TokenStream> {
        let joined = |attributes: &[Attribute], tokens: TokenStream| {
            attributes.iter().map(ToTokens::to_token_stream).chain([tokens]).collect()
        };
        let item = TokenStream::from_iter(tokens.iter().cloned());
        // The macros' crate is not there to be named.
        for attribute in attributes.iter_mut().filter(|attribute| is_called(attribute, &["formula"])) {
            let (Meta::Path(path) | Meta::List(MetaList { path, .. })) = &mut attribute.meta else { continue };
            *path = path.segments[path.segments.len() - 1].clone().into();
        }

        let mut ours = attributes
            .iter()
            .enumerate()
            .filter_map(|(index, attribute)| Some((index, macro_named(attribute.path())?)));
        if let Some((index, kind)) = ours.next() {
            if let Some((second, _)) = ours.next() {
                return Err(Error::new_spanned(
                    &attributes[second],
                    "an item takes one modulus; remove this attribute",
                ));
            }
            let attribute = attributes.remove(index);
            let arguments = match &attribute.meta {
                _ if kind == Macro::MersenneMod => {
                    return Err(Error::new_spanned(attribute, "this is not an attribute; write `mersenne_mod!(...);`"));
                }
                Meta::Path(_) => TokenStream::new(),
                meta => meta.require_list()?.tokens.clone(),
            };
            let is_module = has_word(&tokens, &["mod"]);
            if let Some(TokenTree::Group(block)) = tokens.last_mut().filter(|_| is_module) {
                self.within(block, None)?;
            }
            let item = joined(&attributes, tokens.into_iter().collect());
            return self.expand(kind, [arguments, item], attribute.span(), reach);
        }
        if let Ok(call) = macro_call.parse2(item.clone())
            && let Some(kind) = macro_named(&call.path)
        {
            if kind != Macro::MersenneMod {
                return Err(Error::new_spanned(call.path, "this is an attribute; put it in `#[...]` before an item"));
            }
            return self.expand(
                kind,
                [joined(&attributes, call.tokens.clone()), TokenStream::new()],
                call.span(),
                reach,
            );
        }
        if imports_our_macros.parse2(item).is_ok() {
            return Ok(TokenStream::new());
        }

        // An item's block may be followed by `;`, as that of a constant is.
        let ending = tokens
            .iter()
            .rposition(|token| matches!(token, TokenTree::Group(group) if group.delimiter() == Delimiter::Brace));
        let (head, tail) = tokens.split_at_mut(ending.unwrap_or(0));
        match tail {
            [TokenTree::Group(block), ..] if ending.is_some() && holds_items(head, reach) => {
                screen::leftovers(joined(&attributes, head.iter().cloned().collect()))?;
                self.within(block, reach_within(head, reach).as_ref())?;
            }
            _ => screen::leftovers(joined(&attributes, tokens.iter().cloned().collect()))?,
        }
        Ok(joined(&attributes, tokens.into_iter().collect()))
    }
}

/// Whether the block after `head` may have items or statements, and is not a type's fields or a macro's input.
fn holds_items(head: &[TokenTree], reach: Option<&Reach>) -> bool {
    let has_any = |words: &[&str]| has_word(head, words);
    let is_macro = matches!(head, [.., TokenTree::Ident(_), TokenTree::Punct(bang)] if bang.as_char() == '!');
    let is_excluded = is_macro || has_any(&["macro_rules", "struct", "enum", "union", "use"]);
    !is_excluded && (reach.is_some() || has_any(&["mod", "impl", "trait", "fn", "const", "static"]))
}

/// The reach of the items in the block after `head`; none if that is a module of a module.
fn reach_within(head: &[TokenTree], outer: Option<&Reach>) -> Option<Reach> {
    match (head, outer) {
        (_, None) if has_word(head, &["mod"]) => None,
        ([_, ty @ TokenTree::Ident(_)], None) if has_word(head, &["impl"]) => Some(Reach::Prefix(quote!(#ty::))),
        _ => Some(Reach::Hidden),
    }
}

fn macro_call(input: ParseStream) -> Result<syn::Macro> {
    let call = input.parse()?;
    input.parse::<Option<Token![;]>>()?;
    Ok(call)
}

fn imports_our_macros(input: ParseStream) -> Result<()> {
    input.parse::<Visibility>()?;
    if input.parse::<Option<Token![use]>>()?.is_none() {
        input.parse::<Token![extern]>()?;
        input.parse::<Token![crate]>()?;
    }
    input.parse::<Option<Token![::]>>()?;
    let ours = input.parse::<syn::Ident>()? == "reduce_macros";
    // Under another name, a macro would not be found.
    let is_renamed = input.parse::<TokenStream>()?.to_string().contains("as ");
    if ours && !is_renamed { Ok(()) } else { Err(input.error("another import")) }
}
