//! Prepares the peers that are not crates.

mod dense;
mod s2n;

fn main() {
    println!("cargo::rerun-if-changed=Cargo.lock");
    println!("cargo::rerun-if-changed=build");
    if std::env::var_os("CARGO_FEATURE_FIELDS").is_some() {
        s2n::assemble();
        println!(
            "cargo::rustc-env=FIAT_C={}",
            s2n::crate_folder("aws-lc-sys").join("aws-lc/third_party/fiat").display()
        );
        dense::write();
    }
}
