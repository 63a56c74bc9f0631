//! Elements that are one number in full limbs, plain or in Montgomery form.
//!
//! Either may be lazy: an element is only kept below a bound, which is above `p` where that saves a correction.
//! A plain product is reduced by whichever folds, tables or Barrett steps the search finds.

mod prepared;
mod steps;

use super::formula::Fuser;
use super::montgomery::{Jumps, Montgomery};
use super::{Candidate, MAX_TERMS, sum_of};
use crate::ir::{Method, Number, NumberId, Operation, Representation, Shape, Sum, Term};
use crate::plan::draft::Draft;
use crate::plan::machine::Machine;
use crate::plan::methods::Problem;
use crate::plan::search::{solve, solve_sum};
use crate::target::{Cost, Costs};
use crate::units::{Bits, Layout, Range, Width, exact_log2, limbs_of};
use num_bigint::BigInt;

/// When the steps of a product are taken.
#[derive(Clone, Copy)]
enum Steps {
    /// After the row of products for each limb of this operand.
    AfterEachLimbOf(NumberId),
    AtTheEnd,
}

pub struct Saturated<'a> {
    p: &'a BigInt,
    representation: Representation,
    /// Whether Montgomery's factor is divided out at once, by products that can be loops.
    is_one_step: bool,
}

impl<'a> Saturated<'a> {
    pub fn new(p: &'a BigInt, representation: Representation) -> Self {
        Self { p, representation, is_one_step: false }
    }

    fn with(p: &'a BigInt, layout: Layout, scale: Bits, bound: &BigInt, machine: &Machine) -> Self {
        let square = bound * bound;
        // A sum of products may take a limb more than one product does, and no more.
        let room = machine.layout(Bits::of(&square) + Bits(3)).bits();
        let terms = u32::try_from((room.ones() / &square).min(MAX_TERMS.into())).unwrap_or(MAX_TERMS);
        let single = |number| Shape { numbers: vec![number], offsets: vec![Bits::ZERO] };
        let product = single(Number { layout: machine.layout(room), range: Range::up_to(square) });
        let element = single(Number { range: Range::up_to(bound.clone()), layout });
        Self::new(p, Representation { element, scale, product, terms })
    }

    /// Below `p`, in Montgomery form with a factor of all the `bits` that it is stored in.
    pub fn in_whole_words(p: &'a BigInt, bits: Bits, machine: &Machine) -> Self {
        let layout = machine.layout(bits);
        Self { is_one_step: !is_unrolled(layout, machine), ..Self::with(p, layout, bits, &(p - 1u32), machine) }
    }

    /// `bits` is the length of `p - 1`.
    pub fn candidates(p: &'a BigInt, bits: Bits, machine: &Machine) -> Vec<Self> {
        let layout = machine.layout(bits);
        let full = layout.bits().ones();
        // Montgomery's steps work a limb at a time, so they are only for code that is unrolled.
        let montgomery = p.bit(0) && is_unrolled(layout, machine);
        let mut bounds = vec![p - 1u32];
        if exact_log2(p).is_none() {
            // Where a top limb is nearly empty, assembly saves the high half of the last product.
            let roomy = machine.wants_assembly().then(|| (bits + Bits(2)).ones());
            let lazy = [bits.ones(), p * 2u32 - 1u32].into_iter().chain(roomy).chain([full.clone()]);
            bounds.extend(lazy.filter(|bound| *bound <= full));
        }
        bounds.dedup();
        // Of two that cost the same, the lazier is taken.
        bounds.reverse();
        let scales = [Some(Bits::ZERO), montgomery.then_some(layout.bits())];
        let limb = machine.limb.bits();
        // Vectors have no such product.
        let has_long_factor = montgomery && layout.bits() < limb && !machine.wants_vectors;
        let candidate = |scale, bound: &BigInt| Self::with(p, layout, scale, bound, machine);
        let usual =
            scales.into_iter().flatten().flat_map(|scale| bounds.iter().map(move |bound| candidate(scale, bound)));
        usual.chain(has_long_factor.then(|| candidate(limb, &(p - 1u32)))).collect()
    }

    /// Whether Montgomery's factor is a whole limb, and an element at most half of one. Its products need no correction.
    fn has_long_factor(&self) -> bool {
        self.representation.scale > self.element().layout.bits()
    }

    pub fn element(&self) -> &Number {
        &self.representation.element.numbers[0]
    }

