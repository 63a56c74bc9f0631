//! One interface to the functions of every generated module.

use oracle::BigInt;
use oracle::formulas::PARAMETERS;

/// How many times a formula is run on its own results.
pub const ROUNDS: usize = 3;

pub const PLAIN: usize = 0;
pub const FUSED: usize = 1;
pub const SLICES: usize = 2;

/// Operands, of which `None` stands for the largest lazy value.
pub type Row = [Option<BigInt>; PARAMETERS];
/// The results for each row.
type Run = fn(&[Row]) -> Vec<Vec<BigInt>>;

pub struct Subject {
    /// What the largest lazy value stands for.
    pub largest: fn() -> BigInt,
    /// Each formula, in each way.
    pub runs: [[Run; 3]; 3],
    /// The first operand, multiplied twice by the second as a prepared factor.
    pub twice_by: fn(&Row) -> BigInt,
}

pub struct Case {
    pub name: &'static str,
    pub modulus: &'static str,
    pub seed: u64,
    pub subject: Subject,
}

#[macro_export]
macro_rules! subject {
    ($largest:expr) => {
        use oracle::{BigInt, Number};
        use $crate::subject::{ROUNDS, Row, Subject};

        fn element(operand: &Option<BigInt>) -> T {
            let read = |value| T::from_le_bytes_reduced(&Vec::from_big(value));
            std::hint::black_box(operand.as_ref().map_or(T { limbs: $largest }, read))
        }

        fn value(element: T) -> BigInt {
            element.to_le_bytes().to_big()
        }

        fn run(rows: &[Row], all: impl Fn(&mut [[T; 3]], &[[T; 2]])) -> Vec<Vec<BigInt>> {
            let split = |[a, b, c, d, e]: [T; 5]| ([a, b, c], [d, e]);
            let (mut x, y): (Vec<_>, Vec<_>) = rows.iter().map(|row| split(row.each_ref().map(element))).unzip();
            (0..ROUNDS).for_each(|_| all(&mut x, &y));
            x.into_iter().map(|results| results.map(value).into()).collect()
        }

        fn each(rows: &[Row], formula: fn([T; 3], &[T; 2]) -> [T; 3]) -> Vec<Vec<BigInt>> {
            run(rows, |x, y| x.iter_mut().zip(y).for_each(|(x, y)| *x = formula(*x, y)))
        }

        pub const SUBJECT: Subject = Subject {
            largest: || value(element(&None)),
            runs: [
                [|rows| each(rows, plain0), |rows| each(rows, fused0), |rows| run(rows, fused0_slices)],
                [|rows| each(rows, plain1), |rows| each(rows, fused1), |rows| run(rows, fused1_slices)],
                [|rows| each(rows, plain2), |rows| each(rows, fused2), |rows| run(rows, fused2_slices)],
            ],
            twice_by: |[a, b, ..]| {
                let factor = element(b).multiplier();
                value(factor.mul(factor.mul(element(a))))
            },
        };
    };
}
