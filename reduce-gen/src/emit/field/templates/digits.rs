// The signed numbers that inversion works on, modulo the odd part of the modulus. A batch of steps takes off one digit.

use self::kernel::{Digit, Double, product};

const BATCHES: u32 = STEPS.div_ceil(Digit::BITS / 16 * 15);
/// The steps of one batch, and so the bits of one digit.
const RADIX: u32 = STEPS.div_ceil(BATCHES);
const DIGIT_MASK: Digit = (1 << RADIX) - 1;
const DIGITS: usize = (ODD_BITS + 2).div_ceil(RADIX) as usize;

/// All digits but the top one are from 0 to `DIGIT_MASK`. The top one has the sign.
type Signed = [Digit; DIGITS];

/// It takes two numbers to `2^n` times what `n` steps make of them. The sizes in a row add up to at most `2^n`.
type Matrix = [[Digit; 2]; 2];

const ODD_DIGITS: Signed = digits_of(&ODD);

const fn digits_of(words: &[u64; WORDS]) -> Signed {
    let (mut digits, mut index, mut start) = ([0; DIGITS], 0, 0u32);
    while index < DIGITS && ((start >> 6) as usize) < WORDS {
        let (word, shift) = ((start >> 6) as usize, start & 63);
        let above = if shift > 0 && word + 1 < WORDS { words[word + 1] << (64 - shift) } else { 0 };
        digits[index] = (words[word] >> shift | above) as Digit & DIGIT_MASK;
        (index, start) = (index + 1, start + RADIX);
    }
    digits
}

const fn words_of_digits(digits: &Signed) -> [u64; WORDS] {
    let (mut words, mut index, mut start) = ([0; WORDS], 0, 0u32);
    while index < DIGITS {
        let (digit, word, shift) = (digits[index], (start >> 6) as usize, start & 63);
        if word < WORDS {
            words[word] |= (digit as u64) << shift;
        }
        if shift > 0 && word + 1 < WORDS {
            words[word + 1] |= digit as u64 >> (64 - shift);
        }
        (index, start) = (index + 1, start + RADIX);
    }
    words
}

/// All ones if `digit` is negative.
#[inline(always)]
const fn sign_mask(digit: Digit) -> Digit {
    opaque(digit >> (Digit::BITS - 1))
}

/// The low digit of `a * x + b * y`.
#[inline(always)]
const fn combine_low([a, b]: [Digit; 2], x: Digit, y: Digit) -> Digit {
    (product(a, x) as Digit).wrapping_add(product(b, y) as Digit)
}

/// The matrix of the steps of `first`, and then those of `second`.
#[inline(always)]
const fn compose(first: Matrix, second: Matrix) -> Matrix {
    let [[a, b], [c, d]] = first;
    let [top, bottom] = second;
    [[combine_low(top, a, c), combine_low(top, b, d)], [combine_low(bottom, a, c), combine_low(bottom, b, d)]]
}

/// A row that was kept in one digit, with an entry in each half, so that one addition served both.
#[inline(always)]
const fn unpack_row(row: Digit) -> [Digit; 2] {
    let left = row << (Digit::BITS / 2) >> (Digit::BITS / 2);
    [left, row.wrapping_sub(left) >> (Digit::BITS / 2)]
}

/// `(a * x + b * y + multiple * ODD) / 2^RADIX`, where the division is exact.
#[inline(always)]
const fn combine([a, b]: [Digit; 2], x: &Signed, y: &Signed, multiple: Option<Digit>) -> Signed {
    let (mut result, mut carry): (Signed, Double) = ([0; DIGITS], 0);
    // A compiler that knows a digit to be positive makes two products of one.
    let mask = barrier(DIGIT_MASK);
    let mut index = 0;
    while index < DIGITS {
        carry = carry.wrapping_add(product(a, x[index])).wrapping_add(product(b, y[index]));
        if let Some(multiple) = multiple {
            carry = carry.wrapping_add(product(multiple, ODD_DIGITS[index]));
        }
        if index > 0 {
            result[index - 1] = carry as Digit & mask;
        }
        (carry, index) = (carry >> RADIX, index + 1);
    }
    result[DIGITS - 1] = carry as Digit;
    result
}

/// `(a * x + b * y) / 2^RADIX` modulo `ODD`. It keeps `x` and `y` above `-2 * ODD` and below `ODD`.
#[inline(always)]
const fn combine_modulo(row @ [a, b]: [Digit; 2], x: &Signed, y: &Signed) -> Signed {
    // This adds the modulus to each that is negative. The rest of the multiple clears the low digit.
    let lift = (a & sign_mask(x[DIGITS - 1])).wrapping_add(b & sign_mask(y[DIGITS - 1]));
    let low = combine_low(row, x[0], y[0]);
    let clearing = (product(ODD_INVERSE as Digit, low) as Digit).wrapping_add(lift) & DIGIT_MASK;
    combine(row, x, y, Some(lift.wrapping_sub(clearing)))
}

/// `x`, negated under the mask `negate`, and then with `ODD` added if that leaves it negative.
const fn toward_range(x: &mut Signed, negate: Digit) {
    #[inline(always)]
    const fn pass(x: &mut Signed, flip: Digit, add: Digit) {
        let (mut carry, mut index): (Digit, _) = (0, 0);
        while index < DIGITS {
            carry = carry.wrapping_add((x[index] ^ flip).wrapping_sub(flip)).wrapping_add(ODD_DIGITS[index] & add);
            x[index] = if index + 1 < DIGITS { carry & DIGIT_MASK } else { carry };
            (carry, index) = (carry >> RADIX, index + 1);
        }
    }
    pass(x, negate, 0);
    pass(x, 0, sign_mask(x[DIGITS - 1]));
}
