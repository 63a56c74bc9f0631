// What a square root does with secret bits. Each is a byte of 0 or 1.

#[inline(never)]
fn equal_flag(a: &Element, b: &Element) -> [u8; 1] {
    [equal(a, b)]
}

/// `start`, after `turn` has been applied to it with each of `flags`.
#[inline(never)]
fn repeat_with_flags<T: Copy>(turn: impl Fn(&T, &[u8; 1]) -> T, start: &T, flags: &[u8]) -> T {
    let mut state = *start;
    for &flag in flags {
        state = turn(&state, &[flag]);
    }
    state
}
