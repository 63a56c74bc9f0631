//! Moduli of many limbs.

mod barrett;
mod euclid;
mod fold;
mod pow;
mod table;

use crate::limbs::{self, assign, karatsuba, trimmed};
use crate::{Error, scratch};
use barrett::{Barrett, Timing};
use core::fmt;
use core::hash::{Hash, Hasher};
use table::Table;

/// An input that is fewer limbs longer than the modulus takes the K method, which then uses only the top of `K`.
const LEAST_EXTRA_LIMBS: usize = 2;

/// A modulus of any size, odd or even, with its inverse precomputed.
///
/// Numbers are little-endian slices of `u64`. Outputs may be longer than needed, and are padded with
/// zeros. With a modulus of up to 4096 bits, no call after `new` allocates.
///
/// The time of every method but [`Self::pow_secret`] depends on the data.
///
/// ```
/// use reduce_runtime::BigModulus;
///
/// let m = BigModulus::new(&[13, 1], 256)?; // 2^64 + 13
/// let mut out = [0; 2];
/// m.reduce(&[0, 0, 1], &mut out)?; // 2^128
/// assert_eq!(out, [169, 0]);
/// m.pow(&[2], &[12, 1], &mut out)?; // Fermat's little theorem
/// assert_eq!(out, [1, 0]);
/// # Ok::<(), reduce_runtime::Error>(())
/// ```
#[derive(Clone)]
pub struct BigModulus {
    barrett: Barrett,
    table: Option<Table>,
    max_input_bits: usize,
}

impl BigModulus {
    /// The most bits that a modulus may have: 262144, or 16384 where `usize` has 16 bits.
    pub const MAX_BITS: usize = 1 << if usize::BITS > 16 { 18 } else { 14 };

    /// Prepares `modulus` for inputs of up to `max_input_bits` bits. This is the only long division.
    /// With vectors it also builds a table, of at most 512 KiB.
    ///
    /// An input more than twice as long as the modulus is taken in several steps, so
    /// `max_input_bits` costs neither time nor memory, and may be `usize::MAX`.
    ///
    /// # Errors
    ///
    /// [`Error::ZeroModulus`], or [`Error::TooLarge`] past [`Self::MAX_BITS`].
    pub fn new(modulus: &[u64], max_input_bits: usize) -> Result<Self, Error> {
        match limbs::bits(modulus) {
            0 => Err(Error::ZeroModulus),
            bits if bits > Self::MAX_BITS => Err(Error::TooLarge { bits, limit: Self::MAX_BITS }),
            _ => {
                let modulus = trimmed(modulus);
                Ok(Self { barrett: Barrett::new(modulus), table: Table::new(modulus), max_input_bits })
            }
        }
    }

    /// The modulus, with no zeros on top. An output for a remainder needs this many limbs.
    #[inline]
    pub fn limbs(&self) -> &[u64] {
        &self.barrett.modulus
    }

    /// The longest input that `reduce` and `div_rem` accept.
    pub fn max_input_bits(&self) -> usize {
        self.max_input_bits
    }

    /// `out = x mod p`.
    ///
    /// # Errors
    ///
    /// [`Error::InputTooLong`], or [`Error::OutputTooShort`] if `out` is shorter than [`Self::limbs`].
    pub fn reduce(&self, x: &[u64], out: &mut [u64]) -> Result<(), Error> {
        let x = accept(x, self.max_input_bits)?;
        has_room(out, self.limbs().len())?;
        self.divide(x, &mut [], out, Timing::Public);
        Ok(())
    }

    /// `quotient = x / p` and `remainder = x mod p`.
    ///
    /// # Errors
    ///
    /// As for [`Self::reduce`]. `quotient` must hold one bit more than `x` has over `p`;
    /// as many limbs as `x` are always enough.
    pub fn div_rem(&self, x: &[u64], quotient: &mut [u64], remainder: &mut [u64]) -> Result<(), Error> {
        let x = accept(x, self.max_input_bits)?;
        has_room(quotient, limbs::bits(x).saturating_sub(limbs::bits(self.limbs()) - 1).div_ceil(64))?;
        has_room(remainder, self.limbs().len())?;
        quotient.fill(0);
        self.divide(x, quotient, remainder, Timing::Public);
        Ok(())
    }

