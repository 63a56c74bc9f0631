//! Fast reduction by a modulus that is known only at run time.
//!
//! | The modulus is | Use |
//! | --- | --- |
//! | one word | [`Modulus`], which needs no allocator |
//! | many limbs | [`BigModulus`] |
//! | many words, for one number split among them | [`rns`] |
//! | known when you compile | the `reduce-macros` crate, which is faster and proved |
//!
//! ```
//! use reduce_runtime::Modulus;
//!
//! let m = Modulus::<u64>::new(1_000_000_007)?;
//! assert_eq!(m.mul(500_000_004, 2), 1);
//! assert_eq!(u64::MAX % m, 582_344_007);
//! # Ok::<(), reduce_runtime::Error>(())
//! ```
//!
//! Limb slices are little-endian. They may be empty, and may have zeros on top.
//!
//! # Timing
//!
//! Each function says whether its time depends on its operands. The modulus always counts
//! as public. "Independent" means that the source has no branch, index or division on them.
//! That holds in the machine code of x86-64 and AArch64, where the main operations of [`Modulus`]
//! are checked. It does not on small chips; use `reduce-macros` for secrets there.

#![no_std]
#![deny(unsafe_code)]
#![warn(missing_docs)]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(test)]
extern crate std;

#[cfg(feature = "alloc")]
mod big;
mod carry;
mod column;
mod error;
mod jacobi;
#[cfg_attr(not(feature = "alloc"), allow(dead_code))]
mod limbs;
#[cfg_attr(not(feature = "alloc"), allow(dead_code))]
mod power;
#[cfg(feature = "alloc")]
pub mod rns;
mod scratch;
pub mod simd;
#[cfg(all(test, feature = "alloc"))]
mod tests;
#[cfg(feature = "alloc")]
#[doc(hidden)]
#[allow(missing_docs)]
pub mod transform;
mod word;

#[cfg(feature = "alloc")]
pub use big::BigModulus;
pub use error::Error;
pub use word::{Modulus, Multiplier, Residue, Word};
