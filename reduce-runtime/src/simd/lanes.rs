//! Vectors that behave as one unsigned word does, so that scalar and vector code read alike.
//!
//! Nothing here may use a closure: one that is not inlined is compiled without the back end's instructions.

use super::Simd;
use core::ops::{BitAnd, BitOr, Shl, Shr};

/// One register of 16-bit lanes.
#[derive(Clone, Copy)]
pub struct U16s<S: Simd>(pub(super) S, pub(super) [S::Register; 1]);

/// One register of 32-bit lanes.
#[derive(Clone, Copy)]
pub struct U32s<S: Simd>(pub(super) S, pub(super) [S::Register; 1]);

/// One or two registers of 64-bit lanes. Two are as many lanes as a [`U32s`]: its even ones, and its odd ones.
#[derive(Clone, Copy)]
pub struct U64s<S: Simd, const N: usize = 1>(pub(super) S, pub(super) [S::Register; N]);

/// A vector, or a word that stands for itself in every lane.
pub trait Operand<L: Lanes>: Copy {
    fn lanes(self, simd: L::Simd) -> L;

    /// Whether it is a word of all ones but for zeros on top.
    #[inline(always)]
    fn is_ones(self) -> bool {
        false
    }
}

pub trait Lanes:
    Copy + Shl<u32, Output = Self> + Shr<u32, Output = Self> + BitOr<Output = Self> + Operand<Self>
{
    type Simd: Simd;
    type Word: Operand<Self> + From<u8>;

    fn simd(self) -> Self::Simd;
    /// These two are for a vector of one register.
    fn register(self) -> <Self::Simd as Simd>::Register;
    fn in_register(simd: Self::Simd, register: <Self::Simd as Simd>::Register) -> Self;
    fn and(self, other: impl Operand<Self>) -> Self;
    fn wrapping_add(self, other: impl Operand<Self>) -> Self;
    fn wrapping_sub(self, other: impl Operand<Self>) -> Self;
    fn wrapping_mul(self, other: impl Operand<Self>) -> Self;
    /// All ones where this is below `other`.
    fn below(self, other: impl Operand<Self>) -> Self;
    /// `other` where the top bit of this is set, and this elsewhere. That must also be the smaller of the two.
    fn unless_negative(self, other: impl Operand<Self>) -> Self;
    /// The low and the high word of the product.
    fn mul_wide(simd: Self::Simd, a: impl Operand<Self>, b: impl Operand<Self>) -> (Self, Self);

    #[inline(always)]
    fn splat(simd: Self::Simd, value: Self::Word) -> Self {
        value.lanes(simd)
    }

    /// All ones where `bit` is 1, and zero where it is 0. It also turns such a mask back into a bit.
    #[inline(always)]
    fn mask_of(simd: Self::Simd, bit: Self) -> Self {
        Self::splat(simd, 0.into()).wrapping_sub(bit)
    }

    #[inline(always)]
    fn add_if(simd: Self::Simd, bit: Self, base: Self, addend: impl Operand<Self>) -> Self {
        base.wrapping_add(Self::splat(simd, 0.into()).below(bit).and(addend))
    }

    /// Adds `addend` where the top bit is set. The sum must wrap around there, and nowhere else.
    #[inline(always)]
    fn add_if_negative(self, addend: impl Operand<Self>) -> Self {
        self.unless_negative(self.wrapping_add(addend))
    }

    #[inline(always)]
    fn add_carry(
        simd: Self::Simd,
        a: impl Operand<Self>,
        b: impl Operand<Self>,
        carry: impl Operand<Self>,
    ) -> (Self, Self) {
        let partial = a.lanes(simd).wrapping_add(b);
        let sum = partial.wrapping_add(carry);
        (sum, Self::mask_of(simd, partial.below(b) | sum.below(carry)))
    }

    #[inline(always)]
    fn sub_borrow(
        simd: Self::Simd,
        a: impl Operand<Self>,
        b: impl Operand<Self>,
        borrow: impl Operand<Self>,
    ) -> (Self, Self) {
        let partial = a.lanes(simd).wrapping_sub(b);
        (partial.wrapping_sub(borrow), Self::mask_of(simd, a.lanes(simd).below(b) | partial.below(borrow)))
    }

    /// The low and the high word of `a * b + c + d`.
    #[inline(always)]
    fn mul_add(
        simd: Self::Simd,
        a: Self,
        b: impl Operand<Self>,
        c: impl Operand<Self>,
        d: impl Operand<Self>,
    ) -> (Self, Self) {
        let (low, high) = Self::mul_wide(simd, a, b);
        let (partial, sum) = (low.wrapping_add(c), low.wrapping_add(c).wrapping_add(d));
        (sum, high.wrapping_sub(partial.below(c)).wrapping_sub(sum.below(d)))
    }
}

