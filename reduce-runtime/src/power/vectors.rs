//! Montgomery's products in digits of about 28 bits, by the 32-bit multipliers of AVX2 or AVX-512.
//!
//! With `R` for the factor, `q = a·b·(-1/p) mod R` is half a product, and so is the high half of `q·p`. No digit waits
//! for another, as it would with a multiplier for each row. A digit may be a little over its size, so that a carry moves
//! only two places. `R` is at least eight times the modulus, so values below twice the modulus stay there.

#![allow(clippy::needless_range_loop, reason = "a plain loop is sure to be inlined, and so to have the instructions")]

use super::products::{Products, cancelling};
use super::rows::{Portable, Row};
use crate::simd::{Available, Lanes, Simd, Task, U64s};
use crate::{limbs, scratch};

/// Below this many bits, rows of 64-bit products are faster.
const LEAST_BITS: usize = 1025;
/// The zeros on each side of a value. Loads reach less than a vector beyond its digits.
const MARGIN: usize = 8;

/// Calls `run` with the products for `modulus`, and says whether there are any.
pub fn with(modulus: &[u64], run: &mut dyn FnMut(&dyn Products)) -> bool {
    let (backend, bits) = (Available::current(), limbs::bits(modulus));
    // With fewer lanes, a vector multiplies no more bits than a word does.
    let lanes = backend.lanes();
    if lanes < 4 || bits < LEAST_BITS {
        return false;
    }
    let size = Size::new(bits, lanes);
    let limb_count = size.scale().div_ceil(64);
    scratch::with(2 * size.len() + 2 * limb_count, |scratch| {
        let (digits, rest) = scratch.split_at_mut(2 * size.len());
        let (of_modulus, inverse) = digits.split_at_mut(size.len());
        size.cut(modulus, of_modulus);
        size.cut(negated_inverse(modulus, rest), inverse);
        run(&Digits { limbs: modulus, modulus: of_modulus, inverse, size, backend });
    });
    true
}

/// `-1/odd`, in the second half of `scratch`, which is all zeros. It is what must be added to 1 to clear every limb.
fn negated_inverse<'a>(odd: &[u64], scratch: &'a mut [u64]) -> &'a [u64] {
    let ((rest, inverse), cancelling) = (scratch.split_at_mut(scratch.len() / 2), cancelling(odd[0]));
    rest[0] = 1;
    for (index, limb) in inverse.iter_mut().enumerate() {
        *limb = rest[index].wrapping_mul(cancelling);
        let len = odd.len().min(rest.len() - index);
        let carry = Portable.add(&mut rest[index..][..len], &odd[..len], *limb);
        limbs::add(&mut rest[index + len..], &[carry]);
    }
    inverse
}

#[derive(Clone, Copy)]
struct Size {
    digit_bits: u32,
    /// It is a multiple of two vectors.
    count: usize,
}

impl Size {
    fn new(bits: usize, lanes: usize) -> Self {
        let with = |digit_bits: u32| Self {
            digit_bits,
            count: (bits + 3).div_ceil(digit_bits as usize).next_multiple_of(2 * lanes),
        };
        // A column has a product of digits for each digit of `a·b`, and another for each of `q·p`.
        let fits = |size: &Self| 2 * size.count as u128 * u128::from(size.max_digit()).pow(2) < u64::MAX.into();
        (24..=29).rev().map(with).find(fits).expect("digits of 24 bits serve the longest modulus")
    }

    /// It bounds what [`carry`] leaves.
    fn max_digit(self) -> u64 {
        (1 << self.digit_bits) + (1 << (64 - 2 * self.digit_bits))
    }

    fn len(self) -> usize {
        self.count + 2 * MARGIN
    }

    fn scale(self) -> usize {
        self.count * self.digit_bits as usize
    }

    fn cut(self, limbs: &[u64], value: &mut [u64]) {
        value.fill(0);
        for (start, digit) in (0..).step_by(self.digit_bits as usize).zip(&mut value[MARGIN..][..self.count]) {
            *digit = limbs::from_bit(limbs, start) as u64 & ((1 << self.digit_bits) - 1);
        }
    }

    /// Undoes [`Self::cut`], for a number that fits `limbs`.
    fn join(self, value: &[u64], limbs: &mut [u64]) {
        let (mut digits, mut pending, mut pending_bits) = (value[MARGIN..].iter(), 0u128, 0);
        for limb in limbs {
            while pending_bits < 64 {
                pending += u128::from(digits.next().map_or(0, |&digit| digit)) << pending_bits;
                pending_bits += self.digit_bits;
            }
            (*limb, pending, pending_bits) = (pending as u64, pending >> 64, pending_bits - 64);
        }
    }
}

