//! Reads the polynomial of an extension. Its signs and its numbers are spelt as those of a modulus are.

use super::MAX_DIMENSION;
use super::level::Level;
use super::polynomial::Polynomial;
use crate::spec::expression::{Symbol, excerpt, symbols_with_letters};
use num_bigint::BigInt;
use syn::{Error, LitStr, Result};

const MAX_DEPTH: usize = 32;
/// No polynomial needs more, and each may take a long product.
const MAX_SYMBOLS: usize = 20_000;
const MAX_PRODUCTS: usize = 20_000;

struct Parser<'a> {
    text: &'a LitStr,
    symbols: &'a [Symbol],
    over: &'a Level,
    letter: Option<&'a str>,
    depth: usize,
    products: usize,
}

/// The polynomial in `text`, and its letter: the first that no level from `over` down has.
pub fn polynomial<'a>(text: &LitStr, over: &'a Level) -> Result<(Polynomial<'a>, Option<String>)> {
    let symbols = symbols_with_letters(text)?;
    let mut parser = Parser { text, symbols: &symbols, over, letter: None, depth: 0, products: 0 };
    if symbols.len() > MAX_SYMBOLS {
        return parser.error("this polynomial is too long; multiply it out");
    }
    let mut whole = parser.sum()?;
    if parser.take(&Symbol::Equals) {
        whole = whole.plus(&parser.sum()?.negated());
    }
    match parser.symbols.first() {
        None => Ok((Polynomial { over, coefficients: whole.coefficients }, parser.letter.map(String::from))),
        Some(Symbol::Close(bracket)) => parser.error(format!("`{bracket}` closes nothing here; check the brackets")),
        Some(Symbol::Number(_)) => {
            parser.error("a sign is missing before a number; write `*` for a product and `^` for a power")
        }
        Some(_) => parser.error("a polynomial has only numbers, letters, `+`, `-`, `*`, `^` and brackets"),
    }
}

impl<'a> Parser<'a> {
    fn error<T>(&self, message: impl std::fmt::Display) -> Result<T> {
        Err(Error::new(self.text.span(), message))
    }

    fn take(&mut self, symbol: &Symbol) -> bool {
        self.symbols.first() == Some(symbol) && self.symbols.split_off_first().is_some()
    }

    fn sum(&mut self) -> Result<Polynomial<'a>> {
        let mut sum = self.product()?;
        while matches!(self.symbols.first(), Some(Symbol::Plus | Symbol::Minus)) {
            sum = sum.plus(&self.product()?);
        }
        Ok(sum)
    }

    fn product(&mut self) -> Result<Polynomial<'a>> {
        let mut product = self.signed()?;
        while self.take(&Symbol::Times) || matches!(self.symbols.first(), Some(Symbol::Name(_) | Symbol::Open(_))) {
            let factor = self.signed()?;
            product = self.times(&product, &factor)?;
        }
        Ok(product)
    }

    fn times(&mut self, a: &Polynomial<'a>, b: &Polynomial<'a>) -> Result<Polynomial<'a>> {
        self.products += b.coefficients.len().min(a.coefficients.len());
        if a.degree() + b.degree() > MAX_DIMENSION {
            return self
                .error(format!("the degree is past the limit, which is {MAX_DIMENSION} over the modulus in all"));
        } else if self.products > MAX_PRODUCTS / self.over.dimension() {
            return self.error("this polynomial takes too long to work out; multiply it out");
        }
        Ok(a.times(b))
    }

    fn signed(&mut self) -> Result<Polynomial<'a>> {
        let mut is_negated = false;
        while let Some(sign @ (Symbol::Plus | Symbol::Minus)) = self.symbols.first() {
            is_negated ^= self.take(sign) && *sign == Symbol::Minus;
        }
        let power = self.power()?;
        Ok(if is_negated { power.negated() } else { power })
    }

    fn power(&mut self) -> Result<Polynomial<'a>> {
        let base = self.atom()?;
        if !self.take(&Symbol::Power) {
            return Ok(base);
        }
        let (exponent, rest) = match self.symbols {
            [Symbol::Number(number), rest @ ..] => (&number.value, rest),
            [Symbol::Open(closer), Symbol::Number(number), Symbol::Close(end), rest @ ..] if closer == end => {
                (&number.value, rest)
            }
            _ => return self.error("in a polynomial, an exponent is a plain number, as in `x^3`"),
        };
        self.symbols = rest;
        (0..exponent.bits()).rev().try_fold(self.constant(&BigInt::ONE), |power, bit| {
            let square = self.times(&power, &power)?;
            if exponent.bit(bit) { self.times(&square, &base) } else { Ok(square) }
        })
    }

    fn constant(&self, number: &BigInt) -> Polynomial<'a> {
        Polynomial::new(self.over, [self.over.lifted(&[number % &self.over.p])])
    }

    fn atom(&mut self) -> Result<Polynomial<'a>> {
        match self.symbols.split_off_first() {
            Some(Symbol::Number(number)) => Ok(self.constant(&number.value)),
            Some(Symbol::Name(name)) => self.named(name),
            Some(Symbol::Open(_)) if self.depth == MAX_DEPTH => {
                self.error("this polynomial is nested too deeply; flatten it")
            }
            Some(&Symbol::Open(closer)) => {
                self.depth += 1;
                let inner = self.sum()?;
                self.depth -= 1;
                if self.take(&Symbol::Close(closer)) {
                    Ok(inner)
                } else {
                    self.error(format!("a closing `{closer}` is missing"))
                }
            }
            _ => self.error("a number or a letter is missing here; write a polynomial like `\"u^2 + 1\"`"),
        }
    }

    fn named(&mut self, name: &'a str) -> Result<Polynomial<'a>> {
        let over = self.over;
        if let Some(level) = over.downwards().find(|level| level.letter == name) {
            return Ok(Polynomial::new(over, [over.basis(level.dimension() / level.degree)]));
        }
        let letter = *self.letter.get_or_insert(name);
        if letter != name {
            let known = over.downwards().filter(|level| level.below.is_some()).map(|level| excerpt(&level.letter));
            let known = match Vec::from_iter(known).join(", ") {
                none if none.is_empty() => "no level below has one".into(),
                known => format!("the levels below have {known}"),
            };
            let [name, letter] = [name, letter].map(excerpt);
            return self.error(format!(
                "{name} is an unknown letter: a polynomial has one new letter, here {letter}, and {known}"
            ));
        }
        Ok(Polynomial::new(over, [over.lifted(&[]), over.basis(0)]))
    }
}
