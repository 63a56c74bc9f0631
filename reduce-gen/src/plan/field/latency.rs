//! How long a chain of operations on one word waits for each. With so few instructions, that shows as much as their count.

use crate::ir::{NumberId, Part, Plan, Stage, Term};
use crate::target::Cost;
use crate::units::Bits;

const PRODUCT: Cost = 3;
/// A sum and a conditional move.
const SELECTION: Cost = 2;

/// About how many cycles the last stage of `plan` ends after its first input is there.
pub fn of(plan: &Plan) -> Cost {
    let mut ends = Vec::<Option<Cost>>::new();
    for stage in &plan.stages {
        let end = |id| match id {
            NumberId::Input(index) => (index == 0).then_some(0),
            NumberId::Stage(index) => ends[index],
        };
        let terms = stage.sum.terms.iter().filter_map(|term| Some(term.sources().filter_map(end).max()? + delay(term)));
        ends.push(terms.max().map(|ready| ready + joining(stage)));
    }
    ends.pop().flatten().unwrap_or(0)
}

fn delay(term: &Term) -> Cost {
    match term.part {
        Part::Sign => SELECTION - 1,
        _ if term.times.is_some() || term.coefficient.magnitude().count_ones() > 1 => PRODUCT,
        part => Cost::from(part != Part::WHOLE),
    }
}

fn joining(stage: &Stage) -> Cost {
    Cost::from(stage.sum.terms.len() > 1) + Cost::from(stage.shift > Bits::ZERO)
}
