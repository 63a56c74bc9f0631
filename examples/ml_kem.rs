//! ML-KEM's ring, with the transform of FIPS 203 in vectors of 16-bit lanes. Nothing is allocated.

use zq::{Ntt, Zq};

#[reduce_macros::field(3329, simd)]
mod zq {
    pub struct Zq;

    /// The field has no root of the order 512, so this stops at pairs, and `mul` multiplies those.
    #[transform(len = 256, negacyclic, root = 17)]
    pub struct Ntt;
}

type Polynomial = [Zq; Ntt::LEN];

/// The product modulo `X^256 + 1`.
fn multiply(mut a: Polynomial, mut b: Polynomial) -> Polynomial {
    Ntt::forward(&mut a);
    Ntt::forward(&mut b);
    Ntt::mul(&mut a, &b);
    Ntt::inverse(&mut a);
    a
}

fn main() {
    let [a, b]: [Polynomial; 2] = [3, 5].map(|power| std::array::from_fn(|i| Zq::from_u64(i as u64 + 2).pow(&[power])));
    let mut schoolbook = [Zq::ZERO; 256];
    for (i, a) in a.iter().enumerate() {
        for (j, b) in b.iter().enumerate() {
            schoolbook[(i + j) % 256] += if i + j < 256 { a * b } else { -a * b };
        }
    }
    assert_eq!(multiply(a, b), schoolbook);
    println!("256 coefficients agree with the schoolbook product; the first is {}", schoolbook[0]);
}
