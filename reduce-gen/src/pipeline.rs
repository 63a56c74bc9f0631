//! The one way through: parse, plan, lower, check, emit. Macros and build scripts both take it.

use crate::check::{self, Proof};
use crate::emit::field::TypeVariant;
use crate::emit::{self, FunctionVariant, Variant};
use crate::lower::lower;
use crate::plan::{self, Machine};
use crate::spec::field::{Item, TypeMacro, TypeSpec};
use crate::spec::{self, Function, FunctionMacro, Request, Settings, Spec};
use crate::target::Target;
use proc_macro2::{Span, TokenStream};

/// The macros, by name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum Macro {
    Reduce,
    PseudoMersenne,
    MersenneMod,
    Field,
    Ring,
}

/// Why a macro could not be expanded.
pub struct Refusal {
    pub error: syn::Error,
    /// What to leave in the item's place, so that no other error follows from this one.
    pub stub: TokenStream,
}

/// One use of a macro, proved for every class of target.
pub enum Built {
    Function { function: Function, spec: Box<Spec>, variants: Vec<FunctionVariant> },
    Type { item: Item, spec: Box<TypeSpec>, variants: Vec<TypeVariant> },
}

impl Built {
    pub fn code(&self) -> TokenStream {
        match self {
            Self::Function { function, spec, variants } => emit::function(function, spec, variants),
            Self::Type { item, spec, variants } => emit::field::item(item, spec, variants),
        }
    }
}

/// Builds one use of a macro, written at `call`.
pub fn build(kind: Macro, arguments: TokenStream, item: TokenStream, call: Span) -> Result<Built, Refusal> {
    match kind {
        Macro::Reduce => function(FunctionMacro::Reduce, arguments, item, call),
        Macro::PseudoMersenne => function(FunctionMacro::PseudoMersenne, arguments, item, call),
        Macro::MersenneMod => function(FunctionMacro::MersenneMod, arguments, item, call),
        Macro::Field => arithmetic_type(TypeMacro::Field, arguments, item, call),
        Macro::Ring => arithmetic_type(TypeMacro::Ring, arguments, item, call),
    }
}

fn function(kind: FunctionMacro, arguments: TokenStream, item: TokenStream, call: Span) -> Result<Built, Refusal> {
    let Request { function, spec } = spec::parse(kind, arguments, item.clone(), call);
    match spec.and_then(|spec| Ok((function_variants(&spec)?, Box::new(spec)))) {
        Ok((variants, spec)) => {
            Ok(Built::Function { function: function.expect("a spec is read from a function"), spec, variants })
        }
        Err(error) => Err(Refusal { error, stub: function.as_ref().map_or(item, emit::stub) }),
    }
}

fn arithmetic_type(kind: TypeMacro, arguments: TokenStream, tokens: TokenStream, call: Span) -> Result<Built, Refusal> {
    let (item, spec) = spec::field::parse(kind, arguments, tokens.clone(), call);
    match spec.and_then(|spec| Ok((type_variants(&spec)?, Box::new(spec)))) {
        Ok((variants, spec)) => Ok(Built::Type { item: item.expect("a spec is read from a struct"), spec, variants }),
        Err(error) => {
            let spec = TypeSpec::stand_in();
            let stand_in = item.and_then(|item| Some(emit::field::item(&item, &spec, &type_variants(&spec).ok()?)));
            Err(Refusal { error, stub: stand_in.unwrap_or(tokens) })
        }
    }
}

fn function_variants(spec: &Spec) -> syn::Result<Vec<FunctionVariant>> {
    variants(&spec.settings(), |machine| {
        let kernel = plan::kernel(spec, machine)?.map(|(plan, machine)| lower(plan, &machine));
        Ok(check::prove(kernel, spec))
    })
}

fn type_variants(spec: &TypeSpec) -> syn::Result<Vec<TypeVariant>> {
    variants(&spec.settings(), |machine| {
        let arithmetic = plan::field::arithmetic(spec, machine)?.map(|(plan, machine)| lower(plan, &machine));
        Ok(check::field::prove(arithmetic, spec))
    })
}

/// Proved code for every class of target. Classes that get the same code share it.
fn variants<T: PartialEq>(
    settings: &Settings,
    build: impl Fn(Machine) -> syn::Result<Proof<T>>,
) -> syn::Result<Vec<Variant<T>>> {
    let mut machines: Vec<(Machine, Vec<Target>)> = Vec::new();
    for target in Target::ALL {
        let machine = Machine::new(settings, target);
        match machines.iter_mut().find(|(known, _)| *known == machine) {
            Some((_, targets)) => targets.push(target),
            None => machines.push((machine, vec![target])),
        }
    }
    let mut variants: Vec<Variant<T>> = Vec::new();
    for (machine, targets) in machines {
        let code = build(machine)?.map_err(|failure| {
            settings.modulus.error(format!(
                "the code for this modulus could not be proved right, so none was emitted ({}-bit limbs, {}); \
                 this is a bug in reduce-gen, please report it; another `limb` may avoid it",
                machine.limb.bits(),
                failure.0
            ))
        })?;
        match variants
            .iter_mut()
            .find(|variant| variant.code == code && (variant.limb == machine.limb || !settings.is_type))
        {
            Some(variant) => {
                variant.targets.extend(targets);
                variant.limb = variant.limb.min(machine.limb);
            }
            None => variants.push(Variant { targets, code, limb: machine.limb }),
        }
    }
    Ok(variants)
}
