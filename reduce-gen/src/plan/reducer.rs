//! Turns a request into plans: one for a fixed input or for SWAR lanes, two for a slice.

use super::Planned;
use super::draft::Draft;
use super::machine::Machine;
use super::methods::{Problem, add_back, table};
use super::recode::recipe;
use super::search::solve;
use crate::ir::{Method, Number, Reducer, Swar};
use crate::spec::{Error, Input, Options, Result, Settings, Spec, Strategy};
use crate::target::{Cost, SHORT_LANES, VECTORS};
use crate::units::{Bits, Layout, Range, Width, is_zero};
use num_bigint::BigInt;

/// The most that `unroll = true` may ask for in one stage. Beyond this, rustc takes minutes.
const MAX_UNROLLED: Cost = 40_000;
/// A step over a slice takes at least this many limbs.
const BLOCK_LIMBS: usize = 16;
/// The state of a slice has room for the carries of adding up one block.
const STATE_SLACK: Bits = Bits(6);

pub fn reducer(spec: &Spec, machine: Machine) -> Result<Reducer<Planned>> {
    let portable = drafts(spec, machine).ok_or_else(|| cannot_serve(&spec.settings(), machine.limb))?;
    // The two programs of a slice must agree on its state, so only a fixed input can be planned again.
    let is_fixed = matches!(portable, Reducer::Fixed(_));
    let again = (machine.wants_assembly() && is_fixed).then(|| drafts(spec, machine.in_assembly())).flatten();
    let reducer = portable.map(|draft| {
        let all = [&draft].into_iter().chain(again.iter().flat_map(Reducer::parts));
        let for_assembly = all.filter(|draft| draft.machine.wants_assembly()).cloned().collect();
        Planned::new(draft, for_assembly)
    });
    within_unroll_limit(reducer.parts(), &spec.options)?;
    Ok(reducer)
}

/// What the search makes of the reducer's first plan: the only one, that of a slice's step, or the scalar one.
pub fn cost(spec: &Spec, machine: Machine) -> Option<Cost> {
    Some(drafts(spec, machine)?.parts()[0].cost)
}

fn drafts(spec: &Spec, machine: Machine) -> Option<Reducer<Draft>> {
    let planner = Planner { spec, p: &spec.modulus.value };
    match &spec.input {
        Input::Fixed { ty, range } => planner
            .complete(Number { range: range.clone(), layout: ty.layout }, machine, spec.residue.layout)
            .map(Reducer::Fixed),
        Input::InPlace { word, range } => planner.in_place(*word, range, machine),
        Input::Slice(_) => planner.slice(machine),
        Input::Lanes { word, count, range } => planner.lanes(*word, *count, range, machine),
    }
}

pub(super) fn within_unroll_limit<'a>(plans: impl IntoIterator<Item = &'a Planned>, options: &Options) -> Result<()> {
    let Some(unroll) = options.unroll.as_ref().filter(|unroll| unroll.value) else {
        return Ok(());
    };
    match plans.into_iter().map(|planned| (largest_stage(planned), planned.machine.limb)).find(|(cost, _)| *cost > MAX_UNROLLED) {
        None => Ok(()),
        Some((cost, limb)) => Err(unroll.error(format!(
            "with {}-bit limbs this unrolls to about {cost} instructions in one stage, and the limit is {MAX_UNROLLED}; \
             remove `unroll`, or set a wider `limb`",
            limb.bits()
        ))),
    }
}

fn largest_stage(Planned { plan, machine, .. }: &Planned) -> Cost {
    plan.stages.iter().map(|stage| recipe(stage, plan, machine).cost).max().unwrap_or(0)
}

struct Planner<'a> {
    spec: &'a Spec,
    p: &'a BigInt,
}

