//! The public face of a word-sized modulus.

use super::vector::With;
use super::{Divisor, Multiplier, Residue, Word};
use crate::carry::carry;
use crate::jacobi::{Follower, Symbol};
use core::hash::{Hash, Hasher};
use core::{fmt, ops};

/// A modulus `p` of one word, with its inverse precomputed.
///
/// `p` is any value from 1 up, or `2^BITS` with `wrapping()`. `new` is `const`, and nothing allocates.
///
/// Most methods take any operand. `add`, `sub`, `neg`, `mul` and `mul_slices` take a few instructions, to which a
/// reduction would add as much again, so their operands must be below `p`. Debug builds assert that, and release
/// builds may give a wrong result. A [`Residue`] is always below `p`.
///
/// ```
/// use reduce_runtime::Modulus;
///
/// let m = Modulus::<u32>::new(3329)?;
/// assert_eq!(m.div_rem(10_000), (3, 13));
/// assert_eq!(m.pow(17, 128), 3328);
/// assert_eq!(m.invert(2), Some(1665));
///
/// let mut xs = [3329, 3330, u32::MAX];
/// m.reduce_slice(&mut xs);
/// assert_eq!(xs, [0, 1, 1352]);
/// # Ok::<(), reduce_runtime::Error>(())
/// ```
#[derive(Clone, Copy)]
pub struct Modulus<T: Word> {
    pub(crate) divisor: T::Divisor,
}

impl<T: Word> Modulus<T> {
    /// `p`, in a type that also holds `2^BITS`.
    #[inline]
    pub fn get(&self) -> u128 {
        u128::from(self.max_residue().into()) + u128::from(carry(true))
    }

    /// `p - 1`.
    #[inline]
    pub fn max_residue(&self) -> T {
        self.divisor.max()
    }

    #[inline]
    #[track_caller]
    pub(super) fn assert_reduced(&self, operands: &[T]) {
        if cfg!(debug_assertions) {
            for &operand in operands {
                assert!(operand <= self.max_residue(), "the operand {operand} is not below the modulus {self}");
            }
        }
    }

    /// `x mod p`. Its time is independent of `x`.
    #[inline]
    pub fn reduce(&self, x: T) -> T {
        self.divisor.reduce(x)
    }

    /// `x mod p`, from 0 up, for any primitive integer but `u128`. Its time is as for [`reduce_limbs`](Self::reduce_limbs).
    ///
    /// ```
    /// assert_eq!(reduce_runtime::Modulus::<u32>::new(3329)?.reduce_signed(-1), 3328);
    /// # Ok::<(), reduce_runtime::Error>(())
    /// ```
    #[inline]
    pub fn reduce_signed<S: Into<i128>>(&self, x: S) -> T {
        // The width of a primitive bounds its value. A type of the user's may not, and then takes all 128 bits.
        let x = x.into();
        let is_short =
            size_of::<S>() <= size_of::<T>() && (x >> (8 * size_of::<T>())).wrapping_add(1).cast_unsigned() <= 1;
        let count = if is_short { 1 } else { 16 / size_of::<T>() };
        // A negative `x` is `-1 - !x`.
        let mask = core::hint::black_box((x >> 127) as u64);
        let flipped = (x ^ i128::from(mask.cast_signed())).cast_unsigned();
        let mut limbs = [T::default(); 16];
        (0..count).for_each(|index| limbs[index] = T::truncate((flipped >> (8 * size_of::<T>() * index)) as u64));
        let residue = if is_short { self.reduce(limbs[0]) } else { self.reduce_limbs(&limbs[..count]) };
        T::truncate((residue.into() ^ mask).wrapping_add(mask & self.max_residue().into().wrapping_add(1)))
    }

    /// `x mod p`, for a double word. Its time is independent of `x`, except for a rare branch with `u64`.
    #[inline]
    pub fn reduce_wide(&self, x: T::Wide) -> T {
        self.divisor.reduce_wide(x)
    }

    /// `x mod p`, for little-endian limbs. Its time depends on their number, and on a rare branch with `u64`.
    #[inline]
    pub fn reduce_limbs(&self, x: &[T]) -> T {
        self.divisor.reduce_limbs(x)
    }

    /// `(x / p, x mod p)`. Its time is independent of `x`.
    #[inline]
    pub fn div_rem(&self, x: T) -> (T, T) {
        self.divisor.div_rem(x)
    }

    /// `a + b mod p`, for `a, b < p`. Its time is independent of them.
    #[inline]
    #[track_caller]
    pub fn add(&self, a: T, b: T) -> T {
        self.assert_reduced(&[a, b]);
        self.divisor.add(a, b)
    }

    /// `a - b mod p`, for `a, b < p`. Its time is independent of them.
    #[inline]
    #[track_caller]
    pub fn sub(&self, a: T, b: T) -> T {
        self.assert_reduced(&[a, b]);
        self.divisor.sub(a, b)
    }

    /// `-a mod p`, for `a < p`. Its time is independent of `a`.
    #[inline]
    #[track_caller]
    pub fn neg(&self, a: T) -> T {
        self.sub(T::default(), a)
    }

    /// `a * b mod p`, for `a, b < p`. Its time is independent of them, except for a rare branch if `p` has 64 bits.
    ///
    /// In a chain of products, pass the running value as `a`: part of the work needs only `b`.
    #[inline]
    #[track_caller]
    pub fn mul(&self, a: T, b: T) -> T {
        self.assert_reduced(&[a, b]);
        self.divisor.mul(a, b)
    }

