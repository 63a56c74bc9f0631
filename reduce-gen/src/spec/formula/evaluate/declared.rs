//! The module's types, constants and functions. Each is read and worked out when it is first named.

use super::{Evaluator, Frame, Known, Outcome, Place, Stop};
use crate::depth;
use crate::spec::formula::declarations::{Declaration, ImplId, ItemId, Kind};
use crate::spec::formula::syntax::{self, Name, Parser, TypeKind};
use crate::spec::formula::types::{Primitive, Size, Struct, Type};
use crate::tokens::{has_word, mentions, unraw};
use proc_macro2::Span;
use quote::ToTokens;
use std::rc::Rc;
use syn::{Error, Member};

/// A function of the module, with the types of its signature.
pub struct Callable {
    pub item: ItemId,
    /// Only that of a formula or a `const fn` has a body.
    pub syntax: Rc<syntax::Function>,
    pub parameters: Vec<Type>,
    pub returned: Type,
    pub formula: Option<usize>,
    pub is_const: bool,
}

impl Evaluator<'_> {
    /// The `impl` that is being evaluated in.
    pub(super) fn owner(&self) -> Option<ImplId> {
        self.items.get(self.frame.item?).owner
    }

    /// Does `work` in a new frame for `item`.
    pub(super) fn within<T>(&mut self, item: ItemId, work: impl FnOnce(&mut Self) -> Outcome<T>) -> Outcome<T> {
        let outer = std::mem::replace(&mut self.frame, Frame { item: Some(item), ..Frame::default() });
        let outcome = work(self);
        self.frame = outer;
        outcome
    }

    /// The type of the `impl` that `item` is in.
    pub(super) fn owner_of(&mut self, item: ItemId) -> Outcome<Option<Type>> {
        let items = self.items;
        let Some(owner) = items.get(item).owner else { return Ok(None) };
        if let std::collections::btree_map::Entry::Vacant(entry) = self.owners.entry(owner) {
            entry.insert(Type::Foreign);
            let ty = self.quietly(|this| this.within(item, |this| this.ty(&items.impls[owner.0].ty)))?;
            self.owners.extend(ty.map(|ty| (owner, ty)));
        }
        Ok(self.owners.get(&owner).cloned())
    }

    /// Does `work` on something that may turn out not to be used, so that its errors do not count.
    fn quietly<T>(&mut self, work: impl FnOnce(&mut Self) -> Outcome<T>) -> Outcome<Option<T>> {
        let (errors, reported, faults, known) =
            (self.errors.len(), self.reported.clone(), self.faults, self.known.len());
        let outcome = super::tolerated(work(self))?;
        if self.faults > faults {
            self.errors.truncate(errors);
            (self.reported, self.faults) = (reported, faults);
            // What was at fault must have its error when it is used after all.
            if errors == 0 && self.known.len() > known {
                self.known.retain(|_, known| !matches!(known, Known::Faulty));
            }
        }
        Ok(outcome)
    }

    /// The one of `candidates` that is sure to be built along with the current item.
    pub(super) fn the_one(&mut self, candidates: &[ItemId], name: &str, span: Span) -> Outcome<Option<ItemId>> {
        let (items, own) = (self.items, self.frame.item);
        let holds = |condition| own.is_some_and(|own| items.get(own).conditions.contains(condition));
        match (
            &Vec::from_iter(candidates.iter().filter(|&&id| items.get(id).conditions.iter().all(holds)))[..],
            candidates,
        ) {
            (_, []) => Ok(None),
            (&[&only], _) => Ok(Some(only)),
            ([], _) => self.fault(
                span,
                format!("`{name}` has a `cfg`, so something else could be built in its place; give its user the same"),
            ),
            _ => self.fault(
                span,
                format!("two items are called `{name}`, and a formula cannot tell which is meant; rename one"),
            ),
        }
    }

    /// The item with this `name`, of a `wanted` kind, that is directly in `owner`.
    pub(super) fn declared(
        &mut self,
        owner: Option<ImplId>,
        name: &str,
        wanted: fn(&Kind) -> bool,
        span: Span,
    ) -> Outcome<Option<ItemId>> {
        let is_wanted = |&id: &ItemId| self.items.get(id).owner == owner && wanted(&self.items.get(id).kind);
        self.the_one(&Vec::from_iter(self.items.named(name).iter().copied().filter(is_wanted)), name, span)
    }

    /// The items with this `name` in the impls of `ty`: the inherent ones, and those of traits.
    pub(super) fn associated(&mut self, ty: &Type, name: &Name) -> Outcome<[Vec<ItemId>; 2]> {
        let mut found = [Vec::new(), Vec::new()];
        for &id in self.items.named(&name.text) {
            if !matches!(self.items.get(id).kind, Kind::Alias)
                && self.owner_of(id)?.is_some_and(|owner| owner.admits(ty))
            {
                found[usize::from(self.trait_of(id).is_some())].push(id);
            }
        }
        Ok(found)
    }

    pub(super) fn trait_of(&self, item: ItemId) -> Option<&str> {
        self.items.impls[self.items.get(item).owner?.0].implemented.as_deref()
    }

    /// What `work` makes of `item`, which is named at `span`. It is done only the first time.
    fn once(
        &mut self,
        item: ItemId,
        span: Span,
        work: fn(&mut Self, ItemId, &mut Parser) -> Outcome<Known>,
    ) -> Outcome<Known> {
        match self.known.get(&item) {
            Some(Known::Pending) => {
                return self.fault(
                    span,
                    format!("`{}` is defined by way of itself, so it would never end", self.items.get(item).name),
                );
            }
            Some(Known::Faulty) => return self.follow_fault(),
            Some(known) => return Ok(known.clone()),
            None => self.known.insert(item, Known::Pending),
        };
        let (mut parser, faults) = (Parser::default(), self.faults);
        let outer = (std::mem::replace(&mut self.is_const, true), std::mem::take(&mut self.frozen), self.oldest_change);
        let outcome = self.nested(span, |this| this.within(item, |this| work(this, item, &mut parser)));
        (self.is_const, self.frozen, self.oldest_change) = outer;
        let outcome = match outcome {
            Err(Stop::Break | Stop::Continue | Stop::Return(_)) => {
                self.fault(span, "the value of this jumps out of its item")
            }
            Ok(Known::Constant(_)) if self.faults > faults => Err(Stop::Fault),
            other => other,
        };
        self.known.insert(item, outcome.as_ref().map_or(Known::Faulty, Known::clone));
        outcome
    }

    /// Notes the errors of `parser`, and gives what it has `parsed`.
    fn parsed<T>(&mut self, parsed: syn::Result<T>, parser: &mut Parser) -> Outcome<T> {
        parser.errors.drain(..).for_each(|error| self.note(error));
        parsed.map_err(|error| {
            self.note(error);
            Stop::Fault
        })
    }

    pub(super) fn ty(&mut self, ty: &syntax::Type) -> Outcome<Type> {
        let is_type = |kind: &Kind| matches!(kind, Kind::Alias | Kind::Struct { .. });
        let resolved = match &ty.kind {
            TypeKind::Named(name) if unraw(&self.items.element) == *name => Type::Element,
            TypeKind::Named(name) if name == "Self" => {
                self.frame.item.map_or(Ok(None), |item| self.owner_of(item))?.unwrap_or(Type::Foreign)
            }
            TypeKind::Named(name) => match (self.declared(None, name, is_type, ty.span)?, &name[..]) {
                (Some(item), _) => self.type_item(item, ty.span)?,
                (None, "bool") => Type::Bool,
                (None, "str") => Type::Text,
                (None, _) => Primitive::named(name).map_or(Type::Foreign, |primitive| Type::Integer(Some(primitive))),
            },
            TypeKind::Associated(name) => match self.declared(self.owner(), name, is_type, ty.span)? {
                Some(item) => self.type_item(item, ty.span)?,
                None => Type::Foreign,
            },
            TypeKind::Array(inner, len) => {
                let (inner, value) = (self.ty(inner)?, self.value(len, None)?);
                Type::Array(inner.into(), self.count(value, len.span)?)
            }
            TypeKind::Slice(inner) => Type::Slice(self.ty(inner)?.into()),
            TypeKind::Tuple(parts) => Type::Tuple(parts.iter().map(|part| self.ty(part)).collect::<Outcome<_>>()?),
            TypeKind::Reference(inner, access) => Type::Reference(self.ty(inner)?.into(), *access),
            TypeKind::Inferred => Type::Unknown,
            TypeKind::Foreign => Type::Foreign,
        };
        self.require_small(resolved.size(), ty.span).map(|()| resolved)
    }

    pub(super) fn type_item(&mut self, item: ItemId, span: Span) -> Outcome<Type> {
        let Known::Type(ty) = self.once(item, span, Self::read_type)? else { unreachable!("it is read as a type") };
        Ok(ty)
    }

    fn read_type(&mut self, item: ItemId, parser: &mut Parser) -> Outcome<Known> {
        let Declaration { name, kind, tokens, .. } = self.items.get(item);
        self.parsed(depth::screen(tokens.clone(), depth::FORMULA), parser)?;
        let &Kind::Struct { derives_default, is_packed } = kind else {
            let alias = syn::parse2::<syn::ItemType>(tokens.clone()).map(|alias| parser.ty(&alias.ty));
            return self.parsed(alias, parser).and_then(|ty| self.ty(&ty)).map(Known::Type);
        };
        let (whole, mut fields): (syn::ItemStruct, _) = (self.parsed(syn::parse2(tokens.clone()), parser)?, Vec::new());
        parser.require_concrete(&whole.generics);
        if is_packed {
            return self
                .fault(name.span(), "a formula borrows each element of a struct, which `packed` forbids; remove that");
        }
        for (position, field) in whole.fields.iter().enumerate() {
            if let Some(attribute) =
                field.attrs.iter().find(|attribute| mentions(&attribute.meta.to_token_stream(), "cfg"))
            {
                return self.fault(
                    attribute.pound_token.span,
                    "a formula cannot tell whether this field is built; put the `cfg` on the struct",
                );
            }
            let ty = self.parsed(Ok(parser.ty(&field.ty)), parser)?;
            // A formula may leave a field alone, whatever it is.
            let ty = self.quietly(|this| this.ty(&ty))?.unwrap_or(Type::Foreign);
            fields.push((field.ident.clone().map_or(Member::from(position), Member::from), ty));
        }
        let size = Size::of(fields.iter().map(|(_, ty)| ty.size()), 1);
        Ok(Known::Type(Type::Struct(Struct { name: name.clone(), fields, derives_default, size }.into())))
    }

    pub(super) fn constant_item(&mut self, item: ItemId, span: Span) -> Outcome<Place> {
        let read = |this: &mut Self, item, parser: &mut Parser| {
            let Declaration { name, tokens, .. } = this.items.get(item);
            let constant = this.parsed(parser.constant_item(tokens), parser)?;
            let value = this.constant(&constant)?;
            this.constant_cell(value, name.span()).map(Known::Constant)
        };
        let Known::Constant(cell) = self.once(item, span, read)? else { unreachable!("it is read as a constant") };
        Ok(Place::of(cell))
    }

    pub(super) fn constant(&mut self, syntax::Constant { ty, value }: &syntax::Constant) -> Outcome {
        let (was_const, families) = (std::mem::replace(&mut self.is_const, true), self.families());
        let outcome = self.ty(ty).and_then(|ty| self.value_of_type(value, &ty));
        self.settle_integers(families);
        self.is_const = was_const;
        outcome
    }

    /// Gives nothing for a plain function whose signature cannot be read.
    pub(super) fn callable(&mut self, item: ItemId, span: Span) -> Outcome<Option<Rc<Callable>>> {
        let known = match &self.items.get(item).kind {
            Kind::Function { formula: Some(_), .. } => Some(self.once(item, span, Self::read_function)?),
            Kind::Function { .. } => self.quietly(|this| this.once(item, span, Self::read_function))?,
            _ => None,
        };
        Ok(if let Some(Known::Function(callable)) = known { Some(callable) } else { None })
    }

    fn read_function(&mut self, item: ItemId, parser: &mut Parser) -> Outcome<Known> {
        let Declaration { kind: Kind::Function { body, formula }, tokens, owner, .. } = self.items.get(item) else {
            unreachable!("only functions are read so")
        };
        let is_const = has_word(tokens.clone().into_iter().next().as_ref(), &["const"]);
        let syntax = parser.function(tokens, (is_const || formula.is_some()).then_some(body)).map(|mut function| {
            let inherited = owner.iter().flat_map(|owner| self.items.impls[owner.0].faults.iter().map(Error::clone));
            function.errors.splice(..0, inherited);
            function
        });
        let syntax = self.parsed(syntax, parser)?;
        // With generics, its types would only be at fault again.
        if syntax.is_generic || owner.is_some_and(|owner| !self.items.impls[owner.0].faults.is_empty()) {
            syntax.errors.iter().for_each(|error| self.note(error.clone()));
            return self.follow_fault();
        }
        let parameters = syntax.parameters.iter().map(|(_, ty)| self.ty(ty)).collect::<Outcome<_>>()?;
        let returned = self.ty(&syntax.returned)?;
        Ok(Known::Function(
            Callable { item, syntax: syntax.into(), parameters, returned, formula: *formula, is_const }.into(),
        ))
    }
}
