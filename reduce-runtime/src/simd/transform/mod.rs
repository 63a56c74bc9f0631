//! Number-theoretic transforms in vectors: the loops and shuffles around a type's butterflies.
//!
//! Generated code has the arithmetic, and says at which levels it must reduce. Level 0 pairs the two halves of the
//! data, and level `l` has `2^l` blocks, each with one twiddle.

mod blocks;
mod doubles;
mod leaf;
mod levels;
mod passes;
#[cfg(all(test, feature = "alloc"))]
mod tests;
mod twiddles;

pub use blocks::Arithmetic;
pub use doubles::{Doubles, Residues};

use super::memory::Limb;
use super::{Available, Operation, Simd, Task};
use core::marker::PhantomData;
use passes::Passes;

pub type Vector<B, S, const N: usize> = [<<B as Butterflies<N>>::Limb as Limb>::Lanes<S>; N];
pub type Limbs<B, const N: usize> = [<<B as Butterflies<N>>::Limb as Limb>::Word; N];

/// The steps of a transform, on values that may be less reduced than an element.
pub trait Butterflies<const N: usize> {
    type Element;
    type Limb: Limb;
    /// How many values make a twiddle: itself, and perhaps Shoup's quotient.
    const PARTS: usize;
    /// For the forward and the inverse transform, a bit for each level in the order that they run. If it is set, the
    /// forward one shrinks what it adds to there, and the inverse one all that enters but products.
    const SHRINKS: [u64; 2];
    /// The fewest 64-bit lanes with which vectors beat scalar code, without IFMA and with it.
    const LEAST_LANES: [usize; 2];
    /// Whether the product has a form of its own for IFMA.
    const USES_IFMA: bool = false;
    /// Whether a butterfly is so long that few copies of it should be compiled.
    const IS_LONG: bool = N > 1;
    /// Whether four products at once fit the registers. If not, two run at once.
    const FITS_FOUR: bool = Self::Limb::LANE_BYTES < size_of::<u64>();

    fn limbs(element: &Self::Element) -> &Limbs<Self, N>;
    fn limbs_mut(element: &mut Self::Element) -> &mut Limbs<Self, N>;
    /// The value that a table starts with.
    fn read(bytes: &[u8]) -> Limbs<Self, N>;

    #[inline(always)]
    fn enter<S: Simd>(_: S, x: Vector<Self, S, N>) -> Vector<Self, S, N> {
        x
    }
    fn times<S: Simd>(simd: S, y: Vector<Self, S, N>, twiddle: &[Vector<Self, S, N>; 2]) -> Vector<Self, S, N>;
    /// `x + t` and `x - t`, where `t` is a product.
    fn forward<S: Simd>(simd: S, x: Vector<Self, S, N>, t: Vector<Self, S, N>) -> [Vector<Self, S, N>; 2];
    /// `x + y` and `y - x`.
    fn inverse<S: Simd>(simd: S, x: Vector<Self, S, N>, y: Vector<Self, S, N>) -> [Vector<Self, S, N>; 2];
    fn shrink<S: Simd>(simd: S, x: Vector<Self, S, N>) -> Vector<Self, S, N>;
    /// What the last level gives, as an element.
    fn after_forward<S: Simd>(simd: S, x: Vector<Self, S, N>) -> Vector<Self, S, N>;
    fn after_inverse<S: Simd>(simd: S, x: Vector<Self, S, N>) -> Vector<Self, S, N>;
}

/// Each table has the little-endian limbs of its twiddles, and then those of their quotients if they have any.
#[derive(Clone, Copy)]
pub struct Tables<'a> {
    /// There are `2^levels`. Block `b` of level `l` has the one at `2^l + b` if the transform is negacyclic, and at
    /// `2^(levels - 1) + b` if not. What the inverse needs is as far from the end of that level, or from the middle.
    pub twiddles: &'a [u8],
    /// What the inverse's last level multiplies its sum and its difference by.
    pub scales: &'a [u8],
    pub levels: u32,
    pub is_negacyclic: bool,
}

/// Where a field has too few roots of unity, a transform stops so many levels early at most.
pub const MAX_MISSING: u32 = 3;

/// How many vectors the last levels hold at once. With fewer than the first, the multipliers wait for each other.
const LEAVES: [usize; 2] = [8, 2];

/// The back end that a transform runs on, if it is not scalar, as by default. A table may be of use to that kind alone.
#[derive(Clone, Copy, Default)]
pub struct Route(Option<Available>);

impl Route {
    /// For `len` values and so many `levels`. A short transform takes a narrower back end than the current one.
    #[inline]
    pub fn choose<B: Butterflies<N>, const N: usize>(len: usize, levels: u32) -> Self {
        let fills = |backend: Available, leaf: usize| {
            let count = backend.lanes() * per_lane::<B, N>();
            let suits = backend.lanes() >= B::LEAST_LANES[usize::from(B::USES_IFMA && backend.has_ifma())].max(1);
            // It stops within a leaf, and its last level has a block for each lane.
            suits && len >= 2 * leaf * count && leaf * count >= len >> levels && 1 << levels >= 2 * count
        };
        let (current, leaves) = (Available::current(), &LEAVES[usize::from(B::IS_LONG)..]);
        let for_leaf = |&leaf: &usize| [current, current.narrower()].into_iter().find(|&backend| fills(backend, leaf));
        Self(leaves.iter().find_map(for_leaf))
    }

