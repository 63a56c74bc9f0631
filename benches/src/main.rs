//! Prints every table, and writes them to `docs/results.md`. Name sections on the command line to print only those.

mod adopted;
mod build_time;
#[cfg(feature = "fields")]
mod c;
#[cfg(feature = "fields")]
mod extensions;
#[cfg(feature = "fields")]
mod fields;
#[cfg(feature = "fields")]
mod formulas;
mod gmp;
mod native;
mod neighbour;
mod powers;
mod race;
mod reducers;
mod rns;
mod runtime;
mod simd;
#[cfg(feature = "fields")]
mod transforms;

use std::process::{Command, ExitCode, Stdio};

const SECTIONS: &[(&str, fn())] = &[
    ("wide", reducers::wide),
    ("words", reducers::words),
    ("slices", reducers::slices),
    ("unrolling", reducers::unrolling),
    ("modulus", runtime::words),
    ("big", runtime::big),
    ("powers", powers::all),
    ("rns", rns::all),
    #[cfg(feature = "fields")]
    ("fields", fields::all),
    #[cfg(feature = "fields")]
    ("word", fields::word::all),
    #[cfg(feature = "fields")]
    ("legendre", fields::legendre::all),
    #[cfg(feature = "fields")]
    ("roots", fields::roots::all),
    #[cfg(feature = "fields")]
    ("dense", fields::dense::all),
    #[cfg(feature = "fields")]
    ("formulas", formulas::all),
    #[cfg(feature = "fields")]
    ("extensions", extensions::all),
    #[cfg(feature = "fields")]
    ("transforms", transforms::all),
    #[cfg(feature = "fields")]
    ("c", c::all),
    ("simd", simd::all),
    ("adopted", adopted::all),
    ("build", build_time::all),
    ("chips", chips),
];

/// Counts of instructions, under emulation.
fn chips() {
    let status = Command::new(concat!(env!("CARGO_MANIFEST_DIR"), "/../tests/cross/run")).arg("bench").status();
    assert!(status.unwrap().success());
}

fn main() -> ExitCode {
    let wanted: Vec<_> = std::env::args().skip(1).collect();
    if let Some(unknown) = wanted.iter().find(|name| SECTIONS.iter().all(|(known, _)| known != name)) {
        let known: Vec<_> = SECTIONS.iter().map(|(name, _)| *name).collect();
        eprintln!("unknown section `{unknown}`; choose from {}", known.join(", "));
        return ExitCode::FAILURE;
    }
    if wanted.is_empty() {
        write_results();
    }
    SECTIONS.iter().filter(|(name, _)| wanted.iter().any(|wanted| wanted == name)).for_each(|(_, run)| run());
    ExitCode::SUCCESS
}

/// Runs each section in a process of its own, so that none leaves a back end or a heap to the next.
fn write_results() {
    let mut text =
        String::from("# Results\n\nThe benchmark writes this file. [Benchmarks](benchmarks.md) has its method.\n");
    for (name, _) in SECTIONS {
        let output =
            Command::new(std::env::current_exe().unwrap()).arg(name).stderr(Stdio::inherit()).output().unwrap();
        assert!(output.status.success(), "the section `{name}` failed");
        let section = format!("\n## `{name}`\n{}", String::from_utf8(output.stdout).unwrap());
        print!("{section}");
        text += &section;
    }
    std::fs::write(concat!(env!("CARGO_MANIFEST_DIR"), "/../docs/results.md"), text).unwrap();
}
