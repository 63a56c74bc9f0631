// Bytes and text. The time of the byte conversions is independent of the value; that of text is not.

use ::core::fmt;
use ::core::num::ParseIntError;

/// Up to `8 * WORDS` little-endian bytes.
#[inline]
const fn words_of(bytes: &[u8]) -> [u64; WORDS] {
    let (padded, mut words) = (padded(bytes), [0; WORDS]);
    let mut index = 0;
    while index < WORDS {
        words[index] = u64::from_le_bytes(padded[index]);
        index += 1;
    }
    words
}

/// 1 if `a < b`, and 0 if not. It subtracts by halves, so that each borrow is a sign bit.
#[inline]
const fn is_below(a: &[u64; WORDS], b: &[u64; WORDS]) -> u8 {
    let mut borrow = 0u64;
    let mut index = 0;
    while index < WORDS {
        let (a, b) = (a[index], b[index]);
        borrow = opaque((a & 0xffff_ffff).wrapping_sub(b & 0xffff_ffff).wrapping_sub(borrow)) >> 63;
        borrow = opaque((a >> 32).wrapping_sub(b >> 32).wrapping_sub(borrow)) >> 63;
        index += 1;
    }
    opaque(borrow as u8)
}

/// 1 if `words` is below the modulus, and 0 if not.
#[inline]
pub(super) const fn is_canonical(words: &[u64; WORDS]) -> u8 {
    is_below(&MAX, words) ^ 1
}

/// The element, and 1 if the bytes are below the modulus.
#[inline]
pub(super) const fn from_le_bytes(bytes: &[u8; BYTES]) -> (Element, u8) {
    let words = words_of(bytes);
    (import(&words), is_canonical(&words))
}

#[inline]
pub(super) fn to_le_bytes(a: &Element) -> [u8; BYTES] {
    let mut padded = [[0; 8]; WORDS];
    for (bytes, word) in padded.iter_mut().zip(&kernel::export(a)) {
        *bytes = word.to_le_bytes();
    }
    let mut bytes = [0; BYTES];
    bytes.copy_from_slice(&padded.as_flattened()[..BYTES]);
    bytes
}

const CHUNK_PLACE: Element = import(&CHUNK_PLACE_VALUE);

pub(super) fn from_le_bytes_reduced(bytes: &[u8]) -> Element {
    let (mut rest, top) = bytes.split_at(bytes.len() & !(CHUNK - 1));
    let mut value = import(&words_of(top));
    while let Some((lower, chunk)) = rest.split_last_chunk::<CHUNK>() {
        (value, rest) = (add(&times(&value, &CHUNK_PLACE), &import(&words_of(chunk))), lower);
    }
    value
}

pub(super) const fn parse(text: &[u8]) -> Result<Element, ParseIntError> {
    match parse_words(text) {
        Ok(words) => Ok(import(&words)),
        Err(error) => Err(error),
    }
}

/// As `parse`, after any sign.
pub(super) const fn parse_signed(text: &[u8]) -> Result<Element, ParseIntError> {
    let digits = match text {
        [b'-', digits @ ..] => digits,
        [b'+', digits @ ..] | digits => return parse(digits),
    };
    let mut words = match parse_words(digits) {
        Ok(words) => words,
        Err(error) => return Err(error),
    };
    // `-x` is `MAX - (x - 1)`, unless `x` is zero.
    let (mut index, mut is_zero, mut borrow) = (0, true, false);
    while index < WORDS {
        let less = words[index].wrapping_sub(is_zero as u64);
        is_zero &= words[index] == 0;
        words[index] = MAX[index].wrapping_sub(less).wrapping_sub(borrow as u64);
        (index, borrow) = (index + 1, less > MAX[index] || (borrow && less == MAX[index]));
    }
    Ok(if is_zero { ZERO } else { import(&words) })
}

pub(super) const PADDED_HEX: &str = "two digits for each byte, with a leading zero, look like padded hex; \
    put `0x` before hex, or take the leading zeros off a decimal";

/// Whether `text`, but for a sign and any `_`, is how hex with no `0x` is padded to the length of an element.
pub(super) const fn is_padded_hex(text: &[u8]) -> bool {
    let ([b'-' | b'+', digits @ ..] | digits) = text;
    let (mut rest, mut count) = (digits, 0);
    // The digits of a shorter element may well be a decimal that was padded to fill a column.
    if BYTES < 16 || !::core::matches!(digits, [b'0', ..]) {
        return false;
    }
    while let [character, others @ ..] = rest {
        match character {
            b'0'..=b'9' | b'a'..=b'f' | b'A'..=b'F' => count += 1,
            b'_' => {}
            _ => return false,
        }
        rest = others;
    }
    count == 2 * BYTES
}

