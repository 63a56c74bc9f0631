//! Montgomery's products on 64-bit limbs, a row at a time. A value is any number that fits the modulus's limbs.

use super::products::{Products, cancelling};
use crate::limbs::{assign, subtract_if};

pub trait Row: Copy {
    /// The only length of modulus that it serves, if there is just one.
    const LEN: Option<usize> = None;

    /// Adds `x * factor` to `sum`, which is as long, and gives the limb that does not fit.
    fn add(self, sum: &mut [u64], x: &[u64], factor: u64) -> u64;

    /// Each product of two different limbs is computed once, and doubled. The low half of `wide` must be zero.
    #[inline(always)]
    fn square(self, x: &[u64], wide: &mut [u64]) {
        let n = x.len();
        for (index, &limb) in x.iter().enumerate() {
            wide[index + n] = self.add(&mut wide[2 * index + 1..index + n], &x[index + 1..], limb);
        }
        let (mut shifted_out, mut carry) = (0, false);
        for ([low, high], limb) in wide.as_chunks_mut().0.iter_mut().zip(x) {
            let (doubled, square) = ([*low << 1 | shifted_out, *high << 1 | *low >> 63], limb.carrying_mul(*limb, 0));
            shifted_out = *high >> 63;
            (*low, carry) = doubled[0].carrying_add(square.0, carry);
            (*high, carry) = doubled[1].carrying_add(square.1, carry);
        }
    }
}

#[derive(Clone, Copy)]
pub struct Portable;

impl Row for Portable {
    #[inline(always)]
    fn add(self, sum: &mut [u64], x: &[u64], factor: u64) -> u64 {
        let mut carry = 0;
        sum.iter_mut().zip(x).for_each(|(sum, x)| (*sum, carry) = x.carrying_mul_add(factor, carry, *sum));
        carry
    }
}

pub struct Rows<'a, R> {
    modulus: &'a [u64],
    cancelling: u64,
    row: R,
}

impl<'a, R: Row> Rows<'a, R> {
    pub fn new(modulus: &'a [u64], row: R) -> Self {
        Self { modulus, cancelling: cancelling(modulus[0]), row }
    }

    /// `out` is `wide` over the factor.
    fn reduce(&self, wide: &mut [u64], out: &mut [u64]) {
        let n = self.len();
        let (wide, out, modulus) = (&mut wide[..2 * n], &mut out[..n], &self.modulus[..n]);
        // Each row clears a limb, which then keeps what the row carries out.
        for index in 0..n {
            let multiplier = wide[index].wrapping_mul(self.cancelling);
            wide[index] = self.row.add(&mut wide[index..][..n], modulus, multiplier);
        }
        let ((carries, high), mut carry) = (wide.split_at(n), false);
        out.iter_mut()
            .zip(high.iter().zip(carries))
            .for_each(|(out, (a, &b))| (*out, carry) = a.carrying_add(b, carry));
        subtract_if(out, modulus, carry);
    }
}

impl<R: Row> Products for Rows<'_, R> {
    fn len(&self) -> usize {
        R::LEN.unwrap_or(self.modulus.len())
    }

    fn scratch_len(&self) -> usize {
        2 * self.len()
    }

    fn scale(&self) -> usize {
        64 * self.len()
    }

    fn multiply(&self, x: &mut [u64], y: Option<&[u64]>, wide: &mut [u64]) {
        let n = self.len();
        let x = &mut x[..n];
        wide[..n].fill(0);
        match y {
            Some(y) => (0..n)
                .zip(y)
                .for_each(|(index, &limb)| wide[index + n] = self.row.add(&mut wide[index..][..n], x, limb)),
            None => self.row.square(x, wide),
        }
        self.reduce(wide, x);
    }

    fn unload(&self, x: &mut [u64], out: &mut [u64], wide: &mut [u64]) {
        assign(wide, x);
        self.reduce(wide, out);
    }
}
