//! Turns a decomposition into calls. Each value is reduced as far as its uses need, by the cheapest of a few ways.

use super::cuts::Decomposition;
use super::expression::{Expression, is_small};
use super::order;
use super::pool::{Goal, Pool, Task};
use crate::ir::{Call, Callee, Holding, Kind, Operation, Sequence, StepName};
use crate::target::Cost;
use crate::units::{Bits, is_negative};
use num_bigint::BigInt;
use std::collections::BTreeMap;

/// Assembly keeps the address of each operand in a register.
const MAX_OPERANDS: usize = 8;
/// How far back to look for a call that has already computed a value.
const MEMORY: usize = 32;

/// The type's own operations, with their costs. Vectors have none.
pub type Operations<'a> = &'a [(Operation, Cost)];

#[derive(Clone, Copy, PartialEq)]
pub struct Policy {
    /// No value is left less reduced than this.
    pub laziest: Goal,
    /// A product that is only added to others is shared before it is reduced.
    pub keeps_products: bool,
    /// Products are the type's own, or sums of two, so that a long formula has few distinct steps.
    pub shares: bool,
}

/// One way to add the calls for a value.
type Way<C> = fn(&mut C, &Expression, Goal) -> Option<usize>;

struct Made {
    call: Call,
    /// What it computes from earlier values, and for what.
    purpose: (Expression, Goal),
    holding: Holding,
    cost: Cost,
}

struct Caller<'a, 'b> {
    pool: &'a mut Pool<'b>,
    p: &'a BigInt,
    operations: Operations<'a>,
    policy: Policy,
    element: Holding,
    parameters: usize,
    made: Vec<Made>,
}

/// The calls, and their cost. The first `parameters` variables of `decomposition` are the formula's.
pub fn sequence(
    decomposition: &Decomposition,
    parameters: usize,
    policy: Policy,
    pool: &mut Pool,
    operations: Operations,
    p: &BigInt,
) -> Option<(Sequence, Cost)> {
    let mut goals = BTreeMap::new();
    let need = |goals: &mut BTreeMap<_, Goal>, variable, goal: Goal| {
        goals.entry(variable).and_modify(|known| *known = goal.min(*known)).or_insert(goal);
    };
    let uses = |goals: &mut _, expression: &Expression| {
        for (factors, coefficient) in &expression.0 {
            let goal = if factors.len() == 1 && is_small(coefficient) { Goal::Addend } else { Goal::Factor };
            factors.iter().for_each(|&variable| need(goals, variable, goal));
        }
    };
    for result in &decomposition.results {
        uses(&mut goals, result);
        result.as_variable().into_iter().for_each(|variable| need(&mut goals, variable, Goal::Element));
    }
    for definition in decomposition.definitions.iter().rev() {
        if goals.contains_key(&definition.variable) {
            uses(&mut goals, &definition.expression);
        }
    }

    let element = pool.fuser.holding();
    let mut caller = Caller { pool, p, operations, policy, element, parameters, made: Vec::new() };
    let mut values: BTreeMap<_, _> = (0..parameters).map(|index| (index, index)).collect();
    for definition in &decomposition.definitions {
        let Some(&goal) = goals.get(&definition.variable) else { continue };
        let expression = &definition.expression;
        let is_product = expression.0.len() == 1 && expression.common_coefficient() == Some(&BigInt::ONE);
        let waits = definition.stays_unreduced || (is_product && policy.keeps_products);
        let goal = if waits && goal == Goal::Addend { Goal::Unreduced } else { goal };
        let value = caller.compute(&expression.renamed(|variable| values[&variable], p), goal)?;
        let node = decomposition.cuts.contains(&definition.variable).then_some(definition.variable);
        caller.made[value - parameters].call.node = node;
        values.insert(definition.variable, value);
    }
    let result = |result: &Expression| {
        let expression = result.renamed(|variable| values[&variable], p);
        expression.as_variable().or_else(|| caller.compute(&expression, Goal::Element))
    };
    let mut results = decomposition.results.iter().map(result).collect::<Option<Vec<_>>>()?;
    let cost = caller.made.iter().map(|made| made.cost).sum();
    let calls =
        order::spread(caller.made.into_iter().map(|made| (made.call, made.cost)).collect(), &mut results, parameters);
    Some((Sequence::new(vec![Kind::Residue; parameters], calls, results, &[]), cost))
}

impl Caller<'_, '_> {
    fn holding(&self, value: usize) -> &Holding {
        value.checked_sub(self.parameters).map_or(&self.element, |call| &self.made[call].holding)
    }

