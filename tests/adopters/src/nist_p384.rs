//! NIST P-384 through `primeorder`. The generated types are the curve's field and scalars, with no newtype.

use elliptic_curve::bigint::{Odd, U384};
use elliptic_curve::ctutils::{self, CtEq, CtSelect};
use elliptic_curve::ops::{BatchInvert, Invert, Reduce, Retrieve};
use elliptic_curve::scalar::{FromUintUnchecked, IsHigh};
use elliptic_curve::{Curve, CurveArithmetic, Field, Generate, PrimeCurve, PrimeField, consts::U48};
use primeorder::{FieldArithmetic, FieldExt, PrimeCurveParams, PrimeFieldExt};
use reduce_macros::field;
use subtle::{Choice, ConstantTimeEq, CtOption};

pub type Bytes = elliptic_curve::array::Array<u8, U48>;
pub type Point = primeorder::ProjectivePoint<P384>;

#[field("2^384 - 2^128 - 2^96 + 2^32 - 1", asm, full, ff, generator = 19, repr = "big", repr_type = Bytes)]
pub struct Fe;

#[field(
    "0xffffffffffffffffffffffffffffffffffffffffffffffffc7634d81f4372ddf581a0db248b0a77aecec196accc52973",
    full, zeroize, ff, generator = 2, repr = "big", repr_type = Bytes
)]
pub struct Scalar;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct P384;

impl Curve for P384 {
    type FieldBytesSize = U48;
    type Uint = U384;
    const ORDER: Odd<U384> = Odd::<U384>::from_be_hex(Scalar::MODULUS.split_at(2).1);
}

impl PrimeCurve for P384 {}

impl CurveArithmetic for P384 {
    type AffinePoint = primeorder::AffinePoint<Self>;
    type ProjectivePoint = Point;
    type Scalar = Scalar;
}

impl FieldArithmetic for P384 {
    type FieldElement = Fe;
}

impl PrimeCurveParams for P384 {
    type PointArithmetic = primeorder::point_arithmetic::EquationAIsMinusThree;
    type Backend = primeorder::mul_backend::VariableOnly;
    const EQUATION_A: Fe = Fe::constant("-3");
    const EQUATION_B: Fe = Fe::constant(
        "0xb3312fa7e23ee7e4988e056be3f82d19181d9c6efe8141120314088f5013875ac656398d8a2ed19d2a85c8edd3ec2aef",
    );
    const GENERATOR: (Fe, Fe) = (
        Fe::constant(
            "0xaa87ca22be8b05378eb1c71ef320ad746e1d3b628ba79b9859f741e082542a385502f25dbf55296c3a545e3872760ab7",
        ),
        Fe::constant(
            "0x3617de4a96262c6f5d9e98bf9292dc29f8f41dbd289a147ce9da3113b5f0b8c00a60b1ce1d7e819d7a431d7c90ea0e5f",
        ),
    );
}

/// What `primeorder` asks of both.
macro_rules! element {
    ($($name:ident)*) => {$(
        impl BatchInvert for $name {}
        impl FieldExt for $name {}
        impl PrimeFieldExt for $name {}

        impl Generate for $name {
            fn try_generate_from_rng<R: rand_core::TryCryptoRng + ?Sized>(rng: &mut R) -> Result<Self, R::Error> {
                Self::try_random(rng)
            }
        }

        impl Invert for $name {
            type Output = CtOption<Self>;
            fn invert(&self) -> CtOption<Self> {
                Field::invert(self)
            }
        }

        impl Retrieve for $name {
            type Output = U384;
            fn retrieve(&self) -> U384 {
                U384::from_le_slice(&self.to_le_bytes())
            }
        }
    )*};
}
element!(Fe Scalar);
elliptic_curve::scalar_impls!(P384, Scalar);
primeorder::wnaf::impl_wnaf_size_for_scalar!(Scalar);

impl AsRef<Self> for Scalar {
    fn as_ref(&self) -> &Self {
        self
    }
}

impl CtEq for Scalar {
    fn ct_eq(&self, other: &Self) -> ctutils::Choice {
        ConstantTimeEq::ct_eq(self, other).into()
    }
}

impl CtSelect for Scalar {
    fn ct_select(&self, other: &Self, choice: ctutils::Choice) -> Self {
        subtle::ConditionallySelectable::conditional_select(self, other, choice.into())
    }
}

impl FromUintUnchecked for Scalar {
    type Uint = U384;
    fn from_uint_unchecked(value: U384) -> Self {
        Self::reduce(&value)
    }
}

impl IsHigh for Scalar {
    fn is_high(&self) -> Choice {
        PrimeField::is_odd(&self.double())
    }
}

impl Reduce<U384> for Scalar {
    fn reduce(value: &U384) -> Self {
        Self::from_le_bytes_reduced(&value.to_le_bytes())
    }
}

impl Reduce<Bytes> for Scalar {
    fn reduce(bytes: &Bytes) -> Self {
        Self::from_be_bytes_reduced(bytes)
    }
}

impl From<Scalar> for Bytes {
    fn from(scalar: Scalar) -> Self {
        scalar.to_repr()
    }
}

impl From<Scalar> for U384 {
    fn from(scalar: Scalar) -> Self {
        scalar.retrieve()
    }
}

impl From<&Scalar> for U384 {
    fn from(scalar: &Scalar) -> Self {
        scalar.retrieve()
    }
}
