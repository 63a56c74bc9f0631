//! A sequence as a function. Each value is an array, and one that is dead is used again.

use super::TypeVariant;
use super::steps::{self, OPERATIONS};
use crate::check::Checked;
use crate::emit::c::routine::Context;
use crate::emit::c::syntax::{function, list, number, word_type};
use crate::emit::c::text::comment;
use crate::ir::{Arithmetic, Call, Callee, Kind, Logic, Sequence, StepName, TurnInputs, Unit};
use crate::spec::field::TypeSpec;
use crate::units::{Bits, Layout, Width};
use std::collections::{BTreeMap, BTreeSet};

/// The function of a formula's part.
pub fn part_name(part: usize) -> String {
    format!("$formula{}", part + 1)
}

/// These are the same on every target. The last is `$root_of_square`.
pub fn of_root(parts: &[Sequence]) -> String {
    let name = |part: usize| {
        if part + 1 == parts.len() { "$root_of_square".into() } else { format!("$root_part{}", part + 1) }
    };
    let scope = Scope { name: &name, gives: &Sequence::gives_of(parts), arithmetic: None };
    let title =
        comment(["Square roots, by Tonelli and Shanks. The last function takes a square and the root of unity."]);
    parts
        .iter()
        .enumerate()
        .map(|(part, sequence)| if part == 0 { title.clone() } else { String::new() } + &scope.function(part, sequence))
        .collect()
}

/// The parts that the public functions reach, and their steps.
pub fn of_formulas(spec: &TypeSpec, variant: &TypeVariant) -> String {
    let (arithmetic, context) =
        (&variant.code, Context { targets: &variant.targets, options: &spec.options, swar: None });
    let sequence = |part| &arithmetic.formula(part, Unit::Scalar).expect("the checker has seen every part").sequence;
    let mut parts = BTreeSet::from_iter(spec.formulas.functions.iter().map(|formula| formula.entry.part.0));
    let mut called = BTreeSet::new();
    // A part calls only those before it.
    for part in (0..spec.formulas.parts.len()).rev() {
        for Call { callee, .. } in if parts.contains(&part) { &sequence(part).calls[..] } else { &[] } {
            match if let Callee::Loop { turn, .. } = callee { turn } else { callee } {
                &Callee::Sequence(callee) => _ = parts.insert(callee),
                Callee::Step(StepName::Operation(operation)) if OPERATIONS.contains(operation) => {}
                &Callee::Step(name) => _ = called.insert(name),
                _ => {}
            }
        }
    }
    let gives = Vec::from_iter((0..spec.formulas.parts.len()).map(|part| sequence(part).gives.clone()));
    let scope = Scope { name: &part_name, gives: &gives, arithmetic: Some(arithmetic) };
    let steps = called.into_iter().map(|name| steps::definition(steps::scalar(arithmetic, name), context));
    let of_part = |part: usize| {
        comment([format!("For `{}`.", spec.formulas.parts[part].name)]) + &scope.function(part, sequence(part))
    };
    steps.chain(parts.into_iter().map(of_part)).collect()
}

/// Where a sequence is printed.
struct Scope<'a> {
    /// The function of each sequence, and what it gives.
    name: &'a dyn Fn(usize) -> String,
    gives: &'a [Vec<Kind>],
    /// With none, every step gives an element, and there is no constant.
    arithmetic: Option<&'a Arithmetic<Checked>>,
}

/// The type of an array's words, and its length.
type Storage = (String, String);

fn storage_of(kind: Kind) -> Storage {
    match kind {
        Kind::Flags(count) => ("uint8_t".into(), count.to_string()),
        _ => ("$limb".into(), "$LIMBS".into()),
    }
}

/// A statement that copies a value of this `kind`.
fn copy(kind: Kind, to: &str, from: &str) -> String {
    match kind {
        Kind::Flags(1) => format!("{to}[0] = {from}[0];\n"),
        Kind::Flags(count) => format!("$copy_flags({to}, {from}, {count});\n"),
        _ => format!("$copy({to}, {from});\n"),
    }
}

/// The arrays of one function.
#[derive(Default)]
struct Variables {
    all: BTreeMap<Storage, Vec<String>>,
    dead: BTreeMap<Storage, Vec<String>>,
    count: usize,
}

impl Variables {
    fn take(&mut self, storage: &Storage) -> String {
        self.dead.get_mut(storage).and_then(Vec::pop).unwrap_or_else(|| {
            self.count += 1;
            self.all.entry(storage.clone()).or_default().push(format!("v{}", self.count));
            format!("v{}", self.count)
        })
    }

