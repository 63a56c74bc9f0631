//! Generates the function `fields`, which checks each of these types.

use oracle::effort;
use oracle::largest::{LARGEST, filled_in};

/// One word, at each width where some back end's multiplier ends; then two to six limbs, in each representation.
const ALWAYS: [&str; 7] = [
    "field(3329, simd)",
    "field(2^31 - 1, simd)",
    "field(2013265921, simd)",
    "field(2^50 - 27, simd)",
    "field(2^64 - 2^32 + 1, simd, vartime)",
    "field(2^256 - 2^32 - 977, simd)",
    "field(0x30644e72e131a029b85045b68181585d97816a916871ca8d3c208c16d87cfd47, simd)",
];

/// Optimising all of these for every back end takes minutes. A brief run leaves them out too.
const UNOPTIMISED: [&str; 20] = [
    "field(251, simd)",
    "field(32749, simd)",
    "field(32771, simd)",
    "ring(30000, simd)",
    "ring(3^131, simd)",
    "field(2^45 - 55, simd)",
    "ring(0xb504_f333, simd)",
    "ring(0x5_a827_999f_cef3, simd)",
    "ring(0xb_504f_333f_9de7, simd)",
    "ring(10^18, simd)",
    "ring(0x5a82_7999_fcef_3243, simd)",
    "ring(0xb504_f333_f9de_6485, simd)",
    "field(2^129 - 25, simd)",
    "field(2^130 - 5, simd)",
    "ring(10^30, simd)",
    "field(2^256 - 2^224 + 2^192 + 2^96 - 1, simd)",
    "ring(3^240, simd)",
    "field(2^89 - 1, simd, limb = 32)",
    "ring(3^40, simd, limb = 32)",
    "field(2^127 - 1, simd, multiplier = \"none\")",
];

fn main() -> Result<(), reduce_gen::Error> {
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rerun-if-env-changed=CLIPPY_ARGS");
    println!("cargo::rerun-if-env-changed=REDUCE_QUICK");
    println!("cargo::rerun-if-env-changed={}", effort::VARIABLE);
    let variable = |name| std::env::var(name).ok();
    let is_emulated = variable("TARGET") != variable("HOST");
    let is_brief = effort::is_brief()
        || variable("OPT_LEVEL").is_some_and(|level| level != "0")
        || (is_emulated && variable("REDUCE_QUICK").is_some());
    let attributes = ALWAYS.into_iter().chain(if is_brief { Vec::new() } else { UNOPTIMISED.to_vec() });
    // `tests/strict` has generated code under Clippy.
    let attributes = attributes.take(if variable("CLIPPY_ARGS").is_some() { 1 } else { usize::MAX });
    let checks: String =
        attributes.map(|name| format!("{{ #[{name}] struct T; check_type!({name:?}, {LARGEST}); }}")).collect();
    let code = reduce_gen::__tokens(&format!("pub fn fields() {{ {checks} }}"))?;
    std::fs::write(std::path::Path::new(&std::env::var_os("OUT_DIR").unwrap()).join("fields.rs"), filled_in(&code))
        .unwrap();
    Ok(())
}
