//! One level of butterflies, on vectors that are in registers.
//!
//! A butterfly is one chain of instructions that wait for each other, and the processor looks too little ahead to overlap
//! several. So those of a level run as one, and take turns instruction by instruction.

use super::passes::{Passes, separately, unrolled};
use super::twiddles::Twiddles;
use super::{Butterflies, Vector};
use crate::simd::twice::Twice;
use crate::simd::{Lanes, Simd};

type Twofold<S> = Twice<S, true>;
type Fourfold<S> = Twofold<Twofold<S>>;

/// A twiddle and its quotient.
type Twiddle<B, S, const N: usize> = [Vector<B, S, N>; 2];

/// Among so many `vectors` of a block, the `nth` pair that meets `depth` levels down.
#[inline(always)]
const fn pair(vectors: usize, depth: usize, nth: usize) -> [usize; 2] {
    let half = vectors >> (depth + 1);
    let first = nth / half * 2 * half + nth % half;
    [first, first + half]
}

/// These two are for elements of one limb.
#[inline(always)]
fn joined<B: Butterflies<N>, S: Simd, const N: usize>(
    simd: S,
    a: Vector<B, S, N>,
    b: Vector<B, S, N>,
) -> Vector<B, Twofold<S>, N> {
    separately!(simd, [Lanes::in_register(Twice(simd), [a[0].register(), b[0].register()]); N])
}

#[inline(always)]
fn apart<B: Butterflies<N>, S: Simd, const N: usize>(simd: S, both: Vector<B, Twofold<S>, N>) -> [Vector<B, S, N>; 2] {
    let [a, b] = both[0].register();
    separately!(simd, [[Lanes::in_register(simd, a); N], [Lanes::in_register(simd, b); N]])
}

/// Both directions and every length share this one copy, if it is long.
#[inline(always)]
pub fn times<B: Butterflies<N>, S: Simd, const N: usize>(
    simd: S,
    y: Vector<B, S, N>,
    twiddle: Twiddle<B, S, N>,
) -> Vector<B, S, N> {
    separately!(simd, B::times(simd, y, &twiddle))
}

