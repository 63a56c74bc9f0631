//! The checker's definition of each Arm instruction, against qemu running the text that the printer has for it.

use crate::check::assembly::processor::value_of;
use crate::check::assembly::sets;
use crate::check::tests::interpreter::run_routine;
use crate::emit::assembly::syntax;
use crate::ir::assembly::Instruction::{Arm, Move, Store};
use crate::ir::assembly::arm::{Binary, Instruction};
use crate::ir::assembly::{self, Address, Area, Argument, Block, InstructionSet, Place, Register, Source, Unary};
use crate::ir::{NumberId, Role, Routine, Value};
use crate::units::{Bits, Layout};
use num_bigint::BigInt;
use std::collections::BTreeMap;
use std::fmt::Write;
use std::process::Command;

/// Each sequence starts with operands in these, and they are its results.
const WORDS: [Register; 4] = [Register(0), Register(1), Register(2), Register(3)];
const SPARE: Register = Register(4);
const BUFFER: Register = Register(5);

type Sequence = Vec<assembly::Instruction>;

fn binary(op: Binary, to: Register, a: Register, b: Source) -> assembly::Instruction {
    Arm(Instruction::Binary { op, to, a: Source::Register(a), b })
}

/// Those of them that `set` has show every instruction, with each flag that it reads, sets or must leave alone.
fn sequences(set: InstructionSet) -> Vec<Sequence> {
    let ([a, b, c, d], bits) = (WORDS, set.word().bits());
    let (ones, register) = (u64::MAX >> (64 - bits.0), Source::Register);
    let unary = |op, to, from| Arm(Instruction::Unary { op, to, from });
    let slot = |index| Address { base: BUFFER, index };
    let constants =
        [0, 1, 255, 0xfff, 0xff00, 0xffff, 0xab00_ab00, 0x8000_0000, ones >> 1, ones - 1, ones << 31 & ones, ones];

    let mut quiet: Vec<Sequence> = vec![
        vec![Move { to: c, from: register(d) }],
        vec![binary(Binary::Add, c, c, register(d))],
        vec![binary(Binary::Mul, c, c, register(d))],
        vec![binary(Binary::Umulh, c, c, register(d))],
        vec![
            unary(Unary::SpreadSign, c, d),
            Move { to: SPARE, from: Source::Immediate(0xf0) },
            binary(Binary::And, d, c, register(SPARE)),
        ],
        vec![unary(Unary::Shr(bits - Bits::ONE), c, d), unary(Unary::Neg, c, c)],
        vec![Store { to: slot(1), from: d }, Move { to: c, from: Source::Memory(slot(1)) }],
        vec![Arm(Instruction::StorePair { to: slot(1), from: [d, c] }), Move { to: c, from: Source::Memory(slot(1)) }],
        vec![
            Store { to: slot(1), from: c },
            Store { to: slot(2), from: d },
            Arm(Instruction::LoadPair { to: [d, c], from: slot(1) }),
        ],
    ];
    quiet.extend([false, true].map(|adds| vec![Arm(Instruction::Product { low: c, high: d, a, b: c, adds })]));
    quiet.extend(constants.map(|constant| vec![Move { to: c, from: Source::Immediate(constant) }]));
    for count in [Bits::ONE, Bits(8), bits - Bits::ONE] {
        quiet.extend([
            vec![unary(Unary::Shl(count), c, d)],
            vec![unary(Unary::Shr(count), c, d)],
            vec![binary(Binary::And, c, d, Source::Immediate(ones >> (bits - count).0))],
            vec![Arm(Instruction::Extract { to: c, high: c, low: d, start: count })],
            vec![unary(Unary::Shr(bits - count), c, c), Arm(Instruction::OrShifted { to: c, a: c, b: d, count })],
        ]);
    }

    let mut all = Vec::new();
    for [first, next] in [[Binary::Adds, Binary::Adcs], [Binary::Subs, Binary::Sbcs]] {
        let (opens, closes) = (binary(first, a, a, register(b)), binary(next, b, b, Source::Immediate(0)));
        let zero = Source::Immediate(0);
        all.extend(quiet.iter().map(|between| [&[opens][..], between, &[closes]].concat()));
        all.push(vec![opens, binary(next, c, c, register(d)), closes]);
        all.push(vec![opens, Arm(Instruction::Binary { op: next, to: c, a: zero, b: register(d) }), closes]);
        for constant in constants.map(Source::Immediate) {
            all.extend([
                vec![binary(first, a, a, constant), closes],
                vec![opens, binary(next, c, c, constant), closes],
            ]);
        }
    }
    all.push(vec![
        binary(Binary::Adds, a, a, register(b)),
        Arm(Instruction::SpreadCarry(c)),
        binary(Binary::Adcs, b, b, register(d)),
    ]);
    all.push(vec![
        binary(Binary::Subs, c, a, Source::Immediate(2)),
        binary(Binary::Sbcs, d, b, Source::Immediate(0)),
        Arm(Instruction::Select { to: c, negative: a, otherwise: c }),
        Arm(Instruction::Select { to: d, negative: b, otherwise: d }),
    ]);
    all.retain(|sequence| sequence.iter().all(|instruction| instruction.is_in(set)));
    all
}

