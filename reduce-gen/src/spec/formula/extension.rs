//! A struct that is marked `#[extension]`, and the formulas that it has without a body.

use super::declarations::ItemId;
use super::types::Type;
use crate::spec::tower::Level;
use proc_macro2::Ident;
use quote::format_ident;
use std::rc::Rc;
use syn::{Attribute, LitStr, Visibility};

/// As it is written.
pub struct Marked {
    /// All but ours, and but the derives.
    pub attributes: Vec<Attribute>,
    pub visibility: Visibility,
    pub polynomial: LitStr,
    pub item: ItemId,
}

#[derive(Clone)]
pub struct Extension {
    pub name: Ident,
    /// The position of its mark.
    pub mark: usize,
    pub level: Rc<Level>,
    pub ty: Type,
    /// The type of each level below, from the next down to the generated type.
    pub lower: Vec<Type>,
}

/// What the module's type offers its formulas and its extensions.
#[derive(Clone, Copy)]
pub struct Base<'a> {
    pub p: &'a num_bigint::BigInt,
    pub is_field: bool,
    pub is_full: bool,
    pub has_simd: bool,
    /// Whether the type is at fault, so that `p` is only some number.
    pub is_stand_in: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Builtin {
    Mul,
    Square,
    /// By its position among the maps of the level.
    Frobenius(usize),
    Conjugate,
    Norm,
    Invert,
    /// A product whose second factor is broadcast, and `a + b·c`. Both are for slices.
    Scale,
    MulAdd,
}

impl Builtin {
    /// Those of `level`. Each calls only those before it, and those of the levels below.
    pub(super) fn all(level: &Level, base: Base) -> Vec<Self> {
        let mut all = vec![Self::Mul, Self::Square];
        if base.is_field {
            all.extend((0..level.frobenius.len()).map(Self::Frobenius));
            all.extend((level.degree == 2).then_some(Self::Conjugate));
            all.extend([Self::Norm, Self::Invert]);
        }
        all.extend([Self::Scale, Self::MulAdd].into_iter().filter(|_| base.has_simd));
        all
    }

    pub(super) fn operands(self) -> usize {
        match self {
            Self::MulAdd => 3,
            Self::Mul | Self::Scale => 2,
            _ => 1,
        }
    }

    /// What a report calls it.
    pub(super) fn label(self) -> String {
        match self {
            Self::Frobenius(nth) => format!("frobenius({})", 1 << nth),
            Self::Invert => "invert_or_zero".into(),
            Self::Scale => "scale_slice".into(),
            Self::MulAdd => "dot".into(),
            _ => format!("{self:?}").to_lowercase(),
        }
    }

    /// The private method of the extension.
    pub fn method(self) -> Ident {
        match self {
            Self::Frobenius(nth) => format_ident!("__frobenius{}", 1usize << nth),
            _ => format_ident!("__{}", self.label().trim_end_matches("_slice")),
        }
    }
}
