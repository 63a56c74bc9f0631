//! Working space: on the stack at cryptographic sizes, and on the heap above them.

/// The most limbs that need no allocator. The powers of a generated type need no more.
pub const ON_STACK: usize = 3800;

/// Calls `work` with `len` limbs. The sizes are graded, because clearing costs time and stacks are small.
#[inline]
pub fn with<R>(len: usize, work: impl FnOnce(&mut [u64]) -> R) -> R {
    #[inline(never)]
    fn on_stack<const N: usize, R>(len: usize, work: impl FnOnce(&mut [u64]) -> R) -> R {
        work(&mut [0; N][..len])
    }

    match len {
        0..=24 => on_stack::<24, R>(len, work),
        25..=64 => on_stack::<64, R>(len, work),
        65..=160 => on_stack::<160, R>(len, work),
        161..=400 => on_stack::<400, R>(len, work),
        401..=1600 => on_stack::<1600, R>(len, work),
        #[cfg(feature = "alloc")]
        _ if len > ON_STACK => work(&mut alloc::vec![0; len]),
        _ => on_stack::<ON_STACK, R>(len, work),
    }
}
