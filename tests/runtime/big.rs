use crate::big;
use oracle::data::{self, integer, list};
use oracle::{BigInt, Random, div_rem, limbs, two_to};
use reduce_runtime::simd::Backend;
use reduce_runtime::{BigModulus, Error, Modulus};

fn modulus(p: &BigInt) -> BigModulus {
    BigModulus::new(&limbs(p), usize::MAX).unwrap()
}

/// Runs `call` on a dirty output with a limb to spare.
fn output(m: &BigModulus, call: impl FnOnce(&mut [u64]) -> Result<(), Error>) -> BigInt {
    let mut out = vec![u64::MAX; m.limbs().len() + 1];
    call(&mut out).unwrap();
    big(&out)
}

/// Of the magnitude of `x`.
fn divide(m: &BigModulus, x: &BigInt) -> (BigInt, BigInt) {
    let mut x = limbs(x);
    let mut quotient = vec![u64::MAX; x.len()];
    let remainder = output(m, |out| m.div_rem(&x, &mut quotient, out));
    x.extend([0, 0]);
    assert_eq!(output(m, |out| m.reduce(&x, out)), remainder);
    (big(&quotient), remainder)
}

fn mul(m: &BigModulus, a: &BigInt, b: &BigInt) -> BigInt {
    output(m, |out| m.mul(&limbs(a), &limbs(b), out))
}

fn invert(m: &BigModulus, a: &BigInt) -> Option<BigInt> {
    let mut out = vec![u64::MAX; m.limbs().len() + 1];
    m.invert(&limbs(a), &mut out).map(|()| big(&out)).map_err(|error| assert_eq!(error, Error::NoInverse)).ok()
}

/// Neighbouring Fibonacci numbers have the smallest quotients, and numbers of very different lengths the largest.
#[test]
fn inverses_with_every_size_of_quotient() {
    let mut random = Random::new(3);
    for longest in [1, 30, 63, 64, 65, 130, 400].repeat(12) {
        let (mut p, mut a) = (BigInt::ONE, BigInt::ZERO);
        while p.bits() < 900 {
            let bits = random.within(0..=longest);
            (p, a) = (&p * (random.runs(bits) + 1) + a, p);
        }
        assert_eq!(invert(&modulus(&p), &a), a.modinv(&p), "1 / {a:#x} mod {p:#x}");
        assert_eq!(invert(&modulus(&(&p * 6)), &(&a * 3)), None);
    }
}

/// Each back end has its own products. The lengths are on both sides of every number of vectors, and of digits.
#[test]
fn powers_by_every_back_end() {
    let mut random = Random::new(4);
    let vectors = [1, 2, 3, 4, 5, 6, 8, 10, 13, 16, 20].map(|count| 416 * count - 2);
    let lengths = [1, 2, 64, 65, 128, 192, 320, 321, 362, 363, 448, 449, 512, 960, 961, 1024, 1025, 1536, 2048, 2049]
        .into_iter()
        .chain(vectors.into_iter().flat_map(|bits| [bits, bits + 1]));
    for bits in lengths {
        for p in [
            two_to(bits) - 1,
            two_to(bits - 1) | BigInt::ONE,
            random.of_length(bits) | BigInt::ONE,
            random.of_length(bits) * 2,
        ] {
            let m = modulus(&p);
            for base in [&p - 1, p.clone(), random.runs(bits), random.bits(2 * bits + 70)] {
                let length = random.pick(&[0, 7, 64, if bits < 2000 { 460 } else { 30 }]);
                let (exponent, padded) = (random.runs(length), [limbs(&base), vec![0]].concat());
                let expected = base.modpow(&exponent, &p);
                for backend in
                    Backend::ALL.iter().filter(|backend| **backend != Backend::Avx512 && backend.make_current())
                {
                    let public = output(&m, |out| m.pow(&padded, &limbs(&exponent), out));
                    let secret = output(&m, |out| m.pow_secret(&padded, &limbs(&exponent), out));
                    assert!(
                        public == expected && secret == expected,
                        "{backend:?}: {base:#x}^{exponent:#x} mod {p:#x}"
                    );
                }
            }
        }
    }
}

