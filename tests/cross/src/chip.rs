//! The processors, and how to build for each.

use std::env;
use std::path::PathBuf;
use std::process::Command;

#[derive(Clone, Copy, PartialEq)]
pub enum Emulator {
    Qemu(&'static str),
    Simavr,
    Node,
}

#[derive(PartialEq)]
pub struct Chip {
    pub name: &'static str,
    pub triple: &'static str,
    pub emulator: Emulator,
}

const fn qemu(name: &'static str, triple: &'static str, program: &'static str) -> Chip {
    Chip { name, triple, emulator: Emulator::Qemu(program) }
}

pub const X86_64: &Chip = &qemu("x86-64", "x86_64-unknown-linux-gnu", "qemu-x86_64");
pub const AARCH64: &Chip = &qemu("aarch64", "aarch64-unknown-linux-gnu", "qemu-aarch64");
pub const THUMB: &Chip = &qemu("thumbv6m", "thumbv6m-none-eabi", "qemu-arm");
pub const CORTEX_M4: &Chip = &qemu("thumbv7em", "thumbv7em-none-eabi", "qemu-arm");
/// It is in A32, and runs only assembly.
pub const ARMV7: &Chip = &qemu("armv7a", "armv7a-none-eabi", "qemu-arm");
pub const RISCV: &Chip = &qemu("riscv32i", "riscv32i-unknown-none-elf", "qemu-riscv32");
pub const I686: &Chip = &qemu("i686", "i686-unknown-linux-gnu", "qemu-i386");
pub const POWERPC: &Chip = &qemu("powerpc", "powerpc-unknown-linux-gnu", "qemu-ppc");
pub const AVR: &Chip = &Chip { name: "avr", triple: "avr-none", emulator: Emulator::Simavr };
pub const WASM: &Chip = &Chip { name: "wasm32", triple: "wasm32-unknown-unknown", emulator: Emulator::Node };

pub const ALL: [&Chip; 9] = [AVR, THUMB, RISCV, I686, AARCH64, WASM, POWERPC, CORTEX_M4, X86_64];
pub const AVR_MODEL: &str = "atmega1284p";

/// Where `run` has put the tools.
pub fn tools() -> PathBuf {
    env::var_os("CROSS_TOOLS").expect("start this with tests/cross/run").into()
}

/// One of the unpacked programs.
pub fn tool(name: &str) -> Command {
    let usr = tools().join("usr");
    let mut command = Command::new(usr.join("bin").join(name));
    command.env("PATH", format!("{}/bin:{}", usr.display(), env::var("PATH").unwrap()));
    command.env("LD_LIBRARY_PATH", format!("{0}/lib:{0}/lib/x86_64-linux-gnu", usr.display()));
    command
}

impl Chip {
    /// `rustc` or `cargo`: the user's own for x86-64, and Debian's for the rest.
    pub fn rust(&self, program: &str) -> Command {
        if self == X86_64 { Command::new(program) } else { tool(program) }
    }

    /// What every crate of a program is compiled with.
    pub fn flags(&self) -> Vec<String> {
        let mut flags = vec!["-Cpanic=abort".into(), "-Crelocation-model=static".into()];
        if self == AVR {
            flags.push(format!("-Ctarget-cpu={AVR_MODEL}"));
        }
        flags
    }

    /// How a program is linked. Only the AVR takes a C library, for its start-up code.
    pub fn link_flags(&self) -> Vec<String> {
        let flavor = match self.emulator {
            Emulator::Simavr => return Vec::new(),
            Emulator::Node => "wasm-ld",
            Emulator::Qemu(_) => "ld.lld",
        };
        vec![format!("-Clinker={}", env::var("RUST_LLD").unwrap()), format!("-Clinker-flavor={flavor}")]
    }
}

/// Whether chips and opt-levels take turns, and the targets that cannot be run are left out.
pub fn is_quick() -> bool {
    std::env::var_os("REDUCE_QUICK").is_some()
}
