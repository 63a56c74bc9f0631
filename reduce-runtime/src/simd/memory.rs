//! Moves elements between memory and vectors.
//!
//! An element has `N` limbs. In vectors, each limb has a register of its own, so elements are transposed on the way.

use super::{Lanes, Simd, U16s, U32s, U64s};
use core::marker::PhantomData;
use core::ptr::addr_eq;
use core::slice;

/// The lanes of the widest vector.
pub(super) const MOST: usize = 32;

/// A kind of limb, and the lanes that it takes. Words narrower than those are widened.
pub trait Limb {
    type Word: Copy + Default;
    type Lanes<S: Simd>: Lanes<Simd = S>;
    const LANE_BYTES: usize;

    fn count<S: Simd>() -> usize;
    /// From the first `count()` of `source`.
    fn load<S: Simd>(simd: S, source: &[Self::Word]) -> Self::Lanes<S>;
    fn store<S: Simd>(lanes: Self::Lanes<S>, target: &mut [Self::Word]);
    /// Takes registers that hold whole elements in turn, and gives one for each limb; or the reverse, if `back`.
    #[inline(always)]
    fn transpose<S: Simd, const N: usize>(registers: [Self::Lanes<S>; N], back: bool) -> [Self::Lanes<S>; N] {
        through_memory::<Self, S, N>(registers, back)
    }
    /// As [`Self::load`], for a product. See [`Simd::as_factor`].
    #[inline(always)]
    fn load_factor<S: Simd>(simd: S, source: &[Self::Word]) -> Self::Lanes<S> {
        Self::load(simd, source)
    }
    #[inline(always)]
    fn splat<S: Simd>(simd: S, word: Self::Word) -> Self::Lanes<S> {
        Self::load(simd, &[word; MOST])
    }
}

/// Whether choosing a back end would cost a slice of `len` elements, of so many `limbs`, more than it could gain.
#[inline(always)]
pub(super) fn is_short<L: Limb>(len: usize, limbs: usize) -> bool {
    len < if limbs == 1 && size_of::<L::Word>() < size_of::<u64>() { 16 } else { 4 }
}

/// A word in 16-bit lanes. By itself, it takes 32-bit ones.
pub struct Short<W>(PhantomData<W>);

#[inline(always)]
fn through_memory<L: Limb + ?Sized, S: Simd, const N: usize>(
    mut registers: [L::Lanes<S>; N],
    back: bool,
) -> [L::Lanes<S>; N] {
    let (simd, count) = (registers[0].simd(), L::count::<S>());
    let (mut source, mut target) = ([[L::Word::default(); MOST]; N], [[L::Word::default(); MOST]; N]);
    let (source, target) = (source.as_flattened_mut(), target.as_flattened_mut());
    for limb in 0..N {
        L::store(registers[limb], &mut source[limb * count..]);
    }
    for limb in 0..N {
        for lane in 0..count {
            let (by_element, by_limb) = (lane * N + limb, limb * count + lane);
            if back { target[by_element] = source[by_limb] } else { target[by_limb] = source[by_element] }
        }
    }
    for limb in 0..N {
        registers[limb] = L::load(simd, &target[limb * count..]);
    }
    registers
}

/// Those that are cast on the way, through a copy that the optimiser removes.
macro_rules! copied_limbs {
    ($($limb:ty: $word:ty, $lanes:ident, $count:literal, $load:ident, $store:ident $({ $($more:tt)* })?;)*) => {$(
        impl Limb for $limb {
            type Word = $word;
            type Lanes<S: Simd> = $lanes<S>;
            const LANE_BYTES: usize = size_of::<u64>() / $count;

            #[inline(always)]
            fn count<S: Simd>() -> usize {
                $count * S::LANES
            }

            #[inline(always)]
            fn load<S: Simd>(simd: S, source: &[$word]) -> $lanes<S> {
                let mut wide = [0; $count * 8];
                for lane in 0..$count * S::LANES {
                    wide[lane] = source[lane] as _;
                }
                <$lanes<S>>::of(simd, simd.$load(&wide))
            }

            #[inline(always)]
            fn store<S: Simd>($lanes(simd, [register]): $lanes<S>, target: &mut [$word]) {
                let mut wide = [0; $count * 8];
                simd.$store(register, &mut wide);
                for lane in 0..$count * S::LANES {
                    target[lane] = wide[lane] as $word;
                }
            }

            $($($more)*)?
        }
    )*};
}

