//! The steps of formulas, on values that are one number each.
//!
//! Products are added up whole and reduced once. The other terms join them just before the last stages, so they share
//! those. A long constant factor becomes a table, with a row for each limb of the other factor.

use super::Saturated;
use crate::ir::{Holding, Method, NumberId, Part, Sum, Term};
use crate::plan::draft::{Draft, Partial};
use crate::plan::field::cost_in_assembly;
use crate::plan::field::formula::{Fuser, Goal, Solution, Task, balanced, is_small, rounded, single};
use crate::plan::methods::Problem;
use crate::plan::search::{solve, solve_sum};
use crate::plan::{Machine, Planned};
use crate::target::{Cost, Costs};
use crate::units::{Bits, Layout, Width, is_negative, is_zero};
use num_bigint::BigInt;

/// An addend leaves this many bits of its extra limb free, for the sums that it goes into.
const HEADROOM: Bits = Bits(6);

/// A task's terms, by when they are added.
struct Terms {
    /// Products, and what else is still to be divided by Montgomery's factor.
    deep: Vec<Term>,
    /// What those are multiplied by after that.
    common: BigInt,
    /// Long elements times long constants.
    prepared: Vec<Term>,
    shallow: Sum,
}

impl Fuser for Saturated<'_> {
    fn holding(&self) -> Holding {
        Holding { shape: self.representation.element.clone(), scale: self.representation.scale }
    }

    fn solve(&self, task: &Task, machine: &Machine) -> Option<Solution> {
        if task.goal == Goal::Unreduced {
            return self.unreduced(task, machine);
        }
        let goal = self.bound_for(task.goal, machine);
        let cost = |draft: &Draft| cost_on(draft, machine);
        let drafts = self.drafts(task, machine.in_assembly(), &goal);
        let best = drafts.into_iter().min_by_key(|draft| (cost(draft), draft.range().max.clone()))?;
        // A long factor that must be reduced anyway may as well be short enough that its products need no correction.
        let is_loose = task.goal == Goal::Factor
            && !self.element().layout.is_word()
            && best.range().max > &self.element().range.max * 2u32;
        if is_loose && task.expression.products().next().is_none() && best.plan.stages.len() > 1 {
            let (tight, correction) =
                (Task { goal: Goal::Element, ..task.clone() }, 6 * self.element().layout.count() as Cost);
            if let Some(tight) = self.solve(&tight, machine).filter(|tight| tight.cost <= cost(&best) + correction) {
                return Some(tight);
            }
        }
        // The bound of a factor is squared by the next product, so a coarse one would soon need another reduction.
        let is_product = task.goal == Goal::Factor && task.expression.products().next().is_some() && !machine.is_vector;
        let (max, cost) = (rounded(&best.range().max, self.p, if is_product { 4 } else { 1 }).min(goal), cost(&best));
        let layout = self.layout_for(&max, machine);
        let code = planned(best.finish(layout, None, self.p), machine);
        Some(Solution { result: single(max, layout, self.representation.scale), code, cost })
    }
}

