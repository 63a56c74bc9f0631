//! Goes through an exponent several bits at a time.

use super::products::Products;
use crate::simd::{Available, Lanes, Simd, Task, U64s};
use crate::{limbs, scratch};
use core::hint::black_box;

/// The most bits of a secret exponent that are taken at once.
const MAX_WINDOW: usize = 5;

#[derive(Clone, Copy)]
pub enum Exponent<'a> {
    /// With no zeros on top.
    Public(&'a [u64]),
    Secret(&'a [u64]),
}

impl Exponent<'_> {
    /// How many bits are gone through.
    pub fn bits(self) -> usize {
        match self {
            Self::Public(words) => limbs::bits(words),
            Self::Secret(words) => words.len().saturating_mul(64),
        }
    }
}

/// Replaces the base in `power` by its power.
pub fn raise(products: &dyn Products, power: &mut [u64], one: &[u64], exponent: Exponent) {
    match exponent {
        Exponent::Public(words) => sliding(products, power, one, words),
        Exponent::Secret(words) => fixed(products, power, one, words),
    }
}

fn sliding(products: &dyn Products, power: &mut [u64], one: &[u64], exponent: &[u64]) {
    let bit = |index: usize| (exponent[index / 64] >> (index % 64)) as usize & 1;
    let (mut remaining, n) = (limbs::bits(exponent), power.len());
    // Each size pays for its table from about here.
    let window = 1 + [20, 48, 140, 450].iter().filter(|&&bits| remaining > bits).count();
    let table_len = n << (window - 1);

    scratch::with(table_len + products.scratch_len(), |scratch| {
        let (odd_powers, scratch) = scratch.split_at_mut(table_len);
        odd_powers[..n].copy_from_slice(power);
        if window > 1 {
            products.multiply(power, None, scratch);
        }
        for start in (n..table_len).step_by(n) {
            odd_powers.copy_within(start - n..start, start);
            products.multiply(&mut odd_powers[start..][..n], Some(power), scratch);
        }

        power.copy_from_slice(one);
        let mut is_one = true;
        while remaining > 0 {
            // A lone zero, or the longest run of bits within the window that ends in a one.
            let longest = (1..=window.min(remaining)).rfind(|len| bit(remaining - len) == 1);
            let len = longest.filter(|_| bit(remaining - 1) == 1).unwrap_or(1);
            let digit = (1..=len).fold(0, |digit, offset| digit << 1 | bit(remaining - offset));
            remaining -= len;
            let factor = &odd_powers[digit / 2 * n..][..n];
            if core::mem::take(&mut is_one) {
                power.copy_from_slice(factor);
                continue;
            }
            (0..len).for_each(|_| products.multiply(power, None, scratch));
            if digit != 0 {
                products.multiply(power, Some(factor), scratch);
            }
        }
    });
}

/// Every window takes the same products, and reads the whole table.
fn fixed(products: &dyn Products, power: &mut [u64], one: &[u64], exponent: &[u64]) {
    let (n, backend, bits) = (power.len(), Available::current(), Exponent::Secret(exponent).bits());
    let scratch_len = |window: usize| (n << window) + n + products.scratch_len();
    let is_large = bits > 256 && scratch_len(MAX_WINDOW) <= scratch::ON_STACK;
    let window = if is_large { MAX_WINDOW } else { MAX_WINDOW - 1 };
    scratch::with(scratch_len(window), |scratch| {
        let (powers, rest) = scratch.split_at_mut(n << window);
        let (factor, scratch) = rest.split_at_mut(n);
        powers[..n].copy_from_slice(one);
        powers[n..2 * n].copy_from_slice(power);
        for entry in 2..1 << window {
            let (earlier, by) = if entry % 2 == 0 { (entry / 2, None) } else { (entry - 1, Some(&*power)) };
            powers.copy_within(earlier * n..(earlier + 1) * n, entry * n);
            products.multiply(&mut powers[entry * n..][..n], by, scratch);
        }

        power.copy_from_slice(one);
        for start in (0..bits).step_by(window).rev() {
            let digit = limbs::from_bit(exponent, start) as u64 & ((1 << window) - 1);
            // Behind the barriers this is a sign, and not a comparison that could become a branch.
            let differences: [u64; 1 << MAX_WINDOW] = black_box(core::array::from_fn(|index| index as u64 ^ digit));
            let masks = black_box(differences.map(|difference| (difference.wrapping_sub(1) >> 63).wrapping_neg()));
            backend.run(Select { masks: &masks[..1 << window], table: powers, out: factor });
            if start + window < bits {
                (0..window).for_each(|_| products.multiply(power, None, scratch));
            }
            products.multiply(power, Some(factor), scratch);
        }
    });
}

/// Copies the entry whose mask is all ones.
struct Select<'a> {
    masks: &'a [u64],
    table: &'a [u64],
    out: &'a mut [u64],
}

impl Select<'_> {
    #[inline(always)]
    fn words_from(self, start: usize) {
        let len = self.out.len();
        self.out[start..].fill(0);
        for (index, mask) in self.masks.iter().enumerate() {
            let entry = &self.table[index * len..][start..len];
            self.out[start..].iter_mut().zip(entry).for_each(|(word, of_entry)| *word |= of_entry & mask);
        }
    }
}

impl Task for Select<'_> {
    type Output = ();

    #[inline(always)]
    fn vector<S: Simd>(self, simd: S) {
        const AT_ONCE: usize = 2;
        let (len, step) = (self.out.len(), AT_ONCE * S::LANES);
        for (nth, out) in self.out.chunks_exact_mut(step).enumerate() {
            let mut words = [U64s::splat(simd, 0); AT_ONCE];
            for (index, &mask) in self.masks.iter().enumerate() {
                let entry = &self.table[index * len + nth * step..][..step];
                words =
                    [words[0] | U64s::load(simd, entry) & mask, words[1] | U64s::load(simd, &entry[S::LANES..]) & mask];
            }
            words[0].store(out);
            words[1].store(&mut out[S::LANES..]);
        }
        if !len.is_multiple_of(step) {
            self.words_from(len / step * step);
        }
    }

    fn scalar(self) {
        self.words_from(0);
    }
}
