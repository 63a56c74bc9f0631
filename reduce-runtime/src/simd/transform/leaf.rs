//! The levels of a block that fits the registers: first those across its vectors, and then those within pairs of them.
//!
//! Interleaving a pair turns the bits of each value's position, so that the next bit is the one that tells the two vectors
//! apart. That is done first among a register's chunks of 128 bits, and then within them, which is cheaper. One more
//! turn of each kind puts everything back.

use super::passes::{Block, Passes, separately, unrolled};
use super::{Butterflies, Vector};
use crate::simd::memory::Limb;
use crate::simd::registers::CHUNK;
use crate::simd::{Lanes, Simd};

impl<B: Butterflies<N>, S: Simd, const N: usize, const IS_INVERSE: bool> Passes<'_, B, S, N, IS_INVERSE> {
    /// The levels within a pair: among chunks, and in all.
    pub const AMONG_CHUNKS: usize = (size_of::<u64>() * S::LANES / CHUNK).ilog2() as usize;
    pub const WITHIN: usize = (size_of::<u64>() * S::LANES / B::Limb::LANE_BYTES).ilog2() as usize;

    #[inline(always)]
    pub fn leaf<const LEAF: usize>(&self, values: &mut [B::Element], block: Block) {
        let (simd, count) = (self.simd, B::Limb::count::<S>());
        let mut vectors = self.zeros::<LEAF>();
        unrolled!(ROW < LEAF, {
            let vector = self.load(&values[ROW * count..]);
            vectors[ROW] = if IS_INVERSE { Self::bounded(simd, B::enter(simd, vector), 0) } else { vector };
        });
        if IS_INVERSE {
            self.within(&mut vectors, block);
            self.across(&mut vectors, block);
        } else {
            self.across(&mut vectors, block);
            self.within(&mut vectors, block);
        }
        unrolled!(ROW < LEAF, {
            let vector = if IS_INVERSE { vectors[ROW] } else { Self::after_forward(simd, vectors[ROW]) };
            self.store(vector, &mut values[ROW * count..]);
        });
    }

    #[inline(always)]
    fn after_forward(simd: S, x: Vector<B, S, N>) -> Vector<B, S, N> {
        separately!(simd, B::after_forward(simd, x))
    }

    #[inline(always)]
    fn across<const LEAF: usize>(&self, vectors: &mut [Vector<B, S, N>; LEAF], block: Block) {
        unrolled!(TURN < LEAF.ilog2(), {
            let depth = if IS_INVERSE { LEAF.ilog2() as usize - 1 - TURN } else { TURN };
            if self.has_level(block, depth, LEAF.ilog2() as usize + Self::WITHIN) {
                self.level_across(vectors, depth, self.twiddles(block, depth), block.part(depth).level);
            }
        });
    }

    #[inline(always)]
    fn within<const LEAF: usize>(&self, vectors: &mut [Vector<B, S, N>; LEAF], block: Block) {
        if IS_INVERSE {
            self.turn::<LEAF, true>(vectors);
            self.turn::<LEAF, false>(vectors);
            unrolled!(TURN < Self::WITHIN, {
                self.level_within::<LEAF, TURN>(vectors, block);
            });
        } else {
            unrolled!(TURN < Self::WITHIN, {
                self.level_within::<LEAF, TURN>(vectors, block);
            });
            self.turn::<LEAF, false>(vectors);
            self.turn::<LEAF, true>(vectors);
        }
    }

    /// How many turns the forward transform has made when it does the level that is this direction's at `turn`.
    pub const fn turns(turn: usize) -> usize {
        if IS_INVERSE { Self::WITHIN.saturating_sub(turn) } else { turn + 1 }
    }

    #[inline(always)]
    fn level_within<const LEAF: usize, const TURN: usize>(&self, vectors: &mut [Vector<B, S, N>; LEAF], block: Block) {
        let across = LEAF.ilog2() as usize;
        let depth = across - 1 + const { Self::turns(TURN) };
        if !IS_INVERSE {
            self.turn_at::<LEAF, TURN>(vectors);
        }
        if self.has_level(block, depth, across + Self::WITHIN) {
            let twiddles = self.twiddles(block, depth);
            let mut each = self.no_twiddles();
            unrolled!(PAIR < LEAF / 2, {
                each[PAIR % 4] = self.spread::<TURN>(twiddles, PAIR);
            });
            self.level(vectors, across - 1, each, block.part(depth).level);
        }
        if IS_INVERSE {
            self.turn_at::<LEAF, TURN>(vectors);
        }
    }

    /// Whether the transform goes so deep into a leaf of so many `levels`. It may stop at blocks of up to 8.
    #[inline(always)]
    fn has_level(&self, leaf: Block, depth: usize, levels: usize) -> bool {
        depth + 3 < levels || leaf.level + (depth as u32) < self.tables.levels
    }

    #[inline(always)]
    fn turn_at<const LEAF: usize, const TURN: usize>(&self, vectors: &mut [Vector<B, S, N>; LEAF]) {
        if const { Self::turns(TURN) <= Self::AMONG_CHUNKS } {
            self.turn::<LEAF, true>(vectors);
        } else {
            self.turn::<LEAF, false>(vectors);
        }
    }

    /// Interleaves each pair by chunks or within them. The inverse transform undoes that.
    #[inline(always)]
    fn turn<const LEAF: usize, const BY_CHUNKS: bool>(&self, vectors: &mut [Vector<B, S, N>; LEAF]) {
        if const { BY_CHUNKS && Self::AMONG_CHUNKS == 0 } {
            return;
        }
        unrolled!(PAIR < LEAF / 2, {
            [vectors[2 * PAIR], vectors[2 * PAIR + 1]] =
                Self::turned::<BY_CHUNKS>(self.simd, [vectors[2 * PAIR], vectors[2 * PAIR + 1]]);
        });
    }

    #[inline(always)]
    fn turned<const BY_CHUNKS: bool>(simd: S, [mut x, mut y]: [Vector<B, S, N>; 2]) -> [Vector<B, S, N>; 2] {
        separately!(simd, {
            for limb in 0..N {
                let (a, b, bytes) =
                    (x[limb].register(), y[limb].register(), if BY_CHUNKS { CHUNK } else { B::Limb::LANE_BYTES });
                let [a, b] = if IS_INVERSE { simd.deinterleave(a, b, bytes) } else { simd.interleave(a, b, bytes) };
                // LLVM would merge two turns into more shuffles, and dearer ones.
                (x[limb], y[limb]) = (Lanes::in_register(simd, simd.hide(a)), Lanes::in_register(simd, simd.hide(b)));
            }
            [x, y]
        })
    }
}
