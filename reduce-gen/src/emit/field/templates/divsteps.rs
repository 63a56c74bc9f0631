// Inversion by Bernstein and Yang's divsteps, which take the same time for every value. `zeta` is `-(delta + 1/2)`.

const STEPS_IN_WORDS: bool = Digit::BITS == 64 && HAS_MOVE;
/// The most steps that one matrix is made for, before it is composed with others.
const PART: u32 = if STEPS_IN_WORDS { 20 } else { MASKED_PART };
const MASKED_PART: u32 = Digit::BITS / 2 - 2;

/// Takes `count` steps on the low bits of `f` and `g`, which it updates.
#[inline(always)]
const fn masked_divsteps(mut count: u32, zeta: &mut Digit, f: &mut Digit, g: &mut Digit) -> Matrix {
    // With these unknown, the compiler cannot see that the masks below have only two values.
    let (zero, one): (Digit, Digit) = (opaque(0), opaque(1));
    let (mut top, mut bottom): (Digit, Digit) = (1, 1 << (Digit::BITS / 2));
    while count > 0 {
        count -= 1;
        let (positive, odd) = (*zeta >> (Digit::BITS - 1) ^ zero, (*g & one).wrapping_neg());
        let swap = positive & odd;
        let (old_g, old_bottom) = (*g, bottom);
        *g = g.wrapping_add((*f ^ positive).wrapping_sub(positive) & odd) >> 1;
        bottom = bottom.wrapping_add((top ^ positive).wrapping_sub(positive) & odd);
        *f ^= (*f ^ old_g) & swap;
        top = (top ^ (top ^ old_bottom) & swap) << 1;
        *zeta = (*zeta ^ swap).wrapping_sub(1);
    }
    [unpack_row(top), unpack_row(bottom)]
}

/// The same, with the low 20 bits of each number and its row in one word, so that one addition serves all three.
///
/// Each step halves the word of `g`, so the entries start `COUNT` bits above bits 21 and 42, where they end. An entry
/// is above `-2^20` and at most `2^20`, so its negative fits 21 bits. The matrix is left negated, which negates both
/// numbers and changes no later step.
#[inline(always)]
fn divsteps_in_words<const COUNT: u32>(zeta: &mut Digit, f: &mut Digit, g: &mut Digit) -> Matrix {
    let pack = |low: Digit, entry: u32| (low as i64 & 0xf_ffff).wrapping_sub(1 << (entry + COUNT));
    let (next_zeta, top, bottom) = word_steps::<COUNT>(*zeta as i64, pack(*f, 21), pack(*g, 42));
    let (top, bottom) = (unpack_word(top), unpack_word(bottom));
    (*zeta, *f, *g) = (next_zeta as Digit, combine_low(top, *f, *g) >> COUNT, combine_low(bottom, *f, *g) >> COUNT);
    [top, bottom]
}

#[inline(always)]
fn unpack_word(word: i64) -> [Digit; 2] {
    let rounded = word.wrapping_add(1 << 20);
    [(rounded << 22 >> 43) as Digit, (rounded.wrapping_add(1 << 41) >> 42) as Digit]
}

#[inline(always)]
fn divsteps<const COUNT: u32>(zeta: &mut Digit, f: &mut Digit, g: &mut Digit) -> Matrix {
    if STEPS_IN_WORDS { divsteps_in_words::<COUNT>(zeta, f, g) } else { masked_divsteps(COUNT, zeta, f, g) }
}

/// The matrix of one whole batch. Its steps wait for each other, which leaves room for other work `between` its parts.
#[inline(always)]
fn batch(zeta: &mut Digit, mut f: Digit, mut g: Digit, mut between: impl FnMut(usize)) -> Matrix {
    const FIRST: u32 = if RADIX < PART { RADIX } else { PART };
    const SECOND: u32 = if RADIX < 2 * PART { RADIX - FIRST } else { PART };
    const THIRD: u32 = RADIX - FIRST - SECOND;
    let mut matrix = divsteps::<FIRST>(zeta, &mut f, &mut g);
    between(0);
    if SECOND > 0 {
        matrix = compose(matrix, divsteps::<SECOND>(zeta, &mut f, &mut g));
    }
    between(1);
    if THIRD > 0 {
        matrix = compose(matrix, divsteps::<THIRD>(zeta, &mut f, &mut g));
    }
    matrix
}

/// The inverse of `value < ODD` modulo `ODD`, if there is one. The inverse of zero is zero.
fn invert_by_divsteps(value: &[u64; WORDS]) -> [u64; WORDS] {
    // Throughout, `f ≡ d * value` and `g ≡ e * value`.
    let (mut f, mut g, mut d, mut e) = (ODD_DIGITS, digits_of(value), [0; DIGITS], [0; DIGITS]);
    e[0] = (ODD_BITS > 1) as Digit;
    // `d` and `e` are a batch behind, and wait for this matrix.
    let (mut zeta, mut remaining, mut pending): (_, _, Option<Matrix>) = (-1, BATCHES, None);
    let top = loop {
        let mut next = [d, e];
        let [top, bottom] = batch(
            &mut zeta,
            f[0],
            g[0],
            #[inline(always)]
            |row| {
                if let Some(matrix) = &pending {
                    next[row] = combine_modulo(matrix[row], &d, &e);
                }
            },
        );
        ([d, e], remaining) = (next, remaining - 1);
        if remaining == 0 || VARTIME && g == [0; DIGITS] {
            break top;
        }
        (f, g, pending) = (combine(top, &f, &g, None), combine(bottom, &f, &g, None), Some([top, bottom]));
    };
    // The last `f` is 1 or -1, so its second bit is its sign.
    let low = |x: &Signed| if let [first, second, ..] = x[..] { first | second << RADIX } else { x[0] };
    let sign = sign_mask(combine_low(top, low(&f), low(&g)) << (Digit::BITS - RADIX - 2));
    d = combine_modulo(top, &d, &e);
    toward_range(&mut d, 0);
    toward_range(&mut d, sign);
    words_of_digits(&d)
}
