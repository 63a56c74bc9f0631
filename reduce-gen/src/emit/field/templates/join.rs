#[inline(always)]
fn join_flags<const COUNT: usize>(low: &[u8], high: &[u8]) -> [u8; COUNT] {
    let mut flags = [0; COUNT];
    let (first, last) = flags.split_at_mut(low.len());
    first.copy_from_slice(low);
    last.copy_from_slice(high);
    flags
}
