//! `#[transform]`: a number-theoretic transform over the field of its module.

use super::arguments::Named;
use super::{Located, derives};
use crate::notation::{argument, number};
use crate::units::{Bits, div_floor, exact_log2};
use num_bigint::BigInt;
use proc_macro2::{Ident, TokenStream};
use syn::{Attribute, Error, Meta, Result, Visibility};

const OPTIONS: [&str; 3] = ["len", "negacyclic", "root"];
/// The longest that has its tables in the program.
const MAX_FIXED: Bits = Bits(16);
/// Where a field has too few roots of unity, a transform stops so many levels early at most.
const MAX_MISSING: Bits = Bits(3);
/// No memory holds a transform with more levels.
const MAX_LEVELS: Bits = Bits(62);

/// The user's struct.
pub struct Marked {
    pub mark: Attribute,
    pub attributes: Vec<Attribute>,
    pub visibility: Visibility,
    pub name: Ident,
}

pub struct Transform {
    pub name: Ident,
    /// With none, it is a plan, whose length is chosen at run time.
    pub len: Option<usize>,
    pub is_negacyclic: bool,
    /// A root of unity of the order `2^order`, which is the highest that is used.
    pub root: BigInt,
    pub order: Bits,
}

impl Marked {
    fn arguments(&self) -> Result<TokenStream> {
        match &self.mark.meta {
            Meta::Path(_) => Ok(TokenStream::new()),
            Meta::List(list) => Ok(list.tokens.clone()),
            Meta::NameValue(pair) => {
                Err(Error::new_spanned(pair, "options go in brackets, as in `#[transform(len = 256)]`"))
            }
        }
    }

    /// This is known even of one that is at fault.
    pub fn is_plan(&self) -> bool {
        self.arguments().is_ok_and(|tokens| {
            Named::of(tokens, &OPTIONS).is_ok_and(|named| matches!(named.value("len", ""), Ok(None)))
        })
    }

    /// Drops the derives of what a plan has already.
    pub fn take_provided(&mut self) -> Result<()> {
        if self.is_plan() {
            derives::take_provided(&mut self.attributes, "a plan", &["Clone", "Debug"])
        } else {
            Ok(())
        }
    }

    /// What it asks for, modulo `p`. A field has a `non_square`.
    pub fn read(&self, p: &BigInt, non_square: Option<&BigInt>) -> Result<Transform> {
        let named = Named::of(self.arguments()?, &OPTIONS)?;
        let refusal = |message| Error::new_spanned(self.mark.path(), message);
        let non_square = non_square
            .ok_or_else(|| refusal("a transform needs roots of unity; use `#[field]` with a prime modulus"))?;
        if !p.bit(0) {
            return Err(refusal("a transform divides by its length, so the modulus must be odd"));
        }
        let (twos, is_negacyclic) = (Bits::trailing_zeros(&(p - 1u32)), named.set("negacyclic")?.is_some());
        // A negacyclic transform is half of a cyclic one.
        let extra = Bits(is_negacyclic.into());
        let length = named.number("len")?.map(|len| fixed_length(&len, twos - extra, is_negacyclic)).transpose()?;
        let order = length.map_or(twos, |length| twos.min(length + extra));
        let usual = non_square.modpow(&(&(p - 1u32) >> order), p);
        let root = named.number("root")?.map_or(Ok(usual.clone()), |root| checked_root(&root, order, &usual, p))?;
        Ok(Transform { name: self.name.clone(), len: length.map(|length| 1 << length.0), is_negacyclic, root, order })
    }
}

/// The logarithm of `len`, in a field that has roots for so many `levels`.
fn fixed_length(len: &Located<BigInt>, levels: Bits, is_negacyclic: bool) -> Result<Bits> {
    let (shown, most) = (number(&len.value), levels + MAX_MISSING);
    match Some(&len.value).filter(|&len| *len > BigInt::ZERO).and_then(exact_log2) {
        None => Err(len.error(format!("the length of a transform must be a power of two, and {shown} is none"))),
        Some(length) if length > most && most <= MAX_FIXED => Err(len.error(format!(
            "this field has too few roots of unity for a {}cyclic transform of length {shown}; the longest is {}",
            if is_negacyclic { "nega" } else { "" },
            most.power()
        ))),
        Some(length) if length > MAX_FIXED => Err(len.error(format!(
            "a fixed length is at most {}; remove `len`, and the struct is a plan for any length up to 2^{most}",
            MAX_FIXED.power()
        ))),
        Some(length) => Ok(length),
    }
}

/// The residue of `root`, if it has the order `2^order`, as the `usual` one has.
fn checked_root(root: &Located<BigInt>, order: Bits, usual: &BigInt, p: &BigInt) -> Result<BigInt> {
    let residue = &root.value - div_floor(&root.value, p) * p;
    let squares = std::iter::successors(Some(residue.clone()), |power| Some(power * power % p));
    let twos = Bits::trailing_zeros(&(p - 1u32));
    let found =
        match squares.take(twos.0 as usize + 1).position(|power| power == BigInt::ONE).map(|own| Bits(own as u32)) {
            Some(own) if own == order => return Ok(residue),
            Some(own) => format!("has the order {}", number(&own.power())),
            None => "has no order that is a power of two".into(),
        };
    Err(root.error(format!(
        "this transform needs a root of unity of the order {}, and {} {found}; remove `root` to use {}",
        number(&order.power()),
        number(&root.value),
        number(usual)
    )))
}

impl Transform {
    /// How many it has, or for a plan the most that it can. That is in `convolve`, which is always cyclic.
    pub fn levels(&self) -> Bits {
        (self.order - Bits((self.is_negacyclic && self.len.is_some()).into())).min(MAX_LEVELS)
    }

    /// Its attribute, with every option spelt out.
    pub fn text(&self) -> String {
        let len = self.len.map(|len| format!("len = {len}, ")).unwrap_or_default();
        format!(
            "#[transform({len}{}root = {})]",
            if self.is_negacyclic { "negacyclic, " } else { "" },
            argument(&self.root)
        )
    }
}
