//! Plans for whole formulas.
//!
//! In: the parts of a type's formulas, and a representation. Out: for each part a sequence of calls, which is cheaper
//! than its body if it can be. Here each part's callees are either called or merged into it, and [`towers`] spells out what it does
//! in extensions. [`cuts`] then merges its nodes into a few polynomials, [`karatsuba`] shares their products, and [`calls`] carries each value's bound through
//! them. Each representation plans its own steps, which [`pool`] keeps.

mod calls;
mod cuts;
mod expansion;
mod expression;
mod inlining;
mod karatsuba;
mod order;
mod plain;
mod pool;
mod prices;
mod search;
mod towers;

pub use expression::{Expression, balanced, is_small};
pub use pool::{Fuser, Goal, Pool, Solution, Task, rounded, single};
pub use prices::Prices;

use crate::ir::{Call, Callee, Fused, Unit};
use crate::spec::formula::{Builtin, Formulas, Map, Node, Operator, Part, PartId, Sort};
use crate::spec::tower::Level;
use crate::target::Cost;
use expansion::Expansion;
use num_bigint::BigInt;
use search::Search;
use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;
use towers::{MAX_FLAT, Methods};

/// Callees are merged only into a graph of at most so many operations, which keeps expansion quick.
const MAX_MERGED: usize = 1000;
/// Those of an extension's own inverse and norm, only up to this many.
const MAX_MERGED_BUILTIN: usize = 40;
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
    pool: &'a mut Pool<'b>,
    formulas: &'a Formulas,
    /// Those of scalar code.
    prices: &'a Prices,
    /// A part whose products cost more than this shares their code.
    limit: Cost,
    p: &'a BigInt,
    /// By the number of each level: those that were the cheapest for it, on it and below.
    methods: BTreeMap<usize, Methods>,
}

impl<'a, 'b> Planner<'a, 'b> {
    pub fn new(pool: &'a mut Pool<'b>, formulas: &'a Formulas, prices: &'a Prices, limit: Cost, p: &'a BigInt) -> Self {
        Self { pool, formulas, prices, limit, p, methods: BTreeMap::new() }
    }

    /// Every part, in scalar code.
    pub fn scalar(&mut self) -> Vec<Priced> {
        let mut all = Vec::<Priced>::new();
        for (index, part) in self.formulas.parts.iter().enumerate() {
            let (id, costs) = (PartId(index), |part: PartId| all[part.0].cost);
            let (mut fused, mut cost) = (as_written(self.formulas, id, self.p), self.prices.unfused(part, &costs));
            let is_builtin = std::mem::take(&mut fused.beats_body);
            // The type's own operations would each be inlined, and there are hundreds.
            if part.extensions().next().is_some() {
                cost = cost.saturating_mul(4);
            }
            for merged in self.ways_to_merge(part, if is_builtin { MAX_MERGED_BUILTIN } else { MAX_MERGED }, &all) {
                // More code must pay for the room that it takes in the processor's caches.
                let margin = |cost: Cost| if fused.beats_body { cost / 32 } else { 0 };
                if let Some(better) =
                    self.cheapest(id, merged, &costs).filter(|(_, own)| own.saturating_add(margin(*own)) < cost)
                {
                    (fused, cost) = better;
                }
            }
            // A turn is part of its formula's body, and any other callee is a formula itself.
            let of_callee = |operator: &Operator, part: PartId| match operator {
                Operator::Loop(_) => all[part.0].unmarked,
                _ => all[part.0].least(),
            };
            let mut entries = self.formulas.functions.iter();
            let unmarked =
                match entries.find(|formula| formula.prepared.as_ref().is_some_and(|prepared| prepared.part == id)) {
                    Some(formula) => all[formula.entry.part.0].least(),
                    None => self.prices.as_written(part, &of_callee, self.p),
                };
            // Around calls, the compiler's own choice of what to inline is often as good as a few reductions fewer.
            let called =
                |call: &Call| if let Callee::Sequence(callee) = call.callee { all[callee].cost / 6 } else { 0 };
            let beats_body =
                is_builtin || fused.sequence.calls.iter().map(called).fold(cost, Cost::saturating_add) < unmarked;
            all.push(Priced { fused: Fused { beats_body, ..fused }, cost, unmarked });
        }
        all
    }

