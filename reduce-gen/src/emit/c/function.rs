//! The C function of a `#[reduce]`: its results come first, integers go by value, and arrays by pointer.

use super::routine::{Context, regroup};
use super::stages::{self, Frame};
use super::syntax::{Expr, Place, declarator, function, list, word_type};
use super::text::{comment, documented};
use super::{Section, docs_of};
use crate::check::Checked;
use crate::check::function::ProvedFunction;
use crate::emit::function::lane_starts;
use crate::emit::syntax::{ones, repeated};
use crate::emit::{docs, facts};
use crate::ir::{Reducer, Swar, Variant};
use crate::notation::number;
use crate::spec::{Function, Input, NumberType, Spec};
use crate::units::{Layout, Width};

pub fn integer_type(ty: NumberType) -> String {
    word_type(ty.layout.width())[usize::from(ty.signed)..].into()
}

/// The results that go through pointers. A lone integer is returned.
pub fn outputs(spec: &Spec) -> Vec<(&'static str, NumberType)> {
    match spec.quotient {
        Some(quotient) => vec![("out_quotient", quotient), ("out", spec.residue)],
        None if spec.residue.layout.is_word() => Vec::new(),
        None => vec![("out", spec.residue)],
    }
}

pub fn sections(item: &Function, proved: &ProvedFunction) -> Vec<Section> {
    let (spec, variants) = (proved.spec(), proved.code());
    let residue = integer_type(spec.residue);
    let (input, range) = match &spec.input {
        Input::Fixed { ty, range } if ty.layout.is_word() => {
            (format!("{} x", integer_type(*ty)), Some((range, ty.range().max)))
        }
        Input::Fixed { ty, range } => {
            (format!("const {} {}", integer_type(*ty), declarator("x", ty.layout)), Some((range, ty.range().max)))
        }
        Input::Slice(width) => (format!("const {} *x, size_t length", word_type(*width)), None),
        Input::InPlace { range, .. } => {
            (format!("{residue} *x, size_t length"), Some((range, spec.residue.range().max)))
        }
        Input::Lanes { word, range, count } => {
            (format!("{} x", word_type(*word)), Some((range, crate::units::Bits(word.bits().0 / *count as u32).ones())))
        }
    };
    let pointer = |(name, ty): (&str, NumberType)| match ty.layout.is_word() {
        true => format!("{} *{name}", integer_type(ty)),
        false => format!("{} {}", integer_type(ty), declarator(name, ty.layout)),
    };
    let returns = outputs(spec).is_empty() && !matches!(spec.input, Input::InPlace { .. });
    let parameters = list(outputs(spec).into_iter().map(pointer).chain([input]));
    let head = format!("{} @({parameters})", if returns { &residue } else { "void" });

    let promise = range
        .filter(|(range, top)| range.max < *top)
        .map(|(range, _)| format!("The input must be at most {}, which is not checked.", number(&range.max)));
    let written = docs_of(&item.attributes);
    let purpose = written.is_empty().then(|| format!("Reduces `x` modulo {}.", number(&spec.modulus.value)));
    let doc = documented(&written, &Vec::from_iter(purpose.into_iter().chain(promise)).join(" "));
    let define = |Variant { targets, code, .. }: &Variant<Reducer<Checked>>| {
        let (callees, body) = body(spec, code, Context { targets, options: &spec.options, swar: None });
        let title = comment([
            format!("Reduction modulo `p = {}`.", number(&spec.modulus.value)),
            docs::timing(&spec.settings()).into(),
        ]);
        (targets.clone(), format!("{title}\n{callees}{doc}{}", function(&head, &body)))
    };
    vec![Section::ByClass(variants.iter().map(define).collect())]
}

