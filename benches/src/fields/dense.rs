//! Random dense moduli, for which no hand-written code exists, against crypto-bigint.

use super::PRODUCTS;
use super::contestant::{Contestant, Kind, OPERATIONS};
use super::peers::padded;
use crate::contestant;
use crate::race::race;
use crypto_bigint::{U256, U384, U512, modular::ConstMontyForm};
use oracle::report::{mean, ratio, row, table};

/// The limbs of a modulus, whether it has spare bits, and its types: crypto-bigint's, ours, and ours with `asm`.
type Row = (u32, bool, fn() -> [Contestant; 3]);

macro_rules! dense {
    ($p:literal, $uint:ident, $hex:literal) => {
        || {
            #[reduce_macros::ring($p, limb = 64)]
            struct Portable;
            #[reduce_macros::ring($p, limb = 64, asm)]
            struct Assembly;
            let p = &$p.parse().unwrap();
            crypto_bigint::const_monty_params!(Params, $uint, $hex);
            let make = |bytes: &[u8]| ConstMontyForm::<Params, { $uint::LIMBS }>::new(&$uint::from_le_slice(bytes));
            let peer = contestant!("", Kind::Portable, p, |bytes| make(&padded::<{ $uint::BYTES }>(bytes)), |a, b| *a *= b, *a = a.square());
            [peer, dense!(@one p, Portable), dense!(@one p, Assembly)]
        }
    };
    (@one $p:ident, $ty:ident) => {
        contestant!(stringify!($ty), Kind::Portable, $p, $ty::from_le_bytes_reduced, |a, b| *a *= b, *a = a.square())
    };
}

include!(concat!(env!("OUT_DIR"), "/dense.rs"));

pub fn all() {
    let columns = [&["Limbs", "Spare bits", "Code"], &OPERATIONS[..PRODUCTS], &["All four"]].concat();
    table("Random dense moduli against crypto-bigint, geometric mean of three", &columns);
    for kind in DENSE.chunk_by(|a, b| (a.0, a.1) == (b.0, b.1)) {
        let times = |(_, _, contestants): &Row| {
            let mut jobs = contestants().map(|contestant| contestant.jobs.into_iter());
            [(); PRODUCTS].map(|()| race(jobs.iter_mut().map(|own| own.next().unwrap().1).collect()))
        };
        let (times, (limbs, is_spare, _)): (Vec<_>, _) = (kind.iter().map(times).collect(), kind[0]);
        for (code, index, goal) in [("portable", 1, None), ("`asm`", 2, Some(1.2))] {
            let gain = |operation: usize| {
                mean(&Vec::from_iter(times.iter().map(|own| own[operation][0] / own[operation][index])))
            };
            let gains: Vec<_> = (0..PRODUCTS).map(gain).collect();
            let mut cells = vec![limbs.to_string(), if is_spare { "yes" } else { "no" }.into(), code.into()];
            cells.extend(gains.iter().map(|&gain| ratio(gain, None)).chain([ratio(mean(&gains), goal)]));
            row(&cells);
        }
    }
}
