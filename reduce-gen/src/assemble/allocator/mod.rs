//! Register allocation: gives each word a register or a slot in the block's buffer, while its instruction set
//! selects the instructions.
//!
//! When no register is free, the word that is needed last gives up its own. Only moves are ever added, and they
//! leave the flags alone, so a word can be spilled or loaded in the middle of a carry chain. The buffer's address
//! takes a register of its own, so a block has a buffer only if it needs one. A word waits where a result is yet to be
//! stored if it can, since a buffer that is only the result need not be copied.

mod pairs;

use super::Assembler;
use super::code::{Code, Origin, Virtual, Word};
use super::schedule::Choice;
use crate::ir::Plan;
use crate::ir::assembly::{Address, Area, Argument, Instruction, Mark, Register, Registers, Source};
use std::collections::{BTreeMap, BTreeSet, VecDeque};

/// Of the words in registers, the least by this gives up its own.
pub type Worth = ([bool; 3], std::cmp::Reverse<usize>);

pub struct Allocation {
    pub arguments: Vec<(Register, Argument)>,
    pub constants: Vec<u64>,
    pub instructions: Vec<Instruction>,
    /// The length of the buffer: the stored results, and then the slots.
    pub buffer: usize,
    /// The register of each word that was to be kept.
    pub kept: Vec<Register>,
    /// How a witness names each word.
    pub marks: Vec<Option<Mark>>,
    /// The first instruction of each stage.
    pub starts: Vec<usize>,
}

/// `given` are the limbs that come in registers, and `kept` the words that must end in them. There may be too many of the first.
pub fn allocate(
    assembler: &Assembler,
    mut code: Code,
    plan: &Plan,
    given: &[Word],
    kept: &[Word],
) -> Option<Allocation> {
    let (registers, has_constants) = (Registers::of(assembler.set), !code.schedule.has(Choice::Immediates));
    let saved =
        Vec::from_iter(registers.borrowed.iter().map(|&register| (register, code.given(Origin::Saved(register)))));
    let zero = code.constant(0);
    let area = |(index, origin): (usize, &Origin)| match *origin {
        Origin::Limb(number, _) if plan.row_of(number).is_some() => Some(Area::Table),
        Origin::Limb(number, _) if !given.contains(&Word(index)) => Some(Area::Number(number)),
        Origin::Constant(constant) if has_constants && !(assembler.is_immediate)(constant) => Some(Area::Constants),
        _ => None,
    };
    let areas: Vec<_> = code.origins.iter().enumerate().map(area).collect();
    let pointers: Vec<_> = areas.into_iter().map(|area| area.map(|area| code.given(Origin::Address(area)))).collect();

    let count = code.origins.len();
    let mut uses = vec![VecDeque::new(); count];
    let mut record = |position: usize, word: Word| {
        uses[word.0].push_back(position);
        pointers.get(word.0).copied().flatten().inspect(|pointer| uses[pointer.0].push_back(position));
    };
    for (position, instruction) in code.instructions.iter().enumerate() {
        instruction.reads().for_each(|word| record(position, word));
    }
    kept.iter().for_each(|&word| record(code.instructions.len(), word));
    saved.iter().for_each(|&(_, word)| record(code.instructions.len() + 1, word));

    // In the order of their first use, neighbours are needed together.
    let is_listed = |word: &Word| pointers.get(word.0).is_some_and(Option::is_some) && !uses[word.0].is_empty();
    let mut listed = Vec::from_iter((0..count).map(Word).filter(is_listed));
    listed.sort_by_key(|word| uses[word.0][0]);
    let constants = Vec::from_iter(listed.into_iter().filter_map(|word| code.value(word)));
    let is_argument = |&index: &usize| given.contains(&Word(index)) || pointers.contains(&Some(Word(index)));
    let arguments = (0..count).filter(|&index| !uses[index].is_empty()).filter(is_argument).count();
    (arguments < assembler.operands).then_some(())?;

    let mark = |origin: &Origin| match *origin {
        Origin::Constant(constant) => Some(Mark::Constant(constant)),
        Origin::Limb(number, limb) => Some(Mark::Limb(number, limb)),
        _ => None,
    };
    let store = |(position, instruction): (usize, &Virtual)| {
        if let Virtual::Store { index, .. } = *instruction { Some((index, position)) } else { None }
    };
    let stores =
        Vec::from_iter(BTreeMap::from_iter(code.instructions.iter().enumerate().filter_map(store)).into_values());
    let results = stores.len();
    let attempt = |has_buffer, borrows| {
        let out = Allocation {
            arguments: Vec::new(),
            constants: constants.clone(),
            instructions: Vec::new(),
            buffer: results,
            kept: Vec::new(),
            marks: code.origins.iter().map(mark).collect(),
            starts: Vec::new(),
        };
        let mut allocator = Allocator {
            assembler,
            code: &code,
            plan,
            pointers: &pointers,
            uses: uses.clone(),
            held: vec![None; registers.count.into()],
            has_buffer,
            borrows,
            // A block that stores its result is a function of its own, which can leave the addresses where they come.
            arguments: if assembler.is_chosen_by_compiler {
                arguments + usize::from(has_buffer)
            } else if results > 0
                && given.is_empty()
                && pointers.iter().flatten().collect::<BTreeSet<_>>().len() < assembler.scratch
            {
                assembler.scratch
            } else {
                assembler.operands
            },
            stores: &stores,
            slots: vec![None; results],
            pinned: Vec::new(),
            position: 0,
            zero,
            out,
        };
        saved.iter().for_each(|&(register, word)| allocator.held[register.index()] = Some(word));
        allocator.take_arguments(given);
        for &instruction in &code.instructions {
            allocator.select(instruction);
            allocator.advance();
            (has_buffer || allocator.slots.is_empty()).then_some(())?;
        }
        Some(allocator.finish(kept, &saved)).filter(|done| has_buffer || done.buffer == 0)
    };
    let without_slots = attempt(results > 0, results == 0).filter(|done| done.buffer == results);
    without_slots.or_else(|| attempt(true, true))
}

