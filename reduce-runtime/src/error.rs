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
    /// A base has no moduli.
    EmptyBase,
    /// A base has more moduli than this crate's limit.
    TooManyModuli {
        /// How many were given.
        count: usize,
        /// The most that is supported.
        limit: usize,
    },
    /// A modulus of a base is 0 or 1.
    ModulusBelowTwo {
        /// Its place in the list.
        index: usize,
        /// Its value.
        modulus: u64,
    },
    /// Two moduli of a base are not coprime.
    SharedFactor {
        /// The one that comes first in the list.
        first: u64,
        /// The other.
        second: u64,
        /// Their greatest common divisor.
        factor: u64,
    },
    /// A value is not below the product of the base's moduli.
    OutOfRange,
    /// There is not one residue for each modulus.
    ResidueCount {
        /// How many were given.
        count: usize,
        /// How many moduli there are.
        expected: usize,
    },
    /// A residue is not below its modulus.
    ResidueOutOfRange {
        /// Its place in the list.
        index: usize,
        /// Its value.
        residue: u64,
        /// Its modulus.
        modulus: u64,
    },
    /// The true result is negative, or not below the product of the base's moduli.
    Overflow,
    /// The divisor is zero.
    DivisionByZero,
    /// The value shares a factor with the modulus.
    NoInverse,
    /// The operands belong to different bases.
    DifferentBases,
    /// The Jacobi symbol was asked of an even modulus.
    EvenModulus,
    /// The length of a transform is no power of two.
    NotPowerOfTwo {
        /// The length asked for.
        len: usize,
    },
    /// The field has too few roots of unity for a transform of this length.
    TransformTooLong {
        /// The length asked for, or the one that a product needs.
        len: usize,
        /// The longest that the field can serve.
        longest: usize,
    },
    /// The memory for a transform could not be allocated.
    OutOfMemory {
        /// Its length.
        len: usize,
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
            Self::EmptyBase => f.write_str("a base needs at least one modulus"),
            Self::TooManyModuli { count, limit } => write!(f, "the base has {count} moduli, and the limit is {limit}"),
            Self::ModulusBelowTwo { index, modulus } => {
                write!(f, "modulus {index} of the base is {modulus}; it must be at least 2")
            }
            Self::SharedFactor { first, second, factor } => {
                write!(f, "the moduli {first} and {second} share the factor {factor}; they must be coprime")
            }
            Self::OutOfRange => f.write_str("the value is not below the product of the moduli; use a larger base"),
            Self::ResidueCount { count, expected } => write!(f, "there are {count} residues for {expected} moduli"),
            Self::ResidueOutOfRange { index, residue, modulus } => {
                write!(f, "residue {index} is {residue}, which is not below its modulus {modulus}")
            }
            Self::Overflow => f.write_str("the result is negative, or not below the product of the moduli"),
            Self::DivisionByZero => f.write_str("the divisor is zero"),
            Self::EvenModulus => f.write_str("the modulus is even, and the Jacobi symbol needs an odd one"),
            Self::NotPowerOfTwo { len } => {
                write!(f, "the length of a transform must be a power of two, and {len} is none")
            }
            Self::TransformTooLong { len, longest } => {
                write!(
                    f,
                    "the field has too few roots of unity for a transform of length {len}; the longest is {longest}"
                )
            }
            Self::OutOfMemory { len } => write!(f, "there is not enough memory for a transform of length {len}"),
            Self::NoInverse => f.write_str("the value shares a factor with the modulus, and so has no inverse"),
            Self::DifferentBases => f.write_str("the operands belong to different bases; use `extend_to` on one"),
        }
    }
}

impl core::error::Error for Error {}
