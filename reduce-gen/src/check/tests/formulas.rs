//! Formulas: random ones are proved and give the oracle's results, and no harmful change to one is accepted.

use super::{class, each_operation, interpreter, item_spec, mutants, mutate};
use crate::check::field::with_contracts;
use crate::check::{Proof, field};
use crate::ir::{Arithmetic, Callee, Fused, Operation, Program, Shape, Step, StepName, Unit};
use crate::pipeline::{program, type_code};
use crate::plan::{self, Machine};
use crate::spec::field::{TypeMacro, TypeSpec};
use crate::units::Bits;
use num_bigint::BigInt;
use oracle::formulas::{Formula, PARAMETERS};
use oracle::requests::{TypeRequest, allow_asm};
use oracle::{Random, div_rem};
use std::collections::BTreeMap;

fn spec_with(arguments: &str, formulas: &[Formula]) -> TypeSpec {
    let function =
        |(index, formula): (usize, &Formula)| format!("#[formula(slices)] {}", formula.text(&format!("f{index}")));
    let functions: String = formulas.iter().enumerate().map(function).collect();
    item_spec(TypeMacro::Ring, arguments, &format!("mod m {{ struct T; {functions} }}"))
}

/// Runs the sequences of formulas in the interpreter.
struct Runner<'a> {
    spec: &'a TypeSpec,
    arithmetic: &'a Arithmetic<Program>,
}

impl Runner<'_> {
    fn operation(&self, wanted: Operation) -> Option<&Program> {
        self.arithmetic.step(StepName::Operation(wanted), Unit::Scalar).map(|step| &step.code)
    }

    fn residue(&self, numbers: &[BigInt]) -> BigInt {
        let (representation, p) = (&self.arithmetic.representation, &self.spec.modulus.value);
        let sum: BigInt = numbers.iter().zip(&representation.element.offsets).map(|(number, &at)| number << at).sum();
        div_rem(&(sum * representation.scale.power().modinv(p).unwrap_or(BigInt::ONE)), p).1
    }

    fn run(
        &self,
        Fused { sequence, unit, .. }: &Fused,
        mut values: Vec<Vec<BigInt>>,
        in_assembly: bool,
    ) -> Option<Vec<Vec<BigInt>>> {
        for call in &sequence.calls {
            let mut inputs =
                call.arguments.iter().map(|&value| values.get(value).cloned()).collect::<Option<Vec<_>>>()?.concat();
            let program = match &call.callee {
                Callee::Step(name) => &self.arithmetic.step(*name, *unit)?.code,
                Callee::Constant(constant) => {
                    inputs = vec![constant.clone()];
                    self.operation(Operation::Import)?
                }
                _ => return None,
            };
            values.push(match program.assembly.first().filter(|_| in_assembly) {
                _ if inputs.len() != program.plan.inputs.len() => return None,
                Some(assembly) => interpreter::run_assembly(assembly, &inputs)?,
                None => interpreter::run(program, &inputs, &BigInt::ONE),
            });
        }
        sequence.results.iter().map(|&result| values.get(result).cloned()).collect()
    }

    /// Whether each formula gives, on each unit, the right elements, from the largest, zero and random ones.
    fn is_right(&self, formulas: &[Formula], rounds: usize) -> bool {
        let (Shape { numbers, .. }, mut random) = (&self.arithmetic.representation.element, Random::new(1));
        let mut element = |round: usize| -> Vec<BigInt> {
            let kind = if round == 0 { 0 } else { random.within(0..=4) };
            let choose = |max: &BigInt| {
                [max.clone(), BigInt::ZERO].get(kind as usize).cloned().unwrap_or_else(|| random.below(max))
            };
            numbers.iter().map(|number| &number.range.max).map(choose).collect()
        };
        self.arithmetic.formulas.iter().all(|sequence| {
            let (formula, read) = (&formulas[sequence.formula], &self.spec.formulas[sequence.formula]);
            (0..rounds).all(|round| {
                let parameters = [(); PARAMETERS].map(|()| element(round));
                let expected = formula
                    .results(&parameters.each_ref().map(|element| self.residue(element)), &self.spec.modulus.value);
                let used: Vec<_> =
                    read.parameters.iter().map(|parameter| parameters[parameter.position].clone()).collect();
                let is_element = |result: &Vec<BigInt>| {
                    result.len() == numbers.len()
                        && result.iter().zip(numbers).all(|(limb, number)| *limb <= number.range.max)
                };
                [false, true].into_iter().all(|in_assembly| {
                    self.run(sequence, used.clone(), in_assembly).is_some_and(|results| {
                        results.iter().all(is_element)
                            && results.iter().map(|element| self.residue(element)).eq(expected.clone())
                    })
                })
            })
        })
    }
}

