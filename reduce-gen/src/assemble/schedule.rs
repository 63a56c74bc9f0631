//! The ways in which one plan can become instructions.

#[derive(Clone, Copy, PartialEq)]
pub enum Choice {
    /// Constants are in the instructions, which saves the register for the address of a table.
    Immediates,
    /// Even a single word is shifted by a product, as a long number is.
    ShiftsByProducts,
    /// A square goes row by row, which keeps fewer words live.
    StraightRows,
}

impl Choice {
    pub const ALL: [Self; 3] = [Self::ShiftsByProducts, Self::StraightRows, Self::Immediates];
}

/// A set of choices.
#[derive(Clone, Copy, Default)]
pub struct Schedule(u8);

impl Schedule {
    pub fn has(self, choice: Choice) -> bool {
        self.0 >> choice as u8 & 1 == 1
    }

    pub fn with(self, choice: Choice) -> Self {
        Self(self.0 | 1 << choice as u8)
    }
}
