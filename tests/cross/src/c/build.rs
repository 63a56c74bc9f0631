//! The C compilers, and how each builds for each chip.

use super::source;
use crate::binary::{Binary, firmware, output_of};
use crate::chip::{AARCH64, ARMV7, AVR, AVR_MODEL, CORTEX_M4, Chip, THUMB, X86_64, tool};
use crate::program::Program;
use std::fmt;
use std::process::Command;

pub const STRICT: [&str; 6] = ["-std=c99", "-Wall", "-Wextra", "-Wconversion", "-pedantic", "-Werror"];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Compiler {
    Gcc,
    Clang,
}

#[derive(Clone)]
pub struct Build {
    pub chip: &'static Chip,
    pub compiler: Compiler,
    /// What follows `-O`.
    pub level: &'static str,
    /// Whether it has a C library, and runs with no emulator. Only x86-64 can.
    pub is_hosted: bool,
    pub flags: Vec<String>,
}

impl Build {
    pub fn new(chip: &'static Chip, compiler: Compiler, level: &'static str) -> Self {
        Self { chip, compiler, level, is_hosted: false, flags: Vec::new() }
    }

    pub fn with(mut self, flags: &[&str]) -> Self {
        self.flags.extend(flags.iter().map(|&flag| flag.into()));
        self
    }

    fn command(&self) -> Command {
        let (gcc, triple, processor): (_, _, &[&str]) = match self.chip {
            X86_64 => ("gcc", X86_64.triple, &[]),
            AARCH64 => ("aarch64-linux-gnu-gcc", AARCH64.triple, &[]),
            THUMB => ("arm-none-eabi-gcc", THUMB.triple, &["-mcpu=cortex-m0", "-mthumb"]),
            CORTEX_M4 => ("arm-none-eabi-gcc", CORTEX_M4.triple, &["-mcpu=cortex-m4", "-mthumb", "-mfloat-abi=soft"]),
            ARMV7 => ("arm-none-eabi-gcc", ARMV7.triple, &["-march=armv7-a", "-marm", "-mfloat-abi=soft"]),
            _ => {
                assert!(self.chip == AVR && self.compiler == Compiler::Gcc);
                // That compiler does even some shifts by routines of its own.
                let mut command = tool("avr-gcc");
                command.arg(format!("-mmcu={AVR_MODEL}"));
                return command;
            }
        };
        let mut command = Command::new(if self.compiler == Compiler::Gcc { gcc } else { "clang" });
        if self.compiler == Compiler::Clang {
            command.args(["-target", triple, "-fuse-ld=lld", "-Wno-unused-command-line-argument"]);
        }
        if !self.is_hosted {
            command.args(["-ffreestanding", "-nostdlib", "-static", "-fno-pie", "-fno-stack-protector"]);
            command.args(["-fno-unwind-tables", "-fno-asynchronous-unwind-tables"]);
        }
        command.args(processor);
        command
    }

    pub fn compile<'a>(&self, program: &'a Program) -> Result<Binary<'a>, String> {
        let binary = Binary::in_folder(program, self.chip, &self.to_string());
        let file = |name| binary.folder().join(name);
        std::fs::write(file("items.h"), &program.items).unwrap();
        std::fs::write(file("program.c"), source::of(program)).unwrap();
        let mut command = self.command();
        command.current_dir(binary.folder()).args(STRICT).arg(format!("-O{}", self.level)).args(&self.flags);
        output_of(command.arg("-I").arg(firmware()).arg("-I").arg(firmware().join("msvc")).args(["-S", "program.c"]))?;
        output_of(self.command().current_dir(binary.folder()).args(&self.flags).args(["program.s", "-o", "program"]))?;
        Ok(binary)
    }

    pub fn run(&self, program: &Program) -> Result<(), String> {
        let run = |binary: Binary| if self.is_hosted { binary.run_natively() } else { binary.run() };
        self.compile(program).and_then(run).map_err(|error| format!("{self} {:?}: {error}", self.flags))
    }
}

impl fmt::Display for Build {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?} -O{}", self.compiler, self.level)?;
        if self.flags.iter().any(|flag| flag.contains("sanitize")) { f.write_str(" sanitised") } else { Ok(()) }
    }
}
