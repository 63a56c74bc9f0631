//! Works out the value of lexemes.
//!
//! Powers bind tightest and to the right, then signs, `as`, products and exact quotients, sums, and last
//! shifts, as in Rust.

use super::lex::{Lexeme, Symbol};
use super::{COMMA_IN_NUMBER, MAX_BITS, MAX_DEPTH, names, too_deep, too_large};
use crate::notation::number;
use crate::units::{Bits, is_negative, is_zero};
use num_bigint::BigInt;
use proc_macro2::Span;
use std::collections::BTreeMap;
use syn::{Error, Result};

fn unexpected(lexeme: &Lexeme) -> Error {
    let message = match &lexeme.symbol {
        Symbol::Close(bracket) => format!("`{bracket}` closes nothing here; check the brackets"),
        Symbol::Name(name) => names::not_a_number(name),
        Symbol::Comma => COMMA_IN_NUMBER.into(),
        Symbol::Dot => "a point in a number is ambiguous; write a whole number, and group digits with `_`".into(),
        Symbol::Equals | Symbol::Semicolon | Symbol::PathSeparator => {
            "this does not belong in a number; remove it".into()
        }
        _ => "an operator is missing between two numbers; write `*` for a product, `^` for a power, \
              and `_` to group digits"
            .into(),
    };
    Error::new(lexeme.span, message)
}

fn within_limit(value: BigInt, span: Span) -> Result<BigInt> {
    if Bits::of(&value) > MAX_BITS { Err(too_large(span)) } else { Ok(value) }
}

/// An exponent or a shift count that is small enough to use.
fn small_count(count: &BigInt, span: Span) -> Result<u32> {
    u32::try_from(count).ok().filter(|&count| count <= MAX_BITS.0).ok_or_else(|| too_large(span))
}

fn raised(base: BigInt, exponent: &BigInt, span: Span) -> Result<BigInt> {
    if is_negative(exponent) {
        return Err(Error::new(span, "a negative exponent does not give a whole number"));
    }
    if Bits::of(&base) <= Bits::ONE && !is_zero(exponent) {
        return Ok(base.pow(if exponent.bit(0) { 1 } else { 2 }));
    }
    let exponent = small_count(exponent, span)?;
    if base.bits().saturating_sub(1) * u64::from(exponent) >= u64::from(MAX_BITS.0) {
        return Err(too_large(span));
    }
    within_limit(base.pow(exponent), span)
}

fn exact_quotient(value: &BigInt, divisor: &BigInt, span: Span) -> Result<BigInt> {
    if is_zero(divisor) {
        return Err(Error::new(span, "this divides by zero"));
    }
    let remainder = value % divisor;
    if is_zero(&remainder) {
        return Ok(value / divisor);
    }
    let [value, divisor, remainder] = [value, divisor, &remainder].map(number);
    let message = format!("this division is not exact: {value} over {divisor} leaves {remainder}; check the brackets");
    Err(Error::new(span, message))
}

/// The names that stand for numbers.
pub type Definitions<'a> = BTreeMap<&'a str, BigInt>;

pub struct Parser<'a> {
    lexemes: &'a [Lexeme],
    definitions: &'a Definitions<'a>,
    /// The span of the lexeme taken last.
    last: Span,
    /// The base of the power that was read last, if nothing has been read since.
    last_base: Option<BigInt>,
    depth: usize,
}

impl<'a> Parser<'a> {
    /// One expression, or several with `=` between them, which must agree.
    pub fn value_of(lexemes: &'a [Lexeme], definitions: &'a Definitions, place: Span) -> Result<BigInt> {
        let mut parser = Self { lexemes, definitions, last: place, last_base: None, depth: 0 };
        let value = parser.shifts()?;
        while let Some(span) = parser.take(&Symbol::Equals) {
            let other = parser.shifts()?;
            if other != value {
                return Err(Error::new(
                    span,
                    format!("the two sides differ: {} and {}", number(&value), number(&other)),
                ));
            }
        }
        parser.lexemes.first().map_or(Ok(value), |stray| Err(unexpected(stray)))
    }

