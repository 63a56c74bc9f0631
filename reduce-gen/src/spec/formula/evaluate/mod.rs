//! Runs a formula's body at compile time, on names for its elements.
//!
//! In: the syntax of a module's items. Out: for each formula, a trace of what it does to its elements and flags. All
//! else is known here, and so is gone from the trace: structs, references, assignments, constants, integers, closures
//! and the control of loops. Types are followed as far as they decide which function is called, or what overflows.
//!
//! After an error, evaluation goes on with the next operand or statement, so that all of a body's are found at once.

mod arrays;
mod assignment;
mod boundary;
mod builtins;
mod calls;
mod closures;
mod declared;
mod elements;
mod expressions;
mod extensions;
mod integers;
mod iterators;
mod loops;
mod methods;
mod operators;
mod patterns;
mod tower;
mod value;

pub use boundary::{Binding, Evaluated};

use super::declarations::{Declarations, ImplId, ItemId};
use super::extension::{Base, Builtin, Extension};
use super::syntax::{self, Slot};
use super::trace::Trace;
use super::types::{Size, Type};
use crate::spec::tower::Level;
use declared::Callable;
use integers::Families;
use num_bigint::BigInt;
use proc_macro2::Span;
use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Display;
use std::rc::Rc;
use syn::Error;
use value::{Cell, Place, Site, Value};

/// How many expressions may be evaluated and values copied, for one formula with the constants that it is first to use.
const MAX_STEPS: usize = 2_000_000;
/// How deep expressions, calls and the definitions of constants may be nested in all.
const MAX_DEPTH: usize = 200;

/// Why an expression has no value.
enum Stop {
    Break,
    Continue,
    Return(Value),
    /// An error has been noted.
    Fault,
    /// So has one after which nothing more is evaluated.
    Exhausted,
}

type Outcome<T = Value> = Result<T, Stop>;

/// The function or the constant that is being evaluated.
#[derive(Default)]
struct Frame {
    item: Option<ItemId>,
    function: Option<Rc<syntax::Function>>,
    returned: Option<Type>,
    /// By their slots. One that is not set yet, or whose value was at fault, has none.
    variables: Vec<Option<Rc<Cell>>>,
    /// The type and the birth of each that was declared with no value.
    declared: BTreeMap<Slot, (Type, usize)>,
}

/// What is known of an item that is worked out once.
#[derive(Clone)]
enum Known {
    Pending,
    Faulty,
    Type(Type),
    Constant(Rc<Cell>),
    Function(Rc<Callable>),
}

pub struct Evaluator<'a> {
    items: &'a Declarations,
    p: &'a BigInt,
    base: Base<'a>,
    prime: Rc<Level>,
    extensions: Vec<Extension>,
    /// For the number of each level and each formula that it has, the position of that.
    builtins: Vec<(usize, Builtin, usize)>,
    known: BTreeMap<ItemId, Known>,
    owners: BTreeMap<ImplId, Type>,
    integers: Families,
    frame: Frame,
    trace: Trace,
    /// Whether this is in the value of a constant, where nothing is traced.
    is_const: bool,
    errors: Vec<Error>,
    /// The place and the text of each of those.
    reported: BTreeSet<String>,
    /// How often a fault has stopped something, which need not note a new error.
    faults: usize,
    steps_left: usize,
    depth: usize,
    /// How many cells there have been. An assignment has changed what is known of none before `oldest_change`, and
    /// may change nothing in those before `frozen`.
    births: usize,
    oldest_change: usize,
    frozen: usize,
}

impl<'a> Evaluator<'a> {
    pub fn new(items: &'a Declarations, base: Base<'a>) -> Self {
        Self {
            items,
            p: base.p,
            base,
            prime: Level::prime(base.p).into(),
            extensions: Vec::new(),
            builtins: Vec::new(),
            known: BTreeMap::new(),
            owners: BTreeMap::new(),
            integers: Families::default(),
            frame: Frame::default(),
            trace: Trace::default(),
            is_const: false,
            errors: Vec::new(),
            reported: BTreeSet::new(),
            faults: 0,
            steps_left: MAX_STEPS,
            depth: 0,
            births: 0,
            oldest_change: 0,
            frozen: 0,
        }
    }

