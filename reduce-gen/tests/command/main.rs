//! The `reduce-gen` command, as a user runs it.

mod c;
mod code;
mod edits;
mod files;
mod reports;
mod upgrade;
mod verify;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

/// An empty folder for one test.
struct Folder(PathBuf);

impl Folder {
    fn new(name: &str) -> Self {
        let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join("command").join(name);
        let _ = fs::remove_dir_all(&path);
        fs::create_dir_all(&path).unwrap();
        Self(path)
    }

    fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        fs::write(self.0.join(name), contents).unwrap();
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.0.join(name)).unwrap()
    }

    fn command(&self, arguments: &[&str]) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_reduce-gen"));
        command.args(arguments).current_dir(&self.0);
        command
    }

    /// What the command prints. It must succeed, and say nothing else.
    fn run(&self, arguments: &[&str]) -> String {
        let Output { status, stdout, stderr } = self.command(arguments).output().unwrap();
        assert!(status.success() && stderr.is_empty(), "{arguments:?}: {}", String::from_utf8_lossy(&stderr));
        String::from_utf8(stdout).unwrap()
    }

    /// The command's error. It must exit with `code`, and print nothing else.
    fn fail(&self, code: i32, arguments: &[&str]) -> String {
        let Output { status, stdout, stderr } = self.command(arguments).output().unwrap();
        let error = String::from_utf8(stderr).unwrap();
        assert!(status.code() == Some(code) && stdout.is_empty(), "{arguments:?}: {status}: {error}");
        error
    }
}

/// Generated code without the comment at its top.
fn body(code: &str) -> &str {
    code.split_once("\n\n").unwrap().1
}

#[test]
fn a_bad_command_line_exits_with_2_and_bad_input_with_1() {
    let folder = Folder::new("errors");
    for (arguments, cause) in [
        (&["code"][..], "MODULUS"),
        (&["code", "7", "--limb", "24"], "8, 16, 32, 64"),
        (&["code", "7", "--strategy", "barret"], "barrett"),
        (&["code", "7", "--check"], "--output"),
        (&["code", "7", "--input-bits", "0"], "1..=32768"),
        (&["code", "7", "--name", "f() {} fn g"], "identifier"),
        (&["code", "7", "--field", "--input-bits", "8"], "cannot be used with"),
        (&["code", "7", "--target", "wasm"], "wasm32"),
        (&["code", "7", "--with", "full)] fn injected() {} #[reduce(7"], "write an option"),
        (&["code", "7", "--with", "full // comment"], "write an option"),
        (&["explain", "7", "--file", "items.rs"], "cannot be used with"),
    ] {
        assert!(folder.fail(2, arguments).contains(cause), "{arguments:?}");
    }
    for (arguments, cause) in [
        (&["code", "1,000"][..], "line 1, column 1"),
        (&["code", "-7"], "negative"),
        (&["table", "0"], "zero"),
        (&["explain", "2^2^2^2^2^2"], "bits"),
        (&["code", "7\")] fn injected() {} //"], "line 1"),
        (&["code", "2^32 + 1", "--field"], "divisible by 641"),
        (&["code", "7", "--field", "--with", "ful"], "full"),
        (&["code", "7", "--rust", "1.70"], "from \"1.85\" up"),
        (&["code", "--file", "missing.rs"], "missing.rs: cannot read"),
        (&["code", "7", "--output", "."], "cannot write"),
    ] {
        assert!(folder.fail(1, arguments).contains(cause), "{arguments:?}");
    }
    assert!(folder.run(&["--help"]).contains("Exit status"));
}

#[test]
fn a_closed_pipe_is_no_error() {
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let output = Folder::new("pipe").command(&["code", "7"]).stdout(writer).output().unwrap();
    assert!(output.status.success() && output.stderr.is_empty(), "{output:?}");
}
