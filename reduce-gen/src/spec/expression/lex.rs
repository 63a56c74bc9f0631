//! Splits an expression, quoted or not, into numbers, names and operators.
//!
//! Text pasted from standards, papers and other languages is accepted wherever it has one
//! reading. Anything else is an error that says what is ambiguous.

use super::numerals::{self, Numeral};
use super::scanner::{Scanner, check_ties, excerpt, is_in_word, superscript_digit};
use super::{MAX_DEPTH, is_label, too_deep};
use proc_macro2::{Delimiter, Spacing, Span, TokenStream, TokenTree};
use std::collections::BTreeSet;
use syn::{Error, Lit, Result};

#[derive(Clone, Debug, PartialEq)]
pub enum Symbol {
    Number(Numeral),
    Name(String),
    Plus,
    Minus,
    Times,
    Divide,
    Power,
    ShiftLeft,
    ShiftRight,
    /// LaTeX's `\frac`.
    Fraction,
    Equals,
    Comma,
    Dot,
    Semicolon,
    PathSeparator,
    /// Holds the bracket that closes it.
    Open(char),
    Close(char),
}

#[derive(Clone)]
pub struct Lexeme {
    pub symbol: Symbol,
    pub span: Span,
    /// Whether a space stands before it in quoted text.
    pub is_spaced: bool,
}

#[derive(Default)]
pub struct Lexed {
    pub lexemes: Vec<Lexeme>,
    /// The text between the quotes, if the expression has them.
    pub quoted: Option<String>,
    /// The names that have been defined so far.
    names: BTreeSet<String>,
}

pub fn lex(tokens: TokenStream) -> Result<Lexed> {
    let mut lexed = Lexed::default();
    lexed.add_tokens(tokens, 0)?;
    Ok(lexed)
}

/// The symbols of a polynomial. Every name in it may follow a number, as in `3u`.
pub fn symbols_with_letters(text: &syn::LitStr) -> Result<Vec<Symbol>> {
    let value = text.value();
    let words = value
        .split(|c| !is_in_word(c))
        .filter(|word| !["0x", "0X", "0b", "0o"].iter().any(|radix| word.starts_with(radix)));
    let names = words.map(|word| word.trim_start_matches(|c: char| c.is_ascii_digit()));
    let names = names.filter(|name| name.starts_with(char::is_alphabetic)).map(String::from).collect();
    let mut lexed = Lexed { names, ..Lexed::default() };
    lexed.add_tokens(quote::ToTokens::to_token_stream(text), 0)?;
    Ok(lexed.lexemes.into_iter().map(|lexeme| lexeme.symbol).collect())
}

impl Lexed {
    fn add_tokens(&mut self, tokens: TokenStream, depth: usize) -> Result<()> {
        let tokens: Vec<_> = tokens.into_iter().collect();
        let mut rest = &tokens[..];
        while let Some(token) = rest.split_off_first() {
            let (span, mut is_quoted) = (token.span(), false);
            let text = match token {
                TokenTree::Group(group) => {
                    if depth == MAX_DEPTH {
                        return Err(too_deep(span));
                    }
                    // An expression that `macro_rules!` forwards has invisible brackets.
                    let closer = if group.delimiter() == Delimiter::Brace { '}' } else { ')' };
                    self.lexemes.push(Lexeme { symbol: Symbol::Open(closer), span, is_spaced: false });
                    self.add_tokens(group.stream(), depth + 1)?;
                    self.lexemes.push(Lexeme { symbol: Symbol::Close(closer), span, is_spaced: false });
                    continue;
                }
                TokenTree::Literal(literal) => match Lit::new(literal.clone()) {
                    Lit::Str(string) if rest.is_empty() && stands_alone(&tokens) => {
                        is_quoted = true;
                        check_ties(self.quoted.insert(string.value()), span)?;
                        string.value()
                    }
                    Lit::Str(_) => return Err(Error::new(span, "quote the whole expression or none of it")),
                    // A long number may have been broken into several tokens.
                    _ => {
                        let count = rest.iter().take_while(|token| matches!(token, TokenTree::Literal(_))).count();
                        let more = rest.split_off(..count).unwrap_or_default();
                        Vec::from_iter([token].into_iter().chain(more).map(ToString::to_string)).join(" ")
                    }
                },
                TokenTree::Ident(name) => name.to_string(),
                TokenTree::Punct(first) => match rest {
                    [TokenTree::Punct(second), ..]
                        if first.spacing() == Spacing::Joint && first.as_char() == second.as_char() =>
                    {
                        rest = &rest[1..];
                        [first.as_char(); 2].iter().collect()
                    }
                    _ => first.as_char().to_string(),
                },
            };
            Lexer { scanner: Scanner { rest: &text, span, is_quoted }, lexed: self, is_spaced: false }.scan()?;
        }
        Ok(())
    }
}

/// Whether the last of `tokens` is the whole expression, but perhaps for a `p =` before it.
fn stands_alone(tokens: &[TokenTree]) -> bool {
    match tokens {
        [TokenTree::Ident(_), TokenTree::Punct(equals), _] => "=:".contains(equals.as_char()),
        _ => tokens.len() == 1,
    }
}

