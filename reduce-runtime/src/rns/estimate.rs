//! Finds the magnitude of a number from its residues alone.
//!
//! The channels give `X / M` modulo 1, to a fixed number of places. That says little about a small
//! number, and cannot tell it from one just below `M`. So the number is read as signed, and is scaled
//! by as large a power of two as is sure not to wrap it, until its fraction shows enough bits.

use super::Magnitude;
use super::base::Tables;

/// A fraction of this size is known well enough.
const ENOUGH: i128 = 1 << 58;

impl Tables {
    /// Tight bounds on the number with these `residues`, which is within `known`.
    pub fn estimate(&self, residues: &[u64], known: Magnitude) -> Magnitude {
        if known.is_tight() {
            return known;
        }
        if residues.iter().all(|&residue| residue == 0) {
            return Magnitude::ZERO;
        }
        // This leaves the number below `M / 4`.
        let mut shift = self.bits.saturating_sub(known.bits() + 3);
        let (mut scaled, mut exponent) = (alloc::borrow::Cow::from(residues), 0);
        loop {
            if shift > 0 {
                self.shift(scaled.to_mut(), shift);
                exponent += shift;
            }
            let lower = i128::from(self.channels.fraction(&scaled).cast_signed());
            let upper = lower + i128::from(self.channels.fraction_error());
            if lower >= ENOUGH {
                return self.part_of_range(lower as u64, upper as u128, exponent);
            }
            if upper < 0 {
                let distance = self.part_of_range(-upper as u64, -lower as u128, exponent);
                return self.magnitude.minus(distance);
            }
            shift = (lower.unsigned_abs().max(upper.unsigned_abs()) as u64).leading_zeros() - 2;
        }
    }

    /// Bounds on a number `X`, given those on `X * 2^exponent / M` to 64 places.
    pub fn part_of_range(&self, lower: u64, upper: u128, exponent: u32) -> Magnitude {
        self.magnitude.scaled(lower, upper, -64 - i64::from(exponent))
    }
}
