//! Packed values that stay in digits, within one bound that every operation accepts and keeps.

use super::steps::InDigits;
use crate::ir::{Holding, PackedOperation, Representation, Step, StepName, Unit};
use crate::plan::field::formula::{Expression, Fuser, Goal, Solution, Task};
use crate::plan::{Machine, Planned};
use crate::target::Cost;
use crate::units::Bits;
use num_bigint::BigInt;

/// The cheapest steps, if the digits have room for any bound. They have a Montgomery's factor of their own.
pub fn steps(of_element: &InDigits, machine: &Machine) -> Option<[Step<Planned>; 5]> {
    let Representation { element, scale, .. } = of_element.representation;
    let bounds = [of_element.p * 2u32, (element.numbers[0].range.bits() + Bits::ONE).ones()];
    let attempt = |scale| {
        let representation = &Representation { scale, ..of_element.representation.clone() };
        let planner = InDigits { representation, ..*of_element };
        let priced = bounds.iter().filter_map(|bound| within(&planner, bound, of_element.holding(), machine));
        priced.min_by_key(|(cost, _)| *cost)
    };
    let whole = element.numbers[0].range.bits().round_up(of_element.unit.digit);
    // Montgomery's steps never beat a fold by a short constant.
    let folds = *scale == Bits::ZERO && Bits::of(&(whole.power() % of_element.p)) * 2 < whole;
    let in_whole_digits = (of_element.p.bit(0) && !folds).then(|| attempt(whole)).flatten();
    in_whole_digits.or_else(|| attempt(*scale)).map(|(_, packed)| packed)
}

/// The steps for digits up to `bound` at the planner's scale, and the cost of those that stay in digits.
fn within(
    planner: &InDigits,
    bound: &BigInt,
    element: Holding,
    machine: &Machine,
) -> Option<(Cost, [Step<Planned>; 5])> {
    let (p, digits) = (planner.p, planner.holding_up_to(bound)?);
    let mut total = 0;
    let mut binary = |operation, expression| {
        let task = Task { goal: Goal::Factor, expression, operands: vec![digits.clone(); 2] };
        let Solution { result, code, cost } = planner.solve_within(&task, &digits, machine)?;
        total += cost;
        Some(Step::new(StepName::Packed(operation), Unit::Ifma, task.operands, task.expression.0, result).with(code))
    };
    let sum = |sign: i8| Expression::variable(0).with(vec![1], &BigInt::from(sign), p);
    let (add, sub, mul) = (
        binary(PackedOperation::Add, sum(1))?,
        binary(PackedOperation::Sub, sum(-1))?,
        binary(PackedOperation::Mul, Expression::term(vec![0, 1], 1))?,
    );

    // A copy at another scale is planned as a multiple of the stored number.
    let task = |goal, factor: BigInt, operand: &Holding| Task {
        goal,
        expression: Expression::term(vec![0], factor),
        operands: vec![operand.clone()],
    };
    let copy = |operation, task: Task, result: &Holding, solution: Solution| {
        Step::new(StepName::Packed(operation), Unit::Ifma, task.operands, Expression::variable(0).0, result.clone())
            .with(solution.code)
    };
    let growth = digits.scale.power() * element.scale.power().modinv(p)? % p;
    let (leave, enter) = (task(Goal::Element, growth.modinv(p)?, &digits), task(Goal::Factor, growth, &element));
    let (left, entered) = (planner.solve(&leave, machine)?, planner.solve_within(&enter, &digits, machine)?);
    Some((
        total,
        [
            copy(PackedOperation::Enter, enter, &digits, entered),
            copy(PackedOperation::Leave, leave, &element, left),
            add,
            sub,
            mul,
        ],
    ))
}
