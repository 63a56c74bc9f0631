//! Seeded random formulas: their text, and their results by num-bigint.

mod make;
mod run;
mod text;

use crate::{BigInt, Random};

/// Every formula takes so many elements, as `(x: [T; 3], y: &[T; 2])`.
pub const PARAMETERS: usize = 5;
/// It gives so many, which can overwrite `x`.
pub const RESULTS: usize = 3;
/// How many `bool` variables it has, and how long its table, its array of elements and its array of flags are.
const FLAGS: usize = 2;
const ENTRIES: usize = 7;

/// How much of the language a formula uses. Each has all of those before it.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Language {
    /// `let`, and arithmetic.
    Expressions,
    /// Assignment, constants, loops, iterators, structs and calls. Vectors can run all of it.
    Statements,
    /// Flags, selects, inverses and long powers.
    Whole,
}

/// A number from the counter of an enclosing loop: `(counter * step + first) % ENTRIES`.
#[derive(Clone, Copy)]
struct Index {
    depth: usize,
    step: usize,
    first: usize,
}

#[derive(Clone)]
enum Expression {
    /// A parameter, or what an earlier `let` has named.
    Value(usize),
    Constant(BigInt),
    Binary(char, Box<[Self; 2]>),
    Unary(Unary, Box<Self>),
    /// An entry of the constant table, one of the array of elements, and the index itself.
    Table(Index),
    Array(Index),
    Counter(Index),
    /// Of two lists, by `sum_of_products` or else by iterators.
    Dot([Vec<Self>; 2], bool),
    Select(Box<[Self; 2]>, Box<Flag>),
}

#[derive(Clone, Copy)]
enum Unary {
    Negate,
    Square,
    Double,
    Times(u32),
    Power(u64),
    Invert,
}

#[derive(Clone)]
enum Flag {
    Variable(usize),
    Array(Index),
    /// Whether that is odd, which is known at compile time.
    Parity(Index),
    Equal([Expression; 2]),
    IsZero(Expression),
    Not(Box<Self>),
    Binary(&'static str, Box<[Self; 2]>),
}

#[derive(Clone)]
enum Statement {
    Let(Expression),
    /// With no sign, or with that of an operator.
    Assign(usize, Option<char>, Expression),
    /// Each of these variables takes the value of the next, all at once.
    Rotate(Vec<usize>),
    /// To an entry of the array of elements.
    Store(Index, Expression),
    SetFlag(usize, Flag),
    Swap([usize; 2], Flag),
    Loop(Spelling, usize, Vec<Self>),
    /// Whether the counter at this depth is below a bound, what to do if so, and what if not.
    If(usize, usize, [Vec<Self>; 2]),
    /// A helper on these variables, in a spelling. Its results replace the first three.
    Call(usize, [usize; PARAMETERS], u32),
}

#[derive(Clone, Copy)]
enum Spelling {
    Range,
    Reversed,
    While,
    Closure,
}

#[derive(Clone)]
pub struct Formula {
    language: Language,
    table: Vec<BigInt>,
    statements: Vec<Statement>,
    results: [Expression; RESULTS],
    /// The formulas that it calls.
    helpers: Vec<Formula>,
}

/// A short formula, a longer one and one with all of the language, which a build script and a test can both make.
pub fn seeded(seed: u64, p: &BigInt) -> [Formula; 3] {
    let mut random = Random::new(seed);
    [(2, Language::Expressions), (3, Language::Statements), (5, Language::Whole)]
        .map(|(statements, language)| Formula::random(&mut random, language, statements, p))
}
