//! The types of the formula language, and where the elements and flags of a value are.

use super::graph::Sort;
use super::syntax::Access;
use crate::tokens::member_name;
use crate::units::{Bits, Range};
use num_bigint::BigInt;
use proc_macro2::{Ident, Literal, TokenStream};
use quote::{ToTokens, quote};
use std::rc::Rc;
use syn::Member;

/// A primitive integer type, by its name.
#[derive(Clone, Copy, PartialEq)]
pub struct Primitive(pub &'static str);

impl Primitive {
    pub const USIZE: Self = Self("usize");
    pub const U32: Self = Self("u32");
    pub const U64: Self = Self("u64");
    pub const I32: Self = Self("i32");

    pub fn named(name: &str) -> Option<Self> {
        const NAMES: [&str; 12] =
            ["u8", "u16", "u32", "u64", "u128", "usize", "i8", "i16", "i32", "i64", "i128", "isize"];
        NAMES.into_iter().find(|known| *known == name).map(Self)
    }

    /// Nothing may depend on the width of `usize`, beyond that it holds a value.
    pub fn bits(self) -> Bits {
        Bits(self.0[1..].parse().unwrap_or(64))
    }

    /// Whether its width differs between targets.
    pub fn is_pointer_sized(self) -> bool {
        self.0.ends_with("size")
    }

    pub fn is_signed(self) -> bool {
        self.0.starts_with('i')
    }

    pub fn holds(self, value: &BigInt) -> bool {
        let room = self.bits() - Bits(self.is_signed().into());
        match crate::units::is_negative(value) {
            true => self.is_signed() && Bits::of(&(value + 1u32)) <= room,
            false => Bits::of(value) <= room,
        }
    }

    pub fn range(self) -> Range {
        let room = self.bits() - Bits(self.is_signed().into());
        Range { min: if self.is_signed() { -room.power() } else { BigInt::ZERO }, max: room.ones() }
    }

    /// `value`, as a cast to this type gives it.
    pub fn wrapped(self, value: &BigInt) -> BigInt {
        let min = self.range().min;
        self.bits().truncate(&(value - &min)) + min
    }
}

/// How much room a value takes, and how deep it is. Both are bounded, so that no body can make them explode.
#[derive(Clone, Copy)]
pub struct Size {
    pub room: usize,
    pub depth: usize,
}

impl Size {
    pub const MAX: Self = Self { room: 20_000, depth: 16 };
    pub const LEAF: Self = Self { room: 1, depth: 0 };

    /// Of a value that holds these `parts` so many `times`.
    pub fn of(parts: impl Iterator<Item = Self>, times: usize) -> Self {
        let (room, depth) = parts.fold((0, 0), |(room, depth), part| (room + part.room, part.depth.max(depth)));
        Self { room: room.saturating_mul(times).max(1), depth: depth + 1 }
    }
}

pub struct Struct {
    pub name: Ident,
    pub fields: Vec<(Member, Type)>,
    pub derives_default: bool,
    pub size: Size,
}

impl Struct {
    pub fn position(&self, field: &str) -> Option<usize> {
        self.fields.iter().position(|(member, _)| member_name(member) == field)
    }
}

/// Each is read once.
impl PartialEq for Struct {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

#[derive(Clone, PartialEq)]
pub enum Type {
    Element,
    Bool,
    /// A literal may not have found its type yet.
    Integer(Option<Primitive>),
    Text,
    Array(Rc<Type>, usize),
    Slice(Rc<Type>),
    Tuple(Rc<[Type]>),
    Struct(Rc<Struct>),
    Reference(Rc<Type>, Access),
    /// One that a formula cannot look into.
    Foreign,
    Unknown,
}

impl Type {
    pub fn unit() -> Self {
        Self::Tuple([].into())
    }

    /// This, without any references before it.
    pub fn referent(&self) -> &Self {
        if let Self::Reference(inner, _) = self { inner.referent() } else { self }
    }

    /// Whether a value of the type `found` can have this one.
    pub fn admits(&self, found: &Self) -> bool {
        match (self, found) {
            (Self::Unknown, _) | (_, Self::Unknown) => true,
            (Self::Integer(a), Self::Integer(b)) => a.is_none() || b.is_none() || a == b,
            (Self::Array(a, len), Self::Array(b, other)) => len == other && a.admits(b),
            (Self::Slice(a), Self::Array(b, _)) => a.admits(b),
            (Self::Tuple(a), Self::Tuple(b)) => a.len() == b.len() && a.iter().zip(&**b).all(|(a, b)| a.admits(b)),
            (Self::Reference(a, access), Self::Reference(b, other)) => access == other && a.admits(b),
            (Self::Foreign, _) => false,
            _ => self == found,
        }
    }

    /// The types of its parts. An array has one for them all.
    pub fn inner(&self) -> Vec<&Self> {
        match self {
            Self::Array(inner, _) | Self::Slice(inner) | Self::Reference(inner, _) => vec![inner],
            Self::Tuple(parts) => parts.iter().collect(),
            Self::Struct(whole) => whole.fields.iter().map(|(_, ty)| ty).collect(),
            _ => Vec::new(),
        }
    }

    pub fn size(&self) -> Size {
        match self {
            Self::Struct(whole) => whole.size,
            Self::Array(inner, len) => Size::of([inner.size()].into_iter(), *len),
            Self::Tuple(_) | Self::Reference(..) | Self::Slice(_) => {
                Size::of(self.inner().into_iter().map(Self::size), 1)
            }
            _ => Size::LEAF,
        }
    }

    /// Those in the fields of a struct do not count.
    pub fn has_reference(&self) -> bool {
        match self {
            Self::Reference(..) => true,
            Self::Struct(_) => false,
            _ => self.inner().into_iter().any(Self::has_reference),
        }
    }

    /// How it is written with no alias, where the module's own type is `element`.
    pub fn spelling(&self, element: &Ident) -> TokenStream {
        let inner = Vec::from_iter(
            self.inner().into_iter().filter(|_| !matches!(self, Self::Struct(_))).map(|ty| ty.spelling(element)),
        );
        match self {
            Self::Element => quote!(#element),
            Self::Bool => quote!(::core::primitive::bool),
            Self::Integer(Some(Primitive(name))) => Ident::new(name, element.span()).into_token_stream(),
            Self::Text => quote!(str),
            Self::Array(_, len) => {
                let len = Literal::usize_unsuffixed(*len);
                quote!([#(#inner)*; #len])
            }
            Self::Slice(_) => quote!([#(#inner)*]),
            Self::Tuple(_) => quote!((#(#inner,)*)),
            Self::Struct(whole) => whole.name.to_token_stream(),
            Self::Reference(_, Access::Shared) => quote!(&#(#inner)*),
            Self::Reference(_, Access::Mutable) => quote!(&mut #(#inner)*),
            Self::Integer(None) | Self::Foreign | Self::Unknown => quote!(_),
        }
    }

    /// Its elements and flags take the positions from `next` on.
    pub fn layout(&self, next: &mut usize) -> Layout {
        let mut leaf = |sort| Layout::Leaf(std::mem::replace(next, *next + 1), sort);
        match self {
            Self::Element => leaf(Sort::Element),
            Self::Bool => leaf(Sort::Flag),
            Self::Array(inner, len) => Layout::Compound(Form::Array, (0..*len).map(|_| inner.layout(next)).collect()),
            Self::Tuple(parts) => Layout::Compound(Form::Tuple, parts.iter().map(|part| part.layout(next)).collect()),
            Self::Struct(whole) => {
                // Through a `&mut`, a field that is a reference could be made to point elsewhere.
                let field = |(_, ty): &(_, Self)| if ty.has_reference() { Layout::Opaque } else { ty.layout(next) };
                Layout::Compound(Form::Struct(whole.clone()), whole.fields.iter().map(field).collect())
            }
            Self::Reference(inner, access) => Layout::Reference(inner.layout(next).into(), *access),
            _ => Layout::Opaque,
        }
    }
}

#[derive(Clone, PartialEq)]
pub enum Form {
    Array,
    Tuple,
    Struct(Rc<Struct>),
}

impl Form {
    /// What selects the part at `position`, such as `[1]` or `.x`.
    pub fn selector(&self, position: usize) -> TokenStream {
        let index = Literal::usize_unsuffixed(position);
        match self {
            Self::Array => quote!([#index]),
            Self::Struct(whole) if let Member::Named(name) = &whole.fields[position].0 => quote!(.#name),
            _ => quote!(.#index),
        }
    }
}

/// A value, with a position for each element and each flag.
#[derive(Clone, PartialEq)]
pub enum Layout {
    Leaf(usize, Sort),
    Compound(Form, Vec<Layout>),
    Reference(Box<Layout>, Access),
    /// A field that formulas leave alone.
    Opaque,
}

/// An element or a flag in a [`Layout`].
pub struct Leaf {
    pub position: usize,
    pub sort: Sort,
    /// What selects it, such as `[1].x`, and how many references then stand before it.
    pub path: TokenStream,
    pub references: usize,
    /// Whether it is behind a `&mut`, and behind no `&`.
    pub is_writable: bool,
}

impl Layout {
    pub fn has_opaque(&self) -> bool {
        match self {
            Self::Leaf(..) => false,
            Self::Compound(_, parts) => parts.iter().any(Self::has_opaque),
            Self::Reference(inner, _) => inner.has_opaque(),
            Self::Opaque => true,
        }
    }

    /// In order.
    pub fn leaves(&self) -> Vec<Leaf> {
        let mut all = Vec::new();
        self.add_leaves(&TokenStream::new(), 0, None, &mut all);
        all
    }

    fn add_leaves(&self, path: &TokenStream, references: usize, access: Option<Access>, all: &mut Vec<Leaf>) {
        match self {
            &Self::Leaf(position, sort) => all.push(Leaf {
                position,
                sort,
                path: path.clone(),
                references,
                is_writable: access == Some(Access::Mutable),
            }),
            Self::Compound(form, parts) => {
                for (position, part) in parts.iter().enumerate() {
                    let selector = form.selector(position);
                    part.add_leaves(&quote!(#path #selector), 0, access, all);
                }
            }
            Self::Reference(inner, own) => inner.add_leaves(
                path,
                references + 1,
                access.filter(|&outer| outer == Access::Shared).or(Some(*own)),
                all,
            ),
            Self::Opaque => {}
        }
    }
}
