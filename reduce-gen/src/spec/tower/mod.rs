//! The mathematics of `#[extension]`.
//!
//! In: the text of a polynomial, and the level that it is over. Out: a level, or what is wrong with the polynomial.
//! The checker takes only the polynomial on trust. It proves the maps of Frobenius, and that a field is one, its own way.

mod factor;
mod level;
mod parse;
mod polynomial;

pub use level::{Coordinates, Level, Matrix};

use factor::Quotient;
use num_bigint::BigInt;
use polynomial::Polynomial;
use std::rc::Rc;
use syn::{Error, LitStr, Result};

/// The highest degree over the modulus.
pub const MAX_DIMENSION: usize = 48;

impl Level {
    /// The ring over `below` by the polynomial in `text`.
    pub fn read(text: &LitStr, below: &Rc<Self>, number: usize) -> Result<Self> {
        let (polynomial, letter) = parse::polynomial(text, below)?;
        let (degree, lower) = (polynomial.degree(), below.dimension());
        let message = match (letter, polynomial.coefficients.split_last()) {
            (None, _) => {
                "this has no new letter; write a polynomial like `\"u^2 + 1\"`, in a letter that no level below has"
                    .into()
            }
            (Some(letter), Some((lead, rest))) if degree >= 2 => match degree * lower {
                _ if *lead != below.basis(0) => {
                    let lead = Polynomial::new(below, [lead.clone()]).text(&letter);
                    format!(
                        "the polynomial must be monic, but `{letter}^{degree}` has the coefficient {lead}; divide it by that"
                    )
                }
                ..=MAX_DIMENSION => return Ok(Self::over(below, number, letter, below.negated(&rest.concat()))),
                all => format!(
                    "the degree is past the limit: it is {all} over the modulus in all, and may be {MAX_DIMENSION}"
                ),
            },
            _ => {
                format!("an extension has a degree of at least 2, and modulo the modulus this polynomial has {degree}")
            }
        };
        Err(Error::new(text.span(), message))
    }

    /// The same ring with its maps of Frobenius, if it is a field. The level below is one, and has this `name`.
    pub fn into_field(self, text: &LitStr, name: &str) -> Result<Self> {
        let ring = self.with_frobenius();
        let quotient = Polynomial::defining(&ring).map(|modulus| Quotient { ring: &ring, modulus });
        let Some(quotient) = quotient.filter(|quotient| !quotient.is_field()) else { return Ok(ring) };
        let factor = quotient.factor().map(|factor| format!(": it has the factor `{}`", factor.text(&ring.letter)));
        let message = format!(
            "this polynomial is reducible over {name}{}; choose an irreducible one, or use `#[ring]`",
            factor.unwrap_or_default()
        );
        Err(Error::new(text.span(), message))
    }

    /// What takes the place of an extension of this `degree` that is at fault, so that no other error follows.
    pub fn stand_in(below: &Rc<Self>, number: usize, letter: String, degree: usize) -> Self {
        let ring = Self::over(below, number, letter, vec![BigInt::ZERO; degree * below.dimension()]);
        Self { frobenius: vec![(0..ring.dimension()).map(|position| ring.basis(position)).collect()], ..ring }
    }

    /// Its polynomial, in one spelling.
    pub fn text(&self) -> String {
        Polynomial::defining(self).map_or(String::new(), |polynomial| polynomial.text(&self.letter))
    }
}