    #[inline]
    pub fn is_vector(self) -> bool {
        self.0.is_some()
    }

    /// Transforms `values`, which it was chosen for, unless it is scalar. `LEN` is their number, or 0 if that varies.
    #[inline]
    pub fn run<'a, B: Butterflies<N>, const N: usize, const LEN: usize, const IS_INVERSE: bool>(
        self,
        values: &mut [B::Element],
        tables: impl Fn() -> Tables<'a>,
    ) {
        self.start::<B, N>(Transform::<B, _, N, LEN, IS_INVERSE>(values, tables, PhantomData));
    }

    /// Makes `a` the product of two such transforms, which stop at blocks.
    #[inline]
    pub fn mul<'a, B: Butterflies<N>, const N: usize, const LEN: usize>(
        self,
        arithmetic: Arithmetic<
            impl Operation<N, Limb = B::Limb>,
            impl Operation<N, Limb = B::Limb>,
            impl Operation<N, Limb = B::Limb>,
        >,
        a: &mut [B::Element],
        b: &[B::Element],
        tables: impl Fn() -> Tables<'a>,
    ) {
        self.start::<B, N>(Product::<B, _, _, N, LEN>(arithmetic, a, b, tables));
    }

    #[inline(always)]
    fn start<B: Butterflies<N>, const N: usize>(self, task: impl Task<Output = ()>) {
        let Some(backend) = self.0 else { return };
        if const { B::USES_IFMA } { backend.run(task) } else { backend.run_without_ifma(task) }
    }
}

/// Whether a route can have this back end. No code is compiled for any other.
const fn suits<B: Butterflies<N>, S: Simd, const N: usize>() -> bool {
    S::LANES >= B::LEAST_LANES[(S::IFMA && B::USES_IFMA) as usize]
}

/// How many elements a vector has for each of its 64-bit lanes.
const fn per_lane<B: Butterflies<N>, const N: usize>() -> usize {
    size_of::<u64>() / B::Limb::LANE_BYTES
}

/// The shortest transform that has two large leaves.
const fn fills_leaves<B: Butterflies<N>, S: Simd, const N: usize>() -> usize {
    2 * LEAVES[0] * S::LANES * per_lane::<B, N>()
}

/// The tables come from a function, so that those of a fixed length are constants in the back end's code.
struct Transform<'a, B: Butterflies<N>, T, const N: usize, const LEN: usize, const IS_INVERSE: bool>(
    &'a mut [B::Element],
    T,
    PhantomData<B>,
);

impl<'a, B: Butterflies<N>, T: Fn() -> Tables<'a>, const N: usize, const LEN: usize, const IS_INVERSE: bool> Task
    for Transform<'_, B, T, N, LEN, IS_INVERSE>
{
    type Output = ();

    #[inline(always)]
    fn vector<S: Simd>(self, simd: S) {
        if const { !suits::<B, S, N>() } {
            return self.scalar();
        }
        let values = if LEN == 0 { self.0 } else { &mut self.0[..LEN] };
        let passes = Passes::<B, S, N, IS_INVERSE>::new(simd, self.1());
        // Only what a length can need is compiled.
        if const { B::IS_LONG || (LEN != 0 && LEN < fills_leaves::<B, S, N>()) } {
            passes.all::<{ LEAVES[1] }>(values);
        } else if const { LEN != 0 } {
            passes.all::<{ LEAVES[0] }>(values);
        } else if values.len() < fills_leaves::<B, S, N>() {
            passes.all::<{ LEAVES[1] }>(values);
        } else {
            passes.all::<{ LEAVES[0] }>(values);
        }
    }

    fn scalar(self) {
        unreachable!("a route has vectors that suit its transform")
    }
}

struct Product<'a, B: Butterflies<N>, O, T, const N: usize, const LEN: usize>(
    O,
    &'a mut [B::Element],
    &'a [B::Element],
    T,
);

impl<'a, B: Butterflies<N>, M, A, D, T: Fn() -> Tables<'a>, const N: usize, const LEN: usize> Task
    for Product<'_, B, Arithmetic<M, A, D>, T, N, LEN>
where
    M: Operation<N, Limb = B::Limb>,
    A: Operation<N, Limb = B::Limb>,
    D: Operation<N, Limb = B::Limb>,
{
    type Output = ();

    #[inline(always)]
    fn vector<S: Simd>(self, simd: S) {
        if const { !suits::<B, S, N>() } {
            return self.scalar();
        }
        let len = if LEN == 0 { self.1.len() } else { LEN };
        Passes::<B, S, N, false>::new(simd, self.3()).mul(self.0, &mut self.1[..len], &self.2[..len]);
    }

    fn scalar(self) {
        unreachable!("a route has vectors that suit its transform")
    }
}
