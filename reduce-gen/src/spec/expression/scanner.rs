//! A place in the text of an expression.

use proc_macro2::Span;
use syn::{Error, Result};

/// What only lays text out: LaTeX's delimiters, spaces and bracket sizes, and a backslash at the end of a line.
const LAYOUT: [&str; 24] = [
    "$",
    "~",
    "\\(",
    "\\)",
    "\\[",
    "\\]",
    "\\,",
    "\\;",
    "\\:",
    "\\!",
    "\\ ",
    "\\\\",
    "\\\n",
    "\\\r",
    "\\quad",
    "\\left",
    "\\right",
    "\\bigl",
    "\\bigr",
    "\\big",
    "\\Bigl",
    "\\Bigr",
    "\\Big",
    "\\displaystyle",
];

fn is_blank(c: char) -> bool {
    // Zero-width spaces, word joiners, soft hyphens and byte-order marks come along with text from web pages.
    c.is_whitespace() || matches!(c, '\u{200b}' | '\u{2060}' | '\u{ad}' | '\u{feff}')
}

pub fn is_in_word(c: char) -> bool {
    c.is_ascii_alphanumeric() || c == '_'
}

/// The start of `text`, escaped, for quoting in a message.
pub fn excerpt(text: &str) -> String {
    let start: String = text.chars().take(24).collect();
    let more = if start.len() < text.len() { "..." } else { "" };
    format!("`{}{more}`", start.escape_debug())
}

/// Refuses a `~` before a number, where C and Python would flip its bits. Elsewhere it is LaTeX's space.
pub fn check_ties(text: &str, span: Span) -> Result<()> {
    let is_latex = text.contains(['$', '\\']);
    let mut earlier = [None; 2];
    for c in text.chars().filter(|&c| !is_blank(c)) {
        let is_space = match earlier {
            [_, None] => false,
            // As in `a~-~b`.
            [Some('~'), _] => true,
            [_, Some(last)] => is_latex || last.is_alphanumeric() || ")]}".contains(last),
        };
        if c == '~' && !is_space {
            let message = "`~` would flip the bits of a word whose size is not known; write `2^64 - 1 - x` for 64 bits";
            return Err(Error::new(span, message));
        }
        earlier = [earlier[1], Some(c)];
    }
    Ok(())
}

pub struct Scanner<'a> {
    pub rest: &'a str,
    pub span: Span,
    pub is_quoted: bool,
}

impl<'a> Scanner<'a> {
    pub fn error<T>(&self, message: impl std::fmt::Display) -> Result<T> {
        Err(Error::new(self.span, message))
    }

    pub fn take_while(&mut self, wanted: impl Fn(char) -> bool) -> &'a str {
        let (taken, rest) = self.rest.split_at(self.rest.find(|c| !wanted(c)).unwrap_or(self.rest.len()));
        self.rest = rest;
        taken
    }

    /// Takes blanks and layout.
    pub fn take_gap(&mut self) -> &'a str {
        let start = self.rest;
        loop {
            self.take_while(is_blank);
            match LAYOUT.iter().find_map(|layout| self.rest.strip_prefix(layout)) {
                Some(rest) if self.is_quoted => self.rest = rest,
                _ => return &start[..start.len() - self.rest.len()],
            }
        }
    }
}

pub fn superscript_digit(c: char) -> Option<char> {
    "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().zip('0'..='9').find_map(|(raised, digit)| (raised == c).then_some(digit))
}
