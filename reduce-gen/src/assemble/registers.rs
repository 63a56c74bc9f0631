//! Register allocation: gives each word a register or a slot in the block's buffer, and turns steps into instructions.
//!
//! When no register is free, the word that is needed last gives up its own. Only `mov` is ever added, and that
//! leaves the flags alone, so a word can be spilled or loaded in the middle of a carry chain. The buffer's address
//! takes a register of its own, so a block has a buffer only if it needs one.

use super::code::{Code, Origin, Step, Word};
use crate::ir::Plan;
use crate::ir::assembly::{Address, Area, Argument, Binary, Instruction, Mark, Register, Source};
use std::collections::VecDeque;

/// In the order in which they are handed out. `rdx` is kept for multipliers.
const GENERAL: [Register; 13] = {
    let (numbers, mut registers, mut index) = ([8, 9, 10, 11, 0, 1, 6, 7, 12, 13, 14, 15, 3], [Register(0); 13], 0);
    while index < numbers.len() {
        registers[index] = Register(numbers[index]);
        index += 1;
    }
    registers
};
/// How many of those can be operands of `asm!`.
pub const OPERANDS: usize = 12;
/// It holds the address of the buffer throughout, if there is one.
pub const BUFFER: Register = GENERAL[OPERANDS - 1];

/// How many registers are left empty at the start, for the first products.
const SCRATCH: usize = 1;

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

/// `given` are the limbs that come in registers, and `kept` the words that must end in them.
pub fn allocate(mut code: Code, plan: &Plan, given: &[Word], kept: &[Word], has_constants: bool) -> Allocation {
    let rbx = code.given(Origin::Saved(Register::RBX));
    let zero = code.constant(0);
    let area = |(index, origin): (usize, &Origin)| match *origin {
        Origin::Limb(number, _) if plan.row_of(number).is_some() => Some(Area::Table),
        Origin::Limb(number, _) if !given.contains(&Word(index)) => Some(Area::Number(number)),
        Origin::Constant(constant) if has_constants && !Binary::Add.encodes(constant) => Some(Area::Constants),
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
    for (position, step) in code.steps.iter().enumerate() {
        step.reads().into_iter().flatten().for_each(|word| record(position, word));
    }
    kept.iter().for_each(|&word| record(code.steps.len(), word));
    record(code.steps.len() + 1, rbx);

    let mark = |origin: &Origin| match *origin {
        Origin::Constant(constant) => Some(Mark::Constant(constant)),
        Origin::Limb(number, limb) => Some(Mark::Limb(number, limb)),
        _ => None,
    };
    let results = code.steps.iter().filter(|step| matches!(step, Step::Store { .. })).count();
    let attempt = |has_buffer| {
        let out = Allocation {
            arguments: Vec::new(),
            constants: Vec::new(),
            instructions: Vec::new(),
            buffer: results,
            kept: Vec::new(),
            marks: code.origins.iter().map(mark).collect(),
            starts: Vec::new(),
        };
        let mut allocator = Allocator {
            code: &code,
            plan,
            pointers: &pointers,
            uses: uses.clone(),
            held: [None; Register::COUNT],
            has_buffer,
            slots: Vec::new(),
            pinned: Vec::new(),
            position: 0,
            zero,
            out,
        };
        allocator.held[Register::RBX.index()] = Some(rbx);
        allocator.take_arguments(given);
        for &step in &code.steps {
            allocator.step(step);
            allocator.advance();
            (has_buffer || allocator.slots.is_empty()).then_some(())?;
        }
        Some(allocator.finish(kept, rbx)).filter(|done| has_buffer || done.buffer == 0)
    };
    let in_registers = (results == 0).then(|| attempt(false)).flatten();
    in_registers.or_else(|| attempt(true)).expect("with a buffer, any word can be spilled")
}

struct Allocator<'a> {
    code: &'a Code,
    plan: &'a Plan,
    /// For a word that is in memory from the start, the word that holds its address.
    pointers: &'a [Option<Word>],
    /// The steps that still read each word.
    uses: Vec<VecDeque<usize>>,
    held: [Option<Word>; Register::COUNT],
    /// Without one, a spill ends the attempt.
    has_buffer: bool,
    slots: Vec<Option<Word>>,
    /// The registers that the instruction being made needs.
    pinned: Vec<Register>,
    position: usize,
    zero: Word,
    out: Allocation,
}