    /// `out = a * b mod p`. The operands need not be reduced.
    ///
    /// # Errors
    ///
    /// [`Error::InputTooLong`] if an operand is longer than both `p` and `max_input_bits`, or [`Error::OutputTooShort`].
    pub fn mul(&self, a: &[u64], b: &[u64], out: &mut [u64]) -> Result<(), Error> {
        let (a, b, n) = (self.accept_operand(a)?, self.accept_operand(b)?, self.limbs().len());
        has_room(out, n)?;
        scratch::with(4 * n, |scratch| {
            let (left, rest) = scratch.split_at_mut(n);
            let (right, wide) = rest.split_at_mut(n);
            self.shorten(a, left);
            self.shorten(b, right);
            product(left, Some(right), wide);
            self.divide(wide, &mut [], out, Timing::Public);
        });
        Ok(())
    }

    fn accept_operand<'a>(&self, x: &'a [u64]) -> Result<&'a [u64], Error> {
        accept(x, self.max_input_bits.max(limbs::bits(self.limbs())))
    }

    /// Puts a number congruent to `x` in `out`, which is as long as the modulus.
    fn shorten(&self, x: &[u64], out: &mut [u64]) {
        if x.len() <= out.len() { assign(out, x) } else { self.divide(x, &mut [], out, Timing::Public) }
    }

    /// Writes the remainder, and as much of the quotient as `quotient` holds.
    #[inline]
    fn divide(&self, x: &[u64], quotient: &mut [u64], remainder: &mut [u64], timing: Timing) {
        let n = self.limbs().len();
        if x.len() < n {
            return assign(remainder, x);
        }
        let (remainder, padding) = remainder.split_at_mut(n);
        if !padding.is_empty() {
            padding.fill(0);
        }
        if let Some(table) = &self.table
            && quotient.is_empty()
            && timing == Timing::Public
            && x.len() >= n + LEAST_EXTRA_LIMBS
            && table.reduce(x, self.limbs(), remainder)
        {
            return;
        }
        let position = x.len().saturating_sub(2 * n);
        self.barrett.step(&x[position..], quotient.get_mut(position..).unwrap_or_default(), remainder, timing);
        if position > 0 {
            self.divide_further(&x[..position], quotient, remainder, timing);
        }
    }

    /// Long division of the `rest` of a number, whose top has left `remainder`. A digit has as many limbs as that.
    fn divide_further(&self, rest: &[u64], quotient: &mut [u64], remainder: &mut [u64], timing: Timing) {
        let (n, mut position) = (remainder.len(), rest.len());
        scratch::with(2 * n, |window| {
            for digit in rest.rchunks(n) {
                position -= digit.len();
                window[..digit.len()].copy_from_slice(digit);
                window[digit.len()..][..n].copy_from_slice(remainder);
                let end = quotient.len().min(position + digit.len());
                self.barrett.step(&window[..digit.len() + n], &mut quotient[position.min(end)..end], remainder, timing);
            }
        });
    }
}

/// `wide = a * b`, or `a * a`.
fn product(a: &[u64], b: Option<&[u64]>, wide: &mut [u64]) {
    match b {
        _ if a.len() >= karatsuba::WHOLE => wide.copy_from_slice(&karatsuba::product(a, b.unwrap_or(a))),
        Some(b) => limbs::product_columns(a, b, 0, wide),
        None => limbs::square(a, wide),
    }
}

#[inline]
fn accept(x: &[u64], limit: usize) -> Result<&[u64], Error> {
    let (x, bits) = (trimmed(x), limbs::bits(x));
    if bits > limit { Err(Error::InputTooLong { bits, limit }) } else { Ok(x) }
}

#[inline]
fn has_room(out: &[u64], needed: usize) -> Result<(), Error> {
    if out.len() < needed { Err(Error::OutputTooShort { limbs: out.len(), needed }) } else { Ok(()) }
}

// The table depends on the back end, and says nothing more about the value.
impl PartialEq for BigModulus {
    fn eq(&self, other: &Self) -> bool {
        self.limbs() == other.limbs() && self.max_input_bits == other.max_input_bits
    }
}

impl Eq for BigModulus {}

impl Hash for BigModulus {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (self.limbs(), self.max_input_bits).hash(state);
    }
}

impl fmt::Debug for BigModulus {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("BigModulus")
            .field("limbs", &self.limbs())
            .field("max_input_bits", &self.max_input_bits)
            .finish()
    }
}
