use crate::{big, panic_message};
use oracle::data::{self, integer, integers, list};
use oracle::{BigInt, Number as _, Random, div_rem, limbs, two_to};
use reduce_runtime::Error;
use reduce_runtime::rns::{Base, Divisor, Number};

fn encode(base: &Base, x: &BigInt) -> Number {
    base.encode(&limbs(x)).unwrap()
}

/// Checks the residues, and that the magnitude encloses the value.
#[track_caller]
fn assert_is(number: &Number, expected: &BigInt) {
    let size = number.magnitude();
    let [lower, upper] = [size.lower(), size.upper()].map(|fraction| BigInt::from(fraction) << size.exponent());
    assert!(lower <= *expected && *expected <= upper, "{expected} is not within {size:?}");
    assert!(*number == encode(number.base(), expected), "{} is not {expected}", big(&number.to_limbs()));
}

/// `x` with bounds from its limbs, from its residues, and with none.
fn forms(base: &Base, x: &BigInt) -> [Number; 3] {
    let encoded = encode(base, x);
    let minus_one = -base.one();
    [base.from_residues(encoded.residues()).unwrap(), &encoded * &minus_one * &minus_one, encoded]
}

fn check_pair(m: &BigInt, (x, a): (&BigInt, &Number), (y, b): (&BigInt, &Number)) {
    assert_eq!((a.cmp(b), a == b), (x.cmp(y), x == y), "{x} and {y} of {m}");
    for (wrapped, checked, exact) in
        [(a + b, a.checked_add(b), x + y), (a - b, a.checked_sub(b), x - y), (a * b, a.checked_mul(b), x * y)]
    {
        let residue = div_rem(&exact, m).1;
        assert_is(&wrapped, &residue);
        match checked {
            Ok(result) => assert_is(&result, &exact),
            Err(error) => assert!(error == Error::Overflow && residue != exact, "{x} and {y} of {m}"),
        }
    }
    match a.div_rem(b) {
        Ok((quotient, remainder)) => {
            assert_is(&quotient, &(x / y));
            assert_is(&remainder, &(x % y));
        }
        Err(error) => assert_eq!((error, y), (Error::DivisionByZero, &BigInt::ZERO)),
    }
}

#[test]
fn every_pair_on_tiny_bases() {
    for moduli in [&[2][..], &[97], &[2, 3], &[3, 5, 7], &[16, 9], &[7, 4, 9], &[2, 3, 5, 7]] {
        let base = Base::new(moduli).unwrap();
        let m = big(base.product());
        let all: Vec<_> = (0..u64::from_big(&m)).map(BigInt::from).map(|x| (forms(&base, &x), x)).collect();
        for (i, (a, x)) in all.iter().enumerate() {
            for (j, (b, y)) in all.iter().enumerate() {
                check_pair(&m, (x, &a[j % 3]), (y, &b[i % 3]));
            }
        }
    }
}

/// Pairwise coprime moduli whose lengths `bits` picks. The first is a power of two.
fn coprime(count: usize, random: &mut Random, bits: fn(&mut Random) -> u32) -> Base {
    let mut moduli = vec![1u64 << (bits(random) - 1)];
    let mut product = BigInt::from(moduli[0]);
    while moduli.len() < count {
        let length = bits(random);
        let candidate = random.of_length(length);
        if (&product % &candidate).modinv(&candidate).is_some() {
            moduli.push(u64::from_big(&candidate));
            product *= candidate;
        }
    }
    Base::new(&moduli).unwrap()
}

