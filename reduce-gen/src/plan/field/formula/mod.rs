//! Plans for whole formulas.
//!
//! In: the parts of a type's formulas, and a representation. Out: for each part a sequence of calls, which is cheaper
//! than its body if it can be. Here each part's callees are either called or merged into it. [`cuts`] then merges its
//! nodes into a few polynomials, [`karatsuba`] shares their products, and [`calls`] carries each value's bound through
//! them. Each representation plans its own steps, which [`pool`] keeps.

mod calls;
mod cuts;
mod expression;
mod inlining;
mod karatsuba;
mod order;
mod plain;
mod pool;
mod prices;

pub use expression::{Expression, balanced, is_small};
pub use plain::unfused;
pub use pool::{Fuser, Goal, Pool, Solution, Task, rounded, single};
pub use prices::Prices;

use crate::ir::{Call, Callee, Fused, Sequence, Unit};
use crate::spec::formula::{Formulas, Node, Operator, Part, PartId, Sort};
use crate::target::Cost;
use calls::Policy;
use num_bigint::BigInt;
use std::collections::BTreeSet;

/// Callees are merged only into a graph of at most so many operations, which keeps expansion quick.
const MAX_MERGED: usize = 1000;
/// A part with more operations than this is planned in only a few ways, and with only a few steps of its own.
const MANY_OPERATIONS: usize = 250;
const FEW_STEPS: usize = 64;
/// The compiler's time for vector code grows faster than its length.
const MAX_VECTOR_PRODUCTS: usize = 128;

/// A part with its sequence.
#[derive(Clone)]
pub struct Priced {
    pub fused: Fused,
    pub cost: Cost,
    /// That of its body, if it were not marked.
    pub unmarked: Cost,
}

impl Priced {
    /// The cost of whichever runs.
    pub fn least(&self) -> Cost {
        if self.fused.beats_body { self.cost } else { self.unmarked }
    }
}

pub struct Planner<'a, 'b> {
    pub pool: &'a mut Pool<'b>,
    pub formulas: &'a Formulas,
    /// Those of scalar code.
    pub prices: &'a Prices,
    /// A part whose products cost more than this shares their code.
    pub limit: Cost,
    pub p: &'a BigInt,
}

impl Planner<'_, '_> {
    /// Every part, in scalar code.
    pub fn scalar(&mut self) -> Vec<Priced> {
        let mut all = Vec::<Priced>::new();
        for (index, part) in self.formulas.parts.iter().enumerate() {
            let (id, costs) = (PartId(index), |part: PartId| all[part.0].cost);
            let (mut fused, mut cost) = (unfused(id, part), self.prices.unfused(part, &costs));
            for merged in self.ways_to_merge(part, &all) {
                // More code must pay for the room that it takes in the processor's caches.
                let margin = |cost: Cost| if fused.beats_body { cost / 32 } else { 0 };
                if let Some(better) =
                    self.cheapest(id, merged, &costs).filter(|(_, own)| own.saturating_add(margin(*own)) < cost)
                {
                    (fused, cost) = better;
                }
            }
            // A turn is part of its formula's body, and any other callee is a formula itself.
            let as_written = |operator: &Operator, part: PartId| match operator {
                Operator::Loop(_) => all[part.0].unmarked,
                _ => all[part.0].least(),
            };
            let mut entries = self.formulas.functions.iter();
            let unmarked =
                match entries.find(|formula| formula.prepared.as_ref().is_some_and(|prepared| prepared.part == id)) {
                    Some(formula) => all[formula.entry.part.0].least(),
                    None => self.prices.as_written(part, &as_written, self.p),
                };
            // Around calls, the compiler's own choice of what to inline is often as good as a few reductions fewer.
            let called =
                |call: &Call| if let Callee::Sequence(callee) = call.callee { all[callee].cost / 6 } else { 0 };
            let beats_body = fused.sequence.calls.iter().map(called).fold(cost, Cost::saturating_add) < unmarked;
            all.push(Priced { fused: Fused { beats_body, ..fused }, cost, unmarked });
        }
        all
    }

    /// The sets of parts that are worth a try in the place of their calls: none, those with no product, and all.
    fn ways_to_merge(&self, part: &Part, earlier: &[Priced]) -> Vec<BTreeSet<usize>> {
        let called = |operator: &Operator| if let Operator::Call(callee) = operator { Some(callee.0) } else { None };
        let with_theirs = |callees: &BTreeSet<usize>| {
            BTreeSet::from_iter(
                callees.iter().flat_map(|&callee| &earlier[callee].fused.merged).chain(callees).copied(),
            )
        };
        let all = BTreeSet::from_iter(part.operators().filter_map(called));
        let is_linear = |&callee: &usize| {
            products(&self.formulas.merging(PartId(callee), &earlier[callee].fused.merged, self.p), self.p) == 0
        };
        let mut ways = vec![BTreeSet::new(), with_theirs(&all.iter().copied().filter(is_linear).collect())];
        ways.extend((part.operations <= MAX_MERGED).then(|| with_theirs(&all)));
        ways.dedup();
        ways
    }

