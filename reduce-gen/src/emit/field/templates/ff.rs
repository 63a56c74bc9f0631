// The traits of the `ff` and `subtle` crates.

use ::subtle::{Choice, CtOption};

fn in_constant_time(value: (arithmetic::Element, u8)) -> CtOption<__Type> {
    CtOption::new(__Type { limbs: value.0 }, ::core::convert::From::from(value.1))
}

impl ::subtle::ConstantTimeEq for __Type {
    #[inline]
    fn ct_eq(&self, other: &Self) -> Choice {
        ::core::convert::From::from(arithmetic::equal(&self.limbs, &other.limbs))
    }
}

impl ::subtle::ConditionallySelectable for __Type {
    #[inline]
    fn conditional_select(a: &Self, b: &Self, choice: Choice) -> Self {
        Self { limbs: arithmetic::select(&a.limbs, &b.limbs, choice.unwrap_u8()) }
    }
}

impl ::ff::Field for __Type {
    const ZERO: Self = Self::ZERO;
    const ONE: Self = Self::ONE;

    __Random! {}

    #[inline(always)]
    fn square(&self) -> Self {
        Self::square(self)
    }

    #[inline(always)]
    fn double(&self) -> Self {
        Self::double(self)
    }

    fn invert(&self) -> CtOption<Self> {
        in_constant_time(arithmetic::invert(&self.limbs))
    }

    fn sqrt(&self) -> CtOption<Self> {
        in_constant_time(arithmetic::sqrt(&self.limbs))
    }

    fn sqrt_ratio(a: &Self, b: &Self) -> (Choice, Self) {
        ::ff::helpers::sqrt_ratio_generic(a, b)
    }
}

impl ::ff::PrimeField for __Type {
    type Repr = __Repr;

    const MODULUS: &'static str = arithmetic::MODULUS_HEX;
    const NUM_BITS: u32 = arithmetic::BITS;
    const CAPACITY: u32 = arithmetic::BITS - 1;
    const TWO_INV: Self = Self { limbs: arithmetic::import(&arithmetic::TWO_INV) };
    const MULTIPLICATIVE_GENERATOR: Self = Self { limbs: arithmetic::import(&arithmetic::GENERATOR) };
    const S: u32 = arithmetic::TWO_ADICITY;
    const ROOT_OF_UNITY: Self = Self { limbs: arithmetic::import(&arithmetic::ROOT_OF_UNITY) };
    const ROOT_OF_UNITY_INV: Self = Self { limbs: arithmetic::import(&arithmetic::ROOT_OF_UNITY_INV) };
    const DELTA: Self = Self { limbs: arithmetic::import(&arithmetic::DELTA) };

    fn from_repr(bytes: Self::Repr) -> CtOption<Self> {
        in_constant_time(arithmetic::from_repr(::core::convert::AsRef::<[u8]>::as_ref(&bytes)))
    }

    fn to_repr(&self) -> Self::Repr {
        let mut bytes = <Self::Repr as ::core::default::Default>::default();
        arithmetic::to_repr(&self.limbs, ::core::convert::AsMut::<[u8]>::as_mut(&mut bytes));
        bytes
    }

    fn is_odd(&self) -> Choice {
        ::core::convert::From::from(self.to_le_bytes()[0] & 1)
    }
}
