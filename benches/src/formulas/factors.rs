//! Prepared factors and sums of products, against plain products.

use super::operands;
use crate::race::{Job, race};
use oracle::report::{figure, row, table, versus};
use reduce_macros::field;

#[field("0x30644e72e131a029b85045b68181585d97816a916871ca8d3c208c16d87cfd47", full, asm)]
struct Bn254;

#[field(
    "0x1a0111ea397fe69a4b1ba7b6434bacd764774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab",
    full,
    asm
)]
struct Bls12381;

#[field("15 * 2^27 + 1", full)]
struct BabyBear;

pub fn all() {
    table("A product by a prepared factor, with `asm`, ns", &["Prime", "Runs as", "Prepared", "`*`"]);
    macro_rules! prepared {
        ($($name:literal, $ty:ident;)*) => {$(
            let ours = operands::<_, 1, 1>($ty::from_le_bytes_reduced);
            let prepared: &[_] = Vec::from_iter(ours.iter().map(|([a], [b])| (*a, b.multiplier()))).leak();
            for ((a, b), ([c], [d])) in prepared.iter().zip(ours) {
                assert_eq!(b.mul(*a), c * d);
            }
            let chain = vec![
                Job::chain_by_pointer(prepared, prepared[0].0, #[inline(always)] |a, (_, b)| *a = b.mul(*a)),
                Job::chain_by_pointer(ours, ours[0].0[0], #[inline(always)] |a, (_, [b])| *a *= b),
            ];
            let array = vec![
                Job::in_place(prepared, |own| own.0, #[inline(always)] |a, (_, b)| *a = b.mul(*a)),
                Job::in_place(ours, |own| own.0[0], #[inline(always)] |a, (_, [b])| *a *= b),
            ];
            for (kind, times) in [("chain", race(chain)), ("array", race(array))] {
                row(&[$name, kind, &figure(times[0]), &versus(times[0], times[1], None)]);
            }
        )*};
    }
    prepared! {
        "BN254", Bn254;
        "BLS12-381", Bls12381;
        "BabyBear", BabyBear;
    }

    table("`sum_of_products`, with `asm`, ns for each term", &["Prime", "Terms", "Ours", "`*` and `+`"]);
    macro_rules! sums {
        ($($name:literal, $ty:ident;)*) => {$(sums!($name, $ty, 1 2 3 4 64);)*};
        ($name:literal, $ty:ident, $($terms:literal)*) => {$(
            let ours = operands::<_, $terms, $terms>($ty::from_le_bytes_reduced);
            let times = race(vec![
                Job::array(&ours[..4], |(a, b)| $ty::sum_of_products(a, b)),
                Job::array(&ours[..4], |(a, b)| (1..$terms).fold(a[0] * b[0], |sum, index| sum + a[index] * b[index])),
            ]);
            let [ours, plain] = [0, 1].map(|index| times[index] / f64::from($terms));
            row(&[$name, stringify!($terms), &figure(ours), &versus(ours, plain, None)]);
        )*};
    }
    sums! {
        "BN254", Bn254;
        "BLS12-381", Bls12381;
        "BabyBear", BabyBear;
    }
}
