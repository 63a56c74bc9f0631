//! Floating-point intervals that always contain the number they stand for.

use crate::carry::carry;
use crate::limbs;
use core::cmp::Ordering;

/// Bounds on a number `x`: `lower * 2^exponent <= x <= upper * 2^exponent`.
///
/// ```
/// let base = reduce_runtime::rns::Base::with_bits(200)?;
/// let x = base.encode(&[0, 3])?;
/// let size = (&x * &x).magnitude(); // of 9 * 2^128
/// assert!(size.lower() <= 9 << (128 - size.exponent()) && 9 << (128 - size.exponent()) <= size.upper());
/// # Ok::<(), reduce_runtime::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Magnitude {
    lower: u64,
    upper: u64,
    /// If it is not zero, `upper` has at least `PRECISION` bits.
    exponent: u32,
}

/// The bits kept of a bound. One is left spare for rounding up.
const PRECISION: u32 = 63;
/// An interval is tight if its bounds agree in about this many bits.
const TIGHT: u32 = 24;

fn shift_up(value: u128, bits: u32) -> u128 {
    let floor = value.unbounded_shr(bits);
    floor + u128::from(carry(floor.unbounded_shl(bits) != value))
}

impl Magnitude {
    pub(super) const ZERO: Self = Self::exact(0);

    /// The fraction of the lower bound.
    pub fn lower(&self) -> u64 {
        self.lower
    }

    /// The fraction of the upper bound.
    pub fn upper(&self) -> u64 {
        self.upper
    }

    /// The power of two that both fractions are multiplied by.
    pub fn exponent(&self) -> u32 {
        self.exponent
    }

    pub(super) const fn exact(value: u32) -> Self {
        Self { lower: value as u64, upper: value as u64, exponent: 0 }
    }

    /// Bounds on a whole number that lies from `lower * 2^exponent` to `upper * 2^exponent`.
    pub(super) fn new(lower: u128, upper: u128, exponent: i64) -> Self {
        let size = i64::from(u128::BITS - upper.leading_zeros());
        let kept = if upper == 0 { 0 } else { (exponent + size - i64::from(PRECISION)).max(0) };
        let (lower, upper) = match u32::try_from(kept - exponent) {
            // A whole number is not between two whole numbers, so the bounds move inward.
            Ok(dropped) if kept == 0 => (shift_up(lower, dropped), upper.unbounded_shr(dropped)),
            Ok(dropped) => (lower >> dropped, shift_up(upper, dropped)),
            Err(_) => (lower.unbounded_shl((exponent - kept) as u32), upper.unbounded_shl((exponent - kept) as u32)),
        };
        Self { lower: lower as u64, upper: upper as u64, exponent: kept as u32 }
    }

    pub(super) fn of_limbs(x: &[u64]) -> Self {
        match *limbs::trimmed(x) {
            [] => Self::ZERO,
            [only] => Self::new(only.into(), only.into(), 0),
            [ref below @ .., next, top] => {
                // The limbs below add less than 1, for which halving makes room.
                let head = (u128::from(top) << 64 | u128::from(next)) >> 1;
                Self::new(head, head + u128::from(carry(true)), 64 * below.len() as i64 + 1)
            }
        }
    }

    /// The number is below `2^bits`.
    pub(super) fn bits(self) -> u32 {
        self.exponent + (u64::BITS - self.upper.leading_zeros())
    }

    pub(super) fn is_tight(self) -> bool {
        self.upper - self.lower <= self.lower >> TIGHT
    }

    /// From zero to this upper bound.
    pub(super) fn or_less(self) -> Self {
        Self { lower: 0, ..self }
    }

    /// The bounds of both numbers in one unit, and its exponent.
    fn aligned(self, other: Self) -> ([u128; 2], [u128; 2], i64) {
        let exponent = self.exponent.max(other.exponent).saturating_sub(PRECISION);
        let bounds = |size: Self| {
            let (lower, upper) = (u128::from(size.lower), u128::from(size.upper));
            match size.exponent.checked_sub(exponent) {
                Some(up) => [lower << up, upper << up],
                None => [lower.unbounded_shr(exponent - size.exponent), shift_up(upper, exponent - size.exponent)],
            }
        };
        (bounds(self), bounds(other), exponent.into())
    }

    /// The order of the numbers, if the bounds settle it.
    pub(super) fn order(self, other: Self) -> Option<Ordering> {
        let (a, b, _) = self.aligned(other);
        (a[1] < b[0]).then_some(Ordering::Less).or((a[0] > b[1]).then_some(Ordering::Greater))
    }

    pub(super) fn plus(self, other: Self) -> Self {
        let (a, b, exponent) = self.aligned(other);
        Self::new(a[0] + b[0], a[1] + b[1], exponent)
    }

    /// For a difference that is known not to be negative.
    pub(super) fn minus(self, other: Self) -> Self {
        let (a, b, exponent) = self.aligned(other);
        Self::new(a[0].saturating_sub(b[1]), a[1] - b[0], exponent)
    }

    pub(super) fn times(self, other: Self) -> Self {
        self.scaled(other.lower, other.upper.into(), other.exponent.into())
    }

    /// For a whole number that is this one times something from `lower * 2^exponent` to `upper * 2^exponent`.
    pub(super) fn scaled(self, lower: u64, upper: u128, exponent: i64) -> Self {
        Self::new(
            u128::from(self.lower) * u128::from(lower),
            u128::from(self.upper) * upper,
            exponent + i64::from(self.exponent),
        )
    }

    /// For the floor of a quotient. The lower bound of `divisor` is not zero.
    pub(super) fn over(self, divisor: Self) -> Self {
        let ratio = |a: u64, b: u64| (u128::from(a) << 64) / u128::from(b);
        let (lower, upper) =
            (ratio(self.lower, divisor.upper), ratio(self.upper, divisor.lower) + u128::from(carry(true)));
        let exponent = i64::from(self.exponent) - i64::from(divisor.exponent) - 64;
        match u32::try_from(-exponent) {
            Ok(dropped) => Self::new(lower.unbounded_shr(dropped), upper.unbounded_shr(dropped), 0),
            Err(_) => Self::new(lower, upper, exponent),
        }
    }
}
