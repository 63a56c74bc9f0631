//! The optimal ate pairing on BLS12-381. One attribute gives each level of the tower, and a few formulas do the rest.

#[reduce_macros::field(
    "0x1a0111ea397fe69a4b1ba7b6434bacd764774b84f38512bf6730d2a0f6b0f6241eabfffeb153ffffb9feffffffffaaab",
    asm
)]
pub mod bls {
    pub struct Fp;
    #[extension("u^2 + 1")]
    pub struct Fp2(pub [Fp; 2]);
    #[extension("v^3 - u - 1")]
    pub struct Fp6(pub [Fp2; 3]);
    #[extension("w^2 - v")]
    pub struct Fp12(pub [Fp6; 2]);

    /// The curve's parameter is minus this.
    const X: u64 = 0xd201_0000_0001_0000;
    /// The cube of `v`. The twist is `y² = x³ + 4·XI`.
    const XI: Fp2 = Fp2([Fp::ONE, Fp::ONE]);

    /// Affine points, on the curve and on its twist. Neither may be at infinity.
    pub type G1 = [Fp; 2];
    pub type G2 = [Fp2; 2];

    /// A projective point on the twist.
    struct Point {
        x: Fp2,
        y: Fp2,
        z: Fp2,
    }

    /// The coefficients of 1, `x` and `y`.
    type Line = [Fp2; 3];

    #[formula]
    fn triple(a: Fp2) -> Fp2 {
        a.double() + a
    }

    impl Point {
        /// Doubles it, and gives the tangent. These are Costello, Lange and Naehrig's formulas.
        #[formula]
        fn double(&mut self) -> Line {
            let Self { x, y, z } = *self;
            let (xx, yy, zz) = (x.square(), y.square(), z.square());
            let (e, h) = (triple(zz * XI).double().double(), (y + z).square() - yy - zz);
            let f = triple(e);
            self.x = (x * y).double() * (yy - f);
            self.y = (yy + f).square() - triple(e.double().square());
            self.z = (yy * h).double().double();
            [e - yy, triple(xx), -h]
        }

        /// Adds a point, and gives the chord.
        fn add(&mut self, [x, y]: &G2) -> Line {
            let (rise, run) = (self.y - y * self.z, self.x - x * self.z);
            let squared = run.square();
            let (cubed, scaled) = (squared * run, squared * self.x);
            let h = cubed + rise.square() * self.z - scaled.double();
            *self = Self { x: run * h, y: rise * (scaled - h) - cubed * self.y, z: cubed * self.z };
            [rise * x - run * y, -rise, run]
        }
    }

    /// `f` times the value of a line at a point. The zeros vanish, so this is a sparse product.
    #[formula]
    fn times_line(f: &Fp12, [one, at_x, at_y]: &Line, [x, y]: &G1) -> Fp12 {
        f * Fp12([Fp6([*one, at_x * x, Fp2::ZERO]), Fp6([Fp2::ZERO, at_y * y, Fp2::ZERO])])
    }

    /// Granger and Scott's square, for an element whose order divides `p⁴ - p² + 1`.
    #[formula]
    fn cyclotomic_square(Fp12([Fp6([a, b, c]), Fp6([d, e, f])]): &Fp12) -> Fp12 {
        let square = |low: &Fp2, high: &Fp2| {
            let (first, last) = (low.square(), high.square());
            (first + last * XI, (low + high).square() - first - last)
        };
        let ((a2, e2), (b2, f2), (c2, d2)) = (square(a, e), square(d, c), square(b, f));
        let less = |new: Fp2, old: &Fp2| triple(new) - old.double();
        let more = |new: Fp2, old: &Fp2| triple(new) + old.double();
        Fp12([Fp6([less(a2, a), less(b2, b), less(c2, c)]), Fp6([more(d2 * XI, d), more(e2, e), more(f2, f)])])
    }

    /// The bits of `X` after its first.
    fn bits() -> impl Iterator<Item = bool> {
        (0..X.ilog2()).rev().map(|bit| X >> bit & 1 == 1)
    }

    fn miller_loop(p: &G1, q: &G2) -> Fp12 {
        let (mut f, mut point) = (Fp12::ONE, Point { x: q[0], y: q[1], z: Fp2::ONE });
        for bit in bits() {
            f = times_line(&f.square(), &point.double(), p);
            if bit {
                f = times_line(&f, &point.add(q), p);
            }
        }
        f.conjugate()
    }

    /// `f` to the curve's parameter. For such elements, the conjugate is the inverse.
    fn to_the_x(f: Fp12) -> Fp12 {
        let mut power = f;
        for bit in bits() {
            power = cyclotomic_square(&power);
            if bit {
                power *= &f;
            }
        }
        power.conjugate()
    }

    /// As other libraries do, it ends in the power `3(p¹² - 1)/r`, which is `(p⁶ - 1)(p² + 1)` times
    /// `(x - 1)²(x + p)(x² + p² - 1) + 3`.
    pub fn pairing(p: &G1, q: &G2) -> Fp12 {
        let f = miller_loop(p, q);
        let f = f.conjugate() * f.invert_or_zero();
        let f = f.frobenius(2) * f;
        let g = to_the_x(f) * f.conjugate();
        let g = to_the_x(g) * g.conjugate();
        let g = to_the_x(g) * g.frobenius(1);
        to_the_x(to_the_x(g)) * g.frobenius(2) * g.conjugate() * cyclotomic_square(&f) * f
    }
}

use bls::{Fp, Fp2, Fp12, G1, G2, pairing};

/// The usual generators.
pub const P: G1 = [
    Fp::constant("0x17f1d3a73197d7942695638c4fa9ac0fc3688c4f9774b905a14e3a3f171bac586c55e83ff97a1aeffb3af00adb22c6bb"),
    Fp::constant("0x08b3f481e3aaa0f1a09e30ed741d8ae4fcf5e095d5d00af600db18cb2c04b3edd03cc744a2888ae40caa232946c5e7e1"),
];
pub const Q: G2 = [
    Fp2([
        Fp::constant(
            "0x024aa2b2f08f0a91260805272dc51051c6e47ad4fa403b02b4510b647ae3d1770bac0326a805bbefd48056c8c121bdb8",
        ),
        Fp::constant(
            "0x13e02b6052719f607dacd3a088274f65596bd0d09920b61ab5da61bbdc7f5049334cf11213945d57e5ac7d055d042b7e",
        ),
    ]),
    Fp2([
        Fp::constant(
            "0x0ce5d527727d6e118cc9cdc6da2e351aadfd9baa8cbdd3a76d429a695160d12c923ac9cc3baca289e193548608b82801",
        ),
        Fp::constant(
            "0x0606c4a02ea734cc32acd2b02bc28b99cb3e287e85a763af267492ab572e99ab3f370d275cec1da1aaa9075ff05f79be",
        ),
    ]),
];

pub fn main() {
    let [x, y] = P;
    let slope = x.square().mul_small(3) * y.double().invert_or_zero();
    let next_x = slope.square() - x.double();
    let (once, twice) = (pairing(&P, &Q), pairing(&[next_x, slope * (x - next_x) - y], &Q));
    assert!(once != Fp12::ONE && twice == once.square());
    println!("e(2P, Q) = e(P, Q)², and e(P, Q) starts with {:#x}", once.0[0].0[0].0[0]);
}
