//! Integers, which are all known at compile time.
//!
//! A literal has no type until it meets one. Those that must have the same type form a family, which remembers its
//! extremes until then, so that an overflow is found whenever the type is.

use super::{Evaluator, Outcome, Value};
use crate::spec::formula::syntax::Binary;
use crate::spec::formula::types::{Primitive, Type};
use crate::units::{Bits, is_negative, is_zero};
use num_bigint::BigInt;
use proc_macro2::Span;

#[derive(Clone)]
pub struct Integer {
    pub value: BigInt,
    family: usize,
}

impl Integer {
    /// Of the same type.
    pub fn plus(&self, offset: usize) -> Self {
        Self { value: &self.value + offset, family: self.family }
    }
}

#[derive(Clone)]
enum Family {
    /// It has been joined to an earlier one.
    Joined(usize),
    Typed(Primitive),
    /// Its least and its greatest value so far, each with where it was computed.
    Open([(BigInt, Span); 2]),
}

#[derive(Default)]
pub struct Families(Vec<Family>);

impl Families {
    fn root(&self, mut family: usize) -> usize {
        while let Family::Joined(earlier) = self.0[family] {
            family = earlier;
        }
        family
    }

    pub fn ty(&self, integer: &Integer) -> Option<Primitive> {
        if let Family::Typed(ty) = self.0[self.root(integer.family)] { Some(ty) } else { None }
    }
}