    fn peek(&self, ahead: usize) -> Option<&'a Symbol> {
        self.lexemes.get(ahead).map(|lexeme| &lexeme.symbol)
    }

    fn next(&mut self) -> Option<&'a Lexeme> {
        let lexeme = self.lexemes.split_off_first()?;
        (self.last, self.last_base) = (lexeme.span, None);
        Some(lexeme)
    }

    fn take(&mut self, symbol: &Symbol) -> Option<Span> {
        (self.peek(0)? == symbol).then(|| self.next()).flatten().map(|lexeme| lexeme.span)
    }

    /// Takes `symbol` and the name after it, if both are there.
    fn take_name_after(&mut self, symbol: &Symbol) -> Option<&'a str> {
        let Symbol::Name(name) = self.peek(1)? else {
            return None;
        };
        self.take(symbol).and_then(|_| self.next()).map(|_| &name[..])
    }

    fn nested(&mut self, parse: fn(&mut Self) -> Result<BigInt>) -> Result<BigInt> {
        if self.depth == MAX_DEPTH {
            return Err(too_deep(self.last));
        }
        self.depth += 1;
        let value = parse(self);
        self.depth -= 1;
        value
    }

    fn shifts(&mut self) -> Result<BigInt> {
        let mut value = self.sums()?;
        while let Some(direction @ (Symbol::ShiftLeft | Symbol::ShiftRight)) = self.peek(0) {
            let span = self.take(direction).unwrap_or(self.last);
            let count = self.sums()?;
            if is_negative(&count) {
                return Err(Error::new(
                    span,
                    "a shift count cannot be negative; write `(1 << a) - b` to subtract after shifting",
                ));
            }
            let count = small_count(&count, span)?;
            value = within_limit(if *direction == Symbol::ShiftLeft { value << count } else { value >> count }, span)?;
        }
        Ok(value)
    }

    fn sums(&mut self) -> Result<BigInt> {
        let mut value = self.products()?;
        loop {
            if self.take(&Symbol::Plus).is_some() {
                value += self.products()?;
            } else if self.take(&Symbol::Minus).is_some() {
                value -= self.products()?;
            } else {
                return Ok(value);
            }
        }
    }

    fn products(&mut self) -> Result<BigInt> {
        let (mut value, mut after_division) = (self.cast()?, false);
        loop {
            if let Some(span) = self.take(&Symbol::Divide) {
                (value, after_division) = (exact_quotient(&value, &self.cast()?, span)?, true);
            } else if let Some(span) = self.take(&Symbol::Times) {
                (value, after_division) = (within_limit(value * self.cast()?, span)?, false);
            } else if self.is_at_implied_factor() {
                let span = self.lexemes[0].span;
                if after_division {
                    return Err(Error::new(span, "`a/b(c)` has two readings; write `a/b * c` or `a/(b * c)`"));
                }
                value = within_limit(value * self.power()?, span)?;
            } else {
                return Ok(value);
            }
        }
    }

    /// Whether a factor is next that mathematics writes with no sign before it.
    fn is_at_implied_factor(&self) -> bool {
        match (self.peek(0), self.peek(1)) {
            (Some(Symbol::Open(')' | ']')), _) => true,
            (Some(Symbol::Name(name)), _) => self.definitions.contains_key(&name[..]),
            // Nobody writes a product of powers of one base, so there a sign has been lost.
            (Some(Symbol::Number(base)), Some(Symbol::Power)) => {
                self.last_base.as_ref().is_some_and(|last| *last != base.value)
            }
            _ => false,
        }
    }

    /// Rust's `as`, where it changes nothing.
    fn cast(&mut self) -> Result<BigInt> {
        let value = self.signed()?;
        while let Some(ty) = self.take_name_after(&Symbol::Name("as".into())) {
            let (_, range) = names::integer_type(ty).ok_or_else(|| Error::new(self.last, names::not_a_number(ty)))?;
            if value < range.min || value > range.max {
                return Err(Error::new(self.last, format!("{} does not fit `{ty}`; remove the cast", number(&value))));
            }
        }
        Ok(value)
    }

    fn signed(&mut self) -> Result<BigInt> {
        if self.take(&Symbol::Minus).is_some() {
            return Ok(-self.nested(Self::signed)?);
        }
        if self.take(&Symbol::Plus).is_some() {
            return self.nested(Self::signed);
        }
        self.power()
    }

    fn power(&mut self) -> Result<BigInt> {
        let mut base = self.atom()?;
        while let Some(method) = self.take_name_after(&Symbol::Dot) {
            let span = self.last;
            if method != "pow" {
                return Err(Error::new(span, "`pow` is the only method that a macro can work out"));
            }
            let [exponent] = self.arguments("2u64.pow(61)")?;
            base = raised(base, &exponent, span)?;
        }
        let Some(span) = self.take(&Symbol::Power) else { return Ok(base) };
        let exponent = self.nested(Self::signed)?;
        self.last_base = Some(base.clone());
        raised(base, &exponent, span)
    }

    /// The arguments of a call like `example`.
    fn arguments<const N: usize>(&mut self, example: &str) -> Result<[BigInt; N]> {
        let mut values = Vec::new();
        while self.take(if values.is_empty() { &Symbol::Open(')') } else { &Symbol::Comma }).is_some() {
            values.push(self.nested(Self::shifts)?);
        }
        let values = self.take(&Symbol::Close(')')).and_then(|_| values.try_into().ok());
        values.ok_or_else(|| Error::new(self.last, format!("`pow` is called as in `{example}`")))
    }

    fn named(&mut self, first: &'a str, span: Span) -> Result<BigInt> {
        let rest = std::iter::from_fn(|| self.take_name_after(&Symbol::PathSeparator));
        let path: Vec<_> = [first].into_iter().chain(rest).collect();
        if matches!(path[..], ["pow"]) || matches!(path[..], [ty, "pow"] if names::integer_type(ty).is_some()) {
            let [base, exponent] = self.arguments("pow(2, 255)")?;
            return raised(base, &exponent, span);
        }
        names::constant(&path).ok_or_else(|| Error::new(span, names::not_a_number(&path.join("::"))))
    }

    fn atom(&mut self) -> Result<BigInt> {
        let Some(lexeme) = self.next() else {
            return Err(Error::new(self.last, "a number is missing here; write one like `3329` or `\"2^255 - 19\"`"));
        };
        match &lexeme.symbol {
            Symbol::Number(numeral) => Ok(numeral.value.clone()),
            Symbol::Name(name) if let Some(value) = self.definitions.get(&name[..]) => Ok(value.clone()),
            Symbol::Name(name) => self.named(name, lexeme.span),
            Symbol::Fraction => exact_quotient(&self.nested(Self::atom)?, &self.nested(Self::atom)?, lexeme.span),
            Symbol::Open(closer) => {
                let value = self.nested(Self::shifts)?;
                match self.next() {
                    Some(next) if next.symbol == Symbol::Close(*closer) => Ok(value),
                    Some(stray) => Err(unexpected(stray)),
                    None => Err(Error::new(lexeme.span, format!("a closing `{closer}` is missing"))),
                }
            }
            _ => Err(Error::new(lexeme.span, "a number is missing before an operator or a closing bracket")),
        }
    }
}
