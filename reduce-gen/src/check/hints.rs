//! That a hint which changes how an operation is written is on an operation that can be written so.

use super::{Proof, require};
use crate::ir::{Hint, Op, Operand, Routine};

/// The routine's values must have been proved to be defined.
pub fn prove(routine: &Routine) -> Proof {
    let suits = |hint: &Hint| match *hint {
        Hint::ShiftAndSubtract(sum, index) => routine.ops.iter().any(|op| match op {
            Op::Sum { out, addends, .. }
                if *out == sum
                    && let Some(addend) = addends.get(index) =>
            {
                let half =
                    routine.low_half(addend.value).filter(|_| routine.layout(addend.value) == routine.layout(sum));
                half.is_some_and(|half| addend.factor.magnitude() == half.len.ones().magnitude())
            }
            _ => false,
        }),
        Hint::Negation(value) => routine.ops.iter().any(|op| match *op {
            Op::SubBorrow { difference, borrow, a: Operand::ZERO, b: Operand::ZERO, .. } if difference == value => {
                borrow != routine.output && routine.ops.iter().all(|op| !op.reads().contains(&borrow))
            }
            _ => false,
        }),
        Hint::HideSource(value) => {
            routine.ops.iter().any(|op| matches!(op, Op::Gather { out, pieces } if *out == value && !pieces.is_empty()))
        }
        // These change no value, whatever they are on.
        Hint::Hide(_) | Hint::HideFactor(_) | Hint::Apart(..) | Hint::ShiftFirst(..) | Hint::RareGates => true,
    };
    require(routine.hints.iter().all(suits), "a hint does not suit its operation")
}
