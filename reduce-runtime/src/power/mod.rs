//! Powers by Montgomery's products, with the widest multiplier that the processor has. Nothing here allocates, up to
//! the longest modulus of a generated type.

#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
#[allow(unsafe_code)]
mod ifma;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
#[allow(unsafe_code)]
mod mulx;
mod products;
mod rows;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod vectors;
mod windows;

pub use products::Products;
#[cfg(feature = "alloc")]
pub use rows::{Portable, Rows};
pub use windows::{Exponent, raise};

use crate::{limbs, scratch};

/// Calls `run` with the products for the odd `modulus`, if the processor has IFMA, AVX2 or ADX, and says whether it has.
pub fn accelerated(modulus: &[u64], run: &mut dyn FnMut(&dyn Products)) -> bool {
    #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
    return ifma::with(modulus, run) || vectors::with(modulus, run) || mulx::with(modulus, run);
    #[cfg(not(all(target_arch = "x86_64", target_feature = "sse2")))]
    {
        let _ = (modulus, run);
        false
    }
}

/// A number that is congruent to a power modulo `odd`, if the processor has a fast way to it. `odd` has no zeros on
/// top. Given `n`, which is below its bits, `scaled` gives the residues of `4^n` and of the base times that.
///
/// Unless the exponent `is_public`, the time depends only on its length.
pub fn pow<const N: usize>(
    odd: &[u64; N],
    exponent: &[u64],
    is_public: bool,
    scaled: impl Fn(usize) -> [[u64; N]; 2],
) -> Option<[u64; N]> {
    let exponent = if is_public { Exponent::Public(limbs::trimmed(exponent)) } else { Exponent::Secret(exponent) };
    let mut result = None;
    accelerated(odd, &mut |products| {
        let [factor, base] = scaled(products.scale() / 2);
        scratch::with(2 * products.len() + products.scratch_len(), |scratch| {
            let (one, rest) = scratch.split_at_mut(products.len());
            let (power, rest) = rest.split_at_mut(products.len());
            products.load(&factor, one);
            products.load(&base, power);
            raise(products, power, one, exponent);
            products.unload(power, result.insert([0; N]), rest);
        });
    });
    result
}
