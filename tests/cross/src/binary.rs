//! Compiles a program for a chip, and runs it.

use crate::avr_faults;
use crate::chip::{Chip, Emulator, tool, tools};
use crate::program::Program;
use std::fs::{self, File};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::io::{BufRead, BufReader};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

/// Optimisation levels. `Checked` and `Debug` also have debug assertions and overflow checks.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Level {
    Speed,
    Size,
    LeastSize,
    Checked,
    Debug,
}

impl Level {
    pub const RELEASE: [Self; 3] = [Self::Speed, Self::Size, Self::LeastSize];

    pub fn name(self) -> &'static str {
        match self {
            Self::Speed => "3",
            Self::Size => "s",
            Self::LeastSize => "z",
            Self::Checked => "1",
            Self::Debug => "0",
        }
    }
}

/// What one call executed.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Trace {
    /// Cycles on the AVR; elsewhere instructions or blocks of them.
    pub length: u64,
    hash: u64,
}

pub struct Symbol {
    pub name: String,
    pub address: u64,
    pub size: u64,
}

pub struct Binary<'a> {
    chip: &'a Chip,
    program: &'a Program,
    folder: PathBuf,
}

/// The standard output of `command`, or why it failed.
pub fn output_of(command: &mut Command) -> Result<String, String> {
    let output = command.output().map_err(|error| format!("{command:?}: {error}"))?;
    if !output.status.success() {
        let (program, log) = (command.get_program().display(), String::from_utf8_lossy(&output.stderr));
        return Err(format!("{program}: {}\n{log}", output.status));
    }
    Ok(String::from_utf8_lossy(&output.stdout).into())
}

pub fn firmware() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("firmware")
}

/// Builds the crate `name`, and returns the flags that link a program to it.
fn dependency(name: &str, chip: &Chip, level: Level) -> Result<[String; 2], String> {
    let folder = tools().join("dependencies").join(level.name());
    let checks = (level == Level::Checked).then(|| "-Cdebug-assertions".into());
    let mut cargo = chip.rust("cargo");
    cargo.args(["build", "--quiet", "--locked", "--release", "--target", chip.triple, "-p", name, "--target-dir"]);
    cargo
        .arg(&folder)
        .current_dir(firmware().join("dependencies"))
        .env("CARGO_PROFILE_RELEASE_OPT_LEVEL", level.name());
    output_of(cargo.env("RUSTFLAGS", chip.flags().into_iter().chain(checks).collect::<Vec<_>>().join(" ")))?;
    let (name, built) = (name.replace('-', "_"), folder.join(chip.triple).join("release"));
    Ok([format!("--extern={name}={}/lib{name}.rlib", built.display()), format!("-L{}/deps", built.display())])
}

impl<'a> Binary<'a> {
    /// One that is yet to be built, in the way that `build` names.
    pub fn in_folder(program: &'a Program, chip: &'a Chip, build: &str) -> Self {
        let name = format!("{}-{build}-{}", chip.name, program.name);
        let folder = tools().join("programs").join(name.replace(|c: char| !c.is_ascii_alphanumeric() && c != '-', "_"));
        fs::create_dir_all(&folder).unwrap();
        fs::write(folder.join("input"), program.input()).unwrap();
        Self { chip, program, folder }
    }

    pub fn folder(&self) -> &Path {
        &self.folder
    }

    pub fn compile(program: &'a Program, chip: &'a Chip, level: Level, objects: &[PathBuf]) -> Result<Self, String> {
        let binary = Self::in_folder(program, chip, level.name());
        let folder = &binary.folder;
        fs::write(folder.join("subjects.rs"), program.source()).unwrap();

        let is_old = program.is_for_old_rust && chip == crate::chip::X86_64;
        let mut rustc = if is_old { Command::new(tools().join("old/rustc")) } else { chip.rust("rustc") };
        rustc.arg(firmware().join("main.rs")).env("SUBJECTS", folder.join("subjects.rs")).current_dir(folder);
        rustc.args([
            "--edition=2024",
            "--emit=link=program,asm=program.s,llvm-ir=program.ll",
            "-Ccodegen-units=1",
            "-Dwarnings",
        ]);
        rustc.args(["--target", chip.triple]).args(chip.flags()).args(chip.link_flags()).args(&program.flags);
        rustc.arg(format!("-Copt-level={}", level.name()));
        rustc.args((level == Level::Checked).then_some("-Cdebug-assertions"));
        rustc.args(objects.iter().map(|object| format!("-Clink-arg={}", object.display())));
        rustc.args((chip.emulator == Emulator::Simavr && !objects.is_empty()).then_some("-Clink-arg=-lgcc"));
        for name in &program.dependencies {
            rustc.args(dependency(name, chip, level)?).arg("--cfg=heap");
        }
        output_of(&mut rustc)?;
        if chip.emulator == Emulator::Simavr {
            avr_faults::look_for(&binary.folder)?;
        }
        Ok(binary)
    }

    pub fn assembly(&self) -> String {
        fs::read_to_string(self.folder.join("program.s")).unwrap()
    }

    pub fn functions(&self) -> Result<Vec<Symbol>, String> {
        let table =
            output_of(Command::new("nm").args(["--portability", "--radix=d"]).arg(self.folder.join("program")))?;
        let symbol = |line: &str| match line.split_whitespace().collect::<Vec<_>>()[..] {
            [name, "t" | "T" | "w" | "W", address, size] => {
                Some(Symbol { name: name.into(), address: address.parse().ok()?, size: size.parse().ok()? })
            }
            _ => None,
        };
        Ok(table.lines().filter_map(symbol).collect())
    }

