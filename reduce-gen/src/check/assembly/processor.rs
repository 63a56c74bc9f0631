//! Runs a block with unknown data, by the definition of each instruction.
//!
//! Registers, flags and memory hold names of words. An instruction that computes gives its results new names, and
//! adds the equation that defines them to a list of operations. A move only copies a name. Anything that is not
//! known to be safe fails: reading what is undefined, an address that is not a fixed place in an area that the block
//! was given, arithmetic on an address, or leaving a register changed that the compiler counts on.

use crate::check::{Failure, Proof, require};
use crate::ir::assembly::{Address, Area, Argument, Binary, Block, Instruction, Mark, Place, Register, Source, Unary};
use crate::ir::{NumberId, Op, Operand, Piece, ValueId};
use crate::units::{Bits, Layout, Width};
use std::collections::BTreeMap;

const WORD: Bits = Bits(64);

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
    /// For each instruction: its result, its high word, and CF after it.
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

fn known<T>(value: Option<T>, otherwise: &str) -> Proof<T> {
    value.ok_or_else(|| Failure(otherwise.into()))
}

/// `available` are the numbers that exist when the block starts, with their layouts. Some may be in a `table`.
pub fn run(block: &Block, available: &BTreeMap<NumberId, Layout>, table: Vec<NumberId>) -> Proof<Trace> {
    let mut processor = Processor {
        block,
        table,
        trace: Trace::default(),
        registers: Register::all().map(Content::Callers).collect(),
        carry: None,
        overflow: None,
        sign: None,
        buffer: vec![None; block.buffer],
        masks: BTreeMap::new(),
        fields: BTreeMap::new(),
        subtractions: BTreeMap::new(),
    };
    processor.enter(available)?;
    let entry = processor.registers.clone();
    for (index, &instruction) in block.instructions.iter().enumerate() {
        let [result, high] =
            processor.execute(instruction).map_err(|failure| failure.within(format!("instruction {index}")))?;
        processor.trace.results.push([result, high, processor.carry]);
    }
    processor.leave(&entry)
}

struct Processor<'a> {
    block: &'a Block,
    table: Vec<NumberId>,
    trace: Trace,
    registers: Vec<Content>,
    carry: Option<Operand>,
    overflow: Option<Operand>,
    sign: Option<Sign>,
    buffer: Vec<Option<Content>>,
    /// The words that are all ones or all zeros, each with the bit that says which.
    masks: BTreeMap<ValueId, ValueId>,
    /// The words that are a run of bits of another, and zero elsewhere.
    fields: BTreeMap<ValueId, Piece>,
    /// The words that are another word less a constant.
    subtractions: BTreeMap<ValueId, Subtraction>,
}

/// `minuend - constant - borrow_in`, which gives `borrow`.
#[derive(Clone, Copy)]
struct Subtraction {
    minuend: Operand,
    constant: u64,
    borrow_in: Operand,
    borrow: ValueId,
}

/// SF, and what the conditional moves on it have named so far.
struct Sign {
    /// The flag is the top bit of this.
    word: Operand,
    bit: Option<ValueId>,
    /// For a borrow, the word that is that borrow if the flag is set, and 0 if not.
    carries: BTreeMap<ValueId, Operand>,
}

