// The public methods and traits of `__Type`. They are in the user's scope, so they only forward.

use ::core::option::Option::{self, Some};
use ::core::primitive::{bool, str, u8, u32, u64, usize};
use ::core::result::Result::{self, Err, Ok};
use ::core::{fmt, hash, num, ops};

impl __Type {
    /// Zero.
    pub const ZERO: Self = Self { limbs: arithmetic::ZERO };
    /// One.
    pub const ONE: Self = Self { limbs: arithmetic::ONE };
    /// The bit length of the largest element.
    pub const BITS: u32 = arithmetic::BITS;
    /// The length of an element's byte encoding.
    pub const BYTES: usize = arithmetic::BYTES;

    /// `value`, reduced.
    #[inline]
    #[must_use]
    pub const fn from_u64(value: u64) -> Self {
        Self { limbs: arithmetic::from_u64(value) }
    }

    /// The element that `text` spells in decimal, or in hex after `0x`, perhaps after `-`. It is meant for `const` items.
    ///
    /// # Panics
    ///
    /// If `text` is not a number below the modulus, or looks like padded hex with no `0x`: from 16 bytes, `2 * BYTES`
    /// digits that start with a zero. In a `const` item, that is a compile error.
    #[must_use]
    #[track_caller]
    pub const fn constant(text: &str) -> Self {
        match arithmetic::parse_signed(text.as_bytes()) {
            Ok(value) => Self { limbs: value },
            Err(_) if arithmetic::is_padded_hex(text.as_bytes()) => ::core::panic!("{}", arithmetic::PADDED_HEX),
            Err(_) => ::core::panic!("this is not a number below the modulus, in decimal or in hex after `0x`"),
        }
    }

    /// The element with these little-endian bytes, or `None` if they are not below the modulus.
    #[inline]
    #[must_use]
    pub const fn from_le_bytes(bytes: &[u8; arithmetic::BYTES]) -> Option<Self> {
        if_it_exists(arithmetic::from_le_bytes(bytes))
    }

    /// The element with these big-endian bytes, or `None` if they are not below the modulus.
    #[inline]
    #[must_use]
    pub const fn from_be_bytes(bytes: &[u8; arithmetic::BYTES]) -> Option<Self> {
        Self::from_le_bytes(&arithmetic::reversed(*bytes))
    }

    /// The number with these little-endian bytes, of any length, reduced.
    #[must_use]
    pub fn from_le_bytes_reduced(bytes: &[u8]) -> Self {
        Self { limbs: arithmetic::from_le_bytes_reduced(bytes) }
    }

    /// The value, which is below the modulus, as little-endian bytes.
    #[inline]
    #[must_use]
    pub fn to_le_bytes(&self) -> [u8; arithmetic::BYTES] {
        arithmetic::to_le_bytes(&self.limbs)
    }

    /// The value, which is below the modulus, as big-endian bytes.
    #[inline]
    #[must_use]
    pub fn to_be_bytes(&self) -> [u8; arithmetic::BYTES] {
        arithmetic::reversed(self.to_le_bytes())
    }

    /// Whether this is zero.
    #[inline]
    #[must_use]
    pub fn is_zero(&self) -> bool {
        arithmetic::is_set(arithmetic::is_zero(&self.limbs))
    }

    /// `self * self`, but faster.
    #[inline(always)]
    #[must_use]
    pub fn square(&self) -> Self {
        Self { limbs: arithmetic::square(&self.limbs) }
    }

    /// `self + self`.
    #[inline(always)]
    #[must_use]
    pub fn double(&self) -> Self {
        *self + *self
    }

    /// `self` times a small number.
    #[inline(always)]
    #[must_use]
    pub fn mul_small(&self, value: u32) -> Self {
        Self { limbs: arithmetic::mul_small(&self.limbs, value) }
    }

    /// `self` to a power given in little-endian words. Their number is public, and their values need not be.
    #[inline]
    #[must_use]
    pub fn pow(&self, exponent: &[u64]) -> Self {
        Self { limbs: arithmetic::pow(&self.limbs, exponent, false) }
    }

