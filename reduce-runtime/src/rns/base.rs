//! A set of moduli, and everything that is precomputed for it.

use super::constants::{Channels, Factors, Radix};
use super::tree::Tree;
use super::vector::HORNER_BITS;
use super::{Magnitude, Number, primes};
use crate::limbs::ShortQuotient;
use crate::{Error, Modulus, limbs};
use alloc::{vec, vec::Vec};
use core::fmt;

#[cfg(not(target_has_atomic = "ptr"))]
use alloc::rc::Rc as Shared;
#[cfg(target_has_atomic = "ptr")]
use alloc::sync::Arc as Shared;

/// An exponent of two is split into digits of this many bits, and each digit has a table.
const TABLE_BITS: u32 = 6;

/// Pairwise coprime moduli. Their product `M` is the number of values that a [`Number`] can have.
///
/// Clones share their tables. It is `Send` and `Sync` wherever the target has atomic pointers.
/// Two bases are equal, and their numbers mix, if they have the same moduli in the same order.
#[derive(Clone)]
pub struct Base(pub(super) Shared<Tables>);

pub(super) struct Tables {
    pub channels: Channels,
    /// Its product is `M`.
    tree: Tree,
    /// For each channel, the inverse of `M / p`.
    weights: Factors,
    last_step: ShortQuotient,
    pub magnitude: Magnitude,
    /// The bit length of `M`.
    pub bits: u32,
    /// For each channel, the inverse of the product of the moduli before it.
    pub prefix_inverses: Vec<u64>,
    /// `powers[i][d]` is `2^(d * 64^i)`.
    powers: Vec<Vec<Factors>>,
}

impl Base {
    /// The most moduli that a base may have.
    pub const MAX_MODULI: usize = 4096;
    /// The most bits that [`Self::with_bits`] accepts.
    pub const MAX_BITS: usize = if usize::BITS > 16 { 200_000u32 } else { 60_000 } as usize;

    /// The base with these `moduli`, which need not be prime or of one size.
    ///
    /// # Errors
    ///
    /// [`Error::EmptyBase`], [`Error::TooManyModuli`], [`Error::ModulusBelowTwo`] or [`Error::SharedFactor`].
    pub fn new(moduli: &[u64]) -> Result<Self, Error> {
        if moduli.is_empty() {
            return Err(Error::EmptyBase);
        }
        if moduli.len() > Self::MAX_MODULI {
            return Err(Error::TooManyModuli { count: moduli.len(), limit: Self::MAX_MODULI });
        }
        if let Some(index) = moduli.iter().position(|&modulus| modulus < 2) {
            return Err(Error::ModulusBelowTwo { index, modulus: moduli[index] });
        }
        let prepared: Vec<_> = moduli.iter().map(|&p| Modulus::<u64>::new(p)).collect::<Result<_, _>>()?;
        let (mut product, mut prefix_inverses) = (vec![1], Vec::new());
        for (index, modulus) in prepared.iter().enumerate() {
            let inverse = modulus.invert(modulus.reduce_limbs(&product));
            prefix_inverses.push(inverse.ok_or_else(|| shared_factor(&moduli[..index], moduli[index]))?);
            limbs::scale_growing(&mut product, moduli[index]);
        }
        // `M / p` is the moduli before `p` times those after it.
        let (mut suffix, mut inverses) = (vec![1], prefix_inverses.clone());
        for ((inverse, modulus), &p) in inverses.iter_mut().zip(&prepared).zip(moduli).rev() {
            let after = modulus.invert(modulus.reduce_limbs(&suffix)).expect("the moduli are coprime");
            *inverse = modulus.mul(*inverse, after);
            limbs::scale_growing(&mut suffix, p);
        }

        let channels = Channels::new(prepared, &inverses);
        let bits = limbs::bits(&product) as u32;
        let (magnitude, powers) = (Magnitude::of_limbs(&product), powers_of_two(&channels, bits));
        let (tree, weights, last_step) = (Tree::new(moduli), channels.factors(inverses), ShortQuotient::new(&product));
        Ok(Self(Shared::new(Tables { channels, tree, weights, last_step, magnitude, bits, prefix_inverses, powers })))
    }

    /// A base of fast moduli that holds every number of up to `bits` bits.
    ///
    /// They are the largest primes below `2^50`, on every machine and in every release.
    ///
    /// # Errors
    ///
    /// [`Error::TooLarge`] past [`Self::MAX_BITS`].
    pub fn with_bits(bits: usize) -> Result<Self, Error> {
        if bits > Self::MAX_BITS {
            return Err(Error::TooLarge { bits, limit: Self::MAX_BITS });
        }
        // These primes are so near `2^50` that the product of `n` of them has `50 n` bits.
        Self::new(&primes::descending().take(bits / 50 + 1).collect::<Vec<_>>())
    }

    /// The moduli, in the order of every number's residues.
    pub fn moduli(&self) -> &[u64] {
        &self.0.channels.p
    }

    /// `M`, as little-endian limbs.
    pub fn product(&self) -> &[u64] {
        &self.0.tree.product
    }

    /// The number with these little-endian `limbs`.
    ///
    /// # Errors
    ///
    /// [`Error::OutOfRange`] if it is `M` or more.
    pub fn encode(&self, limbs: &[u64]) -> Result<Number, Error> {
        let limbs = limbs::trimmed(limbs);
        if limbs::compare(limbs, self.product()).is_ge() {
            return Err(Error::OutOfRange);
        }
        Ok(self.number(self.0.channels.encode(limbs, self.0.small_power(HORNER_BITS)), Magnitude::of_limbs(limbs)))
    }

