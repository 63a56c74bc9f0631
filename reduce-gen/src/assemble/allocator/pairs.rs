//! Loads and stores of two neighbouring words at once, for the instruction sets that have them.

use super::Allocator;
use crate::assemble::code::{Origin, Word};
use crate::assemble::schedule::Choice;
use crate::ir::assembly::{Instruction, Register};

/// A word comes with its neighbour if at most so many instructions are between their uses.
const NEAR: usize = 5;
const FAR: usize = 20;

impl Allocator<'_> {
    /// Adds a load or a store, as part of the last instruction if that can be.
    pub(super) fn transfer(&mut self, instruction: Instruction) {
        let instructions = &mut self.out.instructions;
        let joined = self.assembler.pair.zip(instructions.last()).and_then(|(pair, &last)| pair(last, instruction));
        match joined.filter(|pair| pair.is_in(self.assembler.set)) {
            Some(pair) => *instructions.last_mut().expect("it is one of the pair") = pair,
            None => instructions.push(instruction),
        }
    }

    /// The words that are beside `word` in memory.
    fn neighbours(&self, word: Word) -> Vec<Word> {
        let around = |index: usize| [Some(index + 1), index.checked_sub(1)].into_iter().flatten();
        let origins = match (self.code.origins[word.0], self.pointer(word)) {
            (Origin::Limb(number, index), Some(_)) => Vec::from_iter(around(index).map(|at| Origin::Limb(number, at))),
            (Origin::Constant(constant), Some(_)) => around(self.index_of(constant))
                .filter_map(|at| self.out.constants.get(at).copied().map(Origin::Constant))
                .collect(),
            _ => {
                let slots = self.slot_of(word).into_iter().flat_map(|slot| around(slot.index));
                return slots
                    .filter_map(|at| *self.slots.get(at)?)
                    .filter(|&other| self.pointer(other).is_none())
                    .collect();
            }
        };
        origins.into_iter().filter_map(|origin| self.code.find(origin)).collect()
    }

    /// A word to load along with `word`: one that is needed soon, and before the word whose register it would take.
    pub(super) fn to_load_with(&self, word: Word) -> Option<Word> {
        self.assembler.pair?;
        let absent = self.neighbours(word).into_iter().filter(|&other| self.register_of(other).is_none());
        let (needed, other) = absent.filter_map(|other| Some((self.needed_at(other)?, other))).min()?;
        let ahead = if self.code.schedule.has(Choice::EarlyLoads) { FAR } else { NEAR };
        let victim = self.held[self.least_needed()?.index()];
        let is_needed_later = |victim| self.needed_at(victim).is_none_or(|next| next > needed + NEAR + 1);
        let may_go =
            victim.is_none_or(|victim| is_needed_later(victim) && (self.has_buffer || self.can_be_dropped(victim)));
        (needed <= self.position + ahead && may_go).then_some(other)
    }

    /// The register whose word is to be stored along with another: it is the next to need that.
    pub(super) fn to_store_with(&self) -> Option<(Register, Word)> {
        self.assembler.pair?;
        let held = self.assembler.general.iter().filter_map(|&register| Some((register, self.held[register.index()]?)));
        let unsaved = held.filter(|&(register, word)| !self.can_be_dropped(word) && !self.pinned.contains(&register));
        let last = unsaved.max_by_key(|&(_, word)| self.needed_at(word));
        last.filter(|&(_, word)| self.needed_at(word).is_some_and(|next| next > self.position + NEAR))
    }
}
