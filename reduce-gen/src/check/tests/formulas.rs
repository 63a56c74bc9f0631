//! Formulas: random ones are proved and give the oracle's results, and no harmful change to one is accepted.

use super::runner::is_right;
use super::{class, each_operation, item_spec, mutants, mutate};
use crate::check::field::with_contracts;
use crate::check::{Proof, field};
use crate::ir::{Arithmetic, Callee, Fused, Logic, Operation, Program, Step, StepName, Unit};
use crate::pipeline::{program, type_code};
use crate::plan::{self, Machine};
use crate::spec::field::{TypeMacro, TypeSpec};
use crate::units::Bits;
use num_bigint::BigInt;
use oracle::Random;
use oracle::formulas::{Formula, Language};
use oracle::requests::{TypeRequest, asm_beside};
use std::collections::BTreeMap;

fn spec_with(arguments: &str, formulas: &[Formula]) -> TypeSpec {
    let function = |(index, formula): (usize, &Formula)| {
        format!("#[formula(slices)] {}", formula.text(&format!("f{index}"), "#[formula]"))
    };
    let functions: String = formulas.iter().enumerate().map(function).collect();
    item_spec(TypeMacro::Ring, arguments, &format!("mod m {{ struct T; {functions} }}"))
}

#[test]
fn random_formulas_are_planned_proved_and_right() {
    let seeds = oracle::effort::seeds() as u64;
    let mut fused = 0;
    for seed in 0..seeds {
        let mut random = Random::new(seed);
        let bits = if seed % 3 == 0 { random.within(2..=66) } else { (seed * 371 % 560 + 2) as u32 };
        let mut request = TypeRequest::random(&mut random, bits);
        request.options.extend(asm_beside(&request.options).filter(|_| seed % 2 == 1));
        let lengths = [
            (Language::Expressions, if seed % 10 == 0 { 60 } else { 4 }),
            (Language::Statements, 1),
            (Language::Whole, 4),
        ];
        let (arguments, formulas) = (
            request.arguments(),
            lengths.map(|(language, length)| Formula::random(&mut random, language, length, &request.modulus)),
        );
        let spec = spec_with(&arguments, &formulas);
        let code = type_code(&spec).unwrap_or_else(|error| panic!("{seed}, {arguments}: {error}"));
        for variant in &code.variants {
            assert!(is_right(&spec, &variant.code, &formulas, 3), "{seed}, {arguments}");
        }
        fused += code.variants[0]
            .code
            .formulas
            .iter()
            .filter(|fused| fused.unit == Unit::Scalar && fused.beats_body)
            .count() as u64;
        field::prove(spec, code).unwrap_or_else(|failure| panic!("{seed}, {arguments}: {failure:?}"));
    }
    assert!(fused > 2 * seeds, "only {fused} formulas were fused");
}

