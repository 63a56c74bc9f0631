//! Two registers as one. A long product is a chain of instructions that wait for each other, and is too long for the
//! processor to overlap it with the next. This way, two of them take turns instruction by instruction.

use super::registers::{Plain, Sealed, Simd};

/// Its 64-bit lanes are at most as many as a packed value has. Its narrower ones are used only if `S` [`is_narrow`].
#[derive(Clone, Copy)]
pub struct Twice<S, const IN_STEP: bool = false>(pub S);

/// Whether products of elements of so many `limbs` gain from it. Longer ones do not fit the registers twice.
pub const fn pairs<L, S: Simd>(limbs: usize) -> bool {
    S::IFMA && size_of::<L>() == size_of::<u64>() && 2 <= limbs && limbs <= 6
}

/// Whether two of its registers have no more lanes than one of the widest back end, for which every buffer is sized.
pub const fn is_narrow<S: Simd>() -> bool {
    S::LANES <= 4
}

const TRANSFORMS: &str = "only transforms shuffle so, and they take single registers";

impl<S, const IN_STEP: bool> Sealed for Twice<S, IN_STEP> {}

macro_rules! on_both {
    ($($method:ident($($register:ident),* $(; $other:ident: $ty:ty)?);)*) => {$(
        #[inline(always)]
        fn $method(self, $($register: Self::Register),* $(, $other: $ty)?) -> Self::Register {
            [self.0.$method($($register[0]),* $(, $other)?), self.0.$method($($register[1]),* $(, $other)?)]
        }
    )*};
}

macro_rules! products {
    ($($method:ident($($register:ident),* $(; $other:ident: $ty:ty)?);)*) => {$(
        #[inline(always)]
        fn $method(self, $($register: Self::Register),* $(, $other: $ty)?) -> Self::Register {
            let both = [self.0.$method($($register[0]),* $(, $other)?), self.0.$method($($register[1]),* $(, $other)?)];
            if IN_STEP { self.0.hide_both(both) } else { both }
        }
    )*};
}

macro_rules! memory {
    ($($load:ident, $store:ident, $word:ty, $count:expr;)*) => {$(
        #[inline(always)]
        fn $load(self, source: &[$word]) -> Self::Register {
            [self.0.$load(source), self.0.$load(&source[$count..])]
        }

        #[inline(always)]
        fn $store(self, a: Self::Register, target: &mut [$word]) {
            self.0.$store(a[0], target);
            self.0.$store(a[1], &mut target[$count..]);
        }
    )*};
}

impl<S: Simd, const IN_STEP: bool> Simd for Twice<S, IN_STEP> {
    type Register = [S::Register; 2];
    const LANES: usize = 2 * S::LANES;
    const IFMA: bool = S::IFMA;
    const MASKS: bool = S::MASKS;

    #[inline(always)]
    fn splat(self, value: u64) -> Self::Register {
        [self.0.splat(value); 2]
    }

    #[inline(always)]
    fn outlined<R>(self, work: impl FnOnce() -> R) -> R {
        self.0.outlined(work)
    }

    #[inline(always)]
    fn separately<R>(self, work: impl FnOnce() -> R) -> R {
        self.0.separately(work)
    }

    memory! {
        load16, store16, u16, 4 * S::LANES;
        load32, store32, u32, 2 * S::LANES;
        load64, store64, u64, S::LANES;
    }

    on_both! {
        and(a, b); or(a, b); add16(a, b); add32(a, b); add64(a, b); sub16(a, b); sub32(a, b); sub64(a, b);
        less16(a, b); less32(a, b); less64(a, b); min16(a, b); min32(a, b); unless_negative64(a, b);
        shl16(a; bits: u32); shl32(a; bits: u32); shl64(a; bits: u32);
        shr16(a; bits: u32); shr32(a; bits: u32); shr64(a; bits: u32);
        blend_halves(a, b); halves(a, b; high: bool); halves_from(a, b; start: u32); odd_halves(a); hide(a);
        add_product52(sum, a, b; high: bool);
        add_doubles(a, b); sub_doubles(a, b); mul_doubles(a, b); fused(a, b, c; subtracts: bool);
    }

    products! {
        mul16(a, b); mul32(a, b); mul64(a, b); mul_high16(a, b); mul_halves(a, b); mul_halves_in_loop(a, b);
    }

    #[inline(always)]
    fn hide_both(self, [a, b]: [Self::Register; 2]) -> [Self::Register; 2] {
        let (first, second) = (self.0.hide_both([a[0], b[0]]), self.0.hide_both([a[1], b[1]]));
        [[first[0], second[0]], [first[1], second[1]]]
    }

    fn interleave(self, _: Self::Register, _: Self::Register, _: usize) -> [Self::Register; 2] {
        unreachable!("{TRANSFORMS}")
    }

    fn deinterleave(self, _: Self::Register, _: Self::Register, _: usize) -> [Self::Register; 2] {
        unreachable!("{TRANSFORMS}")
    }

    fn repeated(self, _: &[u8]) -> Self::Register {
        unreachable!("{TRANSFORMS}")
    }

    fn permute16(self, _: Self::Register, _: &[u16; 32]) -> Self::Register {
        unreachable!("{TRANSFORMS}")
    }

    #[inline(always)]
    fn as_factor<W: Plain, const SKIP: usize>(self, a: Self::Register, source: &[W]) -> Self::Register {
        let source = &source[SKIP * size_of::<Self::Register>() / size_of::<W>()..];
        [self.0.as_factor::<W, 0>(a[0], source), self.0.as_factor::<W, 1>(a[1], source)]
    }

    #[inline(always)]
    fn unzip(self, a: Self::Register, b: Self::Register) -> [Self::Register; 2] {
        let (a, b) = (self.0.unzip(a[0], a[1]), self.0.unzip(b[0], b[1]));
        [[a[0], b[0]], [a[1], b[1]]]
    }

    #[inline(always)]
    fn zip(self, even: Self::Register, odd: Self::Register) -> [Self::Register; 2] {
        [self.0.zip(even[0], odd[0]), self.0.zip(even[1], odd[1])]
    }
}
