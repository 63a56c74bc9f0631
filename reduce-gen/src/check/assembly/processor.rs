//! Runs a block with unknown data, on what every instruction set has.
//!
//! Registers, flags and memory hold names of words. An instruction that computes gives its results new names, and
//! adds the equation that defines them to a list of operations. A move only copies a name. Anything that is not
//! known to be safe fails: reading what is undefined, an address that is not a fixed place in an area that the block
//! was given, arithmetic on an address, or leaving a register changed that the compiler counts on.

use crate::check::{Failure, Proof, require};
use crate::ir::assembly::{
    Address, Area, Argument, Block, Instruction, Mark, Place, Register, Registers, Source, Unary,
};
use crate::ir::{NumberId, Op, Operand, Piece, ValueId};
use crate::units::{Bits, Layout};
use std::collections::{BTreeMap, HashMap};

#[derive(Clone, Copy, PartialEq)]
enum Content {
    Word(Operand),
    Address(Area),
    /// Whatever the caller had in this register.
    Callers(Register),
}

/// What a block has computed.
#[derive(Default)]
pub struct Trace {
    /// How many words have names.
    pub count: usize,
    pub ops: Vec<Op>,
    /// The limbs of the numbers that the block is given.
    pub given: BTreeMap<NumberId, Vec<Operand>>,
    /// For each instruction: its result, its high word, and the carry flag after it.
    results: Vec<[Option<Operand>; 3]>,
    /// The limbs of each of the block's results.
    pub outcome: Vec<Vec<Operand>>,
}

impl Trace {
    pub fn word(&self, mark: Mark) -> Proof<Operand> {
        let of = |index: usize, which: usize| self.results.get(index).and_then(|results| results[which]);
        let word = match mark {
            Mark::Constant(constant) => Some(Operand::Constant(constant)),
            Mark::Limb(number, limb) => self.given.get(&number).and_then(|limbs| limbs.get(limb)).copied(),
            Mark::Result(index) => of(index, 0),
            Mark::High(index) => of(index, 1),
            Mark::Carry(index) => of(index, 2),
        };
        known(word, "a witness names no word")
    }

    fn name(&mut self) -> ValueId {
        self.count += 1;
        ValueId(self.count - 1)
    }
}

pub fn known<T>(value: Option<T>, otherwise: &str) -> Proof<T> {
    value.ok_or_else(|| Failure(otherwise.into()))
}

pub struct Processor<'a> {
    block: &'a Block,
    table: Vec<NumberId>,
    trace: Trace,
    registers: Vec<Content>,
    /// The flags, where they hold something known.
    pub carry: Option<Operand>,
    pub borrow: Option<Operand>,
    pub overflow: Option<Operand>,
    pub sign: Option<Sign>,
    buffer: Vec<Option<Content>>,
    /// The words that are all ones or all zeros, each with the bit that says which.
    masks: BTreeMap<ValueId, ValueId>,
    /// The words that are a run of bits of another, and zero elsewhere.
    fields: BTreeMap<ValueId, Piece>,
    /// The words that are another word less a constant.
    subtractions: BTreeMap<ValueId, Subtraction>,
    /// The two words of each product whose halves come from an instruction each.
    products: HashMap<[Operand; 2], [Operand; 2]>,
}

/// `minuend - constant - borrow_in`, which gives `borrow`.
#[derive(Clone, Copy)]
struct Subtraction {
    minuend: Operand,
    constant: u64,
    borrow_in: Operand,
    borrow: ValueId,
}

/// The sign flag, and what the conditional moves on it have named so far.
pub struct Sign {
    /// The flag is the top bit of this.
    word: Operand,
    bit: Option<ValueId>,
    /// For a borrow, the word that is that borrow if the flag is set, and 0 if not.
    carries: BTreeMap<ValueId, Operand>,
}

