//! The towers of BLS12-381 and BN254, and the example's pairing. Each peer is checked before it is timed.

#[allow(dead_code)]
#[path = "../../../examples/pairing.rs"]
mod example;

use crate::race::{Job, race};
use ark_ff::{BigInteger, Field, PrimeField};
use example::bls;
use oracle::Random;
use oracle::report::{figure, row, table, versus};
use std::hint::black_box;

#[reduce_macros::field("0x30644e72e131a029b85045b68181585d97816a916871ca8d3c208c16d87cfd47", asm)]
mod bn {
    pub struct Fp;
    #[extension("u^2 + 1")]
    pub struct Fp2(pub [Fp; 2]);
    #[extension("v^3 - u - 9")]
    pub struct Fp6(pub [Fp2; 3]);
    #[extension("w^2 - v")]
    pub struct Fp12(pub [Fp6; 2]);
}

/// The bytes of twelve coordinates that are below either modulus.
fn coordinates<const N: usize>(seed: u64) -> [u8; N] {
    let mut random = Random::new(seed);
    std::array::from_fn(|position| if (position + 1) % (N / 12) == 0 { 0 } else { random.word() as u8 })
}

fn to_blst(value: &bls::Fp12) -> blst::blst_fp12 {
    let (mut theirs, bytes) = (blst::blst_fp12::default(), value.to_le_bytes());
    let places = theirs.fp6.iter_mut().flat_map(|level| &mut level.fp2).flat_map(|level| &mut level.fp);
    // SAFETY: each chunk has the 48 bytes that the function reads.
    places
        .zip(bytes.chunks(48))
        .for_each(|(place, bytes)| unsafe { blst::blst_fp_from_lendian(place, bytes.as_ptr()) });
    theirs
}

fn against(work: &str, peer: &str, goal: Option<f64>, jobs: [Job; 2]) {
    let times = race(jobs.into());
    row(&[work, &figure(times[0]), peer, &versus(times[0], times[1], goal)]);
}

pub fn all() {
    table("Towers with `asm`, in chains, ns", &["Work", "Ours", "Peer", "Its time"]);
    bls12_381();
    bn254();
}

fn bls12_381() {
    let [a, b] = [1, 2].map(|seed| bls::Fp12::from_le_bytes(&coordinates(seed)).unwrap());
    let [x, y] = [a, b].each_ref().map(to_blst);
    assert!(x * y == to_blst(&(a * b)) && x * x == to_blst(&a.square()));
    macro_rules! chains {
        ($work:literal, $goal:expr, $ours:expr, $theirs:expr, |$value:ident| $step:expr, $peer:expr) => {{
            let (mut ours, mut theirs) = ($ours, $theirs);
            let step = |$value: &mut _| $step;
            // SAFETY: blst lets its result overlap an operand.
            let peer = |$value: *mut _| unsafe { $peer };
            against(
                $work,
                "blst",
                $goal,
                [Job::new(1, || step(black_box(&mut ours))), Job::new(1, || peer(black_box(&raw mut theirs)))],
            );
        }};
    }
    let (low, theirs) = (b.0[0].0[0], y.fp6[0].fp2[0]);
    chains!(
        "BLS12-381, Fp2 product",
        None,
        a.0[0].0[0],
        x.fp6[0].fp2[0],
        |v| *v *= black_box(&low),
        blst::blst_fp2_mul(v, v, &theirs)
    );
    chains!("BLS12-381, Fp2 square", None, low, theirs, |v| *v = bls::Fp2::square(v), blst::blst_fp2_sqr(v, v));
    chains!("BLS12-381, Fp12 product", Some(1.05), a, x, |v| *v *= black_box(&b), blst::blst_fp12_mul(v, v, &y));
    chains!("BLS12-381, Fp12 square", Some(1.05), a, x, |v| *v = bls::Fp12::square(v), blst::blst_fp12_sqr(v, v));
    chains!(
        "BLS12-381, Fp12 inverse",
        None,
        a,
        x,
        |v| *v = bls::Fp12::invert_or_zero(v),
        blst::blst_fp12_inverse(v, v)
    );

    // SAFETY: these give the addresses of constants.
    let (p, q) = unsafe { (&*blst::blst_p1_affine_generator(), &*blst::blst_p2_affine_generator()) };
    let ours = || bls::pairing(black_box(&example::P), black_box(&example::Q));
    let theirs = || blst::blst_fp12::miller_loop(black_box(q), black_box(p)).final_exp();
    assert!(to_blst(&ours()) == theirs());
    against("BLS12-381, the example's pairing", "blst", Some(1.0), [Job::new(1, ours), Job::new(1, theirs)]);
}

fn bn254() {
    let bytes = [1, 2].map(coordinates);
    let [mut a, b] = bytes.map(|bytes| bn::Fp12::from_le_bytes(&bytes).unwrap());
    let theirs = |bytes: [u8; bn::Fp12::BYTES]| {
        ark_bn254::Fq12::from_base_prime_field_elems(bytes.chunks(32).map(PrimeField::from_le_bytes_mod_order)).unwrap()
    };
    let [mut x, y] = bytes.map(theirs);
    assert!(
        (x * y)
            .to_base_prime_field_elements()
            .flat_map(|own| own.into_bigint().to_bytes_le())
            .eq((a * b).to_le_bytes())
    );
    let products =
        [Job::new(1, || *black_box(&mut a) *= black_box(&b)), Job::new(1, || *black_box(&mut x) *= black_box(&y))];
    against("BN254, Fp12 product", "ark-bn254", Some(1.3), products);
    let squares = [Job::new(1, || a = black_box(&a).square()), Job::new(1, || _ = black_box(&mut x).square_in_place())];
    against("BN254, Fp12 square", "ark-bn254", None, squares);
}