/// Applies a method of the back end to the registers of `$vector` that have these indexes.
///
/// Nothing here is a loop, or a repeated array, which becomes one. A long product inlines thousands of these, and
/// LLVM's passes over loops take quadratic time.
macro_rules! each {
    ([$($position:literal)*], $vector:ident, |$index:ident| $call:ident $arguments:tt) => {
        Self($vector.0, [$({
            let $index = $position;
            each!(@call $vector, $index, $call $arguments)
        }),*])
    };
    (@call $vector:ident, $index:ident, $method:ident($($argument:expr),*)) => {
        $vector.0.$method($vector.1[$index], $($argument),*)
    };
    (@same [$($position:literal)*], $register:ident) => {
        [$({ let _ = $position; $register }),*]
    };
}

macro_rules! vector {
    ($ty:ty, $registers:tt, $word:ty, $repeat:expr; $shl:ident $shr:ident; $($method:ident = $operation:ident),*; $($rest:tt)*) => {
        impl<S: Simd> Operand<Self> for $ty {
            #[inline(always)]
            fn lanes(self, _: S) -> Self {
                self
            }
        }

        impl<S: Simd> Operand<$ty> for $word {
            #[inline(always)]
            fn lanes(self, simd: S) -> $ty {
                <$ty>::of(simd, simd.splat(u64::from(self) * $repeat))
            }

            #[inline(always)]
            fn is_ones(self) -> bool {
                self & self.wrapping_add(1) == 0
            }
        }

        impl<S: Simd> $ty {
            #[inline(always)]
            pub(super) fn of(simd: S, register: S::Register) -> Self {
                Self(simd, each!(@same $registers, register))
            }
        }

        impl<S: Simd> Lanes for $ty {
            type Simd = S;
            type Word = $word;

            #[inline(always)]
            fn simd(self) -> S {
                self.0
            }

            #[inline(always)]
            fn register(self) -> S::Register {
                self.1[0]
            }

            #[inline(always)]
            fn in_register(simd: S, register: S::Register) -> Self {
                Self::of(simd, register)
            }
            $(
                #[inline(always)]
                fn $method(self, other: impl Operand<Self>) -> Self {
                    let other = other.lanes(self.0);
                    each!($registers, self, |index| $operation(other.1[index]))
                }
            )*
            $($rest)*
        }

        vector!(@operator $ty, $registers, Shl shl u32, |bits, _index| $shl(bits));
        vector!(@operator $ty, $registers, Shr shr u32, |bits, _index| $shr(bits));
        vector!(@operator $ty, $registers, BitOr bitor $ty, |other, index| or(other.1[index]));

        impl<S: Simd> BitAnd<$word> for $ty {
            type Output = Self;

            #[inline(always)]
            fn bitand(self, mask: $word) -> Self {
                self.and(mask)
            }
        }
    };
    (@operator $ty:ty, $registers:tt, $trait:ident $method:ident $right:ty, |$other:ident, $index:ident| $operation:ident($argument:expr)) => {
        impl<S: Simd> $trait<$right> for $ty {
            type Output = Self;

            #[inline(always)]
            fn $method(self, $other: $right) -> Self {
                each!($registers, self, |$index| $operation($argument))
            }
        }
    };
}

