//! `cmovs`: the equation that the checker gives it, and faults around it in real blocks.
//!
//! A mutant that only replaces an instruction seldom gets as far as its rules, since the arithmetic fails first.

use super::{counterexample, each_program, emulator, inputs, interpreter, reducer};
use crate::check::assembly::processor::{Trace, value_of};
use crate::check::assembly::{prove, sets};
use crate::check::contract::Contract;
use crate::ir::assembly::Instruction::{Move, X86};
use crate::ir::assembly::x86::Instruction::{Clear, MoveIfNegative, Mulx, SpreadCarry};
use crate::ir::assembly::x86::{self, Binary};
use crate::ir::assembly::{Argument, Block, Instruction, InstructionSet, Mark, Place, Register, Source, Unary};
use crate::ir::{Assembly, NumberId, Operand, Program, Role, Routine, Value};
use crate::target::Target;
use crate::units::{Bits, Layout, Width};
use num_bigint::BigInt;
use oracle::Random;
use std::collections::BTreeMap;

const WORD: Layout = Layout::Word(Width::W64);
const EDGES: [u64; 6] = [0, 1, 2, u64::MAX >> 1, 1 << 63, u64::MAX];

/// One instruction of each kind that computes, on `to` alone. `neg` is left out: its equation holds only for a bit.
fn others(to: Register) -> Vec<Instruction> {
    use Binary::{Adc, Adcx, Add, Adox, And, Imul, Sbb, Sub};
    let constant =
        [Add, Adc, Sub, Sbb, And, Imul].map(|op| X86(x86::Instruction::Binary { op, to, from: Source::Immediate(1) }));
    let with_itself = [Adcx, Adox, Sub].map(|op| X86(x86::Instruction::Binary { op, to, from: Source::Register(to) }));
    let unary = [Unary::Shl(Bits::ONE), Unary::Shr(Bits::ONE), Unary::SpreadSign]
        .map(|op| X86(x86::Instruction::Unary { op, to }));
    [&constant[..], &with_itself, &unary, &[X86(Clear(to)), X86(SpreadCarry(to))]].concat()
}

/// What the equations of `trace` make of `word`.
fn evaluate(trace: &Trace, word: Operand, numbers: &BTreeMap<NumberId, BigInt>) -> BigInt {
    let (mut count, mut ops) = (trace.count, trace.ops.clone());
    let output = value_of(word, &mut count, &mut ops);
    let values = vec![Value { layout: WORD, role: Role::Total, bits: WORD.bits() }; count];
    let inputs = trace.given.iter().map(|(&id, limbs)| (id, limbs[0].value().unwrap())).collect();
    let routine = Routine { values, inputs, ops, total: output, output, looped: false, hints: Default::default() };
    interpreter::run_routine(&routine, numbers, &BigInt::ONE)
}

/// Each block subtracts a constant from three words, and then grows by any instruction that the checker lets through.
#[test]
fn the_equations_of_conditional_moves_agree_with_the_emulator() {
    let (words, copies, spare) = ([8, 9, 10].map(Register), [11, 12, 13].map(Register), x86::RDX);
    let all = [&words[..], &copies, &[spare]].concat();
    let ids = || (0..all.len()).map(NumberId::Input);
    let available = ids().map(|id| (id, WORD)).collect();
    let run = |block: &Block| sets::run(block, &available, Vec::new());
    let (mut random, mut moves) = (Random::new(1), [0; 3]);
    for _ in 0..1000 {
        let mut block = Block {
            set: InstructionSet::X86,
            arguments: all.iter().zip(ids()).map(|(&register, id)| (register, Argument::Limb(id, 0))).collect(),
            constants: Vec::new(),
            buffer: 0,
            instructions: vec![X86(Clear(Register(0)))],
            clobbers: [&all[..], &[Register(0)]].concat(),
            results: all.iter().zip(ids()).map(|(&register, id)| (id, vec![Place::Register(register)])).collect(),
            witnesses: Vec::new(),
        };
        for step in 0..12 {
            let limb = step % 3;
            let (to, copy) = (words[limb], copies[limb]);
            let next = match step {
                0..3 => Move { to: copy, from: Source::Register(to) },
                _ if random.one_in(8) => {
                    let to = if random.one_in(3) { random.pick(&all) } else { spare };
                    let product = X86(Mulx { high: to, low: Register(0), factor: Source::Register(spare) });
                    let extra = random.pick(&[&others(to)[..], &[product]].concat());
                    block.instructions.push(extra);
                    if run(&block).is_err() {
                        block.instructions.pop();
                    }
                    X86(MoveIfNegative { to: words[limb], from: Source::Register(copy) })
                }
                3..6 => {
                    let op = if (limb == 0) != random.one_in(8) { Binary::Sub } else { Binary::Sbb };
                    X86(x86::Instruction::Binary { op, to, from: Source::Immediate(random.pick(&[0, 1, u64::MAX])) })
                }
                _ if random.one_in(4) => {
                    X86(MoveIfNegative { to: random.pick(&words), from: Source::Register(random.pick(&all)) })
                }
                _ => X86(MoveIfNegative { to, from: Source::Register(copy) }),
            };
            block.instructions.push(next);
            if run(&block).is_err() {
                block.instructions.pop();
            } else if next == (X86(MoveIfNegative { to, from: Source::Register(copy) })) {
                moves[limb] += 1;
            }
        }
        let trace = run(&block).unwrap();
        for _ in 0..8 {
            let numbers: BTreeMap<_, _> = ids().map(|id| (id, BigInt::from(random.pick(&EDGES)))).collect();
            let sized = numbers.iter().map(|(&id, value)| (id, (value.clone(), 1))).collect();
            let claimed = ids().zip(&trace.outcome).map(|(id, limbs)| (id, evaluate(&trace, limbs[0], &numbers)));
            assert_eq!(Some(claimed.collect()), emulator::run(&block, &sized, &[]), "{block:?} on {numbers:?}");
        }
    }
    assert!(moves.iter().all(|&count| count > 200), "too few moves were accepted: {moves:?}");
}

