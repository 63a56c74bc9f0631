// Uses every item of `items.rs`. It is included beside each expansion of them.

use crate::store::Store;
use dense::{Dense, DenseMultiplier, DensePacked};
use short::{Short, ShortMultiplier, ShortPacked};
use special::Special;
use std::hint::black_box;
use tiny::{Tiny, TinyMultiplier, TinyPacked};

crate::own_additions!(Tiny Short Word Dense Special Even);
crate::own_additions_without_full!(Word Special Huge);
crate::own_additions_to_packed!(TinyPacked of Tiny, ShortPacked of Short, WordPacked of Word, DensePacked of Dense);
crate::own_additions_to_multiplier!(TinyMultiplier of Tiny, DenseMultiplier of Dense, EvenMultiplier of Even);
crate::own_items!(Even: half legendre sqrt to_montgomery_words from_montgomery_words mul_slices dot);
crate::own_conversions!(Even => u128, Dense => u64);

#[allow(dead_code)]
struct WordMultiplier;
#[allow(dead_code)]
struct EvenPacked;

/// Elements with no pattern, more than fill whole vectors.
macro_rules! samples {
    ($ty:ident, $seed:expr) => {
        Vec::from_iter((0..67).map(|index| $ty::from_le_bytes_reduced(black_box(&[$seed + index; 150]))))
    };
}

macro_rules! stored_values {
    ($store:ident, $($ty:ident)*) => {$(
        let text = |bytes: &[u8]| String::from_utf8(bytes.into()).unwrap();
        // The bytes of the last one spell "1234".
        let values = [$ty::ZERO, $ty::ONE, -$ty::ONE, samples!($ty, 1)[0], $ty::from_u64(875770417)];
        for (index, x) in values.iter().enumerate() {
            let key = |format: &str| format!("{} {index} {format}", stringify!($ty));
            $store.round_trip(&key("le"), x, x.to_le_bytes(), |b| $ty::from_le_bytes(b.try_into().unwrap()).unwrap());
            $store.round_trip(&key("decimal"), x, x.to_string(), |b| text(b).parse().unwrap());
            $store.round_trip(&key("hex"), x, format!("{x:#x}"), |b| $ty::constant(&text(b)));
            $store.in_formats(&key("serde"), x);
        }
    )*};
}

macro_rules! use_full {
    ($store:ident, $($ty:ident $multiplier:ident),*) => {$({
        const INVERSE: $ty = $ty::constant("-7").const_invert().unwrap();
        const MIXED: $ty = INVERSE.const_pow(u64::MAX - 5).const_mul($ty::TWO).const_add(INVERSE).const_neg();
        const WORDS: [u64; $ty::WORDS] = MIXED.const_sub($ty::MINUS_ONE).to_words();
        const FROM_WORDS: (Option<$ty>, $ty) = ($ty::from_words(&WORDS), $ty::from_words_reduced(&[!0; 9]));
        const BY: $multiplier = MIXED.multiplier();
        let (name, x) = (stringify!($ty), samples!($ty, 1)[0]);
        let text = |bytes: &[u8]| String::from_utf8(bytes.into()).unwrap();
        $store.round_trip(&format!("{name} debug"), &x, format!("{x:?}"), |b| text(b).parse().unwrap());
        $store.round_trip(&format!("{name} sign"), &-x, format!("-{x}"), |b| text(b).parse().unwrap());
        let read_words = |b: &[u8]| $ty::from_words(&serde_json::from_slice(b).unwrap()).unwrap();
        $store.round_trip(&format!("{name} words"), &x, serde_json::to_vec(&x.to_words()).unwrap(), read_words);

        let unsigned = [true.into(), 1u8.into(), 2u16.into(), 3u32.into(), 4usize.into(), $ty::from(u128::MAX)];
        let signed = [(-1i8).into(), (-2i16).into(), (-3).into(), (-4i64).into(), (-5isize).into(), i128::MIN.into()];
        let mut sorted: [[$ty; 6]; 2] = [unsigned, signed];
        sorted.as_flattened_mut().sort();
        let mut quotient = x / INVERSE + &x / &INVERSE;
        quotient /= INVERSE;
        let powers = [x.pow_u64(99), x.const_pow(99), x.pow_vartime([5, 1]), x.pow_vartime(vec![3])];
        let products = [BY.mul(x), x.multiplier().clone().mul(x), $ty::from_be_bytes_reduced(&[0xa7; 99])];
        let rest = (x.is_odd(), x < MIXED, x.invert_vartime(), x.const_invert(), "+7".parse::<$ty>(), BY);
        $store.result(name, ($ty::MODULUS, $ty::MODULUS_WORDS, FROM_WORDS, sorted, quotient, powers, products, rest));
    })*};
}

macro_rules! use_montgomery {
    ($store:ident, $($ty:ident)*) => {$({
        const ONE: $ty = $ty::from_montgomery_words(&$ty::ONE.to_montgomery_words());
        for (index, x) in [$ty::ZERO, ONE, -ONE, samples!($ty, 1)[0].square()].iter().enumerate() {
            let words = serde_json::to_vec(&x.to_montgomery_words()).unwrap();
            let read = |bytes: &[u8]| $ty::from_montgomery_words(&serde_json::from_slice(bytes).unwrap());
            $store.round_trip(&format!("{} {index} montgomery", stringify!($ty)), x, words, read);
        }
    })*};
}

