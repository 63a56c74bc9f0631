//! Recognises the types that a signature may use.

use super::{Located, MAX_INPUT_BITS, NumberType};
use crate::units::{Layout, Width};
use syn::{BinOp, Error, Expr, Lit, Result, Type};

#[derive(Clone, Copy)]
pub enum Parameter {
    Value(NumberType),
    Reference(NumberType),
    Slice(Width),
    MutableSlice(NumberType),
}

pub struct Returned {
    pub quotient: Option<Located<NumberType>>,
    pub residue: Located<NumberType>,
}

pub fn parameter(ty: &Type) -> Result<Parameter> {
    let Type::Reference(reference) = bare(ty) else {
        return number(ty).map(Parameter::Value);
    };
    match (bare(&reference.elem), reference.mutability) {
        (Type::Slice(slice), None) => limb(&slice.elem).map(Parameter::Slice),
        (Type::Slice(slice), Some(_)) => match integer(&slice.elem)? {
            element if element.layout.width() != Width::W128 => Ok(Parameter::MutableSlice(element)),
            _ => Err(Error::new_spanned(&slice.elem, "the elements may have up to 64 bits")),
        },
        (other, None) => number(other).map(Parameter::Reference),
        (_, Some(mutable)) => {
            Err(Error::new_spanned(mutable, "only a slice is reduced in place; remove `mut`, or take `&mut [T]`"))
        }
    }
}

pub fn returned(ty: &Type) -> Result<Returned> {
    let located = |ty| number(ty).map(|number| Located::new(number, ty));
    match bare(ty) {
        Type::Tuple(pair) if pair.elems.len() == 2 => {
            Ok(Returned { quotient: Some(located(&pair.elems[0])?), residue: located(&pair.elems[1])? })
        }
        Type::Tuple(_) => {
            Err(Error::new_spanned(ty, "return the remainder alone, or the pair `(quotient, remainder)`"))
        }
        _ => Ok(Returned { quotient: None, residue: located(ty)? }),
    }
}

/// `ty` without brackets around it, visible or not.
fn bare(ty: &Type) -> &Type {
    match ty {
        Type::Group(group) => bare(&group.elem),
        Type::Paren(paren) => bare(&paren.elem),
        _ => ty,
    }
}

fn number(ty: &Type) -> Result<NumberType> {
    let Type::Array(array) = bare(ty) else {
        return integer(ty);
    };
    let width = limb(&array.elem)?;
    let most = width.count(MAX_INPUT_BITS);
    match usize::try_from(length(&array.len)?) {
        Ok(0) => Err(Error::new_spanned(&array.len, "an array needs at least one limb")),
        Ok(count) if count <= most => Ok(NumberType { layout: Layout::Limbs(width, count), signed: false }),
        _ => Err(Error::new_spanned(
            &array.len,
            format!(
                "an array may have {MAX_INPUT_BITS} bits, which is {most} of these limbs; take a slice for longer input"
            ),
        )),
    }
}

fn limb(ty: &Type) -> Result<Width> {
    match integer(ty)? {
        NumberType { layout: Layout::Word(width), signed: false } if width != Width::W128 => Ok(width),
        _ => Err(Error::new_spanned(ty, "limbs are `u8`, `u16`, `u32` or `u64`")),
    }
}

fn integer(ty: &Type) -> Result<NumberType> {
    let name = match bare(ty) {
        Type::Path(path) => path.path.segments.last().map(|segment| segment.ident.to_string()),
        _ => None,
    };
    let name = name.unwrap_or_default();
    for width in Width::ALL {
        for (prefix, signed) in [('u', false), ('i', true)] {
            if name.strip_prefix(prefix) == Some(&width.bits().to_string()) {
                return Ok(NumberType { layout: Layout::Word(width), signed });
            }
        }
    }
    let message = match &name[..] {
        "usize" | "isize" => format!("the size of `{name}` depends on the target; use a fixed one, such as `u64`, and cast"),
        _ => "expected an integer type such as `u64`, or an array such as `[u64; 4]`; a macro cannot see through an alias".into(),
    };
    Err(Error::new_spanned(ty, message))
}

fn length(expression: &Expr) -> Result<u128> {
    let value = match expression {
        Expr::Group(group) => return length(&group.expr),
        Expr::Paren(paren) => return length(&paren.expr),
        Expr::Lit(literal) => match &literal.lit {
            Lit::Int(integer) => integer.base10_parse().ok(),
            _ => None,
        },
        Expr::Binary(binary) => {
            let (left, right) = (length(&binary.left)?, length(&binary.right)?);
            match binary.op {
                BinOp::Add(_) => left.checked_add(right),
                BinOp::Sub(_) => left.checked_sub(right),
                BinOp::Mul(_) => left.checked_mul(right),
                BinOp::Div(_) => left.checked_div(right),
                _ => None,
            }
        }
        _ => None,
    };
    value.ok_or_else(|| {
        Error::new_spanned(expression, "a macro cannot see the value of a constant; write the length as a number")
    })
}
