//! Faults in what the planner hands over as a whole. Each must stop the expansion, for the reason that is named.

use super::{reducer, type_spec};
use crate::check::{Proof, field, function};
use crate::ir::{
    Arithmetic, Constants, Hint, Op, Operation, PackedOperation, Program, Reducer, Step, StepName, TypeCode, Unit,
    Value,
};
use crate::pipeline::{function_code, type_code};
use crate::spec::Spec;
use crate::spec::field::TypeMacro;
use crate::units::{Bits, Layout, Width};
use num_bigint::BigInt;
use std::rc::Rc;

pub fn assert_refused<T>(proof: Proof<T>, reason: &str) {
    let failure = proof.err().unwrap_or_else(|| panic!("this was proved, in spite of: {reason}"));
    assert!(failure.0.contains(reason), "{failure:?} is not about: {reason}");
}

/// That the type is proved as it is planned, and not once `plant` has changed its code.
fn assert_type_is_refused(kind: TypeMacro, arguments: &str, reason: &str, plant: impl Fn(&mut TypeCode<Program>)) {
    let mut code = type_code(&type_spec(kind, arguments)).unwrap();
    field::prove(type_spec(kind, arguments), code.clone()).unwrap();
    plant(&mut code);
    assert_refused(field::prove(type_spec(kind, arguments), code), reason);
}

pub fn step(arithmetic: &mut Arithmetic<Program>, name: StepName, unit: Unit) -> &mut Step<Program> {
    arithmetic.steps.iter_mut().find(|step| (step.name, step.unit) == (name, unit)).unwrap()
}

fn operation(code: &mut TypeCode<Program>, operation: Operation, unit: Unit) -> &mut Step<Program> {
    step(&mut code.variants[0].code, StepName::Operation(operation), unit)
}

/// Adds one to the first sum of `program`.
fn spoil(program: &mut Program) {
    let mut ops = program.routines.iter_mut().flat_map(|routine| &mut routine.ops);
    *ops.find_map(|op| if let Op::Sum { constant, .. } = op { Some(constant) } else { None }).unwrap() += 1;
}

#[test]
fn a_sum_that_is_planned_for_one_product_too_few() {
    assert_type_is_refused(TypeMacro::Ring, "2^20 + 1, limb = 32", "`accumulate`", |code| {
        let Arithmetic { representation, steps, .. } = &mut code.variants[0].code;
        representation.terms += 1;
        for step in steps {
            let StepName::Operation(operation) = step.name else { continue };
            *step = representation.signature(operation, step.unit, &((1 << 20) + 1).into()).with(step.code.clone());
        }
    });
    assert_type_is_refused(TypeMacro::Ring, "97", "cannot count", |code| {
        code.variants[0].code.representation.terms = 1 << 16;
    });
}

/// One step may meet its contract, and still give more than the next accepts.
#[test]
fn a_sum_whose_assembly_does_more_than_add() {
    let spec = type_spec(TypeMacro::Ring, "3^150, asm, targets = \"64-bit\"");
    let mut arithmetic = type_code(&spec).unwrap().variants.remove(0).code;
    let unjudged = |arithmetic| field::with_contracts(arithmetic, &spec, |_, _| Ok(()));
    unjudged(arithmetic.clone()).unwrap();
    let program = &mut step(&mut arithmetic, StepName::Operation(Operation::Accumulate), Unit::Scalar).code;
    Rc::make_mut(program.assembly[0].plan.stages.last_mut().unwrap()).wraps = true;
    assert_refused(unjudged(arithmetic), "outgrow");
}

#[test]
fn assembly_that_was_not_asked_for() {
    let code = type_code(&type_spec(TypeMacro::Ring, "3^150, asm")).unwrap();
    assert_refused(field::prove(type_spec(TypeMacro::Ring, "3^150"), code), "not asked for");
    let item = "fn f(x: &[u64; 8]) -> [u64; 4];";
    let code = function_code(&reducer("3^150, asm", item)).unwrap();
    assert_refused(function::prove(reducer("3^150", item), code), "not asked for");
}

