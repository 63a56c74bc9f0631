//! What a back end provides: operations on one register, seen as 16-, 32- or 64-bit lanes.

/// The bytes of a register that the cheap shuffles stay within.
pub(super) const CHUNK: usize = 16;

pub trait Sealed {}

/// A word whose bytes may be read as they lie.
pub trait Plain {}

impl Plain for u32 {}
impl Plain for u64 {}

/// Work that can be done on any back end.
pub(crate) trait Task {
    type Output;

    /// It and all that it calls must be inlined, so as to be compiled with the back end's instructions.
    #[allow(dead_code, reason = "some targets have no vector back end")]
    fn vector<S: Simd>(self, simd: S) -> Self::Output;
    fn scalar(self) -> Self::Output;
}

/// A value of an implementing type is proof that the processor has its instructions.
pub trait Simd: Copy + Sealed {
    type Register: Copy;
    /// How many 64-bit lanes a register has. It has twice as many 32-bit ones.
    const LANES: usize;
    /// Whether the 52-bit products are there.
    const IFMA: bool = false;
    /// Whether a product of words is best made by [`Self::fused`].
    const FMA: bool = false;
    /// Whether an unsigned comparison is one instruction, and so is a sum under its result.
    const MASKS: bool = false;

    /// Runs `work`, which must be `#[inline(always)]`, in a function of its own that has this back end's instructions.
    /// So long code is compiled once, however often it is used.
    #[inline(never)]
    fn outlined<R>(self, work: impl FnOnce() -> R) -> R {
        work()
    }

    /// As [`Self::outlined`], but the function is inlined once it has been optimised, unless it is still long. That takes
    /// far less time than optimising each copy.
    #[inline]
    fn separately<R>(self, work: impl FnOnce() -> R) -> R {
        work()
    }

    fn splat(self, value: u64) -> Self::Register;
    /// Loads and stores panic if the slice is shorter than a register.
    fn load16(self, source: &[u16]) -> Self::Register;
    fn load32(self, source: &[u32]) -> Self::Register;
    fn load64(self, source: &[u64]) -> Self::Register;
    fn store16(self, a: Self::Register, target: &mut [u16]);
    fn store32(self, a: Self::Register, target: &mut [u32]);
    fn store64(self, a: Self::Register, target: &mut [u64]);

    fn and(self, a: Self::Register, b: Self::Register) -> Self::Register;
    fn or(self, a: Self::Register, b: Self::Register) -> Self::Register;
    fn add16(self, a: Self::Register, b: Self::Register) -> Self::Register;
    fn add32(self, a: Self::Register, b: Self::Register) -> Self::Register;
    fn add64(self, a: Self::Register, b: Self::Register) -> Self::Register;
    fn sub16(self, a: Self::Register, b: Self::Register) -> Self::Register;
    fn sub32(self, a: Self::Register, b: Self::Register) -> Self::Register;
    fn sub64(self, a: Self::Register, b: Self::Register) -> Self::Register;
    fn shl16(self, a: Self::Register, bits: u32) -> Self::Register;
    fn shl32(self, a: Self::Register, bits: u32) -> Self::Register;
    fn shl64(self, a: Self::Register, bits: u32) -> Self::Register;
    fn shr16(self, a: Self::Register, bits: u32) -> Self::Register;
    fn shr32(self, a: Self::Register, bits: u32) -> Self::Register;
    fn shr64(self, a: Self::Register, bits: u32) -> Self::Register;
    /// All ones in each lane where `a < b`, unsigned.
    fn less16(self, a: Self::Register, b: Self::Register) -> Self::Register;
    fn less32(self, a: Self::Register, b: Self::Register) -> Self::Register;
    fn less64(self, a: Self::Register, b: Self::Register) -> Self::Register;
    /// The unsigned minimum.
    fn min16(self, a: Self::Register, b: Self::Register) -> Self::Register;
    fn min32(self, a: Self::Register, b: Self::Register) -> Self::Register;
    /// `b` where the top bit of `a` is set, and `a` elsewhere. That must also be the unsigned minimum.
    fn unless_negative64(self, a: Self::Register, b: Self::Register) -> Self::Register;
    /// The low half of each product.
    fn mul16(self, a: Self::Register, b: Self::Register) -> Self::Register;
    fn mul32(self, a: Self::Register, b: Self::Register) -> Self::Register;
    /// The high half of each product.
    fn mul_high16(self, a: Self::Register, b: Self::Register) -> Self::Register;
    /// The whole product of the low halves of each 64-bit lane.
    fn mul_halves(self, a: Self::Register, b: Self::Register) -> Self::Register;
    /// The low half of each 64-bit lane from `low`, and the high half from `high`.
    fn blend_halves(self, low: Self::Register, high: Self::Register) -> Self::Register;
    /// The low halves of the 64-bit lanes of `even` and `odd` in turn, or the `high` ones.
    fn halves(self, even: Self::Register, odd: Self::Register, high: bool) -> Self::Register;
    /// The even 64-bit lanes of `a` and then of `b`, and their odd ones.
    fn unzip(self, a: Self::Register, b: Self::Register) -> [Self::Register; 2];
    /// Undoes `unzip`.
    fn zip(self, even: Self::Register, odd: Self::Register) -> [Self::Register; 2];