    fn emulator(&self) -> Command {
        match self.chip.emulator {
            Emulator::Qemu(program) => tool(program),
            Emulator::Simavr => Command::new(tools().join("run-avr")),
            Emulator::Node => {
                let mut node = Command::new("node");
                node.arg(firmware().join("wasm.js"));
                node
            }
        }
    }

    /// Runs every case under `command`, gives each line of its log to `read`, and checks the results.
    fn execute(&self, command: &mut Command, mut read: impl FnMut(&str)) -> Result<(), String> {
        let file = |name| self.folder.join(name);
        command.current_dir(&self.folder).stderr(Stdio::piped());
        command.stdin(File::open(file("input")).unwrap()).stdout(File::create(file("output")).unwrap());
        let mut child = command.spawn().map_err(|error| format!("{command:?}: {error}"))?;
        let (mut log, mut line) = (BufReader::new(child.stderr.take().unwrap()), String::new());
        while log.read_line(&mut line).unwrap() > 0 {
            read(line.trim_end());
            line.clear();
        }
        let status = child.wait().unwrap();
        let output = fs::read(file("output")).unwrap();
        if let (Some(3), [text @ .., low, high]) = (status.code(), &output[..]) {
            let place = text.rsplit(|&byte| byte == 0).next().unwrap();
            return Err(format!("{}:{}", String::from_utf8_lossy(place), u16::from_le_bytes([*low, *high])));
        }
        let verdict = self.program.verify(&output);
        if status.success() { verdict } else { Err(format!("{status}; {}", verdict.err().unwrap_or_default())) }
    }

    pub fn run(&self) -> Result<(), String> {
        self.execute(self.emulator().arg("program"), |line| eprintln!("{line}"))
    }

    pub fn run_natively(&self) -> Result<(), String> {
        self.execute(&mut Command::new(self.folder.join("program")), |line| eprintln!("{line}"))
    }

    /// Runs on qemu's processor of this name, and returns whether that met an instruction with `mnemonic`.
    pub fn meets(&self, model: &str, mnemonic: &str) -> Result<bool, String> {
        let mut has_met = false;
        let mut command = self.emulator();
        self.execute(command.args(["-cpu", model, "-d", "in_asm", "program"]), |line| {
            has_met |= line.contains(mnemonic)
        })?;
        Ok(has_met)
    }

    /// Runs under valgrind, and returns its reports of branches and addresses that depend on the operands.
    pub fn tainted(&self) -> Result<Vec<String>, String> {
        let mut reports = Vec::new();
        self.execute(Command::new("valgrind").args(["--quiet", "./program"]), |line| reports.push(line.into()))?;
        Ok(reports)
    }

    /// Runs on Arm, and returns the most bytes of stack that a case takes.
    pub fn stack(&self) -> Result<u64, String> {
        let (mut start, mut is_measured, mut most) = (None, false, 0);
        self.execute(self.emulator().args(["-singlestep", "-d", "exec,cpu,nochain", "program"]), |line| {
            if line.starts_with("Trace") {
                let symbol = line.rsplit(' ').next().unwrap();
                is_measured = symbol.starts_with("measured") || is_measured && !symbol.starts_with("drive");
                start = start.filter(|_| is_measured);
            } else if is_measured && let Some((_, rest)) = line.split_once("SP=").or(line.split_once("R13=")) {
                let pointer = u64::from_str_radix(rest.split(' ').next().unwrap(), 16).unwrap();
                most = most.max(*start.get_or_insert(pointer) - pointer);
            }
        })?;
        Ok(most)
    }

    /// Runs, and returns a trace for each case. A block ends at every branch, so blocks show the path as well as
    /// instructions do, and sooner.
    pub fn traces(&self, by_instruction: bool) -> Result<Vec<Trace>, String> {
        let (mut command, mut traces) = (self.emulator(), Vec::new());
        if self.chip.emulator == Emulator::Simavr {
            let measured = self.functions()?.into_iter().filter(|symbol| symbol.name.starts_with("measured"));
            command.arg("program").args(measured.map(|symbol| symbol.address.to_string()));
            self.execute(&mut command, |line| {
                let (length, hash) = line.split_once(' ').unwrap();
                traces.push(Trace { length: length.parse().unwrap(), hash: hash.parse().unwrap() });
            })?;
        } else {
            command.args(by_instruction.then_some("-singlestep")).args(["-d", "exec,nochain", "program"]);
            let mut call: Option<(u64, DefaultHasher)> = None;
            // A line is `Trace 0: HOST [BASE/ADDRESS/FLAGS/FLAGS] SYMBOL`.
            self.execute(&mut command, |line| {
                let symbol = line.rsplit(' ').next().unwrap();
                if symbol.starts_with("drive") {
                    traces.extend(call.take().map(|(length, hasher)| Trace { length, hash: hasher.finish() }));
                } else if call.is_some() || symbol.starts_with("measured") {
                    let (length, hasher) = call.get_or_insert_default();
                    *length += 1;
                    line.split('/').nth(1).expect("a line of the trace has an address").hash(hasher);
                }
            })?;
        }
        let expected = self.program.cases().count();
        if traces.len() == expected {
            Ok(traces)
        } else {
            Err(format!("{} of {expected} calls were traced", traces.len()))
        }
    }
}
