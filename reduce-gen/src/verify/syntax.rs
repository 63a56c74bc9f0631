//! Small pieces of Rust, read back: names, literals and types.

use super::facts::{Facts, bits};
use super::refuse;
use crate::ir::{Holding, Number, Shape};
use crate::tokens::unraw;
use crate::units::{Layout, Width};
use num_bigint::BigInt;
use proc_macro2::{Delimiter, TokenTree};
use quote::ToTokens;
use syn::{Expr, ExprLit, FnArg, ItemFn, Lit, Result, ReturnType, Type};

/// The tokens of `node`, with a space only between two words, and no comma before a closing bracket or a `>`.
pub fn text(node: impl ToTokens) -> String {
    let (mut all, mut after_word) = (String::new(), false);
    for token in node.into_token_stream() {
        let is_word = matches!(token, TokenTree::Ident(_) | TokenTree::Literal(_));
        if std::mem::replace(&mut after_word, is_word) && is_word {
            all.push(' ');
        }
        if matches!(&token, TokenTree::Punct(sign) if sign.as_char() == '>') && all.ends_with(',') {
            all.pop();
        }
        all += &match token {
            TokenTree::Group(group) => {
                let inner = text(group.stream());
                let inner = inner.strip_suffix(',').unwrap_or(&inner);
                match group.delimiter() {
                    Delimiter::Brace => format!("{{{inner}}}"),
                    Delimiter::Bracket => format!("[{inner}]"),
                    Delimiter::Parenthesis | Delimiter::None => format!("({inner})"),
                }
            }
            token => token.to_string(),
        };
    }
    all
}

/// The name that is all of `expression`.
pub fn name_in(expression: &Expr) -> Option<String> {
    match expression {
        Expr::Path(path) if path.qself.is_none() => path.path.get_ident().map(unraw),
        _ => None,
    }
}

/// A literal with no suffix.
pub fn integer<T: TryFrom<u128>>(expression: &Expr) -> Result<T> {
    let value = match expression {
        Expr::Lit(ExprLit { lit: Lit::Int(digits), .. }) if digits.suffix().is_empty() => digits.base10_parse().ok(),
        _ => None,
    };
    let value = value.and_then(|value: u128| value.try_into().ok());
    value.map_or_else(|| refuse(expression, "this is no plain integer, or is too large"), Ok)
}

/// The number with these words, the lowest first.
pub fn from_words(words: impl DoubleEndedIterator<Item = u128>, width: Width) -> Option<BigInt> {
    let fits = |word: u128| width == Width::W128 || word >> width.bits().0 == 0;
    words.rev().try_fold(BigInt::ZERO, |high, word| fits(word).then(|| (&high << width.bits()) + word))
}

/// The width of the primitive type `name`, if that starts with `letter`.
pub fn primitive(name: &str, letter: char) -> Option<Width> {
    Width::ALL.into_iter().find(|width| name.strip_prefix(letter) == Some(&width.bits().to_string()))
}

fn unborrowed(ty: &Type) -> &Type {
    if let Type::Reference(reference) = ty { &reference.elem } else { ty }
}

/// The elements of an array type, and their number.
fn array(ty: &Type) -> Result<(&Type, usize)> {
    let Type::Array(array) = unborrowed(ty) else { return refuse(ty, "this is no array") };
    match integer(&array.len)? {
        count @ 1.. if bits(count).is_ok() => Ok((&array.elem, count)),
        _ => refuse(&array.len, "this length is out of range"),
    }
}

/// That of a word, of a vector of them, or of an array of either.
pub fn layout(ty: &Type) -> Result<Layout> {
    if let Type::Array(_) = unborrowed(ty) {
        let (word, count) = array(ty)?;
        return Ok(Layout::Limbs(width(word)?, count));
    }
    width(ty).map(Layout::Word)
}

pub fn width(ty: &Type) -> Result<Width> {
    let name = match ty {
        Type::Path(path)
            if path.qself.is_none() && path.path.leading_colon.is_none() && path.path.segments.len() == 1 =>
        {
            path.path.segments[0].ident.to_string()
        }
        _ => String::new(),
    };
    match &name[..] {
        "U16s" => Ok(Width::W16),
        "U32s" => Ok(Width::W32),
        "U64s" => Ok(Width::W64),
        "Product52" => Ok(Width::W128),
        _ => primitive(&name, 'u').map_or_else(|| refuse(ty, "this is no type of a word"), Ok),
    }
}

/// The types of the parameters, but for the token of a vector back end.
pub fn parameters(function: &ItemFn) -> impl Iterator<Item = &Type> {
    let types = function
        .sig
        .inputs
        .iter()
        .filter_map(|input| if let FnArg::Typed(typed) = input { Some(&*typed.ty) } else { None });
    types.skip(function.sig.generics.params.len())
}

pub fn returned(function: &ItemFn) -> Result<&Type> {
    if let ReturnType::Type(_, ty) = &function.sig.output {
        Ok(ty)
    } else {
        refuse(&function.sig, "it returns nothing")
    }
}

/// How the value `name` of the array type `ty` is held, and the names of its numbers.
pub fn holding(facts: &Facts, name: &str, ty: &Type) -> Result<(Holding, Vec<String>)> {
    let (parts, (part, count)) = (facts.parts(name).or_else(|reason| refuse(ty, reason))?, array(ty)?);
    let layout = match parts.numbers.len() {
        all if all == count => layout(part)?,
        1 => layout(ty)?,
        _ => return refuse(ty, format!("the doc gives `{name}` too few or too many numbers")),
    };
    let (mut shape, mut names) = (Shape { numbers: Vec::new(), offsets: Vec::new() }, Vec::new());
    for (name, offset, range) in parts.numbers {
        if !layout.range(false).contains(&range) {
            return refuse(ty, format!("the bound of `{name}` does not fit its type"));
        }
        shape.numbers.push(Number { range, layout });
        shape.offsets.push(offset);
        names.push(name);
    }
    Ok((Holding { shape, scale: parts.scale }, names))
}
