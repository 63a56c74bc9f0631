//! Runs the sequences of formulas in the interpreter.

use super::interpreter;
use crate::ir::assembly::InstructionSet;
use crate::ir::{Arithmetic, Callee, Logic, Operation, Program, Shape, StepName, Unit};
use crate::spec::field::TypeSpec;
use crate::spec::formula::Entry;
use num_bigint::BigInt;
use oracle::formulas::{Formula, PARAMETERS};
use oracle::{Random, div_rem};
use std::collections::BTreeSet;

/// The numbers of an element, or the one of a flag.
type Value = Vec<BigInt>;

#[derive(Clone, Copy)]
struct Runner<'a> {
    spec: &'a TypeSpec,
    arithmetic: &'a Arithmetic<Program>,
    unit: Unit,
    /// Steps that have assembly for this run as that.
    set: Option<InstructionSet>,
}

impl Runner<'_> {
    fn residue(&self, numbers: &[BigInt]) -> BigInt {
        let (representation, p) = (&self.arithmetic.representation, &self.spec.modulus.value);
        let sum: BigInt = numbers.iter().zip(&representation.element.offsets).map(|(number, &at)| number << at).sum();
        div_rem(&(sum * representation.scale.power().modinv(p).unwrap_or(BigInt::ONE)), p).1
    }

    fn step(&self, name: StepName, unit: Unit, inputs: &[BigInt]) -> Option<Value> {
        let program = &self.arithmetic.step(name, unit)?.code;
        match program.assembly.iter().find(|assembly| Some(assembly.block.set) == self.set) {
            _ if inputs.len() != program.plan.inputs.len() => None,
            Some(assembly) => interpreter::run_assembly(assembly, inputs),
            None => Some(interpreter::run(program, inputs, &BigInt::ONE)),
        }
    }

    fn element(&self, residue: &BigInt) -> Option<Value> {
        self.step(StepName::Operation(Operation::Import), Unit::Scalar, std::slice::from_ref(residue))
    }

    /// `callee` may run only the parts `before` some one.
    fn call(&self, callee: &Callee, arguments: Vec<Value>, before: usize) -> Option<Vec<Value>> {
        let (p, flag) = (&self.spec.modulus.value, |truth: bool| vec![BigInt::from(u8::from(truth))]);
        let result = match (callee, &arguments[..]) {
            (Callee::Step(name), _) => self.step(*name, self.unit, &arguments.concat())?,
            (Callee::Constant(constant), []) => self.element(constant)?,
            (Callee::Power(exponent), [a]) => self.element(&self.residue(a).modpow(exponent, p))?,
            (Callee::Invert, [a]) => self.element(&self.residue(a).modinv(p).unwrap_or_default())?,
            (Callee::Truth(truth), []) => flag(*truth),
            (Callee::IsZero, [a]) => flag(self.residue(a) == BigInt::ZERO),
            (Callee::Logic(Logic::And), [a, b]) => vec![&a[0] & &b[0]],
            (Callee::Logic(Logic::Or), [a, b]) => vec![&a[0] | &b[0]],
            (Callee::Logic(Logic::Xor), [a, b]) => vec![&a[0] ^ &b[0]],
            (Callee::Select, [a, b, choice]) => (if *choice == flag(true) { b } else { a }).clone(),
            (&Callee::Sequence(part), _) if part < before => return self.part(part, arguments),
            (Callee::Loop { turn, turns, inputs }, _) => {
                let (first, streams) = arguments.split_at(arguments.len().checked_sub(inputs.streams * turns)?);
                let (state, fixed) = first.split_at(first.len().checked_sub(inputs.fixed)?);
                return (0..*turns).try_fold(state.to_vec(), |state, nth| {
                    let entries =
                        inputs.tables.iter().map(|table| self.element(table.get(nth)?)).collect::<Option<Vec<_>>>()?;
                    let of_streams = streams.iter().skip(nth).step_by(*turns).cloned().collect();
                    self.call(turn, [state, fixed.into(), of_streams, entries].concat(), before)
                });
            }
            _ => return None,
        };
        Some(vec![result])
    }

    fn part(&self, part: usize, mut values: Vec<Value>) -> Option<Vec<Value>> {
        let sequence = Some(&self.arithmetic.formula(part, self.unit)?.sequence)
            .filter(|own| own.parameters.len() == values.len())?;
        let taken = |values: &[Value], positions: &[usize]| {
            positions.iter().map(|&at| values.get(at).cloned()).collect::<Option<_>>()
        };
        for call in &sequence.calls {
            values.extend(self.call(&call.callee, taken(&values, &call.arguments)?, part)?);
        }
        taken(&values, &sequence.results)
    }
}