pub struct Allocator<'a> {
    pub assembler: &'a Assembler,
    pub code: &'a Code,
    pub plan: &'a Plan,
    /// For a word that is in memory from the start, the word that holds its address.
    pub pointers: &'a [Option<Word>],
    /// The instructions that still read each word.
    uses: Vec<VecDeque<usize>>,
    /// The word in each register.
    pub held: Vec<Option<Word>>,
    /// Without one, a spill ends the attempt.
    pub has_buffer: bool,
    /// What is in a borrowed register must wait in a slot until the end.
    borrows: bool,
    /// How many registers arguments may come in.
    arguments: usize,
    /// When each result is stored, and the word that waits in each place of the buffer.
    stores: &'a [usize],
    slots: Vec<Option<Word>>,
    /// The registers that the instruction being made needs.
    pub pinned: Vec<Register>,
    pub position: usize,
    pub zero: Word,
    pub out: Allocation,
}

impl Allocator<'_> {
    /// It holds the address of the buffer throughout, if there is one.
    fn buffer(&self) -> Register {
        self.assembler.general[self.arguments - 1]
    }

    /// Limbs take the registers that results take first, so that a chain of operations has few moves.
    fn take_arguments(&mut self, given: &[Word]) {
        let buffer = self.has_buffer.then(|| self.buffer());
        self.out.arguments.extend(buffer.map(|register| (register, Argument::Address(Area::Buffer))));
        let (mut from_front, mut from_back) = (0.., (0..self.arguments - usize::from(self.has_buffer)).rev());
        for (index, origin) in self.code.origins.iter().enumerate().filter(|(index, _)| !self.uses[*index].is_empty()) {
            let (place, argument) = match *origin {
                Origin::Limb(number, limb) if given.contains(&Word(index)) => {
                    (from_front.next(), Argument::Limb(number, limb))
                }
                Origin::Address(area) => (from_back.next(), Argument::Address(area)),
                _ => continue,
            };
            let register = self.assembler.general[place.expect("a block has few arguments")];
            self.held[register.index()] = Some(Word(index));
            self.out.arguments.push((register, argument));
        }
        let free = from_front.start..from_back.next().map_or(0, |last| last + 1);
        (self.assembler.preload)(self, &self.assembler.general[free]);
    }

    fn select(&mut self, instruction: Virtual) {
        for word in instruction.reads() {
            self.pinned.extend(self.register_of(word));
        }
        match instruction {
            Virtual::Stage => self.out.starts.push(self.out.instructions.len()),
            Virtual::Store { index, word } => {
                let (from, base) = (self.load(word), self.buffer());
                self.transfer(Instruction::Store { to: Address { base, index }, from });
            }
            _ => (self.assembler.select)(self, instruction),
        }
    }

    fn finish(mut self, kept: &[Word], saved: &[(Register, Word)]) -> Allocation {
        self.pinned.extend(saved.iter().map(|(register, _)| register));
        self.pinned.extend(kept.iter().filter_map(|&word| self.register_of(word)).collect::<Vec<_>>());
        for &word in kept {
            let held =
                self.register_of(word).filter(|&register| Registers::of(self.assembler.set).is_operand(register));
            let register = held.unwrap_or_else(|| self.copy(word));
            self.held[register.index()] = Some(word);
            self.pinned.push(register);
            self.out.kept.push(register);
        }
        for &(to, word) in saved.iter().filter(|&&(register, word)| self.held[register.index()] != Some(word)) {
            let from = self.slot_of(word).expect("a word that lost its register has a slot");
            self.out.instructions.push(Instruction::Move { to, from: Source::Memory(from) });
        }
        self.out.buffer = self.slots.len();
        self.out
    }

    pub fn define(&mut self, word: Word, register: Register, instruction: Instruction) {
        self.out.marks[word.0] = Some(Mark::Result(self.out.instructions.len()));
        self.held[register.index()] = Some(word);
        self.out.instructions.push(instruction);
    }

    /// The first instruction after this one that reads `word`.
    pub fn next_use(&self, word: Word) -> Option<usize> {
        self.uses[word.0].iter().copied().find(|&position| position > self.position)
    }

    /// The first instruction from this one on that reads `word`.
    pub fn needed_at(&self, word: Word) -> Option<usize> {
        self.uses[word.0].front().copied()
    }

    pub fn forget_spent(&mut self) {
        for index in 0..self.held.len() {
            self.held[index] = self.held[index].filter(|&word| self.next_use(word).is_some());
        }
    }

    fn advance(&mut self) {
        self.forget_spent();
        for index in 0..self.slots.len() {
            self.slots[index] = self.slots[index].filter(|&word| self.next_use(word).is_some());
        }
        for word in self.code.instructions[self.position].reads() {
            for word in [Some(word), self.pointers.get(word.0).copied().flatten()].into_iter().flatten() {
                self.uses[word.0].pop_front();
            }
        }
        self.pinned.clear();
        self.position += 1;
    }

    pub fn constant(&self, word: Word) -> Option<u64> {
        self.code.value(word)
    }

    fn index_of(&self, constant: u64) -> usize {
        self.out.constants.iter().take_while(|&&entry| entry != constant).count()
    }

    /// The word that holds the address of `word`, unless that has been dropped.
    fn pointer(&self, word: Word) -> Option<Word> {
        let pointer = self.pointers.get(word.0).copied().flatten();
        pointer.filter(|&pointer| self.held.contains(&Some(pointer)) || self.slots.contains(&Some(pointer)))
    }

    /// The word that holds the address of `word`, or `word` itself if it has a slot.
    pub fn home(&self, word: Word) -> Option<Word> {
        self.pointer(word).or_else(|| self.slot_of(word).map(|_| word))
    }

    fn slot_of(&self, word: Word) -> Option<Address> {
        self.slots.iter().position(|&held| held == Some(word)).map(|slot| self.address_of(slot))
    }

    fn address_of(&self, slot: usize) -> Address {
        Address { base: self.buffer(), index: slot }
    }

    pub fn register_of(&self, word: Word) -> Option<Register> {
        self.assembler
            .general
            .iter()
            .copied()
            .chain(self.assembler.implicit)
            .find(|register| self.held[register.index()] == Some(word))
    }

    /// The instructions from the next one to the first product that puts another word in the implicit register.
    pub fn stays_implicit(&self, word: Word) -> std::ops::Range<usize> {
        let start = self.position + 1;
        let displaces = |instruction: &Virtual| matches!(*instruction, Virtual::Product { multiplier, factor, .. } if multiplier != word && factor != word);
        start..self.code.instructions.iter().skip(start).position(displaces).map_or(usize::MAX, |len| start + len)
    }

    pub fn is_read_while_implicit(&self, word: Word) -> bool {
        self.uses[word.0].back().is_none_or(|&last| last < self.stays_implicit(word).end)
    }

    /// Where `word` can be read now. Only a move takes every constant.
    pub fn source(&mut self, word: Word) -> Source {
        if let Some(register) = self.register_of(word) {
            self.pinned.push(register);
            return Source::Register(register);
        }
        let index = match (self.code.origins[word.0], self.pointer(word)) {
            (Origin::Limb(number, index), Some(_)) => {
                self.plan.row_of(number).unwrap_or(0) * self.plan.number(number).layout.count() + index
            }
            (Origin::Constant(constant), None) if self.slot_of(word).is_none() => return Source::Immediate(constant),
            (Origin::Constant(constant), Some(_)) => self.index_of(constant),
            _ => return Source::Memory(self.slot_of(word).expect("a word that lost its register has a slot")),
        };
        Source::Memory(Address { base: self.load(self.pointers[word.0].expect("it was just matched")), index })
    }

    /// `word` in a register or in memory.
    pub fn operand(&mut self, word: Word) -> Source {
        match self.source(word) {
            Source::Immediate(_) => Source::Register(self.load(word)),
            source => source,
        }
    }

    pub fn load(&mut self, word: Word) -> Register {
        let register = self.register_of(word).unwrap_or_else(|| self.copy(word));
        self.held[register.index()] = Some(word);
        self.pinned.push(register);
        register
    }

    pub fn copy(&mut self, word: Word) -> Register {
        let pinned = self.pinned.len();
        let (from, to) = (self.source(word), self.vacant());
        let other = self.to_load_with(word).filter(|_| matches!(from, Source::Memory(_)));
        let other = other.map(|other| (other, self.source(other), self.vacant()));
        self.transfer(Instruction::Move { to, from });
        if let Some((other, from, to)) = other {
            self.held[to.index()] = Some(other);
            self.transfer(Instruction::Move { to, from });
        }
        if self.assembler.implicit.is_none() {
            // Nothing reads memory later in this instruction, so the address may go.
            self.pinned.truncate(pinned);
            self.pinned.push(to);
        }
        to
    }

    /// With an implicit factor, every row ends by adding zero, and an operand in the buffer saves loading it each time.
    fn is_loaded_again(&self, word: Word) -> bool {
        let is_in_table = self.pointers.get(word.0).is_some_and(Option::is_some);
        let waits_in_buffer = word == self.zero && self.has_buffer && self.assembler.implicit.is_some();
        self.constant(word).is_some() && !is_in_table && !waits_in_buffer
    }

    pub fn can_be_dropped(&self, word: Word) -> bool {
        self.is_loaded_again(word) || self.home(word).is_some()
    }

    /// The register that is next to be handed out: an empty one, or that of the word which is worth the least.
    pub fn least_needed(&self) -> Option<Register> {
        let is_taken = |register: &Register| {
            let is_kept = !self.borrows && Registers::of(self.assembler.set).borrowed.contains(register);
            is_kept || self.pinned.contains(register) || (self.has_buffer && *register == self.buffer())
        };
        let open = self.assembler.general.iter().copied().filter(|register| !is_taken(register));
        let empty = open.clone().find(|register| self.held[register.index()].is_none());
        empty.or_else(|| {
            open.min_by_key(|register| self.held[register.index()].map(|word| (self.assembler.worth)(self, word)))
        })
    }

    /// A register that holds nothing of value, which it makes if need be. It is pinned.
    pub fn vacant(&mut self) -> Register {
        let register = self.least_needed().expect("an instruction needs few registers");
        self.pinned.push(register);
        if let Some(word) = self.held[register.index()].take()
            && !self.can_be_dropped(word)
            && self.register_of(word).is_none()
        {
            let mut words = Vec::from_iter([(register, word)].into_iter().chain(self.to_store_with()));
            words.sort_by_key(|&(_, word)| self.needed_at(word));
            self.spill(&words);
        }
        register
    }

    /// Stores `words` in slots that are side by side.
    fn spill(&mut self, words: &[(Register, Word)]) {
        let is_free = |(index, (_, word)): (usize, &(Register, Word))| {
            let is_done_before = |store| self.uses[word.0].back().is_some_and(|last| last < store);
            self.slots.get(index).is_none_or(Option::is_none) && self.stores.get(index).is_none_or(is_done_before)
        };
        let first = (0..).find(|&first| (first..).zip(words).all(is_free)).expect("those past the end are free");
        self.slots.resize(self.slots.len().max(first + words.len()), None);
        for (index, &(from, word)) in (first..).zip(words) {
            self.slots[index] = Some(word);
            self.transfer(Instruction::Store { to: self.address_of(index), from });
        }
    }
}
