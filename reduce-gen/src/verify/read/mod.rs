//! Runs generated functions with unknown operands, by the rules of Rust, and writes down the program that they are.
//!
//! It knows only the few statements, operators and helpers that the generator prints, and refuses any other. It relies
//! on the compiler for one thing: that code with the wrong types does not build.

mod assembly;
mod expressions;
mod helpers;
mod loops;
mod screen;
mod statements;
mod transcript;
mod value;

pub use loops::LOOP;
pub use statements::{functions_in, is_assertion};
pub use transcript::Transcript;
pub use value::Value;

use super::facts::Outcome;
use super::module::{Module, Role};
use super::{Tally, refuse, within};
use crate::emit::assembly::syntax;
use crate::ir::assembly::{Block, InstructionSet};
use crate::ir::{Assembly, Number, NumberId, Plan, Program, Routine, Shape};
use crate::units::Layout;
use std::collections::{BTreeSet, HashMap};
use syn::{ItemFn, Result};

/// What generated code can ask about the processor.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Processor {
    /// With none, it can build no assembly.
    pub set: Option<InstructionSet>,
    /// Whether it has the features that the assembly of that set needs.
    pub has_features: bool,
    pub has_ifma: bool,
}

impl Processor {
    /// One that can run the assembly of `set`.
    pub fn of(set: InstructionSet) -> Self {
        Self { set: Some(set), has_features: true, has_ifma: false }
    }

    /// One that can build that, but lacks its features, if any does.
    pub fn lacking(set: InstructionSet) -> Option<Self> {
        syntax(set).detection.map(|_| Self { has_features: false, ..Self::of(set) })
    }

    /// The name of the type of a word in its assembly.
    fn word(self) -> String {
        self.set.map(|set| format!("u{}", set.word().bits())).unwrap_or_default()
    }
}

/// Which of those it has asked.
#[derive(Default, PartialEq)]
pub struct Asked {
    pub sets: BTreeSet<InstructionSet>,
    pub features: bool,
    pub ifma: bool,
}

/// Gives the value of a call of a function that is proved by itself, from its name and its arguments.
pub type Known<'a> = &'a mut dyn FnMut(&str, &[Value]) -> Option<Outcome<Value>>;

pub struct Interpreter<'a, 'k> {
    module: &'a Module<'a>,
    known: Known<'k>,
    processor: Processor,
    /// What the code has asked so far.
    pub asked: Asked,
    pub transcript: Transcript,
    frame: Frame<'a>,
    callees: Vec<&'a ItemFn>,
    /// How many more functions that are no stages may be entered. It ends any recursion.
    calls_left: usize,
    /// The same for the sizes of values, which a few lines could double again and again.
    work_left: usize,
}

/// The function that is being read.
#[derive(Default)]
struct Frame<'a> {
    /// The functions that its text is within, and itself last.
    enclosing: Vec<&'a ItemFn>,
    /// Those of each open block.
    variables: Vec<HashMap<String, Value>>,
}

impl<'a, 'k> Interpreter<'a, 'k> {
    pub fn new(module: &'a Module<'a>, processor: Processor, transcript: Transcript, known: Known<'k>) -> Self {
        let (asked, frame) = Default::default();
        Self {
            module,
            known,
            processor,
            asked,
            transcript,
            frame,
            callees: Vec::new(),
            calls_left: 8,
            work_left: 10_000_000,
        }
    }

    /// Notes that `function` and all that it has called are to be proved, and so need not be matched.
    pub fn claim(&self, function: &ItemFn) {
        self.module.note(function, Role::Proved);
        for &callee in &self.callees {
            self.module.roles.borrow_mut().entry(callee).or_insert(Role::Callee);
        }
    }
}

/// How a function gives its numbers.
#[derive(Clone, Copy)]
pub enum Results<'a> {
    One(Layout),
    /// The quotient, and then the remainder.
    Both(Layout, Layout),
    Shape(&'a Shape),
}

/// A function, and what it is called with.
pub struct EntryPoint<'a> {
    pub function: &'a ItemFn,
    /// With the inputs, and any stages that are done before the call.
    pub transcript: Transcript,
    pub arguments: Vec<Value>,
    pub results: Results<'a>,
}

impl<'a> EntryPoint<'a> {
    pub fn new(function: &'a ItemFn, results: Results<'a>) -> Self {
        let context = (!function.sig.generics.params.is_empty()).then_some(Value::Simd);
        Self { function, transcript: Transcript::default(), arguments: Vec::from_iter(context), results }
    }

    pub fn take(&mut self, name: &str, number: Number) {
        self.arguments.push(Value::Moved(self.transcript.add_input(name, number)));
    }

