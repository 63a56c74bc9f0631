// The loops of a transform in scalar code, on the kernel's butterflies. No branch or index here depends on an element.

use super::kernel::{LIMBS, Limb, butterflies};
use super::{Element, Stored, ZERO};
use ::core::prelude::v1::*;

const SIZE: usize = ::core::mem::size_of::<Element>();
/// The levels within so many values are done together, while those are in the cache.
const SPAN: usize = 512;
/// The most values that a transform leaves in one block.
const MAX_BLOCK: usize = 8;
/// The side of the squares in which short values are put in another order.
const TILE: usize = 16;

/// Each table has the little-endian limbs of its twiddles, and then those of their second parts if they have any.
#[derive(Clone, Copy)]
pub(crate) struct Tables<'a> {
    pub(crate) twiddles: &'a [u8],
    /// What the inverse's last level multiplies its sum and its difference by.
    pub(crate) scales: &'a [u8],
    pub(crate) levels: u32,
    pub(crate) is_negacyclic: bool,
}

impl Tables<'_> {
    /// That of block `index` of a `level`. The inverse's are in the reverse order.
    #[inline(always)]
    fn twiddle(&self, level: u32, index: usize, is_inverse: bool) -> [Element; 2] {
        let middle = if self.is_negacyclic { 1 << level << is_inverse as u32 } else { 1 << self.levels >> 1 };
        entry(self.twiddles, if is_inverse { middle - index - 1 } else { middle + index })
    }
}

#[inline(always)]
fn entry(table: &[u8], position: usize) -> [Element; 2] {
    let seconds = &table[table.len() - table.len() / butterflies::PARTS..];
    [read(&table[position * SIZE..]), read(&seconds[position * SIZE..])]
}

#[inline(always)]
pub(crate) fn read(bytes: &[u8]) -> Element {
    let (bytes, mut value) = (&bytes[..SIZE], ZERO);
    for (nth, limb) in value.iter_mut().enumerate() {
        let mut own = [0; SIZE / LIMBS];
        own.copy_from_slice(&bytes[nth * (SIZE / LIMBS)..][..SIZE / LIMBS]);
        *limb = Limb::from_le_bytes(own);
    }
    value
}

#[inline(always)]
fn shrinks(turn: u32, is_inverse: bool) -> bool {
    butterflies::SHRINKS[is_inverse as usize] >> turn & 1 == 1
}

#[inline(always)]
fn each<T: Stored>(values: &mut [T], step: impl Fn(Element) -> Element) {
    values.iter_mut().for_each(|value| *value.limbs_mut() = step(*value.limbs()));
}

/// A value is read only when it is needed, since a long product leaves no register for another.
#[inline(always)]
fn each_pair<T: Stored>(block: &mut [T], butterfly: impl Fn(&mut Element, &mut Element)) {
    let (low, high) = block.split_at_mut(block.len() / 2);
    low.iter_mut().zip(high).for_each(|(x, y)| butterfly(x.limbs_mut(), y.limbs_mut()));
}

/// One `level` of the blocks that end within `span`.
#[inline(always)]
fn blocks<T: Stored, const IS_INVERSE: bool>(
    values: &mut [T],
    span: ::core::ops::Range<usize>,
    level: u32,
    tables: Tables<'_>,
) {
    let height = values.len().trailing_zeros() - level;
    let shrinks = shrinks(if IS_INVERSE { tables.levels - level } else { level }, IS_INVERSE);
    let bounded = |value| if shrinks { butterflies::shrink(value) } else { value };
    for index in span.start >> height..span.end >> height {
        let (block, twiddle) =
            (&mut values[index << height..][..1 << height], tables.twiddle(level, index, IS_INVERSE));
        // A product of several limbs is worth a test for the twiddle 1, which the inverse has as -1.
        let is_one = LIMBS > 1 && index == 0 && !tables.is_negacyclic;
        if IS_INVERSE && is_one {
            each_pair(block, |x, y| {
                let [sum, negated] = butterflies::inverse(*y, *x);
                [*x, *y] = [bounded(sum), butterflies::after_forward(negated)];
            });
        } else if IS_INVERSE {
            each_pair(block, |x, y| {
                let [sum, difference] = butterflies::inverse(*x, *y);
                *x = bounded(sum);
                // The sum of two products by twiddles at two scales could overflow.
                *y = match butterflies::LOWER_SCALE {
                    0 => butterflies::times(difference, &twiddle),
                    _ => scaled(difference, &twiddle),
                };
            });
        } else {
            each_pair(block, |x, y| {
                let product = if is_one { butterflies::after_forward(*y) } else { butterflies::times(*y, &twiddle) };
                [*x, *y] = butterflies::forward(bounded(*x), product);
            });
        }
    }
}

