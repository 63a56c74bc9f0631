//! Writes numbers for people, in errors and in the docs of generated code.
//!
//! The text depends on the value alone, never on how the user spelt it, so
//! equal moduli give equal bytes and no user text reaches generated docs. It
//! has no `*`, `/` or `%`, so a search of the output finds only arithmetic.

use crate::units::{Bits, Range, exact_log2, is_negative, non_adjacent_form, one_bits};
use num_bigint::BigInt;

/// Values up to this size are clearest in decimal.
const DECIMAL: Bits = Bits(32);

/// `value` exactly if that can be done briefly; otherwise its first and last hex digits.
pub fn number(value: &BigInt) -> String {
    if is_negative(value) {
        let magnitude = number(&-value);
        return if magnitude.contains(' ') { format!("-({magnitude})") } else { format!("-{magnitude}") };
    }
    exact(value).unwrap_or_else(|| {
        let hex = format!("{value:x}");
        if hex.len() <= 64 {
            return format!("0x{hex}");
        }
        format!("0x{}...{} ({} bits)", &hex[..16], &hex[hex.len() - 16..], value.bits())
    })
}

/// `value` exactly, however long: as a few multiples of powers of two if that is shorter than its hex digits.
pub fn exactly(value: &BigInt) -> String {
    if is_negative(value) {
        let magnitude = exactly(&-value);
        return if magnitude.contains(' ') { format!("-({magnitude})") } else { format!("-{magnitude}") };
    }
    exact(value).or_else(|| sparse(value)).unwrap_or_else(|| format!("{value:#x}"))
}

/// `value` exactly, as an argument of a macro.
pub fn argument(value: &BigInt) -> String {
    exact(value).unwrap_or_else(|| format!("{value:#x}"))
}

/// `value` as a sum of short numbers times powers of two, if that is brief.
fn sparse(value: &BigInt) -> Option<String> {
    let (mut rest, mut place, mut terms) = (value.clone(), Bits::ZERO, Vec::new());
    while rest != BigInt::ZERO {
        let zeros = Bits::trailing_zeros(&rest);
        (rest, place) = (&rest >> zeros, place + zeros);
        let digit = i32::from_le_bytes(u32::try_from(DECIMAL.truncate(&rest)).ok()?.to_le_bytes());
        let (sign, size) = (if digit < 0 { '-' } else { '+' }, digit.unsigned_abs());
        terms.push(match (size, place) {
            (_, Bits(..=20)) => format!(" {sign} {}", u64::from(size) << place.0),
            (1, _) => format!(" {sign} 2^{place}"),
            _ => format!(" {sign} {size}·2^{place}"),
        });
        rest -= digit;
        if terms.len() > 5 {
            return None;
        }
    }
    let text: String = terms.into_iter().rev().collect();
    (text.len() < Bits::of(value).0 as usize / 4 + 6).then(|| text[3..].into())
}

/// `range` as a statement about `name`. Long bounds are rounded outward.
pub fn bounds(name: &str, range: &Range) -> String {
    let upper = match exact(&range.max).filter(|text| text.len() <= 24) {
        Some(text) => format!("<= {text}"),
        None => format!("< {}", rounded_up(&range.max)),
    };
    if !range.is_signed() {
        return format!("{name} {upper}");
    }
    let depth = -&range.min;
    match exact(&depth) {
        Some(_) => format!("{} <= {name} {upper}", number(&range.min)),
        None => format!("-{} < {name} {upper}", rounded_up(&depth)),
    }
}

/// A few digits times a power of two, strictly above `value`.
fn rounded_up(value: &BigInt) -> String {
    let dropped = Bits::of(value).saturating_sub(Bits(10));
    let bound = &((value >> dropped) + 1u32) << dropped;
    match exact_log2(&bound) {
        Some(exponent) => format!("2^{exponent}"),
        None => {
            let zeros = Bits::trailing_zeros(&bound);
            format!("{}·2^{zeros}", &bound >> zeros)
        }
    }
}

fn exact(value: &BigInt) -> Option<String> {
    let size = Bits::of(value);
    if size <= Bits(20) || is_negative(value) {
        return Some(value.to_string());
    }
    let limit = if size <= DECIMAL { 2 } else { 5 };
    powers(value, limit).or_else(|| (size <= Bits(64)).then(|| value.to_string()))
}

/// `value` as at most `limit` signed powers of two, the last of which may be any small number.
fn powers(value: &BigInt, limit: usize) -> Option<String> {
    let small = Bits(12);
    let rounded = &(&(value + Bits(small.0 - 1).power()) >> small) << small;
    let rest = value - &rounded;
    let (plus, minus) = non_adjacent_form(&rounded);
    let signed = |bits: &BigInt, sign| one_bits(bits).into_iter().map(move |bit| (bit, sign));
    let mut terms: Vec<_> = signed(&plus, " + ").chain(signed(&minus, " - ")).collect();
    if terms.len() + usize::from(rest != BigInt::ZERO) > limit {
        return None;
    }
    terms.sort_by(|a, b| b.cmp(a));
    let mut text: String = terms.iter().map(|(bit, sign)| format!("{sign}2^{bit}")).collect();
    if rest != BigInt::ZERO {
        text += &format!(" {} {}", if is_negative(&rest) { '-' } else { '+' }, rest.magnitude());
    }
    Some(text.split_off(3))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_show_their_shape() {
        let two = |n| Bits(n).power();
        assert_eq!(number(&3329.into()), "3329");
        assert_eq!(number(&1_000_000_007.into()), "1000000007");
        assert_eq!(number(&(two(255) - 19)), "2^255 - 19");
        assert_eq!(number(&(two(256) - two(32) - 977)), "2^256 - 2^32 - 977");
        assert_eq!(number(&(19 - two(255))), "-(2^255 - 19)");
        assert_eq!(number(&BigInt::from(3).pow(50)), "0x980553f0db2fd09de3c9");
    }

    #[test]
    fn exact_numbers_are_brief_where_they_can_be() {
        let two = |n| Bits(n).power();
        assert_eq!(exactly(&(two(512) - two(256) * 78 + 1521)), "2^512 - 2^262 - 2^260 + 2^257 + 1521");
        assert_eq!(exactly(&(two(256) * 12345 - 100_000)), "12345·2^256 - 100000");
        assert_eq!(exactly(&-BigInt::from(3).pow(50)), "-0x980553f0db2fd09de3c9");
    }

    #[test]
    fn long_bounds_round_outward() {
        let max = BigInt::from(3).pow(50);
        let range = Range { min: -&max, max };
        assert_eq!(bounds("x", &range), "-609·2^70 < x < 609·2^70");
    }
}
