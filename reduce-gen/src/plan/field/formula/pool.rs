//! The steps that have been planned for a type's formulas. Each task is planned once, and its step is shared.

use super::expression::Expression;
use super::inlining;
use crate::ir::{Callee, Fused, Holding, Number, Shape, Step, StepName, Unit};
use crate::plan::draft::Draft;
use crate::plan::{Machine, Planned};
use crate::target::Cost;
use crate::units::{Bits, Layout, Range, is_zero};
use num_bigint::BigInt;

/// What the next use of a value needs of it, from the most to the least.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Goal {
    /// An element of the type.
    Element,
    /// It is multiplied, so it must not take another limb.
    Factor,
    /// It is only added, so it may.
    Addend,
    /// It is a product as it comes, or a sum of such, which is added to others before they are reduced.
    Unreduced,
}

#[derive(Clone, PartialEq)]
pub struct Task {
    pub goal: Goal,
    pub expression: Expression,
    pub operands: Vec<Holding>,
}

impl Task {
    /// A plan with no stages, whose inputs are the numbers of the operands.
    pub fn draft(&self, machine: Machine) -> Draft {
        Draft::new(self.operands.iter().flat_map(|operand| operand.shape.numbers.clone()).collect(), machine, false)
    }

    /// The first input of `operand`.
    pub fn first_input(&self, operand: usize) -> usize {
        self.operands[..operand].iter().map(|operand| operand.shape.numbers.len()).sum()
    }
}

pub struct Solution {
    pub result: Holding,
    pub code: Planned,
    pub cost: Cost,
}

/// A representation that can plan the steps of formulas.
pub trait Fuser {
    /// How an element is held.
    fn holding(&self) -> Holding;
    /// Gives nothing for a task that it has no good way to do, which is then split.
    fn solve(&self, task: &Task, machine: &Machine) -> Option<Solution>;
}

/// A bound at or above `max`, from so few that most steps can be shared: a multiple of `p`, over so many `parts`.
pub fn rounded(max: &BigInt, p: &BigInt, parts: u32) -> BigInt {
    // The negative of a value below a multiple is at most that multiple.
    if is_zero(&(max % p)) {
        return max.clone();
    }
    (((max * parts / p + 1u32) * p - 1u32) / parts).min(Bits::of(max).ones())
}

/// A value that is one `number`.
pub fn single(max: BigInt, layout: Layout, scale: Bits) -> Holding {
    let numbers = vec![Number { range: Range::up_to(max), layout }];
    Holding { shape: Shape { numbers, offsets: vec![Bits::ZERO] }, scale }
}

pub struct Pool<'a> {
    pub fuser: &'a dyn Fuser,
    pub machine: Machine,
    pub unit: Unit,
    /// Each task, with the index of its step.
    tasks: Vec<(Task, Option<usize>)>,
    pub steps: Vec<(Step<Planned>, Cost)>,
    /// If there is a limit, how many more tasks may be planned.
    allowance: Option<usize>,
}

impl<'a> Pool<'a> {
    pub fn new(fuser: &'a dyn Fuser, machine: Machine, unit: Unit) -> Self {
        Self { fuser, machine, unit, tasks: Vec::new(), steps: Vec::new(), allowance: None }
    }

    /// From now on, plans at most so many `tasks` that are new.
    pub fn allow(&mut self, tasks: Option<usize>) {
        self.allowance = tasks;
    }

    pub fn is_exhausted(&self) -> bool {
        self.allowance == Some(0)
    }

    pub fn step(&mut self, task: Task) -> Option<usize> {
        if let Some((_, step)) = self.tasks.iter().find(|(known, _)| *known == task) {
            return *step;
        }
        if let Some(left) = &mut self.allowance {
            *left = left.checked_sub(1)?;
        }
        let index = self.fuser.solve(&task, &self.machine).map(|Solution { result, code, cost }| {
            let name = StepName::Formula(self.steps.len());
            let step = Step::new(name, self.unit, task.operands.clone(), task.expression.0.clone(), result).with(code);
            let is_same = |(known, _): &(Step<_>, _)| {
                (&known.polynomial, &known.result, &known.operands) == (&step.polynomial, &step.result, &step.operands)
            };
            self.steps.iter().position(is_same).unwrap_or_else(|| {
                self.steps.push((step, cost));
                self.steps.len() - 1
            })
        });
        self.tasks.push((task, index));
        index
    }

    /// The steps that `formulas` call, which it numbers again. One that is not inlined has a `call_cost`.
    pub fn finish(self, formulas: &mut [Fused], call_cost: Cost) -> Vec<Step<Planned>> {
        let outlined =
            Vec::from_iter(formulas.iter().map(|fused| inlining::outlined(&fused.sequence, &self.steps, call_cost).0));
        let mut used = Vec::new();
        for (fused, own) in formulas.iter_mut().zip(&outlined) {
            for call in &mut fused.sequence.calls {
                let Callee::Step(StepName::Formula(index)) = &mut call.callee else { continue };
                // A short sum is there twice if need be, so that a long formula does not slow a short one.
                let (Step { unit, .. }, cost) = &self.steps[*index];
                let is_short = *unit == Unit::Scalar && *cost <= 2 * call_cost;
                let form = (
                    *index,
                    if is_short { own.contains(index) } else { outlined.iter().any(|any| any.contains(index)) },
                );
                used.extend((!used.contains(&form)).then_some(form));
                *index = used.iter().take_while(|&&earlier| earlier != form).count();
            }
        }
        let renamed = |(new, (old, is_outlined)): (usize, (usize, bool))| Step {
            name: StepName::Formula(new),
            is_outlined,
            ..self.steps[old].0.clone()
        };
        used.into_iter().enumerate().map(renamed).collect()
    }
}
