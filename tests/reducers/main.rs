//! Generated reducers, compiled and run against num-bigint. `build/reducers.rs` lists them.

// A warning in generated code is a fault.
#![deny(unused)]

mod harness;
mod published;

use std::hint::black_box;

macro_rules! generated {
    ($($name:ident)*) => {$(
        mod $name {
            #[allow(unused_imports)]
            use {crate::harness::Case, oracle::requests::Shape};
            include!(concat!(env!("OUT_DIR"), "/", stringify!($name), ".rs"));
        }
    )*};
}
generated!(primes random assembly centered large boringssl);

mod small {
    type SmallCase = (u16, &'static str, fn(u16) -> u16);
    include!(concat!(env!("OUT_DIR"), "/small.rs"));
}

#[test]
fn every_modulus_to_300_is_right_on_every_u16_by_every_strategy() {
    assert_eq!(small::CASES.len(), 300 * 5);
    for &(p, arguments, reduce) in small::CASES {
        let reduce = black_box(reduce);
        let mut x = 0;
        while x < 1 << 16 {
            assert!(reduce(x as u16) == x as u16 % p, "#[reduce({arguments})] on {x}");
            x += 1;
        }
    }
}

#[test]
fn the_79_primes_are_right_at_each_limb_width() {
    assert!(primes::CASES.len() == 79 * 4 || cfg!(sampled));
    primes::CASES.iter().for_each(|case| case.check(24));
}

#[test]
fn random_moduli_signatures_and_options_are_right() {
    random::CASES.iter().for_each(|case| case.check(32));
}

#[test]
fn assembly_and_its_fallback_are_right() {
    let ran = assembly::CASES.iter().filter_map(|case| oracle::adx::both_ways(|| case.check(32)));
    let (with, without): (Vec<_>, Vec<_>) = ran.partition(|&ran| ran);
    // Loops and short inputs have no assembly.
    assert!(with.len() >= without.len());
}

#[test]
fn centered_residues_and_their_quotients_are_right() {
    centered::CASES.iter().for_each(|case| case.check(16));
}

#[test]
fn the_largest_sizes_are_right() {
    large::CASES.iter().for_each(|case| case.check(2));
}
