// The traits of the `ff` and `subtle` crates, for an extension.

impl ::subtle::ConstantTimeEq for __Extension {
    #[inline]
    fn ct_eq(&self, other: &Self) -> Choice {
        ::core::convert::From::from(arithmetic::level_equal(self, other))
    }
}

impl ::subtle::ConditionallySelectable for __Extension {
    #[inline]
    fn conditional_select(a: &Self, b: &Self, choice: Choice) -> Self {
        arithmetic::level_select(a, b, choice.unwrap_u8())
    }
}

impl ::ff::Field for __Extension {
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

    #[inline]
    fn invert(&self) -> CtOption<Self> {
        let (value, choice) = arithmetic::level_invert(self);
        CtOption::new(value, ::core::convert::From::from(choice))
    }

    #[inline]
    fn sqrt(&self) -> CtOption<Self> {
        let (value, choice) = arithmetic::level_sqrt(self);
        CtOption::new(value, ::core::convert::From::from(choice))
    }

    /// The non-square is the same in every call.
    #[inline]
    fn sqrt_ratio(a: &Self, b: &Self) -> (Choice, Self) {
        let f = |value: &Self| arithmetic::is_non_square(value, <Self as arithmetic::Level>::DIMENSION);
        let (value, mut bytes) = (a * Self::invert_or_zero(b), 1);
        let other = loop {
            let other = arithmetic::arbitrary(&mut bytes);
            if f(&other) == 1 {
                break other;
            }
        };
        let choice = f(&value);
        let value = arithmetic::level_sqrt(&arithmetic::level_select(&value, &(value * other), choice)).0;
        let choice = (choice ^ 1) & (arithmetic::level_is_zero(a) | arithmetic::level_is_zero(b) ^ 1);
        (::core::convert::From::from(choice), value)
    }
}