fn is_right(spec: &TypeSpec, arithmetic: &Arithmetic<Program>, formulas: &[Formula], rounds: usize) -> bool {
    Runner { spec, arithmetic }.is_right(formulas, rounds)
}

#[test]
fn random_formulas_are_planned_proved_and_right() {
    let seeds = oracle::effort::seeds() as u64;
    let mut fused = 0;
    for seed in 0..seeds {
        let mut random = Random::new(seed);
        let bits = if seed % 3 == 0 { random.within(2..=66) } else { (seed * 371 % 560 + 2) as u32 };
        let mut request = TypeRequest::random(&mut random, bits);
        request.options.extend((seed % 2 == 1 && allow_asm(&request.options)).then(|| "asm".into()));
        let lengths = [1, 4, if seed % 10 == 0 { 60 } else { 2 }];
        let (arguments, formulas) =
            (request.arguments(), lengths.map(|length| Formula::random(&mut random, length, &request.modulus)));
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
        let arguments = format!("{p:#x}, simd, targets = \"64-bit\", {option}");
        let formulas = [1, 1, 3].map(|statements| Formula::random(&mut random, statements, &p));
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
        add(Fault::Result, &|fused| fused.sequence.results[index % 3] = value + index);
    }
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
    for (p, statements) in
        [("251", 3), ("1000", 3), ("2^64 - 59", 3), ("3^80", 4), ("2^130 - 5", 3), ("2013265921", 40)]
    {
        let formulas =
            [Formula::random(&mut random, statements, &item_spec(TypeMacro::Ring, p, "struct T;").modulus.value)];
        let spec = spec_with(p, &formulas);
        let arithmetic = planned(&spec);
        for (fault, fused) in
            changed(&arithmetic.formulas[0], arithmetic.steps.len() - first_of_formulas(&arithmetic), &mut random)
                .into_iter()
                .take(250)
        {
            let mutant = Arithmetic { formulas: vec![fused], ..arithmetic.clone() };
            if prove_sequences(mutant.clone(), &spec).is_ok() {
                assert!(is_right(&spec, &mutant, &formulas, 12), "{p}: the checker accepted {fault:?}");
            } else if caught.get(&fault).is_none_or(|&count| count < 5) && !is_right(&spec, &mutant, &formulas, 3) {
                *caught.entry(fault).or_default() += 1;
            }
        }
    }
    // Without this, the test would pass with mutants that do no harm.
    assert_eq!(Vec::from_iter(caught.values()), [&5; 5], "{caught:?}");
}

#[test]
fn every_mutant_of_a_step_that_changes_a_result_is_rejected() {
    let (mut caught, mut random) = (BTreeMap::new(), Random::new(3));
    for (p, options) in
        [(0xb7_e151u64, "limb = 8"), (65521, "limb = 8"), (2013265921, "limb = 64"), ((1 << 40) - 87, "simd")]
    {
        let (arguments, formulas) = (format!("{p}, {options}"), [Formula::random(&mut random, 2, &p.into())]);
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
