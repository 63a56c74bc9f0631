//! The arithmetic of a data logger, for a chip with no divider and no heap.
//!
//! On a Cortex-M0, each `/` or `%` here would be a call of some 250 instructions. Build it for one with
//! `cargo build -p firmware-example --release --target thumbv6m-none-eabi`.

#![no_std]
#![forbid(unsafe_code)]

use reduce_macros::{field, mersenne_mod, reduce};

#[reduce(1000)]
fn seconds_and_rest(milliseconds: u32) -> (u32, u16);

#[reduce(60, max = 4_294_967)]
fn sixties_and_rest(count: u32) -> (u32, u8);

#[reduce(24, max = 71_582)]
fn hour_of_day(hours: u32) -> u8;

#[reduce(10, max = 99)]
fn tens_and_ones(value: u8) -> (u8, u8);

mersenne_mod!(255, u16);

#[field("2^61 - 1")]
struct Tag;

/// The time of day, as `HH:MM:SS`, from a timer that started at midnight.
pub fn clock(milliseconds: u32) -> [u8; 8] {
    let (minutes, second) = sixties_and_rest(seconds_and_rest(milliseconds).0);
    let (hours, minute) = sixties_and_rest(minutes);
    let [h, m, s] =
        [hour_of_day(hours), minute, second].map(tens_and_ones).map(|(tens, ones)| [b'0' + tens, b'0' + ones]);
    [h[0], h[1], b':', m[0], m[1], b':', s[0], s[1]]
}

/// Fletcher's 16-bit checksum.
pub fn checksum(record: &[u8]) -> u16 {
    let (low, high) = record.iter().fold((0, 0), |(low, high), &byte| {
        let low = mod255(low + u16::from(byte));
        (low, mod255(high + low))
    });
    high << 8 | low
}

/// The record as a polynomial, at a secret point. The time does not depend on the point.
pub fn fingerprint(record: &[u8], point: u64) -> [u8; 8] {
    let point = Tag::from_u64(point);
    record.iter().fold(Tag::ONE, |sum, &byte| sum * point + Tag::from_u64(byte.into())).to_le_bytes()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn known_values() {
        assert_eq!(&clock(u32::MAX), b"17:02:47");
        assert_eq!(checksum(b"abcde"), 0xc8f0);
        assert_eq!(u64::from_le_bytes(fingerprint(&[2, 3], 10)), 123);
    }
}
