//! One level of a tower, and arithmetic on its constants.

use crate::units::is_zero;
use num_bigint::BigInt;
use std::cmp::Ordering;
use std::rc::Rc;

/// A map of Frobenius is squared only while a column has on average at most so many entries that are not zero.
const SPARSE_COLUMN: usize = 8;

/// An element as residues from 0 to `p - 1`: those of its lowest coefficient, then those of the next, and so on.
pub type Coordinates = Vec<BigInt>;

/// A map that is linear over the prime, by the image of each element of the basis.
pub type Matrix = Vec<Coordinates>;

/// The generated type itself, or an extension of another level.
pub struct Level {
    /// It tells the levels of one module apart.
    pub number: usize,
    pub p: BigInt,
    pub below: Option<Rc<Level>>,
    pub letter: String,
    pub degree: usize,
    /// What the polynomial makes of the letter to the power `degree`. It has an entry for each coordinate.
    pub tail: Coordinates,
    /// In a field: the power `p`, and then perhaps `p^2`, `p^4` and so on.
    pub frobenius: Vec<Matrix>,
}

impl Level {
    pub fn prime(p: &BigInt) -> Self {
        let (tail, letter) = (vec![BigInt::ONE], String::new());
        Self { number: 0, p: p.clone(), below: None, letter, degree: 1, frobenius: vec![vec![tail.clone()]], tail }
    }

    /// The ring over `below` in which `letter` to some power is `tail`.
    pub(super) fn over(below: &Rc<Self>, number: usize, letter: String, tail: Coordinates) -> Self {
        let (p, degree) = (below.p.clone(), tail.len() / below.dimension());
        Self { number, p, below: Some(below.clone()), letter, degree, tail, frobenius: Vec::new() }
    }

    /// The degree over the prime.
    pub fn dimension(&self) -> usize {
        self.tail.len()
    }

    /// This level, and then each below it.
    pub fn downwards(&self) -> impl Iterator<Item = &Self> {
        std::iter::successors(Some(self), |level| level.below.as_deref())
    }

    /// The element that is `lower`, which is of a level below.
    pub fn lifted(&self, lower: &[BigInt]) -> Coordinates {
        lower.iter().cloned().chain(std::iter::repeat(BigInt::ZERO)).take(self.dimension()).collect()
    }

    /// The element whose coordinate at `position` is 1. The first is one, and the first past the level below is the letter.
    pub fn basis(&self, position: usize) -> Coordinates {
        (0..self.dimension()).map(|own| u8::from(own == position).into()).collect()
    }

    pub(super) fn add(&self, a: &[BigInt], b: &[BigInt]) -> Coordinates {
        a.iter().zip(b).map(|(a, b)| (a + b) % &self.p).collect()
    }

    pub fn negated(&self, a: &[BigInt]) -> Coordinates {
        a.iter().map(|a| (&self.p - a) % &self.p).collect()
    }

    pub fn mul(&self, a: &[BigInt], b: &[BigInt]) -> Coordinates {
        let mut product = self.lifted(&[]);
        self.add_product(&mut product, a, b);
        self.reduced(&product)
    }

    fn reduced(&self, sums: &[BigInt]) -> Coordinates {
        sums.iter().map(|sum| sum % &self.p).collect()
    }

    /// Skipping zeros makes the powers of the letter in a sparse tower cheap.
    fn add_product(&self, sums: &mut [BigInt], a: &[BigInt], b: &[BigInt]) {
        let Some(below) = &self.below else { return sums[0] += &a[0] * &b[0] };
        let (width, mut long) = (below.dimension(), vec![BigInt::ZERO; 2 * self.dimension()]);
        let add_row = |long: &mut [BigInt], first: usize, factor: &[BigInt], row: &[BigInt]| {
            for (nth, entry) in row.chunks(width).enumerate().filter(|(_, entry)| !is_nothing(entry)) {
                below.add_product(&mut long[(first + nth) * width..][..width], factor, entry);
            }
        };
        for (power, factor) in a.chunks(width).enumerate().filter(|(_, factor)| !is_nothing(factor)) {
            add_row(&mut long, power, factor, b);
        }
        for power in (self.degree..2 * self.degree - 1).rev() {
            let top = &long[power * width..][..width];
            if !is_nothing(top) {
                let top = self.reduced(top);
                add_row(&mut long, power - self.degree, &top, &self.tail);
            }
        }
        sums.iter_mut().zip(long).for_each(|(sum, term)| *sum += term);
    }

    pub(super) fn pow(&self, base: &[BigInt], exponent: &BigInt) -> Coordinates {
        (0..exponent.bits()).rev().fold(self.basis(0), |power, bit| {
            let square = self.mul(&power, &power);
            if exponent.bit(bit) { self.mul(base, &square) } else { square }
        })
    }

    pub fn apply(&self, map: &Matrix, a: &[BigInt]) -> Coordinates {
        let mut image = self.lifted(&[]);
        for (factor, column) in a.iter().zip(map).filter(|(factor, _)| !is_zero(factor)) {
            let entries = image.iter_mut().zip(column).filter(|(_, entry)| !is_zero(entry));
            entries.for_each(|(sum, entry)| *sum += factor * entry);
        }
        self.reduced(&image)
    }

    /// The same ring with its maps of Frobenius. The level below must have its own.
    pub(super) fn with_frobenius(self) -> Self {
        let Some(below) = &self.below else { return self };
        let image = self.pow(&self.basis(below.dimension()), &self.p);
        let powers = std::iter::successors(Some(self.basis(0)), |power| Some(self.mul(power, &image)));
        let columns = |power: Coordinates| {
            Vec::from_iter(below.frobenius[0].iter().map(|lower| self.mul(&self.lifted(lower), &power)))
        };
        let mut frobenius = vec![Matrix::from_iter(powers.take(self.degree).flat_map(columns))];
        while let Some(last) = frobenius.last().filter(|_| 1 << frobenius.len() < self.dimension())
            && last.iter().flatten().filter(|entry| !is_zero(entry)).count() <= SPARSE_COLUMN * self.dimension()
        {
            frobenius.push(last.iter().map(|column| self.apply(last, column)).collect());
        }
        Self { frobenius, ..self }
    }

    /// Which of its maps of Frobenius, one after another, give the power `p^k`.
    pub fn frobenius_maps(&self, k: usize) -> impl Iterator<Item = usize> + use<> {
        let (k, last) = (k % self.dimension(), self.frobenius.len() - 1);
        (0..last).filter(move |nth| k >> nth & 1 == 1).chain(std::iter::repeat_n(last, k >> last))
    }
}

pub(super) fn is_nothing(coordinates: &[BigInt]) -> bool {
    coordinates.iter().all(is_zero)
}

impl PartialEq for Level {
    fn eq(&self, other: &Self) -> bool {
        self.number == other.number
    }
}

impl Eq for Level {}

impl PartialOrd for Level {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Ord for Level {
    fn cmp(&self, other: &Self) -> Ordering {
        self.number.cmp(&other.number)
    }
}

impl std::fmt::Debug for Level {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "level {}", self.number)
    }
}
