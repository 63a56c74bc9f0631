//! The product of two transforms that stop at blocks.
//!
//! The two halves of a block of the last level are polynomials modulo `x^size - w` and `x^size + w`, where `w` is its twiddle.
//! Each lane takes one such block, and each vector one coefficient of them all.

use super::levels::times;
use super::passes::{Block, Passes, separately};
use super::{Butterflies, MAX_MISSING, Vector};
use crate::simd::memory::Limb;
use crate::simd::registers::CHUNK;
use crate::simd::{Lanes, Operation, Simd};

/// The coefficients of the longest block of a last level.
const ROWS: usize = 2 << MAX_MISSING;

/// A type's product, sum and difference.
#[derive(Clone, Copy)]
pub struct Arithmetic<M, A, D>(pub M, pub A, pub D);

#[inline(always)]
fn apply<B: Butterflies<N>, O: Operation<N, Limb = B::Limb>, S: Simd, const N: usize>(
    operation: O,
    simd: S,
    [a, b]: [Vector<B, S, N>; 2],
) -> Vector<B, S, N> {
    separately!(simd, operation.vector(simd, a, b))
}

impl<B: Butterflies<N>, S: Simd, const N: usize> Passes<'_, B, S, N, false> {
    #[inline(always)]
    pub fn mul<M, A, D>(&self, Arithmetic(mul, add, sub): Arithmetic<M, A, D>, a: &mut [B::Element], b: &[B::Element])
    where
        M: Operation<N, Limb = B::Limb>,
        A: Operation<N, Limb = B::Limb>,
        D: Operation<N, Limb = B::Limb>,
    {
        let (simd, count, size) = (self.simd, B::Limb::count::<S>(), (a.len() >> self.tables.levels).min(ROWS / 2));
        // The blocks that one level within a pair of vectors has are as many as the lanes.
        let depth = count.ilog2() as usize;
        for (index, (a, b)) in a.chunks_exact_mut(2 * size * count).zip(b.chunks_exact(2 * size * count)).enumerate() {
            let (left, right) = (self.rows(a, 2 * size), self.rows(b, 2 * size));
            let twiddle =
                self.in_order(self.twiddles(Block { level: self.tables.levels - 1 - depth as u32, index }, depth));
            let mut rows = left;
            for row in 0..2 * size {
                let (first, power) = (row & size, row & (size - 1));
                let mut sums = [None; 2];
                for own in 0..size {
                    let term = apply::<B, M, S, N>(
                        mul,
                        simd,
                        [left[first + own], right[first + (power.wrapping_sub(own) & (size - 1))]],
                    );
                    let sum = &mut sums[usize::from(own > power)];
                    *sum = Some(if let Some(sum) = *sum { apply::<B, A, S, N>(add, simd, [sum, term]) } else { term });
                }
                rows[row] = match sums {
                    [Some(low), Some(wrapped)] => {
                        let wrapped = B::after_inverse(simd, times::<B, S, N>(simd, B::enter(simd, wrapped), twiddle));
                        if first == 0 {
                            apply::<B, A, S, N>(add, simd, [low, wrapped])
                        } else {
                            apply::<B, D, S, N>(sub, simd, [low, wrapped])
                        }
                    }
                    [low, _] => low.expect("the lowest coefficient has a term for each power"),
                };
            }
            for _ in 0..(2 * size).ilog2() {
                rows = self.sorted::<true>(&rows, 2 * size);
            }
            for row in 0..2 * size {
                self.store(rows[row], &mut a[row * count..]);
            }
        }
    }

    /// A vector for each of the `size` coefficients of the blocks in `values`.
    #[inline(always)]
    fn rows(&self, values: &[B::Element], size: usize) -> [Vector<B, S, N>; ROWS] {
        let mut rows = self.zeros();
        for row in 0..size {
            rows[row] = self.load(&values[row * B::Limb::count::<S>()..]);
        }
        for _ in 0..size.ilog2() {
            rows = self.sorted::<false>(&rows, size);
        }
        rows
    }

    /// The even lanes of the first `size` of `rows`, and then the odd ones; or the reverse, if it goes `BACK`.
    #[inline(always)]
    fn sorted<const BACK: bool>(&self, rows: &[Vector<B, S, N>; ROWS], size: usize) -> [Vector<B, S, N>; ROWS] {
        let (simd, mut sorted) = (self.simd, *rows);
        for pair in 0..size / 2 {
            let (near, far) = ([2 * pair, 2 * pair + 1], [pair, pair + size / 2]);
            let (from, to) = if BACK { (far, near) } else { (near, far) };
            for limb in 0..N {
                let (a, b) = (rows[from[0]][limb].register(), rows[from[1]][limb].register());
                let [a, b] =
                    if BACK { simd.interleave(a, b, B::Limb::LANE_BYTES) } else { simd.deinterleave(a, b, CHUNK) };
                let [a, b] =
                    if BACK { simd.interleave(a, b, CHUNK) } else { simd.deinterleave(a, b, B::Limb::LANE_BYTES) };
                (sorted[to[0]][limb], sorted[to[1]][limb]) =
                    (Lanes::in_register(simd, simd.hide(a)), Lanes::in_register(simd, simd.hide(b)));
            }
        }
        sorted
    }
}
