//! The Legendre symbol against inversion, whose steps it shares, and against Euler's criterion.

use super::contestant::{INVERTED_BITS, pairs};
use crate::race::{Job, race};
use oracle::report::{figure, row, table, versus};
use oracle::{BigInt, Number};
use reduce_macros::field;

macro_rules! measure {
    ($name:literal, $p:literal) => {{
        #[field($p, full)]
        struct Fe;
        let p: BigInt = Fe::MODULUS_WORDS.to_big();
        let values = pairs(&p, INVERTED_BITS / p.bits() as usize, Fe::from_le_bytes_reduced);
        let half: Vec<_> = (p / 2u32).iter_u64_digits().collect();
        assert!(values.iter().all(|(x, _)| Fe::from(x.legendre()) == x.pow_vartime(&half)));
        let times = race(vec![
            Job::array(values, |(x, _)| x.legendre()),
            Job::array(values, |(x, _)| x.invert_or_zero()),
            Job::array(values, |(x, _)| x.pow_vartime(&half)),
        ]);
        row(&[$name.into(), figure(times[0]), versus(times[0], times[1], None), versus(times[0], times[2], None)]);
    }};
}

pub fn all() {
    table("The Legendre symbol, ns", &["Prime", "`legendre`", "Our inversion", "Our power by `(p - 1) / 2`"]);
    measure!("BabyBear", "15 * 2^27 + 1");
    measure!("Goldilocks", "2^64 - 2^32 + 1");
    measure!("2^255 - 19", "2^255 - 19");
    measure!("2^521 - 1", "2^521 - 1");
}
