//! Long types in `const` items, and text that could be read in two bases.

use oracle::{BigInt, two_to};
use reduce_macros::ring;

macro_rules! powers {
    ($($bits:literal $limb:literal $exponent:literal),*) => {$({
        #[ring(2^$bits - 1157, full, limb = $limb, targets = "64-bit, 32-bit")]
        struct Long;

        const POWER: Long = Long::from_u64(3).const_neg().const_pow($exponent);
        let p = two_to($bits) - 1157;
        assert_eq!(POWER.to_string(), BigInt::from(-3).modpow(&$exponent.into(), &p).to_string());
    })*};
}

#[test]
fn powers_of_long_elements_stay_within_the_steps_of_a_constant() {
    // The compiler takes seconds over each long product.
    powers!(2048 64 65537, 2048 32 3, 8192 64 3);
}

#[test]
fn padded_hex_with_no_prefix_is_not_read_as_decimal() {
    #[ring("2^127 - 1", limb = 64)]
    struct Long;
    #[ring("2^120", limb = 64)]
    struct Short;

    let digits = format!("{:032}", 10);
    assert!(digits.parse::<Long>().is_err());
    let panic = std::panic::catch_unwind(|| Long::constant(&digits)).unwrap_err();
    assert!(panic.downcast_ref::<String>().unwrap().contains("padded hex"));
    assert_eq!(format!("0x{digits}").parse(), Ok(Long::from_u64(16)));
    for decimal in [&digits[1..], &format!("0{digits}")] {
        assert_eq!(decimal.parse(), Ok(Long::from_u64(10)));
    }
    assert_eq!(digits[2..].parse(), Ok(Short::from_u64(10)));
}