impl<B: Butterflies<N>, S: Simd, const N: usize, const IS_INVERSE: bool> Passes<'_, B, S, N, IS_INVERSE> {
    /// The `level` that is `depth` levels down in the block of these `vectors`, with a twiddle for each part there.
    #[inline(always)]
    pub fn level_across<const LEAF: usize>(
        &self,
        vectors: &mut [Vector<B, S, N>; LEAF],
        depth: usize,
        twiddles: Twiddles,
        level: u32,
    ) {
        let mut each = self.no_twiddles();
        unrolled!(PAIR < LEAF / 2, {
            each[PAIR % 4] = self.splat(twiddles, (PAIR << depth) / (LEAF / 2));
        });
        self.level(vectors, depth, each, level);
    }

    #[inline(always)]
    pub fn no_twiddles(&self) -> [Twiddle<B, S, N>; 4] {
        separately!(self.simd, [self.zeros(); 4])
    }

    /// The same, with a twiddle for each pair.
    #[inline(always)]
    pub fn level<const LEAF: usize>(
        &self,
        vectors: &mut [Vector<B, S, N>; LEAF],
        depth: usize,
        twiddles: [Twiddle<B, S, N>; 4],
        level: u32,
    ) {
        // The inverse shrinks its sums for the level that follows.
        let turn = if IS_INVERSE { (self.tables.levels - level).max(1) } else { level };
        if const { LEAF == 2 } {
            let (simd, [x, y]) = (self.simd, [vectors[0], vectors[1]]);
            [vectors[0], vectors[1]] = Self::butterfly(
                simd,
                x,
                y,
                turn,
                #[inline(always)]
                |y| times::<B, S, N>(simd, y, twiddles[0]),
            );
        } else {
            let [x, y] = self.sides(vectors, depth);
            let sides = Self::butterfly(
                Twice(Twice(self.simd)),
                x,
                y,
                turn,
                #[inline(always)]
                |y| self.products(y, twiddles),
            );
            self.put_sides(vectors, depth, sides);
        }
    }

    /// The inverse's last one, which also divides by the number of blocks.
    #[inline(always)]
    pub fn last_level<const LEAF: usize>(&self, vectors: &mut [Vector<B, S, N>; LEAF]) {
        let (simd, scales) = (self.simd, [self.scale(0), self.scale(1)]);
        if const { LEAF == 2 } {
            let [x, y] = [vectors[0], vectors[1]];
            [vectors[0], vectors[1]] = Self::last_butterfly(
                simd,
                x,
                y,
                #[inline(always)]
                |y, nth| times::<B, S, N>(simd, y, scales[nth]),
            );
        } else {
            let [x, y] = self.sides(vectors, 0);
            let sides = Self::last_butterfly(
                Twice(Twice(simd)),
                x,
                y,
                #[inline(always)]
                |y, nth| self.products(y, [scales[nth]; 4]),
            );
            self.put_sides(vectors, 0, sides);
        }
    }

    /// The first of each pair that meets `depth` levels down, and the second.
    #[inline(always)]
    fn sides<const LEAF: usize>(
        &self,
        vectors: &[Vector<B, S, N>; LEAF],
        depth: usize,
    ) -> [Vector<B, Fourfold<S>, N>; 2] {
        let ([a, e], [b, f], [c, g], [d, h]) =
            (pair(LEAF, depth, 0), pair(LEAF, depth, 1), pair(LEAF, depth, 2), pair(LEAF, depth, 3));
        [
            self.four([vectors[a], vectors[b], vectors[c], vectors[d]]),
            self.four([vectors[e], vectors[f], vectors[g], vectors[h]]),
        ]
    }

    #[inline(always)]
    fn put_sides<const LEAF: usize>(
        &self,
        vectors: &mut [Vector<B, S, N>; LEAF],
        depth: usize,
        sides: [Vector<B, Fourfold<S>, N>; 2],
    ) {
        unrolled!(NTH < LEAF, {
            let register = sides[NTH / 4][0].register()[NTH / 2 % 2][NTH % 2];
            vectors[pair(LEAF, depth, NTH % 4)[NTH / 4]][0] = Lanes::in_register(self.simd, register);
        });
    }

    #[inline(always)]
    fn four(&self, [a, b, c, d]: [Vector<B, S, N>; 4]) -> Vector<B, Fourfold<S>, N> {
        joined::<B, _, N>(Twice(self.simd), joined::<B, S, N>(self.simd, a, b), joined::<B, S, N>(self.simd, c, d))
    }

    #[inline(always)]
    fn products(&self, y: Vector<B, Fourfold<S>, N>, [a, b, c, d]: [Twiddle<B, S, N>; 4]) -> Vector<B, Fourfold<S>, N> {
        let (simd, twice) = (self.simd, Twice(self.simd));
        if const { B::FITS_FOUR && !IS_INVERSE } {
            return times::<B, _, N>(
                Twice(twice),
                y,
                [self.four([a[0], b[0], c[0], d[0]]), self.four([a[1], b[1], c[1], d[1]])],
            );
        }
        let [low, high] = apart::<B, _, N>(twice, y);
        let low =
            times::<B, _, N>(twice, low, [joined::<B, S, N>(simd, a[0], b[0]), joined::<B, S, N>(simd, a[1], b[1])]);
        let high =
            times::<B, _, N>(twice, high, [joined::<B, S, N>(simd, c[0], d[0]), joined::<B, S, N>(simd, c[1], d[1])]);
        joined::<B, _, N>(twice, low, high)
    }

    /// `x`, which is shrunk if the level that runs at this `turn` needs it.
    #[inline(always)]
    pub fn bounded<T: Simd>(simd: T, x: Vector<B, T, N>, turn: u32) -> Vector<B, T, N> {
        let shrinks = const { B::SHRINKS[IS_INVERSE as usize] };
        // Most schedules are alike at every level but the first, and then no loop has a test in it.
        let is_steady = const { matches!(B::SHRINKS[IS_INVERSE as usize] as i64 >> 1, -1 | 0) };
        let bit = if is_steady { turn.min(1) } else { turn };
        if shrinks >> bit & 1 == 1 { separately!(simd, B::shrink(simd, x)) } else { x }
    }

    #[inline(always)]
    fn butterfly<T: Simd>(
        simd: T,
        x: Vector<B, T, N>,
        y: Vector<B, T, N>,
        turn: u32,
        times: impl Fn(Vector<B, T, N>) -> Vector<B, T, N>,
    ) -> [Vector<B, T, N>; 2] {
        if IS_INVERSE {
            let [sum, difference] = separately!(simd, B::inverse(simd, x, y));
            let product = times(difference);
            [Self::bounded(simd, sum, turn), product]
        } else {
            let (product, x) = (times(y), Self::bounded(simd, x, turn));
            separately!(simd, B::forward(simd, x, product))
        }
    }

    /// `scaled` multiplies by the first or the second scale.
    #[inline(always)]
    fn last_butterfly<T: Simd>(
        simd: T,
        x: Vector<B, T, N>,
        y: Vector<B, T, N>,
        scaled: impl Fn(Vector<B, T, N>, usize) -> Vector<B, T, N>,
    ) -> [Vector<B, T, N>; 2] {
        let [sum, difference] = separately!(simd, B::inverse(simd, x, y));
        let (sum, difference) = (scaled(sum, 0), scaled(difference, 1));
        separately!(simd, [B::after_inverse(simd, sum), B::after_inverse(simd, difference)])
    }
}
