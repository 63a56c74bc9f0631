//! The options that implement other crates' traits for a type.

use super::Located;
use super::arguments::Named;
use quote::ToTokens;
use syn::{Error, Result};

#[derive(Default)]
pub struct Traits {
    pub ff: Option<Located<Ff>>,
    pub serde: Option<Serde>,
    pub zeroize: bool,
    pub num_traits: bool,
    pub rand: bool,
}

pub struct Ff {
    pub version: FfVersion,
    pub is_big_endian: bool,
    /// The user's type for `PrimeField::Repr`.
    pub repr: Option<proc_macro2::TokenStream>,
    pub has_bits: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub enum FfVersion {
    V13,
    V14,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Serde {
    Bytes,
    Hex,
}

impl Traits {
    pub(super) fn read(named: &Named) -> Result<Self> {
        Ok(Self {
            ff: ff(named)?,
            serde: named.flag_or_choice("serde", Serde::Bytes, &[("hex", Serde::Hex)])?.map(|serde| serde.value),
            zeroize: named.set("zeroize")?.is_some(),
            num_traits: named.set("num_traits")?.is_some(),
            rand: named.set("rand")?.is_some(),
        })
    }
}

fn ff(named: &Named) -> Result<Option<Located<Ff>>> {
    let version = named.flag_or_choice("ff", FfVersion::V14, &[("0.13", FfVersion::V13), ("0.14", FfVersion::V14)])?;
    let order = named.choice("repr", &[("big", true), ("little", false)])?;
    let (repr, bits) = (named.value("repr_type", "[u8; 32]")?, named.set("ff_bits")?);
    let Some(Located { value: version, tokens }) = version else {
        let given = [
            ("repr", order.map(|option| option.tokens)),
            ("repr_type", repr),
            ("ff_bits", bits.map(|option| option.tokens)),
        ];
        return match given.into_iter().find_map(|(name, tokens)| Some((name, tokens?))) {
            Some((name, tokens)) => Err(Error::new_spanned(
                tokens,
                format!("`{name}` is for the traits of `ff`; add `ff` and a `generator` to a `#[field]`, or remove it"),
            )),
            None => Ok(None),
        };
    };
    let as_type = |tokens: proc_macro2::TokenStream| match syn::parse2::<syn::Type>(tokens.clone()) {
        Ok(ty) => Ok(ty.into_token_stream()),
        Err(_) => {
            Err(Error::new_spanned(tokens, "`repr_type` is a type, with no quotes, as in `repr_type = [u8; 32]`"))
        }
    };
    let (repr, is_big_endian) = (repr.map(as_type).transpose()?, order.is_some_and(|order| order.value));
    Ok(Some(Located::new(Ff { version, is_big_endian, repr, has_bits: bits.is_some() }, tokens)))
}
