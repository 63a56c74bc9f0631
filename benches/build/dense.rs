//! Seeded random moduli, as the literals that macros need.

use oracle::{BigInt, Random};
use std::path::PathBuf;
use std::{env, fs};

/// How many there are of each length, with spare bits and without.
const EACH: usize = 3;

/// Writes `dense.rs`, whose `DENSE` has each modulus's limbs, whether it has spare bits, and its contestants.
pub fn write() {
    let (mut random, mut rows) = (Random::new(14), String::new());
    let kinds = [4, 6, 8].into_iter().flat_map(|limbs| [(limbs, true), (limbs, false)]);
    for (limbs, is_spare) in kinds.flat_map(|kind| [kind; EACH]) {
        let bits = 64 * limbs - if is_spare { random.within(2..=8) } else { 0 };
        let (p, digits) = (random.of_length(bits) | BigInt::ONE, 16 * limbs as usize);
        rows += &format!("({limbs}, {is_spare}, dense!(\"{p}\", U{}, \"{p:0digits$x}\")),", 64 * limbs);
    }
    let source = format!("const DENSE: &[Row] = &[{rows}];");
    fs::write(PathBuf::from(env::var_os("OUT_DIR").unwrap()).join("dense.rs"), source).unwrap();
}
