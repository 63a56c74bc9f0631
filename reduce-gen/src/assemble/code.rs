//! Virtual instructions: they act on words that are defined once, before any word has a register.

use super::schedule::Schedule;
use crate::ir::NumberId;
use crate::ir::assembly::{Area, Register, Unary};
use crate::units::{Bits, Width};
use std::collections::BTreeMap;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Word(pub usize);

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Origin {
    Computed,
    Constant(u64),
    Limb(NumberId, usize),
    Address(Area),
    /// What the caller has in a register that is borrowed.
    Saved(Register),
}

impl Origin {
    pub fn is_computed(self) -> bool {
        self == Self::Computed
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Binary {
    /// These four set the carry flag, and two of them take it in.
    Add,
    AddCarry,
    Sub,
    SubBorrow,
    /// An addition on one of several carry chains, which leaves the others alone. The first is the carry flag's.
    AddOnChain(usize),
    /// A sum that cannot carry. It leaves the flags alone.
    AddAlone,
    And,
    Or,
    /// The low word of the product, and the high one.
    MulLow,
    MulHigh,
}

#[derive(Clone, Copy, Debug)]
pub enum Virtual {
    Binary {
        op: Binary,
        out: Word,
        a: Word,
        b: Word,
    },
    Unary {
        op: Unary,
        out: Word,
        a: Word,
    },
    Product {
        high: Word,
        low: Word,
        multiplier: Word,
        factor: Word,
        addends: Option<[Word; 2]>,
    },
    /// The word from bit `start` of `high` and `low` side by side.
    Extract {
        out: Word,
        high: Word,
        low: Word,
        start: Bits,
    },
    /// `minuend` if the last subtraction was negative, and else `difference`.
    Select {
        out: Word,
        difference: Word,
        minuend: Word,
    },
    ClearFlags,
    /// `carry` names the flag, which no register ever holds.
    SpreadCarry {
        out: Word,
        carry: Word,
    },
    Store {
        index: usize,
        word: Word,
    },
    /// The next stage starts here.
    Stage,
}

impl Virtual {
    pub fn reads(&self) -> impl Iterator<Item = Word> + use<> {
        let (words, count) = match *self {
            Self::Product { multiplier, factor, addends: Some([c, d]), .. } => ([multiplier, factor, c, d], 4),
            Self::Binary { a, b, .. }
            | Self::Product { multiplier: a, factor: b, .. }
            | Self::Extract { low: a, high: b, .. }
            | Self::Select { difference: a, minuend: b, .. } => ([a, b, a, b], 2),
            Self::Unary { a, .. } | Self::Store { word: a, .. } => ([a; 4], 1),
            Self::ClearFlags | Self::SpreadCarry { .. } | Self::Stage => ([Word(0); 4], 0),
        };
        words.into_iter().take(count)
    }

    /// The word that it computes, which for a whole product is the low one.
    pub fn result(&self) -> Option<Word> {
        match *self {
            Self::Product { low: out, .. }
            | Self::Binary { out, .. }
            | Self::Unary { out, .. }
            | Self::Extract { out, .. }
            | Self::SpreadCarry { out, .. }
            | Self::Select { out, .. } => Some(out),
            Self::ClearFlags | Self::Store { .. } | Self::Stage => None,
        }
    }

    pub fn writes(&self) -> impl Iterator<Item = Word> + use<> {
        self.result().into_iter().chain(if let Self::Product { high, .. } = *self { Some(high) } else { None })
    }
}

#[derive(Clone)]
pub struct Code {
    pub width: Width,
    pub schedule: Schedule,
    pub instructions: Vec<Virtual>,
    pub origins: Vec<Origin>,
    /// An upper bound on each word. It is never tighter than the checker's own.
    maxima: Vec<u64>,
    given: BTreeMap<Origin, Word>,
}

impl Code {
    pub fn new(width: Width, schedule: Schedule) -> Self {
        Self {
            width,
            schedule,
            instructions: Vec::new(),
            origins: Vec::new(),
            maxima: Vec::new(),
            given: BTreeMap::new(),
        }
    }

    /// The largest word.
    pub fn ones(&self) -> u64 {
        u64::MAX >> (u64::BITS - self.width.bits().0)
    }

    fn word(&mut self, origin: Origin, max: u128) -> Word {
        self.origins.push(origin);
        self.maxima.push(u64::try_from(max).unwrap_or(u64::MAX).min(self.ones()));
        Word(self.origins.len() - 1)
    }

    pub fn find(&self, origin: Origin) -> Option<Word> {
        self.given.get(&origin).copied()
    }

    /// The one word that has `origin`, which is not computed.
    pub fn given(&mut self, origin: Origin) -> Word {
        if let Some(word) = self.find(origin) {
            return word;
        }
        let word = self.word(origin, if let Origin::Constant(constant) = origin { constant } else { u64::MAX }.into());
        self.given.insert(origin, word);
        word
    }

    pub fn constant(&mut self, constant: u64) -> Word {
        self.given(Origin::Constant(constant))
    }

    /// That of a word which is a constant.
    pub fn value(&self, word: Word) -> Option<u64> {
        if let Origin::Constant(constant) = self.origins[word.0] { Some(constant) } else { None }
    }

    pub fn max(&self, word: Word) -> u128 {
        self.maxima[word.0].into()
    }

    pub fn set_max(&mut self, word: Word, max: u64) {
        self.maxima[word.0] = max;
    }

    /// The result is at most `max`, or wraps.
    pub fn binary(&mut self, op: Binary, a: Word, b: Word, max: u128) -> Word {
        let out = self.word(Origin::Computed, max);
        self.instructions.push(Virtual::Binary { op, out, a, b });
        out
    }

    pub fn unary(&mut self, op: Unary, a: Word) -> Word {
        let max = match op {
            Unary::Shl(count) => self.max(a).min((self.ones() >> count.0).into()) << count.0,
            Unary::Shr(count) => self.max(a) >> count.0,
            Unary::Neg | Unary::SpreadSign => u128::MAX,
        };
        let out = self.word(Origin::Computed, max);
        self.instructions.push(Virtual::Unary { op, out, a });
        out
    }

    pub fn select(&mut self, difference: Word, minuend: Word) -> Word {
        let out = self.word(Origin::Computed, u128::MAX);
        self.instructions.push(Virtual::Select { out, difference, minuend });
        out
    }

    /// The low word and the high one.
    pub fn product(&mut self, multiplier: Word, factor: Word, addends: Option<[Word; 2]>) -> (Word, Word) {
        let max = self.max(multiplier) * self.max(factor) + addends.map_or(0, |[c, d]| self.max(c) + self.max(d));
        let (low, high) = (self.word(Origin::Computed, max), self.word(Origin::Computed, max >> self.width.bits().0));
        self.instructions.push(Virtual::Product { high, low, multiplier, factor, addends });
        (low, high)
    }

    /// The `len` bits from bit `start` of the number whose limbs `limb` gives. It has none from bit `top` up.
    pub fn extract(
        &mut self,
        mut limb: impl FnMut(&mut Self, usize) -> Word,
        top: Bits,
        start: Bits,
        len: Bits,
    ) -> Word {
        if start >= top {
            return self.constant(0);
        }
        let ((index, count), len) = (self.width.locate(start), len.min(self.width.bits()));
        let (low, next) = (limb(self, index), self.width.bits() * (index + 1));
        let (word, end) = if count == Bits::ZERO {
            (low, next)
        } else if (start + len).min(top) <= next {
            (self.unary(Unary::Shr(count), low), next)
        } else {
            let high = limb(self, index + 1);
            // Where there is a double shift, it may be microcode, which is slower than this.
            let (below, above) =
                (self.unary(Unary::Shr(count), low), self.unary(Unary::Shl(self.width.bits() - count), high));
            let out = self.binary(Binary::Or, below, above, self.max(below) + self.max(above));
            (out, start + self.width.bits())
        };
        if start + len < end.min(top) { self.low_bits(word, len) } else { word }
    }

    pub fn low_bits(&mut self, word: Word, len: Bits) -> Word {
        let mask = u64::MAX >> (u64::BITS - len.0);
        let constant = self.constant(mask);
        self.binary(Binary::And, word, constant, self.max(word).min(mask.into()))
    }

    /// Makes a mask straight from the flag, where a carry is put in a word only to be negated.
    pub fn spread_carries(&mut self, kept: &[Word]) {
        let zero = self.constant(0);
        let mut readers = vec![0; self.origins.len()];
        self.instructions
            .iter()
            .flat_map(Virtual::reads)
            .chain(kept.iter().copied())
            .for_each(|word| readers[word.0] += 1);
        let mut index = 0;
        while index < self.instructions.len() {
            if let [
                Virtual::Binary { op: Binary::AddCarry | Binary::AddOnChain(0), out: carry, a, b },
                Virtual::Stage,
                next,
                ..,
            ] = self.instructions[index..]
                && let Virtual::Unary { op: Unary::Neg, out, a: negated } = next
                && (a, b, negated, readers[carry.0]) == (zero, zero, carry, 1)
            {
                self.instructions[index + 2] = Virtual::SpreadCarry { out, carry };
                self.instructions.remove(index);
            }
            index += 1;
        }
    }
}
