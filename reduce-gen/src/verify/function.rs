//! Verifies a `#[reduce]` function.

use super::facts::Facts;
use super::module::{Module, Roles, modules};
use super::read::{EntryPoint, Results, Value};
use super::syntax::{layout, parameters, returned};
use super::{Tally, Verified, outline, refuse, unproved};
use crate::check;
use crate::emit;
use crate::emit::helpers::{Detail, Helpers};
use crate::ir::{Number, Program, Reducer, Swar, Variant};
use crate::spec::{self, FunctionMacro, Input, Spec};
use crate::units::{Bits, Layout};
use proc_macro2::TokenStream;
use quote::quote;
use syn::{Block, ItemFn, Result, Signature, Stmt};

/// `arguments` are those of the macro. The rest of what must be proved is in the `signature`.
pub fn verify(arguments: TokenStream, signature: &Signature, body: &Block) -> Result<Verified> {
    let name = &signature.ident;
    let spec = spec::parse(FunctionMacro::Reduce, arguments, quote!(#signature;), name.span()).spec;
    let spec = spec.or_else(|error| refuse(name, format!("its request is not valid: {error}")))?;
    let (roles, mut tallies, mut variants) = (Roles::default(), Vec::new(), Vec::new());
    let items =
        body.stmts.iter().filter_map(|statement| if let Stmt::Item(item) = statement { Some(item) } else { None });
    for module in modules(items, "reduction") {
        let variant @ Variant { code: module, .. } = &Module::of_classes(module, &roles)?;
        let mut tally = Tally::of(variant);
        let code = reducer(module, &spec, &mut tally)?;
        outline::match_helpers(module, &Helpers::new(&spec.settings(), variant, Detail::Whole), &mut tally)?;
        variants.push(Variant { targets: variant.targets.clone(), limb: variant.limb, code });
        tallies.push(tally);
    }
    let proved = check::function::prove(spec, variants).map_err(unproved(name))?;
    outline::match_block(body, emit::function::body(&proved, Detail::Outline), &roles)?;
    Ok(Verified {
        name: name.to_string(),
        modulus: proved.spec().modulus.value.clone(),
        request: emit::request::of_function(proved.spec()),
        is_type: false,
        has_root: false,
        modules: tallies,
    })
}

/// A function of one number, `x`, which has this `layout` and the bound in its doc.
fn of_one<'a>(function: &'a ItemFn, layout: Layout, results: Results<'a>) -> Result<EntryPoint<'a>> {
    let range = Facts::of(&function.attrs).bound("x").or_else(|reason| refuse(&function.sig.ident, reason))?;
    let mut entry = EntryPoint::new(function, results);
    entry.take("x", Number { range, layout });
    Ok(entry)
}

/// The same, where the signature gives both types.
fn reduction<'a>(module: &Module<'a>, name: &str) -> Result<EntryPoint<'a>> {
    let function = module.required(name)?;
    let input = parameters(function).next().map_or_else(|| refuse(&function.sig, "it takes nothing"), layout)?;
    of_one(function, input, Results::One(layout(returned(function)?)?))
}

fn reducer(module: &Module, spec: &Spec, tally: &mut Tally) -> Result<Reducer<Program>> {
    Ok(match spec.input {
        Input::Fixed { ty, .. } => {
            let residue = spec.residue.layout;
            let results =
                spec.quotient.map_or(Results::One(residue), |quotient| Results::Both(quotient.layout, residue));
            let mut entry = of_one(module.required("run")?, ty.layout, results)?;
            if let (true, [Value::Moved(bits)]) = (ty.signed, &entry.arguments[..]) {
                entry.arguments = vec![Value::Signed(bits.clone())];
            }
            Reducer::Fixed(entry.program(module, tally)?)
        }
        Input::Slice(_) => {
            let (step, finish) = (reduction(module, "step")?, reduction(module, "finish")?);
            let [window, state] = [&step, &finish].map(|entry| entry.transcript.inputs[0].layout.count());
            let (step, finish) = (step.program(module, tally)?, finish.program(module, tally)?);
            Reducer::Slice { block: window.saturating_sub(state), step, finish }
        }
        Input::InPlace { .. } => {
            let scalar = reduction(module, "reduce_one")?.program(module, tally)?;
            let vector =
                module.inner("vectors").map(|vectors| reduction(&vectors, "reduce_many")?.program(&vectors, tally));
            Reducer::InPlace { scalar, vector: vector.transpose()? }
        }
        Input::Lanes { word: whole, count, .. } => {
            let mut entry = reduction(module, "reduce_lanes")?;
            let (word, facts) = (entry.transcript.inputs[0].layout.width(), Facts::of(&entry.function.attrs));
            let slots = facts.numbers("lanes").ok().and_then(|counts| counts.first().copied()).unwrap_or(1);
            if !slots.is_power_of_two() || slots > word.bits().0 as usize {
                return refuse(&entry.function.sig.ident, "its word cannot have this many lanes");
            }
            let swar = Swar { lane: Bits(whole.bits().0 / count as u32), word, slots };
            entry.transcript.swar = (slots > 1).then_some(swar);
            Reducer::Lanes { swar, plan: entry.program(module, tally)? }
        }
    })
}
