//! A program as the body of a function: each stage in turn, under a comment with its formula and its bound.

use super::assembly;
use super::locals::Locals;
use super::routine::{self, Context};
use super::syntax::{Place, alternatives};
use super::text::comment;
use crate::check::Checked;
use crate::emit::names::Names;
use crate::emit::stages::is_column;
use crate::emit::{docs, facts};
use crate::ir::assembly::Block;
use crate::ir::{NumberId, Plan, Routine};

/// Where a program finds its inputs and leaves its results. Those may share memory.
pub struct Frame {
    /// The names that are taken.
    pub parameters: Vec<String>,
    /// With what the comments call each.
    pub inputs: Vec<(String, Place)>,
    /// One for each output, and then one for any quotient.
    pub results: Vec<Place>,
}

/// The statements of `program`. The preprocessor picks its assembly wherever the compiler can build that.
pub fn body(program: &Checked, frame: &Frame, context: Context) -> String {
    let in_assembly = program.assembly.iter().filter(|own| assembly::can_print(&own.block)).map(|own| {
        let routines = Vec::from_iter(own.routines.iter().map(Option::as_ref));
        (assembly::condition(own.block.set), statements(&own.plan, &routines, Some(&own.block), frame, context))
    });
    let routines = Vec::from_iter(program.routines.iter().map(Some));
    alternatives(
        in_assembly.chain([(String::new(), statements(&program.plan, &routines, None, frame, context))]).collect(),
    )
}

/// The `block` runs in place of the first stage that has no routine.
fn statements(
    plan: &Plan,
    routines: &[Option<&Routine>],
    mut block: Option<&Block>,
    frame: &Frame,
    context: Context,
) -> String {
    let names = Names::new(plan, frame.inputs.iter().map(|(name, _)| name.clone()).collect());
    let mut locals = Locals::beside(frame.parameters.iter().cloned());
    let results = Vec::from_iter(plan.outputs.iter().chain(&plan.quotient).copied().zip(&frame.results));
    let reads = |position: usize| match routines[position] {
        Some(routine) => routine.inputs.iter().map(|&(id, _)| id).collect(),
        None => block.map_or(Vec::new(), assembly::reads),
    };
    let reads = Vec::from_iter((0..routines.len()).map(reads));
    let is_input = |id: &NumberId| matches!(id, NumberId::Input(_));
    let is_read = |id| reads.iter().flatten().chain(results.iter().map(|(id, _)| id)).any(|read| *read == id);
    // Until then, a result that was stored could overwrite an input.
    let last_read = reads.iter().rposition(|reads| reads.iter().any(is_input)).unwrap_or(0);
    let is_direct = |position: usize| position > last_read && !results.iter().any(|(id, _)| is_input(id));

    let (mut places, mut text) = (vec![None; routines.len()], String::new());
    let place = |places: &[Option<Place>], id| match id {
        NumberId::Input(index) => frame.inputs[index].1.clone(),
        NumberId::Stage(index) => places[index].clone().expect("a stage reads only what comes before it"),
    };
    for (index, (_, unread)) in frame.inputs.iter().enumerate() {
        text.extend((!is_read(NumberId::Input(index))).then(|| format!("(void){};\n", unread.at(0))));
    }
    let new_place = |id, is_direct: bool, locals: &mut Locals| match results.iter().find(|(result, _)| *result == id) {
        Some(&(_, result)) if is_direct => result.clone(),
        _ => Place::variable(&locals.get(names.get(id), plan.number(id).layout), plan.number(id).layout),
    };
    for (position, routine) in routines.iter().enumerate() {
        let Some(routine) = routine else {
            let Some(block) = block.take() else { continue };
            let outputs = Vec::from_iter(block.results.iter().map(|&(id, _)| new_place(id, false, &mut locals)));
            text += &assembly::statements(block, plan, &names, &|id| place(&places, id), &outputs);
            for ((id, _), output) in block.results.iter().zip(outputs) {
                text.extend((!is_read(*id)).then(|| format!("(void){};\n", output.at(0))));
                if let NumberId::Stage(index) = *id {
                    places[index] = Some(output);
                }
            }
            continue;
        };
        let (id, purpose) = (NumberId::Stage(position), docs::purpose(&plan.stages[position]));
        let is_column = is_column(plan, position, routine);
        let title = if is_column { String::new() } else { format!("Stage {}: {purpose}. ", position + 1) };
        text += &comment([title + &facts::stage(plan, position, &names)]);
        let inputs = routine.inputs.iter().map(|&(id, _)| place(&places, id)).collect();
        let output = new_place(id, is_direct(position), &mut locals);
        text += &routine::statements(routine, is_column, inputs, output.clone(), context, &mut locals);
        text.extend((!is_read(id)).then(|| format!("(void){};\n", output.at(0))));
        places[position] = Some(output);
    }
    let mut stores = String::new();
    for (id, result) in results {
        let (layout, mut own) = (plan.number(id).layout, place(&places, id));
        let words = |place: &Place| Vec::from_iter((0..layout.count()).map(|index| place.at(index)));
        if is_input(&id) && frame.results.len() > 1 {
            let copy = Place::variable(&locals.get(&format!("{}_copy", names.get(id)), layout), layout);
            text += &copy.assign(words(&own));
            own = copy;
        }
        stores.extend((own != *result).then(|| result.assign(words(&own))));
    }
    locals.declarations() + &text + &stores
}
