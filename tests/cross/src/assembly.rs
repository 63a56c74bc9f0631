//! That code with `asm` for x86-64 finds out what the processor has, and builds however it is compiled.

use crate::binary::{Binary, Level, output_of};
use crate::chip::{Chip, I686, X86_64, is_quick, tool, tools};
use crate::program::Program;
use crate::subjects::reducers;
use crate::subjects::types::Type;
use crate::{Job, moduli};
use oracle::requests::Request;

/// `run` builds their `core`.
const OTHER_SYSTEMS: [&str; 3] = ["x86_64-pc-windows-msvc", "x86_64-apple-darwin", "x86_64-unknown-none"];

/// A type and a reducer for a fold, a dense Montgomery product and one with spills. `flags` are for rustc.
pub fn programs(title: &str, options: &'static str, flags: &[&'static str]) -> Vec<Program> {
    let program = |(name, modulus): (&str, oracle::BigInt)| {
        let name = format!("assembly, {title}, {name}");
        let request = Request::arrays(modulus.clone(), 2 * modulus.bits(), 64).with(options);
        let (reducer, ty) = (reducers::program(&name, &[request], 8), Type { kind: "field", modulus, options });
        let both = ty.program(&name, [ty.secret_operations(8), reducer.subjects].concat());
        Program { items: both.items + &reducer.items, flags: flags.into(), ..both }
    };
    [("secp256k1", moduli::secp256k1()), ("BN254", moduli::bn254()), ("2^521 - 1", moduli::p521())].map(program).into()
}

/// Haswell has BMI2 and no ADX.
fn detects(program: &Program, chip: &Chip, level: Level) -> Result<(), String> {
    let binary = Binary::compile(program, chip, level, &[])?;
    for (model, has_both) in [("Nehalem", false), ("Haswell", false), ("max,-bmi2", false), ("max", true)] {
        if binary.meets(model, "adox")? != has_both {
            return Err(format!("{model} runs the wrong code"));
        }
    }
    Ok(())
}

/// That `program` compiles for each of these `targets`, and has a block there with this instruction.
pub fn builds_for<'a>(
    program: &Program,
    level: Level,
    targets: impl IntoIterator<Item = (&'a str, &'a str)>,
) -> Result<(), String> {
    let (items, _) = program.items.split_once("impl Wire").unwrap();
    let uses = "#[unsafe(no_mangle)] fn f(a: &mut T, b: &T) { *a = (*a * b).square().invert_or_zero(); }";
    for (target, mnemonic) in targets {
        let source = tools().join(format!("for_{}_{}.rs", target.replace(['-', '.'], "_"), level.name()));
        std::fs::write(&source, format!("#![no_std] {items} {uses}")).unwrap();
        let mut rustc = tool("rustc");
        rustc
            .args(["--edition=2024", "--crate-type=lib", "-Cpanic=abort", "--target", target, "--emit=obj,asm"])
            .args(&program.flags);
        output_of(rustc.arg(format!("-Copt-level={}", level.name())).arg(&source).current_dir(tools()))?;
        let code = std::fs::read_to_string(source.with_extension("s")).unwrap();
        if !code.contains("`stage: ") || !code.contains(mnemonic) {
            return Err(format!("{target} gets no assembly"));
        }
    }
    Ok(())
}

pub fn jobs() -> Vec<Job> {
    let runs = |program: &Program, chip: &Chip, level| Binary::compile(program, chip, level, &[])?.run();
    let mut with_frames = programs("frame pointers", "asm", &["-Cforce-frame-pointers"]).into_iter();
    let mut next = || with_frames.next().unwrap();
    let (fold, dense, long) = (next(), next(), next());
    let jobs = [
        Job::each(fold.clone(), &[X86_64], &[Level::Checked], detects),
        Job::each(dense.clone(), &[X86_64], &[Level::LeastSize], detects),
        Job::each(long, &[X86_64], &[Level::Speed], detects),
        Job::each(fold, &[I686], &[Level::Speed], runs),
        Job::each(
            Program { name: "assembly, other systems".into(), ..dense },
            if is_quick() { &[] } else { &[X86_64] },
            &[Level::Speed],
            |program, _, level| builds_for(program, level, OTHER_SYSTEMS.map(|target| (target, "adox"))),
        ),
    ];
    jobs.into_iter().flatten().collect()
}
