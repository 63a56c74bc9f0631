//! Cycles on processors that we cannot run, by llvm-mca.

use crate::binary::output_of;
use crate::chip::tools;
use std::process::Command;

pub const PROCESSORS: [&str; 2] = ["neoverse-v2", "apple-m1"];
/// So many runs that wait for nothing but the processor show its throughput.
pub const MANY: usize = 50;

/// The instructions that `function` runs, which must not loop, with those of its callees in place of the calls.
fn instructions(assembly: &str, function: &str) -> Vec<String> {
    let (_, body) = assembly.split_once(&format!("\n{function}:\n")).expect("it is in this file");
    let lines = body.lines().take_while(|line| !line.starts_with(".Lfunc_end"));
    let code = lines.filter_map(|line| line.strip_prefix('\t')).filter(|line| line.starts_with(char::is_alphabetic));
    let inlined = |line: &str| match line.split_whitespace().collect::<Vec<_>>()[..] {
        ["b" | "bl", callee] => instructions(assembly, callee),
        ["ret"] => Vec::new(),
        _ => vec![line.into()],
    };
    code.flat_map(inlined).collect()
}

/// The mean for `runs` of the first subject in `assembly`.
pub fn cycles(assembly: &str, processor: &str, runs: usize) -> Result<f64, String> {
    // Otherwise the addresses of a run would seem to come from the one before.
    let arguments = [0, 1, 8].map(|register| format!("mov x{register}, #0"));
    let source = tools().join("model.s");
    std::fs::write(&source, [&arguments[..], &instructions(assembly, "measured_0")].concat().join("\n") + "\n")
        .unwrap();
    let settings = ["-mtriple=aarch64".into(), format!("-mcpu={processor}"), format!("-iterations={runs}")];
    let report = output_of(Command::new("llvm-mca-19").args(settings).arg(source))?;
    let total = report.lines().find_map(|line| line.strip_prefix("Total Cycles:")?.trim().parse::<f64>().ok());
    Ok(total.ok_or("llvm-mca gives no total")? / runs as f64)
}
