//! Powers. An odd modulus takes Montgomery's products, and an even one Barrett's.

use super::barrett::Timing;
use super::{BigModulus, has_room, product};
use crate::Error;
use crate::limbs::{self, assign};
use crate::power::{self, Exponent, Portable, Products, Rows};
use crate::scratch;

/// An exponent of fewer bits does not repay going into Montgomery's form and back.
const LEAST_BITS: usize = 6;

impl BigModulus {
    /// `out = base^exponent mod p`. `0^0` is `1 mod p`. The exponent may have any length.
    ///
    /// # Errors
    ///
    /// As for [`Self::mul`].
    pub fn pow(&self, base: &[u64], exponent: &[u64], out: &mut [u64]) -> Result<(), Error> {
        self.power(self.accept_operand(base)?, Exponent::Public(limbs::trimmed(exponent)), out)
    }

    /// As [`Self::pow`], for a secret base and exponent. Its time depends only on the modulus and on the lengths of
    /// the slices, zeros on top included. It leaves copies of its values on the stack.
    ///
    /// ```
    /// let m = reduce_runtime::BigModulus::new(&[3233], 64)?;
    /// let mut out = [0];
    /// m.pow_secret(&[2790], &[413], &mut out)?;
    /// assert_eq!(out, [65]);
    /// # Ok::<(), reduce_runtime::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::OutputTooShort`]. The base may have any length, since to refuse it would tell its size.
    pub fn pow_secret(&self, base: &[u64], exponent: &[u64], out: &mut [u64]) -> Result<(), Error> {
        self.power(base, Exponent::Secret(exponent), out)
    }

    fn power(&self, base: &[u64], exponent: Exponent, out: &mut [u64]) -> Result<(), Error> {
        let modulus = self.limbs();
        has_room(out, modulus.len())?;
        let mut run = |products: &dyn Products| self.power_by(products, base, exponent, out);
        if modulus[0].is_multiple_of(2) || exponent.bits() < LEAST_BITS {
            run(&Plain(self, timing(exponent)));
        } else if !power::accelerated(modulus, &mut run) {
            run(&Rows::new(modulus, Portable));
        }
        Ok(())
    }

    fn power_by(&self, products: &dyn Products, base: &[u64], exponent: Exponent, out: &mut [u64]) {
        let (n, timing) = (self.limbs().len(), timing(exponent));
        scratch::with(2 * products.len() + 2 * n + products.scale() / 64 + 1, |scratch| {
            let (one, rest) = scratch.split_at_mut(products.len());
            let (power, rest) = rest.split_at_mut(products.len());
            let (factor, rest) = rest.split_at_mut(n);
            let (value, place) = rest.split_at_mut(n);

            place[products.scale() / 64] = 1 << (products.scale() % 64);
            self.divide(place, &mut [], factor, Timing::Public);
            products.load(factor, one);
            self.divide(base, &mut [], value, timing);
            if products.scale() > 0 {
                scratch::with(2 * n, |scratch| Plain(self, timing).multiply(value, Some(factor), scratch));
            }
            products.load(value, power);

            power::raise(products, power, one, exponent);
            scratch::with(products.scratch_len(), |scratch| products.unload(power, value, scratch));
            self.divide(value, &mut [], out, timing);
        });
    }
}

fn timing(exponent: Exponent) -> Timing {
    if matches!(exponent, Exponent::Public(_)) { Timing::Public } else { Timing::Secret }
}

/// Barrett's products, which serve every modulus.
struct Plain<'a>(&'a BigModulus, Timing);

impl Products for Plain<'_> {
    fn len(&self) -> usize {
        self.0.limbs().len()
    }

    fn scratch_len(&self) -> usize {
        2 * self.len()
    }

    fn scale(&self) -> usize {
        0
    }

    fn multiply(&self, x: &mut [u64], y: Option<&[u64]>, scratch: &mut [u64]) {
        let wide = &mut scratch[..2 * x.len()];
        product(x, y, wide);
        self.0.divide(wide, &mut [], x, self.1);
    }

    fn unload(&self, x: &mut [u64], out: &mut [u64], _: &mut [u64]) {
        assign(out, x);
    }
}