struct Digits<'a> {
    limbs: &'a [u64],
    modulus: &'a [u64],
    /// `-1/p mod R`.
    inverse: &'a [u64],
    size: Size,
    backend: Available,
}

impl Products for Digits<'_> {
    fn len(&self) -> usize {
        self.size.len()
    }

    fn scratch_len(&self) -> usize {
        // A product takes four times the digits and their margins, and `unload` a value more.
        4 * (self.size.count + MARGIN) + self.len()
    }

    fn scale(&self) -> usize {
        self.size.scale()
    }

    fn multiply(&self, x: &mut [u64], y: Option<&[u64]>, scratch: &mut [u64]) {
        self.backend.run(Product { digits: self, x, y, scratch });
    }

    fn load(&self, limbs: &[u64], out: &mut [u64]) {
        self.size.cut(limbs, out);
    }

    /// The product by 1 may be a little over the modulus, and so over its limbs.
    fn unload(&self, x: &mut [u64], out: &mut [u64], scratch: &mut [u64]) {
        let (one, scratch) = scratch.split_at_mut(self.len());
        self.size.cut(&[1], one);
        self.multiply(x, Some(one), scratch);
        let longer = &mut one[..=out.len()];
        self.size.join(x, longer);
        let overflows = longer[out.len()] != 0;
        limbs::subtract_if(longer, self.limbs, overflows);
        out.copy_from_slice(&longer[..out.len()]);
    }
}

struct Product<'a> {
    digits: &'a Digits<'a>,
    x: &'a mut [u64],
    y: Option<&'a [u64]>,
    scratch: &'a mut [u64],
}

impl Task for Product<'_> {
    type Output = ();

    #[inline(always)]
    fn vector<S: Simd>(self, simd: S) {
        let Self { digits: &Digits { modulus, inverse, size, .. }, x, y, scratch } = self;
        let (n, lanes) = (size.count, S::LANES);
        // Columns are loaded and stored again and again, so they start on a cache line.
        let skipped = scratch.as_ptr().align_offset(size_of::<[u64; MARGIN]>()).min(MARGIN);
        let (product, rest) = scratch[skipped..].split_at_mut(MARGIN + 2 * n);
        let (multiple, rest) = rest.split_at_mut(MARGIN + n + MARGIN);
        let factor = &mut rest[..n];
        product.fill(0);
        multiple.fill(0);

        for start in (0..n).step_by(2 * lanes) {
            let rows = Rows::new(simd, &x[MARGIN + start..]);
            match y {
                Some(y) => rows.add(&y[MARGIN - lanes..], &mut product[MARGIN + start..], n + lanes),
                None => {
                    rows.add_square(&x[MARGIN - lanes + start..], &mut product[MARGIN + 2 * start..], n + lanes - start)
                }
            }
        }
        carry(simd, &product[MARGIN - 2..], factor, size);
        for start in (0..n).step_by(2 * lanes) {
            Rows::new(simd, &factor[start..]).add(
                &inverse[MARGIN - lanes..],
                &mut multiple[MARGIN + start..],
                n - start,
            );
        }
        carry(simd, &multiple[MARGIN - 2..], factor, size);
        for start in (0..n).step_by(2 * lanes) {
            // This leaves the last vector of the low half complete.
            let from = n - 2 * lanes - start;
            let (digits, columns) = (&modulus[MARGIN - lanes + from..], &mut product[MARGIN + start + from..]);
            Rows::new(simd, &factor[start..]).add(digits, columns, n + lanes - from);
        }

        // The low half is a multiple of `R`. Its columns below the top two are worth less than half a digit of those.
        let [next, top, high @ ..] = &mut product[MARGIN + n - 2..] else { unreachable!() };
        high[0] += (*top + (*next >> size.digit_bits)).div_ceil(1 << size.digit_bits);
        (*next, *top) = (0, 0);
        carry(simd, &product[MARGIN + n - 2..], &mut x[MARGIN..][..n], size);
    }

    fn scalar(self) {
        unreachable!("these products are made only with vectors")
    }
}

/// Gives the `digits` of `columns`, which start two places lower. What leaves the top is lost.
#[inline(always)]
fn carry<S: Simd>(simd: S, columns: &[u64], digits: &mut [u64], Size { digit_bits, .. }: Size) {
    let (mask, columns) = ((1 << digit_bits) - 1, &columns[..digits.len() + 2]);
    for (index, digits) in digits.chunks_exact_mut(S::LANES).enumerate() {
        let near = &columns[index * S::LANES..][..S::LANES + 2];
        let [lowest, lower, column] =
            [U64s::load(simd, near), U64s::load(simd, &near[1..]), U64s::load(simd, &near[2..])];
        let below = (lower & mask).wrapping_add(lowest >> digit_bits);
        let column = (column & mask).wrapping_add(lower >> digit_bits);
        (column & mask).wrapping_add(below >> digit_bits).store(digits);
    }
}

