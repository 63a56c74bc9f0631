//! The operations of a field or a ring, and how its elements are stored.

use super::Variant;
use super::constants::Constants;
use super::formula::{Fused, Step};
use super::operation::Operation;
use super::plan::Shape;
use super::prepared::Prepared;
use crate::units::{Bits, Layout, Width};

/// The width of the operands of AVX-512 IFMA, and of each half of its product.
pub const IFMA_BITS: Bits = Bits(52);

#[derive(Clone, Debug, PartialEq)]
pub struct Representation {
    pub element: Shape,
    /// An element stands for its number over `2^scale`: Montgomery's factor.
    pub scale: Bits,
    /// An unreduced product, in the layout of a sum of them.
    pub product: Shape,
    /// How many products that layout holds.
    pub terms: u32,
}

impl Representation {
    /// An element in vectors. One word takes lanes of 16 bits if it has at most 15, and otherwise of at least 32.
    pub fn in_lanes(&self) -> Shape {
        let mut shape = self.element.clone();
        for number in &mut shape.numbers {
            if let Layout::Word(width) = &mut number.layout {
                let is_short = *width <= Width::W16 && number.range.bits() < Width::W16.bits();
                *width = if is_short { Width::W16 } else { Width::W32.max(*width) };
            }
        }
        shape
    }
}

/// The steps of packed values that stay in IFMA's digits.
#[derive(Clone, Debug, PartialEq)]
pub struct Packed<P> {
    /// From an element to digits, and back.
    pub enter: Step<P>,
    pub leave: Step<P>,
    pub add: Step<P>,
    pub sub: Step<P>,
    pub mul: Step<P>,
}

impl<P> Packed<P> {
    pub fn named(&self) -> [(&'static str, &Step<P>); 5] {
        let Self { enter, leave, add, sub, mul } = self;
        [
            ("digits_enter", enter),
            ("digits_leave", leave),
            ("digits_add", add),
            ("digits_sub", sub),
            ("digits_mul", mul),
        ]
    }

    pub fn map<Q>(self, convert: impl Fn(P) -> Q) -> Packed<Q> {
        let Self { enter, leave, add, sub, mul } = self;
        let [enter, leave, add, sub, mul] = [enter, leave, add, sub, mul].map(|step| step.map(&convert));
        Packed { enter, leave, add, sub, mul }
    }
}

/// An operation in vectors.
#[derive(Clone, Debug, PartialEq)]
pub struct Vectorized<P> {
    pub operation: Operation,
    pub needs_ifma: bool,
    /// With fewer 64-bit lanes than this, scalar code is faster.
    pub least_lanes: usize,
    pub code: P,
}

/// A type on one class of target. `P` is a plan or a program.
#[derive(Clone, Debug, PartialEq)]
pub struct Arithmetic<P> {
    pub representation: Representation,
    pub operations: Vec<(Operation, P)>,
    /// Operations with no code of their own, each with the one whose code it shares.
    pub aliases: Vec<(Operation, Operation)>,
    pub vectors: Vec<Vectorized<P>>,
    /// With none, packed values are rows of limbs.
    pub packed: Option<Packed<P>>,
    pub formulas: Vec<Fused<P>>,
    /// With none, a prepared factor is an element like any other.
    pub prepared: Option<Prepared<P>>,
}

/// A type on every class of target.
#[derive(Clone, Debug, PartialEq)]
pub struct TypeCode<P> {
    pub constants: Constants,
    pub variants: Vec<Variant<Arithmetic<P>>>,
}

impl<P> Vectorized<P> {
    /// The same operation with other code.
    pub fn with<Q>(&self, code: Q) -> Vectorized<Q> {
        Vectorized { operation: self.operation, needs_ifma: self.needs_ifma, least_lanes: self.least_lanes, code }
    }
}

impl<P: Clone> Arithmetic<P> {
    pub fn map<Q>(self, convert: impl Fn(P) -> Q) -> Arithmetic<Q> {
        let Self { representation, operations, aliases, vectors, packed, formulas, prepared } = self;
        let prepared = prepared.map(|prepared| prepared.map(&convert));
        let packed = packed.map(|packed| packed.map(&convert));
        let formulas = formulas.into_iter().map(|fused| fused.map(&convert)).collect();
        let vectors = vectors.into_iter().map(|vector| vector.with(convert(vector.code.clone()))).collect();
        let operations = operations.into_iter().map(|(operation, code)| (operation, convert(code))).collect();
        Arithmetic { representation, operations, aliases, vectors, packed, formulas, prepared }
    }
}
