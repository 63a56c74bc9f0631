//! What a report says of a formula: each value with its bound, and the reductions that are left.

use super::unmarked;
use crate::check::Checked;
use crate::emit::facts;
use crate::ir::{Arithmetic, Call, Callee, Fused, Kind, Method, Polynomial, Sequence, Shape, StepName, Unit};
use crate::spec::field::TypeSpec;
use crate::spec::formula::{NodeId, Operator, PartId};
use num_bigint::BigInt;
use std::collections::BTreeMap;

#[derive(Clone, Debug)]
pub struct Formula {
    pub name: String,
    /// The fewest that one run would take with no mark. Each ends in a reduction.
    pub operations: usize,
    pub reductions: usize,
    /// Those of two values, in its sequence.
    pub products: usize,
    /// An extension's own has none.
    pub has_body: bool,
    /// There are none if it runs as written.
    pub values: Vec<Computed>,
}

#[derive(Clone, Debug)]
pub struct Computed {
    pub name: String,
    pub formula: String,
    pub max: BigInt,
    pub is_reduced: bool,
}

pub fn place(unit: Unit) -> &'static str {
    match unit {
        Unit::Scalar => "",
        Unit::Vectors => ", in vectors",
        Unit::Ifma => ", in vectors with IFMA",
    }
}

/// Each part in scalar code, and on every other unit that has it.
pub fn all(spec: &TypeSpec, arithmetic: &Arithmetic<Checked>) -> Vec<Formula> {
    let mut all = Vec::from_iter(&arithmetic.formulas);
    all.sort_by_key(|fused| (fused.part, fused.unit));
    let (parts, scalar) = (&spec.formulas.parts, all.iter().filter(|fused| fused.unit == Unit::Scalar));
    let gives = Vec::from_iter(scalar.map(|fused| fused.sequence.gives.clone()));
    // By part and unit: the reductions of the sequence, and the report.
    let mut reports = Vec::<((usize, Unit), usize, Formula)>::new();
    for fused in all {
        let (part, find) = (&parts[fused.part], |key| reports.iter().find(|(own, ..)| *own == key));
        let of_callee = |operator: &Operator, callee: PartId| {
            let report = find((callee.0, Unit::Scalar)).map(|(.., report)| report);
            report.map_or(
                0,
                |report| if matches!(operator, Operator::Loop(_)) { report.operations } else { report.reductions },
            )
        };
        let unmarked = unmarked::reductions(part, &of_callee);
        let of_call = |call: &Call| {
            let (callee, times) =
                if let Callee::Loop { turn, turns, .. } = &call.callee { (&**turn, *turns) } else { (&call.callee, 1) };
            match *callee {
                Callee::Sequence(callee) => find((callee, fused.unit)).map_or([0; 2], |(_, own, report)| {
                    [*own, report.products].map(|count| count.saturating_mul(times))
                }),
                _ => [is_reduced(callee, fused.unit, arithmetic).into(), products(callee, fused.unit, arithmetic)],
            }
        };
        let add = |[a, b]: [usize; 2], [c, d]: [usize; 2]| [a.saturating_add(c), b.saturating_add(d)];
        let ([own, products], has_body) =
            (fused.sequence.calls.iter().map(of_call).fold([0; 2], add), !spec.formulas.is_builtin(PartId(fused.part)));
        let (reductions, values) =
            if fused.beats_body { (own, values(spec, fused, &gives, arithmetic)) } else { (unmarked, Vec::new()) };
        let name = format!("{}{}", part.name, place(fused.unit));
        reports.push((
            (fused.part, fused.unit),
            own,
            Formula { name, operations: unmarked, reductions, products, has_body, values },
        ));
    }
    reports.into_iter().map(|(.., report)| report).collect()
}

fn products(callee: &Callee, unit: Unit, arithmetic: &Arithmetic<Checked>) -> usize {
    let step = if let Callee::Step(name) = *callee { arithmetic.step(name, unit) } else { None };
    step.map_or(0, |step| step.polynomial.keys().filter(|factors| factors.len() == 2).count())
}

