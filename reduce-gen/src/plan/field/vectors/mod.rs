//! The operations and formulas of a type in vectors, on the same representation as its scalar ones.

mod digits;
mod packed;
mod steps;

use super::Candidate;
use super::formula::{Fuser, Planner, Pool, Priced, Prices};
use super::saturated::Saturated;
use crate::ir::{Fused, Operation, Representation, Step, Unit};
use crate::plan::draft::Draft;
use crate::plan::{Machine, Planned};
use crate::spec::formula::Formulas;
use crate::target::{Cost, IFMA, SHORT_LANES, VECTORS, VectorUnit};
use crate::units::{Bits, Layout, Width};
use digits::Digits;
use num_bigint::BigInt;
use steps::{InDigits, Uniform};

/// Longer elements do not fit the registers, and their code grows too large.
const MAX_BITS: Bits = Bits(576);

/// With more steps in digits than this, it pays to reduce more and share them. Each takes most of a second to compile.
const MAX_STEPS: usize = 12;

pub struct InLanes<'a> {
    p: &'a BigInt,
    representation: Representation,
    layout: Layout,
    scalar: Machine,
}

impl<'a> InLanes<'a> {
    /// Gives nothing if vectors are not wanted, or cannot hold such elements.
    pub fn new(p: &'a BigInt, representation: &Representation, scalar: Machine) -> Option<Self> {
        let representation = Representation { element: representation.in_lanes(), ..representation.clone() };
        let layout = representation.element.numbers[0].layout;
        // One word can be widened to a lane, but narrow limbs would have to be joined.
        let fits = layout.is_word() || (layout.width() >= Width::W32 && layout.bits() <= MAX_BITS);
        (scalar.wants_vectors && fits).then_some(Self { p, representation, layout, scalar })
    }

    /// The unit that every back end has for such elements.
    fn unit(&self) -> &'static VectorUnit {
        if self.layout.width() == Width::W16 { &SHORT_LANES } else { &VECTORS }
    }

    fn machine(&self, unit: &VectorUnit) -> Machine {
        self.scalar.in_vectors(unit, self.layout.width())
    }

    /// If an element is one word: the layout of that in vectors, and their machine.
    pub fn of_one_word(&self) -> Option<(Layout, Machine)> {
        self.layout.is_word().then(|| (self.layout, self.machine(self.unit())))
    }

    fn is_long(&self) -> bool {
        self.layout.bits() > Width::W32.bits()
    }

    /// With fewer 64-bit lanes than this, what costs `scalar` for each element is faster than what costs `vector`.
    pub fn least_lanes(&self, vector: Cost, scalar: Cost) -> usize {
        // A register holds twice as many elements made of 32-bit limbs.
        let per_lane = scalar.max(1).saturating_mul(4 * (Width::W64 as Cost / self.layout.width() as Cost));
        if self.is_long() { vector.saturating_mul(3).div_ceil(per_lane) as usize } else { 0 }
    }

    /// `scalar_cost` gives the cost of each operation in scalar code.
    pub fn operations(&self, scalar_cost: impl Fn(Operation) -> Cost) -> Vec<Step<Draft>> {
        let Self { p, representation, layout, .. } = self;
        let start = |unit| Draft::new(vec![representation.element.numbers[0].clone(); 2], self.machine(unit), false);
        let as_scalar = |operation| Saturated::new(p, representation.clone()).compute(operation, start(self.unit()));
        let in_digits = |unit| Digits::new(p, representation, start(unit), unit).mul();
        let plain = layout.is_word().then(|| as_scalar(Operation::Mul)).flatten();
        let narrow = plain.into_iter().chain(self.is_long().then(|| in_digits(&VECTORS)).flatten());
        let narrow = narrow.min_by_key(|draft| draft.cost);
        let ifma = (layout.width() == Width::W64)
            .then(|| in_digits(&IFMA))
            .flatten()
            .filter(|ifma| narrow.as_ref().is_none_or(|narrow| ifma.cost < narrow.cost));
        let drafts = [
            (Operation::Add, Unit::Vectors, as_scalar(Operation::Add)),
            (Operation::Sub, Unit::Vectors, as_scalar(Operation::Sub)),
            (Operation::Mul, Unit::Vectors, narrow),
            (Operation::Mul, Unit::Ifma, ifma),
        ];
        let vectorized = |(operation, unit, draft): (_, _, Option<Draft>)| {
            let least_lanes = self.least_lanes(draft.as_ref()?.cost, scalar_cost(operation));
            Some(Step { least_lanes, ..representation.signature(operation, unit, p).with(draft?) })
        };
        drafts.into_iter().filter_map(vectorized).collect()
    }

    /// The steps of packed values in digits, for an element of several limbs that has a product by IFMA.
    pub fn packed(&self, operations: &[Step<Draft>]) -> Option<[Step<Planned>; 5]> {
        let Self { p, representation, layout, .. } = self;
        let has_digits = !layout.is_word() && operations.iter().any(|step| step.unit == Unit::Ifma);
        has_digits.then(|| packed::steps(&InDigits { p, representation, unit: &IFMA }, &self.machine(&IFMA)))?
    }

    /// The parts of `formulas` that run in vectors. They have been `priced` in scalar code.
    pub fn formulas(
        &self,
        formulas: &Formulas,
        priced: &[Priced],
        prices: &Prices,
    ) -> Vec<(Vec<Step<Planned>>, Vec<Fused>)> {
        let Self { p, representation, layout, .. } = self;
        let limit = self.scalar.formula_limit.unwrap_or(0);
        let plan = |fuser: &dyn Fuser, unit, kind| {
            let mut pool = Pool::new(fuser, self.machine(unit), kind);
            let planned = Planner::new(&mut pool, formulas, prices, limit, p).in_vectors();
            let total = planned.iter().fold(0, |total, (_, cost)| cost.saturating_add(total));
            let with_lanes = |(fused, cost): (Fused, Cost)| Fused {
                least_lanes: self.least_lanes(cost, priced[fused.part].least()),
                ..fused
            };
            let mut fused = Vec::from_iter(planned.into_iter().map(with_lanes));
            ((priced.len() - fused.len(), total), (pool.finish(&mut fused, prices.call), fused))
        };
        let in_digits = |unit, kind| {
            let exact @ ((missing, _), (steps, _)) = &plan(&InDigits { p, representation, unit }, unit, kind);
            let uniform =
                (steps.len() > MAX_STEPS).then(|| plan(&Uniform(InDigits { p, representation, unit }), unit, kind));
            uniform
                .filter(|((lost, _), (shared, _))| lost <= missing && 3 * shared.len() <= 2 * steps.len())
                .unwrap_or_else(|| exact.clone())
        };
        let plain =
            layout.is_word().then(|| plan(&Saturated::new(p, representation.clone()), self.unit(), Unit::Vectors));
        let narrow = plain.into_iter().chain(self.is_long().then(|| in_digits(&VECTORS, Unit::Vectors)));
        let Some((least, narrow)) = narrow.min_by_key(|(cost, _)| *cost) else { return Vec::new() };
        let ifma =
            (layout.width() == Width::W64).then(|| in_digits(&IFMA, Unit::Ifma)).filter(|(cost, _)| *cost < least);
        [narrow].into_iter().chain(ifma.map(|(_, ifma)| ifma)).collect()
    }
}
