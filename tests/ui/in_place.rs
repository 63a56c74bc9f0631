#![deny(warnings)]
use reduce_macros::*;

#[reduce(3329)]
const fn constant(xs: &mut [u32]);
#[reduce(3329)]
fn returns(xs: &mut [u32]) -> u32;
#[reduce(3329)]
fn array(xs: &mut [u32; 4]);
#[reduce(3329)]
fn signed(xs: &mut [i8]);
#[reduce(3329)]
fn too_wide(xs: &mut [u128]);
#[reduce(3, lanes = 4)]
fn packed(xs: &mut [u32]);

fn main() {}
