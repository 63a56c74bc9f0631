//! What a generated plan of a transform is stored in. Like the hidden items of [`crate::simd`], it is for generated code.

use crate::Error;
use crate::simd::{MAX_MISSING, Route};
pub use alloc::vec::Vec;

/// `SCALES` is the room for two twiddles. They are not on the heap, which has at most twice as many bytes as the data.
#[derive(Clone)]
pub struct Plan<const SCALES: usize> {
    pub len: usize,
    pub levels: u32,
    pub route: Route,
    pub twiddles: Vec<u8>,
    pub scales: [u8; SCALES],
}

/// How many levels a transform of `len` values has, in a field that has roots for `most`.
pub fn levels(len: usize, most: u32) -> Result<u32, Error> {
    let longest = 1 << most.saturating_add(MAX_MISSING).min(usize::BITS - 1);
    match len {
        _ if len > longest => Err(Error::TransformTooLong { len, longest }),
        _ if !len.is_power_of_two() => Err(Error::NotPowerOfTwo { len }),
        _ => Ok(len.ilog2().min(most)),
    }
}

/// A vector with `value` for each of `count` items of `size` elements, for a transform of `len` values.
pub fn filled<T: Clone>(value: T, count: usize, size: usize, len: usize) -> Result<Vec<T>, Error> {
    let mut vector = Vec::new();
    let total = count.checked_mul(size).filter(|&total| vector.try_reserve_exact(total).is_ok());
    vector.resize(total.ok_or(Error::OutOfMemory { len })?, value);
    Ok(vector)
}
