//! Montgomery's steps, each of which divides by a limb's worth of the factor.

use super::inverse;
use crate::ir::{Method, NumberId, Part, Sum, Term};
use crate::plan::Machine;
use crate::plan::draft::{Draft, Partial};
use crate::plan::methods::add_back;
use crate::units::{Bits, Range, is_zero};
use num_bigint::BigInt;

/// How many steps, from the first, have no multiplier. See [`Montgomery::step`].
#[derive(Clone, Copy)]
pub struct Jumps(pub usize);

impl Jumps {
    pub const NONE: Self = Self(0);
}

#[derive(Clone, Copy)]
pub struct Montgomery<'a> {
    pub p: &'a BigInt,
    /// The steps divide by `2^scale` in all, and each by `2^limb`.
    pub scale: Bits,
    pub limb: Bits,
}

impl Montgomery<'_> {
    /// Whether `p` is -1 modulo `2^limb`, so that the low limb is its own multiplier, and every step jumps.
    pub fn is_friendly(&self) -> bool {
        self.limb.truncate(self.p) == self.limb.ones()
    }

    /// All but the last `ordinary` steps, if that makes any difference.
    pub fn jumps(&self, ordinary: usize) -> Option<Jumps> {
        let count = Bits::ZERO.steps(self.scale, self.limb).count().saturating_sub(ordinary);
        (count > 0 && !self.is_friendly()).then_some(Jumps(count))
    }

    /// Divides `source`, or its low `len` bits, by `2^limb`. It is at most `max`. Returns the result and its bound.
    ///
    /// A step that `jumps` multiplies the low limb by the inverse of `2^limb`, and so waits for no multiplier. Its
    /// result is a limb longer, which two ordinary steps at the end make up for.
    pub fn step(
        &self,
        draft: &mut Draft,
        source: NumberId,
        len: Option<Bits>,
        max: &BigInt,
        jumps: bool,
    ) -> (NumberId, BigInt) {
        let limb = self.limb;
        let from = |start| match len {
            Some(len) => Term::new(source, Part::Field { start, len: len - start }, 1),
            None => Term::new(source, Part::From(start), 1),
        };
        let low = |coefficient| Term::new(source, Part::low(limb), coefficient);
        let cancelling = limb.power() - inverse(self.p, limb);
        if jumps || self.is_friendly() {
            let inverse = &(self.p * cancelling + 1u32) >> limb;
            let max = (max >> limb) + limb.ones() * &inverse;
            let sum = Sum::of([from(limb), low(inverse)]);
            return (draft.aside(Method::Montgomery, sum, Range::up_to(max.clone()), Bits::ZERO), max);
        }
        let multiplier = draft.low_bits(Method::Cancel, Sum::of([low(cancelling)]), limb);
        let total = max + limb.ones() * self.p;
        let sum = Sum::of([from(Bits::ZERO), Term::whole(multiplier, self.p.clone())]);
        (draft.aside(Method::Montgomery, sum, Range::up_to(total.clone()), limb), &total >> limb)
    }

    /// The sum of the products of `pairs`, over the factor, as the current number. There is a step after the rows
    /// for each limb of the second numbers, so that no more than one limb beyond an element is ever live.
    pub fn interleaved(&self, draft: Draft, pairs: &[[NumberId; 2]], jumps: Jumps) -> Draft {
        self.after_rows(draft, |start| pairs.iter().map(|&[a, b]| self.row(a, b, start)).collect(), jumps)
    }

    /// `a` times the limb of `b` at `start`.
    pub fn row(&self, a: NumberId, b: NumberId, start: Bits) -> Term {
        Term::new(b, Part::Field { start, len: self.limb }, 1).times(a)
    }

    /// Takes each step after adding the `rows` that have its place value. The result is the current number.
    pub fn after_rows(&self, mut draft: Draft, rows: impl Fn(Bits) -> Vec<Term>, jumps: Jumps) -> Draft {
        let mut partial = None;
        for (index, start) in Bits::ZERO.steps(self.scale, self.limb).enumerate() {
            let sum = Sum::of(rows(start).into_iter().chain(partial.map(|id| Term::whole(id, 1))));
            let range = draft.range_of(&sum);
            let id = draft.aside(Method::Multiply, sum, range.clone(), Bits::ZERO);
            partial = Some(self.step(&mut draft, id, None, &range.max, index < jumps.0).0);
        }
        draft.focus(partial.expect("the factor is at least a limb"))
    }

    /// The current number over the factor, as a sum that is not yet a stage. Only the low half takes the steps, so
    /// that no carry has to run through the high one.
    pub fn by_halves(&self, draft: &mut Draft, jumps: Jumps) -> Sum {
        let (whole, range) = (draft.current(), draft.range());
        let mut max = if range.is_signed() { self.scale.ones() } else { range.max.clone().min(self.scale.ones()) };
        let (mut source, mut len) = (whole, Some(self.scale));
        let strip = self.limb * draft.machine.costs.strip;
        let double = Self { limb: self.limb * 2, ..*self };
        // With few registers, fewer passes over the number save loads and stores.
        let is_crowded = self.limb < strip && strip < self.scale && jumps.0 == 0;
        if is_crowded && !self.is_friendly() {
            for start in Bits::ZERO.steps(self.scale, strip) {
                source = self.block(draft, source, len.take(), strip.min(self.scale - start));
            }
        } else {
            for (index, start) in Bits::ZERO.steps(self.scale, self.limb).enumerate() {
                let is_doubled =
                    is_crowded && double.is_friendly() && start.round_down(double.limb) + double.limb <= self.scale;
                if !is_doubled || index % 2 == 0 {
                    let steps = if is_doubled { &double } else { self };
                    (source, max) = steps.step(draft, source, len.take(), &max, index < jumps.0);
                }
            }
        }
        Sum::of([Term::whole(source, 1), Term::new(whole, Part::From(self.scale), 1)])
    }

    /// Divides `source`, or its low `len` bits, by `2^size`. The steps take only so many bits of it and of `p`, and
    /// their multipliers then meet the rest of `p` all at once.
    fn block(&self, draft: &mut Draft, source: NumberId, len: Option<Bits>, size: Bits) -> NumberId {
        let (low, high) = (size.truncate(self.p), self.p >> size);
        let upper = len.map_or(Part::From(size), |len| Part::Field { start: size, len: len - size });
        let (mut terms, mut part, mut max) = (vec![Term::new(source, upper, 1)], (source, Some(size)), size.ones());
        for start in Bits::ZERO.steps(size, self.limb) {
            let id;
            (id, max) = Montgomery { p: &low, ..*self }.step(draft, part.0, part.1, &max, false);
            let multiplier = NumberId::Stage(draft.plan.stages.len() - 2);
            terms.push(Term::whole(multiplier, &high << start));
            part = (id, None);
        }
        terms.push(Term::whole(part.0, 1));
        draft.sum(Method::Montgomery, Sum::of(terms.into_iter().filter(|term| !is_zero(&term.coefficient))))
    }

    /// The ways to do it for one word, each with its result, which may be negative.
    ///
    /// The multiplier is computed in a word of its own size, and also in one of the product's size where lanes
    /// would otherwise have to be narrowed and widened again.
    pub fn of_word(&self, draft: &Draft) -> Vec<Partial> {
        let cancelling = Term::new(draft.current(), Part::low(self.limb), inverse(self.p, self.limb));
        let may_keep_width = draft.machine.costs.narrow > 0 && self.limb < draft.machine.limb.bits();
        let ways = [false].into_iter().chain(may_keep_width.then_some(true));
        let subtracted = ways.filter_map(|keeps_width| self.subtract(draft.clone(), cancelling.clone(), keeps_width));
        let others = self.adding(draft.clone()).into_iter().chain(self.without_correction(draft.clone()));
        let by_high_words =
            [false, true].into_iter().filter_map(|is_corrected| self.by_high_words(draft.clone(), is_corrected));
        subtracted.chain(others).map(Draft::whole).chain(by_high_words).collect()
    }

    /// By one ordinary step, where its sum fits a word.
    fn adding(&self, mut draft: Draft) -> Option<Draft> {
        let (x, range) = (draft.current(), draft.range().clone());
        let fits = Bits::of(&(&range.max + self.limb.ones() * self.p)) <= draft.machine.limb.bits();
        (fits && self.limb == self.scale && !range.is_signed()).then(|| {
            let (id, _) = self.step(&mut draft, x, None, &range.max, false);
            draft.focus(id)
        })
    }

    fn is_one_limb(&self, machine: &Machine) -> bool {
        self.limb == self.scale && self.limb == machine.limb.bits()
    }

    /// Whether `range` fits a limb with room for a multiple of `p` to make it negative.
    fn has_room_for(&self, range: &Range) -> bool {
        Bits::of(&(&range.max - &range.min + self.p)) <= self.limb
    }

    /// By [`Self::high_word`], on a multiple of `p` less the current number.
    fn without_correction(&self, draft: Draft) -> Option<Draft> {
        (self.is_one_limb(&draft.machine) && self.has_room_for(draft.range())).then(|| {
            let count = (&draft.range().max + self.p - 1u32) / self.p;
            let cancelling = Sum::of([Term::whole(draft.current(), -inverse(self.p, self.limb))]).plus(&count);
            self.high_word(draft, cancelling)
        })
    }

    /// The low words of the current number and of the multiple are equal, so only the high ones are subtracted.
    /// That of a sum of products may be past `p`. If it `is_corrected` first, that runs beside the multiple.
    fn by_high_words(&self, mut draft: Draft, is_corrected: bool) -> Option<Partial> {
        let (x, limb, range) = (draft.current(), self.limb, draft.range().clone());
        let serves = match is_corrected {
            true => limb == self.scale && (self.p..&(self.p * 2u32)).contains(&&(&range.max >> limb)),
            false => self.is_one_limb(&draft.machine),
        };
        if !serves || range.is_signed() || range.bits() > limb * 2 {
            return None;
        }
        let mut high = Term::new(x, Part::From(limb), 1);
        if is_corrected {
            let less = Sum::of([high]).plus(&-self.p);
            let range = Range { min: -self.p, max: (&range.max >> limb) - self.p };
            draft = add_back(draft.replace(Method::Split, less, range), self.p);
            high = Term::whole(draft.current(), 1);
        }
        let low = draft.sum(Method::Split, Sum::part(x, Part::low(limb)));
        let draft = self.high_word(draft, Sum::of([Term::whole(low, inverse(self.p, limb))]));
        let sum = Sum::of([high, Term::whole(draft.current(), -1)]);
        Some((draft, sum))
    }

    /// `-b/p` modulo `2^limb`, for [`Self::high_word`].
    pub fn negated_over_p(&self, draft: &mut Draft, b: NumberId) -> NumberId {
        let multiple = (&draft.plan.number(b).range.max + self.p - 1u32) / self.p * self.p;
        let negated = draft.sum(Method::Combine, Sum::of([Term::whole(b, -1)]).plus(&multiple));
        draft.low_bits(Method::Cancel, Sum::of([Term::whole(negated, inverse(self.p, self.limb))]), self.limb)
    }

    /// Makes `a·b` over the factor the current number, where that product fits a limb.
    pub fn short_product(&self, mut draft: Draft, a: NumberId, b: NumberId) -> Draft {
        let narrowest = draft.machine.narrowest;
        // In a whole limb, a compiler moves the subtraction after the product by the inverse, where it keeps the two
        // products in order. Then a chain through `a` waits for only one of them.
        draft.machine.narrowest = if a == b { narrowest } else { draft.machine.limb };
        let factor = self.negated_over_p(&mut draft, b);
        draft.machine.narrowest = narrowest;
        self.high_word(draft, Sum::of([Term::whole(a, 1).times(factor)]))
    }

    /// Makes `-x` over the factor the current number, where `cancelling` is `x/p` modulo `2^limb`, and `x` fits a limb.
    ///
    /// The low word of that times `p` is `x`, so the high word is the result, and is below `p` with no correction. For a
    /// sparse `p`, shifts in place of that product would vectorise, but slow the loops that stay scalar by up to a third.
    pub fn high_word(&self, mut draft: Draft, cancelling: Sum) -> Draft {
        let multiplier = draft.low_bits(Method::Cancel, cancelling, self.limb);
        let (sum, range) =
            (Sum::of([Term::whole(multiplier, self.p.clone())]), Range::up_to(self.limb.ones() * self.p));
        let result = draft.aside(Method::Montgomery, sum, range, self.limb);
        draft.focus(result)
    }

    /// One way of [`Self::of_word`], where `cancelling` is the current number over `p`, modulo `2^limb`.
    pub fn subtract(&self, mut draft: Draft, cancelling: Term, keeps_width: bool) -> Option<Draft> {
        let (x, limb, cancelling) = (draft.current(), self.limb, Sum::of([cancelling]));
        let range = Range { min: &draft.range().min - limb.ones() * self.p, max: draft.range().max.clone() };
        if limb != self.scale || range.bits() > limb * 2 || limb < draft.machine.narrowest.bits() {
            return None;
        }
        let multiplier = if keeps_width {
            draft.sum(Method::Cancel, cancelling)
        } else {
            draft.low_bits(Method::Cancel, cancelling, limb)
        };
        let sum = Sum::of([Term::whole(x, 1), Term::new(multiplier, Part::low(limb), -self.p)]);
        let result = draft.aside(Method::Montgomery, sum, range, limb);
        Some(draft.focus(result))
    }
}