impl Allocator<'_> {
    /// Limbs take the registers that results take first, so that a chain of operations has few moves.
    fn take_arguments(&mut self, given: &[Word]) {
        self.out.arguments.extend(self.has_buffer.then_some((BUFFER, Argument::Address(Area::Buffer))));
        let (mut from_front, mut from_back) = (0.., (0..OPERANDS - usize::from(self.has_buffer)).rev());
        for (index, origin) in self.code.origins.iter().enumerate().filter(|(index, _)| !self.uses[*index].is_empty()) {
            let (place, argument) = match *origin {
                Origin::Limb(number, limb) if given.contains(&Word(index)) => {
                    (from_front.next(), Argument::Limb(number, limb))
                }
                Origin::Address(area) => (from_back.next(), Argument::Address(area)),
                _ => continue,
            };
            let register = GENERAL[place.expect("a block has few arguments")];
            self.held[register.index()] = Some(Word(index));
            self.out.arguments.push((register, argument));
        }
        let free = from_front.start..from_back.next().map_or(0, |last| last + 1);
        self.preload(GENERAL[free].iter().copied().rev().skip(SCRATCH).rev());
    }

    /// The limbs of the first row of products come in `registers` too, though they are in memory. If the compiler has
    /// only just stored them there, as it does for an operand by value, the row then does not wait for that.
    fn preload(&mut self, registers: impl Iterator<Item = Register>) {
        let product = |step: &Step| match *step {
            Step::Product { multiplier, factor, .. } => Some((multiplier, factor)),
            _ => None,
        };
        let mut products = self.code.steps.iter().filter_map(product).peekable();
        let Some(&(first, _)) = products.peek() else { return };
        let factors = products.map_while(|(multiplier, factor)| (multiplier == first).then_some(factor));
        let limb = |word: Word| match (self.code.origins[word.0], self.pointers[word.0]) {
            (Origin::Limb(number, limb), Some(_)) if self.plan.row_of(number).is_none() => {
                Some((word, Argument::Limb(number, limb)))
            }
            _ => None,
        };
        let limbs = registers.zip(factors.filter_map(limb)).chain(limb(first).map(|own| (Register::RDX, own)));
        for (register, (word, argument)) in limbs.collect::<Vec<_>>() {
            self.held[register.index()] = Some(word);
            self.out.arguments.push((register, argument));
        }
    }

    fn step(&mut self, step: Step) {
        for word in step.reads().into_iter().flatten() {
            self.pinned.extend(self.register_of(word));
        }
        match step {
            Step::Stage => self.out.starts.push(self.out.instructions.len()),
            Step::ClearFlags => {
                let register = self.register_of(self.zero).unwrap_or_else(|| self.vacant());
                self.held[register.index()] = Some(self.zero);
                self.out.instructions.push(Instruction::Clear(register));
            }
            Step::SpreadCarry { out, carry } => {
                let register = self.vacant();
                self.out.marks[carry.0] = Some(Mark::Carry(self.out.instructions.len()));
                self.define(out, register, Instruction::SpreadCarry(register));
            }
            Step::Binary { op, out, a, b } => {
                let commutes = !matches!(op, Binary::Sub | Binary::Sbb);
                let rank = |word| (self.spent(word).is_none(), self.constant(word).is_some_and(|own| op.encodes(own)));
                // A constant that needs a register can as well be loaded into the result's.
                let needs_register = |word| {
                    self.constant(word).is_some() && self.home(word).is_none() && self.register_of(word).is_none()
                };
                let swaps = commutes && (rank(b), !needs_register(b)) < (rank(a), !needs_register(a));
                let (a, b) = if swaps { (b, a) } else { (a, b) };
                let from = match self.constant(b).filter(|&constant| op.encodes(constant)) {
                    Some(constant) => Some(Source::Immediate(constant)),
                    None => (a != b).then(|| self.operand(b)),
                };
                let to = self.destination(a, out);
                let from = from.unwrap_or(Source::Register(to));
                self.define(out, to, Instruction::Binary { op, to, from });
            }
            Step::Select { out, difference, minuend } => {
                let (from, to) = (self.operand(minuend), self.destination(difference, out));
                self.define(out, to, Instruction::MoveIfNegative { to, from });
            }
            Step::Unary { op, out, a } => {
                let to = self.destination(a, out);
                self.define(out, to, Instruction::Unary { op, to });
            }
            Step::Product { high, low, multiplier, factor } => {
                let in_rdx = self.held[Register::RDX.index()];
                let (multiplier, factor) =
                    if in_rdx == Some(factor) { (factor, multiplier) } else { (multiplier, factor) };
                self.load_multiplier(multiplier);
                let is_square = multiplier == factor;
                let source = if is_square { Source::Register(Register::RDX) } else { self.operand(factor) };
                // The instruction reads before it writes, so its operands' registers can take its results.
                self.forget_spent();
                let keeps =
                    |register: &Register| matches!(source, Source::Memory(address) if address.base == *register);
                self.pinned.retain(keeps);
                let (low_register, high_register) = (self.vacant(), self.vacant());
                self.out.marks[high.0] = Some(Mark::High(self.out.instructions.len()));
                self.held[high_register.index()] = Some(high);
                self.define(
                    low,
                    low_register,
                    Instruction::Mulx { high: high_register, low: low_register, factor: source },
                );
            }
            Step::Store { index, word } => {
                let from = self.load(word);
                self.out.instructions.push(Instruction::Store { to: Address { base: BUFFER, index }, from });
            }
        }
    }

    fn finish(mut self, kept: &[Word], rbx: Word) -> Allocation {
        self.pinned.push(Register::RBX);
        self.pinned.extend(kept.iter().filter_map(|&word| self.register_of(word)).collect::<Vec<_>>());
        for &word in kept {
            let own = self.register_of(word).filter(|register| register.is_operand());
            let register = own.unwrap_or_else(|| self.copy(word));
            self.held[register.index()] = Some(word);
            self.out.kept.push(register);
        }
        if self.held[Register::RBX.index()] != Some(rbx) {
            let from = self.slot_of(rbx).expect("a word that lost its register has a slot");
            self.out.instructions.push(Instruction::Move { to: Register::RBX, from: Source::Memory(from) });
        }
        self.out.buffer += self.slots.len();
        self.out
    }

    fn define(&mut self, word: Word, register: Register, instruction: Instruction) {
        self.out.marks[word.0] = Some(Mark::Result(self.out.instructions.len()));
        self.held[register.index()] = Some(word);
        self.out.instructions.push(instruction);
    }

    /// The first step after this one that reads `word`.
    fn next_use(&self, word: Word) -> Option<usize> {
        self.uses[word.0].iter().copied().find(|&position| position > self.position)
    }

    fn forget_spent(&mut self) {
        for index in 0..Register::COUNT {
            self.held[index] = self.held[index].filter(|&word| self.next_use(word).is_some());
        }
    }

    fn advance(&mut self) {
        self.forget_spent();
        for index in 0..self.slots.len() {
            self.slots[index] = self.slots[index].filter(|&word| self.next_use(word).is_some());
        }
        for word in self.code.steps[self.position].reads().into_iter().flatten() {
            for word in [Some(word), self.pointer(word)].into_iter().flatten() {
                self.uses[word.0].pop_front();
            }
        }
        self.pinned.clear();
        self.position += 1;
    }

    fn constant(&self, word: Word) -> Option<u64> {
        if let Origin::Constant(constant) = self.code.origins[word.0] { Some(constant) } else { None }
    }

    fn pointer(&self, word: Word) -> Option<Word> {
        self.pointers.get(word.0).copied().flatten()
    }

    /// The word that holds the address of `word`, or `word` itself if it has a slot.
    fn home(&self, word: Word) -> Option<Word> {
        self.pointer(word).or_else(|| self.slot_of(word).map(|_| word))
    }

    fn slot_of(&self, word: Word) -> Option<Address> {
        self.slots.iter().position(|&own| own == Some(word)).map(|slot| self.address_of(slot))
    }

    fn address_of(&self, slot: usize) -> Address {
        Address { base: BUFFER, index: self.out.buffer + slot }
    }

    fn register_of(&self, word: Word) -> Option<Register> {
        GENERAL.into_iter().chain([Register::RDX]).find(|register| self.held[register.index()] == Some(word))
    }

    /// A register with `word` in it that may be overwritten: the word is not needed again, or `rdx` has it too.
    fn spent(&self, word: Word) -> Option<Register> {
        let register = self.register_of(word)?;
        let has_copy = register != Register::RDX && self.held[Register::RDX.index()] == Some(word);
        (self.next_use(word).is_none() || (has_copy && self.is_read_while_in_rdx(word))).then_some(register)
    }

    /// The steps from the next one to the first product that puts another word than `word` in `rdx`.
    fn stays_in_rdx(&self, word: Word) -> std::ops::Range<usize> {
        let start = self.position + 1;
        let displaces = |step: &Step| matches!(*step, Step::Product { multiplier, factor, .. } if multiplier != word && factor != word);
        start..self.code.steps.iter().skip(start).position(displaces).map_or(usize::MAX, |len| start + len)
    }

    fn is_read_while_in_rdx(&self, word: Word) -> bool {
        self.uses[word.0].back().is_none_or(|&last| last < self.stays_in_rdx(word).end)
    }

    /// Where `word` can be read now. Only `mov` takes every constant.
    fn source(&mut self, word: Word) -> Source {
        if let Some(register) = self.register_of(word) {
            self.pinned.push(register);
            return Source::Register(register);
        }
        let index = match (self.code.origins[word.0], self.pointer(word)) {
            (Origin::Limb(number, index), Some(_)) => {
                self.plan.row_of(number).unwrap_or(0) * self.plan.number(number).layout.count() + index
            }
            (Origin::Constant(constant), None) if self.slot_of(word).is_none() => return Source::Immediate(constant),
            (Origin::Constant(constant), Some(_)) => {
                let table = &mut self.out.constants;
                table.extend((!table.contains(&constant)).then_some(constant));
                table.iter().take_while(|&&own| own != constant).count()
            }
            _ => return Source::Memory(self.slot_of(word).expect("a word that lost its register has a slot")),
        };
        Source::Memory(Address { base: self.load(self.pointers[word.0].expect("it was just matched")), index })
    }

    /// `word` in a register or in memory.
    fn operand(&mut self, word: Word) -> Source {
        match self.source(word) {
            Source::Immediate(_) => Source::Register(self.load(word)),
            source => source,
        }
    }

    fn load(&mut self, word: Word) -> Register {
        let register = self.register_of(word).unwrap_or_else(|| self.copy(word));
        self.held[register.index()] = Some(word);
        self.pinned.push(register);
        register
    }

    fn copy(&mut self, word: Word) -> Register {
        let (from, to) = (self.source(word), self.vacant());
        self.out.instructions.push(Instruction::Move { to, from });
        to
    }

    /// A register that holds `word`, and is to hold `result`.
    fn destination(&mut self, word: Word, result: Word) -> Register {
        let (rdx, span) = (Register::RDX, self.stays_in_rdx(result));
        let multiplies = |step: &Step| matches!(*step, Step::Product { multiplier, .. } if multiplier == result);
        let next = self.next_use(result).filter(|next| span.contains(next));
        let wants_rdx = next.is_some_and(|next| self.code.steps.get(next).is_some_and(multiplies));
        if let Some(register) = self.spent(word).filter(|&own| own != rdx || self.is_read_while_in_rdx(result)) {
            return register;
        }
        let is_rdx_free = self.held[rdx.index()].is_none() && !self.pinned.contains(&rdx);
        if !(wants_rdx && is_rdx_free) {
            return self.copy(word);
        }
        let from = self.source(word);
        self.out.instructions.push(Instruction::Move { to: rdx, from });
        rdx
    }

    fn load_multiplier(&mut self, word: Word) {
        let rdx = Register::RDX;
        if self.held[rdx.index()] == Some(word) {
            return;
        }
        if let Some(old) =
            self.held[rdx.index()].filter(|&old| self.register_of(old) == Some(rdx) && !self.can_be_dropped(old))
        {
            let register = self.copy(old);
            self.held[register.index()] = Some(old);
        }
        let from = self.source(word);
        self.out.instructions.push(Instruction::Move { to: rdx, from });
        self.held[rdx.index()] = Some(word);
    }

    /// Every row of products ends by adding zero, and an operand in the buffer saves loading it each time.
    fn is_loaded_again(&self, word: Word) -> bool {
        self.constant(word).is_some() && !(word == self.zero && self.has_buffer)
    }

    fn can_be_dropped(&self, word: Word) -> bool {
        self.is_loaded_again(word) || self.home(word).is_some()
    }

    /// A register that holds nothing of value, which it makes if need be. It is pinned.
    fn vacant(&mut self) -> Register {
        let is_taken = |register: &Register| self.pinned.contains(register) || (self.has_buffer && *register == BUFFER);
        let open = GENERAL.into_iter().filter(|register| !is_taken(register));
        // Best is an empty one, then one whose word is in `rdx` too, then one whose word is needed last.
        let worth = |register: &Register| {
            let word = self.held[register.index()]?;
            let is_spare = self.held[Register::RDX.index()] == Some(word) && self.is_read_while_in_rdx(word);
            let distance = self.next_use(word).map_or(usize::MAX, |next| next - self.position);
            // Every pass needs zero, so without a buffer to read it from, it keeps its place like any other word.
            let is_cheap = self.constant(word).is_some() && (word != self.zero || self.has_buffer);
            let needs_buffer = !self.has_buffer && !self.can_be_dropped(word);
            Some((!is_spare, needs_buffer, !is_cheap, std::cmp::Reverse(distance)))
        };
        let register = open.min_by_key(worth).expect("an instruction needs few registers");
        if let Some(word) = self.held[register.index()].take()
            && !self.can_be_dropped(word)
            && self.register_of(word).is_none()
        {
            let index = self.slots.iter().position(Option::is_none).unwrap_or(self.slots.len());
            self.slots.resize(self.slots.len().max(index + 1), None);
            self.slots[index] = Some(word);
            self.out.instructions.push(Instruction::Store { to: self.address_of(index), from: register });
        }
        self.pinned.push(register);
        register
    }
}
