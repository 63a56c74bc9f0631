//! Splits an expression, quoted or not, into numbers and operators.
//!
//! Text pasted from standards and papers is accepted wherever it has one
//! reading. Anything else is an error that says what is ambiguous.

use super::{MAX_BITS, MAX_DEPTH, too_deep, too_large};
use num_bigint::BigInt;
use proc_macro2::{Delimiter, Spacing, Span, TokenStream, TokenTree};
use syn::{Error, Lit, Result};

pub const COMMA_IN_NUMBER: &str = "a comma in a number is ambiguous; group digits with `_`, as in `1_000`";

#[derive(Debug, PartialEq)]
pub enum Symbol {
    Number(BigInt),
    Plus,
    Minus,
    Times,
    Power,
    ShiftLeft,
    /// Holds the bracket that closes it.
    Open(char),
    Close(char),
}

pub struct Lexeme {
    pub symbol: Symbol,
    pub span: Span,
}

pub fn lex(tokens: TokenStream) -> Result<Vec<Lexeme>> {
    let mut lexemes = Vec::new();
    lex_tokens(tokens, 0, &mut lexemes)?;
    Ok(lexemes)
}

fn lex_tokens(tokens: TokenStream, depth: usize, lexemes: &mut Vec<Lexeme>) -> Result<()> {
    let tokens: Vec<_> = tokens.into_iter().collect();
    let mut rest = &tokens[..];
    while let Some(token) = rest.split_off_first() {
        let span = token.span();
        let mut text = match token {
            TokenTree::Group(group) => {
                if depth == MAX_DEPTH {
                    return Err(too_deep(span));
                }
                // An expression that `macro_rules!` forwards has invisible brackets.
                let closer = if group.delimiter() == Delimiter::Brace { '}' } else { ')' };
                lexemes.push(Lexeme { symbol: Symbol::Open(closer), span });
                lex_tokens(group.stream(), depth + 1, lexemes)?;
                lexemes.push(Lexeme { symbol: Symbol::Close(closer), span });
                continue;
            }
            TokenTree::Literal(literal) => match Lit::new(literal.clone()) {
                Lit::Str(string) if tokens.len() == 1 => string.value(),
                Lit::Str(_) => return Err(Error::new(span, "quote the whole expression or none of it")),
                _ => literal.to_string(),
            },
            TokenTree::Ident(name) => return Err(Error::new(span, unknown_word(&name.to_string()))),
            TokenTree::Punct(punct) => punct.as_char().to_string(),
        };
        if let (TokenTree::Punct(first), [TokenTree::Punct(second), ..]) = (token, rest)
            && first.spacing() == Spacing::Joint
            && first.as_char() == second.as_char()
        {
            text.push(second.as_char());
            rest = &rest[1..];
        }
        let mut scanner = Scanner { rest: &text, symbols: Vec::new(), span };
        scanner.scan()?;
        lexemes.extend(scanner.symbols.into_iter().map(|symbol| Lexeme { symbol, span }));
    }
    Ok(())
}

/// Longer spellings come before their prefixes.
const OPERATORS: [(&[&str], Symbol); 9] = [
    (&["**", "^", "ˆ"], Symbol::Power),
    (&["*", "×", "·", "⋅", "∙", "∗", "\\cdot", "\\times"], Symbol::Times),
    (&["+"], Symbol::Plus),
    (&["-", "−", "–", "—", "‐", "‑"], Symbol::Minus),
    (&["<<", "≪"], Symbol::ShiftLeft),
    (&["("], Symbol::Open(')')),
    (&[")"], Symbol::Close(')')),
    (&["{"], Symbol::Open('}')),
    (&["}"], Symbol::Close('}')),
];

const SUFFIXES: [&str; 12] = ["u8", "u16", "u32", "u64", "u128", "usize", "i8", "i16", "i32", "i64", "i128", "isize"];

fn is_blank(c: char) -> bool {
    // Zero-width spaces, word joiners and byte-order marks come along with text from web pages.
    c.is_whitespace() || matches!(c, '\u{200b}' | '\u{2060}' | '\u{feff}')
}

fn is_in_word(c: char) -> bool {
    c.is_ascii_alphanumeric() || c == '_'
}

fn superscript_digit(c: char) -> Option<char> {
    "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().zip('0'..='9').find_map(|(raised, digit)| (raised == c).then_some(digit))
}

/// The start of `text`, escaped, for quoting in a message.
fn excerpt(text: &str) -> String {
    let start: String = text.chars().take(24).collect();
    let more = if start.len() < text.len() { "..." } else { "" };
    format!("`{}{more}`", start.escape_debug())
}

