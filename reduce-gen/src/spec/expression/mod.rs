//! Evaluates the integer expressions that name a modulus or a bound.
//!
//! In: the tokens of one expression, quoted or not. Out: its value, or an error that names what is ambiguous.
//! Sizes are checked before anything is computed, so no input takes long.

mod lex;
mod misreadings;
mod names;
mod numerals;
mod parser;
mod scanner;
mod superscripts;
#[cfg(test)]
mod tests;

pub use lex::{Symbol, symbols_with_letters};
pub use names::is_label;
pub use scanner::excerpt;

use super::Located;
use crate::units::Bits;
use lex::{Lexed, Lexeme};
use num_bigint::BigInt;
use parser::{Definitions, Parser};
use proc_macro2::{Span, TokenStream, TokenTree};
use std::collections::BTreeMap;
use syn::{Error, Result};

pub const COMMA_IN_NUMBER: &str = "a comma in a number is ambiguous; group digits with `_`, as in `1_000`";

const MAX_DEPTH: usize = 64;
/// Room for the largest input bound, and for a product of two of them.
const MAX_BITS: Bits = Bits(65536);

/// The value of `tokens`. If there are none, the error goes to `place`.
pub fn evaluate(tokens: TokenStream, place: Span) -> Result<Located<BigInt>> {
    let Lexed { lexemes, quoted, .. } = lex::lex(tokens.clone())?;
    let mut statements = without_wrapping(&lexemes).split(|lexeme| lexeme.symbol == Symbol::Semicolon);
    let (last, mut definitions) = (expression_in(statements.next_back().unwrap_or_default()), Definitions::new());
    let mut uses = BTreeMap::<_, usize>::new();
    for lexeme in &lexemes {
        if let Symbol::Name(name) = &lexeme.symbol {
            *uses.entry(name).or_default() += 1;
        }
    }
    for statement in statements {
        let [Lexeme { symbol: Symbol::Name(name), span, .. }, Lexeme { symbol: Symbol::Equals, .. }, rest @ ..] =
            statement
        else {
            let message = "before a `;` there can only be a definition, as in `z = 5; p = z^2 + 4`";
            return Err(Error::new(statement.first().map_or(place, |first| first.span), message));
        };
        let value = Parser::value_of(rest, &definitions, *span)?;
        if definitions.insert(name, value).is_some() {
            return Err(Error::new(*span, format!("{} is defined twice; remove one", excerpt(name))));
        }
        // In `p = 7; q = 3`, either could be the modulus.
        if uses[name] == 1 {
            let message =
                format!("{} is defined but not used, and only the last value counts; remove one", excerpt(name));
            return Err(Error::new(*span, message));
        }
    }
    if let Some(text) = quoted {
        superscripts::check(&text, last)?;
    }
    let value = Parser::value_of(last, &definitions, place)?;
    misreadings::check_remark(last, &definitions).map(|()| Located::new(value, tokens))
}

/// What is doubtful about `tokens`, which have a value.
pub fn warning(tokens: &TokenStream) -> Option<Error> {
    misreadings::sum_in_shift(&lex::lex(tokens.clone()).ok()?.lexemes)
}

/// Refuses a number that is too long for any use, before syn takes quadratic time to read it.
pub fn screen_literals(tokens: TokenStream) -> Result<()> {
    let mut pending = Vec::from_iter(tokens);
    while let Some(token) = pending.pop() {
        match token {
            TokenTree::Group(group) => pending.extend(group.stream()),
            TokenTree::Literal(literal) if numerals::is_too_long(&literal.to_string()) => {
                return Err(too_large(literal.span()));
            }
            _ => {}
        }
    }
    Ok(())
}

/// `lexemes` without a closing `.` or `;`, or the brackets around a quoted expression that `macro_rules!` forwards.
fn without_wrapping(mut lexemes: &[Lexeme]) -> &[Lexeme] {
    loop {
        lexemes = match lexemes {
            [rest @ .., Lexeme { symbol: Symbol::Dot | Symbol::Semicolon, .. }] if !rest.is_empty() => rest,
            [Lexeme { symbol: Symbol::Open(_), .. }, inside @ .., _] if is_one_group(lexemes) => inside,
            _ => return lexemes,
        };
    }
}

/// The same, and without any `p =` before it.
fn expression_in(mut lexemes: &[Lexeme]) -> &[Lexeme] {
    loop {
        lexemes = match without_wrapping(lexemes) {
            [Lexeme { symbol: Symbol::Name(name), .. }, Lexeme { symbol: Symbol::Equals, .. }, rest @ ..]
                if is_label(name) =>
            {
                rest
            }
            bare => return bare,
        };
    }
}

/// Whether the first of `lexemes` is a bracket that the last one closes.
fn is_one_group(lexemes: &[Lexeme]) -> bool {
    let mut open = Vec::new();
    let end = lexemes.iter().position(|lexeme| {
        match lexeme.symbol {
            Symbol::Open(closer) => open.push(closer),
            Symbol::Close(closer) if open.last() == Some(&closer) => _ = open.pop(),
            _ => {}
        }
        open.is_empty() || open.len() > MAX_DEPTH
    });
    end == Some(lexemes.len() - 1) && lexemes.len() > 2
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
