//! Other crates' algorithms on generated types, from `tests/adopters`, and the ML-KEM example.

#[allow(dead_code)]
#[path = "../../examples/ml_kem.rs"]
mod ml_kem;

use crate::native;
use crate::race::{Job, race};
use adopters::{bn254, nist_p384};
use ark_poly::{EvaluationDomain, Radix2EvaluationDomain};
use ml_kem::{POWERS, Zq, reversed};
use oracle::report::{figure, row, table, versus};
use std::hint::black_box;

pub fn all() {
    table("Inside other crates, µs", &["Work", "Ours", "Peer", "Its time"]);
    curve();
    transforms();
    ml_kem();
}

fn curve() {
    let on_fiat = native::built_with("fiat", r#"--cfg p384_backend="fiat""#);
    let (mut ours, scalar) = (nist_p384::Point::GENERATOR, nist_p384::Scalar::from(7).invert_or_zero());
    let (mut theirs, same) = (p384::ProjectivePoint::GENERATOR, p384::Scalar::from(7u64).invert().unwrap());
    let times = race(vec![
        Job::new(1, || ours = black_box(ours) * black_box(scalar)),
        Job::new(1, || theirs = black_box(theirs) * black_box(same)),
        native::job(&on_fiat, "p384_multiples", 1),
    ]);
    for (peer, time) in ["p384", "p384 on fiat-crypto"].into_iter().zip(&times[1..]) {
        let work = "P-384 scalar multiplication in `primeorder`";
        row(&[work, &figure(times[0] / 1e3), peer, &versus(times[0] / 1e3, time / 1e3, Some(1.7))]);
    }
}

fn transforms() {
    fn job<F: ark_ff::FftField>(len: usize) -> Job<'static> {
        let domain = Radix2EvaluationDomain::<F>::new(len).unwrap();
        let mut values: Vec<_> = std::iter::successors(Some(F::GENERATOR), |x| Some(x.square())).take(len).collect();
        Job::new(1000, move || domain.fft_in_place(black_box(&mut values)))
    }
    for bits in [10, 16] {
        let times = race(vec![job::<bn254::Fr>(1 << bits), job::<ark_bn254::Fr>(1 << bits)]);
        let work = format!("BN254 FFT of 2^{bits} in ark-poly");
        row(&[&work, &figure(times[0]), "ark-bn254", &versus(times[0], times[1], Some(1.15))]);
    }
}

#[reduce_macros::field(3329, full)]
struct Plain;

/// The standard's layers. `butterflies` takes the two halves of a block, and the index of its twiddle.
#[inline(always)]
fn in_blocks<T>(values: &mut [T; 256], butterflies: impl Fn(&mut [T], &mut [T], usize)) {
    for layer in 0..7 {
        for (index, block) in values.chunks_exact_mut(256 >> layer).enumerate() {
            let (low, high) = block.split_at_mut(128 >> layer);
            butterflies(low, high, (1 << layer) + index);
        }
    }
}

fn ml_kem() {
    let twiddles: [Zq; 128] = std::array::from_fn(|index| POWERS[reversed(index)]);
    let plain_twiddles = twiddles.map(|own| Plain::from(u32::from(own)));
    let scalar = |values: &mut _| {
        in_blocks::<Plain>(values, |low, high, index| {
            for (low, high) in low.iter_mut().zip(high) {
                let turned = *high * plain_twiddles[index];
                (*low, *high) = (*low + turned, *low - turned);
            }
        });
    };
    let repeated = twiddles.map(|own| [own; 128]);
    let by_slices = |values: &mut _| {
        in_blocks(values, |low, high, index| ml_kem::zq::forward_slices(low, high, &repeated[index][..low.len()]))
    };

    let mut ours = [0, 128].map(|start| std::array::from_fn(|index| Zq::from(start + index)));
    let (mut plain, mut sliced) = (std::array::from_fn(Plain::from), std::array::from_fn(Zq::from));
    ml_kem::transform(&mut ours);
    scalar(&mut plain);
    by_slices(&mut sliced);
    assert!((0..256).all(|at| ours[at % 2][at / 2] == sliced[at] && u32::from(sliced[at]) == u32::from(plain[at])));
    let times = race(vec![
        Job::new(1000, || ml_kem::transform(black_box(&mut ours))),
        Job::new(1000, || by_slices(black_box(&mut sliced))),
        Job::new(1000, || scalar(black_box(&mut plain))),
    ]);
    for (work, time) in ["as in the example", "with a slice for each block"].into_iter().zip(&times) {
        row(&[
            &format!("ML-KEM's transform, {work}"),
            &figure(*time),
            "Without `simd`",
            &versus(*time, times[2], Some(1.0)),
        ]);
    }
}