/// Reads decimal digits, or hex digits after `0x`, with any `_` among them.
const fn parse_words(text: &[u8]) -> Result<[u64; WORDS], ParseIntError> {
    /// The error that core's own integers give for `text`.
    const fn error_for(text: &str) -> Result<[u64; WORDS], ParseIntError> {
        match u8::from_str_radix(text, 10) {
            Err(error) => Err(error),
            Ok(_) => ::core::unreachable!(),
        }
    }

    let (radix, mut digits) = match text {
        [b'0', b'x' | b'X', rest @ ..] => (16, rest),
        // What it lacks is the `x`. No kind of `ParseIntError` says more.
        all if is_padded_hex(all) => return const { error_for("?") },
        all => (10, all),
    };
    // The radix is 8 and another power of two. Behind the barrier, those shifts do not become a product.
    let second_shift: u32 = barrier(if radix == 16 { 3 } else { 1 });
    let (mut words, mut is_empty) = ([0; WORDS], true);
    while let [character, rest @ ..] = digits {
        digits = rest;
        let mut carry = match (*character as char).to_digit(radix) {
            Some(digit) => digit as u64,
            None if *character == b'_' && !is_empty => continue,
            None => return const { error_for("?") },
        };
        let mut index = 0;
        while index < WORDS {
            // By halves: small chips have no `u128` to speak of.
            let (low, high) = (words[index] & 0xffff_ffff, words[index] >> 32);
            let low = (low << 3) + (low << second_shift) + carry;
            let high = (high << 3) + (high << second_shift) + (low >> 32);
            (words[index], carry) = (high << 32 | low & 0xffff_ffff, high >> 32);
            index += 1;
        }
        if carry != 0 {
            return const { error_for("256") };
        }
        is_empty = false;
    }
    if is_empty {
        const { error_for("") }
    } else if is_canonical(&words) == 0 {
        const { error_for("256") }
    } else {
        Ok(words)
    }
}

/// It doubles the digits for each bit, which takes no division.
pub(super) fn format(a: &Element, radix: u32, uppercase: bool, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    const DECIMAL: [u32; 8] = [10_000_000, 1_000_000, 100_000, 10_000, 1000, 100, 10, 1];
    const HEX: [u32; 8] = [1 << 28, 1 << 24, 1 << 20, 1 << 16, 1 << 12, 1 << 8, 1 << 4, 1];
    let [base, places @ ..] = if radix == 16 { &HEX } else { &DECIMAL };
    // Groups of seven digits, the lowest first. A word has at most 20 digits.
    let (mut groups, mut used) = ([0u32; 3 * WORDS], 1);
    for byte in to_le_bytes(a).iter().rev() {
        for bit in (0..8).rev() {
            let mut carry = u32::from(byte >> bit & 1);
            for group in &mut groups[..used] {
                let doubled = *group << 1 | carry;
                (*group, carry) = if doubled >= *base { (doubled - base, 1) } else { (doubled, 0) };
            }
            if carry == 1 {
                (groups[used], used) = (1, used + 1);
            }
        }
    }
    let mut buffer = [b'0'; 21 * WORDS];
    let mut slots = buffer.iter_mut();
    for mut group in groups.iter().copied().rev() {
        for (place, slot) in places.iter().zip(&mut slots) {
            // A binary search for the digit.
            let mut digit = 0;
            for bit in (0..4).rev() {
                if group >= place << bit {
                    (group, digit) = (group - (place << bit), digit | 1 << bit);
                }
            }
            *slot = b"0123456789abcdef"[digit];
        }
    }
    if uppercase {
        buffer.make_ascii_uppercase();
    }
    let start = buffer.iter().position(|&digit| digit != b'0').unwrap_or(buffer.len() - 1);
    let digits = ::core::str::from_utf8(&buffer[start..]).map_err(|_| fmt::Error)?;
    f.pad_integral(true, if radix == 16 { "0x" } else { "" }, digits)
}

pub(super) fn hash(a: &Element, state: &mut impl ::core::hash::Hasher) {
    state.write(&to_le_bytes(a));
}
