//! Seeded requests over every option: each is proved for every class of target, and is right in the interpreter.

use super::{counterexample, each_operation, each_program, inputs, spec_of, type_spec};
use crate::check::{field, function};
use crate::ir::{StepName, Unit};
use crate::pipeline::{function_code, type_code};
use crate::spec::field::TypeMacro;
use crate::target::Target;
use oracle::Random;
use oracle::requests::{Request, Shape, TypeRequest, asm_beside};

/// The seeds to try. Each gives a type and a function, for a modulus of another length up to 600 bits.
fn seeds() -> std::ops::Range<u64> {
    0..oracle::effort::seeds() as u64
}

/// Any 600 seeds in a row have every length, and fewer are spread over them.
fn length(seed: u64) -> u32 {
    (seed * 371 % 600 + 1) as u32
}

/// The class whose code the interpreter runs.
fn in_turn(seed: u64) -> Target {
    Target::all().cycle().nth(seed as usize).unwrap()
}

fn add_asm(options: &mut Vec<String>, seed: u64) {
    options.extend(asm_beside(options).filter(|_| seed % 2 == 1));
}

fn assert_type_is_proved_and_right(kind: TypeMacro, arguments: &str, target: Target) {
    println!("{arguments}");
    let spec = type_spec(kind, arguments);
    each_operation(&spec, target, &mut |program, _, contract| {
        assert_eq!(counterexample(program, contract, &inputs(contract, 1)), None, "{arguments}");
    });
    let code = type_code(&spec).unwrap_or_else(|error| panic!("{arguments}: {error}"));
    field::prove(spec, code).unwrap_or_else(|failure| panic!("{arguments}: {failure:?}"));
}

#[test]
fn random_types_are_planned_proved_and_right() {
    for seed in seeds() {
        let mut request = TypeRequest::random(&mut Random::new(seed), length(seed).max(2));
        add_asm(&mut request.options, seed);
        let kind = if request.is_field { TypeMacro::Field } else { TypeMacro::Ring };
        let target = if request.has("simd") { Target::FIRST } else { in_turn(seed) };
        assert_type_is_proved_and_right(kind, &request.arguments(), target);
    }
}

/// One word has the most methods, and each length has limits of its own.
#[test]
fn types_of_one_word_are_planned_proved_and_right() {
    for seed in seeds().step_by(4) {
        let p = Random::new(seed).modulus((seed / 4 * 13 % 33 + 2) as u32).max(2.into());
        let options = ["full", "simd", "full, vartime", "simd, full", "asm, limb = 64"][(seed / 4 % 5) as usize];
        assert_type_is_proved_and_right(TypeMacro::Ring, &format!("{p}, {options}"), Target::FIRST);
    }
}

#[test]
fn a_digit_of_one_bit_can_be_multiplied_in_vectors() {
    for modulus in ["2^45 - 55", "2^129 - 25", "2^511 - 187"] {
        for options in ["simd", "simd, limb = 32"] {
            let arguments = format!("{modulus}, {options}");
            assert_type_is_proved_and_right(TypeMacro::Field, &arguments, Target::FIRST);
            let code = type_code(&type_spec(TypeMacro::Field, &arguments)).unwrap();
            assert!(
                code.variants[0]
                    .code
                    .steps
                    .iter()
                    .filter(|step| matches!(step.name, StepName::Operation(_)) && step.unit != Unit::Scalar)
                    .count()
                    >= 3,
                "{arguments} has no vector code"
            );
        }
    }
}

/// On the way to packed digits, the first has a column of zeros, and the second one bit times a digit of ones.
#[test]
fn products_by_ifma_may_be_empty_or_full() {
    let long = "2^258 + 0x135d8bc573e38ee6c72a5ce6da883a8bd, montgomery";
    for arguments in ["0x20a1907509d22d360fabd6b6fb, multiplier = \"narrow\"", long] {
        assert_type_is_proved_and_right(TypeMacro::Ring, &format!("{arguments}, simd"), Target::FIRST);
    }
}

#[test]
fn random_functions_are_planned_proved_and_right() {
    // Short moduli have the most kinds of input, and are quick.
    let requests = seeds().flat_map(|seed| {
        let mut random = Random::new(seed);
        let word = random.pick(&[8, 16, 32, 64]);
        let bits = random.within(1..=word);
        let in_place = Request::new(random.modulus(bits), Shape::InPlace(word), Shape::Unsigned(word));
        let signed = Request::new(random.modulus(bits.min(word - 1)), Shape::SignedInPlace(word), Shape::Signed(word));
        let signed = if random.one_in(3) { signed } else { signed.with("centered") };
        let long = Request::of_length(&mut random, if seed % 50 == 49 { 2100 } else { length(seed) });
        [long, Request::random(&mut random, 130), in_place, signed].map(|request| (seed, request))
    });
    for (seed, mut request) in requests {
        add_asm(&mut request.options, seed);
        let (item, spec) = (request.item("f"), spec_of(&request));
        let code = match function_code(&spec) {
            Err(error) if error.to_string().starts_with("a table cannot serve") && request.modulus.bits() > 900 => {
                continue;
            }
            code => code.unwrap_or_else(|error| panic!("{item}: {error}")),
        };
        let target = if matches!(request.input, Shape::InPlace(_) | Shape::SignedInPlace(_)) {
            Target::FIRST
        } else {
            in_turn(seed)
        };
        each_program(&spec, target, &mut |program, _, contract| {
            assert_eq!(counterexample(program, contract, &inputs(contract, 1)), None, "{item}");
        });
        function::prove(spec, code).unwrap_or_else(|failure| panic!("{item}: {failure:?}"));
    }
}
