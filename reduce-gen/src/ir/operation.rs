//! What a type has a program for.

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
    /// Each, with the name that the templates call it by. The printer names them apart, so that `verify` checks it.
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
        Self::NAMES.iter().find(|(_, own)| *own == self).map_or("", |(name, _)| name)
    }
}
