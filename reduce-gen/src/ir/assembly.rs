//! x86-64 code as it is printed: instructions on named registers, with BMI2 and ADX.
//!
//! No instruction jumps, and every address is a register plus a constant. Each comment gives the instruction's
//! definition in Intel's manual, as far as it may be relied on. A flag that it calls lost holds nothing known.

use super::plan::NumberId;
use crate::units::Bits;

/// A general register, by its number in the encoding.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Register(pub u8);

impl Register {
    pub const COUNT: usize = 16;
    /// The factor that `mulx` does not name.
    pub const RDX: Self = Self(2);
    /// `asm!` cannot name it, so a block may only borrow it: it saves the value, and puts it back.
    pub const RBX: Self = Self(3);
    /// `rsp` and `rbp`. An unwinder that interrupts a block finds the callers by these, so no block touches them.
    pub const OF_THE_STACK: [Self; 2] = [Self(4), Self(5)];

    pub fn all() -> impl Iterator<Item = Self> + Clone {
        (0..Self::COUNT as u8).map(Self)
    }

    /// Whether it can be an operand of `asm!`.
    pub fn is_operand(self) -> bool {
        self.index() < Self::COUNT && self != Self::RBX && !Self::OF_THE_STACK.contains(&self)
    }

    pub fn index(self) -> usize {
        self.0.into()
    }
}

/// The word that is `index` words above the address in `base`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Address {
    pub base: Register,
    pub index: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Source {
    Register(Register),
    Memory(Address),
    Immediate(u64),
}

/// What is done to a register with a second operand.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Binary {
    /// The sum, with its carry in CF. OF is lost.
    Add,
    /// The same, and adds CF.
    Adc,
    /// The difference, with its borrow in CF. OF is lost.
    Sub,
    /// The same, and subtracts CF.
    Sbb,
    /// Adds CF too, and leaves the carry there. OF stays.
    Adcx,
    /// Adds OF too, and leaves the carry there. CF stays.
    Adox,
    /// The bits that both have. Both flags are lost.
    And,
    /// The bits that either has. Both flags are lost.
    Or,
    /// The low word of the product. Both flags are lost.
    Imul,
}

impl Binary {
    /// Whether the instruction can hold `constant`. It has 32 bits for one, and extends their sign.
    pub fn encodes(self, constant: u64) -> bool {
        !matches!(self, Self::Adcx | Self::Adox) && i32::try_from(constant.cast_signed()).is_ok()
    }
}

/// What is done to a register alone. Both flags are lost.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unary {
    Neg,
    /// A count is from 1 to 63.
    Shl(Bits),
    Shr(Bits),
    /// `sar` by 63: the top bit, in every bit.
    SpreadSign,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Instruction {
    /// `mov`. The flags stay.
    Move {
        to: Register,
        from: Source,
    },
    Store {
        to: Address,
        from: Register,
    },
    /// `xor` of a register with itself: zero there, and in CF and OF.
    Clear(Register),
    /// `sbb` of a register from itself: CF, in every bit. CF stays, and OF is lost.
    SpreadCarry(Register),
    /// `cmovs`: a move, if SF is set. `sub` and `sbb` leave the top bit of their result there, and it is relied on only
    /// across moves. The flags stay.
    MoveIfNegative {
        to: Register,
        from: Source,
    },
    Binary {
        op: Binary,
        to: Register,
        from: Source,
    },
    Unary {
        op: Unary,
        to: Register,
    },
    /// The two words of `rdx` times `factor`, unsigned. The flags stay.
    Mulx {
        high: Register,
        low: Register,
        factor: Source,
    },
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
    /// What an instruction leaves in its register, which for `mulx` is the low one.
    Result(usize),
    High(usize),
    /// CF after an instruction.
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
