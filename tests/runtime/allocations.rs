//! What must not allocate does not.

use oracle::{Random, limbs};
use reduce_runtime::BigModulus;

#[test]
fn big_moduli_do_not_allocate_up_to_4096_bits() {
    let mut random = Random::new(1);
    for (bits, lowest) in [1, 64, 256, 521, 2048, 4096, 30000].into_iter().flat_map(|bits| [(bits, 0), (bits, 1)]) {
        let m = BigModulus::new(&limbs(&(random.of_length(bits.max(2) - 1) * 2 + lowest)), 100_000).unwrap();
        let (x, exponent) = (limbs(&random.bits(100_000)), limbs(&random.of_length(if bits > 4096 { 2 } else { 460 })));
        let (mut quotient, mut out) = (x.clone(), m.limbs().to_vec());
        let counted = allocation_counter::measure(|| {
            m.reduce(&x, &mut out).unwrap();
            m.div_rem(&x, &mut quotient, &mut out).unwrap();
            m.mul(&x, &x, &mut out).unwrap();
            m.pow(&x, &exponent, &mut out).unwrap();
            m.pow_secret(&x, &exponent[..1], &mut out).unwrap();
            _ = (m.invert(&x, &mut out), m.jacobi(&x));
        });
        // The last size shows that the counter counts.
        assert_eq!(counted.count_total == 0, bits <= 4096, "{bits} bits");
    }
}

#[test]
fn a_table_takes_at_most_512_kib() {
    for len in [64, 96, 256, 257, 640, 1024, 1280, 1281, 4096] {
        let p = vec![u64::MAX; len];
        let counted = allocation_counter::measure(|| std::mem::forget(BigModulus::new(&p, 0)));
        // Beside it are the modulus and its inverse.
        assert!(counted.bytes_current <= (512 << 10) + 16 * (len as i64 + 2), "{len} limbs: {counted:?}");
    }
}