    pub fn take_shape(&mut self, names: &[String], shape: &Shape) {
        let value = inputs_of(shape, names, &mut self.transcript);
        self.arguments.push(value);
    }

    /// The program of the function, which must be the same on every processor that does not run its assembly.
    pub fn program(&self, module: &Module, tally: &mut Tally) -> Result<Program> {
        let name = &self.function.sig.ident;
        let (portable, asked) = self.on(module, Processor::default())?;
        if asked.ifma {
            return refuse(name, "only a formula may ask for IFMA");
        }
        let mut assembly = Vec::new();
        for set in asked.sets {
            assembly.push(self.assembly(set, module, tally)?);
            if let Some(lacking) = Processor::lacking(set)
                && self.on(module, lacking)?.0 != portable
            {
                return refuse(
                    name,
                    format!("where its assembly cannot run, `{name}` does something else than on other processors"),
                );
            }
        }
        let Reading { plan, routines, .. } = portable;
        tally.proved.push(name.to_string());
        tally.stages += plan.stages.len();
        Ok(Program { plan, routines: routines.into_iter().flatten().collect(), assembly })
    }

    /// What the function does on a processor that can run the assembly of `set`.
    pub fn assembly(&self, set: InstructionSet, module: &Module, tally: &mut Tally) -> Result<Assembly> {
        let (Reading { plan, routines, block }, asked) = self.on(module, Processor::of(set))?;
        let Some(block) = block.filter(|_| !asked.ifma) else {
            return refuse(&self.function.sig.ident, "this has no assembly where it should");
        };
        tally.blocks += 1;
        tally.stages += plan.stages.len();
        Ok(Assembly { plan, routines, block })
    }

    fn on(&self, module: &Module, processor: Processor) -> Result<(Reading, Asked)> {
        let (name, known) = (&self.function.sig.ident, &mut |_: &str, _: &[Value]| None);
        let mut reader = Interpreter::new(module, processor, self.transcript.clone(), known);
        let value = reader.entry(self.function, self.arguments.clone())?;
        reader.claim(self.function);
        let (asked, mut transcript) = (reader.asked, reader.transcript);
        let (outputs, quotient) = numbers(value, self.results, &mut transcript)
            .or_else(|reason| refuse(name, reason))
            .map_err(within(name))?;
        if !transcript.assumes_only_results() {
            return refuse(name, format!("`{name}` calls `assume_init` on a word that is no result of its assembly"));
        }
        let plan = Plan {
            inputs: transcript.inputs.into(),
            table: transcript.table,
            stages: transcript.stages,
            outputs,
            quotient,
        };
        Ok((Reading { plan, routines: transcript.routines, block: transcript.block }, asked))
    }
}

#[derive(PartialEq)]
struct Reading {
    plan: Plan,
    routines: Vec<Option<Routine>>,
    block: Option<Block>,
}

/// A lone array is the value itself. Any other numbers are in an array. The printer's own test is not trusted.
fn is_one_array(shape: &Shape) -> bool {
    matches!(&shape.numbers[..], [only] if !only.layout.is_word())
}

/// Makes the numbers of `shape` inputs with these `names`, and gives the value that holds them.
pub fn inputs_of(shape: &Shape, names: &[String], transcript: &mut Transcript) -> Value {
    let numbers =
        shape.numbers.iter().zip(names).map(|(number, name)| Value::Moved(transcript.add_input(name, number.clone())));
    let mut numbers = Vec::from_iter(numbers);
    numbers.pop_if(|_| is_one_array(shape)).unwrap_or(Value::List(numbers))
}

/// The outputs in `value`, and the quotient.
fn numbers(value: Value, results: Results, transcript: &mut Transcript) -> Outcome<(Vec<NumberId>, Option<NumberId>)> {
    match (results, value) {
        (Results::One(layout), value) => Ok((vec![transcript.number(value, layout)?], None)),
        (Results::Shape(shape), value) if is_one_array(shape) => {
            numbers(value, Results::One(shape.numbers[0].layout), transcript)
        }
        (Results::Shape(shape), Value::List(parts)) if parts.len() == shape.numbers.len() => {
            let each =
                parts.into_iter().zip(&shape.numbers).map(|(part, number)| transcript.number(part, number.layout));
            Ok((each.collect::<Outcome<_>>()?, None))
        }
        (Results::Both(quotient, remainder), Value::List(ref parts)) if let [first, second] = &parts[..] => {
            Ok((vec![transcript.number(second.clone(), remainder)?], Some(transcript.number(first.clone(), quotient)?)))
        }
        _ => Err("the result has the wrong type".into()),
    }
}
