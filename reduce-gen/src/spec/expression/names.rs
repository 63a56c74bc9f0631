//! The few names that an expression may have, and what to say of any other.

use super::scanner::excerpt;
use crate::units::{Bits, Layout, Range, Width};
use num_bigint::BigInt;

/// Whether `name` is what a paper or a program would call a modulus, as in `p = ...`. A misspelt option is not.
pub fn is_label(name: &str) -> bool {
    let stem = name.split(|c: char| c == '_' || c.is_numeric()).next().unwrap_or_default().to_lowercase();
    stem.chars().count() == 1 || ["mod", "modulus", "prime", "order"].contains(&&stem[..])
}

/// The size and the values of Rust's integer type `name`.
pub fn integer_type(name: &str) -> Option<(Bits, Range)> {
    let (sign, bits) = name.split_at_checked(1).filter(|(sign, _)| ["u", "i"].contains(sign))?;
    let width = Width::ALL.into_iter().find(|width| width.bits().to_string() == bits)?;
    Some((width.bits(), Layout::Word(width).range(sign == "i")))
}

/// The value of a limit of an integer type, in Rust's spelling or in C's.
pub fn constant(path: &[&str]) -> Option<BigInt> {
    match path {
        ["std" | "core", rest @ ..] => constant(rest),
        [ty, "MAX"] => Some(integer_type(ty)?.1.max),
        [ty, "MIN"] => Some(integer_type(ty)?.1.min),
        [ty, "BITS"] => Some(integer_type(ty)?.0.0.into()),
        [name] => {
            let (sign, rest) = name.strip_prefix('U').map_or(("i", *name), |rest| ("u", rest));
            let (bits, limit) = rest.strip_prefix("INT")?.split_once('_')?;
            constant(&[&format!("{sign}{bits}"), limit])
        }
        _ => None,
    }
}

/// Why `word` is not a number, and what to write instead.
pub fn not_a_number(word: &str) -> String {
    let quoted = excerpt(word);
    let constant = "a macro cannot see the value of a constant, so write the number itself";
    let starts_with_digit = word.starts_with(|c: char| c.is_ascii_digit());
    if word.contains("usize") || word.contains("isize") {
        return format!("{quoted} depends on the target; name a fixed size, such as `u64`");
    }
    if !word.chars().all(|c| c.is_ascii_hexdigit() || c == '_') {
        if starts_with_digit {
            return format!("{quoted} is not a number; write decimal digits, or hex digits after `0x`");
        }
        return format!("{quoted} is a name: {constant}");
    }
    let hex = format!("{quoted} looks like hex without `0x`; put `0x` in front");
    match word.split(['e', 'E']).collect::<Vec<_>>()[..] {
        _ if !starts_with_digit => format!("{hex}. If it is a name: {constant}"),
        [factor, exponent] if word.len() <= 24 && factor.parse::<u128>().is_ok() && exponent.parse::<u16>().is_ok() => {
            format!(
                "{quoted} has two readings; write `{factor} * 10^{exponent}` for a power of ten, or `0x{word}` for hex"
            )
        }
        _ => hex,
    }
}
