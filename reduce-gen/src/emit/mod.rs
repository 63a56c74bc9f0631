//! From proved code to Rust. The folder `c` prints the same code as C, and the macros do not build it.
//!
//! In: a [`Proved`](crate::check::Proved) spec with its code. Out: tokens that need only `core`, allow none of
//! rustc's lints, and mean the same in every edition from 2018. The code for each class of target is a private module,
//! which sees none of the user's names. The emitter knows no number theory. It is not proved, but `verify` proves what
//! it has printed.

pub mod assembly;
#[cfg(all(feature = "source", not(test)))]
pub mod c;
#[cfg(feature = "source")]
mod cases;
mod conditions;
mod dialect;
pub mod docs;
pub mod facts;
pub mod field;
pub mod function;
pub mod helpers;
mod loops;
pub mod names;
pub mod request;
mod routine;
pub mod stages;
mod syntax;
#[cfg(feature = "cli")]
pub mod tests;
pub mod warnings;
