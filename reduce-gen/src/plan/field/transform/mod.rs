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

use super::saturated::is_unrolled;
use super::vectors::InLanes;
use crate::ir::{Butterflies, InVectors, Levels, Operation, Representation, Shape, Step, StepName, Unit};
use crate::plan::{Machine, Planned};
use crate::spec::field::TypeSpec;
use crate::units::{Bits, Layout, Width};
use num_bigint::BigInt;
use schedule::Schedule;
use steps::{Lazy, SecondPart};

/// Below this, the runtime's butterflies in doubles serve a word of 64 bits.
const DOUBLE_BITS: Bits = Bits(50);

/// Whether an `element` is no larger than a product is. With no room for that, its sums then need only one correction.
pub fn suits(element: &Shape, p: &BigInt) -> bool {
    element.numbers[0].range.max < if has_room(element, p) { p * 2u32 } else { p.clone() }
}

fn has_room(element: &Shape, p: &BigInt) -> bool {
    schedule::multiples(element, p).is_some_and(|multiples| multiples >= 4.into())
}

/// Those that are worth planning.
fn second_parts(
    p: &BigInt,
    Representation { element, scale, .. }: &Representation,
    machine: Machine,
) -> Vec<SecondPart> {
    let layout = element.numbers[0].layout;
    if layout.is_word() && machine.has_high_word {
        return vec![SecondPart::Quotient];
    }
    // Half of the limbs can take the lower scale only where a loose product has room.
    let low_limbs = (layout.count() - usize::from(!has_room(element, p))) / 2;
    let serves = low_limbs > 0 && *scale == layout.bits() && is_unrolled(layout, &machine);
    let lower = serves.then(|| SecondPart::LowerScale(*scale - layout.width().bits() * low_limbs));
    [SecondPart::None].into_iter().chain(lower).collect()
}

/// `operations` are the type's own, on every unit.
pub fn butterflies(
    spec: &TypeSpec,
    representation: &Representation,
    operations: &[Step<Planned>],
    machine: Machine,
) -> Option<(Vec<Step<Planned>>, Butterflies)> {
    let (p, levels) = (&spec.modulus.value, spec.most_levels()?);
    let find = |operation, unit| {
        operations.iter().find(|step| (step.name, step.unit) == (StepName::Operation(operation), unit))
    };
    // The product of blocks takes these.
    let has_vectors =
        [Operation::Add, Operation::Sub, Operation::Mul].into_iter().all(|own| find(own, Unit::Vectors).is_some());
    let (lanes, layout) =
        (InLanes::new(p, representation, machine).filter(|_| has_vectors), representation.element.numbers[0].layout);
    let is_in_doubles = layout == Layout::Word(Width::W64) && spec.bits() <= DOUBLE_BITS;
    let in_doubles = lanes.as_ref().filter(|_| is_in_doubles).map(|_| InVectors::Doubles);
    // The type's own products in vectors were priced against portable code that is not lazy. Only IFMA's beat assembly.
    let by_operations = |is_lazy: bool| {
        let has_assembly = find(Operation::Mul, Unit::Scalar).is_some_and(|step| !step.code.for_assembly.is_empty());
        let least = |unit| find(Operation::Mul, unit).filter(|_| has_vectors).map(|step| step.least_lanes);
        let narrow =
            least(Unit::Vectors).filter(|_| !has_assembly).map(|least| if is_lazy { 2 * least } else { least });
        InVectors::Steps([narrow, least(Unit::Ifma).or(narrow)].map(|least| least.unwrap_or(usize::MAX)))
    };

    let lazy = |second_part: SecondPart| {
        // Two rows of products meet the last of Montgomery's steps if the scales are half an element apart.
        let is_loose = matches!(second_part, SecondPart::LowerScale(lower) if lower * 2 == representation.scale);
        let schedule = Schedule::new(p, &representation.element, levels, is_loose)?;
        let lazy = Lazy { p, representation, schedule: &schedule, layout, second_part, unit: Unit::Scalar, machine };
        let ((mut steps, scalar_cost), has_quotient) = (lazy.steps()?, second_part == SecondPart::Quotient);
        let vectors = match lanes.as_ref().and_then(|lanes| Some((lanes, lanes.of_one_word()?))) {
            Some((lanes, (layout, machine))) if has_quotient && !is_in_doubles => {
                let (in_vectors, cost) = Lazy { layout, unit: Unit::Vectors, machine, ..lazy }.steps()?;
                steps.extend(in_vectors);
                InVectors::Steps([lanes.least_lanes(cost, scalar_cost); 2])
            }
            _ if has_quotient => InVectors::NEVER,
            _ => by_operations(true),
        };
        // A lower scale doubles the tables, so it must save enough.
        let price = scalar_cost * if matches!(second_part, SecondPart::LowerScale(_)) { 17 } else { 16 };
        Some((price, (steps, Butterflies { forward: schedule.forward, inverse: schedule.inverse, vectors })))
    };
    let strict = || {
        let (forward, inverse, vectors) = (Levels::default(), Levels::default(), by_operations(false));
        (Vec::new(), Butterflies { forward, inverse, vectors })
    };
    let cheapest =
        second_parts(p, representation, machine).into_iter().filter_map(lazy).min_by_key(|(price, _)| *price);
    let (steps, butterflies) = cheapest.map_or_else(strict, |(_, lazy)| lazy);
    Some((steps, Butterflies { vectors: in_doubles.unwrap_or(butterflies.vectors), ..butterflies }))
}
