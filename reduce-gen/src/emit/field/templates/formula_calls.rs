// What the sequences of formulas call, beside steps and each other.

#[inline(always)]
fn known_flag(bit: u8) -> [u8; 1] {
    [bit]
}

#[inline(always)]
fn zero_flag(a: &Element) -> [u8; 1] {
    [is_zero(a)]
}

#[inline(always)]
fn and_flags(&[a]: &[u8; 1], &[b]: &[u8; 1]) -> [u8; 1] {
    [a & b]
}

#[inline(always)]
fn or_flags(&[a]: &[u8; 1], &[b]: &[u8; 1]) -> [u8; 1] {
    [a | b]
}

#[inline(always)]
fn xor_flags(&[a]: &[u8; 1], &[b]: &[u8; 1]) -> [u8; 1] {
    [a ^ b]
}

#[inline(always)]
fn inverse_or_zero(a: &Element) -> Element {
    invert(a).0
}

const _: () = _ = (known_flag, zero_flag, and_flags, or_flags, xor_flags, inverse_or_zero, select_by_flag);
