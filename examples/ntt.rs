//! Multiplies polynomials by the number-theoretic transform, with SIMD from a plain `cargo build --release`.

use fe::{Fe, Ntt};

/// BabyBear, which has roots of unity of every order up to `2^27`.
#[reduce_macros::field("15 * 2^27 + 1", simd)]
mod fe {
    pub struct Fe;

    /// With no `len`, it is a plan for a length that is chosen at run time.
    #[transform]
    pub struct Ntt;
}

fn main() -> Result<(), reduce_runtime::Error> {
    let [a, b] = [3, 5].map(|power| (1..=500).map(|i| Fe::from_u64(i).pow(&[power])).collect::<Vec<_>>());
    let product = Ntt::convolve(&a, &b)?;

    let mut schoolbook = vec![Fe::ZERO; product.len()];
    for (i, a) in a.iter().enumerate() {
        schoolbook[i..].iter_mut().zip(&b).for_each(|(sum, b)| *sum += a * b);
    }
    assert_eq!(product, schoolbook);

    // A plan keeps its tables for many transforms. This one evaluates the product at the 1024 roots of unity.
    let (plan, mut values) = (Ntt::new(1024)?, product.clone());
    values.resize(plan.len(), Fe::ZERO);
    plan.forward(&mut values);
    plan.bit_reverse(&mut values);
    assert_eq!(values[0], product.iter().sum());

    let backend = reduce_runtime::simd::Backend::current();
    println!(
        "{} coefficients agree with the schoolbook product, on {backend:?}; the middle one is {}",
        product.len(),
        product[499]
    );
    Ok(())
}