/// Templates take the one number of an element in Montgomery form for its words.
#[test]
fn an_element_whose_number_is_shifted() {
    assert_type_is_refused(TypeMacro::Field, "2^31 - 1, montgomery", "malformed", |code| {
        code.variants[0].code.representation.element.offsets[0] = Bits(2);
    });
}

#[test]
fn a_block_that_a_mask_cannot_count() {
    let spec = reducer("2^61 - 1", "fn f(x: &[u64]) -> u64;");
    let mut code = function_code(&spec).unwrap();
    let Reducer::Slice { block, .. } = &mut code[0].code else { panic!("this is no slice") };
    *block = 3;
    assert_refused(function::prove(spec, code), "do not cover");
}

#[test]
fn a_wrong_vector_program() {
    let spec = reducer("3329", "fn f(xs: &mut [u32]);");
    let mut code = function_code(&spec).unwrap();
    let Reducer::InPlace { vector: Some(vector), .. } = &mut code[0].code else { panic!("there is no vector code") };
    spoil(vector);
    assert_refused(function::prove(spec, code), "constant differs");
    for (wrong, unit) in [
        (Operation::Add, Unit::Vectors),
        (Operation::Sub, Unit::Vectors),
        (Operation::Mul, Unit::Vectors),
        (Operation::Mul, Unit::Ifma),
    ] {
        assert_type_is_refused(TypeMacro::Field, "2^50 - 27, simd", "in vectors", |code| {
            spoil(&mut operation(code, wrong, unit).code);
        });
    }
}

#[test]
fn a_product_of_ifma_where_any_vector_unit_may_run_it() {
    assert_type_is_refused(TypeMacro::Field, "2^50 - 27, simd", "needs IFMA", |code| {
        operation(code, Operation::Mul, Unit::Ifma).unit = Unit::Vectors;
    });
    let spec = reducer("256", "fn f(xs: &mut [u64]);");
    let mut code = function_code(&spec).unwrap();
    let Reducer::InPlace { vector: Some(vector), .. } = &mut code[0].code else { panic!("there is no vector code") };
    let values = &mut vector.routines[0].values;
    values.push(Value { layout: Layout::Word(Width::W128), ..values[0] });
    assert_refused(function::prove(spec, code), "needs IFMA");
}

#[test]
fn a_minimum_that_is_no_correction() {
    assert_type_is_refused(TypeMacro::Field, "2013265921, simd", "not the same as a correction", |code| {
        let ops = operation(code, Operation::Add, Unit::Vectors)
            .code
            .routines
            .iter_mut()
            .flat_map(|routine| &mut routine.ops);
        ops.for_each(|op| {
            if let Op::AddIfNegative { addend, .. } = op {
                *addend -= 1;
            }
        });
    });
}

#[test]
fn a_program_on_a_unit_that_cannot_run_it() {
    assert_type_is_refused(TypeMacro::Field, "2013265921, simd", "only vectors", |code| {
        operation(code, Operation::Add, Unit::Scalar).code =
            operation(code, Operation::Add, Unit::Vectors).code.clone();
    });
    assert_type_is_refused(TypeMacro::Ring, "3^28, simd, limb = 16", "no vector type", |code| {
        let scalar = operation(code, Operation::Add, Unit::Scalar).clone();
        code.variants[0].code.steps.push(Step { unit: Unit::Vectors, ..scalar });
    });
    // An element of 16 bits is loaded into lanes of 32, whatever a formula's step says that it takes.
    assert_type_is_refused(TypeMacro::Ring, "40961, simd, limb = 16", "no vector type", |code| {
        let mut scalar = operation(code, Operation::Add, Unit::Scalar).clone();
        scalar.code.routines.iter_mut().for_each(|routine| routine.hints.clear());
        code.variants[0].code.steps.push(Step { name: StepName::Formula(0), unit: Unit::Vectors, ..scalar });
    });
}

