//! Whole Poseidon2 permutations and transforms, each as one formula and with no mark at all.

use crate::race::{Job, race};
use oracle::report::{figure, ratio, row, table};

/// A module whose functions have the attribute `$mark`. Its `$layers` are `sbox`, `external` and `internal`.
macro_rules! poseidon2 {
    ($name:ident, $mark:tt, $options:tt, width $width:literal, partial $partial:literal, $($layers:tt)*) => {
        #[reduce_macros::field $options]
        pub mod $name {
            pub struct Fe;

            const WIDTH: usize = $width;
            type State = [Fe; WIDTH];

            /// They are as good as any for timing.
            const CONSTANTS: [Fe; 8 * WIDTH + $partial] = {
                let (mut all, mut index) = ([Fe::from_u64(0x9e37_79b9_7f4a_7c15); 8 * WIDTH + $partial], 1);
                while index < all.len() {
                    all[index] = all[index - 1].const_mul(all[0]);
                    index += 1;
                }
                all
            };

            #$mark
            #[inline]
            pub fn run(state: &mut State) {
                external(state);
                for round in 0..4 {
                    for index in 0..WIDTH {
                        state[index] = sbox(state[index] + CONSTANTS[round * WIDTH + index]);
                    }
                    external(state);
                }
                for constant in &CONSTANTS[8 * WIDTH..] {
                    state[0] = sbox(state[0] + constant);
                    internal(state);
                }
                for round in 4..8 {
                    for index in 0..WIDTH {
                        state[index] = sbox(state[index] + CONSTANTS[round * WIDTH + index]);
                    }
                    external(state);
                }
            }

            $($layers)*
        }
    };
}

macro_rules! of_width_3 {
    ($name:ident, $mark:tt, $options:tt) => {
        poseidon2! {
            $name, $mark, $options, width 3, partial 56,

            #$mark
            #[inline]
            fn sbox(x: Fe) -> Fe {
                x.square().square() * x
            }

            #$mark
            #[inline]
            fn external(state: &mut State) {
                let sum = state[0] + state[1] + state[2];
                *state = state.map(|x| x + sum);
            }

            #$mark
            #[inline]
            fn internal(state: &mut State) {
                let sum = state[1] + state[2] + state[0];
                *state = [state[0] + sum, state[1] + sum, state[2].double() + sum];
            }
        }
    };
}

/// With the matrices that Plonky3 has for BabyBear.
macro_rules! of_width_16 {
    ($name:ident, $mark:tt, $options:tt) => {
        poseidon2! {
            $name, $mark, $options, width 16, partial 13,

            const DIAGONAL: State = [
                over(-2, 0), over(1, 0), over(2, 0), over(1, 1), over(3, 0), over(4, 0), over(-1, 1), over(-3, 0),
                over(-4, 0), over(1, 8), over(1, 2), over(1, 3), over(1, 27), over(-1, 8), over(-1, 4), over(-1, 27),
            ];

            /// `numerator / 2^twos`.
            const fn over(numerator: i64, twos: u64) -> Fe {
                let numerator = Fe::from_u64((numerator + 4) as u64).const_sub(Fe::from_u64(4));
                numerator.const_mul(Fe::TWO.const_pow(twos).const_invert().unwrap())
            }

            #$mark
            #[inline]
            fn sbox(x: Fe) -> Fe {
                let square = x.square();
                square.square() * (square * x)
            }

            #$mark
            #[inline]
            fn external(state: &mut State) {
                for x in state.chunks_exact_mut(4) {
                    let (first, second) = (x[0] + x[1], x[2] + x[3]);
                    let (with_1, with_3) = (first + second + x[1], first + second + x[3]);
                    [x[0], x[1], x[2], x[3]] = [with_1 + first, with_1 + x[2].double(), with_3 + second, with_3 + x[0].double()];
                }
                let sums: [Fe; 4] = core::array::from_fn(|at| state[at] + state[at + 4] + state[at + 8] + state[at + 12]);
                for (index, x) in state.iter_mut().enumerate() {
                    *x += sums[index % 4];
                }
            }

            #$mark
            #[inline]
            fn internal(state: &mut State) {
                let sum = state[1..].iter().sum::<Fe>() + state[0];
                for (x, factor) in state.iter_mut().zip(&DIAGONAL) {
                    *x = *x * factor + sum;
                }
            }
        }
    };
}

