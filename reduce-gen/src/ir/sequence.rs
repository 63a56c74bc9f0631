//! Sequences: everything above one step, as calls in turn.

use super::step::{StepName, Unit};
use num_bigint::BigInt;
use std::collections::BTreeSet;

/// What a value of a sequence is.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    /// An element, or whatever else a step gives.
    Residue,
    /// So many secret bits.
    Flags(usize),
}

#[derive(Clone, Debug, PartialEq)]
pub enum Callee {
    /// One on the sequence's own unit.
    Step(StepName),
    /// This residue, imported at compile time.
    Constant(BigInt),
    /// An element to this power, by the type's `pow`.
    Power(BigInt),
    /// One flag, which is set if two elements are equal.
    Equal,
    /// Of two elements and a flag: the second if that is set, and the first if not.
    Select,
    /// The flags of one value, and then those of another.
    Join,
    /// An earlier sequence of the same list. It gives a value for each of its results.
    Sequence(usize),
    /// The results of each turn are the first arguments of the next. One more argument may have a flag for each turn.
    Loop { turn: Box<Callee>, turns: usize },
}

/// Values go by their position: the parameters come first, and then the results of each call.
#[derive(Clone, Debug, PartialEq)]
pub struct Call {
    pub callee: Callee,
    pub arguments: Vec<usize>,
    /// The node of a formula's graph that the result is congruent to, if it is one of the cuts.
    pub node: Option<usize>,
}

impl Call {
    pub fn new(callee: Callee, arguments: impl Into<Vec<usize>>) -> Self {
        Self { callee, arguments: arguments.into(), node: None }
    }

    /// The kinds of its results, given those of the `values` before it.
    pub fn gives(&self, values: &[Kind], sequences: &[Sequence]) -> Vec<Kind> {
        let arguments = Vec::from_iter(self.arguments.iter().map(|&value| values[value]));
        match (&self.callee, &arguments[..]) {
            (Callee::Equal, _) => vec![Kind::Flags(1)],
            (Callee::Join, [Kind::Flags(low), Kind::Flags(high)]) => vec![Kind::Flags(low.saturating_add(*high))],
            (Callee::Loop { .. }, [state @ .., Kind::Flags(_)] | state) => state.into(),
            (&Callee::Sequence(index), _) => sequences[index].gives.clone(),
            _ => vec![Kind::Residue],
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Sequence {
    pub parameters: Vec<Kind>,
    pub calls: Vec<Call>,
    pub results: Vec<usize>,
    /// The kinds of those. No proof relies on them.
    pub gives: Vec<Kind>,
}

impl Sequence {
    /// It may call `earlier` ones.
    pub fn new(parameters: Vec<Kind>, calls: Vec<Call>, results: Vec<usize>, earlier: &[Self]) -> Self {
        let sequence = Self { parameters, calls, results, gives: Vec::new() };
        let (kinds, _) = sequence.kinds(earlier);
        Self { gives: sequence.results.iter().map(|&result| kinds[result]).collect(), ..sequence }
    }

    /// The kind of each value, and the first value of each call.
    pub fn kinds(&self, earlier: &[Self]) -> (Vec<Kind>, Vec<usize>) {
        let (mut kinds, mut firsts) = (self.parameters.clone(), Vec::new());
        for call in &self.calls {
            firsts.push(kinds.len());
            kinds.extend(call.gives(&kinds, earlier));
        }
        (kinds, firsts)
    }
}

/// One formula on one unit.
#[derive(Clone, Debug, PartialEq)]
pub struct Fused {
    /// Its position in the spec.
    pub formula: usize,
    pub unit: Unit,
    pub sequence: Sequence,
    /// The nodes that the checker should take for unknowns, so that no polynomial grows with the body.
    /// If these are wrong, the proof fails.
    pub cuts: BTreeSet<usize>,
    /// With fewer 64-bit lanes than this, scalar code is faster.
    pub least_lanes: usize,
    /// If not, it only repeats the operations of the body, which may as well run instead.
    pub beats_body: bool,
}
