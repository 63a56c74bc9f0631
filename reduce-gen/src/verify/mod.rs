//! Proves a generated file again, from its text alone.
//!
//! In: a parsed file. Out: what was proved of each generated item in it, or an error at the code at fault.
//!
//! [`read`] gives the functions that hold stages their meaning as Rust, with no help from the printer, and the checker
//! proves the programs that result. Formulas, bounds and hints come from the docs, and if they are wrong the proof
//! fails. Every other token of the item must be the generator's own, which [`outline`] compares. No planner runs.

mod constants;
mod facts;
mod field;
pub mod find;
mod function;
mod module;
pub mod original;
mod outline;
mod read;
mod sequences;
mod steps;
mod syntax;
mod transforms;
mod wiring;

pub use find::Strays;

use crate::check::Failure;
use crate::emit::request::FORMAT;
use crate::ir::Variant;
use find::{Code, Found};
use num_bigint::BigInt;
use proc_macro2::Ident;
use quote::ToTokens;
use std::fmt::Display;

/// What is known of one generated item.
pub struct Verified {
    pub name: String,
    pub modulus: BigInt,
    /// The attribute, as the file gives it. The proof assumes its options, such as `max`.
    pub request: String,
    pub is_type: bool,
    pub has_root: bool,
    pub modules: Vec<Tally>,
}

/// What the code for some classes of target holds.
#[derive(Default)]
pub struct Tally {
    pub classes: Vec<&'static str>,
    /// The functions that were proved whole.
    pub proved: Vec<String>,
    pub stages: usize,
    pub blocks: usize,
    pub helpers: usize,
}

impl Tally {
    fn of<T>(variant: &Variant<T>) -> Self {
        Self { classes: variant.targets.iter().map(|target| target.name).collect(), ..Self::default() }
    }
}

/// Verifies every generated item of `file`.
pub fn items(file: &syn::File, strays: Strays) -> syn::Result<Vec<Verified>> {
    let mut all = Vec::new();
    find::each(file, FORMAT..=FORMAT, strays, &mut |Found { mark, arguments, code }| {
        all.push(match code {
            Code::Function(signature, body) => {
                function::verify(arguments, signature, body).map_err(within(&signature.ident))?
            }
            Code::Type(found) => field::verify(arguments, mark, &found).map_err(within(&found.declaration.ident))?,
        });
        Ok(())
    })?;
    Ok(all)
}

fn refuse<T>(at: impl ToTokens, reason: impl Display) -> syn::Result<T> {
    Err(syn::Error::new_spanned(at, reason))
}

fn unproved(name: &Ident) -> impl Fn(Failure) -> syn::Error {
    move |Failure(reason)| syn::Error::new(name.span(), format!("the proof fails for {reason}"))
}

fn within(name: impl Display) -> impl Fn(syn::Error) -> syn::Error {
    move |error| syn::Error::new(error.span(), format!("in `{name}`: {error}"))
}
