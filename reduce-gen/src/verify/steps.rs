//! Reads the steps of a type. Each is known by the name of its function.

use super::facts::{Facts, bits};
use super::module::{Module, constant, content};
use super::read::{Asked, EntryPoint, Interpreter, Processor, Results, Value, inputs_of};
use super::syntax::{holding, integer, parameters, returned, text};
use super::{Tally, refuse};
use crate::emit;
use crate::emit::assembly::syntax;
use crate::ir::assembly::InstructionSet;
use crate::ir::{Arithmetic, Operation, Prepared, Program, Representation, Step, StepName, Unit};
use num_bigint::BigInt;
use syn::{Expr, Item, ItemFn, Result, Stmt};

/// Those that `module` has for `unit`, but for the product by a prepared factor.
pub fn all(
    module: &Module,
    unit: Unit,
    of: &Representation,
    p: &BigInt,
    tally: &mut Tally,
) -> Result<Vec<Step<Program>>> {
    let mut steps = Vec::new();
    for item in content(module.item) {
        let Item::Fn(function) = item else { continue };
        let name = function.sig.ident.to_string();
        let is_stand_in =
            unit != Unit::Scalar && matches!(function.block.stmts[..], [Stmt::Expr(Expr::Macro(_), None)]);
        let (signature, inputs) = match StepName::of_function(&name, unit) {
            None | Some(StepName::ByPrepared) => continue,
            Some(_) if is_stand_in => continue,
            Some(StepName::Operation(operation)) => {
                let signature = of.signature(operation, unit, p);
                // The names are only those that the docs of stages use. Inputs go by their position.
                (signature.clone(), emit::field::inputs(&signature))
            }
            Some(step) => stated(function, step, unit)?,
        };
        let mut code = entry(module.required(&name)?, &signature, &inputs).program(module, tally)?;
        for set in InstructionSet::ALL.into_iter().filter(|_| matches!(signature.name, StepName::Formula(_))) {
            if let Some(fast) = module.function(&format!("{name}_with_{}", syntax(set).suffix)) {
                code.assembly.push(entry(fast, &signature, &inputs).assembly(set, module, tally)?);
            }
        }
        steps.push(signature.with(code));
    }
    Ok(steps)
}

/// The signature that the doc of `function` states, and the names of its inputs.
fn stated(function: &ItemFn, name: StepName, unit: Unit) -> Result<(Step<()>, Vec<String>)> {
    let facts = Facts::of(&function.attrs);
    let operand = |(index, ty)| holding(&facts, &format!("x{index}"), ty);
    let (operands, names): (_, Vec<_>) = parameters(function).enumerate().map(operand).collect::<Result<_>>()?;
    let (result, _) = holding(&facts, "y", returned(function)?)?;
    let polynomial = facts.polynomial().or_else(|reason| refuse(&function.sig.ident, reason))?;
    Ok((Step::new(name, unit, operands, polynomial, result), names.concat()))
}

fn entry<'a>(function: &'a ItemFn, signature: &'a Step<()>, mut names: &[String]) -> EntryPoint<'a> {
    let mut entry = EntryPoint::new(function, Results::Shape(&signature.result.shape));
    for (nth, operand) in signature.operands.iter().enumerate() {
        let names = names.split_off(..operand.shape.numbers.len()).unwrap_or_default();
        // Every other operand is an array.
        if (signature.name, nth) == (StepName::Operation(Operation::MulSmall), 1) {
            entry.take(&names[0], operand.shape.numbers[0].clone());
        } else {
            entry.take_shape(names, &operand.shape);
        }
    }
    entry
}

/// `prepare` and `mul_prepared` are read as one program, whose inputs are an element and the rows.
pub fn by_prepared(
    kernel: &Module,
    arithmetic: &Arithmetic<Program>,
    tally: &mut Tally,
) -> Result<Option<(Step<Program>, Prepared)>> {
    let (Some(product), Some(module)) = (kernel.function("mul_prepared"), kernel.inner("constant")) else {
        return Ok(None);
    };
    let (rows, prepare) = (arithmetic.rows(), module.required("prepare")?);
    let of = &arithmetic.representation;
    if of.element.numbers.len() != 1 || rows.iter().any(|row| row.result.shape.numbers.len() != 1) {
        return refuse(&product.sig.ident, "only one number can be prepared");
    }
    let mut entry = EntryPoint::new(product, Results::Shape(&of.element));
    entry.take_shape(&["a".into()], &of.element);
    let row = |(index, row): (usize, &&Step<_>)| {
        inputs_of(&row.result.shape, &[format!("row{index}")], &mut entry.transcript)
    };
    let values = Vec::from_iter([Value::Element(0)].into_iter().chain(rows.iter().enumerate().map(row)));
    let known = &mut |name: &str, arguments: &[Value]| {
        let index = (0..rows.len()).find(|index| name == format!("make_row{index}"))?;
        Some(if *arguments == values[index..=index] {
            Ok(values[index + 1].clone())
        } else {
            Err("a row is out of turn".into())
        })
    };
    let mut reader = Interpreter::new(&module, Processor::default(), entry.transcript.clone(), known);
    let stored = reader.entry(prepare, vec![Value::Element(0)])?;
    if reader.asked != Asked::default() {
        return refuse(&prepare.sig.ident, "this depends on the processor");
    }
    reader.claim(prepare);
    entry.transcript = reader.transcript;
    entry.transcript.table = Some(1);
    let early = entry.transcript.stages.len();
    let whole = |row: &Value| if let Value::List(word) = row { word[0].clone() } else { row.clone() };
    let table = Vec::from_iter(values[1..].iter().map(whole));
    entry.arguments.push(if early == 0 && stored == Value::List(table.clone()) { Value::Table(table) } else { stored });

    let facts = Facts::of(&product.attrs);
    let starts = facts.list("bits", |text| bits(text.parse::<u32>().ok()?).ok());
    let digits = starts.and_then(|starts| Ok(starts.into_iter().zip(facts.numbers("rows")?).collect()));
    let digits = digits.or_else(|reason: String| refuse(&product.sig.ident, reason))?;
    let element = of.element_on(Unit::Scalar);
    let operands = [element.clone()].into_iter().chain(rows.iter().map(|row| row.result.clone())).collect();
    let signature = Step::new(StepName::ByPrepared, Unit::Scalar, operands, Operation::Mul.polynomial(), element);
    Ok(Some((signature.with(entry.program(kernel, tally)?), Prepared { digits, early })))
}

/// The entries of the array `name`.
pub fn least_lanes(lanes: &Module, name: &str) -> Result<Vec<usize>> {
    match constant(lanes.item, name)? {
        Expr::Array(array) => array
            .elems
            .iter()
            .map(|entry| if text(entry) == "usize::MAX" { Ok(usize::MAX) } else { integer(entry) })
            .collect(),
        other => refuse(other, "this is no array"),
    }
}
