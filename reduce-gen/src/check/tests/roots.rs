//! Square roots: those of any field are proved and right, and no harmful change to their sequences is accepted.

use super::type_spec;
use crate::check::roots::prove;
use crate::ir::{Callee, Operation, Sequence, StepName};
use crate::plan::field::{constants, square_root};
use crate::spec::field::{TypeMacro, TypeSpec};
use num_bigint::BigInt;
use oracle::Random;

/// A flag is a residue of 0 or 1, and an element is a list of one.
type Value = Vec<BigInt>;

fn run(callee: &Callee, arguments: Vec<Value>, parts: &[Sequence], p: &BigInt) -> Option<Vec<Value>> {
    let result = match (callee, &arguments[..]) {
        (Callee::Step(StepName::Operation(Operation::Mul)), [a, b]) => vec![&a[0] * &b[0] % p],
        (Callee::Step(StepName::Operation(Operation::Square)), [a]) => vec![&a[0] * &a[0] % p],
        (Callee::Power(exponent), [a]) => vec![a[0].modpow(exponent, p)],
        (Callee::Equal, [a, b]) => vec![u8::from(a == b).into()],
        (Callee::Select, [a, b, flag]) => (if flag[0] == BigInt::ONE { b } else { a }).clone(),
        (Callee::Join, [low, high]) => [&low[..], high].concat(),
        (Callee::Loop { turn, turns, .. }, [_]) => {
            return (0..*turns).try_fold(arguments, |state, _| run(turn, state, parts, p));
        }
        (Callee::Loop { turn, .. }, [state @ .., flags]) => {
            return flags.iter().try_fold(state.to_vec(), |state, flag| {
                run(turn, [state, vec![vec![flag.clone()]]].concat(), parts, p)
            });
        }
        (&Callee::Sequence(index), _) => {
            let taken = |values: &[Value], positions: &[usize]| {
                positions.iter().map(|&at| values.get(at).cloned()).collect::<Option<_>>()
            };
            let mut values = arguments;
            for call in &parts.get(index)?.calls {
                values.extend(run(&call.callee, taken(&values, &call.arguments)?, &parts[..index], p)?);
            }
            return taken(&values, &parts[index].results);
        }
        _ => return None,
    };
    Some(vec![result])
}

/// What the sequences give for the squares of `values`.
fn roots(parts: &[Sequence], spec: &TypeSpec, values: &[BigInt]) -> Option<Vec<BigInt>> {
    let (p, unity) = (&spec.modulus.value, constants(spec).field.unwrap().root_of_unity);
    let root = |value| {
        run(&Callee::Sequence(parts.len() - 1), vec![vec![value * value % p], vec![unity.clone()]], parts, p)?
            .pop()?
            .pop()
    };
    values.iter().map(root).collect()
}

fn some_values(p: &BigInt, count: usize) -> Vec<BigInt> {
    let mut random = Random::new(1);
    [BigInt::ZERO, BigInt::ONE].into_iter().chain(std::iter::repeat_with(|| random.below(p))).take(count).collect()
}

#[test]
fn the_roots_of_every_kind_of_field_are_proved_and_right() {
    let small = (2u32..700).filter(|&n| (2..n).all(|divisor| n % divisor != 0)).chain([65537]).map(|p| p.to_string());
    let published = oracle::data::primes().into_iter().map(|(_, p)| p.to_string());
    for p in small.chain(published).chain(["3 * 2^534 + 1".into(), "2^1279 - 1, simd".into()]) {
        let spec = type_spec(TypeMacro::Field, &p);
        let (parts, modulus, values) = (square_root(&spec), &spec.modulus.value, some_values(&spec.modulus.value, 8));
        prove(&parts, &spec).unwrap_or_else(|failure| panic!("{p}: {failure:?}"));
        for (root, value) in roots(&parts, &spec, &values).unwrap().iter().zip(&values) {
            assert_eq!(root * root % modulus, value * value % modulus, "{p}");
        }
    }
}

/// The best chains that are known take 11, 13 and 13 products beside the squarings.
#[test]
fn an_exponent_with_long_runs_of_ones_takes_few_products() {
    for (p, most) in [("2^255 - 19", 16), ("2^256 - 2^32 - 977", 17), ("2^521 - 1", 15)] {
        let parts = square_root(&type_spec(TypeMacro::Field, p));
        let is_product = |callee: &&Callee| **callee == Callee::Step(StepName::Operation(Operation::Mul));
        let products = parts.last().unwrap().calls.iter().map(|call| &call.callee).filter(is_product).count();
        assert!(products <= most, "{p}: {products}");
    }
}

fn mutants(parts: &[Sequence]) -> Vec<Vec<Sequence>> {
    let mut mutants = Vec::new();
    for (part, sequence) in parts.iter().enumerate() {
        let mut add = |change: &dyn Fn(&mut Sequence)| {
            let mut mutant = parts.to_vec();
            change(&mut mutant[part]);
            mutants.push(mutant);
        };
        for (index, call) in sequence.calls.iter().enumerate() {
            add(&|sequence| sequence.calls[index].arguments.reverse());
            for (position, other) in
                (0..call.arguments.len()).flat_map(|position| (0..index + 3).map(move |other| (position, other)))
            {
                add(&|sequence| sequence.calls[index].arguments[position] = other);
            }
            for callee in
                [Callee::Equal, Callee::Join, Callee::Sequence(0), Callee::Sequence(1), Callee::Sequence(part)]
            {
                add(&|sequence| sequence.calls[index].callee = callee.clone());
            }
            if let Callee::Loop { turn, turns, inputs } = &call.callee {
                for turns in [turns - 1, turns + 1, usize::MAX] {
                    add(&|sequence| {
                        sequence.calls[index].callee =
                            Callee::Loop { turn: turn.clone(), turns, inputs: inputs.clone() }
                    });
                }
            }
        }
        add(&|sequence| sequence.results.reverse());
        (0..sequence.calls.len() + 3).for_each(|other| add(&|sequence| sequence.results[0] = other));
    }
    mutants
}

#[test]
fn every_mutant_of_a_root_that_changes_a_result_is_rejected() {
    let mut rejected = 0;
    for p in ["3", "5", "13", "17", "97", "257", "3329", "2^127 - 1", "3 * 2^18 + 1"] {
        let spec = type_spec(TypeMacro::Field, p);
        let (parts, values) = (square_root(&spec), some_values(&spec.modulus.value, 40));
        let right = roots(&parts, &spec, &values);
        for mutant in mutants(&parts) {
            match prove(&mutant, &spec) {
                Ok(()) => assert_eq!(roots(&mutant, &spec, &values), right, "{p}: the checker accepted {mutant:#?}"),
                Err(_) => rejected += 1,
            }
        }
    }
    assert!(rejected > 1000, "only {rejected} mutants were rejected");
}
