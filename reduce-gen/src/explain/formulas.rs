//! What a report says of a formula: each value with its bound, and the reductions that are left.

use crate::check::Checked;
use crate::emit::facts;
use crate::ir::{Arithmetic, Callee, Fused, Method, Polynomial, Shape, StepName, Unit};
use crate::spec::formula::{self, NodeId};
use num_bigint::BigInt;

#[derive(Clone, Debug)]
pub struct Formula {
    pub name: String,
    /// Each operation of the body as written ends in a reduction.
    pub operations: usize,
    pub reductions: usize,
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

/// `formulas` in scalar code, and on every other unit that has them.
pub fn all(formulas: &[formula::Formula], arithmetic: &Arithmetic<Checked>) -> Vec<Formula> {
    let report = |fused: &Fused| {
        let formula = &formulas[fused.formula];
        let values = if fused.beats_body { values(formula, fused, arithmetic) } else { Vec::new() };
        let reductions =
            if fused.beats_body { values.iter().filter(|value| value.is_reduced).count() } else { formula.operations };
        Formula {
            name: format!("{}{}", formula.name, place(fused.unit)),
            operations: formula.operations,
            reductions,
            values,
        }
    };
    let mut all = Vec::from_iter(&arithmetic.formulas);
    all.sort_by_key(|fused| (fused.formula, fused.unit));
    all.into_iter().map(report).collect()
}

fn largest(shape: &Shape) -> BigInt {
    shape.numbers.iter().zip(&shape.offsets).map(|(number, &offset)| &number.range.max << offset).sum()
}

fn values(formula: &formula::Formula, fused: &Fused, arithmetic: &Arithmetic<Checked>) -> Vec<Computed> {
    let (sequence, element) = (&fused.sequence, &arithmetic.representation.element);
    let named = |node| formula.graph.names.get(&NodeId(node)).cloned();
    let mut names: Vec<_> = (0..formula.parameters.len()).map(|node| named(node).unwrap_or_default()).collect();
    let mut values = Vec::new();
    for (position, call) in sequence.calls.iter().enumerate() {
        let argument = |operand: usize| names[call.arguments[operand]].clone();
        let (text, shape, is_reduced) = match &call.callee {
            Callee::Constant(constant) => (
                facts::polynomial(&Polynomial::from([(Vec::new(), constant.clone())]), argument, facts::BRIEF),
                element,
                false,
            ),
            &Callee::Step(name) if let Some(step) = arithmetic.step(name, fused.unit) => {
                let reduces = |method| !matches!(method, Method::Multiply | Method::Combine | Method::Store);
                let is_reduced = matches!(name, StepName::Operation(_))
                    || step.code.plan.stages.iter().any(|stage| reduces(stage.method));
                (facts::polynomial(&step.polynomial, argument, facts::BRIEF), &step.result.shape, is_reduced)
            }
            _ => unreachable!("the checker allows a formula no other call"),
        };
        let result = sequence.results.iter().position(|&result| result == names.len());
        let given = call.node.and_then(named).or(result.map(|result| format!("result {}", result + 1)));
        // A name that is bound again gets a mark for each time.
        let mut name = given.unwrap_or_else(|| format!("#{}", position + 1));
        while names.contains(&name) {
            name.push('\'');
        }
        names.push(name.clone());
        values.push(Computed { name, formula: text, max: largest(shape), is_reduced });
    }
    values
}
