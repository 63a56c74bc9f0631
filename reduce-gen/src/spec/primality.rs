//! The Baillie-PSW test, which no composite number is known to pass.

use crate::units::{Bits, is_zero};
use num_bigint::BigInt;

const TRIAL_LIMIT: u32 = 1 << 12;

/// Why a number is not prime.
#[derive(Debug, PartialEq)]
pub enum Composite {
    DivisibleBy(BigInt),
    FailsTest,
}

/// The factors that are worth finding by trial: 2, and then odd numbers.
pub fn trial_divisors() -> impl Iterator<Item = u32> {
    [2].into_iter().chain((3..TRIAL_LIMIT).step_by(2))
}

/// `n` is at least 2.
pub fn test(n: &BigInt) -> Result<(), Composite> {
    if let Some(divisor) = trial_divisors().find(|&divisor| is_zero(&(n % divisor))) {
        return if *n == divisor.into() { Ok(()) } else { Err(Composite::DivisibleBy(divisor.into())) };
    }
    let root = n.sqrt();
    if &root * &root == *n {
        return Err(Composite::DivisibleBy(root));
    }
    if is_strong_probable_prime(n) && is_strong_lucas_probable_prime(n) { Ok(()) } else { Err(Composite::FailsTest) }
}

/// The Jacobi symbol of `a` over the odd positive `n`.
pub fn jacobi(a: &BigInt, n: &BigInt) -> i8 {
    let (mut a, mut n, mut sign) = ((a % n + n) % n, n.clone(), 1);
    while !is_zero(&a) {
        let twos = Bits::trailing_zeros(&a);
        a = &a >> twos;
        // Two is a non-square modulo 3 and 5 mod 8, and reciprocity flips where both are 3 mod 4.
        if (twos.0 % 2 == 1 && n.bit(1) != n.bit(2)) != (a.bit(1) && n.bit(1)) {
            sign = -sign;
        }
        (a, n) = (&n % &a, a);
    }
    if n == BigInt::ONE { sign } else { 0 }
}

/// To the base 2.
fn is_strong_probable_prime(n: &BigInt) -> bool {
    let minus_one = n - 1u32;
    let twos = Bits::trailing_zeros(&minus_one);
    let start = BigInt::from(2).modpow(&(&minus_one >> twos), n);
    start == BigInt::ONE
        || std::iter::successors(Some(start), |x| Some(x * x % n)).take(twos.0 as usize).any(|x| x == minus_one)
}

/// With Selfridge's parameters, for an odd `n` that is not a square.
fn is_strong_lucas_probable_prime(n: &BigInt) -> bool {
    let candidates = (2..).map(|k: i64| (2 * k + 1) * if k % 2 == 0 { 1 } else { -1 });
    let d = candidates.into_iter().find(|&d| jacobi(&d.into(), n) == -1).expect("a non-square has a non-residue");
    let q = BigInt::from((1 - d) / 4);
    let twos = Bits::trailing_zeros(&(n + 1u32));
    let odd = &(n + 1u32) >> twos;

    // `V_k`, `V_(k+1)` and `Q^k`, up to their signs modulo `n`, as `k` takes on the bits of `odd`.
    let (mut v, mut next, mut power) = (BigInt::from(2), BigInt::ONE, BigInt::ONE);
    for bit in (0..odd.bits()).rev() {
        let middle = (&v * &next - &power) % n;
        (v, next, power) = if odd.bit(bit) {
            (middle, (&next * &next - &power * &q * 2u32) % n, &power * &power * &q % n)
        } else {
            ((&v * &v - &power * 2u32) % n, middle, &power * &power % n)
        };
    }
    // `D * U_k = 2 * V_(k+1) - V_k`.
    let squarings = std::iter::successors(Some((v.clone(), power)), |(v, power)| {
        Some(((v * v - power * 2u32) % n, power * power % n))
    });
    is_zero(&((next * 2u32 - v) % n)) || squarings.take(twos.0 as usize).any(|(v, _)| is_zero(&v))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_half_has_its_known_pseudoprimes_and_no_others() {
        let is_prime = |n: u32| (2..=n.isqrt()).all(|divisor| !n.is_multiple_of(divisor));
        let odd_non_squares = || (7..20_000u32).step_by(2).filter(|n| n.isqrt().pow(2) != *n);
        let errors = |test: fn(&BigInt) -> bool| {
            odd_non_squares().filter(|&n| test(&n.into()) != is_prime(n)).collect::<Vec<_>>()
        };
        assert_eq!(errors(is_strong_probable_prime), [2047, 3277, 4033, 4681, 8321, 15841]);
        assert_eq!(errors(is_strong_lucas_probable_prime), [5459, 5777, 10877, 16109, 18971]);
        assert!((2..20_000u32).all(|n| test(&n.into()).is_ok() == is_prime(n)));
    }

    #[test]
    fn large_numbers() {
        assert!(oracle::data::primes().iter().all(|(_, p)| test(p).is_ok()));
        // A composite Mersenne number passes the first half, and so does the square of a Wieferich prime.
        assert_eq!(test(&Bits(67).ones()), Err(Composite::FailsTest));
        assert_eq!(test(&(3511 * 3511).into()), Err(Composite::DivisibleBy(3511.into())));
        assert_eq!(test(&Bits(61).ones().pow(2)), Err(Composite::DivisibleBy(Bits(61).ones())));
    }
}
