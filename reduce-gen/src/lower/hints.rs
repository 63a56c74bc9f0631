//! Where a routine needs a barrier, or another spelling, for compilers to make the right instructions of it.

use crate::ir::{Addend, Hint, Op, Operand, Part, Plan, Routine, Stage, Value, ValueId};
use crate::plan::Machine;
use crate::units::{Bits, Width};
use std::collections::BTreeSet;

/// A correction that fewer than one value in this power of two needs is worth a branch, where branches are allowed.
const RARE: Bits = Bits(16);

pub fn of(routine: &Routine, stage: &Stage, plan: &Plan, machine: &Machine) -> BTreeSet<Hint> {
    let mut hints = BTreeSet::new();
    // Vectors have no branches, and every product.
    if machine.is_vector {
        return hints;
    }
    hints.extend(corrects_rarely(stage, plan).then_some(Hint::RareGates));
    for op in &routine.ops {
        match *op {
            Op::Gather { out, ref pieces } if let Some(first) = pieces.first() => {
                if routine.values[out.0].bits == Bits::ONE {
                    hints.extend(of_lone_bit(routine, out, routine.values[first.source.0]));
                } else if out == routine.output
                    && pieces.len() == 1
                    && first.start > Bits::ZERO
                    && is_sum_in_a_word(routine)
                {
                    // A compiler may get the carry into the top of a sum from a comparison.
                    hints.insert(Hint::HideSource(out));
                }
            }
            Op::Sum { out, ref addends, .. } if routine.layout(out).is_word() => {
                for (index, addend) in addends.iter().enumerate().filter(|(_, addend)| !addend.gated) {
                    hints.extend(may_be_joined(addends, index).then_some(Hint::Apart(out, index)));
                    hints.extend(is_beside_power(addend).then_some(Hint::ShiftFirst(out, index)));
                    // The shift needs no mask, and so ends a cycle sooner than a product.
                    let is_half_of_ones = addend.times.is_none()
                        && addend.factor.magnitude() == Bits(routine.layout(out).bits().0 / 2).ones().magnitude();
                    let subtracts = is_half_of_ones && routine.low_half(addend.value).is_some();
                    hints.extend(subtracts.then_some(Hint::ShiftAndSubtract(out, index)));
                }
            }
            // Where a branch may follow, the compiler should see that this sign is the borrow.
            Op::SubBorrow { difference, borrow, a: Operand::ZERO, b: Operand::ZERO, borrow_in: Operand::Value(_) }
                if borrow != routine.output && routine.ops.iter().all(|op| !op.reads().contains(&borrow)) =>
            {
                hints.insert(Hint::Negation(difference));
            }
            _ => {}
        }
    }
    // Cut into bytes, such a factor has a part of one bit.
    let has_lone_bit = |(_, value): &(usize, &Value)| Width::W8.locate(value.bits).1 == Bits::ONE;
    hints.extend(routine.values.iter().enumerate().filter(has_lone_bit).map(|(id, _)| Hint::HideFactor(ValueId(id))));
    hints
}

/// A compiler may get a carry from a comparison, and use any bit for one. A sign that becomes a mask is safe as it is.
fn of_lone_bit(routine: &Routine, bit: ValueId, source: Value) -> impl Iterator<Item = Hint> {
    let becomes_mask = routine.ops.iter().any(|op| match op {
        Op::Gate { bit: gate, .. } => *gate == bit,
        Op::Sum { addends, .. } => addends.iter().any(|addend| addend.gated && addend.value == bit),
        _ => false,
    });
    let hides_source = source.layout.is_word() && !(becomes_mask && source.bits == source.layout.bits());
    hides_source.then_some(Hint::HideSource(bit)).into_iter().chain((!becomes_mask).then_some(Hint::Hide(bit)))
}

fn is_sum_in_a_word(Routine { total, ops, values, .. }: &Routine) -> bool {
    let has_terms = |op: &Op| matches!(op, Op::Sum { out, addends, .. } if out == total && addends.len() > 1);
    values[total.0].layout.is_word() && ops.iter().any(has_terms)
}

/// Compilers join the copies of a value into a product, and also a shifted high part with the low part of its number.
fn may_be_joined(addends: &[Addend], index: usize) -> bool {
    let Addend { value, factor, times, .. } = &addends[index];
    let is_copy = |earlier: &Addend| earlier.value == *value && earlier.times.is_none() && !earlier.gated;
    let is_shift = times.is_none() && factor.bits() > 1 && factor.magnitude().count_ones() == 1;
    addends.iter().filter(|addend| !addend.gated).count() > 1 && (is_shift || addends[..index].iter().any(is_copy))
}

/// With the odd part of its factor beside a power of two, the shift merges with the one before it, and the rest is a
/// shift and an addition. Compilers find that for themselves with 3, 5 and 9.
fn is_beside_power(addend: &Addend) -> bool {
    let Ok(factor @ 1..) = u128::try_from(addend.factor.magnitude()) else { return false };
    let odd = factor >> factor.trailing_zeros();
    !matches!(odd, 1 | 3 | 5 | 9) && (odd.wrapping_add(1).is_power_of_two() || (odd - 1).is_power_of_two())
}

/// Whether the stage's last term is a bit that only the very end of its number's range sets.
fn corrects_rarely(stage: &Stage, plan: &Plan) -> bool {
    stage.sum.terms.last().is_some_and(|term| {
        let range = &plan.number(term.source).range;
        match term.part {
            Part::Sign => &-&range.min << RARE < range.max,
            Part::From(bit) => &(&range.max - bit.power()) << RARE < range.max,
            Part::Field { .. } => false,
        }
    })
}
