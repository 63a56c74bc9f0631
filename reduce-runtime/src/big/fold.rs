//! One round of the table of residues, in vectors: each digit times its row, added up with no carries until the end.

#![allow(clippy::needless_range_loop, reason = "a plain loop is sure to be inlined, and so to have the instructions")]

use crate::limbs::{self, ShortQuotient};
use crate::simd::{Lanes, Simd, Task, U64s};

/// The limbs of a row that are stored together.
pub const BLOCK: usize = 8;
pub const DIGIT_BITS: u32 = 48;
/// Half a digit times half a limb has 56 bits, so the sum of this many leaves a bit of its lane free.
pub const MAX_ROWS: usize = 128;
const _: () = assert!(DIGIT_BITS + (MAX_ROWS + 1).next_power_of_two().ilog2() <= ShortQuotient::QUOTIENT_BITS);

const HALF_DIGIT: u32 = DIGIT_BITS / 2;

/// A cache line.
#[derive(Clone, Copy)]
#[repr(align(64))]
pub struct Block(pub [u64; BLOCK]);

/// Adds each digit of `high` times its row to `sum`, which has whole blocks for `len` limbs, and a limb more.
pub struct Fold<'a> {
    pub blocks: &'a [Block],
    pub rows: usize,
    pub len: usize,
    pub high: &'a [u64],
    pub sum: &'a mut [u64],
    pub scratch: &'a mut [u64],
}

impl Fold<'_> {
    pub fn scratch_len(rows: usize, sum_len: usize) -> usize {
        2 * rows + sum_len
    }
}

impl Task for Fold<'_> {
    type Output = ();

    #[inline(always)]
    fn vector<S: Simd>(self, simd: S) {
        let Self { blocks, rows, len, high, sum, scratch } = self;
        let (digits, carries) = scratch.split_at_mut(2 * rows);
        let digits = cut::<S>(high, digits.as_chunks_mut().0);
        // Two vectors at a time fill the registers of AVX2.
        let mut start = 0;
        while start + S::LANES < len {
            strip::<S, 2>(simd, blocks, rows, digits, start, sum, carries);
            start += 2 * S::LANES;
        }
        if start < len {
            strip::<S, 1>(simd, blocks, rows, digits, start, sum, carries);
        }
        limbs::add(&mut sum[1..=len], &carries[..len]);
    }

    fn scalar(self) {
        unreachable!("the table is used only with vectors")
    }
}

/// The digits of `limbs`, as IFMA takes them, or else in halves.
#[inline(always)]
fn cut<'a, S: Simd>(limbs: &[u64], digits: &'a mut [[u64; 2]]) -> &'a [[u64; 2]] {
    let (threes, rest) = limbs.as_chunks();
    let last = (!rest.is_empty()).then(|| [rest[0], rest.get(1).map_or(0, |&limb| limb), 0]);
    for (&[a, b, c], out) in threes.iter().chain(&last).zip(digits.as_chunks_mut::<4>().0) {
        for (digit, halves) in [a, a >> 48 | b << 16, b >> 32 | c << 32, c >> 16].into_iter().zip(out) {
            let part = |start: u32, len: u32| digit >> start & ((1 << len) - 1);
            *halves =
                if S::IFMA { [part(0, DIGIT_BITS), 0] } else { [part(0, HALF_DIGIT), part(HALF_DIGIT, HALF_DIGIT)] };
        }
    }
    &digits[..(4 * limbs.len()).div_ceil(3)]
}

/// Does `V` vectors of limbs from `start`. Each leaves a word in `sum`, and in `carries` what belongs a limb higher.
#[inline(always)]
fn strip<S: Simd, const V: usize>(
    simd: S,
    blocks: &[Block],
    rows: usize,
    digits: &[[u64; 2]],
    start: usize,
    sum: &mut [u64],
    carries: &mut [u64],
) {
    let mut columns = [&blocks[..0]; V];
    for index in 0..V {
        columns[index] = &blocks[(start + index * S::LANES) / BLOCK * rows..][..digits.len()];
    }
    let mut parts = [[U64s::splat(simd, 0); 4]; V];
    for row in 0..digits.len() {
        let [low, high] = [U64s::splat(simd, digits[row][0]), U64s::splat(simd, digits[row][1])];
        for index in 0..V {
            let lane = (start + index * S::LANES) % BLOCK / S::LANES * S::LANES;
            let (limbs, [a, b, c, d]) = (U64s::load(simd, &columns[index][row].0[lane..]), parts[index]);
            parts[index] = if S::IFMA {
                let (lower, upper) = (limbs.times52(low), (limbs >> 52).times52(low));
                [a.add_low(lower), b.add_high(lower), c.add_low(upper), d.add_high(upper)]
            } else {
                let upper = limbs >> 32;
                [
                    a.wrapping_add(limbs.mul_halves_in_loop(low)),
                    b.wrapping_add(limbs.mul_halves_in_loop(high)),
                    c.wrapping_add(upper.mul_halves_in_loop(low)),
                    d.wrapping_add(upper.mul_halves_in_loop(high)),
                ]
            };
        }
    }
    for index in 0..V {
        let (at, [a, b, c, d]) = (start + index * S::LANES, parts[index]);
        // The sums that start at bit 0, at the `middle` of a limb, and at bit 64.
        let (middle, [first, second, third]) = if S::IFMA {
            (52, [a, b.wrapping_add(c), d << 40])
        } else {
            let second = c.wrapping_add(b >> 8).wrapping_add((d & 0xff) << HALF_DIGIT);
            (32, [a.wrapping_add((b & 0xff) << HALF_DIGIT), second, d >> 8])
        };
        let (old, below_middle) = (U64s::load(simd, &sum[at..]), (1 << middle) - 1);
        let first = first.wrapping_add(old & below_middle);
        let second = second.wrapping_add(old >> middle).wrapping_add(first >> middle);
        (first & below_middle | second << middle).store(&mut sum[at..]);
        third.wrapping_add(second >> (64 - middle)).store(&mut carries[at..]);
    }
}
