//! Transforms as users write them: those of FIPS 203 and 204, chosen roots, and what is refused at run time.

use reduce_macros::field;
use reduce_runtime::Error;
use reduce_runtime::simd::Backend;
use std::hint::black_box;
use std::panic::{AssertUnwindSafe, catch_unwind};

#[field(3329, simd)]
mod kem {
    pub struct Zq;
    #[transform(len = 256, negacyclic, root = 17)]
    pub struct Ntt;
    #[derive(Clone, Debug)]
    #[transform(negacyclic, root = 17)]
    pub struct Plan;
}

#[field(8380417, simd)]
mod dsa {
    pub struct Zq;
    #[transform(len = 256, negacyclic, root = 1753)]
    pub struct Ntt;
}

#[field(1125899904679937, simd, targets = "64-bit")]
mod in_doubles {
    pub struct Fe;
    #[transform]
    pub struct Plan;
}

/// `zeta` to the power of the `bits` of `index` reversed.
fn twiddle(zeta: u64, index: usize, bits: u32, q: u64) -> u64 {
    (0..index.reverse_bits() >> (usize::BITS - bits)).fold(1, |power, _| power * zeta % q)
}

/// Algorithm 9 of FIPS 203 with 7 `layers`, and algorithm 41 of FIPS 204 with 8.
fn standard(mut f: [u64; 256], zeta: u64, layers: u32, q: u64) -> [u64; 256] {
    let blocks = (0..layers).flat_map(|layer| (0..256).step_by(256 >> layer).map(move |start| (start, 128 >> layer)));
    for (index, (start, len)) in (1..).zip(blocks) {
        for j in start..start + len {
            let t = twiddle(zeta, index, layers, q) * f[j + len] % q;
            (f[j], f[j + len]) = ((f[j] + t) % q, (f[j] + q - t) % q);
        }
    }
    f
}

fn inputs(q: u64) -> [[u64; 256]; 3] {
    let mut random = oracle::Random::new(q);
    black_box([
        std::array::from_fn(|_| random.word() % q),
        [q - 1; 256],
        std::array::from_fn(|power| (power == 1).into()),
    ])
}

fn ml_kem() {
    use kem::{Ntt, Plan, Zq};
    let [other, ..] = inputs(3329);
    for f in inputs(3329) {
        let (mut found, mut by_plan, right) = (f.map(Zq::from_u64), f.map(Zq::from_u64), standard(f, 17, 7, 3329));
        Ntt::forward(&mut found);
        Plan::new(256).unwrap().forward(&mut by_plan);
        assert_eq!([found, by_plan], [right.map(Zq::from_u64); 2]);

        // Algorithms 11 and 12.
        let mut product = found;
        Ntt::mul(&mut product, &other.map(Zq::from_u64));
        for (nth, (&[a, b], &[c, d])) in right.as_chunks().0.iter().zip(other.as_chunks().0).enumerate() {
            let gamma = twiddle(17 * 17, nth, 7, 3329) * 17;
            assert_eq!(product[2 * nth..][..2], [a * c + b * d * gamma, a * d + b * c].map(Zq::from_u64));
        }
        Ntt::inverse(&mut found);
        assert_eq!(found, f.map(Zq::from_u64));
    }
}

fn ml_dsa() {
    use dsa::{Ntt, Zq};
    for f in inputs(8_380_417) {
        let mut found = f.map(Zq::from_u64);
        Ntt::forward(&mut found);
        assert_eq!(found, standard(f, 1753, 8, 8_380_417).map(Zq::from_u64));
        Ntt::inverse(&mut found);
        assert_eq!(found, f.map(Zq::from_u64));
    }
}

fn refusals() {
    use kem::{Plan, Zq};
    for len in [0, 3, 1000] {
        assert_eq!(Plan::new(len).unwrap_err(), Error::NotPowerOfTwo { len });
    }
    for len in [1025, 2048, usize::MAX] {
        assert_eq!(Plan::new(len).unwrap_err(), Error::TransformTooLong { len, longest: 1024 });
    }
    let error = Plan::convolve(&[Zq::ONE; 2000], &[Zq::ONE; 50]).unwrap_err();
    assert!(error.to_string().ends_with("of length 4096; the longest is 2048"), "{error}");

    let (plan, hook) = (Plan::new(8).unwrap().clone(), std::panic::take_hook());
    assert_eq!((plan.len(), &format!("{plan:?}")[..]), (8, "Plan { len: 8 }"));
    std::panic::set_hook(Box::new(|_| {}));
    let calls: [fn(&Plan, &mut [Zq]); 4] =
        [Plan::forward, Plan::inverse, Plan::bit_reverse, |plan, a| plan.mul(a, &[Zq::ONE; 8])];
    let before: [Zq; 16] = std::array::from_fn(|nth| Zq::from_u64(nth as u64));
    let outcomes = calls.map(|call| {
        let mut values = before;
        (
            catch_unwind(AssertUnwindSafe(|| call(&plan, &mut values)))
                .map_err(|payload| payload.downcast::<String>().unwrap()),
            values,
        )
    });
    let of_second = catch_unwind(|| plan.mul(&mut [Zq::ONE; 8], &[Zq::ONE; 4]));
    std::panic::set_hook(hook);
    assert!(of_second.is_err());
    for outcome in outcomes {
        assert_eq!(outcome, (Err(Box::new("the slice has 16 elements, and the plan is for 8".into())), before));
    }
}

/// Its table may be in doubles, which scalar code cannot read.
fn a_plan_outlives_a_change_of_back_end() {
    use in_doubles::{Fe, Plan};
    let (first, before) = (Backend::current(), Vec::from_iter((0..512).map(|nth| Fe::from_u64(nth * nth))));
    let (plan, mut values) = (Plan::new(512).unwrap(), before.clone());
    assert!(Backend::Portable.make_current());
    std::thread::scope(|scope| drop(scope.spawn(|| plan.forward(&mut values))));
    Plan::new(512).unwrap().inverse(&mut values);
    assert!(first.make_current() && values == before);
}

/// It is cyclic, and so has one level more than any other transform in these modules.
fn a_negacyclic_plan_convolves() {
    macro_rules! check {
        ($($p:literal)*) => {$({
            #[field($p)]
            mod alone {
                pub struct Fe;
                #[transform(negacyclic)]
                pub struct Plan;
            }
            let [a, b] = black_box([[1, 2], [3, 4]]).map(|terms| terms.map(|term| -alone::Fe::from_u64(term)));
            assert_eq!(alone::Plan::convolve(&a, &b).unwrap(), [3, 10, 8].map(alone::Fe::from_u64));
        })*};
    }
    check!(53 1_000_000_007);
}

pub fn all() {
    a_negacyclic_plan_convolves();
    ml_kem();
    ml_dsa();
    refusals();
    a_plan_outlives_a_change_of_back_end();
}
