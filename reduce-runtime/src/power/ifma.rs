//! Montgomery's products in digits of 52 bits, by AVX-512's IFMA.
//!
//! The factor is at least four times the modulus, so values below twice the modulus stay there, and nothing is ever
//! subtracted. A column takes four numbers below `2^52` for each digit, which cannot overflow it, so carries wait until
//! the end. Scalar code keeps the lowest column, from which it finds each multiplier without waiting for the vectors.

#![allow(clippy::needless_range_loop, reason = "a plain loop is sure to be inlined, and so to have the instructions")]

use super::products::{Products, cancelling};
use crate::limbs;
use crate::simd::Available;
use core::arch::x86_64::*;

const DIGIT: usize = 52;
const MASK: u64 = (1 << DIGIT) - 1;
const LANES: usize = 8;
/// Below this many bits, rows of 64-bit products are faster.
const LEAST_BITS: usize = 321;

/// Calls `run` with the products for `modulus`, and says whether there are any.
pub fn with(modulus: &[u64], run: &mut dyn FnMut(&dyn Products)) -> bool {
    let bits = limbs::bits(modulus);
    let count = (bits + 2).div_ceil(DIGIT);
    let serves = Available::current().ifma().is_some() && bits >= LEAST_BITS;
    macro_rules! sizes {
        ($($vectors:literal)*) => {
            match count.div_ceil(LANES) {
                $(needed if serves && needed <= $vectors => Digits::<$vectors>::run(modulus, count, run),)*
                _ => return false,
            }
        };
    }
    sizes!(1 2 3 4 5 6 8 10 13 16 20);
    true
}

/// A value is `V` vectors of digits. One of these is made only where the processor has IFMA.
#[repr(align(64))]
struct Digits<const V: usize> {
    modulus: [[u64; LANES]; V],
    /// How many digits are in use.
    count: usize,
    cancelling: u64,
}

/// Cuts `limbs` into `digits`.
fn cut(limbs: &[u64], digits: &mut [u64]) {
    let limb = |index: usize| u128::from(limbs.get(index).map_or(0, |&limb| limb));
    for (start, digit) in (0..).step_by(DIGIT).zip(digits) {
        *digit = ((limb(start / 64) | limb(start / 64 + 1) << 64) >> (start % 64)) as u64 & MASK;
    }
}

/// Undoes [`cut`], for a number that fits `limbs`.
fn join(digits: &[u64], limbs: &mut [u64]) {
    limbs.fill(0);
    for (start, &digit) in (0..).step_by(DIGIT).zip(digits) {
        let shifted = u128::from(digit) << (start % 64);
        limbs
            .iter_mut()
            .skip(start / 64)
            .zip([shifted as u64, (shifted >> 64) as u64])
            .for_each(|(limb, part)| *limb |= part);
    }
}

#[inline]
#[target_feature(enable = "avx512f")]
fn vector(digits: &[u64; LANES]) -> __m512i {
    // SAFETY: the array is as long as a vector.
    unsafe { _mm512_loadu_si512(digits.as_ptr().cast()) }
}

impl<const V: usize> Digits<V> {
    #[inline(never)]
    fn run(modulus: &[u64], count: usize, run: &mut dyn FnMut(&dyn Products)) {
        let mut this = Self { modulus: [[0; LANES]; V], count, cancelling: cancelling(modulus[0]) };
        cut(modulus, this.modulus.as_flattened_mut());
        run(&this);
    }

    /// The columns of the product, before their carries.
    #[inline]
    #[target_feature(enable = "avx512f,avx512ifma")]
    fn columns(&self, a: &[[u64; LANES]; V], b: &[u64]) -> [[u64; LANES]; V] {
        let (zero, [p0, p1, ..]) = (_mm512_setzero_si512(), self.modulus[0]);
        let (mut sums, mut lowest, mut digit) = ([zero; V], 0u64, _mm512_set1_epi64(b[0].cast_signed()));
        for index in 0..V {
            sums[index] = _mm512_madd52lo_epu64(zero, vector(&a[index]), digit);
        }
        for (position, &of_b) in b.iter().enumerate() {
            let next = _mm512_set1_epi64(b.get(position + 1).map_or(0, |next| next.cast_signed()));
            // The second column lacks only what this step's multiplier adds, and that is worked out here too.
            let second = _mm_extract_epi64::<1>(_mm512_castsi512_si128(sums[0])).cast_unsigned();
            let first = u128::from(a[0][0]) * u128::from(of_b);
            lowest += first as u64 & MASK;
            let multiplier = lowest.wrapping_mul(self.cancelling) & MASK;
            let cleared = u128::from(p0) * u128::from(multiplier) + u128::from(lowest);
            lowest =
                (cleared >> DIGIT) as u64 + (first >> DIGIT) as u64 + (p1.wrapping_mul(multiplier) & MASK) + second;

            let multiplier = _mm512_set1_epi64(multiplier.cast_signed());
            let mut low = _mm512_madd52lo_epu64(sums[0], vector(&self.modulus[0]), multiplier);
            for index in 0..V {
                let above = match sums.get(index + 1) {
                    Some(&sum) => _mm512_madd52lo_epu64(sum, vector(&self.modulus[index + 1]), multiplier),
                    None => zero,
                };
                // What is added after the move waits for no earlier step.
                let of_a = vector(&a[index]);
                let later = _mm512_madd52lo_epu64(_mm512_madd52hi_epu64(zero, of_a, digit), of_a, next);
                let later = _mm512_madd52hi_epu64(later, vector(&self.modulus[index]), multiplier);
                (sums[index], low) = (_mm512_add_epi64(_mm512_alignr_epi64::<1>(above, low), later), above);
            }
            digit = next;
        }
        let mut columns = [[0; LANES]; V];
        for index in 0..V {
            // SAFETY: the array is as long as a vector.
            unsafe { _mm512_storeu_si512(columns[index].as_mut_ptr().cast(), sums[index]) };
        }
        columns[0][0] = lowest;
        columns
    }
}

impl<const V: usize> Products for Digits<V> {
    fn len(&self) -> usize {
        V * LANES
    }

    fn scratch_len(&self) -> usize {
        0
    }

    fn scale(&self) -> usize {
        DIGIT * self.count
    }

    fn multiply(&self, x: &mut [u64], y: Option<&[u64]>, _: &mut [u64]) {
        let a = x.as_chunks().0.first_chunk().expect("a value has as many vectors");
        // SAFETY: `with` has seen that the processor has these features.
        let columns = unsafe { self.columns(a, &y.unwrap_or(x)[..self.count]) };
        let mut carry = 0;
        for (digit, column) in x[..self.count].iter_mut().zip(columns.as_flattened()) {
            (*digit, carry) = ((column + carry) & MASK, (column + carry) >> DIGIT);
        }
    }

    fn load(&self, limbs: &[u64], out: &mut [u64]) {
        cut(limbs, out);
    }

    /// The product by 1 is at most the modulus.
    fn unload(&self, x: &mut [u64], out: &mut [u64], scratch: &mut [u64]) {
        let mut one = [[0; LANES]; V];
        one[0][0] = 1;
        self.multiply(x, Some(one.as_flattened()), scratch);
        join(x, out);
    }
}
