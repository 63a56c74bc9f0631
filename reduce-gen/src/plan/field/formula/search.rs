//! The search for the cheapest sequence of one part. Each choice is tried once, and kept if it helps.

use super::calls::{self, Context, Kept, Policy};
use super::cuts::{Decomposition, decompose};
use super::expansion::Expansion;
use super::pool::{Goal, Pool};
use super::prices::Prices;
use super::{inlining, karatsuba};
use crate::ir::{Sequence, Unit};
use crate::spec::formula::PartId;
use crate::target::Cost;
use num_bigint::BigInt;
use std::collections::BTreeSet;

/// A part with more operations than this is planned in only a few ways, and with only a few steps of its own.
const MANY_OPERATIONS: usize = 250;
const FEW_STEPS: usize = 64;

pub struct Search<'a, 'b> {
    pool: &'a mut Pool<'b>,
    prices: &'a Prices,
    /// That of each earlier part.
    costs: &'a dyn Fn(PartId) -> Cost,
    p: &'a BigInt,
    is_long: bool,
    /// That of the best so far.
    policy: Policy,
    /// With its cuts and its cost.
    pub best: Option<(Sequence, BTreeSet<usize>, Cost)>,
}

fn has_many(Expansion { part, .. }: &Expansion) -> bool {
    part.graph.nodes.len() - part.parameters > MANY_OPERATIONS
}

impl<'a, 'b> Search<'a, 'b> {
    /// A part that `is_long` shares the code of its products.
    pub fn new(
        pool: &'a mut Pool<'b>,
        prices: &'a Prices,
        costs: &'a dyn Fn(PartId) -> Cost,
        p: &'a BigInt,
        is_long: bool,
    ) -> Self {
        let policy = Policy { laziest: Goal::Addend, keeps: Kept::Nothing, shares: is_long };
        Self { pool, prices, costs, p, is_long, policy, best: None }
    }

    fn improves(&mut self, expansion: &Expansion, decomposition: &Decomposition, policy: Policy) -> bool {
        let (is_scalar, operator_cost) =
            (self.pool.unit == Unit::Scalar, &|operator: &_| self.prices.operator(operator, self.costs));
        let context =
            Context { part: &expansion.part, prices: is_scalar.then_some(self.prices), operator_cost, p: self.p };
        self.pool.allow((is_scalar && (has_many(expansion) || self.is_long)).then_some(FEW_STEPS));
        let Some((sequence, cost)) = calls::sequence(decomposition, policy, self.pool, &context) else { return false };
        let cost = cost.saturating_add(inlining::outlined(&sequence, &self.pool.steps, self.prices.call).1);
        let is_better = self.best.as_ref().is_none_or(|(.., least)| cost < *least);
        if is_better {
            let (sequence, cuts) = expansion.translated(sequence, &decomposition.cuts);
            (self.best, self.policy) = (Some((sequence, cuts, cost)), policy);
        }
        is_better
    }

    /// Finds a first sequence, and then the policy that suits it. A part that is `of_tower` starts with long sums.
    pub fn policies(&mut self, expansion: &Expansion, of_tower: bool) {
        let (decomposition, is_scalar) = (decompose(expansion, self.p, true), self.pool.unit == Unit::Scalar);
        let first = Policy { keeps: if of_tower && is_scalar { Kept::Sums } else { Kept::Nothing }, ..self.policy };
        let fallbacks =
            [Goal::Addend, Goal::Factor, Goal::Element].map(|laziest| Policy { laziest, shares: true, ..first });
        let is_limited = is_scalar && (has_many(expansion) || self.is_long);
        let fallbacks = fallbacks.into_iter().skip(self.is_long.into()).filter(|_| is_limited);
        [first].into_iter().chain(fallbacks).any(|policy| self.improves(expansion, &decomposition, policy));
        if of_tower && self.policy.shares && self.best.is_some() {
            return;
        }
        let changes: [fn(Policy) -> Policy; 4] = [
            |policy| Policy { laziest: Goal::Factor, ..policy },
            |policy| Policy { laziest: Goal::Element, ..policy },
            |policy| Policy { keeps: Kept::Products, ..policy },
            |policy| Policy { keeps: if policy.keeps == Kept::Sums { Kept::Nothing } else { Kept::Sums }, ..policy },
        ];
        for change in
            changes.into_iter().take(if has_many(expansion) { 1 } else { 3 + usize::from(of_tower && is_scalar) })
        {
            if change(self.policy).laziest <= self.policy.laziest {
                self.improves(expansion, &decomposition, change(self.policy));
            }
        }
        self.other_cuts(expansion, decomposition);
    }

    /// Takes `expansion` as it is written, on whole elements, if there is such a sequence.
    pub fn insist_on(&mut self, expansion: &Expansion) -> bool {
        let (before, tight) =
            (self.best.take(), Policy { laziest: Goal::Element, keeps: Kept::Nothing, ..self.policy });
        let is_found = self.improves(expansion, &decompose(expansion, self.p, false), tight);
        self.best = self.best.take().or(before);
        is_found
    }

    /// Whether another `expansion` of the same part is cheaper.
    pub fn variants(&mut self, expansion: &Expansion) -> bool {
        let decomposition = decompose(expansion, self.p, true);
        let mut is_better = self.improves(expansion, &decomposition, self.policy);
        if !self.policy.shares {
            // Products of whole elements may add up in a word where lazier ones do not.
            let tight = Policy { laziest: Goal::Element, ..self.policy };
            is_better |= self.other_cuts(expansion, decomposition);
            is_better |= self.prices.call == 0 && self.improves(expansion, &decompose(expansion, self.p, false), tight);
        }
        is_better
    }

    /// Whether it helps to leave small multiples where they are written, or to trade products for sums.
    fn other_cuts(&mut self, expansion: &Expansion, pulled: Decomposition) -> bool {
        let as_written = decompose(expansion, self.p, false);
        let stays = as_written != pulled && self.improves(expansion, &as_written, self.policy);
        let decomposition = if stays { as_written } else { pulled };
        let traded = karatsuba::traded(decomposition.clone(), self.p);
        traded != decomposition && self.improves(expansion, &traded, self.policy) || stays
    }
}
