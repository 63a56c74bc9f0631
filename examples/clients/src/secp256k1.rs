//! Scalar multiplication on the curve `y² = x³ + 7`.

pub use curve::{Fe, Point};

#[reduce_macros::field("2^256 - 2^32 - 977")]
mod curve {
    /// A coordinate.
    pub struct Fe;

    /// Three times the curve's constant.
    const B3: u32 = 3 * 7;

    /// A point `(x / z, y / z)`.
    #[derive(Clone, Copy)]
    pub struct Point {
        x: Fe,
        y: Fe,
        z: Fe,
    }

    impl core::ops::Add for Point {
        type Output = Self;

        /// The complete formula of Renes, Costello and Batina, which also doubles.
        #[formula]
        fn add(self, other: Self) -> Self {
            let (Self { x: x1, y: y1, z: z1 }, Self { x: x2, y: y2, z: z2 }) = (self, other);
            let (xy, yz, xz) = (x1 * y2 + y1 * x2, y1 * z2 + z1 * y2, x1 * z2 + z1 * x2);
            let (xx3, yy, zz_b3, xz_b3) = ((x1 * x2).mul_small(3), y1 * y2, (z1 * z2).mul_small(B3), xz.mul_small(B3));
            let (plus, minus) = (yy + zz_b3, yy - zz_b3);
            Self { x: xy * minus - yz * xz_b3, y: plus * minus + xx3 * xz_b3, z: yz * plus + xx3 * xy }
        }
    }

    impl Point {
        const INFINITY: Self = Self { x: Fe::ZERO, y: Fe::ONE, z: Fe::ZERO };
        /// The standard base point.
        pub const GENERATOR: Self = Self {
            x: Fe::constant("0x79be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798"),
            y: Fe::constant("0x483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8"),
            z: Fe::ONE,
        };

        /// Twice this point, plus `other` if the `bit` is set.
        #[formula]
        fn double_and_add(self, other: &Self, bit: bool) -> Self {
            let doubled = self + self;
            let sum = doubled + *other;
            let choose = |a, b| Fe::select(a, b, bit);
            Self { x: choose(&doubled.x, &sum.x), y: choose(&doubled.y, &sum.y), z: choose(&doubled.z, &sum.z) }
        }

        /// This point times a big-endian `scalar`.
        #[must_use]
        pub fn times(self, scalar: &[u8; 32]) -> Self {
            let bits = scalar.iter().flat_map(|byte| (0..8).rev().map(move |bit| byte >> bit & 1 == 1));
            bits.fold(Self::INFINITY, |total, bit| total.double_and_add(&self, bit))
        }

        /// `x` and `y`, unless this is the point at infinity.
        pub fn affine(self) -> Option<[Fe; 2]> {
            self.z.invert().map(|scale| [self.x * scale, self.y * scale])
        }
    }
}
