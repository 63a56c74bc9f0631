//! What the macros cost a user's build. They are built unoptimised, as Cargo builds them.

use oracle::Random;
use oracle::report::{figure, row, table, under, versus};
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

/// A crate of the user's, with the macros already built.
struct Scratch {
    folder: PathBuf,
    macros: PathBuf,
    runtime: PathBuf,
}

struct Compilation {
    expansion_ms: f64,
    seconds: f64,
    megabytes: f64,
}

impl Scratch {
    fn new() -> Self {
        let benches = Path::new(env!("CARGO_MANIFEST_DIR"));
        let folder = benches.join("target/scratch");
        let runtime = format!("reduce-runtime.path = {:?}", benches.join("../reduce-runtime"));
        write_crate(&folder, &format!("{}\n{runtime}", macros_dependency()), "");
        let build = Command::new("cargo")
            .args(["build", "--quiet", "--release", "--message-format=json"])
            .current_dir(&folder)
            .output()
            .unwrap();
        assert!(build.status.success(), "{}", String::from_utf8_lossy(&build.stderr));
        let messages = String::from_utf8(build.stdout).unwrap();
        let library = |name, suffix| {
            messages.split('"').find(|text| text.contains(name) && text.ends_with(suffix)).expect("it is built").into()
        };
        Self {
            folder,
            macros: library("reduce_macros-", std::env::consts::DLL_SUFFIX),
            runtime: library("reduce_runtime-", ".rlib"),
        }
    }

    /// Compiles `item` to machine code with `flags`, and keeps the quickest of `runs`.
    fn compile(&self, item: &str, flags: &[&str], runs: usize) -> Compilation {
        fs::write(self.folder.join("subject.rs"), format!("use reduce_macros::*;\n{item}")).unwrap();
        let once = |_| {
            let output = Command::new("time")
                .args([
                    "-f",
                    "whole %e %M",
                    "rustc",
                    "--edition=2024",
                    "--crate-type=lib",
                    "-Ztime-passes",
                    "subject.rs",
                    "--extern",
                ])
                .arg(format!("reduce_macros={}", self.macros.display()))
                .arg(format!("--extern=reduce_runtime={}", self.runtime.display()))
                .arg(format!("-Ldependency={}", self.runtime.parent().unwrap().display()))
                .args(flags)
                // Only to have rustc report the time of each pass.
                .env("RUSTC_BOOTSTRAP", "1")
                .current_dir(&self.folder)
                .output()
                .expect("GNU time is installed");
            let log = String::from_utf8_lossy(&output.stderr);
            assert!(output.status.success(), "{log}");
            let field = |marker: &str, index: usize| -> f64 {
                let line =
                    log.lines().find(|line| line.contains(marker)).unwrap_or_else(|| panic!("no {marker} in {log}"));
                line.split_whitespace().nth(index).unwrap().trim_end_matches(';').parse().unwrap()
            };
            Compilation {
                expansion_ms: 1e3 * field("macro_expand_crate", 1),
                seconds: field("whole ", 1),
                megabytes: field("whole ", 2) / 1e3,
            }
        };
        let quicker = |a: Compilation, b: Compilation| Compilation {
            expansion_ms: a.expansion_ms.min(b.expansion_ms),
            seconds: a.seconds.min(b.seconds),
            ..a
        };
        (0..runs).map(once).reduce(quicker).unwrap()
    }
}

pub fn all() {
    let scratch = Scratch::new();
    reducers(&scratch);
    types(&scratch);
    formulas(&scratch);
    tower(&scratch);
    vectors(&scratch);
    transforms(&scratch);
    clean_builds(&scratch.folder);
}

