//! How long instructions take, roughly, on the processors of the last ten years.

use crate::ir::assembly::Instruction::{Arm, Move, Store, X86};
use crate::ir::assembly::x86::{Binary, Instruction, RDX, REGISTERS};
use crate::ir::assembly::{Area, Argument, Block, Register, Source};
use crate::target::Cost;
use std::collections::BTreeMap;

/// Time is counted in the places of one cycle at which an instruction can start.
const CYCLE: Cost = 6;
const LOAD: Cost = 4 * CYCLE;
const RELOAD: Cost = 8 * CYCLE;
const LOW_PRODUCT: Cost = 3 * CYCLE;
const HIGH_PRODUCT: Cost = 4 * CYCLE;

/// The time of one run by itself, as in a chain of operations, plus twice that of one among many, as over an array.
pub fn estimate(block: &Block) -> Cost {
    let (mut ready, mut slots) = ([0; REGISTERS.count as usize], BTreeMap::new());
    let (mut carry, mut overflow, mut started, mut finished) = (0, 0, 0, 0);
    for instruction in &block.instructions {
        let read = |source: Source| match source {
            Source::Register(register) => ready[register.index()],
            Source::Immediate(_) => 0,
            Source::Memory(address) if block.arguments.contains(&(address.base, Argument::Address(Area::Buffer))) => {
                slots[&address.index] + RELOAD
            }
            Source::Memory(address) => ready[address.base.index()] + LOAD,
        };
        let when = |register: Register| ready[register.index()];
        // The register that it writes, when its operands are there, how long it takes, and how many places.
        let (to, operands, latency, places) = match *instruction {
            Move { to, from } => (to, read(from), 0, 1),
            X86(Instruction::MoveIfNegative { to, from }) => (to, when(to).max(read(from)).max(carry), CYCLE, 1),
            Store { to, from } => {
                slots.insert(to.index, when(from));
                (from, when(from), 0, 1)
            }
            Arm(_) => unreachable!("a block has only the instructions of its set"),
            X86(Instruction::Clear(to)) => (to, 0, 0, 1),
            X86(Instruction::SpreadCarry(to)) => (to, carry, CYCLE, 1),
            X86(Instruction::Binary { op, to, from }) => {
                let flag = match op {
                    Binary::Adc | Binary::Sbb | Binary::Adcx => carry,
                    Binary::Adox => overflow,
                    _ => 0,
                };
                (to, when(to).max(read(from)).max(flag), if op == Binary::Imul { LOW_PRODUCT } else { CYCLE }, 1)
            }
            X86(Instruction::Unary { to, .. }) => (to, when(to), CYCLE, 1),
            X86(Instruction::Mulx { low, factor, .. }) => (low, when(RDX).max(read(factor)), LOW_PRODUCT, 2),
        };
        started += places;
        let done = operands.max(started) + latency;
        ready[to.index()] = done;
        finished = done.max(finished);
        match *instruction {
            X86(Instruction::Mulx { high, .. }) => ready[high.index()] = done + HIGH_PRODUCT - LOW_PRODUCT,
            X86(Instruction::Binary { op: Binary::Adox, .. }) => overflow = done,
            X86(Instruction::Binary { .. }) => carry = done,
            X86(Instruction::Clear(_)) => (carry, overflow) = (done, done),
            _ => {}
        }
    }
    finished + 2 * started
}