impl Planner<'_> {
    fn start(&self, input: Number, machine: Machine) -> Draft {
        let (layout, bits) = (input.layout, input.range.bits());
        let start = Draft::new(vec![input], machine, self.spec.quotient.is_some());
        let is_regrouped = !layout.is_word() && layout.width() != machine.limb;
        if is_regrouped { start.regroup(Method::Load, machine.layout(bits)) } else { start }
    }

    fn reduce(&self, start: Draft, goal: BigInt) -> Option<Draft> {
        solve(start, &Problem::new(self.p, goal, self.spec.options.strategy()))
    }

    /// A full reduction, into `residue`.
    fn complete(&self, input: Number, machine: Machine, residue: Layout) -> Option<Draft> {
        let quotient = self.spec.quotient.map(|quotient| quotient.layout);
        let (start, bias) = (self.start(input, machine), -self.spec.residues().min);
        let reduced = if is_zero(&bias) {
            self.reduce(start, self.p - 1u32)
        } else {
            self.centered(start, &bias, residue.bits())
        };
        Some(reduced?.finish(residue, quotient, self.p))
    }

    /// `(x + bias) mod p - bias`, with a sign that fills so many `bits`. The first sum may need a wider word, which a
    /// reduction before it avoids.
    fn centered(&self, mut start: Draft, bias: &BigInt, bits: Bits) -> Option<Draft> {
        start.bias = bias.clone();
        let first = self.spec.quotient.is_none().then(|| self.reduce(start.clone(), self.p - 1u32)).flatten();
        let moved = first.map(|draft| add_back(draft.offset(&(bias - self.p), Bits::ZERO), self.p));
        let direct = self.reduce(start.offset(bias, Bits::ZERO), self.p - 1u32);
        let ways = moved.into_iter().filter(|draft| draft.range().max < *self.p).chain(direct);
        ways.map(|draft| draft.offset(&-bias, bits)).min_by_key(|draft| draft.cost)
    }

    fn slice(&self, machine: Machine) -> Option<Reducer<Draft>> {
        let limb = machine.limb;
        let block = limb.count(Bits::of(self.p)).next_power_of_two().max(BLOCK_LIMBS);
        // The state is never fully reduced, so that one table can be the whole step.
        let limbs = limb.count(Bits::of(self.p) + limb.bits() + STATE_SLACK);
        let full = |count| Number::filling(Layout::Limbs(limb, count));
        let state = full(limbs);
        let step = self.reduce(self.start(full(block + limbs), machine), state.range.max.clone())?.finish(
            state.layout,
            None,
            self.p,
        );
        let reached = Number { range: Range::up_to(step.range().max.clone()), layout: state.layout };
        Some(Reducer::Slice { block, step, finish: self.complete(reached, machine, self.spec.residue.layout)? })
    }

    fn in_place(&self, word: Width, range: &Range, machine: Machine) -> Option<Reducer<Draft>> {
        let on = |machine, word| {
            self.complete(Number { range: range.clone(), layout: Layout::Word(word) }, machine, Layout::Word(word))
        };
        // Lanes are widened with zeros, so a signed element must fill its own.
        let in_lanes = match (self.spec.residue.signed, word) {
            (true, Width::W8) => None,
            (true, Width::W16) => Some((&SHORT_LANES, word)),
            _ => Some((&VECTORS, word.max(Width::W32))),
        };
        let vector = in_lanes
            .filter(|_| machine.wants_vectors)
            .and_then(|(unit, lane)| on(machine.in_vectors(unit, word), lane));
        Some(Reducer::InPlace { scalar: on(machine, word)?, vector })
    }

    fn lanes(&self, whole: Width, count: usize, range: &Range, machine: Machine) -> Option<Reducer<Draft>> {
        let lane = Bits(whole.bits().0 / count as u32);
        let word = whole.min(machine.limb);
        let in_word = (word.bits().0 / lane.0) as usize;
        let alone = Swar { lane, word: Width::holding(lane)?, slots: 1 };
        let shared =
            [in_word, in_word / 2].into_iter().filter(|&slots| slots > 1).map(|slots| Swar { lane, word, slots });
        let candidates = shared.chain([alone]).filter_map(|swar| {
            let word = swar.word;
            let machine = match swar.slots {
                1 => machine,
                _ => Machine { limb: word, narrowest: word, lane: Some(swar.room()), ..machine },
            };
            let layout = Layout::Word(word);
            Some((swar, self.complete(Number { range: range.clone(), layout }, machine, layout)?))
        });
        // Every run but a lone one also shifts and masks its lanes in and out.
        let (swar, plan) = candidates.min_by_key(|(swar, draft)| (count / swar.slots) as Cost * (draft.cost + 4))?;
        Some(Reducer::Lanes { swar, plan })
    }
}

pub(super) fn cannot_serve(settings: &Settings, limb: Width) -> Error {
    match &settings.options.strategy {
        Some(strategy) if strategy.value == Strategy::Table => strategy.error(format!(
            "a table cannot serve here: with {}-bit limbs it would hold more than {} of them; \
                 remove `strategy`, or set a wider `limb`",
            limb.bits(),
            table::MAX_LIMBS
        )),
        Some(strategy) => strategy.error("this strategy cannot serve this modulus and input; remove `strategy`"),
        None => settings
            .modulus
            .error("no method was found for this modulus; this is a bug in reduce-gen, please report it"),
    }
}
