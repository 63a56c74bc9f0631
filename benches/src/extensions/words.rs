//! The extensions that proof systems use, against Plonky3 built for this processor. Ours have the default flags.

use crate::native;
use crate::race::{Job, race};
use oracle::report::{figure, row, table, versus};
use std::hint::black_box;

/// The elements of a slice, which is in the first-level cache.
const LEN: usize = 512;

#[reduce_macros::field("15 * 2^27 + 1", simd)]
mod baby_bear {
    pub struct Base;
    #[extension("x^4 - 11")]
    pub struct Extension(pub [Base; 4]);
}

#[reduce_macros::field("2^64 - 2^32 + 1", simd)]
mod goldilocks {
    pub struct Base;
    #[extension("x^2 - 7")]
    pub struct Extension(pub [Base; 2]);
}

/// Plonky3's lone product branches on its carries.
#[reduce_macros::field("2^64 - 2^32 + 1", simd, vartime)]
mod branching {
    pub struct Base;
    #[extension("x^2 - 7")]
    pub struct Extension(pub [Base; 2]);
}

pub fn all() {
    table("Products in extensions of one word, ns for each", &["Field", "Runs as", "Ours", "Native Plonky3"]);
    let library = native::built_with("native", "-Ctarget-cpu=native");
    macro_rules! rows {
        ($name:literal, $module:ident, $peer:literal) => {{
            use $module::{Base, Extension};
            let first = Extension(std::array::from_fn(|nth| Base::from_u64(nth as u64 + 3)));
            let factors = &Vec::from_iter(std::iter::successors(Some(first), |last| Some(last * first)).take(LEN))[..];
            let on_slices = |run: fn(&mut [Extension], &[Extension])| {
                let mut values = factors.to_vec();
                Job::new(LEN, move || run(black_box(&mut values), black_box(factors)))
            };
            let jobs = [
                ("chain", Job::chain(factors, first, |product, factor| product * factor), &["chain"][..]),
                ("array", on_slices(|a, b| a.iter_mut().zip(b).for_each(|(a, b)| *a *= b)), &["array"]),
                ("slices", on_slices(Extension::mul_slices), &["array", "slices"]),
            ];
            for (way, ours, peers) in jobs {
                let peers = peers.iter().map(|peer| native::job(&library, &format!("{}_{peer}", $peer), LEN));
                let times = race([ours].into_iter().chain(peers).collect());
                let best = times[1..].iter().copied().fold(f64::INFINITY, f64::min);
                row(&[$name, way, &figure(times[0]), &versus(times[0], best, Some(1.0))]);
            }
        }};
    }
    rows!("BabyBear, quartic", baby_bear, "baby_bear");
    rows!("Goldilocks, quadratic", goldilocks, "goldilocks");
    rows!("The same with `vartime`", branching, "goldilocks");
}
