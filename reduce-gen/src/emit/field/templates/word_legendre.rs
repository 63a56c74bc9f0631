/// 1 if `value` is no square modulo `ODD`, and otherwise 0, by the steps of `invert_word` with no cofactors.
#[inline(always)]
fn non_square_word(value: &[u64; WORDS]) -> u8 {
    if !STEPS_IN_WORDS {
        return non_square_by_divsteps(value);
    }
    // Without its low bit, `b` is 1 or 2 modulo 4 if 2 is no square modulo it.
    let halvings = |count: u32, b: u64| count as u64 & (b ^ b >> 1);
    let zeros = value[0].trailing_zeros() & 63;
    let (mut a, mut b) = (value[0] >> zeros >> 1, ODD[0] >> 1);
    let mut flips = halvings(zeros, b);
    // Once the numbers are equal, both are 0 here, and nothing flips.
    for _ in 1..ODD_BITS {
        let (difference, is_less) = a.overflowing_sub(b);
        if VARTIME && difference == 0 {
            break;
        }
        let (zeros, smaller) = (difference.trailing_zeros().wrapping_add(1), choose(is_less, a, b));
        flips ^= a & b & is_less as u64 ^ halvings(zeros, smaller);
        (a, b) = (choose(is_less, b.wrapping_sub(a), difference).wrapping_shr(zeros), smaller);
    }
    flips as u8 & 1
}
