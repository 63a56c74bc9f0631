//! The constants, operators and methods of extensions, in a user's formula.

use super::builtins::Operands;
use super::{Evaluator, Outcome, Value};
use crate::spec::formula::extension::Builtin;
use crate::spec::formula::graph::Operator;
use crate::spec::formula::syntax::Binary;
use crate::spec::formula::trace::{Event, Operand};
use crate::spec::formula::types::{Form, Primitive, Type};
use crate::spec::tower::Level;
use proc_macro2::Span;
use std::rc::Rc;

const NAMES: &str = "ZERO ONE DEGREE BYTES square double pow is_zero select swap";
const FIELD_NAMES: &str = "invert_or_zero frobenius norm";

fn coordinates(value: &Value) -> Operands {
    match value {
        Value::Element(operand) => vec![operand.clone()],
        Value::Compound(_, parts) => parts.iter().flat_map(coordinates).collect(),
        _ => Vec::new(),
    }
}

/// The value of the type `ty`, which is a level, with these `coordinates`.
fn assembled(ty: &Type, coordinates: &[Operand]) -> Value {
    match ty {
        Type::Struct(whole) => {
            Value::Compound(Form::Struct(whole.clone()), vec![assembled(&whole.fields[0].1, coordinates)])
        }
        Type::Array(inner, len) => Value::Compound(
            Form::Array,
            coordinates.chunks(coordinates.len() / len).map(|part| assembled(inner, part)).collect(),
        ),
        _ => Value::Element(coordinates[0].clone()),
    }
}

