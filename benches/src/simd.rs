//! Slice operations, in the first-level cache and in main memory. Ours have the default target flags.

use crate::native;
use crate::race::{Job, race};
use crate::reducers::random_values;
use ark_ff::{Fp, MontBackend, MontConfig};
use libloading::Library;
use num_modular::{PreMulInv2by1, Reducer};
use oracle::report::{figure, row, table, versus};
use reduce_macros::{field, reduce};
use reduce_runtime::{Modulus, simd::Backend};
use std::hint::black_box;

/// The bytes of the slice that is written.
const SIZES: [(&str, usize); 2] = [("L1", 8 << 10), ("64 MB", 64 << 20)];
const BACKENDS: [Backend; 2] = [Backend::Avx512Ifma, Backend::Avx2];
/// The most elements before the first that is on a cache line. The shortest have two bytes.
const SLACK: usize = 32;

/// Makes a job of so many elements.
type Maker<'a> = Box<dyn Fn(usize) -> Job<'static> + 'a>;

/// Where `len` elements of `values` start on a cache line, if their size allows that.
#[inline(always)]
fn aligned<T>(values: &mut [T], len: usize) -> &mut [T] {
    let start = values.as_ptr().align_offset(64).min(SLACK);
    &mut values[start..][..len]
}

/// `run` on two slices that start on a cache line, filled with `value`. Each element stands for `weight` operations.
fn on_slices<T: Copy + 'static>(
    weight: usize,
    value: impl Fn(u64) -> T + 'static,
    run: fn(&mut [T], &[T]),
) -> Maker<'static> {
    Box::new(move |count| {
        let len = count / weight;
        let pattern: Vec<_> = random_values(256, 64).into_iter().map(&value).collect();
        let mut slices =
            [0, 1].map(|skip| pattern.iter().copied().cycle().skip(skip).take(len + SLACK).collect::<Vec<_>>());
        Job::new(count, move || {
            // The peers in `native/` do just this for each call, and anything more shows in the shortest rows.
            let [a, b] = &mut slices;
            let (a, b) = black_box((aligned(a, len), aligned(b, len)));
            run(a, b);
        })
    })
}

fn built_for(cpu: &str) -> Library {
    native::built_with(cpu, &format!("-Ctarget-cpu={cpu}"))
}

fn from_native<'a>(library: &'a Library, name: &'a str) -> Maker<'a> {
    Box::new(move |len| native::job(library, name, len))
}

/// A peer's name, its jobs, and the ratio that each of `BACKENDS` should reach in the cache.
type Peer<'a> = (&'a str, Maker<'a>, [Option<f64>; 2]);

/// A row for each size and back end.
fn rows(name: &str, element: usize, ours: Maker, peers: &[Peer]) {
    for (place, bytes) in SIZES {
        let len = bytes / element;
        let backends: Vec<_> = BACKENDS.into_iter().filter(|backend| backend.is_available()).collect();
        let (mut source, mut target) = (vec![1u32; bytes / 4 + SLACK], vec![2; bytes / 4 + SLACK]);
        let copy = Job::new(len, move || {
            black_box(aligned(&mut target, bytes / 4)).copy_from_slice(aligned(&mut source, bytes / 4));
        });
        let on_backend = |&backend: &Backend| {
            // A packed value takes its form from the back end that it is made under.
            let choose = move || assert!(backend.make_current());
            choose();
            ours(len).after(choose)
        };
        let times = race(
            backends.iter().map(on_backend).chain(peers.iter().map(|(_, make, _)| make(len))).chain([copy]).collect(),
        );
        for (index, backend) in backends.iter().enumerate() {
            let goal =
                |goals: &[Option<f64>; 2]| goals[usize::from(*backend == Backend::Avx2)].filter(|_| place == "L1");
            let against = peers.iter().zip(&times[backends.len()..]);
            let against: Vec<_> = against
                .map(|((peer, _, goals), &time)| format!("{peer} {}", versus(times[index], time, goal(goals))))
                .collect();
            row(&[
                name.into(),
                place.into(),
                format!("{backend:?}"),
                figure(times[index]),
                against.join(", "),
                figure(times[times.len() - 1]),
            ]);
        }
    }
    Backend::ALL.iter().for_each(|backend| _ = backend.make_current());
}

fn scalar_products<T: Copy + std::ops::Mul<Output = T>>(a: &mut [T], b: &[T]) {
    a.iter_mut().zip(b).for_each(|(a, &b)| *a = *a * b);
}