    /// The number with these little-endian `bytes`.
    ///
    /// # Errors
    ///
    /// [`Error::OutOfRange`] if it is `M` or more.
    pub fn encode_le_bytes(&self, bytes: &[u8]) -> Result<Number, Error> {
        self.encode(&bytes.chunks(8).map(|limb| limb.iter().rev().fold(0, push_byte)).collect::<Vec<_>>())
    }

    /// The number with these big-endian `bytes`.
    ///
    /// # Errors
    ///
    /// [`Error::OutOfRange`] if it is `M` or more.
    pub fn encode_be_bytes(&self, bytes: &[u8]) -> Result<Number, Error> {
        self.encode(&bytes.rchunks(8).map(|limb| limb.iter().fold(0, push_byte)).collect::<Vec<_>>())
    }

    /// The number with these `residues`, one for each modulus.
    ///
    /// # Errors
    ///
    /// [`Error::ResidueCount`] or [`Error::ResidueOutOfRange`].
    pub fn from_residues(&self, residues: &[u64]) -> Result<Number, Error> {
        let moduli = self.moduli();
        if residues.len() != moduli.len() {
            return Err(Error::ResidueCount { count: residues.len(), expected: moduli.len() });
        }
        if let Some(index) = residues.iter().zip(moduli).position(|(residue, modulus)| residue >= modulus) {
            return Err(Error::ResidueOutOfRange { index, residue: residues[index], modulus: moduli[index] });
        }
        Ok(self.number(residues.to_vec(), self.0.estimate(residues, self.0.anything())))
    }

    /// 0.
    pub fn zero(&self) -> Number {
        self.number(vec![0; self.moduli().len()], Magnitude::ZERO)
    }

    /// 1.
    pub fn one(&self) -> Number {
        self.number(vec![1; self.moduli().len()], Magnitude::exact(1))
    }

    pub(super) fn number(&self, residues: Vec<u64>, magnitude: Magnitude) -> Number {
        Number { base: self.clone(), residues, magnitude }
    }
}

fn push_byte(limb: u64, &byte: &u8) -> u64 {
    limb << 8 | u64::from(byte)
}

/// The error for a modulus that is not coprime to all those `before` it.
fn shared_factor(before: &[u64], second: u64) -> Error {
    fn gcd(a: u64, b: u64) -> u64 {
        if b == 0 { a } else { gcd(b, a % b) }
    }
    let (first, factor) =
        before.iter().map(|&first| (first, gcd(first, second))).find(|&(_, factor)| factor > 1).unwrap_or_default();
    Error::SharedFactor { first, second, factor }
}

/// Split tables for every power of two up to `2^bits`, and at least to `2^63`.
fn powers_of_two(channels: &Channels, bits: u32) -> Vec<Vec<Factors>> {
    let mut step = channels.factors(channels.reduce_limbs(&[2]));
    let mut tables = Vec::new();
    let mut left = bits.max(63);
    while left > 0 {
        let mut power = channels.reduce_limbs(&[1]);
        let entry = |_| {
            let entry = channels.factors(power.clone());
            channels.scale(&mut power, &step);
            entry
        };
        tables.push((0..=left.min((1 << TABLE_BITS) - 1)).map(entry).collect());
        (step, left) = (channels.factors(power), left >> TABLE_BITS);
    }
    tables
}

impl Tables {
    /// `2^exponent`, for an exponent below 64.
    pub fn small_power(&self, exponent: u32) -> Radix<'_> {
        Radix { bits: exponent, factors: &self.powers[0][exponent as usize] }
    }

    /// Multiplies by `2^exponent`, for an exponent of up to the length of `M`.
    pub fn shift(&self, residues: &mut [u64], mut exponent: u32) {
        for table in &self.powers {
            let digit = exponent as usize % (1 << TABLE_BITS);
            if digit != 0 {
                self.channels.scale(residues, &table[digit]);
            }
            exponent >>= TABLE_BITS;
        }
    }

    /// The limbs of the number with these `residues`, with no zeros on top.
    pub fn decode(&self, residues: &[u64]) -> Vec<u64> {
        let mut weights = residues.to_vec();
        self.channels.scale(&mut weights, &self.weights);
        let mut value = self.tree.combine(&weights);
        self.last_step.reduce(&mut value, &self.tree.product);
        value.truncate(limbs::trimmed(&value).len());
        value
    }

    /// Bounds that every number meets.
    pub fn anything(&self) -> Magnitude {
        self.magnitude.or_less()
    }
}

impl PartialEq for Base {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        Shared::ptr_eq(&self.0, &other.0) || self.moduli() == other.moduli()
    }
}

impl Eq for Base {}

impl fmt::Debug for Base {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Base").field(&self.moduli()).finish()
    }
}

#[cfg(test)]
mod tests {
    /// The paper works to 16 places, and so keeps 32 of each `Ω`.
    #[test]
    fn omega_has_the_published_values() {
        let base = super::Base::new(&[65437, 65447, 65449, 65479, 65497]).unwrap();
        let published = [3062536088, 2923664766, 2335264193, 3837390181, 726046657];
        assert!(base.0.channels.omega[0].iter().map(|omega| omega >> 32).eq(published));
    }
}
