//! Runs a block as a processor would, whether or not it is right. It shares nothing with the checker's own reading.

mod arm;
mod x86;

use crate::ir::NumberId;
use crate::ir::assembly::{self, Address, Area, Argument, Block, Place, Register, Registers, Source};
use crate::units::{Width, limbs_of};
use num_bigint::BigInt;
use std::collections::BTreeMap;

/// The block's results, or none if it touches memory that is not its own, or changes a register that it must keep.
pub fn run(
    block: &Block,
    numbers: &BTreeMap<NumberId, (BigInt, usize)>,
    table: &[NumberId],
) -> Option<Vec<(NumberId, BigInt)>> {
    let (width, registers) = (block.set.word(), Registers::of(block.set));
    let garbage = |seed: u64| (seed + 1).wrapping_mul(0x9e37_79b9_7f4a_7c15) >> (64 - width.bits().0);
    let mut cpu = Cpu {
        registers: std::array::from_fn(|index| garbage(index as u64)),
        width,
        cf: true,
        of: true,
        sf: true,
        memory: BTreeMap::new(),
    };

    let limbs = |id| {
        let (value, count) = numbers.get(&id)?;
        let mut limbs = limbs_of(value, width);
        limbs.resize(*count, 0);
        Some(limbs)
    };
    let mut buffer = 0;
    for (position, &(register, argument)) in (1..).zip(&block.arguments) {
        cpu.registers[register.index()] = match argument {
            Argument::Limb(id, limb) => *limbs(id)?.get(limb)?,
            Argument::Address(area) => {
                let base = position << 20;
                let words = match area {
                    Area::Number(id) => limbs(id)?,
                    Area::Table => table.iter().map(|&row| limbs(row)).collect::<Option<Vec<_>>>()?.concat(),
                    Area::Constants => block.constants.clone(),
                    Area::Buffer => (100..).take(block.buffer).map(garbage).collect(),
                };
                buffer = if area == Area::Buffer { base } else { buffer };
                cpu.memory.extend((base..).step_by(8).zip(words.into_iter().map(|word| (word, area == Area::Buffer))));
                base
            }
        };
    }
    let entry = cpu.registers;
    for &instruction in &block.instructions {
        cpu.step(instruction)?;
        // A profiler may interrupt it anywhere.
        registers
            .untouchable
            .iter()
            .all(|register| cpu.registers[register.index()] == entry[register.index()])
            .then_some(())?;
    }
    let is_kept = |register: Register| cpu.registers[register.index()] == entry[register.index()];
    registers
        .all()
        .all(|register| is_kept(register) || (block.clobbers.contains(&register) && registers.is_operand(register)))
        .then_some(())?;
    let word = |place: &Place| match *place {
        Place::Register(register) => Some(cpu.registers[register.index()]),
        Place::Buffer(index) => Some(cpu.memory.get(&(buffer + 8 * index as u64))?.0),
    };
    let number = |places: &[Place]| {
        places.iter().rev().try_fold(BigInt::ZERO, |all, place| Some((all << width.bits().0) + word(place)?))
    };
    block.results.iter().map(|(id, places)| Some((*id, number(places)?))).collect()
}

struct Cpu {
    registers: [u64; 32],
    width: Width,
    /// Arm calls these C, V and N.
    cf: bool,
    of: bool,
    sf: bool,
    /// Words of either width are 8 apart. Each that may be read, and whether it may be written.
    memory: BTreeMap<u64, (u64, bool)>,
}

impl Cpu {
    fn address(&self, Address { base, index }: Address) -> u64 {
        self.registers[base.index()].wrapping_add(8 * index as u64)
    }

    fn read(&self, source: Source) -> Option<u64> {
        match source {
            Source::Register(register) => Some(self.registers[register.index()]),
            Source::Memory(address) => Some(self.memory.get(&self.address(address))?.0),
            Source::Immediate(constant) => Some(constant),
        }
    }

    fn step(&mut self, instruction: assembly::Instruction) -> Option<()> {
        match instruction {
            assembly::Instruction::Move { to, from } => self.registers[to.index()] = self.read(from)?,
            assembly::Instruction::Store { to, from } => {
                let (address, word) = (self.address(to), self.registers[from.index()]);
                self.memory.get_mut(&address).filter(|(_, is_writable)| *is_writable)?.0 = word;
            }
            assembly::Instruction::X86(instruction) => self.on_x86(instruction)?,
            assembly::Instruction::Arm(instruction) => self.on_arm(instruction)?,
        }
        Some(())
    }
}
