//! Tests a number from the command line for primality, with a modulus that is known only then.

use reduce_runtime::Modulus;

/// Miller and Rabin's test. These bases settle every 64-bit number.
fn is_prime(n: u64) -> Result<bool, reduce_runtime::Error> {
    let m = Modulus::<u64>::new(n)?;
    let twos = (n - 1).trailing_zeros();
    let passes = |base| {
        let (base, minus_one) = (m.residue(base), -m.residue(1));
        let start = base.pow((n - 1).unbounded_shr(twos));
        let mut squares = std::iter::successors(Some(start), |&x| Some(x * x)).take(twos as usize);
        base.value() == 0 || start.value() == 1 || squares.any(|x| x == minus_one)
    };
    Ok(n > 1 && [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37].into_iter().all(passes))
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let n = std::env::args().nth(1).map_or(Ok(u64::MAX - 58), |text| text.parse())?;
    println!("{n} is {}", if is_prime(n)? { "prime" } else { "not prime" });
    Ok(())
}