impl Processor<'_> {
    fn enter(&mut self, available: &BTreeMap<NumberId, Layout>) -> Proof {
        for &(register, argument) in &self.block.arguments {
            // A second address might be that of a copy, and borrowing the buffer again would make the first invalid.
            let is_repeated =
                matches!(argument, Argument::Address(area) if self.registers.contains(&Content::Address(area)));
            require(!is_repeated, "an address is given twice")?;
            require(register.is_operand(), "an argument is in a reserved register")?;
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
                require(layout.width() == Width::W64, "an argument is not in 64-bit limbs")?;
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

        require(clobbers.iter().all(|register| register.is_operand()), "a reserved register is called a clobber")?;
        let is_kept = |register: Register| self.registers[register.index()] == entry[register.index()];
        let is_honest = Register::all().all(|register| clobbers.contains(&register) || is_kept(register));
        require(is_honest, "a register changes without the compiler's knowledge")?;
        let limb = |place: &Place| match *place {
            Place::Register(register) if register.is_operand() => self.word(Source::Register(register)),
            Place::Register(_) => Err(Failure("a result is in a reserved register".into())),
            Place::Buffer(index) => as_word(self.stored(index)?),
        };
        self.trace.outcome =
            results.iter().map(|(_, places)| places.iter().map(limb).collect()).collect::<Proof<_>>()?;
        Ok(self.trace)
    }

    /// Returns the word that the instruction computes, and the high word of a product.
    fn execute(&mut self, instruction: Instruction) -> Proof<[Option<Operand>; 2]> {
        use Instruction::{Move, MoveIfNegative, Store};
        self.sign.take_if(|_| !matches!(instruction, Move { .. } | MoveIfNegative { .. } | Store { .. }));
        let (to, result) = match instruction {
            Instruction::Move { to, from } => {
                self.write(to, self.read(from)?)?;
                return Ok([None; 2]);
            }
            Instruction::Store { to, from } => {
                self.store(to, from)?;
                return Ok([None; 2]);
            }
            Instruction::Mulx { high, low, factor } => {
                require(high != low && !matches!(factor, Source::Immediate(_)), "`mulx` has no such form")?;
                let words = self.product(self.word(Source::Register(Register::RDX))?, self.word(factor)?);
                self.write(low, Content::Word(words[0]))?;
                self.write(high, Content::Word(words[1]))?;
                return Ok(words.map(Some));
            }
            Instruction::MoveIfNegative { to, from } => {
                require(!matches!(from, Source::Immediate(_)), "`cmovs` has no such form")?;
                (to, self.undo_if_negative(self.word(Source::Register(to))?, self.word(from)?)?)
            }
            Instruction::Clear(to) => {
                (self.carry, self.overflow) = (Some(Operand::ZERO), Some(Operand::ZERO));
                (to, Operand::ZERO)
            }
            Instruction::SpreadCarry(to) => {
                self.overflow = None;
                (to, self.mask(known(self.carry, "CF is not known")?)?)
            }
            Instruction::Binary { op, to, from } => {
                require(!matches!(from, Source::Immediate(own) if !op.encodes(own)), "a constant is too long")?;
                (to, self.binary(op, self.word(Source::Register(to))?, self.word(from)?)?)
            }
            Instruction::Unary { op, to } => {
                (self.carry, self.overflow) = (None, None);
                (to, self.unary(op, self.word(Source::Register(to))?)?)
            }
        };
        self.write(to, Content::Word(result))?;
        Ok([Some(result), None])
    }

    fn binary(&mut self, op: Binary, a: Operand, b: Operand) -> Proof<Operand> {
        let flag = match op {
            Binary::Add | Binary::Sub => Operand::ZERO,
            Binary::Adc | Binary::Sbb | Binary::Adcx => known(self.carry, "CF is not known")?,
            Binary::Adox => known(self.overflow, "OF is not known")?,
            Binary::And | Binary::Or | Binary::Imul => {
                (self.carry, self.overflow) = (None, None);
                return match op {
                    Binary::And => self.and(a, b),
                    Binary::Or => self.or(a, b),
                    _ => Ok(self.product(a, b)[0]),
                };
            }
        };
        let (result, out) = (self.trace.name(), self.trace.name());
        self.trace.ops.push(match op {
            Binary::Sub | Binary::Sbb => Op::SubBorrow { difference: result, borrow: out, a, b, borrow_in: flag },
            _ => Op::AddCarry { sum: result, carry: out, a, b, carry_in: flag },
        });
        if let Binary::Sub | Binary::Sbb = op {
            self.sign = Some(Sign { word: Operand::Value(result), bit: None, carries: BTreeMap::new() });
            if let Operand::Constant(constant) = b {
                self.subtractions.insert(result, Subtraction { minuend: a, constant, borrow_in: flag, borrow: out });
            }
        }
        let out = Some(Operand::Value(out));
        (self.carry, self.overflow) = match op {
            Binary::Adcx => (out, self.overflow),
            Binary::Adox => (self.carry, out),
            _ => (out, None),
        };
        Ok(Operand::Value(result))
    }

    /// The only choice that has an equation is between a difference and its minuend, which is adding the constant back.
    ///
    /// With SF set, `difference + constant + borrow_in = minuend + 2^64·borrow`. With SF clear, nothing is added. So
    /// the result is that of an addition whose constant and carries are those of the subtraction, each gated by SF.
    fn undo_if_negative(&mut self, difference: Operand, other: Operand) -> Proof<Operand> {
        let subtraction = difference.value().and_then(|word| self.subtractions.get(&word)).copied();
        let Subtraction { constant, borrow_in, borrow, .. } = known(
            subtraction.filter(|own| own.minuend == other),
            "`cmovs` does not undo the subtraction of a constant",
        )?;
        let mut sign = known(self.sign.take(), "SF is not known")?;
        let carry_in = match borrow_in {
            Operand::Value(lower) => sign.carries.get(&lower).copied(),
            Operand::Constant(known) => (known == 0).then_some(Operand::ZERO),
        };
        let carry_in = known(carry_in, "`cmovs` skips a lower word of the difference")?;
        let bit = *sign.bit.get_or_insert_with(|| self.top_bit(sign.word));
        let b = if constant == 0 { Operand::ZERO } else { Operand::Value(self.gate(bit, constant)) };
        let (sum, carry) = (self.trace.name(), self.trace.name());
        self.trace.ops.push(Op::AddCarry { sum, carry, a: difference, b, carry_in });
        sign.carries.insert(borrow, Operand::Value(carry));
        self.sign = Some(sign);
        Ok(Operand::Value(sum))
    }

    fn unary(&mut self, op: Unary, a: Operand) -> Proof<Operand> {
        match op {
            Unary::Shl(count) => Ok(Operand::Value(self.field(a, Bits::ZERO, rest_of_word(count)?, count))),
            Unary::Shr(count) => Ok(Operand::Value(self.field(a, count, rest_of_word(count)?, Bits::ZERO))),
            // This is the negative only of 0 and 1, and the proof of a gate requires that its bit is no more.
            Unary::Neg => self.mask(a),
            Unary::SpreadSign => {
                let sign = self.top_bit(a);
                self.mask(Operand::Value(sign))
            }
        }
    }

    /// A mask selects a constant, and a run of ones cuts a field out of a word. No other `and` has an equation.
    fn and(&mut self, a: Operand, b: Operand) -> Proof<Operand> {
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
    fn or(&mut self, a: Operand, b: Operand) -> Proof<Operand> {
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

    fn product(&mut self, a: Operand, b: Operand) -> [Operand; 2] {
        let (low, high) = (self.trace.name(), self.trace.name());
        self.trace.ops.push(Op::MulWide { low, high, a, b, addends: [Operand::ZERO; 2] });
        [low, high].map(Operand::Value)
    }

    fn mask(&mut self, bit: Operand) -> Proof<Operand> {
        let bit = known(bit.value(), "a mask is made of a constant")?;
        let mask = self.gate(bit, u64::MAX);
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

    fn top_bit(&mut self, word: Operand) -> ValueId {
        self.field(word, WORD - Bits::ONE, Bits::ONE, Bits::ZERO)
    }

    fn content(&self, register: Register) -> Proof<Content> {
        require(!Register::OF_THE_STACK.contains(&register), "the stack pointer or the frame pointer is used")?;
        known(self.registers.get(register.index()).copied(), "no such register")
    }

    fn stored(&self, index: usize) -> Proof<Content> {
        known(self.buffer.get(index).copied().flatten(), "the buffer is read where it was not written")
    }

    fn write(&mut self, register: Register, content: Content) -> Proof {
        self.content(register)?;
        self.registers[register.index()] = content;
        Ok(())
    }

    fn read(&self, source: Source) -> Proof<Content> {
        let Address { base, index } = match source {
            Source::Register(register) => return self.content(register),
            Source::Immediate(constant) => return Ok(Content::Word(Operand::Constant(constant))),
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

    fn word(&self, source: Source) -> Proof<Operand> {
        as_word(self.read(source)?)
    }

    fn store(&mut self, Address { base, index }: Address, from: Register) -> Proof {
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

/// The bits that a shift by `count` keeps. The processor takes a count modulo 64, and one of 0 leaves the flags.
fn rest_of_word(count: Bits) -> Proof<Bits> {
    require(Bits::ZERO < count && count < WORD, "a shift is out of range")?;
    Ok(WORD - count)
}
