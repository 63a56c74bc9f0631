//! Notices expressions that have a value, but likely not the one that was meant.

use super::lex::{Lexeme, Symbol};
use super::parser::{Definitions, Parser};
use syn::{Error, Result};

/// Whether an operator, and not an operand, would follow `symbol`.
fn ends_operand(symbol: &Symbol) -> bool {
    matches!(symbol, Symbol::Number(_) | Symbol::Name(_) | Symbol::Close(_))
}

/// Fails if brackets at the end are a remark, such as the same number in hex or a citation, and not a factor.
pub fn check_remark(lexemes: &[Lexeme], definitions: &Definitions) -> Result<()> {
    let mut depth = 0;
    let start = lexemes.iter().rposition(|lexeme| {
        depth +=
            i32::from(matches!(lexeme.symbol, Symbol::Close(_))) - i32::from(matches!(lexeme.symbol, Symbol::Open(_)));
        depth == 0
    });
    let (before @ [.., last], [open, inside @ .., _]) = lexemes.split_at(start.unwrap_or(0)) else { return Ok(()) };
    let value = |part| Parser::value_of(part, definitions, open.span).ok();
    // In `(a)(a)` and `a(a)` with a name, a square is meant.
    let is_repeat = || {
        !matches!(last.symbol, Symbol::Close(')' | ']') | Symbol::Name(_))
            && value(before).is_some_and(|first| Some(first) == value(inside))
    };
    let is_lone_number = open.is_spaced && matches!(inside, [Lexeme { symbol: Symbol::Number(_), .. }]);
    if matches!(open.symbol, Symbol::Open(')' | ']')) && ends_operand(&last.symbol) && (is_lone_number || is_repeat()) {
        let message = "the brackets at the end look like a remark, but would be read as a factor; remove them, or \
                       write `*` before them";
        return Err(Error::new(open.span, message));
    }
    Ok(())
}

/// A warning, if a shift and a sum have no brackets to keep them apart. Go shifts first, and Rust adds first.
pub fn sum_in_shift(lexemes: &[Lexeme]) -> Option<Error> {
    #[derive(Default)]
    struct Level {
        has_shift: bool,
        has_sum: bool,
    }
    let mut levels = vec![Level::default()];
    for (index, Lexeme { symbol, span, .. }) in lexemes.iter().enumerate() {
        let level = levels.last_mut()?;
        match symbol {
            Symbol::ShiftLeft | Symbol::ShiftRight => level.has_shift = true,
            Symbol::Plus | Symbol::Minus => level.has_sum |= index > 0 && ends_operand(&lexemes[index - 1].symbol),
            Symbol::Equals | Symbol::Semicolon | Symbol::Comma => *level = Level::default(),
            Symbol::Open(_) => levels.push(Level::default()),
            Symbol::Close(_) => _ = levels.pop(),
            _ => {}
        }
        if levels.last().is_some_and(|level| level.has_shift && level.has_sum) {
            let message = "`1 << a - b` is read as `1 << (a - b)`, as in Rust and C, but Go reads it as `(1 << a) - b`; \
                           add the brackets that you mean";
            return Some(Error::new(*span, message));
        }
    }
    None
}
