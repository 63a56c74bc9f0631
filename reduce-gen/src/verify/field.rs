//! Verifies a `#[field]` or a `#[ring]`.

use super::facts::Facts;
use super::module::{Module, Roles, constant, content, modules};
use super::read::{Entry, Results};
use super::syntax::{holding, integer};
use super::{Tally, Verified, constants, formulas, outline, refuse, unproved};
use crate::check;
use crate::emit;
use crate::emit::helpers::{Detail, Helpers};
use crate::ir::{Arithmetic, Number, Operation, Program, Representation, Shape, TypeCode, Variant, Vectorized};
use crate::spec::Settings;
use crate::spec::field::{Item, TypeSpec};
use crate::units::{Layout, Width};
use proc_macro2::TokenStream;
use syn::{Block, Expr, ItemFn, ItemMod, Result, Stmt, UseTree, parse_quote};

/// `found` is all that was generated for `item`, and `arithmetic` is the module within it.
pub fn verify(item: &Item, spec: TypeSpec, found: &Block, arithmetic: &ItemMod) -> Result<Verified> {
    let (roles, mut tallies, mut variants, mut copies) = (Roles::default(), Vec::new(), Vec::new(), Vec::new());
    for module in modules(content(arithmetic), "kernel") {
        let variant = Module::of_classes(module, &roles)?;
        let mut tally = Tally::of(&variant);
        let (code, own_copies) = kernel(&variant, &spec, &mut tally)?;
        variants.push(Variant { targets: variant.targets, limb: variant.limb, code });
        copies.push(own_copies);
        tallies.push(tally);
    }
    let code = TypeCode { constants: constants::read(arithmetic, &spec)?, variants };
    let proved = check::field::prove(spec, code).map_err(unproved(&item.name))?;
    for (variant, copies) in proved.code().variants.iter().zip(copies) {
        for (module, operation, program) in copies {
            let proof = check::field::prove_copy(program, operation, &variant.code, proved.spec());
            let place = format!("{} targets: `{module}`", variant.targets[0].name);
            proof.map_err(|failure| failure.within(place)).map_err(unproved(&item.name))?;
        }
    }
    outline::match_block(found, emit::field::item(item, &proved, TokenStream::new(), Detail::Outline), &roles)?;
    Ok(Verified {
        name: item.name.to_string(),
        modulus: proved.spec().modulus.value.clone(),
        request: emit::request::of_type(&item.name, proved.spec()),
        is_type: true,
        modules: tallies,
    })
}

