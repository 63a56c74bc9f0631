//! That generated C agrees with num-bigint and with our Rust, and that it builds without a warning.

use super::build::Compiler::{Clang, Gcc};
use super::build::{Build, STRICT};
use super::programs::{Parts, generator, header, random_requests, random_type, whole_type};
use crate::binary::{Binary, Level, firmware, output_of};
use crate::chip::{AARCH64, ARMV7, AVR, CORTEX_M4, THUMB, X86_64, is_quick, tools};
use crate::program::{Case, Program, Subject};
use crate::subjects::types::Type;
use crate::{Job, moduli};
use oracle::{BigInt, Random, two_to};
use std::process::Command;

const HELPERS: [&str; 4] = ["GCC", "CLANG", "MSVC", "C99"];
const CLASSES: [&str; 7] = ["64_BIT", "32_BIT", "THUMBV6M", "RISCV32I", "WASM32", "8_BIT", "MSP430"];
const WITH_ADX: [&str; 2] = ["-mbmi2", "-madx"];

/// The flags that force a spelling of the helpers, and a class, for each of the items with these `names`.
fn forcing(names: &[String], helpers: Option<&str>, class: Option<&str>) -> Vec<String> {
    let of_item = |name: String| {
        let choices = [("HELPERS", helpers), ("CLASS", class)].into_iter();
        choices.filter_map(move |(kind, choice)| Some(format!("-D{name}_{kind}={name}_{kind}_{}", choice?)))
    };
    names.iter().map(|name| name.to_uppercase()).flat_map(of_item).collect()
}

/// Each compiler at each level, and with its sanitisers. Spellings and classes take turns, from `seed`.
fn on_host(parts: Parts, seed: usize) -> Result<(), String> {
    let (names, program) = (parts.names.clone(), parts.with_self_tests().program(&format!("sweep {seed}"))?);
    let sanitisers = [
        &["-fsanitize=undefined,address", "-fno-sanitize-recover=all"][..],
        &["-fsanitize=undefined,implicit-conversion", "-fsanitize-trap=all"],
    ];
    let plain =
        [Gcc, Clang].into_iter().flat_map(|compiler| ["0", "2", "s"].map(|level| Build::new(X86_64, compiler, level)));
    let sanitised =
        [Gcc, Clang].into_iter().zip(sanitisers).map(|(compiler, flags)| Build::new(X86_64, compiler, "0").with(flags));
    for (index, mut build) in plain.chain(sanitised).enumerate() {
        // The class of the host has the most spellings, so it has every second turn.
        let turn = seed + index;
        let (helpers, class) =
            (HELPERS[(turn / 2 + seed / 2) % HELPERS.len()], (turn % 2 == 1).then(|| CLASSES[1 + turn / 2 % 6]));
        build.flags.extend(forcing(&names, Some(helpers), class));
        build.flags.extend(WITH_ADX.iter().filter(|_| is_x86_feature_detected!("adx")).map(|&flag| flag.into()));
        Build { is_hosted: true, ..build }.run(&program)?;
    }
    builds_elsewhere(&program, &names, seed)
}

/// As C++, and for MSVC's targets with its intrinsics.
fn builds_elsewhere(program: &Program, names: &[String], seed: usize) -> Result<(), String> {
    let path = tools().join(format!("sweep-{seed}.c"));
    let calls = String::from_iter(names.iter().map(|name| format!(" & {name}_self_test()")));
    // Twice, as headers come to be included.
    std::fs::write(&path, format!("{0}{0}int all(void) {{ return 1{calls}; }}\n", program.items)).unwrap();
    let standard = ["-std=c++11", "-std=c++17", "-std=c++20"][seed % 3];
    for compiler in ["g++", "clang++"] {
        let flags = [standard, "-xc++", "-fsyntax-only", "-Wno-unused-function"];
        output_of(Command::new(compiler).args(&STRICT[1..]).args(flags).args(WITH_ADX).arg(&path))?;
    }
    let triple = format!("{}-pc-windows-msvc", ["x86_64", "aarch64", "i686"][seed % 3]);
    let mut clang = Command::new("clang");
    clang.args(STRICT).args(["-target", &triple, "-ffreestanding", "-Wno-unused-function", "-c", "-o", "/dev/null"]);
    // `__forceinline` is that compiler's own keyword.
    output_of(clang.arg("-Wno-language-extension-token").args(forcing(names, Some("MSVC"), None)).arg(&path)).map(drop)
}