vector! {
    U16s<S>, [0], u16, 0x1_0001_0001_0001; shl16 shr16;
    and = and, wrapping_add = add16, wrapping_sub = sub16, wrapping_mul = mul16, below = less16,
    unless_negative = min16;

    #[inline(always)]
    fn mul_wide(simd: S, a: impl Operand<Self>, b: impl Operand<Self>) -> (Self, Self) {
        let (a, b) = (a.lanes(simd), b.lanes(simd));
        // LLVM would merge a shift of the high word into a product in lanes of 32 bits.
        let high = simd.hide(simd.mul_high16(a.1[0], b.1[0]));
        (a.wrapping_mul(b), Self::of(simd, high))
    }
}

vector! {
    U32s<S>, [0], u32, 0x1_0000_0001; shl32 shr32;
    and = and, wrapping_add = add32, wrapping_sub = sub32, wrapping_mul = mul32, below = less32,
    unless_negative = min32;

    #[inline(always)]
    fn mul_wide(simd: S, a: impl Operand<Self>, b: impl Operand<Self>) -> (Self, Self) {
        let (a, b) = (a.lanes(simd).1[0], b.lanes(simd).1[0]);
        let (even, odd) = (simd.mul_halves_in_loop(a, b), simd.mul_halves_in_loop(simd.odd_halves(a), simd.odd_halves(b)));
        (Self::of(simd, simd.halves(even, odd, false)), Self::of(simd, simd.halves(even, odd, true)))
    }
}

macro_rules! wide_vector {
    ($count:literal, $registers:tt) => {
        vector! {
            U64s<S, $count>, $registers, u64, 1; shl64 shr64;
            and = and, wrapping_add = add64, wrapping_sub = sub64, wrapping_mul = mul64, below = less64,
            unless_negative = unless_negative64;

            #[inline(always)]
            fn mul_wide(simd: S, a: impl Operand<Self>, b: impl Operand<Self>) -> (Self, Self) {
                let (a, b) = (a.lanes(simd), b.lanes(simd));
                let (a_high, b_high) = (each!($registers, a, |index| odd_halves()), each!($registers, b, |index| odd_halves()));
                let lowest = a.mul_halves(b);
                // Half a word added to a product of halves cannot overflow.
                let first = a_high.mul_halves(b).wrapping_add(lowest >> 32);
                let (crossed, top) = (a.mul_halves(b_high), a_high.mul_halves(b_high));
                let (middle, high) = if S::MASKS {
                    let middle = crossed.wrapping_add(first);
                    (middle, top.wrapping_add(middle.below(first).and(1 << 32)))
                } else {
                    (crossed.wrapping_add(first & 0xffff_ffff), top.wrapping_add(first >> 32))
                };
                (each!($registers, lowest, |index| halves(middle.1[index], false)), high.wrapping_add(middle >> 32))
            }
        }

        impl<S: Simd> U64s<S, $count> {
            /// The product of the low halves of each lane.
            #[inline(always)]
            pub fn mul_halves(self, other: impl Operand<Self>) -> Self {
                let (is_ones, other) = (other.is_ones(), other.lanes(self.0));
                // LLVM would turn this one product into a mask, a shift and a difference.
                let other = if is_ones { each!($registers, other, |index| hide()) } else { other };
                let product = each!($registers, self, |index| mul_halves(other.1[index]));
                // Where only half of it is used, LLVM would turn it into a dearer 64-bit product.
                if $count == 2 { each!($registers, product, |index| hide()) } else { product }
            }
        }
    };
}

wide_vector!(1, [0]);
wide_vector!(2, [0 1]);

