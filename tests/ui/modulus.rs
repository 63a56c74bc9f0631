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
#[reduce]
fn missing(x: u32) -> u32;
#[pseudo_mersenne(n = 8, omega = 256)]
fn large_omega(x: u32) -> u32;
#[pseudo_mersenne(n = 8)]
fn no_omega(x: u32) -> u32;
mersenne_mod!(0);

fn main() {
    let _ = zero(1) + negative(1) + comma(1) + bare_hex(1) + constant(1) + missing(1) + large_omega(1) + no_omega(1) + mod0(1);
}
