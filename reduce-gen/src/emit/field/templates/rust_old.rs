// What newer compilers have a better way to say.

/// This may be a branch, so with these compilers only public data comes here.
#[inline(always)]
fn choose<T>(condition: bool, a: T, b: T) -> T {
    if condition { a } else { b }
}

pub(super) const fn reversed(bytes: [u8; BYTES]) -> [u8; BYTES] {
    let (mut reversed, mut index) = (bytes, 0);
    while index < BYTES {
        reversed[index] = bytes[BYTES - 1 - index];
        index += 1;
    }
    reversed
}

/// Up to `8 * WORDS` bytes, with zeros after them.
#[inline(always)]
const fn padded(bytes: &[u8]) -> [[u8; 8]; WORDS] {
    let (mut padded, mut index) = ([[0; 8]; WORDS], 0);
    while index < bytes.len() {
        padded[index >> 3][index & 7] = bytes[index];
        index += 1;
    }
    padded
}
