/// The inverse, for the operators that have no way to refuse.
#[inline]
#[track_caller]
pub(super) fn reciprocal(a: &Element) -> Element {
    let (inverse, exists) = invert(a);
    ::core::assert!(is_set(exists), "the divisor has no inverse");
    inverse
}