fn operands(set: InstructionSet) -> Vec<[u64; 4]> {
    let ones = u64::MAX >> (64 - set.word().bits().0);
    let edges = [0, 1, ones >> 1, (ones >> 1) + 1, 0x9e37_79b9_7f4a_7c15 & ones, ones];
    (0..edges.len().pow(4))
        .map(|case| [0, 1, 2, 3].map(|nth| edges[case / edges.len().pow(nth) % edges.len()]))
        .collect()
}

/// The results for each of the `operands`, from the checker's equations.
fn by_definition(set: InstructionSet, sequence: &Sequence, operands: &[[u64; 4]]) -> Vec<BigInt> {
    let (word, inputs) = (Layout::Word(set.word()), [0, 1, 2, 3].map(NumberId::Input));
    let arguments = WORDS.into_iter().zip(inputs.map(|input| Argument::Limb(input, 0)));
    let block = Block {
        set,
        arguments: arguments.chain([(BUFFER, Argument::Address(Area::Buffer))]).collect(),
        constants: Vec::new(),
        buffer: 3,
        instructions: sequence.clone(),
        clobbers: WORDS.into_iter().chain([SPARE]).collect(),
        results: vec![(NumberId::Stage(0), WORDS.map(Place::Register).into())],
        witnesses: Vec::new(),
    };
    let mut trace = sets::run(&block, &inputs.map(|input| (input, word)).into(), Vec::new()).unwrap();
    let outputs = Vec::from_iter(trace.outcome[0].iter().map(|&word| value_of(word, &mut trace.count, &mut trace.ops)));
    let routine = |&output| Routine {
        values: vec![Value { layout: word, role: Role::Total, bits: word.bits() }; trace.count],
        inputs: inputs.map(|input| (input, trace.given[&input][0].value().unwrap())).into(),
        ops: trace.ops.clone(),
        total: output,
        output,
        looped: false,
        hints: Default::default(),
    };
    let routines = Vec::from_iter(outputs.iter().map(routine));
    let results = |words: &[u64; 4]| {
        let numbers = BTreeMap::from_iter(inputs.into_iter().zip(words.map(BigInt::from)));
        Vec::from_iter(routines.iter().map(|routine| run_routine(routine, &numbers, &BigInt::ONE)))
    };
    operands.iter().flat_map(results).collect()
}

