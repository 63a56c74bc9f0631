//! Blocks of assembly: those of any modulus are proved and right, and no harmful change to one is accepted.

use super::{counterexample, each_operation, each_program, inputs, reducer, spec_of, type_spec};
use crate::check::assembly::prove;
use crate::check::contract::Contract;
use crate::ir::assembly::Instruction::{Move, Store, X86};
use crate::ir::assembly::x86::Instruction::{Clear, MoveIfNegative, Mulx, SpreadCarry};
use crate::ir::assembly::x86::{self, Binary};
use crate::ir::assembly::{Address, Area, Argument, Block, Instruction, Mark, Place, Register, Source, Unary};
use crate::ir::{Assembly, Program};
use crate::spec::field::TypeMacro;
use crate::target::Target;
use crate::units::Bits;
use oracle::Random;
use oracle::requests::Request;
use std::collections::BTreeMap;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Fault {
    SwappedRegister,
    WrongFlag,
    ClobberedSlot,
    DroppedInstruction,
    Reordered,
    WrongAddress,
    WrongConstant,
    UndeclaredClobber,
    WrongResult,
}

const FAULTS: usize = 9;

/// Calls `visit` for each program of the ring that has assembly, and returns how many do.
fn each_block(arguments: &str, visit: &mut dyn FnMut(&Program, &Contract)) -> usize {
    let mut count = 0;
    each_operation(&type_spec(TypeMacro::Ring, arguments), Target::FIRST, &mut |program, _, contract| {
        if program.assembly.len() == 1 {
            visit(program, contract);
            count += 1;
        }
    });
    count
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
    for p in primes.into_iter().map(|(_, p)| p).chain(random).filter(|p| p.bits() > 65) {
        let arguments = format!("{p:#x}, asm");
        let blocks =
            each_block(&arguments, &mut |program, contract| assert_proved_and_right(program, contract, &arguments));
        assert!(blocks >= 3 || (blocks == 0 && oracle::adx::may_stay_portable(&p)), "{arguments}");
    }
}

#[test]
fn long_reducers_of_any_signature_get_assembly_that_is_proved_and_right() {
    let mut blocks = 0;
    for seed in 0..2 * sample() {
        let mut request = Request::random(&mut Random::new(seed as u64), 600);
        request
            .options
            .retain(|option| !["limb", "multiplier", "unroll", "shift-add"].iter().any(|word| option.contains(word)));
        let request = Request { is_const: false, ..request }.with("asm");
        each_program(&spec_of(&request), Target::FIRST, &mut |program, _, contract| {
            if program.assembly.len() == 1 {
                assert_proved_and_right(program, contract, &request.item("f"));
                blocks += 1;
            }
        });
    }
    assert!(blocks > sample() / 3, "only {blocks} programs have assembly");
}

/// Copies of one `instruction` of `block` with one thing changed. `other` stands for any other register.
fn variations(block: &Block, instruction: Instruction, other: Register) -> Vec<(Fault, Instruction)> {
    let moved = |Address { base, index }| {
        let is_slot = block.arguments.contains(&(base, Argument::Address(Area::Buffer)));
        let fault = if is_slot { Fault::ClobberedSlot } else { Fault::WrongAddress };
        [(fault, Address { base, index: index ^ 1 }), (Fault::WrongAddress, Address { base: other, index })]
    };
    let sources = |source, rebuild: &dyn Fn(Source) -> Instruction| match source {
        Source::Register(_) => vec![(Fault::SwappedRegister, rebuild(Source::Register(other)))],
        Source::Memory(address) => {
            moved(address).map(|(fault, address)| (fault, rebuild(Source::Memory(address)))).into()
        }
        Source::Immediate(constant) => {
            [1, 1 << 31].map(|bit| (Fault::WrongConstant, rebuild(Source::Immediate(constant ^ bit)))).into()
        }
    };
    let swapped =
        |instructions: &[Instruction]| instructions.iter().map(|&changed| (Fault::SwappedRegister, changed)).collect();
    let parts: [Vec<_>; 3] = match instruction {
        Move { to, from } => [swapped(&[Move { to: other, from }]), sources(from, &|from| Move { to, from }), vec![]],
        X86(MoveIfNegative { to, from }) => [
            swapped(&[X86(MoveIfNegative { to: other, from })]),
            sources(from, &|from| X86(MoveIfNegative { to, from })),
            vec![(Fault::WrongFlag, Move { to, from })],
        ],
        Store { to, from } => [
            swapped(&[Store { to, from: other }]),
            moved(to).map(|(fault, to)| (fault, Store { to, from })).into(),
            vec![],
        ],
        X86(Clear(to)) => {
            [swapped(&[X86(Clear(other))]), vec![(Fault::WrongFlag, Move { to, from: Source::Immediate(0) })], vec![]]
        }
        X86(SpreadCarry(_)) => [swapped(&[X86(SpreadCarry(other))]), vec![], vec![]],
        X86(x86::Instruction::Binary { op, to, from }) => {
            let others = [Binary::Add, Binary::Adc, Binary::Sub, Binary::Sbb, Binary::Adcx, Binary::Adox, Binary::Or];
            [
                swapped(&[X86(x86::Instruction::Binary { op, to: other, from })]),
                sources(from, &|from| X86(x86::Instruction::Binary { op, to, from })),
                others.map(|op| (Fault::WrongFlag, X86(x86::Instruction::Binary { op, to, from }))).into(),
            ]
        }
        X86(x86::Instruction::Unary { op, to }) => {
            let changed = match op {
                Unary::Shl(count) => Unary::Shl(count + Bits::ONE),
                Unary::Shr(count) => Unary::Shr(count + Bits::ONE),
                Unary::Neg => Unary::SpreadSign,
                Unary::SpreadSign => Unary::Neg,
            };
            let changed = (Fault::WrongConstant, X86(x86::Instruction::Unary { op: changed, to }));
            [swapped(&[X86(x86::Instruction::Unary { op, to: other })]), vec![changed], vec![]]
        }
        X86(Mulx { high, low, factor }) => [
            swapped(&[(low, high), (other, low), (high, other)].map(|(high, low)| X86(Mulx { high, low, factor }))),
            sources(factor, &|factor| X86(Mulx { high, low, factor })),
            vec![],
        ],
    };
    parts.concat().into_iter().filter(|(_, changed)| *changed != instruction).collect()
}

