//! What was asked for, as a string in the generated code. It tells `verify` what to prove.
//!
//! It is written from the spec, so equal requests give equal text however they were spelt.

use crate::notation::argument;
use crate::spec::field::TypeSpec;
use crate::spec::formula;
use crate::spec::traits::{FfVersion, Serde};
use crate::spec::{OLDEST_RUST, Options, Spec, Strategy};
use crate::target::{Multiplier, Sets};
use num_bigint::BigInt;
use proc_macro2::{Ident, TokenStream};
use quote::quote;

/// The string starts with this, and then the number of its format.
pub const MARK: &str = "reduce-gen format ";
/// It must change whenever `verify` can no longer read or match what the last release generated.
pub const FORMAT: u32 = 3;

/// It ends with this if the formulas and the marked structs beside the type are its own.
pub const WITH_FORMULAS: &str = ", with formulas";

pub const WRITTEN_BODY: &str = "as written";

pub fn of_function(spec: &Spec) -> String {
    format!("#[reduce({})]", arguments(&spec.modulus.value, &spec.options).join(", "))
}

pub fn of_type(name: &Ident, spec: &TypeSpec) -> String {
    let (mut all, traits) = (arguments(&spec.modulus.value, &spec.options), &spec.traits);
    let ff = traits.ff.as_ref().map(|ff| &ff.value);
    let flags = [
        ("simd", spec.simd),
        ("full", spec.full),
        ("montgomery", spec.montgomery),
        ("ff", ff.is_some_and(|ff| ff.version == FfVersion::V14)),
        ("ff = \"0.13\"", ff.is_some_and(|ff| ff.version == FfVersion::V13)),
        ("repr = \"big\"", ff.is_some_and(|ff| ff.is_big_endian)),
        ("ff_bits", ff.is_some_and(|ff| ff.has_bits)),
        ("zeroize", traits.zeroize),
        ("serde", traits.serde == Some(Serde::Bytes)),
        ("serde = \"hex\"", traits.serde == Some(Serde::Hex)),
        ("num_traits", traits.num_traits),
        ("rand", traits.rand),
    ];
    all.extend(set(&flags));
    all.extend(ff.and(spec.non_square.as_ref()).map(|generator| format!("generator = {}", argument(generator))));
    all.extend(ff.and_then(|ff| ff.repr.as_ref()).map(|ty| format!("repr_type = {ty}")));
    let kind = if spec.is_field() { "field" } else { "ring" };
    let formulas = if spec.formulas.functions.is_empty() && spec.transforms.is_empty() { "" } else { WITH_FORMULAS };
    let extension = |own: &formula::Extension| format!(", #[extension({:?})] {}", own.level.text(), own.name);
    let transforms = spec.transforms.iter().map(|own| format!(", {} {}", own.text(), own.name));
    let marked = String::from_iter(spec.formulas.extensions.iter().map(extension).chain(transforms));
    format!("#[{kind}({})] {name}{marked}{formulas}", all.join(", "))
}

/// The first statement of a formula, in place of its attribute.
pub fn of_formula(options: &formula::Options) -> TokenStream {
    let text = options.text();
    quote!(const _: () = _ = #text;)
}

/// The first statement of the block that holds a fused formula's body.
pub fn of_written_body() -> TokenStream {
    quote!(const _: () = _ = #WRITTEN_BODY;)
}

/// The first statement of an item.
pub fn marked(request: &str) -> TokenStream {
    let text = format!("{MARK}{FORMAT}: {request}");
    quote!(const _: () = _ = #text;)
}

fn set(flags: &[(&str, bool)]) -> impl Iterator<Item = String> {
    flags.iter().filter(|(_, is_set)| *is_set).map(|&(name, _)| name.into())
}

fn arguments(modulus: &BigInt, options: &Options) -> Vec<String> {
    fn choice<T: PartialEq>(option: &str, names: &[(&str, T)], value: Option<T>) -> Option<String> {
        names.iter().find(|(_, named)| Some(named) == value.as_ref()).map(|(name, _)| format!("{option} = {name:?}"))
    }
    // With no `..`, an option that is added must be named here too.
    let Options {
        limb,
        multiplier,
        strategy,
        max,
        vartime,
        asm,
        absent: _,
        unroll,
        lanes,
        centered,
        old_rust,
        runtime,
        targets,
    } = options;
    let classes = targets.as_ref().map(|targets| Vec::from_iter(targets.iter().map(|target| target.name)).join(", "));
    let valued = [
        Some(argument(modulus)),
        limb.map(|limb| format!("limb = {}", limb.bits())),
        choice("multiplier", &Multiplier::NAMES, *multiplier),
        choice("strategy", &Strategy::NAMES, strategy.as_ref().map(|strategy| strategy.value)),
        choice("asm", &Sets::NAMES, Some(*asm)),
        max.as_ref().map(|max| format!("max = {}", argument(&max.value))),
        unroll.as_ref().map(|unroll| format!("unroll = {}", unroll.value)),
        lanes.as_ref().map(|lanes| format!("lanes = {}", lanes.value)),
        old_rust.as_ref().map(|_| format!("rust = \"1.{OLDEST_RUST}\"")),
        runtime.as_ref().map(|path| format!("runtime = {}", path.tokens)),
        classes.map(|classes| format!("targets = {classes:?}")),
    ];
    let flags = [("vartime", *vartime), ("asm", *asm == Sets::USUAL), ("centered", centered.is_some())];
    valued.into_iter().flatten().chain(set(&flags)).collect()
}
