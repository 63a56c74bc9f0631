//! Reports on what the planner considered and chose, and on what the checker proved.
//!
//! In: annotated source. Out: a report as text or JSON. Its stages and bounds are read from the proved code, and its
//! costs are the planner's estimates.

mod formulas;
mod json;
mod report;
mod text;
mod unmarked;

use crate::source::{self, Error};
use crate::target::Target;
use report::Item;
use std::fmt;

/// Explains each annotated item in `source`, which is what [`generate`](crate::generate) takes.
///
/// ```
/// let report = reduce_gen::explain(r#"#[reduce("2^255 - 19")] fn f(x: &[u64; 8]) -> [u64; 4];"#)?;
/// assert!(report.to_string().contains("(x mod 2^256) + 38·(x >> 256)"));
/// assert!(report.to_json().contains(r#""method":"fold""#));
/// # Ok::<(), reduce_gen::Error>(())
/// ```
///
/// # Errors
///
/// As for `generate`.
pub fn explain(source: impl AsRef<[u8]>) -> Result<Explanation, Error> {
    explain_for(source.as_ref(), &Vec::from_iter(Target::all())).map(|(explanation, _)| explanation)
}

/// Also gives the warnings.
pub fn explain_for(source: &[u8], targets: &[Target]) -> Result<(Explanation, Vec<Error>), Error> {
    let mut items = Vec::new();
    let (_, warnings) = source::expand(source, &mut |built, _| {
        items.push(Item::new(built, targets));
        Ok(None)
    })?;
    Ok((Explanation { items }, warnings))
}

/// The methods that were considered with their costs, the bound of each stage, and what was proved.
///
/// It displays as a report for people, whose layout may change.
#[derive(Clone, Debug)]
pub struct Explanation {
    items: Vec<Item>,
}

impl Explanation {
    /// The same for programs. Later releases may add keys, and will keep those that there are.
    pub fn to_json(&self) -> String {
        json::of(&self.items)
    }
}

impl fmt::Display for Explanation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        text::write(f, &self.items)
    }
}
