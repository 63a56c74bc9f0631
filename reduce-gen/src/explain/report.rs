//! What a report says, apart from how it is laid out.

use super::formulas::{self, Formula};
use crate::check::Checked;
use crate::emit::field;
use crate::emit::names::{self, Names};
use crate::emit::{docs, facts};
use crate::ir::{Arithmetic, Butterflies, ButterflyStep, Levels, NumberId, Plan, Reducer, StepName, Unit, Variant};
use crate::pipeline::Built;
use crate::plan::{self, Machine};
use crate::spec::field::TypeSpec;
use crate::spec::{Input, Located, Spec, Strategy};
use crate::target::Cost;
use crate::target::Target;
use crate::units::{Bits, Range};
use num_bigint::BigInt;

#[derive(Clone, Debug)]
pub struct Item {
    /// `function`, `field` or `ring`.
    pub kind: &'static str,
    pub name: String,
    pub modulus: BigInt,
    pub variants: Vec<Code>,
    pub proved: Vec<&'static str>,
}

/// The code for some classes of target.
#[derive(Clone, Debug)]
pub struct Code {
    pub targets: Vec<&'static str>,
    pub limb: Bits,
    pub methods: Vec<Considered>,
    pub programs: Vec<Program>,
    pub formulas: Vec<Formula>,
}

#[derive(Clone, Debug)]
pub struct Considered {
    pub name: String,
    /// None if it cannot serve.
    pub cost: Option<Cost>,
    pub chosen: bool,
}

#[derive(Clone, Debug)]
pub struct Program {
    pub name: String,
    pub inputs: Vec<Value>,
    pub stages: Vec<Stage>,
}

#[derive(Clone, Debug)]
pub struct Value {
    pub name: String,
    pub range: Range,
}

#[derive(Clone, Debug)]
pub struct Stage {
    pub method: &'static str,
    pub purpose: String,
    pub formula: String,
    pub output: Value,
}

type Parts = (Vec<Considered>, Vec<Program>, Vec<Formula>);

const IN_ASSEMBLY: &str = " assembly";
const OPERATIONS: &str =
    "Each operation shown gives the right residue. Inversion and powers are built on them, and only tested.";
const ROOTS: &str = "The products and choices of `sqrt` give a root of every square.";
const BOUNDS: &str = "Each takes any element within the representation's bound, and gives one within it.";
const CONSTANTS: &str = "The constants of inversion, roots and conversions satisfy the identities that define them.";
const FORMULAS: &str = "Each result of a formula is congruent to its body as written, and is within that bound.";
const EXTENSIONS: &str = "Each product in an extension is the one that its polynomial defines.";
const TRANSFORMS: &str =
    "Each value of a transform fits the step that takes it, at every level. Every fixed twiddle is right.";
const FROBENIUS: &str =
    "Each extension is a field, and each of its maps of Frobenius is the power that it is named for.";
const RANGES: &str = "Each stage stays within the bound shown.";
const WORDS: &str = "The word operations of each stage equal its formula: no carry is lost, and nothing overflows.";
const ASSEMBLY: &str =
    "The instructions of the assembly do too. They never branch, and touch only what they are given.";

impl Item {
    pub fn new(built: &Built, targets: &[Target]) -> Self {
        let mut item = match built {
            Built::Function(_, proved) => {
                let spec = proved.spec();
                Self {
                    kind: "function",
                    name: spec.name.to_string(),
                    modulus: spec.modulus.value.clone(),
                    variants: for_each(proved.code(), targets, |variant, target| of_function(spec, variant, target)),
                    proved: proved_of_function(spec),
                }
            }
            Built::Type(item, proved) => {
                let (spec, variants) = (proved.spec(), &proved.code().variants);
                Self {
                    kind: if spec.is_field() { "field" } else { "ring" },
                    name: item.name.to_string(),
                    modulus: spec.modulus.value.clone(),
                    variants: for_each(variants, targets, |variant, target| of_type(spec, variant, target)),
                    proved: [OPERATIONS, BOUNDS]
                        .into_iter()
                        .chain(spec.formulas.functions.first().and(Some(FORMULAS)))
                        .chain(spec.formulas.extensions.first().and(Some(EXTENSIONS)))
                        .chain(spec.formulas.extensions.first().and(spec.is_field().then_some(FROBENIUS)))
                        .chain(spec.transforms.first().and(Some(TRANSFORMS)))
                        .chain(spec.is_field().then_some(ROOTS))
                        .chain([CONSTANTS, RANGES, WORDS])
                        .collect(),
                }
            }
        };
        let mut programs = item.variants.iter().flat_map(|code| &code.programs);
        item.proved.extend(programs.any(|program| program.name.ends_with(IN_ASSEMBLY)).then_some(ASSEMBLY));
        item
    }
}

/// The variants that serve any of `targets`. Costs are those for the first such target.
fn for_each<T>(
    variants: &[Variant<T>],
    targets: &[Target],
    describe: impl Fn(&Variant<T>, Target) -> Parts,
) -> Vec<Code> {
    let code = |variant: &Variant<T>| {
        let served: Vec<_> = targets.iter().filter(|target| variant.targets.contains(target)).collect();
        let (methods, programs, formulas) = describe(variant, **served.first()?);
        Some(Code {
            targets: served.iter().map(|target| target.name).collect(),
            limb: variant.limb.bits(),
            methods,
            programs,
            formulas,
        })
    };
    variants.iter().filter_map(code).collect()
}

