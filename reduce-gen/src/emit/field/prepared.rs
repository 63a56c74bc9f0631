//! A prepared factor in a kernel: the numbers that it is stored as, how they are made, and the product by them.

use super::operands::{Operand, inlining};
use super::shapes::{is_one_array, shape_type};
use super::steps::{self, inputs};
use crate::check::Checked;
use crate::emit::facts;
use crate::emit::helpers::Helpers;
use crate::emit::names::Names;
use crate::emit::stages::Stages;
use crate::emit::syntax::{borrow, ident, index, value_type};
use crate::ir::{Arithmetic, NumberId, Prepared, Shape, Step, StepName, Unit};
use proc_macro2::TokenStream;
use quote::quote;

/// The product by a prepared factor, with how it is done.
fn by_prepared(arithmetic: &Arithmetic<Checked>) -> Option<(&Step<Checked>, &Prepared)> {
    arithmetic.step(StepName::ByPrepared, Unit::Scalar).zip(arithmetic.prepared.as_ref())
}

/// The numbers that the product needs from the factor.
fn stored(Step { operands, code, .. }: &Step<Checked>, &Prepared { early, .. }: &Prepared) -> Vec<NumberId> {
    let all = (1..operands.len()).map(NumberId::Input).chain((0..early).map(NumberId::Stage));
    let read = || code.routines[early..].iter().flat_map(|routine| &routine.inputs);
    all.filter(|id| early == 0 || read().any(|(source, _)| source == id)).collect()
}

pub fn stored_type(arithmetic: &Arithmetic<Checked>) -> TokenStream {
    let Some((step, prepared)) = by_prepared(arithmetic) else { return shape_type(&arithmetic.representation.element) };
    let types =
        Vec::from_iter(stored(step, prepared).into_iter().map(|id| value_type(step.code.plan.number(id).layout)));
    let (row, count) = (&types[0], index(types.len()));
    if prepared.early == 0 { quote!([#row; #count]) } else { quote!((#(#types,)*)) }
}

/// `numbers`, in the brackets of [`stored_type`].
fn together(prepared: &Prepared, numbers: impl Iterator<Item = TokenStream>) -> TokenStream {
    if prepared.early == 0 { quote!([#(#numbers),*]) } else { quote!((#(#numbers,)*)) }
}

fn element<'a>(name: &str, shape: &'a Shape) -> Operand<'a> {
    Operand { name: name.into(), ty: quote!(Element), shape: Some(shape) }
}

/// `prepare`, which is a `const fn`.
pub fn preparation(arithmetic: &Arithmetic<Checked>, helpers: &mut Helpers) -> TokenStream {
    let Some((step, prepared)) = by_prepared(arithmetic) else {
        return quote!(
            use super::Prepared;
            pub(crate) const fn prepare(b: &Element) -> Prepared {
                *b
            }
        );
    };
    let (inputs, shape) = (inputs(step), &arithmetic.representation.element);
    let (mut body, mut items, mut previous) = (TokenStream::new(), TokenStream::new(), ident("b"));
    for (row, name) in arithmetic.rows().into_iter().zip(&inputs[1..]) {
        let function = row.name.on(row.unit);
        items.extend(steps::function(row, &function, helpers));
        let (function, binding) = (ident(&function), ident(name));
        body.extend(quote!(let #binding = &#function(#previous);));
        previous = binding;
    }
    // A row of one word comes in an array.
    body.extend(
        inputs[1..]
            .iter()
            .filter(|_| !is_one_array(shape))
            .map(|name| ident(name))
            .map(|row| quote!(let &[#row] = #row;)),
    );
    let Stages { calls, functions, names, .. } =
        Stages::part(&step.code, 0..prepared.early, "prepare_", inputs.clone(), helpers);
    let numbers = stored(step, prepared).into_iter().map(|id| {
        let (name, is_borrowed) = (names.ident(id), is_one_array(shape) && matches!(id, NumberId::Input(_)));
        if is_borrowed { quote!(*#name) } else { quote!(#name) }
    });
    let numbers = together(prepared, numbers);
    quote! {
        use super::Prepared;
        /// `b`, in the form that `mul_prepared` takes.
        #[inline]
        pub(crate) const fn prepare(b: &Element) -> Prepared { #body #calls #numbers }
        #items
        #functions
    }
}

/// `mul_prepared`, and the type that it takes.
pub fn product(arithmetic: &Arithmetic<Checked>, helpers: &mut Helpers) -> TokenStream {
    let ty = stored_type(arithmetic);
    let head = quote!(pub(crate) use self::constant::prepare; pub(crate) type Prepared = #ty;);
    let Some((step @ Step { code: product, .. }, prepared @ Prepared { early, .. })) = by_prepared(arithmetic) else {
        return quote!(#head pub(crate) use self::mul as mul_prepared;);
    };
    let (inputs, element) = (inputs(step), element("a", &arithmetic.representation.element));
    let of_numbers = Names::new(&product.plan, inputs.clone());
    let bindings = stored(step, prepared).into_iter().map(|id| {
        let (name, is_borrowed) = (
            of_numbers.ident(id),
            matches!(id, NumberId::Input(_)) && borrow(product.plan.number(id).layout).is_some(),
        );
        if is_borrowed { quote!(ref #name) } else { quote!(#name) }
    });
    let bindings = together(prepared, bindings);
    let Stages { calls, functions, names, .. } = match early {
        0 => Stages::new(product, "mul_prepared_", inputs, None, helpers),
        _ => Stages::part(product, *early..product.routines.len(), "mul_prepared_", inputs, helpers),
    };
    let (destructuring, inline) = (element.destructuring(), inlining(product, true, helpers));
    let body = calls.giving(helpers.ending(product, element.assembled(&product.plan, &names)));
    let [starts, rows] = [
        facts::list("bits", prepared.digits.iter().map(|(start, _)| start)),
        facts::list("rows", prepared.digits.iter().map(|(_, row)| row)),
    ];
    let purpose = "`a` times the factor that `table` was prepared from.";
    let doc = facts::wrapped([format!("{purpose} Its digits start at {starts}, and are multiplied by {rows}.")]);
    quote! {
        #head
        #doc
        #inline
        pub(crate) fn mul_prepared(a: &Element, table: &Prepared) -> Element {
            #destructuring
            let #bindings = *table;
            #body
        }
        #functions
    }
}
