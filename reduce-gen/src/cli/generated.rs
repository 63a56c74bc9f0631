//! The commands that read a generated file: `verify` and `upgrade`.

use super::request;
use crate::notation::exactly;
use crate::source::{self, Error};
use crate::verify::{Tally, Verified};
use std::path::Path;
use std::thread;

/// Parsing recurses once for each term of a long sum. Only what is used of this takes memory.
const STACK: usize = 1 << 30;

const NOTHING_GENERATED: &str = "it has no generated code; give a file from `reduce-gen code` or from a build script";

fn on_large_stack<T: Send>(work: impl FnOnce() -> Result<T, Error> + Send) -> Result<T, Error> {
    thread::scope(|scope| {
        let worker = thread::Builder::new().stack_size(STACK).spawn_scoped(scope, work);
        let worker = worker.map_err(|error| Error::new(format!("cannot start to read it: {error}")))?;
        worker.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))
    })
}

/// The file at `path`, unless it is a C header. The `refusal` of one says why.
fn read_rust(path: &Path, refusal: &str) -> Result<Vec<u8>, Error> {
    let file = request::read(path)?;
    let is_c = source::c::is_header(&file);
    if is_c { Err(Error::new(format!("it is a C header. {refusal}"))) } else { Ok(file) }
}

pub fn report(path: &Path) -> Result<String, Error> {
    let refusal = "Its steps were proved when it was generated, but the C printer is tested, not proved, and `verify` \
                   reads only Rust. To see that it is unchanged, generate it again with `--check`.";
    let file = read_rust(path, refusal)?;
    let items = on_large_stack(|| source::verify(&file))?;
    if items.is_empty() {
        return Err(Error::new(NOTHING_GENERATED.into()));
    }
    Ok(items.iter().map(item).collect::<String>() + "Nothing else in the file was examined.\n")
}

/// Standard input is upgraded to standard output.
pub fn upgrade(path: &Path) -> Result<String, Error> {
    let file = read_rust(path, "Generate it again as its first lines say.")?;
    match on_large_stack(|| source::upgrade(&file))? {
        (_, 0) => Err(Error::new(NOTHING_GENERATED.into())),
        (text, _) if path == Path::new("-") => Ok(text),
        (text, _) if text.as_bytes() == file => Ok(format!("{} is up to date.\n", path.display())),
        (text, count) => {
            source::write(path, &text).map(|()| format!("Upgraded {} in {}.\n", counted(count, "item"), path.display()))
        }
    }
}

fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

fn item(Verified { name, modulus, request, is_type, has_root, modules }: &Verified) -> String {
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
        text += if *has_root { "    The constants and square roots" } else { "    The constants" };
        text += ", and the code that leads from operators and formulas to their steps\n";
        let has = |mark: &str, words: &'static str| request.contains(mark).then_some(words);
        text.extend(has(
            "#[transform(",
            "    The bounds from each level of a transform to the next, and every fixed twiddle\n",
        ));
        let extensions = has("#[extension(", ", and what defines an extension's norm and inverse");
        let transforms = has("#[transform(", ", and the loops of transforms and the tables of plans");
        String::from_iter(
            ["the type's other methods, conversions, inversion and powers"]
                .into_iter()
                .chain(extensions)
                .chain(transforms),
        )
    } else {
        "the code around those functions".into()
    };
    let helpers = counted(modules.iter().map(|module| module.helpers).sum(), "helper");
    text + &format!(
        "  Only matched with the generator's own code:\n    {helpers}, the `cfg` conditions, and {rest}\n\n"
    )
}
