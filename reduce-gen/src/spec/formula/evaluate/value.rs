//! What an expression stands for, and the places that hold such values.

use super::integers::Integer;
use super::iterators::Iter;
use crate::spec::formula::syntax::{self, Access, Slot};
use crate::spec::formula::trace::Operand;
use crate::spec::formula::types::{Form, Size, Type};
use std::cell::RefCell;
use std::ops::Range;
use std::rc::Rc;

#[derive(Clone)]
pub enum Value {
    Element(Operand),
    Bool(Operand),
    Integer(Integer),
    Text(Rc<str>),
    Compound(Form, Vec<Value>),
    Reference(Place, Access),
    /// The end is not in it.
    Range(Option<Integer>, Option<Integer>),
    Iter(Iter),
    /// With the variables that it uses.
    Closure(Rc<syntax::Closure>, Rc<[(Slot, Option<Rc<Cell>>)]>),
    Function(Rc<syntax::Path>),
    /// An `Option` or a `Result`, which can only be unwrapped.
    Maybe(Option<Box<Value>>),
    /// A field of a parameter that is no element and no flag.
    Opaque,
}

impl Value {
    pub fn unit() -> Self {
        Self::Compound(Form::Tuple, Vec::new())
    }

    pub fn truth(truth: bool) -> Self {
        Self::Bool(Operand::Truth(truth))
    }

    /// An array is taken for what its first element is.
    pub fn ty(&self) -> Type {
        match self {
            Self::Element(_) => Type::Element,
            Self::Bool(_) => Type::Bool,
            Self::Integer(_) => Type::Integer(None),
            Self::Text(_) => Type::Reference(Type::Text.into(), Access::Shared),
            Self::Compound(Form::Array, parts) => {
                Type::Array(parts.first().map_or(Type::Unknown, Self::ty).into(), parts.len())
            }
            Self::Compound(Form::Tuple, parts) => Type::Tuple(parts.iter().map(Self::ty).collect()),
            Self::Compound(Form::Struct(whole), _) => Type::Struct(whole.clone()),
            Self::Reference(place, access) => Type::Reference(place.ty().into(), *access),
            _ => Type::Foreign,
        }
    }

    /// What a reference leads to takes no room, but counts for the depth.
    pub fn size(&self) -> Size {
        let behind = |depth: usize| Size { room: 1, depth: depth + 1 };
        match self {
            Self::Compound(_, parts) => Size::of(parts.iter().map(Self::size), 1),
            Self::Reference(place, _) => behind(place.cell.depth.saturating_sub(place.path.len())),
            Self::Iter(items) => behind(items.depth),
            Self::Closure(_, captures) => {
                behind(captures.iter().flat_map(|(_, cell)| cell).map(|cell| cell.depth).max().unwrap_or(0))
            }
            Self::Maybe(Some(inner)) => behind(inner.size().depth),
            _ => Size::LEAF,
        }
    }
}

/// A variable, or a temporary.
pub struct Cell {
    pub value: RefCell<Value>,
    /// How many were made before it.
    pub birth: usize,
    pub depth: usize,
}

#[derive(Clone)]
pub struct Place {
    pub cell: Rc<Cell>,
    /// The position of a part, of a part of that, and so on.
    pub path: Vec<usize>,
    /// If it is a slice of the array there.
    pub window: Option<Range<usize>>,
}

impl Place {
    pub fn of(cell: Rc<Cell>) -> Self {
        Self { cell, path: Vec::new(), window: None }
    }

    pub fn is(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.cell, &other.cell) && self.path == other.path && self.window == other.window
    }

    /// What `look` makes of the value there, which for a slice is the whole array.
    pub fn with<T>(&self, look: impl FnOnce(&Value) -> T) -> T {
        let whole = self.cell.value.borrow();
        look(self.path.iter().fold(&whole, |value, &position| match value {
            Value::Compound(_, parts) => &parts[position],
            _ => unreachable!("an assignment keeps the shape of a value"),
        }))
    }

    pub fn with_mut<T>(&self, change: impl FnOnce(&mut Value) -> T) -> T {
        let mut whole = self.cell.value.borrow_mut();
        change(self.path.iter().fold(&mut whole, |value, &position| match value {
            Value::Compound(_, parts) => &mut parts[position],
            _ => unreachable!("an assignment keeps the shape of a value"),
        }))
    }

    pub fn value(&self) -> Value {
        self.with(|value| match (value, &self.window) {
            (Value::Compound(_, parts), Some(window)) => Value::Compound(Form::Array, parts[window.clone()].into()),
            _ => value.clone(),
        })
    }

    pub fn ty(&self) -> Type {
        match (self.with(Value::ty), &self.window) {
            (Type::Array(inner, _), Some(window)) => Type::Array(inner, window.len()),
            (ty, _) => ty,
        }
    }

    /// Its form and how many parts it has, if it has any.
    pub fn parts(&self) -> Option<(Form, usize)> {
        self.with(|value| match value {
            Value::Compound(form, parts) => Some((form.clone(), self.window.as_ref().map_or(parts.len(), Range::len))),
            _ => None,
        })
    }

    fn start(&self) -> usize {
        self.window.as_ref().map_or(0, |window| window.start)
    }

    pub fn part(&self, position: usize) -> Self {
        let mut path = self.path.clone();
        path.push(self.start() + position);
        Self { cell: self.cell.clone(), path, window: None }
    }

    pub fn slice(&self, range: Range<usize>) -> Self {
        Self { window: Some(self.start() + range.start..self.start() + range.end), ..self.clone() }
    }

    /// Where it points, if it holds a reference.
    pub fn target(&self) -> Option<(Self, Access)> {
        self.with(
            |value| if let Value::Reference(place, access) = value { Some((place.clone(), *access)) } else { None },
        )
    }

    /// What is behind all the references there.
    pub fn referent(mut self) -> Self {
        while let Some((target, _)) = self.target() {
            self = target;
        }
        self
    }
}

/// What an expression gives: somewhere that can be borrowed or assigned to, or only a value.
pub enum Site {
    Place(Place),
    Value(Value),
}