fn check_edges(base: &Base, rounds: usize, random: &mut Random) {
    let m = big(base.product());
    let bits = m.bits() as u32;
    let edges = [BigInt::ZERO, BigInt::ONE, &m - 1, &m - 2, &m / 2, &m / 2 + 1, &m / 2 - 1, &m / 4, &m / 16, m.sqrt()];
    for round in 0..rounds {
        let length = random.within(1..=bits);
        let choices = [random.of_length(length), random.runs(length), two_to(length - 1), random.pick(&edges)];
        let y = div_rem(&random.pick(&choices), &m).1;
        let multiple = random.below(&((&m - 1) / y.clone().max(BigInt::ONE) + 1)) * &y;
        let cofactor = &m / y.clone().max(BigInt::ONE);
        let xs = [
            edges[round % edges.len()].clone(),
            &multiple + 1,
            &multiple + &y - 1,
            multiple,
            &y + 1,
            &cofactor + 1,
            cofactor,
            random.below(&m),
        ];
        let bs = forms(base, &y);
        for x in xs.map(|x| div_rem(&x, &m).1) {
            let mut a = random.pick(&forms(base, &x));
            check_pair(&m, (&x, &a), (&y, &random.pick(&bs)));
            let size = a.refresh();
            assert!(size.upper() - size.lower() <= size.lower() >> 24, "{size:?}");
            assert_is(&a, &x);
            assert_eq!(big(&a.to_limbs()), x);
        }
    }
}

#[test]
fn seeded_edges_on_bases_of_every_size() {
    let mut random = Random::new(4);
    for (count, rounds) in [(1, 200), (2, 200), (5, 200), (64, 20)] {
        let lengths: [fn(&mut Random) -> u32; 4] =
            [|_| 64, |_| 16, |random| random.within(2..=64), |random| random.within(40..=50)];
        lengths.into_iter().for_each(|bits| check_edges(&coprime(count, &mut random, bits), rounds, &mut random));
        check_edges(&Base::with_bits(50 * count - 1).unwrap(), rounds, &mut random);
    }
}

#[test]
fn seeded_edges_on_640_moduli() {
    let mut random = Random::new(5);
    check_edges(&coprime(640, &mut random, |_| 64), 10, &mut random);
    check_edges(&Base::with_bits(50 * 640 - 1).unwrap(), 3, &mut random);
}

#[test]
fn the_papers_examples_and_counterexamples() {
    let paper = &data::papers()["bajard-didier-muller"];
    let base = Base::new(&integers(&paper["base"]["moduli"]).iter().map(u64::from_big).collect::<Vec<_>>()).unwrap();
    let m = integer(&paper["base"]["M"]);
    assert_eq!(big(base.product()), m);

    // The magnitude, in the paper's terms: `X * 2^exponent / M` to 16 places.
    let (first, truncated) = (&paper["example1"], &paper["fraction_bound_counterexample"]);
    let residues: Vec<_> = integers(&first["steps"][0]["residues"]).iter().map(u64::from_big).collect();
    assert_is(&base.from_residues(&residues).unwrap(), &integer(&first["X"]));
    for (record, exponent) in [(first, "X_exp"), (truncated, "exp")] {
        let size = forms(&base, &integer(&record["X"]))[0].magnitude();
        let shift = size.exponent() + u32::from_big(&integer(&record[exponent])) + 16;
        for fraction in [size.lower(), size.upper()] {
            assert_eq!((BigInt::from(fraction) << shift) / &m, integer(&record["floor_of_true_fraction"]));
        }
    }

    for record in list(&paper["counterexamples"]).iter().chain([&paper["example2"]]) {
        for (x, y) in forms(&base, &integer(&record["X"])).iter().zip(forms(&base, &integer(&record["Y"]))) {
            let (quotient, remainder) = x.div_rem(&y).unwrap();
            assert_eq!(
                [quotient, remainder].map(|number| big(&number.to_limbs())),
                ["q", "r"].map(|key| integer(&record[key]))
            );
        }
    }
}

#[test]
#[cfg_attr(not(boringssl), ignore = "BORINGSSL_VECTORS is not set")]
fn boringssl_quotients() {
    let records = data::boringssl("quotient_tests.txt").filter(|records| !records.is_empty()).unwrap();
    for record in records {
        let base = Base::with_bits(record["A"].bits().max(record["B"].bits()) as usize).unwrap();
        let (quotient, remainder) = encode(&base, &record["A"]).div_rem(&encode(&base, &record["B"])).unwrap();
        assert_eq!(
            [quotient.to_limbs(), remainder.to_limbs()],
            ["Quotient", "Remainder"].map(|key| limbs(&record[key]))
        );
    }
}