    pub fn montgomery(&self) -> Option<Montgomery<'a>> {
        let scale = self.representation.scale;
        let limb = if self.has_long_factor() || self.is_one_step {
            scale
        } else {
            self.element().layout.width().bits().min(scale)
        };
        (scale > Bits::ZERO).then_some(Montgomery { p: self.p, scale, limb })
    }

    /// Reduces `term`, and divides it by Montgomery's factor.
    fn reduce_product(&self, mut draft: Draft, term: Term, jumps: Jumps, problem: &Problem) -> Option<Draft> {
        let product = draft.sum(Method::Multiply, Sum::of([term]));
        self.unscale(draft.focus(product), jumps, problem)
    }

    /// A product or a square, as an element.
    fn product(&self, operation: Operation, draft: Draft, steps: Steps, jumps: Jumps) -> Option<Draft> {
        let Number { range: Range { max: bound, .. }, layout } = self.element();
        let problem = Problem::new(self.p, bound.clone(), None);
        let [a, b] = [0, usize::from(operation == Operation::Mul)].map(NumberId::Input);
        let reduced = match steps {
            Steps::AfterEachLimbOf(rows) => {
                let pair = if rows == a { [b, a] } else { [a, b] };
                solve(self.montgomery()?.interleaved(draft, &[pair], jumps), &problem)
            }
            Steps::AtTheEnd if self.has_long_factor() => Some(self.montgomery()?.short_product(draft, a, b)),
            Steps::AtTheEnd => self.reduce_product(draft, Term::whole(a, 1).times(b), jumps, &problem),
        };
        Some(reduced?.finish(*layout, None, self.p))
    }

    /// Divides the current number by Montgomery's factor, and reduces it.
    fn unscale(&self, mut draft: Draft, jumps: Jumps, problem: &Problem) -> Option<Draft> {
        let Some(montgomery) = self.montgomery() else { return solve(draft, problem) };
        let signed =
            montgomery.of_word(&draft).into_iter().filter_map(|(draft, sum)| steps::settle(draft, sum, problem));
        let sum = montgomery.by_halves(&mut draft, jumps);
        let unsigned = solve_sum(&draft, Method::Combine, &sum, &draft.range_of(&sum), problem);
        unsigned.into_iter().chain(signed).min_by_key(|draft| draft.cost)
    }

    /// The jumps that compiled code should take. They shorten the chain of products, which only a processor that
    /// starts several instructions at once can gain from, and they lose the zero limbs of a sparse modulus.
    pub fn jumps(&self, machine: &Machine) -> Jumps {
        let limbs = limbs_of(self.p, machine.limb);
        let is_dense = limbs.iter().all(|limb| (4..60).contains(&limb.count_ones()));
        let pays = machine.limb == Width::W64 && !machine.is_vector && is_dense;
        self.montgomery().and_then(|montgomery| montgomery.jumps(2)).filter(|_| pays).unwrap_or(Jumps::NONE)
    }
}

pub fn is_unrolled(layout: Layout, machine: &Machine) -> bool {
    (layout.count() * layout.count()) as Cost * Costs::MULTIPLY_ADD <= machine.unroll_limit.max(5)
}

impl Candidate for Saturated<'_> {
    fn representation(&self) -> &Representation {
        &self.representation
    }

    fn compute(&self, operation: Operation, mut draft: Draft) -> Option<Draft> {
        let Representation { element, scale, product, terms } = &self.representation;
        let Number { range: Range { max: bound, .. }, layout } = &element.numbers[0];
        let problem = Problem::new(self.p, bound.clone(), None);
        let ([a, b, sum], jumps) = ([0, 1, 2].map(NumberId::Input), self.jumps(&draft.machine));
        let combined = |sign, range| {
            solve_sum(&draft, Method::Combine, &Sum::of([Term::whole(a, 1), Term::whole(b, sign)]), &range, &problem)
        };
        let reduced = match operation {
            Operation::Add => combined(1, Range::up_to(bound * 2u32)),
            Operation::Sub => combined(-1, Range { min: -bound, max: bound.clone() }),
            Operation::Mul if !layout.is_word() && self.montgomery().is_some_and(|steps| !steps.is_friendly()) => {
                return self.product(operation, draft, Steps::AfterEachLimbOf(b), jumps);
            }
            Operation::Mul | Operation::Square => return self.product(operation, draft, Steps::AtTheEnd, jumps),
            Operation::MulSmall => {
                let product = Sum::of([Term::whole(b, 1).times(a)]);
                solve(draft.replace(Method::Multiply, product, Range::up_to(bound * u32::MAX)), &problem)
            }
            Operation::Accumulate => {
                let Number { range, layout } = sum_of(product, *terms).remove(0);
                draft.output(
                    Method::Multiply,
                    Sum::of([Term::whole(a, 1).times(b), Term::whole(sum, 1)]),
                    range,
                    layout,
                );
                return Some(draft);
            }
            Operation::Import if *scale > Bits::ZERO => {
                let term = Term::whole(draft.current(), (*scale * 2).power() % self.p);
                self.reduce_product(draft, term, Jumps::NONE, &problem)
            }
            _ => self.unscale(draft, Jumps::NONE, &problem),
        };
        Some(reduced?.finish(*layout, None, self.p))
    }

    fn products(&self, operation: Operation, draft: Draft) -> Vec<Draft> {
        if operation == Operation::Accumulate {
            return Vec::from_iter(self.compute(operation, draft));
        }
        let montgomery = self.montgomery();
        let jumps = montgomery.iter().flat_map(|montgomery| [montgomery.jumps(2), montgomery.jumps(1)]).flatten();
        // The first is taken unless another is clearly faster.
        let jumps: Vec<_> = jumps.chain([Jumps::NONE]).collect();
        // The first operand may come in registers, and this way each row frees one.
        let orders = [Steps::AtTheEnd].into_iter().chain(montgomery.map(|_| Steps::AfterEachLimbOf(NumberId::INPUT)));
        let ways = orders.flat_map(|steps| jumps.iter().map(move |&jumps| (steps, jumps)));
        ways.filter_map(|(steps, jumps)| self.product(operation, draft.clone(), steps, jumps)).collect()
    }

    fn prepare(&self, machine: &Machine) -> Option<super::Preparation> {
        self.prepared(machine)
    }

    fn fuser(&self) -> &dyn Fuser {
        self
    }

    fn export(&self, draft: Draft, unscale: bool, problem: &Problem) -> Option<Draft> {
        if unscale { self.unscale(draft, Jumps::NONE, problem) } else { solve(draft, problem) }
    }
}