/// A whole crate from nothing, with its dependencies already downloaded.
fn clean_builds(scratch: &Path) {
    const BN254: &str = "21888242871839275222246405745257275088696311157297823662689037894645226208583";
    let macros = macros_dependency();
    let product = "#[inline(never)] pub fn product(a: F, b: F) -> F { a * b }";
    let crates = [
        (&macros[..], format!("#[reduce_macros::field({BN254})] pub struct F; {product}")),
        (
            "ark-ff = '0.6.0'",
            format!(
                "#![allow(unexpected_cfgs)] #[derive(ark_ff::MontConfig)] #[modulus = \"{BN254}\"] #[generator = \"3\"] pub struct Config;
                 pub type F = ark_ff::Fp256<ark_ff::MontBackend<Config, 4>>; {product}"
            ),
        ),
    ];
    // The time by the clock, and that of the processor.
    let cargo = |index: usize, arguments: &[&str]| {
        let mut command = Command::new("time");
        command.args(["-f", "%e %U %S", "cargo", "--quiet"]).args(arguments).env_remove("CARGO_TARGET_DIR");
        // A dependency from git or a registry is not built incrementally.
        let output =
            command.env("CARGO_INCREMENTAL", "0").current_dir(scratch.join(format!("clean-{index}"))).output().unwrap();
        let log = String::from_utf8_lossy(&output.stderr);
        assert!(output.status.success(), "{log}");
        let times = Vec::from_iter(log.lines().last().unwrap().split(' ').map(|time| time.parse::<f64>().unwrap()));
        [times[0], times[1] + times[2]]
    };
    for (index, (dependency, source)) in crates.iter().enumerate() {
        write_crate(&scratch.join(format!("clean-{index}")), dependency, source);
        cargo(index, &["fetch"]);
    }
    table("A clean build of a crate with one BN254 field, s", &["Profile", "Ours", "ark-ff"]);
    for profile in ["dev", "release"] {
        let mut best = [[f64::INFINITY; 2]; 2];
        for index in [0, 1, 0, 1] {
            cargo(index, &["clean"]);
            let times = cargo(index, &["build", "--profile", profile]);
            best[index] = [0, 1].map(|kind| best[index][kind].min(times[kind]));
        }
        for (kind, name) in ["by the clock", "processor time"].into_iter().enumerate() {
            row(&[
                format!("{profile}, {name}"),
                figure(best[0][kind]),
                versus(best[0][kind], best[1][kind], Some(1.0)),
            ]);
        }
    }
}

fn vectors(scratch: &Scratch) {
    table("Vector code for BN254, in a release build", &["In use", "Whole build"]);
    let attribute = "#[field(0x30644e72e131a029b85045b68181585d97816a916871ca8d3c208c16d87cfd47, simd)]";
    let product =
        format!("{attribute} pub struct T; #[inline(never)] pub fn f(a: &mut [T], b: &[T]) {{ T::mul_slices(a, b) }}");
    let body = "let a = a * b + c; let b = b * c - a; let c = c * a + b;".repeat(10);
    let formula = format!(
        "{attribute} pub mod m {{ pub struct T; #[formula(slices)] pub fn g(a: T, b: T, c: T) -> (T, T, T) {{ {body} (a, b, c) }} }}
         #[inline(never)] pub fn f(a: &mut [m::T], b: &mut [m::T], c: &mut [m::T]) {{ m::g_slices(a, b, c) }}"
    );
    for (name, item, limit) in [("`mul_slices`", product, 4.0), ("A `slices` formula of 30 products", formula, 15.0)] {
        row(&[name.into(), under(scratch.compile(&item, &["-Copt-level=3"], 2).seconds, limit, "s")]);
    }
}

