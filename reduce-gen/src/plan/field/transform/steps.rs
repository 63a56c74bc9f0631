//! The steps of lazy butterflies on one unit.

use super::schedule::Schedule;
use crate::ir::{ButterflyStep, Holding, Method, NumberId, Part, Representation, Step, StepName, Sum, Term, Unit};
use crate::plan::draft::Draft;
use crate::plan::field::formula::{Expression, Fuser, Goal, Task, single};
use crate::plan::field::saturated::Saturated;
use crate::plan::methods::Problem;
use crate::plan::search::solve;
use crate::plan::{Machine, Planned};
use crate::target::Cost;
use crate::units::{Bits, Layout, Range};
use num_bigint::BigInt;

/// What a product by a twiddle takes beside that.
#[derive(Clone, Copy, PartialEq)]
pub enum SecondPart {
    None,
    /// Shoup's.
    Quotient,
    /// The same twiddle at this scale.
    LowerScale(Bits),
}

#[derive(Clone, Copy)]
pub struct Lazy<'a> {
    pub p: &'a BigInt,
    pub representation: &'a Representation,
    pub schedule: &'a Schedule,
    /// That of a value on this unit.
    pub layout: Layout,
    pub second_part: SecondPart,
    pub unit: Unit,
    pub machine: Machine,
}

type Priced = (Step<Planned>, Cost);

