//! `reduce-gen verify`.

use super::request;
use crate::notation::exactly;
use crate::source::{self, Error};
use crate::verify::{Tally, Verified};
use std::path::Path;
use std::thread;

/// Parsing recurses once for each term of a long sum. Only what is used of this takes memory.
const STACK: usize = 1 << 30;

pub fn report(path: &Path) -> Result<String, Error> {
    let file = request::read(path)?;
    let worker = thread::Builder::new().stack_size(STACK).spawn(move || source::verify(&file));
    let worker = worker.map_err(|error| Error::new(format!("cannot start to read it: {error}")))?;
    let items = worker.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))?;
    if items.is_empty() {
        return Err(Error::new(
            "it has no generated code; give a file from `reduce-gen code` or from a build script".into(),
        ));
    }
    Ok(items.iter().map(item).collect::<String>() + "Nothing else in the file was examined.\n")
}

fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

fn item(Verified { name, modulus, request, is_type, modules }: &Verified) -> String {
    let mut text = format!("`{name}`, modulo {}\n  Asked for:\n    {request}\n  Proved:\n", exactly(modulus));
    for Tally { classes, proved, stages, blocks, .. } in modules {
        let assembly = if *blocks > 0 { format!(", {} of assembly", counted(*blocks, "block")) } else { String::new() };
        text += &format!(
            "    For {} ({}{assembly}): {}\n",
            classes.join(", "),
            counted(*stages, "stage"),
            proved.join(", ")
        );
    }
    let rest = if *is_type {
        text += "    The constants\n";
        "the type's methods, conversions, inversion, powers and square roots"
    } else {
        "the code around those functions"
    };
    let helpers = counted(modules.iter().map(|module| module.helpers).sum(), "helper");
    text + &format!(
        "  Only matched with the generator's own code:\n    {helpers}, the `cfg` conditions, and {rest}\n\n"
    )
}
