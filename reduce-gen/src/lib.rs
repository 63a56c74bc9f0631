#![doc = include_str!("../README.md")]
#![forbid(unsafe_code)]
#![warn(missing_docs)]
// Without these features, what only they read is unused. They have no unit tests, which build faster without them.
#![cfg_attr(any(test, not(feature = "cli")), allow(dead_code, unused_imports))]

// Shared vocabulary.
mod depth;
mod notation;
mod target;
mod tokens;
mod units;

// The pipeline. Each module imports only from those above it.
mod spec;

mod ir;

mod plan;

mod lower;

mod assemble;

mod check;

mod emit;

mod pipeline;

#[cfg(all(feature = "verify", not(test)))]
mod verify;

#[cfg(all(feature = "source", not(test)))]
mod source;

#[cfg(all(feature = "source", not(test)))]
mod explain;

/// The way in for the `reduce-gen` command. Not for other use.
#[cfg(all(feature = "cli", not(test)))]
#[doc(hidden)]
#[path = "cli/mod.rs"]
pub mod __cli;

#[cfg(all(feature = "source", not(test)))]
pub use explain::{Explanation, explain};
#[cfg(all(feature = "source", not(test)))]
pub use source::{__tokens, Error, Generated, Header, generate, generate_c};

/// The way in for `reduce-macros`, which pins this crate's exact version. Not for other use.
#[doc(hidden)]
#[path = "macros.rs"]
pub mod __macros;
