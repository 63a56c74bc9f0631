//! Evaluates the integer expressions that name a modulus or a bound.
//!
//! Powers bind tightest and to the right, then signs, `*`, `+` and `-`, and last
//! `<<`, as in Rust. Sizes are checked before anything is computed, so no input
//! takes long.

mod lex;
#[cfg(test)]
mod tests;

use super::Located;
use crate::units::{Bits, is_negative, is_zero};
pub use lex::COMMA_IN_NUMBER;
use lex::{Lexeme, Symbol};
use num_bigint::BigInt;
use proc_macro2::{Span, TokenStream};
use syn::{Error, Result};

const MAX_DEPTH: usize = 64;
/// Room for the largest input bound, and for a product of two of them.
const MAX_BITS: Bits = Bits(65536);

/// The value of `tokens`. If there are none, the error goes to `place`.
pub fn evaluate(tokens: TokenStream, place: Span) -> Result<Located<BigInt>> {
    let lexemes = lex::lex(tokens.clone())?;
    let mut parser = Parser { lexemes: &lexemes, last: place, depth: 0 };
    let value = parser.shifts()?;
    match parser.lexemes.first() {
        None => Ok(Located::new(value, tokens)),
        Some(stray) => Err(unexpected(stray)),
    }
}

fn unexpected(lexeme: &Lexeme) -> Error {
    let message = match lexeme.symbol {
        Symbol::Close(bracket) => format!("`{bracket}` closes nothing here; check the brackets"),
        _ => "an operator is missing between two numbers; write `*` for a product, and `_` to group digits".into(),
    };
    Error::new(lexeme.span, message)
}

fn too_large(span: Span) -> Error {
    let message = format!(
        "this number would have more than {MAX_BITS} bits; a modulus may have {}, and an input {}",
        super::MAX_MODULUS_BITS,
        super::MAX_INPUT_BITS
    );
    Error::new(span, message)
}

fn too_deep(span: Span) -> Error {
    Error::new(span, format!("this expression is more than {MAX_DEPTH} levels deep; flatten it"))
}

fn within_limit(value: BigInt, span: Span) -> Result<BigInt> {
    if Bits::of(&value) > MAX_BITS { Err(too_large(span)) } else { Ok(value) }
}

/// An exponent or a shift count that is small enough to use.
fn small_count(count: &BigInt, span: Span) -> Result<u32> {
    u32::try_from(count).ok().filter(|&count| count <= MAX_BITS.0).ok_or_else(|| too_large(span))
}

struct Parser<'a> {
    lexemes: &'a [Lexeme],
    /// The span of the lexeme taken last.
    last: Span,
    depth: usize,
}

impl<'a> Parser<'a> {
    fn next(&mut self) -> Option<&'a Lexeme> {
        let lexeme = self.lexemes.split_off_first()?;
        self.last = lexeme.span;
        Some(lexeme)
    }

    fn take(&mut self, symbol: &Symbol) -> Option<Span> {
        (self.lexemes.first()?.symbol == *symbol).then(|| self.next()).flatten().map(|lexeme| lexeme.span)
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
        while let Some(span) = self.take(&Symbol::ShiftLeft) {
            let count = self.sums()?;
            if is_negative(&count) {
                return Err(Error::new(
                    span,
                    "a shift count cannot be negative; write `(1 << a) - b` to subtract after shifting",
                ));
            }
            value = within_limit(value << small_count(&count, span)?, span)?;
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
        let mut value = self.signed()?;
        while let Some(span) = self.take(&Symbol::Times) {
            value = within_limit(value * self.signed()?, span)?;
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
        let base = self.atom()?;
        let Some(span) = self.take(&Symbol::Power) else {
            return Ok(base);
        };
        let exponent = self.nested(Self::signed)?;
        if is_negative(&exponent) {
            return Err(Error::new(span, "a negative exponent does not give a whole number"));
        }
        if Bits::of(&base) <= Bits::ONE && !is_zero(&exponent) {
            return Ok(base.pow(if exponent.bit(0) { 1 } else { 2 }));
        }
        let exponent = small_count(&exponent, span)?;
        if base.bits().saturating_sub(1) * u64::from(exponent) >= u64::from(MAX_BITS.0) {
            return Err(too_large(span));
        }
        within_limit(base.pow(exponent), span)
    }

    fn atom(&mut self) -> Result<BigInt> {
        let Some(lexeme) = self.next() else {
            return Err(Error::new(self.last, "a number is missing here; write one like `3329` or `\"2^255 - 19\"`"));
        };
        match &lexeme.symbol {
            Symbol::Number(value) => Ok(value.clone()),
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
