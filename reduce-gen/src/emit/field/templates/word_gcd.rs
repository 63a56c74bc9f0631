// Inversion of one word, by Kaliski's binary GCD, where there is a conditional move and a count of zeros.
//
// A step replaces the larger of two odd numbers by their difference, without its low zeros. That at least halves their
// sum, so after `ODD_BITS - 1` steps they are equal. Throughout, `a·of_b + b·of_a` is `ODD`, so neither cofactor
// overflows, and `b·2^shift` is `of_b·value` or its negative, as the number of swaps says.

/// The inverse of `value < ODD` modulo `ODD`, if there is one. The inverse of zero is zero.
#[inline(always)]
fn invert_word<const IS_PUBLIC: bool>(value: &[u64; WORDS]) -> [u64; WORDS] {
    if !STEPS_IN_WORDS {
        return invert_by_divsteps(value);
    }
    let [value] = *value;
    let zeros = value.trailing_zeros() & 63;
    // The numbers are kept without their low bit. Once they are equal, `b` and its cofactor stay as they are.
    let (mut a, mut b, mut of_a, mut of_b) = (value >> zeros >> 1, ODD[0] >> 1, 1u64, 0u64);
    let (mut shift, mut swaps) = (zeros, 0u32);
    for _ in 1..ODD_BITS {
        let (difference, is_less) = a.overflowing_sub(b);
        if IS_PUBLIC && difference == 0 {
            break;
        }
        let zeros = difference.trailing_zeros().wrapping_add(1);
        let zeros = if IS_PUBLIC { zeros } else { choose(difference == 0, 0, zeros) };
        (a, b) = (choose(is_less, b.wrapping_sub(a), difference).wrapping_shr(zeros), choose(is_less, a, b));
        (of_a, of_b) = (of_a.wrapping_add(of_b), choose(is_less, of_a, of_b).wrapping_shl(zeros));
        (shift, swaps) = (shift.wrapping_add(zeros), swaps.wrapping_add(is_less as u32));
    }
    // Divides by up to `2^63`, as in a step of Montgomery's, and negates.
    let halved = |x: u64, count: u32| {
        let multiplier = (x.wrapping_mul(ODD_INVERSE) << 1).wrapping_shl(!count);
        let high = ((multiplier as u128).wrapping_mul(ODD[0] as u128) >> 64) as u64;
        let (difference, borrow) = high.overflowing_sub(x.wrapping_shr(count));
        choose(borrow, difference.wrapping_add(ODD[0]), difference)
    };
    let is_short = ODD_BITS <= 32;
    let inverse = if is_short { halved(of_b, shift) } else { halved(halved(of_b, shift >> 1), shift - (shift >> 1)) };
    [choose(value == 0, 0, choose((swaps & 1 == 1) == is_short, ODD[0].wrapping_sub(inverse), inverse))]
}
