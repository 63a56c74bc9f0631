//! Assembles the s2n-bignum functions that are peers. Their sources come with aws-lc-sys, which is never built.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

const FUNCTIONS: [(&str, &[&str]); 5] = [
    ("secp256k1", &["mul_p256k1", "sqr_p256k1"]),
    ("curve25519", &["mul_p25519", "sqr_p25519", "inv_p25519"]),
    ("p256", &["montmul_p256", "montsqr_p256", "montinv_p256"]),
    ("p384", &["montmul_p384", "montsqr_p384", "montinv_p384"]),
    ("p521", &["mul_p521", "sqr_p521", "inv_p521"]),
];

const CURVES: [&str; 4] =
    ["secp256k1/secp256k1_jdouble", "p256/p256_montjdouble", "p384/p384_montjdouble", "curve25519/curve25519_x25519"];

pub fn assemble() {
    if env::var("CARGO_CFG_TARGET_ARCH").unwrap() != "x86_64" {
        return;
    }
    let root = crate_folder("aws-lc-sys").join("aws-lc/third_party/s2n-bignum/s2n-bignum-imported");
    // The sources include this header, which only renames their symbols.
    let out = PathBuf::from(env::var_os("OUT_DIR").unwrap());
    fs::create_dir_all(out.join("openssl")).unwrap();
    fs::write(out.join("openssl/boringssl_prefix_symbols_asm.h"), "").unwrap();

    let mut build = cc::Build::new();
    for (folder, names) in FUNCTIONS {
        build.files(names.iter().map(|name| root.join(format!("x86_att/{folder}/bignum_{name}.S"))));
    }
    build.files(CURVES.map(|name| root.join(format!("x86_att/{name}.S"))));
    // One of these has an instruction of SSE among those of AVX, which makes it ten times as slow.
    build.flag("-Wa,-msse2avx");
    build.files(["ntt", "intt", "reduce", "unpack"].map(|name| root.join(format!("x86_att/mlkem/mlkem_{name}.S"))));
    let constants = crate_folder("aws-lc-sys").join("aws-lc/crypto/fipsmodule/ml_kem/mlkem/native/x86_64/src/consts.c");
    let constants = fs::read_to_string(constants).unwrap();
    let numbers = constants.split(['{', '}']).nth(1).expect("it has one array");
    fs::write(out.join("ml_kem_constants.rs"), format!("[{numbers}]")).unwrap();
    build.include(root.join("include")).include(out).compile("s2n_bignum");
}

pub fn crate_folder(name: &str) -> PathBuf {
    let output = Command::new(env::var_os("CARGO").unwrap()).args(["metadata", "--format-version=1"]).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    let metadata: serde_json::Value = serde_json::from_slice(&output.stdout).unwrap();
    let package = metadata["packages"].as_array().unwrap().iter().find(|package| package["name"] == name).unwrap();
    Path::new(package["manifest_path"].as_str().unwrap()).parent().unwrap().into()
}
