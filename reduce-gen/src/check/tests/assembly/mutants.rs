//! Blocks with one thing changed.

use crate::ir::assembly::Instruction::{Arm, Move, Store, X86};
use crate::ir::assembly::x86::Instruction::{Clear, MoveIfNegative, Mulx, SpreadCarry};
use crate::ir::assembly::x86::{self, Binary};
use crate::ir::assembly::{
    Address, Area, Argument, Block, Instruction, Mark, Place, Register, Registers, Source, Unary, arm,
};
use crate::units::Bits;
use oracle::Random;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Fault {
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

pub const FAULTS: usize = 9;

fn another(op: Unary) -> Unary {
    match op {
        Unary::Shl(count) => Unary::Shl(count + Bits::ONE),
        Unary::Shr(count) => Unary::Shr(count + Bits::ONE),
        Unary::Neg => Unary::SpreadSign,
        Unary::SpreadSign => Unary::Neg,
    }
}

/// Copies of `instruction` with `other` in the place of each register in turn, or with two of them swapped.
fn with_other_registers(mut instruction: arm::Instruction, other: Register) -> Vec<Instruction> {
    use arm::Instruction::*;
    fn registers(instruction: &mut arm::Instruction) -> Vec<&mut Register> {
        match instruction {
            Binary { to, .. } | SpreadCarry(to) => vec![to],
            Unary { to, from, .. } => vec![to, from],
            Extract { to, high: a, low: b, .. } | OrShifted { to, a, b, .. } => vec![a, b, to],
            Select { to, negative, otherwise } => vec![negative, otherwise, to],
            Product { low, high, a, b, .. } => vec![low, high, a, b],
            LoadPair { to: pair, .. } | StorePair { from: pair, .. } => pair.iter_mut().collect(),
        }
    }
    let (original, mut all) = (instruction, Vec::new());
    for index in 0..registers(&mut instruction).len() {
        let mut changed = original;
        *registers(&mut changed)[index] = other;
        all.push(Arm(changed));
    }
    if let [first, second, ..] = &mut registers(&mut instruction)[..] {
        std::mem::swap(*first, *second);
    }
    all.into_iter().chain([Arm(instruction)]).collect()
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
            let changed = (Fault::WrongConstant, X86(x86::Instruction::Unary { op: another(op), to }));
            [swapped(&[X86(x86::Instruction::Unary { op, to: other })]), vec![changed], vec![]]
        }
        X86(Mulx { high, low, factor }) => [
            swapped(&[(low, high), (other, low), (high, other)].map(|(high, low)| X86(Mulx { high, low, factor }))),
            sources(factor, &|factor| X86(Mulx { high, low, factor })),
            vec![],
        ],
        Arm(own) => {
            use arm::Binary::*;
            use arm::Instruction::*;
            let one = |fault, changed| vec![(fault, Arm(changed))];
            let others = match own {
                Binary { op, to, a, b } => {
                    let ops = [Add, Adds, Adcs, Subs, Sbcs, Mul, Umulh];
                    [
                        sources(a, &|a| Arm(Binary { op, to, a, b })),
                        sources(b, &|b| Arm(Binary { op, to, a, b })),
                        one(Fault::SwappedRegister, Binary { op, to, a: b, b: a }),
                        ops.map(|op| (Fault::WrongFlag, Arm(Binary { op, to, a, b }))).into(),
                    ]
                    .concat()
                }
                Unary { op, to, from } => one(Fault::WrongConstant, Unary { op: another(op), to, from }),
                Extract { to, high, low, start } => {
                    one(Fault::WrongConstant, Extract { to, high, low, start: start + Bits::ONE })
                }
                OrShifted { to, a, b, count } => {
                    one(Fault::WrongConstant, OrShifted { to, a, b, count: count + Bits::ONE })
                }
                Product { low, high, a, b, adds } => one(Fault::WrongFlag, Product { low, high, a, b, adds: !adds }),
                LoadPair { to, from } => moved(from).map(|(fault, from)| (fault, Arm(LoadPair { to, from }))).into(),
                StorePair { to, from } => moved(to).map(|(fault, to)| (fault, Arm(StorePair { to, from }))).into(),
                SpreadCarry(_) | Select { .. } => Vec::new(),
            };
            [swapped(&with_other_registers(own, other)), others, vec![]]
        }
    };
    parts.concat().into_iter().filter(|(_, changed)| *changed != instruction).collect()
}

pub fn mutants(block: &Block, random: &mut Random) -> Vec<(Fault, Block)> {
    let mut mutants = Vec::new();
    let mut add = |fault, change: &dyn Fn(&mut Block)| {
        let mut mutant = block.clone();
        change(&mut mutant);
        mutants.push((fault, mutant));
    };
    let mut register = || Register(random.within(0..=u32::from(Registers::of(block.set).count) - 1) as u8);
    for (index, &instruction) in block.instructions.iter().enumerate() {
        for (fault, changed) in variations(block, instruction, register()) {
            add(fault, &|block| block.instructions[index] = changed);
        }
        // The witnesses still name the right instructions, so that only the fault itself can fail the proof.
        let nothing = Move { to: block.clobbers[0], from: Source::Register(block.clobbers[0]) };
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
    (0..block.constants.len()).for_each(|index| add(Fault::WrongConstant, &|block| block.constants[index] ^= 1 << 20));
    (0..block.clobbers.len())
        .for_each(|index| add(Fault::UndeclaredClobber, &|block| _ = block.clobbers.remove(index)));
    for index in 0..block.results[0].1.len() {
        let other = register();
        add(Fault::WrongResult, &|block| block.results[0].1[index] = Place::Register(other));
    }
    mutants
}
