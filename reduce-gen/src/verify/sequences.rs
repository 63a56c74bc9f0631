//! Reads the functions that call steps in turn: formulas, and the parts of a square root.

use super::facts::{Facts, Outcome};
use super::module::{Module, constant};
use super::read::{Interpreter, Processor, Transcript, Value};
use super::steps::least_lanes;
use super::syntax::{from_words, layout, parameters, text};
use super::{Tally, refuse};
use crate::check::roots::MAX_PARTS;
use crate::emit::assembly::syntax;
use crate::emit::field::sequences::{ROOT, part_name};
use crate::ir::assembly::InstructionSet;
use crate::ir::{Call, Callee, Fused, Kind, Operation, Sequence, StepName, Unit};
use crate::spec::field::TypeSpec;
use crate::units::{Layout, Width};
use std::collections::BTreeSet;
use syn::{ItemFn, Result, Type};

/// The formulas that `module` has for `unit`. An element has so many `limbs`.
pub fn formulas(module: &Module, unit: Unit, spec: &TypeSpec, limbs: usize, tally: &mut Tally) -> Result<Vec<Fused>> {
    let (mut all, prefix) = (Vec::new(), if unit == Unit::Ifma { "ifma " } else { "" });
    for (position, formula) in spec.formulas.iter().enumerate() {
        let Some(function) = module.function(&format!("formula{}", position + 1)) else { continue };
        let facts = Facts::of(&function.attrs);
        if !facts.has(&format!("{prefix}nodes")) {
            continue;
        }
        let (reader, count) = (Reader { module, function, unit, limbs, parts: &[] }, formula.parameters.len());
        let arguments = (unit != Unit::Scalar).then_some(Value::Simd).into_iter().chain((0..count).map(Value::Element));
        let on = |processor| reader.on(processor, vec![Kind::Residue; count], arguments.clone().collect());
        let mut sequence = on(Processor { has_ifma: unit == Unit::Ifma, ..Processor::default() })?;
        for set in InstructionSet::ALL.into_iter().filter(|_| unit == Unit::Scalar) {
            if on(Processor::of(set, false))? != sequence || on(Processor::of(set, true))? != sequence {
                return refuse(
                    &function.sig.ident,
                    format!("this makes other calls on some {} processors", set.name()),
                );
            }
        }
        let hints = facts.list(&format!("{prefix}nodes"), |text| Some(text.parse().ok()));
        let hints = hints.and_then(|nodes| Ok((nodes, BTreeSet::from_iter(facts.numbers(&format!("{prefix}cuts"))?))));
        let (nodes, cuts) = hints.or_else(|reason| refuse(&function.sig.ident, reason))?;
        sequence.calls.iter_mut().zip(nodes).for_each(|(call, node)| call.node = node);
        let name = format!("FUSES{}", position + 1);
        let (least_lanes, beats_body) = match unit {
            Unit::Scalar => (0, text(constant(module.item, &name)?) == "true"),
            _ => {
                (least_lanes(module, &name)?.get(usize::from(unit == Unit::Ifma)).copied().unwrap_or(usize::MAX), true)
            }
        };
        tally.proved.push(formula.name.clone());
        all.push(Fused { formula: position, unit, sequence, cuts, least_lanes, beats_body });
    }
    Ok(all)
}

pub fn square_root(module: &Module) -> Result<Vec<Sequence>> {
    let mut parts = Vec::new();
    let functions = (0..MAX_PARTS).map_while(|position| module.function(&part_name(position).to_string()));
    for function in functions.chain(module.function(ROOT)) {
        let (mut kinds, mut arguments) = (Vec::new(), Vec::new());
        for ty in parameters(function) {
            let first = kinds.len();
            kinds.extend(kinds_in(ty)?);
            // The turn of a loop takes its state as one array.
            let (is_array, mut values) = (text(ty).starts_with("&[Element;"), (first..kinds.len()).map(Value::Element));
            arguments.extend(if is_array { Some(Value::List(values.collect())) } else { values.next() });
        }
        let reader = Reader { module, function, unit: Unit::Scalar, limbs: 0, parts: &parts };
        parts.push(reader.on(Processor::default(), kinds, arguments)?);
    }
    Ok(parts)
}

fn kinds_in(ty: &Type) -> Result<Vec<Kind>> {
    let name = text(ty);
    let count = name.strip_prefix("&[Element;").and_then(|rest| rest.strip_suffix(']')?.parse::<u8>().ok());
    match (count.or((name == "&Element").then_some(1)), layout(ty)) {
        (Some(count), _) => Ok(vec![Kind::Residue; count.into()]),
        (_, Ok(Layout::Limbs(Width::W8, count))) => Ok(vec![Kind::Flags(count)]),
        _ => refuse(ty, "this is no element, and no array of flags"),
    }
}

