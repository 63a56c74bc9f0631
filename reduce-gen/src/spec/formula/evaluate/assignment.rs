//! Assignment, and making a value fit a type.

use super::patterns::places_of_parts;
use super::{Cell, Evaluator, Outcome, Place, Site, Value};
use crate::spec::formula::syntax::{self, Access, Binary, Expr, ExprKind, LinkKind};
use crate::spec::formula::trace::{Event, Operand};
use crate::spec::formula::types::{Form, Type};
use proc_macro2::Span;
use std::rc::Rc;

/// The birth of the cell of a constant, which nothing may change.
const CONSTANT: usize = usize::MAX;
/// That of a variable that a `move` closure has taken. Each copy of the closure would have its own.
pub const MOVED: usize = usize::MAX - 1;

impl Evaluator<'_> {
    pub(super) fn constant_cell(&mut self, value: Value, span: Span) -> Outcome<Rc<Cell>> {
        self.cell_born(CONSTANT, value, span)
    }

    pub(super) fn cell_born(&mut self, birth: usize, value: Value, span: Span) -> Outcome<Rc<Cell>> {
        let cell = Rc::into_inner(self.cell(value, span)?).expect("it is new");
        Ok(Cell { birth, ..cell }.into())
    }

    pub(super) fn is_constant(&self, place: &Place) -> bool {
        place.cell.birth == CONSTANT
    }

    pub(super) fn assign(&mut self, target: &Expr, operator: Option<Binary>, value: &Expr, span: Span) -> Outcome<()> {
        let expected = self.type_at(target);
        let Some(operator) = operator else {
            let value = self.value(value, expected.as_ref())?;
            return self.assign_parts(target, value, span);
        };
        // For primitives the right side comes first, and for other types the left.
        let (place, right) = if matches!(expected, Some(Type::Integer(_) | Type::Bool)) {
            let right = self.value(value, None)?;
            (self.site(target, None), right)
        } else {
            (super::tolerated(self.site(target, None))?.ok_or(super::Stop::Fault), self.value(value, None)?)
        };
        let place = self.borrowed(place?, Access::Mutable, span)?;
        self.update(operator, &place, right, span)?;
        self.name_assigned(target, &place);
        Ok(())
    }

    fn name_assigned(&mut self, target: &Expr, place: &Place) {
        if let (ExprKind::Variable(slot), Some(function)) = (&target.kind, self.frame.function.clone()) {
            place.with(|value| self.give_name(value, &function.variables[slot.0].name.to_string(), &mut Vec::new()));
        }
    }

    /// The type of the place that `target` names, if that shows without evaluating anything.
    fn type_at(&mut self, target: &Expr) -> Option<Type> {
        let (first, links) = match &target.kind {
            ExprKind::Variable(slot) => {
                return self.variable(*slot).as_ref().map(|cell| cell.value.borrow().ty()).or(self
                    .frame
                    .declared
                    .get(slot)
                    .map(|(ty, _)| ty.clone()));
            }
            ExprKind::Chain(first, links) => (first, links),
            _ => return None,
        };
        links.iter().try_fold(self.type_at(first)?, |ty, link| match (&link.kind, &ty, ty.referent()) {
            (LinkKind::Dereference, Type::Reference(inner, _), _) => Some((**inner).clone()),
            (LinkKind::Index(index), _, Type::Array(inner, _)) if !matches!(index.kind, ExprKind::Range(_)) => {
                Some((**inner).clone())
            }
            (LinkKind::Field(name), _, Type::Struct(whole)) => Some(whole.fields[whole.position(name)?].1.clone()),
            (LinkKind::Field(name), _, Type::Tuple(parts)) => parts.get(name.parse::<usize>().ok()?).cloned(),
            _ => None,
        })
    }

    /// `target` may take `value` apart, as in `(a, b) = (b, a)`.
    fn assign_parts(&mut self, target: &Expr, value: Value, span: Span) -> Outcome<()> {
        let is_rest = |part: &Expr| matches!(part.kind, ExprKind::Range(syntax::Range { start: None, end: None, .. }));
        match (&target.kind, &value) {
            (ExprKind::Ignored, _) => Ok(()),
            _ if is_rest(target) => Ok(()),
            (
                ExprKind::Tuple(targets) | ExprKind::Array(targets) | ExprKind::Call(_, targets),
                Value::Compound(_, parts),
            ) => {
                let (len, whole) = (parts.len(), self.place(Site::Value(value), span)?);
                let Some(places) = places_of_parts(&whole, targets.len(), targets.iter().position(is_rest), len) else {
                    return self
                        .fault(target.span, format!("this has {} parts, but the value has {len}", targets.len()));
                };
                targets
                    .iter()
                    .zip(places)
                    .try_for_each(|(target, place)| self.assign_parts(target, place.value(), span))
            }
            (ExprKind::Struct { fields, .. }, Value::Compound(Form::Struct(whole), parts)) => {
                fields.iter().try_for_each(|(name, target)| {
                    let position = self.field_position(whole, name)?;
                    self.assign_parts(target, parts[position].clone(), span)
                })
            }
            (&ExprKind::Variable(slot), _) if self.variable(slot).is_none() => {
                let (ty, birth) = self.frame.declared.get(&slot).cloned().unwrap_or((Type::Unknown, 0));
                let (value, name) = (
                    self.coerce(value, &ty, span)?,
                    self.frame.function.as_ref().map(|function| function.variables[slot.0].name.to_string()),
                );
                // It is as old as its `let`.
                self.set(slot, &name.unwrap_or_default(), value, span)?;
                let cell = self.variable(slot).take().and_then(Rc::into_inner).expect("it is new");
                *self.variable(slot) = Some(Cell { birth, ..cell }.into());
                self.oldest_change = self.oldest_change.min(birth);
                Ok(())
            }
            _ => {
                let place = self.site(target, None).and_then(|site| self.borrowed(site, Access::Mutable, span))?;
                self.store(&place, value, span).map(|()| self.name_assigned(target, &place))
            }
        }
    }

    pub(super) fn store(&mut self, place: &Place, value: Value, span: Span) -> Outcome<()> {
        if place.cell.birth == MOVED {
            return self.fault(span, "in a formula, a `move` closure cannot change what it has taken; remove `move`");
        }
        if place.cell.birth < self.frozen || self.is_constant(place) {
            let message =
                "this changes a variable from a closure that its iterator may or may not call; use a `for` loop";
            return self.fault(span, if self.is_constant(place) { "a constant cannot be changed" } else { message });
        }
        let value = self.coerce(value, &place.ty(), span)?;
        if let (Some(_), Value::Compound(_, parts)) = (&place.window, &value) {
            return parts
                .iter()
                .enumerate()
                .try_for_each(|(position, part)| self.store(&place.part(position), part.clone(), span));
        }
        if place.with_mut(|old| self.overwrite(old, value, span))? {
            self.oldest_change = self.oldest_change.min(place.cell.birth);
        }
        Ok(())
    }

    /// Says whether that changes anything that is known at compile time.
    fn overwrite(&mut self, old: &mut Value, mut new: Value, span: Span) -> Outcome<bool> {
        let is_change = match (&mut *old, &mut new) {
            (Value::Compound(_, olds), Value::Compound(_, news)) if olds.len() == news.len() => {
                return olds
                    .iter_mut()
                    .zip(news.drain(..))
                    .try_fold(false, |any, (old, new)| Ok(self.overwrite(old, new, span)? || any));
            }
            (Value::Bool(old), Value::Bool(new @ Operand::Truth(_))) => old != new,
            (Value::Element(old), Value::Element(new)) | (Value::Bool(old), Value::Bool(new)) => {
                if !self.is_const {
                    let sort = self.trace.sort_of(new);
                    *new = self.trace.push(Event::Copy, vec![new.clone()], sort, span);
                }
                !matches!(old, Operand::Traced(_))
            }
            (Value::Integer(old), Value::Integer(new)) => {
                self.unify(old, new, span).map(|()| old.value != new.value)?
            }
            (Value::Reference(old, _), Value::Reference(new, _)) => !old.is(new),
            (Value::Text(_), Value::Text(_)) => true,
            (Value::Opaque, _) | (_, Value::Opaque) => {
                let message = "this struct has a field that is no element and no `bool`; assign the others one by one";
                return self.fault(span, message);
            }
            _ => {
                let message = "a formula can assign only elements, `bool`s, integers, and what is made of those; \
                               assign those parts one by one";
                return self.fault(span, message);
            }
        };
        *old = new;
        Ok(is_change)
    }

    pub(super) fn exchange(&mut self, a: &Place, b: &Place, span: Span) -> Outcome {
        let (first, second) = (self.read(Site::Place(a.clone()), span)?, self.read(Site::Place(b.clone()), span)?);
        self.store(a, second, span).and_then(|()| self.store(b, first, span)).map(|()| Value::unit())
    }

    /// `value`, with any references too many undone, if it then has the type `ty`.
    pub(super) fn coerced(&self, mut value: Value, ty: &Type) -> Option<Value> {
        if let (Type::Reference(inner, wanted), Value::Reference(place, access)) = (ty, &mut value) {
            *access = if *wanted == Access::Shared { Access::Shared } else { *access };
            while let Some((target, _)) = place.target().filter(|_| !inner.admits(&place.ty())) {
                *place = target;
            }
        }
        if let (Type::Reference(inner, _), Value::Reference(place, _)) = (ty, &value)
            && **inner == Type::Text
        {
            return Some(place.value()).filter(|text| matches!(text, Value::Text(_)));
        }
        (ty.admits(&value.ty()) || *ty == Type::Foreign && value.ty() == Type::Foreign).then_some(value)
    }

    /// The same, and its integers take their types.
    pub(super) fn coerce(&mut self, value: Value, ty: &Type, span: Span) -> Outcome {
        let found = value.ty();
        let Some(value) = self.coerced(value, ty) else { return self.mismatch_of(ty, &found, span) };
        self.type_integers(&value, ty, span).map(|()| value)
    }

    fn type_integers(&mut self, value: &Value, ty: &Type, span: Span) -> Outcome<()> {
        match (value, ty) {
            (Value::Integer(integer), &Type::Integer(Some(ty))) => self.require_type(integer, ty, span),
            (Value::Reference(place, _), Type::Reference(inner, _)) => {
                place.with(|target| self.type_integers(target, inner, span))
            }
            // Those of an array have one type.
            (Value::Compound(_, parts), Type::Array(..) | Type::Slice(_) | Type::Tuple(_)) => {
                parts.iter().zip(ty.inner()).try_for_each(|(part, ty)| self.type_integers(part, ty, span))
            }
            _ => Ok(()),
        }
    }

    /// Gives the integers of `b` the types of those of `a`, which must have the same shape.
    pub(super) fn unify_all(&mut self, a: &Value, b: &Value, span: Span) -> Outcome<()> {
        match (a, b) {
            (Value::Integer(a), Value::Integer(b)) => self.unify(a, b, span),
            (Value::Compound(form, a), Value::Compound(other, b)) if form == other && a.len() == b.len() => {
                a.iter().zip(b).try_for_each(|(a, b)| self.unify_all(a, b, span))
            }
            (Value::Compound(..), _) | (_, Value::Compound(..)) => self.mismatch(&a.ty(), b, span),
            _ => Ok(()),
        }
    }

    pub(super) fn mismatch<T>(&mut self, wanted: &Type, found: &Value, span: Span) -> Outcome<T> {
        self.mismatch_of(wanted, &found.ty(), span)
    }

    fn mismatch_of<T>(&mut self, wanted: &Type, found: &Type, span: Span) -> Outcome<T> {
        if *wanted.referent() == Type::Foreign {
            return self.fault(span, "this needs a type that a formula cannot see into; use elements, `bool`s, integers and the module's own structs");
        }
        self.fault(span, format!("this is {}, where {} is needed", self.name_of(found), self.name_of(wanted)))
    }
}
