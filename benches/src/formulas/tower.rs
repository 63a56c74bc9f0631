//! BLS12-381's Fp12 product as libraries write it, with more and more of its levels marked.

use crate::race::{Job, race};
use oracle::Random;
use oracle::report::{figure, ratio, row, table};

/// Each level has a mark of its own, and a sum and a difference that go field by field.
macro_rules! tower {
    ($name:ident, $options:tt, $($ty:ident $mark:tt [$($field:ident)*: $below:ident])*; $two:tt $six:tt $twelve:tt) => {
        #[reduce_macros::field $options]
        pub mod $name {
            use core::ops::{Add, Mul, Sub};

            pub struct Fp;

            $(
                #[derive(Clone, Copy)]
                pub struct $ty { $(pub $field: $below),* }

                impl Add for $ty {
                    type Output = Self;

                    #$mark
                    #[inline]
                    fn add(self, other: Self) -> Self {
                        Self { $($field: self.$field + other.$field),* }
                    }
                }

                impl Sub for $ty {
                    type Output = Self;

                    #$mark
                    #[inline]
                    fn sub(self, other: Self) -> Self {
                        Self { $($field: self.$field - other.$field),* }
                    }
                }
            )*

            impl Fp2 {
                #$two
                #[inline]
                fn times_nonresidue(self) -> Self {
                    Self { c0: self.c0 - self.c1, c1: self.c0 + self.c1 }
                }
            }

            impl Mul for &Fp2 {
                type Output = Fp2;

                #$two
                #[inline]
                fn mul(self, other: Self) -> Fp2 {
                    let (low, high) = (self.c0 * other.c0, self.c1 * other.c1);
                    Fp2 { c0: low - high, c1: (self.c0 + self.c1) * (other.c0 + other.c1) - low - high }
                }
            }

            impl Mul for &Fp6 {
                type Output = Fp6;

                #$six
                #[inline]
                fn mul(self, other: Self) -> Fp6 {
                    let (v0, v1, v2) = (&self.c0 * &other.c0, &self.c1 * &other.c1, &self.c2 * &other.c2);
                    Fp6 {
                        c0: (&(self.c1 + self.c2) * &(other.c1 + other.c2) - v1 - v2).times_nonresidue() + v0,
                        c1: &(self.c0 + self.c1) * &(other.c0 + other.c1) - v0 - v1 + v2.times_nonresidue(),
                        c2: &(self.c0 + self.c2) * &(other.c0 + other.c2) - v0 - v2 + v1,
                    }
                }
            }

            impl Mul for &Fp12 {
                type Output = Fp12;

                #$twelve
                #[inline]
                fn mul(self, other: Self) -> Fp12 {
                    let (low, high) = (&self.c0 * &other.c0, &self.c1 * &other.c1);
                    let shifted = Fp6 { c0: high.c2.times_nonresidue(), c1: high.c0, c2: high.c1 };
                    Fp12 { c0: low + shifted, c1: &(self.c0 + self.c1) * &(other.c0 + other.c1) - low - high }
                }
            }
        }
    };
}

/// A module for each choice of marks. A formula can call only formulas, so those go from the bottom up. An empty doc
/// stands for no mark.
macro_rules! choices {
    ($name:ident, $options:tt) => {
        mod $name {
            choices!(none, $options, [doc = ""] [doc = ""] [doc = ""]);
            choices!(two, $options, [formula] [doc = ""] [doc = ""]);
            choices!(six, $options, [formula] [formula] [doc = ""]);
            choices!(twelve, $options, [formula] [formula] [formula]);
        }
    };
    ($name:ident, $options:tt, $two:tt $six:tt $twelve:tt) => {
        tower!($name, $options, Fp2 $two [c0 c1: Fp] Fp6 $six [c0 c1 c2: Fp2] Fp12 $twelve [c0 c1: Fp6]; $two $six $twelve);
    };
}

choices!(
    portable,
    ("0x1a0111ea397fe69a4b1ba7b6434bacd764774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab")
);
choices!(
    assembly,
    ("0x1a0111ea397fe69a4b1ba7b6434bacd764774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab", asm)
);

pub fn all() {
    table(
        "A tower over BLS12-381, ns, each against the best with fewer marks",
        &["Product", "No mark", "Fp2", "Fp6 too", "All"],
    );
    macro_rules! job {
        ($module:ident::$marks:ident, |$whole:ident| $level:expr) => {{
            use $module::$marks::*;
            let mut random = Random::new(1);
            let mut fp = || Fp::from_le_bytes_reduced(&random.bits(500).to_bytes_le().1);
            let mut fp2 = || Fp2 { c0: fp(), c1: fp() };
            let mut fp6 = || Fp6 { c0: fp2(), c1: fp2(), c2: fp2() };
            let [a, b] = [(); 2].map(|()| Fp12 { c0: fp6(), c1: fp6() });
            let check = (&a * &b).c0.c1.c1.to_le_bytes();
            let [mut a, b] = [a, b].map(|$whole| $level);
            (check, Job::new(1, move || a = std::hint::black_box(&a) * std::hint::black_box(&b)))
        }};
    }
    macro_rules! rows {
        ($($name:literal, $module:ident, |$whole:ident| $level:expr;)*) => {$(
            let all = [job!($module::none, |$whole| $level), job!($module::two, |$whole| $level), job!($module::six, |$whole| $level), job!($module::twelve, |$whole| $level)];
            assert!(all.iter().all(|(check, _)| *check == all[0].0));
            let times = race(all.map(|(_, job)| job).into());
            let best_before = |nth: usize| times[..nth].iter().copied().fold(f64::INFINITY, f64::min);
            let cell = |nth: usize| format!("{} ({})", figure(times[nth]), ratio(best_before(nth) / times[nth], Some(0.98)));
            row(&[$name.into(), figure(times[0]), cell(1), cell(2), cell(3)]);
        )*};
    }
    rows! {
        "Fp2", portable, |whole| whole.c0.c0;
        "Fp6", portable, |whole| whole.c0;
        "Fp12", portable, |whole| whole;
        "Fp2, `asm`", assembly, |whole| whole.c0.c0;
        "Fp6, `asm`", assembly, |whole| whole.c0;
        "Fp12, `asm`", assembly, |whole| whole;
    }
}