    /// Adds calls, of which the last gives `expression`. Returns that value.
    fn compute(&mut self, expression: &Expression, goal: Goal) -> Option<usize> {
        let goal = if goal == Goal::Unreduced && !self.policy.shares { goal } else { goal.min(self.policy.laziest) };
        let (start, mut best) = (self.made.len(), None::<(Cost, Vec<Made>)>);
        let is_mixed = expression.products().count() > 1 && expression.common_coefficient().is_none();
        let is_scaled = expression.products().any(|(_, coefficient)| *coefficient != BigInt::ONE);
        let ways: [(Way<Self>, _); 3] =
            [(Self::at_once, true), (Self::with_scaled_factors, is_scaled), (Self::in_parts, is_mixed)];
        for (way, may_be_cheaper) in ways {
            if may_be_cheaper || best.is_none() {
                let (is_done, calls) = (way(self, expression, goal).is_some(), self.made.split_off(start));
                let cost = calls.iter().map(|made| made.cost).sum();
                if is_done && best.as_ref().is_none_or(|(least, _)| cost < *least) {
                    best = Some((cost, calls));
                }
            }
        }
        self.made.extend(best?.1);
        Some(self.parameters + self.made.len() - 1)
    }

    /// As [`Self::compute`], for a part of a value. It may be one that an earlier part has computed.
    fn part(&mut self, expression: &Expression, goal: Goal) -> Option<usize> {
        // The checker takes a node for a new unknown, which would not cancel against its own terms.
        let serves = |made: &Made| made.call.node.is_none() && made.purpose.0 == *expression && made.purpose.1 <= goal;
        match self.made.iter().rev().take(MEMORY).position(serves) {
            Some(age) => Some(self.parameters + self.made.len() - 1 - age),
            None => self.compute(expression, goal),
        }
    }

    /// One call.
    fn at_once(&mut self, expression: &Expression, goal: Goal) -> Option<usize> {
        let mut terms: Vec<_> = expression.0.iter().collect();
        // The latest value comes first, since assembly takes that in registers. The rest is so that steps recur.
        terms.sort_by_key(|&(factors, coefficient)| std::cmp::Reverse((factors.len(), coefficient, factors.last())));
        let (mut arguments, mut in_operands) = (Vec::new(), Expression::default());
        for (factors, coefficient) in terms {
            let is_apart = self.policy.shares && expression.products().count() > 1;
            let position = |&factor: &usize| {
                arguments.iter().position(|&known| known == factor && !is_apart).unwrap_or_else(|| {
                    arguments.push(factor);
                    arguments.len() - 1
                })
            };
            in_operands
                .0
                .append(&mut Expression::term(factors.iter().rev().map(position).collect(), coefficient.clone()).0);
        }
        let holding = |&argument: &usize| if self.policy.shares { &self.element } else { self.holding(argument) };
        let task = Task { goal, expression: in_operands, operands: arguments.iter().map(holding).cloned().collect() };
        let (callee, holding, cost) = match self.existing_operation(&task) {
            Some((callee, cost)) => (callee, self.element.clone(), cost),
            None => {
                let index = self.is_worth_a_step(&task).then(|| self.pool.step(task))??;
                let (step, cost) = &self.pool.steps[index];
                (Callee::Step(StepName::Formula(index)), step.result.clone(), *cost)
            }
        };
        let call = Call { callee, arguments, node: None };
        self.made.push(Made { call, purpose: (expression.clone(), goal), holding, cost });
        Some(self.parameters + self.made.len() - 1)
    }

    /// What the type already has for `task`, if that will do.
    fn existing_operation(&self, Task { goal, expression, operands }: &Task) -> Option<(Callee, Cost)> {
        if expression.is_constant() && !self.operations.is_empty() {
            return Some((Callee::Constant((expression.constant() + self.p) % self.p), 0));
        }
        let terms: Vec<_> =
            expression.0.iter().map(|(factors, coefficient)| (&factors[..], i8::try_from(coefficient))).collect();
        let operation = match terms[..] {
            [([0, 1], Ok(1))] => Operation::Mul,
            [([0, 0], Ok(1))] => Operation::Square,
            [([0], Ok(1)), ([1], Ok(1))] => Operation::Add,
            [([0], Ok(1)), ([1], Ok(-1))] => Operation::Sub,
            _ => return None,
        };
        // The type's assembly tests for its instructions each time, and a formula's only once.
        let is_same = *goal == Goal::Element && operands.iter().all(|operand| *operand == self.element);
        let serves = self.policy.shares || (is_same && !self.pool.machine.wants_assembly());
        let (_, cost) = self.operations.iter().find(|(offered, _)| *offered == operation && serves)?;
        Some((Callee::Step(StepName::Operation(operation)), *cost))
    }