    /// Pieces of so many `bytes` from `a` and `b` in turn: the lower half of them, and the upper. Each `CHUNK` is
    /// done by itself, unless the pieces are chunks.
    fn interleave(self, a: Self::Register, b: Self::Register, bytes: usize) -> [Self::Register; 2];
    /// Undoes `interleave`.
    fn deinterleave(self, low: Self::Register, high: Self::Register, bytes: usize) -> [Self::Register; 2];
    /// Copies of `source`, whose length is a power of two from 2 up to a register's.
    fn repeated(self, source: &[u8]) -> Self::Register;
    /// The 16-bit lanes of `a` that `order` starts with. As a constant, that leaves the compiler to find the best shuffle.
    fn permute16(self, a: Self::Register, order: &[u16; 32]) -> Self::Register;

    fn add_doubles(self, a: Self::Register, b: Self::Register) -> Self::Register;
    fn sub_doubles(self, a: Self::Register, b: Self::Register) -> Self::Register;
    fn mul_doubles(self, a: Self::Register, b: Self::Register) -> Self::Register;
    /// `a * b + c` on doubles, with one rounding; or `a * b - c`, if it `subtracts`.
    fn fused(self, a: Self::Register, b: Self::Register, c: Self::Register, subtracts: bool) -> Self::Register;

    /// The high half of each 64-bit lane in both its halves.
    #[inline(always)]
    fn odd_halves(self, a: Self::Register) -> Self::Register {
        self.halves(a, a, true)
    }

    /// As [`Self::halves`], for the 32 bits from `start`, which is below 32.
    #[inline(always)]
    fn halves_from(self, even: Self::Register, odd: Self::Register, start: u32) -> Self::Register {
        self.blend_halves(self.shr64(even, start), self.shl64(odd, 32 - start))
    }

    /// `a`, in a form whose [`Self::odd_halves`] are a second load and no shuffle. It has the bytes of `source` that
    /// follow `SKIP` registers: a constant, so that neighbours can share one address.
    #[inline(always)]
    fn as_factor<W: Plain, const SKIP: usize>(self, a: Self::Register, _source: &[W]) -> Self::Register {
        a
    }

    /// Gives `a` back, but keeps the optimiser from merging what made it with what uses it.
    #[inline(always)]
    fn hide(self, a: Self::Register) -> Self::Register {
        a
    }

    /// As [`Self::hide`]. Neither is used until both have been made.
    #[inline(always)]
    fn hide_both(self, both: [Self::Register; 2]) -> [Self::Register; 2] {
        both
    }

    /// As [`Self::mul_halves`], but always one instruction. LLVM moves the mask of a factor out of a loop, forgets it,
    /// and makes a whole product of 64 bits; or it loads half of a factor, and then needs a shuffle.
    #[inline(always)]
    fn mul_halves_in_loop(self, a: Self::Register, b: Self::Register) -> Self::Register {
        self.mul_halves(a, b)
    }

    /// The low half of each product.
    #[inline(always)]
    fn mul64(self, a: Self::Register, b: Self::Register) -> Self::Register {
        let crossed = self.add64(self.mul_halves(self.shr64(a, 32), b), self.mul_halves(a, self.shr64(b, 32)));
        self.add64(self.mul_halves(a, b), self.shl64(crossed, 32))
    }

    /// `sum`, plus the low or the `high` 52 bits of the product of the low 52 bits of `a` and `b`.
    fn add_product52(
        self,
        _sum: Self::Register,
        _a: Self::Register,
        _b: Self::Register,
        _high: bool,
    ) -> Self::Register {
        unreachable!("this back end has no IFMA")
    }
}
