//! Checks a textbook RSA signature, whose public key arrives at run time.

use num_bigint::BigUint;
use reduce_runtime::BigModulus;

fn main() -> Result<(), reduce_runtime::Error> {
    // Two Mersenne primes make a key that is short to write, and worthless.
    let [p, q] = [607u32, 1279].map(|exponent| (BigUint::ONE << exponent) - 1u32);
    let private = BigUint::from(65537u32).modinv(&((&p - 1u32) * (&q - 1u32))).expect("65537 is coprime to both");
    let (public, message) = (p * q, BigUint::from_bytes_be(b"any modulus, proved"));
    let signature = message.modpow(&private, &public);

    let key = BigModulus::new(&public.to_u64_digits(), 4096)?;
    let mut recovered = vec![0; key.limbs().len()];
    key.pow(&signature.to_u64_digits(), &[65537], &mut recovered)?;

    let bytes: Vec<_> =
        recovered.iter().rev().flat_map(|limb| limb.to_be_bytes()).skip_while(|&byte| byte == 0).collect();
    assert_eq!(bytes, message.to_bytes_be());
    println!("the signature says: {}", String::from_utf8_lossy(&bytes));
    Ok(())
}