impl Evaluator<'_> {
    /// Whether `ty` is the generated type or an extension, and has an inherent item with this `name` that formulas know.
    pub(super) fn has_own(&self, ty: &Type, name: &str) -> bool {
        let Some(extension) = self.extension_of(ty) else { return *ty == Type::Element && self.is_own(name) };
        let of_field = FIELD_NAMES.split(' ').chain((extension.level.degree == 2).then_some("conjugate"));
        NAMES.split(' ').chain(of_field.filter(|_| self.base.is_field)).any(|own| own == name)
    }

    /// The level and the coordinates of `value`, or of what it refers to.
    fn in_tower(&self, value: &Value) -> Option<(Type, Rc<Level>, Operands)> {
        let ty = value.ty().referent().clone();
        let level = self.level_of(&ty)?;
        let all = if let Value::Reference(place, _) = value {
            place.clone().referent().with(coordinates)
        } else {
            coordinates(value)
        };
        Some((ty, level, all))
    }

    /// The element of the extension `ty` that is this small `number`.
    pub(super) fn extension_number(&self, ty: &Type, number: u8) -> Option<Value> {
        Some(assembled(ty, &self.padded(&[self.residue(number)], self.extension_of(ty)?.level.dimension())))
    }

    pub(super) fn extension_constant(&mut self, ty: &Type, name: &str, span: Span) -> Outcome<Option<Value>> {
        let Some(level) = self.level_of(ty) else { return Ok(None) };
        match name {
            "ZERO" | "ONE" => Ok(self.extension_number(ty, (name == "ONE").into())),
            "DEGREE" => self.length(level.degree, span).map(Some),
            "BYTES" => self.length(level.dimension() * self.bits().0.div_ceil(8) as usize, span).map(Some),
            _ => Ok(None),
        }
    }

    /// `From` a level below.
    pub(super) fn extension_from(&self, ty: &Type, value: &Value) -> Option<Value> {
        let extension = self.extension_of(ty).filter(|extension| extension.lower.contains(&value.ty()))?;
        Some(assembled(ty, &self.padded(&coordinates(value), extension.level.dimension())))
    }

    /// The operator, if `left` is of an extension that has it for `right`.
    pub(super) fn extension_binary(
        &mut self,
        operator: Binary,
        left: &Value,
        right: &Value,
        span: Span,
    ) -> Outcome<Option<Value>> {
        let Some(((ty, level, a), (other, lower, b))) = self.in_tower(left).zip(self.in_tower(right)) else {
            return Ok(None);
        };
        let result = match operator {
            Binary::Mul if level == lower && a == b => self.builtin(&level, Builtin::Square, &a, span)?,
            Binary::Mul if level.downwards().any(|own| *own == *lower) => self.scaled(&a, &lower, &b, span)?,
            _ if ty != other => return Ok(None),
            Binary::Add => self.pairwise(&Event::Add, &a, &b, span)?,
            Binary::Sub => self.pairwise(&Event::Sub, &a, &b, span)?,
            Binary::Eq | Binary::Ne => {
                let difference = self.pairwise(&Event::Sub, &a, &b, span)?;
                let flag = self.are_zero(&difference, span)?;
                return Ok(Some(Value::Bool(if operator == Binary::Ne { self.opposite(&flag, span)? } else { flag })));
            }
            _ => return Ok(None),
        };
        Ok(Some(assembled(&ty, &result)))
    }

    fn are_zero(&mut self, all: &[Operand], span: Span) -> Outcome<Operand> {
        all.iter().try_fold(Operand::Truth(true), |so_far, operand| {
            let own = self.operate(Event::Apply(Operator::IsZero), &[operand], span)?;
            self.operate(Event::Apply(Operator::And), &[&so_far, &own], span)
        })
    }

    /// An inherent function of the extension `ty`. A method has its receiver for the first of `arguments`.
    pub(super) fn extension_function(
        &mut self,
        ty: &Type,
        name: &str,
        arguments: &[Value],
        span: Span,
    ) -> Outcome<Option<Value>> {
        let own = |value: &Value| self.in_tower(value).filter(|(own, ..)| own == ty && self.has_own(ty, name));
        let (Some((_, level, a)), second) = (arguments.first().and_then(own), arguments.get(1).and_then(own)) else {
            return Ok(None);
        };
        let rest =
            arguments[1..].iter().map(|argument| self.referent(argument.clone(), span)).collect::<Outcome<Vec<_>>>()?;
        let select = |this: &mut Self, a: &[Operand], b: &[Operand], flag: &Operand| {
            let chosen =
                a.iter().zip(b).map(|(a, b)| this.operate(Event::Apply(Operator::Select), &[a, b, flag], span));
            chosen.collect::<Outcome<Operands>>()
        };
        let result = match (name, &rest[..], second) {
            ("square", [], _) => self.builtin(&level, Builtin::Square, &a, span)?,
            ("double", [], _) => self.pairwise(&Event::Add, &a, &a, span)?,
            ("conjugate", [], _) => self.definition(&level, Builtin::Conjugate, &a, span)?,
            ("invert_or_zero", [], _) => self.builtin(&level, Builtin::Invert, &a, span)?,
            ("is_zero", [], _) => return self.are_zero(&a, span).map(|flag| Some(Value::Bool(flag))),
            ("norm", [], _) => {
                let norm = self.builtin(&level, Builtin::Norm, &a, span)?;
                return Ok(self.extension_of(ty).map(|extension| assembled(&extension.lower[0], &norm)));
            }
            ("frobenius", [k], _) => {
                let k = self.typed(k.clone(), Primitive::USIZE, span)? % level.dimension();
                self.frobenius(&level, &a, usize::try_from(k).unwrap_or(0), span)?
            }
            ("pow", [Value::Compound(Form::Array, words)], _) => {
                let exponent = self.little_endian(words, Primitive::U64, span)?;
                let start = if exponent.bits() == 0 { self.padded(&[self.residue(1)], a.len()) } else { a.clone() };
                (0..exponent.bits().saturating_sub(1)).rev().try_fold(start, |power, bit| {
                    let square = self.builtin(&level, Builtin::Square, &power, span)?;
                    if exponent.bit(bit) {
                        self.builtin(&level, Builtin::Mul, &[square, a.clone()].concat(), span)
                    } else {
                        Ok(square)
                    }
                })?
            }
            ("select", [_, Value::Bool(flag)], Some((.., b))) => select(self, &a, &b, flag)?,
            ("swap", [_, Value::Bool(flag)], Some((.., b))) => {
                for (target, (own, other)) in arguments.iter().zip([(&a, &b), (&b, &a)]) {
                    let chosen = assembled(ty, &select(self, own, other, flag)?);
                    let Value::Reference(place, _) = target else { return Ok(None) };
                    self.store(&place.clone().referent(), chosen, span)?;
                }
                return Ok(Some(Value::unit()));
            }
            _ => return Ok(None),
        };
        Ok(Some(assembled(ty, &result)))
    }
}
