//! The moduli that `Base::with_bits` picks.

use crate::Modulus;

/// With two bits to spare, these fit the 52-bit multipliers of vector units.
const BITS: u32 = 50;

/// The primes below `2^50`, largest first. Stored residues depend on this sequence, so it must never change.
pub fn descending() -> impl Iterator<Item = u64> {
    (1..1 << (BITS - 1)).rev().map(|half| 2 * half + 1).filter(|&odd| is_prime(odd))
}

/// Miller and Rabin's test, for an odd `n` above 23. These bases have no false positive below 3.8 * 10^18.
fn is_prime(n: u64) -> bool {
    const BASES: [u64; 9] = [2, 3, 5, 7, 11, 13, 17, 19, 23];
    let Ok(m) = Modulus::<u64>::new(n) else {
        return false;
    };
    let twos = (n - 1).trailing_zeros();
    let passes = |&base: &u64| {
        let start = m.pow(base, (n - 1) >> twos);
        start == 1
            || core::iter::successors(Some(start), |&x| Some(m.mul(x, x))).take(twos as usize).any(|x| x == n - 1)
    };
    BASES.iter().all(|&base| !n.is_multiple_of(base)) && BASES.iter().all(passes)
}