fn transforms(scratch: &Scratch) {
    table(
        "What a transform adds, with `forward`, `mul` and `inverse` in use",
        &["Type", "Length", "Expansion", "Release build"],
    );
    let bn254 = "0x30644e72e131a029b85045b68181585d2833e84879b9709143e1f593f0000001";
    for (name, arguments) in [
        ("998244353, `simd`", "998244353, simd".into()),
        ("50 bits, `simd`", "1125899904679937, simd".into()),
        ("Goldilocks, `simd`", "2^64 - 2^32 + 1, simd".into()),
        ("BN254, `asm`", format!("{bn254}, asm")),
        ("BN254, `simd`", format!("{bn254}, simd")),
    ] {
        let built = |items: &str| {
            scratch.compile(
                &format!("#[field({arguments})] pub mod m {{ pub struct T; {items} }}"),
                &["-Copt-level=3"],
                2,
            )
        };
        let fixed = "#[transform(len = 4096)] pub struct N;
            #[inline(never)] pub fn f(a: &mut [T; 4096], b: &[T; 4096]) { N::forward(a); N::mul(a, b); N::inverse(a) }";
        let plan = "#[transform] pub struct N;
            #[inline(never)] pub fn f(a: &mut [T], b: &[T]) { let n = N::new(a.len()).unwrap(); n.forward(a); n.mul(a, b); n.inverse(a) }";
        let none = built("");
        for (length, with) in [("4096", built(fixed)), ("a plan", built(plan))] {
            let (expansion, whole) = (with.expansion_ms - none.expansion_ms, with.seconds - none.seconds);
            row(&[name.into(), length.into(), under(expansion, 500.0, "ms"), under(whole, 5.0, "s")]);
        }
    }
}

fn macros_dependency() -> String {
    format!("reduce-macros.path = {:?}", Path::new(env!("CARGO_MANIFEST_DIR")).join("../reduce-macros"))
}

fn write_crate(folder: &Path, dependency: &str, source: &str) {
    let manifest = format!("[workspace]\n[package]\nname = 'user'\nedition = '2024'\n[dependencies]\n{dependency}\n");
    fs::create_dir_all(folder.join("src")).unwrap();
    fs::write(folder.join("Cargo.toml"), manifest).unwrap();
    fs::write(folder.join("src/lib.rs"), source).unwrap();
}

fn reducers(scratch: &Scratch) {
    table(
        "Building one reducer of a double-length input",
        &["Modulus", "Expansion", "Peak memory", "Debug build", "Release build"],
    );
    let mut random = Random::new(1);
    let mut dense = |bits| format!("{:#x}", random.of_length(bits) | oracle::BigInt::ONE);
    for (name, bits, arguments) in [
        ("secp256k1 p", 256, "2^256 - 2^32 - 977".into()),
        ("P-256", 256, "2^256 - 2^224 + 2^192 + 2^96 - 1".into()),
        ("256 bits, dense", 256, dense(256)),
        ("4096 bits, dense", 4096, dense(4096)),
        ("4096 bits, `limb = 8`", 4096, dense(4096) + ", limb = 8"),
    ] {
        // Without `inline(never)`, a library would leave the code generation to its callers.
        let item = format!(
            "#[reduce({arguments})] #[inline(never)] pub fn f(x: &[u64; {}]) -> [u64; {}];",
            bits / 32,
            bits / 64
        );
        let (debug, release) = (scratch.compile(&item, &["-g"], 9), scratch.compile(&item, &["-Copt-level=3"], 1));
        let small = bits <= 256;
        row(&[
            name.into(),
            under(debug.expansion_ms, if small { 50.0 } else { 2000.0 }, "ms"),
            if small { format!("{} MB", figure(debug.megabytes)) } else { under(debug.megabytes, 300.0, "MB") },
            under(debug.seconds, 20.0, "s"),
            under(release.seconds, 20.0, "s"),
        ]);
    }
}