/// Longer spellings come before their prefixes.
const OPERATORS: [(&[&str], Symbol); 19] = [
    (&["**", "^", "ˆ"], Symbol::Power),
    (&["*", "×", "·", "⋅", "∙", "∗", "\\cdot", "\\times"], Symbol::Times),
    (&["//", "/", "÷", "∕", "\\div"], Symbol::Divide),
    (&["+"], Symbol::Plus),
    (&["-", "−", "–", "—", "‐", "‑"], Symbol::Minus),
    (&["<<", "≪", "\\ll"], Symbol::ShiftLeft),
    (&[">>", "≫", "\\gg"], Symbol::ShiftRight),
    (&["\\frac", "\\dfrac", "\\tfrac"], Symbol::Fraction),
    (&["=", ":=", "≔"], Symbol::Equals),
    (&["::"], Symbol::PathSeparator),
    (&[",", "{,}"], Symbol::Comma),
    (&["."], Symbol::Dot),
    (&[";"], Symbol::Semicolon),
    (&["("], Symbol::Open(')')),
    (&[")"], Symbol::Close(')')),
    (&["{", "\\{"], Symbol::Open('}')),
    (&["}", "\\}"], Symbol::Close('}')),
    (&["["], Symbol::Open(']')),
    (&["]"], Symbol::Close(']')),
];

/// Reads the text of one token.
struct Lexer<'a> {
    scanner: Scanner<'a>,
    lexed: &'a mut Lexed,
    is_spaced: bool,
}

impl<'a> Lexer<'a> {
    /// Whether the next number is an exponent or a shift count.
    fn is_in_exponent(&self) -> bool {
        let before =
            self.lexed.lexemes.iter().map(|lexeme| &lexeme.symbol).rfind(|symbol| !matches!(symbol, Symbol::Open(_)));
        matches!(before, Some(Symbol::Power | Symbol::ShiftLeft | Symbol::ShiftRight))
    }

    fn push(&mut self, symbol: Symbol) {
        let Lexed { lexemes, names, .. } = self.lexed;
        if symbol == Symbol::Semicolon {
            let start = lexemes.iter().rposition(|lexeme| lexeme.symbol == Symbol::Semicolon).map_or(0, |end| end + 1);
            let first =
                lexemes[start..].iter().map(|lexeme| &lexeme.symbol).find(|symbol| !matches!(symbol, Symbol::Open(_)));
            if let Some(Symbol::Name(name)) = first {
                names.insert(name.clone());
            }
        }
        lexemes.push(Lexeme { symbol, span: self.scanner.span, is_spaced: self.is_spaced });
    }

    fn scan(&mut self) -> Result<()> {
        loop {
            self.is_spaced = !self.scanner.take_gap().is_empty();
            let Some(first) = self.scanner.rest.chars().next() else {
                return Ok(());
            };
            let symbol = if let Some(digits) = self.take_coefficient() {
                Symbol::Number(Numeral::plain(numerals::value(digits, 10, &self.scanner)?))
            } else if first.is_ascii_digit() {
                let in_exponent = self.is_in_exponent();
                Symbol::Number(numerals::read(&mut self.scanner, in_exponent)?)
            } else if superscript_digit(first).is_some() {
                let raised = self.scanner.take_while(|c| superscript_digit(c).is_some());
                self.push(Symbol::Power);
                let digits: String = raised.chars().filter_map(superscript_digit).collect();
                Symbol::Number(Numeral::plain(numerals::value(&digits, 10, &self.scanner)?))
            } else if is_in_word(first) || first == 'ℓ' {
                Symbol::Name(self.name())
            } else {
                self.operator(first)?
            };
            self.push(symbol);
        }
    }

    /// Takes the `36` of `36u`, if `u` has been defined. Otherwise that is C's suffix.
    fn take_coefficient(&mut self) -> Option<&'a str> {
        let start = self.scanner.rest;
        let digits = self.scanner.take_while(|c| c.is_ascii_digit());
        let rest = self.scanner.rest;
        let is_coefficient = !digits.is_empty() && !self.lexed.names.is_empty() && {
            let name = self.name();
            self.lexed.names.contains(&name)
        };
        self.scanner.rest = if is_coefficient { rest } else { start };
        is_coefficient.then_some(digits)
    }

    /// A name, with the subscript that it may have in print.
    fn name(&mut self) -> String {
        let start = self.scanner.rest;
        let name = self.scanner.take_while(|c| is_in_word(c) || c == 'ℓ');
        self.scanner.take_while(|c| ('₀'..='₉').contains(&c));
        if name.ends_with('_') && self.scanner.rest.starts_with('{') {
            self.scanner.rest = self.scanner.rest.split_once('}').map_or(self.scanner.rest, |(_, rest)| rest);
        }
        start[..start.len() - self.scanner.rest.len()].into()
    }

    fn operator(&mut self, first: char) -> Result<Symbol> {
        for (spellings, symbol) in OPERATORS {
            if let Some(rest) = spellings.iter().find_map(|spelling| self.scanner.rest.strip_prefix(spelling)) {
                self.scanner.rest = rest;
                return Ok(symbol);
            }
        }
        if first == ':' {
            if let [.., Lexeme { symbol: Symbol::Name(name), .. }] = &self.lexed.lexemes[..]
                && is_label(name)
                && (name.len() == 1 || !name.chars().all(|c| c.is_ascii_hexdigit()))
            {
                self.scanner.rest = &self.scanner.rest[1..];
                return Ok(Symbol::Equals);
            }
            return self.scanner.error("groups split by `:` look like hex without `0x`; put `0x` in front");
        }
        self.scanner.error(format!(
            "{} is not an operator here; use `+`, `-`, `*`, `/`, `^`, `<<` and brackets",
            excerpt(&first.to_string())
        ))
    }
}
