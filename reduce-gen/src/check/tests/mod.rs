//! Tests of the checker against an interpreter: it must accept what the planner makes, and reject whatever is wrong.

mod interpreter;
mod mutants;

use super::{Contract, contracts, field, fulfils};
use crate::lower::lower;
use crate::plan::field::{Operation, Vectorized};
use crate::plan::{self, Machine, Method, Number, NumberId, Term};
use crate::program::Program;
use crate::spec::field::{TypeMacro, TypeSpec};
use crate::spec::{self, FunctionMacro, Spec};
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
    spec::parse(FunctionMacro::Reduce, arguments, item, Span::call_site())
        .spec
        .unwrap_or_else(|error| panic!("{}: {error}", request.item("f")))
}

fn programs(spec: &Spec, target: Target) -> syn::Result<Vec<(Program, Machine, Contract<'_>)>> {
    let planned = plan::kernel(spec, Machine::new(&spec.settings(), target))?;
    let machines: Vec<_> = planned.plans().into_iter().map(|(_, machine)| *machine).collect();
    let kernel = planned.map(|(plan, machine)| lower(plan, &machine));
    let parts = kernel.plans().into_iter().zip(machines).zip(contracts(&kernel, spec).unwrap());
    Ok(parts.map(|((program, machine), contract)| (program.clone(), machine, contract)).collect())
}

/// Lists of edge values, one for each input.
fn inputs(contract: &Contract, effort: u32) -> Vec<Vec<BigInt>> {
    let mut random = Random::new(1);
    let edges = |Number { range, .. }: &Number| {
        random.edges(&(range.min.clone()..=range.max.clone()), contract.modulus, effort)
    };
    let edges: Vec<_> = contract.inputs.iter().map(edges).collect();
    let largest = contract.inputs.iter().map(|input| input.range.max.clone()).collect();
    let with_others = |first: &BigInt| {
        [first.clone()].into_iter().chain(edges[1..].iter().map(|others| random.pick(others))).collect()
    };
    edges[0].iter().map(with_others).chain([largest]).collect()
}

/// Inputs on which `program` breaks its contract.
fn counterexample<'a>(program: &Program, contract: &Contract, inputs: &'a [Vec<BigInt>]) -> Option<&'a Vec<BigInt>> {
    let spread = contract.lane.map_or(BigInt::ONE, |lane| contract.inputs[0].layout.bits().ones() / lane.ones());
    inputs.iter().find(|&xs| {
        let stored: Vec<_> =
            xs.iter().zip(&contract.inputs).map(|(x, input)| input.layout.bits().truncate(x) * &spread).collect();
        let results = interpreter::run(program, &stored, &spread);
        let input = |id| if let NumberId::Input(index) = id { &xs[index] } else { unreachable!() };
        let term = |term: &Term| term.sources().map(input).product::<BigInt>() * &term.coefficient;
        let mut missing: BigInt = contract.expected.terms.iter().map(term).sum();
        for (packed, (output, weight)) in results.iter().zip(&contract.outputs) {
            let value = contract.lane.map_or_else(|| packed.clone(), |lane| lane.truncate(packed));
            if value > output.range.max || *packed != &value * &spread {
                return true;
            }
            missing -= value * weight;
        }
        let (quotient, remainder) = oracle::div_rem(&missing, contract.modulus);
        remainder != BigInt::ZERO
            || contract.quotient.is_some_and(|layout| results[1] != layout.bits().truncate(&quotient))
    })
}

/// The operations of a ring.
fn operations(spec: &TypeSpec, target: Target) -> Vec<(Program, Machine, Contract<'_>)> {
    let arithmetic = plan::field::arithmetic(spec, Machine::new(&spec.settings(), target)).unwrap();
    let operations = arithmetic.operations.into_iter().filter(|(operation, _)| *operation != Operation::ExportOdd);
    let with_contract = |(operation, (plan, machine))| {
        (
            lower(plan, &machine),
            machine,
            field::contract(operation, &arithmetic.representation, &spec.modulus.value, spec.bits()),
        )
    };
    let in_vectors = |Vectorized { operation, code: (plan, machine), .. }| {
        (
            lower(plan, &machine),
            machine,
            field::vector_contract(operation, &arithmetic.representation, &spec.modulus.value, spec.bits()),
        )
    };
    operations.map(with_contract).chain(arithmetic.vectors.into_iter().map(in_vectors)).collect()
}

fn ring(arguments: &str) -> TypeSpec {
    spec::field::parse(TypeMacro::Ring, arguments.parse().unwrap(), "struct R;".parse().unwrap(), Span::call_site())
        .1
        .unwrap()
}

