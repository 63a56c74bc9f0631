//! The few functions that the stages are written in.
//!
//! In: the text of each class of target. Out: a definition of every helper that it names, as `$mul_add32` names
//! `mul_add` for words of 32 bits. `templates/helpers.h` has each in all its forms, and this file says which form a
//! class takes. Every form gives the same value, and without `vartime` none branches on its operands.

use super::classes;
use crate::spec::{Options, Settings};
use crate::target::Target;
use crate::units::Width;

const TEMPLATE: &str = include_str!("templates/helpers.h");

/// The width of a product that one instruction gives whole, or none if there are to be only shifts and additions.
fn product(target: Target, options: &Options) -> Option<Width> {
    target.product(options.multiplier).filter(|_| options.multiplies())
}

/// The name of the form that the helper `name` for words of `width` takes on `target`.
fn form(name: &str, width: Width, target: Target, options: &Options) -> &'static str {
    let (product, is_long) = (product(target, options), width == Width::W64);
    let has_low_product = product.map(Width::double) >= Some(width);
    let is_guarded = target.compares_by_branching(options.multiplier) && !options.vartime;
    match name {
        "barrier" if options.vartime => "plain",
        "barrier" => "hidden",
        "guard" if is_guarded => "hidden",
        "apart" if target.product(options.multiplier).map(Width::double) < Some(width) && !options.vartime => "hidden",
        "shift_right" if width == Width::W32 && target.costs.register == Width::W8 => "halves",
        "mul_add" if product.is_none() && !is_long => "shifts",
        "mul_add" if product < Some(width) => "halves",
        "mul_low" | "mul_halves" if product.is_none() && !is_long => "shifts",
        "mul_halves" if product == Some(Width::W8) && width == Width::W32 => "bytes",
        "mul_low" | "mul_halves" if !has_low_product => "halves",
        "early" | "mul_add" | "add_carry" | "sub_borrow" if is_long && target.limb == Width::W64 => "spelt",
        "add_carry" | "sub_borrow" if is_long => "bits",
        "add_carry" | "sub_borrow" if is_guarded => "hidden",
        "double" if product == Some(Width::W64) => "spelt",
        _ => "plain",
    }
}

/// Whether C's own operator does for the helper `name`, or nothing at all, on each of `targets`.
pub fn is_plain(name: &str, width: Width, targets: &[Target], options: &Options) -> bool {
    targets.iter().all(|&target| form(name, width, target, options) == "plain")
}

/// A helper for words of one width.
#[derive(Clone, Copy, PartialEq)]
struct Helper {
    name: &'static str,
    width: Width,
}

impl Helper {
    /// Those that `text` names, each once.
    fn all_in(text: &str) -> Vec<Self> {
        let words =
            text.split('$').skip(1).filter_map(|rest| rest.split(|c: char| !c.is_alphanumeric() && c != '_').next());
        let helper = |word: &str| {
            let stem = word.trim_end_matches(|c: char| c.is_ascii_digit());
            let width = Width::ALL.into_iter().find(|width| word[stem.len()..] == width.bits().to_string())?;
            Some(Self { name: sections().find(|(name, _)| *name == stem)?.0, width })
        };
        std::collections::BTreeSet::from_iter(words).into_iter().filter_map(helper).collect()
    }

    /// What stands before its forms, the form that it takes on `target`, and what stands after them.
    fn parts(self, target: Target, options: &Options) -> [String; 3] {
        let (_, text) = sections().find(|(name, _)| *name == self.name).expect("it was found there");
        let (mut parts, wanted) = (text.split("//: "), form(self.name, self.width, target, options));
        let head = parts.next().unwrap_or_default();
        let mut section = |name: &str| parts.find_map(|part| part.strip_prefix(name)?.strip_prefix('\n'));
        let bits = self.width.bits().0;
        // A product that is built up is long, and small chips have no room for a copy at each use.
        let inline = match wanted {
            "shifts" => "$OUTLINED",
            "halves" => "inline",
            _ => "$INLINE",
        };
        [Some(head), section(wanted), section("end")].map(|text| {
            let numbers = [("{w}", bits), ("{half}", bits / 2), ("{double}", bits * 2), ("{top}", bits - 1)];
            numbers.iter().fold(text.unwrap_or_default().replace("{inline}", inline), |text: String, (key, bits)| {
                text.replace(key, &bits.to_string())
            })
        })
    }
}

/// Each helper's name and text. It calls only those before it, and itself on narrower words.
fn sections() -> impl Iterator<Item = (&'static str, &'static str)> {
    TEMPLATE.split("//# ").skip(1).filter_map(|section| section.split_once('\n'))
}

/// The definitions that are needed where each target has the text that `text_for` gives.
pub fn definitions(settings: &Settings, text_for: impl Fn(Target) -> String) -> String {
    let mut needed = Vec::<(Helper, Target)>::new();
    for target in settings.targets() {
        let mut open = Helper::all_in(&text_for(target));
        while let Some(helper) = open.pop() {
            if !needed.contains(&(helper, target)) {
                needed.push((helper, target));
                open.extend(Helper::all_in(&helper.parts(target, settings.options).concat()));
            }
        }
    }
    let all = sections().flat_map(|(name, _)| Width::ALL.map(|width| Helper { name, width }));
    let define = |helper: Helper| {
        let targets = needed.iter().filter(|(own, _)| *own == helper).map(|&(_, target)| target);
        let forms = Vec::from_iter(targets.map(|target| (target, helper.parts(target, settings.options))));
        let (_, [head, _, end]) = forms.first()?;
        if forms.iter().any(|(_, [other, ..])| other != head) {
            return Some(classes::each(forms.iter().map(|(target, parts)| (vec![*target], parts.concat()))) + "\n");
        }
        let bodies = classes::each(forms.iter().map(|(target, [_, body, _])| (vec![*target], body.clone())));
        Some(format!("{head}{bodies}{end}\n"))
    };
    all.filter_map(define).collect()
}
