//! The Jacobi symbol, followed through Euclid's algorithm from the low bits of its numbers alone.

/// What Euclid's algorithm tells of its steps, on a first and a second number.
pub trait Follower {
    /// The first number has lost the second times a quotient with these low bits.
    fn subtracted(&mut self, quotient: u8);
    fn swapped(&mut self);
}

impl Follower for () {
    fn subtracted(&mut self, _: u8) {}
    fn swapped(&mut self) {}
}

/// The symbol that is wanted is that of one number over the other, which is odd, or is the negative of that.
pub struct Symbol {
    /// The low bits of both.
    numbers: [u8; 2],
    is_over_first: bool,
    is_negated: bool,
}

impl Symbol {
    /// Of the second number over the first, which is odd.
    pub fn new(first: u64, second: u64) -> Self {
        Self { numbers: [first as u8, second as u8], is_over_first: true, is_negated: false }
    }

    /// The symbol, once one number is 0 and the other is their greatest common divisor.
    pub fn value(&self, are_coprime: bool) -> i8 {
        i8::from(are_coprime) * if self.is_negated { -1 } else { 1 }
    }
}

impl Follower for Symbol {
    #[inline]
    fn subtracted(&mut self, quotient: u8) {
        let [old, second] = self.numbers;
        let new = old.wrapping_sub(quotient.wrapping_mul(second));
        // What reciprocity between two odd numbers costs, and the symbol of 2 over one.
        let turning_negates = |a: u8, b: u8| a & b & 2 != 0;
        let two_negates = |odd: u8| matches!(odd & 7, 3 | 5);
        self.is_negated ^= self.is_over_first
            && match second & 3 {
                // Over an odd number, this symbol has the period `second`.
                0 => false,
                // Half of `second` is odd, and turned over, its symbol is the same for both.
                2 => {
                    let negates = |odd| two_negates(odd) ^ turning_negates(odd, second >> 1);
                    negates(old) ^ negates(new)
                }
                _ => turning_negates(old, second),
            };
        self.is_over_first &= second & 1 == 0;
        self.numbers[0] = new;
    }

    #[inline]
    fn swapped(&mut self) {
        self.numbers.swap(0, 1);
        self.is_over_first = !self.is_over_first;
    }
}
