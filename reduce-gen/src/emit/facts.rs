//! What the docs of generated code state exactly, in code spans: formulas, bounds, and hints for their proof.
//!
//! `verify` reads these back. It believes none of them, and proves each from the code.

use super::names::Names;
use super::syntax::doc;
use crate::ir::{Factor, NumberId, Part, Plan, Polynomial, Shape, Stage, Sum};
use crate::notation::{exactly, number};
use crate::units::{Bits, Range, is_negative, is_zero};
use num_bigint::BigInt;
use proc_macro2::TokenStream;

/// The most characters in a line of a doc, unless one number has more.
const LINE: usize = 108;

/// How much of a formula is shown.
#[derive(Clone, Copy)]
pub struct Precision {
    terms: usize,
    number: fn(&BigInt) -> String,
}

pub const EXACT: Precision = Precision { terms: usize::MAX, number: exactly };
/// For reports: the first terms, and the ends of long numbers.
pub const BRIEF: Precision = Precision { terms: 5, number };

/// A doc of these paragraphs or list items, in lines that fit a page.
pub fn wrapped(paragraphs: impl IntoIterator<Item = String>) -> TokenStream {
    doc(paragraphs.into_iter().flat_map(|paragraph| lines(&paragraph)))
}

/// One paragraph or list item, in lines that fit a page.
pub fn lines(paragraph: &str) -> Vec<String> {
    let (mut lines, mut rest, mut indent) = (Vec::new(), paragraph, "");
    // At the start of a line, a sign would begin a list or a quotation.
    let can_break = |text: &str, at: usize| !text[at + 1..].starts_with(['+', '-', '>']);
    while rest.len() > LINE {
        let breaks = || rest.match_indices(' ').map(|(at, _)| at).filter(|&at| at > 1 && can_break(rest, at));
        let Some(at) = breaks().take_while(|&at| at <= LINE).last().or_else(|| breaks().next()) else { break };
        lines.push(format!("{indent}{}", &rest[..at]));
        (rest, indent) = (&rest[at + 1..], if paragraph.starts_with("- ") { "  " } else { "" });
    }
    lines.push(format!("{indent}{rest}"));
    lines
}

/// That each of `names` is in `range`.
pub fn bound(names: &str, range: &Range) -> String {
    let lower = if is_zero(&range.min) { String::new() } else { format!("{} <= ", exactly(&range.min)) };
    format!("`{lower}{names} <= {}`", exactly(&range.max))
}

/// What the stage at `index` computes, and its bound.
pub fn stage(plan: &Plan, index: usize, names: &Names) -> String {
    let (stage, name) = (&plan.stages[index], names.get(NumberId::Stage(index)));
    format!("`{name} = {}`, so {}.", formula(stage, names, EXACT), bound(name, &stage.output.range))
}

/// The bounds of the `parts` of `name`, and what they stand for unless that is just the one number.
pub fn holding(name: &str, parts: &[String], shape: &Shape, scale: Bits) -> String {
    let mut alike = Vec::<(&Range, Vec<&str>)>::new();
    for (number, part) in shape.numbers.iter().zip(parts) {
        match alike.iter_mut().find(|(range, _)| **range == number.range) {
            Some((_, names)) => names.push(part),
            None => alike.push((&number.range, vec![part])),
        }
    }
    let bounds = Vec::from_iter(alike.iter().map(|(range, names)| bound(&names.join(", "), range))).join(", ");
    let term =
        |(part, &offset): (&String, _)| if offset == Bits::ZERO { part.clone() } else { format!("2^{offset}·{part}") };
    let sum = Vec::from_iter(parts.iter().zip(&shape.offsets).map(term)).join(" + ");
    match scale {
        Bits::ZERO if sum == name => bounds,
        Bits::ZERO => format!("`{name} ↦ {sum}`, where {bounds}"),
        _ => format!("`{name} ↦ 2^-{scale}·({sum})`, where {bounds}"),
    }
}

/// A list under a `key`.
pub fn list<T: ToString>(key: &str, entries: impl IntoIterator<Item = T>) -> String {
    let entries: Vec<_> = entries.into_iter().map(|entry| entry.to_string()).collect();
    format!("`{key}: {}`", if entries.is_empty() { "none".into() } else { entries.join(", ") })
}

pub fn formula(stage: &Stage, names: &Names, precision: Precision) -> String {
    let text = sum(&stage.sum, names, precision);
    let text = if stage.wraps { format!("{text} mod 2^{}", stage.total.range.bits()) } else { text };
    if stage.shift == Bits::ZERO { text } else { format!("({text}) >> {}", stage.shift) }
}

fn sum(sum: &Sum, names: &Names, precision: Precision) -> String {
    let terms: Vec<_> = sum.terms.iter().filter(|term| !is_zero(&term.coefficient)).collect();
    let mut text = String::new();
    for term in terms.iter().take(precision.terms) {
        let parts = [(term.source, term.part)].into_iter().chain(term.times).map(|factor| part(factor, names));
        text += &signed(&term.coefficient, parts.collect(), precision);
    }
    if terms.len() > precision.terms {
        text += &format!(" + ({} more terms)", terms.len() - precision.terms);
    }
    if !is_zero(&sum.constant) || terms.is_empty() {
        text += &signed(&sum.constant, Vec::new(), precision);
    }
    text.strip_prefix(" + ").unwrap_or(text.trim_start()).into()
}

/// `polynomial` in the variables that `name` gives, with its products first.
pub fn polynomial(polynomial: &Polynomial, name: impl Fn(usize) -> String, precision: Precision) -> String {
    let mut terms = Vec::from_iter(polynomial);
    terms.sort_by_key(|(factors, coefficient)| (std::cmp::Reverse(factors.len()), is_negative(coefficient)));
    let term = |(factors, coefficient): (&Vec<usize>, _)| {
        signed(coefficient, factors.iter().map(|&variable| name(variable)).collect(), precision)
    };
    let text: String = terms.into_iter().map(term).collect();
    if text.is_empty() { "0".into() } else { text.strip_prefix(" + ").unwrap_or(text.trim_start()).into() }
}

/// `coefficient` times `factors`, after its sign.
fn signed(coefficient: &BigInt, mut factors: Vec<String>, precision: Precision) -> String {
    let size = (precision.number)(&coefficient.magnitude().clone().into());
    if size != "1" || factors.is_empty() {
        factors.insert(0, if size.contains(' ') { format!("({size})") } else { size });
    }
    format!(" {} {}", if is_negative(coefficient) { '-' } else { '+' }, factors.join("·"))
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
