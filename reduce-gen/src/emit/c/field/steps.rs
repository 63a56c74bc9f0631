//! One step as a function, and a constant as the limbs that the step `import` would make of it.

use crate::check::Checked;
use crate::emit::c::routine::Context;
use crate::emit::c::stages::{self, Frame};
use crate::emit::c::syntax::{Place, inlined, list, table, word_type};
use crate::emit::c::text::comment;
use crate::emit::field::steps::{inputs, operand_names, purpose};
use crate::emit::syntax::padded_limbs;
use crate::ir::Operation::{Add, Export, ExportOdd, Import, Mul, MulSmall, Normalize, Square, Sub};
use crate::ir::{Arithmetic, Holding, NumberId, Op, Operation, Step, StepName, Unit};
use crate::plan::evaluate;
use crate::units::Width;
use num_bigint::BigInt;

/// The most limbs of a result that is stored from registers, and the most products in a step that is always inlined.
const MAX_IN_REGISTERS: usize = 16;
const MAX_INLINED: usize = 40;

/// Those that the templates call.
pub const OPERATIONS: [Operation; 9] = [Add, Sub, Mul, Square, MulSmall, Import, Export, Normalize, ExportOdd];

pub fn operations(arithmetic: &Arithmetic<Checked>, context: Context) -> String {
    let define = |operation: Operation| match arithmetic.aliases.iter().find(|(alias, _)| *alias == operation) {
        Some((_, original)) => format!("#define ${} ${}\n\n", operation.name(), original.name()),
        None => definition(scalar(arithmetic, StepName::Operation(operation)), context),
    };
    OPERATIONS.map(define).concat()
}

pub fn scalar(arithmetic: &Arithmetic<Checked>, name: StepName) -> &Step<Checked> {
    arithmetic.step(name, Unit::Scalar).expect("the checker has seen every step that is called")
}

pub fn definition(step: &Step<Checked>, context: Context) -> String {
    let parameters = operand_names(step);
    let places = |name: &str, Holding { shape, .. }: &Holding| {
        Vec::from_iter(
            (0..shape.numbers.len()).map(|nth| Place::Array(name.into(), nth * shape.numbers[0].layout.count())),
        )
    };
    let declared = |name: &str, Holding { shape, .. }: &Holding| {
        format!("{} {name}[{}]", word_type(shape.numbers[0].layout.width()), shape.limbs())
    };
    let operands = || parameters.iter().zip(&step.operands);
    let frame = Frame {
        parameters: parameters.iter().cloned().chain(["y".into()]).collect(),
        inputs: inputs(step).into_iter().zip(operands().flat_map(|(name, holding)| places(name, holding))).collect(),
        results: places("y", &step.result),
    };
    let is_looped = step.code.routines.iter().any(|routine| routine.looped);
    let (result, name) = (&step.result.shape, step.name.on(Unit::Scalar));
    let is_in_registers =
        result.numbers[0].layout.width() == Width::W64 && (2..=MAX_IN_REGISTERS).contains(&result.limbs());
    let y = format!("{}{}", if is_in_registers && !is_looped { "$BY_LIMB " } else { "" }, declared("y", &step.result));
    let all =
        list([y].into_iter().chain(operands().map(|(name, holding)| format!("const {}", declared(name, holding)))));
    let (doc, body) =
        (comment(purpose(step).iter().filter(|line| !line.is_empty())), stages::body(&step.code, &frame, context));
    let is_long = is_looped || matches!(step.name, StepName::Operation(Mul | Square)) && products(step) > MAX_INLINED;
    let how = if step.is_outlined || is_long { "$OUTLINED" } else { "inline" };
    let plain = |body: &str| inlined(how, &format!("void ${name}({all})"), body);
    // The user's products are inlined if they are short. Those of our own long computations are left to the compiler.
    match step.name {
        StepName::Operation(Mul | Square) if is_in_registers && !is_long => {
            let call = format!("$hot_{name}(y, {});\n", list(&parameters));
            doc + &inlined("inline $HOT", &format!("void $hot_{name}({all})"), &body) + &plain(&call)
        }
        StepName::Operation(Mul | Square) => format!("#define $hot_{name} ${name}\n{doc}{}", plain(&body)),
        _ => doc + &plain(&body),
    }
}

fn products(step: &Step<Checked>) -> usize {
    let of_op = |op: &Op| match op {
        Op::Sum { addends, .. } => addends.iter().filter(|addend| addend.times.is_some()).count(),
        _ => usize::from(matches!(op, Op::MulWide { .. })),
    };
    step.code.routines.iter().flat_map(|routine| &routine.ops).map(of_op).sum()
}

/// The definition of an array that holds each of `values` as an element, one after the other.
pub fn constant(name: &str, values: &[BigInt], arithmetic: &Arithmetic<Checked>) -> String {
    let plan = &scalar(arithmetic, StepName::Operation(Import)).code.plan;
    let limbs = |value: &BigInt| {
        let stages = evaluate::stages(plan, value);
        let number = |&id: &NumberId| if let NumberId::Stage(index) = id { &stages[index] } else { value };
        Vec::from_iter(plan.outputs.iter().flat_map(|id| padded_limbs(number(id), plan.number(*id).layout)))
    };
    let width = arithmetic.representation.element.numbers[0].layout.width();
    table(name, width, &Vec::from_iter(values.iter().flat_map(limbs)))
}