impl Saturated<'_> {
    fn bound_for(&self, goal: Goal, machine: &Machine) -> BigInt {
        let (bound, limb) = (&self.element().range.max, machine.limb.bits());
        // Lanes may be wider than an element, but its products should not need wider ones still.
        let room = Machine { narrowest: Width::W8, ..*machine }.layout(Bits::of(bound)).bits();
        match goal {
            Goal::Element => bound.clone(),
            Goal::Factor => room.ones(),
            _ => (room.round_down(limb) + limb - HEADROOM).max(room).ones(),
        }
    }

    fn layout_for(&self, max: &BigInt, machine: &Machine) -> Layout {
        if Bits::of(max) <= self.element().layout.bits() {
            self.element().layout
        } else {
            machine.layout(Bits::of(max))
        }
    }

    fn unreduced(&self, task: &Task, machine: &Machine) -> Option<Solution> {
        let Terms { mut deep, common, prepared, shallow } = self.terms(task, false, machine)?;
        // Without Montgomery's factor, an element and a product can be added as they are.
        let is_level = shallow.terms.is_empty() || self.representation.scale == Bits::ZERO;
        (is_level && prepared.is_empty() && is_zero(&shallow.constant)).then_some(())?;
        deep.iter_mut().for_each(|term| term.coefficient *= &common);
        deep.extend(shallow.terms);
        let mut draft = task.draft(machine.in_assembly());
        let sum = add_up(&mut draft, &deep);
        // The multiple of `p` that keeps it from going below zero has only its top limbs to add.
        let deficit = -draft.range_of(&sum).min;
        let low = Bits::of(&deficit).saturating_sub(Bits::of(self.p)).round_down(machine.limb.bits());
        let unit = self.p << low;
        let sum = sum.plus(&((deficit + &unit - 1u32) / &unit * unit));
        let is_copy = matches!(as_number(&sum), Some(NumberId::Input(_)));
        let draft = as_stage(draft, sum);
        let max = draft.range().max.clone();
        let layout = self.layout_for(&max, machine);
        (!is_copy && layout.bits() <= self.element().layout.bits() * 2 + machine.limb.bits()).then_some(())?;
        let draft = draft.finish(layout, None, self.p);
        let result = single(max, layout, self.representation.scale * 2);
        Some(Solution { result, cost: draft.cost, code: planned(draft, machine) })
    }

    /// The ways to bring the task's value within `goal`.
    fn drafts(&self, task: &Task, machine: Machine, goal: &BigInt) -> Vec<Draft> {
        let problem = Problem::new(self.p, goal.clone(), None);
        // For one word it may pay to reduce everything as a product.
        let tries_all_deep =
            self.element().layout.is_word() && task.expression.0.keys().any(|factors| factors.len() < 2);
        let splits = [false].into_iter().chain(tries_all_deep.then_some(true));
        let mut drafts = Vec::new();
        for terms in splits.filter_map(|all_deep| self.terms(task, all_deep, &machine)) {
            let is_alone = terms.shallow == Sum::default() && terms.common == BigInt::ONE;
            for (mut draft, mut sum) in self.partials(task.draft(machine), &terms, is_alone) {
                // The two halves of a long number are multiplied as one.
                if terms.common != BigInt::ONE && terms.deep[0].times.is_none() && sum.terms.len() > 1 {
                    sum = Sum::part(draft.sum(Method::Combine, sum), Part::WHOLE);
                }
                sum.terms.iter_mut().for_each(|term| term.coefficient *= &terms.common);
                sum.terms.extend(terms.shallow.terms.iter().cloned());
                drafts.extend(settle(draft, sum.plus(&terms.shallow.constant), &problem));
            }
        }
        drafts
    }

    fn terms(&self, Task { expression, operands, .. }: &Task, all_deep: bool, machine: &Machine) -> Option<Terms> {
        let (scale, is_word) = (self.representation.scale, self.element().layout.is_word());
        let deeper = |coefficient: &BigInt| {
            (coefficient << scale) % self.p + if is_negative(coefficient) { self.p } else { &BigInt::ZERO }
        };
        let mut terms = Terms { deep: Vec::new(), common: BigInt::ONE, prepared: Vec::new(), shallow: Sum::default() };
        for ([a, b], coefficient) in expression.products() {
            terms.deep.push(Term::whole(NumberId::Input(a), coefficient.clone()).times(NumberId::Input(b)));
        }
        for (operand, coefficient) in expression.linear() {
            let (source, Holding { shape, scale: held_at }) = (NumberId::Input(operand), &operands[operand]);
            let is_product = shape.numbers[0].range.max > self.bound_for(Goal::Addend, machine);
            match Term::whole(source, coefficient.clone()) {
                term if *held_at > scale || is_product => terms.deep.push(term),
                _ if all_deep && scale > Bits::ZERO => terms.deep.push(Term::whole(source, deeper(coefficient))),
                term if all_deep => terms.deep.push(term),
                term if is_word || Bits::of(coefficient) < machine.limb.bits() || is_small(coefficient) => {
                    terms.shallow.terms.push(term)
                }
                term => terms.prepared.push(term),
            }
        }
        terms.shallow.constant = balanced(&(&expression.constant() << scale), self.p);
        if let [first, rest @ ..] = &terms.deep[..]
            && (first.times.is_some() || rest.is_empty() && !is_word && is_small(&first.coefficient))
            && rest.iter().all(|term| term.coefficient == first.coefficient)
        {
            terms.common = first.coefficient.clone();
            terms.deep.iter_mut().for_each(|term| term.coefficient = BigInt::ONE);
        }
        let has_long_product = expression.products().any(|(_, coefficient)| !is_small(coefficient));
        let limbs = self.element().layout.count() as Cost;
        let is_too_long = terms.prepared.len() as Cost * limbs * limbs * Costs::MULTIPLY_ADD > machine.unroll_limit;
        let can_prepare = terms.prepared.is_empty() || (terms.deep.is_empty() && !is_too_long);
        (can_prepare && !has_long_product).then_some(terms)
    }

    /// The ways to compute all but the shallow terms, and bring them down to about the length of an element.
    fn partials(&self, mut draft: Draft, terms: &Terms, is_alone: bool) -> Vec<Partial> {
        if !terms.prepared.is_empty() {
            return vec![self.table(draft, &terms.prepared)];
        }
        if terms.deep.is_empty() {
            return vec![(draft, Sum::default())];
        }
        let Some(montgomery) = self.montgomery() else {
            let sum = add_up(&mut draft, &terms.deep);
            if is_alone {
                return vec![(draft, sum)];
            }
            let (room, addend) =
                (self.element().layout.bits(), Bits::of(&self.bound_for(Goal::Addend, &draft.machine)));
            let problem = Problem::new(self.p, addend.saturating_sub(Bits::of(&terms.common)).max(room).ones(), None);
            return Vec::from_iter(settle(draft, sum, &problem).map(Draft::whole));
        };
        let jumps = self.jumps(&draft.machine);
        let pair = |term: &Term| term.times.filter(|_| term.coefficient == BigInt::ONE).map(|(b, _)| [b, term.source]);
        let pairs =
            terms.deep.iter().map(pair).collect::<Option<Vec<_>>>().filter(|_| !self.element().layout.is_word());
        match pairs {
            // A square has fewer products as a whole, and so has a product by a modulus that needs no multiplier.
            Some(pairs)
                if pairs.iter().all(|[a, b]| a != b)
                    && (pairs.len() > 1 || !montgomery.is_friendly())
                    && draft.machine.costs.strip == 1 =>
            {
                vec![montgomery.interleaved(draft, &pairs, jumps).whole()]
            }
            _ => {
                let sum = add_up(&mut draft, &terms.deep);
                let mut draft = as_stage(draft, sum);
                let signed = montgomery.of_word(&draft);
                let sum = montgomery.by_halves(&mut draft, jumps);
                [(draft, sum)].into_iter().chain(signed).collect()
            }
        }
    }

    /// The sum of `terms`, by rows that are residues, so that two of Montgomery's steps do for all the limbs.
    fn table(&self, mut draft: Draft, terms: &[Term]) -> Partial {
        let (limb, montgomery) = (draft.machine.limb.bits(), self.montgomery());
        let dropped = if montgomery.is_some() { limb * 2 } else { Bits::ZERO };
        let mut rows = Vec::new();
        for Term { source, coefficient, .. } in terms {
            for start in Bits::ZERO.steps(draft.plan.number(*source).range.bits(), limb) {
                let residue = (&(coefficient + self.p) << (start + dropped)) % self.p;
                rows.extend(
                    (!is_zero(&residue)).then(|| Term::new(*source, Part::Field { start, len: limb }, residue)),
                );
            }
        }
        let Some(montgomery) = montgomery else { return (draft, Sum::of(rows)) };
        let mut id = draft.sum(Method::Table, Sum::of(rows));
        for _ in 0..2 {
            let max = draft.plan.number(id).range.max.clone();
            id = montgomery.step(&mut draft, id, None, &max, false).0;
        }
        (draft, Sum::part(id, Part::WHOLE))
    }
}