fn types(scratch: &Scratch) {
    table("Building one type, with its main operations in use", &["Type", "Expansion", "Debug build", "Release build"]);
    let dense = format!("ring({:#x})", Random::new(1).of_length(4096));
    for (name, attribute, expansion_limit, build_limit) in [
        ("`field`, 2^255 - 19", "field(2^255 - 19)", 400.0, 5.0),
        ("`field`, P-256", "field(2^256 - 2^224 + 2^192 + 2^96 - 1)", 400.0, 5.0),
        ("`field`, BN254", "field(0x30644e72e131a029b85045b68181585d97816a916871ca8d3c208c16d87cfd47)", 400.0, 5.0),
        ("`field`, P-256, `asm`", "field(2^256 - 2^224 + 2^192 + 2^96 - 1, asm)", 500.0, 5.0),
        (
            "`field`, BN254, `asm`",
            "field(0x30644e72e131a029b85045b68181585d97816a916871ca8d3c208c16d87cfd47, asm)",
            500.0,
            5.0,
        ),
        ("`field`, 2^521 - 1, `limb = 32`", "field(2^521 - 1, limb = 32)", 5000.0, 5.0),
        ("`ring`, 4096 bits", &dense, 15000.0, 15.0),
    ] {
        let item = format!(
            "#[{attribute}] pub struct T;
             #[inline(never)] pub fn f(a: T, b: &[u8]) -> String {{
                 let b = T::from_le_bytes_reduced(b);
                 (a * b + a.square() - T::sum_of_products(&[a], &[b]).mul_small(3)).invert_or_zero().pow(&[5]).to_string()
             }}"
        );
        let (debug, release) = (scratch.compile(&item, &["-g"], 3), scratch.compile(&item, &["-Copt-level=3"], 1));
        let built = |compilation: &Compilation| under(compilation.seconds, build_limit, "s");
        row(&[name.into(), under(debug.expansion_ms, expansion_limit, "ms"), built(&debug), built(&release)]);
    }
}

fn tower(scratch: &Scratch) {
    table("The tower of BLS12-381, with `asm`", &["Module", "Expansion", "Release build"]);
    let pairing = include_str!("../../examples/pairing.rs").replace("//!", "//");
    let alone = format!("{}}}", pairing.split("    /// The curve's parameter").next().unwrap());
    for (name, module) in [("Its three levels", alone), ("With the pairing", pairing)] {
        let Compilation { expansion_ms, seconds, .. } = scratch.compile(&module, &["-Copt-level=3"], 3);
        let cells = match module.contains("pairing(") {
            true => [format!("{} ms", figure(expansion_ms)), format!("{} s", figure(seconds))],
            false => [under(expansion_ms, 2000.0, "ms"), under(seconds, 15.0, "s")],
        };
        row(&[name, &cells[0], &cells[1]]);
    }
}

fn formulas(scratch: &Scratch) {
    table("What a formula adds to the expansion of a type", &["Type", "40 operations", "400 operations", "Ratio"]);
    // Each round is a complete addition of 33 operations, and 7 more.
    let round = "
        let (xx, yy, zz) = (x * a, y * b, z * c);
        let (xy, yz) = ((x + y) * (a + b) - (xx + yy), (y + z) * (b + c) - (yy + zz));
        let (xz, xx, zz) = (((x + z) * (a + c) - (xx + zz)).mul_small(9), xx.double() + xx, zz.mul_small(9));
        let (plus, minus) = (yy + zz, yy - zz);
        let [x, y, z] = [xy * minus - yz * xz, plus * minus + xx * xz, yz * plus + xx * xy];
        let [a, b, c] = [a.square() - x, b * c + y, (c - z).double() + a];";
    let bn254 = "0x30644e72e131a029b85045b68181585d97816a916871ca8d3c208c16d87cfd47";
    for (name, arguments) in
        [("2^255 - 19", "2^255 - 19".into()), ("BN254", bn254.into()), ("BN254, `asm`", format!("{bn254}, asm"))]
    {
        let [none, short, long] = [0, 1, 10].map(|rounds| {
            let (mark, body) = (if rounds > 0 { "#[formula]" } else { "" }, round.repeat(rounds));
            let formula =
                format!("{mark} pub fn f([x, y, z, a, b, c]: [T; 6]) -> [T; 6] {{ {body} [x, y, z, a, b, c] }}");
            let module = format!("#[field({arguments})] pub mod m {{ pub struct T; {formula} }}");
            scratch.compile(&module, &["--emit=metadata"], 5).expansion_ms
        });
        let (short, long) = (short - none, long - none);
        row(&[
            name.into(),
            under(short, 500.0, "ms"),
            format!("{} ms", figure(long)),
            under(long / short, 15.0, "times"),
        ]);
    }
}
