//! Iterators. Each knows its length, so it is a way to find the item at a position, and the positions to take.

use super::integers::Integer;
use super::{Evaluator, Outcome, Place, Site, Value};
use crate::spec::formula::syntax::{Access, Binary};
use crate::spec::formula::types::{Form, Type};
use proc_macro2::Span;
use std::rc::Rc;

/// The length of a range with no end. A loop of half as many turns has no end either.
pub const ENDLESS: usize = usize::MAX / 2;
/// With longer steps, so few items would be left of such a range that a loop could reach their end.
const MAX_ENDLESS_STEP: usize = 1 << 8;

#[derive(Clone)]
pub struct Iter {
    source: Rc<Source>,
    /// The position of the first item in the source, and from each to the next.
    first: usize,
    step: isize,
    pub len: usize,
    /// Whether any item comes from a closure.
    pub has_closure: bool,
    /// Whether it takes every item of its source, in order. If not, Rust may call closures for those that it leaves out.
    is_whole: bool,
    pub depth: usize,
}

enum Source {
    Count(Integer),
    Values(Vec<Value>),
    Places(Place, Access),
    Map(Iter, Value),
    Copied(Iter),
    Cloned(Iter),
    Enumerate(Iter),
    Zip(Iter, Iter),
    Chain(Iter, Iter),
}

impl Iter {
    fn new(source: Source, len: usize) -> Self {
        let (has_closure, depth) = match &source {
            Source::Count(_) => (false, 0),
            Source::Values(values) => (false, values.first().map_or(0, |first| first.size().depth)),
            Source::Places(place, _) => (false, place.cell.depth),
            Source::Map(items, function) => (true, items.depth.max(function.size().depth)),
            Source::Copied(items) | Source::Cloned(items) | Source::Enumerate(items) => {
                (items.has_closure, items.depth)
            }
            Source::Zip(a, b) | Source::Chain(a, b) => (a.has_closure || b.has_closure, a.depth.max(b.depth)),
        };
        Self { source: source.into(), first: 0, step: 1, len, has_closure, is_whole: true, depth: depth + 1 }
    }

    pub fn of_places(array: Place, len: usize, access: Access) -> Self {
        Self::new(Source::Places(array, access), len)
    }

    pub fn of_values(values: Vec<Value>) -> Self {
        let len = values.len();
        Self::new(Source::Values(values), len)
    }

    fn position(&self, nth: usize) -> usize {
        self.first.wrapping_add_signed(self.step.wrapping_mul(nth as isize))
    }

    /// `len` of its items, from the one at `first`, each so many `steps` after the last.
    fn part(&self, first: usize, steps: isize, len: usize) -> Self {
        Self { first: self.position(first), step: self.step.wrapping_mul(steps), len, is_whole: false, ..self.clone() }
    }
}