/// Whether `callee` is a step that reduces.
fn is_reduced(callee: &Callee, unit: Unit, arithmetic: &Arithmetic<Checked>) -> bool {
    let reduces = |method| !matches!(method, Method::Multiply | Method::Combine | Method::Store);
    match *callee {
        Callee::Step(name @ StepName::Formula(_)) => arithmetic
            .step(name, unit)
            .is_some_and(|step| step.code.plan.stages.iter().any(|stage| reduces(stage.method))),
        _ => matches!(callee, Callee::Step(_)),
    }
}

fn largest(shape: &Shape) -> BigInt {
    shape.numbers.iter().zip(&shape.offsets).map(|(number, &offset)| &number.range.max << offset).sum()
}

/// What `call` computes from these `arguments`.
fn text(call: &Call, arguments: &[String], spec: &TypeSpec, step: Option<&Polynomial>) -> String {
    let listed = |function: &str| match arguments {
        [first, second, .., last] if arguments.len() > 6 => format!("{function}({first}, {second}, …, {last})"),
        _ => format!("{function}({})", arguments.join(", ")),
    };
    let polynomial =
        |polynomial: &Polynomial| facts::polynomial(polynomial, |nth| arguments[nth].clone(), facts::BRIEF);
    match &call.callee {
        Callee::Constant(constant) => polynomial(&[(Vec::new(), constant.clone())].into()),
        Callee::Step(StepName::ByPrepared) => arguments.join("·"),
        Callee::Step(_) => step.map(polynomial).unwrap_or_default(),
        Callee::Power(exponent) => format!("{}^{}", arguments[0], polynomial(&[(Vec::new(), exponent.clone())].into())),
        Callee::Truth(truth) => truth.to_string(),
        Callee::Logic(logic) => arguments.join([" & ", " | ", " ^ "][*logic as usize]),
        Callee::Invert => listed("invert_or_zero"),
        Callee::IsZero => listed("is_zero"),
        Callee::Select => listed("select"),
        Callee::Sequence(part) => listed(&spec.formulas.parts[*part].name),
        Callee::Loop { turns, .. } => listed(&format!("{turns} turns of a loop ")),
        Callee::Equal | Callee::Join => unreachable!("the checker allows a formula no such call"),
    }
}

/// Each sequence `gives` values of some kinds.
fn values(spec: &TypeSpec, fused: &Fused, gives: &[Vec<Kind>], arithmetic: &Arithmetic<Checked>) -> Vec<Computed> {
    let (sequence @ Sequence { calls, results, .. }, element) = (&fused.sequence, &arithmetic.representation.element);
    let (part, (kinds, mut firsts)) =
        (spec.formulas.merging(PartId(fused.part), &fused.merged, &spec.modulus.value), sequence.kinds(gives));
    firsts.push(kinds.len());
    let named = |node| part.graph.names.get(&NodeId(node)).cloned();
    let mut names =
        Vec::from_iter((0..part.parameters).map(|node| named(node).unwrap_or_else(|| format!("input {}", node + 1))));
    let (mut values, mut counts) = (Vec::new(), BTreeMap::from_iter(names.iter().map(|name| (name.clone(), 1))));
    for (position, call) in calls.iter().enumerate() {
        let step = if let Callee::Step(name) = call.callee { arithmetic.step(name, fused.unit) } else { None };
        let arguments = Vec::from_iter(call.arguments.iter().map(|&value| names[value].clone()));
        let (formula, first) = (text(call, &arguments, spec, step.map(|step| &step.polynomial)), firsts[position]);
        for value in first..firsts[position + 1] {
            let result =
                results.iter().position(|&result| result == value).map(|result| format!("result {}", result + 1));
            let name = call
                .node
                .and_then(|node| named(node + value - first))
                .or(result)
                .unwrap_or_else(|| format!("#{}", value + 1 - part.parameters));
            // A name that is bound again gets a mark for each time, or their number.
            let count: &mut usize = counts.entry(name.clone()).or_default();
            names.push(if *count <= 3 { name + &"'".repeat(*count) } else { format!("{name}'{count}") });
            *count += 1;
        }
        let max = if kinds[first] == Kind::Residue {
            largest(step.map_or(element, |step| &step.result.shape))
        } else {
            BigInt::ONE
        };
        values.push(Computed {
            name: names[first..].join(", "),
            formula,
            max,
            is_reduced: is_reduced(&call.callee, fused.unit, arithmetic),
        });
    }
    values
}