copied_limbs! {
    Short<u8>: u8, U16s, 4, load16, store16;
    Short<u16>: u16, U16s, 4, load16, store16;
    u8: u8, U32s, 2, load32, store32;
    u16: u16, U32s, 2, load32, store32;
    u32: u32, U32s, 2, load32, store32 {
        #[inline(always)]
        fn load_factor<S: Simd>(simd: S, source: &[u32]) -> U32s<S> {
            U32s::of(simd, simd.as_factor::<_, 0>(simd.load32(source), source))
        }

        /// Two elements of `N` limbs are `N` long words, and the halves of those are sorted last.
        #[inline(always)]
        fn transpose<S: Simd, const N: usize>(mut registers: [U32s<S>; N], back: bool) -> [U32s<S>; N] {
            if back || !N.is_power_of_two() {
                return through_memory::<Self, S, N>(registers, back);
            }
            let simd = registers[0].0;
            let mut long = [U64s::<S>::of(simd, registers[0].1[0]); N];
            for index in 1..N {
                long[index] = U64s::<S>::of(simd, registers[index].1[0]);
            }
            let long = u64::transpose(long, false);
            for limb in 0..N {
                let (even, odd) = (long[limb / 2].1[0], long[(limb + N) / 2].1[0]);
                registers[limb] = U32s::of(simd, simd.halves(even, odd, limb % 2 == 1));
            }
            registers
        }
    };
    i16: i16, U16s, 4, load16, store16;
    i32: i32, U32s, 2, load32, store32;
    i64: i64, U64s, 1, load64, store64;
}

impl Limb for u64 {
    type Word = u64;
    type Lanes<S: Simd> = U64s<S>;
    const LANE_BYTES: usize = size_of::<u64>();

    #[inline(always)]
    fn count<S: Simd>() -> usize {
        S::LANES
    }

    #[inline(always)]
    fn load<S: Simd>(simd: S, source: &[u64]) -> U64s<S> {
        U64s::load(simd, source)
    }

    #[inline(always)]
    fn store<S: Simd>(lanes: U64s<S>, target: &mut [u64]) {
        lanes.store(target);
    }

    #[inline(always)]
    fn load_factor<S: Simd>(simd: S, source: &[u64]) -> U64s<S> {
        U64s::<S>::of(simd, simd.as_factor::<_, 0>(simd.load64(source), source))
    }

    /// For a power of two, each round of unzipping sorts the words by one more bit of their limb's index.
    #[inline(always)]
    fn transpose<S: Simd, const N: usize>(mut registers: [U64s<S>; N], back: bool) -> [U64s<S>; N] {
        if !N.is_power_of_two() {
            return through_memory::<Self, S, N>(registers, back);
        }
        let simd = registers[0].0;
        for _ in 0..N.ilog2() {
            let old = registers;
            for pair in 0..N / 2 {
                let (near, far) = ([2 * pair, 2 * pair + 1], [pair, pair + N / 2]);
                let (from, to) = if back { (far, near) } else { (near, far) };
                let (a, b) = (old[from[0]].1[0], old[from[1]].1[0]);
                let [first, second] = if back { simd.zip(a, b) } else { simd.unzip(a, b) };
                // LLVM would split the shuffles into one for each element that is stored.
                (registers[to[0]], registers[to[1]]) =
                    (U64s::<S>::of(simd, simd.hide(first)), U64s::<S>::of(simd, simd.hide(second)));
            }
        }
        registers
    }
}

/// The limbs of `values` where they lie, if each value is its limbs and nothing more. The test is optimised away.
#[inline(always)]
#[allow(unsafe_code)]
pub(super) fn as_words<W, T, const N: usize>(values: &[T], limbs: impl Fn(&T) -> &[W; N]) -> Option<&[W]> {
    let is_bare = size_of::<T>() == size_of::<[W; N]>() && values.iter().all(|value| addr_eq(limbs(value), value));
    // SAFETY: `limbs` has just lent each value's bytes as words, for as long as `values` is borrowed. The pointer is
    // the whole slice's, and with one value or more it is the address of a word.
    (is_bare && !values.is_empty()).then(|| unsafe { slice::from_raw_parts(values.as_ptr().cast(), values.len() * N) })
}