macro_rules! use_simd {
    ($store:ident, $($ty:ident $packed:ident),*) => {$(
        let (mut a, b) = (samples!($ty, 1), samples!($ty, 100));
        $ty::mul_slices(&mut a, &b);
        $ty::add_slices(&mut a, &b);
        $ty::scale_slice(&mut a, b[5]);
        $ty::sub_slices(&mut a, &b);
        let (x, y) = ($packed::from_array(a.first_chunk().unwrap()), $packed::splat(b[9]));
        let z = (x * y - &x).square() + -y;
        $store.result(stringify!($packed), (&a, $ty::dot(&a, &b), z.to_array(), z == x));
    )*};
}

fn use_formulas(store: &mut Store) {
    let (mut a, mut b, w) = (samples!(Tiny, 1), samples!(Tiny, 70), samples!(Tiny, 140));
    tiny::butterfly_slices(&mut a, &mut b, &w);
    store.result("butterfly", (tiny::butterfly(a[0], b[1], w[2]), a, b));

    let pairs = |values: Vec<Short>| Vec::from_iter(values.windows(2).map(|pair| [pair[0], pair[1]]));
    let (mut a, b): (Vec<short::Pair>, _) = (pairs(samples!(Short, 1)), pairs(samples!(Short, 70)));
    short::extension_mul_slices(&mut a, &b);
    store.result("extension", (short::extension_mul(a[0], &b[1]), a));

    let (mut a, b, c) = (samples!(Dense, 1), samples!(Dense, 70), samples!(Dense, 140));
    dense::mul_add_slices(&mut a, &b, &c);
    store.result("mul_add", (dense::mul_add(a[0], b[1], c[2]), a));

    let [x, y] = [1, 2].map(|index| samples!(Special, 1)[index]);
    let plain = (x * y, x.square(), x.invert(), special::PASSED_THROUGH);
    store.result("curve", (special::curve(&x), special::mixed((x, y)), plain));
}

fn use_ff<F: ff::FromUniformBytes<64> + ff::WithSmallOrderMulGroup<3>>(store: &mut Store) {
    let x = F::from_uniform_bytes(&[0xa7; 64]);
    store.round_trip(F::MODULUS, &x, x.to_repr(), |bytes| {
        let mut repr = F::Repr::default();
        repr.as_mut().copy_from_slice(bytes);
        F::from_repr(repr).unwrap()
    });
    store.result(&format!("ff {}", F::MODULUS), [F::ZETA, F::ROOT_OF_UNITY, F::DELTA]);
}

fn use_other_traits(store: &mut Store) {
    use ff::PrimeFieldBits;
    use num_traits::{Inv, One, Pow, Zero};
    use rand::{RngExt, SeedableRng};

    use_ff::<Short>(store);
    use_ff::<Dense>(store);
    let _: [u8; 6] = ff::PrimeField::to_repr(&Short::ONE);
    store.result("bits", [Short::from(12345).to_le_bits(), Short::char_le_bits()].map(|bits| bits.into_inner()));

    let (x, y) = (Tiny::from(17), Word::from(5_000_000_000));
    let powers = (Pow::pow(x, 5u8), Pow::pow(&x, 7usize), Pow::pow(y, u128::MAX));
    store.result("num_traits", (Tiny::zero(), Word::one(), x.inv(), (&y).inv(), powers, x.is_one()));

    let mut rng = rand::rngs::Xoshiro256PlusPlus::seed_from_u64(1);
    store.result("rand", (rng.random::<Tiny>(), rng.random::<Even>()));

    let mut packed = TinyPacked::splat(x);
    zeroize::Zeroize::zeroize(&mut packed);
    assert_eq!(packed.to_array(), [Tiny::ZERO; 16]);
}

pub fn use_all(store: &mut Store) {
    const NEAREST: (i32, i16) = nearest(i32::MIN);
    let mut signed: [i16; 67] = std::array::from_fn(|index| (index * 977) as i16);
    let (mut short, mut wide) = ([u32::MAX; 67], [u64::MAX; 67]);
    around_zero(&mut signed);
    each(&mut short);
    each_long(&mut wide);
    store.result("functions", (NEAREST, nearest(1665), signed, short, wide, from_product(&[!1; 8])));

    stored_values!(store, Tiny Short Word Dense Special Even);
    use_full!(store, Tiny TinyMultiplier, Short ShortMultiplier, Dense DenseMultiplier, Even EvenMultiplier);
    use_montgomery!(store, Short Word Dense);
    use_simd!(store, Tiny TinyPacked, Short ShortPacked, Word WordPacked, Dense DensePacked);
    use_formulas(store);
    use_other_traits(store);

    let (x, y) = (Tiny::from(-3), Dense::from(-3));
    let integers = (u32::from(x), u64::from(x), u128::from(x));
    store.result("odd moduli", (integers, x.half(), x.legendre(), y.half(), y.legendre()));
    store.result("Huge", Huge::from_u64(3).pow(&[!0, 5]));

    // What people wrote for `serde = "hex"` to read.
    let typed = ["123", r#""123""#, r#""0123""#, r#""0X7B""#, r#""1_23""#];
    store
        .result("typed", typed.map(|text| serde_json::from_str::<(Tiny, Dense)>(&format!("[{text},{text}]")).unwrap()));
}
