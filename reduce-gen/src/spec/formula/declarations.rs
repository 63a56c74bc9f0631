//! What a module declares, by name. Only its outline is read here, since most of it is never used by a formula.

use super::syntax::{self, Parser};
use crate::depth;
use crate::tokens::{has_word, mentions, transparent, unraw};
use proc_macro2::{Delimiter, Group, Ident, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use std::collections::{BTreeMap, BTreeSet};
use syn::Attribute;

/// By its position in [`Declarations::all`].
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct ItemId(pub usize);

/// By its position in [`Declarations::impls`].
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct ImplId(pub usize);

pub enum Kind {
    Alias,
    Struct {
        derives_default: bool,
        is_packed: bool,
    },
    Constant,
    /// With its body, and its position if it is a formula. The tokens are its signature.
    Function {
        body: Group,
        formula: Option<usize>,
    },
}

pub struct Declaration {
    pub name: Ident,
    pub kind: Kind,
    pub owner: Option<ImplId>,
    /// The text of each attribute that can leave it out of the build.
    pub conditions: Vec<String>,
    /// All after its visibility.
    pub tokens: TokenStream,
}

pub struct Impl {
    pub ty: syntax::Type,
    /// The last name of the trait.
    pub implemented: Option<String>,
    /// What keeps it from having formulas.
    pub faults: Vec<syn::Error>,
    conditions: Vec<String>,
}

impl Impl {
    /// The name that its type is written with, behind any references.
    pub fn type_name(&self) -> Option<&str> {
        let mut ty = &self.ty;
        while let syntax::TypeKind::Reference(inner, _) = &ty.kind {
            ty = inner;
        }
        if let syntax::TypeKind::Named(name) = &ty.kind { Some(name) } else { None }
    }
}

pub struct Declarations {
    /// The name of the generated type.
    pub element: Ident,
    pub all: Vec<Declaration>,
    pub impls: Vec<Impl>,
    named: BTreeMap<String, Vec<ItemId>>,
    /// The words of every `use`, with `*` for a glob, and the name of every trait.
    pub in_scope: BTreeSet<String>,
    /// Those of the words that are in a `use` from `core` or `std`.
    from_library: BTreeSet<String>,
    modules: BTreeSet<String>,
}

fn conditions(attributes: &[Attribute]) -> impl Iterator<Item = String> {
    let all = attributes.iter().map(|attribute| attribute.meta.to_token_stream());
    all.filter(|tokens| mentions(tokens, "cfg")).map(|tokens| tokens.to_string())
}

impl Declarations {
    pub fn new(element: Ident) -> Self {
        Self {
            element,
            all: Vec::new(),
            impls: Vec::new(),
            named: BTreeMap::new(),
            in_scope: BTreeSet::new(),
            from_library: BTreeSet::new(),
            modules: BTreeSet::new(),
        }
    }

    pub fn get(&self, id: ItemId) -> &Declaration {
        &self.all[id.0]
    }

    pub fn named(&self, name: &str) -> &[ItemId] {
        self.named.get(name).map_or(&[], Vec::as_slice)
    }

    /// Whether `name` has been imported from `core` or `std`, and is no module of the user's.
    pub fn is_from_library(&self, name: &str) -> bool {
        self.from_library.contains(name) && !self.modules.contains(name)
    }

    /// Its signature and its body, if it is a function.
    pub fn function(&self, id: ItemId) -> Option<(&TokenStream, &Group)> {
        if let Declaration { tokens, kind: Kind::Function { body, .. }, .. } = self.get(id) {
            Some((tokens, body))
        } else {
            None
        }
    }

    /// Notes the `impl` that has this `head` before its braces, if that can be read.
    pub fn add_impl(&mut self, attributes: &[Attribute], head: &TokenStream) -> Option<ImplId> {
        depth::screen(head.clone(), depth::FORMULA).ok()?;
        let (block, mut parser) = (syn::parse2::<syn::ItemImpl>(quote!(#head {})).ok()?, Parser::default());
        parser.require_concrete(&block.generics);
        let last = block.trait_.as_ref().and_then(|(path, _)| path.segments.last());
        let (ty, implemented) = (parser.ty(&block.self_ty), last.map(|last| unraw(&last.ident)));
        self.impls.push(Impl { ty, implemented, faults: parser.errors, conditions: conditions(attributes).collect() });
        Some(ImplId(self.impls.len() - 1))
    }

    /// Notes an item, if it is of a kind that a formula can name. `tokens` are all after its visibility.
    pub fn add(
        &mut self,
        attributes: &[Attribute],
        tokens: &[TokenTree],
        owner: Option<ImplId>,
        formula: Option<usize>,
    ) -> Option<ItemId> {
        let word =
            |position: usize| if let Some(TokenTree::Ident(word)) = tokens.get(position) { Some(word) } else { None };
        let function =
            tokens.iter().take(5).position(|token| has_word([token], &["fn"])).filter(|&at| word(at + 1).is_some());
        let (name, kind, tokens) = match (function, &word(0)?.to_string()[..]) {
            (Some(at), _) => {
                let (body, head) = tokens.split_last()?;
                let [TokenTree::Group(body)] = &transparent([body.clone()])[..] else { return None };
                let body = Some(body.clone()).filter(|body| body.delimiter() == Delimiter::Brace)?;
                (word(at + 1)?, Kind::Function { body, formula }, head)
            }
            (_, "mod") => {
                self.modules.insert(unraw(word(1)?));
                return None;
            }
            (_, "type") => (word(1)?, Kind::Alias, tokens),
            (_, "const") => (word(1)?, Kind::Constant, tokens),
            (_, "struct") => {
                let packs = |attribute: &Attribute| {
                    attribute.path().is_ident("repr") && mentions(&attribute.to_token_stream(), "packed")
                };
                let derives = |attribute: &Attribute| {
                    attribute.path().is_ident("derive") && mentions(&attribute.to_token_stream(), "Default")
                };
                (
                    word(1)?,
                    Kind::Struct {
                        derives_default: attributes.iter().any(derives),
                        is_packed: attributes.iter().any(packs),
                    },
                    tokens,
                )
            }
            (_, "use" | "trait") => {
                let mut pending = Vec::from(if has_word(&tokens[..1], &["use"]) { tokens } else { tokens.get(..2)? });
                let is_library = has_word(
                    tokens.iter().skip(1).find(|token| matches!(token, TokenTree::Ident(_))),
                    &["core", "std"],
                );
                while let Some(token) = pending.pop() {
                    match token {
                        TokenTree::Group(group) => pending.extend(group.stream()),
                        _ => {
                            self.from_library.extend(is_library.then(|| token.to_string()));
                            self.in_scope.insert(token.to_string());
                        }
                    }
                }
                return None;
            }
            _ => return None,
        };
        let inherited = owner.iter().flat_map(|owner| self.impls[owner.0].conditions.iter().cloned());
        let (id, conditions) = (ItemId(self.all.len()), inherited.chain(conditions(attributes)).collect());
        self.named.entry(unraw(name)).or_default().push(id);
        self.all.push(Declaration {
            name: name.clone(),
            kind,
            owner,
            conditions,
            tokens: tokens.iter().cloned().collect(),
        });
        Some(id)
    }
}
