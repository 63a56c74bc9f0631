//! The classes of processor that get their own code, and the vector units: what each can do, and at what cost.
//!
//! A generated file has code for every class, and `cfg` picks one. A macro leaves out those that the target's name
//! rules out. All that differs between them is in [`table`]; no module outside this one names a class.

mod costs;
mod sets;
mod table;
mod triples;

pub use costs::{Cost, Costs};
pub use sets::{InstructionSet, Sets, WITH_CONDITIONAL_MOVE};
pub use table::{IFMA, SHORT_LANES, VECTORS, VectorUnit};
pub use triples::Possible;

use crate::units::Width;
use table::{CLASSES, Class};

/// A class of processor: a row of the table.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Target(usize);

/// What a processor's multiplier gives. The user may say, where `cfg` cannot tell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Multiplier {
    /// It gives both words of a product.
    Wide,
    /// It gives only the low word.
    Narrow,
    None,
}

impl Multiplier {
    pub const NAMES: [(&str, Self); 3] = [("wide", Self::Wide), ("narrow", Self::Narrow), ("none", Self::None)];
}

impl std::ops::Deref for Target {
    type Target = Class;

    fn deref(&self) -> &'static Class {
        &CLASSES[self.0]
    }
}

impl Target {
    /// The class that most users are on.
    pub const FIRST: Self = Self(0);

    pub fn all() -> impl Iterator<Item = Self> + Clone {
        (0..CLASSES.len()).map(Self)
    }

    /// In the order in which a preprocessor tries them.
    pub fn by_precedence() -> impl Iterator<Item = Self> {
        Self::all().filter(|target| target.cfg.is_some()).chain(Self::all().filter(|target| target.cfg.is_none()))
    }

    pub fn named(name: &str) -> Option<Self> {
        Self::all().find(|target| target.name == name)
    }

    /// The class whose plans serve this one wherever planning twice would cost more than it gains.
    pub fn relative(self) -> Self {
        self.relative.map_or(self, |name| Self::named(name).expect("a relative is in the table"))
    }

    /// The widest words whose whole product the processor gives. It also gives the low half for words of twice that.
    pub fn product(self, multiplier: Option<Multiplier>) -> Option<Width> {
        match multiplier.unwrap_or(self.multiplier) {
            Multiplier::Wide => Some(self.limb),
            Multiplier::Narrow => Some(self.narrow_product),
            Multiplier::None => None,
        }
    }

    /// Whether it may take a branch to turn a comparison into a number.
    pub fn compares_by_branching(self, multiplier: Option<Multiplier>) -> bool {
        self.branches_with.contains(&multiplier.unwrap_or(self.multiplier))
    }
}
