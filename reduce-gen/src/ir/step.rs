//! Steps: the programs of a type, each with the small polynomial that it computes.

use super::operation::Operation;
use super::plan::{Number, Shape};
use super::transform::ButterflyStep;
use crate::units::Bits;
use num_bigint::BigInt;
use std::collections::BTreeMap;

/// The coefficient of each product of variables. The variables of a product ascend.
pub type Polynomial = BTreeMap<Vec<usize>, BigInt>;

/// What is to run a program.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Unit {
    Scalar,
    /// Any vector back end.
    Vectors,
    /// Only one that has IFMA.
    Ifma,
}

/// How a value is stored. It stands for the sum of the shape's numbers, over `2^scale`.
#[derive(Clone, Debug, PartialEq)]
pub struct Holding {
    pub shape: Shape,
    pub scale: Bits,
}

/// What is done to packed values that stay in IFMA's digits.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum PackedOperation {
    /// From an element to digits, and back.
    Enter,
    Leave,
    Add,
    Sub,
    Mul,
}

impl PackedOperation {
    pub const NAMES: [(&str, Self); 5] = [
        ("digits_enter", Self::Enter),
        ("digits_leave", Self::Leave),
        ("digits_add", Self::Add),
        ("digits_sub", Self::Sub),
        ("digits_mul", Self::Mul),
    ];
}

/// What a step is called by. The name of all but a formula's step says what it must compute.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum StepName {
    Operation(Operation),
    Packed(PackedOperation),
    /// A prepared factor at one more scale: the first from the element, and any other from the row before it.
    Row(usize),
    /// An element times those rows.
    ByPrepared,
    Butterfly(ButterflyStep),
    Formula(usize),
}

impl StepName {
    /// The name of its function.
    pub fn on(self, unit: Unit) -> String {
        let prefix = if unit == Unit::Ifma { "ifma_" } else { "" };
        match self {
            Self::Operation(operation) => format!("{prefix}{}", operation.name()),
            Self::Packed(operation) => format!("{prefix}{}", PackedOperation::NAMES[operation as usize].0),
            Self::Row(index) => format!("{prefix}make_row{index}"),
            Self::ByPrepared => format!("{prefix}mul_prepared"),
            Self::Butterfly(step) => format!("{prefix}{}", ButterflyStep::NAMES[step as usize].0),
            Self::Formula(index) => format!("{prefix}step{}", index + 1),
        }
    }

    /// The step on `unit` whose function has this `name`.
    pub fn of_function(name: &str, unit: Unit) -> Option<Self> {
        let number: usize = name.trim_start_matches(|c: char| !c.is_ascii_digit()).parse::<u16>().unwrap_or(0).into();
        let fixed = Operation::NAMES.map(|(_, operation)| Self::Operation(operation));
        let packed = PackedOperation::NAMES.map(|(_, operation)| Self::Packed(operation));
        let butterflies = ButterflyStep::NAMES.map(|(_, step)| Self::Butterfly(step));
        let others = [Self::ByPrepared, Self::Row(number), Self::Formula(number.saturating_sub(1))];
        fixed.into_iter().chain(packed).chain(butterflies).chain(others).find(|step| step.on(unit) == name)
    }
}

/// A program whose result is congruent to a polynomial in its operands, of at most the second degree. `P` is a plan or
/// a program, or is `()` where only the signature matters.
#[derive(Clone, Debug, PartialEq)]
pub struct Step<P> {
    pub name: StepName,
    pub unit: Unit,
    pub operands: Vec<Holding>,
    pub polynomial: Polynomial,
    pub result: Holding,
    /// For an operation in vectors: with fewer 64-bit lanes than this, scalar code is faster.
    pub least_lanes: usize,
    /// For a step of formulas: whether it is never inlined. No proof relies on either.
    pub is_outlined: bool,
    pub code: P,
}

impl Step<()> {
    pub fn new(name: StepName, unit: Unit, operands: Vec<Holding>, polynomial: Polynomial, result: Holding) -> Self {
        Self { name, unit, operands, polynomial, result, least_lanes: 0, is_outlined: false, code: () }
    }

    pub fn with<P>(self, code: P) -> Step<P> {
        self.map(|()| code)
    }
}

impl<P> Step<P> {
    pub fn map<Q>(self, convert: impl FnOnce(P) -> Q) -> Step<Q> {
        let Self { name, unit, operands, polynomial, result, least_lanes, is_outlined, code } = self;
        Step { name, unit, operands, polynomial, result, least_lanes, is_outlined, code: convert(code) }
    }

    pub fn signature(&self) -> Step<()> {
        Step::new(self.name, self.unit, self.operands.clone(), self.polynomial.clone(), self.result.clone())
    }

    /// The numbers of its operands, which are the inputs of its plan.
    pub fn inputs(&self) -> Vec<Number> {
        self.operands.iter().flat_map(|operand| operand.shape.numbers.clone()).collect()
    }
}
