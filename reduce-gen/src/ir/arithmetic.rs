//! The steps and sequences of a field or a ring, and how its elements are stored.

use super::Variant;
use super::constants::Constants;
use super::operation::Operation;
use super::plan::{Number, Shape};
use super::sequence::{Fused, Sequence};
use super::step::{Holding, Step, StepName, Unit};
use super::transform::{Butterflies, ButterflyStep, InVectors, Table, TwiddleForm};
use crate::units::{Bits, Layout, Range, Width};
use num_bigint::BigInt;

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

    pub fn has_short_lanes(&self) -> bool {
        matches!(&self.in_lanes().numbers[..], [number] if number.layout == Layout::Word(Width::W16))
    }

    pub fn element_on(&self, unit: Unit) -> Holding {
        Holding { shape: if unit == Unit::Scalar { self.element.clone() } else { self.in_lanes() }, scale: self.scale }
    }

    /// An unreduced sum of `count` products.
    fn sum_of(&self, count: u32) -> Holding {
        let mut shape = self.product.clone();
        shape.numbers.iter_mut().for_each(|number| number.range.max *= count);
        Holding { shape, scale: self.scale * 2 }
    }

    /// What `operation` must take, compute and give, modulo `p`.
    pub fn signature(&self, operation: Operation, unit: Unit, p: &BigInt) -> Step<()> {
        let words = Layout::Limbs(Width::W64, Width::W64.count(Bits::of(&(p - 1u32))));
        let number =
            |number, scale| Holding { shape: Shape { numbers: vec![number], offsets: vec![Bits::ZERO] }, scale };
        let canonical =
            |scale| number(Number { range: Range::up_to(operation.modulus(p) - 1u32), layout: words }, scale);
        let (element, any) = (self.element_on(unit), |layout| number(Number::filling(layout), Bits::ZERO));
        let elements = |count| vec![element.clone(); count];
        let (operands, result) = match operation {
            Operation::Mul | Operation::Add | Operation::Sub => (elements(2), element),
            Operation::Square => (elements(1), element),
            Operation::SumOfTwo => (elements(4), element),
            Operation::MulSmall => (vec![element.clone(), any(Layout::Word(Width::W32))], element),
            Operation::Accumulate => {
                (vec![element.clone(), element, self.sum_of(self.terms.saturating_sub(1))], self.sum_of(self.terms))
            }
            Operation::Settle => (vec![self.sum_of(self.terms)], element),
            Operation::Import => (vec![any(words)], element),
            Operation::Export | Operation::ExportOdd => (elements(1), canonical(Bits::ZERO)),
            Operation::Normalize => (elements(1), canonical(self.scale)),
        };
        Step::new(StepName::Operation(operation), unit, operands, operation.polynomial(), result)
    }
}

/// How an element is multiplied by a prepared factor. That is held at several scales, one in each row, so that each
/// digit of the element finds its place value already there.
#[derive(Clone, Debug, PartialEq)]
pub struct Prepared {
    /// Where each digit starts, and the row that it is multiplied by.
    pub digits: Vec<(Bits, usize)>,
    /// How many of the product's first stages read only the rows, and so are done with them.
    pub early: usize,
}

/// A type on one class of target. `P` is a plan or a program.
#[derive(Clone, Debug, PartialEq)]
pub struct Arithmetic<P> {
    pub representation: Representation,
    /// Every program of the type, on every unit.
    pub steps: Vec<Step<P>>,
    /// Operations with no step of their own, each with the one whose step it shares.
    pub aliases: Vec<(Operation, Operation)>,
    /// Each part of the formulas in scalar code, and on every other unit that it suits.
    pub formulas: Vec<Fused>,
    /// With none, a prepared factor is an element like any other.
    pub prepared: Option<Prepared>,
    /// For a type that has transforms.
    pub butterflies: Option<Butterflies>,
}

/// A type on every class of target.
#[derive(Clone, Debug, PartialEq)]
pub struct TypeCode<P> {
    pub constants: Constants,
    pub variants: Vec<Variant<Arithmetic<P>>>,
    /// For a field. The last takes a square and the root of unity, and gives a square root. It calls the others.
    pub square_root: Vec<Sequence>,
    /// For each transform with a fixed length, one in each of the [`Self::twiddle_forms`].
    pub tables: Vec<Table>,
}

impl<P> TypeCode<P> {
    /// Those that any class of target reads.
    pub fn twiddle_forms(&self) -> Vec<TwiddleForm> {
        let mut forms = Vec::new();
        for form in self.variants.iter().flat_map(|variant| variant.code.twiddle_forms()) {
            forms.extend((!forms.contains(&form)).then_some(form));
        }
        forms
    }
}

impl<P> Arithmetic<P> {
    pub fn map<Q>(self, convert: impl Fn(P) -> Q) -> Arithmetic<Q> {
        let Self { representation, steps, aliases, formulas, prepared, butterflies } = self;
        let steps = steps.into_iter().map(|step| step.map(&convert)).collect();
        Arithmetic { representation, steps, aliases, formulas, prepared, butterflies }
    }

    pub fn step(&self, name: StepName, unit: Unit) -> Option<&Step<P>> {
        self.steps.iter().find(|step| (step.name, step.unit) == (name, unit))
    }

    /// The steps that make a prepared factor, in order.
    pub fn rows(&self) -> Vec<&Step<P>> {
        (0..).map_while(|index| self.step(StepName::Row(index), Unit::Scalar)).collect()
    }

    /// The step that butterflies on `unit` take for `name`. IFMA has only a product of its own, if that.
    pub fn butterfly_step(&self, name: ButterflyStep, unit: Unit) -> Option<&Step<P>> {
        let units = match (unit, name) {
            (Unit::Ifma, ButterflyStep::ByTwiddle) => &[Unit::Ifma, Unit::Vectors][..],
            (Unit::Ifma | Unit::Vectors, _) => &[Unit::Vectors],
            (Unit::Scalar, _) => &[Unit::Scalar],
        };
        let mut names = [StepName::Butterfly(name)].into_iter().chain(name.fallback().map(StepName::Operation));
        names.find_map(|name| units.iter().find_map(|&unit| self.step(name, unit)))
    }

    /// That of the table which the steps of butterflies read.
    pub fn twiddle_form(&self) -> TwiddleForm {
        let Representation { element: Shape { numbers, offsets }, scale, .. } = &self.representation;
        let second = self.butterfly_step(ButterflyStep::ByTwiddle, Unit::Scalar).and_then(|step| step.operands.get(2));
        match (second, &numbers[..]) {
            (Some(_), &[Number { layout: Layout::Word(width), .. }]) if width <= Width::W64 => {
                TwiddleForm::WithQuotient(width)
            }
            _ => TwiddleForm::Element {
                scale: *scale,
                lower_scale: second.map(|part| part.scale),
                offsets: offsets.clone(),
                bytes: Width::W8.count(numbers[0].layout.bits()),
            },
        }
    }

    /// That one and any for vectors, if it has transforms.
    pub fn twiddle_forms(&self) -> Vec<TwiddleForm> {
        let Some(Butterflies { vectors, .. }) = self.butterflies else { return Vec::new() };
        [self.twiddle_form()]
            .into_iter()
            .chain((vectors == InVectors::Doubles).then_some(TwiddleForm::Double))
            .collect()
    }

    pub fn formula(&self, part: usize, unit: Unit) -> Option<&Fused> {
        self.formulas.iter().find(|fused| (fused.part, fused.unit) == (part, unit))
    }
}
