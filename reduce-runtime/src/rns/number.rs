//! Numbers: what they hold, how they leave the system, and how they compare.

use super::{Base, Magnitude};
use crate::{Error, limbs};
use alloc::vec::Vec;
use core::cmp::Ordering;
use core::fmt;
use core::hash::{Hash, Hasher};

/// A number from 0 to `M - 1`, held as its residues.
///
/// `+`, `-` and `*` wrap modulo `M`. They and `Ord` panic on numbers of different bases, where the
/// `checked_` methods return an error. Numbers of different bases are never equal.
#[derive(Clone)]
pub struct Number {
    pub(super) base: Base,
    pub(super) residues: Vec<u64>,
    pub(super) magnitude: Magnitude,
}

impl Number {
    /// The base.
    pub fn base(&self) -> &Base {
        &self.base
    }

    /// The residues, in the order of the base's moduli.
    pub fn residues(&self) -> &[u64] {
        &self.residues
    }

    /// Whether this is 0.
    pub fn is_zero(&self) -> bool {
        self.residues.iter().all(|&residue| residue == 0)
    }

    /// Bounds on this number, as the operations that made it carried them along.
    ///
    /// They always hold, but grow loose when a difference cancels or a product wraps.
    pub fn magnitude(&self) -> Magnitude {
        self.magnitude
    }

    /// Tightens the magnitude from the residues, so that its bounds differ by at most one part in `2^24`.
    pub fn refresh(&mut self) -> Magnitude {
        self.magnitude = self.tight_magnitude();
        self.magnitude
    }

    pub(super) fn tight_magnitude(&self) -> Magnitude {
        self.base.0.estimate(&self.residues, self.magnitude)
    }

    /// The digits `d` with `x = d[0] + m[0] * (d[1] + m[1] * (d[2] + ...))` and `d[i] < m[i]`, for the moduli `m`.
    pub fn mixed_radix_digits(&self) -> Vec<u64> {
        // Garner's algorithm. `value` is the number that the digits so far spell.
        let tables = &self.base.0;
        let (mut digits, mut value, mut place) = (Vec::with_capacity(self.residues.len()), Vec::new(), alloc::vec![1]);
        for (index, modulus) in tables.channels.moduli.iter().enumerate() {
            let missing = modulus.sub(self.residues[index], modulus.reduce_limbs(&value));
            let digit = modulus.mul(missing, tables.prefix_inverses[index]);
            limbs::add_multiple(&mut value, &place, digit);
            limbs::scale_growing(&mut place, tables.channels.p[index]);
            digits.push(digit);
        }
        digits
    }

    /// The number as little-endian limbs, with no zeros on top. Zero has none.
    pub fn to_limbs(&self) -> Vec<u64> {
        self.base.0.decode(&self.residues)
    }

    /// The number as little-endian bytes, with no zeros on top.
    pub fn to_le_bytes(&self) -> Vec<u8> {
        let limbs = self.to_limbs();
        limbs.iter().flat_map(|limb| limb.to_le_bytes()).take(limbs::bits(&limbs).div_ceil(8)).collect()
    }

    /// The number as big-endian bytes, with no zeros in front.
    pub fn to_be_bytes(&self) -> Vec<u8> {
        let mut bytes = self.to_le_bytes();
        bytes.reverse();
        bytes
    }

    /// The same number in another `base`, which may share moduli or factors with this one.
    ///
    /// # Errors
    ///
    /// [`Error::OutOfRange`] if it does not fit there.
    pub fn extend_to(&self, base: &Base) -> Result<Self, Error> {
        base.encode(&self.to_limbs())
    }

    pub(super) fn same_base(&self, other: &Self) -> Result<(), Error> {
        if self.base == other.base { Ok(()) } else { Err(Error::DifferentBases) }
    }

    /// The order of two numbers. Their magnitudes settle it at once, unless they agree in their first 24 bits.
    ///
    /// # Errors
    ///
    /// [`Error::DifferentBases`].
    pub fn checked_cmp(&self, other: &Self) -> Result<Ordering, Error> {
        self.same_base(other)?;
        let order = self.magnitude.order(other.magnitude);
        let order = order.or_else(|| (self.residues == other.residues).then_some(Ordering::Equal));
        let order = order.or_else(|| self.tight_magnitude().order(other.tight_magnitude()));
        Ok(order.unwrap_or_else(|| limbs::compare(&self.to_limbs(), &other.to_limbs())))
    }
}

/// For operators, which cannot return an error.
#[track_caller]
pub(super) fn or_panic<T>(result: Result<T, Error>) -> T {
    match result {
        Ok(value) => value,
        Err(error) => panic!("{error}"),
    }
}

impl PartialEq for Number {
    fn eq(&self, other: &Self) -> bool {
        self.residues == other.residues && self.base == other.base
    }
}

impl Eq for Number {}

impl PartialOrd for Number {
    #[track_caller]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Ord for Number {
    #[track_caller]
    fn cmp(&self, other: &Self) -> Ordering {
        or_panic(self.checked_cmp(other))
    }
}

impl Hash for Number {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.residues.hash(state);
    }
}

impl fmt::Debug for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Number").field(&self.residues).finish()
    }
}
