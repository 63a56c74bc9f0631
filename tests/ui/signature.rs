#![deny(warnings)]
use reduce_macros::*;

#[reduce(3329)]
const fn narrow(x: u32) -> u8;
#[reduce("2^255 - 19")]
fn short(x: &[u64; 8]) -> [u64; 3];
#[reduce(10)]
fn narrow_quotient(x: u32) -> (u16, u8);
#[reduce(10)]
fn unsigned_quotient(x: i32) -> (u32, u8);
#[reduce(7)]
fn body(x: u32) -> u32 {
    x % 7
}
#[reduce(7)]
fn size(x: usize) -> u32;
#[reduce(7)]
fn two(x: u32, y: u32) -> u32;
#[reduce(7)]
fn generic<const N: usize>(x: &[u64; N]) -> u32;
#[reduce(7)]
fn slice_quotient(x: &[u64]) -> (u64, u8);
#[reduce(7)]
struct NotAFunction;
mersenne_mod!(1000, u8);

fn main() {
    let _ = (narrow(1), short(&[0; 8]), narrow_quotient(1), unsigned_quotient(1), body(1), size(1), two(1, 2), generic(&[1]), slice_quotient(&[]), NotAFunction, mod1000(1));
}
