//! Reads steps, and the functions that call them in turn: formulas, packed values and prepared factors.

use super::facts::{Facts, Outcome, bits};
use super::module::{Module, constant};
use super::read::{Draft, Entry, Interpreter, Processor, Results, Value, inputs_of};
use super::syntax::{from_words, holding, integer, parameters, returned, text};
use super::{Tally, refuse};
use crate::ir::{Call, Callee, Fused, Operation, Packed, Prepared, Program, Representation, Sequence, Step, Unit};
use crate::spec::field::TypeSpec;
use crate::spec::formula::Formula;
use crate::units::Width;
use std::collections::BTreeSet;
use syn::{Expr, ItemFn, Result};

fn step(module: &Module, name: &str, tally: &mut Tally) -> Result<Step<Program>> {
    let function = module.required(name)?;
    let facts = Facts::of(&function.attrs);
    let operand = |(index, ty)| holding(&facts, &format!("x{index}"), ty);
    let operands = parameters(function).enumerate().map(operand).collect::<Result<Vec<_>>>()?;
    let (result, _) = holding(&facts, "y", returned(function)?)?;
    let entry = |function| {
        let mut entry = Entry::new(function, Results::Shape(&result.shape));
        operands.iter().for_each(|(operand, names)| entry.take_shape(names, &operand.shape));
        entry
    };
    let mut code = entry(function).program(module, tally)?;
    if let Some(fast) = module.function(&format!("{name}_adx"))
        && code.assembly.replace(entry(fast).assembly(module, tally)?).is_some()
    {
        return refuse(&fast.sig.ident, "this step has assembly twice");
    }
    let polynomial = facts.polynomial().or_else(|reason| refuse(&function.sig.ident, reason))?;
    Ok(Step { operands: operands.into_iter().map(|(operand, _)| operand).collect(), polynomial, result, code })
}

/// The steps that have this `stem` and a number, counting from `first`.
fn steps(module: &Module, stem: &str, first: usize, tally: &mut Tally) -> Result<Vec<Step<Program>>> {
    let names = (first..).map(|number| format!("{stem}{number}")).take_while(|name| module.function(name).is_some());
    names.map(|name| step(module, &name, tally)).collect()
}

pub fn packed(lanes: &Module, tally: &mut Tally) -> Result<Option<Packed<Program>>> {
    if lanes.function("digits_enter").is_none() {
        return Ok(None);
    }
    let [enter, leave, add, sub, mul] =
        ["enter", "leave", "add", "sub", "mul"].map(|name| step(lanes, &format!("digits_{name}"), tally));
    Ok(Some(Packed { enter: enter?, leave: leave?, add: add?, sub: sub?, mul: mul? }))
}

/// `prepare` and `mul_prepared` are read as one program, whose inputs are an element and the rows.
pub fn prepared(kernel: &Module, of: &Representation, tally: &mut Tally) -> Result<Option<Prepared<Program>>> {
    let (Some(product), Some(module)) = (kernel.function("mul_prepared"), kernel.inner("constant")) else {
        return Ok(None);
    };
    let (rows, prepare) = (steps(&module, "make_row", 0, tally)?, module.required("prepare")?);
    if of.element.numbers.len() != 1 || rows.iter().any(|row| row.result.shape.numbers.len() != 1) {
        return refuse(&product.sig.ident, "only one number can be prepared");
    }
    let mut entry = Entry::new(product, Results::Shape(&of.element));
    entry.take_shape(&["a".into()], &of.element);
    let row =
        |(index, row): (usize, &Step<_>)| inputs_of(&row.result.shape, &[format!("row{index}")], &mut entry.draft);
    let values = Vec::from_iter([Value::Element(0)].into_iter().chain(rows.iter().enumerate().map(row)));
    let known = &mut |name: &str, arguments: &[Value]| {
        let index = (0..rows.len()).find(|index| name == format!("make_row{index}"))?;
        Some(if *arguments == values[index..=index] {
            Ok(values[index + 1].clone())
        } else {
            Err("a row is out of turn".into())
        })
    };
    let mut reader = Interpreter::new(&module, Processor::default(), entry.draft.clone(), known);
    let stored = reader.entry(prepare, vec![Value::Element(0)])?;
    if reader.asked != Processor::default() {
        return refuse(&prepare.sig.ident, "this depends on the processor");
    }
    reader.claim(prepare);
    entry.draft = reader.draft;
    entry.draft.table = Some(1);
    let early = entry.draft.stages.len();
    let whole = |row: &Value| if let Value::List(word) = row { word[0].clone() } else { row.clone() };
    let table = Vec::from_iter(values[1..].iter().map(whole));
    entry.arguments.push(if early == 0 && stored == Value::List(table.clone()) { Value::Table(table) } else { stored });

    let facts = Facts::of(&product.attrs);
    let starts = facts.list("bits", |text| bits(text.parse::<u32>().ok()?).ok());
    let digits = starts.and_then(|starts| Ok(starts.into_iter().zip(facts.numbers("rows")?).collect()));
    let digits = digits.or_else(|reason: String| refuse(&product.sig.ident, reason))?;
    Ok(Some(Prepared { rows, digits, product: entry.program(kernel, tally)?, early }))
}