    pub fn into_errors(self) -> Vec<Error> {
        self.errors
    }

    fn note(&mut self, error: Error) {
        self.faults += 1;
        if self.reported.insert(format!("{:?} {error}", error.span())) {
            self.errors.push(error);
        }
    }

    fn fault<T>(&mut self, span: Span, message: impl Display) -> Outcome<T> {
        self.note(Error::new(span, message));
        Err(Stop::Fault)
    }

    /// Stops at something that is at fault, and has had its error.
    fn follow_fault<T>(&mut self) -> Outcome<T> {
        self.faults += 1;
        Err(Stop::Fault)
    }

    fn spend(&mut self, steps: usize, span: Span) -> Outcome<()> {
        if let Some(left) = self.steps_left.checked_sub(steps) {
            self.steps_left = left;
            return Ok(());
        }
        let message = format!(
            "this is still not done after {MAX_STEPS} steps at compile time; if it ends at all, split the formula. A \
             `for` that does not read its item may have any number of turns"
        );
        self.note(Error::new(span, message));
        Err(Stop::Exhausted)
    }

    /// Does `work` one level deeper.
    fn nested<T>(&mut self, span: Span, work: impl FnOnce(&mut Self) -> Outcome<T>) -> Outcome<T> {
        self.spend(1, span)?;
        if self.depth == MAX_DEPTH {
            let message = "this is nested too deeply; if a function calls itself, that must end at compile time";
            self.note(Error::new(span, message));
            return Err(Stop::Exhausted);
        }
        self.depth += 1;
        let outcome = work(self);
        self.depth -= 1;
        outcome
    }

    fn require_small(&mut self, size: Size, span: Span) -> Outcome<()> {
        let Size { room, depth } = Size::MAX;
        if size.room <= room && size.depth <= depth {
            return Ok(());
        }
        self.fault(span, format!("a value in a formula has at most {room} elements, nested at most {depth} deep"))
    }

    fn cell(&mut self, value: Value, span: Span) -> Outcome<Rc<Cell>> {
        let size = value.size();
        self.require_small(size, span)?;
        self.births += 1;
        Ok(Cell { value: RefCell::new(value), birth: self.births - 1, depth: size.depth }.into())
    }

    fn variable(&mut self, Slot(slot): Slot) -> &mut Option<Rc<Cell>> {
        let variables = &mut self.frame.variables;
        variables.resize(variables.len().max(slot + 1), None);
        &mut variables[slot]
    }

    fn read(&mut self, site: Site, span: Span) -> Outcome {
        match site {
            Site::Value(value) => Ok(value),
            Site::Place(place) => {
                let value = place.value();
                self.spend(value.size().room, span).map(|()| value)
            }
        }
    }

    fn place(&mut self, site: Site, span: Span) -> Outcome<Place> {
        match site {
            Site::Place(place) => Ok(place),
            Site::Value(value) => self.cell(value, span).map(Place::of),
        }
    }

    /// `value`, or what is behind it if it is a reference.
    fn referent(&mut self, value: Value, span: Span) -> Outcome {
        if let Value::Reference(place, _) = value { self.read(Site::Place(place.referent()), span) } else { Ok(value) }
    }

    /// A type, as a message has it.
    fn name_of(&self, ty: &Type) -> String {
        match ty.referent() {
            Type::Integer(None) => "an integer".into(),
            Type::Foreign | Type::Unknown => "a value of this type".into(),
            _ => {
                let tight =
                    ty.spelling(&self.items.element).to_string().replace(' ', "").replace("::core::primitive::", "");
                format!("`{}`", tight.replace(",)", ")").replace(',', ", ").replace(';', "; ").replace("&mut", "&mut "))
            }
        }
    }
}

/// `outcome`, unless it is a fault, after which there may be more to find.
fn tolerated<T>(outcome: Outcome<T>) -> Outcome<Option<T>> {
    match outcome {
        Err(Stop::Fault) => Ok(None),
        other => other.map(Some),
    }
}
