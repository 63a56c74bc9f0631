use crate::{LONGEST, compare, words};
use reduce_macros::{field, reduce, ring};
use reduce_runtime::simd::Backend;

/// Values beside multiples of `p`, runs of ones, and random ones, all at most `max`.
pub fn edges(p: u128, max: u64) -> Vec<u64> {
    let top = u128::from(max) / p * p;
    let near = [0, 1, p / 2, p - 1, p, p + 1, 2 * p - 1, top.saturating_sub(1), top, max.into()]
        .map(|x| x.min(max.into()) as u64);
    near.into_iter()
        .chain([max >> 1, max << 32 & max, max & 0xffff_ffff])
        .chain(words(2).take(3).map(|word| word % max))
        .collect()
}

pub fn reducers() {
    macro_rules! check {
        ($($ty:ident: $($p:expr),*;)*) => {$($({
            #[reduce($p)]
            fn each(xs: &mut [$ty]);
            let p: u128 = $p;
            let values: Vec<_> = edges(p, $ty::MAX.into()).into_iter().map(|x| x as $ty).collect();
            compare(concat!(stringify!($ty), " mod ", stringify!($p)), &values, |x, _| (u128::from(x) % p) as $ty, |xs, _| each(xs));
        })*)*};
    }
    check! {
        u8: 1, 3, 10, 251, 256;
        u16: 7, 3329, 65535;
        u32: 3, 7, 14, 3329, 65537, (1 << 31) - 1, 2013265921, 4294967291;
        u64: 3, 3329, (1 << 31) - 1, 4294967291, (1 << 50) - 27, 0x5_a827_999f_cef3, 0xb_504f_333f_9de7, (1 << 61) - 1;
        u64: 0x5a82_7999_fcef_3243, 0xb504_f333_f9de_6485, (1 << 64) - (1 << 32) + 1, 1 << 40;
    }

    macro_rules! check_signed {
        ($($ty:ident: $($p:expr),*;)*) => {$($({
            #[reduce($p)]
            fn each(xs: &mut [$ty]);
            #[reduce($p, centered)]
            fn centered(xs: &mut [$ty]);
            let p: i128 = $p;
            let magnitudes = edges(p as u128, $ty::MAX as u64).into_iter().map(|x| x as $ty);
            let values: Vec<_> = magnitudes.flat_map(|x| [x, !x]).chain([(p / 2 + 1) as $ty]).collect();
            let (name, residue) = (concat!(stringify!($ty), " mod ", stringify!($p)), |x| i128::from(x).rem_euclid(p));
            compare(name, &values, |x, _| residue(x) as $ty, |xs, _| each(xs));
            compare(name, &values, |x, _| (residue(x) - if 2 * residue(x) > p { p } else { 0 }) as $ty, |xs, _| centered(xs));
        })*)*};
    }
    check_signed! {
        i8: 10;
        i16: 2, 3329, 32767;
        i32: 3329, 8380417, 1 << 30;
        i64: 3329, (1 << 61) - 1;
    }

    #[reduce(3329, multiplier = "none")]
    fn scalar(xs: &mut [u32]);
    compare("with no multiplier", &[0, 3328, 3329, u32::MAX], |x, _| x % 3329, |xs, _| scalar(xs));

    #[reduce(3329, max = 2 * 3329 - 1, strategy = "shift-add", vartime)]
    fn promised(xs: &mut [u32]);
    compare("with a promise", &[0, 3328, 3329, 6657], |x, _| x % 3329, |xs, _| promised(xs));
}

/// The checks of the type `T`, whose largest element has these limbs.
macro_rules! check_type {
    ($name:literal, $largest:expr) => {{
        let name = $name;
        let bytes = |seed| words(seed).take(T::BYTES).map(|word| word as u8).collect::<Vec<_>>();
        let half = T::from_u64(2).pow(&[u64::from(T::BITS / 2)]);
        let mut values = vec![T::ZERO, T::ONE, -T::ONE, T { limbs: $largest }, half, half - T::ONE, -half];
        values.extend([1, 2].map(|seed| T::from_le_bytes_reduced(&bytes(seed))));

        compare(name, &values, |a, b| a + b, T::add_slices);
        compare(name, &values, |a, b| a - b, T::sub_slices);
        compare(name, &values, |a, b| a * b, T::mul_slices);
        compare(name, &values[2..5], |a, _| a * values[3], |a, _| T::scale_slice(a, values[3]));
        let [a, b] = [3, 4]
            .map(|seed| words(seed).take(LONGEST).map(|word| values[word as usize % values.len()]).collect::<Vec<_>>());
        for length in (0..40).chain([LONGEST]) {
            assert_eq!(T::dot(&a[..length], &b[..length]), T::sum_of_products(&a[..length], &b[..length]), "{name}");
        }

        // Results are fed back in, so that the bounds are put to the test too.
        let (mut x, y) = (*a.first_chunk().unwrap(), *b.first_chunk().unwrap());
        let (mut packed, other) = (TPacked::from_array(&x), TPacked::from_array(&y));
        for _ in 0..20 {
            packed = (packed * other - packed).square() + -TPacked::splat(values[3]);
            x.iter_mut().zip(y).for_each(|(x, y)| *x = (*x * y - *x).square() - values[3]);
        }
        assert!(packed.to_array() == x && packed == TPacked::from_array(&x), "{name}");

        // A value that was made under another back end may have another form.
        let current = Backend::current();
        assert!(Backend::Portable.make_current());
        let foreign = TPacked::from_array(&y);
        assert!(current.make_current());
        assert!(packed * foreign == packed * other && foreign - packed == other - packed, "{name}");
    }};
}

// It defines `fields`.
include!(concat!(env!("OUT_DIR"), "/fields.rs"));

/// On both sides of the length from which the runtime takes them, and at the longest. An even modulus never goes there.
pub fn powers() {
    macro_rules! check {
        ($($p:literal $(, $option:ident)?;)*) => {$({
            #[ring($p, simd, limb = 64 $(, $option)?)]
            struct T;
            let dense = T::from_le_bytes_reduced(&words(5).take(T::BYTES).map(|word| word as u8).collect::<Vec<_>>());
            let exponents: &[&[u64]] = if T::BITS > 4096 { &[&[45]] } else { &[&[], &[0], &[31], &[32], &[u64::MAX, 5, 0]] };
            for (base, exponent) in [dense, -T::ONE, T::ZERO].into_iter().zip([exponents, &[&[33]], &[&[0]]]) {
                for exponent in exponent {
                    let bits = exponent.iter().rev().flat_map(|word| (0..64).rev().map(move |bit| word >> bit & 1 == 1));
                    let step = |power: T, bit| if bit { power.square() * base } else { power.square() };
                    let expected = bits.skip_while(|bit| !bit).fold(T::ONE, step);
                    assert!(base.pow(exponent) == expected, "{}, to the power {exponent:?}", $p);
                }
            }
        })*};
    }
    check! {
        "3^645";
        "3^646", vartime;
        "2^1088 - 1";
        "2 * 3^646";
        "2^8192 - 1";
    }
}

pub fn unequal_lengths_panic_before_anything_is_written() {
    #[field(97, simd)]
    struct T;
    let mut a = [T::ONE; 40];
    std::panic::set_hook(Box::new(|_| {}));
    let outcome = std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| T::add_slices(&mut a, &[T::ONE; 41])));
    drop(std::panic::take_hook());
    assert_eq!(outcome.unwrap_err().downcast_ref::<String>().unwrap(), "the slices have different lengths: 40 and 41");
    assert_eq!(a, [T::ONE; 40]);
}
