//! Formulas at the edges of what vectors hold, which random ones seldom reach.

use oracle::{BigInt, Random, div_rem};
use std::hint::black_box;

/// Two whole vectors of the narrowest lanes, and a tail.
const LENGTH: usize = 67;

/// Defines a type for each modulus, and a check that its formula over slices gives what a function of integers does.
macro_rules! cases {
    ($($name:ident: ($modulus:literal $(, $option:ident)*) |$a:ident, $b:ident, $c:ident| $body:block => $expected:expr;)*) => {
        $(
            #[reduce_macros::ring($modulus, simd, targets = "64-bit, 32-bit" $(, $option)*)]
            mod $name {
                pub struct T;

                #[formula(slices)]
                pub fn f($a: T, $b: T, $c: T) -> (T, T, T) $body
            }
        )*

        pub fn assert_all_right() {
            $(assert_right($name::f_slices, |[$a, $b, $c]| $expected);)*
        }
    };
}

fn assert_right<T>(slices: fn(&mut [T], &mut [T], &mut [T]), expected: fn([&BigInt; 3]) -> [BigInt; 3])
where
    T: std::str::FromStr<Err: std::fmt::Debug> + std::fmt::Display + std::ops::Neg<Output = T>,
{
    let element = |value: &BigInt| value.to_string().parse::<T>().unwrap();
    let integer = |element: &T| element.to_string().parse::<BigInt>().unwrap();
    let largest = integer(&-element(&BigInt::ONE));
    let (p, mut random) = (&largest + 1, Random::new(1));
    let edges = random.edges(&(BigInt::ZERO..=largest.clone()), &p, 8);
    let mut operand = |row| if row == 0 { largest.clone() } else { random.pick(&edges) };
    let columns = [(); 3].map(|()| Vec::from_iter((0..LENGTH).map(&mut operand)));
    let mut results = black_box(columns.each_ref().map(|column| Vec::from_iter(column.iter().map(element))));
    let [a, b, c] = &mut results;
    slices(a, b, c);
    for row in 0..LENGTH {
        let right = expected(columns.each_ref().map(|column| &column[row])).map(|value| div_rem(&value, &p).1);
        assert_eq!(results.each_ref().map(|column| integer(&column[row])), right, "mod {p}, row {row}");
    }
}

cases! {
    // In digits, the top one of a product is always zero.
    bls12_377: ("0x01ae3a4617c510eac63b05c06ca1493b1a22d9f300f5138f1ef3622fba094800170b5d44300000008508c00000000001")
        |a, b, c| { (a * b * c, b, c) } => [a * b * c, b.clone(), c.clone()];
    two_digits_of_52_bits: ("0x973b5599d8d00c0e35e140657f")
        |a, b, c| { (a.square() * a, b, c) } => [a * a * a, b.clone(), c.clone()];
    three_digits_of_29_bits: ("0x7872723a3e1c3da46a188b", asm)
        |a, b, c| { (a * a.square(), b, c) } => [a * a * a, b.clone(), c.clone()];

    // In 16-bit lanes, a step hands on a value that is no element: one limb, or two for a product that is shared.
    falcon: (12289)
        |a, b, c| { (a - a * a - a * a, a * b + c * a, a * b + b * c + c * c) }
        => [a - 2 * a * a, a * b + c * a, a * b + b * c + c * c];
    fermat: (257)
        |a, b, c| { (b.square() - a.square() * a - T::ONE, b, c) } => [b * b - a * a * a - 1, b.clone(), c.clone()];
    ml_kem: (3329)
        |a, b, c| { let t = a.double().square(); (t - a + t, a * b + c * a, a * b + b * c + c * c) }
        => [8 * a * a - a, a * b + c * a, a * b + b * c + c * c];
    power_of_two: (0x1000)
        |a, b, c| { (a * b - (a - b * a + a * a), b, c) } => [2 * a * b - a - a * a, b.clone(), c.clone()];
    shared_differences: (0xc01)
        |a, b, c| { (b * c - a * a, a * b - b * c, c) } => [b * c - a * a, a * b - b * c, c.clone()];
    even: (998)
        |a, b, c| { (a * b + c, a * b - c * c, c) } => [a * b + c, a * b - c * c, c.clone()];
}