impl<S: Simd> U32s<S> {
    #[inline(always)]
    pub fn widen(self) -> U64s<S, 2> {
        let Self(simd, [register]) = self;
        // Unlike a shift, the shuffle can be part of a load. A product needs no mask.
        U64s(simd, [register, simd.odd_halves(register)]) & 0xffff_ffff
    }
}

impl<S: Simd> U64s<S, 2> {
    /// The low half of each lane.
    #[inline(always)]
    pub fn narrow(self) -> U32s<S> {
        let Self(simd, [even, odd]) = self;
        U32s::of(simd, simd.halves(even, odd, false))
    }

    /// The 32 bits of each lane from bit `start`.
    #[inline(always)]
    pub fn narrow_from(self, start: u32) -> U32s<S> {
        let Self(simd, [even, odd]) = self;
        match start.checked_sub(32) {
            Some(rest) => U32s::of(simd, simd.halves(even, odd, true)) >> rest,
            None => U32s::of(simd, simd.halves_from(even, odd, start)),
        }
    }
}

impl<S: Simd> U64s<S> {
    /// As [`Self::mul_halves`], in a loop. See [`Simd::mul_halves_in_loop`].
    #[inline(always)]
    #[cfg_attr(not(feature = "alloc"), allow(dead_code))]
    pub(crate) fn mul_halves_in_loop(self, factor: Self) -> Self {
        Self::of(self.0, self.0.mul_halves_in_loop(self.1[0], factor.1[0]))
    }

    /// `self * other + addend` on the doubles with these bits, or less `addend` if it `subtracts`.
    #[inline(always)]
    pub(crate) fn fused(self, other: impl Operand<Self>, addend: impl Operand<Self>, subtracts: bool) -> Self {
        Self::of(self.0, self.0.fused(self.1[0], other.lanes(self.0).1[0], addend.lanes(self.0).1[0], subtracts))
    }

    /// This and the next two are also on doubles.
    #[inline(always)]
    pub(super) fn plus(self, other: impl Operand<Self>) -> Self {
        Self::of(self.0, self.0.add_doubles(self.1[0], other.lanes(self.0).1[0]))
    }

    #[inline(always)]
    pub(super) fn minus(self, other: impl Operand<Self>) -> Self {
        Self::of(self.0, self.0.sub_doubles(self.1[0], other.lanes(self.0).1[0]))
    }

    #[inline(always)]
    pub(super) fn times(self, other: Self) -> Self {
        Self::of(self.0, self.0.mul_doubles(self.1[0], other.1[0]))
    }
}

/// A product of 52-bit lanes. Each half is computed as it is added to something. It needs IFMA.
#[derive(Clone, Copy)]
pub struct Product52<S: Simd>(U64s<S>, U64s<S>);

impl<S: Simd> U64s<S> {
    #[inline(always)]
    pub fn times52(self, other: impl Operand<Self>) -> Product52<S> {
        Product52(self, other.lanes(self.0))
    }

    #[inline(always)]
    pub fn add_low(self, Product52(a, b): Product52<S>) -> Self {
        Self::of(self.0, self.0.add_product52(self.1[0], a.1[0], b.1[0], false))
    }

    #[inline(always)]
    pub fn add_high(self, Product52(a, b): Product52<S>) -> Self {
        Self::of(self.0, self.0.add_product52(self.1[0], a.1[0], b.1[0], true))
    }

    /// Panics if `source` is shorter than a register.
    #[inline(always)]
    pub(crate) fn load(simd: S, source: &[u64]) -> Self {
        Self::of(simd, simd.load64(source))
    }

    /// Panics if `target` is shorter than a register.
    #[inline(always)]
    pub(crate) fn store(self, target: &mut [u64]) {
        self.0.store64(self.1[0], target);
    }
}

impl<S: Simd> Product52<S> {
    #[inline(always)]
    pub fn low(self) -> U64s<S> {
        U64s::splat(self.0.0, 0).add_low(self)
    }

    #[inline(always)]
    pub fn high(self) -> U64s<S> {
        U64s::splat(self.0.0, 0).add_high(self)
    }
}
