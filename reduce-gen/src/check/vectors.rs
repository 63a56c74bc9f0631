//! That a program keeps to what the vector back end can do, which the equations alone do not say.

use super::intervals::Intervals;
use super::{Proof, require};
use crate::ir::{Addend, Op, Piece, Routine, Unit, ValueId};
use crate::units::{Bits, Layout, Width};

/// IFMA reads this many bits of each operand, and gives the product in two halves of as many.
const HALF: Bits = Bits(52);

/// A vector has twice as many lanes of 16 bits as of any other width, so a program that `is_short` has no others.
pub fn prove(routine: &Routine, intervals: &Intervals, unit: Unit, is_short: bool) -> Proof {
    let has_double_words = routine.values.iter().any(|value| value.layout.width() == Width::W128);
    require(unit == Unit::Ifma || !has_double_words, "it needs IFMA")?;
    let has_lanes = |layout: Layout| match layout.width() {
        Width::W16 => is_short,
        width => !is_short && width >= Width::W32,
    };
    require(
        !routine.looped && routine.values.iter().all(|value| has_lanes(value.layout)),
        "a value has no vector type",
    )?;
    let is_double = |id: ValueId| routine.layout(id).width() == Width::W128;
    let fits = |id: ValueId, bits| intervals.max(id).is_ok_and(|max| Bits::of(max) <= bits);
    // A double word that an operation defines by gathering is still a plain 64-bit lane.
    let is_gathered = |id| intervals.definition(id).is_some_and(|op| matches!(routine.ops[op], Op::Gather { .. }));
    let is_operand = |id| is_gathered(id) && fits(id, HALF);
    let is_allowed = |op: &Op| match op {
        Op::Sum { out, addends, constant } if is_double(*out) => match &addends[..] {
            [Addend { value, factor, times, gated: false, .. }] => {
                constant.bits() == 0
                    && *factor == HALF.truncate(factor)
                    && [*value].into_iter().chain(*times).all(is_operand)
            }
            _ => false,
        },
        Op::Sum { out, .. } => routine.layout(*out).is_word(),
        Op::Gather { out, pieces } if is_double(*out) => {
            matches!(pieces[..], [Piece { source, start: Bits::ZERO, len: Bits(64), at: Bits::ZERO }] if routine.layout(source) == Layout::Word(Width::W64))
        }
        Op::Gather { out, pieces } => {
            pieces.iter().filter(|piece| is_double(piece.source)).all(|&Piece { source, start, len, at }| {
                let is_half = match start {
                    Bits::ZERO => len <= HALF || fits(source, HALF),
                    HALF => fits(source, HALF + len),
                    _ => false,
                };
                is_half
                    && at == Bits::ZERO
                    && pieces.len() == 1
                    && routine.layout(*out) == Layout::Word(Width::W64)
                    && !is_gathered(source)
            })
        }
        _ => !op.writes().into_iter().any(is_double),
    };
    require(routine.ops.iter().all(is_allowed), "an instruction has no vector form")
}
