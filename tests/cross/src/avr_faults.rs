//! Looks for the wrong code that LLVM 22 is known to make for the AVR. Whether it shows in a result depends on the inputs.

use crate::binary::output_of;
use crate::chip::tool;
use std::collections::BTreeSet;
use std::path::Path;

/// What one function has done so far that a later instruction must not rely on.
#[derive(Default)]
struct State {
    /// `r0` holds the flags, and no longer a product.
    saved_flags: bool,
    saved_borrow: bool,
    /// The carry flag is a borrow from adding a constant by subtracting its negation.
    borrowed: bool,
}

impl State {
    fn fault(&mut self, mnemonic: &str, operands: &str) -> Option<&'static str> {
        match mnemonic {
            "in" if operands.starts_with("r0,") => (self.saved_flags, self.saved_borrow) = (true, self.borrowed),
            "out" if operands.starts_with("0x3f") => self.borrowed = self.saved_borrow,
            "mul" | "muls" | "mulsu" | "call" | "rcall" => *self = Self::default(),
            "mov" | "movw" if self.saved_flags && operands.ends_with(" r0") => {
                return Some("a spill overwrites a product");
            }
            "sbci" => self.borrowed = true,
            // With one register twice, it is a rotation.
            "adc" if self.borrowed && operands.split_once(", ").is_some_and(|(a, b)| a != b) => {
                return Some("a borrow is added as a carry");
            }
            "add" | "sub" | "subi" | "cp" | "cpi" | "lsr" | "asr" | "neg" | "com" => self.borrowed = false,
            _ => {}
        }
        None
    }
}

/// `folder` has the program and its LLVM code. Of `core`, the programs run only what these faults do not touch.
pub fn look_for(folder: &Path) -> Result<(), String> {
    let listing = output_of(tool("avr-objdump").args(["-d", "--no-show-raw-insn"]).arg(folder.join("program")))?;
    let (mut faults, mut function, mut state) = (BTreeSet::new(), "", State::default());
    for line in listing.lines() {
        match line.split('\t').map(str::trim).collect::<Vec<_>>()[..] {
            [label] if label.ends_with(">:") => (function, state) = (label, State::default()),
            [_, mnemonic, operands, ..] if !function.contains("4core3fmt") && !function.contains("<__") => {
                faults.extend(state.fault(mnemonic, operands).map(|fault| format!("{fault} in {function}")));
            }
            _ => {}
        }
    }
    let is_shift = |line: &str| ["= shl ", "= lshr ", "= ashr "].iter().any(|shift| line.contains(shift));
    if std::fs::read_to_string(folder.join("program.ll"))
        .unwrap()
        .lines()
        .any(|line| is_shift(line) && line.contains(" <"))
    {
        faults.insert("a vector is shifted".into());
    }
    if faults.is_empty() { Ok(()) } else { Err(Vec::from_iter(faults).join("\n")) }
}

#[cfg(test)]
mod tests {
    use super::State;

    fn is_faulty(code: &str) -> bool {
        let mut state = State::default();
        code.split("; ")
            .filter_map(|line| line.split_once(' '))
            .any(|(name, operands)| state.fault(name, operands).is_some())
    }

    #[test]
    fn the_compilers_own_faults_are_found_and_their_right_forms_are_not() {
        assert!(is_faulty("mul r20, r30; in r0, 0x3f; std Y+63, r21; out 0x3f, r0; mov r25, r0"));
        assert!(!is_faulty("in r0, 0x3f; std Y+63, r21; out 0x3f, r0; mul r20, r30; mov r25, r0"));
        assert!(is_faulty("subi r24, 0xFF; sbci r25, 0xFF; adc r20, r18"));
        assert!(!is_faulty("add r2, r3; in r0, 0x3f; subi r28, 0x49; sbci r29, 0x00; out 0x3f, r0; adc r16, r2"));
    }
}