/// Makes each witness name the instruction that is now at `place` of its old index.
fn renumber(block: &mut Block, place: impl Fn(usize) -> usize) {
    for mark in block.witnesses.iter_mut().flat_map(|witness| witness.total.iter_mut().chain(&mut witness.output)) {
        if let Mark::Result(index) | Mark::High(index) | Mark::Carry(index) = mark {
            *index = place(*index);
        }
    }
}

fn insert(block: &mut Block, index: usize, instruction: Instruction) {
    block.instructions.insert(index, instruction);
    renumber(block, |old| old + usize::from(old >= index));
}

fn plant_faults(program: &Program, contract: &Contract) {
    let mut original = program.assembly[0].clone();
    let Block { arguments, clobbers, .. } = &original.block;
    let is_used = |register| clobbers.contains(&register) || arguments.iter().any(|&(named, _)| named == register);
    let spare = x86::REGISTERS.all().find(|&named| x86::REGISTERS.is_operand(named) && !is_used(named)).unwrap();
    original.block.clobbers.push(spare);
    insert(&mut original.block, 0, Move { to: spare, from: Source::Immediate(5) });
    let edited = |change: &dyn Fn(&mut Block)| {
        let mut assembly = original.clone();
        change(&mut assembly.block);
        assembly
    };
    let refusal = |assembly: &Assembly| prove(assembly, contract).err().map(|failure| failure.0).unwrap_or_default();
    let is_wrong = |assembly: Assembly| {
        let program = Program { assembly: vec![assembly], ..program.clone() };
        counterexample(&program, contract, &inputs(contract, 1)).is_some()
    };
    let assert_caught = |assembly: Assembly, cause: &str| {
        assert!(refusal(&assembly).contains(cause), "{cause}: {}", refusal(&assembly));
        assert!(is_wrong(assembly), "{cause}");
    };
    let moves = original.block.instructions.iter().enumerate().filter_map(|(index, instruction)| match *instruction {
        X86(MoveIfNegative { to, from }) => Some((index, to, from)),
        _ => None,
    });
    let moves = Vec::from_iter(moves);
    assert_eq!(moves.len(), 3);

    for (limb, &(index, to, from)) in moves.iter().enumerate() {
        let after = |instruction| edited(&|block| insert(block, index, instruction));
        assert_eq!(refusal(&after(Move { to: spare, from })), "");
        // A subtraction leaves a sign that is known, but is not the one that is needed.
        for instruction in others(spare).into_iter().chain([X86(x86::Instruction::Unary { op: Unary::Neg, to: spare })])
        {
            assert_ne!(refusal(&after(instruction)), "", "{instruction:?} before move {limb}");
        }
        assert_caught(after(X86(Clear(spare))), "sign flag is not known");
        let subtraction = X86(x86::Instruction::Binary { op: Binary::Sub, to: spare, from: Source::Immediate(1) });
        assert_caught(after(subtraction), if limb == 0 { "stage" } else { "skips a lower word" });

        let from = moves[(limb + 1) % moves.len()].2;
        assert_caught(edited(&|block| block.instructions[index] = X86(MoveIfNegative { to, from })), "does not undo");

        // The witness names the difference, which is what the register then holds.
        let is_source = |earlier: &Instruction| matches!(*earlier, X86(x86::Instruction::Binary { to: written, .. }) if written == to);
        let difference = original.block.instructions[..index].iter().rposition(is_source).unwrap();
        let skipped = edited(&|block| {
            block.instructions[index] = Move { to, from: Source::Register(to) };
            renumber(block, |old| if old == index { difference } else { old });
        });
        assert_caught(skipped, if limb + 1 == moves.len() { "stage" } else { "skips a lower word" });

        // This one does no harm, but the carry that its equation needs has no name yet.
        if let Some(&(next, ..)) = moves.get(limb + 1) {
            let swapped = edited(&|block| {
                block.instructions.swap(index, next);
                renumber(block, |old| if old == index || old == next { index + next - old } else { old });
            });
            assert!(refusal(&swapped).contains("skips a lower word"));
        }
    }
}

#[test]
fn faults_around_conditional_moves_are_rejected() {
    let spec = reducer("3^119, asm", "fn f(x: &[u64; 3]) -> [u64; 3];");
    each_program(&spec, Target::FIRST, &mut |program, _, contract| plant_faults(program, contract));
}
