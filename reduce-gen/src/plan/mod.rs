//! Chooses how to reduce.
//!
//! In: a valid spec, and a class of target with its costs. Out: plans, as [`crate::ir`] defines them, and the
//! constants of a type. Nothing here may be relied on: every range and constant is a claim for [`crate::check`].

mod bounds;
mod draft;
#[cfg(feature = "source")]
pub mod evaluate;
pub mod field;
mod machine;
mod methods;
pub mod recode;
mod reducer;
mod search;
#[cfg(feature = "source")]
pub mod worst;

use crate::ir::Plan;
use draft::Draft;
pub use machine::Machine;
pub use methods::table::coefficients;
pub use reducer::{cost, reducer};

/// A plan, and the machine that it was priced for.
#[derive(Clone)]
pub struct Planned {
    pub plan: Plan,
    pub machine: Machine,
    /// The plans for the same job that assembly should choose from. There are none if it is not wanted.
    pub for_assembly: Vec<Plan>,
}

impl Planned {
    fn new(Draft { plan, machine, .. }: Draft, for_assembly: Vec<Draft>) -> Self {
        Self { plan, machine, for_assembly: for_assembly.into_iter().map(|draft| draft.plan).collect() }
    }
}