    /// `a^exponent mod p`. `0^0` is `1 mod p`. Its time depends on the exponent, and on `a` as for `mul`.
    pub fn pow(&self, a: T, exponent: u64) -> T {
        // From the low bit up, the squarings and the products are two chains that overlap.
        let (mut power, mut square, mut bits) = (self.reduce(T::truncate(1)), self.reduce(a), exponent);
        while bits != 0 {
            power = core::hint::select_unpredictable(bits & 1 == 1, self.divisor.mul(power, square), power);
            (square, bits) = (self.divisor.mul(square, square), bits >> 1);
        }
        power
    }

    /// The inverse of `a`, unless it shares a factor with `p`. Its time depends on `a`.
    pub fn invert(&self, a: T) -> Option<T> {
        let (max, a): (u64, u64) = (self.max_residue().into(), self.reduce(a).into());
        if a <= 1 {
            return (a == 1 || max == 0).then(|| T::truncate(a));
        }
        // Euclid's algorithm. Its first division is of `p - a`, because `p` may not fit a word.
        let below = max - a + 1;
        // `smaller ≡ ±factor * a`, and `larger ≡ ∓previous * a`.
        let (mut larger, mut smaller) = (a, below % a);
        let (mut previous, mut factor, mut negative) = (1, below / a + 1, true);
        while smaller > 1 {
            (previous, factor, negative) = (factor, previous + larger / smaller * factor, !negative);
            (larger, smaller) = (smaller, larger % smaller);
        }
        (smaller == 1).then(|| T::truncate(if negative { max - factor + 1 } else { factor }))
    }

    /// The Jacobi symbol of `a`, unless `p` is even. Its time depends on `a`.
    ///
    /// It is 0 if the two share a factor. For a prime `p`, it is 1 for any other square and -1 for the rest.
    ///
    /// ```
    /// let m = reduce_runtime::Modulus::<u32>::new(7)?;
    /// assert_eq!([0, 2, 3].map(|a| m.jacobi(a)), [Some(0), Some(1), Some(-1)]);
    /// # Ok::<(), reduce_runtime::Error>(())
    /// ```
    pub fn jacobi(&self, a: T) -> Option<i8> {
        let max: u64 = self.max_residue().into();
        let (mut larger, mut smaller): (u64, u64) = (max.is_multiple_of(2).then(|| max + 1)?, self.reduce(a).into());
        let mut symbol = Symbol::new(larger, smaller);
        while smaller > 0 {
            symbol.subtracted((larger / smaller) as u8);
            symbol.swapped();
            (larger, smaller) = (smaller, larger % smaller);
        }
        Some(symbol.value(larger == 1))
    }

    /// Prepares to multiply many values by `b`. Its time is independent of `b`, except for a rare branch with `u64`.
    #[inline]
    pub fn multiplier(&self, b: T) -> Multiplier<T> {
        let factor = self.reduce(b);
        Multiplier { modulus: *self, factor, fraction: self.divisor.fraction(factor) }
    }

    /// `x mod p`, as a value that carries this modulus and has operators. Its time is independent of `x`.
    #[inline]
    pub fn residue(&self, x: T) -> Residue<T> {
        Residue { value: self.reduce(x), modulus: *self }
    }

    /// Reduces every element. Its time is independent of their values.
    pub fn reduce_slice(&self, xs: &mut [T]) {
        if !T::try_vectors(self, xs, With::Nothing) {
            xs.iter_mut().for_each(|x| *x = self.reduce(*x));
        }
    }

    /// Multiplies each of `xs` by its partner in `ys`. All are below `p`. Its time is as for [`mul`](Self::mul).
    ///
    /// # Panics
    ///
    /// If the lengths differ, before anything is written.
    #[track_caller]
    pub fn mul_slices(&self, xs: &mut [T], ys: &[T]) {
        assert!(xs.len() == ys.len(), "the slices have different lengths: {} and {}", xs.len(), ys.len());
        self.assert_reduced(xs);
        self.assert_reduced(ys);
        if !T::try_vectors(self, xs, With::Each(ys)) {
            self.divisor.mul_slices(xs, ys);
        }
    }
}

impl<T: Word> PartialEq for Modulus<T> {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.max_residue() == other.max_residue()
    }
}

impl<T: Word> Eq for Modulus<T> {}

impl<T: Word> Hash for Modulus<T> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.max_residue().hash(state);
    }
}

impl<T: Word> fmt::Debug for Modulus<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Modulus").field(&self.get()).finish()
    }
}

impl<T: Word> fmt::Display for Modulus<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&self.get(), f)
    }
}

macro_rules! operators {
    ($($word:ty),*) => {$(
        operators!(@by $word, Modulus<$word>);
        operators!(@by $word, &Modulus<$word>);

        impl TryFrom<$word> for Modulus<$word> {
            type Error = crate::Error;

            fn try_from(p: $word) -> Result<Self, Self::Error> {
                Self::new(p)
            }
        }
    )*};
    (@by $word:ty, $modulus:ty) => {
        impl ops::Rem<$modulus> for $word {
            type Output = Self;

            #[inline]
            fn rem(self, modulus: $modulus) -> Self {
                modulus.reduce(self)
            }
        }

        impl ops::RemAssign<$modulus> for $word {
            #[inline]
            fn rem_assign(&mut self, modulus: $modulus) {
                *self = modulus.reduce(*self);
            }
        }

        impl ops::Div<$modulus> for $word {
            type Output = Self;

            #[inline]
            fn div(self, modulus: $modulus) -> Self {
                modulus.div_rem(self).0
            }
        }
    };
}

operators!(u8, u16, u32, u64);
