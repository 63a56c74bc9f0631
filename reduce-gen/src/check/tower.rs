//! What the operations of an extension must give, from its polynomial alone, and that a field is one.
//!
//! A product of two elements of the basis is a product of powers of the letters, each below twice its degree. A table
//! has each of those reduced. The maps of Frobenius come from the spec, and are proved here by their identities.

use super::{Proof, require};
use crate::ir::Polynomial;
use crate::spec::formula::Map;
use crate::spec::tower::{Coordinates, Level, Matrix};
use crate::units::is_zero;
use num_bigint::BigInt;
use std::collections::BTreeMap;

pub struct Table<'a> {
    level: &'a Level,
    /// The position of each element of the basis among the `monomials`. Those of two add up to that of their product.
    slots: Vec<usize>,
    monomials: Vec<Coordinates>,
}

fn present(coordinates: &[BigInt]) -> impl Iterator<Item = (usize, &BigInt)> {
    coordinates.iter().enumerate().filter(|(_, coordinate)| !is_zero(coordinate))
}

impl<'a> Table<'a> {
    pub fn of(level: &'a Level) -> Self {
        let Some(below) = level.below.as_deref().map(Self::of) else {
            return Self { level, slots: vec![0], monomials: vec![vec![BigInt::ONE]] };
        };
        let (width, dimension) = (below.slots.len(), level.tail.len());
        let scaled = |a: &[BigInt], factor: &[BigInt]| {
            Vec::from_iter(a.chunks(width).flat_map(|part| below.times(part, factor)))
        };
        let times_letter = |power: &Coordinates| {
            let (rest, top) = power.split_at(dimension - width);
            let mut next = scaled(&level.tail, top);
            next[width..].iter_mut().zip(rest).for_each(|(sum, term)| *sum = (&*sum + term) % &level.p);
            Some(next)
        };
        let powers = std::iter::successors(Some(unit(0, dimension)), times_letter).take(2 * dimension / width - 1);
        let monomials =
            powers.flat_map(|power| Vec::from_iter(below.monomials.iter().map(|lower| scaled(&power, lower))));
        let slot = |position: usize| position / width * below.monomials.len() + below.slots[position % width];
        Self { level, slots: (0..dimension).map(slot).collect(), monomials: monomials.collect() }
    }

    fn times(&self, a: &[BigInt], b: &[BigInt]) -> Coordinates {
        let mut sums = vec![BigInt::ZERO; self.monomials.len()];
        for (i, a) in present(a) {
            present(b).for_each(|(j, b)| sums[self.slots[i] + self.slots[j]] += a * b);
        }
        sums.iter_mut().filter(|sum| !is_zero(sum)).for_each(|sum| *sum %= &self.level.p);
        self.combination(&sums, &self.monomials)
    }

    /// The sum of `columns` with these `weights`.
    fn combination(&self, weights: &[BigInt], columns: &[Coordinates]) -> Coordinates {
        let mut total = vec![BigInt::ZERO; self.slots.len()];
        for (nth, weight) in present(weights) {
            present(&columns[nth]).for_each(|(position, entry)| total[position] += weight * entry);
        }
        total.into_iter().map(|sum| sum % &self.level.p).collect()
    }

    /// Each coordinate of the result of `map`, in the coordinates of its operands.
    pub fn polynomials(&self, map: Map) -> Vec<Polynomial> {
        let dimension = self.slots.len();
        let pairs = (0..dimension).flat_map(|i| (0..dimension).map(move |j| (i, j)));
        let terms = match map {
            Map::Product => Vec::from_iter(
                pairs.map(|(i, j)| (vec![i, dimension + j], &self.monomials[self.slots[i] + self.slots[j]])),
            ),
            Map::Frobenius(nth) => {
                self.level.frobenius[nth].iter().enumerate().map(|(i, image)| (vec![i], image)).collect()
            }
        };
        let mut all = vec![BTreeMap::new(); dimension];
        for (factors, image) in terms {
            present(image).for_each(|(position, entry)| _ = all[position].insert(factors.clone(), entry.clone()));
        }
        all
    }

    /// That its maps are those of Frobenius, and that it is a field. The level below must be proved too.
    pub fn prove_field(&self) -> Proof {
        let (Level { p, frobenius, below, .. }, dimension) = (self.level, self.slots.len());
        let is_square = |map: &Matrix| map.len() == dimension && map.iter().all(|column| column.len() == dimension);
        require(!frobenius.is_empty() && frobenius.iter().all(is_square), "a map of Frobenius is missing")?;
        let (first, lower) = (&frobenius[0], below.iter().flat_map(|below| below.frobenius.first()).next());
        let Some(lower) = lower else { return require(*first == [unit(0, 1)], "the map of Frobenius is wrong") };

        // The power `p` keeps sums and products, so the level below and the letter decide it.
        let (letter, width) = (unit(lower.len(), dimension), lower.len());
        let image = (0..p.bits()).rev().fold(unit(0, dimension), |power, bit| {
            let square = self.times(&power, &power);
            if p.bit(bit) { self.times(&square, &letter) } else { square }
        });
        let is_right = |(position, column): (usize, &Coordinates)| match lower.get(position) {
            Some(own) => column[..width] == own[..] && present(&column[width..]).next().is_none(),
            None => *column == self.times(&first[position - width], &image),
        };
        require(first.iter().enumerate().all(is_right), "a constant of Frobenius is wrong")?;
        let is_twice =
            |pair: &[Matrix]| pair[0].iter().map(|column| self.combination(column, &pair[0])).eq(pair[1].clone());
        require(frobenius.windows(2).all(is_twice), "a constant of a power of Frobenius is wrong")?;

        // Berlekamp: if that power loses nothing, the ring is a product of as many fields as it fixes dimensions.
        let mut moved = first.clone();
        moved.iter_mut().enumerate().for_each(|(nth, column)| column[nth] = (&column[nth] + p - 1u32) % p);
        require(rank(first.clone(), p) == dimension && rank(moved, p) == dimension - 1, "its polynomial is reducible")
    }
}

fn unit(position: usize, dimension: usize) -> Coordinates {
    (0..dimension).map(|own| u8::from(own == position).into()).collect()
}

/// Modulo the prime `p`.
fn rank(mut columns: Matrix, p: &BigInt) -> usize {
    let mut rank = 0;
    while let Some(column) = columns.pop() {
        let Some((row, pivot)) = present(&column).next() else { continue };
        for other in columns.iter_mut().filter(|other| !is_zero(&other[row])) {
            let factor = p - &other[row];
            other.iter_mut().zip(&column).for_each(|(entry, own)| *entry = (&*entry * pivot + own * &factor) % p);
        }
        rank += 1;
    }
    rank
}
