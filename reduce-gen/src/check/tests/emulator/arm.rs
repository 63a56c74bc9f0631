//! Arm, after the pseudocode of its manual.

use super::Cpu;
use crate::ir::assembly::Instruction::Store;
use crate::ir::assembly::arm::{Binary, Instruction};
use crate::ir::assembly::{Register, Source, Unary};

impl Cpu {
    pub fn on_arm(&mut self, instruction: Instruction) -> Option<()> {
        let (bits, before) = (self.width.bits().0, self.registers);
        let (held, ones) = (|register: Register| u128::from(before[register.index()]), (1u128 << bits) - 1);
        let (to, result) = match instruction {
            Instruction::Binary { op, to, a, b } => {
                let (a, b) = (u128::from(self.read(a)?), u128::from(self.read(b)?));
                let result = match op {
                    Binary::Add => a + b,
                    Binary::Adds => self.add_with_carry(a, b, false),
                    Binary::Adcs => self.add_with_carry(a, b, self.cf),
                    Binary::Subs => self.add_with_carry(a, !b & ones, true),
                    Binary::Sbcs => self.add_with_carry(a, !b & ones, self.cf),
                    Binary::And => a & b,
                    Binary::Mul => a * b,
                    Binary::Umulh => (a * b) >> bits,
                };
                (to, result)
            }
            Instruction::Unary { op: Unary::Neg, to, from } => (to, held(from).wrapping_neg()),
            Instruction::Unary { op: Unary::Shl(count), to, from } => (to, held(from) << count.0),
            Instruction::Unary { op: Unary::Shr(count), to, from } => (to, held(from) >> count.0),
            Instruction::Unary { op: Unary::SpreadSign, to, from } => (to, (held(from) >> (bits - 1)) * ones),
            Instruction::Extract { to, high, low, start } => (to, (held(high) << bits | held(low)) >> start.0),
            Instruction::OrShifted { to, a, b, count } => (to, held(a) | held(b) << count.0),
            Instruction::SpreadCarry(to) => (to, u128::from(self.cf) * ones),
            Instruction::Select { to, negative, otherwise } => (to, held(if self.sf { negative } else { otherwise })),
            Instruction::Product { low, high, a, b, adds } => {
                let product = held(a) * held(b) + if adds { held(low) + held(high) } else { 0 };
                self.registers[low.index()] = (product & ones) as u64;
                (high, product >> bits)
            }
            Instruction::LoadPair { to, from } => {
                let second = self.read(Source::Memory(from.next()))?;
                self.registers[to[0].index()] = self.read(Source::Memory(from))?;
                (to[1], second.into())
            }
            Instruction::StorePair { to, from } => {
                self.step(Store { to, from: from[0] })?;
                return self.step(Store { to: to.next(), from: from[1] });
            }
        };
        self.registers[to.index()] = (result & ones) as u64;
        Some(())
    }

    fn add_with_carry(&mut self, a: u128, b: u128, carry: bool) -> u128 {
        let (sum, bits) = (a + b + u128::from(carry), self.width.bits().0);
        (self.cf, self.sf) = (sum >> bits == 1, sum >> (bits - 1) & 1 == 1);
        sum
    }
}