#[test]
fn seeded_moduli_and_inputs_of_every_length() {
    let mut random = Random::new(1);
    let mut moduli: Vec<_> = (1..=600).map(|bits| random.modulus(bits)).collect();
    // A top limb of 1 makes the estimate worst.
    moduli.extend((0..10).flat_map(|limbs| [-1i32, 0, 1].map(|offset| (two_to(64 * limbs) + offset).max(BigInt::ONE))));
    moduli.extend((1..10).map(|limbs| two_to(64 * limbs) + random.bits(64 * limbs - 20)));
    for p in moduli {
        let m = modulus(&p);
        for bits in [64 * 2 * m.limbs().len() as u32, random.within(1..=5 * p.bits() as u32 + 64)] {
            for x in random.edges(&(BigInt::ZERO..=two_to(bits) - 1), &p, 2) {
                assert_eq!(divide(&m, &x), div_rem(&x, &p), "{x:#x} by {p:#x}");
            }
        }
        let bits = p.bits() as u32;
        let operands =
            [BigInt::ZERO, &p - 1, two_to(bits.next_multiple_of(64)) - 1, random.runs(bits), random.bits(3 * bits)];
        for a in &operands {
            operands.iter().for_each(|b| assert_eq!(mul(&m, a, b), a * b % &p, "{a:#x} * {b:#x} mod {p:#x}"));
            let length = random.pick(&[0, 1, 5, 30, 64, 65, 200, 500]);
            let exponent = if random.one_in(2) { random.bits(length) } else { random.runs(length) };
            let power = output(&m, |out| m.pow(&limbs(a), &limbs(&exponent), out));
            assert_eq!(power, a.modpow(&exponent, &p), "{a:#x}^{exponent:#x} mod {p:#x}");
            assert_eq!(invert(&m, a), a.modinv(&p), "1 / {a:#x} mod {p:#x}");
        }
    }
}

#[test]
fn jacobi_symbols() {
    /// By the textbook's rules, on whole numbers.
    fn symbol(a: &BigInt, p: &BigInt) -> i8 {
        let (mut a, mut p, mut sign) = (a % p, p.clone(), 1);
        while let Some(twos) = a.trailing_zeros() {
            a >>= twos;
            let negates = (twos % 2 == 1 && p.bit(1) != p.bit(2)) != (a.bit(1) && p.bit(1));
            (sign, a, p) = (if negates { -sign } else { sign }, p % &a, a);
        }
        if p == BigInt::ONE { sign } else { 0 }
    }

    for (p, a) in (1..=u8::MAX).flat_map(|p| (0..=u8::MAX).map(move |a| (p, a))) {
        assert_eq!(Modulus::<u8>::new(p).unwrap().jacobi(a), (p % 2 == 1).then(|| symbol(&a.into(), &p.into())));
    }
    assert_eq!(Modulus::<u64>::wrapping().jacobi(1), None);
    assert_eq!(modulus(&two_to(100)).jacobi(&[1]), Err(Error::EvenModulus));

    let mut random = Random::new(5);
    for bits in (1..=700).step_by(3).chain([63, 64, 65, 2048]) {
        let p = random.modulus(bits) | BigInt::ONE;
        let (m, short) = (modulus(&p), random.within(1..=bits));
        for a in [random.bits(bits + 70), random.runs(bits), random.bits(short), &p - 1, &p / 3, two_to(short)] {
            assert_eq!(m.jacobi(&limbs(&a)), Ok(symbol(&a, &p)), "{a:#x} over {p:#x}");
            if let (Ok(p), Ok(a)) = (u64::try_from(&p), u64::try_from(&a % &p)) {
                assert_eq!(Modulus::<u64>::new(p).unwrap().jacobi(a), Some(symbol(&a.into(), &p.into())));
            }
        }
    }
    // Euler's criterion shares no rule with either.
    for (_, p) in data::primes().into_iter().filter(|(_, p)| p.bit(0) && p.bits() < 1000) {
        let a = random.below(&p);
        let expected = div_rem(&(a.modpow(&(&p >> 1), &p) + 1), &p).1 - 1;
        assert_eq!(BigInt::from(modulus(&p).jacobi(&limbs(&a)).unwrap()), expected);
    }
}

const _: () = {
    const fn has_auto_traits<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe>() {}
    has_auto_traits::<BigModulus>();
};

#[test]
fn long_moduli() {
    let mut random = Random::new(2);
    for bits in [4096, 65536, 70001] {
        let p = random.of_length(bits);
        let m = modulus(&p);
        for x in [two_to(2 * bits) - 1, random.bits(bits) * &p, random.bits(3 * bits) * &p - 1] {
            assert!(divide(&m, &x) == div_rem(&x, &p), "{bits} bits");
        }
        assert!(mul(&m, &(&p - 1), &(&p - 1)) == BigInt::ONE);
    }
}

