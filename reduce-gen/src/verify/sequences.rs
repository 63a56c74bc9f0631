//! Reads the functions that call steps in turn: formulas, and the parts of a square root.

use super::facts::{Facts, Outcome};
use super::module::{Module, constant};
use super::read::{Interpreter, LOOP, Processor, Transcript, Value};
use super::steps::least_lanes;
use super::syntax::{from_words, layout, parameters, text};
use super::{Tally, refuse};
use crate::check::formula::kind;
use crate::check::roots::MAX_PARTS;
use crate::emit::assembly::syntax;
use crate::emit::field::formulas::{callee_name, names, turn_name};
use crate::emit::field::root::{ROOT, part_name};
use crate::emit::field::sequences::Style;
use crate::ir::assembly::InstructionSet;
use crate::ir::{Call, Callee, Fused, Kind, Logic, Operation, Sequence, StepName, TurnInputs, Unit};
use crate::spec::field::TypeSpec;
use crate::spec::formula::PartId;
use crate::units::{Layout, Width};
use std::collections::BTreeMap;
use syn::{ItemFn, Result, Type};

/// The parts of formulas that `module` has for `unit`. An element has so many `limbs`.
pub fn formulas(module: &Module, unit: Unit, spec: &TypeSpec, limbs: usize, tally: &mut Tally) -> Result<Vec<Fused>> {
    let (mut all, prefix, parts) = (Vec::new(), if unit == Unit::Ifma { "ifma " } else { "" }, &spec.formulas.parts);
    let gives = Vec::from_iter(parts.iter().map(|part| Vec::from_iter(part.gives().into_iter().map(kind))));
    // The functions by which later parts may enter each, on some processor.
    let mut entered = BTreeMap::new();
    for (position, part) in parts.iter().enumerate() {
        let [name, fuses] = names(PartId(position)).map(|name| name.to_string());
        let Some(function) = module.function(&name) else { continue };
        let facts = Facts::of(&function.attrs);
        if !facts.has(&format!("{prefix}nodes")) {
            continue;
        }
        let simd = (unit != Unit::Scalar).then_some(Value::Simd);
        let read = |function, processor| {
            let (kinds, arguments) = (
                part.takes().iter().copied().map(kind),
                simd.clone().into_iter().chain((0..part.parameters).map(Value::Element)),
            );
            let reader =
                Reader { module, function, unit, limbs, gives: &gives, entered: &entered, style: Style::Formula };
            reader.on(processor, kinds.collect(), arguments.collect())
        };
        let mut sequence = read(function, Processor { has_ifma: unit == Unit::Ifma, ..Processor::default() })?;
        let (mut entries, mut others) = (vec![(name.clone(), None)], Vec::new());
        for set in InstructionSet::ALL.into_iter().filter(|_| unit == Unit::Scalar) {
            for (entry, needs) in [
                (name.clone(), None),
                (callee_name(position).to_string(), None),
                (turn_name(position, None, true).to_string(), None),
                (turn_name(position, Some(set), true).to_string(), Some(set)),
            ] {
                let processors = [Some(Processor::of(set)), Processor::lacking(set), Some(Processor::default())];
                others.extend(
                    module
                        .function(&entry)
                        .into_iter()
                        .flat_map(|function| {
                            processors.into_iter().flatten().map(move |processor| (function, processor))
                        })
                        .take(if needs.is_some() { 1 } else { 3 }),
                );
                entries.extend(module.function(&entry).map(|_| (entry, needs)));
            }
        }
        for (function, processor) in others {
            if read(function, processor)? != sequence {
                return refuse(&function.sig.ident, format!("this makes other calls than `{name}` on some processors"));
            }
        }
        entered.extend(entries.into_iter().map(|(entry, needs)| (entry, (position, needs))));

        let list =
            |key: &str| facts.numbers(&format!("{prefix}{key}")).or_else(|reason| refuse(&function.sig.ident, reason));
        let nodes = facts
            .list(&format!("{prefix}nodes"), |text| Some(text.parse().ok()))
            .or_else(|reason| refuse(&function.sig.ident, reason))?;
        sequence.calls.iter_mut().zip(nodes).for_each(|(call, node)| call.node = node);
        let merged = if facts.has(&format!("{prefix}merged")) { list("merged")? } else { Vec::new() };
        let (merged, cuts) = (
            merged.into_iter().map(|number| number.wrapping_sub(1)).filter(|&part| part < position).collect(),
            list("cuts")?.into_iter().collect(),
        );
        let (least_lanes, beats_body) = match unit {
            Unit::Scalar => (0, text(constant(module.item, &fuses)?) == "true"),
            _ => {
                (least_lanes(module, &fuses)?.get(usize::from(unit == Unit::Ifma)).copied().unwrap_or(usize::MAX), true)
            }
        };
        tally.proved.push(part.name.clone());
        all.push(Fused { part: position, unit, sequence, merged, cuts, least_lanes, beats_body });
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
        let entered = (0..parts.len()).map(|part| (part_name(part).to_string(), (part, None))).collect();
        let reader = Reader {
            module,
            function,
            unit: Unit::Scalar,
            limbs: 0,
            gives: &Sequence::gives_of(&parts),
            entered: &entered,
            style: Style::Root,
        };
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
    /// What each sequence gives.
    gives: &'a [Vec<Kind>],
    /// The functions that it may call for one: its position, and any instruction set whose features that needs.
    entered: &'a BTreeMap<String, (usize, Option<InstructionSet>)>,
    style: Style,
}

impl Reader<'_> {
    fn on(&self, processor: Processor, parameters: Vec<Kind>, arguments: Vec<Value>) -> Result<Sequence> {
        let (mut kinds, mut calls) = (parameters.clone(), Vec::new());
        let known = &mut |name: &str, arguments: &[Value]| {
            Some(self.call(name, arguments, &kinds, processor)?.and_then(|call| {
                let first = kinds.len();
                kinds.extend(call.gives(&kinds, self.gives));
                let gives_several = name == "repeat_with_flags"
                    || self.style == Style::Formula && matches!(call.callee, Callee::Sequence(_) | Callee::Loop { .. });
                calls.push(call);
                match kinds.len() - first {
                    _ if gives_several => Ok(Value::List((first..kinds.len()).map(Value::Element).collect())),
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
            self.gives,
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
            "zero_flag" => Callee::IsZero,
            "inverse_or_zero" => Callee::Invert,
            "and_flags" => Callee::Logic(Logic::And),
            "or_flags" => Callee::Logic(Logic::Or),
            "xor_flags" => Callee::Logic(Logic::Xor),
            _ if let Some(&(part, needs)) = self.entered.get(name) => (needs.is_none()
                || needs == processor.set.filter(|_| processor.has_features))
            .then_some(Callee::Sequence(part))?,
            _ => Callee::Step(StepName::of_function(plain.unwrap_or(name), self.unit)?),
        })
    }

    /// `kinds` are those of the values so far.
    fn call(&self, name: &str, arguments: &[Value], kinds: &[Kind], processor: Processor) -> Option<Outcome<Call>> {
        let number = |words: &Value| from_words(words.literals()?.into_iter(), Width::W64);
        let looped = |turn: &str, turns, inputs| {
            Some(Callee::Loop { turn: self.callee(turn, processor)?.into(), turns, inputs })
        };
        let (callee, arguments) = match (name, arguments) {
            ("import", [words]) => (Callee::Constant(number(words)?), Vec::new()),
            ("pow", [base, words, Value::Name(is_public)]) if is_public == "true" => {
                (Callee::Power(number(words)?), vec![base.clone()])
            }
            ("repeat", [Value::Name(turn), start, Value::Literal(turns)]) => {
                (looped(turn, (*turns).try_into().ok()?, TurnInputs::default())?, vec![start.clone()])
            }
            ("repeat_with_flags", [Value::Name(turn), Value::List(state), flags @ Value::Element(position)]) => {
                let Kind::Flags(turns) = kinds[*position] else { return None };
                (looped(turn, turns, TurnInputs::default())?, [state, std::slice::from_ref(flags)].concat())
            }
            ("known_flag", &[Value::Literal(bit @ 0..=1)]) => (Callee::Truth(bit == 1), Vec::new()),
            (
                LOOP,
                [
                    Value::Name(turn),
                    Value::Literal(turns),
                    Value::List(state),
                    Value::List(fixed),
                    Value::List(streams),
                    Value::List(tables),
                ],
            ) => {
                let turns = (*turns).try_into().ok()?;
                let entries = |column: &Value| {
                    if let Value::List(entries) = column {
                        Some(entries.clone()).filter(|all| all.len() == turns)
                    } else {
                        None
                    }
                };
                let tables =
                    tables.iter().map(|table| entries(table)?.iter().map(number).collect()).collect::<Option<_>>()?;
                let inputs = TurnInputs { fixed: fixed.len(), streams: streams.len(), tables };
                let streams = streams.iter().map(entries).collect::<Option<Vec<_>>>()?;
                (looped(turn, turns, inputs)?, [&state[..], fixed, &streams.concat()].concat())
            }
            _ => (self.callee(name, processor)?, arguments.to_vec()),
        };
        Some(self.positions(&arguments).map(|arguments| Call::new(callee, arguments)))
    }
}
