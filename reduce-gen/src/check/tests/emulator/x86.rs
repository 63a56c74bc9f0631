//! x86-64.

use super::Cpu;
use crate::ir::assembly::x86::{Binary, Instruction, RDX};
use crate::ir::assembly::{Register, Source, Unary};

impl Cpu {
    pub fn on_x86(&mut self, instruction: Instruction) -> Option<()> {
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