/// The function of a sequence. It is matched too, so a branch that is not read here holds nothing else.
struct Reader<'a> {
    module: &'a Module<'a>,
    function: &'a ItemFn,
    unit: Unit,
    /// How many an element has.
    limbs: usize,
    /// The sequences that it may call.
    parts: &'a [Sequence],
}

impl Reader<'_> {
    fn on(&self, processor: Processor, parameters: Vec<Kind>, arguments: Vec<Value>) -> Result<Sequence> {
        let (mut kinds, mut calls) = (parameters.clone(), Vec::new());
        let known = &mut |name: &str, arguments: &[Value]| {
            Some(self.call(name, arguments, &kinds, processor)?.and_then(|call| {
                let first = kinds.len();
                kinds.extend(call.gives(&kinds, self.parts));
                calls.push(call);
                match kinds.len() - first {
                    _ if name == "repeat_with_flags" => {
                        Ok(Value::List((first..kinds.len()).map(Value::Element).collect()))
                    }
                    1 => Ok(Value::Element(first)),
                    _ => Err("this does not give one value".into()),
                }
            }))
        };
        let results = match Interpreter::new(self.module, processor, Transcript::default(), known)
            .entry(self.function, arguments)?
        {
            Value::List(results) => self.positions(&results),
            result => self.positions(&[result]),
        };
        Ok(Sequence::new(
            parameters,
            calls,
            results.or_else(|reason| refuse(&self.function.sig.ident, reason))?,
            self.parts,
        ))
    }

    /// Which values these are, each whole or limb by limb.
    fn positions(&self, values: &[Value]) -> Outcome<Vec<usize>> {
        let position = |value: &Value| match value {
            Value::Element(position) => Ok(*position),
            Value::List(limbs)
                if let Some(&Value::Limb(position, _)) = limbs.first()
                    && limbs.iter().cloned().eq((0..self.limbs).map(|limb| Value::Limb(position, limb))) =>
            {
                Ok(position)
            }
            _ => Err("this is not one of the sequence's values".into()),
        };
        values.iter().filter(|&value| *value != Value::Simd).map(position).collect()
    }

    /// What the function `name` is, unless it takes more than values.
    fn callee(&self, name: &str, processor: Processor) -> Option<Callee> {
        let in_assembly =
            processor.set.filter(|_| processor.has_features).map(|set| format!("_with_{}", syntax(set).suffix));
        let plain = in_assembly.and_then(|suffix| name.strip_suffix(&suffix)).filter(|plain| plain.starts_with("step"));
        Some(match name {
            "times" => Callee::Step(StepName::Operation(Operation::Mul)),
            "equal_flag" => Callee::Equal,
            "select_by_flag" => Callee::Select,
            "join_flags" => Callee::Join,
            _ if let Some(part) = (0..self.parts.len()).find(|&part| part_name(part) == name) => Callee::Sequence(part),
            _ => Callee::Step(StepName::of_function(plain.unwrap_or(name), self.unit)?),
        })
    }

    /// `kinds` are those of the values so far.
    fn call(&self, name: &str, arguments: &[Value], kinds: &[Kind], processor: Processor) -> Option<Outcome<Call>> {
        let number = |words: &Value| from_words(words.literals()?.into_iter(), Width::W64);
        let looped = |turn: &str, turns| Some(Callee::Loop { turn: self.callee(turn, processor)?.into(), turns });
        let (callee, arguments) = match (name, arguments) {
            ("import", [words]) => (Callee::Constant(number(words)?), Vec::new()),
            ("pow", [base, words, Value::Name(is_public)]) if is_public == "true" => {
                (Callee::Power(number(words)?), vec![base.clone()])
            }
            ("repeat", [Value::Name(turn), start, Value::Literal(turns)]) => {
                (looped(turn, (*turns).try_into().ok()?)?, vec![start.clone()])
            }
            ("repeat_with_flags", [Value::Name(turn), Value::List(state), flags @ Value::Element(position)]) => {
                let Kind::Flags(turns) = kinds[*position] else { return None };
                (looped(turn, turns)?, [state, std::slice::from_ref(flags)].concat())
            }
            _ => (self.callee(name, processor)?, arguments.to_vec()),
        };
        Some(self.positions(&arguments).map(|arguments| Call::new(callee, arguments)))
    }
}
