//! Notices a pasted sum of powers whose superscripts were lost, such as `2255 − 19`.
//!
//! Any sum is also a valid number, so this goes by what is likely. It refuses only quoted text with no
//! power in it, and either meaning can be written in a way that it lets through.

use super::lex::{Lexeme, Symbol};
use super::numerals::Numeral;
use super::parser::{Definitions, Parser};
use crate::spec::{MAX_MODULUS_BITS, primality};
use crate::units::Bits;
use num_bigint::BigInt;
use proc_macro2::Span;
use syn::{Error, Result};

/// Testing a longer number for primality would slow down the build.
const MOST_TESTED: Bits = Bits(1024);

/// A number that can also be read as `base^exponent`.
struct Suspect {
    index: usize,
    base: u32,
    exponent: u32,
    /// A space or a line break stands where the exponent would start.
    is_apart: bool,
}

impl Suspect {
    fn of((index, lexeme): (usize, &Lexeme)) -> Option<Self> {
        let Symbol::Number(Numeral { pasted, .. }) = &lexeme.symbol else {
            return None;
        };
        let (base, exponent) = match &pasted[..] {
            [base, exponent] => (&base[..], &exponent[..]),
            // People do write sums of powers of two, such as `256 + 1`.
            [whole] if whole.len() < 3 || whole.parse().is_ok_and(u32::is_power_of_two) => return None,
            [whole] => whole.split_at(if whole.starts_with('1') { 2 } else { 1 }),
            _ => return None,
        };
        let base = base.parse().ok().filter(|base| [2, 10].contains(base) && !exponent.starts_with('0'))?;
        let exponent = exponent.parse().ok().filter(|&exponent: &u32| Bits(exponent) <= MAX_MODULUS_BITS)?;
        (base == 2 || exponent < 100).then_some(Self { index, base, exponent, is_apart: pasted.len() == 2 })
    }

    fn is_whole_words(&self) -> bool {
        self.base == 2 && self.exponent.is_multiple_of(32)
    }

    /// Whether it is more likely to be a power than not, whatever else the sum has.
    fn is_telling(&self) -> bool {
        let is_long = self.exponent > 100 && !self.exponent.is_multiple_of(100);
        self.is_apart || (self.index == 0 && (self.is_whole_words() || is_long))
    }
}

/// Fails if the quoted `text`, which has these `lexemes`, has likely lost its superscripts.
pub fn check(text: &str, lexemes: &[Lexeme]) -> Result<()> {
    let has = |symbols: &[Symbol]| lexemes.iter().any(|lexeme| symbols.contains(&lexeme.symbol));
    let suspects: Vec<_> = lexemes.iter().enumerate().filter_map(Suspect::of).collect();
    if suspects.is_empty() || has(&[Symbol::Power, Symbol::ShiftLeft, Symbol::Name("pow".into())]) {
        return Ok(());
    }
    let is_likely = if has(&[Symbol::Plus, Symbol::Minus]) {
        let is_typeset = text.contains(['−', '–', '×', '·', '⋅']);
        let twos = suspects.iter().filter(|suspect| suspect.base == 2).count();
        is_typeset || twos > 1 || suspects.iter().any(Suspect::is_telling) || is_prime_when_raised(lexemes, &suspects)
    } else {
        suspects.iter().any(|suspect| suspect.is_apart && suspect.is_whole_words())
    };
    if !is_likely {
        return Ok(());
    }
    let listed = |mark: &str| {
        let each = suspects.iter().take(8).map(|Suspect { base, exponent, .. }| format!("`{base}{mark}{exponent}`"));
        each.collect::<Vec<_>>().join(", ")
    };
    let message = format!(
        "the superscripts seem to have been lost in pasting; for powers write {}, and for plain numbers {}",
        listed("^"),
        listed("_")
    );
    Err(Error::new(lexemes[suspects[0].index].span, message))
}

fn is_prime_when_raised(lexemes: &[Lexeme], suspects: &[Suspect]) -> bool {
    let mut raised = lexemes.to_vec();
    for suspect in suspects {
        raised[suspect.index].symbol = Symbol::Number(Numeral::plain(BigInt::from(suspect.base).pow(suspect.exponent)));
    }
    Parser::value_of(&raised, &Definitions::new(), Span::call_site())
        .is_ok_and(|value| value > BigInt::ONE && Bits::of(&value) <= MOST_TESTED && primality::test(&value).is_ok())
}
