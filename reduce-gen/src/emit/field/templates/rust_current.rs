// What older compilers need another way to say.

use ::core::hint::{black_box as barrier, select_unpredictable as choose};

const _: () = _ = choose::<u8>;

pub(super) const fn reversed(mut bytes: [u8; BYTES]) -> [u8; BYTES] {
    bytes.reverse();
    bytes
}

/// Up to `8 * WORDS` bytes, with zeros after them.
#[inline(always)]
const fn padded(bytes: &[u8]) -> [[u8; 8]; WORDS] {
    let mut padded = [[0; 8]; WORDS];
    padded.as_flattened_mut().split_at_mut(bytes.len()).0.copy_from_slice(bytes);
    padded
}
