//! Verifies a `#[field]` or a `#[ring]`.

use super::facts::Facts;
use super::find::{FoundType, generated_block};
use super::module::{Module, Roles, constant, content, modules};
use super::syntax::{holding, integer};
use super::{Tally, Verified, constants, outline, refuse, sequences, steps, transforms, unproved, wiring};
use crate::check;
use crate::emit;
use crate::emit::helpers::{Detail, Helpers};
use crate::ir::{Arithmetic, Operation, Program, Representation, StepName, TypeCode, Unit, Variant};
use crate::spec::Settings;
use crate::spec::field::{TypeSpec, parse};
use crate::units::Width;
use proc_macro2::TokenStream;
use syn::{Block, Item, ItemMod, LitStr, Result, Stmt, UseTree, parse_quote};

/// `arguments` are those of the request in `mark`.
pub fn verify(arguments: TokenStream, mark: &LitStr, of: &FoundType) -> Result<Verified> {
    let (item, spec) = parse(of.kind, arguments, of.source(), mark.span());
    let spec = spec.or_else(|error| refuse(mark, format!("this request is not valid: {error}")))?;
    let item = &item.expect("a spec is read from a struct");

    // All that was generated for that item, as one block.
    let copies = |items: &[&Item]| Vec::from_iter(items.iter().map(|&item| item.clone()));
    let mut module: ItemMod = parse_quote!(
        mod original {}
    );
    module.content.iter_mut().filter(|_| of.has_formulas).for_each(|(_, inner)| *inner = copies(of.siblings));
    let items = if of.has_formulas { vec![Item::Mod(module)] } else { copies(&of.siblings[of.range.clone()]) };
    let found = &Block { brace_token: Default::default(), stmts: items.into_iter().map(Stmt::Item).collect() };
    let last = match &found.stmts[found.stmts.len() - 1] {
        Stmt::Item(Item::Mod(module)) => &content(module)[*of.range.end()],
        Stmt::Item(item) => item,
        _ => unreachable!("these statements are items"),
    };
    let (generated, _) = generated_block(last).expect("it was found by that block");
    let items =
        generated.stmts.iter().filter_map(|statement| if let Stmt::Item(item) = statement { Some(item) } else { None });
    let Some(arithmetic) = modules(items, "arithmetic").next() else {
        return refuse(&item.name, "`arithmetic` is missing");
    };
    let (roles, mut tallies, mut variants) = (Roles::default(), Vec::new(), Vec::new());
    for module in modules(content(arithmetic), "kernel") {
        let variant = Module::of_classes(module, &roles)?;
        let mut tally = Tally::of(&variant);
        let code = kernel(&variant, &spec, &mut tally)?;
        variants.push(Variant { targets: variant.targets, limb: variant.limb, code });
        tallies.push(tally);
    }
    let square_root = sequences::square_root(&Module::new(arithmetic, Width::W64, &roles))?;
    let code = TypeCode { constants: constants::read(arithmetic, &spec)?, variants, square_root, tables: Vec::new() };
    let code = TypeCode { tables: transforms::tables(arithmetic, &spec, &code.twiddle_forms())?, ..code };
    let proved = check::field::prove(spec, code).map_err(unproved(&item.name))?;
    outline::match_block(found, emit::field::item(item, &proved, TokenStream::new(), Detail::Outline), &roles)?;
    wiring::prove(item, proved.spec(), found, generated)?;
    Ok(Verified {
        name: item.name.to_string(),
        modulus: proved.spec().modulus.value.clone(),
        request: emit::request::of_type(&item.name, proved.spec()),
        is_type: true,
        has_root: proved.spec().is_field(),
        modules: tallies,
    })
}

fn kernel(variant: &Variant<Module>, spec: &TypeSpec, tally: &mut Tally) -> Result<Arithmetic<Program>> {
    let (kernel, settings, p) = (&variant.code, spec.settings(), &spec.modulus.value);
    let representation = representation(kernel)?;
    let helpers = |settings: &Settings| Helpers::new(settings, variant, Detail::Whole);
    let mut secret_helpers = helpers(&settings);
    secret_helpers.vartime = false;
    let limbs = representation.element.limbs();

    let mut steps = steps::all(kernel, Unit::Scalar, &representation, p, tally)?;
    let mut formulas = sequences::formulas(kernel, Unit::Scalar, spec, limbs, tally)?;
    outline::match_helpers(kernel, &helpers(&settings), tally)?;
    for (name, units, helpers) in [
        ("constant", &[Unit::Scalar][..], Some(helpers(&Settings { is_const: true, ..settings }))),
        ("secret", &[Unit::Scalar], Some(secret_helpers)),
        ("lanes", &[Unit::Vectors, Unit::Ifma], None),
    ] {
        let (Some(module), first) = (kernel.inner(name), tally.proved.len()) else { continue };
        for &unit in units {
            steps.extend(steps::all(&module, unit, &representation, p, tally)?);
            if unit != Unit::Scalar {
                formulas.extend(sequences::formulas(&module, unit, spec, 0, tally)?);
            }
        }
        tally.proved[first..].iter_mut().for_each(|function| function.insert_str(0, &format!("{name}::")));
        helpers.iter().try_for_each(|helpers| outline::match_helpers(&module, helpers, tally))?;
    }
    if let Some(lanes) = kernel.inner("lanes") {
        let order = [
            (Operation::Add, Unit::Vectors),
            (Operation::Sub, Unit::Vectors),
            (Operation::Mul, Unit::Vectors),
            (Operation::Mul, Unit::Ifma),
        ];
        for ((operation, unit), least) in order.into_iter().zip(steps::least_lanes(&lanes, "LEAST_LANES")?) {
            let found =
                steps.iter_mut().filter(|step| (step.name, step.unit) == (StepName::Operation(operation), unit));
            found.for_each(|step| step.least_lanes = least);
        }
    }
    let (aliases, butterflies) = (aliases(kernel), transforms::butterflies(kernel)?);
    let mut arithmetic = Arithmetic { representation, steps, aliases, formulas, prepared: None, butterflies };
    if let Some((product, prepared)) = steps::by_prepared(kernel, &arithmetic, tally)? {
        arithmetic.steps.push(product);
        arithmetic.prepared = Some(prepared);
    }
    transforms::require_form(kernel, &arithmetic)?;
    Ok(arithmetic)
}

fn representation(module: &Module) -> Result<Representation> {
    let (element, sum) = (module.alias("Element")?, module.alias("Sum")?);
    let (limb, limbs) = (&module.alias("Limb")?.ty, constant(module.item, "LIMBS")?);
    let (element, _) = holding(&Facts::of(&element.attrs), "x", &parse_quote!([#limb; #limbs]))?;
    let (product, _) = holding(&Facts::of(&sum.attrs), "s", &sum.ty)?;
    match integer(constant(module.item, "TERMS")?)? {
        0 => refuse(&sum.ident, "a sum has no room for a product"),
        terms => Ok(Representation { element: element.shape, scale: element.scale, product: product.shape, terms }),
    }
}

/// Each `use self::original as alias`.
fn aliases(module: &Module) -> Vec<(Operation, Operation)> {
    let named =
        |name: &syn::Ident| Operation::NAMES.iter().find(|(known, _)| name == known).map(|(_, operation)| *operation);
    let alias = |item: &syn::Item| match item {
        syn::Item::Use(syn::ItemUse { tree: UseTree::Path(path), .. }) if let UseTree::Rename(names) = &*path.tree => {
            named(&names.rename).zip(named(&names.ident))
        }
        _ => None,
    };
    content(module.item).iter().filter_map(alias).collect()
}