/// Five seeds in six go through every length from 2 to 600 bits, and the sixth stays within a word, which has the most
/// kinds of lane. `REDUCE_SWEEP=1500` gives 3,000 modules.
#[test]
#[ignore = "slow: `.ci/run` runs it"]
fn formulas_in_vectors_are_planned_proved_and_right_at_every_length() {
    let seeds = 2 * oracle::effort::seeds() as u64;
    let (mut failures, mut in_vectors) = (Vec::new(), 0);
    for seed in 0..seeds {
        let mut random = Random::new(seed);
        let (turn, is_short) = (seed / 6, seed % 6 == 0);
        let bits = if is_short { turn * 13 % 63 + 2 } else { (seed - turn) * 371 % 599 + 2 } as u32;
        let p =
            if random.one_in(2) { random.of_length(bits) | BigInt::ONE } else { random.modulus(bits).max(2.into()) };
        let option =
            random.pick(&["", "", "", "asm", "limb = 32", "vartime", if p.bit(0) { "montgomery" } else { "" }]);
        let (option, class) = if seed % 8 == 7 { ("asm = \"umaal\"", "32-bit") } else { (option, "64-bit") };
        let arguments = format!("{p:#x}, simd, targets = \"{class}\", {option}");
        let formulas = [(Language::Expressions, 1), (Language::Statements, 1), (Language::Expressions, 3)]
            .map(|(language, statements)| Formula::random(&mut random, language, statements, &p));
        let spec = spec_with(&arguments, &formulas);
        let code = type_code(&spec).unwrap_or_else(|error| panic!("{seed}, {arguments}: {error}"));
        let arithmetic = &code.variants[0].code;
        assert!(is_right(&spec, arithmetic, &formulas, 2), "{seed}, {arguments}");
        let fused = arithmetic.formulas.iter().filter(|fused| fused.unit == Unit::Vectors);
        in_vectors += fused.count() as u64;
        failures.extend(field::prove(spec, code).err().map(|failure| format!("{seed}, {arguments}: {failure:?}")));
    }
    assert!(failures.is_empty(), "{} proofs failed:\n{}", failures.len(), failures.join("\n"));
    println!("{in_vectors} of {} formulas have a vector form", 3 * seeds);
    assert!(in_vectors > seeds, "only {in_vectors} formulas have a vector form");
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Fault {
    Argument,
    Callee,
    Result,
    Swapped,
    /// Another number of turns, entry of a table or part.
    Loop,
    /// Another way to choose, or to join flags.
    Flag,
    /// A claim or a cut that could mislead the checker.
    Hint,
}

/// The formula has so many `steps` of its own.
fn changed(fused: &Fused, steps: usize, random: &mut Random) -> Vec<(Fault, Fused)> {
    let (mut mutants, original) = (Vec::new(), &fused.sequence);
    let mut add = |fault, change: &dyn Fn(&mut Fused)| {
        let mut mutant = fused.clone();
        change(&mut mutant);
        mutants.push((fault, mutant));
    };
    let mut below = |count: usize| random.within(0..=count.max(1) as u32 - 1) as usize;
    for (index, call) in original.calls.iter().enumerate() {
        let (value, step, node) = (below(index + 2), below(steps), below(40));
        for position in 0..call.arguments.len() {
            add(Fault::Argument, &|fused| fused.sequence.calls[index].arguments[position] = value);
        }
        add(Fault::Swapped, &|fused| fused.sequence.calls[index].arguments.reverse());
        for callee in [
            Callee::Step(StepName::Formula(step)),
            Callee::Step(StepName::Operation(Operation::Sub)),
            Callee::Constant(2.into()),
        ] {
            add(Fault::Callee, &|fused| fused.sequence.calls[index].callee = callee.clone());
        }
        add(Fault::Hint, &|fused| fused.sequence.calls[index].node = None);
        // A wrong value that also claims what the right one did not.
        add(Fault::Hint, &|fused| {
            fused.sequence.calls[index].arguments.reverse();
            fused.sequence.calls[index].node = Some(node);
            fused.cuts.insert(node);
        });
        add(Fault::Result, &|fused| fused.sequence.results[index % original.results.len()] = value + index);
        match &call.callee {
            Callee::Loop { turn, turns, inputs } => {
                let mut edited = inputs.clone();
                edited.tables.iter_mut().for_each(|table| table.rotate_left(1));
                for (turn, turns, inputs) in
                    [(&**turn, turns - 1, inputs), (turn, *turns, &edited), (&Callee::Sequence(0), *turns, inputs)]
                {
                    let callee = Callee::Loop { turn: turn.clone().into(), turns, inputs: inputs.clone() };
                    add(Fault::Loop, &|fused| fused.sequence.calls[index].callee = callee.clone());
                }
            }
            Callee::Select => add(Fault::Flag, &|fused| fused.sequence.calls[index].arguments.swap(0, 1)),
            Callee::Logic(_) | Callee::Truth(_) => {
                for callee in
                    [Callee::Logic(Logic::And), Callee::Logic(Logic::Or), Callee::Truth(false), Callee::Truth(true)]
                {
                    add(Fault::Flag, &|fused| fused.sequence.calls[index].callee = callee.clone());
                }
            }
            _ => {}
        }
    }
    add(Fault::Hint, &|fused| {
        fused.merged = if fused.merged.is_empty() { (0..fused.part).collect() } else { [].into() }
    });
    mutants
}

fn prove_sequences(arithmetic: Arithmetic<Program>, spec: &TypeSpec) -> Proof {
    with_contracts(arithmetic, spec, |_, _| Ok(())).map(drop)
}

fn first_of_formulas(arithmetic: &Arithmetic<Program>) -> usize {
    arithmetic.steps.iter().take_while(|step| !matches!(step.name, StepName::Formula(_))).count()
}

fn planned(spec: &TypeSpec) -> Arithmetic<Program> {
    plan::field::arithmetic(spec, Machine::new(&spec.settings(), class("64-bit"))).unwrap().map(program)
}

#[test]
fn every_mutant_of_a_sequence_that_changes_a_result_is_rejected() {
    let (mut caught, mut random) = (BTreeMap::<_, usize>::new(), Random::new(2));
    let plain = [("251", 3), ("1000", 3), ("2^64 - 59", 3), ("3^80", 4), ("2^130 - 5", 3), ("2013265921", 40)];
    let whole =
        ["251", "1000", "65521", "2^61 - 1", "97", "3329", "257", "12289", "2^31 - 1"].map(|p| (p, Language::Whole, 5));
    for (p, language, statements) in
        plain.map(|(p, statements)| (p, Language::Expressions, statements)).into_iter().chain(whole)
    {
        let formulas = [Formula::random(
            &mut random,
            language,
            statements,
            &item_spec(TypeMacro::Ring, p, "struct T;").modulus.value,
        )];
        let spec = spec_with(p, &formulas);
        let arithmetic = planned(&spec);
        let (steps, parts) = (arithmetic.steps.len() - first_of_formulas(&arithmetic), arithmetic.formulas.len());
        let mutants = arithmetic.formulas.iter().flat_map(|fused| {
            let mut all = changed(fused, steps, &mut random);
            all.sort_by_key(|(fault, _)| ![Fault::Loop, Fault::Flag].contains(fault));
            all.into_iter().take(250 / parts)
        });
        for (fault, fused) in mutants {
            let (mut mutant, part) = (arithmetic.clone(), fused.part);
            mutant.formulas[part] = fused;
            if prove_sequences(mutant.clone(), &spec).is_ok() {
                assert!(is_right(&spec, &mutant, &formulas, 12), "{p}: the checker accepted {fault:?}");
            } else if caught.get(&fault).is_none_or(|&count| count < 5) && !is_right(&spec, &mutant, &formulas, 3) {
                *caught.entry(fault).or_default() += 1;
            }
        }
    }
    // Without this, the test would pass with mutants that do no harm.
    assert_eq!(Vec::from_iter(caught.values()), [&5; 7], "{caught:?}");
}

#[test]
fn every_mutant_of_a_step_that_changes_a_result_is_rejected() {
    let (mut caught, mut random) = (BTreeMap::new(), Random::new(3));
    for (p, options) in
        [(0xb7_e151u64, "limb = 8"), (65521, "limb = 8"), (2013265921, "limb = 64"), ((1 << 40) - 87, "simd")]
    {
        let (arguments, formulas) =
            (format!("{p}, {options}"), [Formula::random(&mut random, Language::Expressions, 2, &p.into())]);
        let (spec, mut plain) = (spec_with(&arguments, &formulas), Vec::new());
        each_operation(&spec_with(&arguments, &[]), class("64-bit"), &mut |program, _, _| plain.push(program.clone()));
        each_operation(&spec, class("64-bit"), &mut |program, machine, contract| {
            if !plain.contains(program) && !contract.inputs.is_empty() {
                mutate(program, machine, contract, &arguments, &mut caught);
            }
        });
    }
    // Without this, the test would pass with mutants that do no harm.
    assert_eq!(Vec::from_iter(caught.into_keys()), mutants::Fault::ALL);
}

#[test]
fn a_step_cannot_misstate_its_bounds_or_its_scale() {
    let body = "mod m { struct T; #[formula] fn f(a: T, b: T, c: T) -> T { (a + b) * c + a * b } }";
    let spec = item_spec(TypeMacro::Ring, "3^159", body);
    let lies: [fn(&mut [Step<Program>]); 5] = [
        |steps| steps[0].result.shape.numbers[0].range.max >>= 1,
        |steps| steps[1].operands.iter_mut().for_each(|operand| operand.shape.numbers[0].range.max >>= 1),
        |steps| steps[1].result.shape.numbers[0].range.max <<= 3,
        |steps| steps[0].result.scale += Bits(64),
        |steps| steps[1].polynomial.values_mut().for_each(|coefficient| *coefficient += 1),
    ];
    with_contracts(planned(&spec), &spec, crate::check::fulfil).unwrap();
    for (index, lie) in lies.into_iter().enumerate() {
        let mut arithmetic = planned(&spec);
        let first = first_of_formulas(&arithmetic);
        lie(&mut arithmetic.steps[first..]);
        assert!(with_contracts(arithmetic, &spec, crate::check::fulfil).is_err(), "lie {index}");
    }
}

#[test]
fn a_formula_of_any_degree_is_proved() {
    let body = "let a = (a + b).square() - a;".repeat(333);
    let spec = item_spec(
        TypeMacro::Ring,
        "2^127 - 1",
        &format!("mod m {{ struct T; #[formula] fn f(a: T, b: T) -> T {{ {body} a }} }}"),
    );
    let code = type_code(&spec).unwrap();
    field::prove(spec, code).unwrap();
}

/// Random formulas seldom use a product twice, and only then does a step give a value of twice an element's length.
#[test]
fn shared_products_are_proved_in_every_kind_of_lane() {
    let bodies = ["(a * b + c, a * b - c * c)", "(a * b + c * a, a * b + b * c + c * c)"];
    let function = |(index, body)| format!("#[formula(slices)] fn f{index}(a: T, b: T, c: T) -> (T, T) {{ {body} }}");
    let functions: String = bodies.into_iter().enumerate().map(function).collect();
    for seed in 0..oracle::effort::seeds().min(630) as u64 {
        let p = Random::new(seed).modulus((seed * 10 % 63 + 2) as u32).max(2.into());
        let arguments = format!("{p:#x}, simd, targets = \"64-bit\"");
        let spec = item_spec(TypeMacro::Ring, &arguments, &format!("mod m {{ struct T; {functions} }}"));
        let code = type_code(&spec).unwrap_or_else(|error| panic!("{arguments}: {error}"));
        field::prove(spec, code).unwrap_or_else(|failure| panic!("{arguments}: {failure:?}"));
    }
}
