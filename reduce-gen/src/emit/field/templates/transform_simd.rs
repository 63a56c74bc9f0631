// What the loops of a transform call in a type with `simd`.

use super::kernel::lanes::butterflies::Chosen;
use super::runtime::simd;
use super::{ADD, MUL, SUB, operation};

#[inline(always)]
fn for_runtime(Tables { twiddles, scales, levels, is_negacyclic }: Tables<'_>) -> simd::Tables<'_> {
    simd::Tables { twiddles, scales, levels, is_negacyclic }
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
    route.run::<Chosen<T>, LIMBS, LEN, IS_INVERSE>(values, || for_runtime(tables(true)));
}

#[inline]
fn mul<'a, T: Stored, const LEN: usize>(route: Route, a: &mut [T], b: &[T], tables: impl Fn(bool) -> Tables<'a>) {
    let arithmetic = simd::Arithmetic(operation::<T, MUL>(), operation::<T, ADD>(), operation::<T, SUB>());
    if a.len() >> tables(false).levels == 1 {
        super::zip(arithmetic.0, a, b);
    } else if route.is_vector() {
        route.mul::<Chosen<T>, LIMBS, LEN>(arithmetic, a, b, || for_runtime(tables(true)));
    } else {
        mul_in_scalars(a, b, tables(false));
    }
}

#[inline]
fn route<T: Stored>(len: usize, levels: u32) -> Route {
    Route::choose::<Chosen<T>, LIMBS>(len, levels)
}
