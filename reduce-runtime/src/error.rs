//! The crate's one error type.

use core::fmt;

/// Why a call was refused. A call that fails leaves its outputs untouched.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Error {
    /// The modulus is zero.
    ZeroModulus,
    /// The operands carry different moduli.
    DifferentModuli,
    /// A modulus, or the length asked for its inputs, is past this crate's limit.
    TooLarge {
        /// The size asked for.
        bits: usize,
        /// The most that is supported.
        limit: usize,
    },
    /// An input is longer than the modulus was prepared for.
    InputTooLong {
        /// The input's length, without zeros on top.
        bits: usize,
        /// The `max_input_bits` of the modulus.
        limit: usize,
    },
    /// An output slice cannot hold every possible result.
    OutputTooShort {
        /// Its length.
        limbs: usize,
        /// The length that it must have at least.
        needed: usize,
    },
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::ZeroModulus => f.write_str("the modulus is zero; it must be at least 1"),
            Self::DifferentModuli => f.write_str("the operands have different moduli"),
            Self::TooLarge { bits, limit } => write!(f, "a size of {bits} bits is past the limit of {limit}"),
            Self::InputTooLong { bits, limit } => {
                write!(f, "the input has {bits} bits, but the modulus was prepared for at most {limit}")
            }
            Self::OutputTooShort { limbs, needed } => write!(f, "the output has {limbs} limbs, but needs {needed}"),
        }
    }
}

impl core::error::Error for Error {}
