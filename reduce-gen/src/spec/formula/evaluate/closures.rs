//! Closures, and functions that are named as values.

use super::assignment::MOVED;
use super::{Evaluator, Outcome, Place, Site, Value};
use crate::spec::formula::syntax;
use crate::spec::formula::types::Type;
use proc_macro2::Span;
use std::rc::Rc;

impl Evaluator<'_> {
    pub(super) fn capture(&mut self, closure: &Rc<syntax::Closure>, span: Span) -> Outcome {
        let mut captures = Vec::new();
        for &slot in &closure.captures {
            captures.push((
                slot,
                match self.variable(slot).clone().map(Place::of) {
                    Some(place) if closure.is_move && !self.is_constant(&place) => {
                        Some(self.read(Site::Place(place), span).and_then(|copy| self.cell_born(MOVED, copy, span))?)
                    }
                    place => place.map(|place| place.cell),
                },
            ));
        }
        Ok(Value::Closure(closure.clone(), captures.into()))
    }

    /// Calls a closure, or a function that was named as a value.
    pub(super) fn apply(
        &mut self,
        callee: &Value,
        arguments: Vec<Value>,
        expected: Option<&Type>,
        span: Span,
    ) -> Outcome {
        let (closure, captures) = match self.referent(callee.clone(), span)? {
            Value::Function(path) => {
                return self
                    .candidates(&path)
                    .and_then(|found| self.call_path(&path, found, arguments, expected, span));
            }
            Value::Closure(closure, captures) if closure.parameters.len() == arguments.len() => (closure, captures),
            _ => {
                return self
                    .fault(span, format!("this needs a closure or a function, with {} parameters", arguments.len()));
            }
        };
        let declared = closure.returned.as_ref().map(|ty| self.ty(ty)).transpose()?;
        let outer = Vec::from_iter(
            captures.iter().map(|(slot, cell)| (*slot, std::mem::replace(self.variable(*slot), cell.clone()))),
        );
        let outer_type = std::mem::replace(&mut self.frame.returned, declared.clone());
        let outcome = self.nested(span, |this| {
            closure
                .parameters
                .iter()
                .zip(arguments)
                .try_for_each(|(pattern, value)| this.bind(pattern, Site::Value(value)))?;
            this.value(&closure.body, declared.as_ref().or(expected))
        });
        self.frame.returned = outer_type;
        outer.into_iter().for_each(|(slot, cell)| *self.variable(slot) = cell);
        let value = self.returned(outcome, span)?;
        self.coerce(value, declared.as_ref().unwrap_or(&Type::Unknown), span)
    }
}