impl Lazy<'_> {
    /// All that are needed, and the cost of one butterfly.
    pub fn steps(&self) -> Option<(Vec<Step<Planned>>, Cost)> {
        use ButterflyStep::{
            AfterForward, AfterInverse, ByTwiddle, ForwardAdd, ForwardSub, InverseAdd, InverseSub, Shrink,
        };
        let Schedule { capacity, product, shrunk, half, before_shrinking, after_forward, .. } = self.schedule;
        let (room, factors) = (&(capacity - product - 1u32), [self.value(capacity), self.value(&(self.p - 1u32))]);
        let mut steps = vec![
            match self.second_part {
                SecondPart::None => self.by_representation(ByTwiddle, factors.into(), product)?,
                SecondPart::Quotient => self.by_quotient()?,
                SecondPart::LowerScale(scale) => self.at_two_scales(factors, scale)?,
            },
            self.combined(ForwardAdd, [room, product]),
            self.combined(ForwardSub, [room, product]),
        ];
        let cost = steps.iter().map(|(_, cost)| cost).sum();
        steps.extend([InverseAdd, InverseSub].map(|name| self.combined(name, [half; 2])));
        let element = &self.representation.element.numbers[0].range.max;
        let reductions = [
            (Shrink, before_shrinking.as_ref(), shrunk),
            (AfterForward, Some(after_forward), element),
            (AfterInverse, Some(product), element),
        ];
        for (name, from, to) in reductions {
            if let Some(from) = from.filter(|&from| from > to) {
                let ways = [self.by_top_bits(name, from, to), self.by_representation(name, vec![self.value(from)], to)];
                steps.push(ways.into_iter().flatten().min_by_key(|(_, cost)| *cost)?);
            }
        }
        Some((steps.into_iter().map(|(step, _)| step).collect(), cost))
    }

    fn value(&self, max: &BigInt) -> Holding {
        single(max.clone(), self.layout, self.representation.scale)
    }

    fn start(&self, operands: &[Holding], machine: Machine) -> Draft {
        Draft::new(operands.iter().map(|operand| operand.shape.numbers[0].clone()).collect(), machine.portable(), false)
    }

    fn signature(&self, name: ButterflyStep, operands: Vec<Holding>, max: &BigInt) -> Step<()> {
        Step::new(StepName::Butterfly(name), self.unit, operands, name.like().polynomial(), self.value(max))
    }

    /// The step that brings the current number of `draft` down to `max`.
    fn reduced(&self, name: ButterflyStep, draft: Draft, operands: Vec<Holding>, max: &BigInt) -> Option<Priced> {
        let draft = solve(draft, &Problem::new(self.p, max.clone(), None))?.finish(self.layout, None, self.p);
        let cost = draft.cost;
        Some((self.signature(name, operands, max).with(Planned::new(draft, Vec::new())), cost))
    }

    /// A sum or a difference with no reduction.
    fn combined(&self, name: ButterflyStep, bounds @ [_, second]: [&BigInt; 2]) -> Priced {
        let (operands, sign) = (bounds.map(|max| self.value(max)).to_vec(), &name.like().polynomial()[&vec![1]]);
        let lift = if *sign == BigInt::ONE { BigInt::ZERO } else { (second / self.p + 1u32) * self.p };
        let sum = Sum::of([Term::whole(NumberId::INPUT, 1), Term::whole(NumberId::Input(1), sign.clone())]).plus(&lift);
        let mut draft = self.start(&operands, self.machine);
        let id = draft.sum(Method::Combine, sum);
        self.reduced(name, draft.focus(id), operands, &self.schedule.capacity)
            .expect("it is within the capacity already")
    }

    /// By Shoup's method: the quotient's estimate is one high word, and what it leaves fits a low one.
    fn by_quotient(&self) -> Option<Priced> {
        let (bits, [value, twiddle, quotient]) =
            (self.representation.element.numbers[0].layout.bits(), [0, 1, 2].map(NumberId::Input));
        let plain = |max| single(max, self.layout, Bits::ZERO);
        let operands = vec![self.value(&self.schedule.capacity), plain(self.p - 1u32), plain(bits.ones())];
        // In vectors, the high word then needs no wider lanes.
        let limb = if self.machine.is_vector { self.layout.width() } else { self.machine.limb };
        let mut draft = self.start(&operands, Machine { limb, ..self.machine });
        let product = Sum::of([Term::whole(value, 1).times(quotient)]);
        let estimate = draft.aside(Method::Estimate, product.clone(), draft.range_of(&product), bits);
        let remainder = Sum::of([Term::whole(value, 1).times(twiddle), Term::whole(estimate, -self.p)]);
        let draft = draft.replace(Method::Remainder, remainder, Range::up_to(self.p * 2u32 - 1u32));
        self.reduced(ButterflyStep::ByTwiddle, draft, operands, &self.schedule.product)
    }

    /// For a word, if `p` is so near a power of two that the bits above it are estimate enough. Unlike a fold, it needs no mask.
    fn by_top_bits(&self, name: ButterflyStep, from: &BigInt, to: &BigInt) -> Option<Priced> {
        let (bits, operands) = (Bits::of(self.p), vec![self.value(from)]);
        let max = Some(bits.ones() + (from >> bits) * (bits.power() - self.p))
            .filter(|max| max <= to && self.layout.is_word())?;
        let sum = Sum::of([Term::whole(NumberId::INPUT, 1), Term::new(NumberId::INPUT, Part::From(bits), -self.p)]);
        let draft = self.start(&operands, self.machine).replace(Method::Remainder, sum, Range::up_to(max));
        self.reduced(name, draft, operands, to)
    }

    fn at_two_scales(&self, [value, twiddle]: [Holding; 2], scale: Bits) -> Option<Priced> {
        let (operands, max) = ([value, twiddle.clone(), Holding { scale, ..twiddle }], &self.schedule.product);
        let solution = self.looser(max).at_two_scales(&operands, &self.machine)?;
        Some((self.signature(ButterflyStep::ByTwiddle, operands.into(), max).with(solution.code), solution.cost))
    }

    /// The representation, as if its elements had the bound `max`.
    fn looser(&self, max: &BigInt) -> Saturated<'_> {
        Saturated::new(self.p, Representation { element: self.value(max).shape, ..self.representation.clone() })
    }

    fn by_representation(&self, name: ButterflyStep, operands: Vec<Holding>, max: &BigInt) -> Option<Priced> {
        let expression = Expression::term((0..operands.len()).collect(), 1);
        let solution = self
            .looser(max)
            .solve(&Task { goal: Goal::Element, expression, operands: operands.clone() }, &self.machine)?;
        Some((self.signature(name, operands, max).with(solution.code), solution.cost))
    }
}
