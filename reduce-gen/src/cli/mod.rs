//! The `reduce-gen` command.
//!
//! In: a command line. Out: text on standard output or in a file, or an error and an exit status. The code that it
//! prints is what the macros give for the same items.

mod arguments;
mod code;
mod generated;
mod request;

use crate::explain::explain_for;
use crate::plan::coefficients;
use crate::source::Error;
use crate::target::Target;
use crate::units::Bits;
use arguments::{Command, Items, Sizes};
use std::io::{self, ErrorKind, Write};
use std::process::ExitCode;

pub fn main() -> ExitCode {
    match run(Command::read()).and_then(|text| print(&text)) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            // There is nowhere left to report a failure to write this.
            let _ = writeln!(io::stderr(), "error: {error}");
            ExitCode::FAILURE
        }
    }
}

/// What to print.
fn run(command: Command) -> Result<String, Error> {
    let in_file = |items: &Items, error: Error| match &items.file {
        Some(path) => Error::new(format!("{}: {error}", path.display())),
        None => error,
    };
    match command {
        Command::Code { items, tests, output, check, .. } => {
            let text = code::generate(&items, tests).map_err(|error| in_file(&items, error))?;
            match output {
                Some(path) if check => code::check(&path, &text).map(|()| String::new()),
                Some(path) => code::write(&path, &text, &items).map(|()| String::new()),
                None => Ok(text),
            }
        }
        Command::Explain { items, target, json } => {
            let targets = target.map_or(Target::all().collect(), |target| vec![target]);
            let (report, warnings) = items
                .source()
                .and_then(|source| explain_for(&source, &targets))
                .map_err(|error| in_file(&items, error))?;
            warnings.iter().for_each(warn);
            Ok(if json { report.to_json() + "\n" } else { report.to_string() })
        }
        Command::Verify { file } => {
            generated::report(&file).map_err(|error| Error::new(format!("{}: {error}", file.display())))
        }
        Command::Upgrade { file } => {
            generated::upgrade(&file).map_err(|error| Error::new(format!("{}: {error}", file.display())))
        }
        Command::Table { modulus, sizes } => table(&modulus, &sizes),
    }
}

fn table(modulus: &[String], sizes: &Sizes) -> Result<String, Error> {
    let p = request::modulus(modulus)?;
    let digits = Bits::of(&(&p - 1u32)).0.div_ceil(4) as usize;
    let rows = coefficients(&p, Bits::ZERO, sizes.input(&p), sizes.width().bits());
    Ok(rows.iter().map(|row| format!("0x{row:0digits$x}\n")).collect())
}

/// A reader that has gone, as `head` does, is no error.
fn print(text: &str) -> Result<(), Error> {
    match io::stdout().write_all(text.as_bytes()).and_then(|()| io::stdout().flush()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => Err(Error::new(format!("cannot print: {error}"))),
        _ => Ok(()),
    }
}

fn warn(warning: &Error) {
    // A warning that cannot be shown is no reason to stop.
    let _ = writeln!(io::stderr(), "warning: {warning}");
}
