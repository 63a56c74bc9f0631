//! Packed values, which hold a row of lanes for each limb, so that no operation has to transpose them.

use super::memory::{Limb, MOST};
use super::slices::Operation;
use super::{Available, Simd, Task};

/// The lanes of a packed value.
pub const PACKED: usize = 16;

pub type Rows<W, const N: usize> = [[W; PACKED]; N];

/// The lanes of `rows` from `first`. A vector with more lanes than a row is padded.
#[inline(always)]
pub(super) fn load<L: Limb, S: Simd, const N: usize>(
    simd: S,
    rows: &Rows<L::Word, N>,
    first: usize,
) -> [L::Lanes<S>; N] {
    let mut vector = [L::splat(simd, Default::default()); N];
    for limb in 0..N {
        vector[limb] = if L::count::<S>() > PACKED {
            L::load(simd, [rows[limb], Default::default()].as_flattened())
        } else {
            L::load(simd, &rows[limb][first..])
        };
    }
    vector
}

/// Undoes [`load`].
#[inline(always)]
pub(super) fn store<L: Limb, S: Simd, const N: usize>(
    vector: [L::Lanes<S>; N],
    rows: &mut Rows<L::Word, N>,
    first: usize,
) {
    for limb in 0..N {
        if L::count::<S>() > PACKED {
            let mut padded = [Default::default(); MOST];
            L::store(vector[limb], &mut padded);
            rows[limb].copy_from_slice(&padded[..PACKED]);
        } else {
            L::store(vector[limb], &mut rows[limb][first..]);
        }
    }
}

/// What a packed value is stored as. An `operation` that is not applied only names the type.
pub trait Storage<O: Operation<N>, const N: usize> {
    fn from_rows(operation: O, rows: RowsOf<O, N>) -> Self;
    fn to_rows(&self, operation: O) -> RowsOf<O, N>;
    /// `self = operation(self, other)`, in every lane.
    fn apply(&mut self, operation: O, other: &Self);
}

impl<W: Copy, O: Operation<N, Limb: Limb<Word = W>>, const N: usize> Storage<O, N> for Rows<W, N> {
    #[inline]
    fn from_rows(_: O, rows: Self) -> Self {
        rows
    }

    #[inline]
    fn to_rows(&self, _: O) -> Self {
        *self
    }

    #[inline]
    fn apply(&mut self, operation: O, other: &Self) {
        zip_packed(operation, self, other);
    }
}

type RowsOf<O, const N: usize> = Rows<<<O as Operation<N>>::Limb as Limb>::Word, N>;

struct InRows<'a, O: Operation<N>, const N: usize>(O, &'a mut RowsOf<O, N>, &'a RowsOf<O, N>);

impl<O: Operation<N>, const N: usize> Task for InRows<'_, O, N> {
    type Output = ();

    #[inline(always)]
    fn vector<S: Simd>(self, simd: S) {
        if !self.0.suits::<S>() {
            return self.scalar();
        }
        let (Self(operation, a, b), count) = (self, O::Limb::count::<S>());
        for group in 0..PACKED.div_ceil(count) {
            let first = group * count;
            let (x, y) = (load::<O::Limb, S, N>(simd, a, first), load::<O::Limb, S, N>(simd, b, first));
            store::<O::Limb, S, N>(operation.vector(simd, x, y), a, first);
        }
    }

    #[inline(never)]
    fn scalar(self) {
        let Self(operation, a, b) = self;
        for lane in 0..PACKED {
            let result = operation.scalar(&a.each_ref().map(|row| row[lane]), &b.each_ref().map(|row| row[lane]));
            a.iter_mut().zip(result).for_each(|(row, limb)| row[lane] = limb);
        }
    }
}

/// `a = operation(a, b)`, in every lane of two packed values.
#[inline]
pub fn zip_packed<O: Operation<N>, const N: usize>(operation: O, a: &mut RowsOf<O, N>, b: &RowsOf<O, N>) {
    // For one word, being inlined is worth more than wider vectors.
    match Available::COMPILED {
        Some(compiled) if N == 1 => compiled.run(InRows(operation, a, b)),
        _ => Available::current().run(InRows(operation, a, b)),
    }
}
