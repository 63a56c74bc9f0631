// The bytes of `ff`, in either order. The user's type may be longer than an element, which then has zeros on top.

/// The element, and 1 if the bytes are below the modulus.
#[inline]
pub(super) fn from_repr(repr: &[u8]) -> (Element, u8) {
    let (significant, above) = if IS_BIG_ENDIAN {
        let (above, significant) = repr.split_at(padding(repr));
        (significant, above)
    } else {
        repr.split_at(repr.len() - padding(repr))
    };
    let mut bytes = [0; BYTES];
    bytes.copy_from_slice(significant);
    let (element, is_below) = from_le_bytes(&if IS_BIG_ENDIAN { reversed(bytes) } else { bytes });
    let any = barrier(above.iter().fold(0, |any, byte| any | byte));
    (element, is_below & barrier(!any & any.wrapping_sub(1)) >> 7)
}

#[inline]
pub(super) fn to_repr(a: &Element, repr: &mut [u8]) {
    let (bytes, start) = if IS_BIG_ENDIAN { (reversed(to_le_bytes(a)), padding(repr)) } else { (to_le_bytes(a), 0) };
    repr.fill(0);
    repr[start..][..BYTES].copy_from_slice(&bytes);
}

#[inline(always)]
fn padding(repr: &[u8]) -> usize {
    repr.len().checked_sub(BYTES).expect("`repr_type` has too few bytes for an element")
}
