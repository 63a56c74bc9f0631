//! Where a block's twiddle is, and how it gets into the lanes that need it.

use super::passes::{Block, Passes, separately, unrolled};
use super::{Butterflies, Limbs, Vector};
use crate::simd::memory::{Limb, MOST, gather, splat};
use crate::simd::registers::CHUNK;
use crate::simd::{Lanes, Simd};

/// Some neighbours in a table, and their quotients.
#[derive(Clone, Copy)]
pub struct Twiddles<'a>([&'a [u8]; 2]);

/// Which of a pair's twiddles a `lane` of so many `bytes` needs after so many `turns`, of which the first were `by_chunks`.
const fn needed(lane: usize, bytes: usize, turns: usize, by_chunks: usize, is_inverse: bool) -> usize {
    let (chunk, within) = (lane * bytes / CHUNK, turns.saturating_sub(by_chunks));
    let nth = ((chunk << within) + lane % (1 << within)) % (1 << turns);
    if is_inverse { (1 << turns) - 1 - nth } else { nth }
}

impl<'a, B: Butterflies<N>, S: Simd, const N: usize, const IS_INVERSE: bool> Passes<'a, B, S, N, IS_INVERSE> {
    const BYTES: usize = size_of::<Limbs<B, N>>();
    /// Whether a twiddle is stored just as a lane holds it.
    const IS_LANE: bool = N == 1 && Self::BYTES == B::Limb::LANE_BYTES;

    /// Those of what `block` has become after so many `levels`. They are cut from the table at once, so that reading
    /// each one takes no test.
    #[inline(always)]
    pub fn twiddles(&self, block: Block, levels: usize) -> Twiddles<'a> {
        let (Block { level, index }, count, tables) = (block.part(levels), 1 << levels, self.tables);
        let middle = if tables.is_negacyclic { 1 << level << usize::from(IS_INVERSE) } else { 1 << tables.levels >> 1 };
        Self::entries(tables.twiddles, if IS_INVERSE { middle - index - count } else { middle + index }, count)
    }

    #[inline(always)]
    fn entries(table: &[u8], position: usize, count: usize) -> Twiddles<'_> {
        let (size, start, len) = (table.len() / B::PARTS, position * Self::BYTES, count * Self::BYTES);
        Twiddles([&table[..size][start..][..len], &table[table.len() - size..][..size][start..][..len]])
    }

    /// The `nth` run of `count` among `twiddles`, in the order of their blocks.
    #[inline(always)]
    fn run(Twiddles([first, second]): Twiddles<'_>, nth: usize, count: usize) -> [&[u8]; 2] {
        let len = count * Self::BYTES;
        let start = if IS_INVERSE { first.len() - (nth + 1) * len } else { nth * len };
        [&first[start..][..len], &second[start..][..len]]
    }

    /// The `nth` of `twiddles`, in every lane.
    #[inline(always)]
    pub fn splat(&self, twiddles: Twiddles, nth: usize) -> [Vector<B, S, N>; 2] {
        let (simd, [first, second]) = (self.simd, Self::run(twiddles, nth, 1));
        let twiddle = Self::splat_part(simd, first);
        [twiddle, if const { B::PARTS == 1 } { twiddle } else { Self::splat_part(simd, second) }]
    }

    #[inline(always)]
    fn splat_part(simd: S, entry: &[u8]) -> Vector<B, S, N> {
        separately!(
            simd,
            if const { Self::IS_LANE } {
                [Lanes::in_register(simd, simd.repeated(&entry[..Self::BYTES])); N]
            } else {
                splat::<B::Limb, S, N>(simd, &B::read(entry))
            }
        )
    }

    #[inline(always)]
    pub fn scale(&self, nth: usize) -> [Vector<B, S, N>; 2] {
        self.splat(Self::entries(self.tables.scales, nth, 1), 0)
    }

    /// Those of `twiddles` that the `nth` pair of vectors needs, at the level within them that runs at `TURN`.
    #[inline(always)]
    pub fn spread<const TURN: usize>(&self, twiddles: Twiddles, nth: usize) -> [Vector<B, S, N>; 2] {
        let [twiddles, quotients] = Self::run(twiddles, nth, const { 1 << Self::turns(TURN) });
        let twiddles = self.spread_part::<TURN>(twiddles);
        [twiddles, if const { B::PARTS == 1 } { twiddles } else { self.spread_part::<TURN>(quotients) }]
    }

    /// One of `twiddles` in each lane, as at the forward transform's last level.
    #[inline(always)]
    pub fn in_order(&self, twiddles: Twiddles) -> [Vector<B, S, N>; 2] {
        let mut each = self.zeros();
        unrolled!(TURN < Self::WITHIN, {
            if const { TURN + 1 == Self::WITHIN } {
                each = self.spread::<TURN>(twiddles, 0);
            }
        });
        each
    }

    #[inline(always)]
    fn spread_part<const TURN: usize>(&self, entries: &[u8]) -> Vector<B, S, N> {
        let simd = self.simd;
        separately!(simd, Self::spread_entries::<TURN>(simd, &entries[..Self::BYTES << Self::turns(TURN)]))
    }

    #[inline(always)]
    fn spread_entries<const TURN: usize>(simd: S, entries: &[u8]) -> Vector<B, S, N> {
        let turns = const { Self::turns(TURN) };
        if const { Self::IS_LANE } {
            let order = const { Self::order(Self::turns(TURN)) };
            // LLVM would load one copy, and then need a shuffle across chunks.
            let copies =
                if entries.len() <= CHUNK { simd.hide(simd.repeated(entries)) } else { simd.repeated(entries) };
            return [Lanes::in_register(simd, simd.permute16(copies, &order)); N];
        }
        let mut lanes = [[Default::default(); N]; MOST];
        for lane in 0..B::Limb::count::<S>() {
            let nth = needed(lane, B::Limb::LANE_BYTES, turns, Self::AMONG_CHUNKS, IS_INVERSE);
            lanes[lane] = B::read(&entries[nth * Self::BYTES..]);
        }
        gather::<B::Limb, _, S, N>(simd, &lanes, |limbs| limbs)
    }

    /// For [`Simd::permute16`], from a register that repeats the twiddles. Each lane takes the nearest copy of its own.
    const fn order(turns: usize) -> [u16; MOST] {
        let (bytes, mut order, mut position) = (B::Limb::LANE_BYTES, [0; MOST], 0);
        while position < MOST {
            let lane = 2 * position / bytes;
            let source = (lane >> turns << turns) + needed(lane, bytes, turns, Self::AMONG_CHUNKS, IS_INVERSE);
            order[position] = (source * bytes / 2 + position % (bytes / 2)) as u16;
            position += 1;
        }
        order
    }
}