#[test]
fn the_papers_examples_and_counterexamples() {
    let paper = &data::papers()["naccache-msilti"];
    for (records, key) in [("examples", "result"), ("counterexamples", "expected")] {
        for record in list(&paper[records]) {
            let (p, y, limit) =
                (integer(&record["X"]), integer(&record["Y"]), integer(&record["L"]).try_into().unwrap());
            assert_eq!(divide(&modulus(&p), &y).1, integer(&record[key]));
            let (bits, mut out) = (y.bits() as usize, [0]);
            let result = BigModulus::new(&limbs(&p), limit).unwrap().reduce(&limbs(&y), &mut out).map(|()| big(&out));
            assert_eq!(
                result,
                if bits > limit { Err(Error::InputTooLong { bits, limit }) } else { Ok(integer(&record[key])) }
            );
        }
    }
}

#[test]
fn hard_cases() {
    for case in data::hard_cases() {
        let (m, p) = (modulus(&case.modulus), &case.modulus);
        let result = match (&case.op[..], &case.operands[..]) {
            ("reduce", [x]) => divide(&m, x).1,
            ("quotient", [x]) => divide(&m, x).0,
            ("add", [a, b]) => divide(&m, &(a + b)).1,
            ("sub", [a, b]) => divide(&m, &(a - b + p * 2)).1,
            ("mul", [a, b]) => mul(&m, a, b),
            ("invert", [a]) => invert(&m, a).unwrap_or_default(),
            _ => panic!("unknown case {}", case.op),
        };
        assert_eq!(result, case.expected);
    }
}

#[test]
#[cfg_attr(not(boringssl), ignore = "BORINGSSL_VECTORS is not set")]
fn boringssl_products_quotients_and_inverses() {
    let records = |file| data::boringssl(file).filter(|records| !records.is_empty()).unwrap();
    for record in records("mod_mul_tests.txt") {
        let (a, b, p) = (&record["A"], &record["B"], &record["M"]);
        let magnitude = mul(&modulus(p), a, b);
        assert_eq!(if a * b < BigInt::ZERO { (p - magnitude) % p } else { magnitude }, record["ModMul"]);
    }
    for record in records("quotient_tests.txt") {
        let (quotient, remainder) = divide(&modulus(&record["B"]), &record["A"]);
        assert_eq!(
            [quotient.magnitude(), remainder.magnitude()],
            ["Quotient", "Remainder"].map(|key| record[key].magnitude())
        );
    }
    for record in records("mod_inv_tests.txt") {
        assert_eq!(invert(&modulus(&record["M"]), &record["A"]).as_ref(), Some(&record["ModInv"]));
    }
}

#[test]
fn an_error_leaves_the_outputs_untouched() {
    assert_eq!(BigModulus::new(&[], 64), Err(Error::ZeroModulus));
    assert_eq!(BigModulus::new(&[0, 0], 64), Err(Error::ZeroModulus));
    assert_eq!(BigModulus::new(&[1; 4097], 64), Err(Error::TooLarge { bits: 262_145, limit: 262_144 }));

    let m = BigModulus::new(&[5, 1, 0], 130).unwrap();
    let (mut short, mut long) = ([7], [7; 3]);
    let (too_long, too_short) =
        (Err(Error::InputTooLong { bits: 131, limit: 130 }), Err(Error::OutputTooShort { limbs: 1, needed: 2 }));
    assert_eq!(m.reduce(&[0, 0, 4], &mut long), too_long);
    assert_eq!(m.mul(&[1], &[0, 0, 4], &mut long), too_long);
    assert_eq!(m.pow(&[0, 0, 4], &[1], &mut long), too_long);
    assert_eq!(m.reduce(&[1], &mut short), too_short);
    assert_eq!(m.div_rem(&[0, 0, 2], &mut short, &mut long), too_short);
    assert_eq!(m.div_rem(&[0, 0, 2], &mut long, &mut short), too_short);
    assert_eq!((short, long), ([7], [7; 3]));
    let error: &dyn std::error::Error = &too_long.unwrap_err();
    assert_eq!(error.to_string(), "the input has 131 bits, but the modulus was prepared for at most 130");
}
