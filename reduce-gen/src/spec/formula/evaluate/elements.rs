//! The constants and methods of the generated type.

use super::{Evaluator, Outcome, Value};
use crate::notation::number;
use crate::spec::formula::graph::Operator;
use crate::spec::formula::trace::{Event, Operand};
use crate::spec::formula::types::{Form, Primitive, Type};
use crate::units::Bits;
use num_bigint::BigInt;
use proc_macro2::Span;

/// A power of up to so many bits becomes products in the graph. A longer one is a call.
const SHORT_EXPONENT: u64 = 8;

/// The names that every type has, and those that `full` adds. A user's own type may have the latter for something else.
const NAMES: &str = "ZERO ONE BITS BYTES from_u64 constant from_le_bytes from_be_bytes from_le_bytes_reduced is_zero square \
                     double mul_small pow invert_or_zero sum_of_products select swap from_montgomery_words";
const FULL_NAMES: &str = "TWO MINUS_ONE WORDS from_words from_words_reduced from_be_bytes_reduced half pow_u64 pow_vartime \
                          const_add const_sub const_mul const_neg const_pow const_invert";

/// The type of the last parameter of the type's own function `name`, if that is an integer.
pub fn integer_parameter(name: &str) -> Option<Type> {
    match name {
        "mul_small" => Some(Type::Integer(Some(Primitive::U32))),
        "frobenius" => Some(Type::Integer(Some(Primitive::USIZE))),
        "from_u64" | "pow_u64" | "const_pow" => Some(Type::Integer(Some(Primitive::U64))),
        _ => None,
    }
}

