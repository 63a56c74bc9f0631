//! Inverses and Jacobi symbols, by Euclid's algorithm. As Lehmer did, it takes many steps at once on the top bits alone.

use super::barrett::Timing;
use super::{BigModulus, has_room};
use crate::Error;
use crate::jacobi::{Follower, Symbol};
use crate::limbs::{self, assign, compare, from_bit, trimmed};
use crate::scratch;

/// How many top bits the steps are taken on. Their matrix has entries of no more.
const TOP: usize = 62;

/// Two numbers, of which the larger comes first.
struct Euclid<'a> {
    numbers: [&'a mut [u64]; 2],
    /// Each number is congruent to the value times its factor, or times the negative of that. They may be empty.
    factors: [&'a mut [u64]; 2],
    /// Whether the first is the one with the negative.
    is_negative: bool,
}

impl BigModulus {
    /// `out * x ≡ 1 mod p`. `x` need not be reduced.
    ///
    /// ```
    /// use reduce_runtime::{BigModulus, Error};
    ///
    /// let (m, mut out) = (BigModulus::new(&[100], 64)?, [0]);
    /// m.invert(&[3], &mut out)?;
    /// assert_eq!(out, [67]);
    /// assert_eq!(m.invert(&[5], &mut out), Err(Error::NoInverse));
    /// # Ok::<(), Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::NoInverse`], or as for [`Self::mul`].
    pub fn invert(&self, x: &[u64], out: &mut [u64]) -> Result<(), Error> {
        let (x, n) = (self.accept_operand(x)?, self.limbs().len());
        has_room(out, n)?;
        scratch::with(4 * n, |scratch| {
            let (numbers, factors) = scratch.split_at_mut(2 * n);
            let mut euclid = Euclid {
                numbers: numbers.split_at_mut(n).into(),
                factors: factors.split_at_mut(n).into(),
                is_negative: true,
            };
            euclid.numbers[0].copy_from_slice(self.limbs());
            self.divide(x, &mut [], euclid.numbers[1], Timing::Public);
            euclid.factors[1][0] = 1;
            while !trimmed(euclid.numbers[1]).is_empty() {
                euclid.advance(&mut ());
            }
            let factor = trimmed(euclid.factors[0]);
            if trimmed(euclid.numbers[0]) != [1] {
                return Err(Error::NoInverse);
            } else if euclid.is_negative && !factor.is_empty() {
                assign(out, self.limbs());
                limbs::subtract(out, factor);
            } else {
                assign(out, factor);
            }
            Ok(())
        })
    }

    /// The Jacobi symbol of `x`, which need not be reduced.
    ///
    /// It is 0 if `x` and `p` share a factor. For a prime `p`, it is 1 for any other square and -1 for the rest.
    ///
    /// ```
    /// let m = reduce_runtime::BigModulus::new(&[u64::MAX, u64::MAX >> 1], 128)?; // 2^127 - 1
    /// assert_eq!([m.jacobi(&[2])?, m.jacobi(&[3])?], [1, -1]);
    /// # Ok::<(), reduce_runtime::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::EvenModulus`], or [`Error::InputTooLong`] as for [`Self::mul`].
    pub fn jacobi(&self, x: &[u64]) -> Result<i8, Error> {
        let (x, modulus) = (self.accept_operand(x)?, self.limbs());
        if modulus[0].is_multiple_of(2) {
            return Err(Error::EvenModulus);
        }
        scratch::with(2 * modulus.len(), |scratch| {
            let (first, second) = scratch.split_at_mut(modulus.len());
            first.copy_from_slice(modulus);
            self.divide(x, &mut [], second, Timing::Public);
            let mut symbol = Symbol::new(first[0], second[0]);
            let mut euclid = Euclid { numbers: [first, second], factors: [&mut [], &mut []], is_negative: false };
            while !trimmed(euclid.numbers[1]).is_empty() {
                euclid.advance(&mut symbol);
            }
            Ok(symbol.value(trimmed(euclid.numbers[0]) == [1]))
        })
    }
}

/// Multiplies the `pair` by `matrix`, where both results are known to fit and not to be negative.
fn apply(matrix: [[i64; 2]; 2], [first, second]: &mut [&mut [u64]; 2], len: usize) {
    let mut carries = [0i128; 2];
    for (a, b) in first.iter_mut().zip(second.iter_mut()).take(len) {
        [*a, *b] = [0, 1].map(|row| {
            let sum = carries[row]
                + i128::from(matrix[row][0]) * i128::from(*a)
                + i128::from(matrix[row][1]) * i128::from(*b);
            carries[row] = sum >> 64;
            sum as u64
        });
    }
}

/// `x += y * factor`, where the result is known to fit and not to be negative.
fn add_multiple(x: &mut [u64], y: &[u64], factor: i64) {
    x.iter_mut().zip(y).fold(0i128, |carry, (x, &y)| {
        let sum = carry + i128::from(*x) + i128::from(factor) * i128::from(y);
        *x = sum as u64;
        sum >> 64
    });
}

impl Euclid<'_> {
    fn advance(&mut self, follower: &mut impl Follower) {
        let bits = limbs::bits(self.numbers[0]);
        let [mut x, mut y] = [0, 1].map(|index| from_bit(self.numbers[index], bits.saturating_sub(TOP)) as i64);
        // A quotient is right if both ends of what the lower bits could make of it give the same.
        let mut matrix = [[1, 0], [0, 1]];
        while let [[a, b], [c, d]] = matrix
            && y + c > 0
            && y + d > 0
            && let quotient = (x + a) / (y + c)
            && quotient == (x + b) / (y + d)
        {
            matrix = [[c, d], [a - quotient * c, b - quotient * d]];
            (x, y, self.is_negative) = (y, x - quotient * y, !self.is_negative);
            follower.subtracted(quotient as u8);
            follower.swapped();
        }
        if matrix[0][1] == 0 {
            return self.subtract_multiple(bits, follower);
        }
        let factor_len = self.factors.iter().map(|factor| trimmed(factor).len()).max().unwrap_or(0) + 1;
        apply(matrix, &mut self.numbers, bits.div_ceil(64));
        apply(matrix.map(|row| row.map(i64::abs)), &mut self.factors, factor_len);
    }

    /// Takes the top part of a quotient that is too long or too close to call. The first number has so many `bits`.
    fn subtract_multiple(&mut self, bits: usize, follower: &mut impl Follower) {
        let ([first, second], [its_factor, other_factor]) = (&mut self.numbers, &mut self.factors);
        let its_bits = limbs::bits(second);
        let (offset, start) = ((bits - its_bits).saturating_sub(1) / 64, its_bits.saturating_sub(TOP));
        let estimate = from_bit(first, start + 64 * offset) / (from_bit(second, start) + u128::from(start > 0));
        let quotient = estimate.clamp(1, 1 << TOP) as i64;
        add_multiple(&mut first[offset..], second, -quotient);
        add_multiple(its_factor.get_mut(offset..).unwrap_or_default(), other_factor, quotient);
        follower.subtracted(if offset == 0 { quotient as u8 } else { 0 });
        if compare(first, second).is_lt() {
            self.numbers.swap(0, 1);
            self.factors.swap(0, 1);
            follower.swapped();
            self.is_negative = !self.is_negative;
        }
    }
}