/// Cooley and Tukey's, with its twiddles in a table.
macro_rules! transform {
    ($name:ident, $mark:tt, $options:tt, $len:literal) => {
        #[reduce_macros::field $options]
        pub mod $name {
            pub struct Fe;

            const LEN: usize = $len;
            /// They are as good as roots of unity for timing.
            const TWIDDLES: [Fe; LEN / 2] = {
                let (mut all, mut index) = ([Fe::ONE; LEN / 2], 1);
                while index < all.len() {
                    all[index] = all[index - 1].const_mul(Fe::from_u64(0x9e37_79b9_7f4a_7c15).const_pow(5));
                    index += 1;
                }
                all
            };

            #$mark
            #[inline]
            pub fn run(values: &mut [Fe; LEN]) {
                for level in 0..LEN.ilog2() {
                    let half = LEN >> (level + 1);
                    for (nth, block) in values.chunks_exact_mut(2 * half).enumerate() {
                        for index in 0..half {
                            let turned = if nth == 0 { block[index + half] } else { block[index + half] * TWIDDLES[nth] };
                            (block[index], block[index + half]) = (block[index] + turned, block[index] - turned);
                        }
                    }
                }
            }
        }
    };
}

/// The module `$name`, with one of `$kind` that is `marked` and one that is `plain`, where an empty doc stands for no mark.
macro_rules! twice {
    ($name:ident, $kind:ident, $($rest:tt)*) => {
        mod $name {
            $kind!(marked, [formula], $($rest)*);
            $kind!(plain, [doc = ""], $($rest)*);
        }
    };
}

twice!(bn254, of_width_3, ("0x30644e72e131a029b85045b68181585d2833e84879b9709143e1f593f0000001", full));
twice!(bn254_asm, of_width_3, ("0x30644e72e131a029b85045b68181585d2833e84879b9709143e1f593f0000001", full, asm));
twice!(baby_bear, of_width_16, ("15 * 2^27 + 1", full));
twice!(baby_bear_simd, of_width_16, ("15 * 2^27 + 1", full, simd));
twice!(bn254_16, transform, ("0x30644e72e131a029b85045b68181585d2833e84879b9709143e1f593f0000001", full, asm), 16);
twice!(bn254_64, transform, ("0x30644e72e131a029b85045b68181585d2833e84879b9709143e1f593f0000001", full, asm), 64);
twice!(baby_bear_64, transform, ("15 * 2^27 + 1", full), 64);
twice!(kyber_256, transform, (3329, full), 256);

pub fn all() {
    table("Whole permutations and transforms, ns", &["Function", "As one formula", "With no mark", "Ratio"]);
    macro_rules! job {
        ($module:ident::$kind:ident) => {{
            let mut state = std::array::from_fn(|index| $module::$kind::Fe::from(index).pow_u64(77));
            $module::$kind::run(&mut state);
            (state.map(|x| x.to_le_bytes()), Job::new(1, move || $module::$kind::run(std::hint::black_box(&mut state))))
        }};
    }
    macro_rules! rows {
        ($($name:literal, $module:ident, $goal:literal;)*) => {$(
            let ((first, marked), (second, plain)) = (job!($module::marked), job!($module::plain));
            assert_eq!(first, second, $name);
            let times = race(vec![marked, plain]);
            row(&[$name.into(), figure(times[0]), figure(times[1]), ratio(times[1] / times[0], Some($goal))]);
        )*};
    }
    rows! {
        "Poseidon2, BN254, width 3", bn254, 1.25;
        "The same with `asm`", bn254_asm, 1.25;
        "Poseidon2, BabyBear, width 16", baby_bear, 1.25;
        "The same with `simd`", baby_bear_simd, 1.25;
        "16-point transform, BN254, `asm`", bn254_16, 0.98;
        "64-point transform, BN254, `asm`", bn254_64, 0.98;
        "64-point transform, BabyBear", baby_bear_64, 0.98;
        "256-point transform, 3329", kyber_256, 0.98;
    }
}
