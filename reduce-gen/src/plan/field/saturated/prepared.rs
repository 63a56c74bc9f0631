//! Products by a factor that has been prepared once.
//!
//! A long factor is kept at a scale for each limb of the other, so that the rows of the product lie on top of each
//! other, and little is left to reduce. For one word, the multiplier of Montgomery's step is half computed.

use super::steps::{cost_on, planned};
use super::{Saturated, is_unrolled};
use crate::ir::{Holding, Method, Number, NumberId, Operation, Part, Prepared, Step, StepName, Sum, Term, Unit};
use crate::plan::draft::Draft;
use crate::plan::field::formula::{Fuser, Solution, single};
use crate::plan::field::montgomery::{Jumps, Montgomery};
use crate::plan::field::{Preparation, inverse};
use crate::plan::methods::{Problem, add_back};
use crate::plan::search::solve;
use crate::plan::{Machine, Planned};
use crate::target::Cost;
use crate::units::Bits;
use num_bigint::BigInt;

/// The most that the rows may take, in limbs.
const MAX_LIMBS: usize = 100;

impl Saturated<'_> {
    /// The cheapest way.
    pub(super) fn prepared(&self, machine: &Machine) -> Option<Preparation> {
        let limbs = self.element().layout.count();
        let is_unrolled = is_unrolled(self.element().layout, machine);
        let ways = match limbs {
            _ if !self.p.bit(0) || !is_unrolled || limbs * limbs > MAX_LIMBS => return None,
            1 if self.has_long_factor() => vec![self.without_correction(machine)],
            1 => vec![self.without_correction(machine), self.half_cancelled(machine)],
            _ => vec![self.by_rows(machine)],
        };
        ways.into_iter().flatten().min_by_key(|way| way.cost)
    }

    /// The factor at `scale` and up to `max`, from `previous`. It is computed in `const` code.
    fn row(
        &self,
        index: usize,
        previous: &Holding,
        scale: Bits,
        max: BigInt,
        machine: &Machine,
    ) -> Option<Step<Planned>> {
        let machine = machine.portable().with_costs(machine.costs.in_const());
        let (mut draft, layout) = (Draft::new(previous.shape.numbers.clone(), machine, false), self.element().layout);
        let id = if scale < previous.scale {
            let max = draft.range().max.clone();
            self.montgomery()?.step(&mut draft, NumberId::INPUT, None, &max, false).0
        } else {
            draft.sum(Method::Multiply, Sum::of([Term::whole(NumberId::INPUT, (scale - previous.scale).power())]))
        };
        let draft = solve(draft.focus(id), &Problem::new(self.p, max, None))?.finish(layout, None, self.p);
        let (result, polynomial) = (single(draft.range().max.clone(), layout, scale), [(vec![0], BigInt::ONE)].into());
        Some(
            Step::new(StepName::Row(index), Unit::Scalar, vec![previous.clone()], polynomial, result)
                .with(Planned::new(draft, Vec::new())),
        )
    }

    fn with_product(
        &self,
        mut steps: Vec<Step<Planned>>,
        product: Planned,
        prepared: Prepared,
        cost: Cost,
    ) -> Preparation {
        let operands = [self.holding()].into_iter().chain(steps.iter().map(|row| row.result.clone())).collect();
        let signature =
            Step::new(StepName::ByPrepared, Unit::Scalar, operands, Operation::Mul.polynomial(), self.holding());
        steps.push(signature.with(product));
        Preparation { steps, prepared, cost }
    }

    fn start(&self, rows: &[Step<Planned>], machine: Machine) -> Draft {
        let rows = rows.iter().flat_map(|row| row.result.shape.numbers.clone());
        let mut draft = Draft::new([self.element().clone()].into_iter().chain(rows).collect(), machine, false);
        draft.plan.table = Some(1);
        draft
    }

    fn finish(&self, draft: Draft) -> Option<Draft> {
        let Number { range, layout } = self.element();
        Some(solve(draft, &Problem::new(self.p, range.max.clone(), None))?.finish(*layout, None, self.p))
    }

    /// In Montgomery form, two steps are left. The top limb's row comes between them, where it is the factor itself.
    fn by_rows(&self, machine: &Machine) -> Option<Preparation> {
        let (layout, montgomery) = (self.element().layout, self.montgomery());
        let (count, limb) = (layout.count(), layout.width().bits());
        let (mut rows, mut previous) = (Vec::new(), self.holding());
        for index in 0..count - usize::from(montgomery.is_some()) {
            let scale = limb * if montgomery.is_some() { count - index } else { index };
            let row = self.row(index, &previous, scale, layout.bits().ones(), machine)?;
            previous = row.result.clone();
            rows.push(row);
        }
        let row_of = |index: usize| if montgomery.is_some() { (count - 2).saturating_sub(index) } else { index };
        let digits: Vec<_> = (0..count).map(|index| (limb * index, row_of(index))).collect();
        let term = |&(start, row): &(Bits, usize)| {
            Term::new(NumberId::INPUT, Part::Field { start, len: limb }, 1).times(NumberId::Input(row + 1))
        };
        let product = |machine| {
            let mut draft = self.start(&rows, machine);
            let (first, last) = digits.split_at(count - usize::from(montgomery.is_some()));
            let mut id = draft.sum(Method::Multiply, Sum::of(first.iter().map(term)));
            if let Some(montgomery) = montgomery {
                let step = |draft: &mut Draft, id| {
                    let max = draft.plan.number(id).range.max.clone();
                    montgomery.step(draft, id, None, &max, false).0
                };
                let sum = Sum::of([term(&last[0]), Term::whole(step(&mut draft, id), 1)]);
                id = draft.sum(Method::Multiply, sum);
                id = step(&mut draft, id);
            }
            self.finish(draft.focus(id))
        };
        let for_assembly = Vec::from_iter(machine.wants_assembly().then(|| product(machine.in_assembly())).flatten());
        let portable = product(*machine)?;
        // Reading the rows from memory takes its time too.
        let cost = portable.cost + (rows.len() * count) as Cost / 2;
        Some(self.with_product(rows, Planned::new(portable, for_assembly), Prepared { digits, early: 0 }, cost))
    }

    /// The first of the `operands` times a factor that the others hold at two scales. Its low limbs take the lower scale,
    /// and only that many of Montgomery's steps are left.
    pub fn at_two_scales(&self, operands: &[Holding; 3], machine: &Machine) -> Option<Solution> {
        let (whole, lower) = (self.montgomery()?, operands[2].scale);
        let (montgomery, cut) = (Montgomery { scale: lower, ..whole }, whole.scale - lower);
        let [value, factor, again] = [0, 1, 2].map(NumberId::Input);
        let rows = |start| {
            let low = (start < cut).then(|| montgomery.row(again, value, start));
            low.into_iter().chain([montgomery.row(factor, value, cut + start)]).collect()
        };
        let inputs = operands.iter().map(|operand| operand.shape.numbers[0].clone()).collect();
        let jumps = Jumps(self.jumps(machine).0.saturating_sub(machine.limb.count(cut)));
        let draft =
            self.finish(montgomery.after_rows(Draft::new(inputs, machine.in_assembly(), false), rows, jumps))?;
        Some(Solution { result: self.holding(), cost: cost_on(&draft, machine), code: planned(draft, machine) })
    }

    /// For one word, with one row, whose first stages `early` adds and whose others `late` does.
    fn of_word(
        &self,
        scale: Bits,
        machine: &Machine,
        early: impl Fn(&mut Draft) -> NumberId,
        late: impl Fn(Draft, NumberId) -> Option<Draft>,
    ) -> Option<Preparation> {
        let rows = vec![self.row(0, &self.holding(), scale, self.p - 1u32, machine)?];
        let mut draft = self.start(&rows, *machine);
        let (id, early) = (early(&mut draft), draft.plan.stages.len());
        draft.cost = 0;
        let draft = self.finish(late(draft, id)?)?;
        let (cost, prepared) = (draft.cost, Prepared { digits: vec![(Bits::ZERO, 0)], early });
        Some(self.with_product(rows, Planned::new(draft, Vec::new()), prepared, cost))
    }

    /// Where a whole product fits a limb: see [`Montgomery::high_word`].
    fn without_correction(&self, machine: &Machine) -> Option<Preparation> {
        let (limb, row) = (machine.limb.bits(), NumberId::Input(1));
        let montgomery = Montgomery { p: self.p, scale: limb, limb };
        let late =
            |draft, factor| Some(montgomery.high_word(draft, Sum::of([Term::whole(NumberId::INPUT, 1).times(factor)])));
        let fits = Bits::of(&(&self.element().range.max * self.p)) <= limb;
        fits.then(|| self.of_word(limb, machine, |draft| montgomery.negated_over_p(draft, row), late))?
    }

    fn half_cancelled(&self, machine: &Machine) -> Option<Preparation> {
        let (limb, row) = (self.element().layout.bits(), NumberId::Input(1));
        let early = |draft: &mut Draft| {
            draft.low_bits(Method::Cancel, Sum::of([Term::whole(row, inverse(self.p, limb))]), limb)
        };
        let late = |mut draft: Draft, factor| {
            let times = |other| Term::whole(NumberId::INPUT, 1).times(other);
            let product = draft.sum(Method::Multiply, Sum::of([times(row)]));
            let signed =
                Montgomery { p: self.p, scale: limb, limb }.subtract(draft.focus(product), times(factor), false)?;
            Some(add_back(signed, self.p))
        };
        self.of_word(limb, machine, early, late)
    }
}
