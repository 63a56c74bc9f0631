// Inversion by the binary GCD, for public values. It subtracts the smaller number from the larger and takes off all the
// low zeros at once, so it needs a third as many steps as there are divsteps.
//
// As in Pornin's "Optimized Binary GCD for Modular Inversion", the steps run on the top and the low bits alone. Those
// can misjudge which number is larger. That costs time and nothing else, since the matrix is applied exactly.

/// Halves `a` `count` times, on words whose low `count` bits are exact. `b` is odd.
#[inline(always)]
fn halvings(mut count: u32, mut a: u64, mut b: u64) -> Matrix {
    let (mut top, mut bottom): (Digit, Digit) = (1, 1 << (Digit::BITS / 2));
    let mut zeros = (a | 1 << 63).trailing_zeros();
    while zeros < count {
        (a, bottom, count) = (a >> zeros, bottom << zeros, count - zeros);
        let (difference, is_less) = a.overflowing_sub(b);
        zeros = difference.trailing_zeros();
        (a, b) = (choose(is_less, b.wrapping_sub(a), difference), choose(is_less, a, b));
        (top, bottom) =
            (choose(is_less, bottom.wrapping_sub(top), top.wrapping_sub(bottom)), choose(is_less, top, bottom));
    }
    [unpack_row(top), unpack_row(bottom << count)]
}

/// The matrix of one batch on `a` and `b`, which are not negative.
#[inline(always)]
fn gcd_batch(a: &Signed, b: &Signed) -> Matrix {
    const FIRST: u32 = RADIX / 2;
    // The top bits of both, on one scale, which leaves out `dropped` bits.
    let top = (1..DIGITS).rfind(|&index| a[index] | b[index] != 0).unwrap_or(0);
    let spare = ((a[top] | b[top]).leading_zeros() + RADIX).saturating_sub(Digit::BITS);
    let lead = |x: &Signed| if top == 0 { x[0] } else { x[top] << spare | x[top - 1] >> (RADIX - spare) };
    let dropped = (top as u32 * RADIX).saturating_sub(spare);
    let steps = |count: u32, high: [Digit; 2], low: [Digit; 2]| {
        let shift = ((high[0] | high[1]) as u64 | 1).leading_zeros().min(dropped);
        let [a, b] = [0, 1]
            .map(|index| (high[index] as u64) << shift >> count << count | low[index] as u64 & ((1 << count) - 1));
        halvings(count, a, b)
    };
    let (mut high, mut low) = ([lead(a), lead(b)], [a[0], b[0]]);
    let mut first = steps(FIRST, high, low);
    let ([high_a, high_b], [low_a, low_b]) = (high, low);
    for (index, row) in first.iter_mut().enumerate() {
        high[index] = (product(row[0], high_a).wrapping_add(product(row[1], high_b)) >> FIRST) as Digit;
        if high[index] < 0 {
            (high[index], *row) = (-high[index], [-row[0], -row[1]]);
        }
        low[index] = combine_low(*row, low_a, low_b) >> FIRST;
    }
    compose(first, steps(RADIX - FIRST, high, low))
}

/// The inverse of `value < ODD` modulo `ODD`, if there is one. The inverse of zero is zero.
fn invert_by_gcd(value: &[u64; WORDS]) -> [u64; WORDS] {
    if !STEPS_IN_WORDS {
        return invert_by_divsteps(value);
    }
    // Throughout, `a ≡ d * value` and `b ≡ e * value`.
    let (mut a, mut b, mut d, mut e) = (digits_of(value), ODD_DIGITS, [0; DIGITS], [0; DIGITS]);
    d[0] = (ODD_BITS > 1) as Digit;
    for _ in 0..=BATCHES {
        let apply = |row: [Digit; 2]| match combine(row, &a, &b, None) {
            [.., top] if top < 0 => ([-row[0], -row[1]], combine([-row[0], -row[1]], &a, &b, None)),
            combined => (row, combined),
        };
        let [top, bottom] = gcd_batch(&a, &b);
        let ((top, next_a), (bottom, next_b)) = (apply(top), apply(bottom));
        let mut next_e = combine_modulo(bottom, &d, &e);
        if next_a.iter().fold(0, |any, digit| any | digit) == 0 {
            toward_range(&mut next_e, 0);
            toward_range(&mut next_e, 0);
            return words_of_digits(&next_e);
        }
        (a, b, d, e) = (next_a, next_b, combine_modulo(top, &d, &e), next_e);
    }
    // With exact comparisons, fewer batches would do. Only divsteps have a proved bound.
    invert_by_divsteps(value)
}
