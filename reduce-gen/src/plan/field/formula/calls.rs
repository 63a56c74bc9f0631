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
/// In steps that are shared, a sum of unreduced values has at most so many. Their bounds go up by so many bits for
/// another sum, and for their reduction.
const MAX_LONG_TERMS: usize = 3;
const SUM_STEP: Bits = Bits(4);
const LAST_STEP: Bits = Bits(32);
/// The longest coefficient in a step that is shared.
const LIGHT: Bits = Bits(5);

pub struct Context<'a> {
    pub part: &'a Part,
    /// Those of the type's own operations. Vectors have none.
    pub prices: Option<&'a Prices>,
    pub operator_cost: &'a dyn Fn(&Operator) -> Cost,
    pub p: &'a BigInt,
}

/// What stays at twice an element's length, if it is only added to other values.
#[derive(Clone, Copy, PartialEq)]
pub enum Kept {
    Nothing,
    Products,
    /// And sums of those.
    Sums,
}

#[derive(Clone, Copy, PartialEq)]
pub struct Policy {
    /// No value is left less reduced than this.
    pub laziest: Goal,
    pub keeps: Kept,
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
    is_unreduced: bool,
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
                    caller.made.push(Made {
                        call: call.take(),
                        purpose: None,
                        holding: caller.element.clone(),
                        is_unreduced: false,
                        cost,
                    });
                }
                continue;
            }
            (_, None) => continue,
            (Source::SharedProduct(product), Some(Goal::Addend)) => (product, Goal::Unreduced),
            (Source::Polynomial(product), Some(Goal::Addend))
                if policy.keeps == Kept::Products
                    && product.0.len() == 1
                    && product.common_coefficient() == Some(&BigInt::ONE) =>
            {
                (product, Goal::Unreduced)
            }
            (Source::Polynomial(expression) | Source::SharedProduct(expression), Some(&goal)) => (expression, goal),
        };
        let expression = expression.renamed(|variable| values[&variable], p);
        let value = caller.compute(&expression, caller.goal_for(&expression, goal))?;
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
        let may_stay = goal == Goal::Unreduced && (!self.policy.shares || self.policy.keeps == Kept::Sums);
        let goal = if may_stay { goal } else { goal.min(self.policy.laziest) };
        (!self.pool.is_exhausted()).then_some(())?;
        let (start, mut best) = (self.made.len(), None::<(Cost, Vec<Made>)>);
        let is_mixed = expression.products().count() > 1 && expression.common_coefficient().is_none();
        let is_scaled = expression.products().any(|(_, coefficient)| *coefficient != BigInt::ONE);
        let has_dear_carries =
            self.pool.machine.is_vector && self.element.shape.limbs() == 1 && expression.products().count() == 2;
        // None of these steps is inlined.
        let entry = self
            .prices
            .filter(|_| self.policy.shares && self.policy.keeps == Kept::Sums)
            .map_or(0, |prices| prices.call);
        let ways: [(Way<Self>, _); 5] = [
            (Self::at_once, true),
            (Self::with_scaled_factors, is_scaled),
            (Self::settled, false),
            (Self::in_parts, is_mixed || has_dear_carries),
            (Self::reduced_after_all, false),
        ];
        for (way, may_be_cheaper) in ways {
            if may_be_cheaper || best.is_none() {
                let (is_done, calls) = (way(self, expression, goal).is_some(), self.made.split_off(start));
                let cost = calls.iter().map(|made| made.cost + entry).sum();
                if is_done && best.as_ref().is_none_or(|(least, _)| cost < *least) {
                    best = Some((cost, calls));
                }
            }
        }
        self.made.extend(best?.1);
        Some(self.parameters + self.made.len() - 1)
    }

    fn is_unreduced(&self, value: usize) -> bool {
        value.checked_sub(self.parameters).is_some_and(|call| self.made[call].is_unreduced)
    }

    /// The terms of `expression` that are as long as products, and that a sum can take as they are.
    fn long_terms(&self, expression: &Expression) -> Expression {
        let is_long = |(factors, coefficient): &(&Vec<usize>, &BigInt)| match factors[..] {
            [value] => self.is_unreduced(value) && is_small(coefficient),
            [_, _] => is_small(coefficient),
            _ => false,
        };
        Expression(
            expression
                .0
                .iter()
                .filter(is_long)
                .map(|(factors, coefficient)| (factors.clone(), coefficient.clone()))
                .collect(),
        )
    }

    /// How far to reduce `expression`, whose uses need the `goal`.
    fn goal_for(&self, expression: &Expression, goal: Goal) -> Goal {
        let stays =
            self.policy.keeps == Kept::Sums && !expression.0.is_empty() && self.long_terms(expression) == *expression;
        if goal == Goal::Addend && stays { Goal::Unreduced } else { goal }
    }

    /// Its long terms added up first, and then reduced by a step that does little else, so that many can share it.
    fn settled(&mut self, expression: &Expression, goal: Goal) -> Option<usize> {
        let long = self.long_terms(expression);
        let is_done = long.0.is_empty() || *expression == long && long.as_variable().is_some();
        (self.policy.keeps == Kept::Sums && goal != Goal::Unreduced && !is_done).then_some(())?;
        let (rest, (unit, common)) =
            (expression.clone().plus(&long, &BigInt::NEG_ONE, self.p), long.without_common_factor());
        let sum = unit.as_variable().or_else(|| self.part(&unit, Goal::Unreduced))?;
        let with = |sum| rest.clone().with(vec![sum], &common, self.p);
        self.at_once(&with(sum), goal).or_else(|| {
            let sum =
                if self.is_unreduced(sum) { self.at_once(&Expression::variable(sum), Goal::Factor)? } else { sum };
            (with(sum) != *expression).then(|| self.compute(&with(sum), goal))?
        })
    }

    /// Not every representation has a form for every sum of products.
    fn reduced_after_all(&mut self, expression: &Expression, goal: Goal) -> Option<usize> {
        let Policy { keeps, .. } = self.policy;
        (goal == Goal::Unreduced && keeps == Kept::Sums).then_some(())?;
        self.policy.keeps = Kept::Nothing;
        let value = self.compute(expression, Goal::Addend);
        self.policy.keeps = keeps;
        value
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

    /// For the `arguments` of a step that is shared: holdings that they fit, from only a few.
    fn widened(&self, arguments: &[usize], expression: &Expression, goal: Goal) -> Vec<Holding> {
        let mut all = Vec::from_iter(arguments.iter().map(|&argument| self.holding(argument).clone()));
        let (element, is_product) = (&self.element.shape.numbers, expression.products().next().is_some());
        let in_limbs = self.policy.keeps == Kept::Sums && matches!(&element[..], [own] if !own.layout.is_word());
        let longest = all.iter().map(|holding| holding.shape.numbers[0].range.bits()).max().unwrap_or_default();
        for (holding, &argument) in all.iter_mut().zip(arguments) {
            for (number, own) in holding.shape.numbers.iter_mut().zip(element) {
                let (room, bits) = (number.layout.bits(), number.range.bits());
                let mut doubles = std::iter::successors(Some(own.range.max.clone()), |max| Some(max * 2u32 + 1u32));
                number.range.max = match () {
                    _ if in_limbs && self.is_unreduced(argument) => {
                        longest.round_up(if goal == Goal::Unreduced { SUM_STEP } else { LAST_STEP }).min(room).ones()
                    }
                    // With a bit to spare, a row of two products has no more limbs than a row of one.
                    _ if in_limbs && is_product && goal == Goal::Unreduced => {
                        longest.max(room - Bits::ONE).min(room).ones()
                    }
                    _ if in_limbs => doubles.find(|max| *max >= number.range.max).unwrap_or_default().min(room.ones()),
                    _ if number.layout == own.layout && number.range.max <= own.range.max => own.range.max.clone(),
                    _ => bits.ones(),
                };
            }
        }
        all
    }

    /// One call. No step takes an unreduced value as a factor.
    fn at_once(&mut self, expression: &Expression, goal: Goal) -> Option<usize> {
        let mut factors = expression.products().flat_map(|(pair, _)| pair);
        factors.all(|factor| !self.is_unreduced(factor)).then_some(())?;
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
        let operands = match self.policy.shares {
            true => self.widened(&arguments, expression, goal),
            false => arguments.iter().map(|&argument| self.holding(argument).clone()).collect(),
        };
        let task = Task { goal, expression: in_operands, operands };
        let (callee, holding, cost) = match self.existing_operation(&task) {
            Some((callee, cost)) => (callee, self.element.clone(), cost),
            None => {
                let index = self.is_worth_a_step(&task, expression).then(|| self.pool.step(task))??;
                let (step, cost) = &self.pool.steps[index];
                (Callee::Step(StepName::Formula(index)), step.result.clone(), *cost)
            }
        };
        let call = Some(Call { callee, arguments, node: None });
        self.made.push(Made {
            call,
            purpose: Some((expression.clone(), goal)),
            holding,
            is_unreduced: goal == Goal::Unreduced,
            cost,
        });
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

    /// `whole` is the task in the values of the sequence.
    fn is_worth_a_step(&self, Task { goal, expression, operands }: &Task, whole: &Expression) -> bool {
        let is_long = self.element.shape.numbers.len() * self.element.shape.numbers[0].layout.count() > 1;
        let coefficients: Vec<_> = expression.products().map(|(_, coefficient)| coefficient).collect();
        let is_plain_sum =
            expression.0.iter().all(|(factors, coefficient)| !factors.is_empty() && self.is_light(coefficient));
        let is_shared = match coefficients[..] {
            [] if whole.linear().any(|(value, _)| self.is_unreduced(value)) => match goal {
                Goal::Unreduced if operands.len() <= 2 => is_plain_sum,
                Goal::Unreduced => {
                    operands.len() <= MAX_LONG_TERMS && expression.linear().all(|(_, own)| *own == BigInt::ONE)
                }
                _ => self.long_terms(whole).0.len() == 1 && is_plain_sum && operands.len() <= 2,
            },
            [] => is_plain_sum,
            [a] => expression.0.len() == 1 && *a == BigInt::ONE,
            // The first product of a long difference would have to wait in memory.
            [a, b] if *goal == Goal::Unreduced && is_long => expression.0.len() == 2 && [a, b] == [&BigInt::ONE; 2],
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
                let reduced = match self.is_unreduced(variable) {
                    true => self.at_once(&Expression::variable(variable), Goal::Factor)?,
                    false => variable,
                };
                return self.at_once(&Expression::term(vec![reduced, constant], 1), goal);
            }
            _ if part == *expression => return None,
            _ => self.part(
                &part,
                if self.is_light(&coefficient) { self.goal_for(&part, Goal::Addend) } else { Goal::Factor },
            )?,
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
            let opposite = expression.products().find(|(_, other)| **other == -coefficient);
            let is_left_over = self.policy.keeps == Kept::Sums && self.policy.shares && alike.clone().count() == 1;
            if let Some((other, sign)) = opposite.filter(|_| is_left_over && expression.0.len() > 2) {
                let part =
                    alike.map(|(factors, _)| (factors.into(), BigInt::NEG_ONE)).chain([(other.into(), BigInt::ONE)]);
                return Some((Expression(part.collect()), sign.clone()));
            }
            let part = alike.take(count).map(|(factors, _)| (factors.into(), BigInt::ONE));
            return Some((Expression(part.collect()), coefficient.clone()));
        }
        // A long sum goes through memory in one pass only if it subtracts nothing, or has just two terms.
        if self.policy.shares && expression.0.len() > 2 && self.long_terms(expression) == *expression {
            let of_sign = |negative| expression.linear().filter(move |(_, own)| is_negative(own) == negative);
            let negative = of_sign(true).count() > 1;
            let sign = if negative { BigInt::NEG_ONE } else { BigInt::ONE };
            return Some((
                of(&mut of_sign(negative), MAX_LONG_TERMS.min(expression.0.len() - 1)).scaled(&sign, self.p),
                sign,
            ));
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
