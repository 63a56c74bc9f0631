//! The one way through: parse, plan, lower, check, emit. Macros and build scripts both take it.

use crate::check::{self, Proved};
use crate::emit::{self, Variant};
use crate::lower::lower;
use crate::plan::{self, Machine};
use crate::spec::{self, Macro, Request, Spec};
use crate::target::Target;
use proc_macro2::{Span, TokenStream};

/// Why a macro could not be expanded.
pub struct Refusal {
    pub error: syn::Error,
    /// What to leave in the item's place, so that no other error follows from this one.
    pub stub: TokenStream,
}

/// Expands one use of a macro, written at `call`.
pub fn expand(kind: Macro, arguments: TokenStream, item: TokenStream, call: Span) -> Result<TokenStream, Refusal> {
    let Request { function, spec } = spec::parse(kind, arguments, item.clone(), call);
    let built = spec.and_then(|spec| Ok((variants(&spec)?, spec)));
    match (function, built) {
        (Some(function), Ok((variants, spec))) => Ok(emit::function(&function, &spec, &variants)),
        (function, Err(error)) => Err(Refusal { error, stub: function.as_ref().map_or(item, emit::stub) }),
        (None, Ok(_)) => unreachable!("a spec is read from a function"),
    }
}

/// Proved code for every class of target. Classes that get the same code share it.
fn variants(spec: &Spec) -> syn::Result<Vec<Variant>> {
    let mut machines: Vec<(Machine, Vec<Target>)> = Vec::new();
    for target in Target::ALL {
        let machine = Machine::new(spec, target);
        match machines.iter_mut().find(|(known, _)| *known == machine) {
            Some((_, targets)) => targets.push(target),
            None => machines.push((machine, vec![target])),
        }
    }
    let mut variants: Vec<Variant> = Vec::new();
    for (machine, targets) in machines {
        let kernel = prove(spec, machine)?;
        match variants.iter_mut().find(|variant| variant.kernel == kernel) {
            Some(variant) => {
                variant.targets.extend(targets);
                variant.limb = variant.limb.min(machine.limb);
            }
            None => variants.push(Variant { targets, kernel, limb: machine.limb }),
        }
    }
    Ok(variants)
}

fn prove(spec: &Spec, machine: Machine) -> syn::Result<Proved> {
    let kernel = plan::kernel(spec, machine)?.map(|(plan, machine)| lower(plan, &machine));
    check::prove(kernel, spec).map_err(|failure| {
        spec.modulus.error(format!(
            "the code for this modulus could not be proved right, so none was emitted ({}-bit limbs, {}); \
             this is a bug in reduce-gen, please report it; another `strategy` may avoid it",
            machine.limb.bits(),
            failure.0
        ))
    })
}