/// Whether each of `formulas` gives the right elements. They are called `f0`, `f1` and so on.
pub fn is_right(spec: &TypeSpec, arithmetic: &Arithmetic<Program>, formulas: &[Formula], rounds: usize) -> bool {
    formulas.iter().enumerate().all(|(nth, formula)| {
        let expected = |operands: &[BigInt]| formula.results(operands, &spec.modulus.value).to_vec();
        gives(spec, arithmetic, &format!("f{nth}"), PARAMETERS, rounds, &expected)
    })
}

fn entry<'a>(spec: &'a TypeSpec, name: &str) -> &'a Entry {
    let mut entries = spec.formulas.functions.iter().map(|function| &function.entry);
    entries.find(|entry| spec.formulas.parts[entry.part.0].name == name).unwrap()
}

/// What the formula with this `name` gives for these `operands`, in scalar code.
pub fn on_residues(spec: &TypeSpec, arithmetic: &Arithmetic<Program>, name: &str, operands: &[BigInt]) -> Vec<BigInt> {
    let (runner, entry) = (Runner { spec, arithmetic, unit: Unit::Scalar, set: None }, entry(spec, name));
    let arguments = entry.inputs.iter().map(|&position| runner.element(&operands[position]).unwrap()).collect();
    runner.part(entry.part.0, arguments).unwrap().iter().map(|result| runner.residue(result)).collect()
}

/// Whether the formula with this `name` and so many `parameters` gives, on each unit, the `expected` elements, from the
/// largest, zero and random ones.
pub fn gives(
    spec: &TypeSpec,
    arithmetic: &Arithmetic<Program>,
    name: &str,
    parameters: usize,
    rounds: usize,
    expected: &dyn Fn(&[BigInt]) -> Vec<BigInt>,
) -> bool {
    let (Shape { numbers, .. }, mut random, entry) =
        (&arithmetic.representation.element, Random::new(1), entry(spec, name));
    let mut element = |round: usize| -> Value {
        let kind = if round == 0 { 0 } else { random.within(0..=4) };
        let choose =
            |max: &BigInt| [max.clone(), BigInt::ZERO].get(kind as usize).cloned().unwrap_or_else(|| random.below(max));
        numbers.iter().map(|number| &number.range.max).map(choose).collect()
    };
    let is_element = |result: &Value| {
        result.len() == numbers.len() && result.iter().zip(numbers).all(|(limb, number)| *limb <= number.range.max)
    };
    arithmetic.formulas.iter().filter(|fused| fused.part == entry.part.0).all(|fused| {
        let blocks = arithmetic.steps.iter().flat_map(|step| &step.code.assembly);
        let sets = BTreeSet::from_iter(blocks.map(|assembly| Some(assembly.block.set)).chain([None]));
        let runners = Vec::from_iter(sets.into_iter().map(|set| Runner { spec, arithmetic, unit: fused.unit, set }));
        (0..rounds).all(|round| {
            let parameters = Vec::from_iter((0..parameters).map(|_| element(round)));
            let expected = expected(&Vec::from_iter(parameters.iter().map(|element| runners[0].residue(element))));
            runners.iter().all(|runner| {
                let results = runner
                    .part(fused.part, entry.inputs.iter().map(|&position| parameters[position].clone()).collect());
                results.is_some_and(|all| {
                    all.iter().all(is_element) && all.iter().map(|own| runner.residue(own)).eq(expected.clone())
                })
            })
        })
    })
}
