//! Tests of the checker against an interpreter: it must accept what the planner makes, and reject whatever is wrong.

mod interpreter;
mod mutants;

use super::{Contract, contracts, fulfils};
use crate::lower::lower;
use crate::plan::{self, Machine};
use crate::program::Program;
use crate::spec::{self, Macro, Spec};
use crate::target::Target;
use crate::units::Bits;
use mutants::Fault;
use num_bigint::BigInt;
use oracle::Random;
use oracle::requests::{Request, STRATEGIES, Shape};
use proc_macro2::Span;
use std::collections::BTreeMap;

fn spec_of(request: &Request) -> Spec {
    let (arguments, item) = (request.arguments().parse().unwrap(), request.signature("f").parse().unwrap());
    spec::parse(Macro::Reduce, arguments, item, Span::call_site())
        .spec
        .unwrap_or_else(|error| panic!("{}: {error}", request.item("f")))
}

fn programs(spec: &Spec, target: Target) -> syn::Result<Vec<(Program, Machine, Contract<'_>)>> {
    let planned = plan::kernel(spec, Machine::new(spec, target))?;
    let machines: Vec<_> = planned.plans().into_iter().map(|(_, machine)| *machine).collect();
    let kernel = planned.map(|(plan, machine)| lower(plan, &machine));
    let parts = kernel.plans().into_iter().zip(machines).zip(contracts(&kernel, spec).unwrap());
    Ok(parts.map(|((program, machine), contract)| (program.clone(), machine, contract)).collect())
}

fn inputs(contract: &Contract, effort: u32) -> Vec<BigInt> {
    let range = &contract.input.range;
    Random::new(1).edges(&(range.min.clone()..=range.max.clone()), contract.modulus, effort)
}

/// An input on which `program` breaks its contract.
fn counterexample<'a>(program: &Program, contract: &Contract, inputs: &'a [BigInt]) -> Option<&'a BigInt> {
    let word = contract.input.layout.bits();
    let lane = contract.lane.unwrap_or(word);
    let spread = word.ones() / lane.ones();
    inputs.iter().find(|&x| {
        let numbers = interpreter::run(program, &(word.truncate(x) * &spread), &spread);
        let packed = &numbers[program.plan.residue.0];
        let residue = if contract.lane.is_some() { lane.truncate(packed) } else { packed.clone() };
        let (quotient, remainder) = oracle::div_rem(x, contract.modulus);
        let quotient_is_right = program
            .plan
            .quotient
            .zip(contract.quotient)
            .is_none_or(|(id, layout)| numbers[id.0] == layout.bits().truncate(&quotient));
        let in_range = residue <= contract.residue.range.max && *packed == &residue * &spread;
        !(in_range && residue % contract.modulus == remainder && quotient_is_right)
    })
}

#[test]
fn random_requests_are_planned_proved_and_right() {
    // A longer run is a matter of setting this.
    let count = std::env::var("REDUCE_SWEEP").map_or(1200, |count| count.parse().unwrap());
    for seed in 0..count {
        let request = Request::random(&mut Random::new(seed), if seed % 50 == 0 { 2100 } else { 400 });
        let (item, spec) = (request.item("f"), spec_of(&request));
        match programs(&spec, Target::ALL[seed as usize % Target::ALL.len()]) {
            Err(error) => assert!(
                error.to_string().starts_with("a table cannot serve") && request.modulus.bits() > 900,
                "{item}: {error}"
            ),
            Ok(programs) => {
                for (program, _, contract) in programs {
                    fulfils(&program, &contract).unwrap_or_else(|failure| panic!("{item}: {failure:?}"));
                    assert_eq!(counterexample(&program, &contract, &inputs(&contract, 1)), None, "{item}");
                }
            }
        }
    }
}

/// Narrow limbs, where a rare carry is common enough for the interpreter to find, and a few of real size.
fn subjects() -> Vec<Request> {
    let bytes = |p: u64, bits| Request::arrays(p.into(), bits, 8).with_limb(8);
    let word = |p: u32, input| Request::new(p.into(), input, Shape::Unsigned(16));
    let secp256k1 = Bits(256).power() - 0x1000003d1u64;
    vec![
        Request { max: Some(2000.into()), ..word(7, Shape::Unsigned(16)) },
        word(10, Shape::Unsigned(16)),
        word(13, Shape::Signed(8)),
        word(3, Shape::Lanes(16, 2)),
        word(201, Shape::Lanes(16, 2)),
        bytes(239, 32),
        bytes(64870, 32),
        bytes(65537, 40),
        bytes(0xb7_e1_51, 48),
        bytes(0xb7_e1_51, 48).with("unroll = false"),
        Request { quotient: Some(Shape::Array(8, 3)), ..bytes(3329, 32) },
        Request::new(251.into(), Shape::Slice(8), Shape::Unsigned(8)).with_limb(8),
        Request::arrays(secp256k1, 512, 64),
    ]
}

#[test]
fn every_mutant_that_changes_a_result_is_rejected() {
    for strategy in STRATEGIES.map(Some).into_iter().chain([None]) {
        let mut caught = BTreeMap::<Fault, usize>::new();
        for request in subjects() {
            let request = strategy.iter().fold(request, |request, strategy| request.with_strategy(strategy));
            let spec = spec_of(&request);
            for (program, machine, contract) in programs(&spec, Target::Bits64).unwrap() {
                fulfils(&program, &contract).unwrap();
                let (many, few) = (inputs(&contract, 24), inputs(&contract, 1));
                for (fault, mutant) in mutants::of(&program, &machine, contract.modulus) {
                    if fulfils(&mutant, &contract).is_ok() {
                        let wrong = counterexample(&mutant, &contract, &many);
                        assert_eq!(wrong, None, "{}: the checker accepted {fault:?} in {mutant:#?}", request.item("f"));
                    } else if caught.get(&fault).is_none_or(|&count| count < 5)
                        && counterexample(&mutant, &contract, &few).is_some()
                    {
                        *caught.entry(fault).or_default() += 1;
                    }
                }
            }
        }
        // Otherwise the test would pass with mutants that do no harm.
        assert_eq!(caught, Fault::ALL.map(|fault| (fault, 5)).into(), "harmful mutants under {strategy:?}");
    }
}
