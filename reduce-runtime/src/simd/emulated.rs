//! The 64-bit lanes and the shuffles of AVX-512 in plain Rust, so that this crate's own tasks are tested on any processor.

use super::registers::{CHUNK, Sealed, Simd};
use core::array::from_fn;

#[derive(Clone, Copy)]
pub struct Emulated<const IFMA: bool>;

impl<const IFMA: bool> Sealed for Emulated<IFMA> {}

type Register = [u64; 8];

fn byte(register: Register, index: usize) -> u8 {
    register[index / 8].to_le_bytes()[index % 8]
}

fn from_bytes(byte: impl Fn(usize) -> u8) -> Register {
    from_fn(|lane| u64::from_le_bytes(from_fn(|nth| byte(8 * lane + nth))))
}

/// Where the byte at `index` of the register on this `side` comes from, if pieces of so many `bytes` are interleaved.
fn interleaved(side: usize, index: usize, bytes: usize) -> (usize, usize) {
    let span = if bytes == CHUNK { size_of::<Register>() } else { CHUNK };
    let piece = index % span / bytes;
    (piece % 2, index / span * span + side * span / 2 + piece / 2 * bytes + index % bytes)
}

macro_rules! narrow_memory {
    ($($load:ident, $store:ident, $word:ty;)*) => {$(
        fn $load(self, source: &[$word]) -> Register {
            from_bytes(|index| source[index / size_of::<$word>()].to_le_bytes()[index % size_of::<$word>()])
        }

        fn $store(self, a: Register, target: &mut [$word]) {
            for (lane, word) in target[..size_of::<Register>() / size_of::<$word>()].iter_mut().enumerate() {
                *word = <$word>::from_le_bytes(from_fn(|nth| byte(a, lane * size_of::<$word>() + nth)));
            }
        }
    )*};
}

macro_rules! lane_by_lane {
    ($($name:ident($($register:ident),* $(; $other:ident: $ty:ty)?) = $lane:expr;)*) => {$(
        fn $name(self, $($register: Register),* $(, $other: $ty)?) -> Register {
            from_fn(|index| {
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
            unreachable!("only the arithmetic of whole lanes is emulated")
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

    narrow_memory! {
        load16, store16, u16;
        load32, store32, u32;
    }

    fn unzip(self, a: Register, b: Register) -> [Register; 2] {
        from_fn(|side| from_fn(|lane| [a, b].as_flattened()[2 * lane + side]))
    }

    fn zip(self, even: Register, odd: Register) -> [Register; 2] {
        from_fn(|side| from_fn(|lane| [even, odd][lane % 2][4 * side + lane / 2]))
    }

    fn interleave(self, a: Register, b: Register, bytes: usize) -> [Register; 2] {
        let moved = |side, index| {
            let (from, index) = interleaved(side, index, bytes);
            byte([a, b][from], index)
        };
        from_fn(|side| from_bytes(|index| moved(side, index)))
    }

    fn deinterleave(self, low: Register, high: Register, bytes: usize) -> [Register; 2] {
        let mut sides = [[0; size_of::<Register>()]; 2];
        for (side, index) in (0..2).flat_map(|side| (0..size_of::<Register>()).map(move |index| (side, index))) {
            let (from, position) = interleaved(side, index, bytes);
            sides[from][position] = byte([low, high][side], index);
        }
        sides.map(|side| from_bytes(|index| side[index]))
    }

    fn repeated(self, source: &[u8]) -> Register {
        from_bytes(|index| source[index % source.len()])
    }

    fn permute16(self, a: Register, order: &[u16; 32]) -> Register {
        from_bytes(|index| byte(a, 2 * usize::from(order[index / 2]) + index % 2))
    }

    lane_by_lane! {
        add_doubles(a, b) = (f64::from_bits(a) + f64::from_bits(b)).to_bits();
        sub_doubles(a, b) = (f64::from_bits(a) - f64::from_bits(b)).to_bits();
        mul_doubles(a, b) = (f64::from_bits(a) * f64::from_bits(b)).to_bits();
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
        add16 add32 sub16 sub32 less16 less32 min16 min32 (Register, Register) -> Register;
        mul16 mul32 mul_high16 blend_halves (Register, Register) -> Register;
        shl16 shl32 shr16 shr32 (Register, u32) -> Register;
        halves (Register, Register, bool) -> Register;
    }
}
