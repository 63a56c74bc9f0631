//! The one way through: parse, plan, lower, assemble, check, emit. Macros and build scripts both take it.

use crate::assemble::assemble;
use crate::check::field::ProvedType;
use crate::check::function::ProvedFunction;
use crate::check::{self, Failure};
use crate::emit::{self, helpers::Detail};
use crate::ir::{Program, Reducer, TypeCode, Variant};
use crate::lower::lower;
use crate::plan::{self, Machine, Planned};
use crate::spec::field::{Item, TypeMacro, TypeSpec};
use crate::spec::{self, Function, FunctionMacro, Located, Request, Settings, Spec};
use crate::target::{Possible, Target};
use num_bigint::BigInt;
use proc_macro2::{Ident, Span, TokenStream};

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

impl Macro {
    pub(crate) fn called(name: &Ident) -> Option<Self> {
        match &name.to_string()[..] {
            "reduce" => Some(Self::Reduce),
            "pseudo_mersenne" => Some(Self::PseudoMersenne),
            "mersenne_mod" => Some(Self::MersenneMod),
            "field" => Some(Self::Field),
            "ring" => Some(Self::Ring),
            _ => None,
        }
    }
}

/// Why a macro could not be expanded.
pub struct Refusal {
    pub error: syn::Error,
    /// What to leave in the item's place, so that no other error follows from this one.
    pub stub: TokenStream,
}

/// One use of a macro, proved for every class of target.
pub enum Built {
    Function(Function, Box<ProvedFunction>),
    Type(Item, Box<ProvedType>),
}

impl Built {
    pub fn settings(&self) -> Settings<'_> {
        match self {
            Self::Function(_, proved) => proved.spec().settings(),
            Self::Type(_, proved) => proved.spec().settings(),
        }
    }

    /// The code, with an item that is to be `beside` the function or the struct.
    pub fn code(&self, beside: TokenStream) -> TokenStream {
        match self {
            Self::Function(function, proved) => [emit::function::item(function, proved), beside].into_iter().collect(),
            Self::Type(item, proved) => emit::field::item(item, proved, beside, Detail::Whole),
        }
    }
}

/// One use of a macro.
pub struct Invocation {
    pub kind: Macro,
    pub arguments: TokenStream,
    pub item: TokenStream,
    pub call: Span,
}

/// Plans and proves what is asked for, for the targets that are `possible`.
pub fn build(invocation: Invocation, possible: &Possible) -> Result<Built, Refusal> {
    let screened = [&invocation.arguments, &invocation.item].into_iter().cloned().try_for_each(spec::screen_literals);
    screened.map_err(|error| Refusal { error, stub: TokenStream::new() })?;
    match invocation.kind {
        Macro::Reduce => function(FunctionMacro::Reduce, invocation, possible),
        Macro::PseudoMersenne => function(FunctionMacro::PseudoMersenne, invocation, possible),
        Macro::MersenneMod => function(FunctionMacro::MersenneMod, invocation, possible),
        Macro::Field => arithmetic_type(TypeMacro::Field, invocation, possible),
        Macro::Ring => arithmetic_type(TypeMacro::Ring, invocation, possible),
    }
}

fn function(kind: FunctionMacro, invocation: Invocation, possible: &Possible) -> Result<Built, Refusal> {
    let Invocation { arguments, item, call, .. } = invocation;
    let Request { function, spec } = spec::parse(kind, arguments, item.clone(), call);
    let proved = spec.and_then(|mut spec| {
        spec.options.restrict_to(possible);
        let (code, unproved) = (function_code(&spec)?, unproved(spec.modulus.clone()));
        check::function::prove(spec, code).map_err(unproved)
    });
    match proved {
        Ok(proved) => Ok(Built::Function(function.expect("a spec is read from a function"), proved.into())),
        Err(error) => Err(Refusal { error, stub: function.as_ref().map_or(item, emit::function::stub) }),
    }
}

fn arithmetic_type(kind: TypeMacro, invocation: Invocation, possible: &Possible) -> Result<Built, Refusal> {
    let Invocation { arguments, item: tokens, call, .. } = invocation;
    let (item, spec) = spec::field::parse(kind, arguments, tokens.clone(), call);
    let prove = |mut spec: TypeSpec| {
        spec.options.restrict_to(possible);
        let (code, unproved) = (type_code(&spec)?, unproved(spec.modulus.clone()));
        check::field::prove(spec, code).map_err(unproved)
    };
    match spec.and_then(prove) {
        Ok(proved) => Ok(Built::Type(item.expect("a spec is read from a struct"), proved.into())),
        Err(error) => {
            let stand_in = item.and_then(|mut item| {
                let proved = item
                    .stand_in
                    .take()
                    .and_then(|spec| prove(*spec).ok())
                    .or_else(|| prove(TypeSpec::stand_in()).ok())?;
                Some(emit::field::item(&item, &proved, TokenStream::new(), Detail::Whole))
            });
            Err(Refusal { error, stub: stand_in.unwrap_or(tokens) })
        }
    }
}

fn unproved(modulus: Located<BigInt>) -> impl Fn(Failure) -> syn::Error {
    move |Failure(reason)| {
        modulus.error(format!(
            "the code for this modulus could not be proved right, so none was emitted ({reason}); \
             this is a bug in reduce-gen, please report it"
        ))
    }
}

/// The code of a function, before its proof.
pub fn function_code(spec: &Spec) -> syn::Result<Vec<Variant<Reducer<Program>>>> {
    variants(&spec.settings(), |machine| Ok(plan::reducer(spec, machine)?.map(program)))
}

/// The code of a type, before its proof.
pub fn type_code(spec: &TypeSpec) -> syn::Result<TypeCode<Program>> {
    let variants = variants(&spec.settings(), |machine| Ok(plan::field::arithmetic(spec, machine)?.map(program)))?;
    let (constants, square_root) = (plan::field::constants(spec), plan::field::square_root(spec));
    let code = TypeCode { constants, variants, square_root, tables: Vec::new() };
    Ok(TypeCode { tables: plan::field::tables(spec, &code.twiddle_forms()), ..code })
}

pub fn program(Planned { plan, machine, for_assembly }: Planned) -> Program {
    let assembly = machine.instruction_sets.iter().filter_map(|set| assemble(set, &for_assembly, &machine));
    Program { assembly: assembly.collect(), ..lower(plan, &machine) }
}

/// Code for every class of target. Classes that get the same code share it.
fn variants<T: PartialEq>(
    settings: &Settings,
    build: impl Fn(Machine) -> syn::Result<T>,
) -> syn::Result<Vec<Variant<T>>> {
    let mut machines: Vec<(Machine, Vec<Target>)> = Vec::new();
    for target in settings.targets() {
        let machine = Machine::new(settings, target);
        match machines.iter_mut().find(|(known, _)| *known == machine) {
            Some((_, targets)) => targets.push(target),
            None => machines.push((machine, vec![target])),
        }
    }
    let mut variants: Vec<Variant<T>> = Vec::new();
    for (machine, targets) in machines {
        let code = build(machine)?;
        match variants
            .iter_mut()
            .find(|variant| variant.code == code && (variant.limb == machine.limb || !settings.is_type))
        {
            Some(variant) => {
                variant.targets.extend(targets);
                variant.targets.sort();
                variant.limb = variant.limb.min(machine.limb);
            }
            None => variants.push(Variant { targets, code, limb: machine.limb }),
        }
    }
    Ok(variants)
}
