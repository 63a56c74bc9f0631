//! The proof. Nothing is emitted that has not passed through here.
//!
//! It has two halves. [`numbers`] proves that each stage's sum stays in its range
//! and that the last one has the input's residue. [`words`] proves that each
//! routine equals its stage's sum modulo a power of two that holds that range, so
//! that the two are equal. This file ties both to what the user asked for.
//!
//! The checker reads plans and programs as data. It calls nothing in the planner
//! or the lowering, ignores which method made a stage, and derives every bound
//! itself. It does not see the emitter or the compiler.

pub mod field;
mod form;
mod intervals;
mod numbers;
mod range;
#[cfg(test)]
mod tests;
mod vectors;
mod words;

use crate::plan::{Kernel, Number, NumberId, Packing, Part, Sum};
use crate::program::Program;
use crate::spec::{Input, Spec};
use crate::units::{Bits, Layout, Range, Width};
use num_bigint::BigInt;

/// What could not be proved.
#[derive(Debug)]
pub struct Failure(pub String);

impl Failure {
    fn within(self, place: impl std::fmt::Display) -> Self {
        Self(format!("{place}: {}", self.0))
    }
}

pub type Proof<T = ()> = Result<T, Failure>;

fn require(holds: bool, otherwise: &str) -> Proof {
    if holds { Ok(()) } else { Err(Failure(otherwise.into())) }
}

/// What a program must do.
struct Contract<'a> {
    modulus: &'a BigInt,
    inputs: Vec<Number>,
    /// Each result's type and range, and its weight.
    outputs: Vec<(Number, BigInt)>,
    /// What the weighted results must add up to, modulo the modulus.
    expected: Sum,
    quotient: Option<Layout>,
    /// With packed lanes, the bits that each has to itself.
    lane: Option<Bits>,
    /// Whether the vector back end is to print it.
    is_vector: bool,
}

impl<'a> Contract<'a> {
    /// `output` is congruent to `input`.
    fn reduction(modulus: &'a BigInt, input: Number, output: Number) -> Self {
        let expected = Sum::part(NumberId::INPUT, Part::WHOLE);
        Self {
            modulus,
            inputs: vec![input],
            outputs: vec![(output, BigInt::ONE)],
            expected,
            quotient: None,
            lane: None,
            is_vector: false,
        }
    }
}

/// Code that has passed the checker. The emitter takes nothing else.
#[derive(PartialEq)]
pub struct Proved<T>(T);

impl<T> std::ops::Deref for Proved<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.0
    }
}

pub fn prove(kernel: Kernel<Program>, spec: &Spec) -> Proof<Proved<Kernel<Program>>> {
    for (program, contract) in kernel.plans().into_iter().zip(contracts(&kernel, spec)?) {
        fulfils(program, &contract)?;
    }
    Ok(Proved(kernel))
}

/// What each of the kernel's programs must do, in order, for the whole to meet `spec`.
fn contracts<'a>(kernel: &Kernel<Program>, spec: &'a Spec) -> Proof<Vec<Contract<'a>>> {
    let modulus = &spec.modulus.value;
    let complete = |input, layout| Contract {
        quotient: spec.quotient.map(|quotient| quotient.layout),
        ..Contract::reduction(modulus, input, Number { range: Range::up_to(modulus - 1u32), layout })
    };
    match (kernel, &spec.input) {
        (Kernel::Fixed(_), Input::Fixed { ty, range }) => {
            Ok(vec![complete(Number { range: range.clone(), layout: ty.layout }, spec.residue.layout)])
        }
        (Kernel::Slice { block, finish, .. }, Input::Slice(element)) => {
            // The first state is zero, and every later one is an output of the step.
            let state = finish.plan.inputs.first().cloned().ok_or_else(|| Failure("there is no state".into()))?;
            let (limb, count) = (state.layout.width(), state.layout.count());
            let block_bits = limb.bits() * *block;
            let whole_elements = block_bits >= element.bits() && element.locate(block_bits).1 == Bits::ZERO;
            require(whole_elements && state.range.min == BigInt::ZERO, "the blocks do not cover the slice")?;
            let window = Range::up_to((&state.range.max << block_bits) + block_bits.ones());
            let input = Number { range: window, layout: Layout::Limbs(limb, block + count) };
            let step = Contract::reduction(modulus, input, state.clone());
            Ok(vec![step, complete(state, spec.residue.layout)])
        }
        (Kernel::InPlace { .. }, Input::InPlace { word, range }) => {
            let on = |word| complete(Number { range: range.clone(), layout: Layout::Word(word) }, Layout::Word(word));
            require(Bits::of(&(modulus - 1u32)) <= word.bits(), "a remainder does not fit its element")?;
            Ok(vec![on(*word), Contract { is_vector: true, ..on(Width::W32.max(*word)) }])
        }
        (Kernel::Lanes { packing, .. }, Input::Lanes { word, count, range }) => {
            let Packing { lane, slots, .. } = *packing;
            let spaced = slots == 1 || packing.room() == lane || packing.room() == lane * 2;
            require(
                lane * *count == word.bits() && packing.room() >= lane && spaced,
                "the lanes are not the caller's",
            )?;
            let layout = Layout::Word(packing.word);
            let contract = complete(Number { range: range.clone(), layout }, layout);
            Ok(vec![Contract { lane: (slots > 1).then(|| packing.room()), ..contract }])
        }
        _ => Err(Failure("the kernel is for another kind of input".into())),
    }
}

fn fulfils(program: &Program, contract: &Contract) -> Proof {
    let plan = &program.plan;
    numbers::prove(plan, contract)?;
    require(program.routines.len() == plan.stages.len(), "a stage has no code")?;
    for (index, routine) in program.routines.iter().enumerate() {
        words::prove(routine, index, plan, contract)
            .map_err(|failure| failure.within(format!("stage {}", index + 1)))?;
    }
    Ok(())
}