#[test]
fn a_packed_step_that_is_wrong_or_does_not_keep_the_bound() {
    type Plant = fn(&mut Step<Program>);
    let faults: [(&str, PackedOperation, Plant); 6] = [
        ("constant differs", PackedOperation::Add, |step| spoil(&mut step.code)),
        ("something else", PackedOperation::Sub, |step| step.polynomial = Operation::Add.polynomial()),
        ("something else", PackedOperation::Mul, |step| step.result.shape.numbers[1].range.max += 1),
        ("something else", PackedOperation::Leave, |step| step.operands[0].shape.numbers[1].range.max -= 1),
        ("something else", PackedOperation::Leave, |step| step.result.scale += Bits::ONE),
        ("missing", PackedOperation::Sub, |step| step.name = StepName::Packed(PackedOperation::Add)),
    ];
    for (reason, operation, plant) in faults {
        assert_type_is_refused(TypeMacro::Ring, "3^60, simd, limb = 64", reason, |code| {
            plant(step(&mut code.variants[0].code, StepName::Packed(operation), Unit::Ifma));
        });
    }
}

#[test]
fn a_hint_that_would_change_a_value() {
    assert_type_is_refused(TypeMacro::Ring, "2^61 - 1", "hint", |code| {
        let routine = operation(code, Operation::Add, Unit::Scalar).code.routines.first_mut().unwrap();
        routine.hints.insert(Hint::ShiftAndSubtract(routine.total, 0));
    });
    assert_type_is_refused(TypeMacro::Ring, "3^100", "hint", |code| {
        let routine = operation(code, Operation::Sub, Unit::Scalar).code.routines.first_mut().unwrap();
        let difference = |op: &Op| if let Op::SubBorrow { difference, .. } = *op { Some(difference) } else { None };
        routine.hints.extend(routine.ops.iter().filter_map(difference).map(Hint::Negation));
    });
}

#[test]
fn an_operation_that_is_missing_or_is_another_in_disguise() {
    let assert_ring_is_refused = |reason, plant: &dyn Fn(&mut TypeCode<Program>)| {
        assert_type_is_refused(TypeMacro::Ring, "1000, limb = 32", reason, plant);
    };
    assert_ring_is_refused("no code", &|code| code.variants.clear());
    assert_ring_is_refused("no code", &|code| _ = code.variants[0].targets.pop());
    assert_ring_is_refused("missing", &|code| code.variants[0].code.steps.clear());
    assert_ring_is_refused("missing", &|code| code.variants[0].code.aliases.clear());
    for index in 0..10 {
        assert_ring_is_refused("missing", &|code| _ = code.variants[0].code.steps.remove(index));
    }
    for (arguments, operation) in [("1000, limb = 32", Operation::ExportOdd), ("15 * 2^27 + 1", Operation::Normalize)] {
        assert_type_is_refused(TypeMacro::Ring, arguments, "does something else", |code| {
            let arithmetic = &mut code.variants[0].code;
            arithmetic.steps.retain(|step| step.name != StepName::Operation(operation));
            arithmetic.aliases.push((operation, Operation::Export));
        });
    }
}

