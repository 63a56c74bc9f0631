//! A butterfly over slices in one pass, against the same work by the type's slice methods.

use crate::race::{Job, race};
use oracle::Random;
use oracle::report::{figure, row, table, versus};
use reduce_runtime::simd::Backend;
use std::hint::black_box;

macro_rules! butterflies {
    ($name:ident, $modulus:literal) => {
        #[reduce_macros::field($modulus, simd)]
        mod $name {
            pub struct Fe;

            #[formula(slices)]
            pub fn butterfly(a: Fe, b: Fe, w: Fe) -> (Fe, Fe) {
                let t = b * w;
                (a + t, a - t)
            }
        }
    };
}

butterflies!(baby_bear, "15 * 2^27 + 1");
butterflies!(bn254, "0x30644e72e131a029b85045b68181585d97816a916871ca8d3c208c16d87cfd47");

fn three<T>(count: usize, make: impl Fn(&[u8]) -> T) -> [Vec<T>; 3] {
    let mut random = Random::new(1);
    [(); 3].map(|()| (0..count).map(|_| make(&random.bits(400).to_bytes_le().1)).collect())
}

pub fn all() {
    table("A butterfly over slices, ns for each", &["Prime", "Back end", "`butterfly_slices`", "Slice methods"]);
    let best = Backend::current();
    macro_rules! rows {
        ($($name:literal, $module:ident, $count:literal;)*) => {$(
            for backend in Backend::ALL.iter().filter(|backend| backend.make_current()) {
                use $module::Fe;
                let ([mut a, mut b, w], [mut c, mut d, v]) = (three($count, Fe::from_le_bytes_reduced), three($count, Fe::from_le_bytes_reduced));
                let mut scratch = d.clone();
                let mut by_methods = |a: &mut [Fe], b: &mut [Fe]| {
                    scratch.copy_from_slice(b);
                    Fe::mul_slices(&mut scratch, &v);
                    b.copy_from_slice(a);
                    Fe::add_slices(a, &scratch);
                    Fe::sub_slices(b, &scratch);
                };
                $module::butterfly_slices(&mut a, &mut b, &w);
                by_methods(&mut c, &mut d);
                assert!(a == c && b == d);
                let times = race(vec![
                    Job::new($count, || $module::butterfly_slices(black_box(&mut a), black_box(&mut b), black_box(&w))),
                    Job::new($count, || by_methods(black_box(&mut c), black_box(&mut d))),
                ]);
                row(&[$name, &format!("{backend:?}"), &figure(times[0]), &versus(times[0], times[1], None)]);
            }
        )*};
    }
    rows! {
        "BabyBear", baby_bear, 1024;
        "BN254", bn254, 128;
    }
    best.make_current();
}
