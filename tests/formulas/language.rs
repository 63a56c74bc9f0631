//! Each form of the formula language, through the macros.

use std::hint::black_box;

#[reduce_macros::field("2^89 - 1", limb = 64, simd, full)]
mod fe {
    //! It keeps its own docs.

    pub struct Fe;

    pub type Pair = [Fe; 2];

    pub const POWERS: [FeMultiplier; 2] = [Fe::ONE.multiplier(), Fe::constant("-2").multiplier()];

    #[reduce_macros::reduce(7)]
    pub fn passes_through(x: u32) -> u8;

    /// It is called before it is defined.
    #[formula]
    pub fn cube(a: Pair) -> Pair {
        self::product(&a, &product(&a, &a))
    }

    #[reduce_macros::formula(slices)]
    pub fn product([a, b]: &Pair, other: &[self::Fe; 2]) -> Pair {
        [a * other[0] - b * other[1], *a * other[1] + *b * other[0]]
    }

    #[formula]
    #[allow(unused_mut, clippy::op_ref)]
    pub fn patterns(&(r#in, (_, y)): &(Fe, (Fe, Fe)), [first, .., last]: [Fe; 4], _: Fe) -> ((Fe,), [Fe; 3], Fe) {
        let nested: (Fe, (Fe, Fe)) = (r#in, (first, last));
        let mut y = {
            let first = -y;
            &first * nested.1.0 + nested.1.1.square()
        };
        let [.., ref z] = [y.double(); 3];
        ((y + first,), [*z, Fe::ONE, r#in], z.mul_small(0x10) - Fe::constant("-0x1_0") * Fe::from_u64(2))
    }

    #[formula(slices)]
    pub fn butterfly(a: Fe, b: Fe, w: &Fe) -> (Fe, Fe) {
        let t = b * w;
        (a + t, a - t)
    }

    #[formula]
    #[cfg(any())]
    pub fn absent(a: Fe) -> Fe {
        a * a + a * a * a
    }

    #[formula]
    #[allow(clippy::needless_return)]
    pub fn keyword(r#return: Fe, a: Fe) -> Fe {
        let _ = r#return;
        return -a;
    }

    #[formula]
    pub fn constant() -> Fe {
        Fe::constant("5") * Fe::from_u64(3) + Fe::ZERO
    }
}

use fe::Fe;

fn of(value: i64) -> Fe {
    let magnitude = Fe::from_u64(black_box(value.unsigned_abs()));
    if value < 0 { -magnitude } else { magnitude }
}

#[test]
fn calls_patterns_and_constants_mean_what_they_do_in_rust() {
    assert_eq!(fe::cube([of(2), of(1)]), [of(2), of(11)]);
    // y = -3·5 + 7², and z is twice that.
    let results = fe::patterns(&(of(2), (of(9), of(3))), [5, 0, 0, 7].map(of), of(9));
    assert_eq!(results, ((of(39),), [of(68), of(1), of(2)], of(68 * 16 + 32)));
    assert_eq!(fe::keyword(of(5), of(3)), of(-3));
    assert_eq!((fe::constant(), fe::passes_through(10)), (of(15), 3));
    assert_eq!(fe::POWERS.map(|factor| factor.mul(of(21))), [of(21), of(-42)]);
    assert_eq!(format!("{:?}", of(5).multiplier()), "FeMultiplier(0x000000000000000000000005)");
}

#[test]
fn a_constant_takes_a_sign() {
    for (text, value) in [("-0", 0), ("-1", -1), ("-0x10", -16)] {
        assert_eq!(Fe::constant(black_box(text)), of(value));
    }
    assert_eq!(Fe::constant("-18446744073709551616"), of(1 << 32) * of(-1 << 32));
    assert_eq!(Fe::constant("-0x1ff_ffff_ffff_ffff_ffff_fffe"), Fe::ONE);
}

#[test]
fn results_overwrite_the_first_slices() {
    let (mut a, mut b, w) = ([of(10); 37], [of(2); 37], Vec::from_iter((0..37).map(of)));
    fe::butterfly_slices(&mut a, &mut b, &w);
    assert!((0..37).zip(a.iter().zip(b)).all(|(w, (a, b))| (*a, b) == (of(10 + 2 * w), of(10 - 2 * w))));

    let mut pairs = [[of(1), of(2)]; 21];
    fe::product_slices(&mut pairs, &[[of(3), of(4)]; 21]);
    assert_eq!(pairs, [[of(-5), of(10)]; 21]);
}

#[test]
fn unequal_lengths_panic_before_anything_is_written() {
    let (mut a, mut b) = ([Fe::ONE; 40], [Fe::ONE; 40]);
    let outcome =
        std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| fe::butterfly_slices(&mut a, &mut b, &[Fe::ONE; 39])));
    assert_eq!(outcome.unwrap_err().downcast_ref::<String>().unwrap(), "the slices have different lengths: 40 and 39");
    assert_eq!([a, b], [[Fe::ONE; 40]; 2]);
}

macro_rules! forwarded {
    ($visibility:vis $ty:ty, $pattern:pat, $factor:literal, $sum:expr, $product:expr, $number:expr, $item:item) => {
        #[reduce_macros::ring("2^64 - 59", limb = 64)]
        mod ring {
            $item

            pub const TWICE: u32 = $number * 2;

            #[formula]
            $visibility fn fused($pattern: $ty) -> R {
                $product.mul_small($factor)
            }

            /// Fusing would gain nothing here.
            #[formula]
            $visibility fn as_written($pattern: $ty) -> R {
                $sum.square()
            }
        }
    };
}

forwarded!(pub (R, R), (a, b), 3, a + b, a * a + b * b, 1 + 2, pub struct R;);

#[test]
fn the_fragments_of_a_macro_keep_their_brackets() {
    let pair = (ring::R::from_u64(20), ring::R::from_u64(30));
    assert_eq!([ring::fused(pair), ring::as_written(pair)], [3900, 2500].map(ring::R::from_u64));
    assert_eq!(ring::TWICE, 6);
}
