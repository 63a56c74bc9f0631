//! Reads one number: its base, its groups of digits, its suffix, or its power of ten.

use super::names::not_a_number;
use super::scanner::{Scanner, excerpt, is_in_word, superscript_digit};
use super::{MAX_BITS, too_large};
use num_bigint::BigInt;
use syn::Result;

const RUST_SUFFIXES: [&str; 12] =
    ["u8", "u16", "u32", "u64", "u128", "usize", "i8", "i16", "i32", "i64", "i128", "isize"];
/// In any case, and longest first.
const C_SUFFIXES: [&str; 7] = ["ull", "llu", "ul", "lu", "ll", "u", "l"];
/// A group of this many digits is a whole line of a long number, whose line break may have become a space.
const LINE: usize = 20;

#[derive(Clone, Debug, PartialEq)]
pub struct Numeral {
    pub value: BigInt,
    /// Its groups, if it is nothing but decimal digits between quotes. Only then can it be a power that lost its shape.
    pub pasted: Vec<String>,
}

impl Numeral {
    pub fn plain(value: BigInt) -> Self {
        Self { value, pasted: Vec::new() }
    }
}

/// Takes the number that `scanner` is at.
pub fn read(scanner: &mut Scanner, in_exponent: bool) -> Result<Numeral> {
    if let Some(value) = scientific(scanner)? {
        return Ok(Numeral::plain(value));
    }
    let radix = match scanner.rest.as_bytes() {
        [b'0', b'x' | b'X', ..] => 16,
        [b'0', b'o', ..] => 8,
        [b'0', b'b', b'0' | b'1' | b'_', ..] => 2,
        _ => 10,
    };
    if radix != 10 {
        scanner.rest = &scanner.rest[2..];
    }
    let mut groups = vec![group(scanner)];
    // After an exponent, a second number is more likely to have lost its operator.
    while (radix == 16 || !in_exponent)
        && let Some(group) = next_group(scanner, radix, &groups)
    {
        groups.push(group);
    }
    let word = groups.concat();
    let rust_digits = RUST_SUFFIXES.iter().find_map(|suffix| word.strip_suffix(suffix));
    let c_digits = C_SUFFIXES.iter().find(|suffix| word.to_lowercase().ends_with(*suffix));
    let c_digits = c_digits.map(|suffix| &word[..word.len() - suffix.len()]);
    let digits = rust_digits.or(c_digits).unwrap_or(&word);
    let value = value(digits, radix, scanner)?;
    let is_raised = scanner.rest.starts_with(|next| next == '^' || superscript_digit(next).is_some());
    if is_raised && digits.len() + 1 == word.len() && !["2", "10"].contains(&digits) {
        let name = &word[digits.len()..];
        return scanner.error(format!(
            "`{name}` has no value; define it first, as in `{name} = 5; 36{name}^4 + 1`, \
             or remove it if it is C's suffix"
        ));
    }

    // Rust reads an unquoted `010` as ten, and so does whoever wrote it. Below 8, every base agrees.
    if radix == 10 && digits.starts_with('0') && value >= 8.into() && (scanner.is_quoted || c_digits.is_some()) {
        return scanner.error(format!(
            "{} has a leading zero, so it may be hex without `0x`, or octal; \
             put `0x` in front for hex or `0o` for octal, or remove the zero for decimal",
            excerpt(digits)
        ));
    }
    let is_pasted = scanner.is_quoted && radix == 10 && word.bytes().all(|byte| byte.is_ascii_digit());
    Ok(Numeral { value, pasted: if is_pasted { groups } else { Vec::new() } })
}

/// Takes a number such as `1e9` or `2.5e+6`. With more digits before the `e`, it could as well be hex.
fn scientific(scanner: &mut Scanner) -> Result<Option<BigInt>> {
    let start = scanner.rest;
    let mantissa = scanner.take_while(|c| c.is_ascii_digit() || c == '.');
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let rest = scanner.rest.strip_prefix(['e', 'E']).unwrap_or_default();
    scanner.rest = rest.strip_prefix('+').unwrap_or(rest);
    let exponent = scanner.take_while(is_in_word).parse::<u16>().ok();
    let Some(exponent) = exponent.filter(|_| whole.len() == 1 && whole != "0" && !fraction.contains('.')) else {
        scanner.rest = start;
        return Ok(None);
    };
    match usize::from(exponent).checked_sub(fraction.len()) {
        Some(zeros) => value(&format!("{whole}{fraction}{}", "0".repeat(zeros)), 10, scanner).map(Some),
        None => scanner.error("this power of ten leaves digits after the point; write a whole number"),
    }
}

/// Takes letters and digits. C's `'` between them becomes `_`.
fn group(scanner: &mut Scanner) -> String {
    let mut group = scanner.take_while(is_in_word).to_owned();
    while let Some(rest) = scanner.rest.strip_prefix(['\'', '’']).filter(|rest| rest.starts_with(is_in_word)) {
        scanner.rest = rest;
        group.extend(["_", scanner.take_while(is_in_word)]);
    }
    group
}

/// Takes the next group of digits, if it can only be the continuation of the number with these `earlier` groups.
fn next_group(scanner: &mut Scanner, radix: u32, earlier: &[String]) -> Option<String> {
    let start = scanner.rest;
    let mut breaks_line = scanner.take_gap().contains(['\n', '\r']);
    while radix == 16 && !scanner.take_while(|c| c == ':').is_empty() {
        breaks_line |= scanner.take_gap().contains(['\n', '\r']);
    }
    let group = group(scanner);
    let continues = if radix == 16 {
        let is_digits = !group.is_empty() && !group.starts_with("0x") && !group.starts_with("0X") && group != "as";
        is_digits && (scanner.is_quoted || earlier[0].len() >= LINE)
    } else {
        let in_thousands =
            earlier[0].len() <= 3 && earlier[1..].last().into_iter().chain([&group]).all(|group| group.len() == 3);
        let is_pasted = breaks_line || in_thousands || group.contains(char::is_alphabetic);
        group.starts_with(|c: char| c.is_ascii_digit())
            && (earlier[0].len() >= LINE || (scanner.is_quoted && is_pasted))
    };
    if !continues {
        scanner.rest = start;
    }
    continues.then_some(group)
}

/// The value of digits with any `_` among them.
pub fn value(text: &str, radix: u32, scanner: &Scanner) -> Result<BigInt> {
    let digits = text.replace('_', "");
    if digits.trim_start_matches('0').len() > most_digits(radix) {
        return Err(too_large(scanner.span));
    }
    match BigInt::parse_bytes(digits.as_bytes(), radix) {
        Some(value) => Ok(value),
        None if radix == 10 => scanner.error(not_a_number(text)),
        None if digits.is_empty() => scanner.error("digits are missing after the prefix of this number"),
        None => scanner.error(format!("{} has a character that is not a digit in base {radix}", excerpt(text))),
    }
}

/// Whether the Rust `literal` is a number with more digits than [`value`] takes.
pub fn is_too_long(literal: &str) -> bool {
    let (radix, digits): (u32, _) = match literal.split_at_checked(2) {
        Some(("0x", digits)) => (16, digits),
        Some(("0o", digits)) => (8, digits),
        Some(("0b", digits)) => (2, digits),
        _ => (10, literal),
    };
    let digits = digits.trim_start_matches(['-', '0', '_']).chars().filter(|&c| c != '_');
    digits.take_while(|c| c.is_digit(radix)).count() > most_digits(radix)
}

fn most_digits(radix: u32) -> usize {
    (MAX_BITS.0 / radix.ilog2()) as usize
}
