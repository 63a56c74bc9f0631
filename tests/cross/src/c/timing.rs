//! That optimised C takes a time that is independent of its operands, by the checks that Rust gets.

use super::build::Build;
use super::build::Compiler::{Clang, Gcc};
use super::programs::{Parts, suits};
use crate::chip::{AARCH64, AVR, CORTEX_M4, Chip, THUMB, X86_64, is_quick};
use crate::program::Program;
use crate::subjects::types::{LADDER, Type};
use crate::timing::{Check, leaky, requests, require_none};
use crate::{Job, moduli};

/// avr-gcc has routines of its own for long sums and products. Those of a chip with a multiplier are in the trace.
fn checks(chip: &Chip) -> Vec<Check> {
    Check::on(chip).into_iter().filter(|&check| chip != AVR || check != Check::Scan).collect()
}

fn program(name: &str, ty: &Type, chip: &Chip) -> Result<Program, String> {
    let mut subjects = [ty.secret_operations(6), ty.operations_of_c(4), vec![ty.ladder(4)]].concat();
    // Their traces grow with the square of the modulus.
    subjects
        .extend(ty.long_operations().into_iter().filter(|_| ty.modulus.bits() <= if chip == AVR { 32 } else { 130 }));
    let reducers = Vec::from_iter(requests(&ty.modulus).into_iter().filter(suits));
    Parts::default().with_reducers(&reducers, 8).with_type(ty, LADDER, subjects).program(name)
}

fn builds() -> Vec<Build> {
    let all = [X86_64, AARCH64, THUMB, CORTEX_M4]
        .into_iter()
        .flat_map(|chip| [(chip, Gcc), (chip, Clang)])
        .chain([(AVR, Gcc)]);
    all.flat_map(|(chip, compiler)| ["2", "s", "3"].map(|level| Build::new(chip, compiler, level))).collect()
}

pub fn jobs() -> Vec<Job> {
    let (mut jobs, builds) = (Vec::new(), builds());
    let with_assembly = [("P-256, asm", "field", moduli::p256()), ("2^255 - 19, asm", "field", moduli::curve25519())];
    for (row, (name, kind, modulus)) in moduli::shapes().into_iter().chain(with_assembly).enumerate() {
        let options = if name.ends_with("asm") { "asm" } else { "" };
        // In turns, each modulus has two builds, and each build but one has a modulus.
        let has_turn = |index: usize| !is_quick() || [2 * row, 2 * row + 1].contains(&(index * 10 % builds.len()));
        for (_, build) in builds.iter().enumerate().filter(|&(index, _)| has_turn(index)) {
            let flags: &[_] = if build.chip == X86_64 && options == "asm" { &["-mbmi2", "-madx"] } else { &[] };
            let (build, ty) = (build.clone().with(flags), Type { kind, modulus: modulus.clone(), options });
            jobs.push(Job::new(build.chip, format!("{build}, C, timing of {name}"), move || {
                let program = program(name, &ty, build.chip)?;
                require_none(&checks(build.chip), &build.compile(&program)?, &program)
            }));
        }
    }
    for build in builds.into_iter().filter(|build| build.level == "2") {
        jobs.push(Job::new(build.chip, format!("{build}, C, timing of leaks"), move || {
            for (program, noticing) in leaky() {
                let program = Program { name: format!("C, {}", program.name), ..program };
                // Where it has no instruction for it, a division does not even link.
                for check in checks(build.chip)
                    .into_iter()
                    .filter(|check| noticing.contains(check) && (build.chip != THUMB || *check != Check::Scan))
                {
                    if check.leaks(&build.compile(&program)?, &program)?.is_empty() {
                        return Err(format!("{check:?} misses the leak"));
                    }
                }
            }
            Ok(())
        }));
    }
    jobs
}
