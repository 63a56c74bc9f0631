//! Whole computations on curves, written with structs and loops, against s2n-bignum.

use crate::race::{Job, race};
use oracle::Number;
use oracle::report::{figure, row, table, versus};
use std::hint::black_box;

/// How many times a point is doubled in one call.
const DOUBLINGS: usize = 64;

/// In Jacobian coordinates. `$slope` is `3x² + a·z⁴`, and `$next_z` is `2yz`.
macro_rules! curve {
    ($name:ident, $modulus:literal, |$x:ident, $y:ident, $z:ident, $yy:ident| $slope:expr, $next_z:expr) => {
        #[reduce_macros::field($modulus, asm)]
        mod $name {
            pub struct Fe;

            #[derive(Clone, Copy)]
            pub struct Point {
                pub x: Fe,
                pub y: Fe,
                pub z: Fe,
            }

            impl Point {
                #[formula]
                fn double(&self) -> Self {
                    let Self { x: $x, y: $y, z: $z } = *self;
                    let $yy = $y.square();
                    let (slope, s) = ($slope, ($x * $yy).mul_small(4));
                    let next_x = slope.square() - s.double();
                    Self { x: next_x, y: slope * (s - next_x) - $yy.square().mul_small(8), z: $next_z }
                }

                #[formula]
                pub fn double_repeatedly(&mut self) {
                    for _ in 0..64 {
                        *self = self.double();
                    }
                }
            }
        }
    };
}

curve!(k256, "2^256 - 2^32 - 977", |x, y, z, yy| x.square().mul_small(3), (y * z).double());
curve!(
    p256,
    "2^256 - 2^224 + 2^192 + 2^96 - 1",
    |x, y, z, yy| ((x - z.square()) * (x + z.square())).mul_small(3),
    (y + z).square() - yy - z.square()
);

unsafe extern "C" {
    fn secp256k1_jdouble(out: *mut u64, point: *const u64);
    fn p256_montjdouble(out: *mut u64, point: *const u64);
    fn curve25519_x25519(out: *mut u8, scalar: *const u8, point: *const u8);
}

/// A row against a `$peer` whose limbs hold `x * 2^scale`.
macro_rules! doubling {
    ($name:literal, $module:ident, $peer:ident, scale $scale:literal) => {{
        use self::$module::{Fe, Point};
        let p = (-Fe::ONE).to_le_bytes().to_vec().to_big() + 1;
        let stored =
            |point: Point| [point.x, point.y, point.z].map(|x| (x.to_le_bytes().to_vec().to_big() << $scale) % &p);
        let [x, y, z] = [2, 3, 5].map(|x| Fe::from_u64(x).pow(&[999]));
        let mut ours = Point { x, y, z };
        let mut theirs = stored(ours).map(|x| <[u64; 4]>::from_big(&x));
        let peer = |point: &mut [[u64; 4]; 3]| {
            let point = point.as_mut_ptr().cast::<u64>();
            // SAFETY: it points to twelve limbs, and the function lets its arguments overlap.
            (0..DOUBLINGS).for_each(|_| unsafe { $peer(point, point) });
        };
        ours.double_repeatedly();
        peer(&mut theirs);
        assert_eq!(stored(ours), theirs.map(|limbs| limbs.to_big() % &p), $name);
        let times = race(vec![
            Job::new(DOUBLINGS, move || black_box(&mut ours).double_repeatedly()),
            Job::new(DOUBLINGS, move || peer(black_box(&mut theirs))),
        ]);
        row(&[$name.into(), figure(times[0]), versus(times[0], times[1], Some(1.0))]);
    }};
}

pub fn all() {
    if !(is_x86_feature_detected!("adx") && is_x86_feature_detected!("bmi2")) {
        return;
    }
    table("Structs and loops with `asm`, ns", &["Work and peer", "Ours", "Peer"]);
    doubling!("Each doubling, secp256k1: s2n-bignum", k256, secp256k1_jdouble, scale 0);
    doubling!("Each doubling, P-256: s2n-bignum", p256, p256_montjdouble, scale 256);

    let s2n = |scalar: [u8; 32], point: [u8; 32]| {
        let mut out = [0; 32];
        // SAFETY: each argument is 32 bytes, as the function takes.
        unsafe { curve25519_x25519(out.as_mut_ptr(), scalar.as_ptr(), point.as_ptr()) };
        out
    };
    let functions: [fn(_, _) -> _; 3] = [clients::x25519::x25519, s2n, x25519_dalek::x25519];
    assert!(functions.iter().all(|own| own([7; 32], [9; 32]) == s2n([7; 32], [9; 32])));
    let times = race(functions.map(|own| Job::new(1, move || own(black_box([7; 32]), black_box([9; 32])))).into());
    for (peer, time, goal) in [("s2n-bignum", times[1], Some(1.0)), ("x25519-dalek", times[2], None)] {
        row(&[format!("Whole X25519: {peer}"), figure(times[0]), versus(times[0], time, goal)]);
    }
}