/// The functions that the body calls, and the body.
fn body(spec: &Spec, reducer: &Reducer<Checked>, context: Context) -> (String, String) {
    match (reducer, &spec.input) {
        (Reducer::Fixed(program), Input::Fixed { ty, .. }) => {
            let cast = if ty.signed {
                format!("const {0} bits = ({0})x;\n", word_type(ty.layout.width()))
            } else {
                String::new()
            };
            let input = Place::variable(if ty.signed { "bits" } else { "x" }, ty.layout);
            (String::new(), cast + &last_program(spec, program, input, context))
        }
        (Reducer::Slice { block, step, finish }, &Input::Slice(element)) => {
            let (window, state) = (step.plan.inputs[0].layout, finish.plan.inputs[0].layout);
            let (limb, per_block) = (word_type(state.width()), element.count(state.width().bits() * *block));
            let load = regroup(("window", state.width(), &block.to_string()), ("x + start", element, "count"));
            let body = format!(
                "{limb} window[{}], *const state = window + {block};
                for (size_t i = 0; i < {}; i++) state[i] = 0;
                /* Horner's rule, from the top. The state is above each block, and only the first may be short. */
                while (length > 0) {{
                    const size_t start = (length - 1) & ~(size_t){}, count = length - start;
                    {load}$step(state, window);
                    length = start;
                }}
                {{\n{}}}\n",
                window.count(),
                window.count() - block,
                per_block - 1,
                last_program(spec, finish, Place::Array("state".into(), 0), context),
            );
            (reduction("$step", "Reduces a window to the next state, part of the way.", step, context), body)
        }
        (Reducer::InPlace { scalar, .. }, &Input::InPlace { word, .. }) => {
            // A signed integer may be read and written as its unsigned twin.
            let body = format!(
                "{0} *const words = ({0} *)x;\nfor (size_t i = 0; i < length; i++) words[i] = $one(words[i]);\n",
                word_type(word)
            );
            (reduction("$one", "Reduces one element.", scalar, context), body)
        }
        (&Reducer::Lanes { swar, ref plan }, &Input::Lanes { word, .. }) => {
            let purpose = format!("Reduces {} of the lanes at once. The bounds below hold for each.", swar.slots);
            (
                reduction("$lanes", &purpose, plan, Context { swar: (swar.slots > 1).then_some(swar), ..context }),
                lanes(swar, word),
            )
        }
        _ => unreachable!("the checker has matched the reducer with the input"),
    }
}

/// Statements that run `program` on `input`, and give the function's results.
fn last_program(spec: &Spec, program: &Checked, input: Place, context: Context) -> String {
    let (mut before, mut after, mut results) = (String::new(), String::new(), Vec::new());
    let is_returned = outputs(spec).is_empty();
    for (name, ty) in [("out", spec.residue)].into_iter().chain(spec.quotient.map(|ty| ("out_quotient", ty))) {
        let word = format!("{name}_bits");
        results.push(Place::variable(if ty.layout.is_word() { &word } else { name }, ty.layout));
        if ty.layout.is_word() {
            before += &format!("{} {word};\n", word_type(ty.layout.width()));
            // A cast of a large value to a signed type is for the implementation to define. Reading it as one is not.
            let value = if ty.signed { format!("*(const {} *)&{word}", integer_type(ty)) } else { word };
            after += &if is_returned { format!("return {value};\n") } else { format!("*{name} = {value};\n") };
        }
    }
    let parameters = ["x", "bits", "out", "out_quotient", "length", "window", "state"].map(String::from).into();
    before + &stages::body(program, &Frame { parameters, inputs: vec![("x".into(), input)], results }, context) + &after
}

/// A whole reduction as the private function `name`, from a word to a word or from an array to an array.
fn reduction(name: &str, purpose: &str, program: &Checked, context: Context) -> String {
    let (input, output) = (&program.plan.inputs[0], program.plan.number(program.plan.outputs[0]).layout);
    let (inputs, results) =
        (vec![("x".into(), Place::variable("x", input.layout))], vec![Place::variable("out", output)]);
    let body = stages::body(program, &Frame { parameters: vec!["x".into(), "out".into()], inputs, results }, context);
    let declared = |name, layout: Layout| format!("{} {}", word_type(layout.width()), declarator(name, layout));
    let (x, out) = (declared("x", input.layout), declared("out", output));
    comment([format!("{purpose} It takes {}.", facts::bound("x", &input.range))])
        + &match output.is_word() {
            true => {
                function(&format!("{} {name}({x})", word_type(output.width())), &format!("{out};\n{body}return out;\n"))
            }
            false => function(&format!("void {name}({out}, const {x})"), &body),
        }
}

fn lanes(swar: Swar, whole: Width) -> String {
    let run = |start| {
        let mut taken = Expr::word("x").shift_right(start).resized(swar.word);
        if swar.lane < swar.room() {
            taken = taken.and(repeated(ones(swar.lane), swar) as u64);
        }
        Expr::word(format!("$lanes({})", taken.stored(swar.word))).resized(whole).shift_left(start)
    };
    let mut runs = lane_starts(swar, whole).into_iter().map(run);
    let first = runs.next().expect("a word has a lane");
    format!("return {};\n", Expr::chain(first, runs.map(|run| ("|", run)).collect()).stored(whole))
}