    /// The parts that run over slices, in vectors, each with its cost. One that is too long to inline has no such form.
    pub fn in_vectors(&mut self) -> Vec<(Fused, Cost)> {
        let mut planned = Vec::new();
        for formula in self.formulas.functions.iter().filter(|formula| formula.suits_vectors) {
            let before = planned.len();
            if self.with_turns(formula.entry.part, &mut planned).is_none() {
                planned.truncate(before);
            }
        }
        planned.sort_by_key(|(fused, _)| fused.part);
        planned
    }

    /// Adds the part `id` to those that are `planned` in vectors, after the turns of its loops.
    fn with_turns(&mut self, id: PartId, planned: &mut Vec<(Fused, Cost)>) -> Option<()> {
        let (mut merged, mut pending) = (BTreeSet::new(), vec![id]);
        while let Some(caller) = pending.pop() {
            let operators = self.formulas.parts[caller.0].operators();
            pending.extend(operators.filter_map(|operator| match operator {
                Operator::Call(callee) => merged.insert(callee.0).then_some(*callee),
                _ => None,
            }));
        }
        let part = self.formulas.merging(id, &merged, self.p);
        let is_arithmetic = part.graph.sorts.iter().all(|&sort| sort == Sort::Element)
            && part.operators().all(|operator| matches!(operator, Operator::Loop(_)));
        let is_short = !self.is_long(&part)
            && products(&part, self.p) <= MAX_VECTOR_PRODUCTS
            && part.graph.nodes.len() <= 2 * MAX_MERGED;
        (is_arithmetic && is_short).then_some(())?;
        for turn in part.operators().filter_map(Operator::part) {
            if !planned.iter().any(|(fused, _)| fused.part == turn.0) {
                self.with_turns(turn, planned)?;
            }
        }
        let costs = |part: PartId| planned.iter().find(|(fused, _)| fused.part == part.0).map_or(0, |(_, cost)| *cost);
        let found = self.cheapest(id, merged, &costs)?;
        planned.push(found);
        Some(())
    }

    /// Whether code of its own for each product would cost more than the limit.
    fn is_long(&self, part: &Part) -> bool {
        products(part, self.p) as Cost * self.prices.product() > self.limit
    }

    /// The cheapest sequence found, and its cost. Each choice is tried once, and kept if it helps.
    fn cheapest(
        &mut self,
        id: PartId,
        merged: BTreeSet<usize>,
        costs: &dyn Fn(PartId) -> Cost,
    ) -> Option<(Fused, Cost)> {
        let (part, p, unit) = (&*self.formulas.merging(id, &merged, self.p), self.p, self.pool.unit);
        let (is_long, has_many) = (self.is_long(part), part.graph.nodes.len() - part.parameters > MANY_OPERATIONS);
        let prices = Some(self.prices).filter(|_| unit == Unit::Scalar);
        let context =
            calls::Context { part, prices, operator_cost: &|operator| self.prices.operator(operator, costs), p };
        let mut best = None::<(Sequence, BTreeSet<usize>, Cost)>;
        let mut improves = |decomposition: &cuts::Decomposition, policy: Policy| {
            self.pool.allow((unit == Unit::Scalar && (has_many || is_long)).then_some(FEW_STEPS));
            let found = calls::sequence(decomposition, policy, self.pool, &context);
            let found = found.map(|(sequence, cost)| {
                let (_, overhead) = inlining::outlined(&sequence, &self.pool.steps, self.prices.call);
                (sequence, cost.saturating_add(overhead))
            });
            let better = found.filter(|(_, cost)| best.as_ref().is_none_or(|(.., least)| cost < least));
            better.map(|(sequence, cost)| best = Some((sequence, decomposition.cuts.clone(), cost))).is_some()
        };
        let mut decomposition = cuts::decompose(part, p, true);
        let mut policy = Policy { laziest: Goal::Addend, keeps_products: false, shares: is_long };
        let mut is_found = improves(&decomposition, policy);
        let fallbacks =
            [Goal::Addend, Goal::Factor, Goal::Element].map(|laziest| Policy { laziest, shares: true, ..policy });
        for fallback in
            fallbacks.into_iter().skip(is_long.into()).filter(|_| unit == Unit::Scalar && (has_many || is_long))
        {
            if !is_found {
                (policy, is_found) = (fallback, improves(&decomposition, fallback));
            }
        }
        let changes: [fn(Policy) -> Policy; 3] = [
            |policy| Policy { laziest: Goal::Factor, ..policy },
            |policy| Policy { laziest: Goal::Element, ..policy },
            |policy| Policy { keeps_products: true, ..policy },
        ];
        for change in changes.into_iter().take(if has_many { 1 } else { 3 }) {
            if change(policy).laziest <= policy.laziest && improves(&decomposition, change(policy)) {
                policy = change(policy);
            }
        }
        let as_written = cuts::decompose(part, p, false);
        if as_written != decomposition && improves(&as_written, policy) {
            decomposition = as_written;
        }
        let traded = karatsuba::traded(decomposition.clone(), p);
        if traded != decomposition {
            improves(&traded, policy);
        }
        let (sequence, cuts, cost) = best?;
        Some((Fused { part: id.0, unit, sequence, merged, cuts, least_lanes: 0, beats_body: true }, cost))
    }
}

/// How many of its own nodes are products of two long factors.
fn products(part: &Part, p: &BigInt) -> usize {
    part.graph.nodes.iter().filter(|node| matches!(node, Node::Mul(..)) && !prices::is_by_small(node, part, p)).count()
}