impl Evaluator<'_> {
    /// `IntoIterator`.
    pub(super) fn items_of(&mut self, value: Value, span: Span) -> Outcome<Iter> {
        Ok(match value {
            Value::Iter(items) => items,
            Value::Compound(Form::Array, parts) => Iter::of_values(parts),
            Value::Range(Some(start), end) => {
                let len = end.map(|end| (end.value - &start.value).max(0.into()));
                match len.map(|len| usize::try_from(len).ok().filter(|&len| len <= ENDLESS / 2)) {
                    Some(None) => return self.fault(span, "this range is too long ever to end; leave its end out"),
                    len => Iter::new(Source::Count(start), len.flatten().unwrap_or(ENDLESS)),
                }
            }
            Value::Reference(place, access) if let Some((Form::Array, len)) = place.clone().referent().parts() => {
                Iter::of_places(place.referent(), len, access)
            }
            _ => return self.fault(span, "a formula can loop only over ranges, arrays, and the iterators of those"),
        })
    }

    pub(super) fn item(&mut self, items: &Iter, nth: usize, span: Span) -> Outcome {
        let (position, outer) = (items.position(nth), self.frozen);
        if !items.is_whole || matches!(*items.source, Source::Zip(..)) {
            self.frozen = self.births;
        }
        let item = self.nested(span, |this| this.item_of_source(&items.source, position, span));
        self.frozen = outer;
        item
    }

    fn item_of_source(&mut self, source: &Source, position: usize, span: Span) -> Outcome {
        Ok(match source {
            Source::Count(start) => Value::Integer(self.counted(start, position, span)?),
            Source::Values(values) => {
                self.spend(values[position].size().room, span).map(|()| values[position].clone())?
            }
            Source::Places(array, access) => Value::Reference(array.part(position), *access),
            Source::Map(items, function) => {
                self.item(items, position, span).and_then(|item| self.apply(function, vec![item], None, span))?
            }
            Source::Copied(items) | Source::Cloned(items) => match self.item(items, position, span)? {
                Value::Reference(place, _) if matches!(source, Source::Cloned(_)) => {
                    self.require_derived_clone(&place.ty(), span).map(|()| place.value())?
                }
                Value::Reference(place, _) => self.read(Site::Place(place), span)?,
                other => other,
            },
            Source::Enumerate(items) => {
                Value::Compound(Form::Tuple, vec![self.length(position, span)?, self.item(items, position, span)?])
            }
            Source::Zip(a, b) => {
                Value::Compound(Form::Tuple, vec![self.item(a, position, span)?, self.item(b, position, span)?])
            }
            Source::Chain(a, _) if position < a.len => self.item(a, position, span)?,
            Source::Chain(a, b) => self.item(b, position - a.len, span)?,
        })
    }

    /// A method of an iterator or a range.
    pub(super) fn items_method(
        &mut self,
        own: Value,
        name: &str,
        arguments: &[Value],
        expected: Option<&Type>,
        span: Span,
    ) -> Outcome<Option<Value>> {
        let items = self.items_of(own, span)?;
        let len = items.len;
        let adapted = match (name, arguments) {
            ("into_iter", []) => items,
            ("rev", []) => items.part(len.saturating_sub(1), -1, len),
            ("skip", [count]) => {
                self.count(count.clone(), span).map(|count| items.part(count.min(len), 1, len.saturating_sub(count)))?
            }
            ("take", [count]) => items.part(0, 1, self.count(count.clone(), span)?.min(len)),
            ("step_by", [step]) => match self.count(step.clone(), span)?.min(ENDLESS) {
                0 => return self.fault(span, "the step cannot be zero"),
                step if len > ENDLESS / 2 && step > MAX_ENDLESS_STEP => {
                    return self.fault(span, "with so long a step, the range needs an end");
                }
                step => items.part(0, step as isize, len.div_ceil(step)),
            },
            ("map", [function]) => Iter::new(Source::Map(items, function.clone()), len),
            ("copied", []) => Iter::new(Source::Copied(items), len),
            ("cloned", []) => Iter::new(Source::Cloned(items), len),
            ("enumerate", []) => Iter::new(Source::Enumerate(items), len),
            ("zip" | "chain", [other]) => match self.items_of(other.clone(), span)? {
                other if name == "zip" => Iter::new(Source::Zip(items, other.clone()), len.min(other.len)),
                other => Iter::new(Source::Chain(items, other.clone()), (len + other.len).min(ENDLESS)),
            },
            ("len", []) => return self.length(len, span).map(Some),
            ("fold", [first, function]) => return self.fold(&items, first.clone(), function, span).map(Some),
            ("for_each", [function]) => return self.for_each(&items, function, span).map(Some),
            ("sum" | "product", []) => {
                let (operator, neutral) = if name == "sum" { (Binary::Add, 0) } else { (Binary::Mul, 1) };
                return self.total(&items, operator, neutral, expected, span).map(Some);
            }
            _ => return Ok(None),
        };
        let adapted = Value::Iter(adapted);
        self.require_small(adapted.size(), span).map(|()| Some(adapted))
    }
}
