//! Square roots against ark-ff's, which branch on their data.

use super::contestant::pairs;
use crate::race::{Job, race};
use ark_ff::{Field, PrimeField};
use oracle::report::{figure, row, table, versus};
use oracle::{BigInt, Number};
use reduce_macros::field;

const VALUES: usize = 64;

macro_rules! measure {
    ($name:literal, $p:literal, $peer:ty) => {{
        #[field($p, full)]
        struct Fe;
        let p: BigInt = Fe::MODULUS_WORDS.to_big();
        let ours = pairs(&p, VALUES, |bytes| Fe::from_le_bytes_reduced(bytes).square());
        let theirs = pairs(&p, VALUES, |bytes| <$peer>::from_le_bytes_mod_order(bytes).square());
        assert!(ours.iter().all(|(x, _)| x.sqrt().is_some_and(|root| root.square() == *x)));
        let times = race(vec![Job::array(ours, |(x, _)| x.sqrt()), Job::array(theirs, |(x, _)| x.sqrt())]);
        row(&[$name.into(), figure(times[0]), versus(times[0], times[1], None)]);
    }};
}

pub fn all() {
    table("Square roots, ns", &["Prime", "`sqrt`", "ark-ff, which branches"]);
    measure!("BN254 base", "0x30644e72e131a029b85045b68181585d97816a916871ca8d3c208c16d87cfd47", ark_bn254::Fq);
    measure!("BN254 scalar", "0x30644e72e131a029b85045b68181585d2833e84879b9709143e1f593f0000001", ark_bn254::Fr);
}
