//! Most of Arm's instructions leave the flags alone, so they can wait until they are needed, even within a carry chain.

use crate::assemble::code::{Binary, Code, Virtual, Word};
use crate::assemble::schedule::Choice;
use crate::ir::assembly::Unary;

/// With [`Choice::EarlyProducts`], operands are made this many instructions early.
const LEAD: usize = 2;

fn can_wait(instruction: &Virtual) -> bool {
    match instruction {
        Virtual::Binary { op, .. } => matches!(op, Binary::AddAlone | Binary::And | Binary::MulLow | Binary::MulHigh),
        other => matches!(other, Virtual::Unary { .. } | Virtual::Extract { .. }),
    }
}

/// Drops what neither the flags nor the `wanted` words need, and moves the rest to its first use.
pub fn arrange(code: &mut Code, wanted: &[Word]) {
    let mut waiting = vec![None; code.origins.len()];
    for instruction in &mut code.instructions {
        if let Virtual::Binary { op: Binary::Or, out, a, b } = *instruction
            && let Some(Virtual::Unary { op: Unary::Shr(start), a: low, .. }) = waiting[a.0]
            && let Some(Virtual::Unary { op: Unary::Shl(_), a: high, .. }) = waiting[b.0]
        {
            *instruction = Virtual::Extract { out, high, low, start };
        }
        if let Some(out) = instruction.result().filter(|_| can_wait(instruction)) {
            waiting[out.0] = Some(*instruction);
        }
    }
    let (mut is_read, mut fixed) = (vec![false; waiting.len()], Vec::new());
    for instruction in code.instructions.iter().rev() {
        let out = instruction.result().filter(|_| can_wait(instruction));
        if out.is_none_or(|out| is_read[out.0] || wanted.contains(&out)) {
            if out.is_none_or(|out| !is_read[out.0]) {
                fixed.push(*instruction);
            }
            instruction.reads().for_each(|word| is_read[word.0] = true);
        }
    }
    fixed.reverse();
    let is_made = Vec::from_iter(code.origins.iter().map(|origin| !origin.is_computed()));
    let mut order = Order { waiting, is_made, instructions: Vec::new() };
    let lead = if code.schedule.has(Choice::EarlyProducts) { LEAD } else { 0 };
    for (index, instruction) in fixed.iter().enumerate() {
        for word in fixed[index..].iter().take(1 + lead).flat_map(Virtual::reads) {
            order.prepare(word);
        }
        order.push(*instruction);
    }
    code.instructions = order.instructions;
}

struct Order {
    /// For each word, the instruction that makes it, if that can wait.
    waiting: Vec<Option<Virtual>>,
    is_made: Vec<bool>,
    instructions: Vec<Virtual>,
}

impl Order {
    /// Makes `word`, unless that needs an instruction which cannot be moved. Returns whether it is there.
    fn prepare(&mut self, word: Word) -> bool {
        if let Some(instruction) = self.waiting[word.0].filter(|_| !self.is_made[word.0])
            && instruction.reads().all(|operand| self.prepare(operand))
        {
            self.push(instruction);
        }
        self.is_made[word.0]
    }

    fn push(&mut self, instruction: Virtual) {
        instruction.writes().for_each(|word| self.is_made[word.0] = true);
        self.instructions.push(instruction);
    }
}
