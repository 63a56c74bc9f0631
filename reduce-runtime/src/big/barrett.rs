//! One step of Naccache and M'Silti's reduction, on limbs.
//!
//! With `B = 2^64` and a modulus `X` of `n` limbs, `K` is `B^(2n + 1) / X`. The quotient of
//! `Y < B^(2n)` is estimated as `(Y / B^(n - 1)) * K / B^(n + 2)`. The ignored limbs of `Y` lose less
//! than 1, and so does the final rounding. `K` has a guard limb, so that its own rounding and the
//! columns left out of the product lose almost nothing. Hence at most two corrections follow.

use crate::limbs::{self, compare, karatsuba, subtract};
use crate::scratch;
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

    /// Divides `y`, which has from `n` to `2n` limbs. It writes `n` limbs of `remainder`, and as many limbs of the
    /// quotient as there are and `quotient` holds.
    #[inline]
    pub fn step(&self, y: &[u64], quotient: &mut [u64], remainder: &mut [u64], timing: Timing) {
        let n = self.modulus.len();
        let step = match n {
            // There, straight-line code would fill the memory of a small chip.
            _ if usize::BITS < 64 || y.len() + 1 < 2 * n => Self::in_loops,
            2 => Self::unrolled::<2>,
            3 => Self::unrolled::<3>,
            4 => Self::unrolled::<4>,
            5 => Self::unrolled::<5>,
            6 => Self::unrolled::<6>,
            7 => Self::unrolled::<7>,
            8 => Self::unrolled::<8>,
            _ => Self::in_loops,
        };
        step(self, y, quotient, remainder, timing);
    }

    fn in_loops(&self, y: &[u64], quotient: &mut [u64], remainder: &mut [u64], timing: Timing) {
        let scratch_len = 2 * (self.modulus.len() + 1) + GUARD;
        scratch::with(scratch_len, |scratch| self.step_for::<0>(y, [quotient, remainder, scratch], timing));
    }

    /// For a modulus of `N` limbs, and an input of `2N` or one less.
    fn unrolled<const N: usize>(&self, y: &[u64], quotient: &mut [u64], remainder: &mut [u64], timing: Timing) {
        let (mut padded, mut scratch) = ([[0; N]; 2], [[0; N]; 4]);
        let padded = padded.as_flattened_mut();
        padded[..2 * N - 1].copy_from_slice(&y[..2 * N - 1]);
        padded[2 * N - 1] = y.get(2 * N - 1).map_or(0, |&top| top);
        self.step_for::<N>(padded, [quotient, remainder, scratch.as_flattened_mut()], timing);
    }

    /// Straight-line code for a modulus of `N` limbs, and loops if `N` is 0.
    #[inline(always)]
    fn step_for<const N: usize>(
        &self,
        y: &[u64],
        [quotient_out, remainder_out, scratch]: [&mut [u64]; 3],
        timing: Timing,
    ) {
        let n = if N == 0 { self.modulus.len() } else { N };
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
        remainder_out[..n].copy_from_slice(&remainder[..n]);
        quotient_out.iter_mut().zip(quotient).for_each(|(out, limb)| *out = *limb);
    }
}
