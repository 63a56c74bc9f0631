//! From proved code to Rust.
//!
//! In: a [`Proved`](crate::check::Proved) spec with its code. Out: tokens that need only `core`, allow none of
//! rustc's lints, and mean the same in every edition from 2018. The code for each class of target is a private module,
//! which sees none of the user's names. The emitter knows no number theory, and is tested but not proved.

mod assembly;
mod conditions;
mod dialect;
pub mod docs;
pub mod field;
pub mod function;
mod helpers;
mod loops;
pub mod names;
mod routine;
mod runtime;
mod stages;
mod syntax;
#[cfg(feature = "cli")]
pub mod tests;