/// Requests that a seed gives. The lengths of the types go through every one from 2 to 601 bits.
fn swept(seed: usize, most_bits: usize, reducers: usize, count: usize) -> Parts {
    let mut random = Random::new(seed as u64);
    let bits = 2 + (seed * 127 + 59) % most_bits;
    let (requests, ty) =
        (random_requests(&mut random, reducers, most_bits as u32), random_type(&mut random, bits as u32));
    whole_type(Parts::default().with_reducers(&requests, 4 * count), &ty, seed as u64, count)
}

/// The well-known moduli, with and without assembly.
fn known() -> Vec<Type> {
    let all = [moduli::curve25519(), moduli::p256(), moduli::p521(), two_to(130) - 5, moduli::bls12_381(), 3329.into()];
    let with = |options| all.clone().map(|modulus| Type { kind: "field", modulus, options });
    [with("asm"), with("")].into_iter().flatten().collect()
}

/// Whether a product stands between the marks that compilers put around inline assembly.
fn has_block(assembly: &str) -> bool {
    let blocks = assembly.split("\"items.h\" 1").chain(assembly.split("APP\n").skip(1).step_by(2)).skip(1);
    blocks
        .filter_map(|block| block.split("\"\" 2").next())
        .any(|block| block.contains("umulh") || block.contains("umaal"))
}

fn on_chips() -> Vec<Job> {
    let mut jobs = Vec::new();
    let builds = [AARCH64, THUMB, CORTEX_M4, ARMV7]
        .into_iter()
        .flat_map(|chip| [(chip, Gcc), (chip, Clang)])
        .chain([(AVR, Gcc)]);
    for (row, (chip, compiler)) in builds.enumerate() {
        for turn in 0..if is_quick() { 2 } else { 12 } {
            let build =
                Build::new(chip, compiler, ["2", "s", "0"][(row + turn + turn / 6) % if chip == AVR { 2 } else { 3 }]);
            let index = (row + 7 * turn) % known().len();
            jobs.push(Job::new(chip, format!("{build}, C, sample {index}"), move || {
                let (ty, mut random) = (&known()[index], Random::new((100 * row + turn) as u64));
                let mut requests = random_requests(&mut random, 4, if chip == AVR { 40 } else { 200 });
                // The AVR has little memory, and is slow.
                requests.retain(|request| {
                    chip != AVR || request.input.range().end().bits() <= 128 || !request.arguments().contains("limb")
                });
                // With a multiplier that the chip lacks, the compiler would call its library.
                requests.retain(|request| chip != THUMB || !request.arguments().contains("wide"));
                let parts = Parts::default().with_reducers(&requests, 8);
                let parts = match chip {
                    AVR => parts.with_type(ty, "", [ty.secret_operations(3), ty.operations_of_c(3)].concat()),
                    _ => whole_type(parts, ty, turn as u64, 4).with_self_tests(),
                };
                let program = parts.program(&format!("sample {index}"))?;
                let binary = build.compile(&program)?;
                let is_long = ![3329.into(), two_to(130) - 5].contains(&ty.modulus);
                if ty.options == "asm" && is_long && ![THUMB, AVR].contains(&chip) && !has_block(&binary.assembly()) {
                    return Err("it has no assembly".into());
                }
                binary.run()
            }));
        }
    }
    jobs
}

