//! Other crates' algorithms on generated types, from `tests/adopters`.

use crate::native;
use crate::race::{Job, race};
use adopters::{bn254, nist_p384};
use ark_poly::{EvaluationDomain, Radix2EvaluationDomain};
use oracle::report::{figure, row, table, versus};
use std::hint::black_box;

pub fn all() {
    table("Inside other crates, µs", &["Work", "Ours", "Peer", "Its time"]);
    curve();
    transforms();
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
