//! The doc comments of generated code: what each stage computes, and its proved bounds.

use super::names::Names;
use super::syntax::doc;
use crate::ir::{Factor, Method, NumberId, Part, Plan, Polynomial, Representation, Stage, Term};
use crate::notation::{bounds, number};
use crate::spec::Settings;
use crate::units::{Bits, Width, is_negative, is_zero};
use num_bigint::BigInt;
use proc_macro2::TokenStream;

/// A longer sum is shown by its first terms.
const TERMS_SHOWN: usize = 5;

pub fn module(settings: &Settings, limb: Width) -> TokenStream {
    let title =
        format!("Reduction modulo `p = {}`, on words of up to {} bits.", number(&settings.modulus.value), limb.bits());
    with_promises(title, settings)
}

pub fn kernel(settings: &Settings, representation: &Representation) -> TokenStream {
    let (p, storage) = (number(&settings.modulus.value), storage(representation));
    with_promises(format!("Arithmetic modulo `p = {p}`. An element is {storage}."), settings)
}

/// How an element is stored.
pub fn storage(Representation { element, scale, .. }: &Representation) -> String {
    let first = &element.numbers[0];
    let (width, bound) = (first.layout.width().bits(), bounds("x", &first.range));
    let storage = match (&element.offsets[..], first.layout.count()) {
        ([_], 1) => format!("a number `{bound}` in a word of {width} bits"),
        ([_], count) => format!("a number `{bound}` in {count} limbs of {width} bits"),
        (offsets, _) => {
            format!(
                "{} limbs in {width}-bit words, about {} bits apart, the first with `{bound}`",
                offsets.len(),
                offsets[1]
            )
        }
    };
    if *scale == Bits::ZERO { storage } else { format!("{storage}, in Montgomery form with the factor `2^{scale}`") }
}

fn with_promises(title: String, settings: &Settings) -> TokenStream {
    let timing = if settings.options.vartime {
        "Its running time may depend on the data."
    } else {
        "No branch, index or division depends on the data."
    };
    doc([&title, "", "The residue and every bound below were proved when this code was generated.", timing])
}

pub fn stage(plan: &Plan, index: usize, names: &Names) -> TokenStream {
    let stage = &plan.stages[index];
    let mut sources: Vec<_> = stage.sum.terms.iter().flat_map(Term::sources).collect();
    sources.sort();
    sources.dedup();
    let range = |id: NumberId| format!("`{}`", bounds(names.get(id), &plan.number(id).range));
    let more = (sources.len() > TERMS_SHOWN).then(|| format!("and {} more", sources.len() - TERMS_SHOWN));
    let inputs: Vec<_> = sources.into_iter().take(TERMS_SHOWN).map(range).chain(more).collect();
    doc([
        format!("Stage {} of {}: {}.", index + 1, plan.stages.len(), purpose(stage)),
        String::new(),
        format!("- In: {}.", if inputs.is_empty() { "nothing".into() } else { inputs.join(", ") }),
        format!("- Computes: `{}`.", formula(stage, names)),
        format!("- Out: {}.", range(NumberId::Stage(index))),
    ])
}

/// For a comment in assembly.
pub fn stage_in_one_line(plan: &Plan, index: usize, names: &Names) -> String {
    let stage = &plan.stages[index];
    format!("{} = {}", bounds(names.get(NumberId::Stage(index)), &stage.output.range), formula(stage, names))
}

pub fn purpose(stage: &Stage) -> String {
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
        (Method::Centre, _) => "move by half the modulus, for a residue around zero".into(),
        (Method::Split, _) => "set aside the low bits, so that only the odd part of `p` is left to reduce by".into(),
        (Method::Join, _) => "put the low bits and the high ones together".into(),
        (Method::Estimate, _) => "estimate the quotient, with a precomputed inverse".into(),
        (Method::Remainder, _) => "take away the estimated multiple of the modulus".into(),
        (Method::Compare, _) => "compare with a multiple of the modulus".into(),
        (Method::Correct, Some((Part::Sign, _))) => "add a multiple of the modulus if the value is negative".into(),
        (Method::Correct, _) => "take that multiple away if it fits".into(),
        (Method::Multiply, _) => "multiply".into(),
        (Method::Combine, _) => "add or subtract".into(),
        (Method::Cancel, _) => "find the multiple of `p` that clears the low limb".into(),
        (Method::Montgomery, _) => "divide by a limb's worth of Montgomery's factor".into(),
        (Method::Carry, _) => "pass on the carries between limbs".into(),
        (Method::Quotient, _) => "count how often the other stages took `p` away".into(),
    };
    let also_compares =
        stage.output.range.is_signed() && matches!(stage.method, Method::Fold | Method::Table | Method::Remainder);
    if also_compares { text + ", and centre the result on zero" } else { text }
}

pub fn formula(stage: &Stage, names: &Names) -> String {
    let terms: Vec<_> = stage.sum.terms.iter().filter(|term| !is_zero(&term.coefficient)).collect();
    let signed = |value: &BigInt| (if is_negative(value) { " - " } else { " + " }, factor(value));
    let mut text = String::new();
    for term in terms.iter().take(TERMS_SHOWN) {
        let (sign, factor) = signed(&term.coefficient);
        let parts: Vec<_> =
            [(term.source, term.part)].into_iter().chain(term.times).map(|factor| part(factor, names)).collect();
        let part = parts.join("·");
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
    let text = if stage.wraps { format!("{text} mod 2^{}", stage.total.range.bits()) } else { text.into() };
    if stage.shift == Bits::ZERO { text } else { format!("({text}) >> {}", stage.shift) }
}

/// `polynomial` in the variables that `name` gives, with its products first.
pub fn polynomial(polynomial: &Polynomial, name: impl Fn(usize) -> String) -> String {
    let mut terms = Vec::from_iter(polynomial);
    terms.sort_by_key(|(factors, coefficient)| (std::cmp::Reverse(factors.len()), is_negative(coefficient)));
    let term = |(factors, coefficient): (&Vec<usize>, &BigInt)| {
        let constant = Some(factor(coefficient)).filter(|own| own != "1" || factors.is_empty());
        let parts: Vec<_> = constant.into_iter().chain(factors.iter().map(|&variable| name(variable))).collect();
        format!(" {} {}", if is_negative(coefficient) { '-' } else { '+' }, parts.join("·"))
    };
    let text: String = terms.into_iter().map(term).collect();
    if text.is_empty() { "0".into() } else { text.strip_prefix(" + ").unwrap_or(text.trim_start()).into() }
}

/// The magnitude of `value`, in brackets if it is a sum.
fn factor(value: &BigInt) -> String {
    let text = number(&value.magnitude().clone().into());
    if text.contains(' ') { format!("({text})") } else { text }
}

fn part((source, part): Factor, names: &Names) -> String {
    let name = names.get(source);
    match part {
        Part::WHOLE => name.into(),
        Part::From(start) => format!("({name} >> {start})"),
        Part::Field { start: Bits::ZERO, len } => format!("({name} mod 2^{len})"),
        Part::Field { start, len } => format!("(({name} >> {start}) mod 2^{len})"),
        Part::Sign => format!("({name} < 0)"),
    }
}
