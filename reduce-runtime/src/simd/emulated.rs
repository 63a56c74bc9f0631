//! The 64-bit lanes of AVX-512 in plain Rust, so that this crate's own tasks are tested on any processor.

use super::registers::{Sealed, Simd};

#[derive(Clone, Copy)]
pub struct Emulated<const IFMA: bool>;

impl<const IFMA: bool> Sealed for Emulated<IFMA> {}

type Register = [u64; 8];

macro_rules! lane_by_lane {
    ($($name:ident($($register:ident),* $(; $other:ident: $ty:ty)?) = $lane:expr;)*) => {$(
        fn $name(self, $($register: Register),* $(, $other: $ty)?) -> Register {
            core::array::from_fn(|index| {
                $(let $register = $register[index];)*
                $lane
            })
        }
    )*};
}

macro_rules! left_out {
    ($($($name:ident)* ($($ty:ty),*) -> $result:ty;)*) => {$(left_out!(@ [$($name)*] ($($ty),*) $result);)*};
    (@ [] $types:tt $result:ty) => {};
    (@ [$name:ident $($rest:ident)*] ($($ty:ty),*) $result:ty) => {
        fn $name(self, $(_: $ty),*) -> $result {
            unreachable!("only whole lanes are emulated")
        }
        left_out!(@ [$($rest)*] ($($ty),*) $result);
    };
}

impl<const IFMA: bool> Simd for Emulated<IFMA> {
    type Register = Register;
    const LANES: usize = 8;
    const IFMA: bool = IFMA;
    const FMA: bool = true;
    const MASKS: bool = true;

    fn splat(self, value: u64) -> Register {
        [value; 8]
    }

    fn load64(self, source: &[u64]) -> Register {
        *source.first_chunk().unwrap()
    }

    fn store64(self, a: Register, target: &mut [u64]) {
        target[..8].copy_from_slice(&a);
    }

    lane_by_lane! {
        and(a, b) = a & b;
        or(a, b) = a | b;
        add64(a, b) = a.wrapping_add(b);
        sub64(a, b) = a.wrapping_sub(b);
        shl64(a; bits: u32) = a << bits;
        shr64(a; bits: u32) = a >> bits;
        less64(a, b) = u64::from(a < b).wrapping_neg();
        unless_negative64(a, b) = a.min(b);
        mul_halves(a, b) = (a & 0xffff_ffff) * (b & 0xffff_ffff);
        fused(a, b, c; subtracts: bool) = {
            let [a, b, c] = [a, b, c].map(f64::from_bits);
            a.mul_add(b, if subtracts { -c } else { c }).to_bits()
        };
        add_product52(sum, a, b; high: bool) = {
            const MASK: u64 = (1 << 52) - 1;
            assert!(IFMA);
            let product = u128::from(a & MASK) * u128::from(b & MASK);
            sum.wrapping_add(if high { (product >> 52) as u64 } else { product as u64 & MASK })
        };
    }

    left_out! {
        load16 (&[u16]) -> Register;
        load32 (&[u32]) -> Register;
        store16 (Register, &mut [u16]) -> ();
        store32 (Register, &mut [u32]) -> ();
        add16 add32 sub16 sub32 less16 less32 min16 min32 (Register, Register) -> Register;
        mul16 mul32 mul_high16 blend_halves (Register, Register) -> Register;
        shl16 shl32 shr16 shr32 (Register, u32) -> Register;
        halves (Register, Register, bool) -> Register;
        unzip zip (Register, Register) -> [Register; 2];
    }
}
