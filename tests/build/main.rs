//! Generates the code that the tests compile and run. `REDUCE_VERIFY` also lays it out and proves its text, as users'
//! build scripts do, which takes three times as long.

mod fields;
mod formulas;
mod reducers;

use oracle::data::BORINGSSL;
use oracle::largest::filled_in;
use oracle::{adx, effort};
use std::thread;

/// All of a list. Clippy, whose lints `strict/` covers, gets next to none.
fn whole<T>(all: Vec<T>) -> Vec<T> {
    all.into_iter().step_by(if std::env::var_os("CLIPPY_ARGS").is_some() { 100 } else { 1 }).collect()
}

/// An `effort::sample` of one in every `step` of a list, or of half as many where they must be optimised.
/// `REDUCE_TEST_ALL` takes all.
fn sampled<T>(all: Vec<T>, step: usize) -> Vec<T> {
    if std::env::var_os("REDUCE_TEST_ALL").is_some() {
        return whole(all);
    }
    println!("cargo::rustc-cfg=sampled");
    let is_optimised = std::env::var("OPT_LEVEL").is_ok_and(|level| level != "0");
    whole(effort::sample(all.into_iter().step_by(if is_optimised && step > 1 { 2 * step } else { step })))
}

fn main() -> Result<(), reduce_gen::Error> {
    println!("cargo::rerun-if-changed=build");
    println!("cargo::rerun-if-env-changed={BORINGSSL}");
    println!("cargo::rerun-if-env-changed=CLIPPY_ARGS");
    println!("cargo::rerun-if-env-changed=REDUCE_TEST_ALL");
    println!("cargo::rerun-if-env-changed={}", effort::VARIABLE);
    println!("cargo::rerun-if-env-changed=REDUCE_VERIFY");
    println!("cargo::rustc-check-cfg=cfg(boringssl, sampled)");
    if std::env::var_os(BORINGSSL).is_some() {
        println!("cargo::rustc-cfg=boringssl");
    }
    let write = |(name, source): (&str, String)| {
        let path = std::path::Path::new(&std::env::var_os("OUT_DIR").unwrap()).join(name).with_extension("rs");
        if std::env::var_os("REDUCE_VERIFY").is_some() {
            reduce_gen::generate(&source)?;
        }
        let code = adx::switched(&filled_in(&reduce_gen::__tokens(&source)?));
        std::fs::write(path, code).unwrap();
        Ok(())
    };
    let threads: Vec<_> = reducers::files()
        .into_iter()
        .chain(fields::files())
        .chain(formulas::files())
        .map(|file| thread::spawn(move || write(file)))
        .collect();
    threads.into_iter().try_for_each(|thread| thread.join().unwrap())
}
