// What the methods of a transform with a fixed length call.

/// Each of `tables` has `2^levels` twiddles, and then two scales.
#[inline(always)]
pub(crate) fn fixed_tables(tables: [&[u8]; 2], in_vectors: bool, levels: u32, is_negacyclic: bool) -> Tables<'_> {
    let table = tables[in_vectors as usize];
    let (twiddles, scales) = table.split_at(table.len() / ((1 << levels) + 2) << levels);
    Tables { twiddles, scales, levels, is_negacyclic }
}

#[inline]
pub(crate) fn run_fixed<'a, T: Stored, const LEN: usize, const IS_INVERSE: bool>(
    values: &mut [T; LEN],
    tables: impl Fn(bool) -> Tables<'a>,
) {
    run::<T, LEN, IS_INVERSE>(route::<T>(LEN, tables(false).levels), values, tables);
}

#[inline]
pub(crate) fn mul_fixed<'a, T: Stored, const LEN: usize>(
    a: &mut [T; LEN],
    b: &[T; LEN],
    tables: impl Fn(bool) -> Tables<'a>,
) {
    mul::<T, LEN>(route::<T>(LEN, tables(false).levels), a, b, tables);
}
