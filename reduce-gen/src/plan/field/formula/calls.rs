//! Turns a decomposition into calls. Each value is reduced as far as its uses need, by the cheapest of a few ways.

use super::cuts::{Decomposition, Definition, Source};
use super::expression::{Expression, is_small};
use super::order::{self, Timed};
use super::plain;
use super::pool::{Goal, Pool, Task};
use super::prices::Prices;
use crate::ir::{Call, Callee, Holding, Operation, Sequence, StepName};
use crate::spec::formula::{Node, NodeId, Operator, Part};
use crate::target::Cost;
use crate::units::{Bits, is_negative};
use num_bigint::BigInt;
use std::collections::BTreeMap;

/// Assembly keeps the address of each operand in a register.
const MAX_OPERANDS: usize = 8;
/// How far back to look for a call that has already computed a value.
const MEMORY: usize = 32;
/// The longest coefficient in a step that is shared.
const LIGHT: Bits = Bits(5);

pub struct Context<'a> {
    pub part: &'a Part,
    /// Those of the type's own operations. Vectors have none.
    pub prices: Option<&'a Prices>,
    pub operator_cost: &'a dyn Fn(&Operator) -> Cost,
    pub p: &'a BigInt,
}

#[derive(Clone, Copy, PartialEq)]
pub struct Policy {
    /// No value is left less reduced than this.
    pub laziest: Goal,
    /// A product that is only added to others is shared before it is reduced.
    pub keeps_products: bool,
    /// A step with products has one or two and nothing else, so that a long formula has few distinct steps.
    pub shares: bool,
}

/// One way to add the calls for a value.
type Way<C> = fn(&mut C, &Expression, Goal) -> Option<usize>;

/// A value that is no parameter.
struct Made {
    /// There is none for a further result of the call before.
    call: Option<Call>,
    /// The polynomial that it is in earlier values, and what for. A value that is a node has none: the checker takes
    /// that for a new unknown, which would not cancel against its own terms.
    purpose: Option<(Expression, Goal)>,
    holding: Holding,
    cost: Cost,
}

struct Caller<'a, 'b> {
    pool: &'a mut Pool<'b>,
    p: &'a BigInt,
    prices: Option<&'a Prices>,
    policy: Policy,
    element: Holding,
    parameters: usize,
    made: Vec<Made>,
}

/// What the uses of each variable need of it. One that is not there is not used.
fn goals(decomposition: &Decomposition) -> BTreeMap<usize, Goal> {
    let mut goals = BTreeMap::new();
    let uses = |goals: &mut BTreeMap<_, Goal>, expression: &Expression, is_element: bool| {
        for (factors, coefficient) in &expression.0 {
            let goal = match factors.len() {
                _ if is_element && expression.as_variable().is_some() => Goal::Element,
                1 if is_small(coefficient) => Goal::Addend,
                _ => Goal::Factor,
            };
            factors.iter().for_each(|&variable| {
                _ = goals.entry(variable).and_modify(|known| *known = goal.min(*known)).or_insert(goal)
            });
        }
    };
    decomposition.results.iter().for_each(|result| uses(&mut goals, result, true));
    for Definition { variable, source } in decomposition.definitions.iter().rev() {
        let is_applied = matches!(source, Source::Applied(_));
        if is_applied || goals.contains_key(variable) {
            source.expressions().iter().for_each(|expression| uses(&mut goals, expression, is_applied));
        }
    }
    goals
}

/// The calls, and their cost. The first variables of `decomposition` are the part's parameters.
pub fn sequence(
    decomposition: &Decomposition,
    policy: Policy,
    pool: &mut Pool,
    context: &Context,
) -> Option<(Sequence, Cost)> {
    let (&Context { part, prices, operator_cost, p }, goals) = (context, goals(decomposition));
    let (element, parameters) = (pool.fuser.holding(), part.parameters);
    let mut caller = Caller { pool, p, prices, policy, element, parameters, made: Vec::new() };
    let mut values: BTreeMap<_, _> = (0..parameters).map(|index| (index, index)).collect();
    for &Definition { variable, ref source } in &decomposition.definitions {
        let (expression, goal) = match (source, goals.get(&variable)) {
            (Source::Applied(arguments), _) => {
                let (node, arguments) = (&part.graph.nodes[variable], caller.elements(arguments, &values)?);
                let mut call = Some(Call { callee: plain::callee(node)?, arguments, node: Some(variable) });
                for result in part.graph.results_of(NodeId(variable)) {
                    let cost = if let Node::Apply(operator, _) = &part.graph.nodes[result] {
                        operator_cost(operator)
                    } else {
                        0
                    };
                    values.insert(result, parameters + caller.made.len());
                    caller.made.push(Made { call: call.take(), purpose: None, holding: caller.element.clone(), cost });
                }
                continue;
            }
            (_, None) => continue,
            (Source::SharedProduct(product), Some(Goal::Addend)) => (product, Goal::Unreduced),
            (Source::Polynomial(product), Some(Goal::Addend))
                if policy.keeps_products
                    && product.0.len() == 1
                    && product.common_coefficient() == Some(&BigInt::ONE) =>
            {
                (product, Goal::Unreduced)
            }
            (Source::Polynomial(expression) | Source::SharedProduct(expression), Some(&goal)) => (expression, goal),
        };
        let value = caller.compute(&expression.renamed(|variable| values[&variable], p), goal)?;
        if let Made { call: Some(call), purpose, .. } = &mut caller.made[value - parameters]
            && decomposition.cuts.contains(&variable)
        {
            (call.node, *purpose) = (Some(variable), None);
        }
        values.insert(variable, value);
    }
    let mut results = caller.elements(&decomposition.results, &values)?;
    let (mut calls, mut total) = (Vec::<Timed>::new(), 0);
    for (value, Made { call, cost, .. }) in (parameters..).zip(caller.made) {
        calls.extend(call.map(|call| Timed { call, values: value..value, cost }));
        calls.last_mut()?.values.end += 1;
        total = cost.saturating_add(total);
    }
    let calls = order::spread(calls, &mut results, parameters);
    Some((
        Sequence { parameters: plain::kinds(part.takes()), calls, results, gives: plain::kinds(&part.gives()) },
        total,
    ))
}