#[test]
fn a_wrong_value_of_each_constant() {
    const P: u32 = 15 << 27 | 1;
    type Number = fn(&mut Constants) -> &mut BigInt;
    let numbers: [(&str, Number); 10] = [
        ("MAX", |c| &mut c.max),
        ("ODD", |c| &mut c.odd),
        ("CHUNK_PLACE_VALUE", |c| &mut c.chunk_place_value),
        ("ROOT_OF_UNITY", |c| &mut c.field.as_mut().unwrap().root_of_unity),
        ("GENERATOR", |c| &mut c.field.as_mut().unwrap().ff.as_mut().unwrap().generator),
        ("TWO_INV", |c| c.half.as_mut().unwrap()),
        ("MONTGOMERY", |c| &mut c.montgomery.as_mut().unwrap()[0]),
        ("MONTGOMERY", |c| &mut c.montgomery.as_mut().unwrap()[1]),
        ("ROOT_OF_UNITY_INV", |c| &mut c.field.as_mut().unwrap().ff.as_mut().unwrap().root_of_unity_inverse),
        ("DELTA", |c| &mut c.field.as_mut().unwrap().ff.as_mut().unwrap().delta),
    ];
    let assert_field_is_refused = |name, plant: &dyn Fn(&mut Constants)| {
        assert_type_is_refused(
            TypeMacro::Field,
            &format!("{P}, ff, generator = 31, limb = 32, full, montgomery"),
            name,
            |code| {
                plant(&mut code.constants);
            },
        );
    };
    let changes: [fn(&BigInt) -> BigInt; 4] = [|x| x + 1, |x| x + P, |x| x - P, |x| x * x % P];
    for (name, number) in numbers {
        changes.iter().for_each(|change| assert_field_is_refused(name, &|c| *number(c) = change(number(c))));
    }
    for zeta in [None, Some(1.into()), Some(2.into())] {
        assert_field_is_refused("ZETA", &|c| c.field.as_mut().unwrap().ff.as_mut().unwrap().zeta = zeta.clone());
    }
    assert_field_is_refused("BITS", &|c| c.bits += Bits::ONE);
    assert_field_is_refused("BYTES", &|c| c.bytes += 1);
    assert_field_is_refused("WORDS", &|c| c.words = Layout::Limbs(Width::W64, 2));
    assert_field_is_refused("TWOS", &|c| c.twos += Bits::ONE);
    assert_field_is_refused("ODD_BITS", &|c| c.odd_bits = Bits(30));
    assert_field_is_refused("ODD_INVERSE", &|c| c.odd_inverse ^= 1 << 63);
    assert_field_is_refused("STEPS", &|c| c.divsteps -= 1);
    assert_field_is_refused("CHUNK", &|c| c.chunk *= 2);
    assert_field_is_refused("CHUNK", &|c| c.chunk /= 2);
    assert_field_is_refused("CHUNK", &|c| (c.chunk, c.chunk_place_value) = (4, Bits(32).power() % P));
    assert_type_is_refused(TypeMacro::Ring, "2^130 - 5, targets = \"64-bit\"", "CHUNK", |code| {
        (code.constants.chunk, code.constants.chunk_place_value) = (24, 5 * Bits(62).power());
    });
    assert_field_is_refused("TWO_ADICITY", &|c| c.field.as_mut().unwrap().two_adicity = Bits(26));
    assert_field_is_refused("missing", &|c| c.field = None);
    assert_field_is_refused("missing", &|c| c.field.as_mut().unwrap().ff = None);
    // Another root of the right order is not the generator's.
    assert_field_is_refused("the generator's", &|c| *numbers[3].1(c) = numbers[3].1(c).pow(3) % P);
}

#[test]
fn a_result_or_an_input_that_validation_got_wrong() {
    type Plant = fn(&mut Spec);
    let faults: [(&str, &str, Plant, &str); 6] = [
        ("251", "fn f(x: u32) -> u8;", |spec| spec.residue.signed = true, "remainder does not fit"),
        ("251", "fn f(x: &[u8]) -> u8;", |spec| spec.residue.signed = true, "remainder does not fit"),
        (
            "1",
            "fn f(x: u8) -> (u8, u8);",
            |spec| spec.quotient.as_mut().unwrap().signed = true,
            "quotient does not fit",
        ),
        (
            "7",
            "fn f(x: i8) -> (i8, u8);",
            |spec| spec.quotient.as_mut().unwrap().signed = false,
            "quotient does not fit",
        ),
        ("7, max = 99", "fn f(x: u32) -> u8;", |spec| spec.options.max = None, "not every input"),
        ("7, max = 99, lanes = 2", "fn f(x: u32) -> u32;", |spec| spec.options.max = None, "not every input"),
    ];
    for (arguments, item, plant, reason) in faults {
        let mut spec = reducer(arguments, item);
        function::prove(spec.clone(), function_code(&spec).unwrap()).unwrap();
        plant(&mut spec);
        assert_refused(function::prove(spec.clone(), function_code(&spec).unwrap()), reason);
    }
}