    fn is_worth_a_step(&self, Task { expression, operands, .. }: &Task) -> bool {
        let is_long = self.element.shape.numbers.len() * self.element.shape.numbers[0].layout.count() > 1;
        let coefficients: Vec<_> = expression.products().map(|(_, coefficient)| coefficient).collect();
        let is_shared = match coefficients[..] {
            [] => expression.0.iter().all(|(factors, coefficient)| !factors.is_empty() && is_small(coefficient)),
            [a, b] => expression.0.len() == 2 && *a == BigInt::ONE && Bits::of(b) == Bits::ONE,
            _ => false,
        };
        (is_shared || !self.policy.shares) && (operands.len() <= MAX_OPERANDS || !is_long)
    }

    /// One call, after each product's coefficient has gone into one of its factors.
    fn with_scaled_factors(&mut self, expression: &Expression, goal: Goal) -> Option<usize> {
        let mut scaled = expression.clone();
        for ([early, late], coefficient) in
            expression.products().filter(|(_, coefficient)| **coefficient != BigInt::ONE)
        {
            // The earlier factor can be scaled while the other is still being computed.
            let factor = self.part(&Expression::term(vec![early], coefficient.clone()), Goal::Factor)?;
            scaled =
                scaled.with(vec![early, late], &-coefficient, self.p).with(vec![factor, late], &BigInt::ONE, self.p);
        }
        (scaled != *expression).then(|| self.at_once(&scaled, goal))?
    }

    /// Some terms first, and then the rest with their sum in their place.
    fn in_parts(&mut self, expression: &Expression, goal: Goal) -> Option<usize> {
        let (part, coefficient) = self.first_part(expression)?;
        let value = match part.multiple() {
            // What is left is a constant factor that no step takes.
            Some((variable, factor)) if part == *expression => {
                let constant = self.part(&Expression::term(Vec::new(), factor.clone()), Goal::Element)?;
                return self.at_once(&Expression::term(vec![variable, constant], 1), goal);
            }
            _ if part == *expression => return None,
            _ => self.part(&part, if is_small(&coefficient) { Goal::Addend } else { Goal::Factor })?,
        };
        let rest = expression.clone().plus(&part, &-&coefficient, self.p);
        self.compute(&rest.with(vec![value], &coefficient, self.p), goal)
    }

    /// The terms that are most in the way of the others, without the coefficient that they share.
    fn first_part(&self, expression: &Expression) -> Option<(Expression, BigInt)> {
        let large = || expression.linear().filter(|(_, coefficient)| !is_small(coefficient));
        let of = |terms: &mut dyn Iterator<Item = (usize, &BigInt)>, count: usize| {
            Expression(terms.take(count).map(|(variable, coefficient)| (vec![variable], coefficient.clone())).collect())
        };
        // Some of `count` terms, but not all that there are.
        let fewer =
            |count: usize, most: usize| if count == expression.0.len() { count.div_ceil(2) } else { count }.min(most);
        let worst = expression
            .products()
            .map(|(_, coefficient)| coefficient)
            .max_by_key(|coefficient| (is_negative(coefficient), coefficient.magnitude()));
        if let Some(coefficient) = worst {
            let alike = expression.products().filter(|(_, other)| *other == coefficient);
            let most = if self.policy.shares { 2 } else { MAX_OPERANDS / 2 };
            let count = if *coefficient == BigInt::ONE { fewer(alike.clone().count(), most) } else { most };
            let part = alike.take(count).map(|(factors, _)| (factors.into(), BigInt::ONE));
            return Some((Expression(part.collect()), coefficient.clone()));
        }
        let part = if large().next().is_some() {
            of(&mut large(), fewer(large().count(), MAX_OPERANDS))
        } else if expression.0.contains_key(&Vec::new()) && !self.operations.is_empty() {
            Expression::term(Vec::new(), expression.constant())
        } else {
            of(&mut expression.linear(), fewer(expression.linear().count(), MAX_OPERANDS))
        };
        let is_progress = part.as_variable().is_none() && !part.0.is_empty();
        is_progress.then_some((part, BigInt::ONE))
    }
}