fn assert_proved_and_right(programs: Vec<(Program, Machine, Contract)>, name: &str) {
    for (program, _, contract) in programs {
        fulfils(&program, &contract).unwrap_or_else(|failure| panic!("{name}: {failure:?}"));
        assert_eq!(counterexample(&program, &contract, &inputs(&contract, 1)), None, "{name}");
    }
}

/// How many random requests to try. A longer run is a matter of setting `REDUCE_SWEEP`.
fn sweep() -> u64 {
    std::env::var("REDUCE_SWEEP").map_or(1200, |count| count.parse().unwrap())
}

#[test]
fn random_rings_are_planned_proved_and_right() {
    for seed in 0..sweep() / 8 {
        let mut random = Random::new(seed);
        let scale = random.pick(&[10, 66, 130, 400]);
        let bits = random.within(2..=scale);
        let option = random.pick(&[
            "",
            "simd",
            "simd",
            "simd",
            "simd, limb = 16",
            "simd, multiplier = \"none\"",
            "simd, multiplier = \"narrow\"",
            "multiplier = \"none\"",
            "vartime",
            "limb = 8",
            "limb = 16",
            "limb = 32",
            "unroll = false",
        ]);
        let arguments = format!("{}, {option}", random.modulus(bits).max(2.into()));
        assert_proved_and_right(
            operations(
                &ring(&arguments),
                if option.contains("simd") { Target::Bits64 } else { Target::ALL[seed as usize % Target::ALL.len()] },
            ),
            &arguments,
        );
    }
}

#[test]
fn random_requests_are_planned_proved_and_right() {
    for seed in 0..sweep() {
        let request = Request::random(&mut Random::new(seed), if seed % 50 == 0 { 2100 } else { 400 });
        let (item, spec) = (request.item("f"), spec_of(&request));
        match programs(&spec, Target::ALL[seed as usize % Target::ALL.len()]) {
            Err(error) => assert!(
                error.to_string().starts_with("a table cannot serve") && request.modulus.bits() > 900,
                "{item}: {error}"
            ),
            Ok(programs) => assert_proved_and_right(programs, &item),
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
        word(3329, Shape::InPlace(16)),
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
fn mutate(programs: Vec<(Program, Machine, Contract)>, name: &str, caught: &mut BTreeMap<Fault, usize>) {
    for (program, machine, contract) in programs {
        fulfils(&program, &contract).unwrap();
        let (many, few) = (inputs(&contract, 24), inputs(&contract, 1));
        for (fault, mutant) in mutants::of(&program, &machine, contract.modulus) {
            if fulfils(&mutant, &contract).is_ok() {
                let wrong = counterexample(&mutant, &contract, &many);
                assert_eq!(wrong, None, "{name}: the checker accepted {fault:?} in {mutant:#?}");
            } else if caught.get(&fault).is_none_or(|&count| count < 5)
                && counterexample(&mutant, &contract, &few).is_some()
            {
                *caught.entry(fault).or_default() += 1;
            }
        }
    }
}

/// Without this, the tests would pass with mutants that do no harm.
fn assert_every_kind_was_caught(caught: BTreeMap<Fault, usize>) {
    assert_eq!(caught, Fault::ALL.map(|fault| (fault, 5)).into());
}

#[test]
fn every_mutant_of_a_reducer_that_changes_a_result_is_rejected() {
    for strategy in STRATEGIES.map(Some).into_iter().chain([None]) {
        let mut caught = BTreeMap::new();
        for request in subjects() {
            let request = strategy.iter().fold(request, |request, strategy| request.with_strategy(strategy));
            mutate(programs(&spec_of(&request), Target::Bits64).unwrap(), &request.item("f"), &mut caught);
        }
        assert_every_kind_was_caught(caught);
    }
}

#[test]
fn every_mutant_of_a_ring_that_changes_a_result_is_rejected() {
    let (mut caught, mut methods) = (BTreeMap::new(), Vec::new());
    for (arguments, target) in [
        ("2013265921, simd", Target::Bits64),
        ("0x2d_413c_ccfe_7799_2117, simd", Target::Bits64),
        ("2^64 - 2^32 + 1", Target::Bits64),
        ("0xb7e151, limb = 8", Target::Bits64),
        ("0x37e1ff, limb = 8", Target::Bits64),
        ("2^16 - 15, limb = 8", Target::Bits64),
        ("1000, limb = 8, unroll = false", Target::Bits64),
        ("2^70 - 35", Target::Wasm),
    ] {
        let spec = ring(arguments);
        let programs = operations(&spec, target);
        methods.extend(programs.iter().flat_map(|(program, ..)| &program.plan.stages).map(|stage| stage.method));
        mutate(programs, arguments, &mut caught);
    }
    assert_every_kind_was_caught(caught);
    assert!(
        [Method::Cancel, Method::Montgomery, Method::Carry, Method::Fold].iter().all(|method| methods.contains(method))
    );
}