    fn declarations(&self) -> String {
        let line = |((ty, len), names): (&Storage, &Vec<String>)| {
            format!("{ty} {};\n", list(names.iter().map(|name| format!("{name}[{len}]"))))
        };
        self.all.iter().map(line).collect()
    }
}

impl Scope<'_> {
    fn storage(&self, callee: &Callee, kind: Kind) -> Storage {
        match (callee, self.arithmetic) {
            (&Callee::Step(name), Some(arithmetic)) => {
                let shape = |holding: &crate::ir::Shape| (holding.numbers[0].layout.width(), holding.limbs());
                let own @ (width, limbs) = shape(&steps::scalar(arithmetic, name).result.shape);
                if own == shape(&arithmetic.representation.element) {
                    storage_of(kind)
                } else {
                    (word_type(width), limbs.to_string())
                }
            }
            _ => storage_of(kind),
        }
    }

    fn function(&self, part: usize, sequence @ Sequence { parameters, calls, results, gives }: &Sequence) -> String {
        let (kinds, mut firsts) = sequence.kinds(self.gives);
        firsts.push(kinds.len());
        let mut last_use = vec![None; kinds.len()];
        for (position, values) in calls.iter().map(|call| &call.arguments).chain([results]).enumerate() {
            values.iter().for_each(|&value| last_use[value] = Some(position));
        }
        // Until then, a result that was stored could overwrite a parameter.
        let last_read = last_use[..parameters.len()].iter().max().copied().flatten();
        let (mut variables, mut held) = (Variables::default(), vec![None; kinds.len()]);
        let mut places = Vec::from_iter((0..parameters.len()).map(|nth| format!("x{nth}")));
        let unread = (0..parameters.len()).filter(|&value| last_use[value].is_none());
        let (mut constants, mut text) =
            (String::new(), String::from_iter(unread.map(|value| format!("(void)x{value};\n"))));
        for (position, Call { callee, arguments, .. }) in calls.iter().enumerate() {
            let values = firsts[position]..firsts[position + 1];
            if let Callee::Constant(value) = callee {
                places.push(format!("constant{position}"));
                let arithmetic = self.arithmetic.expect("only formulas have constants");
                constants.extend(
                    last_use[values.start]
                        .map(|_| steps::constant(&places[values.start], std::slice::from_ref(value), arithmetic)),
                );
                continue;
            }
            let release = |values: BTreeSet<usize>,
                           held: &mut [Option<Storage>],
                           variables: &mut Variables,
                           places: &[String]| {
                for value in values.into_iter().filter(|&value| last_use[value] <= Some(position)) {
                    held[value]
                        .take()
                        .into_iter()
                        .for_each(|storage| variables.dead.entry(storage).or_default().push(places[value].clone()));
                }
            };
            // A loop and a join write their results while they still read their arguments.
            let may_overlap = !matches!(callee, Callee::Loop { .. } | Callee::Join);
            if may_overlap {
                release(arguments.iter().copied().collect(), &mut held, &mut variables, &places);
            }
            for value in values.clone() {
                let is_direct = last_read < Some(position + usize::from(may_overlap));
                places.push(match results.iter().position(|&result| result == value).filter(|_| is_direct) {
                    Some(nth) => format!("y{nth}"),
                    None => variables.take(held[value].insert(self.storage(callee, kinds[value]))),
                });
            }
            let taken = Vec::from_iter(arguments.iter().map(|&value| (kinds[value], &places[value][..])));
            text += &self.call(callee, &places[values.clone()], &taken);
            release(arguments.iter().copied().chain(values).collect(), &mut held, &mut variables, &places);
        }
        for value in
            BTreeSet::from_iter(results.iter().copied().filter(|&value| value < parameters.len() && results.len() > 1))
        {
            let original = std::mem::replace(&mut places[value], variables.take(&storage_of(kinds[value])));
            text += &copy(kinds[value], &places[value], &original);
        }
        for (nth, &value) in results.iter().enumerate().filter(|&(nth, &value)| places[value] != format!("y{nth}")) {
            text += &copy(kinds[value], &format!("y{nth}"), &places[value]);
        }
        let outputs = gives.iter().enumerate().map(|(nth, &kind)| format!("{} *y{nth}", storage_of(kind).0));
        let inputs = parameters.iter().enumerate().map(|(nth, &kind)| format!("const {} *x{nth}", storage_of(kind).0));
        let all = Some(list(outputs.chain(inputs))).filter(|all| !all.is_empty()).unwrap_or("void".into());
        function(&format!("void {}({all})", (self.name)(part)), &[constants, variables.declarations(), text].concat())
    }

    fn call(&self, callee: &Callee, results: &[String], arguments: &[(Kind, &str)]) -> String {
        let all = list(results.iter().map(String::as_str).chain(arguments.iter().map(|(_, place)| *place)));
        let flag = |value: String| format!("{}[0] = {value};\n", results[0]);
        match (callee, arguments) {
            (Callee::Step(name), _) => format!("${}({all});\n", name.on(Unit::Scalar)),
            (&Callee::Sequence(part), _) => format!("{}({all});\n", (self.name)(part)),
            (Callee::Power(exponent), _) => {
                let count = Width::W64.count(Bits::of(exponent)).max(1);
                format!(
                    "{{\n{}$pow({all}, exponent, {count}, 1);\n}}\n",
                    number("exponent", exponent, Layout::Limbs(Width::W64, count))
                )
            }
            (Callee::Invert, _) => format!("$invert({all});\n"),
            (&Callee::Truth(truth), _) => flag(u8::from(truth).to_string()),
            (Callee::Logic(logic), [(_, a), (_, b)]) => {
                let operator = match logic {
                    Logic::And => '&',
                    Logic::Or => '|',
                    Logic::Xor => '^',
                };
                flag(format!("(uint8_t)({a}[0] {operator} {b}[0])"))
            }
            (Callee::IsZero, [(_, a)]) => flag(format!("$is_zero({a})")),
            (Callee::Equal, [(_, a), (_, b)]) => flag(format!("$equal({a}, {b})")),
            (Callee::Select, _) => format!("$select({all}[0]);\n"),
            (Callee::Join, &[(low @ Kind::Flags(count), first), (high, second)]) => {
                copy(low, &results[0], first) + &copy(high, &format!("({} + {count})", results[0]), second)
            }
            (Callee::Loop { turn, turns, inputs }, _) => self.for_loop((turn, *turns, inputs), results, arguments),
            _ => unreachable!("the checker has counted the arguments"),
        }
    }

    /// A loop whose state is in its `results`.
    fn for_loop(
        &self,
        (turn, turns, inputs): (&Callee, usize, &TurnInputs),
        results: &[String],
        arguments: &[(Kind, &str)],
    ) -> String {
        let (state, rest) = arguments.split_at(results.len());
        if let (Callee::Step(name), [(_, start)], []) = (turn, state, rest) {
            return format!("$repeat_{}({}, {start}, {turns});\n", name.on(Unit::Scalar), results[0]);
        }
        let ((fixed, streams), mut tables) = (rest.split_at(inputs.fixed), String::new());
        let mut each = Vec::from_iter(results.iter().cloned().chain(fixed.iter().map(|(_, place)| place.to_string())));
        if let (0, [(_, flags)]) = (inputs.streams, streams) {
            each.push(format!("{flags} + turn"));
        }
        for (nth, stream) in streams.chunks(turns.max(1)).take(inputs.streams).enumerate() {
            let (ty, entries) = (storage_of(stream[0].0).0, stream.iter().enumerate());
            // With an initialiser, a compiler may copy the addresses by a library call.
            tables += &format!("const {ty} *stream{nth}[{turns}];\n");
            tables += &(Vec::from_iter(entries.map(|(turn, (_, place))| format!("stream{nth}[{turn}] = {place};")))
                .join(" ")
                + "\n");
            each.push(format!("stream{nth}[turn]"));
        }
        for (nth, table) in inputs.tables.iter().enumerate() {
            tables +=
                &steps::constant(&format!("table{nth}"), table, self.arithmetic.expect("only formulas have tables"));
            each.push(format!("table{nth} + turn * $LIMBS"));
        }
        let start = String::from_iter(results.iter().zip(state).map(|(to, &(kind, from))| copy(kind, to, from)));
        let counter = Width::holding(Bits(turns.max(1).ilog2() + 1))
            .filter(|&width| width > Width::W16)
            .map_or("unsigned".into(), word_type);
        let call = self.call(turn, results, &Vec::from_iter(each.iter().map(|place| (Kind::Residue, &place[..]))));
        let whole = format!("{start}for ({counter} turn = 0; turn < {turns}u; turn++) {{\n{call}}}\n");
        if tables.is_empty() { whole } else { format!("{{\n{tables}{whole}}}\n") }
    }
}
