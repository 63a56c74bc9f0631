//! How the preprocessor tells the classes of target apart.

use super::syntax::alternatives;
use super::text::comment;
use crate::spec::Settings;
use crate::target::Target;

fn constant(target: Target) -> String {
    format!("@_CLASS_{}", target.name.to_ascii_uppercase().replace('-', "_"))
}

/// The text for each group of targets, under its condition. Between them they have every class that can get here.
pub fn each(groups: impl IntoIterator<Item = (Vec<Target>, String)>) -> String {
    let mut merged = Vec::<(Vec<Target>, String)>::new();
    for (targets, text) in groups {
        match merged.iter_mut().find(|(_, known)| *known == text) {
            Some((known, _)) => known.extend(targets),
            None => merged.push((targets, text)),
        }
    }
    let is = |&target: &Target| format!("@_CLASS == {}", constant(target));
    let branch = |(targets, text): (Vec<_>, _)| (Vec::from_iter(targets.iter().map(is)).join(" || "), text);
    alternatives(merged.into_iter().map(branch).collect())
}

/// Defines the class, unless the user has. With only one there is nothing to choose, since its code is right anywhere.
pub fn selection(settings: &Settings) -> String {
    let served = Vec::from_iter(settings.targets());
    if served.len() == 1 {
        return String::new();
    }
    let constants = Target::all().zip(1..).map(|(target, number)| format!("#define {} {number}\n", constant(target)));
    let define = |target: Target| (target.macros.into(), format!("#define @_CLASS {}\n", constant(target)));
    let is_missing = Vec::from_iter(served.iter().map(|&target| format!("@_CLASS != {}", constant(target))));
    format!(
        "{}{}#ifndef @_CLASS\n{}#endif\n#if {}\n#error \"`@` has no code for this class of target\"\n#endif\n\n",
        comment(["The code of each class is right on any processor. It is fast, and constant-time, only on its own."]),
        String::from_iter(constants),
        alternatives(Target::by_precedence().map(define).collect()),
        is_missing.join(" && "),
    )
}
