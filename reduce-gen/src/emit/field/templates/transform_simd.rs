// What the loops of a transform call in a type with `simd`.

use super::kernel::lanes::butterflies::Chosen;
use super::runtime::simd;

/// How many blocks are multiplied at a time.
const ROW: usize = if SIZE <= 8 { 64 } else { 16 };

#[inline]
fn mul_each<T: Stored>(a: &mut [T], b: &[T]) {
    super::zip(super::operation::<T, { super::MUL }>(), a, b);
}

#[inline]
fn add_each<T: Stored>(a: &mut [T], b: &[T]) {
    super::zip(super::operation::<T, { super::ADD }>(), a, b);
}

/// `tables` gives those for vectors if it is given `true`, and those for scalar code if not.
#[inline]
fn run<'a, T: Stored, const LEN: usize, const IS_INVERSE: bool>(
    route: Route,
    values: &mut [T],
    tables: impl Fn(bool) -> Tables<'a>,
) {
    if !route.is_vector() {
        return in_scalars::<T, IS_INVERSE>(values, tables(false));
    }
    route.run::<Chosen<T>, LIMBS, LEN, IS_INVERSE>(values, || {
        let Tables { twiddles, scales, levels, is_negacyclic } = tables(true);
        simd::Tables { twiddles, scales, levels, is_negacyclic }
    });
}

#[inline]
fn route<T: Stored>(len: usize, levels: u32) -> Route {
    Route::choose::<Chosen<T>, LIMBS>(len, levels)
}