pub fn all() {
    let library = built_for("native");
    let avx2 = Backend::Avx2.is_available().then(|| built_for("x86-64-v3"));
    table("SIMD, ns for each element", &["Operation", "Data in", "Back end", "Ours", "Peers", "A plain copy"]);

    #[reduce(3329)]
    fn mod_3329(xs: &mut [u32]);
    #[reduce("2^61 - 1")]
    fn mod_mersenne_61(xs: &mut [u64]);
    let by_operator = on_slices(1, |x| x as u32, |xs, _| xs.iter_mut().for_each(|x| *x %= 3329));
    let peers = [
        ("`%`", by_operator, [Some(3.0), None]),
        ("`%`, native", from_native(&library, "rem_3329"), [Some(1.0), None]),
    ];
    rows("`u32` mod 3329", 4, on_slices(1, |x| x as u32, |xs, _| mod_3329(xs)), &peers);
    let by_operator = on_slices(1, |x| x, |xs, _| xs.iter_mut().for_each(|x| *x %= (1 << 61) - 1));
    rows(
        "`u64` mod 2^61 - 1",
        8,
        on_slices(1, |x| x, |xs, _| mod_mersenne_61(xs)),
        &[("`%`", by_operator, [Some(5.0), None])],
    );

    macro_rules! long {
        ($name:literal, $p:literal, $peer:literal, $make:expr, $goals:expr) => {{
            #[field($p, simd)]
            struct Fe;
            let value = |x| Fe::from_u64(x).pow(&[7]);
            let peer = |goal: f64| [($peer, on_slices(1, $make, scalar_products), [Some(goal), None])];
            rows(concat!($name, ", `mul_slices`"), 32, on_slices(1, value, Fe::mul_slices), &peer($goals.0));
            let packed = on_slices(
                FePacked::LANES,
                move |x| FePacked::splat(value(x)),
                |a, b| a.iter_mut().zip(b).for_each(|(a, b)| *a *= b),
            );
            rows(concat!($name, ", packed"), 32, packed, &peer($goals.1));
        }};
    }
    #[derive(MontConfig)]
    #[modulus = "21888242871839275222246405745257275088696311157297823662689037894645226208583"]
    #[generator = "3"]
    struct Bn254;
    let by_ark = |x| ark_ff::Field::pow(&Fp::<MontBackend<Bn254, 4>, 4>::from(x), [7]);
    long!(
        "BN254",
        "21888242871839275222246405745257275088696311157297823662689037894645226208583",
        "ark-ff",
        by_ark,
        (3.5, 5.0)
    );
    long!("secp256k1", "2^256 - 2^32 - 977", "crrl", |x| crrl::field::GFsecp256k1::from_u64(x).xsquare(3), (1.8, 3.0));

    macro_rules! short {
        ($($name:literal, $p:literal, $peer:literal;)*) => {$({
            #[field($p, simd)]
            struct Fe;
            let mut peer = vec![("Plonky3, native", from_native(&library, $peer), [Some(1.0), None])];
            peer.extend(avx2.iter().map(|avx2| ("Plonky3, AVX2", from_native(avx2, $peer), [None, Some(1.0)])));
            rows(concat!($name, ", `mul_slices`"), size_of::<Fe>(), on_slices(1, Fe::from_u64, Fe::mul_slices), &peer);
        })*};
    }
    short! {
        "2^31 - 1", "2^31 - 1", "mersenne_31";
        "BabyBear", "15 * 2^27 + 1", "baby_bear";
        "Goldilocks", "2^64 - 2^32 + 1", "goldilocks";
    }

    {
        #[field(3329, simd)]
        struct Fe;
        let by_operator = on_slices(
            1,
            |x| (x % 3329) as u16,
            |a, b| a.iter_mut().zip(b).for_each(|(a, &b)| *a = (u32::from(*a) * u32::from(b) % 3329) as u16),
        );
        rows(
            "3329, `mul_slices`",
            size_of::<Fe>(),
            on_slices(1, Fe::from_u64, Fe::mul_slices),
            &[("`%`", by_operator, [None; 2])],
        );
    }

    /// The largest 50-bit prime that has a transform of length 1024, which tfhe-ntt needs.
    const P: u64 = 0x3_ffff_ffff_c001;
    static PLAN: std::sync::LazyLock<tfhe_ntt::prime64::Plan> =
        std::sync::LazyLock::new(|| tfhe_ntt::prime64::Plan::try_new(1024, P).unwrap());
    let by_num_modular = on_slices(
        1,
        |x| (x % P) << 14,
        |a, b| {
            let reducer = PreMulInv2by1::<u64>::new(black_box(P));
            a.iter_mut().zip(b).for_each(|(a, b)| *a = reducer.mul(a, b));
        },
    );
    // Its product also scales by the inverse of the length, so it does more work than ours.
    let by_tfhe = on_slices(
        1,
        |x| x % P,
        |a, b| a.chunks_mut(1024).zip(b.chunks(1024)).for_each(|(a, b)| PLAN.mul_assign_normalize(a, b)),
    );
    let scalar = |a: &mut [u64], b: &[u64]| {
        let modulus = Modulus::<u64>::new(black_box(P)).unwrap();
        a.iter_mut().zip(b).for_each(|(a, &b)| *a = modulus.mul(*a, b));
    };
    let ours = on_slices(1, |x| x % P, |a, b| Modulus::<u64>::new(black_box(P)).unwrap().mul_slices(a, b));
    rows(
        "`Modulus::mul_slices`, 50 bits",
        8,
        ours,
        &[
            ("num-modular", by_num_modular, [Some(4.0), None]),
            ("our scalar loop", on_slices(1, |x| x % P, scalar), [None, Some(2.5)]),
            ("tfhe-ntt, with scaling", by_tfhe, [None; 2]),
        ],
    );
}
