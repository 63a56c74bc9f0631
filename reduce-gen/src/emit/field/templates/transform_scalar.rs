// What the loops of a transform call in a type without `simd`.

#[inline]
fn mul<'a, T: Stored, const LEN: usize>(_: impl Sized, a: &mut [T], b: &[T], tables: impl Fn(bool) -> Tables<'a>) {
    if a.len() >> tables(false).levels > 1 {
        return mul_in_scalars(a, b, tables(false));
    }
    a.iter_mut().zip(b).for_each(|(a, b)| *a.limbs_mut() = super::mul(a.limbs(), b.limbs()));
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
