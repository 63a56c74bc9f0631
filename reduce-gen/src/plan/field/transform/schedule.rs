//! The levels that must reduce. Each waits as long as its bound allows.

use crate::ir::{Levels, Shape};
use crate::units::Bits;
use num_bigint::BigInt;

pub struct Schedule {
    /// The most that any value may be, and that a product or a shrunk one is. Each is one below a multiple of `p`.
    pub capacity: BigInt,
    pub product: BigInt,
    pub forward: Levels,
    pub inverse: Levels,
    /// The most that is ever shrunk, if anything is, and that the forward transform ends with.
    pub before_shrinking: Option<BigInt>,
    pub after_forward: BigInt,
}

/// How many multiples of `p` the words of an `element` hold, if it is one number.
pub fn multiples(element: &Shape, p: &BigInt) -> Option<BigInt> {
    if let [number] = &element.numbers[..] { Some(number.layout.bits().power() / p) } else { None }
}

impl Schedule {
    /// For transforms of up to so many `levels`, unless an `element` has no room to spare.
    pub fn new(p: &BigInt, element: &Shape, levels: Bits) -> Option<Self> {
        // A few more multiples would save no reduction, and make each one dearer.
        let pairs = match multiples(element, p)? / 2u32 {
            few if few == 3.into() => 2.into(),
            pairs => pairs,
        };
        let (capacity, product) = (&pairs * 2u32 * p - 1u32, pairs.min(2.into()) * p - 1u32);
        let (start, mut shrinks) =
            (Some(&element.numbers[0].range.max).filter(|&max| *max <= product)?, [Levels::default(); 2]);
        let mut before_shrinking = None;
        let mut shrink_past = |limit: &BigInt, direction: usize, level: u32, bound: BigInt| {
            if bound <= *limit {
                return bound;
            }
            // Going on past the last level shows the runtime a schedule that is alike at every one.
            shrinks[direction].0 |= 1 << level;
            before_shrinking = before_shrinking.take().max((level < levels.0).then_some(bound));
            product.clone()
        };

        let (room, half) = (&capacity - &product - 1u32, &capacity / 2u32);
        let (mut forward, mut after_forward, mut sums) = (start.clone(), start.clone(), start.clone());
        for level in 0..u64::BITS {
            forward = shrink_past(&room, 0, level, forward) + &product + 1u32;
            if level < levels.0 {
                after_forward = after_forward.max(forward.clone());
            }
            let entering = shrink_past(&half, 1, level, sums);
            sums = if level == 0 { entering } else { entering.max(product.clone()) } * 2u32;
        }
        let is_used = |shrinks: Levels| (0..levels.0).any(|level| shrinks.has(level));
        let [forward, inverse] = shrinks.map(|shrinks| if is_used(shrinks) { shrinks } else { Levels::default() });
        Some(Self { capacity, product, forward, inverse, before_shrinking, after_forward })
    }
}
