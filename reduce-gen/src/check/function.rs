//! What the programs of a function must do, for the whole to meet its signature.

use super::contract::{Contract, residues};
use super::{Checked, Failure, Proof, Proved, each_variant, judge, require};
use crate::ir::{Number, Program, Reducer, Swar, Unit, Variant};
use crate::spec::{Input, Spec};
use crate::units::{Bits, Layout, Range, Width};

pub type ProvedFunction = Proved<Spec, Vec<Variant<Reducer<Checked>>>>;

pub fn prove(spec: Spec, variants: Vec<Variant<Reducer<Program>>>) -> Proof<ProvedFunction> {
    let code =
        each_variant(&spec.settings(), variants, |reducer| with_contracts(reducer, &spec, judge(&spec.options)))?;
    Ok(Proved { spec, code })
}

/// Gives each program of `reducer` to `judge`, with its contract.
pub(super) fn with_contracts<T>(
    reducer: Reducer<Program>,
    spec: &Spec,
    mut judge: impl FnMut(Program, &Contract) -> Proof<T>,
) -> Proof<Reducer<T>> {
    let (modulus, residue) = (&spec.modulus.value, spec.residue);
    // Only the user's own promise may take anything away from the values of a type.
    let promised = |all: Range| match &spec.options.max {
        Some(max) => Range { max: all.max.min(max.value.clone()), ..all },
        None => all,
    };
    let centre = spec.options.centered.is_some();
    let residues = |layout, signed| residues(modulus, centre, layout, signed);
    let is_fixed = matches!(spec.input, Input::Fixed { .. });
    require(spec.quotient.is_none() || is_fixed, "this kind of input has no quotient")?;
    Ok(match (reducer, &spec.input) {
        (Reducer::Fixed(program), Input::Fixed { ty, .. }) => {
            let input = Number { range: promised(ty.layout.range(ty.signed)), layout: ty.layout };
            let quotient = spec.quotient.map(|ty| Number { range: ty.layout.range(ty.signed), layout: ty.layout });
            let output = residues(residue.layout, residue.signed)?;
            Reducer::Fixed(judge(program, &Contract { quotient, ..Contract::reduction(modulus, input, output) })?)
        }
        (Reducer::Slice { block, step, finish }, Input::Slice(element)) => {
            // The first state is zero, and every later one is an output of the step.
            let state = finish.plan.inputs.first().cloned().ok_or_else(|| Failure("there is no state".into()))?;
            let (limb, count) = (state.layout.width(), state.layout.count());
            let block_bits = limb.bits() * block;
            // The elements of a block are counted with a mask.
            let is_countable = block.is_power_of_two() && block_bits >= element.bits();
            require(is_countable && state.range.min == 0.into(), "the blocks do not cover the slice")?;
            let window = Range::up_to((&state.range.max << block_bits) + block_bits.ones());
            let window = Number { range: window, layout: Layout::Limbs(limb, block + count) };
            let step = judge(step, &Contract::reduction(modulus, window, state.clone()));
            let step = step.map_err(|failure| failure.within("`step`"))?;
            let output = residues(residue.layout, residue.signed)?;
            let finish = judge(finish, &Contract::reduction(modulus, state, output));
            Reducer::Slice { block, step, finish: finish.map_err(|failure| failure.within("`finish`"))? }
        }
        (Reducer::InPlace { scalar, vector }, Input::InPlace { word, .. }) => {
            let element = Layout::Word(*word);
            require(residue.layout == element, "the result is not the caller's element")?;
            let (input, output) = (promised(element.range(residue.signed)), residues(element, residue.signed)?.range);
            let on = |layout| {
                let number = |range: &Range| Number { range: range.clone(), layout };
                Contract::reduction(modulus, number(&input), number(&output))
            };
            // Lanes are widened with zeros, so a signed element must fill its own.
            let lane = if residue.signed { *word } else { Width::W32.max(*word) };
            let in_lanes =
                Contract { unit: Unit::Vectors, has_short_lanes: lane == Width::W16, ..on(Layout::Word(lane)) };
            let scalar = judge(scalar, &on(element))?;
            Reducer::InPlace { scalar, vector: vector.map(|vector| judge(vector, &in_lanes)).transpose()? }
        }
        (Reducer::Lanes { swar, plan }, Input::Lanes { word, count, .. }) => {
            let Swar { lane, slots, word: run } = swar;
            require(slots.is_power_of_two() && run <= *word, "the lanes are not the caller's")?;
            let room = Bits(run.bits().0 / slots as u32);
            let is_spaced = if slots == 1 { room >= lane } else { room == lane || room == lane * 2 };
            require(lane * *count == word.bits() && is_spaced, "the lanes are not the caller's")?;
            let (layout, all) = (Layout::Word(run), Range::up_to(lane.ones()));
            let output = residues(layout, false)?;
            require(all.contains(&output.range), "a remainder does not fit its lane")?;
            require(residue.layout == Layout::Word(*word) && !residue.signed, "the result is not the caller's word")?;
            let contract = Contract::reduction(modulus, Number { range: promised(all), layout }, output);
            Reducer::Lanes { swar, plan: judge(plan, &Contract { lane: (slots > 1).then_some(room), ..contract })? }
        }
        _ => return Err(Failure("the reducer is for another kind of input".into())),
    })
}
