//! From sums of whole numbers to operations on words.
//!
//! In: a plan, and the machine that it was priced for. Out: a program, which nothing may rely on until it is checked.
//!
//! Each stage becomes a routine in one of three forms: one expression if its sum
//! fits a word, carry chains if it does not, and loops if those would be too long.
//! An upper bound on every value decides which carries and high halves exist.

mod builder;
mod chains;
mod hints;
mod rows;

use crate::ir::{Addend, Plan, Program, Role, Routine, Stage, ValueId};
use crate::plan::Machine;
use crate::plan::recode::{Digit, Pair, Product, Recipe, Slice, recipe};
use crate::units::{Bits, Layout, Width};
use builder::Builder;
use num_bigint::BigInt;

/// In a loop, a run of this many zero limbs in a coefficient is worth skipping.
const LOOP_GAP: usize = 4;

pub fn lower(plan: Plan, machine: &Machine) -> Program {
    let routines = plan.stages.iter().map(|stage| routine(stage, &plan, machine)).collect();
    Program { plan, routines, assembly: Vec::new() }
}

pub fn routine(stage: &Stage, plan: &Plan, machine: &Machine) -> Routine {
    let recipe = recipe(stage, plan, machine);
    let mut builder = Builder::new(plan, machine.lane);
    let (layout, width) = (stage.total.layout, stage.total.layout.width());
    let is_pair_of_limbs = layout.count() == 2 && !recipe.looped && !machine.is_vector;
    let is_narrow = |product: &Product| !product.gated && product.slice.len <= width.bits();
    let total = match (&recipe.products[..], &recipe.pairs[..]) {
        ([Product { slice, digits, .. }], []) if digits[..] == [Digit::ONE] && recipe.constant.is_empty() => {
            builder.slice(slice.up_to(recipe.bits), layout, Role::Total)
        }
        _ if let Some((source, addend)) = recipe.minimum => builder.add_if_negative(source, addend),
        _ if layout.is_word() || recipe.looped => single_sum(&mut builder, &recipe, width.min(Width::W64), layout),
        // A carry chain that adds only a constant compiles to a comparison and a second chain.
        ([product], []) if is_pair_of_limbs && is_narrow(product) && machine.costs.has_double_words => {
            double_word_sum(&mut builder, &recipe, layout)
        }
        // A column of unsaturated limbs, which needs no carry flag this way.
        (_, pairs @ [_, ..])
            if is_pair_of_limbs && pairs.iter().all(|pair| pair.a.len.max(pair.b.len) <= width.bits()) =>
        {
            double_word_sum(&mut builder, &recipe, layout)
        }
        _ => chains::sum(&mut builder, &recipe, layout),
    };
    let len = (machine.lane.unwrap_or(layout.bits()).saturating_sub(stage.shift)).min(stage.output.layout.bits());
    let output = builder.cut(total, stage.shift, len, stage.output.layout, Role::Output);
    let routine = builder.finish(total, output, recipe.looped);
    Routine { hints: hints::of(&routine, stage, plan, machine), ..routine }
}

fn double_word_sum(builder: &mut Builder, recipe: &Recipe, layout: Layout) -> ValueId {
    let double = single_sum(builder, recipe, layout.width(), Layout::Word(layout.width().double()));
    builder.cut(double, Bits::ZERO, layout.bits(), layout, Role::Total)
}

/// The whole sum as one operation, on a word or on arrays. Its terms are cut into words of `width`.
fn single_sum(builder: &mut Builder, recipe: &Recipe, width: Width, layout: Layout) -> ValueId {
    let holder = |slice: Slice| match layout {
        Layout::Word(_) => Layout::Word(if slice.len > width.bits() { layout.width() } else { width }),
        Layout::Limbs(..) => Layout::Limbs(width, width.count(slice.len)),
    };
    let widened = |builder: &mut Builder, value, slice: Slice| match holder(slice) {
        Layout::Word(narrow) if narrow != layout.width() => {
            builder.cut(value, Bits::ZERO, narrow.bits(), layout, builder.role_of(slice))
        }
        _ => value,
    };
    let operand = |builder: &mut Builder, slice: Slice| {
        let value = builder.slice(slice, holder(slice), builder.role_of(slice));
        widened(builder, value, slice)
    };
    let mut addends = Vec::new();
    for &Pair { a, b, factor } in &recipe.pairs {
        // Sharing the factor between the two keeps each within a word, and lets columns reuse the multiples.
        let twos = 1 << factor.trailing_zeros();
        let [a, b] = [(a, twos), (b, factor / twos)].map(|(slice, factor)| {
            if factor == 1 {
                return operand(builder, slice);
            }
            let scaled = builder.scaled(slice, factor, width);
            widened(builder, scaled, slice)
        });
        addends.push(Addend { times: Some(b), ..Addend::new(a, 1) });
    }
    for Product { slice, digits, gated } in &recipe.products {
        let slice = slice.up_to(recipe.bits);
        let value = if *gated {
            builder.slice(slice, Layout::Word(layout.width()), Role::Bit)
        } else {
            operand(builder, slice)
        };
        let factors = if *gated {
            vec![value_of(digits)]
        } else if layout.is_word() {
            digits.iter().map(|digit| digit.value()).collect()
        } else {
            runs(digits, width)
        };
        addends.extend(factors.into_iter().map(|factor| Addend { gated: *gated, ..Addend::new(value, factor) }));
    }
    let sum = builder.sum(layout, addends, value_of(&recipe.constant), Role::Total);
    if recipe.bits < layout.bits() { builder.cut(sum, Bits::ZERO, recipe.bits, layout, Role::Total) } else { sum }
}

fn value_of(digits: &[Digit]) -> BigInt {
    digits.iter().map(|digit| digit.value()).sum()
}

/// A coefficient as a few dense factors, each of one sign.
fn runs(digits: &[Digit], width: Width) -> Vec<BigInt> {
    let close = |a: &Digit, b: &Digit| b.in_limb(width).0 - a.in_limb(width).0 <= LOOP_GAP;
    let signs = [false, true]
        .map(|negative| digits.iter().copied().filter(|digit| digit.negative == negative).collect::<Vec<_>>());
    signs.iter().flat_map(|digits| digits.chunk_by(close).map(value_of)).collect()
}
