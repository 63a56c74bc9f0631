//! The columns of the table that the planner prices code by.

use crate::units::Width;

/// An estimate of running time, in simple instructions.
pub type Cost = u64;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Costs {
    /// The widest word that one instruction takes. A wider one takes an instruction for each part.
    pub register: Width,
    /// Whether a double word is a type of its own, whose sums need no carry chain.
    pub has_double_words: bool,
    /// A sum of up to this many limbs has carries that cost nothing. A longer one takes twice the time.
    pub cheap_carries: usize,
    /// A product of two limbs, and adding both its halves to a sum.
    pub multiply_add: Cost,
    /// A shift that joins two limbs.
    pub funnel_shift: Cost,
    /// Where a whole element does not fit the registers: how many rows of products are best done side by side.
    pub strip: usize,
    /// What a double-word product costs beyond that of a multiplier which gives one.
    pub wide_product: Cost,
    /// The same where an element is one word: the latency of the product shows, and no loop of it is vectorised.
    pub lone_wide_product: Cost,
    /// What each cycle costs that a product of one word makes the next one wait.
    pub wait: Cost,
    /// What the low word of a product costs extra, if an operand is longer than 32 bits.
    pub long_low_product: Cost,
    /// Turning a bit into a selection of one word, and into a mask.
    pub select: Cost,
    pub mask: Cost,
    /// The barriers that keep a lone bit from becoming a branch.
    pub lone_bit: Cost,
    /// The barrier that keeps each shifted copy from becoming a product: in a sum of one word, and of several.
    pub copy_in_word: Cost,
    pub copy_in_limbs: Cost,
    /// Moving lanes to registers of twice their width, and back.
    pub widen: Cost,
    pub narrow: Cost,
    /// Where words are wider than a register: a product of two registers with its sum, and a trip through the stack.
    pub partial_product: Cost,
    pub barrier: Cost,
}

impl Costs {
    pub const ADD: Cost = 1;
    pub const LOW_MULTIPLY: Cost = 2;
    pub const WIDE_MULTIPLY: Cost = 3;
    /// The size of a product of two limbs with its additions, which is what limits unrolling.
    pub const MULTIPLY_ADD: Cost = Self::WIDE_MULTIPLY + 2 * Self::ADD;

    /// These costs, where a double-word product is built out of four narrow ones.
    pub const fn by_halves(self) -> Self {
        Self { wide_product: 20, lone_wide_product: 20, ..self }
    }

    /// These costs, where the compiler makes branches of bits and products of long shifts unless barriers stop it.
    pub const fn with_barriers(self) -> Self {
        Self { lone_bit: 8, copy_in_limbs: 1, ..self }
    }

    /// These costs in a `const fn` or for an old compiler, which cannot call the selection that stays free of branches.
    pub const fn in_const(self) -> Self {
        Self { select: self.mask, ..self }
    }

    /// These costs, where every product is shifts and additions.
    pub const fn without_multiplier(self) -> Self {
        Self { has_double_words: false, cheap_carries: 1, copy_in_word: 1, copy_in_limbs: 1, ..self }
    }
}
