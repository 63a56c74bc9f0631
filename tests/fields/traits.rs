//! The rest of a type's surface: constants, operators, text, and other crates' traits.

use ff::{Field, PrimeField};
use rand::SeedableRng;
use reduce_macros::{field, ring};
use std::num::IntErrorKind;
use subtle::{ConditionallySelectable, ConstantTimeEq};
use zeroize::Zeroize;

#[field(65537, ff, generator = 3, zeroize, serde)]
#[derive(Clone, Copy, Debug)]
struct Small;

#[field("2^384 - 2^128 - 2^96 + 2^32 - 1", ff, generator = 19)]
struct Long;

#[test]
#[allow(clippy::op_ref)]
fn constants_and_operators() {
    #[ring("10^18")]
    struct Local;
    const VALUES: [Local; 3] = [Local::from_u64(u64::MAX), Local::constant("1_000"), Local::constant("0xff")];
    const FROM_BYTES: Option<Small> = Small::from_be_bytes(&[1, 0, 0]);

    assert_eq!((Local::BITS, Local::BYTES, Small::BITS, Small::BYTES), (60, 8, 17, 3));
    assert_eq!((FROM_BYTES, Small::default()), (Some(-Small::ONE), Small::ZERO));
    let [a, mut b, mut c] = VALUES;
    assert_eq!(format!("{a} {b:?} {c:#06x} {c:X} {b:>6}"), "446744073709551615 Local(1000) 0x00ff FF   1000");
    assert_eq!(&a * &b + -&c - &a, (b - Local::ONE) * a - c);
    assert_eq!((VALUES.iter().sum::<Local>(), VALUES.into_iter().product::<Local>()), (a + b + c, a * b * c));
    Local::swap(&mut b, &mut c, false);
    Local::swap(&mut b, &mut c, true);
    b += c;
    b -= &Local::from(5);
    b *= c;
    assert_eq!((b.to_string(), b.invert_or_zero()), ("1250000".into(), Local::ZERO));
}

#[test]
fn text_that_is_not_an_element_is_refused() {
    use IntErrorKind::{Empty, InvalidDigit, PosOverflow};
    for (text, kind) in [
        ("", Empty),
        ("0x", Empty),
        ("-1", InvalidDigit),
        ("1f", InvalidDigit),
        ("_1", InvalidDigit),
        ("65537", PosOverflow),
    ] {
        assert_eq!(*text.parse::<Small>().unwrap_err().kind(), kind, "{text}");
    }
}

#[test]
#[should_panic = "different lengths: 2 and 1"]
fn a_sum_of_products_needs_equal_lengths() {
    let _ = Small::sum_of_products(&[Small::ONE; 2], &[Small::ONE]);
}

/// What the `ff` documentation requires of an implementation.
fn obeys_ff<F: PrimeField>() {
    let square = |x: F, count| (0..count).fold(x, |x, _| x.square());
    assert_eq!(F::TWO_INV.double(), F::ONE);
    assert_eq!((square(F::ROOT_OF_UNITY, F::S - 1), F::ROOT_OF_UNITY * F::ROOT_OF_UNITY_INV), (-F::ONE, F::ONE));
    assert_eq!(F::DELTA, square(F::MULTIPLICATIVE_GENERATOR, F::S));
    assert!(bool::from(F::MULTIPLICATIVE_GENERATOR.sqrt().is_none() & F::ZERO.invert().is_none()));

    let mut rng = rand::rngs::Xoshiro256PlusPlus::seed_from_u64(1);
    for _ in 0..8 {
        let (a, b) = (F::random(&mut rng), F::random(&mut rng));
        assert_eq!(F::from_repr(a.to_repr()).unwrap(), a);
        assert!(bool::from(a.is_odd() ^ (-a).is_odd()) && !bool::from(a.ct_eq(&b)));
        let (is_square, root) = F::sqrt_ratio(&a, &b);
        assert_eq!(root.square() * b, a * F::conditional_select(&F::ROOT_OF_UNITY, &F::ONE, is_square));
    }
    let mut too_large = F::Repr::default();
    too_large.as_mut().fill(0xff);
    assert!(bool::from(F::from_repr(too_large).is_none()));
}

#[test]
fn ff_and_subtle() {
    obeys_ff::<Small>();
    obeys_ff::<Long>();
    assert_eq!((Small::MODULUS, Small::NUM_BITS, Small::CAPACITY, Small::S), ("0x10001", 17, 16, 16));
    assert_eq!(
        Small::conditional_select(&Small::ZERO, &Small::ONE, Field::is_zero(&Small::ZERO).ct_eq(&1.into())),
        Small::ONE
    );
}

