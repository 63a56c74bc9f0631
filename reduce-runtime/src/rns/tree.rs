//! From residues to limbs, by the Chinese remainder theorem on a tree of products.
//!
//! With `w` for a residue over `M / p`, the number is the sum of each `w·M/p`, less a small multiple of `M`. That sum
//! for some moduli is the one for their first half times the product of the second, plus the same the other way round.

use crate::column::Column;
use crate::limbs::{self, karatsuba};
use alloc::{boxed::Box, vec, vec::Vec};

/// The most moduli in a leaf, whose table grows with the square of their number.
const LEAF: usize = 48;

pub struct Tree {
    pub product: Vec<u64>,
    count: usize,
    parts: Parts,
}

enum Parts {
    /// The lowest limb of the product over each modulus, then the next limb of each, and so on.
    Leaf(Vec<u64>),
    Halves(Box<[Tree; 2]>),
}

fn product_of<'a>(moduli: impl Iterator<Item = &'a u64>) -> Vec<u64> {
    let mut product = vec![1];
    moduli.for_each(|&p| limbs::scale_growing(&mut product, p));
    product
}

impl Tree {
    pub fn new(moduli: &[u64]) -> Self {
        let count = moduli.len();
        if count > LEAF {
            let halves = <[_; 2]>::from(moduli.split_at(count / 2)).map(Self::new);
            let product = limbs::trimmed(&karatsuba::product(&halves[0].product, &halves[1].product)).to_vec();
            return Self { product, count, parts: Parts::Halves(halves.into()) };
        }
        let product = product_of(moduli.iter());
        let mut table = vec![0; count * product.len()];
        for index in 0..count {
            let others = product_of(moduli[..index].iter().chain(&moduli[index + 1..]));
            table[index..].iter_mut().step_by(count).zip(others).for_each(|(entry, limb)| *entry = limb);
        }
        Self { product, count, parts: Parts::Leaf(table) }
    }

    /// The sum of each of `weights` times the other moduli, in a limb more than the product.
    pub fn combine(&self, weights: &[u64]) -> Vec<u64> {
        let mut sum = vec![0; self.product.len() + 1];
        match &self.parts {
            Parts::Leaf(table) => {
                let mut column = Column::default();
                for (limb, entries) in sum.iter_mut().zip(table.chunks(self.count).chain([&[][..]])) {
                    entries.iter().zip(weights).for_each(|(&entry, &weight)| column.add_product(entry, weight));
                    *limb = column.finish();
                }
            }
            Parts::Halves(halves) => {
                let ([first, second], (its_weights, others)) = (&**halves, weights.split_at(halves[0].count));
                limbs::add(&mut sum, &karatsuba::product(&first.combine(its_weights), &second.product));
                limbs::add(&mut sum, &karatsuba::product(&second.combine(others), &first.product));
            }
        }
        sum
    }
}