    /// The inverse, or `None` if there is none. The time reveals only which.
    #[must_use]
    pub fn invert(&self) -> Option<Self> {
        if_it_exists(arithmetic::invert(&self.limbs))
    }

    /// The inverse, or zero if there is none.
    #[must_use]
    pub fn invert_or_zero(&self) -> Self {
        Self { limbs: arithmetic::invert(&self.limbs).0 }
    }

    /// Replaces each of `values` by its [`invert_or_zero`](Self::invert_or_zero), for about four products each.
    ///
    /// In a ring, the time reveals whether any value other than zero has no inverse.
    pub fn batch_invert(values: &mut [Self]) {
        arithmetic::batch_invert(values, |value| &mut value.limbs);
    }

    /// `a[0] * b[0] + a[1] * b[1] + ...`, with one reduction for many products.
    ///
    /// # Panics
    ///
    /// If the lengths differ.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn sum_of_products(a: &[Self], b: &[Self]) -> Self {
        arithmetic::assert_same_length(a.len(), b.len());
        Self { limbs: arithmetic::sum_of_products(a, b, |value| &value.limbs) }
    }

    /// `b` if `choice` is true, and `a` if not, with no branch.
    #[inline]
    #[must_use]
    pub fn select(a: &Self, b: &Self, choice: bool) -> Self {
        Self { limbs: arithmetic::select(&a.limbs, &b.limbs, choice as u8) }
    }

    /// Exchanges `a` and `b` if `choice` is true, with no branch.
    #[inline]
    pub fn swap(a: &mut Self, b: &mut Self, choice: bool) {
        arithmetic::swap(&mut a.limbs, &mut b.limbs, choice as u8);
    }
}

// This uses every method, so that none is dead code, and no lint that the user may have forbidden has to be allowed.
const _: () = {
    _ = (__Type::ONE, __Type::BITS, __Type::BYTES, __Type::constant, __Type::from_be_bytes, __Type::to_be_bytes);
    _ = (__Type::from_le_bytes_reduced, __Type::is_zero, __Type::square, __Type::double, __Type::mul_small);
    _ = (__Type::pow, __Type::invert, __Type::invert_or_zero, __Type::batch_invert, __Type::sum_of_products);
    _ = (__Type::select, __Type::swap);
};

/// The element is stored either way, so that only the tag depends on the flag, and no branch does.
#[inline]
const fn if_it_exists(value: (arithmetic::Element, u8)) -> Option<__Type> {
    let mut choice = Some(__Type { limbs: value.0 });
    if !arithmetic::is_set(value.1) {
        choice.take();
    }
    arithmetic::opaque(choice)
}

impl ::core::marker::Copy for __Type {}

impl ::core::clone::Clone for __Type {
    #[inline]
    fn clone(&self) -> Self {
        *self
    }
}

impl ::core::default::Default for __Type {
    #[inline]
    fn default() -> Self {
        Self::ZERO
    }
}

impl ::core::cmp::PartialEq for __Type {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        arithmetic::is_set(arithmetic::equal(&self.limbs, &other.limbs))
    }
}

impl ::core::cmp::Eq for __Type {}

impl hash::Hash for __Type {
    fn hash<H: hash::Hasher>(&self, other: &mut H) {
        arithmetic::hash(&self.limbs, other);
    }
}

impl ::core::convert::From<u64> for __Type {
    #[inline]
    fn from(value: u64) -> Self {
        Self::from_u64(value)
    }
}

impl fmt::Display for __Type {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        arithmetic::format(&self.limbs, 10, false, f)
    }
}

impl fmt::LowerHex for __Type {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        arithmetic::format(&self.limbs, 16, false, f)
    }
}

impl fmt::UpperHex for __Type {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        arithmetic::format(&self.limbs, 16, true, f)
    }
}

impl ops::Neg for __Type {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        Self { limbs: arithmetic::negate(&self.limbs) }
    }
}

impl ops::Neg for &__Type {
    type Output = __Type;

    #[inline(always)]
    fn neg(self) -> __Type {
        -*self
    }
}
