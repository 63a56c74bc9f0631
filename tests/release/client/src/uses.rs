// Uses every item of `items.rs`. It is included beside each expansion of them.

use crate::store::Store;
use std::hint::black_box;

/// What users have added to a generated type. Any of it would collide with a new method or impl of ours.
macro_rules! own_additions {
    ($($ty:ident)*) => {$(
        impl std::ops::Div for $ty {
            type Output = Self;
            fn div(self, other: Self) -> Self {
                self * other.invert().unwrap()
            }
        }
        impl std::ops::DivAssign for $ty {
            fn div_assign(&mut self, other: Self) {
                *self = *self / other;
            }
        }
        impl Ord for $ty {
            fn cmp(&self, other: &Self) -> std::cmp::Ordering {
                self.to_be_bytes().cmp(&other.to_be_bytes())
            }
        }
        impl PartialOrd for $ty {
            fn partial_cmp(&self, other: &Self) -> Option<std::cmp::Ordering> {
                Some(self.cmp(other))
            }
        }
        impl From<bool> for $ty {
            fn from(value: bool) -> Self {
                Self::from_u64(value.into())
            }
        }
        impl From<$ty> for u32 {
            fn from(value: $ty) -> Self {
                value.to_le_bytes()[0].into()
            }
        }
        #[allow(dead_code)]
        impl $ty {
            own_additions!(@constants WORDS TWO MINUS_ONE MODULUS_WORDS);
            own_additions!(@methods half legendre to_words from_words from_words_reduced from_be_bytes_reduced);
            own_additions!(@methods const_add const_sub const_mul const_neg const_pow const_invert pow_u64 multiplier);
            own_additions!(@methods invert_vartime to_montgomery_words from_montgomery_words new value inverse);
        }
    )*};
    (@constants $($name:ident)*) => { $(const $name: Self = Self::ONE;)* };
    (@methods $($name:ident)*) => { $(fn $name(self) -> Self { self })* };
}
own_additions!(Short Dense Long Even);

impl From<u32> for Even {
    fn from(value: u32) -> Self {
        Self::from_u64(value.into())
    }
}

#[allow(dead_code)]
struct ShortMultiplier;
#[allow(dead_code)]
struct EvenPacked;

macro_rules! use_type {
    ($store:ident, $ty:ident) => {{
        const SEVEN: $ty = $ty::constant("0x7");
        const FROM_BYTES: Option<$ty> = $ty::from_le_bytes(&[0; $ty::BYTES]);
        let (name, dense) = (stringify!($ty), $ty::from_le_bytes_reduced(black_box(&[0xa7; 99])));
        let text = |bytes: &[u8]| String::from_utf8(bytes.into()).unwrap();
        // The bytes of the last one spell "1234".
        for (index, x) in [$ty::ZERO, $ty::ONE, -$ty::ONE, dense, $ty::from_u64(875770417)].iter().enumerate() {
            let key = |format: &str| format!("{name} {index} {format}");
            $store.round_trip(&key("le"), x, x.to_le_bytes(), |b| $ty::from_le_bytes(b.try_into().unwrap()).unwrap());
            $store.round_trip(&key("be"), x, x.to_be_bytes(), |b| $ty::from_be_bytes(b.try_into().unwrap()).unwrap());
            $store.round_trip(&key("decimal"), x, x.to_string(), |b| text(b).parse().unwrap());
            $store.round_trip(&key("hex"), x, format!("{x:#x}"), |b| text(b).parse().unwrap());
            $store.round_trip(&key("HEX"), x, format!("{x:#X}"), |b| text(b).parse().unwrap());
            $store.in_formats(&key("serde"), x);
        }

        let (mut a, mut b) = (dense, SEVEN);
        (a, b) = (&a * &b + -&a - &b, a.square().double().mul_small(3).pow(&[5, 1]));
        a += b;
        a -= &SEVEN;
        a *= b;
        a /= SEVEN;
        $ty::swap(&mut a, &mut b, true);
        let mut all = [a, b, $ty::select(&a, &b, false), $ty::from(5u64), $ty::from(true), $ty::default()];
        all.sort();
        let totals = [all.iter().sum(), all[1..].iter().product(), $ty::sum_of_products(&all, &all)];
        $ty::batch_invert(&mut all);
        let distinct = std::collections::HashSet::from(all).len();
        let flags = (a.is_zero(), a == b, FROM_BYTES, a.invert(), b.invert_or_zero(), u32::from(a));
        $store.result(name, (all, totals, distinct, flags, $ty::BITS, $ty::BYTES));
        $store.result(&format!("{name} errors"), ["", "x", &"9".repeat(200)].map(str::parse::<$ty>));
    }};
}

macro_rules! use_simd {
    ($store:ident, $ty:ident, $packed:ident) => {{
        let b: Vec<_> = (1..=67).map(|index| $ty::from_u64(index).pow(&[99])).collect();
        let mut a: Vec<_> = b.iter().rev().copied().collect();
        $ty::mul_slices(&mut a, &b);
        $ty::add_slices(&mut a, &b);
        $ty::scale_slice(&mut a, b[5]);
        $ty::sub_slices(&mut a, &b);
        let (x, y) = ($packed::from_array(a.first_chunk().unwrap()), $packed::splat(b[9]));
        let mut z = (x * y - &x).square() + -y + $packed::default();
        z *= x;
        let lanes: [$ty; $packed::LANES] = z.to_array();
        $store.result(stringify!($packed), (&a, $ty::dot(&a, &b), lanes, z == x, z));
    }};
}

fn use_ff<F: ff::PrimeField>(store: &mut Store) {
    let x = F::from(12345).invert().unwrap();
    store.round_trip(F::MODULUS, &x, x.to_repr(), |bytes| {
        let mut repr = F::Repr::default();
        repr.as_mut().copy_from_slice(bytes);
        F::from_repr(repr).unwrap()
    });
    let constants = [F::TWO_INV, F::MULTIPLICATIVE_GENERATOR, F::ROOT_OF_UNITY, F::ROOT_OF_UNITY_INV, F::DELTA];
    let chosen = F::conditional_select(&x, &F::ONE, x.ct_eq(&x) & x.is_odd());
    let root = x.square().sqrt().unwrap().square();
    store.result(&format!("ff {}", F::MODULUS), (constants, F::NUM_BITS, F::CAPACITY, F::S, chosen, root));
}

pub fn use_all(store: &mut Store) {
    const HASHED: u64 = hash(u128::MAX);
    let words = (HASHED, signed(black_box(-1)), div_rem(1 << 20), packed(0x0304_05ff), mod3(!0), mod10(!0));
    let long = (from_digest(&[0xfe; 64]), of_bignum(&[!0; 40]), secp256k1(&[!1; 16]), unquoted_sum([300, 9]));
    let (mut short, mut wide) = ([u32::MAX; 67], [u64::MAX; 67]);
    each(&mut short);
    each_long(&mut wide);
    store.result("functions", (words, long, short, wide));

    use_type!(store, Short);
    use_type!(store, Dense);
    use_type!(store, Long);
    use_type!(store, Even);
    use_simd!(store, Short, ShortPacked);
    use_simd!(store, Dense, DensePacked);
    use_ff::<Short>(store);
    use_ff::<Long>(store);

    // With a second `From` for an integer, this literal would be an `i32`, and too large.
    let mut inferred = Short::from(5_000_000_000);
    store.result("roots", (inferred.square().sqrt().map(|root| root.square()), (-Dense::ONE).sqrt()));
    zeroize::Zeroize::zeroize(&mut inferred);
    assert!(inferred.is_zero());
}
