//! A report for people.

use super::formulas::{Computed, Formula};
use super::report::{Code, Item, Program, Value};
use crate::notation::{bounds, number};
use crate::units::Bits;
use num_bigint::BigInt;
use std::fmt::{Formatter, Result};

/// The characters in the bar of a program's longest number.
const BAR: u32 = 32;

pub fn write(f: &mut Formatter<'_>, items: &[Item]) -> Result {
    if items.is_empty() {
        return writeln!(f, "There is no annotated item to explain.");
    }
    for (index, Item { kind, name, modulus, variants, proved }) in items.iter().enumerate() {
        let gap = if index == 0 { "" } else { "\n\n" };
        writeln!(f, "{gap}The {kind} `{name}`, modulo p = {}, which has {} bits", number(modulus), Bits::of(modulus))?;
        variants.iter().try_for_each(|variant| code(f, variant, modulus))?;
        writeln!(f, "\nProved, for every input and every target")?;
        proved.iter().try_for_each(|claim| writeln!(f, "  - {claim}"))?;
    }
    Ok(())
}

fn code(f: &mut Formatter<'_>, Code { targets, limb, methods, programs, formulas }: &Code, p: &BigInt) -> Result {
    writeln!(f, "\nFor {} targets, on words of up to {limb} bits\n", targets.join(", "))?;
    writeln!(f, "  Methods considered, by estimated cost")?;
    for method in methods {
        let cost = method.cost.map_or("-".into(), |cost| cost.to_string());
        let remark = match (method.chosen, method.cost) {
            (true, _) => " (chosen)",
            (_, None) => " (cannot serve)",
            _ => "",
        };
        writeln!(f, "  {cost:>9}  {}{remark}", method.name)?;
    }
    formulas.iter().try_for_each(|report| formula(f, report, p))?;
    programs.iter().try_for_each(|program| stages(f, program, Bits::of(p)))
}

fn formula(f: &mut Formatter<'_>, report: &Formula, p: &BigInt) -> Result {
    let Formula { name, operations, reductions, products, has_body, values } = report;
    if values.is_empty() && reductions == operations {
        return writeln!(f, "\n  The formula {name} runs as written: fusing it would not pay, or would not fit");
    }
    let saved = operations.saturating_sub(*reductions);
    match has_body {
        true => writeln!(
            f,
            "\n  The formula {name}: {reductions} reductions for {operations} operations, which saves {saved}"
        )?,
        false => writeln!(f, "\n  The operation {name}: {products} products and {reductions} reductions")?,
    }
    for Computed { name, formula, max, is_reduced } in values {
        // Rounded up to a tenth.
        let tenths = (max * 10u32 + p) / p;
        let bound = match Bits::of(&tenths) {
            Bits(..14) => format!("{}.{}·p", &tenths / 10u32, &tenths % 10u32),
            _ => format!("2^{}·p", Bits::of(&(max / p))),
        };
        writeln!(f, "      {:<8}< {bound:<9} {name} = {formula}", if *is_reduced { "reduced" } else { "" })?;
    }
    Ok(())
}

fn stages(f: &mut Formatter<'_>, Program { name, inputs, stages }: &Program, modulus: Bits) -> Result {
    let values = inputs.iter().chain(stages.iter().map(|stage| &stage.output));
    let longest = values.map(|value| value.range.bits()).max().unwrap_or_default().max(Bits::ONE);
    let cells = |bits: Bits| (bits.0 * BAR).div_ceil(longest.0) as usize;
    let bound = |Value { name, range }: &Value| {
        let bits = range.bits();
        let within = cells(bits.min(modulus));
        // Even one bit too many shows.
        let bar = "█".repeat(within) + &"░".repeat((cells(bits) - within).max((bits > modulus).into()));
        format!("{bar:<0$} {bits:>5}  {1}", BAR as usize + 1, bounds(name, range))
    };
    writeln!(f, "\n  Stages of {name}, with the bits of each bound (░ is beyond the length of p)")?;
    inputs.iter().try_for_each(|input| writeln!(f, "      {:<11}{}", "input", bound(input)))?;
    for (index, stage) in stages.iter().enumerate() {
        writeln!(f, "  {:>3} {:<11}{}", index + 1, stage.method, bound(&stage.output))?;
        writeln!(f, "{:17}= {}", "", stage.formula)?;
    }
    Ok(())
}
