//! The inverse of a word, with no division wider than that word.
//!
//! Dividing by the top half gives half the bits, and one Newton step doubles them.
//! Both estimates are from below, and are made exact by counting up.

use crate::carry::carry;

macro_rules! reciprocals {
    ($($name:ident: $word:ty, $wide:ty;)*) => {$(
        /// `floor((2^(2 * BITS) - 1) / d)`, for `d` with its top bit set. It has `BITS + 1` bits.
        pub const fn $name(d: $word) -> $wide {
            const BITS: u32 = <$word>::BITS;
            const HALF: u32 = BITS / 2;

            /// Raises `quotient` to `dividend / d`, and returns it with the remainder.
            const fn exact(mut quotient: $wide, dividend: $wide, d: $wide) -> ($wide, $wide) {
                let mut rest = dividend - quotient * d;
                while rest >= d {
                    (quotient, rest) = (quotient + carry(true) as $wide, rest - d);
                }
                (quotient, rest)
            }

            // At most 4 too small, because `d` was rounded up by one part in `2^(HALF - 1)` at most.
            let estimate = <$word>::MAX / ((d >> HALF) + 1);
            let (half, rest) = exact(estimate as $wide, <$wide>::MAX >> HALF, d as $wide);
            // Newton's step: `half` also serves as `1 / d` in dividing the rest. At most 2 too small.
            exact((half << HALF) + ((half * rest) >> BITS), <$wide>::MAX, d as $wide).0
        }
    )*};
}

reciprocals! {
    of_u8: u8, u16;
    of_u16: u16, u32;
    of_u32: u32, u64;
    of_u64: u64, u128;
}

#[cfg(test)]
mod tests {
    #[test]
    fn reciprocals_equal_the_wide_division() {
        (1 << 7..=u8::MAX).for_each(|d| assert_eq!(super::of_u8(d), u16::MAX / u16::from(d)));
        for d in 1 << 15..=u16::MAX {
            assert_eq!(super::of_u16(d), u32::MAX / u32::from(d));
            for low in [0, 1, u64::MAX, u64::from(d).wrapping_mul(0x9e37_79b9_7f4a_7c15)] {
                let d = u64::from(d) << 48 | low >> 16;
                assert_eq!(super::of_u32((d >> 32) as u32), u64::MAX / (d >> 32));
                assert_eq!(super::of_u64(d), u128::MAX / u128::from(d));
            }
        }
    }

    /// The paper keeps `2^15 / p` for an 8-bit modulus, and its working overflows for these two.
    #[test]
    fn the_published_counterexamples() {
        assert_eq!([187, 145].map(|p| super::of_u8(p) >> 1), [175, 225]);
    }
}
