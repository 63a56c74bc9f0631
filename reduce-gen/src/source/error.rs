//! The error that build scripts see.

use proc_macro2::LineColumn;
use std::fmt;

/// How much of a long line is shown on each side of the fault.
const CONTEXT: usize = 60;
/// The most errors that are reported at once.
const MAX_SHOWN: usize = 100;

/// Why code could not be generated or written. Its text has every fault that was found, and its place is that of the first.
///
/// `Debug` prints the same text as `Display`, so `?` in a build script's `main` gives a readable message.
#[derive(Clone, PartialEq, Eq)]
pub struct Error {
    message: String,
    place: Option<Place>,
    /// Those that were found along with it.
    others: Vec<Error>,
}

#[derive(Clone, PartialEq, Eq)]
struct Place {
    line: usize,
    column: usize,
    /// The line, and below it a mark under the tokens at fault.
    excerpt: String,
}

impl Error {
    pub(crate) fn new(message: String) -> Self {
        Self { message, place: None, others: Vec::new() }
    }

    pub(crate) fn in_source(error: &syn::Error, source: &str) -> Self {
        let placed =
            |error: syn::Error| Self::between(error.span().start(), error.span().end(), source, error.to_string());
        let mut all = Vec::from_iter(error.into_iter().take(MAX_SHOWN).map(placed));
        all.sort_by_key(|error| (error.line(), error.column()));
        let first = all.remove(0);
        Self { others: all, ..first }
    }

    /// An error at the character that follows `text`.
    pub(crate) fn after(text: &str, message: String) -> Self {
        let column = text.chars().rev().take_while(|&c| c != '\n').count();
        let place = LineColumn { line: text.matches('\n').count() + 1, column };
        Self::between(place, place, text, message)
    }

    fn between(start: LineColumn, end: LineColumn, source: &str, message: String) -> Self {
        let line = source.lines().nth(start.line.saturating_sub(1)).unwrap_or_default();
        let skipped = start.column.saturating_sub(CONTEXT);
        let visible = |c: char| if c.is_control() { ' ' } else { c };
        let text: String = line.chars().skip(skipped).take(2 * CONTEXT).map(visible).collect();
        let marked = if end.line == start.line { end.column.saturating_sub(start.column).clamp(1, CONTEXT) } else { 1 };
        let excerpt = format!("  | {text}\n  | {}{}", " ".repeat(start.column - skipped), "^".repeat(marked));
        Self { message, place: Some(Place { line: start.line, column: start.column + 1, excerpt }), others: Vec::new() }
    }

    /// The line of the token at fault, counting from 1, if the error is in the source.
    pub fn line(&self) -> Option<usize> {
        self.place.as_ref().map(|place| place.line)
    }

    /// The column of the token at fault, counting characters from 1, if the error is in the source.
    pub fn column(&self) -> Option<usize> {
        self.place.as_ref().map(|place| place.column)
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.place {
            Some(Place { line, column, excerpt }) => {
                write!(f, "line {line}, column {column}: {}\n{excerpt}", self.message)
            }
            None => f.write_str(&self.message),
        }?;
        self.others.iter().try_for_each(|other| write!(f, "\n{other}"))
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl std::error::Error for Error {}
