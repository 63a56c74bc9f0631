//! Plans for the butterflies of transforms.
//!
//! In: a representation, and its operations. Out: lazy steps, and the levels at which their bounds need a reduction.
//!
//! Between levels a value may fill the words of an element. If those hold four multiples of `p`, a product is only brought
//! below `2p`, and with two it is brought below `p`. With fewer, a butterfly is the type's own product, sum and difference.

mod schedule;
mod steps;
mod tables;

pub use tables::tables;

use super::vectors::InLanes;
use crate::ir::{
    Butterflies, ButterflyStep, InVectors, Levels, Number, Operation, Representation, Step, StepName, Unit,
};
use crate::plan::{Machine, Planned};
use crate::spec::field::TypeSpec;
use crate::target::Cost;
use crate::units::{Bits, Layout, Width};
use num_bigint::BigInt;
use schedule::Schedule;
use steps::Lazy;

/// Below this, the runtime's butterflies in doubles serve a word of 64 bits.
const DOUBLE_BITS: Bits = Bits(50);

/// Whether an `element` leaves a transform the room above it. With no room, its sums must need only one correction.
pub fn suits(element: &Number, p: &BigInt) -> bool {
    element.range.max < *p || (element.range.max < p * 2u32 && Bits::of(p) < element.layout.bits())
}

/// `operations` are the type's own, on every unit.
pub fn butterflies(
    spec: &TypeSpec,
    representation: &Representation,
    operations: &[Step<Planned>],
    machine: Machine,
) -> Option<(Vec<Step<Planned>>, Butterflies)> {
    let (p, levels) = (&spec.modulus.value, spec.most_levels()?);
    let (lanes, layout) = (InLanes::new(p, representation, machine), representation.element.numbers[0].layout);
    let is_in_doubles = layout == Layout::Word(Width::W64) && spec.bits() <= DOUBLE_BITS;
    let in_doubles = lanes.as_ref().filter(|_| is_in_doubles).map(|_| InVectors::Doubles);

    let lazy = |schedule: Schedule| {
        let has_quotient = layout.is_word() && machine.has_high_word;
        let lazy = Lazy { p, representation, schedule: &schedule, layout, has_quotient, unit: Unit::Scalar, machine };
        let (mut steps, scalar_cost) = lazy.steps()?;
        let vectors = match lanes.as_ref().and_then(InLanes::of_one_word).filter(|_| has_quotient && !is_in_doubles) {
            Some((layout, machine)) => {
                let (in_vectors, cost) = Lazy { layout, unit: Unit::Vectors, machine, ..lazy }.steps()?;
                steps.extend(in_vectors);
                least_lanes(lanes.as_ref(), cost, scalar_cost)
            }
            None if has_quotient => InVectors::NEVER,
            None => by_operations(operations, &steps),
        };
        Some((steps, Butterflies { forward: schedule.forward, inverse: schedule.inverse, vectors }))
    };
    let strict = || {
        let (forward, inverse, vectors) = (Levels::default(), Levels::default(), by_operations(operations, &[]));
        (Vec::new(), Butterflies { forward, inverse, vectors })
    };
    let (steps, butterflies) = Schedule::new(p, &representation.element, levels).and_then(lazy).unwrap_or_else(strict);
    Some((steps, Butterflies { vectors: in_doubles.unwrap_or(butterflies.vectors), ..butterflies }))
}

fn least_lanes(lanes: Option<&InLanes>, vector: Cost, scalar: Cost) -> InVectors {
    lanes.map_or(InVectors::NEVER, |lanes| InVectors::Steps([lanes.least_lanes(vector, scalar); 2]))
}

/// Where the type's own `operations` in vectors beat scalar code, which may have `lazy` steps.
fn by_operations(operations: &[Step<Planned>], lazy: &[Step<Planned>]) -> InVectors {
    let find = |operation, unit| {
        operations.iter().find(|step| (step.name, step.unit) == (StepName::Operation(operation), unit))
    };
    if [Operation::Add, Operation::Sub].into_iter().any(|operation| find(operation, Unit::Vectors).is_none()) {
        return InVectors::NEVER;
    }
    let product = lazy.iter().find(|step| step.name == StepName::Butterfly(ButterflyStep::ByTwiddle));
    // Products were priced against portable code, and only IFMA's beat assembly.
    let has_assembly =
        product.or(find(Operation::Mul, Unit::Scalar)).is_some_and(|step| !step.code.for_assembly.is_empty());
    let narrow = find(Operation::Mul, Unit::Vectors).filter(|_| !has_assembly);
    InVectors::Steps(
        [narrow, find(Operation::Mul, Unit::Ifma).or(narrow)]
            .map(|step| step.map_or(usize::MAX, |step| step.least_lanes)),
    )
}