    /// The sets of parts that are worth a try in the place of their calls: none, those with no product, and, up to so
    /// many `operations`, all.
    fn ways_to_merge(&self, part: &Part, operations: usize, earlier: &[Priced]) -> Vec<BTreeSet<usize>> {
        let called = |operator: &Operator| if let Operator::Call(callee) = operator { Some(callee.0) } else { None };
        let with_theirs = |callees: &BTreeSet<usize>| {
            BTreeSet::from_iter(
                callees.iter().flat_map(|&callee| &earlier[callee].fused.merged).chain(callees).copied(),
            )
        };
        let is_flat =
            |&callee: &usize| self.formulas.parts[callee].extensions().all(|(level, _)| level.dimension() <= MAX_FLAT);
        let all = BTreeSet::from_iter(part.operators().filter_map(called).filter(is_flat));
        let is_linear = |&callee: &usize| {
            products(&self.formulas.merging(PartId(callee), &earlier[callee].fused.merged, self.p), self.p) == 0
        };
        let mut ways = vec![BTreeSet::new(), with_theirs(&all.iter().copied().filter(is_linear).collect())];
        ways.extend((part.operations <= operations).then(|| with_theirs(&all)));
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
            && part.operators().all(|operator| matches!(operator, Operator::Loop(_) | Operator::Extension(..)));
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

    /// Whether code of its own for each product would cost more than the limit. Towers of long elements have many
    /// parts with the same few steps.
    fn is_long(&self, part: &Part) -> bool {
        let is_of_tower = |(level, map): (&Rc<Level>, Map)| level.dimension() > 2 || map != Map::Product;
        let shares = self.pool.unit == Unit::Scalar && self.prices.call > 0;
        let in_tower = part.extensions().any(is_of_tower) || part.extensions().nth(1).is_some();
        products(part, self.p) as Cost * self.prices.product() > self.limit || shares && in_tower
    }

    /// The cheapest sequence found, and its cost.
    fn cheapest(
        &mut self,
        id: PartId,
        merged: BTreeSet<usize>,
        costs: &dyn Fn(PartId) -> Cost,
    ) -> Option<(Fused, Cost)> {
        let (part, p, unit) = (&*self.formulas.merging(id, &merged, self.p), self.p, self.pool.unit);
        let (is_long, formulas) = (self.is_long(part), self.formulas);
        let top = part
            .extensions()
            .filter(|(_, map)| *map == Map::Product)
            .map(|(level, _)| level)
            .max_by_key(|level| level.dimension());
        let known = top.into_iter().flat_map(|top| top.downwards()).find_map(|level| self.methods.get(&level.number));
        let mut methods = known.cloned().unwrap_or_default();
        let mut search = Search::new(self.pool, self.prices, costs, p, is_long);
        search.policies(&expanded(part, formulas, &methods, p), part.extensions().next().is_some());
        // A level's own product and square choose its methods, which every other formula then takes.
        if let Some(top) = top
            && let Some(is_square) =
                [Builtin::Mul, Builtin::Square].iter().position(|&own| formulas.builtin(top, own) == Some(id))
        {
            let lowest = top
                .downwards()
                .filter(|level| level.below.is_some())
                .last()
                .filter(|level| *level != &**top && is_square == 0);
            for level in [&**top].into_iter().chain(lowest) {
                for other in methods.others(level, (level.number, is_square == 1)) {
                    if search.variants(&expanded(part, formulas, &other, p)) {
                        methods = other;
                    }
                }
            }
            if unit == Unit::Scalar
                && self.prices.is_one_word
                && is_square == 0
                && let Some(by_matrix) = Methods::for_one_word(top, p)
                && search.insist_on(&expanded(part, formulas, &by_matrix, p))
            {
                methods = by_matrix;
            }
            self.methods.insert(top.number, methods);
        }
        let (sequence, cuts, cost) = search.best?;
        Some((Fused { part: id.0, unit, sequence, merged, cuts, least_lanes: 0, beats_body: true }, cost))
    }
}

fn expanded<'a>(part: &'a Part, formulas: &Formulas, methods: &Methods, p: &BigInt) -> Expansion<'a> {
    Expansion::of(part, p, &|nodes, operator, operands| methods.spell(formulas, nodes, operator, operands))
}

/// The part `id` in the type's own operations. That of an extension is used, since it has no body.
pub fn as_written(formulas: &Formulas, id: PartId, p: &BigInt) -> Fused {
    let expansion = expanded(&formulas.parts[id.0], formulas, &Methods { calls: true, ..Methods::default() }, p);
    Fused { beats_body: formulas.is_builtin(id), ..plain::unfused(id, &expansion) }
}

/// How many products of two long factors its own nodes have, at most.
fn products(part: &Part, p: &BigInt) -> usize {
    let count = |node: &Node| match node {
        Node::Mul(..) => usize::from(!prices::is_by_small(node, part, p)),
        Node::Apply(Operator::Extension(level, Map::Product), _) => level.dimension().pow(2),
        Node::Apply(Operator::Extension(level, Map::Frobenius(nth)), _) => {
            level.frobenius[*nth].iter().flatten().filter(|entry| !is_small(&balanced(entry, p))).count()
        }
        _ => 0,
    };
    part.graph.nodes.iter().map(count).sum()
}
