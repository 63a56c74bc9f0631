//! What the tests and benchmarks share: inputs, and right answers from num-bigint. None of it is in the product.

pub mod adx;
pub mod data;
pub mod effort;
pub mod formulas;
pub mod inputs;
pub mod largest;
mod number;
pub mod report;
pub mod requests;
pub mod towers;
pub mod transforms;

pub use inputs::Random;
pub use num_bigint::{BigInt, Sign};
pub use number::Number;

/// `2^exponent`.
pub fn two_to(exponent: u32) -> BigInt {
    BigInt::ONE << exponent
}

/// The Euclidean quotient and remainder.
pub fn div_rem(x: &BigInt, p: &BigInt) -> (BigInt, BigInt) {
    let remainder = (x % p + p) % p;
    ((x - &remainder) / p, remainder)
}

/// The 64-bit limbs of the magnitude of `value`.
pub fn limbs(value: &BigInt) -> Vec<u64> {
    value.iter_u64_digits().collect()
}

/// The quotient and the remainder `r` with `-p/2 < r <= p/2`.
pub fn centered_div_rem(x: &BigInt, p: &BigInt) -> (BigInt, BigInt) {
    let (quotient, remainder) = div_rem(x, p);
    if &remainder * 2 > *p { (quotient + 1, remainder - p) } else { (quotient, remainder) }
}
