//! The exact worst cases of a weighted sum of one number's digits.

use crate::units::{Bits, Range, is_negative};
use num_bigint::BigInt;

/// The bits of a number from `start` up to the start of the next digit.
#[derive(Clone, Debug)]
pub struct Digit {
    pub start: Bits,
    pub weight: BigInt,
}

/// The least and greatest sum over all numbers from 0 to `max`. The digits ascend from bit 0.
///
/// A number below `max` agrees with it on some top digits, is smaller in the next,
/// and is free below that. For a fold, this is `max(f(M), f((M >> k << k) - 1))`.
pub fn extremes(digits: &[Digit], max: &BigInt) -> Range {
    // The sums that the digits so far reach when free, and when bound by those of `max`.
    let mut free = Range::up_to(BigInt::ZERO);
    let mut bound = free.clone();
    for (index, digit) in digits.iter().enumerate() {
        let len = digits.get(index + 1).map(|next| next.start - digit.start);
        let above = max >> digit.start;
        let limit = len.map_or_else(|| above.clone(), |len| len.truncate(&above));
        let at_limit = &limit * &digit.weight;
        bound = bound.offset(&at_limit);
        if limit != BigInt::ZERO {
            let smaller = widened(free.clone(), at_limit - &digit.weight);
            bound = Range { min: bound.min.min(smaller.min), max: bound.max.max(smaller.max) };
        }
        if let Some(len) = len {
            free = widened(free, (&digit.weight << len) - &digit.weight);
        }
    }
    bound
}

/// `range` plus anything between 0 and `reach`.
fn widened(mut range: Range, reach: BigInt) -> Range {
    *(if is_negative(&reach) { &mut range.min } else { &mut range.max }) += reach;
    range
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn extremes_are_exact() {
        for weights in [[1, 3, 5], [1, -4, 2], [-2, 0, -7], [0, 9, -1]] {
            let digits: Vec<_> = [0, 2, 5]
                .into_iter()
                .zip(weights)
                .map(|(start, w)| Digit { start: Bits(start), weight: w.into() })
                .collect();
            let sum = |x: i32| (x & 3) * weights[0] + (x >> 2 & 7) * weights[1] + (x >> 5) * weights[2];
            for max in 0..200 {
                let sums = (0..=max).map(sum);
                let expected = Range { min: sums.clone().min().unwrap().into(), max: sums.max().unwrap().into() };
                assert_eq!(extremes(&digits, &max.into()), expected, "{weights:?} up to {max}");
            }
        }
    }

    #[test]
    fn the_folds_of_mod_3_have_the_published_maxima() {
        let mut max = BigInt::from(u32::MAX);
        for (bit, expected) in [(16, 0x1fffe), (8, 0x2fd), (4, 0x3d), (2, 0x11), (2, 6), (2, 3)] {
            let digits = [0, bit].map(|start| Digit { start: Bits(start), weight: 1.into() });
            max = extremes(&digits, &max).max;
            assert_eq!(max, expected.into());
        }
    }
}
