//! Word-sized moduli: no division, signed input, quotients, long numbers and packed lanes.

use reduce_macros::{mersenne_mod, reduce};

mersenne_mod!(7);

/// A Kyber coefficient from any signed value.
#[reduce(3329)]
fn coefficient(x: i32) -> u16;

#[reduce(10)]
const fn last_digit(x: u64) -> (u64, u8);

/// A Rabin fingerprint of any number of bytes.
#[reduce("2^61 - 1")]
fn fingerprint(bytes: &[u8]) -> u64;

#[reduce(3, lanes = 4)]
fn each_byte_mod_3(x: u32) -> u32;

/// Evaluated while compiling.
const DIGITS: (u64, u8) = last_digit(2026);

fn main() {
    let weekdays = ["Thursday", "Friday", "Saturday", "Sunday", "Monday", "Tuesday", "Wednesday"];
    println!("day 20000 of Unix time was a {}", weekdays[mod7(20_000) as usize]);
    println!("-1 mod 3329 = {}", coefficient(-1));
    println!("2026 = {} * 10 + {}", DIGITS.0, DIGITS.1);
    println!("fingerprint = {:#x}", fingerprint(b"any modulus, proved"));
    println!("[10, 20, 30, 255] mod 3 = {:?}", each_byte_mod_3(u32::from_le_bytes([10, 20, 30, 255])).to_le_bytes());
}
