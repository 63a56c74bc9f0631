#![deny(warnings)]
use reduce_macros::*;

#[ring(10, montgomery)]
struct EvenMontgomery;
#[field(97, simd, rust = "1.85")]
struct OldVectors;
#[field(97, rust = "1.84")]
struct TooOld;
#[field(97, rust = 1.85)]
struct Unquoted;
#[field(97, runtime = crate::runtime)]
struct NoVectors;
#[field(97, simd, runtime = super::runtime)]
struct RelativePath;
#[field(97, repr = "big")]
struct OrderWithoutFf;
#[field(97, ff_bits)]
struct BitsWithoutFf;
#[field(97, ff = "0.12", generator = 5)]
struct UnknownFf;
#[field(97, ff, generator = 5, repr_type = "[u8; 4]")]
struct QuotedType;
#[field(97, serde = "base64")]
struct UnknownEncoding;
#[field(97, targets = "64-bit, wasm")]
struct UnknownClass;
#[field(97, centered)]
struct CenteredType;

#[reduce(3329, centered)]
fn unsigned(x: u32) -> u16;
#[reduce(256, centered)]
fn too_narrow(x: u32) -> i8;
#[reduce(3329, rust = "1.85")]
fn old_in_place(xs: &mut [u32]);
#[reduce(3329, full)]
fn full_function(x: u32) -> u16;

fn main() {
    let _ = (EvenMontgomery::ONE, OldVectors::ONE, TooOld::ONE, Unquoted::ONE, NoVectors::ONE, RelativePath::ONE);
    let _ = (OrderWithoutFf::ONE, BitsWithoutFf::ONE, UnknownFf::ONE, QuotedType::ONE, UnknownEncoding::ONE);
    let _ = (UnknownClass::ONE, CenteredType::ONE, unsigned, too_narrow, old_in_place, full_function);
}
