//! Names for numbers, stages and values, from what they are for.

use super::syntax::ident;
use crate::ir::{Method, NumberId, Plan, Role, Routine, ValueId};
use proc_macro2::Ident;
use std::collections::HashMap;

/// The verb that names a stage, and the noun that names its output.
fn words(method: Method) -> (&'static str, &'static str) {
    match method {
        Method::Load => ("load", "limbs"),
        Method::Store => ("store", "result"),
        Method::Mask => ("mask", "residue"),
        Method::Lift => ("lift", "lifted"),
        Method::Centre => ("centre", "moved"),
        Method::Split => ("split", "upper"),
        Method::Join => ("join", "joined"),
        Method::Fold => ("fold", "folded"),
        Method::Table => ("table", "weighted"),
        Method::Estimate => ("estimate", "estimate"),
        Method::Remainder => ("subtract", "remainder"),
        Method::Compare => ("compare", "compared"),
        Method::Correct => ("correct", "corrected"),
        Method::Quotient => ("quotient", "quotient"),
        Method::Multiply => ("multiply", "product"),
        Method::Combine => ("combine", "combined"),
        Method::Cancel => ("cancel", "multiplier"),
        Method::Montgomery => ("montgomery", "shifted"),
        Method::Carry => ("carry", "carried"),
    }
}

pub fn verb(method: Method) -> &'static str {
    words(method).0
}

pub fn stage(prefix: &str, index: usize, method: Method) -> String {
    format!("{prefix}{}_{}", index + 1, verb(method))
}

/// A name for each number of a plan.
pub struct Names {
    inputs: Vec<String>,
    stages: Vec<String>,
}

impl Names {
    /// Where a method recurs, the number of the stage tells its outputs apart.
    pub fn new(plan: &Plan, inputs: Vec<String>) -> Self {
        let stages = plan.stages.iter().enumerate().map(|(index, stage)| {
            let noun = words(stage.method).1;
            let recurs = plan.stages.iter().filter(|other| other.method == stage.method).count() > 1;
            if recurs { format!("{noun}_{}", index + 1) } else { noun.into() }
        });
        Self { inputs, stages: stages.collect() }
    }

    pub fn get(&self, id: NumberId) -> &str {
        match id {
            NumberId::Input(index) => &self.inputs[index],
            NumberId::Stage(index) => &self.stages[index],
        }
    }

    pub fn ident(&self, id: NumberId) -> Ident {
        ident(self.get(id))
    }
}

fn role(role: Role) -> String {
    match role {
        Role::Input => "input".into(),
        Role::Low => "low".into(),
        Role::High => "high".into(),
        Role::Digit => "digit".into(),
        Role::Bit => "bit".into(),
        Role::Scaled => "scaled".into(),
        Role::Row(column) => format!("part{column}"),
        Role::Masked(column) => format!("masked{column}"),
        Role::ProductLow(column) => format!("lo{column}"),
        Role::ProductHigh(column) => format!("hi{column}"),
        Role::Sum(column) => format!("sum{column}"),
        Role::Difference(column) => format!("diff{column}"),
        Role::Carry => "carry".into(),
        Role::Borrow => "borrow".into(),
        Role::Total => "total".into(),
        Role::Output => "output".into(),
    }
}

/// Hands out the names of a routine's values. A name is used again once its value is dead.
pub struct Scope<'a> {
    routine: &'a Routine,
    /// For each value, the index of the last operation that reads it.
    last_read: Vec<Option<usize>>,
    readers: Vec<usize>,
    holders: HashMap<String, ValueId>,
}

impl<'a> Scope<'a> {
    pub fn new(routine: &'a Routine) -> Self {
        let (mut last_read, mut readers) = (vec![None; routine.values.len()], vec![0; routine.values.len()]);
        for (index, op) in routine.ops.iter().enumerate() {
            for value in op.reads() {
                last_read[value.0] = Some(index);
                readers[value.0] += 1;
            }
        }
        last_read[routine.output.0] = Some(usize::MAX);
        readers[routine.output.0] += 1;
        Self { routine, last_read, readers, holders: HashMap::new() }
    }

    /// How often `value` is read. The output is read once more.
    pub fn readers(&self, value: ValueId) -> usize {
        self.readers[value.0]
    }

    pub fn is_read(&self, value: ValueId) -> bool {
        self.last_read[value.0].is_some()
    }

    /// A name for `value`, which is first bound after operation `done` has read its operands.
    pub fn bind(&mut self, value: ValueId, done: Option<usize>) -> String {
        if !self.is_read(value) {
            return "_".into();
        }
        let stem = role(self.routine.values[value.0].role);
        let is_free = |name: &String| self.holders.get(name).is_none_or(|holder| self.last_read[holder.0] <= done);
        let name = (1..).map(|nth| if nth == 1 { stem.clone() } else { format!("{stem}_{nth}") }).find(is_free);
        let name = name.expect("only so many names are held");
        self.holders.insert(name.clone(), value);
        name
    }
}
