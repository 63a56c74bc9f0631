//! Generates the code that the tests compile and run, through the same call that users' build scripts make.

mod reducers;

use oracle::data::BORINGSSL;
use std::thread;

fn main() -> Result<(), reduce_gen::Error> {
    println!("cargo::rerun-if-changed=build");
    println!("cargo::rerun-if-env-changed={BORINGSSL}");
    println!("cargo::rustc-check-cfg=cfg(boringssl)");
    if std::env::var_os(BORINGSSL).is_some() {
        println!("cargo::rustc-cfg=boringssl");
    }
    let write = |(name, source): (&str, String)| reduce_gen::generate(&source)?.write_to_out_dir(format!("{name}.rs"));
    let threads: Vec<_> = reducers::files().into_iter().map(|file| thread::spawn(move || write(file))).collect();
    threads.into_iter().try_for_each(|thread| thread.join().unwrap().map(drop))
}
