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

impl Schedule {
    /// For transforms of up to so many `levels`, unless an `element` has no room to spare.
    pub fn new(p: &BigInt, element: &Shape, levels: Bits) -> Option<Self> {
        let [element] = &element.numbers[..] else { return None };
        // A few more multiples would save no reduction, and make each one dearer.
        let multiples = match element.layout.bits().power() / p / 2u32 * 2u32 {
            few if few == BigInt::from(6) => 4.into(),
            multiples => multiples,
        };
        let (capacity, start) = (&multiples * p - 1u32, &element.range.max);
        if *start > capacity {
            return None;
        }
        let product = if multiples > BigInt::from(2) { p * 2u32 - 1u32 } else { p - 1u32 };
        let (mut shrunk, mut shrinks) = (Vec::new(), [Levels::default(); 2]);
        let mut shrink_past = |limit: &BigInt, direction: usize, level: u32, bound: BigInt| {
            if bound <= *limit {
                return bound;
            }
            // Going on past the last level shows the runtime a schedule that is alike at every one.
            shrinks[direction].0 |= 1 << level;
            shrunk.extend((level < levels.0).then_some(bound));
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
        Some(Self { capacity, product, forward, inverse, before_shrinking: shrunk.into_iter().max(), after_forward })
    }
}
