//! The remainder of a number that is less than a word longer than its modulus.

use super::{bits, from_bit, subtract};

/// It serves numbers below `2^QUOTIENT_BITS` times the modulus.
#[derive(Clone, Copy)]
pub struct ShortQuotient {
    /// The top 64 bits of the modulus start here.
    start: usize,
    /// `2^(64 + scale)` over those bits, which are rounded up if there are more below.
    reciprocal: u64,
    scale: u32,
}

impl ShortQuotient {
    pub const QUOTIENT_BITS: u32 = 60;

    pub fn new(modulus: &[u64]) -> Self {
        let start = bits(modulus).saturating_sub(64);
        let top = from_bit(modulus, start);
        let scale = top.ilog2();
        let reciprocal = (u128::MAX >> (64 - scale)) / top.saturating_add(crate::carry::carry(start > 0).into());
        Self { start, reciprocal: reciprocal as u64, scale }
    }

    /// Leaves the remainder in `x`, which has a limb more than `modulus`.
    #[inline(always)]
    pub fn reduce(&self, x: &mut [u64], modulus: &[u64]) {
        // Each rounding is down, and all but the last lose less than one part in `2^62`, so this is at most 1 short.
        let top = from_bit(x, self.start);
        let (low, high) = (top as u64, (top >> 64) as u64);
        let quotient =
            u128::from(high) * u128::from(self.reciprocal) + u128::from(low.carrying_mul(self.reciprocal, 0).1);
        let quotient = (quotient >> self.scale) as u64;

        let (limbs, top) = x.split_at_mut(modulus.len());
        let mut owed = 0;
        for (limb, &of_modulus) in limbs.iter_mut().zip(modulus) {
            // The product waits for nothing, which leaves two instructions in the chain of borrows.
            let (low, high) = of_modulus.carrying_mul(quotient, 0);
            let (partial, first) = limb.overflowing_sub(low);
            let second;
            (*limb, second) = partial.overflowing_sub(owed);
            owed = high + u64::from(first) + u64::from(second);
        }
        top[0] -= owed;
        while x[modulus.len()] != 0 || x[..modulus.len()].iter().rev().ge(modulus.iter().rev()) {
            subtract(x, modulus);
        }
    }
}