impl Evaluator<'_> {
    /// Whether the generated type has an inherent item with this `name` that formulas know.
    pub(super) fn is_own(&self, name: &str) -> bool {
        NAMES.split(' ').chain(FULL_NAMES.split(' ').filter(|_| self.base.is_full)).any(|own| own == name)
    }

    /// What to write for an item of the generated type that formulas do not know.
    pub(super) fn advice_for(&self, name: &str) -> &'static str {
        match name {
            _ if FULL_NAMES.split(' ').any(|own| own == name) && !self.base.is_full => {
                "it needs the option `full`, beside the modulus"
            }
            "invert" | "invert_vartime" | "batch_invert" => {
                "use `invert_or_zero`, and `is_zero` for whether there is an inverse"
            }
            "sqrt" => "its `Option` is a branch, so take the root outside, or use `pow` by a constant",
            _ => "compute that outside and pass it in, or define it in this module as a `#[formula]`",
        }
    }

    pub(super) fn bits(&self) -> Bits {
        Bits::of(&(self.p - 1u32))
    }

    pub(super) fn element_constant(&mut self, name: &str, span: Span) -> Outcome<Option<Value>> {
        let value = match name {
            _ if !self.is_own(name) => return Ok(None),
            "ZERO" => 0,
            "ONE" => 1,
            "TWO" => 2,
            "MINUS_ONE" => -1,
            "BITS" => {
                return self.integer(self.bits().0, Some(Primitive::U32), span).map(|bits| Some(Value::Integer(bits)));
            }
            "BYTES" => return self.length(self.bits().0.div_ceil(8) as usize, span).map(Some),
            "WORDS" => return self.length(self.bits().0.div_ceil(64) as usize, span).map(Some),
            _ => return Ok(None),
        };
        Ok(Some(Value::Element(self.residue(value))))
    }

    /// An inherent function of the generated type. A method has its receiver for the first of `arguments`.
    pub(super) fn element_function(&mut self, name: &str, arguments: &[Value], span: Span) -> Outcome<Option<Value>> {
        if !self.is_own(name) {
            return Ok(None);
        }
        let values =
            arguments.iter().map(|argument| self.referent(argument.clone(), span)).collect::<Outcome<Vec<_>>>()?;
        use Value::{Bool, Compound, Element};
        let element = match (name, &values[..]) {
            ("square", [Element(a)]) => self.operate(Event::Mul, &[a, a], span)?,
            ("double", [Element(a)]) => self.operate(Event::Add, &[a, a], span)?,
            ("half", [Element(a)]) if self.p.bit(0) => {
                self.operate(Event::Mul, &[a, &self.residue((self.p + 1u32) / 2u32)], span)?
            }
            ("mul_small", [Element(a), factor]) => {
                let factor = self.typed(factor.clone(), Primitive::U32, span)?;
                self.operate(Event::Mul, &[a, &self.residue(factor)], span)?
            }
            ("const_add", [Element(a), Element(b)]) => self.operate(Event::Add, &[a, b], span)?,
            ("const_sub", [Element(a), Element(b)]) => self.operate(Event::Sub, &[a, b], span)?,
            ("const_mul", [Element(a), Element(b)]) => self.operate(Event::Mul, &[a, b], span)?,
            ("const_neg", [Element(a)]) => self.operate(Event::Sub, &[&self.residue(0), a], span)?,
            ("pow_u64" | "const_pow", [Element(a), exponent]) => {
                let exponent = self.typed(exponent.clone(), Primitive::U64, span)?;
                self.power(a, exponent, span)?
            }
            ("pow" | "pow_vartime", [Element(a), Compound(Form::Array, words)]) => {
                let exponent = self.little_endian(words, Primitive::U64, span)?;
                self.power(a, exponent, span)?
            }
            ("invert_or_zero", [Element(a)]) => self.operate(Event::Apply(Operator::Invert), &[a], span)?,
            ("is_zero", [Element(a)]) => {
                return self.operate(Event::Apply(Operator::IsZero), &[a], span).map(|flag| Some(Bool(flag)));
            }
            ("select", [Element(a), Element(b), Bool(flag)]) => {
                self.operate(Event::Apply(Operator::Select), &[a, b, flag], span)?
            }
            ("swap", [Element(a), Element(b), Bool(flag)]) => {
                for (target, (own, other)) in arguments.iter().zip([(a, b), (b, a)]) {
                    let chosen = Element(self.operate(Event::Apply(Operator::Select), &[own, other, flag], span)?);
                    let Value::Reference(place, _) = target else { return Ok(None) };
                    self.store(&place.clone().referent(), chosen, span)?;
                }
                return Ok(Some(Value::unit()));
            }
            ("sum_of_products", [Compound(Form::Array, a), Compound(Form::Array, b)]) => {
                self.sum_of_products(a, b, span)?
            }
            _ => return self.made_from_constants(name, &values, span),
        };
        Ok(Some(Element(element)))
    }

    fn made_from_constants(&mut self, name: &str, values: &[Value], span: Span) -> Outcome<Option<Value>> {
        let value = match (name, values) {
            ("from_u64", [value]) => self.typed(value.clone(), Primitive::U64, span)?,
            ("constant", [Value::Text(text)]) => self.spelt(text, span)?,
            ("const_invert", [Value::Element(Operand::Constant(a))]) => {
                self.spend(self.p.bits() as usize, span)?;
                return Ok(Some(Value::Maybe(
                    a.modinv(self.p).map(|inverse| Value::Element(self.residue(inverse)).into()),
                )));
            }
            (_, [Value::Compound(Form::Array, digits)]) if name.starts_with("from_") && name != "from_u64" => {
                let mut digits = digits.clone();
                if name.contains("_be_") {
                    digits.reverse();
                }
                let value =
                    self.little_endian(&digits, Primitive(if name.contains("words") { "u64" } else { "u8" }), span)?;
                match name {
                    "from_montgomery_words" => {
                        value * Bits(self.bits().0.next_multiple_of(64)).power().modinv(self.p).unwrap_or_default()
                    }
                    _ if name.ends_with("_reduced") => value,
                    _ => {
                        return Ok(Some(Value::Maybe(
                            (value < *self.p).then(|| Value::Element(self.residue(value)).into()),
                        )));
                    }
                }
            }
            _ => return Ok(None),
        };
        Ok(Some(Value::Element(self.residue(value))))
    }

    /// `From` for the generated type.
    pub(super) fn element_from(&mut self, value: &Value, span: Span) -> Outcome<Option<Value>> {
        let element = match value {
            Value::Element(element) => element.clone(),
            Value::Bool(flag) => {
                self.operate(Event::Apply(Operator::Select), &[&self.residue(0), &self.residue(1), flag], span)?
            }
            Value::Integer(integer) if self.base.is_full => self.residue(integer.value.clone()),
            Value::Integer(_) => self.typed(value.clone(), Primitive::U64, span).map(|value| self.residue(value))?,
            _ => return Ok(None),
        };
        Ok(Some(Value::Element(element)))
    }

    pub(super) fn little_endian(&mut self, digits: &[Value], ty: Primitive, span: Span) -> Outcome<BigInt> {
        self.spend(digits.len() * digits.len() / 64, span)?;
        digits
            .iter()
            .rev()
            .try_fold(BigInt::ZERO, |high, digit| Ok((&high << ty.bits()) + self.typed(digit.clone(), ty, span)?))
    }

    fn power(&mut self, base: &Operand, exponent: BigInt, span: Span) -> Outcome<Operand> {
        if exponent.bits() > SHORT_EXPONENT {
            return self.operate(Event::Apply(Operator::Power(exponent)), &[base], span);
        }
        // From the low bit up, so that only the squares wait for each other.
        let (mut square, mut power) = (base.clone(), None);
        for bit in 0..exponent.bits() {
            square = if bit == 0 { square } else { self.operate(Event::Mul, &[&square, &square], span)? };
            if exponent.bit(bit) {
                power =
                    Some(power.map_or(Ok(square.clone()), |power| self.operate(Event::Mul, &[&power, &square], span))?);
            }
        }
        Ok(power.unwrap_or(self.residue(1)))
    }

    fn sum_of_products(&mut self, a: &[Value], b: &[Value], span: Span) -> Outcome<Operand> {
        if a.len() != b.len() {
            return self.fault(span, format!("these have different lengths: {} and {}", a.len(), b.len()));
        }
        let mut sum = None;
        for pair in a.iter().zip(b) {
            let product = match pair {
                (Value::Element(a), Value::Element(b)) => self.operate(Event::Mul, &[a, b], span)?,
                (Value::Element(_), other) | (other, _) => return self.mismatch(&Type::Element, other, span),
            };
            sum = Some(sum.map_or(Ok(product.clone()), |sum| self.operate(Event::AddTerm, &[&sum, &product], span))?);
        }
        Ok(sum.unwrap_or(self.residue(0)))
    }

    /// The number in a string, as the type's `constant` reads it.
    fn spelt(&mut self, text: &str, span: Span) -> Outcome<BigInt> {
        let (magnitude, p) = (text.strip_prefix('-').unwrap_or(text), self.p);
        let (radix, digits) = match magnitude.strip_prefix("0x").or(magnitude.strip_prefix("0X")) {
            Some(digits) => (16, digits),
            None => (10, magnitude),
        };
        self.spend(text.len() / 8, span)?;
        let (count, bytes) = (digits.chars().filter(|&c| c != '_').count(), self.bits().0.div_ceil(8) as usize);
        if radix == 10 && bytes >= 16 && count == 2 * bytes && digits.starts_with('0') {
            let message = "two digits for each byte, with a leading zero, look like padded hex; put `0x` before hex, \
                           or take the leading zeros off a decimal";
            return self.fault(span, message);
        }
        // Parsing takes quadratic time, and no radix has more digits than the modulus has bits.
        let digits = Some(digits).filter(|digits| {
            digits.starts_with(|first: char| first.is_digit(radix))
                && digits.trim_start_matches(['0', '_']).replace('_', "").len() as u64 <= p.bits()
        });
        match digits.and_then(|digits| BigInt::parse_bytes(digits.as_bytes(), radix)).filter(|value| value < p) {
            Some(value) => Ok(if magnitude.len() < text.len() { -value } else { value }),
            None => self.fault(
                span,
                format!("this is not a number below the modulus {}, in decimal or in hex after `0x`", number(p)),
            ),
        }
    }
}
