//! One interface to every level of every generated tower.

use oracle::BigInt;
use oracle::towers::Element;

/// Its coordinates, of which `None` stands for the largest lazy value.
pub type Operand = Vec<Option<BigInt>>;
/// What the operation of some name gives for two operands. It gives nothing if the level has no such operation.
pub type Run = fn(&str, &Operand, &Operand) -> Option<Vec<Element>>;

pub trait Coordinates: Sized {
    fn read(coordinates: &[Option<BigInt>]) -> Self;
    fn values(&self) -> Element;
}

#[macro_export]
macro_rules! coordinates {
    ($($level:ident)*, $largest:expr) => {
        use oracle::{BigInt, Number};
        use $crate::subject::Coordinates;

        impl Coordinates for T {
            fn read(coordinates: &[Option<BigInt>]) -> Self {
                let read = |value| T::from_le_bytes_reduced(&Vec::from_big(value));
                std::hint::black_box(coordinates[0].as_ref().map_or(T { limbs: $largest }, read))
            }

            fn values(&self) -> Vec<BigInt> {
                vec![self.to_le_bytes().to_big()]
            }
        }

        $(impl Coordinates for $level {
            fn read(coordinates: &[Option<BigInt>]) -> Self {
                let mut parts = coordinates.chunks(coordinates.len() / Self::DEGREE);
                Self(std::array::from_fn(|_| Coordinates::read(parts.next().unwrap())))
            }

            fn values(&self) -> Vec<BigInt> {
                self.0.iter().flat_map(Coordinates::values).collect()
            }
        })*
    };
}

#[macro_export]
macro_rules! level {
    ($E:ident $($group:ident)*) => {
        |name, a, b| {
            let (a, b, base) = ($E::read(a), $E::read(b), T::read(b));
            let flag = |flag: bool| if flag { $E::ONE } else { $E::ZERO };
            let results = match name {
                "operands" => vec![a, b],
                "arithmetic" => vec![a + b, &a - &b, -a, a.double(), a * &b, a.square(), &a * b.0[0], a * base, $E::from(base)],
                "assigning" => {
                    let mut value = a;
                    value *= b;
                    value += &a;
                    value *= &b.0[0];
                    value -= b;
                    vec![value, [a, b, a].iter().sum(), [a, b, b].into_iter().product()]
                }
                "choices" => {
                    let (mut first, mut second) = (a, b);
                    $E::swap(&mut first, &mut second, true);
                    $E::swap(&mut first, &mut second, false);
                    vec![first, second, $E::select(&a, &b, false), $E::select(&a, &b, true), flag(a == b), flag(a.is_zero())]
                }
                "bytes" => vec![$E::from_le_bytes(&a.to_le_bytes()).unwrap()],
                "pow" => vec![a.pow(&[]), a.pow(&[0]), a.pow(&[0xf05a_0001_3c00_0007, 5])],
                _ => None$(.or_else(|| $crate::level!(@$group $E, name, a, b)))*?,
            };
            Some(results.iter().map(Coordinates::values).collect())
        }
    };
    (@field $E:ident, $name:ident, $a:ident, $b:ident) => {
        Some(match $name {
            "invert" => {
                let mut batch = [$a, $E::ZERO, $b].repeat(23);
                $E::batch_invert(&mut batch);
                assert!(batch.chunks(3).all(|three| three == [$a.invert_or_zero(), $E::ZERO, $b.invert_or_zero()]));
                [$a.invert_or_zero()].into_iter().chain($a.invert()).collect()
            }
            "sqrt" => [$a.square().sqrt().unwrap()].into_iter().chain($a.sqrt()).collect(),
            "frobenius" => (0..$E::BYTES / T::BYTES + 2).map(|k| $a.frobenius(k)).collect(),
            "norm" => vec![$a.norm().into()],
            _ => return None,
        })
    };
    (@conjugate $E:ident, $name:ident, $a:ident, $b:ident) => {
        ($name == "conjugate").then(|| vec![$a.conjugate()])
    };
    (@simd $E:ident, $name:ident, $a:ident, $b:ident) => {
        ($name == "slices").then(|| {
            let (mut values, others) = ([$a, $b, $a].repeat(61), [$b, $b, $a].repeat(61));
            let dot = $E::dot(&values, &others);
            $E::mul_slices(&mut values, &others);
            $E::scale_slice(&mut values, $b);
            assert!(values.chunks(3).all(|three| three == &values[..3]) && $E::dot(&[], &[]).is_zero());
            [&values[..3], &[dot]].concat()
        })
    };
    (@formulas $E:ident, $name:ident, $a:ident, $b:ident) => {
        ($name == "formulas").then(|| {
            let mut values = [$a; 19];
            sparse_slices(&mut values, &[$b; 19]);
            vec![sparse($a, &$b), values[0], values[18], chain($a, $b)]
        })
    };
}
