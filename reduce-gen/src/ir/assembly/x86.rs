//! x86-64 with BMI2 and ADX.
//!
//! Each comment gives the instruction's definition in Intel's manual, as far as it may be relied on. A flag that it
//! calls lost holds nothing known.

use super::{Register, Registers, Source, Unary};

/// The factor that `mulx` does not name.
pub const RDX: Register = Register(2);
pub const RBX: Register = Register(3);
const RSP: Register = Register(4);
const RBP: Register = Register(5);

pub const REGISTERS: Registers = Registers { count: 16, borrowed: &[RBX], untouchable: &[RSP, RBP] };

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

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Instruction {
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
    /// Both flags are lost.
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
