//! The little arithmetic on limb slices that the rest of the crate needs.

#[cfg(feature = "alloc")]
pub mod karatsuba;
#[cfg(feature = "alloc")]
mod short_quotient;

#[cfg(feature = "alloc")]
pub use short_quotient::ShortQuotient;

use crate::column::{Column, add_carry};
#[cfg(feature = "alloc")]
use crate::word::FullDivisor;
#[cfg(feature = "alloc")]
use alloc::{vec, vec::Vec};
use core::cmp::Ordering;

/// `x` without its zeros on top.
#[inline]
pub fn trimmed(x: &[u64]) -> &[u64] {
    &x[..x.iter().rposition(|&limb| limb != 0).map_or(0, |top| top + 1)]
}

/// The bit length, which saturates where `usize` is small.
#[inline]
pub fn bits(x: &[u64]) -> usize {
    match trimmed(x) {
        [] => 0,
        [lower @ .., top] => lower.len().saturating_mul(64).saturating_add(top.ilog2() as usize + 1),
    }
}

#[inline]
pub fn compare(a: &[u64], b: &[u64]) -> Ordering {
    let (a, b) = (trimmed(a), trimmed(b));
    a.len().cmp(&b.len()).then_with(|| a.iter().rev().cmp(b.iter().rev()))
}

/// Copies `x` to `out`, which is at least as long, and clears the rest.
#[inline]
pub fn assign(out: &mut [u64], x: &[u64]) {
    let (low, high) = out.split_at_mut(x.len());
    low.copy_from_slice(x);
    if !high.is_empty() {
        high.fill(0);
    }
}

/// The low 128 bits of `x >> start`.
#[inline]
pub fn from_bit(x: &[u64], start: usize) -> u128 {
    let limb = |offset: usize| u128::from(x.get(start / 64 + offset).map_or(0, |&limb| limb));
    (limb(0) | limb(1) << 64) >> (start % 64) | limb(2) << 64 << (64 - start % 64)
}

/// `x += y`, modulo what `x` holds.
#[inline]
pub fn add(x: &mut [u64], y: &[u64]) {
    let (low, high) = x.split_at_mut(y.len().min(x.len()));
    let (mut carry, (fours, rest)) = (false, low.as_chunks_mut::<4>());
    // Within a turn, the carry stays in its flag.
    for (x, y) in fours.iter_mut().zip(y.as_chunks::<4>().0) {
        x.iter_mut().zip(y).for_each(|(x, &y)| (*x, carry) = add_carry(*x, y, carry));
    }
    rest.iter_mut().zip(&y[4 * fours.len()..]).for_each(|(x, &y)| (*x, carry) = add_carry(*x, y, carry));
    high.iter_mut().for_each(|x| (*x, carry) = x.overflowing_add(carry.into()));
}

/// `x -= y`, where `x` is at least as long. Returns the borrow.
#[inline]
pub fn subtract(x: &mut [u64], y: &[u64]) -> bool {
    let (low, high) = x.split_at_mut(y.len());
    let mut borrow = false;
    low.iter_mut().zip(y).for_each(|(x, &y)| (*x, borrow) = x.borrowing_sub(y, borrow));
    high.iter_mut().for_each(|x| (*x, borrow) = x.overflowing_sub(borrow.into()));
    borrow
}

/// As [`subtract`] if `wanted`, in a time that does not depend on that.
#[inline]
pub fn subtract_if(x: &mut [u64], y: &[u64], wanted: bool) {
    let (mask, mut borrow) = (core::hint::black_box(u64::from(wanted).wrapping_neg()), false);
    let subtrahends = y.iter().map(|limb| limb & mask).chain(core::iter::repeat(0));
    x.iter_mut().zip(subtrahends).for_each(|(x, y)| (*x, borrow) = x.borrowing_sub(y, borrow));
}

#[inline]
pub fn increment(x: &mut [u64]) {
    for limb in x {
        *limb = limb.wrapping_add(1);
        if *limb != 0 {
            break;
        }
    }
}

/// `x *= factor`. Returns the limb that does not fit.
pub fn scale(x: &mut [u64], factor: u64) -> u64 {
    x.iter_mut().fold(0, |carry, limb| {
        let high;
        (*limb, high) = limb.carrying_mul(factor, carry);
        high
    })
}

/// `x *= factor`, with a new limb if one is needed.
#[cfg(feature = "alloc")]
pub fn scale_growing(x: &mut Vec<u64>, factor: u64) {
    let top = scale(x, factor);
    x.extend((top != 0).then_some(top));
}

