//! Instruction selection: every operand is a register or a short constant, and only UMAAL overwrites any.

use crate::assemble::allocator::{Allocator, Worth};
use crate::assemble::code::{self, Origin, Virtual, Word};
use crate::assemble::schedule::Choice;
use crate::ir::assembly::Instruction::Arm;
use crate::ir::assembly::arm::{Binary, Instruction};
use crate::ir::assembly::{InstructionSet, Mark, Register, Source, Unary};
use std::cmp::Reverse;

fn mnemonic(op: code::Binary) -> Binary {
    match op {
        code::Binary::Add => Binary::Adds,
        code::Binary::AddCarry => Binary::Adcs,
        code::Binary::Sub => Binary::Subs,
        code::Binary::SubBorrow => Binary::Sbcs,
        code::Binary::AddAlone => Binary::Add,
        code::Binary::And => Binary::And,
        code::Binary::MulLow => Binary::Mul,
        code::Binary::MulHigh => Binary::Umulh,
        code::Binary::Or | code::Binary::AddOnChain(_) => unreachable!("Arm's code has no such instruction"),
    }
}

impl Allocator<'_> {
    pub(super) fn select_for_arm(&mut self, instruction: Virtual) {
        let set = self.assembler.set;
        self.drop_idle_address();
        match instruction {
            Virtual::Binary { op, out, a, b } => {
                let op = mnemonic(op);
                let short = |word| self.constant(word).filter(|&constant| op.encodes(set, constant));
                let commutes = matches!(op, Binary::Add | Binary::Adds | Binary::Adcs | Binary::And);
                let (a, b) = if commutes && short(a).is_some() && short(b).is_none() { (b, a) } else { (a, b) };
                let b = short(b).map(Source::Immediate).unwrap_or_else(|| Source::Register(self.load(b)));
                let has_zero = set == InstructionSet::AArch64 && !matches!(b, Source::Immediate(1..));
                let a = if has_zero && a == self.zero { Source::Immediate(0) } else { Source::Register(self.load(a)) };
                self.compute(out, |to| Instruction::Binary { op, to, a, b });
            }
            Virtual::Unary { op, out, a } => {
                let from = self.load(a);
                self.compute(out, |to| Instruction::Unary { op, to, from });
            }
            Virtual::Extract { out, high, low, start } if set == InstructionSet::AArch64 => {
                let (low, high) = (self.load(low), self.load(high));
                self.compute(out, |to| Instruction::Extract { to, high, low, start });
            }
            Virtual::Extract { out, high, low, start } => {
                let (from, b) = (self.load(low), self.load(high));
                self.forget_spent();
                self.pinned = vec![b];
                let (to, count) = (self.vacant(), self.code.width.bits() - start);
                self.out.instructions.push(Arm(Instruction::Unary { op: Unary::Shr(start), to, from }));
                self.define(out, to, Arm(Instruction::OrShifted { to, a: to, b, count }));
            }
            Virtual::SpreadCarry { out, carry } => {
                self.compute(out, Instruction::SpreadCarry);
                self.out.marks[carry.0] = Some(Mark::Carry(self.out.instructions.len() - 1));
            }
            Virtual::Select { out, difference, minuend } => {
                let (otherwise, negative) = (self.load(difference), self.load(minuend));
                self.compute(out, |to| Instruction::Select { to, negative, otherwise });
            }
            Virtual::Product { high, low, multiplier, factor, addends } => {
                let (a, b) = (self.load(multiplier), self.load(factor));
                let [to_low, to_high] = match addends {
                    Some([first, second]) => [self.expendable(first, first == second), self.expendable(second, false)],
                    None => {
                        self.release_operands();
                        [self.vacant(), self.vacant()]
                    }
                };
                self.out.marks[high.0] = Some(Mark::High(self.out.instructions.len()));
                self.held[to_high.index()] = Some(high);
                let adds = addends.is_some();
                self.define(low, to_low, Arm(Instruction::Product { low: to_low, high: to_high, a, b, adds }));
            }
            Virtual::ClearFlags | Virtual::Store { .. } | Virtual::Stage => unreachable!("none of these is selected"),
        }
    }

    /// An instruction reads before it writes, so its operands' registers can take its results.
    fn release_operands(&mut self) {
        self.forget_spent();
        self.pinned.clear();
    }

    fn compute(&mut self, out: Word, instruction: impl FnOnce(Register) -> Instruction) {
        self.release_operands();
        let to = self.vacant();
        self.define(out, to, Arm(instruction(to)));
    }

    /// A register with `word` in it that may be overwritten, even if the instruction `reads_again` that word.
    fn expendable(&mut self, word: Word, reads_again: bool) -> Register {
        let is_spare = !reads_again && (self.next_use(word).is_none() || self.can_be_dropped(word));
        match self.register_of(word).filter(|_| is_spare) {
            Some(register) => {
                self.pinned.push(register);
                register
            }
            None => self.copy(word),
        }
    }

    /// The words that are still needed and are not in registers, of those that the address `pointer` reaches.
    fn behind(&self, pointer: Word) -> impl Iterator<Item = usize> {
        let words = (0..self.pointers.len()).filter(move |&index| self.pointers[index] == Some(pointer)).map(Word);
        words.filter(|&word| self.register_of(word).is_none()).filter_map(|word| self.needed_at(word))
    }

    fn is_address(&self, word: Word) -> bool {
        matches!(self.code.origins[word.0], Origin::Address(_))
    }

    /// Where registers are short, frees that of an address from which nothing more is to be loaded.
    fn drop_idle_address(&mut self) {
        if self.least_needed().is_some_and(|register| self.held[register.index()].is_some()) {
            let is_idle = |word: Word| self.is_address(word) && self.behind(word).next().is_none();
            let idle = self.held.iter().position(|word| word.is_some_and(is_idle));
            idle.into_iter().for_each(|index| self.held[index] = None);
        }
    }

    /// A word that is in memory already takes one instruction to give up its register, and any other two.
    pub(super) fn worth_on_arm(&self, word: Word) -> Worth {
        let next = if self.is_address(word) { self.behind(word).min() } else { self.needed_at(word) };
        let (distance, is_saved) = (next.map_or(usize::MAX, |next| next - self.position), self.can_be_dropped(word));
        let halves = match (is_saved, self.code.schedule.has(Choice::FewStores)) {
            (false, _) => 2,
            (true, false) => 3,
            (true, true) => 10,
        };
        ([false, !self.has_buffer && !is_saved, false], Reverse(distance.saturating_mul(halves)))
    }
}