impl Evaluator<'_> {
    pub(super) fn integer(&mut self, value: impl Into<BigInt>, ty: Option<Primitive>, span: Span) -> Outcome<Integer> {
        let (value, family) = (value.into(), self.integers.0.len());
        self.integers
            .0
            .push(ty.map_or_else(|| Family::Open([(value.clone(), span), (value.clone(), span)]), Family::Typed));
        self.in_family(value, family, span)
    }

    /// The integer so far after `start`.
    pub(super) fn counted(&mut self, start: &Integer, offset: usize, span: Span) -> Outcome<Integer> {
        self.in_family(&start.value + offset, start.family, span)
    }

    pub(super) fn length(&mut self, value: usize, span: Span) -> Outcome {
        self.integer(value, Some(Primitive::USIZE), span).map(Value::Integer)
    }

    fn in_family(&mut self, value: BigInt, family: usize, span: Span) -> Outcome<Integer> {
        let family = self.integers.root(family);
        match &mut self.integers.0[family] {
            Family::Typed(ty) if !ty.holds(&value) => {
                let Primitive(ty) = *ty;
                return self.fault(
                    span,
                    format!("this overflows: {value} does not fit `{ty}`; use a wider type, or an element"),
                );
            }
            _ if value.bits() > 128 => return self.fault(span, "this overflows every integer type; use an element"),
            Family::Open([least, _]) if value < least.0 => *least = (value.clone(), span),
            Family::Open([_, greatest]) if value > greatest.0 => *greatest = (value.clone(), span),
            _ => {}
        }
        Ok(Integer { value, family })
    }

    fn join(&mut self, a: usize, b: usize, span: Span) -> Outcome<()> {
        let (a, b) = (self.integers.root(a), self.integers.root(b));
        let (kept, joined) = (a.min(b), a.max(b));
        if kept == joined {
            return Ok(());
        }
        let families = &mut self.integers.0;
        if matches!(families[joined], Family::Typed(_)) {
            families.swap(kept, joined);
        }
        match (std::mem::replace(&mut families[joined], Family::Joined(kept)), &families[kept]) {
            (Family::Open(extremes), _) => {
                extremes.into_iter().try_for_each(|(value, span)| self.in_family(value, kept, span).map(drop))
            }
            (Family::Typed(Primitive(a)), &Family::Typed(Primitive(b))) if a != b => {
                self.fault(span, format!("`{a}` and `{b}` meet here; convert one with `as`"))
            }
            _ => Ok(()),
        }
    }

    pub(super) fn unify(&mut self, a: &Integer, b: &Integer, span: Span) -> Outcome<()> {
        self.join(a.family, b.family, span)
    }

    pub(super) fn require_type(&mut self, integer: &Integer, ty: Primitive, span: Span) -> Outcome<()> {
        if self.integers.ty(integer) == Some(ty) {
            return Ok(());
        }
        self.integers.0.push(Family::Typed(ty));
        self.join(integer.family, self.integers.0.len() - 1, span)
    }

    /// `value`, which must be an integer of this type.
    pub(super) fn typed(&mut self, value: Value, ty: Primitive, span: Span) -> Outcome<BigInt> {
        match self.referent(value, span)? {
            Value::Integer(integer) => self.require_type(&integer, ty, span).map(|()| integer.value),
            other => self.mismatch(&Type::Integer(Some(ty)), &other, span),
        }
    }

    pub(super) fn count(&mut self, value: Value, span: Span) -> Outcome<usize> {
        Ok(self.typed(value, Primitive::USIZE, span)?.try_into().unwrap_or(usize::MAX))
    }

    /// How many families there are.
    pub(super) fn families(&self) -> usize {
        self.integers.0.len()
    }

    /// Each family from `first` on that has met no type is `i32`.
    pub(super) fn settle_integers(&mut self, first: usize) {
        for family in first..self.families() {
            if let Family::Open([(_, span), _]) = self.integers.0[family] {
                _ = self.require_type(&Integer { value: BigInt::ZERO, family }, Primitive::I32, span);
            }
        }
    }

    /// The type of `integer`, for an operation whose result depends on its width.
    fn width(&mut self, integer: &Integer, span: Span) -> Outcome<Primitive> {
        match self.integers.ty(integer) {
            None => self.fault(
                span,
                "the result depends on this integer's type, which is not known here; give it one, as in `1u32`",
            ),
            Some(ty) => self.fixed_width(ty, span),
        }
    }

    fn fixed_width(&mut self, ty: Primitive, span: Span) -> Outcome<Primitive> {
        match ty.is_pointer_sized() {
            true => {
                self.fault(span, format!("the width of `{}` differs between targets; work in `u32` or `u64`", ty.0))
            }
            false => Ok(ty),
        }
    }

    pub(super) fn integer_operator(&mut self, operator: Binary, a: &Integer, b: &Integer, span: Span) -> Outcome {
        if !matches!(operator, Binary::Shl | Binary::Shr) {
            self.unify(a, b, span)?;
        }
        let (x, y, ty) = (&a.value, &b.value, self.integers.ty(a));
        let value = match operator {
            Binary::Add => x + y,
            Binary::Sub => x - y,
            Binary::Mul => x * y,
            Binary::Div | Binary::Rem if is_zero(y) => return self.fault(span, "this divides by zero"),
            Binary::Div => x / y,
            Binary::Rem => x % y,
            Binary::BitAnd => x & y,
            Binary::BitOr => x | y,
            Binary::BitXor => x ^ y,
            Binary::Shl | Binary::Shr => {
                let bits = ty.map_or(Bits(128), Primitive::bits);
                let Some(shift) = u32::try_from(y).ok().filter(|&shift| Bits(shift) < bits) else {
                    return self.fault(
                        span,
                        format!("this overflows: a shift by {y} is not within the {bits} bits of the type"),
                    );
                };
                match (operator, ty.filter(|ty| !ty.is_pointer_sized())) {
                    (Binary::Shr, _) => x >> shift,
                    (_, Some(ty)) => ty.wrapped(&(x << shift)),
                    _ => x << shift,
                }
            }
            Binary::Eq => return Ok(Value::truth(x == y)),
            Binary::Ne => return Ok(Value::truth(x != y)),
            Binary::Lt => return Ok(Value::truth(x < y)),
            Binary::Le => return Ok(Value::truth(x <= y)),
            Binary::Gt => return Ok(Value::truth(x > y)),
            Binary::Ge => return Ok(Value::truth(x >= y)),
            Binary::And | Binary::Or => return self.mismatch(&Type::Bool, &Value::Integer(a.clone()), span),
        };
        self.in_family(value, a.family, span).map(Value::Integer)
    }

    pub(super) fn negated(&mut self, integer: &Integer, span: Span) -> Outcome {
        self.in_family(-&integer.value, integer.family, span).map(Value::Integer)
    }

    pub(super) fn complement(&mut self, integer: &Integer, span: Span) -> Outcome {
        let (value, ty) = (!&integer.value, self.integers.ty(integer));
        self.in_family(ty.map_or(value.clone(), |ty| ty.wrapped(&value)), integer.family, span).map(Value::Integer)
    }

    /// An associated constant of `ty`.
    pub(super) fn integer_constant(&mut self, ty: Primitive, name: &str, span: Span) -> Outcome<Option<Value>> {
        let (value, of) = match name {
            "MIN" => (ty.range().min, ty),
            "MAX" => (ty.range().max, ty),
            "BITS" => (ty.bits().0.into(), Primitive::U32),
            _ => return Ok(None),
        };
        self.fixed_width(ty, span)?;
        self.integer(value, Some(of), span).map(|integer| Some(Value::Integer(integer)))
    }

    pub(super) fn integer_method(
        &mut self,
        own: &Integer,
        name: &str,
        arguments: &[Value],
        span: Span,
    ) -> Outcome<Option<Value>> {
        let x = &own.value;
        let count = |this: &mut Self, count: u64| {
            this.integer(count, Some(Primitive::U32), span).map(|count| Some(Value::Integer(count)))
        };
        let value = match (name, arguments) {
            ("pow", [exponent]) => {
                let exponent = self.typed(exponent.clone(), Primitive::U32, span)?;
                // Past 128 only its parity counts, or the result overflows.
                x.pow(u32::try_from(&exponent).map_or(0, |exponent| exponent.min(130 + exponent % 2)))
            }
            (_, [Value::Integer(other)]) => {
                self.unify(own, other, span)?;
                match (name, &other.value) {
                    ("min", y) => x.min(y).clone(),
                    ("max", y) => x.max(y).clone(),
                    ("div_ceil" | "rem_euclid", y) if y.sign() != num_bigint::Sign::Plus => {
                        return self.fault(span, "this needs a positive divisor");
                    }
                    ("div_ceil", y) => (x + y - 1u32) / y,
                    ("rem_euclid", y) => (x % y + y) % y,
                    ("is_multiple_of", y) => {
                        return Ok(Some(Value::truth(if is_zero(y) { is_zero(x) } else { is_zero(&(x % y)) })));
                    }
                    ("wrapping_add", y) => self.width(own, span)?.wrapped(&(x + y)),
                    ("wrapping_sub", y) => self.width(own, span)?.wrapped(&(x - y)),
                    ("wrapping_mul", y) => self.width(own, span)?.wrapped(&(x * y)),
                    _ => return Ok(None),
                }
            }
            ("abs", []) => x.magnitude().clone().into(),
            (_, []) if is_negative(x) => return Ok(None),
            ("ilog2", []) if !is_zero(x) => return count(self, x.bits() - 1),
            ("trailing_zeros", []) if let Some(zeros) = x.trailing_zeros() => return count(self, zeros),
            ("trailing_zeros" | "leading_zeros", []) => {
                let bits = self.width(own, span)?.bits();
                return count(self, u64::from(bits.0) - x.bits());
            }
            ("count_ones", []) => return count(self, x.magnitude().count_ones()),
            ("is_power_of_two", []) => return Ok(Some(Value::truth(x.magnitude().count_ones() == 1))),
            ("reverse_bits", []) => {
                let ty = self.width(own, span)?;
                ty.wrapped(&(0..ty.bits().0).fold(BigInt::ZERO, |high, bit| high * 2u32 + u32::from(x.bit(bit.into()))))
            }
            _ => return Ok(None),
        };
        self.in_family(value, own.family, span).map(|integer| Some(Value::Integer(integer)))
    }
}
