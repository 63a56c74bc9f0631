//! Generates modular reduction code for any modulus, and proves it right before emitting it.
//!
//! This is the library for build scripts. It takes the same annotated items as the
//! `reduce-macros` crate, and emits the same code.
//!
//! ```no_run
//! // build.rs
//! fn main() -> Result<(), reduce_gen::Error> {
//!     reduce_gen::generate(r#"#[reduce("2^255 - 19")] pub fn reduce(x: &[u64; 8]) -> [u64; 4];"#)?
//!         .write_to_out_dir("p25519.rs")?;
//!     Ok(())
//! }
//! ```
//!
//! The crate then has `include!(concat!(env!("OUT_DIR"), "/p25519.rs"));`, and no run-time dependency.

#![forbid(unsafe_code)]
#![warn(missing_docs)]

// Shared vocabulary.
mod notation;
mod target;
mod units;

// The pipeline. Each module imports only from those above it.
mod spec;

mod plan;

mod program;

mod lower;

mod check;

mod emit;

mod pipeline;

#[cfg(feature = "source")]
mod source;

#[cfg(feature = "source")]
pub use source::{Error, Generated, generate};

/// The way in for `reduce-macros`, which pins this crate's exact version. Not for other use.
#[doc(hidden)]
pub mod __macros {
    pub use crate::pipeline::Macro;
    use proc_macro2::{Span, TokenStream};

    pub fn expand(kind: Macro, arguments: TokenStream, item: TokenStream) -> TokenStream {
        crate::pipeline::expand(kind, arguments, item, Span::call_site())
            .unwrap_or_else(|refusal| [refusal.error.into_compile_error(), refusal.stub].into_iter().collect())
    }
}
