//! Which target the crate is being built for.
//!
//! A macro is not told. But in a build it runs inside the compiler, whose command line says.

use reduce_gen::__macros::Destination;
use std::env;

/// These take `--target` as rustc does, and without it build for the machine that they run on.
const COMPILERS: [&str; 3] = ["rustc", "clippy-driver", "rustdoc"];

pub fn destination() -> Destination {
    let is_compiler = |path: std::path::PathBuf| COMPILERS.iter().any(|name| path.file_stem() == Some(name.as_ref()));
    // With that variable, a custom target may have any name.
    if !env::current_exe().is_ok_and(is_compiler) || env::var_os("RUST_TARGET_PATH").is_some() {
        return Destination::Unknown;
    }
    of_arguments(&Vec::from_iter(env::args_os().skip(1).map(|argument| argument.to_string_lossy().into_owned())))
}

fn of_arguments(arguments: &[String]) -> Destination {
    let value = |(index, argument): (usize, &'_ String)| match argument.strip_prefix("--target")? {
        "" => arguments.get(index + 1).cloned(),
        rest => rest.strip_prefix('=').map(String::from),
    };
    let is_name = |target: &str| {
        target.chars().all(|c| c.is_ascii_alphanumeric() || "-_.".contains(c)) && !target.ends_with(".json")
    };
    match &Vec::from_iter(arguments.iter().enumerate().filter_map(value))[..] {
        // More arguments are in that file.
        _ if arguments.iter().any(|argument| argument.starts_with('@')) => Destination::Unknown,
        [] => Destination::Host,
        [target] if is_name(target) => Destination::Triple(target.clone()),
        _ => Destination::Unknown,
    }
}

#[cfg(test)]
mod tests {
    use super::{Destination, destination, of_arguments};

    #[test]
    fn only_a_plain_command_line_names_the_target() {
        let avr = Destination::Triple("avr-none".into());
        for (line, expected) in [
            ("--crate-name a src/lib.rs -Ctarget-cpu=native", Destination::Host),
            ("lib.rs --target avr-none -O", avr.clone()),
            ("--target=avr-none lib.rs", avr),
            ("--target x86_64-custom.json", Destination::Unknown),
            ("--target specs/x86_64-custom", Destination::Unknown),
            ("--cfg --target --target avr-none", Destination::Unknown),
            ("lib.rs @arguments", Destination::Unknown),
        ] {
            assert_eq!(of_arguments(&Vec::from_iter(line.split(' ').map(String::from))), expected, "{line}");
        }
    }

    /// An editor runs macros in a process of its own, as this test does.
    #[test]
    fn outside_a_compiler_any_target_is_possible() {
        assert_eq!(destination(), Destination::Unknown);
    }
}
