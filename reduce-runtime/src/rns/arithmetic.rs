//! Sums, differences and products, with their magnitudes carried along.

use super::number::or_panic;
use super::{Magnitude, Number};
use crate::Error;
use core::cmp::Ordering::{Greater, Less};
use core::ops;

impl Number {
    fn add_in_place(&mut self, other: &Self) {
        let tables = &self.base.0;
        tables.channels.add(&mut self.residues, &other.residues);
        let sum = self.magnitude.plus(other.magnitude);
        self.magnitude = match sum.order(tables.magnitude) {
            Some(Less) => sum,
            Some(_) => sum.minus(tables.magnitude),
            None => tables.anything(),
        };
    }

    fn sub_in_place(&mut self, other: &Self) {
        let tables = &self.base.0;
        tables.channels.sub(&mut self.residues, &other.residues);
        self.magnitude = match self.magnitude.order(other.magnitude) {
            Some(Greater) => self.magnitude.minus(other.magnitude),
            Some(_) => self.magnitude.plus(tables.magnitude).minus(other.magnitude),
            None => tables.anything(),
        };
    }

    /// Subtracts `other`, which is known to be no larger.
    pub(super) fn take_away(&mut self, other: &Self) {
        self.base.0.channels.sub(&mut self.residues, &other.residues);
        self.magnitude = self.magnitude.minus(other.magnitude);
    }

    fn mul_in_place(&mut self, other: &Self) {
        let tables = &self.base.0;
        tables.channels.mul(&mut self.residues, &other.residues);
        let product = self.magnitude.times(other.magnitude);
        self.magnitude = if product.order(tables.magnitude) == Some(Less) { product } else { tables.anything() };
    }

    /// The sum.
    ///
    /// # Errors
    ///
    /// [`Error::Overflow`] if it is `M` or more, or [`Error::DifferentBases`].
    pub fn checked_add(&self, other: &Self) -> Result<Self, Error> {
        self.same_base(other)?;
        self.unless_wrapped(self + other, other, Magnitude::plus)
    }

    /// The difference.
    ///
    /// # Errors
    ///
    /// [`Error::Overflow`] if it is negative, or [`Error::DifferentBases`].
    pub fn checked_sub(&self, other: &Self) -> Result<Self, Error> {
        if self.checked_cmp(other)?.is_lt() {
            return Err(Error::Overflow);
        }
        let mut difference = self.clone();
        difference.take_away(other);
        Ok(difference)
    }

    /// The product.
    ///
    /// # Errors
    ///
    /// [`Error::Overflow`] if it is `M` or more, or [`Error::DifferentBases`].
    pub fn checked_mul(&self, other: &Self) -> Result<Self, Error> {
        self.same_base(other)?;
        self.unless_wrapped(self * other, other, Magnitude::times)
    }

    /// `result`, which is modulo `M`, if it is also the true result. `bounds` gives that one's magnitude.
    fn unless_wrapped(
        &self,
        result: Self,
        other: &Self,
        bounds: fn(Magnitude, Magnitude) -> Magnitude,
    ) -> Result<Self, Error> {
        let range = self.base.0.magnitude;
        let mut magnitude = bounds(self.magnitude, other.magnitude);
        if magnitude.order(range).is_none() {
            magnitude = bounds(self.tight_magnitude(), other.tight_magnitude());
        }
        let fits = match magnitude.order(range) {
            Some(order) => order.is_lt(),
            // The true result is very near `M`. If it wrapped, what is left is nowhere near.
            None => result.tight_magnitude().order(magnitude).is_none(),
        };
        if fits { Ok(Self { magnitude, ..result }) } else { Err(Error::Overflow) }
    }
}

macro_rules! operators {
    ($($trait:ident $method:ident, $assign_trait:ident $assign:ident, $in_place:ident;)*) => {$(
        impl<R: core::borrow::Borrow<Number>> ops::$assign_trait<R> for Number {
            #[track_caller]
            fn $assign(&mut self, other: R) {
                or_panic(self.same_base(other.borrow()));
                self.$in_place(other.borrow());
            }
        }

        impl<R: core::borrow::Borrow<Number>> ops::$trait<R> for Number {
            type Output = Number;

            #[track_caller]
            fn $method(mut self, other: R) -> Number {
                ops::$assign_trait::$assign(&mut self, other);
                self
            }
        }

        impl<R: core::borrow::Borrow<Number>> ops::$trait<R> for &Number {
            type Output = Number;

            #[track_caller]
            fn $method(self, other: R) -> Number {
                ops::$trait::$method(self.clone(), other)
            }
        }
    )*};
}

operators! {
    Add add, AddAssign add_assign, add_in_place;
    Sub sub, SubAssign sub_assign, sub_in_place;
    Mul mul, MulAssign mul_assign, mul_in_place;
}

impl ops::Neg for &Number {
    type Output = Number;

    fn neg(self) -> Number {
        self.base.zero() - self
    }
}

impl ops::Neg for Number {
    type Output = Self;

    fn neg(self) -> Self {
        -&self
    }
}
