//! Blocks of assembly: those of any modulus are proved and right, and no harmful change to one is accepted.

mod definitions;
mod mutants;

use super::{counterexample, each_operation, each_program, inputs, reducer, spec_of, type_spec};
use crate::check::assembly::prove;
use crate::check::contract::Contract;
use crate::ir::assembly::Instruction::{Move, Store, X86};
use crate::ir::assembly::x86::{self, Instruction::Clear};
use crate::ir::assembly::{Address, Area, Argument, Block, InstructionSet, Source};
use crate::ir::{Assembly, Program};
use crate::spec::field::TypeMacro;
use crate::target::Target;
use mutants::{FAULTS, mutants};
use oracle::Random;
use oracle::requests::Request;
use std::collections::BTreeMap;

/// It is given a program with only one block.
type Visit<'a> = &'a mut dyn FnMut(&Program, &Contract);
/// How many blocks each instruction set has.
type Counts = BTreeMap<InstructionSet, usize>;

const EVERY_SET: &str = "asm = \"umaal\"";

fn classes() -> impl Iterator<Item = Target> {
    Target::all().filter(|target| !target.instruction_sets.is_empty())
}

fn visit_each(program: &Program, contract: &Contract, counts: &mut Counts, visit: Visit) {
    for assembly in &program.assembly {
        visit(&Program { assembly: vec![assembly.clone()], ..program.clone() }, contract);
        *counts.entry(assembly.block.set).or_default() += 1;
    }
}

/// Visits each block of the ring modulo `p`.
fn each_block(p: &str, visit: Visit) -> Counts {
    let (spec, mut counts) = (type_spec(TypeMacro::Ring, &format!("{p}, {EVERY_SET}")), Counts::new());
    for target in classes() {
        each_operation(&spec, target, &mut |program, _, contract| visit_each(program, contract, &mut counts, visit));
    }
    counts
}

fn assert_proved_and_right(program: &Program, contract: &Contract, name: &str) {
    prove(program.assembly.first().unwrap(), contract).unwrap_or_else(|failure| panic!("{name}: {failure:?}"));
    assert_eq!(counterexample(program, contract, &inputs(contract, 1)), None, "{name}");
}

fn sample() -> usize {
    2 * oracle::effort::seeds()
}

#[test]
#[ignore = "slow: `.ci/run` runs it"]
fn every_type_of_2_to_12_limbs_gets_assembly_that_is_proved_and_right() {
    let random = (0..sample()).map(|seed| {
        let mut random = Random::new(seed as u64);
        // Every third modulus fills its top limb.
        let bits = if seed % 3 == 0 { 64 * random.within(2..=12) } else { random.within(67..=768) };
        random.modulus(bits)
    });
    let primes = oracle::effort::sample(oracle::data::primes());
    for p in primes.into_iter().map(|(_, p)| p).chain(random).filter(|p| (66..=768).contains(&p.bits())) {
        let name = format!("{p:#x}");
        let counts = each_block(&name, &mut |program, contract| assert_proved_and_right(program, contract, &name));
        let has_all = counts.len() == InstructionSet::ALL.len() || oracle::adx::may_stay_portable(&p);
        assert!(has_all && counts.values().all(|&blocks| blocks >= 3), "{name}: {counts:?}");
    }
}

#[test]
fn long_reducers_of_any_signature_get_assembly_that_is_proved_and_right() {
    let mut counts = Counts::new();
    for seed in 0..2 * sample() {
        let mut request = Request::random(&mut Random::new(seed as u64), 600);
        request
            .options
            .retain(|option| !["limb", "multiplier", "unroll", "shift-add"].iter().any(|word| option.contains(word)));
        let request = Request { is_const: false, ..request }.with(EVERY_SET);
        let check =
            &mut |program: &_, contract: &Contract| assert_proved_and_right(program, contract, &request.item("f"));
        for target in classes() {
            each_program(&spec_of(&request), target, &mut |program, _, contract| {
                visit_each(program, contract, &mut counts, check)
            });
        }
    }
    assert!(InstructionSet::ALL.iter().all(|set| counts[set] > sample() / 4), "too few blocks: {counts:?}");
}

