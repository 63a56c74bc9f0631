//! The classes and the instruction sets that a target may have, as far as its name tells.

use super::{Sets, Target};

/// An architecture's name starts like this, and then it is in one of these classes. The first row that fits counts.
const ARCHITECTURES: [(&str, &[&str]); 14] = [
    ("x86_64", &["64-bit"]),
    ("aarch64", &["64-bit"]),
    ("arm64", &["64-bit", "32-bit"]),
    ("riscv64", &["64-bit"]),
    ("powerpc64", &["64-bit"]),
    ("s390x", &["64-bit"]),
    ("loongarch64", &["64-bit"]),
    ("i686", &["32-bit"]),
    ("arm", &["32-bit", "thumbv6m"]),
    ("thumb", &["32-bit", "thumbv6m"]),
    ("riscv32", &["32-bit", "riscv32i"]),
    ("wasm", &["wasm32"]),
    ("avr", &["8-bit"]),
    ("msp430", &["msp430"]),
];

/// The ends of the names of targets with 64-bit registers and 32-bit pointers.
const SHORT_POINTERS: [&str; 2] = ["x32", "ilp32"];

/// What a crate may be built for.
pub struct Possible {
    pub classes: Vec<Target>,
    pub sets: Sets,
    /// Whether its compiler tells which instructions the target has, so that the user need promise nothing.
    pub tells_features: bool,
}

impl Possible {
    pub fn any() -> Self {
        Self { classes: Target::all().collect(), sets: Sets::ALL, tells_features: false }
    }

    /// It includes the built-in target `triple`, whatever features are turned on.
    pub fn of(triple: &str) -> Self {
        let is_usual = !SHORT_POINTERS.iter().any(|end| triple.ends_with(end));
        match ARCHITECTURES.iter().find(|(start, _)| is_usual && triple.starts_with(start)) {
            Some((_, classes)) => Self {
                classes: Target::all().filter(|target| classes.contains(&target.name)).collect(),
                sets: Sets::possible_for(triple),
                tells_features: false,
            },
            None => Self::any(),
        }
    }
}
