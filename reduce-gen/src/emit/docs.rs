//! The doc comments of generated code: what each stage computes, and its proved bounds.

use super::syntax::doc;
use crate::notation::{bounds, number};
use crate::plan::{Method, NumberId, Part, Plan, Stage, Term};
use crate::spec::Spec;
use crate::units::{Bits, Width, is_negative, is_zero};
use num_bigint::BigInt;
use proc_macro2::TokenStream;

/// A longer sum is shown by its first terms.
const TERMS_SHOWN: usize = 5;

pub fn module(spec: &Spec, limb: Width) -> TokenStream {
    let timing = if spec.options.vartime {
        "Its running time may depend on the data."
    } else {
        "No branch, index or division depends on the data."
    };
    doc([
        &format!("Reduction modulo `p = {}`, on words of up to {} bits.", number(&spec.modulus.value), limb.bits()),
        "",
        "The residue and every bound below were proved when this code was generated.",
        timing,
    ])
}

pub fn stage(plan: &Plan, index: usize, names: &[String]) -> TokenStream {
    let stage = &plan.stages[index];
    let mut sources: Vec<_> = stage.sum.terms.iter().map(|term| term.source).collect();
    sources.sort();
    sources.dedup();
    let range = |id: NumberId| format!("`{}`", bounds(&names[id.0], &plan.number(id).range));
    let inputs: Vec<_> = sources.into_iter().map(range).collect();
    doc([
        format!("Stage {} of {}: {}.", index + 1, plan.stages.len(), purpose(stage)),
        String::new(),
        format!("- In: {}.", if inputs.is_empty() { "nothing".into() } else { inputs.join(", ") }),
        format!("- Computes: `{}`.", formula(stage, names)),
        format!("- Out: {}.", range(NumberId::of_stage(index))),
    ])
}

fn purpose(stage: &Stage) -> String {
    let last = stage.sum.terms.last().map(|term| (term.part, &term.coefficient));
    let text = match (stage.method, last) {
        (Method::Fold, Some((Part::From(bit), multiplier))) => {
            format!("fold, using `2^{bit} ≡ {} (mod p)`", number(multiplier))
        }
        (Method::Fold | Method::Table, _) => "weigh each digit by the residue of its place value".into(),
        (Method::Load, _) => "regroup the input into limbs".into(),
        (Method::Store, _) => "regroup into the result's type".into(),
        (Method::Mask, _) => "keep the bits below a power of two".into(),
        (Method::Lift, _) => "add a multiple of the modulus, to leave no negative value".into(),
        (Method::Split, _) => "set aside the low bits, so that only the odd part of `p` is left to reduce by".into(),
        (Method::Join, _) => "put the low bits back".into(),
        (Method::Estimate, _) => "estimate the quotient, with a precomputed inverse".into(),
        (Method::Remainder, _) => "take away the estimated multiple of the modulus".into(),
        (Method::Compare, _) => "compare with a multiple of the modulus".into(),
        (Method::Correct, Some((Part::Sign, _))) => "add a multiple of the modulus if the value is negative".into(),
        (Method::Correct, _) => "take that multiple away if it fits".into(),
        (Method::Quotient, _) => "count how often the other stages took `p` away".into(),
    };
    let also_compares =
        stage.output.range.is_signed() && matches!(stage.method, Method::Fold | Method::Table | Method::Remainder);
    if also_compares { text + ", and centre the result on zero" } else { text }
}

fn formula(stage: &Stage, names: &[String]) -> String {
    let terms: Vec<_> = stage.sum.terms.iter().filter(|term| !is_zero(&term.coefficient)).collect();
    let signed = |value: &BigInt| (if is_negative(value) { " - " } else { " + " }, factor(value));
    let mut text = String::new();
    for term in terms.iter().take(TERMS_SHOWN) {
        let (sign, factor) = signed(&term.coefficient);
        let part = part(term, names);
        text += &if factor == "1" { format!("{sign}{part}") } else { format!("{sign}{factor}·{part}") };
    }
    if terms.len() > TERMS_SHOWN {
        text += &format!(" + ({} more terms)", terms.len() - TERMS_SHOWN);
    }
    if !is_zero(&stage.sum.constant) || terms.is_empty() {
        let (sign, constant) = signed(&stage.sum.constant);
        text += &format!("{sign}{constant}");
    }
    let text = text.strip_prefix(" + ").unwrap_or(text.trim_start());
    if stage.shift == Bits::ZERO { text.into() } else { format!("({text}) >> {}", stage.shift) }
}

/// The magnitude of `value`, in brackets if it is a sum.
fn factor(value: &BigInt) -> String {
    let text = number(&value.magnitude().clone().into());
    if text.contains(' ') { format!("({text})") } else { text }
}

fn part(term: &Term, names: &[String]) -> String {
    let name = &names[term.source.0];
    match term.part {
        Part::WHOLE => name.clone(),
        Part::From(start) => format!("({name} >> {start})"),
        Part::Field { start: Bits::ZERO, len } => format!("({name} mod 2^{len})"),
        Part::Field { start, len } => format!("(({name} >> {start}) mod 2^{len})"),
        Part::Sign => format!("({name} < 0)"),
    }
}