#[test]
#[ignore = "slow: `.ci/run` runs it"]
fn every_mutant_of_the_instructions_that_changes_a_result_is_rejected() {
    let (mut caught, mut random) = (BTreeMap::<_, usize>::new(), Random::new(1));
    let mut mutate = |program: &Program, contract: &Contract| {
        let assembly = program.assembly.first().unwrap();
        let (set, many, few) = (assembly.block.set, inputs(contract, 6), inputs(contract, 1));
        for (fault, block) in mutants(&assembly.block, &mut random) {
            let mutant = Assembly { block, ..assembly.clone() };
            let is_accepted = prove(&mutant, contract).is_ok();
            let mutant = Program { assembly: vec![mutant], ..program.clone() };
            if is_accepted {
                assert_eq!(counterexample(&mutant, contract, &many), None, "the checker accepted {fault:?} on {set:?}");
            } else if caught.get(&(set, fault)).is_none_or(|&count| count < 5)
                && counterexample(&mutant, contract, &few).is_some()
            {
                *caught.entry((set, fault)).or_default() += 1;
            }
        }
    };
    // Folds with a last carry and with a shift, and Montgomery's steps with and without a multiplier.
    for p in ["2^192 - 237", "2^191 - 19", "2^192 - 2^64 - 1", "0xb7e1_5162_8aed_2a6a_bf71_5880_9cf4_f3c7", "3^119"] {
        assert_eq!(each_block(p, &mut mutate)[&InstructionSet::X86], 4);
    }
    // This one has more words than registers, and gives them in a buffer.
    let spec = reducer("2^1536 - 3453, asm", "fn f(x: &[u64; 26]) -> [u64; 24];");
    each_program(&spec, Target::FIRST, &mut |program, _, contract| {
        visit_each(program, contract, &mut Counts::new(), &mut mutate)
    });
    // Without this, the test would pass with mutants that do no harm.
    assert_eq!(Vec::from_iter(caught.values()), [&5; FAULTS * InstructionSet::ALL.len()], "{caught:?}");
}

#[test]
fn a_block_cannot_be_given_its_buffer_twice() {
    let spec = reducer("2^832 - 143, asm", "fn f(x: &[u64; 15]) -> [u64; 13];");
    each_program(&spec, Target::FIRST, &mut |program, _, contract| {
        let mut assembly = program.assembly[0].clone();
        assembly.block.arguments.push((x86::RDX, Argument::Address(Area::Buffer)));
        assert_eq!(prove(&assembly, contract).unwrap_err().0, "an address is given twice");
    });
}

#[test]
fn a_block_cannot_borrow_the_stack_pointer_or_the_frame_pointer() {
    let spec = reducer("2^832 - 143, asm", "fn f(x: &[u64; 15]) -> [u64; 13];");
    each_program(&spec, Target::FIRST, &mut |program, _, contract| {
        for register in [x86::RBX].into_iter().chain(x86::REGISTERS.untouchable.iter().copied()) {
            let mut assembly = program.assembly[0].clone();
            let Block { arguments, instructions, buffer, .. } = &mut assembly.block;
            let (base, _) = arguments.iter().find(|(_, given)| *given == Argument::Address(Area::Buffer)).unwrap();
            let slot = Address { base: *base, index: *buffer };
            *buffer += 1;
            instructions.extend([
                Store { to: slot, from: register },
                X86(Clear(register)),
                Move { to: register, from: Source::Memory(slot) },
            ]);
            let refusal = prove(&assembly, contract).err();
            assert_eq!(refusal.is_some_and(|failure| failure.0.contains("frame pointer")), register != x86::RBX);
        }
    });
}

#[test]
fn a_block_cannot_change_a_mere_input_even_for_a_moment() {
    let mut seen = 0;
    each_block("3^150", &mut |program, contract| {
        let mut assembly = program.assembly[0].clone();
        let Block { arguments, instructions, clobbers, .. } = &mut assembly.block;
        let Some(&(input, _)) = arguments.iter().find(|(register, _)| !clobbers.contains(register)) else { return };
        instructions.push(Move { to: input, from: Source::Register(input) });
        assert!(prove(&assembly, contract).unwrap_err().0.contains("without the compiler's knowledge"));
        seen += 1;
    });
    assert!(seen > 0);
}
