//! How the programs of one function fit together.

use crate::units::{Bits, Width};

/// The parts of one function on one class of target. `P` is a plan or a program.
#[derive(Clone, Debug, PartialEq)]
pub enum Reducer<P> {
    Fixed(P),
    /// Horner's rule, from the top of the slice. `step` takes `block` limbs with the
    /// state above them, and gives the next state; `finish` reduces the last one.
    Slice {
        block: usize,
        step: P,
        finish: P,
    },
    Lanes {
        swar: Swar,
        plan: P,
    },
    InPlace {
        scalar: P,
        vector: Option<P>,
    },
}

/// SIMD within a register: how the lanes of the caller's word are dealt out to runs of one plan.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Swar {
    /// The bits of each of the caller's lanes.
    pub lane: Bits,
    /// The word that one run takes.
    pub word: Width,
    /// How many lanes one run takes: all in its word, every second one, or just one.
    pub slots: usize,
}

impl Swar {
    /// The bits that a lane has to itself during a run.
    pub fn room(self) -> Bits {
        Bits(self.word.bits().0 / self.slots as u32)
    }
}

impl<P> Reducer<P> {
    pub fn parts(&self) -> Vec<&P> {
        match self {
            Self::Fixed(plan) | Self::Lanes { plan, .. } => vec![plan],
            Self::Slice { step, finish, .. } => vec![step, finish],
            Self::InPlace { scalar, vector } => [scalar].into_iter().chain(vector).collect(),
        }
    }

    pub fn map<Q>(self, mut convert: impl FnMut(P) -> Q) -> Reducer<Q> {
        match self {
            Self::Fixed(plan) => Reducer::Fixed(convert(plan)),
            Self::Slice { block, step, finish } => {
                Reducer::Slice { block, step: convert(step), finish: convert(finish) }
            }
            Self::InPlace { scalar, vector } => {
                Reducer::InPlace { scalar: convert(scalar), vector: vector.map(convert) }
            }
            Self::Lanes { swar, plan } => Reducer::Lanes { swar, plan: convert(plan) },
        }
    }
}
