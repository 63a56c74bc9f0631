//! What a subject costs: executed instructions, and code size.

use crate::binary::{Binary, Level};
use crate::chip::Chip;
use crate::program::Program;
use crate::subjects::types::bare;
use std::collections::BTreeMap;
use std::fmt;
use std::path::PathBuf;

#[derive(Clone, Copy)]
pub struct Figures {
    /// Mean instructions or cycles for each call, with the return and without the call.
    pub time: f64,
    /// The function, and all that it brings into a program.
    pub bytes: u64,
}

impl fmt::Display for Figures {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:.0} | {}", self.time, self.bytes)
    }
}

/// `program` has one subject.
pub fn measure(program: &Program, chip: &Chip, objects: &[PathBuf]) -> Result<Figures, String> {
    // The same program with a subject that does nothing shows which functions are the harness's.
    let (sized, mut idle) = (bare(program), Program { name: "idle".into(), ..bare(program) });
    idle.subjects[0].body = "core::hint::black_box(Default::default())".into();
    let harness = Binary::compile(&idle, chip, Level::Speed, &[])?.functions()?;

    let is_own = |name: &str| name.starts_with("measured") || harness.iter().all(|symbol| symbol.name != name);
    let own = Binary::compile(&sized, chip, Level::Speed, objects)?
        .functions()?
        .into_iter()
        .filter(|symbol| is_own(&symbol.name));
    let sizes: BTreeMap<_, _> = own.map(|symbol| (symbol.address, symbol.size)).collect();
    let traces = Binary::compile(program, chip, Level::Speed, objects)?.traces(true)?;
    let time = traces.iter().map(|trace| trace.length as f64).sum::<f64>() / traces.len() as f64;
    Ok(Figures { time, bytes: sizes.values().sum() })
}
