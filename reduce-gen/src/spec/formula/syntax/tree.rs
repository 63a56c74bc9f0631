//! The tree that a formula is read into.

use num_bigint::BigInt;
use proc_macro2::{Ident, Span};
use std::rc::Rc;

/// A variable, by its position in [`Function::variables`].
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Slot(pub usize);

#[derive(Clone, Copy, PartialEq)]
pub enum Access {
    Shared,
    Mutable,
}

impl Access {
    pub(super) fn of<T>(keyword: &Option<T>) -> Self {
        if keyword.is_some() { Self::Mutable } else { Self::Shared }
    }
}

pub struct Variable {
    pub name: Ident,
    pub is_mutable: bool,
    /// How often it is named, and how many of those times it is sure not to be moved.
    pub uses: usize,
    pub loans: usize,
}

pub struct Function {
    pub has_receiver: bool,
    pub parameters: Vec<(Pattern, Type)>,
    pub returned: Type,
    pub body: Block,
    pub variables: Vec<Variable>,
    /// So many of those are the first.
    pub bound_by_parameters: usize,
    /// The last name of each `use` in the body.
    pub imported_traits: Vec<String>,
    pub has_return: bool,
    pub is_generic: bool,
    /// They count only if it is evaluated.
    pub errors: Vec<syn::Error>,
}

pub struct Constant {
    pub ty: Type,
    pub value: Expr,
}

pub struct Name {
    pub text: String,
    pub span: Span,
}

pub struct Type {
    pub span: Span,
    pub kind: TypeKind,
}

pub enum TypeKind {
    /// One of the module's, a primitive, or `Self`.
    Named(String),
    /// As in `Self::Output`.
    Associated(String),
    Array(Box<Type>, Box<Expr>),
    Slice(Box<Type>),
    Tuple(Vec<Type>),
    Reference(Box<Type>, Access),
    Inferred,
    /// One that the module does not show.
    Foreign,
}

pub struct Pattern {
    pub span: Span,
    pub kind: PatternKind,
}

pub enum PatternKind {
    Ignored,
    /// If a `const` item has this `name`, it is that and no variable.
    Variable {
        slot: Slot,
        borrows: Option<Access>,
        is_mutable: bool,
        name: String,
    },
    Dereference(Box<Pattern>),
    Typed(Box<Pattern>, Type),
    /// Of an array, a tuple or a tuple struct. The one at the position `rest` takes what the others leave.
    Parts {
        parts: Vec<Pattern>,
        rest: Option<usize>,
    },
    Fields(Vec<(Name, Pattern)>),
    Equal(Expr),
    Range(Range),
    Any(Vec<Pattern>),
    Faulty,
}

pub struct Range {
    pub start: Option<Box<Expr>>,
    pub end: Option<Box<Expr>>,
    pub is_inclusive: bool,
}

pub struct Block {
    pub constants: Vec<(Slot, Constant)>,
    pub statements: Vec<Statement>,
    pub value: Option<Box<Expr>>,
    pub end: Span,
}

pub enum Statement {
    Let(Pattern, Option<Expr>),
    Effect(Expr),
}

pub struct Expr {
    pub span: Span,
    pub kind: ExprKind,
}

pub enum ExprKind {
    /// With its suffix, which may be empty.
    Integer(BigInt, String),
    Bool(bool),
    Text(Rc<str>),
    Variable(Slot),
    Path(Rc<Path>),
    Call(Box<Expr>, Vec<Expr>),
    /// A long sum is a deep tree, so its left side is kept as a list.
    Chain(Box<Expr>, Vec<Link>),
    Array(Vec<Expr>),
    Repeat(Box<Expr>, Box<Expr>),
    Tuple(Vec<Expr>),
    Struct {
        ty: Type,
        fields: Vec<(Name, Expr)>,
        rest: Option<Box<Expr>>,
    },
    Range(Range),
    Closure(Rc<Closure>),
    Assign {
        place: Box<Expr>,
        operator: Option<Binary>,
        value: Box<Expr>,
    },
    /// `_` to the left of `=`.
    Ignored,
    Block(Block),
    If(Box<Expr>, Block, Option<Box<Expr>>),
    Match(Box<Expr>, Vec<Arm>),
    For {
        pattern: Box<Pattern>,
        reads_item: bool,
        items: Box<Expr>,
        body: Block,
    },
    While(Option<Box<Expr>>, Block),
    Break,
    Continue,
    Return(Option<Box<Expr>>),
    Assert(Box<Expr>),
    Panic,
    Faulty,
}

pub struct Path {
    pub owner: Owner,
    pub name: Name,
}

/// What stands before the last name of a path.
pub enum Owner {
    /// Nothing, or `self`.
    Module,
    /// A type, or a trait as in `Mul::mul`. `<T as Trait>` names both.
    Type(Type, Option<String>),
    /// A module of `core` or `std`. If only its own name is written, such as `array`, that must have been imported.
    Library(Option<String>),
}

pub struct Link {
    pub span: Span,
    pub kind: LinkKind,
}

pub enum LinkKind {
    Binary(Binary, Expr),
    Negate,
    Not,
    Dereference,
    Borrow(Access),
    Cast(Type),
    /// The value has this type, as a turbofish says.
    Ascribe(Type),
    Field(String),
    Index(Expr),
    Method(String, Vec<Expr>),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Binary {
    Add,
    Sub,
    Mul,
    Div,
    Rem,
    BitAnd,
    BitOr,
    BitXor,
    Shl,
    Shr,
    And,
    Or,
    Eq,
    Ne,
    Lt,
    Le,
    Gt,
    Ge,
}

impl Binary {
    /// Each with its sign, and the method that it stands for.
    pub const ALL: [(Self, &str, &str); 18] = [
        (Self::Add, "+", "add"),
        (Self::Sub, "-", "sub"),
        (Self::Mul, "*", "mul"),
        (Self::Div, "/", "div"),
        (Self::Rem, "%", "rem"),
        (Self::BitAnd, "&", "bitand"),
        (Self::BitOr, "|", "bitor"),
        (Self::BitXor, "^", "bitxor"),
        (Self::Shl, "<<", "shl"),
        (Self::Shr, ">>", "shr"),
        (Self::And, "&&", ""),
        (Self::Or, "||", ""),
        (Self::Eq, "==", "eq"),
        (Self::Ne, "!=", "ne"),
        (Self::Lt, "<", "lt"),
        (Self::Le, "<=", "le"),
        (Self::Gt, ">", "gt"),
        (Self::Ge, ">=", "ge"),
    ];

    pub fn sign(self) -> &'static str {
        Self::ALL[self as usize].1
    }

    pub fn method(self) -> &'static str {
        Self::ALL[self as usize].2
    }
}

pub struct Arm {
    pub pattern: Pattern,
    pub guard: Option<Expr>,
    pub value: Expr,
}

pub struct Closure {
    pub parameters: Vec<Pattern>,
    pub reads_last_parameter: bool,
    pub returned: Option<Type>,
    pub body: Expr,
    pub captures: Vec<Slot>,
    pub is_move: bool,
}
