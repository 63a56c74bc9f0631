//! Uses what `reduce-runtime` gained.

use crate::store::Store;
use reduce_runtime::{BigModulus, Error, Modulus};

pub fn use_all(store: &mut Store) -> Result<(), Error> {
    let m = Modulus::<u64>::new(1_000_000_007 * 6)?;
    let (x, y) = (m.residue(m.reduce_signed(-5)), m.residue(m.reduce_signed(i128::MAX) | 1));
    let mut quotient = y / x;
    quotient /= x;
    assert_eq!(x.checked_div(m.residue(3)), Err(Error::NoInverse));
    store.result("division", [x, quotient, y.checked_div(x)?].map(|residue| residue.value()));

    for (name, low_limb) in [("odd", 643), ("even", 644)] {
        let mut limbs = [u64::MAX; 16];
        limbs[0] = low_limb;
        let m = BigModulus::new(&limbs, 2048)?;
        let (mut power, mut inverse) = ([0; 16], [0; 16]);
        m.pow_secret(&[3, 5], &[!0, 7, 0], &mut power)?;
        m.invert(&[1_000_000_007], &mut inverse)?;
        assert_eq!(m.invert(&[], &mut [0; 16]), Err(Error::NoInverse));
        store.result(name, (power, inverse));
    }
    Ok(())
}