/// A vector with the element of these `limbs` in every lane.
#[inline(always)]
pub fn splat<L: Limb, S: Simd, const N: usize>(simd: S, limbs: &[L::Word; N]) -> [L::Lanes<S>; N] {
    let mut registers = [L::splat(simd, limbs[0]); N];
    for limb in 1..N {
        registers[limb] = L::splat(simd, limbs[limb]);
    }
    registers
}

/// A vector of one element from each of the first `values`.
#[inline(always)]
pub fn gather<L: Limb, T, S: Simd, const N: usize>(
    simd: S,
    values: &[T],
    limbs: impl Fn(&T) -> &[L::Word; N],
) -> [L::Lanes<S>; N] {
    let (count, mut copy) = (L::count::<S>(), [[L::Word::default(); N]; MOST]);
    let values = &values[..count];
    for lane in 0..count {
        copy[lane] = *limbs(&values[lane]);
    }
    let words = copy.as_flattened();
    let mut registers = [L::load(simd, words); N];
    for index in 1..N {
        registers[index] = L::load(simd, &words[index * count..]);
    }
    if N == 1 { registers } else { L::transpose(registers, false) }
}

/// As [`gather`], for `COUNT` elements of each value. Those of one limb are transposed together.
#[inline(always)]
pub fn gather_each<L: Limb, T, S: Simd, const N: usize, const COUNT: usize>(
    simd: S,
    values: &[T],
    elements: impl Fn(&T) -> [&[L::Word; N]; COUNT],
) -> [[L::Lanes<S>; N]; COUNT] {
    let (values, mut vectors) = (&values[..L::count::<S>()], [[L::splat(simd, L::Word::default()); N]; COUNT]);
    if const { N > 1 || !COUNT.is_power_of_two() } {
        for (nth, vector) in vectors.iter_mut().enumerate() {
            *vector = gather::<L, T, S, N>(simd, values, |value| elements(value)[nth]);
        }
        return vectors;
    }
    let mut words = [[L::Word::default(); COUNT]; MOST];
    for (value, words) in values.iter().zip(&mut words) {
        for (word, limbs) in words.iter_mut().zip(elements(value)) {
            *word = limbs[0];
        }
    }
    vectors.as_flattened_mut().copy_from_slice(&gather::<L, _, S, COUNT>(simd, &words, |words| words));
    vectors
}

/// Undoes [`gather`].
#[inline(always)]
pub fn scatter<L: Limb, T, S: Simd, const N: usize>(
    _: S,
    vector: [L::Lanes<S>; N],
    values: &mut [T],
    limbs: impl Fn(&mut T) -> &mut [L::Word; N],
) {
    let (elements, values) = (unload::<L, S, N>(vector), &mut values[..L::count::<S>()]);
    for lane in 0..values.len() {
        *limbs(&mut values[lane]) = elements[lane];
    }
}

/// The limbs of the element in each lane.
#[inline(always)]
pub(super) fn unload<L: Limb, S: Simd, const N: usize>(vector: [L::Lanes<S>; N]) -> [[L::Word; N]; MOST] {
    let (registers, mut copy) =
        (if N == 1 { vector } else { L::transpose(vector, true) }, [[L::Word::default(); N]; MOST]);
    for index in 0..N {
        L::store(registers[index], &mut copy.as_flattened_mut()[index * L::count::<S>()..]);
    }
    copy
}

#[cfg(test)]
mod tests {
    use super::as_words;

    #[test]
    fn only_bare_limbs_are_taken_as_words() {
        assert_eq!(as_words(&[[1u32, 2], [3, 4]], |limbs| limbs), Some(&[1, 2, 3, 4][..]));
        assert_eq!(as_words::<u32, [u32; 1], 1>(&[], |limbs| limbs), None);
        assert_eq!(as_words(&[([1u32], 2u8), ([3], 4)], |(limbs, _)| limbs), None);
        assert_eq!(as_words(&[&[1usize], &[2]], |&limbs| limbs), None);
    }
}