/// Two vectors' worth of digits, each in every lane of a register. Rows that are a vector apart share their loads.
#[derive(Clone, Copy)]
struct Rows<S: Simd>([[U64s<S>; MARGIN]; 2]);

impl<S: Simd> Rows<S> {
    #[inline(always)]
    fn new(simd: S, digits: &[u64]) -> Self {
        let (mut rows, digits) = ([[U64s::splat(simd, 0); MARGIN]; 2], &digits[..2 * S::LANES]);
        for row in 0..S::LANES {
            rows[0][row] = U64s::splat(simd, digits[row]);
            rows[1][row] = U64s::splat(simd, digits[row + S::LANES]);
        }
        Self(rows)
    }

    /// Adds these digits times `other`, which starts a vector lower, to `len` columns and the vector after those.
    #[inline(always)]
    fn add(self, other: &[u64], columns: &mut [u64], len: usize) {
        self.add_after(U64s::splat(self.0[0][0].simd(), 0), other, columns, len);
    }

    /// The same, where `pending` belongs to the first vector of columns.
    #[inline(always)]
    fn add_after(self, mut pending: U64s<S>, other: &[u64], columns: &mut [u64], len: usize) {
        let (simd, (columns, last)) = (pending.simd(), columns.split_at_mut(len));
        let mut other = &other[..len + S::LANES];
        for columns in columns.chunks_exact_mut(S::LANES) {
            let Some(near) = other.get(..2 * S::LANES) else { break };
            let [sum, next] = self.products(near);
            U64s::load(simd, columns).wrapping_add(pending).wrapping_add(sum).store(columns);
            pending = next;
            other = &other[S::LANES..];
        }
        U64s::load(simd, last).wrapping_add(pending).store(last);
    }

    /// What the rows add to one vector of columns and to the next, from the two vectors of digits that are `near`.
    #[inline(always)]
    fn products(self, near: &[u64]) -> [U64s<S>; 2] {
        let simd = self.0[0][0].simd();
        let mut sums = [U64s::splat(simd, 0); 2];
        for row in 0..S::LANES {
            let digits = U64s::load(simd, &near[S::LANES - row..]);
            sums = [
                sums[0].wrapping_add(digits.mul_halves_in_loop(self.0[0][row])),
                sums[1].wrapping_add(digits.mul_halves_in_loop(self.0[1][row])),
            ];
        }
        sums
    }

    /// As [`Self::add`], where `factor` starts a vector below these digits themselves. A row takes each higher digit twice,
    /// its own once, and no lower one.
    #[inline(always)]
    fn add_square(self, factor: &[u64], columns: &mut [u64], len: usize) {
        const MASKS: [u64; 2 * MARGIN] = [0, 0, 0, 0, 0, 0, 0, 0, !0, !0, !0, !0, !0, !0, !0, !0];
        let (simd, head) = (self.0[0][0].simd(), 3 * S::LANES);
        let (head_digits, mut sums) = (&factor[..head + S::LANES], [U64s::splat(simd, 0); 4]);
        macro_rules! steps {
            ($(($step:literal, $half:literal))*) => {$(
                for row in 0..S::LANES {
                    // How far the digit in the first lane is above the row's own.
                    let above = (($step - $half) * S::LANES as isize) - 2 * row as isize;
                    if above > -(S::LANES as isize) {
                        let digit = self.0[$half][row];
                        let from_own = digit.and(U64s::load(simd, &MASKS[(MARGIN as isize + above.min(0)) as usize..]));
                        let from_next = digit.and(U64s::load(simd, &MASKS[(MARGIN as isize + (above - 1).min(0)) as usize..]));
                        let digits = U64s::load(simd, &head_digits[($step + 1) * S::LANES - row..]);
                        sums[$step + $half] = sums[$step + $half].wrapping_add(digits.mul_halves_in_loop(from_own.wrapping_add(from_next)));
                    }
                }
            )*};
        }
        steps!((0, 0)(1, 0)(1, 1)(2, 0)(2, 1));
        for (sum, columns) in sums.iter().zip(columns[..head].chunks_exact_mut(S::LANES)) {
            U64s::load(simd, columns).wrapping_add(*sum).store(columns);
        }
        let mut doubled = self;
        for row in 0..S::LANES {
            doubled.0[0][row] = self.0[0][row] << 1;
            doubled.0[1][row] = self.0[1][row] << 1;
        }
        doubled.add_after(sums[3], &factor[head..], &mut columns[head..], len - head);
    }
}
