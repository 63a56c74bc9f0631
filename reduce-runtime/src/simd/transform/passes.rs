//! The levels that pair whole vectors. They go depth first, so that a long transform soon works within the cache.

use super::{Butterflies, Tables, Vector};
use crate::simd::Simd;
use crate::simd::memory::{Limb, gather, scatter};
use core::marker::PhantomData;

/// Repeats `$body` for each `$index` below a constant, which is at most 8. A loop would keep the vectors in memory.
macro_rules! unrolled {
    ($index:ident < $count:expr, $body:block) => {
        unrolled!(@ $index $count, $body 0 1 2 3 4 5 6 7)
    };
    (@ $index:ident $count:expr, $body:block $($value:literal)*) => {$(
        if const { $value < $count } {
            const $index: usize = $value;
            $body
        }
    )*};
}

/// The value of `$body`, by [`Simd::separately`].
macro_rules! separately {
    ($simd:expr, $body:expr) => {
        $simd.separately(
            #[inline(always)]
            || $body,
        )
    };
}

pub(super) use {separately, unrolled};

pub struct Passes<'a, B, S, const N: usize, const IS_INVERSE: bool> {
    pub simd: S,
    pub tables: Tables<'a>,
    pub butterflies: PhantomData<B>,
}

/// One of the `2^level` parts that a level works on.
#[derive(Clone, Copy)]
pub struct Block {
    pub level: u32,
    pub index: usize,
}

impl Block {
    /// The first of those that it has become after so many `levels`.
    #[inline(always)]
    pub fn part(self, levels: usize) -> Self {
        Self { level: self.level + levels as u32, index: self.index << levels }
    }
}

impl<'a, B: Butterflies<N>, S: Simd, const N: usize, const IS_INVERSE: bool> Passes<'a, B, S, N, IS_INVERSE> {
    #[inline(always)]
    pub fn new(simd: S, tables: Tables<'a>) -> Self {
        Self { simd, tables, butterflies: PhantomData }
    }

    /// The whole transform of at least two leaves. Every part of it holds `LEAF` vectors at a time.
    #[inline(always)]
    pub fn all<const LEAF: usize>(&self, values: &mut [B::Element]) {
        let size = LEAF * B::Limb::count::<S>();
        // Each pass has `step` levels, but for the top one, which may have fewer.
        let (above, step) = ((values.len() / size).ilog2(), if LEAF > 2 { 2 } else { 1 });
        let inner = (above - 1) / step * step;
        if !IS_INVERSE {
            self.top::<LEAF>(values, above - inner);
        }
        for leaf in 0..values.len() / size {
            // The passes over the blocks that start with this leaf, or that end with it.
            let passes = (leaf + usize::from(IS_INVERSE)).trailing_zeros().min(inner) / step;
            let own = Block { level: above.max(1), index: leaf };
            if IS_INVERSE {
                self.leaf::<LEAF>(&mut values[leaf * size..][..size], own);
            }
            for pass in 0..passes {
                let height = step * if IS_INVERSE { pass + 1 } else { passes - pass };
                let block = Block { level: (above - height).max(1), index: leaf >> height };
                let values = &mut values[(block.index << height) * size..][..size << height];
                if const { LEAF > 2 } {
                    self.pass::<LEAF, 4, false>(values, block)
                } else {
                    self.pass::<LEAF, 2, false>(values, block)
                }
            }
            if !IS_INVERSE {
                self.leaf::<LEAF>(&mut values[leaf * size..][..size], own);
            }
        }
        if IS_INVERSE {
            self.top::<LEAF>(values, above - inner);
        }
    }

    #[inline(always)]
    fn top<const LEAF: usize>(&self, values: &mut [B::Element], levels: u32) {
        let whole = Block { level: 0, index: 0 };
        if const { LEAF == 2 } {
            return self.pass::<LEAF, 2, true>(values, whole);
        }
        if levels == 2 { self.pass::<LEAF, 4, true>(values, whole) } else { self.pass::<LEAF, 2, true>(values, whole) }
    }

    /// The levels of `block` that cut it into so many `ROWS`.
    #[inline(always)]
    fn pass<const LEAF: usize, const ROWS: usize, const IS_TOP: bool>(&self, values: &mut [B::Element], block: Block) {
        let (simd, count, columns) = (self.simd, B::Limb::count::<S>(), LEAF / ROWS);
        let twiddles = [self.twiddles(block, 0), self.twiddles(block, ROWS / 4)];
        let (low, high) = values.split_at_mut(values.len() / 2);
        let ((first, second), (third, fourth)) =
            (low.split_at_mut(low.len() / (ROWS / 2)), high.split_at_mut(high.len() / (ROWS / 2)));
        let mut rows = (if ROWS == 4 { [first, second, third, fourth] } else { [first, third, second, fourth] })
            .map(|row| row.chunks_exact_mut(columns * count));
        loop {
            let mut parts: [&mut [B::Element]; 4] = Default::default();
            unrolled!(ROW < ROWS, {
                let Some(part) = rows[ROW % 4].next() else { return };
                parts[ROW % 4] = part;
            });
            let mut vectors = self.zeros::<LEAF>();
            unrolled!(NTH < LEAF, {
                let vector = self.load(&parts[NTH / columns][NTH % columns * count..]);
                vectors[NTH] = if IS_TOP && !IS_INVERSE { B::enter(simd, vector) } else { vector };
            });
            unrolled!(TURN < ROWS / 2, {
                let depth = if IS_INVERSE { ROWS / 2 - 1 - TURN } else { TURN };
                if const { IS_TOP && IS_INVERSE && TURN + 1 == ROWS / 2 } {
                    self.last_level(&mut vectors);
                } else {
                    self.level_across(&mut vectors, depth, twiddles[depth], block.part(depth).level);
                }
            });
            unrolled!(NTH < LEAF, {
                self.store(vectors[NTH], &mut parts[NTH / columns][NTH % columns * count..]);
            });
        }
    }

    #[inline(always)]
    pub fn zeros<const LEAF: usize>(&self) -> [Vector<B, S, N>; LEAF] {
        separately!(self.simd, [[B::Limb::splat(self.simd, Default::default()); N]; LEAF])
    }

    #[inline(always)]
    pub fn load(&self, values: &[B::Element]) -> Vector<B, S, N> {
        separately!(self.simd, gather::<B::Limb, _, S, N>(self.simd, values, B::limbs))
    }

    #[inline(always)]
    pub fn store(&self, vector: Vector<B, S, N>, values: &mut [B::Element]) {
        separately!(self.simd, scatter::<B::Limb, _, S, N>(self.simd, vector, values, B::limbs_mut));
    }
}