#[test]
fn conversions() {
    let base = Base::new(&[7, 10, 9]).unwrap();
    let x = base.encode(&[3 + 7 * (2 + 10 * 5), 0]).unwrap();
    assert_eq!((x.residues(), &x.mixed_radix_digits()[..]), (&[3, 7, 7][..], &[3, 2, 5][..]));
    assert_eq!((x.to_le_bytes(), x.to_be_bytes(), base.zero().to_limbs()), (vec![0x6f, 1], vec![1, 0x6f], vec![]));

    let wide = Base::with_bits(100).unwrap();
    assert_eq!(x.extend_to(&wide).unwrap().extend_to(&base), Ok(x));
    let y = wide.encode_be_bytes(b"\0eleven bytes").unwrap();
    assert_eq!(
        (&y.to_be_bytes()[..], wide.encode_le_bytes(&y.to_le_bytes()).unwrap()),
        (&b"eleven bytes"[..], y.clone())
    );
    assert_eq!(y.extend_to(&base), Err(Error::OutOfRange));
}

#[test]
fn with_bits_holds_that_many_and_never_changes_its_moduli() {
    assert_eq!(Base::with_bits(100).unwrap().moduli(), [27, 35, 51].map(|offset| (1 << 50) - offset));
    for bits in [0, 49, 50, 51, 4096, 4099, 4100] {
        assert!(big(Base::with_bits(bits).unwrap().product()) > two_to(bits as u32));
    }
}

#[test]
fn a_prepared_divisor_multiplies_and_raises() {
    let mut random = Random::new(6);
    let base = Base::with_bits(600).unwrap();
    for p in [BigInt::ONE, random.of_length(64), random.of_length(300) * 2] {
        let (a, exponent, divisor) = (random.bits(600), random.bits(130), Divisor::new(&encode(&base, &p)).unwrap());
        assert_is(&divisor.pow(&encode(&base, &a), &limbs(&exponent)).unwrap(), &a.modpow(&exponent, &p));
        assert_is(&divisor.pow(&base.zero(), &[]).unwrap(), &(1 % &p));
    }
    let too_large = Divisor::new(&encode(&base, &two_to(400))).unwrap();
    assert_eq!(too_large.pow(&base.one(), &[1]), Err(Error::Overflow));
}

#[test]
fn errors_name_their_cause() {
    let message = |moduli: &[u64]| Base::new(moduli).unwrap_err().to_string();
    assert_eq!(message(&[7, 15, 11, 21]), "the moduli 7 and 21 share the factor 7; they must be coprime");
    assert_eq!(message(&[5, 1]), "modulus 1 of the base is 1; it must be at least 2");
    assert_eq!(message(&[]), "a base needs at least one modulus");
    assert_eq!(message(&[3; 4097]), "the base has 4097 moduli, and the limit is 4096");
    assert_eq!(Base::with_bits(usize::MAX), Err(Error::TooLarge { bits: usize::MAX, limit: Base::MAX_BITS }));

    let (base, other) = (Base::new(&[3, 5]).unwrap(), Base::new(&[5, 3]).unwrap());
    assert_eq!(base.encode(&[15]), Err(Error::OutOfRange));
    assert_eq!(base.from_residues(&[1]), Err(Error::ResidueCount { count: 1, expected: 2 }));
    assert_eq!(base.from_residues(&[1, 5]), Err(Error::ResidueOutOfRange { index: 1, residue: 5, modulus: 5 }));
    assert_eq!(base.one().div_rem(&other.one()), Err(Error::DifferentBases));
    assert_eq!(base.one().checked_mul(&other.one()), Err(Error::DifferentBases));
    assert!(panic_message(|| base.one() + other.one()).contains("different bases"));
    assert!(panic_message(|| base.one() < other.one()).contains("different bases"));
    assert!(base.one() != other.one() && base.one() == Base::new(&[3, 5]).unwrap().one());

    fn is_shared<T: Send + Sync>(_: T) {}
    is_shared((base.one(), base));
}
