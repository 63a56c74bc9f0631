#![deny(warnings)]
use reduce_macros::*;

#[reduce(2^8192 + 1)]
fn long_modulus(x: u32) -> [u64; 129];
#[reduce(2^2^2^2^2^2)]
fn tower(x: u32) -> u32;
#[reduce(7)]
fn long_input(x: &[u64; 513]) -> u32;
#[reduce(3^5000, strategy = "table", limb = 8)]
fn cannot_serve(x: &[u64; 256]) -> [u64; 128];
#[reduce(3^1000, unroll = true, limb = 8)]
fn too_long_to_unroll(x: &[u64; 50]) -> [u64; 25];

fn main() {
    let _ = (long_modulus(1), tower(1), long_input(&[0; 513]), cannot_serve(&[0; 256]), too_long_to_unroll(&[0; 50]));
}
