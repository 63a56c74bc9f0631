//! The proof. Nothing is emitted that has not passed through here.
//!
//! In: a spec, and code that claims to meet it. Out: both as one [`Proved`] value, which only this module can make,
//! and which is all that the emitter is given. The checker works out from the spec alone what must be proved. It
//! imports only `ir`, `spec` and `units`, ignores which method made a stage, and derives every bound itself.
//!
//! [`numbers`] proves that each stage's sum stays in its range and that the last one has the right residue. [`words`]
//! proves that each routine equals its stage's sum modulo a power of two that holds that range, so that the two are
//! equal. [`function`] and [`field`] tie both to what the user asked for. The emitter and the compiler are not seen.

mod assembly;
mod butterflies;
mod carries;
mod constants;
mod contract;
pub mod field;
mod form;
pub mod formula;
pub mod function;
mod hints;
mod identities;
mod intervals;
mod numbers;
mod prepared;
mod range;
pub mod roots;
mod shapes;
mod steps;
#[cfg(test)]
mod tests;
mod tower;
mod twiddles;
mod vectors;
mod words;

use crate::ir::{Program, Variant};
use crate::spec::{Options, Settings};
use contract::Contract;

/// What could not be proved.
#[derive(Debug)]
pub struct Failure(pub String);

impl Failure {
    pub fn within(self, place: impl std::fmt::Display) -> Self {
        Self(format!("{place}: {}", self.0))
    }
}

pub type Proof<T = ()> = Result<T, Failure>;

fn require(holds: bool, otherwise: &str) -> Proof {
    if holds { Ok(()) } else { Err(Failure(otherwise.into())) }
}

/// A spec, and code that meets all of it.
pub struct Proved<S, C> {
    spec: S,
    code: C,
}

impl<S, C> Proved<S, C> {
    pub fn spec(&self) -> &S {
        &self.spec
    }

    pub fn code(&self) -> &C {
        &self.code
    }
}

/// A program that meets its contract. Proved code is built from these, so no program in it can have been passed over.
pub struct Checked<T = Program>(T);

impl<T> std::ops::Deref for Checked<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.0
    }
}

/// Proves a program, which may have assembly only if the `options` let `unsafe` into the user's crate.
fn judge(options: &Options) -> impl Fn(Program, &Contract) -> Proof<Checked> {
    |program, contract| {
        let is_wanted = program.assembly.iter().all(|assembly| options.asm.has(assembly.block.set));
        require(is_wanted, "it has assembly that was not asked for")?;
        fulfil(program, contract)
    }
}

fn fulfil(program: Program, contract: &Contract) -> Proof<Checked> {
    let plan = &program.plan;
    numbers::prove(plan, contract)?;
    require(program.routines.len() == plan.stages.len(), "a stage has no code")?;
    for (index, routine) in program.routines.iter().enumerate() {
        words::prove(routine, index, plan, contract)
            .map_err(|failure| failure.within(format!("stage {}", index + 1)))?;
    }
    require(program.assembly.is_sorted_by(|a, b| a.block.set < b.block.set), "an instruction set has two blocks")?;
    for assembly in &program.assembly {
        assembly::prove(assembly, contract).map_err(|failure| failure.within("assembly"))?;
    }
    Ok(Checked(program))
}

fn each_variant<T, U>(
    settings: &Settings,
    variants: Vec<Variant<T>>,
    prove: impl Fn(T) -> Proof<U>,
) -> Proof<Vec<Variant<U>>> {
    let served =
        |target| variants.iter().flat_map(|variant| &variant.targets).filter(|&&listed| listed == target).count();
    require(settings.targets().all(|target| served(target) == 1), "a class of target has no code, or has two")?;
    let each = |Variant { targets, code, limb }: Variant<T>| {
        let class = targets.first().map_or("no", |target| target.name);
        let code = prove(code).map_err(|failure| failure.within(format!("{class} targets")))?;
        Ok(Variant { targets, code, limb })
    };
    variants.into_iter().map(each).collect()
}