pub(super) fn cost_on(draft: &Draft, machine: &Machine) -> Cost {
    if machine.wants_assembly() { cost_in_assembly(draft) } else { draft.cost }
}

/// Where there is assembly, its plan also serves the portable code, which halves the planning.
pub(super) fn planned(draft: Draft, machine: &Machine) -> Planned {
    let for_assembly = Vec::from_iter(machine.wants_assembly().then(|| draft.clone()));
    Planned::new(draft.on(*machine), for_assembly)
}

/// The sum of `terms`. Products with one coefficient are one stage, which is multiplied by it afterwards.
fn add_up(draft: &mut Draft, terms: &[Term]) -> Sum {
    let (mut products, mut others): (Vec<_>, Vec<_>) = terms.iter().cloned().partition(|term| term.times.is_some());
    products.sort_by(|a, b| b.coefficient.cmp(&a.coefficient));
    for alike in products.chunk_by(|a, b| a.coefficient == b.coefficient) {
        let plain = alike.iter().map(|term| Term { coefficient: BigInt::ONE, ..term.clone() });
        others.push(Term::whole(draft.sum(Method::Multiply, Sum::of(plain)), alike[0].coefficient.clone()));
    }
    Sum::of(others)
}

fn as_number(sum: &Sum) -> Option<NumberId> {
    sum.terms.first().map(|term| term.source).filter(|&source| *sum == Sum::part(source, Part::WHOLE))
}

/// Makes `sum` the current number.
fn as_stage(mut draft: Draft, sum: Sum) -> Draft {
    let id = as_number(&sum).unwrap_or_else(|| draft.sum(Method::Combine, sum));
    draft.focus(id)
}

pub(super) fn settle(draft: Draft, sum: Sum, problem: &Problem) -> Option<Draft> {
    match as_number(&sum) {
        Some(id) => solve(draft.focus(id), problem),
        None => solve_sum(&draft, Method::Combine, &sum, &draft.range_of(&sum), problem),
    }
}