fn proved_of_function(spec: &Spec) -> Vec<&'static str> {
    let form = match spec.input {
        Input::Fixed { .. } => spec.quotient.map(|_| "The quotient times the modulus, plus the result, is the input."),
        Input::Slice(_) => Some("The output of a step fits the input of the next, and that of the finish."),
        Input::InPlace { .. } => Some("In vectors, each operand fits the multiplier that it is given to."),
        Input::Lanes { .. } => Some("Nothing crosses from one lane into the next."),
    };
    ["The result is congruent to the input, and below the modulus."]
        .into_iter()
        .chain(form)
        .chain([RANGES, WORDS])
        .collect()
}

fn of_function(spec: &Spec, variant: &Variant<Reducer<Checked>>, target: Target) -> Parts {
    let strategies = Strategy::NAMES.map(|(name, strategy)| (name, Some(strategy)));
    let consider = |(name, strategy): (&str, Option<Strategy>)| {
        let mut forced = spec.clone();
        forced.options.strategy = strategy.map(|strategy| Located::new(strategy, &spec.modulus.tokens));
        let cost = plan::cost(&forced, Machine::new(&forced.settings(), target));
        Considered { name: name.into(), cost, chosen: strategy == spec.options.strategy() }
    };
    let names: &[_] = match variant.code {
        Reducer::Fixed(_) => &["reduction"],
        Reducer::Slice { .. } => &["step", "finish"],
        Reducer::Lanes { .. } => &["each lane"],
        Reducer::InPlace { .. } => &["each element", "each element, in vectors"],
    };
    let programs = names.iter().zip(variant.code.parts()).flat_map(|(name, code)| programs(name, code, &["x".into()]));
    ([("any mix", None)].into_iter().chain(strategies).map(consider).collect(), programs.collect(), Vec::new())
}

fn of_type(spec: &TypeSpec, variant: &Variant<Arithmetic<Checked>>, target: Target) -> Parts {
    let chosen = &variant.code.representation;
    let representations = plan::field::representations(spec, Machine::new(&spec.settings(), target));
    let methods = representations.into_iter().map(|(representation, cost)| Considered {
        name: docs::storage(&representation).replace('`', ""),
        cost: Some(cost),
        chosen: representation == *chosen,
    });
    let shown = variant.code.steps.iter().filter(|step| !matches!(step.name, StepName::Row(_)));
    let programs = shown.flat_map(|step| {
        let title = match step.name {
            StepName::Butterfly(ButterflyStep::Shrink) => format!("shrink{}", shrinking_levels(spec, &variant.code)),
            StepName::Operation(_) | StepName::ByPrepared | StepName::Butterfly(_) => step.name.on(Unit::Scalar),
            _ => facts::polynomial(&step.polynomial, |nth| format!("x{nth}"), facts::BRIEF),
        };
        programs(&format!("{title}{}", formulas::place(step.unit)), &step.code, &field::inputs(step))
    });
    (methods.collect(), programs.collect(), formulas::all(spec, &variant.code))
}

/// Which levels of the longest transform have a reduction, in the order that they run.
fn shrinking_levels(spec: &TypeSpec, arithmetic: &Arithmetic<Checked>) -> String {
    let Some((Butterflies { forward, inverse, .. }, count)) = arithmetic.butterflies.zip(spec.most_levels()) else {
        return String::new();
    };
    let words = |(name, levels): (&str, Levels)| {
        let all = Vec::from_iter((0..count.0).filter(|&level| levels.has(level)).map(|level| level.to_string()));
        match &all[..] {
            [] => String::new(),
            [first, _, .., last] if all.len() as u32 == count.0 - levels.0.trailing_zeros() => {
                format!(", at {name} levels {first} to {last}")
            }
            _ => format!(", at {name} levels {}", all.join(" ")),
        }
    };
    [("forward", forward), ("inverse", inverse)].map(words).concat()
}

/// The portable program, and the assembly if there is any.
fn programs(name: &str, code: &Checked, inputs: &[String]) -> Vec<Program> {
    let assembly = code
        .assembly
        .iter()
        .map(|assembly| (format!("{name}, in {}{IN_ASSEMBLY}", assembly.block.set.name()), &assembly.plan));
    let all = [(name.into(), &code.plan)].into_iter().chain(assembly);
    all.map(|(name, plan)| program(&name, plan, inputs.into())).collect()
}

fn program(name: &str, plan: &Plan, inputs: Vec<String>) -> Program {
    let names = Names::new(plan, inputs);
    let value = |id| Value { name: names.get(id).into(), range: plan.number(id).range.clone() };
    let stages = plan.stages.iter().enumerate().map(|(index, stage)| Stage {
        method: names::verb(stage.method),
        purpose: docs::purpose(stage).replace('`', ""),
        formula: facts::formula(stage, &names, facts::BRIEF),
        output: value(NumberId::Stage(index)),
    });
    Program {
        name: name.into(),
        inputs: (0..plan.inputs.len()).map(NumberId::Input).map(value).collect(),
        stages: stages.collect(),
    }
}
