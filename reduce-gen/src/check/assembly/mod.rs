//! The proof of a block of assembly.
//!
//! In: a plan whose numbers are proved, and its final instructions. Out: that the block touches only what it was given,
//! and ends with the numbers that it claims. Neither the allocator nor the scheduler is relied on.
//!
//! [`processor`] turns the instructions into equations between words. For each stage, those that its result depends
//! on make a routine, which is proved like any other. A witness only says which words to start from.

mod arm;
pub(super) mod processor;
pub(super) mod sets;
mod x86;

use super::contract::Contract;
use super::{Failure, Proof, numbers, require, words};
use crate::ir::assembly::Witness;
use crate::ir::{Assembly, NumberId, Op, Operand, Piece, Plan, Role, Routine, Unit, Value, ValueId};
use crate::units::{Bits, Layout, Width};
use processor::{Trace, value_of};
use std::collections::{BTreeMap, BTreeSet};

pub fn prove(Assembly { plan, routines, block }: &Assembly, contract: &Contract) -> Proof {
    require(contract.unit == Unit::Scalar && contract.lane.is_none(), "a block has no lanes")?;
    numbers::prove(plan, contract)?;
    require(routines.len() == plan.stages.len(), "a stage has no code")?;
    let in_block: Vec<_> = (0..routines.len()).filter(|&index| routines[index].is_none()).collect();
    let is_covered = !in_block.is_empty() && in_block.iter().eq(block.witnesses.iter().map(|witness| &witness.stage));
    require(is_covered, "a stage has no code, or has two")?;

    let before = (0..plan.inputs.len()).map(NumberId::Input).chain((0..in_block[0]).map(NumberId::Stage));
    let table = plan.table.into_iter().flat_map(|first| first..plan.inputs.len()).map(NumberId::Input).collect();
    let trace = sets::run(block, &before.map(|id| (id, plan.number(id).layout)).collect(), table)?;
    let (mut limbs, mut witnesses) = (trace.given.clone(), block.witnesses.iter());
    for (index, routine) in routines.iter().enumerate() {
        let proof = match routine {
            Some(routine) => words::prove(routine, index, plan, contract),
            None => {
                let witness = witnesses.next().expect("each stage in the block has one");
                routine_of(witness, plan, block.set.word(), &trace, &mut limbs)
                    .and_then(|routine| words::prove(&routine, index, plan, contract))
            }
        };
        proof.map_err(|failure| failure.within(format!("stage {}", index + 1)))?;
    }

    let is_in_block = |id: &NumberId| matches!(id, NumberId::Stage(index) if in_block.contains(index));
    for ((id, _), outcome) in block.results.iter().zip(&trace.outcome) {
        require(is_in_block(id) && limbs.get(id) == Some(outcome), "a result is not where the block says")?;
    }
    let read = routines.iter().flatten().flat_map(|routine| &routine.inputs).map(|(source, _)| source);
    let mut needed = read.chain(&plan.outputs).chain(&plan.quotient).filter(|id| is_in_block(id));
    require(needed.all(|id| block.results.iter().any(|(result, _)| result == id)), "a number never leaves the block")
}

/// The routine of one stage. `limbs` has the words of each number so far, and gets those of this one.
fn routine_of(
    witness: &Witness,
    plan: &Plan,
    width: Width,
    trace: &Trace,
    limbs: &mut BTreeMap<NumberId, Vec<Operand>>,
) -> Proof<Routine> {
    let stage = &plan.stages[witness.stage];
    let [total, output] = [&witness.total, &witness.output]
        .map(|marks| marks.iter().map(|&mark| trace.word(mark)).collect::<Proof<Vec<_>>>());
    let results = [(total?, stage.total.layout), (output?, stage.output.layout)];

    // The numbers that it reads come first, cut into the words that are known to be their limbs.
    let (mut count, mut ops, mut inputs, mut layouts) = (trace.count, Vec::new(), BTreeMap::new(), BTreeMap::new());
    let mut name = |count: &mut usize, layout| {
        *count += 1;
        layouts.insert(*count - 1, layout);
        ValueId(*count - 1)
    };
    let mut read = BTreeSet::new();
    for &(number, limb) in &witness.reads {
        let word = limbs.get(&number).and_then(|limbs| limbs.get(limb)?.value());
        let out = word.ok_or_else(|| Failure("a limb is read that the block does not have".into()))?;
        let source = *inputs.entry(number).or_insert_with(|| name(&mut count, plan.number(number).layout));
        let piece = Piece { source, start: width.bits() * limb, len: width.bits(), at: Bits::ZERO };
        ops.push(Op::Gather { out, pieces: vec![piece] });
        read.insert(out);
    }
    ops.extend(between(&read, results.iter().flat_map(|(words, _)| words), trace));

    let mut whole = Vec::new();
    for (words, layout) in &results {
        require(layout.width() == width && layout.count() == words.len(), "a result has the wrong limbs")?;
        let piece = |(limb, &word)| Piece {
            source: value_of(word, &mut count, &mut ops),
            start: Bits::ZERO,
            len: width.bits(),
            at: width.bits() * limb,
        };
        let pieces = words.iter().enumerate().map(piece).collect();
        whole.push(name(&mut count, *layout));
        ops.push(Op::Gather { out: whole[whole.len() - 1], pieces });
    }
    let [_, (output, _)] = results;
    limbs.insert(NumberId::Stage(witness.stage), output);
    let value = |index| {
        let layout = layouts.get(&index).copied().unwrap_or(Layout::Word(width));
        Value { layout, role: Role::Total, bits: layout.bits() }
    };
    let (values, inputs) = ((0..count).map(value).collect(), inputs.into_iter().collect());
    Ok(Routine { values, inputs, ops, total: whole[0], output: whole[1], looped: false, hints: Default::default() })
}

/// The operations that lead from the words that are `read` to those that are `wanted`, in order.
fn between<'a>(read: &BTreeSet<ValueId>, wanted: impl Iterator<Item = &'a Operand>, trace: &Trace) -> Vec<Op> {
    let mut open: BTreeSet<_> = wanted.filter_map(|word| word.value()).filter(|value| !read.contains(value)).collect();
    // An operation names its results after all earlier ones, so most of the trace is passed over quickly.
    let end = trace.ops.partition_point(|op| open.last().is_some_and(|last| op.writes()[0] <= *last));
    let mut ops = Vec::new();
    for op in trace.ops[..end].iter().rev() {
        if open.is_empty() {
            break;
        }
        if op.writes().iter().filter(|value| open.remove(value)).count() > 0 {
            open.extend(op.reads().into_iter().filter(|value| !read.contains(value)));
            ops.push(op.clone());
        }
    }
    ops.reverse();
    ops
}
