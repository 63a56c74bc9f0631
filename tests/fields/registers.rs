//! One interface to every generated type, so that the tests are compiled once and not for each.

use oracle::BigInt;

/// The operands are the indices of registers.
#[derive(Clone, Debug)]
pub enum Op {
    /// Little-endian bytes of any length.
    Reduced(Vec<u8>),
    /// Big-endian bytes, which fail at or above the modulus.
    Canonical(Vec<u8>),
    Parse(String),
    Small(u64),
    WorstCase,
    Add(usize, usize),
    Sub(usize, usize),
    Mul(usize, usize),
    Neg(usize),
    Square(usize),
    Double(usize),
    MulSmall(usize, u32),
    Pow(usize, Vec<u64>),
    Invert(usize),
    Sqrt(usize),
    Select(usize, usize, bool),
    /// The sum of products of two lists.
    Dot(Vec<usize>, Vec<usize>),
}

pub trait Registers {
    /// Puts the result in a new register, unless it is `None`.
    fn run(&mut self, op: &Op) -> Option<usize>;
    fn le_bytes(&self, index: usize) -> Vec<u8>;
    /// The decimal and the hex text.
    fn text(&self, index: usize) -> String;
    /// Whether they are `==`, whether they hash alike, and whether their difference `is_zero`.
    fn equalities(&self, a: usize, b: usize) -> [bool; 3];
    /// Inverts every register.
    fn batch_invert(&mut self);
    /// What the methods behind options give for two registers and an integer.
    fn optional(&self, a: usize, b: usize, n: i128) -> Vec<crate::optional::Finding>;
}

pub struct Case {
    pub name: &'static str,
    pub modulus: &'static str,
    pub new: fn() -> Box<dyn Registers>,
}

impl Case {
    pub fn modulus(&self) -> BigInt {
        self.modulus.parse().unwrap()
    }

    pub fn is_field(&self) -> bool {
        self.name.starts_with("#[field")
    }
}

#[macro_export]
macro_rules! registers {
    (@sqrt field $x:expr) => {
        $x.sqrt()
    };
    (@sqrt ring $x:expr) => {
        Some($x).filter(|_| panic!("a ring has no square roots"))
    };
    ($kind:ident $ty:ident $largest:expr, $($group:ident)*) => {
        use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
        use $crate::registers::{Op, Registers};

        pub fn registers() -> Box<dyn Registers> {
            Box::new(Vec::<$ty>::new())
        }

        impl Registers for Vec<$ty> {
            fn run(&mut self, op: &Op) -> Option<usize> {
                let r = &self[..];
                let list = |indices: &[usize]| indices.iter().map(|&index| r[index]).collect::<Vec<_>>();
                self.push(match *op {
                    Op::Reduced(ref bytes) => $ty::from_le_bytes_reduced(bytes),
                    Op::Canonical(ref bytes) => $ty::from_be_bytes(bytes[..].try_into().unwrap())?,
                    Op::Parse(ref text) => text.parse().ok()?,
                    Op::Small(value) => $ty::from_u64(value),
                    Op::WorstCase => $ty { limbs: $largest },
                    Op::Add(a, b) => r[a] + r[b],
                    Op::Sub(a, b) => r[a] - r[b],
                    Op::Mul(a, b) => r[a] * r[b],
                    Op::Neg(a) => -r[a],
                    Op::Square(a) => r[a].square(),
                    Op::Double(a) => r[a].double(),
                    Op::MulSmall(a, factor) => r[a].mul_small(factor),
                    Op::Pow(a, ref exponent) => r[a].pow(exponent),
                    Op::Invert(a) => r[a].invert()?,
                    Op::Sqrt(a) => $crate::registers!(@sqrt $kind r[a])?,
                    Op::Select(a, b, choice) => $ty::select(&r[a], &r[b], choice),
                    Op::Dot(ref a, ref b) => $ty::sum_of_products(&list(a), &list(b)),
                });
                Some(self.len() - 1)
            }

            fn le_bytes(&self, index: usize) -> Vec<u8> {
                self[index].to_le_bytes().into()
            }

            fn text(&self, index: usize) -> String {
                format!("{0} {0:#x}", self[index])
            }

            fn equalities(&self, a: usize, b: usize) -> [bool; 3] {
                let hash = |index: usize| BuildHasherDefault::<DefaultHasher>::default().hash_one(self[index]);
                [self[a] == self[b], hash(a) == hash(b), (self[a] - self[b]).is_zero()]
            }

            fn batch_invert(&mut self) {
                $ty::batch_invert(self);
            }

            fn optional(&self, _a: usize, _b: usize, _n: i128) -> Vec<$crate::optional::Finding> {
                let groups: Vec<Vec<_>> = vec![$($crate::findings!($group $ty self[_a], self[_b], _n)),*];
                groups.concat()
            }
        }
    };
}
