//! Tests of the checker against an interpreter: it must accept what the planner makes, and reject whatever is wrong.

mod assembly;
mod emulator;
mod formulas;
mod interpreter;
mod mutants;
mod planted;
mod roots;
mod runner;
mod selection;
mod sweep;
mod towers;
mod transforms;

use super::contract::Contract;
use super::{Proof, field, fulfil, function};
use crate::ir::{Factor, Method, Number, NumberId, Part, Program, Term};
use crate::pipeline;
use crate::plan::{self, Machine, Planned};
use crate::spec::field::{TypeMacro, TypeSpec};
use crate::spec::{self, FunctionMacro, Spec};
use crate::target::Target;
use crate::units::Bits;
use mutants::Fault;
use num_bigint::BigInt;
use oracle::Random;
use oracle::requests::{Request, STRATEGIES, Shape};
use proc_macro2::Span;
use std::cell::RefCell;
use std::collections::BTreeMap;

fn reducer(arguments: &str, item: &str) -> Spec {
    let request =
        spec::parse(FunctionMacro::Reduce, arguments.parse().unwrap(), item.parse().unwrap(), Span::call_site());
    request.spec.unwrap_or_else(|error| panic!("{arguments}: {error}"))
}

fn spec_of(request: &Request) -> Spec {
    reducer(&request.arguments(), &request.signature("f"))
}

fn type_spec(kind: TypeMacro, arguments: &str) -> TypeSpec {
    item_spec(kind, arguments, "struct R;")
}

fn item_spec(kind: TypeMacro, arguments: &str, item: &str) -> TypeSpec {
    let (_, spec) = spec::field::parse(kind, arguments.parse().unwrap(), item.parse().unwrap(), Span::call_site());
    spec.unwrap_or_else(|error| panic!("{arguments}: {error}"))
}

fn class(name: &str) -> Target {
    Target::named(name).unwrap()
}

/// Sees a program, the machine that it was lowered for, and its contract.
type Visit<'a> = &'a mut dyn FnMut(&Program, &Machine, &Contract);

/// A judge that only shows each of the `lowered` programs to `visit`.
fn visiting<'a>(lowered: &'a [(Program, Machine)], visit: Visit<'a>) -> impl FnMut(Program, &Contract) -> Proof + 'a {
    move |program, contract| {
        let (_, machine) = lowered.iter().find(|(known, _)| *known == program).unwrap();
        visit(&program, machine, contract);
        Ok(())
    }
}

fn with_machine(planned: Planned) -> (Program, Machine) {
    let machine = planned.machine;
    (pipeline::program(planned), machine)
}

fn each_program(spec: &Spec, target: Target, visit: Visit) {
    let planned = plan::reducer(spec, Machine::new(&spec.settings(), target)).unwrap();
    let reducer = planned.map(with_machine);
    let lowered: Vec<_> = reducer.parts().into_iter().cloned().collect();
    function::with_contracts(reducer.map(|(program, _)| program), spec, visiting(&lowered, visit)).unwrap();
}

fn each_operation(spec: &TypeSpec, target: Target, visit: Visit) {
    let planned = plan::field::arithmetic(spec, Machine::new(&spec.settings(), target)).unwrap();
    let arithmetic = planned.map(with_machine);
    let lowered = RefCell::new(Vec::new());
    let arithmetic = arithmetic.map(|(program, machine)| {
        lowered.borrow_mut().push((program.clone(), machine));
        program
    });
    field::with_contracts(arithmetic, spec, visiting(&lowered.into_inner(), visit)).unwrap();
}

/// Lists of edge values, one for each input.
fn inputs(contract: &Contract, effort: u32) -> Vec<Vec<BigInt>> {
    if contract.inputs.is_empty() {
        return vec![Vec::new()];
    }
    let mut random = Random::new(1);
    let edges = |Number { range, .. }: &Number| {
        random.edges(&(range.min.clone()..=range.max.clone()), contract.modulus, effort)
    };
    let edges: Vec<_> = contract.inputs.iter().map(edges).collect();
    let largest = contract.inputs.iter().map(|input| input.range.max.clone()).collect();
    let with_others = |first: &BigInt| {
        [first.clone()].into_iter().chain(edges[1..].iter().map(|others| random.pick(others))).collect()
    };
    let mut all: Vec<Vec<BigInt>> = edges[0].iter().map(with_others).chain([largest]).collect();
    if let Some((sum, _)) = &contract.given {
        // The last input is the quotient of the one before it.
        all.iter_mut().for_each(|inputs| inputs[2] = &inputs[1] * &sum.terms[0].coefficient / contract.modulus);
    }
    all
}

/// Inputs on which `program` breaks its contract.
fn counterexample<'a>(program: &Program, contract: &Contract, inputs: &'a [Vec<BigInt>]) -> Option<&'a Vec<BigInt>> {
    let spread = contract.lane.map_or(BigInt::ONE, |lane| contract.inputs[0].layout.bits().ones() / lane.ones());
    inputs.iter().find(|&xs| {
        let stored: Vec<_> =
            xs.iter().zip(&contract.inputs).map(|(x, input)| input.layout.bits().truncate(x) * &spread).collect();
        let results = [Some(interpreter::run(program, &stored, &spread))].into_iter();
        let mut results =
            results.chain(program.assembly.iter().map(|assembly| interpreter::run_assembly(assembly, &stored)));
        results.any(|results| results.is_none_or(|results| is_wrong(&results, xs, contract, &spread)))
    })
}

