//! Reads the module's extensions, each after the one that it is over.

use super::{Evaluator, MAX_STEPS, Outcome, Stop, tolerated};
use crate::spec::formula::extension::{Extension, Marked};
use crate::spec::formula::types::Type;
use crate::spec::tower::{Level, MAX_DIMENSION};
use std::rc::Rc;
use syn::Error;

const SHAPE: &str = "an extension holds one array of its coefficients, as in `pub struct Fp2(pub [Fp; 2]);`";

/// A marked struct whose field is an array.
struct Shaped<'a> {
    mark: usize,
    marked: &'a Marked,
    ty: Type,
    below: Type,
    len: usize,
    field: syn::Type,
}

impl Shaped<'_> {
    /// An error at what `part` takes from the array, unless that is behind an alias.
    fn error(&self, part: fn(&syn::TypeArray) -> &dyn quote::ToTokens, message: String) -> Error {
        Error::new_spanned(if let syn::Type::Array(array) = &self.field { part(array) } else { &self.field }, message)
    }
}

impl Evaluator<'_> {
    /// Those of `all` that have a shape. One whose polynomial is at fault has its error, and a stand-in.
    pub fn read_extensions(&mut self, all: &[Marked]) -> Vec<Extension> {
        self.steps_left = MAX_STEPS;
        let mut waiting =
            Vec::from_iter(all.iter().enumerate().filter_map(|(mark, marked)| self.shaped(mark, marked).ok()));
        let are_all_shaped = waiting.len() == all.len();
        let mut stuck = Vec::new();
        while let Some(next) = waiting.iter().position(|shaped| self.level_of(&shaped.below).is_some()) {
            let shaped = waiting.remove(next);
            match self.extension(&shaped) {
                Some(extension) => self.extensions.push(extension),
                None => stuck.push(shaped.ty),
            }
        }
        stuck.extend(waiting.iter().map(|shaped| shaped.ty.clone()));
        for shaped in waiting.iter().filter(|shaped| are_all_shaped && !stuck.contains(&shaped.below)) {
            let message = format!(
                "the coefficients of an extension are `{}`, or another extension of this module",
                self.items.element
            );
            self.note(shaped.error(|array| &array.elem, message));
        }
        self.extensions.clone()
    }

    fn shaped<'m>(&mut self, mark: usize, marked: &'m Marked) -> Outcome<Shaped<'m>> {
        let declaration = self.items.get(marked.item);
        let ty = self.type_item(marked.item, declaration.name.span())?;
        let (Type::Struct(whole), Ok(written)) = (&ty, syn::parse2::<syn::ItemStruct>(declaration.tokens.clone()))
        else {
            return self.fault(declaration.name.span(), SHAPE);
        };
        match (&whole.fields[..], written.fields.iter().next()) {
            ([(_, Type::Array(below, len))], Some(field)) => {
                Ok(Shaped { mark, marked, below: (**below).clone(), len: *len, field: field.ty.clone(), ty })
            }
            ([(_, Type::Foreign)], Some(field)) if matches!(field.ty, syn::Type::Array(_)) => {
                // The field was read quietly. This gives its error.
                let (faults, mut parser) = (self.faults, crate::spec::formula::syntax::Parser::default());
                let array = parser.ty(&field.ty);
                tolerated(self.within(marked.item, |this| this.ty(&array)))?;
                if self.faults == faults {
                    self.note(Error::new_spanned(&field.ty, "an extension cannot be over itself, and this one is"));
                }
                Err(Stop::Fault)
            }
            _ => {
                self.note(Error::new_spanned(written.fields, SHAPE));
                Err(Stop::Fault)
            }
        }
    }

    fn extension(&mut self, shaped: &Shaped) -> Option<Extension> {
        let &Shaped { mark, marked: Marked { polynomial, item, .. }, ref ty, len, .. } = shaped;
        let (below, number, faults) = (self.level_of(&shaped.below)?, self.extensions.len() + 1, self.faults);
        let (mut letter, name) = (String::new(), self.name_of(&shaped.below));
        let level = Level::read(polynomial, &below, number).and_then(|ring| {
            letter = ring.letter.clone();
            match ring.degree {
                degree if degree != len => {
                    let message = format!("the polynomial has the degree {degree}, so the array must have the length {degree}, and not {len}");
                    Err(shaped.error(|array| &array.len, message))
                }
                _ if self.base.is_field && faults == 0 && !self.base.is_stand_in => ring.into_field(polynomial, &name),
                _ if self.base.is_field => Ok(Level::stand_in(&below, number, ring.letter, len)),
                _ => Ok(ring),
            }
        });
        let level = level.or_else(|error| {
            // The letter of a level that is at fault may not be known.
            if below.downwards().all(|level| level.below.is_none() || !level.letter.is_empty()) {
                self.note(error);
            }
            let fits = (2..=MAX_DIMENSION / below.dimension()).contains(&len);
            fits.then(|| Level::stand_in(&below, number, letter, len)).ok_or(())
        });
        let lower = self.extension_of(&shaped.below).map(|extension| extension.lower.clone()).unwrap_or_default();
        let (name, lower) = (self.items.get(*item).name.clone(), [vec![shaped.below.clone()], lower].concat());
        Some(Extension { name, mark, level: level.ok()?.into(), ty: ty.clone(), lower })
    }

    pub(super) fn extension_of(&self, ty: &Type) -> Option<&Extension> {
        self.extensions.iter().find(|extension| extension.ty == *ty)
    }

    /// The generated type is the lowest level.
    pub(super) fn level_of(&self, ty: &Type) -> Option<Rc<Level>> {
        if *ty == Type::Element { Some(self.prime.clone()) } else { self.extension_of(ty).map(|own| own.level.clone()) }
    }
}
