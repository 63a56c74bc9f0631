//! That every target of rustc gets one class, and that the class asks for no product which the target lacks.

use crate::binary::{firmware, output_of};
use crate::chip::{is_quick, tool, tools};
use crate::scan::forbidden;
use crate::subjects::generated;
use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;
use std::process::Command;

/// Each class, and the widest words whose whole product its code uses.
const PRODUCTS: [(&str, Option<u32>); 7] = [
    ("64-bit", Some(64)),
    ("32-bit", Some(32)),
    ("thumbv6m", Some(16)),
    ("riscv32i", None),
    ("wasm32", Some(32)),
    ("8-bit", Some(8)),
    ("msp430", None),
];

/// `cfg` shows these as it shows others that have a wide product, so the manual must name them.
const NEED_AN_OPTION: [&str; 2] = ["thumbv6-none-eabi", "thumbv8m.base-none-eabi"];

/// Targets that cannot be run here, for which whole types are compiled and scanned. `run` builds their `core`.
const COMPILED: [&str; 5] = [
    "thumbv6m-nuttx-eabi",
    "wasm64-unknown-unknown",
    "bpfel-unknown-none",
    "sparc64-unknown-linux-gnu",
    "msp430-none-elf",
];

/// A program that names each class which has a `cfg` that holds. The conditions are those of generated code.
fn conditions() -> String {
    let table = include_str!("../../../reduce-gen/src/target/table.rs");
    assert_eq!(table.matches("    name: \"").count(), PRODUCTS.len(), "a class is missing here");
    // This item gets different code in every class.
    let item = "#[ring(2^61 - 1)] struct T;";
    let (code, report) =
        (reduce_gen::generate(item).unwrap().to_string(), reduce_gen::explain(item).unwrap().to_string());
    let fields = code.split_once("struct T {").unwrap().1.split_once('}').unwrap().0;
    let classes =
        report.lines().filter_map(|line| line.strip_prefix("For ")?.split_once(" targets")).map(|(name, _)| name);
    let attributes = fields.split("#[").skip(1).map(|field| field.split_once(']').unwrap().0);
    let named: Vec<_> =
        attributes.zip(classes).map(|(cfg, class)| format!("#[{cfg}] mod {};", module(class))).collect();
    assert_eq!(named.len(), PRODUCTS.len(), "two classes share their code, so this cannot tell them apart");
    format!("#![feature(no_core)] #![no_core] {}", named.concat())
}

fn module(class: &str) -> String {
    format!("class_{}", class.replace('-', "_"))
}

fn rustc(target: &str) -> Command {
    let mut rustc = Command::new("rustc");
    rustc.env("RUSTC_BOOTSTRAP", "1").args(["--edition=2024", "--crate-type=lib", "-O", "--target", target]);
    rustc.args(target.starts_with("avr").then_some("-Ctarget-cpu=atmega328p"));
    rustc.args(target.starts_with("amdgcn").then_some("-Ctarget-cpu=gfx900"));
    rustc
}

pub fn check() -> Result<(), String> {
    let folder = tools().join("classes");
    fs::create_dir_all(&folder).unwrap();
    fs::write(folder.join("classes.rs"), conditions()).unwrap();
    let (mut counts, mut lacking) = (BTreeMap::<_, usize>::new(), BTreeSet::new());
    let list = output_of(Command::new("rustc").args(["--print", "target-list"]))?;
    // rustup's LLVM cannot compile for Xtensa.
    for target in list.lines().filter(|target| !target.starts_with("xtensa")) {
        // The module of the class is missing, and the error names it.
        let log =
            output_of(rustc(target).arg("--emit=metadata=-").arg(folder.join("classes.rs"))).err().unwrap_or_default();
        let is_named = |(class, _): &(&str, _)| log.contains(&format!("not found for module `{}`", module(class)));
        let [(class, product)] = Vec::from_iter(PRODUCTS.into_iter().filter(is_named))[..] else {
            return Err(format!("{target} does not get exactly one class:\n{log}"));
        };
        if !reduce_gen::__macros::Destination::Triple(target.into()).class_names().contains(&class) {
            return Err(format!("a macro would leave out {class}, which is the class of {target}"));
        }
        *counts.entry(class).or_default() += 1;
        if let Some(bits) = product {
            let assembly = output_of(
                rustc(target).args(["--emit=asm=-", &format!("--cfg=of_{bits}")]).arg(firmware().join("probe.rs")),
            )?;
            lacking.extend((!forbidden(&assembly).is_empty()).then_some(target));
        }
    }
    println!("targets in each class: {counts:?}");
    let manual = include_str!("../../../docs/constant-time.md");
    if lacking != NEED_AN_OPTION.into() || !lacking.iter().all(|target| manual.contains(target)) {
        return Err(format!("these lack their class's product, and the manual must list them: {lacking:?}"));
    }

    if is_quick() { Ok(()) } else { compile_whole_types(&folder) }
}

fn compile_whole_types(folder: &Path) -> Result<(), String> {
    let uses = |ty| {
        format!(
            "#[unsafe(no_mangle)] pub fn use_{ty}(a: &mut {ty}, b: &{ty}, c: u64) {{ *a = (*a * b + a.square() - b).invert_or_zero().pow(&[c]); }}"
        )
    };
    let items = "#[field(2^255 - 19)] pub struct A; #[field(2^64 - 2^32 + 1)] pub struct B;
                 #[ring(10^30, limb = 64)] struct Unused;
                 #[panic_handler] fn halt(_: &core::panic::PanicInfo) -> ! { loop {} }
                 #[reduce(3329)] #[unsafe(no_mangle)] #[inline(never)] pub fn short(x: u32) -> u16;
                 #[reduce(2^61 - 1)] #[unsafe(no_mangle)] #[inline(never)] pub fn double(x: u128) -> u64;";
    let source =
        format!("#![no_std] #![allow(non_snake_case)] #![forbid(dead_code, unused_imports)]\n{}", generated(items));
    fs::write(folder.join("types.rs"), format!("{source}#[cfg(long)] {}{}", uses("A"), uses("B"))).unwrap();
    // BPF's own limit on a stack frame holds only short types.
    let long = ["--cfg=long", "-Cllvm-args=-bpf-stack-size=4096"];
    for (target, flags) in
        COMPILED.map(|target| (target, &long[..])).into_iter().chain([("bpfel-unknown-none", &[][..])])
    {
        let mut rustc = tool("rustc");
        rustc.args(["--edition=2024", "--crate-type=staticlib", "-O", "-Cpanic=abort", "-Ccodegen-units=1"]);
        rustc.args(["--emit=asm=-", "--target", target]).args(flags).arg(folder.join("types.rs"));
        let assembly = output_of(&mut rustc).map_err(|log| format!("{target}: {log}"))?;
        match forbidden(&assembly) {
            found if found.is_empty() && assembly.contains("use_B") => println!("{target}: ok"),
            found => return Err(format!("{target} has {found:?}")),
        }
    }
    Ok(())
}
