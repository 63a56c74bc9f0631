//! The `cfg` conditions that tell the classes of target apart.

use crate::spec::Settings;
use crate::target::{Target, WITH_CONDITIONAL_MOVE};
use proc_macro2::{Ident, TokenStream};
use quote::quote;

fn any(mut conditions: Vec<TokenStream>) -> TokenStream {
    if conditions.len() == 1 { conditions.remove(0) } else { quote!(any(#(#conditions),*)) }
}

/// The condition of a class that has one of its own.
fn condition_of(target: &Target) -> Option<TokenStream> {
    target.cfg.map(|text| text.parse().expect("a condition in the table is Rust"))
}

/// The attribute that is true on exactly `targets`.
pub fn cfg(targets: &[Target]) -> Option<TokenStream> {
    cfg_among(targets, &Vec::from_iter(Target::all()))
}

/// The same, for code that is compiled only on the targets in `scope`.
pub fn cfg_among(targets: &[Target], scope: &[Target]) -> Option<TokenStream> {
    let excluded: Vec<_> = scope.iter().filter(|target| !targets.contains(target)).collect();
    let is_covered = |width: &u32| targets.iter().any(|general| general.cfg.is_none() && general.pointers == [*width]);
    let exact = |target: &Target| match (target.cfg, target.pointers) {
        (Some(_), pointers) => (!pointers.iter().all(is_covered)).then(|| condition_of(target)).flatten(),
        (None, pointers) => {
            let overlaps = |other: &&&Target| other.pointers.contains(&pointers[0]);
            let carved_out: Vec<_> = excluded.iter().filter(overlaps).filter_map(|other| condition_of(other)).collect();
            let width = pointers[0].to_string();
            if carved_out.is_empty() {
                return Some(quote!(target_pointer_width = #width));
            }
            let carved_out = any(carved_out);
            Some(quote!(all(target_pointer_width = #width, not(#carved_out))))
        }
    };
    let condition = (!excluded.is_empty()).then(|| any(targets.iter().filter_map(exact).collect()))?;
    Some(quote!(#[cfg(#condition)]))
}

/// If the item `name` has code for only some classes: the attribute that is true on those, and an error for the others.
pub fn served(settings: &Settings, name: &Ident) -> (Option<TokenStream>, Option<TokenStream>) {
    let (served, others): (Vec<_>, Vec<_>) =
        Target::all().partition(|target| settings.targets().any(|served| served == *target));
    let names: Vec<_> = served.iter().map(|target| target.name).collect();
    let message = format!(
        "`{name}` has no code for this target, because `targets` names only: {}; add its class, or remove the option",
        names.join(", ")
    );
    let refusal =
        (!others.is_empty()).then(|| cfg(&others)).map(|cfg| quote!(#cfg { ::core::compile_error!(#message) }));
    (cfg(&served), refusal)
}

/// The `cfg` of the targets on which a choice between two words can be kept from becoming a branch.
pub fn has_conditional_move() -> TokenStream {
    let architectures = WITH_CONDITIONAL_MOVE;
    quote!(any(#(target_arch = #architectures),*))
}
