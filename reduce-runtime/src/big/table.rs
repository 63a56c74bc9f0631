//! Remainders by a table of residues, as in the pseudo-Mersenne paper, but built at run time for any modulus.
//!
//! The high limbs of the input are cut into digits of 48 bits, and each digit multiplies the residue of its place value.
//! With the low limbs, those add up to a number with a quotient of one word. A longer input takes several rounds, from
//! the top, so the table need not grow with the square of the length.

use super::fold::{BLOCK, Block, DIGIT_BITS, Fold, MAX_ROWS};
use crate::limbs::{self, ShortQuotient};
use crate::scratch;
use crate::simd::Available;
use alloc::{vec, vec::Vec};
use core::ops::RangeInclusive;

/// The lengths of modulus, in limbs, for which a table beats the K method.
const LENGTHS: RangeInclusive<usize> = 9..=1280;
/// A table has as many rows as fit this many words, which is half of a small second-level cache, but at least `MIN_ROWS`.
const WORDS: u32 = 1 << 15;
const MIN_ROWS: usize = 32;

#[derive(Clone)]
pub struct Table {
    /// The lowest block of every row, then the next of every row, and so on. Row `i` is `2^(64·kept + 48·i) mod p`.
    blocks: Vec<Block>,
    rows: usize,
    /// How many low limbs a round leaves as they are. They are less than `2^48` times the modulus.
    kept: usize,
    last_step: ShortQuotient,
}

impl Table {
    /// There is none for a processor without vectors.
    pub fn new(modulus: &[u64]) -> Option<Self> {
        let n = modulus.len();
        // Detection comes first, so that a modulus's first power takes the same path as its later ones.
        if Available::current().lanes() == 0 || !LENGTHS.contains(&n) {
            return None;
        }
        let kept = if modulus[n - 1] >> (64 - DIGIT_BITS) == 0 { n - 1 } else { n };
        // Three limbs make four digits. A round must take more than the two limbs that it may leave above those kept.
        let for_one_round = (2 * n - kept).max(4).div_ceil(3) * 4;
        let rows = for_one_round.min((WORDS as usize / n).clamp(MIN_ROWS, MAX_ROWS) / 4 * 4);

        let (last_step, mut row) = (ShortQuotient::new(modulus), vec![0; (n + 1).next_multiple_of(BLOCK)]);
        let mut blocks = vec![Block([0; BLOCK]); rows * n.div_ceil(BLOCK)];
        row[kept] = 1;
        for index in 0..rows {
            last_step.reduce(&mut row[..=n], modulus);
            blocks[index..]
                .iter_mut()
                .step_by(rows)
                .zip(row.as_chunks().0)
                .for_each(|(block, digits)| block.0 = *digits);
            limbs::scale(&mut row[..=n], 1 << DIGIT_BITS);
        }
        Some(Self { blocks, rows, kept, last_step })
    }

    /// `out = x mod p`, unless the current back end has no vectors. It says whether it has.
    #[inline]
    pub fn reduce(&self, x: &[u64], modulus: &[u64], out: &mut [u64]) -> bool {
        let (n, backend) = (modulus.len(), Available::current());
        if backend.lanes() == 0 {
            return false;
        }
        let (width, window_len) = (n.next_multiple_of(BLOCK) + 1, self.kept + self.rows / 4 * 3);
        let mut position = x.len().saturating_sub(window_len);
        let fold_len = Fold::scratch_len(self.rows, width);
        scratch::with(width + fold_len + if position > 0 { window_len } else { 0 }, |scratch| {
            let (sum, rest) = scratch.split_at_mut(width);
            let (scratch, window) = rest.split_at_mut(fold_len);
            let mut part = &x[position..];
            loop {
                let (low, high) = part.split_at(self.kept);
                sum[..self.kept].copy_from_slice(low);
                backend.run(Fold { blocks: &self.blocks, rows: self.rows, len: n, high, sum, scratch });
                if position == 0 {
                    break;
                }
                let taken = position.min(window_len - (n + 1));
                position -= taken;
                window[..taken].copy_from_slice(&x[position..][..taken]);
                window[taken..][..=n].copy_from_slice(&sum[..=n]);
                sum[self.kept..=n].fill(0);
                part = &window[..=taken + n];
            }
            self.last_step.reduce(&mut sum[..=n], modulus);
            out.copy_from_slice(&sum[..n]);
        });
        true
    }
}
