//! Indexes, the methods of arrays and slices, and the few functions of `core` that formulas know.

use super::iterators::Iter;
use super::{Evaluator, Outcome, Place, Site, Value};
use crate::spec::formula::syntax::{Access, Expr};
use crate::spec::formula::types::{Form, Type};
use proc_macro2::Span;

impl Evaluator<'_> {
    pub(super) fn index(&mut self, site: Site, index: &Expr, span: Span) -> Outcome<Site> {
        let (array, position) = (self.place(site, span)?.referent(), self.value(index, None)?);
        let Some((Form::Array, len)) = array.parts() else {
            return self
                .fault(span, format!("a formula can index only arrays, and this is {}", self.name_of(&array.ty())));
        };
        let Value::Range(start, end) = position else {
            return self.item_at(&array, len, position, index.span).map(Site::Place);
        };
        let mut limit =
            |limit: Option<_>, otherwise| limit.map_or(Ok(otherwise), |limit| self.count(Value::Integer(limit), span));
        let range = limit(start, 0)?..limit(end, len)?;
        if range.start > range.end || range.end > len {
            return self.fault(index.span, format!("the range {range:?} is out of range for a length of {len}"));
        }
        Ok(Site::Place(array.slice(range)))
    }

    fn item_at(&mut self, array: &Place, len: usize, position: Value, span: Span) -> Outcome<Place> {
        match self.count(position, span)? {
            position if position < len => Ok(array.part(position)),
            position => self.fault(span, format!("the index {position} is out of range for a length of {len}")),
        }
    }

    /// `receiver` is an array of `len` parts, or a reference to one.
    pub(super) fn array_method(
        &mut self,
        receiver: &Place,
        len: usize,
        name: &str,
        arguments: &[Value],
        expected: Option<&Type>,
        span: Span,
    ) -> Outcome<Option<Value>> {
        let access = if name.ends_with("_mut") { Access::Mutable } else { Access::Shared };
        let changes = access == Access::Mutable
            || ["swap", "reverse", "fill", "rotate_left", "rotate_right"].contains(&name)
            || name.ends_with("_from_slice");
        let array = self.borrowed(
            Site::Place(receiver.clone().referent()),
            if changes { Access::Mutable } else { Access::Shared },
            span,
        )?;
        let borrow = |place| Value::Reference(place, access);
        let value = match (name.trim_end_matches("_mut"), arguments) {
            ("len", []) => self.length(len, span)?,
            ("is_empty", []) => Value::truth(len == 0),
            ("iter", []) => Value::Iter(Iter::of_places(array, len, access)),
            ("into_iter", []) => Value::Iter(
                self.read(Site::Place(receiver.clone()), span).and_then(|whole| self.items_of(whole, span))?,
            ),
            ("as_slice" | "as_mut_slice" | "as_ref" | "as", []) => {
                Value::Reference(array, if name.contains("mut") { Access::Mutable } else { Access::Shared })
            }
            ("each_ref" | "each", []) => {
                Value::Compound(Form::Array, (0..len).map(|position| borrow(array.part(position))).collect())
            }
            ("first" | "last", []) => Value::Maybe(
                len.checked_sub(1).map(|last| borrow(array.part(if name.starts_with('f') { 0 } else { last })).into()),
            ),
            ("split_at", [middle]) => match self.count(middle.clone(), span)? {
                middle if middle <= len => {
                    Value::Compound(Form::Tuple, [0..middle, middle..len].map(|half| borrow(array.slice(half))).into())
                }
                middle => return self.fault(span, format!("the index {middle} is out of range for a length of {len}")),
            },
            (kind @ ("chunks" | "chunks_exact" | "windows"), [size]) => {
                let size @ 1.. = self.count(size.clone(), span)? else {
                    return self.fault(span, "the size cannot be zero");
                };
                let (count, stride) = match kind {
                    "chunks" => (len.div_ceil(size), size),
                    "windows" => ((len + 1).saturating_sub(size), 1),
                    _ => (len / size, size),
                };
                let part = |nth: usize| borrow(array.slice(nth * stride..len.min((nth * stride).saturating_add(size))));
                self.spend(count, span)?;
                Value::Iter(Iter::of_values((0..count).map(part).collect()))
            }
            ("map", [function]) => {
                let inner = expected.and_then(|ty| if let Type::Array(inner, _) = ty { Some(&**inner) } else { None });
                let Value::Compound(_, parts) = self.read(Site::Place(array), span)? else {
                    unreachable!("it is an array")
                };
                let parts = parts
                    .into_iter()
                    .map(|part| self.apply(function, vec![part], inner, span))
                    .collect::<Outcome<_>>()?;
                self.array(parts, span)?
            }
            ("try_into", []) => match expected {
                Some(ty @ Type::Array(..)) => {
                    Value::Maybe(self.read(Site::Place(array), span).map(|copy| self.coerced(copy, ty))?.map(Box::new))
                }
                Some(ty @ Type::Reference(_, access)) => {
                    Value::Maybe(self.coerced(Value::Reference(array, *access), ty).map(Box::new))
                }
                _ => {
                    return self.fault(
                        span,
                        "the type that this converts into is not known here; bind it by a `let` with a type",
                    );
                }
            },
            _ => return self.change_array(&array, len, name, arguments, span),
        };
        Ok(Some(value))
    }

    fn change_array(
        &mut self,
        array: &Place,
        len: usize,
        name: &str,
        arguments: &[Value],
        span: Span,
    ) -> Outcome<Option<Value>> {
        if let ("swap", [a, b]) = (name, arguments) {
            let (a, b) = (self.item_at(array, len, a.clone(), span)?, self.item_at(array, len, b.clone(), span)?);
            return self.exchange(&a, &b, span).map(Some);
        }
        let Value::Compound(_, mut parts) = self.read(Site::Place(array.clone()), span)? else {
            unreachable!("it is an array")
        };
        if name == "fill" || name == "clone_from_slice" {
            self.require_derived_clone(&array.ty(), span)?;
        }
        match (name, arguments) {
            ("reverse", []) => parts.reverse(),
            ("fill", [value]) => parts.fill(value.clone()),
            ("rotate_left" | "rotate_right", [count]) => match self.count(count.clone(), span)? {
                count if count > len => {
                    return self.fault(span, format!("a rotation by {count} is out of range for a length of {len}"));
                }
                count => parts.rotate_left(if name == "rotate_left" { count } else { len - count }),
            },
            ("copy_from_slice" | "clone_from_slice", [source]) => {
                let source = self.referent(source.clone(), span)?;
                return self.store(array, source, span).map(|()| Some(Value::unit()));
            }
            _ => return Ok(None),
        }
        self.store(array, Value::Compound(Form::Array, parts), span).map(|()| Some(Value::unit()))
    }

    /// A function of `core::array` or `core::mem`.
    pub(super) fn library(
        &mut self,
        name: &str,
        arguments: &[Value],
        expected: Option<&Type>,
        span: Span,
    ) -> Outcome<Option<Value>> {
        let value = match (name, arguments) {
            ("from_fn", [function]) => {
                let Some(Type::Array(inner, len)) = expected else {
                    return self.fault(
                        span,
                        "the length of this array is not known here; bind it by a `let` with a type, such as `[_; 4]`",
                    );
                };
                let part = |position| {
                    self.length(position, span).and_then(|index| self.apply(function, vec![index], Some(inner), span))
                };
                (0..*len).map(part).collect::<Outcome<_>>().and_then(|parts| self.array(parts, span))?
            }
            ("swap", [Value::Reference(a, _), Value::Reference(b, _)]) => self.exchange(a, b, span)?,
            ("replace", [Value::Reference(place, _), new]) => {
                let old = self.read(Site::Place(place.clone()), span)?;
                self.store(place, new.clone(), span).map(|()| old)?
            }
            _ => return Ok(None),
        };
        Ok(Some(value))
    }
}