impl Processor<'_> {
    /// `execute` gives the word that an instruction computes, and the high word of a product.
    pub fn run(
        block: &Block,
        available: &BTreeMap<NumberId, Layout>,
        table: Vec<NumberId>,
        execute: impl Fn(&mut Processor, Instruction) -> Proof<[Option<Operand>; 2]>,
    ) -> Proof<Trace> {
        let mut processor = Processor {
            block,
            table,
            trace: Trace::default(),
            registers: Registers::of(block.set).all().map(Content::Callers).collect(),
            carry: None,
            borrow: None,
            overflow: None,
            sign: None,
            buffer: vec![None; block.buffer],
            masks: BTreeMap::new(),
            fields: BTreeMap::new(),
            subtractions: BTreeMap::new(),
            products: HashMap::new(),
        };
        processor.enter(available)?;
        let entry = processor.registers.clone();
        for (index, &instruction) in block.instructions.iter().enumerate() {
            let [result, high] = execute(&mut processor, instruction)
                .map_err(|failure| failure.within(format!("instruction {index}")))?;
            processor.trace.results.push([result, high, processor.carry]);
        }
        processor.leave(&entry)
    }

    fn enter(&mut self, available: &BTreeMap<NumberId, Layout>) -> Proof {
        for &(register, argument) in &self.block.arguments {
            // A second address might be that of a copy, and borrowing the buffer again would make the first invalid.
            let is_repeated =
                matches!(argument, Argument::Address(area) if self.registers.contains(&Content::Address(area)));
            require(!is_repeated, "an address is given twice")?;
            require(self.is_operand(register), "an argument is in a reserved register")?;
            require(self.content(register)? == Content::Callers(register), "a register has two arguments")?;
            let numbers = match argument {
                Argument::Limb(number, _) | Argument::Address(Area::Number(number)) => vec![number],
                Argument::Address(Area::Table) => {
                    known(self.table.first().and(Some(self.table.clone())), "there is no table")?
                }
                Argument::Address(_) => Vec::new(),
            };
            for number in numbers {
                let layout = *known(available.get(&number), "an argument is not computed yet")?;
                require(layout.width() == self.block.set.word(), "the limbs of an argument are not words")?;
                require(!layout.is_word() || matches!(argument, Argument::Limb(..)), "a word has no address")?;
                if !self.trace.given.contains_key(&number) {
                    let limbs = (0..layout.count()).map(|_| Operand::Value(self.trace.name())).collect();
                    self.trace.given.insert(number, limbs);
                }
            }
            self.registers[register.index()] = match argument {
                Argument::Limb(number, limb) => Content::Word(self.trace.word(Mark::Limb(number, limb))?),
                Argument::Address(area) => Content::Address(area),
            };
        }
        Ok(())
    }

    fn leave(mut self, entry: &[Content]) -> Proof<Trace> {
        let Block { clobbers, results, .. } = self.block;

        require(clobbers.iter().all(|&register| self.is_operand(register)), "a reserved register is called a clobber")?;
        let is_kept = |register: Register| self.registers[register.index()] == entry[register.index()];
        let is_honest =
            Registers::of(self.block.set).all().all(|register| clobbers.contains(&register) || is_kept(register));
        require(is_honest, "a register changes without the compiler's knowledge")?;
        let limb = |place: &Place| match *place {
            Place::Register(register) if self.is_operand(register) => self.register(register),
            Place::Register(_) => Err(Failure("a result is in a reserved register".into())),
            Place::Buffer(index) => as_word(self.stored(index)?),
        };
        self.trace.outcome =
            results.iter().map(|(_, places)| places.iter().map(limb).collect()).collect::<Proof<_>>()?;
        Ok(self.trace)
    }

    fn bits(&self) -> Bits {
        self.block.set.word().bits()
    }

    fn is_operand(&self, register: Register) -> bool {
        Registers::of(self.block.set).is_operand(register)
    }

    /// The sum, and the carry out of it.
    pub fn add(&mut self, a: Operand, b: Operand, carry_in: Operand) -> [Operand; 2] {
        let (sum, carry) = (self.trace.name(), self.trace.name());
        self.trace.ops.push(Op::AddCarry { sum, carry, a, b, carry_in });
        [sum, carry].map(Operand::Value)
    }

    /// The difference, and the borrow out of it.
    pub fn subtract(&mut self, a: Operand, b: Operand, borrow_in: Operand) -> [Operand; 2] {
        let (difference, borrow) = (self.trace.name(), self.trace.name());
        self.trace.ops.push(Op::SubBorrow { difference, borrow, a, b, borrow_in });
        if let Operand::Constant(constant) = b {
            self.subtractions.insert(difference, Subtraction { minuend: a, constant, borrow_in, borrow });
        }
        [difference, borrow].map(Operand::Value)
    }

    pub fn take_sign_of(&mut self, word: Operand) {
        self.sign = Some(Sign { word, bit: None, carries: BTreeMap::new() });
    }

    /// The only choice that has an equation is between a difference and its minuend, which is adding the constant back.
    ///
    /// With the sign flag set, `difference + constant + borrow_in = minuend + 2^w·borrow`. With it clear, nothing is added. So
    /// the result is that of an addition whose constant and carries are those of the subtraction, each gated by the flag.
    pub fn undo_if_negative(&mut self, difference: Operand, other: Operand) -> Proof<Operand> {
        let subtraction = difference.value().and_then(|word| self.subtractions.get(&word)).copied();
        let Subtraction { constant, borrow_in, borrow, .. } = known(
            subtraction.filter(|subtraction| subtraction.minuend == other),
            "a conditional move does not undo the subtraction of a constant",
        )?;
        let mut sign = known(self.sign.take(), "the sign flag is not known")?;
        let carry_in = match borrow_in {
            Operand::Value(lower) => sign.carries.get(&lower).copied(),
            Operand::Constant(known) => (known == 0).then_some(Operand::ZERO),
        };
        let carry_in = known(carry_in, "a conditional move skips a lower word of the difference")?;
        let bit = *sign.bit.get_or_insert_with(|| self.top_bit(sign.word));
        let b = if constant == 0 { Operand::ZERO } else { Operand::Value(self.gate(bit, constant)) };
        let [sum, carry] = self.add(difference, b, carry_in);
        sign.carries.insert(borrow, carry);
        self.sign = Some(sign);
        Ok(sum)
    }

    pub fn unary(&mut self, op: Unary, a: Operand) -> Proof<Operand> {
        match op {
            Unary::Shl(count) => Ok(Operand::Value(self.field(a, Bits::ZERO, self.rest_of_word(count)?, count))),
            Unary::Shr(count) => Ok(Operand::Value(self.field(a, count, self.rest_of_word(count)?, Bits::ZERO))),
            // This is the negative only of 0 and 1, and the proof of a gate requires that its bit is no more.
            Unary::Neg => self.mask(a),
            Unary::SpreadSign => {
                let sign = self.top_bit(a);
                self.mask(Operand::Value(sign))
            }
        }
    }

    /// A mask selects a constant, and a run of ones cuts a field out of a word. No other `and` has an equation.
    pub fn and(&mut self, a: Operand, b: Operand) -> Proof<Operand> {
        let ((word, Operand::Constant(constant)) | (Operand::Constant(constant), word)) = (a, b) else {
            return Err(Failure("neither operand of `and` is a constant".into()));
        };
        if let Some(&bit) = word.value().and_then(|word| self.masks.get(&word)) {
            return Ok(Operand::Value(self.gate(bit, constant)));
        }
        if let Operand::Constant(other) = word {
            return Ok(Operand::Constant(other & constant));
        }
        let len = Bits(constant.trailing_ones());
        require(len.0 == constant.count_ones() && constant != 0, "the constant of `and` is not a run of low ones")?;
        Ok(Operand::Value(self.field(word, Bits::ZERO, len, Bits::ZERO)))
    }

    /// It joins two fields of which the first ends below the second, or the other way round. No other `or` has an equation.
    pub fn or(&mut self, a: Operand, b: Operand) -> Proof<Operand> {
        let field = |word: Operand| {
            known(word.value().and_then(|word| self.fields.get(&word)).copied(), "`or` joins no fields")
        };
        let mut pieces = vec![field(a)?, field(b)?];
        pieces.sort_by_key(|piece| piece.at);
        require(pieces[0].at + pieces[0].len <= pieces[1].at, "the fields of `or` overlap")?;
        let out = self.trace.name();
        self.trace.ops.push(Op::Gather { out, pieces });
        Ok(Operand::Value(out))
    }

    /// The low word of `a·b`, and the high one. Whoever asks again gets the same two, so that they add up.
    pub fn halves(&mut self, a: Operand, b: Operand) -> [Operand; 2] {
        let words = self.products.get(&[a, b]).copied().unwrap_or_else(|| self.product(a, b, [Operand::ZERO; 2]));
        *self.products.entry([a, b]).or_insert(words)
    }

    pub fn product(&mut self, a: Operand, b: Operand, addends: [Operand; 2]) -> [Operand; 2] {
        let (low, high) = (self.trace.name(), self.trace.name());
        self.trace.ops.push(Op::MulWide { low, high, a, b, addends });
        [low, high].map(Operand::Value)
    }

    pub fn mask(&mut self, bit: Operand) -> Proof<Operand> {
        let bit = known(bit.value(), "a mask is made of a constant")?;
        let mask = self.gate(bit, u64::MAX >> (u64::BITS - self.bits().0));
        self.masks.insert(mask, bit);
        Ok(Operand::Value(mask))
    }

    fn gate(&mut self, bit: ValueId, constant: u64) -> ValueId {
        let out = self.trace.name();
        self.trace.ops.push(Op::Gate { bit, outputs: vec![(out, constant)] });
        out
    }

    /// The `len` bits of `word` from bit `start`, moved to bit `at`.
    fn field(&mut self, word: Operand, start: Bits, len: Bits, at: Bits) -> ValueId {
        let source = value_of(word, &mut self.trace.count, &mut self.trace.ops);
        let out = self.trace.name();
        let piece = Piece { source, start, len, at };
        self.trace.ops.push(Op::Gather { out, pieces: vec![piece] });
        self.fields.insert(out, piece);
        out
    }

    /// The bits that a shift by `count` keeps. Processors differ in what they do with a count of 0, or of the width.
    pub fn rest_of_word(&self, count: Bits) -> Proof<Bits> {
        require(Bits::ZERO < count && count < self.bits(), "a shift is out of range")?;
        Ok(self.bits() - count)
    }

    fn top_bit(&mut self, word: Operand) -> ValueId {
        self.field(word, self.bits() - Bits::ONE, Bits::ONE, Bits::ZERO)
    }

    fn content(&self, register: Register) -> Proof<Content> {
        require(
            !Registers::of(self.block.set).untouchable.contains(&register),
            "the stack pointer or the frame pointer is used",
        )?;
        known(self.registers.get(register.index()).copied(), "no such register")
    }

    fn stored(&self, index: usize) -> Proof<Content> {
        known(self.buffer.get(index).copied().flatten(), "the buffer is read where it was not written")
    }

    fn write(&mut self, register: Register, content: Content) -> Proof {
        self.content(register)?;
        // Even for a moment, it may not change a mere input: a compiler gives equal ones the same register.
        let is_lent = self.block.clobbers.contains(&register) || !self.is_operand(register);
        require(is_lent, "a register changes without the compiler's knowledge")?;
        self.registers[register.index()] = content;
        Ok(())
    }

    fn read(&self, source: Source) -> Proof<Content> {
        let Address { base, index } = match source {
            Source::Register(register) => return self.content(register),
            Source::Immediate(constant) => {
                require(Bits(u64::BITS - constant.leading_zeros()) <= self.bits(), "a constant is too long")?;
                return Ok(Content::Word(Operand::Constant(constant)));
            }
            Source::Memory(address) => address,
        };
        let word = match self.content(base)? {
            Content::Address(Area::Number(number)) => self.trace.word(Mark::Limb(number, index)).ok(),
            Content::Address(Area::Table) => {
                self.table.iter().flat_map(|row| &self.trace.given[row]).nth(index).copied()
            }
            Content::Address(Area::Buffer) => return self.stored(index),
            Content::Address(Area::Constants) => self.block.constants.get(index).copied().map(Operand::Constant),
            _ => None,
        };
        known(word.map(Content::Word), "memory is read that the block was not given")
    }

    pub fn set(&mut self, register: Register, word: Operand) -> Proof {
        self.write(register, Content::Word(word))
    }

    /// It reads every source before it writes any register.
    pub fn copy(&mut self, moves: &[(Register, Source)]) -> Proof {
        let contents = moves.iter().map(|&(_, from)| self.read(from)).collect::<Proof<Vec<_>>>()?;
        moves.iter().zip(contents).try_for_each(|(&(to, _), content)| self.write(to, content))
    }

    pub fn register(&self, register: Register) -> Proof<Operand> {
        self.word(Source::Register(register))
    }

    pub fn word(&self, source: Source) -> Proof<Operand> {
        as_word(self.read(source)?)
    }

    pub fn store(&mut self, Address { base, index }: Address, from: Register) -> Proof {
        const OUTSIDE: &str = "memory is written that the block was not given";
        require(self.content(base)? == Content::Address(Area::Buffer), OUTSIDE)?;
        let content = self.content(from)?;
        *known(self.buffer.get_mut(index), OUTSIDE)? = Some(content);
        Ok(())
    }
}

fn as_word(content: Content) -> Proof<Operand> {
    match content {
        Content::Word(word) => Ok(word),
        _ => Err(Failure("an operand is an address, or is the caller's".into())),
    }
}

/// `word` as a value. A constant becomes the next of `count` values, by one more of `ops`.
pub fn value_of(word: Operand, count: &mut usize, ops: &mut Vec<Op>) -> ValueId {
    match word {
        Operand::Value(value) => value,
        Operand::Constant(constant) => {
            *count += 1;
            ops.push(Op::Sum { out: ValueId(*count - 1), addends: Vec::new(), constant: constant.into() });
            ValueId(*count - 1)
        }
    }
}
