//! Assembly as it is printed: instructions on named registers. No instruction jumps, and every address is a register
//! plus a constant.

pub mod arm;
mod sets;
pub mod x86;

pub use crate::target::InstructionSet;
pub use sets::Instruction;

use super::plan::NumberId;
use crate::units::Bits;

/// A general register, by its number in the encoding, or among those that the compiler chooses.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Register(pub u8);

impl Register {
    pub fn index(self) -> usize {
        self.0.into()
    }
}

/// The general registers of an instruction set.
pub struct Registers {
    pub count: u8,
    /// `asm!` cannot name these, so a block that uses one saves its value, and puts it back.
    pub borrowed: &'static [Register],
    /// An unwinder that interrupts a block finds the callers by these, so no block touches them.
    pub untouchable: &'static [Register],
}

impl Registers {
    pub fn all(&self) -> impl Iterator<Item = Register> + Clone + use<> {
        (0..self.count).map(Register)
    }

    /// Whether `register` can be an operand of `asm!`.
    pub fn is_operand(&self, register: Register) -> bool {
        register.0 < self.count && !self.borrowed.contains(&register) && !self.untouchable.contains(&register)
    }
}

/// The word that is `index` words above the address in `base`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Address {
    pub base: Register,
    pub index: usize,
}

impl Address {
    pub fn next(self) -> Self {
        Self { index: self.index + 1, ..self }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Source {
    Register(Register),
    Memory(Address),
    Immediate(u64),
}

/// What is done to one word alone.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unary {
    Neg,
    /// A count is at least 1, and is less than the width.
    Shl(Bits),
    Shr(Bits),
    /// The top bit, in every bit.
    SpreadSign,
}

/// Memory that a block is given the address of.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Area {
    /// The limbs of a number, to read.
    Number(NumberId),
    /// Those of all the rows of the plan's table, in turn.
    Table,
    /// The block's constants, to read.
    Constants,
    /// A local array of the calling function, for long results and for spills. It starts out uninitialised.
    Buffer,
}

/// What a register holds when a block starts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Argument {
    Limb(NumberId, usize),
    Address(Area),
}

/// Where a limb is when a block ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place {
    Register(Register),
    Buffer(usize),
}

/// A word that occurs in a block. Instructions go by their index.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mark {
    Constant(u64),
    /// A limb of a number that is computed before the block.
    Limb(NumberId, usize),
    /// What an instruction leaves in its register, which for a whole product is the low one.
    Result(usize),
    High(usize),
    /// The carry flag after an instruction.
    Carry(usize),
}

/// Where the checker should look for one stage. If this is wrong, the proof fails.
#[derive(Clone, Debug, PartialEq)]
pub struct Witness {
    pub stage: usize,
    /// The limbs of other numbers that the stage reads.
    pub reads: Vec<(NumberId, usize)>,
    pub total: Vec<Mark>,
    pub output: Vec<Mark>,
    /// The first instruction of the stage, for the comments. No proof relies on it.
    pub start: usize,
}

/// One `asm!`.
#[derive(Clone, Debug, PartialEq)]
pub struct Block {
    pub set: InstructionSet,
    pub arguments: Vec<(Register, Argument)>,
    pub constants: Vec<u64>,
    /// The length of [`Area::Buffer`], in words.
    pub buffer: usize,
    pub instructions: Vec<Instruction>,
    /// The registers that the compiler is told may change.
    pub clobbers: Vec<Register>,
    /// The numbers that it gives to the code after it.
    pub results: Vec<(NumberId, Vec<Place>)>,
    /// One for each of its stages, in order.
    pub witnesses: Vec<Witness>,
}