/// Depth first: a long block is done with the span that it starts with, or for the inverse the one that it ends with.
fn in_scalars<T: Stored, const IS_INVERSE: bool>(values: &mut [T], tables: Tables<'_>) {
    if tables.levels == 0 {
        return;
    }
    let (len, mut start) = (values.len(), 0);
    while start < len {
        let end = start + len.min(SPAN);
        if IS_INVERSE {
            if shrinks(0, true) {
                each(&mut values[start..end], butterflies::shrink);
            }
            for level in (1..tables.levels).rev().filter(|level| end & ((len >> level) - 1) == 0) {
                blocks::<T, true>(values, start..end, level, tables);
            }
        } else {
            for level in (0..tables.levels).filter(|level| start & ((len >> level) - 1) == 0) {
                blocks::<T, false>(values, start..end.max(start + (len >> level)), level, tables);
            }
            each(&mut values[start..end], butterflies::after_forward);
        }
        start = end;
    }
    if IS_INVERSE {
        let scales = [entry(tables.scales, 0), entry(tables.scales, 1)];
        each_pair(values, |x, y| {
            [*x, *y] = butterflies::inverse(*x, *y);
            *x = scaled(*x, &scales[0]);
            *y = scaled(*y, &scales[1]);
        });
    }
}

#[inline(always)]
fn scaled(value: Element, twiddle: &[Element; 2]) -> Element {
    butterflies::after_inverse(butterflies::times(value, twiddle))
}

/// The product of two transforms. A block is a polynomial modulo `x^size - r`, where `r` is the twiddle of the block that it
/// is the first half of, or the negative of that.
#[inline]
fn mul_in_scalars<T: Stored>(a: &mut [T], b: &[T], tables: Tables<'_>) {
    let height = a.len().trailing_zeros() - tables.levels;
    let (size, mut left, mut right) = (MAX_BLOCK.min(1 << height), [ZERO; MAX_BLOCK], [ZERO; MAX_BLOCK]);
    for index in 0..1 << tables.levels {
        let (a, b) = (&mut a[index << height..][..size], &b[index << height..][..size]);
        left.iter_mut().zip(a.iter()).for_each(|(own, value)| *own = *value.limbs());
        right.iter_mut().zip(b.iter().rev()).for_each(|(own, value)| *own = *value.limbs());
        for (terms, value) in (1..).zip(a) {
            let mut sum = super::sum_of_products(&left[..terms], &right[size - terms..size], |own| own);
            if terms < size {
                let wrapped = super::sum_of_products(&left[terms..size], &right[..size - terms], |own| own);
                let (wrapped, is_negated) = match tables.levels.checked_sub(1) {
                    Some(last) => (scaled(wrapped, &tables.twiddle(last, index / 2, false)), index % 2 == 1),
                    None => (wrapped, tables.is_negacyclic),
                };
                sum = if is_negated { super::sub(&sum, &wrapped) } else { super::add(&sum, &wrapped) };
            }
            *value.limbs_mut() = sum;
        }
    }
}

/// Exchanges each of the `2^levels` blocks with the one whose index has its bits in the reverse order.
#[inline]
pub(crate) fn bit_reverse<T: Copy>(values: &mut [T], levels: u32) {
    let height = values.len().trailing_zeros() - levels;
    if usize::BITS >= 64 && SIZE <= 8 && height == 0 && levels >= 2 * TILE.trailing_zeros() {
        return reverse_by_tiles(values);
    }
    for index in 1..1usize << levels {
        let other = reversed(index, levels);
        if index < other {
            (0..1 << height).for_each(|nth| values.swap((index << height) + nth, (other << height) + nth));
        }
    }
}

#[inline(always)]
fn reversed(index: usize, bits: u32) -> usize {
    index.reverse_bits().checked_shr(usize::BITS - bits).unwrap_or(0)
}

/// The values whose indexes differ only in their top and bottom bits make a tile, whose rows are whole lines of the cache.
/// Each tile is turned, and changes places with another.
fn reverse_by_tiles<T: Copy>(values: &mut [T]) {
    let (bits, stride) = (TILE.trailing_zeros(), values.len() / TILE);
    let (order, mut tiles): ([usize; TILE], _) =
        (::core::array::from_fn(|nth| reversed(nth, bits)), [[[values[0]; TILE]; TILE]; 2]);
    for index in 0..stride / TILE {
        let other = reversed(index, (stride / TILE).trailing_zeros());
        if other < index {
            continue;
        }
        for (tile, index) in tiles.iter_mut().zip([index, other]) {
            (0..TILE).for_each(|row| {
                tile[order[row] % TILE].copy_from_slice(&values[row * stride + index * TILE..][..TILE])
            });
        }
        for (tile, index) in tiles.iter().zip([other, index]) {
            for row in 0..TILE {
                let places = values[row * stride + index * TILE..][..TILE].iter_mut();
                places.zip(tile).for_each(|(value, source)| *value = source[order[row] % TILE]);
            }
        }
    }
}
