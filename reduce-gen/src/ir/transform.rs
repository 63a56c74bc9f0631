//! What a type's transforms are made of: the steps of butterflies, the levels that reduce, and tables of twiddles.

use super::operation::Operation;
use crate::units::{Bits, Width};

/// The steps of butterflies, on values that may be less reduced than an element. A type may do without any of them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum ButterflyStep {
    /// A value times a twiddle. A third operand is that one's second part: see [`TwiddleForm`].
    ByTwiddle,
    /// A value and a product.
    ForwardAdd,
    ForwardSub,
    /// Two values.
    InverseAdd,
    InverseSub,
    /// The same value, with room for the levels that follow.
    Shrink,
    /// Any value of the forward transform as an element, and any product of the inverse.
    AfterForward,
    AfterInverse,
}

impl ButterflyStep {
    pub const NAMES: [(&str, Self); 8] = [
        ("by_twiddle", Self::ByTwiddle),
        ("forward_add", Self::ForwardAdd),
        ("forward_sub", Self::ForwardSub),
        ("inverse_add", Self::InverseAdd),
        ("inverse_sub", Self::InverseSub),
        ("shrink", Self::Shrink),
        ("after_forward", Self::AfterForward),
        ("after_inverse", Self::AfterInverse),
    ];

    /// The operation that serves where this step is missing. With none, the value stays as it is.
    pub fn fallback(self) -> Option<Operation> {
        match self {
            Self::ByTwiddle => Some(Operation::Mul),
            Self::ForwardAdd | Self::InverseAdd => Some(Operation::Add),
            Self::ForwardSub | Self::InverseSub => Some(Operation::Sub),
            Self::Shrink | Self::AfterForward | Self::AfterInverse => None,
        }
    }

    /// The operation that has its polynomial.
    pub fn like(self) -> Operation {
        self.fallback().unwrap_or(Operation::Import)
    }
}

/// A bit for each level of a transform, in the order that they run.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Levels(pub u64);

impl Levels {
    pub fn has(self, level: u32) -> bool {
        self.0 >> level & 1 == 1
    }
}

/// How the steps are put together. Every transform of a type does it alike, as far as its levels go.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Butterflies {
    /// Where the forward transform shrinks the value that it adds to, before it does so.
    pub forward: Levels,
    /// Where the inverse shrinks all that enters a level, but for products.
    pub inverse: Levels,
    pub vectors: InVectors,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum InVectors {
    /// By the steps, on a back end with at least so many 64-bit lanes: without IFMA, and with it.
    Steps([usize; 2]),
    /// By the runtime's own butterflies in doubles.
    Doubles,
}

impl InVectors {
    pub const NEVER: Self = Self::Steps([usize::MAX; 2]);
}

/// How a table holds a twiddle. Every number in it is little-endian.
#[derive(Clone, Debug, PartialEq)]
pub enum TwiddleForm {
    /// Its residue times `2^scale`, cut at these `offsets` into numbers of so many `bytes`. The second half of a table may
    /// have each again at a `lower_scale`, which is for the low limbs of the other factor.
    Element { scale: Bits, lower_scale: Option<Bits>, offsets: Vec<Bits>, bytes: usize },
    /// Its residue in a word. The second half of a table has `floor(residue · 2^width / p)` of each.
    WithQuotient(Width),
    /// Its residue of least magnitude, as a double.
    Double,
}

impl TwiddleForm {
    pub fn lower_scale(&self) -> Option<Bits> {
        if let Self::Element { lower_scale, .. } = self { *lower_scale } else { None }
    }

    pub fn parts(&self) -> usize {
        if matches!(self, Self::WithQuotient(_)) || self.lower_scale().is_some() { 2 } else { 1 }
    }
}

/// The twiddles of the `transform` at this position, in the order that `reduce_runtime::simd::Tables` gives, and then its scales.
#[derive(Clone, Debug, PartialEq)]
pub struct Table {
    pub transform: usize,
    pub form: TwiddleForm,
    pub bytes: Vec<u8>,
}
