//! Powers, by a sliding window.

use super::{BigModulus, has_room, scratch};
use crate::Error;
use crate::limbs::{self, assign};

impl BigModulus {
    /// `out = base^exponent mod p`. `0^0` is `1 mod p`. The exponent may have any length.
    ///
    /// # Errors
    ///
    /// As for [`Self::mul`].
    pub fn pow(&self, base: &[u64], exponent: &[u64], out: &mut [u64]) -> Result<(), Error> {
        let (base, n) = (self.accept_operand(base)?, self.limbs().len());
        has_room(out, n)?;
        let bit = |index: usize| (exponent[index / 64] >> (index % 64)) as usize & 1;
        let mut remaining = limbs::bits(exponent);
        // Each size pays for its table from about here.
        let window = 1 + [20, 48, 140, 450].iter().filter(|&&bits| remaining > bits).count();
        let table_len = n << (window - 1);

        scratch::with(table_len + n + self.product_scratch_len(), |scratch| {
            let (odd_powers, rest) = scratch.split_at_mut(table_len);
            let (power, scratch) = rest.split_at_mut(n);
            self.divide(base, &mut [], &mut odd_powers[..n]);
            if window > 1 {
                power.copy_from_slice(self.product(&odd_powers[..n], None, scratch));
            }
            for start in (n..table_len).step_by(n) {
                let (known, next) = odd_powers.split_at_mut(start);
                next[..n].copy_from_slice(self.product(&known[start - n..], Some(power), scratch));
            }

            self.divide(&[1], &mut [], power);
            let mut is_one = true;
            while remaining > 0 {
                // A lone zero, or the longest run of bits within the window that ends in a one.
                let longest = (1..=window.min(remaining)).rfind(|len| bit(remaining - len) == 1);
                let len = longest.filter(|_| bit(remaining - 1) == 1).unwrap_or(1);
                let digit = (1..=len).fold(0, |digit, offset| digit << 1 | bit(remaining - offset));
                remaining -= len;
                let factor = &odd_powers[digit / 2 * n..][..n];
                if core::mem::take(&mut is_one) {
                    power.copy_from_slice(factor);
                    continue;
                }
                for _ in 0..len {
                    power.copy_from_slice(self.product(power, None, scratch));
                }
                if digit != 0 {
                    power.copy_from_slice(self.product(power, Some(factor), scratch));
                }
            }
            assign(out, power);
        });
        Ok(())
    }
}
