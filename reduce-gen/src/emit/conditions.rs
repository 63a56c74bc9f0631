//! The `cfg` conditions that tell the classes of target apart, on stable Rust.

use crate::target::Target;
use proc_macro2::TokenStream;
use quote::quote;

/// The classes that are carved out of those with 32-bit pointers.
const SPECIAL: [Target; 3] = [Target::Thumb1, Target::Rv32i, Target::Wasm];

/// For `Bits32`, this also holds on the special classes.
fn condition(target: Target) -> TokenStream {
    match target {
        Target::Bits64 => quote!(target_pointer_width = "64"),
        Target::Bits32 => quote!(target_pointer_width = "32"),
        // ARM's features are not visible, but these cores also lack compare-and-swap.
        Target::Thumb1 => quote!(all(target_arch = "arm", not(target_has_atomic = "8"))),
        Target::Rv32i => quote!(all(target_arch = "riscv32", not(target_feature = "m"))),
        Target::Wasm => quote!(target_arch = "wasm32"),
        Target::Bits8 => quote!(target_pointer_width = "16"),
    }
}

fn any(mut conditions: Vec<TokenStream>) -> TokenStream {
    if conditions.len() == 1 { conditions.remove(0) } else { quote!(any(#(#conditions),*)) }
}

/// The attribute that is true on exactly `targets`.
pub fn cfg(targets: &[Target]) -> Option<TokenStream> {
    cfg_among(targets, &Target::ALL)
}

/// The same, for code that is compiled only on the targets in `scope`.
pub fn cfg_among(targets: &[Target], scope: &[Target]) -> Option<TokenStream> {
    let is_excluded = |target: &Target| scope.contains(target) && !targets.contains(target);
    let excluded: Vec<_> = SPECIAL.into_iter().filter(is_excluded).map(condition).collect();
    let exact = |&target: &Target| match (target, condition(target)) {
        (Target::Bits32, all) if !excluded.is_empty() => {
            let excluded = any(excluded.clone());
            Some(quote!(all(#all, not(#excluded))))
        }
        _ if SPECIAL.contains(&target) && targets.contains(&Target::Bits32) => None,
        (_, condition) => Some(condition),
    };
    let condition = scope.iter().any(is_excluded).then(|| any(targets.iter().filter_map(exact).collect()))?;
    Some(quote!(#[cfg(#condition)]))
}
