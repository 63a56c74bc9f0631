//! Vector back ends, and the choice among them.
//!
//! Slice operations use the best one that the processor has, with no target flags. It is detected once.
//! Only [`Backend`] is for users. The hidden items are what generated code is written in. They are as
//! stable as the rest, so code that an earlier release generated keeps compiling.

#![allow(
    clippy::needless_range_loop,
    reason = "a plain loop is sure to be inlined, and so to have the back end's instructions"
)]

#[allow(unsafe_code)]
mod backend;
#[allow(missing_docs)]
mod digits;
#[cfg(test)]
mod emulated;
mod kinds;
#[allow(missing_docs)]
mod lanes;
#[allow(missing_docs)]
mod memory;
#[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))]
#[allow(unsafe_code)]
mod neon;
#[allow(missing_docs)]
mod packed;
#[allow(missing_docs)]
mod pass;
#[allow(missing_docs)]
mod registers;
#[allow(missing_docs)]
mod slices;
#[allow(missing_docs)]
mod transform;
mod twice;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
#[allow(unsafe_code)]
mod x86;

#[doc(hidden)]
pub use crate::power::pow;
pub(crate) use backend::Available;
#[cfg(test)]
pub(crate) use backend::OF_THIS_TEST;
#[doc(hidden)]
pub use digits::{Digits, OnDigits};
pub use kinds::Backend;
#[doc(hidden)]
pub use lanes::{Lanes, Operand, Product52, U16s, U32s, U64s};
#[doc(hidden)]
pub use memory::{Limb, Short, gather, gather_each, scatter, splat};
#[doc(hidden)]
pub use packed::{PACKED, Rows, Storage, zip_packed};
#[doc(hidden)]
pub use pass::{Pass, each_lane, pass};
#[doc(hidden)]
pub use registers::Simd;
pub(crate) use registers::Task;
#[doc(hidden)]
pub use slices::{Operation, dot, scale, zip};
#[cfg(feature = "alloc")]
pub(crate) use transform::MAX_MISSING;
#[doc(hidden)]
pub use transform::{Arithmetic, Butterflies, Doubles, Residues, Route, Tables};
