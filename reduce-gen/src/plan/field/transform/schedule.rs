//! The levels that must reduce. Each waits as long as its bound allows.

use crate::ir::{Levels, Shape};
use crate::units::Bits;
use num_bigint::BigInt;

pub struct Schedule {
    /// The most that any value may be, and that a product is. That is one below a multiple of `p`.
    pub capacity: BigInt,
    pub product: BigInt,
    /// The most that a value is once it has been shrunk, and that may enter a level of the inverse.
    pub shrunk: BigInt,
    pub half: BigInt,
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
    /// For transforms of up to so many `levels`, unless an `element` has no room to spare. A product that `is_loose` is only
    /// below `3p`. Values then fill their words, and the inverse makes each product an element.
    pub fn new(p: &BigInt, element: &Shape, levels: Bits, is_loose: bool) -> Option<Self> {
        // A few more multiples would save no reduction, and make each one dearer.
        let pairs = match multiples(element, p)? / 2u32 {
            few if few == 3.into() => 2.into(),
            pairs => pairs,
        };
        let (half, tight) = (&pairs * p - 1u32, pairs.min(2.into()) * p - 1u32);
        let start = Some(&element.numbers[0].range.max).filter(|&max| *max <= tight)?;
        let (capacity, product, stored_product) = match is_loose {
            true => (element.numbers[0].layout.bits().ones(), p * 3u32 - 1u32, start),
            false => (&half * 2u32 + 1u32, tight.clone(), &tight),
        };
        let room = &capacity - &product - 1u32;
        let shrunk = room.clone().min(product.clone());
        let (half, mut shrinks, mut before_shrinking) = (half.max(shrunk.clone()), [Levels::default(); 2], None);
        let mut shrink_past = |limit: &BigInt, direction: usize, level: u32, bound: BigInt| {
            if bound <= *limit {
                return bound;
            }
            // Going on past the last level shows the runtime a schedule that is alike at every one.
            shrinks[direction].0 |= 1 << level;
            before_shrinking = before_shrinking.take().max((level < levels.0).then_some(bound));
            shrunk.clone()
        };

        // The inverse skips a long product by 1, and ends that difference in the same way.
        let mut after_forward = if element.numbers[0].layout.is_word() { start.clone() } else { capacity.clone() };
        let (mut forward, mut sums) = (start.clone(), start.clone());
        for level in 0..u64::BITS {
            forward = shrink_past(&room, 0, level, forward) + &product + 1u32;
            if level < levels.0 {
                after_forward = after_forward.max(forward.clone());
            }
            let entering = shrink_past(&half, 1, level, sums);
            sums = if level == 0 { entering } else { entering.max(stored_product.clone()) } * 2u32;
        }
        let is_used = |shrinks: Levels| (0..levels.0).any(|level| shrinks.has(level));
        let [forward, inverse] = shrinks.map(|shrinks| if is_used(shrinks) { shrinks } else { Levels::default() });
        Some(Self { capacity, product, shrunk, half, forward, inverse, before_shrinking, after_forward })
    }
}
