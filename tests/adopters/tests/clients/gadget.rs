use bellman::ConstraintSystem;
use bellman::gadgets::num::AllocatedNum;
use bellman::gadgets::test::TestConstraintSystem;
use ff::Field;

#[reduce_macros::field(
    "0x73eda753299d7d483339d80809a1d80553bda402fffe5bfeffffffff00000001",
    ff,
    generator = 7,
    ff_bits
)]
struct Fr;

/// The gadget reads the bits of the modulus, to constrain its own to be below it.
#[test]
fn bellman_splits_an_element_into_its_canonical_bits() {
    for value in [Fr::ZERO, -Fr::ONE, Fr::random(&mut crate::seeded())] {
        let mut system = TestConstraintSystem::new();
        let number = AllocatedNum::alloc(system.namespace(|| "number"), || Ok(value)).unwrap();
        let bits = number.to_bits_le_strict(system.namespace(|| "bits")).unwrap();
        assert!(system.is_satisfied() && bits.len() == 255);
        let rebuilt =
            bits.iter().rev().fold(Fr::ZERO, |sum, bit| sum.double() + Fr::from(bit.get_value().unwrap() as u64));
        assert_eq!(rebuilt, value);
        system.set("number/num", value + Fr::ONE);
        assert!(!system.is_satisfied());
    }
}
