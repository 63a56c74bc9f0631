// What the loops of a transform call in a type without `simd`.

/// How many blocks are multiplied at a time.
const ROW: usize = 1;

#[inline]
fn mul_each<T: Stored>(a: &mut [T], b: &[T]) {
    a.iter_mut().zip(b).for_each(|(a, b)| *a.limbs_mut() = super::mul(a.limbs(), b.limbs()));
}

#[inline]
fn add_each<T: Stored>(a: &mut [T], b: &[T]) {
    a.iter_mut().zip(b).for_each(|(a, b)| *a.limbs_mut() = super::add(a.limbs(), b.limbs()));
}

#[inline]
fn run<'a, T: Stored, const LEN: usize, const IS_INVERSE: bool>(
    _: impl Sized,
    values: &mut [T],
    tables: impl Fn(bool) -> Tables<'a>,
) {
    in_scalars::<T, IS_INVERSE>(values, tables(false));
}

/// The default route is the scalar one.
#[inline]
fn route<T: Stored>(_: usize, _: u32) -> Route {
    Default::default()
}