/// The entries of the array `name`.
pub fn least_lanes(lanes: &Module, name: &str) -> Result<Vec<usize>> {
    match constant(lanes.item, name)? {
        Expr::Array(array) => array
            .elems
            .iter()
            .map(|own| if text(own) == "usize::MAX" { Ok(usize::MAX) } else { integer(own) })
            .collect(),
        other => refuse(other, "this is no array"),
    }
}

pub fn scalar(
    kernel: &Module,
    spec: &TypeSpec,
    of: &Representation,
    tally: &mut Tally,
) -> Result<Option<Fused<Program>>> {
    let (steps, mut sequences) = (steps(kernel, "step", 1, tally)?, Vec::new());
    let limbs = of.element.numbers.iter().map(|number| number.layout.count()).sum();
    for (position, formula) in spec.formulas.iter().enumerate() {
        let Some(function) = kernel.function(&format!("formula{}", position + 1)) else {
            sequences.push(None);
            continue;
        };
        let calls = Calls { module: kernel, function, formula, steps: &steps, unit: Unit::Scalar, limbs };
        let sequence = calls.on(Processor::default())?;
        for processor in [Processor::WITHOUT_ADX, Processor::WITH_ADX] {
            if calls.on(processor)? != sequence {
                return refuse(&function.sig.ident, "this makes other calls on some x86-64 processors");
            }
        }
        tally.proved.extend(sequence.as_ref().map(|_| formula.name.clone()));
        sequences.push(sequence);
    }
    Ok(fused(Unit::Scalar, steps, sequences))
}

pub fn in_vectors(lanes: &Module, spec: &TypeSpec, tally: &mut Tally) -> Result<Vec<Fused<Program>>> {
    let mut all = Vec::new();
    for (column, (unit, stem)) in [(Unit::Vectors, "step"), (Unit::Ifma, "ifma_step")].into_iter().enumerate() {
        let (steps, mut sequences) = (steps(lanes, stem, 1, tally)?, Vec::new());
        for (position, formula) in spec.formulas.iter().enumerate() {
            let function = lanes.function(&format!("formula{}", position + 1));
            let is_here = |function: &&ItemFn| unit == Unit::Vectors || Facts::of(&function.attrs).has("ifma nodes");
            let Some(function) = function.filter(is_here) else {
                sequences.push(None);
                continue;
            };
            let calls = Calls { module: lanes, function, formula, steps: &steps, unit, limbs: 0 };
            let sequence = calls.on(Processor { has_ifma: unit == Unit::Ifma, ..Processor::default() })?;
            let least = least_lanes(lanes, &format!("FUSES{}", position + 1))?.get(column).copied();
            tally.proved.extend(sequence.as_ref().map(|_| formula.name.clone()));
            sequences.push(sequence.map(|own| Sequence { least_lanes: least.unwrap_or(usize::MAX), ..own }));
        }
        all.extend(fused(unit, steps, sequences));
    }
    Ok(all)
}

