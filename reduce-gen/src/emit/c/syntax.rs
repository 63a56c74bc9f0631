//! Small pieces of C: types, literals, and expressions that know when they need brackets and casts.
//!
//! C turns a word of 8 or 16 bits into an `int`, which may overflow. So arithmetic on those is done in `unsigned`, and
//! its result is cut to the word's width where it is stored.

use crate::emit::syntax::padded_limbs;
use crate::units::{Bits, Layout, Width};
use num_bigint::BigInt;
use std::fmt;

pub fn word_type(width: Width) -> String {
    format!("uint{}_t", width.bits())
}

/// `name` as a variable or a parameter of this `layout`, without its type.
pub fn declarator(name: &str, layout: Layout) -> String {
    if layout.is_word() { name.into() } else { format!("{name}[{}]", layout.count()) }
}

/// Small numbers in decimal, and the rest in hex. C gives each an unsigned type that holds it.
pub fn literal(value: u64) -> String {
    if value < 1 << 15 { format!("{value}u") } else { format!("{value:#x}u") }
}

pub fn list<T: ToString>(entries: impl IntoIterator<Item = T>) -> String {
    Vec::from_iter(entries.into_iter().map(|entry| entry.to_string())).join(", ")
}

pub fn braced(limbs: &[u64]) -> String {
    format!("{{{}}}", list(limbs.iter().copied().map(literal)))
}

/// The definition of a constant array.
pub fn table(name: &str, width: Width, limbs: &[u64]) -> String {
    format!("static const {} {name}[{}] = {};\n", word_type(width), limbs.len(), braced(limbs))
}

/// The same for the magnitude of `value`.
pub fn number(name: &str, value: &BigInt, layout: Layout) -> String {
    table(name, layout.width(), &padded_limbs(value, layout))
}

/// `head` is all from the return type to the parameters.
pub fn function(head: &str, body: &str) -> String {
    inlined("inline", head, body)
}

/// The same, with another word or macro for how it is inlined.
pub fn inlined(how: &str, head: &str, body: &str) -> String {
    format!("static {how} {head} {{\n{body}}}\n\n")
}

/// The first of `branches` whose condition holds, or else the last.
pub fn alternatives(branches: Vec<(String, String)>) -> String {
    let last = branches.len().saturating_sub(1);
    let branch = |(position, (condition, text)): (usize, (String, String))| match position {
        0 if last == 0 => text,
        0 => format!("#if {condition}\n{text}"),
        _ if position == last => format!("#else\n{text}#endif\n"),
        _ => format!("#elif {condition}\n{text}"),
    };
    branches.into_iter().enumerate().map(branch).collect()
}

#[derive(Clone, PartialEq)]
pub struct Expr {
    text: String,
    form: Form,
}

#[derive(Clone, Copy, PartialEq)]
enum Form {
    Literal,
    /// A variable, a call or a cast, which has the type of its word.
    Word,
    /// The result of an operator, or a cast to `unsigned`. It may have bits above a narrow word.
    Tight,
    Loose,
}

impl Expr {
    pub fn word(text: impl Into<String>) -> Self {
        Self { text: text.into(), form: Form::Word }
    }

    pub fn constant(value: u64) -> Self {
        Self { text: literal(value), form: Form::Literal }
    }

    /// A call of the helper `name` for words of `width`.
    pub fn call(name: &str, width: Width, arguments: impl IntoIterator<Item = Self>) -> Self {
        let arguments = arguments.into_iter().map(|argument| argument.stored(width));
        Self::word(format!("${name}{}({})", width.bits(), list(arguments)))
    }

    fn operand(self) -> String {
        if self.form == Form::Loose { format!("({})", self.text) } else { self.text }
    }

    /// The same in the type in which arithmetic on words of `width` is done.
    pub fn promoted(self, width: Width) -> Self {
        match self.form {
            Form::Literal if width >= Width::W32 => self.cast(width),
            Form::Word if width < Width::W32 => self.resized(width),
            _ => self,
        }
    }

    /// The same, where this is a word of another width.
    pub fn resized(self, width: Width) -> Self {
        if width >= Width::W32 {
            return self.cast(width);
        }
        Self { text: format!("(unsigned){}", self.operand()), form: Form::Tight }
    }

    pub fn cast(self, width: Width) -> Self {
        Self::word(format!("({}){}", word_type(width), self.operand()))
    }

    /// The same as a word of `width`, with no bits above.
    pub fn stored(self, width: Width) -> Self {
        if width < Width::W32 && matches!(self.form, Form::Tight | Form::Loose) { self.cast(width) } else { self }
    }

    pub fn binary(self, operator: &str, other: Self) -> Self {
        Self { text: format!("{} {operator} {}", self.operand(), other.operand()), form: Form::Loose }
    }

    pub fn shift_right(self, bits: Bits) -> Self {
        if bits == Bits::ZERO { self } else { self.binary(">>", Self::word(bits.to_string())) }
    }

    pub fn shift_left(self, bits: Bits) -> Self {
        if bits == Bits::ZERO { self } else { self.binary("<<", Self::word(bits.to_string())) }
    }

    pub fn and(self, mask: u64) -> Self {
        self.binary("&", Self::word(format!("{mask:#x}u")))
    }

    /// `first`, and then each operator with its operand, from left to right.
    pub fn chain(first: Self, rest: Vec<(&str, Self)>) -> Self {
        if rest.is_empty() {
            return first;
        }
        let rest = rest.into_iter().map(|(operator, operand)| format!(" {operator} {}", operand.operand()));
        Self { text: first.operand() + &String::from_iter(rest), form: Form::Loose }
    }
}

impl fmt::Display for Expr {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.text)
    }
}

/// Where the words of a number are.
#[derive(Clone, PartialEq)]
pub enum Place {
    /// In an array, from this index on.
    Array(String, usize),
    /// One by one. Any that are missing at the top are zero.
    Words(Vec<Expr>),
}

impl Place {
    pub fn variable(name: &str, layout: Layout) -> Self {
        if layout.is_word() { Self::Words(vec![Expr::word(name)]) } else { Self::Array(name.into(), 0) }
    }

    pub fn get(&self, index: usize) -> Option<Expr> {
        match self {
            Self::Array(name, first) => Some(Expr::word(format!("{name}[{}]", first + index))),
            Self::Words(words) => words.get(index).cloned(),
        }
    }

    pub fn at(&self, index: usize) -> Expr {
        self.get(index).unwrap_or(Expr::constant(0))
    }

    pub fn address(&self) -> String {
        match self {
            Self::Array(name, 0) => name.clone(),
            Self::Array(name, first) => format!("{name} + {first}"),
            Self::Words(_) => format!("&{}", self.at(0)),
        }
    }

    /// One line that puts `words` here.
    pub fn assign(&self, words: impl IntoIterator<Item = Expr>) -> String {
        let each = words.into_iter().enumerate().map(|(index, word)| format!("{} = {word};", self.at(index)));
        Vec::from_iter(each).join(" ") + "\n"
    }
}
