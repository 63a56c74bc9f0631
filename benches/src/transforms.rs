//! Transforms, on one thread. Ours have the default target flags, and take the best back end.

use crate::native;
use crate::race::{Job, race};
use crate::reducers::random_values;
use ark_poly::{EvaluationDomain, Radix2EvaluationDomain};
use oracle::report::{figure, ratio, row, table, versus};
use reduce_macros::field;
use reduce_runtime::simd::Backend;
use std::hint::black_box;

/// A job of this many operations is timed in microseconds.
const MICROSECONDS: usize = 1000;

/// `run` on `len` elements that start on a cache line. Each transform takes the last one's result.
fn on_slice<'a, T: Copy + 'a>(len: usize, element: impl Fn(u64) -> T, run: impl Fn(&mut [T]) + 'a) -> Job<'a> {
    let mut values = Vec::from_iter(random_values(len + 64, 64).into_iter().map(element));
    let start = values.as_ptr().align_offset(64).min(64);
    Job::new(MICROSECONDS, move || run(black_box(&mut values[start..][..len])))
}

fn length(len: usize) -> String {
    if len > 4096 { format!("2^{}", len.ilog2()) } else { len.to_string() }
}

pub fn all() {
    negacyclic();
    ml_kem();
    table("Cyclic transforms of one column, µs", &["Prime", "Length", "Order", "Ours", "Peer", "Its time"]);
    plonky3();
    arkworks();
}

fn negacyclic() {
    let backend = Backend::current();
    let columns =
        ["Prime", "Length", "`forward`", "tfhe-ntt", "`inverse`", "Against `forward`", "tfhe-ntt, with scaling"];
    table(&format!("Negacyclic transforms by a plan on {backend:?}, µs"), &columns);
    macro_rules! rows {
        ($($name:literal, $p:literal, $peer:ident, $lengths:expr, $goal:expr;)*) => {$({
            #[field($p, simd)]
            mod own {
                pub struct Fe;
                #[transform(negacyclic)]
                pub struct Ntt;
            }
            for len in $lengths.map(|bits: u32| 1 << bits) {
                let (plan, peer) = (own::Ntt::new(len).unwrap(), tfhe_ntt::$peer::Plan::try_new(len, $p).unwrap());
                let word = |value: u64| (value % $p) as _;
                let times = race(vec![
                    on_slice(len, own::Fe::from_u64, |values| plan.forward(values)),
                    on_slice(len, word, |values| peer.fwd(values)),
                    on_slice(len, own::Fe::from_u64, |values| plan.inverse(values)),
                    on_slice(len, word, |values| {
                        peer.inv(values);
                        peer.normalize(values);
                    }),
                ]);
                let goal: Option<f64> = $goal;
                let goal = goal.map(|goal| if backend == Backend::Avx2 { goal } else { 1.0 });
                row(&[
                    $name.into(),
                    length(len),
                    figure(times[0]),
                    versus(times[0], times[1], goal),
                    figure(times[2]),
                    ratio(times[0] / times[2], goal.map(|_| 1.0 / 1.15)),
                    versus(times[2], times[3], None),
                ]);
            }
        })*};
    }
    rows! {
        "12289", 12289, prime32, [9, 10], None;
        "8380417", 8380417, prime32, [8, 9, 10, 11, 12], Some(1.4);
        "998244353", 998244353, prime32, [10, 11, 12, 16, 20], Some(1.15);
        "BabyBear", 2013265921, prime32, [10, 11, 12, 16, 20], Some(1.15);
        "50 bits", 1125899904679937, prime64, [10, 11, 12, 15], Some(1.9);
        "62 bits", 4611686018425815041, prime64, [12], None;
        "Goldilocks", 0xffff_ffff_0000_0001, prime64, [12], None;
    }
}

#[cfg(not(target_arch = "x86_64"))]
fn ml_kem() {}

/// s2n-bignum leaves its values unreduced, and in an order of its own. `mlkem_unpack` goes between the two orders.
#[cfg(target_arch = "x86_64")]
fn ml_kem() {
    use kem::{Ntt, Zq};
    #[field(3329, simd, full)]
    mod kem {
        pub struct Zq;
        #[transform(len = 256, negacyclic, root = 17)]
        pub struct Ntt;
    }
    #[repr(align(32))]
    struct Aligned<const N: usize>([i16; N]);
    static CONSTANTS: Aligned<624> = Aligned(include!(concat!(env!("OUT_DIR"), "/ml_kem_constants.rs")));
    unsafe extern "C" {
        fn mlkem_ntt_x86(values: *mut i16, constants: *const i16);
        fn mlkem_intt_x86(values: *mut i16, constants: *const i16);
        fn mlkem_reduce(values: *mut i16);
        fn mlkem_unpack(values: *mut i16);
    }
    // SAFETY, for each call: the values are 256 words on a boundary of 32 bytes.
    let alone = |values: &mut [i16]| unsafe { mlkem_ntt_x86(values.as_mut_ptr(), CONSTANTS.0.as_ptr()) };
    let back = |values: &mut [i16]| unsafe { mlkem_intt_x86(values.as_mut_ptr(), CONSTANTS.0.as_ptr()) };
    let reduce = |values: &mut [i16]| unsafe { mlkem_reduce(values.as_mut_ptr()) };
    let reorder = |values: &mut [i16]| unsafe { mlkem_unpack(values.as_mut_ptr()) };

    let (mut ours, mut theirs) = (std::array::from_fn(Zq::from), Aligned::<256>(std::array::from_fn(|nth| nth as i16)));
    Ntt::forward(&mut ours);
    let mut in_their_order = Aligned(ours.map(|value| u32::from(value) as i16));
    reorder(&mut in_their_order.0);
    alone(&mut theirs.0);
    reduce(&mut theirs.0);
    assert_eq!(in_their_order.0, theirs.0);

    let word = |value| (value % 3329) as i16;
    let times = race(vec![
        on_slice(256, Zq::from_u64, |values| Ntt::forward(values.as_mut_array().unwrap())),
        on_slice(256, word, |values| _ = (alone(values), reduce(values), reorder(values))),
        on_slice(256, word, alone),
        on_slice(256, Zq::from_u64, |values| Ntt::inverse(values.as_mut_array().unwrap())),
        on_slice(256, word, |values| _ = (reorder(values), back(values), reduce(values))),
        on_slice(256, word, back),
        on_slice(256, Zq::from_u64, |values| Ntt::mul(values.as_mut_array().unwrap(), black_box(&ours))),
    ]);
    let times = Vec::from_iter(times.iter().map(|time| time * MICROSECONDS as f64));
    table(
        "ML-KEM's transform, ns",
        &["Work", "Ours", "s2n-bignum, reduced and in order", "s2n-bignum, as it leaves them"],
    );
    for (work, times, goal) in [("`forward`", &times[..3], Some(0.9)), ("`inverse`", &times[3..6], None)] {
        row(&[work.into(), figure(times[0]), versus(times[0], times[1], goal), versus(times[0], times[2], None)]);
    }
    row(&["`mul`", &figure(times[6]), "", ""]);
}

fn plonky3() {
    let library = native::built_with("native", "-Ctarget-cpu=native");
    macro_rules! rows {
        ($($name:literal, $p:literal, $peers:expr;)*) => {$({
            #[field($p, simd)]
            mod own {
                pub struct Fe;
                #[transform]
                pub struct Ntt;
            }
            for (len, is_natural) in [1 << 12, 1 << 16, 1 << 20].into_iter().flat_map(|len| [(len, false), (len, true)]) {
                let (plan, order) = (own::Ntt::new(len).unwrap(), if is_natural { "natural" } else { "reversed" });
                let ours = on_slice(len, own::Fe::from_u64, |values| {
                    plan.forward(values);
                    is_natural.then(|| plan.bit_reverse(values));
                });
                let peers = $peers.map(|peer| native::job(&library, &format!("{}_{peer}_{order}", $name).to_lowercase(), len));
                let times = race([ours].into_iter().chain(peers).collect());
                let (peer, time) = $peers.into_iter().zip(&times[1..]).min_by(|a, b| a.1.total_cmp(b.1)).unwrap();
                let (peer, time) = (format!("Plonky3's `{peer}`, native"), time * len as f64 / MICROSECONDS as f64);
                row(&[$name.into(), length(len), order.into(), figure(times[0]), peer, versus(times[0], time, Some(1.2))]);
            }
        })*};
    }
    rows! {
        "BabyBear", "15 * 2^27 + 1", ["RecursiveDft", "Radix2DFTSmallBatch", "Radix2Bowers", "Radix2Dit", "Radix2DitParallel"];
        "Goldilocks", "2^64 - 2^32 + 1", ["Radix2DFTSmallBatch", "Radix2Bowers", "Radix2Dit", "Radix2DitParallel"];
    }
}

fn arkworks() {
    const LEN: usize = 1 << 16;
    let domain = Radix2EvaluationDomain::<ark_bn254::Fr>::new(LEN).unwrap();
    macro_rules! rows {
        ($($name:literal, $($option:ident)?, $goal:expr;)*) => {$({
            #[field(0x30644e72e131a029b85045b68181585d2833e84879b9709143e1f593f0000001, $($option)?)]
            mod own {
                pub struct Fe;
                #[transform]
                pub struct Ntt;
            }
            let plan = own::Ntt::new(LEN).unwrap();
            let natural = |values: &mut [own::Fe]| _ = (plan.forward(values), plan.bit_reverse(values));
            let (mut ours, mut theirs): (Vec<_>, Vec<_>) = (0..LEN as u64).map(|nth| (own::Fe::from_u64(nth), ark_bn254::Fr::from(nth))).unzip();
            natural(&mut ours);
            domain.fft_in_place(&mut theirs);
            assert!(ours.iter().zip(&theirs).all(|(ours, theirs)| ours.to_string() == theirs.to_string()));
            let peer = Job::new(MICROSECONDS, || domain.fft_in_place(black_box(&mut theirs)));
            let times = race(vec![on_slice(LEN, own::Fe::from_u64, natural), peer]);
            row(&[$name, &length(LEN), "natural", &figure(times[0]), "ark-poly", &versus(times[0], times[1], $goal)]);
        })*};
    }
    rows! {
        "BN254, `asm`", asm, Some(2.0);
        "BN254, `simd`", simd, None;
        "BN254", , None;
    }
}
