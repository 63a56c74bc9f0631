//! Checks that a macro's arguments and its function's signature agree.

use super::arguments::Arguments;
use super::function::Signature;
use super::types::{Parameter, Returned};
use super::{Argument, Input, Located, NumberType, Options, Spec};
use crate::notation;
use crate::units::{Bits, Layout, Range, Width, is_negative};
use num_bigint::BigInt;
use syn::Result;

pub fn spec(arguments: Arguments, signature: Signature) -> Result<Spec> {
    let Arguments { modulus, options } = arguments;
    let Signature { name, is_const, argument, parameter, returned } = signature;
    let p = &modulus.value;
    let input = match (parameter.value, &options.lanes) {
        (Parameter::Slice(width), None) => slice(width, &options, &returned)?,
        (Parameter::Value(ty) | Parameter::Reference(ty), None) => {
            Input::Fixed { ty, range: promised(ty.range(), &options)? }
        }
        (Parameter::MutableSlice(element), None) => {
            Input::InPlace { word: element.layout.width(), range: promised(element.range(), &options)? }
        }
        (_, Some(count)) => lanes(count, &parameter, &returned, p, &options)?,
    };

    options.agree_with_runtime(matches!(input, Input::InPlace { .. }), "the form for `&mut [T]`")?;
    if let Some(centered) = options.centered.as_ref().filter(|_| !returned.residue.value.signed) {
        return Err(centered.error("a centered residue can be negative; give it a signed type, or remove `centered`"));
    }
    let residues = super::residues(p, &options);
    holds(&returned.residue, &residues, &format!("a remainder modulo {}", notation::number(p)))?;
    if let (Some(quotient), Input::Fixed { range, .. }) = (&returned.quotient, &input) {
        holds(quotient, &range.offset(&-&residues.min).divided(p), "the quotient")?;
    }
    Ok(Spec {
        name,
        input,
        argument: Argument { name: argument, by_reference: !matches!(parameter.value, Parameter::Value(_)) },
        residue: returned.residue.value,
        quotient: returned.quotient.map(|quotient| quotient.value),
        modulus,
        options,
        is_const,
    })
}

/// `range`, cut down to the caller's `max`.
fn promised(range: Range, options: &Options) -> Result<Range> {
    let Some(max) = &options.max else {
        return Ok(range);
    };
    if is_negative(&max.value) {
        return Err(max.error("`max` cannot be negative; write 0 or more"));
    }
    if max.value > range.max {
        return Err(max.error(format!(
            "`max` is above {}, the most that the input holds; lower it, or widen the input",
            notation::number(&range.max)
        )));
    }
    Ok(Range { min: range.min, max: max.value.clone() })
}

fn slice(width: Width, options: &Options, returned: &Returned) -> Result<Input> {
    if let Some(max) = &options.max {
        return Err(max.error("a slice has no largest value; remove `max`, or take an array"));
    }
    if let Some(quotient) = &returned.quotient {
        return Err(
            quotient.error("the quotient of a slice has no fixed size; take an array, or return the remainder alone")
        );
    }
    Ok(Input::Slice(width))
}

fn lanes(
    count: &Located<usize>,
    parameter: &Located<Parameter>,
    returned: &Returned,
    p: &BigInt,
    options: &Options,
) -> Result<Input> {
    let Parameter::Value(ty @ NumberType { layout: Layout::Word(word), signed: false }) = parameter.value else {
        return Err(parameter.error("lanes are packed in one unsigned word; take `u8` to `u128`, or remove `lanes`"));
    };
    if returned.quotient.is_some() || returned.residue.value != ty {
        let at_fault = returned.quotient.as_ref().unwrap_or(&returned.residue);
        return Err(at_fault.error(format!("the remainders stay in their lanes; return `u{}` alone", word.bits())));
    }
    let lane = Bits((word.bits().0 as usize / count.value) as u32);
    let needed = Bits::of(&(p - 1u32)).max(Bits::ONE);
    if lane < needed {
        return Err(count.error(format!(
            "these lanes have {lane} bits, but a remainder modulo {} needs {needed}; use fewer lanes or a wider word",
            notation::number(p)
        )));
    }
    Ok(Input::Lanes { word, count: count.value, range: promised(Range::up_to(lane.ones()), options)? })
}

fn holds(ty: &Located<NumberType>, values: &Range, what: &str) -> Result<()> {
    if ty.value.range().contains(values) {
        return Ok(());
    }
    let signed = values.is_signed();
    let needs_sign = signed || ty.value.signed;
    let needed = values.bits() + Bits((needs_sign && !signed).into());
    let enough = match (ty.value.layout, Width::holding(needed)) {
        (Layout::Limbs(width, _), _) if !signed => format!("[u{}; {}]", width.bits(), width.count(needed)),
        (_, Some(width)) => format!("{}{}", if needs_sign { 'i' } else { 'u' }, width.bits()),
        (_, None) => format!("[u64; {}]", Width::W64.count(needed)),
    };
    let problem = if signed && !ty.value.signed { "can be negative".into() } else { format!("needs {needed} bits") };
    Err(ty.error(format!("this type is too narrow: {what} {problem}; use `{enough}`")))
}
