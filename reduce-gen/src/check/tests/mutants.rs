//! Programs with one fault each, of the kinds that a planner or a lowering could make.

use crate::ir::{Method, NumberId, Op, Operand, Part, Program, Stage, Sum};
use crate::lower::lower;
use crate::plan::Machine;
use crate::units::{Bits, Layout, Width};
use num_bigint::BigInt;
use std::rc::Rc;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Fault {
    DroppedCarry,
    DroppedOperand,
    SkippedStage,
    SkippedCorrection,
    WrongConstant,
    WrongShift,
    NarrowedBound,
}

impl Fault {
    pub const ALL: [Self; 7] = [
        Self::DroppedCarry,
        Self::DroppedOperand,
        Self::SkippedStage,
        Self::SkippedCorrection,
        Self::WrongConstant,
        Self::WrongShift,
        Self::NarrowedBound,
    ];
}

pub fn of(program: &Program, machine: &Machine, p: &BigInt) -> Vec<(Fault, Program)> {
    let mut mutants = Vec::new();
    for (index, routine) in program.routines.iter().enumerate() {
        for (position, op) in routine.ops.iter().enumerate() {
            mutants.extend(of_op(op).into_iter().map(|(fault, op)| {
                let mut mutant = program.clone();
                mutant.routines[index].ops[position] = op;
                (fault, mutant)
            }));
        }
        for (position, value) in routine.values.iter().enumerate() {
            if value.layout.is_word() && value.layout.width() != Width::W8 {
                let mut mutant = program.clone();
                mutant.routines[index].values[position].layout = Layout::Word(Width::W8);
                mutants.push((Fault::NarrowedBound, mutant));
            }
        }
        // A faulty plan is lowered faithfully, so that only the first half of the proof can catch it.
        mutants.extend(of_stage(&program.plan.stages[index], machine, p).into_iter().map(|(fault, stage)| {
            let mut plan = program.plan.clone();
            plan.stages[index] = Rc::new(stage);
            (fault, lower(plan, machine))
        }));
    }
    mutants
}

/// Collects altered copies of one original.
struct Variants<'a, T>(&'a T, Vec<(Fault, T)>);

impl<T: Clone + PartialEq> Variants<'_, T> {
    fn add(&mut self, fault: Fault, change: impl FnOnce(&mut T)) {
        let mut copy = self.0.clone();
        change(&mut copy);
        if copy != *self.0 {
            self.1.push((fault, copy));
        }
    }
}

fn of_stage(stage: &Stage, machine: &Machine, p: &BigInt) -> Vec<(Fault, Stage)> {
    let mut variants = Variants(stage, Vec::new());
    let skipped = if stage.method == Method::Correct { Fault::SkippedCorrection } else { Fault::SkippedStage };
    variants.add(skipped, |stage| {
        stage.sum = Sum::part(stage.sum.terms.first().map_or(NumberId::INPUT, |term| term.source), Part::WHOLE);
        stage.shift = Bits::ZERO;
    });
    // Changing a constant by `p` keeps the residue, and breaks only a bound.
    for change in [BigInt::ONE, BigInt::NEG_ONE, p.clone(), -p] {
        variants.add(Fault::WrongConstant, |stage| stage.sum.constant += &change);
        for index in 0..stage.sum.terms.len() {
            variants.add(Fault::WrongConstant, |stage| stage.sum.terms[index].coefficient += &change);
        }
    }
    variants.add(Fault::NarrowedBound, |stage| stage.wraps = !stage.wraps);
    variants.add(Fault::WrongShift, |stage| stage.shift += Bits::ONE);
    variants.add(Fault::WrongShift, |stage| stage.shift = stage.shift.saturating_sub(Bits::ONE));
    for index in 0..stage.sum.terms.len() {
        variants.add(Fault::WrongShift, |stage| {
            if let Part::Field { start, .. } | Part::From(start) = &mut stage.sum.terms[index].part {
                *start += Bits::ONE;
            }
        });
    }
    let range = &stage.total.range;
    for max in [&range.max - 1, &range.max / 2, Bits::of(&range.max).saturating_sub(Bits::ONE).ones()] {
        variants.add(Fault::NarrowedBound, |stage| {
            stage.total.range.max = max.max(BigInt::ZERO);
            stage.total = machine.number(stage.total.range.clone());
            stage.output.range = stage.total.range.shifted_right(stage.shift);
        });
    }
    variants.1
}

fn operands(op: &mut Op) -> Vec<&mut Operand> {
    match op {
        Op::MulWide { a, b, addends: [c, d], .. } => vec![a, b, d, c],
        Op::AddCarry { a, b, carry_in: flag, .. } | Op::SubBorrow { a, b, borrow_in: flag, .. } => vec![a, b, flag],
        _ => Vec::new(),
    }
}

fn of_op(op: &Op) -> Vec<(Fault, Op)> {
    let mut variants = Variants(op, Vec::new());
    for index in 0..operands(&mut op.clone()).len() {
        let dropped = if index == 2 { Fault::DroppedCarry } else { Fault::DroppedOperand };
        variants.add(dropped, |op| *operands(op)[index] = Operand::ZERO);
        variants.add(Fault::WrongConstant, |op| {
            if let Operand::Constant(constant) = &mut operands(op)[index] {
                *constant ^= 1;
            }
        });
    }
    match op {
        Op::Gather { out, pieces } => {
            for index in 0..pieces.len() {
                let mut change = |fault, change: &dyn Fn(&mut Vec<_>)| {
                    let mut pieces = pieces.clone();
                    change(&mut pieces);
                    variants.1.push((fault, Op::Gather { out: *out, pieces }));
                };
                change(Fault::DroppedOperand, &|pieces| _ = pieces.remove(index));
                change(Fault::WrongShift, &|pieces| pieces[index].len += Bits::ONE);
                change(Fault::WrongShift, &|pieces| pieces[index].len = pieces[index].len - Bits::ONE);
                change(Fault::WrongShift, &|pieces| pieces[index].start += Bits::ONE);
                change(Fault::WrongShift, &|pieces| {
                    pieces[index].start = pieces[index].start.saturating_sub(Bits::ONE)
                });
                change(Fault::WrongShift, &|pieces| pieces[index].at += Bits::ONE);
            }
        }
        Op::Sum { out, addends, constant } => {
            let sum = |addends, constant| Op::Sum { out: *out, addends, constant };
            variants.1.push((Fault::WrongConstant, sum(addends.clone(), constant + 1)));
            for index in 0..addends.len() {
                let factor = &addends[index].factor;
                for (fault, factor) in [
                    (Fault::DroppedOperand, BigInt::ZERO),
                    (Fault::WrongConstant, factor + 1),
                    (Fault::WrongShift, factor * 2),
                ] {
                    let mut addends = addends.clone();
                    addends[index].factor = factor;
                    variants.1.push((fault, sum(addends, constant.clone())));
                }
            }
        }
        &Op::AddIfNegative { out, value, addend } => {
            let addends = [addend ^ 1, addend / 2, addend.wrapping_mul(2)];
            variants.1.extend(addends.map(|addend| (Fault::WrongConstant, Op::AddIfNegative { out, value, addend })));
        }
        Op::Gate { bit, outputs } => {
            for index in 0..outputs.len() {
                let mut outputs = outputs.clone();
                outputs[index].1 ^= 2;
                variants.1.push((Fault::WrongConstant, Op::Gate { bit: *bit, outputs }));
            }
        }
        _ => {}
    }
    variants.1
}