/// `x += y * factor`, where `x` is no longer than `y`. The result has no zeros on top.
#[cfg(feature = "alloc")]
pub fn add_multiple(x: &mut Vec<u64>, y: &[u64], factor: u64) {
    x.resize(y.len(), 0);
    let mut carry = 0;
    x.iter_mut().zip(y).for_each(|(x, &y)| (*x, carry) = y.carrying_mul_add(factor, carry, *x));
    x.push(carry);
    x.truncate(trimmed(x).len());
}

impl Column {
    /// Adds every `a[i] * b[j]` with `i + j = column`.
    #[inline(always)]
    pub fn add_products(&mut self, a: &[u64], b: &[u64], column: usize) {
        let (first, end) = ((column + 1).saturating_sub(b.len()), a.len().min(column + 1));
        if first >= end {
            return;
        }
        let (a, b) = (&a[first..end], &b[column + 1 - end..][..end - first]);
        let ((a_fours, a_rest), (b_rest, b_fours)) = (a.as_chunks::<4>(), b.as_rchunks::<4>());
        for (a, b) in a_fours.iter().zip(b_fours.iter().rev()) {
            (0..4).for_each(|i| self.add_product(a[i], b[3 - i]));
        }
        for (&a, &b) in a_rest.iter().zip(b_rest.iter().rev()) {
            self.add_product(a, b);
        }
    }

    /// The column's limb.
    #[inline(always)]
    pub fn finish(&mut self) -> u64 {
        let [limb, middle, high] = self.0;
        self.0 = [middle, high, 0];
        limb
    }
}

/// Fills `out` with the columns of `a * b` from `first` up. What the columns below would carry is left out.
#[inline(always)]
pub fn product_columns(a: &[u64], b: &[u64], first: usize, out: &mut [u64]) {
    let mut column = Column::default();
    for (offset, limb) in out.iter_mut().enumerate() {
        column.add_products(a, b, first + offset);
        *limb = column.finish();
    }
}

/// As [`product_columns`], for at most 11 columns. With constant lengths, it compiles to straight-line code.
#[inline(always)]
pub fn product_columns_unrolled(a: &[u64], b: &[u64], first: usize, out: &mut [u64]) {
    let mut column = Column::default();
    macro_rules! columns {
        ($($offset:literal)*) => {$(
            if let Some(limb) = out.get_mut($offset) {
                column.add_products(a, b, first + $offset);
                *limb = column.finish();
            }
        )*};
    }
    columns!(0 1 2 3 4 5 6 7 8 9 10);
    assert!(out.len() <= 11);
}

/// `out = a * a`, with each product of two different limbs computed once.
#[inline(always)]
pub fn square(a: &[u64], out: &mut [u64]) {
    let mut column = Column::default();
    for (index, limb) in out.iter_mut().enumerate() {
        let mut crossed = Column::default();
        crossed.add_products(&a[..index.div_ceil(2).min(a.len())], a, index);
        column.add(crossed);
        column.add(crossed);
        if let Some(&middle) = a.get(index / 2).filter(|_| index % 2 == 0) {
            column.add_product(middle, middle);
        }
        *limb = column.finish();
    }
}

/// `floor((2^(64 * len) - 1) / divisor)`, by long division. `divisor` has no zeros on top.
#[cfg(feature = "alloc")]
pub fn reciprocal(divisor: &[u64], len: usize) -> Vec<u64> {
    let n = divisor.len();
    let factor = 1 << divisor[n - 1].leading_zeros();
    let mut d = divisor.to_vec();
    scale(&mut d, factor);
    let mut rest = vec![u64::MAX; len];
    let top = scale(&mut rest, factor);
    rest.push(top);

    let (head, mut multiple) = (FullDivisor::new(d[n - 1]), vec![0; n + 1]);
    let mut quotient = vec![0; len - n + 1];
    for (position, digit) in quotient.iter_mut().enumerate().rev() {
        let window = &mut rest[position..=position + n];
        // From the top limbs alone, the digit is at most 2 too large.
        *digit = if window[n] >= head.p {
            u64::MAX
        } else {
            head.divide_normalized(u128::from(window[n]) << 64 | u128::from(window[n - 1]), head.p).0
        };
        assign(&mut multiple, &d);
        scale(&mut multiple, *digit);
        while compare(&multiple, window).is_gt() {
            subtract(&mut multiple, &d);
            *digit -= 1;
        }
        subtract(window, &multiple);
    }
    quotient
}
