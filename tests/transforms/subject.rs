//! A field's transforms behind one interface, so that the tests are compiled once.

use oracle::BigInt;

/// `None` is the element whose limbs are all at their bounds.
pub type Coefficients = [Option<BigInt>];

#[derive(Clone, Copy, Debug)]
pub struct Kind {
    pub is_fixed: bool,
    pub is_negacyclic: bool,
}

#[derive(Clone, Copy, Debug)]
pub enum Work {
    Forward,
    /// `forward`, and then `bit_reverse`.
    Natural,
    Inverse,
    /// Both operands forward, `mul`, and back.
    Product,
}

#[derive(Clone, Copy)]
pub struct Subject {
    /// The fixed length that is cyclic, and the one that is not.
    pub lengths: [usize; 2],
    pub largest: fn() -> BigInt,
    /// The slices start so many elements into their allocations.
    pub run: fn(Kind, Work, [&Coefficients; 2], usize) -> Vec<BigInt>,
    pub convolve: fn([&Coefficients; 2]) -> Option<Vec<BigInt>>,
}

/// Defines `SUBJECT` in a module that `build.rs` wrote.
#[macro_export]
macro_rules! subject {
    ($largest:expr) => {
        pub const SUBJECT: $crate::subject::Subject = {
            use oracle::{BigInt, Sign};
            use std::hint::black_box;
            use $crate::subject::{Coefficients, Kind, Subject, Work};

            fn elements(coefficients: &Coefficients, skip: usize) -> Vec<T> {
                let element = |value: &Option<BigInt>| match value {
                    Some(value) => T::from_le_bytes_reduced(&value.to_bytes_le().1),
                    None => T { limbs: $largest },
                };
                black_box(std::iter::repeat_n(T::ONE, skip).chain(coefficients.iter().map(element)).collect())
            }

            fn values(elements: &[T]) -> Vec<BigInt> {
                let is_within = |element: &T| element.limbs.iter().rev().le(T { limbs: $largest }.limbs.iter().rev());
                assert!(elements.iter().all(is_within), "a result is no element");
                elements.iter().map(|element| BigInt::from_bytes_le(Sign::Plus, &element.to_le_bytes())).collect()
            }

            fn run(kind: Kind, work: Work, [a, b]: [&Coefficients; 2], skip: usize) -> Vec<BigInt> {
                let (mut whole, mut other) = (elements(a, skip), elements(b, 0));
                let (a, b) = (&mut whole[skip..], &mut other[..]);
                match (kind.is_fixed, kind.is_negacyclic) {
                    (true, false) => {
                $crate::work!(work, a.as_mut_array().unwrap(), b.as_mut_array().unwrap(), FixedCyclic::)
                    }
                    (true, true) => {
                $crate::work!(work, a.as_mut_array().unwrap(), b.as_mut_array().unwrap(), FixedNegacyclic::)
                    }
                    (false, false) => {
                        let plan = Cyclic::new(a.len()).unwrap();
                $crate::work!(work, a, b, plan.)
                    }
                    (false, true) => {
                        let plan = Negacyclic::new(a.len()).unwrap();
                $crate::work!(work, a, b, plan.)
                    }
                }
                assert!(whole[..skip].iter().all(|element| *element == T::ONE), "it wrote outside its slice");
                values(&whole[skip..])
            }

            Subject {
                lengths: [FixedCyclic::LEN, FixedNegacyclic::LEN],
                largest: || values(&elements(&[None], 0)).remove(0),
                run,
                convolve: |[a, b]| {
                    Negacyclic::convolve(&elements(a, 0), &elements(b, 0)).ok().map(|product| values(&product))
                },
            }
        };
    };
}

/// Does `$work` with the methods of `$owner`.
#[macro_export]
macro_rules! work {
    ($work:expr, $a:expr, $b:expr, $($owner:tt)*) => {
        match $work {
            Work::Forward => $($owner)* forward($a),
            Work::Natural => {
                $($owner)* forward($a);
                $($owner)* bit_reverse($a);
            }
            Work::Inverse => $($owner)* inverse($a),
            Work::Product => {
                $($owner)* forward($a);
                $($owner)* forward($b);
                $($owner)* mul($a, $b);
                $($owner)* inverse($a);
            }
        }
    };
}
