#![allow(dead_code)]
use reduce_macros::*;

#[field(97, targets = "8-bit, thumbv6m")]
struct Small;

#[reduce(3329, targets = "msp430")]
fn small(x: u32) -> u16;

fn main() {}