/// A program that runs each sequence on each of the `operands`, and writes all results.
fn program(set: InstructionSet, sequences: &[Sequence], operands: &[[u64; 4]]) -> String {
    let (is_64, size) = (set == InstructionSet::AArch64, set.word().bits().0 as usize / 8);
    let (r, number, [write, exit]) = if is_64 { ("x", "x8", [64, 93]) } else { ("r", "r7", [4, 1]) };
    let address = |to: u8, of: &str| match is_64 {
        true => format!("adrp x{to}, {of}\nadd x{to}, x{to}, :lo12:{of}\n"),
        false => format!("movw r{to}, :lower16:{of}\nmovt r{to}, :upper16:{of}\n"),
    };
    let each =
        |mnemonic, base| String::from_iter((0..4).map(|nth| format!("{mnemonic} {r}{nth}, [{r}{base}], #{size}\n")));
    let mut text = format!(".globl _start\n.type _start, %function\n_start:\n{}", address(BUFFER.0, "buffer"));
    for sequence in sequences {
        text += &[address(6, "operands"), address(9, "results"), address(10, "end"), "2:\n".into(), each("ldr", 6)]
            .concat();
        for &instruction in sequence {
            text += &((syntax(set).instruction)(set, instruction).replace("{w", r).replace('}', "") + "\n");
        }
        write!(text, "{}cmp {r}9, {r}10\nbne 2b\n{}", each("str", 9), address(1, "results")).unwrap();
        writeln!(text, "mov {r}0, #1\nsub {r}2, {r}9, {r}1\nmov {number}, #{write}\nsvc 0").unwrap();
    }
    let words = Vec::from_iter(operands.as_flattened().iter().map(u64::to_string)).join(", ");
    write!(text, "mov {r}0, #0\nmov {number}, #{exit}\nsvc 0\n.data\n.balign 8\noperands: .{size}byte {words}\n")
        .unwrap();
    text + &format!("buffer: .space 32\nresults: .space {}\nend:\n.text", 4 * size * operands.len())
}

#[test]
#[ignore = "needs qemu: `tests/cross/run definitions` runs it"]
fn each_definition_agrees_with_qemu() {
    let folder = std::path::PathBuf::from(std::env::var_os("CROSS_TOOLS").expect("start this with tests/cross/run"));
    for (set, target, qemu) in [
        (InstructionSet::AArch64, "aarch64-unknown-linux-gnu", "qemu-aarch64"),
        (InstructionSet::Thumb, "thumbv7em-none-eabi", "qemu-arm"),
        (InstructionSet::Arm, "thumbv7em-none-eabi", "qemu-arm"),
        (InstructionSet::Arm, "armv7a-none-eabi", "qemu-arm"),
    ] {
        let (sequences, operands, size) = (sequences(set), operands(set), set.word().bits().0 as usize / 8);
        let text = program(set, &sequences, &operands);
        let source = format!("#![no_std] core::arch::global_asm!({text:?});");
        std::fs::write(folder.join("definitions.rs"), source).unwrap();
        let run = |command: &mut Command| {
            let libraries = format!("{0}/usr/lib:{0}/usr/lib/x86_64-linux-gnu", folder.display());
            let output = command.env("LD_LIBRARY_PATH", libraries).current_dir(&folder).output().unwrap();
            assert!(output.status.success(), "{set:?}: {}", String::from_utf8_lossy(&output.stderr));
            output.stdout
        };
        let tool = |name| Command::new(folder.join("usr/bin").join(name));
        run(tool("rustc").args([
            "--edition=2024",
            "--crate-type=lib",
            "--emit=obj",
            "--target",
            target,
            "definitions.rs",
        ]));
        run(Command::new(std::env::var_os("RUST_LLD").unwrap()).args([
            "-flavor",
            "gnu",
            "definitions.o",
            "-o",
            "definitions",
        ]));
        let output = run(tool(qemu).arg("definitions"));
        let mut found = output.chunks(size).map(|bytes| BigInt::from_bytes_le(num_bigint::Sign::Plus, bytes));
        for sequence in &sequences {
            for (index, expected) in by_definition(set, sequence, &operands).into_iter().enumerate() {
                assert_eq!(found.next(), Some(expected), "{target}: {sequence:?} on {:x?}", operands[index / 4]);
            }
        }
        assert!(found.next().is_none() && sequences.len() > 60);
    }
}
