//! A module that `#[field]` or `#[ring]` is put on: its struct, its formulas and marked structs, and the items that pass through.

use super::formula::{Declarations, Extension, Function, ImplId, Marked, Options, Origin};
use super::{derives, transform};
use crate::tokens::{has_word, is_punct, mentions, take_item, transparent, visible};
use proc_macro2::{Delimiter, Group, Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::parse::{ParseStream, Parser};
use syn::{Attribute, Error, LitStr, Result, Visibility};

/// The error for a mark that no module has read.
pub const MISPLACED_FORMULA: &str = "`#[formula]` goes on a function in a module that has `#[field]` or `#[ring]` on it, directly or in an `impl` there";

pub struct Module {
    pub whole: Braces,
    /// In the order in which they are written, and then those of the extensions.
    pub functions: Vec<Function>,
    pub marked: Vec<Marked>,
    /// Each comes after the one that it is over. They are there once the types have been worked out.
    pub extensions: Vec<Extension>,
    pub transforms: Vec<transform::Marked>,
    pub items: Declarations,
}

/// The module, or an `impl` in it.
pub struct Braces {
    /// Everything before them.
    pub head: TokenStream,
    pub span: Span,
    pub members: Vec<Member>,
}

pub enum Member {
    /// The type goes here.
    Struct,
    /// Each by its position.
    Formula(usize),
    Transform(usize),
    /// One that has formulas.
    Impl(Braces),
    Other(TokenStream),
}

/// An item's attributes, and its other tokens.
type Written = (Vec<Attribute>, Vec<TokenTree>);

/// What could be read of a module.
pub struct Reading {
    /// With the tokens of its struct. A formula at fault is there as a plain function.
    pub module: Option<(Module, TokenStream)>,
    pub faults: Vec<Error>,
}

struct Reader {
    functions: Vec<Function>,
    marked: Vec<Marked>,
    transforms: Vec<transform::Marked>,
    items: Declarations,
    faults: Vec<Error>,
}

impl Module {
    /// Gives nothing if `item` is no module.
    pub fn read(item: TokenStream) -> Option<Reading> {
        let mut head = transparent(item);
        let (last, is_module) = (head.pop()?, has_word(&head, &["mod"]));
        let refusal = |fault| Reading { module: None, faults: vec![fault] };
        is_module.then(|| match &last {
            TokenTree::Group(braces) => Self::of(head.into_iter().collect(), braces).unwrap_or_else(refusal),
            _ => refusal(Error::new(
                last.span(),
                "a macro cannot see another file; put the module's items here, in braces",
            )),
        })
    }

    fn of(head: TokenStream, braces: &Group) -> Result<Reading> {
        let (inner, items) = split.parse2(braces.stream())?;
        let structs = items.iter().enumerate().filter_map(|(index, item)| Some((index, unit_struct(item)?)));
        // On the only one, `#[transform]` is some other crate's.
        let is_alone = structs.clone().count() == 1;
        let mut structs = structs.filter(|(index, _)| is_alone || !items[*index].0.iter().any(is_transform));
        let one = "the module holds one struct with no fields, such as `pub struct Fe;`, which becomes the type";
        let (position, element) = structs.next().ok_or_else(|| Error::new(braces.span_open(), one))?;
        if let Some((_, second)) = structs.next() {
            return Err(Error::new(second.span(), format!("{one}; move this one out")));
        }
        let declaration = joined(&items[position]);
        let (functions, marked, transforms, faults) = Default::default();
        let mut reader = Reader { functions, marked, transforms, items: Declarations::new(element), faults };
        let mut members = reader.members(inner, items, None);
        // The inner attributes are the first.
        members[position + 1] = Member::Struct;
        let Reader { functions, marked, transforms, items, faults } = reader;
        let whole = Braces { head, span: braces.span(), members };
        Ok(Reading {
            module: Some((Self { whole, functions, marked, extensions: Vec::new(), transforms, items }, declaration)),
            faults,
        })
    }
}

impl Reader {
    fn members(&mut self, inner: Vec<Attribute>, items: Vec<Written>, owner: Option<ImplId>) -> Vec<Member> {
        let mut members = vec![Member::Other(quote!(#(#inner)*))];
        for (mut attributes, tokens) in items {
            let ours: Vec<_> = attributes.extract_if(.., |attribute| is_called(attribute, &["formula"])).collect();
            let tokens = with_visible_value(tokens);
            let member = match &ours[..] {
                [] if owner.is_none()
                    && is_tuple_struct(&tokens)
                    && attributes.iter().any(|own| polynomial(own).is_some()) =>
                {
                    self.extension(&mut attributes, &tokens).map(|()| None)
                }
                [] if let Some(name) = unit_struct(&(attributes.clone(), tokens.clone()))
                    && name != self.items.element
                    && attributes.iter().any(is_transform) =>
                {
                    Ok(Some(self.transform(attributes.clone(), &tokens, name)))
                }
                [] => Ok(self.unmarked(&attributes, &tokens, owner)),
                [ours] => self.formula(ours, &attributes, &tokens, owner).map(Some),
                [_, second, ..] => Err(Error::new_spanned(second, "`formula` is given twice; remove one")),
            };
            let member = member.unwrap_or_else(|fault| {
                self.faults.push(fault);
                None
            });
            members.push(member.unwrap_or_else(|| Member::Other(quote!(#(#attributes)* #(#tokens)*))));
        }
        members
    }

    /// Notes an item that is no formula. It is a member of its own only if it holds some.
    fn unmarked(&mut self, attributes: &[Attribute], tokens: &[TokenTree], owner: Option<ImplId>) -> Option<Member> {
        let is_impl = owner.is_none() && has_word(tokens.first(), &["impl"]);
        let Some((TokenTree::Group(braces), head)) = tokens.split_last().filter(|_| is_impl) else {
            self.items.add(attributes, &visibility_apart(tokens).1, owner, None);
            return None;
        };
        let (head, (inner, items)) = (head.iter().cloned().collect(), split.parse2(braces.stream()).ok()?);
        let owner = self.items.add_impl(&[attributes, &inner].concat(), &head)?;
        let has_formulas =
            items.iter().flat_map(|(attributes, _)| attributes).any(|attribute| is_called(attribute, &["formula"]));
        let members = self.members(inner, items, Some(owner));
        has_formulas.then(|| Member::Impl(Braces { head: quote!(#(#attributes)* #head), span: braces.span(), members }))
    }

    /// Notes a struct that has our mark among its `attributes`. That and the derives are taken from them.
    fn extension(&mut self, attributes: &mut Vec<Attribute>, tokens: &[TokenTree]) -> Result<()> {
        let ours = Vec::from_iter(attributes.extract_if(.., |attribute| polynomial(attribute).is_some()));
        let (visibility, tokens) = visibility_apart(tokens);
        let derives = derives::take_provided(attributes, "an extension", &derives::PROVIDED);
        let item = self.items.add(attributes, &tokens, None, None);
        let marked = |(polynomial, item)| Marked { attributes: attributes.clone(), visibility, polynomial, item };
        self.marked.extend(polynomial(&ours[0]).zip(item).map(marked));
        require_once(&ours, attributes, "an extension").and(derives)
    }

    fn transform(&mut self, mut attributes: Vec<Attribute>, tokens: &[TokenTree], name: Ident) -> Member {
        let ours = Vec::from_iter(attributes.extract_if(.., |attribute| is_transform(attribute)));
        self.faults.extend(require_once(&ours, &attributes, "a transform").err());
        let mut marked =
            transform::Marked { mark: ours[0].clone(), attributes, visibility: visibility_apart(tokens).0, name };
        self.faults.extend(marked.take_provided().err());
        self.transforms.push(marked);
        Member::Transform(self.transforms.len() - 1)
    }

    fn formula(
        &mut self,
        ours: &Attribute,
        attributes: &[Attribute],
        tokens: &[TokenTree],
        owner: Option<ImplId>,
    ) -> Result<Member> {
        let ((visibility, tokens), position) = (visibility_apart(tokens), self.functions.len());
        let options = Options::read(ours).unwrap_or_else(|fault| {
            self.faults.push(fault);
            Options::default()
        });
        let item = self.items.add(attributes, &tokens, owner, Some(position));
        let Some((item, (head, body))) = item.and_then(|item| Some((item, self.items.function(item)?))) else {
            let message =
                "this goes on a function with a body, as in `fn name(a: Fe, b: &[Fe; 2]) -> (Fe, Fe) { ... }`";
            return Err(Error::new_spanned(ours, message));
        };
        let (attributes, origin) =
            (attributes.into(), Origin::Written { head: head.clone(), body: body.clone(), item });
        self.functions.push(Function { attributes, visibility, origin, options, signature: None });
        Ok(Member::Formula(position))
    }
}

/// That a struct of this `kind` has only one of `ours`, and that its other `attributes` have no condition.
fn require_once(ours: &[Attribute], attributes: &[Attribute], kind: &str) -> Result<()> {
    let is_conditional = |attribute: &&Attribute| mentions(&attribute.to_token_stream(), "cfg");
    let (_, mark) = kind.split_once(' ').unwrap_or_default();
    match (ours.get(1), attributes.iter().find(is_conditional)) {
        (Some(second), _) => Err(Error::new_spanned(second, format!("`{mark}` is given twice; remove one"))),
        (_, Some(condition)) => Err(Error::new_spanned(
            condition,
            format!("{kind} is built whenever its type is; put the `cfg` on the module"),
        )),
        _ => Ok(()),
    }
}

pub fn is_transform(attribute: &Attribute) -> bool {
    is_called(attribute, &["transform"])
}

/// The inner attributes of a block, and its items.
fn split(input: ParseStream) -> Result<(Vec<Attribute>, Vec<Written>)> {
    let (inner, mut items) = (input.call(Attribute::parse_inner)?, Vec::new());
    while !input.is_empty() {
        let (attributes, mut tokens) = attributes_apart.parse2(transparent(take_item(input)?).into_iter().collect())?;
        // A block need not end the value of a constant.
        while is_value(&tokens) && !tokens.last().is_some_and(|last| is_punct(last, &[';'])) && !input.is_empty() {
            tokens.extend(take_item(input)?);
        }
        items.push((attributes, tokens));
    }
    Ok((inner, items))
}

fn attributes_apart(input: ParseStream) -> Result<Written> {
    Ok((input.call(Attribute::parse_outer)?, input.parse::<TokenStream>()?.into_iter().collect()))
}

/// Whether `tokens` are those of a `const` or a `static` item.
fn is_value(tokens: &[TokenTree]) -> bool {
    has_word(tokens, &["const", "static"]) && !has_word(tokens, &["fn", "struct", "impl", "trait", "enum", "type"])
}

/// An item's tokens. The value of a `const` or a `static` is the only expression that is in no brackets of its own.
fn with_visible_value(tokens: Vec<TokenTree>) -> Vec<TokenTree> {
    let equals =
        tokens.iter().position(|token| is_punct(token, &['='])).filter(|_| is_value(&tokens)).unwrap_or(tokens.len());
    tokens.into_iter().enumerate().map(|(index, token)| if index > equals { visible(token) } else { token }).collect()
}

fn joined((attributes, tokens): &Written) -> TokenStream {
    quote!(#(#attributes)* #(#tokens)*)
}

/// Whether `attribute` is one of our macros with these `names`.
pub fn is_called(attribute: &Attribute, names: &[&str]) -> bool {
    let path = attribute.path().to_token_stream().to_string().replace(' ', "");
    let path = path.trim_start_matches("::");
    names.contains(&path.strip_prefix("reduce_macros::").unwrap_or(path))
}

/// The string of `#[extension("...")]`. Other crates have attributes of that name, with other arguments.
pub fn polynomial(attribute: &Attribute) -> Option<LitStr> {
    let one = |input: ParseStream| Ok((input.parse()?, input.parse::<Option<syn::Token![,]>>()?).0);
    attribute.parse_args_with(one).ok().filter(|_| is_called(attribute, &["extension"]))
}

pub fn is_tuple_struct(tokens: &[TokenTree]) -> bool {
    let is_round =
        |token: &TokenTree| matches!(token, TokenTree::Group(group) if group.delimiter() == Delimiter::Parenthesis);
    let tokens = visibility_apart(tokens).1;
    has_word(tokens.first(), &["struct"])
        && tokens.iter().any(is_round)
        && tokens.last().is_some_and(|end| is_punct(end, &[';']))
}

fn visibility_apart(tokens: &[TokenTree]) -> (Visibility, Vec<TokenTree>) {
    let apart = |input: ParseStream| Ok((input.parse()?, Vec::from_iter(input.parse::<TokenStream>()?)));
    apart.parse2(tokens.iter().cloned().collect()).unwrap_or((Visibility::Inherited, Vec::new()))
}

/// Its name, unless it has a modulus of its own.
fn unit_struct((attributes, tokens): &Written) -> Option<Ident> {
    let is_taken = attributes.iter().any(|attribute| is_called(attribute, &["field", "ring"]));
    let is_empty = |end: &TokenTree| match end {
        TokenTree::Group(fields) => fields.delimiter() == Delimiter::Brace && fields.stream().is_empty(),
        _ => is_punct(end, &[';']),
    };
    match &visibility_apart(tokens).1[..] {
        [TokenTree::Ident(word), TokenTree::Ident(name), end] if word == "struct" && is_empty(end) && !is_taken => {
            Some(name.clone())
        }
        _ => None,
    }
}
