//! Runs a block as a processor would, whether or not it is right. It shares nothing with the checker's own reading.

use crate::ir::NumberId;
use crate::ir::assembly::x86::{Binary, Instruction, RDX, REGISTERS};
use crate::ir::assembly::{self, Address, Area, Argument, Block, Place, Register, Source, Unary};
use crate::units::{Width, limbs_of};
use num_bigint::BigInt;
use std::collections::BTreeMap;

/// The block's results, or none if it touches memory that is not its own, or changes a register that it must keep.
pub fn run(
    block: &Block,
    numbers: &BTreeMap<NumberId, (BigInt, usize)>,
    table: &[NumberId],
) -> Option<Vec<(NumberId, BigInt)>> {
    let garbage = |seed: u64| (seed + 1).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    let mut cpu = Cpu {
        registers: std::array::from_fn(|index| garbage(index as u64)),
        cf: true,
        of: true,
        sf: true,
        memory: BTreeMap::new(),
    };

    let limbs = |id| {
        let (value, count) = numbers.get(&id)?;
        let mut limbs = limbs_of(value, Width::W64);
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
        REGISTERS
            .untouchable
            .iter()
            .all(|register| cpu.registers[register.index()] == entry[register.index()])
            .then_some(())?;
    }
    let is_kept = |register: Register| cpu.registers[register.index()] == entry[register.index()];
    REGISTERS
        .all()
        .all(|register| is_kept(register) || (block.clobbers.contains(&register) && REGISTERS.is_operand(register)))
        .then_some(())?;
    let word = |place: &Place| match *place {
        Place::Register(register) => Some(cpu.registers[register.index()]),
        Place::Buffer(index) => Some(cpu.memory.get(&(buffer + 8 * index as u64))?.0),
    };
    let number =
        |places: &[Place]| places.iter().rev().try_fold(BigInt::ZERO, |all, place| Some((all << 64u32) + word(place)?));
    block.results.iter().map(|(id, places)| Some((*id, number(places)?))).collect()
}

struct Cpu {
    registers: [u64; 16],
    cf: bool,
    of: bool,
    sf: bool,
    /// Each word that may be read, and whether it may be written.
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
            assembly::Instruction::X86(instruction) => self.compute(instruction)?,
        }
        Some(())
    }

    fn compute(&mut self, instruction: Instruction) -> Option<()> {
        let held = |register: Register| self.registers[register.index()];
        let (to, result) = match instruction {
            Instruction::MoveIfNegative { from: Source::Immediate(_), .. } => return None,
            Instruction::MoveIfNegative { to, from } => {
                (to, self.read(from).map(|word| if self.sf { word } else { held(to) })?)
            }
            Instruction::Clear(to) => (to, self.binary(Binary::And, 0, 0)),
            Instruction::SpreadCarry(to) => (to, self.binary(Binary::Sbb, 0, 0)),
            Instruction::Binary { op, to, from: Source::Immediate(constant) } => {
                (to, self.binary(op, held(to), i64::from(constant as i32) as u64))
            }
            Instruction::Binary { op, to, from } => (to, self.binary(op, held(to), self.read(from)?)),
            Instruction::Unary { op: Unary::Neg, to } => (to, self.binary(Binary::Sub, 0, held(to))),
            Instruction::Unary { op: Unary::Shl(count), to } => {
                let wide = u128::from(held(to)) << (count.0 % 64);
                (self.cf, self.of) = (wide >> 64 & 1 == 1, !self.of);
                (to, wide as u64)
            }
            Instruction::Unary { op: Unary::Shr(count), to } => (to, self.shift_right(0, held(to), count.0)),
            Instruction::Unary { op: Unary::SpreadSign, to } => {
                (to, self.shift_right(0u64.wrapping_sub(held(to) >> 63), held(to), 63))
            }
            Instruction::Mulx { high, low, factor } => {
                let product = u128::from(held(RDX)) * u128::from(self.read(factor)?);
                self.registers[low.index()] = product as u64;
                (high, (product >> 64) as u64)
            }
        };
        match instruction {
            Instruction::MoveIfNegative { .. } | Instruction::Mulx { .. } => {}
            Instruction::Binary { op: Binary::Adcx | Binary::Adox, .. } => {}
            // It is undefined after this one.
            Instruction::Binary { op: Binary::Imul, .. } => self.sf = !self.sf,
            _ => self.sf = result >> 63 == 1,
        }
        self.registers[to.index()] = result;
        Some(())
    }

    /// OF is undefined after it, so it changes.
    fn shift_right(&mut self, high: u64, low: u64, count: u32) -> u64 {
        (self.cf, self.of) = (u128::from(low) << 1 >> (count % 64) & 1 == 1, !self.of);
        ((u128::from(high) << 64 | u128::from(low)) >> (count % 64)) as u64
    }

    fn binary(&mut self, op: Binary, a: u64, b: u64) -> u64 {
        let exact = |a: i128, b: i128| match op {
            Binary::Add => a + b,
            Binary::Adc | Binary::Adcx => a + b + i128::from(self.cf),
            Binary::Adox => a + b + i128::from(self.of),
            Binary::Sub => a - b,
            Binary::Sbb => a - b - i128::from(self.cf),
            Binary::And => a & b,
            Binary::Or => a | b,
            Binary::Imul => a.wrapping_mul(b),
        };
        let (unsigned, signed) = (exact(a.into(), b.into()), exact(a.cast_signed().into(), b.cast_signed().into()));
        let (carries, overflows) = (u64::try_from(unsigned).is_err(), i64::try_from(signed).is_err());
        (self.cf, self.of) = match op {
            Binary::Adcx => (carries, self.of),
            Binary::Adox => (self.cf, carries),
            Binary::Imul => (overflows, overflows),
            _ => (carries, overflows),
        };
        unsigned as u64
    }
}
