use crate::generated::edges;
use crate::{compare, words};
use reduce_runtime::rns::Base;
use reduce_runtime::{BigModulus, Modulus};

pub fn moduli() {
    macro_rules! check {
        ($($ty:ident: $($bits:literal)*;)*) => {$($(
            let top = u64::MAX >> (64 - $bits);
            for p in [top, top / 2 + 1, top / 2 + 2, top / 3 * 2 + 1].map(|p| p.min(top)) {
                let (m, name) = (Modulus::<$ty>::new(p as $ty).unwrap(), format!("{} mod {p}", stringify!($ty)));
                let values: Vec<_> = edges(p.into(), $ty::MAX.into()).into_iter().map(|x| x as $ty).collect();
                let residues: Vec<_> = values.iter().map(|&x| m.reduce(x)).chain([m.max_residue() / 3 * 2]).collect();
                compare(&name, &values, |x, _| m.reduce(x), |xs, _| m.reduce_slice(xs));
                compare(&name, &residues, |a, b| m.mul(a, b), |xs, ys| m.mul_slices(xs, ys));
                // In doubles, a quotient is furthest off where both factors are near the modulus.
                let large: Vec<_> = words(6).take(12).map(|word| m.max_residue() - m.reduce((word >> 30) as $ty)).collect();
                compare(&name, &large, |a, b| m.mul(a, b), |xs, ys| m.mul_slices(xs, ys));
                for by in [m.max_residue(), m.max_residue() / 3].map(|b| m.multiplier(b)) {
                    compare(&name, &values, |x, _| by.mul(x), |xs, _| by.mul_slice(xs));
                }
            }
        )*)*};
    }
    check! {
        u8: 1 8;
        u16: 12 16;
        u32: 2 30 31 32;
        u64: 1 13 31 32 33 49 50 51 52 63 64;
    }
}

/// A remainder alone takes the table of residues, and one with its quotient does not.
pub fn long_moduli() {
    for (len, top) in (8..=19).chain([96, 97, 130]).flat_map(|len| [1, 1 << 16, u64::MAX].map(|top| (len, top))) {
        let p: Vec<_> = words(top).take(len - 1).chain([top]).collect();
        let m = BigModulus::new(&p, usize::MAX).unwrap();
        for x in [len + 2, 2 * len, 3 * len + 1]
            .into_iter()
            .flat_map(|len| [vec![u64::MAX; len], words(2).take(len).collect()])
        {
            let (mut found, mut expected) = (p.clone(), p.clone());
            m.reduce(&x, &mut found).unwrap();
            m.div_rem(&x, &mut x.clone(), &mut expected).unwrap();
            assert_eq!(found, expected, "{x:x?} mod {p:x?}");
        }
    }
}

pub fn rns() {
    let primes = Base::with_bits(50 * 70).unwrap();
    let mut bases: Vec<_> = (1..=18).chain([70]).map(|count| primes.moduli()[..count].to_vec()).collect();
    // Unequal moduli, and one that is too long for IFMA or for lazy sums.
    bases.extend([3, 1 << 49, (1 << 51) - 129, u64::MAX].map(|extra| [&[extra], &primes.moduli()[..16]].concat()));
    for base in bases.iter().map(|moduli| Base::new(moduli).unwrap()) {
        let moduli = base.moduli();
        let random = |seed, limbs: usize| base.encode(&words(seed).take(limbs).collect::<Vec<_>>()).unwrap();
        let longest = base.product().len() - 1;
        let numbers = [
            base.one(),
            -base.one(),
            random(1, longest),
            random(2, longest / 2) + base.one(),
            random(3, longest.min(1)) + base.one(),
        ];
        for x in &numbers {
            for y in numbers.iter().filter(|y| !y.is_zero()) {
                let each = |f: fn(u128, u128, u128) -> u128| -> Vec<_> {
                    let channels = x.residues().iter().zip(y.residues()).zip(moduli);
                    channels.map(|((&a, &b), &p)| (f(a.into(), b.into(), p.into()) % u128::from(p)) as u64).collect()
                };
                assert_eq!((x + y).residues(), each(|a, b, _| a + b));
                assert_eq!((x - y).residues(), each(|a, b, p| a + p - b));
                assert_eq!((x * y).residues(), each(|a, b, _| a * b));

                // Going by way of limbs and residues, the check shares no magnitude with the division.
                let (quotient, remainder) = base.from_residues(x.residues()).unwrap().div_rem(y).unwrap();
                let [quotient, remainder] =
                    [quotient, remainder].map(|number| base.encode(&number.to_limbs()).unwrap());
                assert_eq!(quotient.checked_mul(y).and_then(|product| product.checked_add(&remainder)).as_ref(), Ok(x));
                assert!(remainder.mixed_radix_digits().iter().rev().lt(y.mixed_radix_digits().iter().rev()));
            }
        }
    }
}