impl Caller<'_, '_> {
    fn holding(&self, value: usize) -> &Holding {
        value.checked_sub(self.parameters).map_or(&self.element, |call| &self.made[call].holding)
    }

    /// The value of each of `expressions` within the type's own bound. `values` has that of each variable.
    fn elements(&mut self, expressions: &[Expression], values: &BTreeMap<usize, usize>) -> Option<Vec<usize>> {
        let element = |expression: &Expression| match expression.as_variable() {
            Some(variable) => Some(values[&variable]),
            None => self.compute(&expression.renamed(|variable| values[&variable], self.p), Goal::Element),
        };
        expressions.iter().map(element).collect()
    }

    /// Adds calls, of which the last gives `expression`. Returns that value.
    fn compute(&mut self, expression: &Expression, goal: Goal) -> Option<usize> {
        let goal = if goal == Goal::Unreduced && !self.policy.shares { goal } else { goal.min(self.policy.laziest) };
        (!self.pool.is_exhausted()).then_some(())?;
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
        let serves =
            |made: &Made| made.purpose.as_ref().is_some_and(|(own, own_goal)| own == expression && *own_goal <= goal);
        match self.made.iter().rev().take(MEMORY).position(serves) {
            Some(age) => Some(self.parameters + self.made.len() - 1 - age),
            None => self.compute(expression, goal),
        }
    }

    /// One of a few holdings, which `value` fits: an element's, or one whose bounds are all ones.
    fn widened(&self, value: usize) -> Holding {
        let mut holding = self.holding(value).clone();
        for (number, own) in holding.shape.numbers.iter_mut().zip(&self.element.shape.numbers) {
            let is_within = number.layout == own.layout && number.range.max <= own.range.max;
            number.range.max = if is_within { own.range.max.clone() } else { number.range.bits().ones() };
        }
        holding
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
        let holding = |&argument: &usize| {
            if self.policy.shares { self.widened(argument) } else { self.holding(argument).clone() }
        };
        let task = Task { goal, expression: in_operands, operands: arguments.iter().map(holding).collect() };
        let (callee, holding, cost) = match self.existing_operation(&task) {
            Some((callee, cost)) => (callee, self.element.clone(), cost),
            None => {
                let index = self.is_worth_a_step(&task).then(|| self.pool.step(task))??;
                let (step, cost) = &self.pool.steps[index];
                (Callee::Step(StepName::Formula(index)), step.result.clone(), *cost)
            }
        };
        let call = Some(Call { callee, arguments, node: None });
        self.made.push(Made { call, purpose: Some((expression.clone(), goal)), holding, cost });
        Some(self.parameters + self.made.len() - 1)
    }

    /// What the type already has for `task`, if that will do.
    fn existing_operation(&self, Task { goal, expression, operands }: &Task) -> Option<(Callee, Cost)> {
        if expression.is_constant() && self.prices.is_some() {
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
        let serves = is_same && !self.policy.shares && !self.pool.machine.wants_assembly();
        self.prices
            .filter(|_| serves)
            .map(|prices| (Callee::Step(StepName::Operation(operation)), prices.of(operation)))
    }

    /// Whether a sum takes this coefficient as it is. Steps that are shared have few to choose from.
    fn is_light(&self, coefficient: &BigInt) -> bool {
        if self.policy.shares { Bits::of(coefficient) <= LIGHT } else { is_small(coefficient) }
    }

    fn is_worth_a_step(&self, Task { expression, operands, .. }: &Task) -> bool {
        let is_long = self.element.shape.numbers.len() * self.element.shape.numbers[0].layout.count() > 1;
        let coefficients: Vec<_> = expression.products().map(|(_, coefficient)| coefficient).collect();
        let is_shared = match coefficients[..] {
            [] => expression.0.iter().all(|(factors, coefficient)| !factors.is_empty() && self.is_light(coefficient)),
            [a] => expression.0.len() == 1 && *a == BigInt::ONE,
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
            _ => self.part(&part, if self.is_light(&coefficient) { Goal::Addend } else { Goal::Factor })?,
        };
        let rest = expression.clone().plus(&part, &-&coefficient, self.p);
        self.compute(&rest.with(vec![value], &coefficient, self.p), goal)
    }

    /// The terms that are most in the way of the others, without the coefficient that they share.
    fn first_part(&self, expression: &Expression) -> Option<(Expression, BigInt)> {
        let large = || expression.linear().filter(|(_, coefficient)| !self.is_light(coefficient));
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
        } else if expression.0.contains_key(&Vec::new()) && self.prices.is_some() {
            Expression::term(Vec::new(), expression.constant())
        } else {
            of(&mut expression.linear(), fewer(expression.linear().count(), MAX_OPERANDS))
        };
        let is_progress = part.as_variable().is_none() && !part.0.is_empty();
        is_progress.then_some((part, BigInt::ONE))
    }
}
