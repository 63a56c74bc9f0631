//! How long instructions take, roughly, on the processors of the last ten years.

use super::registers::BUFFER;
use crate::ir::assembly::{Binary, Block, Instruction, Register, Source};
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
    let (mut ready, mut slots) = ([0; Register::COUNT], BTreeMap::new());
    let (mut carry, mut overflow, mut started, mut finished) = (0, 0, 0, 0);
    for instruction in &block.instructions {
        let read = |source: Source| match source {
            Source::Register(register) => ready[register.index()],
            Source::Immediate(_) => 0,
            Source::Memory(address) if address.base == BUFFER && block.buffer > 0 => slots[&address.index] + RELOAD,
            Source::Memory(address) => ready[address.base.index()] + LOAD,
        };
        let own = |register: Register| ready[register.index()];
        // The register that it writes, when its operands are there, how long it takes, and how many places.
        let (to, operands, latency, places) = match *instruction {
            Instruction::Move { to, from } => (to, read(from), 0, 1),
            Instruction::MoveIfNegative { to, from } => (to, own(to).max(read(from)).max(carry), CYCLE, 1),
            Instruction::Store { to, from } => {
                slots.insert(to.index, own(from));
                (from, own(from), 0, 1)
            }
            Instruction::Clear(to) => (to, 0, 0, 1),
            Instruction::SpreadCarry(to) => (to, carry, CYCLE, 1),
            Instruction::Binary { op, to, from } => {
                let flag = match op {
                    Binary::Adc | Binary::Sbb | Binary::Adcx => carry,
                    Binary::Adox => overflow,
                    _ => 0,
                };
                (to, own(to).max(read(from)).max(flag), if op == Binary::Imul { LOW_PRODUCT } else { CYCLE }, 1)
            }
            Instruction::Unary { to, .. } => (to, own(to), CYCLE, 1),
            Instruction::Mulx { low, factor, .. } => (low, own(Register::RDX).max(read(factor)), LOW_PRODUCT, 2),
        };
        started += places;
        let done = operands.max(started) + latency;
        ready[to.index()] = done;
        finished = done.max(finished);
        match *instruction {
            Instruction::Mulx { high, .. } => ready[high.index()] = done + HIGH_PRODUCT - LOW_PRODUCT,
            Instruction::Binary { op: Binary::Adox, .. } => overflow = done,
            Instruction::Binary { .. } => carry = done,
            Instruction::Clear(_) => (carry, overflow) = (done, done),
            _ => {}
        }
    }
    finished + 2 * started
}

/// The estimates are good to a few percent, and the usual plan and schedule come first, so another must do better than that.
pub fn beats(cost: Cost, usual: Cost) -> bool {
    103 * cost < 100 * usual
}
