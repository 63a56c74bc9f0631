//! Reads what a type has for its transforms beside their steps: the levels that reduce, and the tables and their form.

use super::module::{Module, constant, content};
use super::refuse;
use super::steps::least_lanes;
use super::syntax::integer;
use crate::emit::field::transforms::is_table;
use crate::ir::{Arithmetic, Butterflies, InVectors, Levels, Program, Table, TwiddleForm};
use crate::spec::field::TypeSpec;
use syn::{Expr, ExprLit, ExprUnary, Item, ItemMod, Lit, Result};

pub fn butterflies(kernel: &Module) -> Result<Option<Butterflies>> {
    let Some(scalar) = kernel.inner("butterflies") else { return Ok(None) };
    let [forward, inverse] = match constant(scalar.item, "SHRINKS")? {
        Expr::Array(array) if array.elems.len() == 2 => {
            [integer(&array.elems[0])?, integer(&array.elems[1])?].map(Levels)
        }
        other => return refuse(other, "this is no pair"),
    };
    let lanes = kernel.inner("lanes");
    let vectors = match lanes.as_ref().and_then(|lanes| lanes.inner("butterflies")) {
        None => InVectors::NEVER,
        Some(own) if constant(own.item, "LEAST_LANES").is_err() => InVectors::Doubles,
        Some(own) => match least_lanes(&own, "LEAST_LANES")?.try_into() {
            Ok(least) => InVectors::Steps(least),
            Err(_) => return refuse(&own.item.ident, "`LEAST_LANES` is no pair"),
        },
    };
    Ok(Some(Butterflies { forward, inverse, vectors }))
}

/// That the loops take a twiddle in the parts that the proved product does.
pub fn require_form(kernel: &Module, arithmetic: &Arithmetic<Program>) -> Result<()> {
    let Some(scalar) = kernel.inner("butterflies") else { return Ok(()) };
    let (form, limb) = (arithmetic.twiddle_form(), arithmetic.representation.element.numbers[0].layout.width());
    for (name, wanted) in [("PARTS", form.parts()), ("LOWER_SCALE", limb.count(form.lower_scale().unwrap_or_default()))]
    {
        let found = constant(scalar.item, name)?;
        if integer::<usize>(found)? != wanted {
            return refuse(found, "the product by a twiddle takes it in another form");
        }
    }
    Ok(())
}

/// They are taken in the order that they must have. Their names and conditions are matched with the printer's.
pub fn tables(arithmetic: &ItemMod, spec: &TypeSpec, forms: &[TwiddleForm]) -> Result<Vec<Table>> {
    let fixed = (0..spec.transforms.len()).filter(|&position| spec.transforms[position].len.is_some());
    let wanted = fixed.flat_map(|position| forms.iter().map(move |form| (position, form.clone())));
    let found = content(arithmetic).iter().filter_map(|item| match item {
        Item::Static(table) if is_table(&table.ident) => Some(table),
        _ => None,
    });
    let read = |((transform, form), table): (_, &syn::ItemStatic)| match &*table.expr {
        Expr::Unary(ExprUnary { expr, .. }) if let Expr::Lit(ExprLit { lit: Lit::ByteStr(bytes), .. }) = &**expr => {
            Ok(Table { transform, form, bytes: bytes.value() })
        }
        _ => refuse(&table.ident, "this is no string of bytes"),
    };
    wanted.zip(found).map(read).collect()
}