#[test]
fn serde_uses_the_canonical_bytes_and_zeroize_clears() {
    let mut x = -Small::from_u64(2);
    assert_eq!(serde_json::to_string(&x).unwrap(), "[255,255,0]");
    assert_eq!(serde_json::from_str::<Small>("[255,255,0]").unwrap(), x);
    #[field("15*2^27+1", serde)]
    struct Word;
    for text in [r#""1234""#, r#""\u0001\u0000\u0000\u0000""#, "1234"] {
        let by_value = serde_json::from_value::<Word>(text.parse().unwrap());
        for read in [serde_json::from_str(text), serde_json::from_reader(text.as_bytes()), by_value] {
            assert!(read.unwrap_err().to_string().contains("expected 4 little-endian bytes"), "{text}");
        }
    }
    for (text, cause) in [
        ("[1,0,1]", "not below the modulus"),
        ("[1,0]", "3 little-endian bytes"),
        ("[1,0,0,0]", "3 little-endian bytes"),
    ] {
        assert!(serde_json::from_str::<Small>(text).unwrap_err().to_string().contains(cause), "{text}");
    }
    x.zeroize();
    assert_eq!(x, Small::ZERO);
}

#[field("2^61 - 1", full, simd, zeroize, num_traits, rand, ff, generator = 37, repr = "big", repr_type = [u8; 10])]
struct Full;

#[test]
fn full_makes_a_number() {
    const POWERS: [Full; 256] = {
        let (mut powers, mut index) = ([Full::ONE; 256], 1);
        while index < 256 {
            (powers[index], index) = (powers[index - 1].const_mul(Full::TWO), index + 1);
        }
        powers
    };
    const THIRD: Full = Full::from_u64(3).const_invert().unwrap().const_pow(1).const_neg();
    assert!((0..256).all(|index| u64::from(POWERS[index]) == 1 << (index % 61)));
    let mut values = [Full::from(-1), Full::from(true), Full::from(-1) / Full::from(3u8), Full::from(i128::MIN)];
    assert_eq!(values[2], THIRD);
    let (one, third) = (&values[1], &THIRD);
    assert_eq!([one / third, one / THIRD, Full::ONE / third], [Full::from(-3); 3]);
    values.sort();
    assert_eq!(values.map(u128::from), [1, ((1 << 61) - 2) / 3, (1 << 61) - 33, (1 << 61) - 2]);
    assert_eq!(format!("{:?} {:8?}", values[0], Small::constant("-1")), "0x0000000000000001 Small(   65536)");
    for text in ["--1", "-+1", "+-1", "-", "+", "- 1"] {
        assert!(text.parse::<Full>().is_err(), "{text}");
    }
    let mut packed = FullPacked::splat(THIRD);
    packed.zeroize();
    assert_eq!(packed.to_array(), [Full::ZERO; 16]);
}

#[test]
#[should_panic = "the divisor has no inverse"]
fn division_needs_an_inverse() {
    #[ring(10, full)]
    struct Digit;
    assert_eq!(u32::from(Digit::ONE / Digit::from(3)), 7);
    let _ = Digit::from(4) / Digit::TWO;
}

#[test]
#[cfg(debug_assertions)]
#[should_panic = "not below the modulus"]
fn montgomery_words_are_checked_in_a_debug_build() {
    #[ring(15, montgomery)]
    struct Odd;
    let _ = Odd::from_montgomery_words(&[15]);
}

#[test]
fn a_repr_may_be_big_endian_and_longer_than_an_element() {
    obeys_ff::<Full>();
    assert_eq!(Full::from(0x102).to_repr(), [0, 0, 0, 0, 0, 0, 0, 0, 1, 2]);
    assert!(bool::from(Full::from_repr([0, 0x80, 0, 0, 0, 0, 0, 0, 0, 0]).is_none()));
    assert_eq!(<Full as ff::FromUniformBytes<24>>::from_uniform_bytes(&[0xff; 24]), Full::from(511));
    let zeta = <Full as ff::WithSmallOrderMulGroup<3>>::ZETA;
    assert_eq!(zeta.square() + zeta, Full::MINUS_ONE);
}

#[test]
fn num_traits_and_rand() {
    use num_traits::{Inv, One, Pow, Zero};
    let three = Full::from(3);
    assert!(Zero::is_zero(&Full::zero()) && (three * three.inv()).is_one());
    assert_eq!([Pow::pow(three, 5u8), Pow::pow(&three, 5usize)], [Full::from(243); 2]);
    assert_eq!(Pow::pow(three, (((1 << 61) - 2) << 60) + 2u128), Full::from(9));

    // Cutting eight bits to this modulus would make the low values twice as likely.
    #[ring(171, rand)]
    struct Die;
    let (mut rng, mut counts) = (rand::rngs::Xoshiro256PlusPlus::seed_from_u64(1), [0; 171]);
    (0..171 * 400).for_each(|_| counts[rand::RngExt::random::<Die>(&mut rng).to_le_bytes()[0] as usize] += 1);
    assert!(counts.iter().all(|count| (320..480).contains(count)), "{counts:?}");
}
