#![deny(warnings)]
use reduce_macros::*;

#[field("2^32 + 1")]
struct Composite;
#[field("2^384 - 5*2^368 - 1")]
struct ListedAsPrime;
#[field("2^67 - 1")]
struct Pseudoprime;
#[field("2^4253 - 1")]
struct TooLong;
#[ring(1)]
struct Trivial;
#[ring(10, ff)]
struct RingWithFf;
#[field(65537, ff)]
struct NoGenerator;
#[field(65537, ff, generator = 2)]
struct WrongGenerator;
#[field(8423, ff, generator = -1)]
struct LargeFactor;
#[field(200560490131, ff, generator = 3)]
struct ManyFactors;
#[field(7)]
#[derive(Debug, PartialOrd)]
struct Ordered;
#[field(7)]
struct WithFields(u8);
#[field(7)]
enum NotAStruct {}
#[field(7)]
#[allow(non_camel_case_types)]
struct fmt;

fn main() {
    let _ = (Composite::ONE + Composite::from_u64(2).sqrt().unwrap(), ListedAsPrime::ONE, Pseudoprime::ONE, TooLong::ONE, Trivial::ONE);
    let _ = (RingWithFf::ONE, NoGenerator::ONE, WrongGenerator::ONE, LargeFactor::ONE, ManyFactors::ONE);
    let _ = (Ordered::ONE, WithFields::ONE, None::<NotAStruct>);
}
