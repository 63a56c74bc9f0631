//! What programs do with a modulus of one word, against the loop on `%` that they would otherwise have.

use crate::race::{Job, race};
use crate::reducers::random_values;
use oracle::report::{figure, row, table, versus};
use reduce_macros::field;
use std::hint::black_box;

/// The rows of `$p`, whose products `%` takes in a `$double`.
macro_rules! rows {
    ($name:literal, $p:literal, $double:ty) => {{
        #[field($p)]
        struct Secret;
        #[field($p, vartime)]
        struct Public;
        let product = |a: u64, b: u64| (a as $double * b as $double % $p) as u64;
        let by_operator = move |mut base: u64, mut exponent: u64| {
            let mut power = 1;
            while exponent != 0 {
                if exponent & 1 == 1 {
                    power = product(power, base);
                }
                (base, exponent) = (product(base, base), exponent >> 1);
            }
            power
        };
        let print = |work: String, times: Vec<f64>| {
            row(&[$name.into(), work, figure(times[0]), figure(times[1]), versus(times[1], times[2], Some(1.0))]);
        };
        for bits in [2, 8, 32, 64] {
            let exponents = random_values::<u64>(4096, bits).into_iter().map(|exponent| exponent | 1 << (bits - 1));
            let plain: Vec<_> = random_values::<u64>(4096, 63).into_iter().map(|x| x % $p).zip(exponents).collect();
            let secret: Vec<_> = plain.iter().map(|&(x, exponent)| (Secret::from_u64(x), exponent)).collect();
            let public: Vec<_> = plain.iter().map(|&(x, exponent)| (Public::from_u64(x), exponent)).collect();
            assert_eq!(public[0].0.pow(&[plain[0].1]), Public::from_u64(by_operator(plain[0].0, plain[0].1)));
            let times = race(vec![
                Job::array(&secret, |&(x, exponent)| x.pow(&[exponent])),
                Job::array(&public, |&(x, exponent)| x.pow(&[exponent])),
                Job::array(&plain, |&(x, exponent)| by_operator(x, exponent)),
            ]);
            print(format!("`pow`, {bits} bits"), times);
        }
        let times = race(vec![
            Job::new(1000, || (1..black_box(1001)).map(Secret::from_u64).product::<Secret>()),
            Job::new(1000, || (1..black_box(1001)).map(Public::from_u64).product::<Public>()),
            Job::new(1000, || (1..black_box(1001)).fold(1, product)),
        ]);
        print("a step of a factorial".into(), times);
    }};
}

pub fn all() {
    table("One word against `%`, ns", &["Prime", "Work", "Ours", "`vartime`", "`%`, against `vartime`"]);
    rows!("Goldilocks", 0xffff_ffff_0000_0001, u128);
    rows!("2^31 - 1", 2147483647, u64);
    rows!("BabyBear", 2013265921, u64);
    rows!("KoalaBear", 2130706433, u64);
    rows!("998244353", 998244353, u64);
}
