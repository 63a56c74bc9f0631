//! The X25519 function of RFC 7748.

use curve::{Fe, ladder};

#[reduce_macros::field("2^255 - 19", asm)]
mod curve {
    pub struct Fe;

    /// `(A - 2) / 4`, for the curve `y² = x³ + A·x² + x`.
    const A24: u32 = (486_662 - 2) / 4;

    /// A point whose `u` coordinate is `x / z`.
    #[derive(Clone, Copy)]
    struct Point {
        x: Fe,
        z: Fe,
    }

    /// The same as `x + z` and `x - z`, which is how both formulas take it.
    #[derive(Clone, Copy)]
    struct Sums {
        plus: Fe,
        minus: Fe,
    }

    impl Point {
        #[formula]
        fn sums(self) -> Sums {
            Sums { plus: self.x + self.z, minus: self.x - self.z }
        }
    }

    impl Sums {
        #[formula]
        fn select(a: &Self, b: &Self, choice: bool) -> Self {
            Self { plus: Fe::select(&a.plus, &b.plus, choice), minus: Fe::select(&a.minus, &b.minus, choice) }
        }

        #[formula]
        fn double(self) -> Point {
            let (plus, minus) = (self.plus.square(), self.minus.square());
            let gap = plus - minus;
            Point { x: plus * minus, z: gap * (plus + gap.mul_small(A24)) }
        }

        /// The sum of two points that differ by the one with this `u`.
        #[formula]
        fn differential_add(self, other: Self, u: &Fe) -> Point {
            let (left, right) = (other.minus * self.plus, other.plus * self.minus);
            Point { x: (left + right).square(), z: u * (left - right).square() }
        }
    }

    /// Multiplies by a scalar with these `bits` from 3 up. Bit 254 counts as set, and the lowest three as clear.
    #[formula]
    pub fn ladder(u: &Fe, bits: &[bool; 251]) -> Fe {
        // Montgomery's ladder keeps a multiple of the point and the one after it, which comes first after a set bit.
        let base = Point { x: *u, z: Fe::ONE };
        let (mut first, mut second, mut last) = (base.sums().double(), base, true);
        for &bit in bits.iter().rev() {
            let (a, b) = (first.sums(), second.sums());
            (first, second, last) = (Sums::select(&a, &b, last ^ bit).double(), a.differential_add(b, u), bit);
        }
        let mut point = Sums::select(&first.sums(), &second.sums(), last).double();
        for _ in 0..2 {
            point = point.sums().double();
        }
        point.x * point.z.invert_or_zero()
    }
}

/// The `u` coordinate of `scalar` times the point with this `u`.
pub fn x25519(scalar: [u8; 32], mut u: [u8; 32]) -> [u8; 32] {
    u[31] &= 0x7f;
    let bits = core::array::from_fn(|index| scalar[(index + 3) / 8] >> ((index + 3) % 8) & 1 == 1);
    ladder(&Fe::from_le_bytes_reduced(&u), &bits).to_le_bytes()
}
