/// A secret bit of a sequence is a byte of 0 or 1.
#[inline(always)]
fn select_by_flag(a: &Element, b: &Element, &[flag]: &[u8; 1]) -> Element {
    select(a, b, flag)
}
