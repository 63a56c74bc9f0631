//! A pass by one factor, with `broadcast` and with a slice that repeats it.

use crate::race::{Job, race};
use oracle::report::{figure, row, table, versus};
use std::hint::black_box;

const COUNT: usize = 256;

macro_rules! rows {
    ($($name:literal, $module:ident $options:tt;)*) => {$(
        #[reduce_macros::field $options]
        mod $module {
            pub struct Fe;

            #[formula(slices)]
            pub fn butterfly(a: Fe, b: Fe, w: Fe) -> (Fe, Fe) {
                let t = b * w;
                (a + t, a - t)
            }

            #[formula(slices, broadcast(w))]
            pub fn by_one(a: Fe, b: Fe, w: Fe) -> (Fe, Fe) {
                butterfly(a, b, w)
            }
        }
        let of = |seed: usize| $module::Fe::from_u64(seed as u64).pow(&[999]);
        let ([mut a, mut b, mut c, mut d], w) = ([2, 300, 2, 300].map(|first| Vec::from_iter((first..first + COUNT).map(of))), [of(7); COUNT]);
        $module::by_one_slices(&mut a, &mut b, w[0]);
        $module::butterfly_slices(&mut c, &mut d, &w);
        assert!(a == c && b == d);
        let times = race(vec![
            Job::new(COUNT, || $module::by_one_slices(black_box(&mut a), black_box(&mut b), black_box(w[0]))),
            Job::new(COUNT, || $module::butterfly_slices(black_box(&mut c), black_box(&mut d), black_box(&w))),
        ]);
        row(&[$name.into(), figure(times[0]), versus(times[0], times[1], Some(0.98))]);
    )*};
}

pub fn all() {
    table("A butterfly by one factor, ns for each", &["Prime", "With `broadcast`", "With a slice of factors"]);
    rows! {
        "BabyBear", baby_bear ("15 * 2^27 + 1");
        "BabyBear, `simd`", baby_bear_simd ("15 * 2^27 + 1", simd);
        "Goldilocks", goldilocks ("2^64 - 2^32 + 1");
        "BN254", bn254 ("0x30644e72e131a029b85045b68181585d2833e84879b9709143e1f593f0000001");
        "BN254, `asm`", bn254_asm ("0x30644e72e131a029b85045b68181585d2833e84879b9709143e1f593f0000001", asm);
    }
}