fn unknown_word(word: &str) -> String {
    let quoted = excerpt(word);
    let constant = "a macro cannot see the value of a constant, so write the number itself";
    let starts_with_digit = word.starts_with(|c: char| c.is_ascii_digit());
    if !word.chars().all(|c| c.is_ascii_hexdigit() || c == '_') {
        if starts_with_digit {
            return format!("{quoted} is not a number; write decimal digits, or hex digits after `0x`");
        }
        return format!("{quoted} is a name: {constant}");
    }
    let hex = format!("{quoted} looks like hex without `0x`; put `0x` in front");
    if !starts_with_digit {
        return format!("{hex}. If it is a name: {constant}");
    }
    if word.chars().filter(char::is_ascii_alphabetic).eq(['e']) {
        return format!("{hex}, or write a power of ten as `10^9`");
    }
    hex
}

struct Scanner<'a> {
    rest: &'a str,
    symbols: Vec<Symbol>,
    span: Span,
}

impl<'a> Scanner<'a> {
    fn error<T>(&self, message: impl std::fmt::Display) -> Result<T> {
        Err(Error::new(self.span, message))
    }

    fn take_while(&mut self, wanted: impl Fn(char) -> bool) -> &'a str {
        let (taken, rest) = self.rest.split_at(self.rest.find(|c| !wanted(c)).unwrap_or(self.rest.len()));
        self.rest = rest;
        taken
    }

    fn scan(&mut self) -> Result<()> {
        loop {
            self.take_while(is_blank);
            let Some(first) = self.rest.chars().next() else {
                return Ok(());
            };
            let symbol = if first.is_ascii_digit() {
                self.number()?
            } else if superscript_digit(first).is_some() {
                let raised = self.take_while(|c| superscript_digit(c).is_some());
                self.symbols.push(Symbol::Power);
                self.digits(&raised.chars().filter_map(superscript_digit).collect::<String>(), 10)?
            } else if is_in_word(first) {
                let word = self.take_while(is_in_word);
                return self.error(unknown_word(word));
            } else {
                self.operator(first)?
            };
            self.symbols.push(symbol);
        }
    }

    fn operator(&mut self, first: char) -> Result<Symbol> {
        for (spellings, symbol) in OPERATORS {
            if let Some(rest) = spellings.iter().find_map(|spelling| self.rest.strip_prefix(spelling)) {
                self.rest = rest;
                return Ok(symbol);
            }
        }
        match first {
            ',' => self.error(COMMA_IN_NUMBER),
            '.' => self.error("a point in a number is ambiguous; write a whole number, and group digits with `_`"),
            ':' => self.error("groups split by `:` look like hex without `0x`; put `0x` in front"),
            _ => self.error(format!(
                "{} is not an operator here; use `+`, `-`, `*`, `^`, `<<` and brackets",
                excerpt(&first.to_string())
            )),
        }
    }

    fn number(&mut self) -> Result<Symbol> {
        let radix = match self.rest.as_bytes() {
            [b'0', b'x' | b'X', ..] => 16,
            [b'0', b'o', ..] => 8,
            [b'0', b'b', b'0' | b'1' | b'_', ..] => 2,
            _ => 10,
        };
        if radix != 10 {
            self.rest = &self.rest[2..];
        }
        let mut word = self.take_while(is_in_word).to_owned();
        let mut in_thousands = word.len() <= 3;
        while let Some(group) = self.next_group(radix, &mut in_thousands) {
            word += group;
        }
        let digits = SUFFIXES.iter().find_map(|suffix| word.strip_suffix(suffix)).unwrap_or(&word);
        self.digits(digits, radix)
    }

    /// Takes the next group of digits, if it can only be the continuation of this number.
    fn next_group(&mut self, radix: u32, in_thousands: &mut bool) -> Option<&'a str> {
        let start = self.rest;
        let gap = self.take_while(|c| is_blank(c) || (radix == 16 && c == ':'));
        let group = self.take_while(is_in_word);
        let continues = if radix == 16 {
            !group.is_empty() && !group.starts_with("0x") && !group.starts_with("0X")
        } else {
            // After an exponent, a second number is more likely to have lost its operator.
            let before = self.symbols.iter().rfind(|symbol| !matches!(symbol, Symbol::Open(_)));
            let in_exponent = matches!(before, Some(Symbol::Power | Symbol::ShiftLeft));
            *in_thousands &= group.len() == 3;
            group.starts_with(|c: char| c.is_ascii_digit())
                && !in_exponent
                && (gap.contains(['\n', '\r']) || *in_thousands || group.contains(char::is_alphabetic))
        };
        if !continues {
            self.rest = start;
        }
        continues.then_some(group)
    }

    fn digits(&self, text: &str, radix: u32) -> Result<Symbol> {
        let digits = text.replace('_', "");
        if digits.trim_start_matches('0').len() > (MAX_BITS.0 / radix.ilog2()) as usize {
            return Err(too_large(self.span));
        }
        match BigInt::parse_bytes(digits.as_bytes(), radix) {
            Some(value) => Ok(Symbol::Number(value)),
            None if radix == 10 => self.error(unknown_word(text)),
            None if digits.is_empty() => self.error("digits are missing after the prefix of this number"),
            None => self.error(format!("{} has a character that is not a digit in base {radix}", excerpt(text))),
        }
    }
}