/// The operations that are printed again in an inner module, each with the name of that.
type Copies = Vec<(&'static str, Operation, Program)>;

fn kernel(variant: &Variant<Module>, spec: &TypeSpec, tally: &mut Tally) -> Result<(Arithmetic<Program>, Copies)> {
    let (module, settings) = (&variant.code, spec.settings());
    let representation = representation(module)?;
    let helpers = |settings: &Settings| Helpers::new(settings, variant, Detail::Whole);
    let mut secret_helpers = helpers(&settings);
    secret_helpers.vartime = false;
    let inner = [("constant", helpers(&Settings { is_const: true, ..settings })), ("secret", secret_helpers)];

    let mut operations = operations(module, &representation, spec, tally)?;
    let (aliases, mut copies) = (aliases(module), Vec::new());
    outline::match_helpers(module, &helpers(&settings), tally)?;
    for (name, helpers) in inner {
        let Some(inner) = module.inner(name) else { continue };
        let first = tally.proved.len();
        for (operation, program) in self::operations(&inner, &representation, spec, tally)? {
            let mut given = operations.iter().map(|(own, _)| own).chain(aliases.iter().map(|(alias, _)| alias));
            if given.any(|own| *own == operation) {
                copies.push((name, operation, program));
            } else {
                operations.push((operation, program));
            }
        }
        tally.proved[first..].iter_mut().for_each(|own| own.insert_str(0, &format!("{name}::")));
        outline::match_helpers(&inner, &helpers, tally)?;
    }
    let prepared = formulas::prepared(module, &representation, tally)?;
    let (mut vectors, mut packed) = (Vec::new(), None);
    let mut formulas = Vec::from_iter(formulas::scalar(module, spec, &representation, tally)?);
    if let Some(lanes) = module.inner("lanes") {
        let first = tally.proved.len();
        vectors = in_vectors(&lanes, &representation, spec, tally)?;
        packed = formulas::packed(&lanes, tally)?;
        formulas.extend(formulas::in_vectors(&lanes, spec, tally)?);
        tally.proved[first..].iter_mut().for_each(|own| own.insert_str(0, "lanes::"));
    }
    Ok((Arithmetic { representation, operations, aliases, vectors, packed, formulas, prepared }, copies))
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

/// Those that `module` has stages for. With none of its own, `sum_of_two` is a template.
fn operations(
    module: &Module,
    representation: &Representation,
    spec: &TypeSpec,
    tally: &mut Tally,
) -> Result<Vec<(Operation, Program)>> {
    let is_template =
        |function: &ItemFn| function.sig.ident == "sum_of_two" && Facts::of(&function.attrs).text().is_empty();
    let own = Operation::NAMES.into_iter().filter_map(|(name, operation)| Some((operation, module.function(name)?)));
    let read =
        |(operation, function)| Ok((operation, program(module, function, operation, representation, spec, tally)?));
    own.filter(|(_, function)| !is_template(function)).map(read).collect()
}

/// Each `use self::original as alias`.
fn aliases(module: &Module) -> Vec<(Operation, Operation)> {
    let named =
        |name: &syn::Ident| Operation::NAMES.iter().find(|(own, _)| name == own).map(|(_, operation)| *operation);
    let alias = |item: &syn::Item| match item {
        syn::Item::Use(syn::ItemUse { tree: UseTree::Path(path), .. }) if let UseTree::Rename(names) = &*path.tree => {
            named(&names.rename).zip(named(&names.ident))
        }
        _ => None,
    };
    content(module.item).iter().filter_map(alias).collect()
}

fn program(
    module: &Module,
    function: &ItemFn,
    operation: Operation,
    representation @ Representation { element, product, terms, .. }: &Representation,
    spec: &TypeSpec,
    tally: &mut Tally,
) -> Result<Program> {
    let sum_of = |count: u32| {
        let mut sum = product.clone();
        sum.numbers.iter_mut().for_each(|number| number.range.max *= count);
        sum
    };
    let (words, full, before_last) =
        (Layout::Limbs(Width::W64, Width::W64.count(spec.bits())), sum_of(*terms), sum_of(terms - 1));
    let (shapes, number): (Vec<&Shape>, _) = match operation {
        Operation::Mul | Operation::Add | Operation::Sub => (vec![element; 2], None),
        Operation::Square | Operation::Export | Operation::Normalize | Operation::ExportOdd => (vec![element], None),
        Operation::SumOfTwo => (vec![element; 4], None),
        Operation::MulSmall => (vec![element], Some(Layout::Word(Width::W32))),
        Operation::Accumulate => (vec![element, element, &before_last], None),
        Operation::Settle => (vec![&full], None),
        Operation::Import => (Vec::new(), Some(words)),
    };
    let results = match operation {
        Operation::Export | Operation::Normalize | Operation::ExportOdd => Results::One(words),
        Operation::Accumulate => Results::Shape(&full),
        _ => Results::Shape(element),
    };
    // The names are only those that the formulas use. Inputs go by their position.
    let (mut entry, mut names) = (Entry::new(function, results), emit::field::signature(operation, representation).1);
    for shape in shapes {
        entry.take_shape(&Vec::from_iter(names.drain(..shape.numbers.len())), shape);
    }
    number.into_iter().for_each(|layout| entry.take(&names[0], Number::filling(layout)));
    entry.program(module, tally)
}

fn in_vectors(
    lanes: &Module,
    representation: &Representation,
    spec: &TypeSpec,
    tally: &mut Tally,
) -> Result<Vec<Vectorized<Program>>> {
    let in_lanes = Representation { element: representation.in_lanes(), ..representation.clone() };
    let forms =
        [("add", Operation::Add), ("sub", Operation::Sub), ("mul", Operation::Mul), ("mul_ifma", Operation::Mul)];
    let is_stand_in = |own: &&ItemFn| matches!(own.block.stmts[..], [Stmt::Expr(Expr::Macro(_), None)]);
    let mut vectors = Vec::new();
    for ((name, operation), least_lanes) in forms.into_iter().zip(formulas::least_lanes(lanes, "LEAST_LANES")?) {
        if let Some(function) = lanes.function(name).filter(|function| !is_stand_in(function)) {
            let code = program(lanes, function, operation, &in_lanes, spec, tally)?;
            vectors.push(Vectorized { operation, needs_ifma: name == "mul_ifma", least_lanes, code });
        }
    }
    Ok(vectors)
}
