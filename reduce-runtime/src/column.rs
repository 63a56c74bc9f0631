//! The accumulator for sums of word products.

/// Three words that add up one column of a product, and then carry into the next.
#[derive(Clone, Copy, Default)]
pub struct Column(pub [u64; 3]);

/// Counted in plain Rust, the carries of a column are turned into vector code that is twice as slow.
#[inline(always)]
pub fn add_carry(a: u64, b: u64, carry: bool) -> (u64, bool) {
    #[cfg(target_arch = "x86_64")]
    {
        let mut sum = 0;
        let carry = core::arch::x86_64::_addcarry_u64(carry.into(), a, b, &mut sum);
        (sum, carry != 0)
    }
    #[cfg(not(target_arch = "x86_64"))]
    a.carrying_add(b, carry)
}

impl Column {
    #[inline(always)]
    pub fn add(&mut self, other: Self) {
        let mut carry = false;
        for (word, addend) in self.0.iter_mut().zip(other.0) {
            (*word, carry) = add_carry(*word, addend, carry);
        }
    }

    #[inline(always)]
    pub fn add_product(&mut self, a: u64, b: u64) {
        let (low, high) = a.carrying_mul(b, 0);
        self.add(Self([low, high, 0]));
    }
}
