//! Matching a value against a pattern, and binding its variables.

use super::{Evaluator, Outcome, Place, Site, Value};
use crate::spec::formula::declarations::Kind;
use crate::spec::formula::syntax::{Access, Binary, Pattern, PatternKind, Slot};
use crate::spec::formula::trace::Operand;
use crate::spec::formula::types::{Form, Type};
use proc_macro2::Span;

impl Evaluator<'_> {
    /// Unsets the variables of `pattern`, which may have values from an earlier turn.
    pub(super) fn forget(&mut self, pattern: &Pattern) {
        match &pattern.kind {
            PatternKind::Variable { slot, .. } => *self.variable(*slot) = None,
            PatternKind::Dereference(inner) | PatternKind::Typed(inner, _) => self.forget(inner),
            PatternKind::Parts { parts, .. } => parts.iter().for_each(|part| self.forget(part)),
            PatternKind::Fields(fields) => fields.iter().for_each(|(_, part)| self.forget(part)),
            _ => {}
        }
    }

    /// Notes the type of each variable of a `let` with no value.
    pub(super) fn declare_unset(&mut self, pattern: &Pattern, ty: Option<Type>) -> Outcome<()> {
        match (&pattern.kind, ty) {
            (PatternKind::Variable { slot, .. }, ty) => {
                self.births += 1;
                Ok(_ = self.frame.declared.insert(*slot, (ty.unwrap_or(Type::Unknown), self.births - 1)))
            }
            (PatternKind::Parts { parts, rest: None }, Some(Type::Tuple(types))) => {
                parts.iter().zip(&*types).try_for_each(|(part, ty)| self.declare_unset(part, Some(ty.clone())))
            }
            (PatternKind::Parts { parts, .. }, None) => {
                parts.iter().try_for_each(|part| self.declare_unset(part, None))
            }
            (PatternKind::Ignored, _) => Ok(()),
            _ => self.fault(pattern.span, "declare each of these variables by itself, or give them their values here"),
        }
    }

    /// For a pattern that cannot fail.
    pub(super) fn bind(&mut self, pattern: &Pattern, site: Site) -> Outcome<()> {
        match self.matches(pattern, site, None, pattern.span)? {
            true => Ok(()),
            false => self.fault(pattern.span, "this pattern does not match its value"),
        }
    }

    /// `mode` is how variables borrow, once a reference has been matched by a pattern that is none. A `match` is at `at`.
    pub(super) fn matches(
        &mut self,
        pattern: &Pattern,
        site: Site,
        mut mode: Option<Access>,
        at: Span,
    ) -> Outcome<bool> {
        let span = pattern.span;
        let mut place = match &pattern.kind {
            PatternKind::Ignored => return Ok(true),
            PatternKind::Faulty => return self.follow_fault(),
            PatternKind::Variable { name, .. }
                if let Some(item) = self.declared(None, name, |kind| matches!(kind, Kind::Constant), span)? =>
            {
                let (constant, value) = (self.constant_item(item, span)?.value(), self.read(site, span)?);
                return self.compares(Binary::Eq, value, constant, at);
            }
            PatternKind::Variable { slot, borrows, is_mutable, name } => {
                // Before edition 2024, `mut` takes a copy from behind a reference. Since then it is an error there.
                let value = match borrows.or(mode.filter(|_| !is_mutable)) {
                    Some(access) => Value::Reference(self.borrowed(site, access, span)?, access),
                    None => self.read(site, span)?,
                };
                return self.set(*slot, name, value, span).map(|()| true);
            }
            PatternKind::Typed(inner, ty) => {
                let (value, ty) = (self.read(site, span)?, self.ty(ty)?);
                let value = self.coerce(value, &ty, span)?;
                return self.matches(inner, Site::Value(value), mode, at);
            }
            PatternKind::Dereference(inner) => match self.place(site, span)?.target() {
                Some((target, _)) => return self.matches(inner, Site::Place(target), None, at),
                None => return self.fault(span, "this pattern undoes a reference, but the value is none"),
            },
            _ => self.place(site, span)?,
        };
        while let Some((target, access)) = place.target() {
            (place, mode) = (target, mode.filter(|&outer| outer == Access::Shared).or(Some(access)));
        }
        let mut parts = Vec::new();
        match (&pattern.kind, place.parts()) {
            (PatternKind::Equal(constant), _) => {
                let constant = self.value(constant, None)?;
                return self.compares(Binary::Eq, place.value(), constant, at);
            }
            (PatternKind::Range(range), _) => {
                let range = self.range(range, span)?;
                return self.contains(range, place.value(), at);
            }
            (PatternKind::Any(cases), _) => {
                return cases.iter().try_fold(false, |found, case| {
                    Ok(found || self.matches(case, Site::Place(place.clone()), mode, at)?)
                });
            }
            (PatternKind::Fields(fields), Some((Form::Struct(whole), _))) => {
                for (name, part) in fields {
                    parts.push((part, place.part(self.field_position(&whole, name)?)));
                }
            }
            (PatternKind::Parts { parts: patterns, rest }, Some((_, len))) => {
                let Some(places) = places_of_parts(&place, patterns.len(), *rest, len) else {
                    let message = format!(
                        "this pattern has {} parts, but the value has {len}",
                        patterns.len() - usize::from(rest.is_some())
                    );
                    return self.fault(span, message);
                };
                parts.extend(patterns.iter().zip(places));
            }
            _ => {
                return self
                    .fault(span, format!("this pattern has parts, but the value is {}", self.name_of(&place.ty())));
            }
        }
        parts
            .into_iter()
            .try_fold(true, |holds, (part, place)| Ok(holds && self.matches(part, Site::Place(place), mode, at)?))
    }

    fn compares(&mut self, operator: Binary, a: Value, b: Value, at: Span) -> Outcome<bool> {
        match self.binary(operator, a, b, at)? {
            Value::Bool(Operand::Truth(truth)) => Ok(truth),
            _ => self.branch_on_data(at),
        }
    }

    pub(super) fn contains(&mut self, range: Value, value: Value, at: Span) -> Outcome<bool> {
        let Value::Range(start, end) = range else { unreachable!("only ranges are given") };
        let holds = |holds: bool, (operator, limit): (_, Option<_>)| match limit {
            Some(limit) if holds => self.compares(operator, value.clone(), Value::Integer(limit), at),
            _ => Ok(holds),
        };
        [(Binary::Ge, start), (Binary::Lt, end)].into_iter().try_fold(true, holds)
    }

    pub(super) fn set(&mut self, slot: Slot, name: &str, value: Value, span: Span) -> Outcome<()> {
        self.give_name(&value, name, &mut Vec::new());
        *self.variable(slot) = Some(self.cell(value, span)?);
        Ok(())
    }

    /// Calls each element of `value` that has no name yet after the variable. It is at this `path` within that.
    pub(super) fn give_name(&mut self, value: &Value, variable: &str, path: &mut Vec<(Form, usize)>) {
        match value {
            &(Value::Element(Operand::Traced(position)) | Value::Bool(Operand::Traced(position))) => {
                let selectors =
                    path.iter().map(|(form, position)| form.selector(*position).to_string().replace(' ', ""));
                self.trace.entries[position]
                    .name
                    .get_or_insert_with(|| [variable.into()].into_iter().chain(selectors).collect());
            }
            Value::Compound(form, parts) => {
                for (position, part) in parts.iter().enumerate() {
                    path.push((form.clone(), position));
                    self.give_name(part, variable, path);
                    path.pop();
                }
            }
            _ => {}
        }
    }
}

/// Where `count` patterns look, in a `whole` of `len` parts. The one at the position `rest` takes what the others leave.
pub fn places_of_parts(whole: &Place, count: usize, rest: Option<usize>, len: usize) -> Option<Vec<Place>> {
    let Some(rest) = rest else {
        return (count == len).then(|| (0..len).map(|position| whole.part(position)).collect());
    };
    let skipped = len.checked_sub(count - 1)?;
    let place = |position: usize| match position.cmp(&rest) {
        std::cmp::Ordering::Less => whole.part(position),
        std::cmp::Ordering::Equal => whole.slice(rest..rest + skipped),
        std::cmp::Ordering::Greater => whole.part(position + skipped - 1),
    };
    Some((0..count).map(place).collect())
}