fn is_wrong(results: &[BigInt], xs: &[BigInt], contract: &Contract, spread: &BigInt) -> bool {
    let input = |id| if let NumberId::Input(index) = id { &xs[index] } else { unreachable!() };
    let part = |(id, part): Factor| match part {
        Part::Field { start, len } => len.truncate(&(input(id) >> start)),
        Part::From(start) => input(id) >> start,
        Part::Sign => unreachable!(),
    };
    let term = |term: &Term| part((term.source, term.part)) * term.times.map_or(BigInt::ONE, part) * &term.coefficient;
    let mut missing = contract.expected.terms.iter().map(term).sum::<BigInt>() + &contract.expected.constant;
    for (packed, (output, weight)) in results.iter().zip(&contract.outputs) {
        let value = contract.lane.map_or_else(|| packed.clone(), |lane| lane.truncate(packed));
        let is_spread = *packed == &value * spread;
        let is_negative = output.range.is_signed() && value > output.range.max;
        let value = if is_negative { value - output.layout.bits().power() } else { value };
        if value < output.range.min || value > output.range.max || !is_spread {
            return true;
        }
        missing -= value * weight;
    }
    let (quotient, remainder) = oracle::div_rem(&missing, contract.modulus);
    remainder != BigInt::ZERO
        || contract.quotient.as_ref().is_some_and(|ty| results[1] != ty.layout.bits().truncate(&quotient))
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
        word(3329, Shape::InPlace(16)),
        word(3329, Shape::SignedInPlace(16)).with("centered"),
        Request { quotient: Some(Shape::Signed(8)), ..Request::new(10.into(), Shape::Signed(8), Shape::Signed(8)) }
            .with("centered"),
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

/// Counts, by kind, some of the mutants that are rejected and do change a result.
fn mutate(program: &Program, machine: &Machine, contract: &Contract, name: &str, caught: &mut BTreeMap<Fault, usize>) {
    fulfil(program.clone(), contract).unwrap();
    let (many, few) = (inputs(contract, 24), inputs(contract, 1));
    for (fault, mutant) in mutants::of(program, machine, contract.modulus) {
        if fulfil(mutant.clone(), contract).is_ok() {
            let wrong = counterexample(&mutant, contract, &many);
            assert_eq!(wrong, None, "{name}: the checker accepted {fault:?} in {mutant:#?}");
        } else if caught.get(&fault).is_none_or(|&count| count < 5) && counterexample(&mutant, contract, &few).is_some()
        {
            *caught.entry(fault).or_default() += 1;
        }
    }
}

/// Without this, the tests would pass with mutants that do no harm.
fn assert_every_kind_was_caught(caught: BTreeMap<Fault, usize>) {
    assert_eq!(caught, Fault::ALL.map(|fault| (fault, 5)).into());
}

#[test]
#[ignore = "slow: `.ci/run` runs it"]
fn every_mutant_of_a_reducer_that_changes_a_result_is_rejected() {
    for strategy in STRATEGIES.map(Some).into_iter().chain([None]) {
        let mut caught = BTreeMap::new();
        for request in subjects() {
            let request = strategy.iter().fold(request, |request, strategy| request.with_strategy(strategy));
            each_program(&spec_of(&request), Target::FIRST, &mut |program, machine, contract| {
                mutate(program, machine, contract, &request.item("f"), &mut caught);
            });
        }
        assert_every_kind_was_caught(caught);
    }
}

#[test]
#[ignore = "slow: `.ci/run` runs it"]
fn every_mutant_of_a_ring_that_changes_a_result_is_rejected() {
    let (mut caught, mut methods) = (BTreeMap::new(), Vec::new());
    for (arguments, target) in [
        ("2013265921, simd, full", "64-bit"),
        ("0x2d_413c_ccfe_7799_2117, simd, full", "64-bit"),
        ("2^40 - 87, simd, limb = 32", "64-bit"),
        ("2013265921", "64-bit"),
        ("12289, simd", "64-bit"),
        ("2^64 - 2^32 + 1", "64-bit"),
        ("0xb7e151, limb = 8, full", "64-bit"),
        ("0x37e1ff, limb = 8", "64-bit"),
        ("2^16 - 15, limb = 8", "64-bit"),
        ("1000, limb = 8, unroll = false", "64-bit"),
        ("2^70 - 35", "wasm32"),
    ] {
        each_operation(&type_spec(TypeMacro::Ring, arguments), class(target), &mut |program, machine, contract| {
            methods.extend(program.plan.stages.iter().map(|stage| stage.method));
            mutate(program, machine, contract, arguments, &mut caught);
        });
    }
    assert_every_kind_was_caught(caught);
    assert!(
        [Method::Cancel, Method::Montgomery, Method::Carry, Method::Fold].iter().all(|method| methods.contains(method))
    );
}
