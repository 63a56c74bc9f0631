//! The doc comments of generated code that are only for people: what a module promises, and what a stage is for.

use super::syntax::doc;
use crate::ir::{Method, Part, Representation, Stage, Variant};
use crate::notation::{bounds, number};
use crate::spec::Settings;
use crate::units::Bits;
use proc_macro2::TokenStream;

pub fn module<T>(settings: &Settings, variant: &Variant<T>) -> TokenStream {
    with_promises(format!("Reduction modulo `p = {}`.", number(&settings.modulus.value)), settings, variant)
}

pub fn kernel<T>(settings: &Settings, variant: &Variant<T>, representation: &Representation) -> TokenStream {
    let (p, storage) = (number(&settings.modulus.value), storage(representation));
    with_promises(format!("Arithmetic modulo `p = {p}`. An element is {storage}."), settings, variant)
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

pub fn timing(settings: &Settings) -> &'static str {
    if settings.options.vartime {
        "Its running time may depend on the data."
    } else {
        "No branch, index or division depends on the data."
    }
}

fn with_promises<T>(title: String, settings: &Settings, variant: &Variant<T>) -> TokenStream {
    let timing = timing(settings);
    let classes = Vec::from_iter(variant.targets.iter().map(|target| target.name)).join(", ");
    let served = format!("This code is for `targets: {classes}`, with `limb: {}`.", variant.limb.bits());
    doc([&title, &served, "", "The residue and every bound below were proved when this code was generated.", timing])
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
