//! The ways in which one plan can become instructions.

#[derive(Clone, Copy, PartialEq)]
pub enum Choice {
    /// Constants are in the instructions, which saves the register for the address of a table.
    Immediates,
    /// A long number is shifted by products, each of which gives both parts of a word.
    LongShiftsByProducts,
    /// So is a single word.
    ShiftsByProducts,
    /// A bit multiplies the constant that it switches on or off.
    GatesByProducts,
    /// The limbs of a constant all have one sign. Fewer limbs of both signs would take a second chain.
    PlainConstants,
    /// A square doubles its crossed products by more products, which take in its other terms.
    DoublesByProducts,
    /// A square goes row by row, which keeps fewer words live.
    StraightRows,
    /// One row fewer goes side by side, which leaves registers for pairs.
    NarrowStrips,
    /// The first products of a strip add nothing, which saves zeros and takes registers.
    FreshProducts,
    /// A word that is in memory already gives up its register long before one that is not.
    FewStores,
    /// A word is loaded with its neighbour long before it is needed.
    EarlyLoads,
    /// A product comes two instructions before its use, for the processors that keep the order.
    EarlyProducts,
}

/// A set of choices.
#[derive(Clone, Copy)]
pub struct Schedule(u16);

impl Schedule {
    pub const fn of(choices: &[Choice]) -> Self {
        match choices {
            [] => Self(0),
            [first, rest @ ..] => Self::of(rest).toggled(*first),
        }
    }

    pub fn has(self, choice: Choice) -> bool {
        self.0 >> choice as u8 & 1 == 1
    }

    pub const fn toggled(self, choice: Choice) -> Self {
        Self(self.0 ^ 1 << choice as u8)
    }
}