fn fused(unit: Unit, steps: Vec<Step<Program>>, sequences: Vec<Option<Sequence>>) -> Option<Fused<Program>> {
    (!steps.is_empty() || sequences.iter().any(Option::is_some)).then_some(Fused { unit, steps, sequences })
}

/// The function of a formula. It is matched too, so a branch that is not read here holds nothing else.
struct Calls<'a> {
    module: &'a Module<'a>,
    function: &'a ItemFn,
    formula: &'a Formula,
    steps: &'a [Step<Program>],
    unit: Unit,
    /// How many an element has.
    limbs: usize,
}

impl Calls<'_> {
    /// With none, it panics, and is never called.
    fn on(&self, processor: Processor) -> Result<Option<Sequence>> {
        let (count, mut calls) = (self.formula.parameters.len(), Vec::new());
        let known = &mut |name: &str, arguments: &[Value]| {
            Some(self.call(name, arguments, processor)?.map(|call| {
                calls.push(call);
                Value::Element(count + calls.len() - 1)
            }))
        };
        let context = (self.unit != Unit::Scalar).then_some(Value::Simd);
        let arguments = context.into_iter().chain((0..count).map(Value::Element)).collect();
        let results =
            match Interpreter::new(self.module, processor, Draft::default(), known).entry(self.function, arguments)? {
                Value::Unreachable => return Ok(None),
                Value::List(results) => results.iter().map(|result| self.position(result)).collect(),
                _ => Err("the result is no array".into()),
            };
        let sequence = results.and_then(|results| self.with_hints(calls, results));
        sequence.map(Some).or_else(|reason| refuse(&self.function.sig.ident, reason))
    }

    fn with_hints(&self, mut calls: Vec<Call>, results: Vec<usize>) -> Outcome<Sequence> {
        let (facts, prefix) = (Facts::of(&self.function.attrs), if self.unit == Unit::Ifma { "ifma " } else { "" });
        let nodes = facts.list(&format!("{prefix}nodes"), |text| Some(text.parse().ok()))?;
        calls.iter_mut().zip(nodes).for_each(|(call, node)| call.node = node);
        Ok(Sequence {
            calls,
            results,
            cuts: BTreeSet::from_iter(facts.numbers(&format!("{prefix}cuts"))?),
            least_lanes: 0,
        })
    }

    /// Which value this is, whole or limb by limb.
    fn position(&self, value: &Value) -> Outcome<usize> {
        match value {
            Value::Element(position) => Ok(*position),
            Value::List(limbs)
                if let Some(&Value::Limb(position, _)) = limbs.first()
                    && limbs.iter().cloned().eq((0..self.limbs).map(|limb| Value::Limb(position, limb))) =>
            {
                Ok(position)
            }
            _ => Err("this is not one of the formula's values".into()),
        }
    }

    fn call(&self, name: &str, arguments: &[Value], processor: Processor) -> Option<Outcome<Call>> {
        if let ("import", [words]) = (name, arguments) {
            let constant = from_words(words.literals()?.into_iter(), Width::W64)?;
            return Some(Ok(Call { callee: Callee::Constant(constant), arguments: Vec::new(), node: None }));
        }
        let stem = if self.unit == Unit::Ifma { "ifma_step" } else { "step" };
        let plain = name.strip_suffix("_adx").filter(|_| processor.has_adx).unwrap_or(name);
        let step = (0..self.steps.len()).find(|index| plain == format!("{stem}{}", index + 1)).map(Callee::Step);
        let operation = Operation::NAMES.iter().find(|(own, _)| *own == name).map(|&(_, own)| Callee::Operation(own));
        let callee = step.or(operation)?;
        let arguments = arguments.iter().filter(|&own| *own != Value::Simd).map(|own| self.position(own));
        Some(arguments.collect::<Outcome<_>>().map(|arguments| Call { callee, arguments, node: None }))
    }
}
