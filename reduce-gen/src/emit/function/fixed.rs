//! The function that reduces one number of a fixed size.

use super::run::{Run, assert_promise};
use crate::check::Checked;
use crate::emit::helpers::{Helper, Helpers};
use crate::emit::stages::Stages;
use crate::emit::syntax::{array_constant, borrow, literal, magnitude, number_type, stored_as, value_type};
use crate::ir::NumberId;
use crate::spec::{NumberType, Spec};
use crate::units::Range;
use quote::{ToTokens, quote};

pub fn run(spec: &Spec, program: &Checked, ty: NumberType, range: &Range, helpers: &mut Helpers) -> Run {
    let promise = (range.max < ty.range().max).then(|| {
        if ty.layout.is_word() {
            let max = literal(magnitude(&range.max));
            return assert_promise(quote!(x <= #max), range);
        }
        let (at_most, max) = (helpers.call(Helper::AtMost(ty.layout.width())), array_constant(&range.max, ty.layout));
        assert_promise(quote!(#at_most(x, &#max)), range)
    });
    let unsigned = ty.signed.then(|| value_type(ty.layout)).map(|word| quote!(let x = x as #word;));
    let stages = Stages::new(program, "stage", vec!["x".into()], None, helpers);
    let in_type = |id: NumberId, ty: NumberType| {
        let name = stages.names.ident(id);
        stored_as(ty, name.into_token_stream())
    };
    let residue = in_type(program.plan.outputs[0], spec.residue);
    let result = match program.plan.quotient.zip(spec.quotient).map(|(id, ty)| in_type(id, ty)) {
        Some(quotient) => quote!((#quotient, #residue)),
        None => residue,
    };
    let (result, hide) = (helpers.ending(program, result), helpers.hide_parameter("x"));
    let (borrow, parameter, calls) = (borrow(ty.layout), number_type(ty), stages.calls.giving(result));
    let body = quote!(#promise #unsigned #hide #calls);
    Run { parameter: quote!(#borrow #parameter), body, rest: stages.functions }
}