/// The two languages invert by different code, so one program runs both on a long chain of values.
fn inverses_agree(ty: &Type, class: &str) -> Result<(), String> {
    let (name, size) = (format!("inverses {} {class}", ty.modulus.bits()), (&ty.modulus - 1u32).bits().div_ceil(8));
    let (source, object) = (tools().join(format!("{name}.c")), tools().join(format!("{name}.o")));
    let function = "void invert_in_c(uint8_t *bytes) { T x; T_from_le_bytes(&x, bytes); T_invert(&x, &x); T_to_le_bytes(bytes, &x); }";
    std::fs::write(&source, header(&format!("#[{}({:#x})] struct T;", ty.kind, ty.modulus))? + function).unwrap();
    let forced = forcing(&["T".into()], None, Some(class));
    output_of(
        Command::new("gcc")
            .args(["-O2", "-c", "-ffreestanding", "-fno-stack-protector"])
            .args(forced)
            .arg(&source)
            .arg("-o")
            .arg(&object),
    )?;
    let body = format!(
        "unsafe extern \"C\" {{ safe fn invert_in_c(bytes: &mut [u8; {size}]); }}
         let mut x = *a;
         (0..2000).all(|step| {{
             let mut bytes = x.to_le_bytes();
             invert_in_c(&mut bytes);
             let inverse = x.invert_or_zero();
             x = if step % 2 == 0 {{ inverse + T::from_u64(step) }} else {{ T::from_u64(2).pow(&[step]) - T::ONE }};
             bytes == inverse.to_le_bytes()
         }})"
    );
    let start = Case { operands: ty.element(&BigInt::ZERO), result: vec![1] };
    let program = ty.program(&name, vec![Subject::new(&["&T"], "bool", &body, [start])]);
    Binary::compile(&program, X86_64, Level::Speed, &[object])?.run_natively()
}

/// Awkward names, docs and signatures, as C and as C++; and the example, by its Makefile.
fn interface() -> Result<(), String> {
    let folder = tools().join("interface");
    std::fs::create_dir_all(&folder).unwrap();
    std::fs::write(folder.join("interface.h"), header(include_str!("../../firmware/interface.rs"))?).unwrap();
    for (compiler, language) in
        [("gcc", "-std=c99"), ("clang", "-std=c99"), ("g++", "-std=c++11"), ("clang++", "-std=c++20")]
    {
        let mut command = Command::new(compiler);
        command.args(&STRICT[1..]).args([
            language,
            if compiler.ends_with("++") { "-xc++" } else { "-xc" },
            "-O2",
            "-I.",
        ]);
        output_of(command.arg(firmware().join("interface.c")).args(["-o", "program"]).current_dir(&folder))?;
        output_of(&mut Command::new(folder.join("program")))?;
    }
    let variables = [("REDUCE_GEN", generator()), ("BUILD", folder)];
    output_of(
        Command::new("make").args(["--always-make", "-C"]).arg(firmware().join("../../../examples/c")).envs(variables),
    )
    .map(drop)
}

pub fn jobs() -> Vec<Job> {
    let seeds = if is_quick() { 8 } else { oracle::effort::seeds() };
    let sweep = (0..seeds)
        .map(|seed| Job::new(X86_64, format!("C, sweep {seed}"), move || on_host(swept(seed, 600, 6, 6), seed)));
    let inverted = [
        ("field", moduli::p256(), "64_BIT"),
        ("ring", moduli::decimal() * moduli::curve25519(), "THUMBV6M"),
        ("field", two_to(61) - 1, "32_BIT"),
    ];
    let inverses = inverted.map(|(kind, modulus, class)| {
        let ty = Type { kind, modulus, options: "" };
        Job::new(X86_64, format!("C, inverses of {} bits", ty.modulus.bits()), move || inverses_agree(&ty, class))
    });
    sweep.chain(on_chips()).chain(inverses).chain([Job::new(X86_64, "C, interface".into(), interface)]).collect()
}