fn mutants(block: &Block, random: &mut Random) -> Vec<(Fault, Block)> {
    let mut mutants = Vec::new();
    let mut add = |fault, change: &dyn Fn(&mut Block)| {
        let mut mutant = block.clone();
        change(&mut mutant);
        mutants.push((fault, mutant));
    };
    let mut register = || Register(random.within(0..=15) as u8);
    for (index, &instruction) in block.instructions.iter().enumerate() {
        for (fault, changed) in variations(block, instruction, register()) {
            add(fault, &|block| block.instructions[index] = changed);
        }
        // The witnesses still name the right instructions, so that only the fault itself can fail the proof.
        let nothing = Move { to: x86::RDX, from: Source::Register(x86::RDX) };
        add(Fault::DroppedInstruction, &|block| block.instructions[index] = nothing);
        if index > 0 {
            add(Fault::Reordered, &|block| {
                block.instructions.swap(index - 1, index);
                for mark in
                    block.witnesses.iter_mut().flat_map(|witness| witness.total.iter_mut().chain(&mut witness.output))
                {
                    if let Mark::Result(marked) | Mark::High(marked) | Mark::Carry(marked) = mark
                        && (index - 1..=index).contains(marked)
                    {
                        *marked = 2 * index - 1 - *marked;
                    }
                }
            });
        }
    }
    (0..block.constants.len()).for_each(|index| add(Fault::WrongConstant, &|block| block.constants[index] ^= 1 << 40));
    (0..block.clobbers.len())
        .for_each(|index| add(Fault::UndeclaredClobber, &|block| _ = block.clobbers.remove(index)));
    for index in 0..block.results[0].1.len() {
        let other = register();
        add(Fault::WrongResult, &|block| block.results[0].1[index] = Place::Register(other));
    }
    mutants
}

#[test]
#[ignore = "slow: `.ci/run` runs it"]
fn every_mutant_of_the_instructions_that_changes_a_result_is_rejected() {
    let (mut caught, mut random) = (BTreeMap::<_, usize>::new(), Random::new(1));
    let mut mutate = |program: &Program, contract: &Contract| {
        let assembly = program.assembly.first().unwrap();
        let (many, few) = (inputs(contract, 6), inputs(contract, 1));
        for (fault, block) in mutants(&assembly.block, &mut random) {
            let mutant = Assembly { block, ..assembly.clone() };
            let is_accepted = prove(&mutant, contract).is_ok();
            let mutant = Program { assembly: vec![mutant], ..program.clone() };
            if is_accepted {
                assert_eq!(counterexample(&mutant, contract, &many), None, "the checker accepted {fault:?}");
            } else if caught.get(&fault).is_none_or(|&count| count < 5)
                && counterexample(&mutant, contract, &few).is_some()
            {
                *caught.entry(fault).or_default() += 1;
            }
        }
    };
    // Folds with a last carry and with a shift, and Montgomery's steps with and without a multiplier.
    for p in ["2^192 - 237", "2^191 - 19", "2^192 - 2^64 - 1", "0xb7e1_5162_8aed_2a6a_bf71_5880_9cf4_f3c7", "3^119"] {
        assert_eq!(each_block(&format!("{p}, asm"), &mut mutate), 4);
    }
    // This one has more words than registers, and gives them in a buffer.
    let spec = reducer("2^832 - 143, asm", "fn f(x: &[u64; 15]) -> [u64; 13];");
    each_program(&spec, Target::FIRST, &mut |program, _, contract| mutate(program, contract));
    // Without this, the test would pass with mutants that do no harm.
    assert_eq!(Vec::from_iter(caught.values()), [&5; FAULTS], "{caught:?}");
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
