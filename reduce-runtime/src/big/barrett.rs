//! One step of Naccache and M'Silti's reduction, on limbs.
//!
//! With `B = 2^64` and a modulus `X` of `n` limbs, `K` is `B^(2n + 1) / X`. The quotient of
//! `Y < B^(2n)` is estimated as `(Y / B^(n - 1)) * K / B^(n + 2)`. The ignored limbs of `Y` lose less
//! than 1, and so does the final rounding. `K` has a guard limb, so that its own rounding and the
//! columns left out of the product lose almost nothing. Hence at most two corrections follow.

use crate::limbs::{self, compare, karatsuba, subtract};
use alloc::vec::Vec;

/// The columns of the estimate that are computed only for what they carry.
const GUARD: usize = 2;

/// Whether the time of a step may depend on its input.
#[derive(Clone, Copy, PartialEq)]
pub enum Timing {
    Public,
    /// Its quotient is then left as estimated.
    Secret,
}

#[derive(Clone)]
pub struct Barrett {
    /// With no zeros on top.
    pub modulus: Vec<u64>,
    /// `K`, of `n + 2` limbs.
    inverse: Vec<u64>,
}

impl Barrett {
    pub fn new(modulus: &[u64]) -> Self {
        Self { modulus: modulus.to_vec(), inverse: limbs::reciprocal(modulus, 2 * modulus.len() + 1) }
    }

    /// How many limbs of scratch space [`Self::step`] needs.
    pub fn scratch_len(&self) -> usize {
        2 * (self.modulus.len() + 1) + GUARD
    }

    /// Divides `y`, which has from `n` to `2n` limbs. Returns the quotient, and the remainder in `n` limbs.
    pub fn step<'a>(&self, y: &[u64], scratch: &'a mut [u64], timing: Timing) -> (&'a [u64], &'a [u64]) {
        match (self.modulus.len(), y.len()) {
            // There, straight-line code would fill the memory of a small chip.
            _ if usize::BITS < 64 => self.step_for::<0>(y, scratch, timing),
            (2, 4) => self.step_for::<2>(y, scratch, timing),
            (4, 8) => self.step_for::<4>(y, scratch, timing),
            (6, 12) => self.step_for::<6>(y, scratch, timing),
            (8, 16) => self.step_for::<8>(y, scratch, timing),
            _ => self.step_for::<0>(y, scratch, timing),
        }
    }

    /// Straight-line code for a modulus of `N` limbs and an input of `2N`; loops if `N` is 0.
    #[inline(never)]
    fn step_for<'a, const N: usize>(
        &self,
        y: &[u64],
        scratch: &'a mut [u64],
        timing: Timing,
    ) -> (&'a [u64], &'a [u64]) {
        let (n, y) = if N == 0 { (self.modulus.len(), y) } else { (N, &y[..2 * N]) };
        let product_columns = match N {
            0 if n >= karatsuba::HALF => karatsuba::half_product,
            0 => limbs::product_columns,
            _ => limbs::product_columns_unrolled,
        };
        let (modulus, inverse, top) = (&self.modulus[..n], &self.inverse[..n + GUARD], &y[n - 1..]);
        let (estimate, rest) = scratch.split_at_mut(GUARD + top.len());
        // A short `top` meets only the top limbs of `K` in these columns, which is the paper's second form.
        product_columns(top, inverse, n, estimate);
        let (quotient, remainder) = (&mut estimate[GUARD..], &mut rest[..=n]);

        // The difference is below `3X`, so only two bits above the modulus take part.
        product_columns(quotient, modulus, 0, remainder);
        let mut borrow = false;
        for (index, limb) in remainder.iter_mut().enumerate() {
            (*limb, borrow) = y.get(index).map_or(0, |&limb| limb).borrowing_sub(*limb, borrow);
        }
        for _ in 0..2 {
            if timing == Timing::Secret {
                let subtrahends = remainder.iter().zip(modulus.iter().chain(&[0]));
                let is_less = subtrahends.fold(false, |borrow, (a, &b)| a.borrowing_sub(b, borrow).1);
                limbs::subtract_if(remainder, modulus, !is_less);
                continue;
            }
            if remainder[n] == 0 && remainder[..n].iter().rev().lt(modulus.iter().rev()) {
                break;
            }
            subtract(remainder, modulus);
            limbs::increment(quotient);
        }
        debug_assert!(compare(remainder, modulus).is_lt());
        (quotient, &remainder[..n])
    }
}
