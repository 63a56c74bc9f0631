//! Assembly for AArch64, and for 32-bit Arm with UMAAL.

mod columns;
mod order;
mod select;
mod sums;
mod timing;

use super::schedule::{Choice, Schedule};
use super::{Assembler, LimbsIn};
use crate::ir::assembly::Instruction::{Arm, Move, Store};
use crate::ir::assembly::arm::{self, Instruction, REGISTERS_32, REGISTERS_64};
use crate::ir::assembly::{self, InstructionSet, Register, Source};

const IN_TURN: [Register; REGISTERS_64.count as usize] = {
    let (mut all, mut index) = ([Register(0); _], 0);
    while index < all.len() {
        all[index] = Register(index as u8);
        index += 1;
    }
    all
};

pub const AARCH64: Assembler = Assembler {
    set: InstructionSet::AArch64,
    general: &IN_TURN,
    operands: IN_TURN.len(),
    scratch: timing::SCRATCH,
    is_chosen_by_compiler: true,
    implicit: None,
    limbs_in: LimbsIn { product: 8, table: 8, sum: 12 },
    has_conditional_moves: true,
    other_product: Some(2),
    is_immediate: |constant| arm::is_loadable(InstructionSet::AArch64, constant),
    schedule: Schedule::of(&[Choice::PlainConstants, Choice::EarlyLoads, Choice::EarlyProducts]),
    choices: &[Choice::PlainConstants, Choice::StraightRows, Choice::EarlyProducts, Choice::EarlyLoads],
    sum: sums::by_halves,
    arrange: order::arrange,
    preload: |_, _| {},
    select: |allocator, instruction| allocator.select_for_arm(instruction),
    worth: |allocator, word| allocator.worth_on_arm(word),
    pair: Some(pair),
    written: timing::written,
    estimate: timing::count_and_latency,
    margin: 0,
};

pub const THUMB: Assembler = Assembler {
    set: InstructionSet::Thumb,
    general: IN_TURN.split_at(REGISTERS_32.count as usize).0,
    operands: REGISTERS_32.count as usize,
    // One instruction saves them all.
    scratch: REGISTERS_32.count as usize,
    limbs_in: LimbsIn { product: 0, table: 0, sum: 0 },
    has_conditional_moves: false,
    other_product: Some(6),
    is_immediate: |constant| arm::is_loadable(InstructionSet::Thumb, constant),
    schedule: Schedule::of(&[
        Choice::PlainConstants,
        Choice::LongShiftsByProducts,
        Choice::StraightRows,
        Choice::DoublesByProducts,
        Choice::FewStores,
        Choice::NarrowStrips,
        Choice::FreshProducts,
    ]),
    choices: &[
        Choice::PlainConstants,
        Choice::GatesByProducts,
        Choice::ShiftsByProducts,
        Choice::NarrowStrips,
        Choice::FreshProducts,
        Choice::FewStores,
        Choice::EarlyLoads,
    ],
    sum: sums::by_umaal,
    estimate: timing::count,
    ..AARCH64
};

pub const ARM: Assembler = Assembler {
    set: InstructionSet::Arm,
    is_immediate: |constant| arm::is_loadable(InstructionSet::Arm, constant),
    choices: THUMB.choices.split_last().expect("there are some").1,
    pair: None,
    ..THUMB
};

/// Two loads or two stores as one instruction, if their words are neighbours.
fn pair(first: assembly::Instruction, second: assembly::Instruction) -> Option<assembly::Instruction> {
    let in_order = |pair: [_; 2]| match pair {
        [Move { to: a, from: Source::Memory(from) }, Move { to: b, from: Source::Memory(next) }] => {
            (from.next() == next).then_some(Instruction::LoadPair { to: [a, b], from })
        }
        [Store { to, from: a }, Store { to: next, from: b }] => {
            (to.next() == next).then_some(Instruction::StorePair { to, from: [a, b] })
        }
        _ => None,
    };
    let moves_base = matches!(first, Move { to, from: Source::Memory(from) } if to == from.base);
    in_order([first, second]).or_else(|| in_order([second, first])).filter(|_| !moves_base).map(Arm)
}
