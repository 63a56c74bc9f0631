//! What a power needs of a way to multiply.

use crate::limbs::assign;

/// A value stands for its number over `2^scale`. No method's time depends on a value, unless its maker says so.
pub trait Products {
    /// How many words a value takes.
    fn len(&self) -> usize;
    fn scratch_len(&self) -> usize;
    /// It is even, and less than 512 above the bits of the modulus.
    fn scale(&self) -> usize;
    /// Multiplies `x` by `y`, or by itself.
    fn multiply(&self, x: &mut [u64], y: Option<&[u64]>, scratch: &mut [u64]);

    /// The value whose number is `limbs`, which is below the modulus.
    fn load(&self, limbs: &[u64], out: &mut [u64]) {
        assign(out, limbs);
    }

    /// What `x` stands for, in as many limbs as the modulus. It need not be below that, and `x` is lost.
    fn unload(&self, x: &mut [u64], out: &mut [u64], scratch: &mut [u64]);
}

/// The negative of the inverse of `odd` modulo `2^64`. Each of Newton's steps doubles the bits that are right.
pub fn cancelling(odd: u64) -> u64 {
    (0..5).fold(odd, |inverse, _| inverse.wrapping_mul(2u64.wrapping_sub(odd.wrapping_mul(inverse)))).wrapping_neg()
}
