use adopters::bn254::Fr;
use ark_ff::{FftField, Field, PrimeField};
use ark_poly::{EvaluationDomain, Radix2EvaluationDomain};

/// The stored words of products, inverses and a transform, of edge values and dense ones.
fn results<F: PrimeField + FftField>(words: impl Fn(F) -> [u64; 4]) -> Vec<[u64; 4]> {
    let edges =
        [F::ZERO, F::ONE, -F::ONE, F::from(u128::MAX), F::from(2).inverse().unwrap(), F::TWO_ADIC_ROOT_OF_UNITY];
    let dense = std::iter::successors(Some(F::GENERATOR), |x| Some(x.square() + F::ONE));
    let values: Vec<_> = edges.into_iter().chain(dense).take(1024).collect();
    let pairs = values[..40].iter().flat_map(|&a| values[..40].iter().flat_map(move |&b| [a * b, a + b, a - b]));
    let domain = Radix2EvaluationDomain::<F>::new(values.len()).unwrap();
    let transformed = domain.fft(&values);
    assert_eq!(domain.ifft(&transformed), values);
    pairs.chain(values[..40].iter().filter_map(Field::inverse)).chain(transformed).map(words).collect()
}

#[test]
fn products_and_the_fft_agree_with_ark_bn254() {
    assert_eq!(results(|x: Fr| x.0.0), results(|x: ark_bn254::Fr| x.0.0));
}
