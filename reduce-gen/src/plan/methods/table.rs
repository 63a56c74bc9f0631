//! Coefficient tables: multiply each high digit by the residue of its place value.
//!
//! With limbs as digits this is the classic table. With narrower digits it is a
//! weighted digit sum, and with half limbs and signed weights it is the
//! generalised-Mersenne method of the NIST primes.

use super::{Problem, add_back, digit_sum, reweigh, starts};
use crate::ir::{Method, Term};
use crate::plan::bounds::{self, Digit};
use crate::plan::draft::Draft;
use crate::plan::machine::Machine;
use crate::spec::Strategy;
use crate::target::{Cost, Costs};
use crate::units::{Bits, Range, is_negative, non_adjacent_form};
use num_bigint::BigInt;

/// The most limbs of constants in one table. Beyond this, compiling them takes too long.
pub const MAX_LIMBS: usize = 1 << 16;
/// The most rows in a table whose digits are narrower than a limb.
const MAX_NARROW_ROWS: usize = 16;

/// The residues of the place values of digits of `width` bits, from bit `start` until `end`.
pub fn coefficients(p: &BigInt, start: Bits, end: Bits, width: Bits) -> Vec<BigInt> {
    let residues = std::iter::successors(Some(start.power() % p), |residue| Some((residue << width) % p));
    residues.take(start.steps(end, width).count()).collect()
}

pub fn offers(draft: &Draft, problem: &Problem) -> Vec<Draft> {
    let size = draft.range().bits();
    let mut drafts = Vec::new();
    for (start, width) in shapes(size, &draft.machine, problem) {
        let plain = coefficients(problem.modulus, start, size, width);
        let balanced: Vec<_> = plain.iter().map(|residue| problem.balanced(residue)).collect();
        let lighter = weight(&balanced) * 8 < weight(&plain) * 7;
        for weights in [Some(plain), lighter.then_some(balanced)].into_iter().flatten() {
            let low = Digit { start: Bits::ZERO, weight: BigInt::ONE };
            let high = start.steps(size, width).zip(weights).map(|(start, weight)| Digit { start, weight });
            let mut digits: Vec<_> = [low].into_iter().chain(high).collect();
            // The carry of a sum of products may only go on from the digit before it.
            if let [_, _, .., before, last] = &digits[..]
                && &before.weight << width == last.weight
                && size - before.start <= draft.machine.limb.bits()
            {
                digits.pop();
            }
            drafts.extend(reweigh(draft, Method::Table, &digits, problem));
            drafts.extend(subtracting_first(draft, &digits, problem));
        }
    }
    drafts
}

/// A table in two halves, if its negative rows are small: they go first, with a correction of their own.
///
/// No multiple of the modulus then has to be added to keep the sum positive, which can save a later correction.
fn subtracting_first(draft: &Draft, digits: &[Digit], problem: &Problem) -> Vec<Draft> {
    let is_first = |digit: &Digit| digit.start == Bits::ZERO || is_negative(&digit.weight);
    if digits.len() != 3 || digits.iter().filter(|digit| is_first(digit)).count() != 2 || !draft.is_free_form() {
        return Vec::new();
    }
    let half = |first: bool| {
        let keep = |digit: &Digit| Digit {
            weight: if is_first(digit) == first { digit.weight.clone() } else { BigInt::ZERO },
            ..*digit
        };
        let digits: Vec<_> = digits.iter().map(keep).collect();
        (digit_sum(draft.current(), &digits), bounds::extremes(&digits, &draft.range().max))
    };
    let ((negative, below), (mut positive, above)) = (half(true), half(false));
    if !below.is_signed() || -&below.min > *problem.modulus {
        return Vec::new();
    }
    let mut first = add_back(draft.clone().replace(Method::Table, negative, below), problem.modulus);
    // It runs beside the products of the second half, which hides most of its time.
    first.cost = draft.cost + (first.cost - draft.cost) / 4;
    positive.terms.push(Term::whole(first.current(), 1));
    let range = Range::up_to(above.max + &first.range().max);
    let drafts = starts(&first, Method::Table, &positive, &range, problem);
    drafts.into_iter().filter(|next| problem.is_progress(draft.range().bits(), next.range().bits())).collect()
}

/// How many signed powers of two it takes to write all of `values`.
fn weight<'a>(values: impl IntoIterator<Item = &'a BigInt>) -> u64 {
    let forms = values.into_iter().map(|value| non_adjacent_form(&value.magnitude().clone().into()));
    forms.map(|(plus, minus)| plus.magnitude().count_ones() + minus.magnitude().count_ones()).sum()
}

/// Where the table starts, and how wide its digits are.
fn shapes(size: Bits, machine: &Machine, problem: &Problem) -> Vec<(Bits, Bits)> {
    let (n, limb) = (problem.bits, machine.limb.bits());
    let forced = problem.strategy == Some(Strategy::Table);
    let aligned = n.round_up(limb);
    let mut shapes = vec![(aligned, limb), (aligned + limb, limb)];
    let half = Bits(limb.0 / 2);
    if n <= limb || weight([problem.modulus]) <= 6 {
        shapes.extend([(n.round_up(half), half), (n, n)]);
    }
    if forced || !machine.multiplies || machine.splits_words() {
        let excess = size.saturating_sub(n);
        shapes.extend([2, 4].map(|rows| (n, Bits(excess.0.div_ceil(rows)).clamp(Bits::ONE, limb))));
        shapes.extend([Bits(4), Bits(8)].map(|width| (n.round_up(width), width)));
    }
    shapes.retain(|&(start, width)| {
        let rows = start.steps(size, width).count();
        let limbs = rows * machine.limb.count(n);
        // Unless it is forced, a table that is too large to unroll loses to a fold, whose constants are short.
        let affordable = forced || limbs as Cost * Costs::WIDE_MULTIPLY <= machine.unroll_limit.max(64);
        // A table of one row is a fold.
        let is_table = rows >= if forced { 1 } else { 2 };
        is_table && affordable && limbs <= MAX_LIMBS && (width == limb || rows <= MAX_NARROW_ROWS)
    });
    shapes.sort();
    shapes.dedup();
    shapes
}
