//! What a report says of a formula: each value with its bound, and the reductions that are left.

use crate::check::Checked;
use crate::emit::facts;
use crate::ir::{Arithmetic, Callee, Fused, Method, Operation, Polynomial, Sequence, Shape, Unit};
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
    let mut reports = Vec::new();
    for (position, formula) in formulas.iter().enumerate() {
        let own = arithmetic.formulas.iter().filter_map(|fused| Some((fused, fused.sequences[position].as_ref()?)));
        let report = |unit, values: Vec<Computed>, reductions| Formula {
            name: format!("{}{}", formula.name, place(unit)),
            operations: formula.operations,
            reductions,
            values,
        };
        if own.clone().all(|(fused, _)| fused.unit != Unit::Scalar) {
            reports.push(report(Unit::Scalar, Vec::new(), formula.operations));
        }
        for (fused, sequence) in own {
            let values = values(formula, fused, sequence, &arithmetic.representation.element);
            let reductions = values.iter().filter(|value| value.is_reduced).count();
            reports.push(report(fused.unit, values, reductions));
        }
    }
    reports
}

fn largest(shape: &Shape) -> BigInt {
    shape.numbers.iter().zip(&shape.offsets).map(|(number, &offset)| &number.range.max << offset).sum()
}

fn values(formula: &formula::Formula, fused: &Fused<Checked>, sequence: &Sequence, element: &Shape) -> Vec<Computed> {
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
            Callee::Operation(operation) => {
                let sign = match operation {
                    Operation::Add => " + ",
                    Operation::Sub => " - ",
                    _ => "·",
                };
                (format!("{}{sign}{}", argument(0), argument(call.arguments.len() - 1)), element, true)
            }
            Callee::Step(index) => {
                let step = &fused.steps[*index];
                let reduces = |method| !matches!(method, Method::Multiply | Method::Combine | Method::Store);
                let is_reduced = step.code.plan.stages.iter().any(|stage| reduces(stage.method));
                (facts::polynomial(&step.polynomial, argument, facts::BRIEF), &step.result.shape, is_reduced)
            }
        };
        let result = sequence.results.iter().position(|&result| result == names.len());
        let own = call.node.and_then(named).or(result.map(|result| format!("result {}", result + 1)));
        // A name that is bound again gets a mark for each time.
        let mut name = own.unwrap_or_else(|| format!("#{}", position + 1));
        while names.contains(&name) {
            name.push('\'');
        }
        names.push(name.clone());
        values.push(Computed { name, formula: text, max: largest(shape), is_reduced });
    }
    values
}
