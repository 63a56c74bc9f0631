//! What a type has a program for.

use crate::units::Bits;
use num_bigint::BigInt;
use std::collections::BTreeMap;

/// The operations that are planned and proved. `a` and `b` are elements.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Operation {
    Mul,
    Add,
    Sub,
    Square,
    /// `a` times a `u32`.
    MulSmall,
    /// `a * b + c * d`. A type may do without it.
    SumOfTwo,
    /// An unreduced sum, plus `a * b`.
    Accumulate,
    /// That sum as an element.
    Settle,
    /// From any number in the 64-bit words that the modulus takes.
    Import,
    /// The value of `a`, fully reduced, in those words.
    Export,
    /// As `Export`, but without dividing out Montgomery's factor. It is enough for comparing.
    Normalize,
    /// As `Export`, modulo the odd part of an even modulus.
    ExportOdd,
}

impl Operation {
    /// Each, with the name that the templates call it by.
    pub const NAMES: [(&str, Self); 12] = [
        ("mul", Self::Mul),
        ("add", Self::Add),
        ("sub", Self::Sub),
        ("square", Self::Square),
        ("mul_small", Self::MulSmall),
        ("sum_of_two", Self::SumOfTwo),
        ("accumulate", Self::Accumulate),
        ("settle", Self::Settle),
        ("import", Self::Import),
        ("export", Self::Export),
        ("normalize", Self::Normalize),
        ("export_odd", Self::ExportOdd),
    ];

    pub fn name(self) -> &'static str {
        Self::NAMES[self as usize].0
    }

    /// What its result is congruent to, in its operands.
    pub fn polynomial(self) -> BTreeMap<Vec<usize>, BigInt> {
        let terms: &[(&[usize], i8)] = match self {
            Self::Add => &[(&[0], 1), (&[1], 1)],
            Self::Sub => &[(&[0], 1), (&[1], -1)],
            Self::Mul | Self::MulSmall => &[(&[0, 1], 1)],
            Self::Square => &[(&[0, 0], 1)],
            Self::SumOfTwo => &[(&[0, 1], 1), (&[2, 3], 1)],
            Self::Accumulate => &[(&[0, 1], 1), (&[2], 1)],
            Self::Settle | Self::Import | Self::Export | Self::Normalize | Self::ExportOdd => &[(&[0], 1)],
        };
        terms.iter().map(|&(factors, coefficient)| (factors.to_vec(), coefficient.into())).collect()
    }

    /// What that congruence is modulo, for a type modulo `p`.
    pub fn modulus(self, p: &BigInt) -> BigInt {
        if self == Self::ExportOdd { p >> Bits::trailing_zeros(p) } else { p.clone() }
    }
}
