#![deny(warnings)]
use reduce_macros::*;

#[reduce(0)]
fn zero(x: u32) -> u32;
#[reduce("3 - 2^3")]
fn negative(x: u32) -> u32;
#[reduce(1,000)]
fn comma(x: u32) -> u32;
#[reduce("7fffffff")]
fn bare_hex(x: u32) -> u32;
#[reduce(2^31 - OFFSET)]
fn constant(x: u32) -> u32;
#[reduce("2384 − 2128 − 296 + 232 − 1")]
fn lost_superscripts(x: u32) -> u32;
#[reduce("2 255 − 19")]
fn spaced_superscript(x: u32) -> u32;
#[reduce("010001")]
fn leading_zero(x: u32) -> u32;
#[reduce((2^127 + 1) / 5)]
fn inexact(x: u32) -> u32;
#[reduce]
fn missing(x: u32) -> u32;
#[pseudo_mersenne(n = 8, omega = 256)]
fn large_omega(x: u32) -> u32;
#[pseudo_mersenne(n = 8)]
fn no_omega(x: u32) -> u32;
mersenne_mod!(0);

fn main() {
    let _ = zero(1) + negative(1) + comma(1) + bare_hex(1) + constant(1) + missing(1) + large_omega(1) + no_omega(1) + mod0(1);
    let _ = lost_superscripts(1) + spaced_superscript(1) + leading_zero(1) + inexact(1);
}

#[deny(deprecated)]
mod go {
    #[reduce_macros::reduce("1<<32 - 1<<16 + 1")]
    pub fn shifted(x: u64) -> u64;

    #[reduce_macros::ring(1 << 8 - 1)]
    pub struct Shifted;
}
