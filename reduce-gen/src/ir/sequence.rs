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
    /// An element that has been prepared as a factor.
    Prepared,
}

/// What is done to two flags.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Logic {
    And,
    Or,
    Xor,
}

/// What a turn of a formula's loop takes after its state. Among the loop's own arguments, each stream is whole.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct TurnInputs {
    /// So many values that are the same in every turn.
    pub fixed: usize,
    /// One entry of each of so many streams, and then one of each of these lists of residues.
    pub streams: usize,
    pub tables: Vec<Vec<BigInt>>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Callee {
    /// One on the sequence's own unit.
    Step(StepName),
    /// This residue, imported at compile time.
    Constant(BigInt),
    /// An element to this power, by the type's `pow`.
    Power(BigInt),
    /// The inverse of an element, or zero, by the type's own inversion.
    Invert,
    /// One flag, which is known.
    Truth(bool),
    Logic(Logic),
    /// One flag, which is set if an element is zero.
    IsZero,
    /// One flag, which is set if two elements are equal.
    Equal,
    /// Of two elements and a flag: the second if that is set, and the first if not.
    Select,
    /// The flags of one value, and then those of another.
    Join,
    /// An earlier sequence of the same list. It gives a value for each of its results.
    Sequence(usize),
    /// The results of each turn are the first arguments of the next. In a square root, one more argument may have a
    /// flag for each turn.
    Loop {
        turn: Box<Callee>,
        turns: usize,
        inputs: TurnInputs,
    },
}

/// Values go by their position: the parameters come first, and then the results of each call.
#[derive(Clone, Debug, PartialEq)]
pub struct Call {
    pub callee: Callee,
    pub arguments: Vec<usize>,
    /// The node of a formula's graph that it gives, if that is one of the cuts or is no polynomial.
    pub node: Option<usize>,
}

impl Call {
    pub fn new(callee: Callee, arguments: impl Into<Vec<usize>>) -> Self {
        Self { callee, arguments: arguments.into(), node: None }
    }

    /// The kinds of its results, given those of the `values` before it, and what each `earlier` sequence gives.
    pub fn gives(&self, values: &[Kind], earlier: &[Vec<Kind>]) -> Vec<Kind> {
        let callee = if let Callee::Loop { turn, .. } = &self.callee { turn } else { &self.callee };
        match (callee, &self.arguments[..]) {
            (Callee::Equal | Callee::IsZero | Callee::Truth(_) | Callee::Logic(_), _) => vec![Kind::Flags(1)],
            (Callee::Join, &[low, high]) if let [Kind::Flags(low), Kind::Flags(high)] = [values[low], values[high]] => {
                vec![Kind::Flags(low.saturating_add(high))]
            }
            (&Callee::Sequence(index), _) => earlier[index].clone(),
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
    /// It may call earlier ones, which give values of these kinds.
    pub fn new(parameters: Vec<Kind>, calls: Vec<Call>, results: Vec<usize>, earlier: &[Vec<Kind>]) -> Self {
        let sequence = Self { parameters, calls, results, gives: Vec::new() };
        let (kinds, _) = sequence.kinds(earlier);
        Self { gives: sequence.results.iter().map(|&result| kinds[result]).collect(), ..sequence }
    }

    /// What each of `sequences` gives.
    pub fn gives_of(sequences: &[Self]) -> Vec<Vec<Kind>> {
        sequences.iter().map(|sequence| sequence.gives.clone()).collect()
    }

    /// The kind of each value, and the first value of each call.
    pub fn kinds(&self, earlier: &[Vec<Kind>]) -> (Vec<Kind>, Vec<usize>) {
        let (mut kinds, mut firsts) = (self.parameters.clone(), Vec::new());
        for call in &self.calls {
            firsts.push(kinds.len());
            kinds.extend(call.gives(&kinds, earlier));
        }
        (kinds, firsts)
    }
}

/// One part of a type's formulas, on one unit. The sequences that it calls go by their parts.
#[derive(Clone, Debug, PartialEq)]
pub struct Fused {
    /// Its position in the spec.
    pub part: usize,
    pub unit: Unit,
    pub sequence: Sequence,
    /// The parts whose calls it does not make, but does their work itself. Its nodes are those of the graph that then results.
    pub merged: BTreeSet<usize>,
    /// The nodes that the checker should take for unknowns, so that no polynomial grows with the body.
    /// If these are wrong, the proof fails.
    pub cuts: BTreeSet<usize>,
    /// With fewer 64-bit lanes than this, scalar code is faster.
    pub least_lanes: usize,
    /// If not, the body may as well run instead.
    pub beats_body: bool,
}
