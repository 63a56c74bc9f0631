//! The exact range of a linear form in the tails of one number.
//!
//! The bits where tails start cut the number into digits, and the form is linear in
//! each digit. An interval of numbers splits into boxes in which every digit ranges
//! freely over an interval of its own, and a linear form is extreme at a box's corners.

use super::form::Tails;
use crate::units::{Bits, Range};
use num_bigint::BigInt;

struct Place {
    start: Bits,
    /// What one unit of this digit adds to the form.
    weight: BigInt,
    /// What the digits below can add when nothing restricts them.
    below: Range,
}

pub fn of_tails(tails: &Tails, values: &Range) -> Range {
    let places = places(tails);
    let mut found: Vec<Range> = Vec::new();
    // Each entry is a digit's index, the interval of what it and those below spell, and what those above add.
    let mut open = vec![(places.len() - 1, values.clone(), BigInt::ZERO)];
    while let Some((index, interval, above)) = open.pop() {
        let Place { start, weight, below } = &places[index];
        let Range { min: mut first, max: mut last } = interval.shifted_right(*start);
        let (low, high) = (start.truncate(&interval.min), start.truncate(&interval.max));
        let mut descend =
            |digit: &BigInt, min, max| open.push((index - 1, Range { min, max }, &above + digit * weight));
        if index > 0 && first == last {
            descend(&first, low, high);
            continue;
        }
        if low != BigInt::ZERO {
            descend(&first, low, start.ones());
            first += 1u32;
        }
        if high != start.ones() {
            descend(&last, BigInt::ZERO, high);
            last -= 1u32;
        }
        if first <= last {
            found.push(add(&scaled(&Range { min: first, max: last }, weight), below).offset(&above));
        }
    }
    let hull = found.into_iter().reduce(|a, b| Range { min: a.min.min(b.min), max: a.max.max(b.max) });
    hull.expect("the range of a number is checked not to be empty")
}

fn places(tails: &Tails) -> Vec<Place> {
    let lowest = tails.get(&Bits::ZERO).cloned().unwrap_or_default();
    let mut places = vec![Place { start: Bits::ZERO, weight: lowest, below: Range::up_to(BigInt::ZERO) }];
    for (&start, coefficient) in tails.range(Bits::ONE..) {
        let last = &places[places.len() - 1];
        let len = start - last.start;
        let below = add(&last.below, &scaled(&Range::up_to(len.ones()), &last.weight));
        places.push(Place { start, weight: (&last.weight << len) + coefficient, below });
    }
    places
}

pub fn add(a: &Range, b: &Range) -> Range {
    Range { min: &a.min + &b.min, max: &a.max + &b.max }
}

pub fn scaled(range: &Range, factor: &BigInt) -> Range {
    let (a, b) = (&range.min * factor, &range.max * factor);
    if a <= b { Range { min: a, max: b } } else { Range { min: b, max: a } }
}

pub fn product(a: &Range, b: &Range) -> Range {
    let (low, high) = (scaled(a, &b.min), scaled(a, &b.max));
    Range { min: low.min.min(high.min), max: low.max.max(high.max) }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ranges_match_enumeration() {
        for coefficients in [[1, -3, 0], [0, 5, -41], [-2, 9, 7], [3, 0, -96]] {
            let terms = || [0, 2, 5].into_iter().zip(coefficients);
            let tails = terms().map(|(bit, c)| (Bits(bit), c.into())).collect();
            for min in -70..70i32 {
                for max in (min..100).step_by(3) {
                    let values = (min..=max).map(|x| terms().map(|(bit, c)| (x >> bit) * c).sum::<i32>());
                    let expected =
                        Range { min: values.clone().min().unwrap().into(), max: values.max().unwrap().into() };
                    assert_eq!(of_tails(&tails, &Range { min: min.into(), max: max.into() }), expected);
                }
            }
        }
    }
}
